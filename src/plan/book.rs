//! What a run of the model wrote down: a row for each figure, and a column for the base and for each planned year.

use rust_decimal::Decimal;

use super::{
    Driver,
    term::{Formulas, Term},
};
use crate::statement::Statement;

/// Figures are kept to this many places, so that their sums are exact.
const PLACES: u32 = 10;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Key {
    Assumed(Driver),
    /// A step of the plan, by its id.
    Step(&'static str),
    Line(Statement, usize),
    /// A step of the valuation.
    Value(&'static str),
}

#[derive(Clone, Debug)]
pub struct Entry {
    /// `None` for a ratio without meaning.
    pub value: Option<Decimal>,
    /// It refers to other entries as `{row:column}`. An entry without one is an input.
    pub formula: Option<String>,
}

#[derive(Default)]
pub struct Book {
    pub rows: Vec<(Key, Vec<Option<Entry>>)>,
}

impl Book {
    pub fn get(&self, key: Key, column: usize) -> Option<Decimal> {
        self.rows.iter().find(|row| row.0 == key)?.1.get(column)?.as_ref()?.value
    }
}

/// Writes into one column at a time. A search, which needs only the outcome, has no book.
#[derive(Default)]
pub struct Pen<'a> {
    pub book: Option<Book>,
    pub formulas: Option<&'a Formulas>,
    pub column: usize,
}

impl<'a> Pen<'a> {
    /// Returns the term as its cell.
    pub fn put(&mut self, key: Key, term: Term<'a>) -> Term<'a> {
        self.write(key, term, true)
    }

    pub fn step(&mut self, id: &'static str, term: Term<'a>) -> Term<'a> {
        self.put(Key::Step(id), term)
    }

    /// A figure that exists only where the condition is above zero.
    pub fn provided(&mut self, key: Key, term: Term<'a>, condition: Term<'a>) -> Option<Decimal> {
        let holds = condition.value > Decimal::ZERO;
        Some(self.write(key, term.needing(condition), holds).value).filter(|_| holds)
    }

    fn write(&mut self, key: Key, term: Term<'a>, is_defined: bool) -> Term<'a> {
        let value = term.value.round_dp(PLACES);
        let Some(Book { rows }) = &mut self.book else { return value.into() };
        let row = rows.iter().position(|row| row.0 == key).unwrap_or_else(|| {
            rows.push((key, Vec::new()));
            rows.len() - 1
        });
        let cells = &mut rows[row].1;
        cells.resize(cells.len().max(self.column + 1), None);
        cells[self.column] = Some(Entry { value: is_defined.then_some(value), formula: term.formula() });
        self.formulas.map_or(value.into(), |formulas| Term::cell(value, format!("{{{row}:{}}}", self.column), formulas))
    }
}
