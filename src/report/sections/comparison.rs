//! The company beside its industry.

use crate::{
    analysis::{StandIn, definitions},
    report::{Block, Cell, Context, Row, Table, commentary},
    t,
    text::Format,
};

/// For each indicator with industry figures, the latest period that has them. Empty without any.
pub fn comparison(context: &Context) -> Vec<Block> {
    let lang = context.lang;
    let mut compared = Vec::new();
    let mut rows = Vec::new();
    for definition in definitions() {
        let latest =
            context.years().iter().rev().find_map(|&at| Some((at, context.analysis.benchmark(definition, at)?)));
        let Some((period, benchmark)) = latest else { continue };
        let theirs = [benchmark.mean, benchmark.lower_quartile, benchmark.median, benchmark.upper_quartile];
        let theirs = theirs.map(|figure| {
            let cell = Cell::figure(figure, context.format(definition), lang);
            if benchmark.estimated && figure.is_some() { cell.marked(StandIn::PartialSum.into()) } else { cell }
        });
        let count = Cell::figure(benchmark.count.map(Into::into), Format::number(0), lang);
        let ours = [Cell::words(context.name(period)), context.cell(definition, period)];
        rows.push(Row::new(context.title(definition), ours.into_iter().chain(theirs).chain([count])));
        compared.push((definition, period));
    }
    if rows.is_empty() {
        return Vec::new();
    }
    let mut header = vec![
        t!(lang, "report-indicator"),
        t!(lang, "report-period"),
        t!(lang, "report-firm"),
        t!(lang, "report-mean"),
        t!(lang, "report-lower-quartile"),
        t!(lang, "report-median"),
        t!(lang, "report-upper-quartile"),
        t!(lang, "industry-count"),
    ];
    for column in (3..header.len()).rev() {
        if rows.iter().all(|row| row.cells[column].number.is_none()) {
            header.remove(column);
            rows.iter_mut().for_each(|row| drop(row.cells.remove(column)));
        }
    }
    let shown: Vec<_> = compared.iter().map(|(definition, _)| *definition).collect();
    let table = Table {
        source: context.source_of(&shown),
        notes: context.annual().notes(&shown),
        ..context.table(t!(lang, "section-comparison"), header, rows)
    };
    let charted = shown.iter().filter(|each| context.industry(each).is_some()).take(4);
    let charts = charted.filter_map(|&each| context.lines_chart(each.name.get(lang).into(), &[each]));
    let mut blocks = context.paragraphs(commentary::comparison(context, &compared));
    blocks.extend([Block::Table(table)].into_iter().chain(charts.map(Block::Chart)));
    blocks
}
