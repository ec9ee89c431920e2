//! Horizontal and vertical analysis of each statement.

use yew::prelude::*;

use super::choices::period_options;
use crate::{
    report::{
        Block, Context, commentary,
        sections::{LineView, structure_charts},
    },
    statement::{Extent, Statement},
    t,
    ui::{
        Blocks, use_analysis,
        widgets::{Checkbox, Select, Tabs, set},
    },
};

#[component]
pub fn Structure() -> Html {
    let (analysis, lang) = use_analysis();
    let context = Context::new(&analysis, lang);
    let (chosen, base, in_full) = (use_state(|| Statement::Assets), use_state(|| None::<usize>), use_state(|| false));
    let supplied: Vec<_> = Statement::ALL.into_iter().filter_map(|each| Some((each, analysis.lines(each)?))).collect();
    let Some((statement, series)) = supplied.iter().find(|(each, _)| *each == *chosen).or(supplied.first()) else {
        return Html::default();
    };
    let base_period = base.filter(|base| context.periods.contains(base));
    let changes = match base_period {
        Some(base) => [LineView::BaseChange(base), LineView::BaseChangeRatio(base)],
        None => [LineView::Change, LineView::ChangeRatio],
    };
    let extent = if *in_full || *statement == Statement::CashFlow { Extent::Full } else { Extent::Abridged };
    let tables = |views: &[LineView]| -> Vec<Block> {
        views.iter().filter_map(|&view| context.lines_table(series, view, extent)).map(Block::Table).collect()
    };
    let (horizontal, vertical) = (tables(&changes), tables(&[LineView::Share]));
    let statements: Vec<_> = supplied.iter().map(|(each, _)| (*each, each.name().text(lang))).collect();
    let periods = period_options(&context).into_iter().rev().map(|(period, name)| (Some(period), name));
    let bases: Vec<_> = [(None, t!(lang, "view-base-previous"))].into_iter().chain(periods).collect();
    html! {
        <>
            <Tabs<Statement> label={t!(lang, "view-statement")} options={statements} value={*statement} onchange={set(&chosen)} />
            <Blocks blocks={context.paragraphs(commentary::structure(&context, *statement))} />
            <div class="charts"><Blocks blocks={structure_charts(&context, *statement)} /></div>
            <div class="toolbar">
                <Select<Option<usize>> label={t!(lang, "view-base")} options={bases} value={base_period} onchange={set(&base)} />
                <Checkbox label={t!(lang, "view-all-lines")} checked={*in_full} onchange={set(&in_full)} />
            </div>
            <Blocks blocks={tables(&[LineView::Amount])} />
            <h2>{ t!(lang, "view-horizontal") }</h2>
            if horizontal.is_empty() { <p class="muted">{ t!(lang, "view-needs-two") }</p> }
            <Blocks blocks={horizontal} />
            if *statement != Statement::CashFlow {
                <h2>{ t!(lang, "view-vertical") }</h2>
                <Blocks blocks={vertical} />
            }
        </>
    }
}
