//! The models side by side, and each with its parts and zones.

use super::{all, results_in, sources::cited, track_record};
use crate::{
    analysis::{Definition, Group, Role, Unit, definition, print},
    report::{Block, Cell, Context, Row, Table, choice, commentary},
    t,
    text::Format,
};

/// The models that a report shows in full unless the rest are asked for.
fn main_models(context: &Context) -> Vec<&'static Definition> {
    all(&[commentary::jury(context), &["eva"]].concat())
}

pub fn models(context: &Context) -> Vec<Block> {
    let mut blocks = context.paragraphs(commentary::group(context, Group::Models));
    blocks.extend(heat_map(context, results_in(Group::Models)));
    blocks.extend(in_full(context, main_models(context).into_iter()));
    blocks
}

pub fn other_models(context: &Context) -> Vec<Block> {
    let main = main_models(context);
    in_full(context, results_in(Group::Models).filter(|each| !main.contains(each)))
}

pub fn models_in_short(context: &Context) -> Vec<Block> {
    let mut blocks = context.paragraphs(commentary::group(context, Group::Models));
    blocks.extend(heat_map(context, all(commentary::jury(context)).into_iter()));
    let jury = commentary::jury(context);
    let first = definition(if jury.contains(&"in05") { "in05" } else { jury[0] });
    blocks.extend(context.lines_chart(first.name.get(context.lang).into(), &[first]).map(Block::Chart));
    blocks
}

fn in_full(context: &Context, models: impl Iterator<Item = &'static Definition>) -> Vec<Block> {
    let titled = |each: &'static Definition| {
        [Block::Heading(each.name.get(context.lang).into())].into_iter().chain(model(context, each))
    };
    models.filter(|each| context.has(each)).flat_map(titled).collect()
}

/// Models by periods. Those that cannot be computed at all are left out.
pub fn heat_map(context: &Context, models: impl Iterator<Item = &'static Definition>) -> Option<Block> {
    let shown: Vec<_> = models.filter(|each| context.has(each)).collect();
    shown.first()?;
    let mut table = context.values_table(t!(context.lang, "report-models"), &shown);
    table.header[0] = t!(context.lang, "report-model");
    Some(Block::Table(table))
}

pub fn model(context: &Context, model: &'static Definition) -> Vec<Block> {
    let lang = context.lang;
    let about = context.paragraph(
        &format!("{}.{}", section_of(context, model), model.id),
        String::new(),
        [model.about.get(lang).to_owned()].into_iter().chain(cited(model, lang)).collect::<Vec<_>>().join(" "),
        [],
    );
    let formula = print::declared(&model.formula, context.analysis.scope_of(model).conventions(), lang);
    let formula = (model.unit != Unit::YesNo)
        .then(|| Block::Note(format!("{} = {formula}{}", model.short_name(lang), zones(context, model))));
    let charted = match model.id {
        "tamari" if !context.periods.iter().all(|&period| context.analysis.value(model, period).is_ok()) => {
            all(&["tamari", "tamari.min", "tamari.max"])
        }
        _ if model.unit == Unit::YesNo => Vec::new(),
        _ => vec![model],
    };
    let caption = if model.unit == Unit::Amount { model.short_name(lang) } else { model.name.get(lang) };
    let chart = context.lines_chart(caption.into(), &charted).map(Block::Chart);
    let blocks = [about]
        .into_iter()
        .chain(formula)
        .chain(context.paragraphs(commentary::model(context, model)))
        .chain([Block::Table(parts(context, model))])
        .chain(chart);
    blocks.chain(track_record(context, model)).collect()
}

/// Whether the report shows the model with its parts.
pub(super) fn is_in_full(context: &Context, model: &Definition) -> bool {
    choice::is_chosen(section_of(context, model), &context.document().report)
}

fn section_of(context: &Context, model: &Definition) -> &'static str {
    if main_models(context).contains(&model) { "models" } else { "other_models" }
}

fn zones(context: &Context, model: &Definition) -> String {
    let describe = |band: crate::report::Band| {
        let bound = |bound| context.bound(model, bound);
        match (band.low, band.high) {
            (Some(low), Some(high)) => format!("; {} {}–{}", band.name, bound(low), bound(high)),
            (Some(low), None) => {
                format!("; {}", t!(context.lang, "report-zone-above", zone = band.name, bound = bound(low)))
            }
            (None, high) => format!(
                "; {}",
                t!(context.lang, "report-zone-below", zone = band.name, bound = bound(high.unwrap_or_default()))
            ),
        }
    };
    model.zones.iter().flat_map(|_| context.bands(model)).map(describe).collect()
}

fn parts(context: &Context, model: &'static Definition) -> Table {
    let (analysis, lang) = (context.analysis, context.lang);
    // The grade is the same test as the points, so it has the same parts.
    let owner = if model.id == "quicktest_grade" { definition("quicktest_points") } else { model };
    let parts: Vec<_> = owner.members(Role::Part).collect();
    let mut rows: Vec<_> = parts
        .iter()
        .map(|part| Row::new(format!("{}: {}", print::term_name(part, lang), part.name.get(lang)), context.cells(part)))
        .collect();
    let weight = |part| analysis.contribution(part, *context.years().last()?).0;
    if owner == model && parts.windows(2).any(|pair| weight(pair[0]) != weight(pair[1])) {
        for &part in &parts {
            let weight = weight(part).unwrap_or_default();
            let name = t!(lang, "report-contribution", weight = weight, part = print::term_name(part, lang));
            let cell = |&period: &usize| {
                Cell::figure(analysis.contribution(part, period).1, Format::number(3), lang)
                    .doubted(analysis.is_doubtful(part, period))
            };
            rows.push(Row { indent: 1, ..Row::new(name, context.periods.iter().map(cell)) });
        }
    }
    let details: Vec<_> =
        owner.members(Role::Detail).filter(|detail| context.has(detail) || model.unit == Unit::YesNo).collect();
    let (graded, plain): (Vec<_>, Vec<_>) = details.iter().copied().partition(|detail| !detail.grades.is_empty());
    rows.extend(plain.iter().map(|detail| context.row(detail)));
    rows.push(context.row(model).strong());
    for each in graded.into_iter().chain([model]).filter(|each| !each.grades.is_empty()) {
        let grade = |&period: &usize| {
            let grade = analysis.grade(each, period).filter(|_| !analysis.is_doubtful(each, period));
            Cell::words(grade.map_or("–", |grade| grade.name.get(lang)))
        };
        rows.push(Row::new(t!(lang, "report-grade"), context.periods.iter().map(grade)));
    }
    let table = context.by_period(model.name.get(lang).into(), t!(lang, "report-part"), rows);
    let all: Vec<_> = parts.into_iter().chain(details).chain([model]).collect();
    Table { notes: context.notes(&all), ..table }
}
