//! One figure or phrase of a table, and what it leads to.

use rust_decimal::Decimal;

use crate::{
    analysis::Marks,
    statement::Statement,
    text::{Format, Lang},
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cell {
    /// The whole content, formatted: `1,03`, `–` for an undefined value, `≈ 19,6` for an estimate, `? 0,4` for a
    /// value in doubt. Words may hold line breaks.
    pub text: String,
    /// A figure, defined or not: aligned right and never wrapped.
    pub numeric: bool,
    /// The unrounded number behind the text.
    pub number: Option<(Decimal, Format)>,
    pub doubtful: bool,
    pub tone: Option<Tone>,
    /// A sign that follows the text so that colour does not carry the zone alone: `✓`, `●`, `✕`, or nothing.
    pub mark: &'static str,
    /// The zone, the stand-in or why the value is undefined, in words.
    pub hint: String,
    /// What a click on it explains.
    pub target: Option<Target>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Good,
    Neutral,
    Bad,
}

/// A number that has a working. Periods go by name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Target {
    Value { id: &'static str, period: String },
    Line { statement: Statement, line: &'static str, period: String },
}

impl Cell {
    pub fn words(text: impl Into<String>) -> Self {
        Cell { text: text.into(), ..Cell::default() }
    }

    /// Words that stand in a column of figures.
    pub fn aligned(text: impl Into<String>) -> Self {
        Cell { numeric: true, ..Cell::words(text) }
    }

    pub fn figure(value: Option<Decimal>, format: Format, lang: Lang) -> Self {
        let text = value.map_or_else(|| "–".to_owned(), |value| format.apply(value, lang));
        Cell { text, numeric: true, number: value.map(|value| (value, format)), ..Cell::default() }
    }

    /// With the sign of an estimate or a doubt.
    pub fn marked(mut self, marks: Marks) -> Self {
        self.text.insert_str(0, marks.sign());
        Cell { doubtful: marks.is_doubtful(), ..self }
    }

    pub fn doubted(self, is_doubtful: bool) -> Self {
        if is_doubtful && self.text != "–" { self.marked(Marks::DOUBTFUL) } else { self }
    }
}
