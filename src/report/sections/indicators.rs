//! A section for each group of indicators, and the one on cash flow.

use super::{all, structure_charts};
use crate::{
    analysis::{Definition, Group, Role, definition, definitions},
    report::{Block, Context, commentary},
    statement::Statement,
    t,
};

/// The indicators or models of a group, in their order.
pub fn results_in(group: Group) -> impl Iterator<Item = &'static Definition> {
    definitions().iter().filter(move |definition| definition.group == group && definition.role == Role::Result)
}

/// Indicators that share an axis.
fn charted(group: Group) -> &'static [&'static str] {
    match group {
        Group::WorkingCapital => &["net_working_capital", "net_monetary_fund", "net_cash"],
        Group::Liquidity => &["current_ratio", "quick_ratio", "cash_ratio"],
        Group::Profitability => &["roe", "roa", "ros"],
        Group::Costs => &["material_share", "services_share", "personnel_share"],
        Group::Debt => &["debt_ratio"],
        Group::Activity => &["inventory_days", "receivables_days", "payables_days"],
        Group::Productivity => &["value_added_per_employee", "annual_wage"],
        Group::Market => &["earnings_per_share", "dividend_per_share"],
        _ => &[],
    }
}

/// Empty where none of the group can be computed.
pub fn indicators(context: &Context, group: Group) -> Vec<Block> {
    let lang = context.lang;
    let (shown, lacking): (Vec<_>, Vec<_>) = results_in(group).partition(|definition| context.has(definition));
    if shown.is_empty() {
        return Vec::new();
    }
    let mut table = context.values_table(group.name().text(lang), &shown);
    let lacking: Vec<_> =
        lacking.iter().map(|definition| crate::text::uncapitalise(definition.short_name(lang))).collect();
    table.notes.extend((!lacking.is_empty()).then(|| t!(lang, "report-left-out", names = lacking.join("; "))));
    let caption = match context.years().len() {
        1 => group.name().text(lang),
        _ => t!(lang, "report-chart-trend", group = group.id()),
    };
    let chart = context.lines_chart(caption, &all(charted(group)));
    let mut blocks = context.paragraphs(commentary::group(context, group));
    blocks.extend([Block::Table(table)].into_iter().chain(chart.map(Block::Chart)));
    blocks
}

/// The same with the amounts that the ratios are made of, which on the screen are a click away.
pub fn with_inputs(context: &Context, group: Group) -> Vec<Block> {
    let (analysis, lang, mut blocks) = (context.analysis, context.lang, indicators(context, group));
    let (mut inputs, mut has_own_conventions) = (Vec::new(), false);
    for result in results_in(group) {
        let defined = context.periods.iter().filter(|&&period| analysis.value(result, period).is_ok());
        inputs.extend(defined.flat_map(|&period| analysis.inputs(result, period)));
        has_own_conventions |= analysis.scope_of(result).conventions() != analysis.conventions();
    }
    inputs.sort_by_key(|input| input.index);
    inputs.dedup();
    if let Some(at) = blocks.iter().position(|block| matches!(block, Block::Table(_))).filter(|_| !inputs.is_empty()) {
        let mut table = context.values_table(t!(lang, "report-inputs-of", group = group.name()), &inputs);
        table.header[0] = t!(lang, "report-item");
        table.notes.extend(has_own_conventions.then(|| t!(lang, "report-inputs-own")));
        blocks.insert(at, Block::Table(table));
    }
    blocks
}

pub fn cash_flow(context: &Context) -> Vec<Block> {
    let lang = context.lang;
    let flows = all(&["operating_cash_flow", "investing_cash_flow", "financing_cash_flow"]);
    if !context.has(flows[0]) {
        return Vec::new();
    }
    let mut blocks = context.paragraphs(commentary::group(context, Group::CashFlow));
    // A derived flow has no first period, and an empty column says nothing.
    let known = context.periods.iter().copied().skip_while(|&period| context.analysis.value(flows[0], period).is_err());
    let context = &Context { periods: known.collect(), ..context.clone() };
    let with_free = [&flows[..], &[definition("free_cash_flow")]].concat();
    blocks.push(Block::Table(context.values_table(t!(lang, "group-cash_flow"), &with_free)));
    blocks.extend(structure_charts(context, Statement::CashFlow));

    let derived = definition("derived_operating_cash_flow");
    let is_derived =
        |&period: &usize| context.analysis.value(flows[0], period).is_ok_and(|known| known.marks.is_estimated());
    let derivation =
        Context { periods: context.periods.iter().copied().filter(is_derived).collect(), ..context.clone() };
    if !derivation.periods.is_empty() {
        let totals = [derived].into_iter().chain(all(&[
            "derived_investing_cash_flow",
            "derived_financing_cash_flow",
            "change_in_liquid_assets",
        ]));
        let items: Vec<_> =
            all(&["eat", "depreciation"]).into_iter().chain(derived.members(Role::Detail)).chain(totals).collect();
        let mut table = derivation.values_table(t!(lang, "report-derivation"), &items);
        table.rows.iter_mut().rev().take(4).for_each(|row| row.strong = true);
        blocks.push(Block::Table(table));
    }
    blocks.extend(indicators(context, Group::CashFlowRatios));
    blocks
}
