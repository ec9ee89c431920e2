//! What if: the saved scenarios, and the results of the chosen one before and after.

mod editing;
mod goal;
mod sliders;

use yew::prelude::*;

use self::{editing::edit, goal::GoalSeek};
use super::choices::in_report;
use crate::{
    analysis::definition,
    report::{Block, Context, sections::Change},
    statement::Scenario,
    t,
    ui::{
        Blocks, Deferred, Store, use_analysis,
        widgets::{Select, Tabs, TextField, button, set},
    },
};

#[derive(Clone, Copy, PartialEq)]
enum Shown {
    Key,
    All,
    Entries,
}

#[component]
pub fn WhatIf() -> Html {
    let (analysis, lang) = use_analysis();
    let scenarios = &analysis.document().scenarios;
    // A choice holds while the list keeps its length; otherwise the last scenario is shown, which is the newest.
    let chosen = use_state(|| (0, 0));
    let shown = use_state(|| Shown::Key);
    let count = scenarios.len();
    let position = if chosen.0 == count { chosen.1 } else { count.saturating_sub(1) };
    let scenario = scenarios.get(position).cloned().unwrap_or_default();

    let context = Context::new(&analysis, lang);
    let Some(change) = Change::new(&context, &scenario) else {
        return html! { <p class="callout">{ t!(lang, "scenario-no-balance-sheet") }</p> };
    };
    let blocks: Vec<_> = match *shown {
        Shown::Key => vec![Block::Table(change.key_table())],
        Shown::All => change.all_tables().into_iter().map(Block::Table).collect(),
        Shown::Entries => {
            vec![change.entries_table().map_or(Block::Note(t!(lang, "scenario-entries-none")), Block::Table)]
        }
    };
    let views = vec![
        (Shown::Key, t!(lang, "scenario-key")),
        (Shown::All, t!(lang, "scenario-all")),
        (Shown::Entries, t!(lang, "scenario-entries")),
    ];
    let warnings =
        change.outcome.warnings.iter().map(|each| html! { <p class="callout warning">{ each.text(lang) }</p> });
    html! {
        <>
            <p>{ t!(lang, "scenario-about", year = context.name(change.period)) }</p>
            { toolbar(&context, position, &scenario, set(&chosen).reform(move |position| (count, position))) }
            <div class="what-if">
                <div class="what-if-controls">
                    { glance(&context, &change) }
                    { sliders::measures(&context, position, &scenario) }
                    { sliders::assumptions(&context, position, &scenario) }
                </div>
                <div class="what-if-results">
                    <div role="status">{ for warnings }</div>
                    <Tabs<Shown> label={t!(lang, "scenario-view")} options={views} value={*shown} onchange={set(&shown)} />
                    <Blocks {blocks} />
                </div>
            </div>
            <Deferred><GoalSeek {position} /></Deferred>
        </>
    }
}

fn toolbar(context: &Context, position: usize, scenario: &Scenario, onchange: Callback<usize>) -> Html {
    let (lang, scenarios) = (context.lang, &context.document().scenarios);
    let options: Vec<_> =
        scenarios.iter().enumerate().map(|(at, each)| (at, context.scenario_name(at, each))).collect();
    let add = |scenario: Scenario| move || Store.edit(|document| document.scenarios.push(scenario.clone()));
    let copy = Scenario {
        name: t!(lang, "page-copy-name", name = context.scenario_name(position, scenario)),
        ..scenario.clone()
    };
    let delete = move || {
        Store.edit(|document| drop(document.scenarios.drain(position..document.scenarios.len().min(position + 1))));
    };
    html! {
        <div class="toolbar">
            if scenarios.len() > 1 {
                <Select<usize> label={t!(lang, "scenario")} {options} value={position} {onchange} />
            }
            <TextField label={t!(lang, "scenario-name")} value={scenario.name.clone()}
                placeholder={context.scenario_name(position, &Scenario::default())}
                onchange={move |name| edit(position, None, |scenario| scenario.name = name)} />
            if !scenarios.is_empty() {
                <div class="row">
                    { button("", t!(lang, "scenario-new"), add(Scenario::default())) }
                    { button("", t!(lang, "scenario-copy"), add(copy)) }
                    { button("danger", t!(lang, "scenario-delete"), delete) }
                </div>
                { in_report("scenarios") }
            }
        </div>
    }
}

/// On a narrow screen the tables are out of sight, so a few results stay above the sliders.
fn glance(context: &Context, change: &Change) -> Html {
    let result = |(id, name): (&str, String)| {
        let [before, after, _] = change.cells(definition(id))?;
        Some(
            html! { <div><span class="note">{ name }</span><strong>{ after.text }</strong><span class="note">{ before.text }</span></div> },
        )
    };
    let lang = context.lang;
    let results = [
        ("eat", t!(lang, "scenario-glance-profit")),
        ("liquid_assets", t!(lang, "scenario-glance-cash")),
        ("current_ratio", t!(lang, "scenario-glance-liquidity")),
        ("in05", "IN05".to_owned()),
    ];
    html! {
        <div class="glance" aria-hidden="true">
            <div><span class="note">{ "\u{a0}" }</span><span>{ t!(lang, "scenario-after") }</span><span class="note">{ t!(lang, "scenario-before") }</span></div>
            { for results.into_iter().filter_map(result) }
        </div>
    }
}
