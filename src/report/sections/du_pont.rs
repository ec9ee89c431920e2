//! The Du Pont tree, its factors and the split of a change in ROE.

use rust_decimal::Decimal;

use crate::{
    analysis::{Deviation, Factors, Split, definition},
    report::{Block, Cell, Context, Node, Plot, Row, Step, commentary},
    t,
    text::{Format, Lang, capitalise},
};

const COSTS: [&str; 5] = ["consumption", "personnel_costs", "depreciation", "interest_expense", "du_pont.other_costs"];
const ASSETS: [&str; 4] = ["du_pont.fixed_assets", "du_pont.inventory", "du_pont.receivables", "du_pont.other_assets"];

pub fn du_pont(context: &Context) -> Vec<Block> {
    let defined: Vec<_> = context
        .years()
        .iter()
        .copied()
        .filter(|&period| context.analysis.number("du_pont", period).is_some())
        .collect();
    let pair = &defined[defined.len().saturating_sub(2)..];
    if pair.is_empty() {
        return Vec::new();
    }
    let mut blocks = context.paragraphs(commentary::du_pont(context, pair));
    blocks.extend([amounts(context), factors(context), tree(context, pair)]);
    if let [from, to] = *pair {
        blocks.extend(deviation(context, Factors::Three, Split::Functional, from, to));
    }
    blocks.extend(by_year(context));
    blocks
}

/// The tree's leaves, so that it can be drawn for any year.
fn amounts(context: &Context) -> Block {
    let ids = [&["eat", "revenues", "sales", "costs"][..], &COSTS, &["du_pont.assets"], &ASSETS, &["du_pont.equity"]]
        .concat();
    let shown: Vec<_> = super::all(&ids).into_iter().filter(|each| context.has(each)).collect();
    let mut table = context.values_table(t!(context.lang, "report-du-pont-amounts"), &shown);
    table.header[0] = t!(context.lang, "report-item");
    Block::Table(table)
}

/// Each year's change by its factors, where there is more than the latest.
pub fn by_year(context: &Context) -> Option<Block> {
    let lang = context.lang;
    let split = |&to: &usize| {
        let from = context.document().previous(to).filter(|from| context.periods.contains(from))?;
        Some((to, context.analysis.deviation(Factors::Three, Split::Functional, from, to)?))
    };
    let (periods, all): (Vec<_>, Vec<_>) = context.periods.iter().filter_map(split).unzip();
    let row = |name: String, pick: &dyn Fn(&Deviation) -> Option<Decimal>| {
        Row::new(name, all.iter().map(|each| in_points(pick(each), lang).doubted(each.doubtful)))
    };
    let factors = all.get(1)?.influences.iter().enumerate();
    let mut rows: Vec<_> = factors
        .map(|(at, (factor, _))| row(factor.name.get(lang).into(), &|each| Some(each.influences[at].1)))
        .collect();
    rows.push(row(t!(lang, "report-roe-change"), &|each| each.later.checked_sub(each.earlier)).strong());
    let caption = t!(lang, "report-in-points", caption = t!(lang, "report-du-pont-years"));
    let mut table = Context { periods, ..context.clone() }.by_period(caption, t!(lang, "report-factor"), rows);
    table.notes.extend(all.iter().any(|each| each.doubtful).then(|| format!("? {}", t!(lang, "value-doubtful"))));
    Some(Block::Table(table))
}

fn in_points(change: Option<Decimal>, lang: Lang) -> Cell {
    Cell::figure(change.and_then(|change| change.checked_mul(Decimal::ONE_HUNDRED)), Format::number(2), lang)
}

pub fn factors(context: &Context) -> Block {
    let mut shown = Factors::Five.definitions();
    shown.insert(3, definition("du_pont.net_margin"));
    shown.push(definition("du_pont"));
    let mut table = context.values_table(t!(context.lang, "report-du-pont-factors"), &shown);
    table.rows.iter_mut().take(3).for_each(|row| row.indent = 1);
    table.rows.iter_mut().last().into_iter().for_each(|row| row.strong = true);
    table.notes.insert(0, t!(context.lang, "report-du-pont-note"));
    Block::Table(table)
}

/// For one period or two.
pub fn tree(context: &Context, periods: &[usize]) -> Block {
    let node = |operator, id, children: Vec<Node>| {
        let cells: Vec<_> = periods.iter().map(|&period| context.cell(definition(id), period)).collect();
        let name = if id == "du_pont" { "ROE" } else { definition(id).short_name(context.lang) };
        let target = cells.last().and_then(|cell| cell.target.clone());
        Node {
            number: cells.last().and_then(|cell| cell.number).map(|(number, _)| number),
            name: name.into(),
            values: cells.into_iter().map(|cell| cell.text).collect(),
            operator,
            children,
            target,
        }
    };
    let leaf = |operator, id| node(operator, id, Vec::new());
    // A breakdown with an unknown term would not add up.
    let addends = |ids: &[&'static str]| {
        let known = ids.iter().all(|id| periods.iter().all(|&period| context.analysis.number(id, period).is_some()));
        let signs = [""].into_iter().chain(std::iter::repeat("+"));
        signs.zip(ids).filter(|_| known).map(|(sign, id)| leaf(sign, id)).collect()
    };
    let costs = node("−", "costs", addends(&COSTS));
    let assets = node("÷", "du_pont.assets", addends(&ASSETS));
    let margin =
        node("", "du_pont.net_margin", vec![node("", "eat", vec![leaf("", "revenues"), costs]), leaf("÷", "sales")]);
    let turnover = node("×", "du_pont.asset_turnover", vec![leaf("", "sales"), assets]);
    let leverage = node("×", "du_pont.leverage", vec![leaf("", "du_pont.assets"), leaf("÷", "du_pont.equity")]);
    let root = node("", "du_pont", vec![node("", "du_pont.roa", vec![margin, turnover]), leverage]);
    let names: Vec<_> = periods.iter().map(|&period| context.name(period)).collect();
    let caption = t!(context.lang, "report-du-pont-tree", periods = context.lang.list(&names), unit = context.unit());
    Block::Chart(context.chart(caption, Format::percent(1), Plot::Tree(root)))
}

/// The waterfall by one method, and a table of all four.
pub fn deviation(context: &Context, factors: Factors, split: Split, from: usize, to: usize) -> Vec<Block> {
    let (lang, format) = (context.lang, Format::percent(2));
    let by = |split| context.analysis.deviation(factors, split, from, to);
    let Some(reference) = by(Split::Functional) else {
        return vec![Block::Note(t!(lang, "report-deviation-undefined"))];
    };
    let caption = t!(lang, "report-deviation", from = context.name(from), to = context.name(to));
    let sign = if reference.doubtful { " (?)" } else { "" };
    let waterfall = by(split).map(|deviation| {
        let level = |period, value| Step { name: format!("ROE {}", context.name(period)), value, total: true };
        let influences = deviation.influences.iter().map(|(factor, value)| (factor.name.get(lang).to_owned(), *value));
        let changes = influences.chain(deviation.residual.map(|residual| (t!(lang, "report-residual"), residual)));
        let changes = changes.map(|(name, value)| Step { name, value, total: false });
        let steps = [level(from, deviation.earlier)].into_iter().chain(changes).chain([level(to, deviation.later)]);
        Block::Chart(context.chart(
            format!("{caption}: {}{sign}", split.name().text(lang)),
            format,
            Plot::Waterfall(steps.collect()),
        ))
    });

    let all = Split::ALL.map(by);
    let row = |name: String, pick: &dyn Fn(&Deviation) -> Option<Decimal>| {
        Row::new(name, all.iter().map(|each| in_points(each.as_ref().and_then(pick), lang).doubted(reference.doubtful)))
    };
    let influences = reference.influences.iter().enumerate();
    let mut rows: Vec<_> = influences
        .map(|(at, (factor, _))| row(factor.name.get(lang).into(), &|each| Some(each.influences[at].1)))
        .collect();
    rows.push(row(t!(lang, "report-residual"), &|each| Some(each.residual.unwrap_or_default())));
    rows.push(row(t!(lang, "report-roe-change"), &|each| each.later.checked_sub(each.earlier)).strong());
    let header =
        [t!(lang, "report-factor")].into_iter().chain(Split::ALL.map(|each| capitalise(&each.name().text(lang))));
    let mut table = context.table(t!(lang, "report-in-points", caption = caption), header.collect(), rows);
    table.notes.extend(all.iter().any(Option::is_none).then(|| t!(lang, "report-deviation-logarithm")));
    table.notes.extend(reference.doubtful.then(|| format!("? {}", t!(lang, "value-doubtful"))));
    waterfall.into_iter().chain([Block::Table(table)]).collect()
}
