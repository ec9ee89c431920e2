//! The plan: its assumptions beside what follows from them.

mod fields;

use std::{cell::RefCell, rc::Rc};

use yew::prelude::*;

use super::choices::in_report;
use crate::{
    analysis::Analysis,
    export::Kind,
    plan::{Forecast, Key},
    report::{Context, adopt_plan, sections::Outlook},
    statement::Plan,
    t,
    text::Message,
    ui::{
        Blocks, Store, use_analysis,
        widgets::{Select, Tabs, button, set},
    },
};

type Made = Rc<Result<Forecast, Message>>;

thread_local! {
    static LATEST: RefCell<Option<(Rc<Analysis>, Made)>> = const { RefCell::new(None) };
}

/// Made once for each edit.
pub fn forecast(analysis: &Rc<Analysis>) -> Made {
    LATEST.with_borrow_mut(|latest| {
        latest.take_if(|(own, _)| !Rc::ptr_eq(own, analysis));
        latest.get_or_insert_with(|| (analysis.clone(), Rc::new(Forecast::of(analysis)))).1.clone()
    })
}

#[derive(Clone, Copy, PartialEq)]
enum Shown {
    Overview,
    Statements,
    Indicators,
    Lender,
    Value,
}

#[component]
pub fn PlanView() -> Html {
    let (analysis, lang) = use_analysis();
    let (shown, ahead) = (use_state(|| Shown::Overview), use_state(|| 0));
    let (made, plan) = (forecast(&analysis), analysis.document().plan.clone().unwrap_or_default());
    let reset = || Store.edit(|document| adopt_plan(document).assumptions.clear());
    let reset = if plan.assumptions.is_empty() { Html::default() } else { button("", t!(lang, "plan-reset"), reset) };
    let forecast = match &*made {
        Ok(forecast) => forecast,
        Err(need) => return html! { <><p class="callout">{ need.text(lang) }</p>{ reset }</> },
    };
    let outlook = Outlook::new(&Context::new(&analysis, lang), forecast);
    let blocks = match *shown {
        Shown::Overview => outlook.overview(),
        Shown::Statements => outlook.statements(),
        Shown::Indicators => outlook.indicators(),
        Shown::Lender => outlook.lender("plan"),
        Shown::Value => outlook.value(),
    };
    let views = vec![
        (Shown::Overview, t!(lang, "plan-overview")),
        (Shown::Statements, t!(lang, "plan-tab-statements")),
        (Shown::Indicators, t!(lang, "plan-indicators")),
        (Shown::Lender, t!(lang, "plan-lender")),
        (Shown::Value, t!(lang, "plan-value")),
    ];
    let settled = &forecast.settled;
    let lengths: Vec<_> = (1..=Plan::MAX_YEARS).map(|years| (years, years.to_string())).collect();
    let years = (1..=settled.years).map(|ahead| (ahead, settled.year(ahead).to_string()));
    let years: Vec<_> = std::iter::once((0, t!(lang, "plan-all-years"))).chain(years).collect();
    let chosen = Some(*ahead).filter(|ahead| *ahead <= settled.years).unwrap_or(0);
    html! {
        <>
            <p>{ t!(lang, "plan-about", year = settled.year(0).to_string()) }</p>
            <div class="toolbar">
                <Select<u8> label={t!(lang, "plan-years")} options={lengths} value={plan.years}
                    onchange={|years| Store.edit(|document| adopt_plan(document).years = years)} />
                <Select<usize> label={t!(lang, "plan-applies-to")} options={years} value={chosen} onchange={set(&ahead)} />
                <div class="row">
                    { button("", t!(lang, "plan-memo-word"), || Store.export_memo(Kind::Docx)) }
                    { button("", t!(lang, "plan-memo-print"), || Store.export_memo(Kind::Html)) }
                    { button("", t!(lang, "plan-excel"), || { Store.edit(|document| _ = adopt_plan(document)); Store.export(Kind::Xlsx) }) }
                    { reset }
                </div>
            </div>
            <div class="what-if plan">
                <div class="what-if-controls">{ glance(&outlook) }{ fields::all(&outlook, &plan, chosen) }</div>
                <div class="what-if-results">
                    <div role="status">{ for outlook.warnings().into_iter().map(|text| html! { <p class="callout warning">{ text }</p> }) }</div>
                    <Tabs<Shown> label={t!(lang, "scenario-view")} options={views} value={*shown} onchange={set(&shown)} />
                    <Blocks {blocks} />
                    { in_report(if *shown == Shown::Value { "value" } else { "plan" }) }
                </div>
            </div>
        </>
    }
}

/// On a narrow screen the charts are out of sight, so a few results stay above the fields.
fn glance(outlook: &Outlook) -> Html {
    let (Forecast { settled, book, valuation, .. }, lang) = (outlook.forecast, outlook.context.lang);
    let lacking = (1..=settled.years).filter_map(|ahead| book.get(Key::Step("funding_need"), ahead)).max();
    let results = [
        (
            t!(lang, "plan-glance-result", year = settled.year(settled.years).to_string()),
            book.get(Key::Step("result"), settled.years),
        ),
        (t!(lang, "plan-glance-funding"), lacking),
        (t!(lang, "plan-value"), valuation.as_ref().ok().map(|value| value.dcf_equity)),
    ];
    let result = |(name, amount)| {
        html! { <div><span class="note">{ name }</span><strong>{ outlook.figure(amount, outlook.amounts()).text }</strong></div> }
    };
    html! { <div class="glance" aria-hidden="true">{ for results.map(result) }</div> }
}
