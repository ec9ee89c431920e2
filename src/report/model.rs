//! What a report is made of. All text is already in the report's language and is plain text, never markup.

use rust_decimal::Decimal;

use super::Chart;
use crate::{
    analysis::Marks,
    statement::Statement,
    text::{Format, Lang},
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    pub lang: Lang,
    pub title: String,
    pub company: String,
    /// Lines under the title: IČO, periods, unit, author.
    pub details: Vec<String>,
    /// The version of two pages has no title page and no contents.
    pub short: bool,
    pub sections: Vec<Section>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Section {
    pub id: &'static str,
    pub title: String,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    /// A heading inside a section.
    Heading(String),
    Paragraph(Paragraph),
    /// Small print.
    Note(String),
    Table(Table),
    Chart(Chart),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Paragraph {
    /// Under this id the user's own text replaces it.
    pub id: String,
    /// Bold words that open it, or nothing.
    pub lead: String,
    /// A line break starts a new paragraph. Empty where the user has yet to write it; exports leave that out.
    pub text: String,
    /// A digest of the figures beneath it.
    pub basis: String,
    pub edited: bool,
    /// The figures have changed since the user wrote it.
    pub stale: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Table {
    /// Tables and charts are each counted from 1 through a report; 0 on the screen.
    pub number: usize,
    pub caption: String,
    pub header: Vec<String>,
    /// Each has as many cells as the header. The first cell names the row.
    pub rows: Vec<Row>,
    pub notes: Vec<String>,
    pub source: String,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Row {
    pub cells: Vec<Cell>,
    pub strong: bool,
    pub indent: usize,
}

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
    /// A sign that follows the text so that colour does not carry the zone alone: `▲`, `▼`, `●`, or nothing.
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

impl Row {
    pub fn new(name: impl Into<String>, cells: impl IntoIterator<Item = Cell>) -> Self {
        Row { cells: std::iter::once(Cell::words(name)).chain(cells).collect(), ..Row::default() }
    }

    pub fn strong(self) -> Self {
        Row { strong: true, ..self }
    }
}
