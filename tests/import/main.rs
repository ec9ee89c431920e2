//! Reading files into a document.
#![allow(clippy::unwrap_used, clippy::panic, reason = "a test fails by panicking")]

mod bad_input;
mod cases;
mod choosing;
mod command;
mod damage;
mod faults;
mod filings;
mod interim;
mod layout;
#[cfg(unix)]
mod limits;
mod markup;
mod merging;
mod messy;
mod office;
mod pdf;
#[allow(dead_code, reason = "the tests of exports use the rest")]
#[path = "../export/programs.rs"]
mod programs;
mod property;
mod recogniser;
mod save;
mod seeds;
mod slovak;
#[path = "../support/mod.rs"]
mod support;
mod viewer;
mod wordings;
mod workbooks;

use std::{collections::BTreeMap, path::PathBuf};

use rozbor::{
    import::{self, Answers, Assembly, Source},
    statement::{Column, Document},
    text::Lang,
};
use rust_decimal::Decimal;

fn try_source(name: &str, bytes: impl AsRef<[u8]>) -> Result<Source, String> {
    seeds::keep(bytes.as_ref());
    import::read(name, bytes.as_ref(), &mut |_, _| {}).map_err(|failure| failure.message().text(Lang::En))
}

fn source(name: &str, bytes: impl AsRef<[u8]>) -> Source {
    try_source(name, bytes).unwrap()
}

fn assemble(sources: &[Source]) -> Assembly {
    import::assemble(None, sources, &Answers::default())
}

/// The document, if the page would go straight to its overview; or else what the review would show.
fn try_clear(sources: &[Source]) -> Result<Document, String> {
    let assembly = assemble(sources);
    if !assembly.needs_review() {
        return Ok(assembly.document.unwrap());
    }
    let questions = assembly.questions.iter().map(|question| question.message(sources));
    let shown = questions.chain(assembly.remarks(sources, &Answers::default())).chain(assembly.document.clone().err());
    let shown: Vec<String> = shown.take(6).map(|message| message.text(Lang::En)).collect();
    Err(format!("review (restated: {}): {}", assembly.restated, shown.join("\n  ")))
}

fn clear(name: &str, bytes: impl AsRef<[u8]>) -> Document {
    try_clear(&[source(name, bytes)]).unwrap_or_else(|shown| panic!("{name}: {shown}"))
}

fn case(name: &str) -> Document {
    clear(name, support::case_file(name, "statements.tsv"))
}

/// Every stated amount but zeros, in whole units, by `2024 assets B.`.
fn amounts(document: &Document, column: Column) -> BTreeMap<String, Decimal> {
    let mut amounts = BTreeMap::new();
    for period in &document.periods {
        let mut put = |name: String, amount: Decimal| amounts.insert(format!("{} {name}", period.name()), amount);
        for sheet in period.sheets.values() {
            for (line, amount) in sheet.stated(column).filter(|(_, amount)| !amount.is_zero()) {
                let name = format!("{} {}", sheet.form().statement.id(), sheet.form().lines[line].id);
                put(name, (amount * Decimal::from(document.scale)).normalize());
            }
        }
        for (input, &amount) in period.inputs.iter().filter(|_| column == Column::Net) {
            put(input.id().into(), if input.is_scaled() { amount * Decimal::from(document.scale) } else { amount });
        }
    }
    amounts
}

/// Names the first net amounts that differ.
fn compare(read: &Document, expected: &Document) -> Result<(), String> {
    let [read, expected] = [read, expected].map(|document| amounts(document, Column::Net));
    let differing = expected.keys().chain(read.keys()).filter(|key| read.get(*key) != expected.get(*key));
    let shown: Vec<String> =
        differing.take(4).map(|key| format!("{key}: {:?}, not {:?}", read.get(key), expected.get(key))).collect();
    if shown.is_empty() { Ok(()) } else { Err(shown.join("\n  ")) }
}

/// Whether a file is read without doubt and gives these amounts. One that does not is kept for a look by eye.
fn gives(name: &str, bytes: &[u8], expected: &Document) -> Result<(), String> {
    let read = try_source(name, bytes).and_then(|source| try_clear(&[source]));
    read.and_then(|read| compare(&read, expected)).map_err(|fault| format!("{}: {fault}", keep(name, bytes).display()))
}

/// Fails with all the faults at once.
#[track_caller]
fn all_right(outcomes: impl IntoIterator<Item = Result<(), String>>) {
    let outcomes: Vec<_> = outcomes.into_iter().collect();
    let faults: Vec<&str> = outcomes.iter().filter_map(|outcome| outcome.as_ref().err().map(String::as_str)).collect();
    assert!(
        !outcomes.is_empty() && faults.is_empty(),
        "{} of {}:\n{}",
        faults.len(),
        outcomes.len(),
        faults.join("\n")
    );
}

fn keep(name: &str, content: impl AsRef<[u8]>) -> PathBuf {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("import").join(name);
    std::fs::create_dir_all(path.parent().unwrap()).unwrap();
    std::fs::write(&path, content).unwrap();
    path
}
