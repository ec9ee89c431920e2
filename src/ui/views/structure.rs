//! Horizontal and vertical analysis of each statement.

use yew::prelude::*;

use super::choices::period_options;
use crate::{
    report::{
        Block, Context, commentary,
        sections::{LineView, profit, structure_charts},
    },
    statement::{Extent, Statement},
    t,
    ui::{
        Blocks, Deferred, use_analysis,
        widgets::{Checkbox, Select, Tabs, set},
    },
};

#[component]
pub fn Structure() -> Html {
    let (analysis, lang) = use_analysis();
    let context = Context::new(&analysis, lang);
    let (chosen, base, in_full) = (use_state(|| Statement::Assets), use_state(|| None::<usize>), use_state(|| false));
    let is_supplied = |&each: &Statement| analysis.document().periods.iter().any(|period| period.sheet(each).is_some());
    let supplied: Vec<_> = Statement::ALL.into_iter().filter(is_supplied).collect();
    let Some(&statement) = supplied.iter().find(|each| **each == *chosen).or(supplied.first()) else {
        return Html::default();
    };
    let base_period = base.filter(|base| context.periods.contains(base));
    let changes = match base_period {
        Some(base) => [LineView::BaseChange(base), LineView::BaseChangeRatio(base)],
        None => [LineView::Change, LineView::ChangeRatio],
    };
    let extent = if *in_full || statement == Statement::CashFlow { Extent::Full } else { Extent::Abridged };
    let tables =
        |views: &[LineView]| html! { <Deferred><Tables {statement} {extent} views={views.to_vec()} /></Deferred> };
    let statements: Vec<_> = supplied.iter().map(|each| (*each, each.name().text(lang))).collect();
    let periods = period_options(&context).into_iter().rev().map(|(period, name)| (Some(period), name));
    let bases: Vec<_> = [(None, t!(lang, "view-base-previous"))].into_iter().chain(periods).collect();
    html! {
        <>
            <Tabs<Statement> label={t!(lang, "view-statement")} options={statements} value={statement} onchange={set(&chosen)} />
            <Blocks blocks={context.paragraphs(commentary::structure(&context, statement))} />
            <div class="charts"><Blocks blocks={structure_charts(&context, statement)} /></div>
            if statement == Statement::Income { <Deferred><Profit /></Deferred> }
            <div class="toolbar">
                <Select<Option<usize>> label={t!(lang, "view-base")} options={bases} value={base_period} onchange={set(&base)} />
                <Checkbox label={t!(lang, "view-all-lines")} checked={*in_full} onchange={set(&in_full)} />
            </div>
            { tables(&[LineView::Amount]) }
            <h2>{ t!(lang, "view-horizontal") }</h2>
            { tables(&changes) }
            if statement != Statement::CashFlow {
                <h2>{ t!(lang, "view-vertical") }</h2>
                { tables(&[LineView::Share]) }
            }
        </>
    }
}

#[component]
fn Profit() -> Html {
    let (analysis, lang) = use_analysis();
    html! {
        <>
            <h2>{ t!(lang, "section-profit") }</h2>
            <Blocks blocks={profit(&Context::new(&analysis, lang))} />
            <h2>{ t!(lang, "view-lines") }</h2>
        </>
    }
}

#[derive(Properties, PartialEq)]
struct TablesProps {
    statement: Statement,
    extent: Extent,
    views: Vec<LineView>,
}

#[component]
fn Tables(&TablesProps { statement, extent, ref views }: &TablesProps) -> Html {
    let (analysis, lang) = use_analysis();
    let (context, series) = (Context::new(&analysis, lang), analysis.lines(statement));
    let table = |&view| context.lines_table(series.as_ref()?, view, extent).map(Block::Table);
    let blocks: Vec<_> = views.iter().filter_map(table).collect();
    let are_changes = !views.iter().any(|view| matches!(view, LineView::Amount | LineView::Share));
    html! {
        <>
            if blocks.is_empty() && are_changes { <p class="muted">{ t!(lang, "view-needs-two") }</p> }
            <Blocks {blocks} />
        </>
    }
}
