//! Cuts a run of rows into statements and finds the form of each.

use std::ops::Range;

use rust_decimal::Decimal;

use super::{
    align::align,
    evidence::{Candidate, Clue, clues},
    lexicon::{Matcher, code_of},
    placing::Placing,
    row::row,
};
use crate::{
    import::{
        Heading, Row, Table, Target, Unit,
        table::{Agreement, Code, Run},
    },
    statement::{Country, Form, Statement},
};

/// No statement has more rows; the rest of a longer stretch is read as another table.
const LONGEST: usize = 400;
/// Forms whose labels fit worse than the best one's by more than this are not tried against the sums.
const CONTENDERS: f32 = 10.0;

pub fn tables(run: Run, matcher: &mut Matcher) -> Vec<Table> {
    let clues = clues(run.entries, matcher);
    let country = matcher.country;
    let (lines, _) = align(&clues, &country.forms().collect::<Vec<_>>());
    let mut tables = Vec::new();
    for (statement, rows) in stretches(&clues, &lines) {
        let (clues, headings, unit) = (&clues[rows], &run.headings, &run.unit);
        let placing = statement.and_then(|statement| best_placing(country, statement, clues, headings));
        let given = clues.iter().filter(|clue| clue.entry.has_amounts()).count();
        let is_statement = |placing: &Placing| placing.recognised() * 5 > given || placing.recognised() >= 5;
        match placing.filter(|placing| is_statement(placing) && !are_shares(placing, clues)) {
            Some(placing) => tables.extend(
                by_era(&placing, clues, headings, unit).unwrap_or_else(|| vec![table(&placing, headings, unit)]),
            ),
            None => tables.push(other_table(clues, headings, unit)),
        }
    }
    tables.retain(|table| !table.rows.is_empty());
    tables.iter_mut().for_each(|table| table.has_undated_prior = run.has_undated_prior);
    tables
}

fn table(placing: &Placing, headings: &[Heading], unit: &Unit) -> Table {
    let borrows_unit = placing.borrows_unit();
    Table {
        form: Some(placing.form.index),
        unit: unit.clone(),
        borrows_unit,
        has_undated_prior: false,
        headings: headings.to_vec(),
        rows: placing.rows(),
    }
}

/// The rows of each statement. One ends where another begins, or where a header opens the same lines again.
fn stretches(clues: &[Clue], lines: &[Option<Candidate>]) -> Vec<(Option<Statement>, Range<usize>)> {
    let mut stretches: Vec<(Option<Statement>, Range<usize>)> = Vec::new();
    let filled = |row: usize| lines[row].filter(|_| clues[row].entry.has_amounts());
    for row in 0..clues.len() {
        let mut statement = lines[row].map(|at| at.form.statement);
        let mut starts = false;
        if let Some((current, rows)) = stretches.last() {
            if clues[row].entry.opens_table {
                let end = (row + 1..clues.len()).find(|&next| clues[next].entry.opens_table).unwrap_or(clues.len());
                let first = (row..end).find_map(|row| lines[row]);
                statement = first.map(|at| at.form.statement);
                let own: Vec<_> =
                    (row..end).filter_map(filled).take_while(|at| Some(at.form.statement) == statement).collect();
                let is_taken = |at: &&Candidate| {
                    rows.clone().filter_map(filled).any(|other| {
                        other.form.lines[other.line].label == at.form.lines[at.line].label
                            && other.form.lines[other.line].id == at.form.lines[at.line].id
                    })
                };
                starts = statement != *current || own.iter().filter(is_taken).count() * 3 > own.len();
            }
            starts |= (statement.is_some() && statement != *current && current.is_some()) || rows.len() >= LONGEST;
        }
        match stretches.last_mut().filter(|_| !starts) {
            Some((current, rows)) => (*current, rows.end) = (current.or(statement), row + 1),
            None => stretches.push((statement, row..row + 1)),
        }
    }
    stretches
}

/// The form that fits best. The years only part forms that fit equally.
fn best_placing<'a>(
    country: Country,
    statement: Statement,
    clues: &'a [Clue],
    headings: &'a [Heading],
) -> Option<Placing<'a>> {
    let year = headings.iter().filter_map(|heading| heading.when.year()).max().unwrap_or(i32::MAX);
    let usual = Form::in_force(statement, year, false);
    let forms = country.forms().filter(|form| form.statement == statement);
    let mut placings: Vec<Placing> = forms.map(|form| Placing::new(form, clues, headings)).collect();
    let best = placings.iter().map(|placing| placing.score).fold(f32::MIN, f32::max);
    placings.retain(|placing| placing.score >= best - CONTENDERS);
    for placing in &mut placings {
        placing.mend();
        // A table without codes may skip any subtotal, so little speaks against the year's form if it adds up.
        let is_plain = clues.iter().all(|clue| !clue.entry.code.is_full()) && !placing.has_trouble();
        placing.score += if is_plain { 5.0 } else { 0.9 } * f32::from(placing.form.layout == usual.layout)
            + 0.45 * f32::from(placing.form == usual);
    }
    placings.into_iter().max_by(|a, b| a.score.total_cmp(&b.score))
}

/// A table across 2016 may list the lines of both forms, each filled in for its own years.
fn by_era(whole: &Placing, clues: &[Clue], headings: &[Heading], unit: &Unit) -> Option<Vec<Table>> {
    let is_old = |heading: &Heading| heading.when.year().is_some_and(|year| year < 2016);
    if !headings.iter().any(is_old)
        || headings.iter().all(is_old)
        || whole.form.country != Country::Czech
        || !whole.has_trouble()
    {
        return None;
    }
    let mut tables = Vec::new();
    let mut layouts = Vec::new();
    for old in [true, false] {
        let columns: Vec<usize> = (0..headings.len()).filter(|&column| is_old(&headings[column]) == old).collect();
        let headings: Vec<Heading> = columns.iter().map(|&column| headings[column]).collect();
        let mut clues = clues.to_vec();
        clues.retain_mut(|clue| {
            let was_zero = clue.entry.is_zero();
            clue.entry.amounts = columns.iter().map(|&column| clue.entry.amounts[column]).collect();
            clue.entry.offers = columns.iter().filter_map(|&column| clue.entry.offers.get(column).cloned()).collect();
            was_zero || !clue.entry.is_zero()
        });
        let placing = best_placing(whole.form.country, whole.form.statement, &clues, &headings)?;
        // A misprint in one era is no reason to give the other a form of its own.
        if placing.form.layout != whole.form.layout && !Placing::new(whole.form, &clues, &headings).has_trouble() {
            return None;
        }
        layouts.push(placing.form.layout);
        tables.push(table(&placing, &headings, unit));
    }
    (layouts.first() != layouts.last()).then_some(tables)
}

/// Whether the amounts are shares: fractions under a first row or a total that is 100 or 1 in every period.
fn are_shares(placing: &Placing, clues: &[Clue]) -> bool {
    let mut filled = clues.iter().filter(|clue| !clue.entry.is_zero());
    let has_fractions =
        filled.clone().flat_map(|clue| clue.entry.amounts.iter().flatten()).any(|a| !a.fract().is_zero());
    let is_whole = |clue: &Clue| {
        [Decimal::ONE, Decimal::ONE_HUNDRED].iter().any(|whole| clue.entry.amounts.iter().flatten().all(|a| a == whole))
    };
    let total = placing.holder(placing.form.root).map(|row| &clues[row]).filter(|_| !placing.form.statement.is_flow());
    has_fractions && total.or_else(|| filled.next()).is_some_and(|clue| is_whole(clue) && !clue.entry.is_zero())
}

/// Rows that are no statement. They are passed over as a whole unless one is a figure that the analysis takes.
fn other_table(clues: &[Clue], headings: &[Heading], unit: &Unit) -> Table {
    let given = || clues.iter().filter(|clue| clue.entry.has_amounts());
    let is_foreign = given().count() >= 3 && given().all(|clue| clue.input(None).is_none());
    let row = |clue: &Clue| match row(&clue.entry, clue.input(None).map_or(Target::Unplaced, Target::Input), None) {
        row if is_foreign => Row { target: Target::Skipped, doubt: None, ..row },
        row => row,
    };
    Table {
        form: None,
        unit: unit.clone(),
        borrows_unit: false,
        has_undated_prior: false,
        headings: headings.to_vec(),
        rows: given().map(row).collect(),
    }
}

/// The rows whose line is not in doubt, though their cells may be.
pub fn lines_placed(table: &Table) -> usize {
    table.rows.iter().filter(|row| !row.may_be_misplaced() && matches!(row.target, Target::Line(_))).count()
}

/// Whether the tables are beyond doubt in our forms, so that a mention of other rules is only a mention.
pub fn are_statutory(tables: &[Table]) -> bool {
    let (mut rows, mut placed, mut coded) = (0, 0, 0);
    for (table, form) in tables.iter().filter_map(|table| Some((table, table.form()?))) {
        rows += table.rows.iter().filter(|row| row.target != Target::Detail).count();
        placed += lines_placed(table);
        let has_our_code = |row: &&Row| match row.target {
            Target::Line(line) => {
                matches!(Code::split(&row.text).0.agreement(code_of(form, line)), Agreement::Exact | Agreement::Partial)
            }
            _ => false,
        };
        coded += table.rows.iter().filter(has_our_code).count();
    }
    coded >= 4 && placed * 100 >= rows * 90 && coded * 2 > rows
}
