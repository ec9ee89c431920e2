//! The conventions in force and the formulas used.

use super::{models::is_in_full, results_in, sources};
use crate::{
    analysis::{Convention, Definition, Group, Role, definitions, print},
    report::{Block, Cell, Context, Row, Table},
    statement::Country,
    t,
    text::{capitalise, fold},
};

pub fn bibliography(context: &Context) -> Vec<Block> {
    sources::references(context, |model| is_in_full(context, model))
}

pub fn method(context: &Context) -> Vec<Block> {
    let (analysis, lang) = (context.analysis, context.lang);
    let table = |caption, header: [String; 2], rows: Vec<Row>| {
        (!rows.is_empty()).then(|| {
            Block::Table(Table {
                source: t!(lang, "report-source-method"),
                ..context.table(caption, header.into(), rows)
            })
        })
    };
    let global = analysis.conventions();
    let chosen = |name: String, choice: &crate::analysis::Choice| Row::new(name, [Cell::words(choice.name.get(lang))]);
    let mut conventions: Vec<_> =
        Convention::ALL.iter().map(|&each| chosen(each.name().get(lang).into(), global.choice(each))).collect();
    for definition in definitions().iter().filter(|definition| definition.role == Role::Result) {
        let own = analysis.scope_of(definition).conventions();
        let name =
            |each: Convention| t!(lang, "report-only-for", convention = each.name(), indicator = definition.name);
        conventions.extend(own.differences(global).map(|each| chosen(name(each), own.choice(each)).strong()));
    }

    let formula = |definition: &'static Definition| {
        let formula = print::declared(&definition.formula, analysis.scope_of(definition).conventions(), lang);
        Row::new(capitalise(definition.short_name(lang)), [Cell::words(formula)])
    };
    let formulas = Group::INDICATORS.into_iter().flat_map(results_in).filter(|each| context.has(each)).map(formula);
    let quantities =
        results_in(Group::Quantities).filter(|each| context.has(each)).filter_map(|each| quantity(context, each));
    let constant = |constant: &'static Definition| {
        let number = analysis.number(constant.id, context.last()?)?;
        let value = if constant.unit == crate::analysis::Unit::YesNo {
            context.print(constant, number)
        } else {
            context.bound(constant, number)
        };
        Some(Row::new(
            format!("{}: {}", constant.owner().short_name(lang), constant.name.get(lang)),
            [Cell::words(value)],
        ))
    };
    let listed = |each: &&Definition| {
        let own = context.document().settings.constants.contains_key(each.id);
        each.role == Role::Constant && context.has(each.owner()) && (own || is_in_full(context, each.owner()))
    };
    let used = definitions().iter().filter(listed);
    let mut blocks: Vec<_> = [
        table(t!(lang, "report-conventions"), [t!(lang, "report-convention"), t!(lang, "report-choice")], conventions),
        table(
            t!(lang, "report-formulas"),
            [t!(lang, "report-indicator"), t!(lang, "report-formula")],
            formulas.collect(),
        ),
        table(
            t!(lang, "report-quantities"),
            [t!(lang, "report-item"), t!(lang, "report-formula")],
            quantities.collect(),
        ),
        table(
            t!(lang, "report-constants"),
            [t!(lang, "report-item"), t!(lang, "report-value")],
            used.filter_map(constant).collect(),
        ),
    ]
    .into_iter()
    .flatten()
    .collect();
    let basis = match context.document().country() {
        Country::Czech => t!(lang, "report-basis"),
        Country::Slovak => t!(lang, "report-basis-slovak"),
    };
    blocks.insert(0, context.paragraph("method.basis", String::new(), basis, []));
    blocks.push(Block::Note(t!(lang, "report-notation")));
    blocks
}

/// The lines that a quantity was really taken from, with the periods where they differ. `None` where it would only
/// repeat the name.
fn quantity(context: &Context, definition: &'static Definition) -> Option<Row> {
    let (analysis, lang) = (context.analysis, context.lang);
    let scope = analysis.scope_of(definition);
    let known = context.years().iter().copied().filter(|&period| analysis.value(definition, period).is_ok());
    let words = |period| {
        let trace = analysis.trace(scope, definition, period);
        (period, print::in_words(&trace, context.document(), period, scope.conventions(), lang))
    };
    let formulas: Vec<_> = known.map(words).collect();
    let runs: Vec<_> = formulas.chunk_by(|one, next| one.1 == next.1).collect();
    let dated = |run: &&[(usize, String)]| {
        let periods = run.iter().map(|(period, _)| *period).collect();
        format!("{}: {}", Context { periods, ..context.clone() }.span(), run[0].1)
    };
    let text = match runs[..] {
        [only] => only[0].1.clone(),
        _ => runs.iter().map(dated).collect::<Vec<_>>().join("\n"),
    };
    let name = definition.short_name(lang);
    (fold(&text) != fold(name)).then(|| Row::new(capitalise(name), [Cell::words(text)]))
}
