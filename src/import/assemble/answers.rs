//! What the files leave open, and what the user says to it.

use std::collections::{BTreeMap, BTreeSet};

use rust_decimal::Decimal;

use crate::{
    import::{Row, Source, Table, Target, When, source::in_file},
    msg,
    statement::{Date, Place, Statement},
    text::Message,
};

/// Positions among the sources, a source's tables and a table's rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct RowId {
    pub source: usize,
    pub table: usize,
    pub row: usize,
}

/// A row, and a position among its table's headings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CellId {
    pub row: RowId,
    pub column: usize,
}

/// Sources go by their position.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answers {
    /// For tables that state none.
    pub scales: BTreeMap<usize, u32>,
    /// The year of the current period, or one for each column without a heading.
    pub years: BTreeMap<usize, Vec<i32>>,
    /// Whether `1.234` is a fraction.
    pub fractions: BTreeMap<usize, bool>,
    /// The currency of tables that state none. Tables in another are left out.
    pub currency: Option<String>,
    pub merge_companies: bool,
    /// Statements that end in another month than December are of a part of the calendar year.
    pub interim: bool,
    /// Read what there is of files and statements that seem cut short, or of which little ties.
    pub accept_incomplete: bool,
    pub left_out: BTreeSet<usize>,
    pub rows: BTreeMap<RowId, Target>,
    /// Whether the earlier filing wins where a later one restates it.
    pub prefer_earlier: bool,
    /// The statements for which the other filing wins, by the end of their period.
    pub other_filing: BTreeSet<(Date, Statement)>,
    /// Cells in doubt, by the end of their period: the amount that the user gave, and whether they confirmed the cell.
    pub amounts: BTreeMap<(Date, Place), (Option<Decimal>, bool)>,
}

/// A plan may look this many years ahead. A filing can be of the next year at the latest.
const PLANNED_YEARS: i32 = 10;

impl Answers {
    /// A source's tables, in the reading of its numbers that was chosen.
    pub fn tables<'a>(&self, position: usize, source: &'a Source) -> &'a [Table] {
        let as_fractions = source.as_fractions.as_ref().filter(|_| self.fractions.get(&position) == Some(&true));
        as_fractions.map_or(&source.tables, |(_, tables)| tables)
    }

    pub fn row<'a>(&self, sources: &'a [Source], id: RowId) -> Option<(&'a Table, &'a Row)> {
        let table = self.tables(id.source, sources.get(id.source)?).get(id.table)?;
        Some((table, table.rows.get(id.row)?))
    }

    fn year(&self, source: usize, slot: usize) -> Option<i32> {
        self.years
            .get(&source)?
            .get(slot)
            .copied()
            .filter(|year| (1901..=Date::this_year() + PLANNED_YEARS).contains(year))
    }

    /// The period of one of a table's columns, with the years that were given.
    pub fn when(&self, source: usize, table: &Table, when: When) -> When {
        let given = |slot: usize| self.year(source, slot);
        match (when, when.year().zip(unlikely_year(table)).zip(given(0))) {
            (When::Current, _) => given(0).map_or(when, When::Year),
            (When::Prior, _) => given(0).map_or(when, |year| When::Year(year - 1)),
            (When::Unnamed(slot), _) => given(slot).map_or(when, When::Year),
            // The prior period was counted back from the misread one.
            (_, Some(((own, unlikely), given))) if own >= unlikely - 1 => when.years_later(given - unlikely),
            (known, _) => known,
        }
    }

    /// The year that a table cannot be of, unless the user has said which it is.
    pub(super) fn open_year(&self, source: usize, table: &Table) -> Option<i32> {
        unlikely_year(table).filter(|_| self.year(source, 0).is_none())
    }
}

fn unlikely_year(table: &Table) -> Option<i32> {
    let years = || table.headings.iter().filter_map(|heading| heading.when.year());
    let latest = years().max()?;
    let is_filing = years().collect::<BTreeSet<_>>().len() <= 2;
    (latest > Date::this_year() + if is_filing { 1 } else { PLANNED_YEARS }).then_some(latest)
}

/// Something without which the figures could be wrong.
#[derive(Clone, Debug, PartialEq)]
pub enum Question {
    Scale {
        source: usize,
    },
    /// `count` years are needed.
    Years {
        source: usize,
        count: usize,
    },
    /// A year that has yet to come.
    Future {
        source: usize,
        year: i32,
    },
    Fractions {
        source: usize,
        example: String,
    },
    Currency {
        found: Vec<String>,
    },
    /// Each company's name and IČO.
    Companies {
        found: Vec<String>,
    },
    CutShort {
        source: usize,
    },
    /// A statement that stops before its end.
    Incomplete {
        source: usize,
        statement: Statement,
    },
    /// A file most of whose amounts are in doubt.
    Untied {
        source: usize,
        amounts: usize,
        doubtful: usize,
    },
}

impl Question {
    pub fn source(&self) -> Option<usize> {
        match *self {
            Question::Scale { source }
            | Question::Years { source, .. }
            | Question::Fractions { source, .. }
            | Question::Future { source, .. }
            | Question::Untied { source, .. }
            | Question::CutShort { source }
            | Question::Incomplete { source, .. } => Some(source),
            Question::Currency { .. } | Question::Companies { .. } => None,
        }
    }

    pub fn message(&self, sources: &[Source]) -> Message {
        let message = match self {
            Question::Scale { .. } => msg!("import-ask-scale"),
            Question::Years { count, .. } => msg!("import-ask-years", count = *count),
            Question::Fractions { example, .. } => msg!("import-ask-fractions", example = example),
            Question::Currency { found } => msg!("import-ask-currency", found = found.join(", ")),
            Question::Companies { found } => msg!("import-ask-companies", found = found.join("; ")),
            Question::Future { year, .. } => msg!("import-ask-future", year = year.to_string()),
            Question::Untied { amounts, doubtful, .. } => {
                msg!("import-ask-untied", amounts = *amounts, doubtful = *doubtful)
            }
            Question::CutShort { .. } => msg!("import-ask-cut-short"),
            Question::Incomplete { statement, .. } => msg!("import-ask-incomplete", statement = statement.name()),
        };
        match self.source().and_then(|source| sources.get(source)) {
            Some(source) => in_file(&source.name, message),
            None => message,
        }
    }
}
