//! What every kind of spreadsheet is read into.

use super::look::{At, Look};
use crate::{
    import::{cells::clip, limits},
    text::Message,
};

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Blank,
    Number(f64),
    /// Also a date, and an error such as `#REF!`.
    Text(String),
}

pub struct Cell {
    pub at: At,
    pub value: Value,
    pub formula: Option<Box<str>>,
}

impl Cell {
    /// Whether it has a formula, and as its result nothing or the 0 that libraries save in the place of one.
    pub fn may_be_uncalculated(&self) -> bool {
        self.formula.is_some() && (self.value == Value::Blank || self.value == Value::Number(0.0))
    }
}

#[derive(Default)]
pub struct Tab {
    pub name: String,
    pub is_hidden: bool,
    /// It is hidden, and no formula needed its cells.
    pub is_unread: bool,
    pub cells: Vec<Cell>,
    pub look: Look,
}

/// How formulas name cells.
#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    /// `List1!B2`
    Letters,
    /// `List1!R[-1]C2`
    Numbers,
    /// `[$List1.B2]`
    Brackets,
}

pub struct Book {
    pub tabs: Vec<Tab>,
    pub notation: Notation,
    pub warning: Option<Message>,
    cells: usize,
}

impl Book {
    pub fn new(notation: Notation) -> Book {
        Book { tabs: Vec::new(), notation, warning: None, cells: 0 }
    }

    pub fn open(&mut self, name: &str, is_hidden: bool) -> Result<(), Message> {
        self.tabs.push(Tab { name: clip(name).to_owned(), is_hidden, ..Tab::default() });
        self.count(10)
    }

    /// Into the last sheet.
    pub fn put(&mut self, at: At, value: Value, formula: Option<&str>) -> Result<(), Message> {
        let value = match value {
            Value::Text(text) if text.trim().is_empty() => Value::Blank,
            Value::Text(text) if text.len() > 300 => Value::Text(clip(text.trim()).to_owned()),
            value => value,
        };
        let Some(tab) = self.tabs.last_mut().filter(|_| value != Value::Blank || formula.is_some()) else {
            return Ok(());
        };
        let mut cell = Cell { at, value, formula: formula.map(|_| "".into()) };
        // Only a formula that may have to be calculated is worth its memory.
        let kept = formula.filter(|formula| cell.may_be_uncalculated() || formula.contains("SUBTOTAL"));
        cell.formula = kept.map(Box::from).or(cell.formula);
        tab.cells.push(cell);
        self.count(1 + kept.map_or(0, str::len) / 100)
    }

    /// Changes the look of the last sheet.
    pub fn look(&mut self, change: impl FnOnce(&mut Look)) -> Result<(), Message> {
        let Some(Tab { look, .. }) = self.tabs.last_mut() else { return Ok(()) };
        change(look);
        look.check_size()
    }

    fn count(&mut self, cells: usize) -> Result<(), Message> {
        self.cells += cells;
        limits::check_cells(self.cells)
    }
}
