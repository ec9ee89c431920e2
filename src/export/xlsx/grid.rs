//! A sheet as rows of inputs and formulas. A period has the same column on every sheet.

use rust_decimal::Decimal;
use rust_xlsxwriter::utility::{column_number_to_name, quote_sheet_name};

use crate::{
    analysis::Marks,
    statement::Line,
    text::{Format, Lang},
};

pub const UNDEFINED: &str = "–";
/// Counted from 0, after the title, the subtitle and the header.
pub const FIRST_ROW: u32 = 3;

/// One row of one sheet.
#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub sheet: String,
    pub row: u32,
}

pub fn column(period: usize) -> u16 {
    period as u16 + 1
}

impl Place {
    /// The address of a period's cell, as a formula on sheet `from` writes it.
    pub fn cell(&self, period: usize, from: &str) -> String {
        let sheet = if self.sheet == from { String::new() } else { quote_sheet_name(&self.sheet) + "!" };
        format!("{sheet}{}{}", column_number_to_name(column(period)), self.row + 1)
    }

    /// The address of a bound of the row's range, on its own sheet.
    pub fn bound(&self, periods: usize, high: bool) -> String {
        format!("${}", self.cell(periods + 1 + usize::from(high), &self.sheet))
    }
}

/// A formula that gives `–` where it fails.
pub fn guarded(formula: &str) -> String {
    format!("IFERROR({formula},\"{UNDEFINED}\")")
}

pub fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

/// Joins terms that each carry their sign.
pub fn signed_sum(terms: impl IntoIterator<Item = (bool, String)>) -> String {
    let sum: String =
        terms.into_iter().flat_map(|(minus, term)| [if minus { "-" } else { "+" }.into(), term]).collect();
    if sum.is_empty() { "0".into() } else { sum.trim_start_matches('+').into() }
}

#[derive(Clone, Default)]
pub enum Cell {
    #[default]
    Blank,
    Input(Option<Decimal>),
    /// An input that is in doubt.
    Doubted(Decimal),
    /// With the engine's value, which is shown until the program calculates.
    Number {
        formula: String,
        value: Option<Decimal>,
        marks: Marks,
    },
    Words {
        formula: String,
        value: String,
        doubtful: bool,
    },
}

impl Cell {
    pub fn exact(formula: String, value: Option<Decimal>) -> Cell {
        Cell::Number { formula, value, marks: Marks::default() }
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Weight {
    #[default]
    Plain,
    Strong,
    Heading,
    Faint,
}

#[derive(Clone, Copy)]
pub enum Shown {
    Number(Format),
    YesNo,
}

impl Default for Shown {
    fn default() -> Self {
        Shown::Number(Format::number(0))
    }
}

#[derive(Clone, Default)]
pub struct Row {
    pub name: String,
    pub indent: usize,
    pub weight: Weight,
    pub shown: Shown,
    /// One for each period, or none.
    pub cells: Vec<Cell>,
    pub unit: String,
    /// Of a recommended range or of the grey zone.
    pub bounds: [Option<Decimal>; 2],
    pub in_words: String,
    pub remarks: String,
    pub id: String,
}

impl Row {
    pub fn new(name: impl Into<String>, format: Format, cells: Vec<Cell>) -> Row {
        Row { name: name.into(), shown: Shown::Number(format), cells, ..Row::default() }
    }

    pub fn heading(name: impl Into<String>) -> Row {
        Row { name: name.into(), weight: Weight::Heading, ..Row::default() }
    }

    pub fn of_line(line: &Line, format: Format, cells: Vec<Cell>, lang: Lang) -> Row {
        let strong = line.is_total() || line.depth() == 0 && !line.children.is_empty();
        let weight = if strong { Weight::Strong } else { Weight::Plain };
        Row { indent: line.depth(), weight, ..Row::new(line.name().text(lang), format, cells) }
    }
}

pub struct Grid {
    pub name: String,
    pub rows: Vec<Row>,
}

impl Grid {
    pub fn new(name: String) -> Grid {
        Grid { name, rows: Vec::new() }
    }

    pub fn place(&self, index: usize) -> Place {
        Place { sheet: self.name.clone(), row: FIRST_ROW + index as u32 }
    }

    pub fn next_place(&self) -> Place {
        self.place(self.rows.len())
    }

    pub fn push(&mut self, row: Row) -> Place {
        self.rows.push(row);
        self.place(self.rows.len() - 1)
    }
}
