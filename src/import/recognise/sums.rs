//! What the sums of a table say of the lines that its rows were given.

use rust_decimal::Decimal;

use super::lexicon::Total;
use crate::{
    import::{Heading, Table, Target, sheets},
    statement::{Basis, Column, Figures, Form, rounding_tolerance},
};

/// More periods would slow the search and tell nothing new.
const PERIODS: usize = 6;

pub struct Sums {
    form: &'static Form,
    /// With the position of each one's heading.
    periods: Vec<(usize, Figures)>,
    /// For each line, the periods in which it is a stated sum that holds, and in which it is one that does not.
    tally: Vec<(usize, usize)>,
}

fn of_table(table: &Table) -> Option<Sums> {
    Some(Sums::of(table.form()?, &table.headings, table.rows.iter().map(|row| (row.target, row.amounts.as_slice()))))
}

/// How many sums do not hold.
pub fn broken(tables: &[Table]) -> usize {
    tables.iter().filter_map(of_table).flat_map(|sums| sums.tally).map(|(_, broken)| broken).sum()
}

/// Whether a table states its total and adds up to it.
pub fn is_whole(table: &Table) -> bool {
    of_table(table).is_some_and(|sums| sums.adds_up(sums.form.root))
}

/// Whether a side of the balance sheet differs from its parts in every period.
pub fn total_never_holds(table: &Table) -> bool {
    of_table(table).is_some_and(|sums| !sums.form.statement.is_flow() && matches!(sums.tally[sums.form.root], (0, 1..)))
}

impl Sums {
    pub fn of<'a>(
        form: &'static Form,
        headings: &[Heading],
        rows: impl Iterator<Item = (Target, &'a [Option<Decimal>])> + Clone,
    ) -> Sums {
        let net = headings.iter().enumerate().filter(|(_, heading)| heading.column == Column::Net);
        let figures =
            |heading: &Heading| sheets::sheet(form, headings, heading.when, rows.clone()).0.figures(Column::Net);
        let step = net.clone().count().div_ceil(PERIODS).max(1);
        let periods: Vec<_> = net.step_by(step).map(|(position, heading)| (position, figures(heading))).collect();
        let mut tally = vec![(0, 0); form.lines.len()];
        for (_, figures) in &periods {
            let is_given =
                |line: usize| figures.lines[line].is_some_and(|f| f.basis != Basis::Zero && !f.amount.is_zero());
            for (line, (held, broken)) in tally.iter_mut().enumerate() {
                let is_stated = figures.lines[line].is_some_and(|figure| figure.basis == Basis::Stated);
                if figures.gaps.iter().any(|gap| gap.line == line && !gap.is_rounding()) {
                    *broken += 1;
                } else if is_stated && form.terms(line).any(|(term, _)| is_given(term)) {
                    *held += 1;
                }
            }
        }
        Sums { form, periods, tally }
    }

    /// Sums that hold less sums that do not, in an average period.
    pub fn merit(&self) -> f32 {
        let balance: f32 = self.tally.iter().map(|&(held, broken)| held as f32 - broken as f32).sum();
        balance / self.periods.len().max(1) as f32
    }

    pub fn all_hold(&self) -> bool {
        self.tally.iter().all(|&(_, broken)| broken == 0)
    }

    /// Whether a line is the sum of its own lines in most periods.
    pub fn adds_up(&self, line: usize) -> bool {
        self.tally[line].0 > self.tally[line].1
    }

    /// Whether the line, or the nearest stated subtotal above it, adds up.
    pub fn confirms(&self, line: usize) -> bool {
        let above = self.form.ancestry(line).skip(1).find(|&above| self.tally[above] != (0, 0));
        above.map_or(self.adds_up(line), |above| self.adds_up(above))
    }

    /// Whether "total revenues" or "total costs" differ from the lines in every period, which means that rows are
    /// missing or misplaced.
    pub fn denies(&self, total: Total, amounts: &[Option<Decimal>]) -> bool {
        let form = self.form;
        let is_term = |line: usize| {
            let is_top = form.lines[line].parent.is_some_and(|parent| form.lines[parent].is_total());
            is_top
                && !form.lines[line].is_total()
                && if total == Total::Costs { sheets::is_cost(form, line) } else { form.lines[line].is_revenue() }
        };
        let differs = |(position, figures): &(usize, Figures)| {
            let Some(stated) = amounts.get(*position).copied().flatten() else { return false };
            let terms = || {
                (0..form.lines.len())
                    .filter(|&line| is_term(line))
                    .filter_map(|line| Some((line, figures.amount(line)?)))
            };
            let sum = |with_tax: bool| {
                let counted = terms().filter(|&(line, _)| with_tax || !form.lines[line].label.cs.starts_with("Daň z"));
                counted.map(|(_, amount)| amount).fold(Decimal::ZERO, Decimal::saturating_add)
            };
            [true, false]
                .into_iter()
                .all(|tax| stated.abs().saturating_sub(sum(tax)).abs() > rounding_tolerance(terms().count()))
        };
        if total == Total::Part {
            return ["operating_result", "financial_result"]
                .iter()
                .filter_map(|id| form.find(id))
                .any(|line| !self.confirms(line));
        }
        let is_checked = matches!(total, Total::Revenues | Total::Costs) && form.find("result").is_some();
        // A stated result that adds up vouches for the lines, whatever the author put into the total.
        is_checked && !self.adds_up(form.root) && !self.periods.is_empty() && self.periods.iter().all(differs)
    }
}
