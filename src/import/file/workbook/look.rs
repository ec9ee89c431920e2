//! What decides whether and how the cells of a sheet are seen.

use std::{collections::BTreeMap, ops::Range};

use super::format::Format;
use crate::{import::limits, text::Message};

/// A row and a column, from 0.
pub type At = (usize, usize);

#[derive(Default)]
pub struct Look {
    pub hidden_rows: Vec<Range<usize>>,
    pub hidden_columns: Vec<Range<usize>>,
    /// The last cell of each merged area, by its first.
    pub merged: BTreeMap<At, At>,
    /// Only those that change a number.
    pub formats: BTreeMap<At, Format>,
}

impl Look {
    pub fn set_format(&mut self, at: At, format: Option<&Format>) {
        self.formats.extend(format.filter(|format| **format != Format::default()).map(|format| (at, *format)));
    }

    pub fn check_size(&self) -> Result<(), Message> {
        limits::check_cells(self.hidden_rows.len() + self.hidden_columns.len() + self.merged.len() + self.formats.len())
    }

    pub fn sight(&self) -> Sight<'_> {
        Sight { rows: joined(&self.hidden_rows), columns: joined(&self.hidden_columns), merged: &self.merged }
    }
}

/// A stretch of rows or columns by its first and its length.
pub fn stretch(first: usize, length: usize) -> Range<usize> {
    first..first.saturating_add(length)
}

pub struct Sight<'a> {
    rows: Vec<Range<usize>>,
    columns: Vec<Range<usize>>,
    merged: &'a BTreeMap<At, At>,
}

impl Sight<'_> {
    /// Where a cell is seen, if at all. A merged one shows in what is left of its area.
    pub fn place(&self, at: At) -> Option<At> {
        let first_shown = |hidden: &[Range<usize>], from: usize| {
            let next = hidden.get(hidden.partition_point(|stretch| stretch.end <= from));
            next.filter(|stretch| stretch.contains(&from)).map_or(from, |stretch| stretch.end)
        };
        let (row, column) = (first_shown(&self.rows, at.0), first_shown(&self.columns, at.1));
        let last = self.merged.get(&at).unwrap_or(&at);
        (row <= last.0.max(at.0) && column <= last.1.max(at.1)).then_some((row, column))
    }
}

/// In order, with those that touch made one.
fn joined(stretches: &[Range<usize>]) -> Vec<Range<usize>> {
    let mut joined: Vec<_> = stretches.iter().filter(|stretch| !stretch.is_empty()).cloned().collect();
    joined.sort_by_key(|stretch| stretch.start);
    joined.dedup_by(|next, last| {
        let touches = next.start <= last.end;
        last.end = if touches { last.end.max(next.end) } else { last.end };
        touches
    });
    joined
}
