//! The words beside a row of results, shared by Excel and CSV.

use crate::{
    analysis::{Analysis, Convention, Definition, Role, Scope, Unit, definitions, print},
    msg,
    statement::Document,
    t,
    text::{Lang, Message},
};

/// A model's part opens with its symbol.
pub fn name(definition: &Definition, lang: Lang) -> String {
    match definition.role {
        Role::Part => format!("{} {}", print::term_name(definition, lang), definition.name.get(lang)),
        _ => definition.name.get(lang).into(),
    }
}

/// Nothing for a pure number.
pub fn unit(unit: Unit, document: &Document, lang: Lang) -> String {
    match unit {
        Unit::Amount | Unit::AmountPerHead => document.unit().text(lang),
        Unit::PerShare => document.unit_at(1).text(lang),
        Unit::Days => t!(lang, "export-unit-days"),
        Unit::Years => t!(lang, "export-unit-years"),
        Unit::Points => t!(lang, "export-unit-points"),
        _ => String::new(),
    }
}

/// Why values are undefined, estimated or in doubt, each reason once with its periods.
pub fn remarks(analysis: &Analysis, scope: &Scope, definition: &'static Definition, lang: Lang) -> String {
    let mut reasons: Vec<(String, Vec<String>)> = Vec::new();
    for (period, name) in analysis.document().period_labels().into_iter().enumerate() {
        let own = match analysis.value_in(scope, definition, period) {
            Ok(known) => known.marks.describe(lang),
            Err(reason) => vec![reason.describe(scope.conventions(), lang)],
        };
        for reason in own {
            match reasons.iter_mut().find(|(known, _)| *known == reason) {
                Some((_, periods)) => periods.push(name.clone()),
                None => reasons.push((reason, vec![name.clone()])),
            }
        }
    }
    let remark = |(reason, periods): (String, Vec<String>)| match periods.len() == analysis.periods().len() {
        true => reason,
        false => format!("{}: {reason}", periods.join(", ")),
    };
    let unverified = (definition.unverified && definition.role == Role::Result).then(|| t!(lang, "export-unverified"));
    reasons.into_iter().map(remark).chain(unverified).collect::<Vec<_>>().join(" ")
}

/// The id, the name and the choice of each convention in force: those of the whole analysis, then the exceptions.
pub fn conventions(analysis: &Analysis, lang: Lang) -> Vec<[String; 3]> {
    let global = analysis.conventions();
    let shared =
        |each: &Convention| [each.id(), each.name().get(lang), global.choice(*each).name.get(lang)].map(String::from);
    let mut all: Vec<_> = Convention::ALL.iter().map(shared).collect();
    for definition in definitions().iter().filter(|definition| definition.role == Role::Result) {
        let own = analysis.scope_of(definition).conventions();
        all.extend(own.differences(global).map(|each| {
            let name = format!("{} – {}", definition.name.get(lang), each.name().get(lang));
            [format!("{}.{}", definition.id, each.id()), name, own.choice(each).name.get(lang).into()]
        }));
    }
    all
}

pub fn failed(cause: impl ToString) -> Message {
    msg!("export-failed", cause = cause.to_string())
}
