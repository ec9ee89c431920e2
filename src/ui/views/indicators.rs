//! Every group of indicators, one under another.

use yew::prelude::*;

use super::{conventions, needs::Needs, settings};
use crate::{
    analysis::{Group, Role},
    report::{Context, sections},
    t,
    ui::{
        Blocks, Deferred, browser, use_analysis,
        widgets::{Fold, button},
    },
};

const GROUPS: [Group; 9] = [
    Group::Liquidity,
    Group::Profitability,
    Group::Costs,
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
            { for GROUPS.map(|group| html! { <Deferred><GroupView {group} /></Deferred> }) }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct GroupProps {
    group: Group,
}

#[component]
fn GroupView(&GroupProps { group }: &GroupProps) -> Html {
    let (analysis, lang) = use_analysis();
    let context = &Context::new(&analysis, lang);
    // The section on cash flow ends with its ratios.
    let (blocks, ratios) = match group {
        Group::CashFlow => (sections::cash_flow(context), Group::CashFlowRatios),
        _ => (sections::indicators(context, group), group),
    };
    let results: Vec<_> = sections::results_in(ratios).collect();
    let constants = results.iter().flat_map(|result| result.members(Role::Constant));
    let constants: Vec<_> = constants.map(|constant| settings::constant(context, constant)).collect();
    html! {
        <section>
            <h2 id={group.id()} tabindex="-1">{ group.name().text(lang) }</h2>
            <Blocks {blocks} nested=true />
            if !constants.is_empty() { <div class="toolbar">{ for constants }</div> }
            <Needs {results} />
            <Fold title={t!(lang, "view-ranges")} class="fold quiet"><Ranges group={ratios} /></Fold>
        </section>
    }
}

#[component]
fn Ranges(&GroupProps { group }: &GroupProps) -> Html {
    let (analysis, lang) = use_analysis();
    let context = &Context::new(&analysis, lang);
    let range = |each| html! { <li><span>{ context.title(each) }</span>{ settings::range(context, each) }</li> };
    html! { <ul class="plain ranges">{ for sections::results_in(group).map(range) }</ul> }
}

/// A link would not do, since the fragment is the page's address.
fn show_heading(group: Group) {
    if let Some(heading) = browser::find(&format!("#{}", group.id())) {
        let _ = heading.focus();
        heading.scroll_into_view();
    }
}
