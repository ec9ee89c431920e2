//! The method: real cases, figures worked by hand, edges, findings and properties.
#![allow(clippy::unwrap_used, clippy::panic, reason = "helpers of tests")]

mod bridge;
mod cases;
mod cash_flow;
mod conventions;
mod du_pont;
mod edges;
mod findings;
mod firm;
mod indicators;
mod industry;
mod interim;
mod models;
mod profit;
mod properties;
mod reference;
mod slovak;
#[path = "../support/mod.rs"]
mod support;

use std::{rc::Rc, sync::OnceLock};

use rozbor::{
    analysis::{Analysis, Known, Value, check_settings, find_definition},
    import::document_from_text,
    statement::Document,
};
use rust_decimal::Decimal;

fn case(name: &str) -> Document {
    static READ: [OnceLock<Document>; 4] = [const { OnceLock::new() }; 4];
    let read = || document_from_text(&support::case_file(name, "statements.tsv")).unwrap();
    READ[support::CASES.iter().position(|each| *each == name).unwrap()].get_or_init(read).clone()
}

fn analyse(document: Document) -> Analysis {
    Analysis::new(Rc::new(document))
}

/// Under conventions written as `days=365 in05.ebit=operating_result`.
fn under(mut document: Document, conventions: &str) -> Analysis {
    document.settings.conventions.extend(pairs(conventions).map(|(key, choice)| (key.into(), choice.into())));
    check_settings(&document.settings).unwrap();
    analyse(document)
}

fn pairs(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.split_whitespace().map(|pair| pair.split_once('=').unwrap())
}

/// Finds `roe@2022`, or `roe` in the last period.
fn locate(analysis: &Analysis, name: &str) -> (&'static rozbor::analysis::Definition, usize) {
    let (id, period) = match name.split_once('@') {
        Some((id, period)) => (id, analysis.document().find_period(period).unwrap()),
        None => (name, analysis.periods().end - 1),
    };
    (find_definition(id).unwrap_or_else(|| panic!("no {id}")), period)
}

fn value(analysis: &Analysis, name: &str) -> Value {
    let (definition, period) = locate(analysis, name);
    analysis.value(definition, period)
}

/// Holds values to `id=number`, `id=~number` for an estimate, or `id=reason`. A number that ends in `…` is rounded;
/// any other is exact. A zone or a grade may follow: `in05=1.6334:safe`.
#[track_caller]
fn expect(analysis: &Analysis, expected: &str) {
    for (name, wanted) in pairs(expected) {
        let (definition, period) = locate(analysis, name);
        let mut found = match analysis.value(definition, period) {
            Err(reason) => reason.reason().to_owned(),
            Ok(Known { number, marks }) => {
                let places = wanted.split_once('…').and_then(|(digits, _)| Some(digits.split_once('.')?.1.len()));
                let shown = match places {
                    Some(places) => format!("{:.places$}…", rozbor::text::round(number, places as u32)),
                    None => number.round_dp(20).normalize().to_string(),
                };
                format!("{}{shown}", if marks.is_estimated() { "~" } else { "" })
            }
        };
        if wanted.contains(':') {
            let zone = analysis.zone(definition, period).map(|zone| zone.id());
            let grade = analysis.grade(definition, period).map(|grade| grade.id);
            found += &format!(":{}", zone.into_iter().chain(grade).collect::<Vec<_>>().join(":"));
        }
        assert_eq!(found, wanted, "{name}");
    }
}

/// Equal but for the last of a decimal's 28 digits.
fn agree(one: Decimal, other: Decimal) -> bool {
    (one - other).abs() <= Decimal::new(1, 18) * one.abs().max(Decimal::ONE)
}
