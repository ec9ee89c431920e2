//! The statements of a report, without the tables of its notes and summaries, which repeat their labels.

use std::collections::BTreeSet;

use rust_decimal::Decimal;

use super::{lexicon::Matcher, statements::lines_placed, sums};
use crate::{
    import::{
        Table, Target,
        table::{Code, Run},
    },
    msg,
    statement::{Column, Form, Statement, rounding_tolerance},
    text::Message,
};

/// A table without a total needs this many lines to be a statement.
const FEWEST_LINES: usize = 8;

/// A quick test that spares most tables of a long report the search for their lines.
pub fn may_hold_statement(run: &Run, matcher: &mut Matcher) -> bool {
    let filled = run.entries.iter().filter(|entry| entry.has_amounts());
    filled.filter(|entry| entry.code.is_full() || matcher.is_line(&entry.label)).nth(1).is_some()
}

/// Also gives warnings of what may have been missed, or left out wrongly.
pub fn principal(tables: Vec<Table>) -> (Vec<Table>, Vec<Message>) {
    let whole: Vec<Printed> = tables.chunk_by(continues).filter_map(Printed::of).collect();
    let (mut kept, mut warnings) = (Vec::new(), Vec::new());
    for own in &whole {
        let outdoes = |other: &&Printed| {
            other.statement == own.statement && other.weight > own.weight * if other.year == own.year { 1 } else { 3 }
        };
        let Some(better) = whole.iter().filter(outdoes).max_by_key(|other| other.weight) else {
            kept.extend_from_slice(own.tables);
            continue;
        };
        let differs = |(ours, theirs): (Decimal, Decimal)| ours.saturating_sub(theirs).abs() > rounding_tolerance(2);
        let is_other = better.year != own.year || own.total.zip(better.total).is_some_and(differs);
        let is_full = own.weight * 2 > better.weight || (own.weight >= 2 * FEWEST_LINES && own.total.is_some());
        let first = own.tables[0].rows.first().filter(|_| is_other && is_full && warnings.len() < 20);
        warnings.extend(first.map(|row| msg!("import-second-statement", row = row.place.to_string())));
    }
    warnings.extend(missing_year(&kept));
    let uneven =
        kept.iter().filter(|table| !whole.iter().any(|own| own.tables.len() > 1 && own.tables.contains(table)));
    let uneven = uneven.filter(|table| sums::total_never_holds(table)).filter_map(Table::form).take(4);
    warnings.extend(uneven.map(|form| msg!("import-total-differs", statement = form.statement.name())));
    (kept, warnings)
}

/// One statement in a report. It is several tables where its pages differ in their headings.
struct Printed<'a> {
    tables: &'a [Table],
    statement: Statement,
    year: Option<i32>,
    total: Option<Decimal>,
    /// Grows with its lines and their codes.
    weight: usize,
}

impl<'a> Printed<'a> {
    /// `None` for a table that is too little of a statement.
    fn of(tables: &'a [Table]) -> Option<Self> {
        let rows = || tables.iter().flat_map(|table| &table.rows);
        let has_total =
            |table: &Table| table.form().is_some_and(|form| lines(table).any(|line| form.lines[line].is_total()));
        let placed: usize = tables.iter().map(lines_placed).sum();
        let lost = rows().filter(|row| row.target == Target::Unplaced).count();
        let is_whole = placed >= FEWEST_LINES || (placed >= 2 && placed > lost && tables.iter().any(has_total));
        Some(Printed {
            tables,
            statement: tables.first().filter(|_| is_whole)?.form()?.statement,
            year: tables[0].headings.iter().filter_map(|heading| heading.when.year()).max(),
            total: tables.iter().find_map(total),
            weight: placed + rows().filter(|row| Code::split(&row.text).0.is_full()).count(),
        })
    }
}

fn lines(table: &Table) -> impl Iterator<Item = usize> {
    table.rows.iter().filter_map(|row| if let Target::Line(line) = row.target { Some(line) } else { None })
}

/// Whether the second table takes the same statement up where the first one stops.
pub fn continues(first: &Table, second: &Table) -> bool {
    let same = |(a, b): (&Form, &Form)| a.statement == b.statement && a.layout == b.layout;
    let is_coded = second.rows.iter().any(|row| !Code::split(&row.text).0.is_empty());
    first.form().zip(second.form()).is_some_and(same)
        && lines(first).max() < lines(second).min()
        && lines_placed(first) >= 3
        && (is_coded || lines_placed(second) >= 3)
}

/// The statements of one filing have the same years, unless a heading was missed.
fn missing_year(tables: &[Table]) -> Option<Message> {
    let years = |statement: Statement| -> BTreeSet<i32> {
        let own = tables.iter().filter(|table| table.form().is_some_and(|form| form.statement == statement));
        let net = own.flat_map(|table| &table.headings).filter(|heading| heading.column == Column::Net);
        net.filter_map(|heading| heading.when.year()).collect()
    };
    let found = [Statement::Assets, Statement::Liabilities, Statement::Income].map(|own| (own, years(own)));
    let all: BTreeSet<i32> = found.iter().flat_map(|(_, years)| years.iter().copied()).collect();
    found.iter().filter(|(_, years)| !years.is_empty() && all.len() == 2).find_map(|(statement, years)| {
        let year = all.difference(years).next()?;
        Some(msg!("import-year-missing", statement = statement.name(), year = year.to_string()))
    })
}

/// The total or the result of the latest period.
fn total(table: &Table) -> Option<Decimal> {
    let net = table.headings.iter().enumerate().filter(|(_, heading)| heading.column == Column::Net);
    let (column, _) = net.rev().max_by_key(|(_, heading)| heading.when.year())?;
    let root = Target::Line(table.form()?.root);
    *table.rows.iter().find(|row| row.target == root)?.amounts.get(column)?
}
