//! The levels of profit, and the bridge from one period's result to the next one's.

use rust_decimal::{Decimal, dec};

use super::all;
use crate::{
    analysis::{Known, ProfitBridge, definition, total},
    report::{Block, Cell, Context, Plot, Row, Step, Target, commentary},
    statement::Statement,
    t,
};

const LEVELS: [&str; 11] = [
    "eat",
    "income_tax",
    "ebt",
    "interest_expense",
    "ebit",
    "depreciation",
    "ebitda",
    "operating_result",
    "gain_on_disposals",
    "provision_charge",
    "underlying_operating_result",
];
const STRONG: [&str; 5] = ["eat", "ebt", "ebit", "ebitda", "underlying_operating_result"];
/// The waterfall shows this many parts, and the rest as one.
const STEPS: usize = 6;

pub fn profit(context: &Context) -> Vec<Block> {
    if !context.has(definition("ebt")) {
        return Vec::new();
    }
    let shown: Vec<_> = all(&LEVELS).into_iter().filter(|each| context.has(each)).collect();
    let mut levels = context.values_table(t!(context.lang, "report-levels"), &shown);
    levels.rows.iter_mut().filter(|row| is_strong(row)).for_each(|row| row.strong = true);
    let mut blocks = context.paragraphs(commentary::profit::comment(context));
    blocks.extend([Block::Table(levels)].into_iter().chain(bridges(context)).chain(waterfall(context)));
    blocks
}

fn is_strong(row: &Row) -> bool {
    let target = row.cells.get(1).and_then(|cell| cell.target.as_ref());
    matches!(target, Some(Target::Value { id, .. }) if STRONG.contains(id))
}

/// The period that this one is compared with, if that is shown, and the bridge from it.
fn bridge(context: &Context, to: usize) -> Option<(usize, ProfitBridge)> {
    let from = context.document().previous_for(Statement::Income, to).filter(|from| context.periods.contains(from))?;
    Some((from, context.analysis.profit_bridge(from, to)?))
}

fn bridges(context: &Context) -> Option<Block> {
    let (lang, format) = (context.lang, context.format(definition("eat")));
    let spanned = |&to: &usize| bridge(context, to).map(|(from, bridge)| ([from, to], bridge));
    let (spans, bridges): (Vec<_>, Vec<_>) = context.periods.iter().filter_map(spanned).unzip();
    let cell = |part: Option<Known>| {
        Cell::figure(part.map(|part| part.number), format, lang).marked(part.map(|part| part.marks).unwrap_or_default())
    };
    let row = |id: &str| {
        let has_effect =
            |bridge: &&ProfitBridge| bridge.part(id).is_some_and(|part| !format.shown(part.number).is_zero());
        let name = bridges.iter().rfind(has_effect)?.name(id).text(lang);
        Some(Row::new(name, bridges.iter().map(|bridge| cell(bridge.part(id)))))
    };
    let mut rows: Vec<_> = ProfitBridge::PARTS.into_iter().filter_map(row).collect();
    rows.first()?;
    let change = |(bridge, span): (&ProfitBridge, &[usize; 2])| {
        let is_doubtful = span.iter().any(|&period| context.analysis.is_doubtful(definition("eat"), period));
        Cell::figure(Some(bridge.later - bridge.earlier), format, lang).doubted(is_doubtful)
    };
    rows.push(Row::new(t!(lang, "report-bridge-total"), bridges.iter().zip(&spans).map(change)).strong());
    let periods = spans.iter().map(|&[_, to]| to).collect();
    let caption = context.in_units(t!(lang, "report-bridge"));
    let mut table = Context { periods, ..context.clone() }.by_period(caption, t!(lang, "report-factor"), rows);
    let is_plain = bridges.iter().any(|bridge| !bridge.is_by_shares);
    let marks = total(bridges.iter().map(|bridge| Known { number: Decimal::ZERO, ..bridge.change() })).marks;
    table.notes = vec![t!(lang, "report-bridge-note")];
    table.notes.extend(is_plain.then(|| t!(lang, "report-bridge-plain")));
    table.notes.extend(marks.legend(lang));
    Some(Block::Table(table))
}

/// For the latest period.
pub fn waterfall(context: &Context) -> Option<Block> {
    let (lang, format, to) = (context.lang, context.format(definition("eat")), context.last()?);
    let (from, bridge) = bridge(context, to)?;
    let mut sizes: Vec<Decimal> = bridge.parts.iter().map(|part| part.1.number.abs()).collect();
    sizes.sort_by_key(|size| std::cmp::Reverse(*size));
    let least = sizes.get(STEPS).copied().unwrap_or_default().max(*sizes.first()? * dec!(0.02));
    let (large, small): (Vec<_>, Vec<_>) = bridge.parts.iter().partition(|part| part.1.number.abs() > least);
    large.first()?;
    let step = |name: String, part: Known| Step {
        name: format!("{}{name}", part.marks.sign()),
        value: part.number,
        total: false,
    };
    let rest = Some(total(small.iter().map(|part: &&(&str, Known)| part.1)))
        .filter(|rest| !format.shown(rest.number).is_zero());
    let changes = large.iter().map(|(id, part)| step(bridge.name(id).text(lang), *part));
    let changes = changes.chain(rest.map(|rest| step(t!(lang, "report-bridge-rest"), rest)));
    let level = |period, value| {
        let sign = if context.analysis.is_doubtful(definition("eat"), period) { "?\u{a0}" } else { "" };
        Step { name: format!("{sign}{}", context.name(period)), value, total: true }
    };
    let steps = [level(from, bridge.earlier)].into_iter().chain(changes).chain([level(to, bridge.later)]);
    let caption = t!(lang, "report-bridge-chart", from = context.name(from), to = context.name(to));
    Some(Block::Chart(context.chart(context.in_units(caption), format, Plot::Waterfall(steps.collect()))))
}
