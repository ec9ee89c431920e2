//! A field for each assumption. The plan follows it key by key.

use rust_decimal::Decimal;
use yew::prelude::*;

use crate::{
    plan::{Driver, Kind},
    report::{adopt_plan, sections::Outlook},
    statement::Plan,
    t,
    text::{Lang, Message},
    ui::{Store, widgets::TextField},
    workspace::typing,
};

/// For a planned year, or with 0 for all.
pub fn all(outlook: &Outlook, plan: &Plan, ahead: usize) -> Html {
    let (settled, lang) = (&outlook.forecast.settled, outlook.context.lang);
    let field = |driver: Driver| {
        let key = driver.key((ahead > 0 && driver.is_yearly()).then(|| settled.year(ahead)));
        let problem = settled.problems.iter().find(|(own, _)| *own == key).map(|(_, problem)| problem.text(lang));
        let own_years = (1..=settled.years).map(|ahead| settled.year(ahead));
        let own_years: Vec<_> = own_years
            .filter(|&year| plan.assumptions.contains_key(&driver.key(Some(year))))
            .map(|year| year.to_string())
            .collect();
        let note = match settled.origin(driver) {
            Some(origin) if own_years.is_empty() => origin.text(lang),
            _ => t!(lang, "plan-own-years", years = own_years.join(", ")),
        };
        let (label, placeholder) = (outlook.driver_name(driver), outlook.assumed(driver, ahead.max(1)));
        let value = plan.assumptions.get(&key).copied();
        html! { <Field key={key.clone()} name={key.clone()} kind={driver.kind()} {label} {value} {placeholder} {note} {problem} {lang} /> }
    };
    let groups = [
        (Driver::SalesGrowth..=Driver::OtherOperating, t!(lang, "plan-group-operations")),
        (Driver::InventoryDays..=Driver::DepreciationRate, t!(lang, "plan-group-assets")),
        (Driver::InterestRate..=Driver::Repayment, t!(lang, "plan-group-finance")),
        (Driver::LoanAmount..=Driver::LoanStart, t!(lang, "plan-group-loan")),
        (Driver::SalesFall..=Driver::MarginFall, t!(lang, "plan-group-stress")),
        (Driver::MinCover..=Driver::MinEquity, t!(lang, "lender-covenants")),
        (Driver::Wacc..=Driver::TerminalGrowth, t!(lang, "plan-value")),
    ];
    let group = |(drivers, legend): (std::ops::RangeInclusive<Driver>, String)| {
        let fields: Html = settled.drivers().filter(|driver| drivers.contains(driver)).map(field).collect();
        html! { <fieldset><legend>{ legend }</legend>{ fields }</fieldset> }
    };
    groups.into_iter().map(group).collect()
}

#[derive(Properties, PartialEq)]
struct FieldProps {
    /// The assumption's key.
    name: String,
    kind: Kind,
    label: String,
    value: Option<Decimal>,
    placeholder: String,
    note: String,
    problem: Option<String>,
    lang: Lang,
}

#[component]
fn Field(props: &FieldProps) -> Html {
    let (lang, kind) = (props.lang, props.kind);
    // What is being typed, and what is wrong with it once it is left.
    let draft = use_state_eq(|| None::<(String, Option<Message>)>);
    let read = move |text: &str| {
        if kind == Kind::Fraction { typing::read_percent(text, lang) } else { typing::read(text, lang) }
    };
    let oninput = {
        let (name, draft) = (props.name.clone(), draft.setter());
        move |text: String| {
            if let Ok(value) = read(&text) {
                Store.edit_by(&name, |document| {
                    let assumptions = &mut adopt_plan(document).assumptions;
                    assumptions.remove(&name);
                    assumptions.extend(value.map(|value| (name.clone(), value.normalize())));
                });
            }
            draft.set(Some((text, None)));
        }
    };
    let onchange = {
        let draft = draft.setter();
        move |text: String| {
            Store.end_gesture();
            draft.set(read(&text).err().map(|problem| (text, Some(problem))));
        }
    };
    let spell = |value: Decimal| match kind {
        Kind::Fraction => typing::spell_percent(value, lang) + " %",
        Kind::Whole => value.to_string(),
        _ => typing::spell(value, lang),
    };
    let text = draft.as_ref().map_or_else(|| props.value.map(spell).unwrap_or_default(), |(text, _)| text.clone());
    let problem = draft.as_ref().and_then(|(_, problem)| Some(problem.as_ref()?.text(lang))).or(props.problem.clone());
    html! {
        <div class={classes!("measure", props.value.map(|_| "taken"))} data-assumption={props.name.clone()}>
            <span aria-hidden="true">{ &props.label }</span>
            <TextField label={props.label.clone()} hide_label=true value={text} placeholder={props.placeholder.clone()} {oninput} {onchange} />
            if let Some(problem) = problem { <p class="problem" role="alert">{ problem }</p> } else { <p class="origin note">{ &props.note }</p> }
        </div>
    }
}
