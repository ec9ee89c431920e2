//! The statements as input cells, each period in the form in which it was stated.

use std::collections::BTreeMap;

use super::grid::{Cell, Grid, Place, Row, signed_sum};
use crate::{
    analysis::{Analysis, Marks, StandIn, Unit},
    statement::{self, Basis, Column, Figures, Form, Layout, Line, Statement},
    t,
    text::Lang,
};

#[derive(Default)]
pub struct Statements {
    pub grids: Vec<Grid>,
    /// The figures with the row of each of their lines, by statement, column and period.
    columns: BTreeMap<(Statement, Column, usize), (Figures, Vec<Place>)>,
}

impl Statements {
    pub fn of(analysis: &Analysis, lang: Lang) -> Statements {
        let mut statements = Statements::default();
        for statement in Statement::ALL {
            let name = match statement {
                Statement::Assets | Statement::Liabilities => statement.name().text(lang),
                Statement::Income => t!(lang, "export-sheet-income"),
                Statement::CashFlow => t!(lang, "export-sheet-cash-flow"),
            };
            statements.add(analysis, Grid::new(name), statement, Column::Net, lang);
            if statement == Statement::Assets {
                statements.add(analysis, Grid::new(t!(lang, "export-sheet-gross")), statement, Column::Gross, lang);
            }
        }
        statements
    }

    pub fn get(&self, statement: Statement, column: Column, period: usize) -> Option<&(Figures, Vec<Place>)> {
        self.columns.get(&(statement, column, period))
    }

    /// A block of rows for each layout that some period has.
    fn add(&mut self, analysis: &Analysis, mut grid: Grid, statement: Statement, column: Column, lang: Lang) {
        let document = analysis.document();
        let sheets = document.periods.iter().map(|period| period.sheet(statement).filter(|sheet| sheet.has(column)));
        let mut rest: Vec<_> =
            sheets.enumerate().filter_map(|(period, sheet)| Some((period, sheet?.figures(column)))).collect();
        let format = Unit::Amount.format(document.scale);
        while let Some(layout) = rest.first().map(|(_, figures)| figures.form.layout) {
            let block: Vec<_> = rest.extract_if(.., |(_, figures)| figures.form.layout == layout).collect();
            if !rest.is_empty() || !grid.rows.is_empty() {
                grid.push(Row::heading(title(layout, lang)));
            }
            let (lines, start) = (merge(block.iter().map(|(_, figures)| figures.form).collect()), grid.rows.len());
            for line in &lines {
                grid.push(Row::of_line(line, format, vec![Cell::Blank; document.periods.len()], lang));
            }
            for (period, figures) in block {
                let row = |line: &Line| start + lines.iter().position(|other| is_same(line, other)).unwrap_or_default();
                let rows: Vec<_> = figures.form.lines.iter().map(row).collect();
                let places: Vec<_> = rows.iter().map(|&row| grid.place(row)).collect();
                for (line, &row) in rows.iter().enumerate() {
                    let doubt = analysis.doubt_in(period, statement::Place { statement, column, line });
                    grid.rows[row].cells[period] =
                        cell(&figures, line, doubt, &|line| places[line].cell(period, &grid.name));
                }
                self.columns.insert((statement, column, period), (figures, places));
            }
        }
        self.grids.push(grid);
    }
}

fn title(layout: Layout, lang: Lang) -> String {
    match layout {
        Layout::Old => t!(lang, "export-layout-old"),
        Layout::New => t!(lang, "export-layout-new"),
        Layout::OldByFunction => t!(lang, "export-layout-old-by-function"),
        Layout::NewByFunction => t!(lang, "export-layout-new-by-function"),
        Layout::Slovak => t!(lang, "form-slovak"),
        Layout::SlovakMicro => t!(lang, "form-slovak-micro"),
    }
}

/// A code may change its meaning between two versions of a form, which shows in the label. Subtotals only get renamed.
fn is_same(a: &Line, b: &Line) -> bool {
    a.id == b.id && (a.label == b.label || !a.children.is_empty() && !b.children.is_empty())
}

/// The lines of the newest version, with those that only older ones have after their predecessors.
fn merge(mut forms: Vec<&'static Form>) -> Vec<&'static Line> {
    forms.sort_by_key(|form| -form.since);
    forms.dedup();
    let mut lines: Vec<&Line> = Vec::new();
    for form in forms {
        let mut next = 0;
        for line in &form.lines {
            let known = lines.iter().position(|other| is_same(line, other));
            if known.is_none() {
                lines.insert(next, line);
            }
            next = known.unwrap_or(next) + 1;
        }
    }
    lines
}

/// A subtotal is the sum of its lines, so that a change in one of them carries through, plus the statement's own
/// rounding. One that its lines do not explain stays an input, because a stated figure wins.
fn cell(figures: &Figures, line: usize, doubt: Marks, address: &dyn Fn(usize) -> String) -> Cell {
    let gap = figures.gaps.iter().find(|gap| gap.line == line);
    let terms = || figures.form.terms(line).map(|(term, minus)| (minus, term, figures.amount(term)));
    let Some(figure) = figures.lines[line] else { return Cell::Input(None) };
    let signed = |(minus, _, amount): (bool, _, Option<_>)| {
        amount.map(|amount: rust_decimal::Decimal| if minus { -amount } else { amount })
    };
    let sum = terms().filter_map(signed).reduce(|sum, amount| sum.saturating_add(amount));
    let rounding = gap.filter(|gap| gap.is_rounding()).map(|gap| gap.difference());
    if sum.is_none_or(|sum| sum.saturating_add(rounding.unwrap_or_default()) != figure.amount) {
        return if doubt.is_doubtful() { Cell::Doubted(figure.amount) } else { Cell::Input(Some(figure.amount)) };
    }
    // `N` counts an unknown line as nothing until it is filled in.
    let term = |(minus, line, amount): (bool, _, Option<_>)| match amount {
        Some(_) => (minus, address(line)),
        None => (minus, format!("N({})", address(line))),
    };
    let rounding = rounding.map(|difference| (difference.is_sign_negative(), difference.abs().normalize().to_string()));
    Cell::Number {
        formula: signed_sum(terms().map(term).chain(rounding)),
        value: Some(figure.amount),
        marks: if figure.basis == Basis::Partial { doubt.and(StandIn::PartialSum.into()) } else { doubt },
    }
}
