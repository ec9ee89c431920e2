//! How sure the verdict is: zones across the conventions, and the models' track record.

use rust_decimal::Decimal;

use crate::{
    analysis::{Definition, Group, definitions},
    certainty::{Certainty, Flip, certainties},
    report::{Block, Cell, Context, Row, Table},
    t,
    text::Format,
};

const SHARE: Format = Format::percent(0);

/// For the last period shown.
pub fn certainty(context: &Context) -> Vec<Block> {
    let Some(period) = context.last() else { return Vec::new() };
    let (lang, year, all) = (context.lang, context.name(period), certainties(context.analysis, period));
    if all.is_empty() {
        return Vec::new();
    }
    let unsure: Vec<_> = all.iter().filter(|each| !each.flips.is_empty()).collect();
    let names: Vec<_> = unsure.iter().map(|each| each.definition.name.get(lang)).collect();
    let verdict = match unsure.len() {
        0 => t!(lang, "certainty-all-hold", year = &year),
        count => {
            t!(lang, "certainty-some-flip", year = &year, count = count, total = all.len(), names = names.join("; "))
        }
    };
    let figures = unsure.iter().flat_map(|each| [each.low, each.high]);
    let mut blocks = vec![context.paragraph("certainty.verdict", String::new(), verdict, figures)];

    let (models, ratios): (Vec<_>, Vec<_>) = all.iter().partition(|each| each.definition.group == Group::Models);
    let tables =
        [(t!(lang, "certainty-models", year = &year), models), (t!(lang, "certainty-ratios", year = &year), ratios)];
    for (caption, results) in tables.into_iter().filter(|(_, results)| !results.is_empty()) {
        let header = vec![
            t!(lang, "report-indicator"),
            t!(lang, "certainty-value"),
            t!(lang, "certainty-span-title"),
            t!(lang, "certainty-holds-title"),
            t!(lang, "certainty-flip-title"),
        ];
        let rows = results.iter().map(|each| row(context, each, period)).collect();
        let shown: Vec<_> = results.iter().map(|each| each.definition).collect();
        let notes = Context { periods: vec![period], ..context.clone() }.notes(&shown);
        blocks.push(Block::Table(Table { notes, ..context.table(caption, header, rows) }));
    }
    blocks.push(Block::Table(records(context)));
    blocks
}

fn row(context: &Context, certainty: &Certainty, period: usize) -> Row {
    let (lang, definition, count) = (context.lang, certainty.definition, certainty.variants);
    let [low, high] = [certainty.low, certainty.high].map(|number| context.print(definition, number));
    let span = if low == high { low } else { t!(lang, "certainty-span", low = low, high = high) };
    let holds = match count {
        1 => t!(lang, "certainty-one-way"),
        _ if certainty.flips.is_empty() => t!(lang, "certainty-holds", count = count),
        _ => t!(lang, "certainty-flips", agreeing = certainty.agreeing, count = count),
    };
    let flip = |flip: &Flip| {
        let choices = flip.conventions.describe(flip.conventions.differences(certainty.conventions), lang);
        format!("{choices} → {} ({})", context.print(definition, flip.number), flip.zone.name().text(lang))
    };
    let flips: Vec<_> = certainty.flips.iter().map(flip).collect();
    let cells =
        [context.cell(definition, period), Cell::aligned(span), Cell::aligned(holds), Cell::words(flips.join("\n"))];
    Row::new(context.title(definition), cells)
}

fn records(context: &Context) -> Table {
    let lang = context.lang;
    let row = |model: &'static Definition| {
        let record = crate::certainty::track_record(model)?;
        let shares = [record.caught(), record.false_alarms()].map(|share| Cell::figure(share, SHARE, lang));
        let count = |firms: u32| Cell::figure(Some(Decimal::from(firms)), Format::number(0), lang);
        Some(Row::new(model.name.get(lang), shares.into_iter().chain([record.failed, record.sound].map(count))))
    };
    let header = vec![
        t!(lang, "certainty-record-model"),
        t!(lang, "certainty-record-caught"),
        t!(lang, "certainty-record-false-alarms"),
        t!(lang, "certainty-record-failed"),
        t!(lang, "certainty-record-sound"),
    ];
    Table {
        notes: vec![t!(lang, "certainty-record-method"), t!(lang, "certainty-record-caveat")],
        source: t!(lang, "certainty-record-source"),
        ..context.table(t!(lang, "certainty-record-caption"), header, definitions().iter().filter_map(row).collect())
    }
}

/// The small print beside a model that has a track record.
pub fn track_record(context: &Context, model: &'static Definition) -> Option<Block> {
    let (lang, record) = (context.lang, crate::certainty::track_record(model)?);
    let [caught, alarms] = [record.caught()?, record.false_alarms()?].map(|share| SHARE.apply(share, lang));
    let note = t!(lang, "certainty-record-note", caught = caught, alarms = alarms);
    Some(Block::Note([note, t!(lang, "certainty-record-caveat"), t!(lang, "certainty-record-source")].join(" ")))
}
