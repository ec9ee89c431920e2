//! The controls of a scenario: a slider for each measure and a field for each assumption.

use rust_decimal::Decimal;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::editing::{edit, set_size};
use crate::{
    msg,
    report::Context,
    statement::{Assumption, Measure, Scenario},
    t,
    text::Format,
    ui::{Store, widgets::NumberField},
    what_if::{Quantity, Span},
};

pub fn measures(context: &Context, position: usize, scenario: &Scenario) -> Html {
    let lang = context.lang;
    let groups = [
        (Quantity::Days, t!(lang, "measures-days")),
        (Quantity::Fraction, t!(lang, "measures-fractions")),
        (Quantity::Amount, context.in_units(t!(lang, "measures-amounts"))),
    ];
    let group = |(quantity, legend): (Quantity, String)| {
        let measures = Measure::ALL.into_iter().filter(|measure| measure.quantity() == quantity);
        let size = |measure| scenario.measures.get(&measure).copied().unwrap_or_default();
        html! {
            <fieldset>
                <legend>{ legend }</legend>
                { for measures.map(|measure| slider(context, position, measure, size(measure))) }
            </fieldset>
        }
    };
    groups.into_iter().map(group).collect()
}

fn slider(context: &Context, position: usize, measure: Measure, size: Decimal) -> Html {
    let label = measure.name().text(context.lang);
    let span = measure.span(context.analysis);
    if span.is_none() && size.is_zero() {
        return html! {
            <div class="measure muted">
                <span>{ label }</span><span class="note">{ t!(context.lang, "measure-unavailable") }</span>
            </div>
        };
    }
    let Span { low, high, step } = span.unwrap_or(Span { low: Decimal::ZERO, high: Decimal::ZERO, step: Decimal::ONE });
    let oninput = move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlInputElement>().value();
        if let Ok(size) = text.parse().or_else(|_| Decimal::from_scientific(&text)) {
            set_size(position, Some(&format!("{measure:?}")), measure, size);
        }
    };
    let percent = measure.quantity() == Quantity::Fraction;
    let onchange = move |size: Option<Decimal>| set_size(position, None, measure, size.unwrap_or_default());
    html! {
        <div class={classes!("measure", (!size.is_zero()).then_some("taken"))}>
            <span aria-hidden="true">{ &label }</span>
            <NumberField label={label.clone()} hide_label=true value={(!size.is_zero()).then_some(size)} {percent}
                placeholder={if percent { Format::percent(0).apply(Decimal::ZERO, context.lang) } else { "0".into() }} {onchange} />
            <input type="range" min={low.to_string()} max={high.round_dp(3).to_string()} step={step.to_string()} value={size.to_string()}
                aria-label={label} aria-valuetext={context.size(measure, size)} {oninput} onchange={|_| Store.end_gesture()} />
        </div>
    }
}

pub fn assumptions(context: &Context, position: usize, scenario: &Scenario) -> Html {
    let field = |assumption: Assumption| {
        let onchange = move |share: Option<Decimal>| {
            let (low, high) = assumption.limits();
            if share.is_some_and(|share| share < low || share > high) {
                let [low, high] = [low, high].map(|limit| Format::percent(0).apply(limit, Store.lang()));
                Store.report(msg!("assumption-limits", name = assumption.name(), low = low, high = high));
            }
            edit(position, None, |scenario| {
                scenario.assumptions.remove(&assumption);
                scenario.assumptions.extend(share.map(|share| (assumption, share.clamp(low, high))));
            });
        };
        let label = assumption.name().text(context.lang);
        html! {
            <div class="measure">
                <span aria-hidden="true">{ &label }</span>
                <NumberField {label} hide_label=true percent=true value={assumption.in_force(scenario, context.analysis)} {onchange} />
            </div>
        }
    };
    html! {
        <fieldset>
            <legend>{ t!(context.lang, "assumptions") }</legend>
            { for Assumption::ALL.map(field) }
        </fieldset>
    }
}
