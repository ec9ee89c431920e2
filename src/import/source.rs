//! What was read from one file: its tables, with each row's amounts and the line that it seems to be.

use std::fmt::{self, Display};

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

use super::{Offer, Pages};
use crate::{
    msg,
    statement::{Column, Company, Date, Document, Form, Input},
    text::Message,
};

/// A file that could not be read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Failure {
    pub file: String,
    pub cause: Message,
}

impl Failure {
    /// For a reader that died, as one does in WebAssembly when it panics or runs out of memory.
    pub fn crashed(file: &str) -> Failure {
        Failure { file: file.to_owned(), cause: msg!("import-crashed") }
    }

    pub fn message(&self) -> Message {
        in_file(&self.file, self.cause.clone())
    }
}

pub(super) fn in_file(file: &str, message: Message) -> Message {
    msg!("import-in-file", file = file, message = message)
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Source {
    pub name: String,
    pub company: Company,
    /// Whether it calls its statements interim.
    pub is_interim: bool,
    pub tables: Vec<Table>,
    /// Where `1.234` may be a thousand or a fraction: a cell that shows it, and the tables if it is a fraction.
    pub as_fractions: Option<(String, Vec<Table>)>,
    /// A saved analysis, in the place of tables.
    pub saved: Option<Document>,
    /// Whether the file stops in the middle of a row.
    pub cut_short: bool,
    pub pages: Pages,
    pub warnings: Vec<Message>,
    /// What is worth knowing, but no reason to stop.
    pub notes: Vec<Message>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Unit {
    pub scale: Option<u32>,
    pub currency: Option<String>,
}

/// The period of a column, as far as its heading tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum When {
    Year(i32),
    Ending {
        end: Date,
        months: Option<u8>,
    },
    /// "This period" and "last period" of a filing that shows no date.
    Current,
    Prior,
    /// A column without a heading, counted from 0.
    Unnamed(usize),
}

impl When {
    pub fn year(self) -> Option<i32> {
        match self {
            When::Year(year) => Some(year),
            When::Ending { end, .. } => Some(end.year),
            _ => None,
        }
    }

    pub(super) fn years_later(self, years: i32) -> When {
        match self {
            When::Year(year) => When::Year(year + years),
            When::Ending { end, months } => When::Ending { end: end.months_later(12 * years), months },
            undated => undated,
        }
    }

    /// The period after this one.
    pub(super) fn next(self) -> When {
        match self {
            When::Year(year) => When::Year(year + 1),
            When::Ending { end, .. } => When::Ending { end: end.months_later(12), months: None },
            _ => When::Current,
        }
    }

    /// The period before this one.
    pub(super) fn prior(self) -> When {
        match self {
            When::Year(year) => When::Year(year - 1),
            When::Ending { end, months } => {
                When::Ending { end: end.months_later(-i32::from(months.unwrap_or(12))), months: None }
            }
            _ => When::Prior,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Heading {
    pub when: When,
    pub column: Column,
}

/// One statement, or a table that is none.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Table {
    /// A position in [`Form::all`].
    pub(super) form: Option<usize>,
    pub unit: Unit,
    /// Whether the unit is only that of another table in the file.
    pub borrows_unit: bool,
    /// Whether its earlier period was only counted back from the later one.
    pub has_undated_prior: bool,
    pub headings: Vec<Heading>,
    pub rows: Vec<Row>,
}

impl Table {
    pub fn form(&self) -> Option<&'static Form> {
        Form::all().get(self.form?)
    }
}

/// Where a row stands in its file.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Place {
    /// The name of a sheet, the number of a page, or nothing.
    pub part: String,
    /// From 1.
    pub row: usize,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.part.is_empty() { write!(f, "{}", self.row) } else { write!(f, "{}!{}", self.part, self.row) }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub place: Place,
    /// The code and the label, as printed.
    pub text: String,
    /// One for each heading.
    pub amounts: Vec<Option<Decimal>>,
    /// One for each heading too, or none where the reader knows only the amounts.
    pub offers: Vec<Offer>,
    pub target: Target,
    /// Why the user should look at the row.
    pub doubt: Option<Message>,
}

impl Row {
    pub(super) fn is_zero(&self) -> bool {
        self.amounts.iter().flatten().all(Decimal::is_zero)
    }

    /// Whether its doubt is about its line, and not about a cell.
    pub(super) fn may_be_misplaced(&self) -> bool {
        self.doubt.as_ref().is_some_and(|doubt| !doubt.key.contains("-cell-"))
    }

    pub(super) fn is_unreadable(&self) -> bool {
        self.doubt.as_ref().is_some_and(|doubt| doubt.key == "import-cell-unreadable")
    }

    pub fn is_doubtful(&self) -> bool {
        self.target == Target::Unplaced || self.doubt.is_some()
    }
}

/// What a row becomes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Target {
    /// A position in the table's form. Rows of one line add up.
    Line(usize),
    Input(Input),
    /// A breakdown of the row above that the form does not have.
    Detail,
    /// A total that is no line of the form.
    Total,
    /// The same line with the same amounts again.
    Repeated,
    /// Left out by the user, or unknown with nothing but zeros.
    Skipped,
    Unplaced,
}

pub fn damaged(error: impl Display) -> Message {
    msg!("import-damaged", cause = super::cells::clip(error.to_string().trim()))
}
