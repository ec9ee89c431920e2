//! Calculates the formulas that were saved without their results, as a spreadsheet does on opening the file.
//!
//! It knows what statements are made of: arithmetic, comparisons, `SUM`, `SUBTOTAL(9, …)`, `ROUND`, `ABS`, `MIN`, `MAX`
//! and `IF`. Anything else is unknown, and so is whatever rests on it.

use std::collections::BTreeMap;

use super::{
    book::{Book, Cell, Value},
    look::At,
    reference::{Reference, reference},
};
use crate::import::{cells::clip, limits};

/// Stands for a formula whose result is unknown, so that the cell is reported.
const UNCALCULATED: &str = "#=";
/// Cells that are looked at, for a whole workbook.
const STEPS: usize = 20_000_000;
/// Excel takes no longer formula either.
const LONGEST: usize = 8192;

/// The positions of a sheet and of a cell in it.
type Key = (usize, usize);

/// The sheets' cells must be in order.
pub fn calculate(book: &mut Book) {
    let mut calculator = Calculator { book, results: BTreeMap::new(), steps: STEPS, depth: 0 };
    for (sheet, tab) in book.tabs.iter().enumerate().filter(|(_, tab)| !tab.is_hidden) {
        let open = tab.cells.iter().enumerate().filter(|(_, cell)| cell.may_be_uncalculated());
        open.for_each(|(cell, _)| _ = calculator.value((sheet, cell)));
    }
    let results = calculator.results;
    // A 0 that cannot be checked is believed only of a program that calculated the others.
    let has_result = |cell: &Cell| cell.formula.is_some() && !cell.may_be_uncalculated();
    let is_refuted = |result: &Option<Value>| matches!(result, Some(Value::Number(number)) if number.abs() > 1e-6);
    let was_calculated =
        book.tabs.iter().flat_map(|tab| &tab.cells).any(has_result) && !results.values().any(is_refuted);
    for ((sheet, cell), result) in results {
        let cell = &mut book.tabs[sheet].cells[cell];
        let formula = cell.formula.as_deref().unwrap_or_default();
        match result {
            Some(value) => cell.value = value,
            None if was_calculated && (cell.value != Value::Blank || formula.contains("\"\"")) => {}
            None => cell.value = Value::Text(format!("{UNCALCULATED}{}", clip(body(formula)))),
        }
    }
}

/// Half away from zero, as spreadsheets do, also where a binary fraction falls just short of the half.
pub fn round(number: f64, places: i32) -> f64 {
    let unit = 10_f64.powi(places.clamp(-15, 15));
    (number * unit * (1.0 + 2.0 * f64::EPSILON)).round() / unit + 0.0
}

fn body(formula: &str) -> &str {
    formula.trim_start_matches("of:").trim_start_matches('=')
}

struct Calculator<'a> {
    book: &'a Book,
    results: BTreeMap<Key, Option<Value>>,
    steps: usize,
    depth: usize,
}

/// A formula while it is being read.
struct Cursor<'a> {
    rest: &'a str,
    sheet: usize,
    home: At,
}

impl Cursor<'_> {
    fn take(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn take_any<'t>(&mut self, tokens: &[&'t str]) -> Option<&'t str> {
        tokens.iter().find(|token| self.take(token)).copied()
    }
}

enum Term {
    Value(Value),
    Cells(Vec<Key>),
}

impl Calculator<'_> {
    fn cell(&self, (sheet, cell): Key) -> &Cell {
        &self.book.tabs[sheet].cells[cell]
    }

    fn value(&mut self, key: Key) -> Option<Value> {
        let cell = &self.book.tabs[key.0].cells[key.1];
        let Some(formula) = cell.formula.as_deref().filter(|_| cell.may_be_uncalculated()) else {
            return Some(cell.value.clone())
                .filter(|value| !matches!(value, Value::Text(text) if text.starts_with('#')));
        };
        if let Some(known) = self.results.get(&key) {
            return known.clone();
        }
        // Until it is done, so that a circle is unknown.
        self.results.insert(key, None);
        let mut cursor = Cursor { rest: body(formula), sheet: key.0, home: cell.at };
        let term = (formula.len() <= LONGEST).then(|| self.comparison(&mut cursor))??;
        let result = match self.single(term).filter(|_| cursor.rest.trim().is_empty())? {
            Value::Blank => Some(Value::Number(0.0)),
            Value::Number(number) => number.is_finite().then_some(Value::Number(number + 0.0)),
            text => Some(text),
        };
        self.results.insert(key, result.clone());
        result
    }

    fn nested<T>(&mut self, inner: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        self.steps = self.steps.checked_sub(1)?;
        limits::check_nesting(self.depth).ok()?;
        self.depth += 1;
        let result = inner(self);
        self.depth -= 1;
        result
    }

    fn single(&mut self, term: Term) -> Option<Value> {
        match term {
            Term::Value(value) => Some(value),
            Term::Cells(cells) if cells.len() > 1 => None,
            Term::Cells(cells) => {
                cells.first().map_or(Some(Value::Blank), |key| self.nested(|inner| inner.value(*key)))
            }
        }
    }

    fn number(&mut self, term: Term) -> Option<f64> {
        match self.single(term)? {
            Value::Blank => Some(0.0),
            Value::Number(number) => Some(number),
            Value::Text(_) => None,
        }
    }

    fn comparison(&mut self, cursor: &mut Cursor) -> Option<Term> {
        self.operations(cursor, &[&["<=", ">=", "<>", "<", ">", "="], &["+", "-"], &["*", "/"]])
    }

    /// Takes the operators by their precedence, the loosest first.
    fn operations(&mut self, cursor: &mut Cursor, operators: &[&[&str]]) -> Option<Term> {
        let Some((own, tighter)) = operators.split_first() else { return self.nested(|inner| inner.operand(cursor)) };
        let mut term = self.operations(cursor, tighter)?;
        while let Some(operator) = cursor.take_any(own) {
            let next = self.operations(cursor, tighter)?;
            let (left, right) = (self.number(term)?, self.number(next)?);
            let holds = |order: std::cmp::Ordering| operator.contains(["<", "=", ">"][(order as isize + 1) as usize]);
            term = Term::Value(Value::Number(match operator {
                "+" => left + right,
                "-" => left - right,
                "*" => left * right,
                "/" => (right != 0.0).then(|| left / right)?,
                _ => holds(round(left - right, 9).partial_cmp(&0.0)?).into(),
            }));
        }
        Some(term)
    }

    fn operand(&mut self, cursor: &mut Cursor) -> Option<Term> {
        let number = |number| Some(Term::Value(Value::Number(number)));
        if let Some(sign) = cursor.take_any(&["+", "-"]) {
            let term = self.nested(|inner| inner.operand(cursor))?;
            return if sign == "+" { Some(term) } else { number(-self.number(term)?) };
        }
        if cursor.take("(") {
            return self.comparison(cursor).filter(|_| cursor.take(")"));
        }
        if cursor.take("\"") {
            let text;
            (text, cursor.rest) = cursor.rest.split_once('"')?;
            return Some(Term::Value(Value::Text(text.to_owned())));
        }
        let text = cursor.rest.trim_start();
        if let Some((reference, rest)) = reference(text, self.book.notation, cursor.home) {
            cursor.rest = rest;
            return self.cells(&reference, cursor.sheet).map(Term::Cells);
        }
        let word;
        (word, cursor.rest) =
            text.split_at(text.find(|next: char| !next.is_alphanumeric() && next != '.').unwrap_or(text.len()));
        if !cursor.take("(") {
            let literal: f64 = word.parse().ok().filter(|_| !word.starts_with(char::is_alphabetic))?;
            return number(if cursor.take("%") { literal / 100.0 } else { literal });
        }
        let mut arguments = vec![self.comparison(cursor)?];
        while cursor.take_any(&[",", ";"]).is_some() {
            arguments.push(self.comparison(cursor)?);
        }
        cursor.take(")").then(|| self.call(&word.to_uppercase(), arguments))?
    }

    fn cells(&mut self, Reference { sheet, first, last }: &Reference, own: usize) -> Option<Vec<Key>> {
        let tabs = &self.book.tabs;
        self.steps = self.steps.checked_sub(tabs.len())?;
        let sheet =
            sheet.as_ref().map_or(Some(own), |name| tabs.iter().position(|tab| tab.name.eq_ignore_ascii_case(name)))?;
        let cells = &tabs.get(sheet).filter(|tab| !tab.is_unread)?.cells;
        let stretch = cells.partition_point(|cell| cell.at < *first)..cells.partition_point(|cell| cell.at <= *last);
        self.steps = self.steps.checked_sub(stretch.len())?;
        Some(stretch.filter(|cell| (first.1..=last.1).contains(&cells[*cell].at.1)).map(|cell| (sheet, cell)).collect())
    }

    fn call(&mut self, function: &str, arguments: Vec<Term>) -> Option<Term> {
        let mut arguments = arguments.into_iter();
        let mut next = || self.number(arguments.next()?);
        let result = match function {
            "IF" => {
                let skipped = usize::from(next()? == 0.0);
                return arguments.nth(skipped);
            }
            "ABS" => next()?.abs(),
            "ROUND" => round(next()?, next()? as i32),
            "SUBTOTAL" if next()? == 9.0 => self.numbers(arguments, true)?.into_iter().sum(),
            "SUM" => self.numbers(arguments, false)?.into_iter().sum(),
            "MIN" => self.numbers(arguments, false)?.into_iter().reduce(f64::min).unwrap_or(0.0),
            "MAX" => self.numbers(arguments, false)?.into_iter().reduce(f64::max).unwrap_or(0.0),
            _ => return None,
        };
        Some(Term::Value(Value::Number(result)))
    }

    /// Text in a range does not count.
    fn numbers(&mut self, terms: impl Iterator<Item = Term>, without_subtotals: bool) -> Option<Vec<f64>> {
        let mut numbers = Vec::new();
        for term in terms {
            let Term::Cells(mut cells) = term else {
                numbers.push(self.number(term)?);
                continue;
            };
            let is_subtotal =
                |key: &Key| self.cell(*key).formula.as_ref().is_some_and(|text| text.contains("SUBTOTAL"));
            cells.retain(|key| !(without_subtotals && is_subtotal(key)));
            for key in cells {
                if let Value::Number(number) = self.nested(|inner| inner.value(key))? {
                    numbers.push(number);
                }
            }
        }
        Some(numbers)
    }
}
