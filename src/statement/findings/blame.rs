//! Which cells a broken equation puts in doubt, where no single one is to blame.

use std::collections::BTreeSet;

use rust_decimal::Decimal;

use crate::statement::{
    Column, Period, Place, Statement,
    proof::{Equation, Kind, Term},
};

/// A period with this many sums that hold is a whole filing, whose one short sum is no habit.
const SUMS_OF_A_FILING: usize = 5;
/// More broken sums in a column than one wrong cell can cause.
const RIFE: usize = 4;

/// Whether the blank lines of a subtotal could be the reason for its difference.
pub fn is_short(equation: &Equation, period: &Period) -> bool {
    if equation.kind != Kind::Subtotal || equation.blanks == 0 || !equation.is_broken() {
        return false;
    }
    let is_result = equation.place.line_in(period).is_some_and(|line| line.is_total());
    match equation.place.statement {
        // Flows and results have terms of both signs, so the direction of the difference says nothing.
        Statement::CashFlow => true,
        Statement::Income if is_result => equation.blanks >= equation.terms.len(),
        _ => equation.right.abs() < equation.left.abs() || equation.right < equation.left,
    }
}

/// Amounts that have changed columns leave opposite differences.
fn is_mirror(one: &Equation, other: &Equation) -> bool {
    one.is_broken() && one.difference().saturating_add(other.difference()).abs() <= other.tolerance()
}

fn is_off_by(one_in: u32, equation: &Equation) -> bool {
    equation.is_broken() && equation.difference().abs().saturating_mul(one_in.into()) > equation.left.abs()
}

fn is_large(equation: &Equation) -> bool {
    is_off_by(100, equation)
}

/// The equations of every period, which show what is a table's habit and what is a fault.
pub struct Series<'a> {
    pub periods: &'a [Period],
    pub equations: &'a [Vec<Equation>],
}

impl<'a> Series<'a> {
    /// The same equation in the other periods of its layout.
    fn elsewhere(&self, position: usize, equation: &'a Equation) -> impl Iterator<Item = (&'a Period, &'a Equation)> {
        let name = move |period: &Period, place: Place| {
            let form = period.sheet(place.statement)?.form();
            Some((form.layout, form.lines[place.line].id))
        };
        let own = name(&self.periods[position], equation.place);
        let others = self.periods.iter().zip(self.equations).enumerate().filter(move |(other, _)| *other != position);
        others.filter_map(move |(_, (period, equations))| {
            let is_same = |other: &&Equation| {
                (other.kind, other.place.statement, other.place.column)
                    == (equation.kind, equation.place.statement, equation.place.column)
                    && name(period, other.place) == own
            };
            Some((period, equations.iter().find(is_same)?))
        })
    }

    /// Whether a broken sum would hold with one of its amounts taken from the period beside.
    fn has_slipped(&self, position: usize, equation: &Equation) -> bool {
        let period = &self.periods[position];
        let mends = |other: &Period, term: &Term| {
            let sheet = other.sheet(term.place.statement)?;
            let amount = sheet.get(term.place.column, sheet.form().find(term.place.line_in(period)?.id)?)?;
            Some(!amount.is_zero() && equation.difference().saturating_add(term.shift_to(amount)).abs() <= Decimal::ONE)
        };
        let mut beside = self.periods.iter().filter(|other| other.follows(period) || period.follows(other));
        beside.any(|other| equation.terms.iter().any(|term| mends(other, term) == Some(true)))
    }

    /// Whether a sum is short because the table leaves rows out, as extracts in theses do, so that the lines that are
    /// there can be trusted. Such a table leaves the same rows out in every period.
    pub fn leaves_rows_out(&self, position: usize, equation: &'a Equation) -> bool {
        let period = &self.periods[position];
        if !is_short(equation, period) {
            return false;
        }
        let others: Vec<_> = self.elsewhere(position, equation).collect();
        // Amounts that have slipped into the next column, or come from another table, leave other traces too.
        let is_upset = |(position, equations): (usize, &Vec<Equation>)| {
            let own = equations.iter().filter(|other| other.place.statement == equation.place.statement);
            own.filter(|other| other.is_broken()).any(|other| match other.kind {
                Kind::Subtotal if other.place.column != Column::Net => !is_short(other, &self.periods[position]),
                Kind::Subtotal => self.has_slipped(position, other),
                Kind::Result => is_large(other),
                _ => false,
            })
        };
        if self.equations.iter().enumerate().any(is_upset) {
            return false;
        }
        if others.is_empty() {
            let own = &self.equations[position];
            let short = own.iter().filter(|other| is_short(other, period)).count();
            return short > 1 || own.iter().filter(|other| !other.is_broken()).count() < SUMS_OF_A_FILING;
        }
        let lines = |period: &Period, equation: &Equation| -> BTreeSet<&str> {
            equation.terms.iter().filter_map(|term| Some(term.place.line_in(period)?.id)).collect()
        };
        let is_always_short = others.len() > 1 && others.iter().all(|(period, other)| is_short(other, period));
        let is_alike = |(other_period, other): &(&Period, &Equation)| {
            // Amounts that changed columns may leave a blank where the other period has a line.
            let has_same_lines = is_always_short || lines(other_period, other) == lines(period, equation);
            is_short(other, other_period) && !is_mirror(other, equation) && has_same_lines
        };
        others.iter().any(is_alike)
            && others.iter().all(|(period, other)| !other.is_broken() || is_short(other, period))
    }

    /// The cells of a broken equation that no other one vouches for. Under a wrong heading, a wrong unit or a foreign
    /// table a whole block is wrong, and its own sums prove nothing. That shows as a large difference that no slip in such a
    /// cell explains, that recurs in the period beside, or that is one of several in its column.
    pub fn doubted(&self, position: usize, equation: &'a Equation, vouched: &BTreeSet<Place>) -> Vec<Place> {
        let period = &self.periods[position];
        let places = || equation.terms.iter().map(|term| term.place);
        let mut doubted: BTreeSet<Place> = places().filter(|place| !vouched.contains(place)).collect();
        let is_shared = |place: &Place| {
            self.equations[position].iter().filter(|other| other.is_broken() && other.term(*place).is_some()).count()
                > 1
        };
        let is_beside = |other: &Period| other.follows(period) || period.follows(other);
        let recurs = (self.elsewhere(position, equation))
            .any(|(period, other)| is_mirror(other, equation) || (is_beside(period) && is_large(other)));
        let column = |equation: &Equation| (equation.kind, equation.place.statement, equation.place.column);
        let alike = self.equations[position].iter().filter(|other| column(other) == column(equation));
        let is_rife = alike.filter(|other| is_large(other) && !is_short(other, period)).count() >= RIFE;
        let is_slipped = |term: &Term| {
            let excess = if term.negative { -equation.difference() } else { equation.difference() };
            doubted.contains(&term.place) && is_slip(term.amount, term.amount.saturating_sub(excess))
        };
        let is_explained = is_short(equation, period) || equation.terms.iter().any(is_slipped);
        let is_strange = !is_explained && (is_off_by(1000, equation) || self.has_slipped(position, equation));
        let is_of_block = is_large(equation) && (is_rife || doubted.iter().all(is_shared));
        if equation.kind != Kind::Net && (recurs || is_strange || is_of_block) {
            doubted.extend(self.blocks(position, equation).into_iter().flat_map(|top| beneath(top, period)));
        } else if doubted.is_empty() {
            doubted.extend(places());
        }
        doubted.into_iter().collect()
    }

    /// The tops of the blocks that an equation joins. The results below a sum of an income statement are one of them,
    /// unless the balance sheet agrees with the last.
    fn blocks(&self, position: usize, equation: &Equation) -> Vec<Place> {
        let is_anchored =
            || self.equations[position].iter().any(|other| other.kind == Kind::Result && !other.is_broken());
        let places = equation.terms.iter().map(|term| term.place);
        match self.periods[position].sheet(equation.place.statement) {
            _ if equation.kind != Kind::Subtotal => places.collect(),
            Some(sheet)
                if sheet.form().statement == Statement::Income
                    && sheet.form().lines[equation.place.line].is_total()
                    && !is_anchored() =>
            {
                vec![Place { line: sheet.form().root, ..equation.place }]
            }
            _ => places.filter(|place| *place != equation.place).collect(),
        }
    }

    /// The one blank line of a short sum that another period has.
    pub fn lost_line(&self, position: usize, equation: &'a Equation) -> Option<Place> {
        let sheet = self.periods[position].sheet(equation.place.statement)?;
        let mut lost = BTreeSet::new();
        for (period, other) in self.elsewhere(position, equation) {
            let given = other.terms.iter().filter(|term| !term.amount.is_zero());
            let lines = given.filter_map(|term| sheet.form().find(term.place.line_in(period)?.id));
            lost.extend(lines.filter(|&line| {
                sheet.form().lines[line].parent == Some(equation.place.line)
                    && sheet.get(equation.place.column, line).is_none()
            }));
        }
        lost.first().filter(|_| lost.len() == 1).map(|&line| Place { line, ..equation.place })
    }
}

/// A cell, the stated cells that add up to it, and the lines outside the sums that are made of those.
fn beneath(top: Place, period: &Period) -> impl Iterator<Item = Place> {
    period.sheet(top.statement).into_iter().flat_map(move |sheet| {
        let form = sheet.form();
        let is_under = move |line: usize| form.ancestry(line).any(|above| above == top.line);
        let is_beside = move |line: usize| {
            form.lines[line].memo.is_some()
                && (top.line == form.root || form.terms(line).any(|(term, _)| is_under(term)))
        };
        let lines = sheet.stated(top.column).map(|(line, _)| line);
        lines.filter(move |&line| is_under(line) || is_beside(line)).map(move |line| Place { line, ..top })
    })
}

/// Every stated net cell of a period.
pub fn all_of(period: &Period) -> Vec<Place> {
    let sheets = period.sheets.iter();
    sheets
        .flat_map(|(&statement, sheet)| sheet.stated(Column::Net).map(move |(line, _)| Place::net(statement, line)))
        .collect()
}

/// Whether one amount is the other after a slip of the hand or the eye: the sign, one digit, or two that changed places.
pub fn is_slip(stated: Decimal, expected: Decimal) -> bool {
    if stated.is_zero() || expected.is_zero() || stated.is_sign_negative() != expected.is_sign_negative() {
        return stated == -expected;
    }
    let [stated, expected] = [stated, expected].map(|amount| amount.abs().normalize().to_string());
    strsim::osa_distance(&stated, &expected) == 1
}
