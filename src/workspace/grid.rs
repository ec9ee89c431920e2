//! A statement, or the outside inputs, as the editor lays it out: lines down and periods across.

use std::rc::Rc;

use rust_decimal::Decimal;

use super::periods;
use crate::{
    statement::{Basis, Column, Document, Extent, Finding, Form, Input, Line, Place, Severity, Statement},
    text::Label,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    /// `None` shows the outside inputs.
    pub statement: Option<Statement>,
    /// Read only for assets.
    pub column: Column,
    pub extent: Extent,
    pub hide_empty: bool,
}

impl Default for View {
    fn default() -> Self {
        View { statement: Some(Statement::Assets), column: Column::Net, extent: Extent::Full, hide_empty: false }
    }
}

/// Where a cell's amount is kept in its period.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Slot {
    Line(Place),
    Input(Input),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cell {
    pub period: usize,
    pub slot: Slot,
    pub stated: Option<Decimal>,
    /// What its lines add up to, where that is not the stated amount.
    pub sum: Option<Decimal>,
    /// Of its most serious finding.
    pub severity: Option<Severity>,
    pub doubtful: bool,
}

impl Cell {
    pub fn is_rate(&self) -> bool {
        matches!(self.slot, Slot::Input(input) if input.is_rate())
    }

    pub fn shown(&self) -> Option<Decimal> {
        self.stated.or(self.sum)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub id: &'static str,
    pub code: &'static str,
    pub label: Label,
    pub depth: usize,
    pub strong: bool,
    /// `None` in a period whose form has no such line.
    pub cells: Vec<Option<Cell>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Grid {
    /// The position and the name of each column's period.
    pub periods: Vec<(usize, String)>,
    pub rows: Vec<Rc<Row>>,
}

impl Grid {
    /// One for each run of periods whose forms share a layout, so that every amount stands on its own form's line.
    pub fn all(document: &Document, view: View, findings: &[Finding]) -> Vec<Grid> {
        let Some(statement) = view.statement else {
            return (!document.periods.is_empty()).then(|| inputs(document)).into_iter().collect();
        };
        let positions = 0..document.periods.len();
        let forms: Vec<_> = positions.filter_map(|at| Some((at, periods::form(document, at, statement)?))).collect();
        forms.chunk_by(|a, b| a.1.layout == b.1.layout).map(|run| lines(document, run, view, findings)).collect()
    }

    pub fn cell(&self, (row, column): (usize, usize)) -> Option<&Cell> {
        self.rows.get(row)?.cells.get(column)?.as_ref()
    }

    pub fn find(&self, period: usize, slot: Slot) -> Option<(usize, usize)> {
        let column = self.periods.iter().position(|&(position, _)| position == period)?;
        let row = (0..self.rows.len()).find(|&row| self.cell((row, column)).is_some_and(|cell| cell.slot == slot))?;
        Some((row, column))
    }
}

fn inputs(document: &Document) -> Grid {
    let row = |&input: &Input| {
        let cells = document.periods.iter().enumerate().map(|(period, figures)| {
            let stated = figures.inputs.get(&input).copied();
            Some(Cell { period, slot: Slot::Input(input), stated, sum: None, severity: None, doubtful: false })
        });
        Rc::new(Row { id: input.id(), code: "", label: input.label(), depth: 0, strong: false, cells: cells.collect() })
    };
    Grid {
        periods: document.period_names().into_iter().enumerate().collect(),
        rows: Input::ALL.iter().map(row).collect(),
    }
}

fn lines(document: &Document, run: &[(usize, &'static Form)], view: View, findings: &[Finding]) -> Grid {
    let mut forms: Vec<&Form> = run.iter().map(|&(_, form)| form).collect();
    forms.sort_by_key(|form| -form.since);
    forms.dedup();
    let lines = merged_lines(&forms);
    // Only a balance sheet since 2016 has a micro extent.
    let extent = if lines.iter().any(|(line, _)| line.is_in(view.extent)) { view.extent } else { Extent::Abridged };
    let columns: Vec<_> = run.iter().map(|&(period, form)| column(document, period, form, view, findings)).collect();
    let row = |(line, positions): &(&'static Line, Vec<Option<usize>>)| {
        let cell = |(cells, (_, form)): (&Vec<Cell>, &(usize, &Form))| {
            cells.get(positions[forms.iter().position(|known| known == form)?]?).copied()
        };
        let strong = line.is_total() || line.depth() == 0 && !line.children.is_empty();
        let cells = columns.iter().zip(run).map(cell).collect();
        Row { id: line.id, code: line.code, label: line.label, depth: line.depth(), strong, cells }
    };
    let is_empty = |row: &Row| {
        row.cells.iter().flatten().all(|cell| cell.shown().unwrap_or_default().is_zero() && cell.severity.is_none())
    };
    let rows = lines.iter().filter(|(line, _)| line.is_in(extent)).map(row);
    Grid {
        periods: run.iter().map(|&(period, _)| (period, document.periods[period].name())).collect(),
        rows: rows.filter(|row| !(view.hide_empty && is_empty(row))).map(Rc::new).collect(),
    }
}

/// The lines of several versions of a form in one order, each with its position in each version. An id that changed
/// its meaning gets a row for each meaning.
fn merged_lines(forms: &[&'static Form]) -> Vec<(&'static Line, Vec<Option<usize>>)> {
    let is_sum = |line: &Line| line.is_total() || !line.children.is_empty();
    let is_same = |a: &Line, b: &Line| a.id == b.id && (a.label == b.label || is_sum(a) && is_sum(b));
    let mut merged: Vec<(&Line, Vec<Option<usize>>)> = Vec::new();
    for (version, form) in forms.iter().enumerate() {
        let mut next = 0;
        for (position, line) in form.lines.iter().enumerate() {
            let known = merged[next..].iter().position(|(other, _)| is_same(line, other));
            next += known.unwrap_or(0);
            if known.is_none() {
                merged.insert(next, (line, vec![None; forms.len()]));
            }
            merged[next].1[version] = Some(position);
            next += 1;
        }
    }
    merged
}

/// A cell for every line of one period's form.
fn column(document: &Document, period: usize, form: &Form, view: View, findings: &[Finding]) -> Vec<Cell> {
    let statement = form.statement;
    let column = if statement == Statement::Assets { view.column } else { Column::Net };
    let blank = |line| Slot::Line(Place { statement, column, line });
    let blank = |line| Cell { period, slot: blank(line), stated: None, sum: None, severity: None, doubtful: false };
    let mut cells: Vec<Cell> = (0..form.lines.len()).map(blank).collect();
    if let Some(figures) = document.periods[period].sheet(statement).map(|sheet| sheet.figures(column)) {
        for (cell, figure) in cells.iter_mut().zip(&figures.lines) {
            match figure.map(|figure| (figure.basis, figure.amount)) {
                Some((Basis::Stated, amount)) => cell.stated = Some(amount),
                Some((Basis::Summed | Basis::Partial, amount)) => cell.sum = Some(amount),
                Some((Basis::Zero, _)) | None => {}
            }
        }
        for gap in &figures.gaps {
            cells[gap.line].sum = Some(gap.sum);
        }
    }
    for finding in findings.iter().filter(|finding| finding.period == period) {
        let place = finding.place.filter(|place| (place.statement, place.column) == (statement, column));
        if let Some(cell) = place.and_then(|place| cells.get_mut(place.line)) {
            cell.severity = cell.severity.into_iter().chain([finding.severity]).min();
        }
        for place in finding.doubted.iter().filter(|place| (place.statement, place.column) == (statement, column)) {
            cells[place.line].doubtful = true;
        }
    }
    cells
}
