//! What a report is made of. All text is already in the report's language and is plain text, never markup.

use super::{Cell, Chart};
use crate::text::Lang;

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
    Reference(Reference),
    /// A list of tables, charts or abbreviations.
    List(Vec<Listed>),
}

/// An entry of the bibliography. Its title is set in italics and ends with a full stop.
#[derive(Clone, Debug, PartialEq)]
pub struct Reference {
    pub before: String,
    pub title: String,
    pub after: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Listed {
    pub item: Item,
    pub text: String,
}

/// What an entry of a list stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Item {
    Table(usize),
    Chart(usize),
    Abbreviation(&'static str),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Paragraph {
    /// Under this id the user's own text replaces it.
    pub id: String,
    /// Bold words that open it, or nothing.
    pub lead: String,
    /// A line break starts a new paragraph. Empty where the user has yet to write it; exports leave that out.
    pub text: String,
    /// The sentence that cites the tables and charts below. It follows the text, also the user's own. A paragraph
    /// that holds nothing else has no id.
    pub citation: String,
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

impl Row {
    pub fn new(name: impl Into<String>, cells: impl IntoIterator<Item = Cell>) -> Self {
        Row { cells: std::iter::once(Cell::words(name)).chain(cells).collect(), ..Row::default() }
    }

    pub fn strong(self) -> Self {
        Row { strong: true, ..self }
    }
}
