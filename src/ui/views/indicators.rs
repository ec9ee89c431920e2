//! Every group of indicators, one under another.

use yew::prelude::*;

use super::{conventions, needs::Needs, settings};
use crate::{
    analysis::Group,
    report::{Context, sections},
    t,
    ui::{
        Blocks, browser, use_analysis,
        widgets::{Fold, button},
    },
};

const GROUPS: [Group; 8] = [
    Group::Liquidity,
    Group::Profitability,
    Group::Debt,
    Group::Activity,
    Group::WorkingCapital,
    Group::CashFlow,
    Group::Productivity,
    Group::Market,
];

#[component]
pub fn Indicators() -> Html {
    let (analysis, lang) = use_analysis();
    let context = Context::new(&analysis, lang);
    let jump = |group: Group| button("small", group.name().text(lang), move || show_heading(group));
    html! {
        <>
            <nav class="row jumps" aria-label={t!(lang, "view-groups")}>{ for GROUPS.map(jump) }</nav>
            { conventions::in_force(&context) }
            { for GROUPS.map(|each| group(&context, each)) }
        </>
    }
}

fn group(context: &Context, group: Group) -> Html {
    // The section on cash flow ends with its ratios.
    let (blocks, ratios) = match group {
        Group::CashFlow => (sections::cash_flow(context), Group::CashFlowRatios),
        _ => (sections::indicators(context, group), group),
    };
    let results: Vec<_> = sections::results_in(ratios).collect();
    let range = |&each: &_| html! { <li><span>{ context.title(each) }</span>{ settings::range(context, each) }</li> };
    html! {
        <section>
            <h2 id={group.id()} tabindex="-1">{ group.name().text(context.lang) }</h2>
            <Blocks {blocks} nested=true />
            <Needs results={results.clone()} />
            <Fold title={t!(context.lang, "view-ranges")} class="fold quiet">
                <ul class="plain ranges">{ for results.iter().map(range) }</ul>
            </Fold>
        </section>
    }
}

/// A link would not do, since the fragment is the page's address.
fn show_heading(group: Group) {
    if let Some(heading) = browser::find(&format!("#{}", group.id())) {
        let _ = heading.focus();
        heading.scroll_into_view();
    }
}
