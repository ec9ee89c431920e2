//! Grids to runs of rows that share their headings and unit.

mod code;
mod context;
mod dating;
mod entry;
mod fitting;
mod foreign;
mod header;
mod label;
mod labels;
mod reshape;
mod shape;
mod unit;
mod year;

pub(super) use code::{Agreement, Code};
pub(super) use entry::Entry;
pub(super) use header::{is_aside, periods_named};
pub(super) use label::is_label;
pub(super) use reshape::reshaped;
pub(super) use shape::{ends_in_mid_row, has_amounts};
pub(super) use year::is_year;

use std::ops::Range;

use self::{context::Context, entry::RowReader, header::Header, label::label_position};
use super::{
    Heading, Place, Unit, When,
    cells::{Marks, Part, Value, clip, is_number, mentions, value},
    limits, sheets,
};
use crate::{
    msg,
    statement::{Column, MAX_PERIODS},
    text::{Message, fold},
};

/// Consecutive rows under equal headers. They may hold several statements.
#[derive(Debug)]
pub(super) struct Run {
    pub headings: Vec<Heading>,
    pub unit: Unit,
    pub has_undated_prior: bool,
    pub entries: Vec<Entry>,
}

/// The rows under one header, still as cells.
#[derive(Clone)]
struct Block<'a> {
    part: &'a Part,
    header: Header,
    unit: Unit,
    /// Whether the unit was last stated above another table.
    borrows_unit: bool,
    /// The period that the title above named.
    filing: Option<When>,
    /// For rows without a header, the period that the title named.
    titled: Option<When>,
    /// Each with its position in the grid.
    rows: Vec<(usize, &'a [String])>,
}

/// A file's tables, before their numbers are read.
pub(super) struct Layout<'a> {
    blocks: Vec<Block<'a>>,
    /// How many headers and rows of amounts were met.
    rows: usize,
    pub context: Context,
}

impl<'a> Layout<'a> {
    /// `is_line` tells a label of a statement, whose amounts may look like years, from a heading.
    pub fn of(parts: &'a [Part], is_line: &mut dyn FnMut(&str) -> bool) -> Result<Self, Message> {
        let mut layout = Layout { blocks: Vec::new(), rows: 0, context: Context::default() };
        for part in parts {
            layout.context.derived = false;
            layout.context.settle();
            if !part.positioned {
                layout.context.dating.release();
                layout.context.read(std::slice::from_ref(&part.name));
            }
            layout.add(part, is_line)?;
        }
        layout.blocks.iter_mut().for_each(Block::drop_distant_text);
        layout.blocks.retain(|block| !block.rows.is_empty());
        layout.fit_headers();
        // A unit that is stated once holds for the tables above it too.
        let stated = layout.blocks.iter().map(|block| &block.unit).find(|unit| unit.scale.is_some());
        let stated = stated.unwrap_or(&layout.context.unit).clone();
        for block in &mut layout.blocks {
            block.unit.scale = block.unit.scale.or(stated.scale);
            block.unit.currency = block.unit.currency.take().or(stated.currency.clone());
            let headings = || block.header.amounts.iter().map(|(_, heading)| *heading);
            if headings().len() > MAX_PERIODS * Column::ALL.len()
                || sheets::periods(&Vec::from_iter(headings())).len() > MAX_PERIODS
            {
                return Err(msg!("document-too-many-periods", limit = MAX_PERIODS));
            }
        }

        Ok(layout)
    }

    fn fit_headers(&mut self) {
        for mut block in std::mem::take(&mut self.blocks) {
            let rows = std::mem::take(&mut block.rows);
            let before = self.blocks.last().map(|before| &before.header);
            let stretches = fitting::stretches(&block.header, &rows, before, block.filing);
            let fitted =
                |(header, range): (Header, Range<usize>)| Block { header, rows: rows[range].to_vec(), ..block.clone() };
            self.blocks.extend(stretches.into_iter().map(fitted));
        }
    }

    fn push(&mut self, part: &'a Part, header: Header, titled: Option<When>) {
        let Context { unit, fresh_scale, dating, .. } = &self.context;
        let (unit, borrows_unit, filing) = (unit.clone(), !fresh_scale, dating.when);
        self.blocks.push(Block { part, header, unit, borrows_unit, filing, titled, rows: Vec::new() });
    }

    fn add(&mut self, part: &'a Part, is_line: &mut dyn FnMut(&str) -> bool) -> Result<(), Message> {
        let grid = &part.grid;
        let mut open = false;
        let mut position = 0;
        while let Some(cells) = grid.get(position) {
            limits::check_rows(self.rows)?;
            if cells.iter().all(String::is_empty) || self.context.read_fields(cells) {
                position += 1;
                continue;
            }
            let current = self.blocks.last().filter(|_| open || part.positioned).map(|block| &block.header);
            if shape::is_header(cells, current, is_line) {
                let rows = shape::header_rows(grid, position, is_line);
                let cells: Vec<&[String]> = grid[rows.clone()].iter().map(Vec::as_slice).collect();
                self.open(part, &cells);
                (open, position, self.rows) = (true, rows.end, self.rows + 1);
                continue;
            }
            let has_amounts = shape::has_amounts(cells);
            if has_amounts {
                self.prepare_for_amounts(part, &grid[position..], open);
                if let Some(block) = self.blocks.last_mut().filter(|_| !open && part.positioned) {
                    block.rows.extend(shape::label_above(grid, position, is_line).map(|row| (row, &grid[row][..])));
                }
                (open, self.rows) = (true, self.rows + 1);
            } else {
                self.context.read(cells);
            }
            if let Some(block) = self.blocks.last_mut().filter(|_| open && shape::is_row(cells, has_amounts)) {
                block.rows.push((position, cells));
            }
            position += 1;
        }
        limits::check_rows(self.rows)
    }

    /// Opens another block where there is none, or where a title has named another unit or period since the last.
    fn prepare_for_amounts(&mut self, part: &'a Part, rows: &[Vec<String>], open: bool) {
        let label = label_position(&rows[0]).map(|label| fold(clip(&rows[0][label]))).unwrap_or_default();
        if self.context.unit.scale.is_none() {
            self.context.unit = unit::unit_in(&label);
            self.context.fresh_scale = self.context.unit.scale.is_some();
        }
        let (unit, when) = (self.context.unit.clone(), self.context.dating.when);
        match self.blocks.last_mut().filter(|block| open && block.titled.is_none_or(|titled| Some(titled) == when)) {
            Some(block) if block.unit == unit => {}
            Some(block) if block.unit.scale.is_none() || !block.rows.iter().any(|(_, cells)| has_amounts(cells)) => {
                (block.unit, block.borrows_unit) = (unit, false);
            }
            Some(block) => {
                let (header, titled) = (Header { scales: Default::default(), ..block.header.clone() }, block.titled);
                self.push(part, header, titled);
            }
            None => {
                let (header, titled) = self.header_for_bare_rows(part, rows);
                self.push(part, header, titled);
            }
        }
        self.context.settle();
        self.context.read_label(&label);
    }

    fn open(&mut self, part: &'a Part, rows: &[&'a [String]]) {
        for cells in rows {
            let folded: Vec<String> = cells.iter().take(200).map(|cell| fold(clip(cell))).collect();
            self.context.read_unit(&folded);
            self.context.read_header(&folded.join(" "));
        }
        let mut header = Header::read(rows, self.context.dating.when);
        if let ([(_, heading)], [cells]) = (&header.amounts[..], rows)
            && heading.when.year().is_some()
        {
            // It may prove to be a field of the title, with the real header below it.
            self.context.read(cells);
        }
        if let Some([kept, _]) = header.currencies {
            self.context.unit.currency = Some(kept.to_owned());
        }
        // `Kč` in a heading may be the end of `v tis.` above it, so a column's unit counts only against another's.
        if header.scales.values().min() == header.scales.values().max() {
            header.scales.clear();
        }
        self.context.unit.scale = header.scales.values().next().copied().or(self.context.unit.scale);
        let caption = rows.iter().filter_map(|cells| cells.iter().find(|cell| !cell.is_empty()));
        let is_derived = |cell: &String| cell.contains('%') || mentions(&fold(clip(cell)), "horizont vertik");
        let in_percent = caption.into_iter().any(|cell| is_derived(cell) && cell.len() > 6);
        // A table of an analysis holds amounts only where it sets them beside shares or changes.
        if (std::mem::take(&mut self.context.derived) || in_percent) && header.ignored.iter().all(|&at| at == 0) {
            header.amounts.clear();
        }
        self.push(part, header, None);
    }

    /// Rows without a header continue the table of the last page, or have the title's period, or else their periods
    /// must be asked for.
    fn header_for_bare_rows(&self, part: &Part, rows: &[Vec<String>]) -> (Header, Option<When>) {
        let continues = |last: &&Block| part.positioned && last.titled.is_none() && !last.header.amounts.is_empty();
        if let Some(last) = self.blocks.iter().rev().take(1).find(continues).filter(|last| last.has_labels()) {
            return (last.header.clone(), None);
        }
        let columns = shape::amount_columns(rows);
        let sample = rows.iter().take(200).map(Vec::as_slice);
        let panels: Vec<&[usize]> = columns.chunk_by(|a, b| !shape::holds_labels(sample.clone(), a + 1..*b)).collect();
        let titled = self.context.dating.when.filter(|_| panels.iter().all(|panel| panel.len() == 1));
        let heading = |slot: usize| Heading { when: titled.unwrap_or(When::Unnamed(slot)), column: Column::Net };
        let slots = panels.iter().flat_map(|panel| panel.iter().enumerate());
        (Header { amounts: slots.map(|(slot, &at)| (at, heading(slot))).collect(), ..Header::default() }, titled)
    }

    /// How the file marks thousands, and a cell that is ambiguous if it does not show it.
    pub fn marks(&self) -> (Marks, Option<&'a str>) {
        Marks::shown_by(self.blocks.iter().flat_map(|block| {
            let cells = |&(_, cells): &(usize, &'a [String])| {
                block.header.amounts.iter().filter_map(move |(position, _)| cells.get(*position).map(String::as_str))
            };
            block.rows.iter().flat_map(cells)
        }))
    }

    /// Whether there are tables, but not one amount in them.
    pub fn is_blank_form(&self) -> bool {
        let mut rows = self.blocks.iter().flat_map(|block| &block.rows);
        rows.clone().count() > 20 && !rows.any(|(_, cells)| shape::has_amounts(cells))
    }

    /// The places of tables that hold no amounts of any period.
    pub fn passed_over(&self) -> impl Iterator<Item = Place> {
        self.blocks.iter().filter(|block| block.header.amounts.is_empty()).filter_map(|block| {
            let (position, _) = block.rows.iter().find(|(_, cells)| shape::has_amounts(cells))?;
            Some(block.place(*position))
        })
    }

    /// The currencies of the columns that only translate others.
    pub fn other_currencies(&self) -> impl Iterator<Item = &'static str> {
        self.blocks.iter().filter_map(|block| Some(block.header.currencies?[1]))
    }

    /// The places of tables with two columns of amounts for one year, and that year.
    pub fn repeated_years(&self) -> Vec<(Place, i32)> {
        let mut found = Vec::new();
        for block in &self.blocks {
            for (header, columns) in shape::panels(&block.header, &block.rows) {
                for (column, when) in header.repeated {
                    let is_large = |cell: &String| matches!(value(cell, Marks::default()), Value::Amount(amount) if amount > 500.into());
                    let row =
                        block.rows.iter().find(|(_, cells)| cells.get(columns.start + column).is_some_and(is_large));
                    found.extend(row.map(|(position, _)| block.place(*position)).zip(when.year()));
                }
            }
        }
        found
    }

    pub fn runs(&self, marks: Marks, is_line: &mut dyn FnMut(&str) -> bool) -> Result<Vec<Run>, Message> {
        let mut runs: Vec<Run> = Vec::new();
        for block in self.blocks.iter().filter(|block| !block.header.amounts.is_empty()) {
            for (header, columns) in shape::panels(&block.header, &block.rows) {
                let cut = |cells: &[String]| cells.iter().take(columns.end).skip(columns.start).cloned().collect();
                let mut rows: Vec<Vec<String>> = block.rows.iter().map(|(_, cells)| cut(cells)).collect();
                labels::clear_surplus(&mut rows, header.amounts.first().map_or(0, |(at, _)| *at), is_line);
                let mut reader = RowReader::new(&header, &rows, marks, block.unit.scale, block.part.positioned);
                let mut entries = Vec::new();
                for (cells, (position, _)) in rows.iter().zip(&block.rows) {
                    let spot = |column: usize| block.part.spots.get(&(*position, columns.start + column));
                    let mut entry = reader.read(cells, block.place(*position), spot)?;
                    (entry.opens_table, entry.borrows_unit) = (entries.is_empty(), block.borrows_unit);
                    // Words in the columns of amounts are a footer or a note, unless a number stands among them.
                    let is_amount = |cell: &String| cell.starts_with('#') || is_number(cell) || shape::is_garbled(cell);
                    let has_digits = |cell: &String| cell.contains(|c: char| c.is_ascii_digit());
                    let is_row = |_: &Message| {
                        cells.iter().any(is_amount) || (cells.iter().skip(2).any(has_digits) && is_line(&entry.label))
                    };
                    entry.flaw = entry.flaw.take().filter(is_row);
                    entries.push(entry);
                }
                let headings: Vec<Heading> = header.amounts.iter().map(|(_, heading)| *heading).collect();
                match runs.last_mut().filter(|run| run.headings == headings && run.unit == block.unit) {
                    Some(run) => run.entries.extend(entries),
                    None => runs.push(Run {
                        headings,
                        unit: block.unit.clone(),
                        has_undated_prior: block.header.has_undated_prior,
                        entries,
                    }),
                }
            }
        }
        Ok(runs)
    }
}

impl Block<'_> {
    /// Rows without amounts help to place the rows near them. The rest is prose, or would only cost time.
    fn drop_distant_text(&mut self) {
        const NEAR: usize = 40;
        let filled: Vec<usize> = (0..self.rows.len()).filter(|&row| has_amounts(self.rows[row].1)).collect();
        let is_near = |row: usize| {
            let next = filled.get(filled.partition_point(|&other| other + NEAR < row));
            row < NEAR || next.is_some_and(|&next| next <= row + NEAR)
        };
        self.rows = self.rows.iter().enumerate().filter(|(row, _)| is_near(*row)).map(|(_, row)| *row).collect();
    }

    /// Whether it is a table of lines, and not a page of figures under their names.
    fn has_labels(&self) -> bool {
        let mut filled = self.rows.iter().filter(|(_, cells)| has_amounts(cells)).peekable();
        filled.peek().is_none() || filled.any(|(_, cells)| label_position(cells).is_some())
    }

    fn place(&self, position: usize) -> Place {
        Place { part: self.part.name.clone(), row: position + 1 }
    }
}
