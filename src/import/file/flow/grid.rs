//! Collects a document's paragraphs and tables, in their order, into one grid.

use crate::{
    import::{
        cells::{Part, is_number, tidy},
        file::sheet::Sheets,
        limits,
    },
    msg,
    text::Message,
};

/// Browsers go no further either.
const WIDEST_SPAN: usize = 1000;
/// Of a cell's text, in bytes. The rest would be cut off later.
const LONGEST_TEXT: usize = 2000;

/// Parts the lines of a cell.
const BREAK: char = '\u{2028}';

/// Text between the tables gets rows of its own, and an empty row parts each table from what is before and after it.
#[derive(Default)]
pub struct Flow {
    /// Takes the markup out of a cell.
    plain: Option<fn(&str) -> String>,
    /// The open row's filled cells, each with its column.
    cells: Vec<(usize, String)>,
    /// The first row after the last filled one.
    filled: usize,
    sheets: Sheets,
    row: usize,
    column: usize,
    /// The columns that the open cell covers.
    span: Option<usize>,
    /// For each column, the first row that no cell from above covers.
    covered: Vec<usize>,
    /// The cells passed so far, blank and covered ones too.
    passed: usize,
    text: String,
    depth: usize,
    /// Whether a cell has come since the last table began.
    has_cells: bool,
}

impl Flow {
    pub fn new(plain: Option<fn(&str) -> String>) -> Flow {
        let mut flow = Flow { plain, ..Flow::default() };
        flow.sheets.open("");
        flow
    }

    /// Whether a table has had cells, and none of them is open.
    pub fn is_between_cells(&self) -> bool {
        self.depth > 0 && self.has_cells && self.span.is_none()
    }

    /// Leaves the rows before this one empty.
    pub fn skip_to(&mut self, row: usize) -> Result<(), Message> {
        self.end_row()?;
        self.row = self.row.max(row);
        Ok(())
    }

    fn leave_empty_row(&mut self) -> Result<(), Message> {
        self.end_row()?;
        self.covered.clear();
        self.skip_to(if self.filled > 0 { self.filled + 1 } else { 0 })
    }

    pub fn write(&mut self, text: &str) {
        if self.text.len() < LONGEST_TEXT {
            let text = if self.text.is_empty() { text.trim_start() } else { text };
            self.text.push_str(&text[..text.floor_char_boundary(LONGEST_TEXT)]);
        }
    }

    pub fn break_line(&mut self) -> Result<(), Message> {
        if self.span.is_none() {
            return self.end_row();
        }
        self.write(BREAK.encode_utf8(&mut [0; 4]));
        Ok(())
    }

    pub fn open_table(&mut self) -> Result<(), Message> {
        self.leave_empty_row()?;
        (self.depth, self.has_cells) = (self.depth + 1, false);
        limits::check_nesting(self.depth)
    }

    pub fn end_table(&mut self) -> Result<(), Message> {
        self.depth = self.depth.saturating_sub(1);
        self.leave_empty_row()
    }

    pub fn open_cell(&mut self, columns: usize, rows: usize) -> Result<(), Message> {
        self.end_cell();
        let columns = columns.clamp(1, WIDEST_SPAN);
        let covered = self.covered.iter().skip(self.column).take_while(|&&until| until > self.row).count();
        self.column += covered;
        self.passed += covered + columns;
        limits::check_cells(self.passed)?;
        if rows > 1 {
            self.covered.resize(self.covered.len().max(self.column + columns), 0);
            self.covered[self.column..][..columns].fill(self.row.saturating_add(rows));
        }
        (self.span, self.has_cells) = (Some(columns), true);
        Ok(())
    }

    pub fn end_cell(&mut self) {
        let text = self.plain.unwrap_or(str::to_owned)(std::mem::take(&mut self.text).trim());
        let (column, is_filled) = (self.column, !text.trim().is_empty());
        self.cells.extend(is_filled.then_some((column, text)));
        self.column += self.span.take().unwrap_or(usize::from(is_filled));
    }

    pub fn end_row(&mut self) -> Result<(), Message> {
        self.end_cell();
        let cells = std::mem::take(&mut self.cells);
        let rows = rows_in(&cells);
        for (column, text) in &cells {
            let lines = if rows > 1 { lines(text).collect() } else { vec![text.as_str()] };
            (self.row..).zip(lines).try_for_each(|(row, line)| self.sheets.put(row, *column, line))?;
            self.filled = self.row + rows;
        }
        if rows > 1 {
            self.covered
                .iter_mut()
                .filter(|until| **until > self.row)
                .for_each(|until| *until = until.saturating_add(rows - 1));
        }
        self.row += if self.column > 0 { rows } else { 0 };
        self.column = 0;
        Ok(())
    }

    pub fn finish(mut self) -> Result<Vec<Part>, Message> {
        self.end_row()?;
        if self.depth > 0 { Err(msg!("import-cut-short")) } else { Ok(self.sheets.into_parts()) }
    }
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split(BREAK).map(str::trim).filter(|line| !line.is_empty())
}

/// Several rows may be set as one, with a line for each in every cell. Their amounts would run into one number.
fn rows_in(cells: &[(usize, String)]) -> usize {
    let count = cells.first().map_or(1, |(_, text)| lines(text).count());
    let some_cell = |has: fn(&str) -> bool| cells.iter().any(|(_, text)| lines(text).all(has));
    let are_rows = count > 1
        && cells.iter().all(|(_, text)| lines(text).count() == count)
        && some_cell(|line| is_number(&tidy(line)))
        && some_cell(|line| line.starts_with(char::is_uppercase));
    if are_rows { count } else { 1 }
}
