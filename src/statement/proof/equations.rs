//! The equations that the stated cells of one period should satisfy.

use std::collections::BTreeSet;

use rust_decimal::Decimal;

use crate::statement::{Column, Period, Place, Sheet, Statement, rounding_tolerance};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Subtotal,
    /// Assets against liabilities.
    Balance,
    /// The result in the balance sheet against the income statement.
    Result,
    /// Net against gross less adjustment.
    Net,
    /// An agreement that the form does not demand. It is listed only where it holds, and then vouches for its cells.
    Witness,
}

/// A stated cell and how it counts.
#[derive(Clone, Copy)]
pub struct Term {
    pub place: Place,
    pub amount: Decimal,
    pub negative: bool,
}

impl Term {
    /// What another amount in the cell would add to the difference of its equation.
    pub fn shift_to(&self, amount: Decimal) -> Decimal {
        let shift = amount.saturating_sub(self.amount);
        if self.negative { -shift } else { shift }
    }
}

/// `left = right`, over stated cells alone: an absent subtotal is replaced by its lines.
#[derive(Clone)]
pub struct Equation {
    pub kind: Kind,
    /// The cell that the left side stands for.
    pub place: Place,
    pub left: Decimal,
    pub right: Decimal,
    /// Those of the left side less those of the right.
    pub terms: Vec<Term>,
    /// How many lines on the right are blank.
    pub blanks: usize,
}

impl Equation {
    fn new(kind: Kind, place: Place, left: Side, right: Side) -> Option<Self> {
        if left.terms.is_empty() || right.terms.is_empty() {
            return None;
        }
        let (left_sum, right_sum) = (left.sum()?, right.sum()?);
        let opposite = right.terms.iter().map(|term| Term { negative: !term.negative, ..*term });
        let terms = left.terms.into_iter().chain(opposite).collect();
        Some(Equation { kind, place, left: left_sum, right: right_sum, terms, blanks: right.blanks })
    }

    pub fn term(&self, place: Place) -> Option<&Term> {
        self.terms.iter().find(|term| term.place == place)
    }

    /// Puts another amount into a cell. The whole change is booked on the left side.
    pub fn change(&mut self, place: Place, amount: Decimal) {
        if let Some(term) = self.terms.iter_mut().find(|term| term.place == place) {
            self.left = self.left.saturating_add(term.shift_to(amount));
            term.amount = amount;
        }
    }

    pub fn difference(&self) -> Decimal {
        self.left.saturating_sub(self.right)
    }

    pub fn tolerance(&self) -> Decimal {
        rounding_tolerance(self.terms.len() - 1)
    }

    pub fn is_broken(&self) -> bool {
        self.left != self.right && self.difference().abs() > self.tolerance()
    }
}

#[derive(Default)]
struct Side {
    terms: Vec<Term>,
    blanks: usize,
}

impl Side {
    fn of(sheet: &Sheet, column: Column, lines: impl IntoIterator<Item = (usize, bool)>) -> Self {
        let mut side = Side::default();
        for (line, negative) in lines {
            side.add(sheet, column, line, negative);
        }
        side
    }

    fn add(&mut self, sheet: &Sheet, column: Column, line: usize, negative: bool) {
        let form = sheet.form();
        if let Some(amount) = sheet.get(column, line) {
            return self.terms.push(Term {
                place: Place { statement: form.statement, column, line },
                amount,
                negative,
            });
        }
        let before = (self.terms.len(), self.blanks);
        for (term, subtracted) in form.terms(line) {
            self.add(sheet, column, term, negative != subtracted);
        }
        if self.terms.len() == before.0 {
            self.blanks = before.1 + 1;
        }
    }

    fn sum(&self) -> Option<Decimal> {
        let add = |sum: Decimal, term: &Term| sum.checked_add(if term.negative { -term.amount } else { term.amount });
        self.terms.iter().try_fold(Decimal::ZERO, add)
    }
}

pub fn equations(period: &Period) -> Vec<Equation> {
    let mut all = Vec::new();
    for sheet in period.sheets.values() {
        for column in Column::ALL {
            all.extend(subtotals(sheet, column));
        }
        all.extend(net_amounts(sheet));
    }
    let whole = |sheet: &Sheet, line| Side::of(sheet, Column::Net, [(line, false)]);
    let mut compare = |kind, left: &Sheet, line, right: &Sheet| {
        let place = Place::net(left.form().statement, line);
        let is_whole = !right.stops_early() && (kind == Kind::Result || !left.stops_early());
        all.extend(Equation::new(kind, place, whole(left, line), whole(right, right.form().root)).filter(|_| is_whole));
    };
    if let Some(liabilities) = period.sheet(Statement::Liabilities) {
        if let Some(assets) = period.sheet(Statement::Assets) {
            compare(Kind::Balance, assets, assets.form().root, liabilities);
        }
        if let (Some(income), Some(line)) = (period.sheet(Statement::Income), liabilities.form().current_result()) {
            compare(Kind::Result, liabilities, line, income);
        }
    }
    all.extend(witnesses(period).filter(|equation| equation.left == equation.right && !equation.left.is_zero()));
    all
}

/// The cells that stand in an equation that holds.
pub fn vouched(equations: &[Equation]) -> BTreeSet<Place> {
    let holding = equations.iter().filter(|equation| !equation.is_broken());
    holding.flat_map(|equation| equation.terms.iter().map(|term| term.place)).collect()
}

/// Net turnover was all revenues until 2023 and has mostly been the sales since. Closing cash is mostly the balance
/// sheet's.
fn witnesses(period: &Period) -> impl Iterator<Item = Equation> {
    let pairs: [(Statement, &str, Statement, &[&str]); 3] = [
        (Statement::Income, "net_turnover", Statement::Income, &["I.", "II.", "III.", "IV.", "V.", "VI.", "VII."]),
        (Statement::Income, "net_turnover", Statement::Income, &["I.", "II."]),
        (Statement::CashFlow, "R.", Statement::Assets, &["C.IV."]),
    ];
    pairs.into_iter().filter_map(|(statement, id, other, ids)| {
        let (left, right) = (period.sheet(statement)?, period.sheet(other)?);
        let line = left.form().find(id).filter(|&line| left.get(Column::Net, line).is_some())?;
        if left.form().lines[line].memo.as_ref().is_some_and(|terms| !terms.is_empty()) {
            return None;
        }
        let terms = ids.iter().filter_map(|id| right.form().terms_for(id)).flatten();
        let terms = Side::of(right, Column::Net, terms.map(|(line, sign)| (line, sign < 0)));
        Equation::new(Kind::Witness, Place::net(statement, line), Side::of(left, Column::Net, [(line, false)]), terms)
    })
}

fn subtotals(sheet: &Sheet, column: Column) -> impl Iterator<Item = Equation> {
    let form = sheet.form();
    sheet.stated(column).filter(|&(line, _)| form.terms(line).next().is_some()).filter_map(move |(line, _)| {
        let place = Place { statement: form.statement, column, line };
        let lines = Side::of(sheet, column, form.terms(line));
        Equation::new(Kind::Subtotal, place, Side::of(sheet, column, [(line, false)]), lines)
    })
}

fn net_amounts(sheet: &Sheet) -> Vec<Equation> {
    if !sheet.has(Column::Gross) {
        return Vec::new();
    }
    let adjustments = sheet.figures(Column::Adjustment);
    let checkable = |&line: &usize| {
        let unadjusted = adjustments.amount(line).is_some_and(|amount| amount.is_zero());
        sheet.get(Column::Net, line).is_some() && (unadjusted || sheet.get(Column::Adjustment, line).is_some())
    };
    let equation = |line| {
        let mut right = Side::of(sheet, Column::Gross, [(line, false)]);
        right.add(sheet, Column::Adjustment, line, true);
        let place = Place::net(sheet.form().statement, line);
        Equation::new(Kind::Net, place, Side::of(sheet, Column::Net, [(line, false)]), right)
    };
    sheet.stated(Column::Gross).map(|(line, _)| line).filter(checkable).filter_map(equation).collect()
}
