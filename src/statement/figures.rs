//! What a sheet says about each line, blank ones included: a blank is zero only where the sums show it.

use rust_decimal::Decimal;

use super::{Form, Statement};

/// Why a line's amount is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    Stated,
    /// An absent subtotal: the sum of the lines that are there.
    Summed,
    /// The same, but the stated subtotal above shows that lines are missing, so it is only an estimate.
    Partial,
    /// A blank whose parent is zero or is used up by its siblings.
    Zero,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Figure {
    pub amount: Decimal,
    pub basis: Basis,
}

/// A stated subtotal that differs from the sum of its lines.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Gap {
    pub line: usize,
    pub stated: Decimal,
    pub sum: Decimal,
    /// How many stated amounts are in the sum, those under an absent subtotal included.
    pub addends: usize,
    /// How many of its own lines are blank.
    pub blanks: usize,
}

impl Gap {
    pub fn difference(&self) -> Decimal {
        self.stated.saturating_sub(self.sum)
    }

    pub fn is_rounding(&self) -> bool {
        self.difference().abs() <= rounding_tolerance(self.addends)
    }
}

/// Half a unit per addend, and at least 1.
pub fn rounding_tolerance(addends: usize) -> Decimal {
    Decimal::new(5 * addends.max(2) as i64, 1)
}

/// One column of one sheet, with `None` where a line is unknown.
#[derive(Clone, Debug, PartialEq)]
pub struct Figures {
    pub form: &'static Form,
    pub lines: Vec<Option<Figure>>,
    /// In no particular order.
    pub gaps: Vec<Gap>,
}

impl Figures {
    pub(super) fn resolve(form: &'static Form, stated: &[Option<Decimal>]) -> Self {
        let mut lines: Vec<_> =
            stated.iter().map(|amount| amount.map(|amount| Figure { amount, basis: Basis::Stated })).collect();
        lines.resize(form.lines.len(), None);
        let mut figures = Figures { form, lines, gaps: Vec::new() };
        if !stated.is_empty() {
            figures.add_up(form.root);
            // Opening cash that is left out is not zero, whereas a cost or an asset that is left out is.
            let stops_early = form.stops_early(stated);
            figures.fill_blanks(form.root, form.statement != Statement::CashFlow && !stops_early);
            if stops_early {
                figures.forget_sums_above(stated.iter().rposition(Option::is_some).unwrap_or_default());
            }
            figures.add_memo_lines();
            if form.statement == Statement::Income {
                figures.doubt_results_without_costs();
            }
        }
        figures
    }

    pub fn amount(&self, line: usize) -> Option<Decimal> {
        Some(self.lines.get(line).copied()??.amount)
    }

    pub fn by_id(&self, id: &str) -> Option<Decimal> {
        self.amount(self.form.find(id)?)
    }

    /// The sum of the terms that are known and how many they are, unless there is none or they overflow.
    fn sum_of(&self, line: usize) -> Option<(Decimal, usize)> {
        let (mut sum, mut addends) = (Decimal::ZERO, 0);
        for (term, subtracted) in self.form.terms(line) {
            if let Some(figure) = &self.lines[term] {
                sum = if subtracted { sum.checked_sub(figure.amount)? } else { sum.checked_add(figure.amount)? };
                addends += 1;
            }
        }
        (addends > 0).then_some((sum, addends))
    }

    /// Sums a subtotal after those beneath it. Returns how many stated amounts it stands for.
    fn add_up(&mut self, line: usize) -> usize {
        let children = &self.form.lines[line].children;
        let mut amounts = 0;
        for &child in children {
            let is_leaf = self.form.lines[child].children.is_empty();
            amounts += if is_leaf { usize::from(self.lines[child].is_some()) } else { self.add_up(child) };
        }
        let is_stated = self.lines[line].is_some();
        if let Some((sum, known)) = self.sum_of(line) {
            self.record_sum(line, sum, amounts, children.len() - known);
        }
        if is_stated { 1 } else { amounts }
    }

    fn record_sum(&mut self, line: usize, sum: Decimal, addends: usize, blanks: usize) {
        match self.amount(line) {
            None => self.lines[line] = Some(Figure { amount: sum, basis: Basis::Summed }),
            Some(stated) if stated != sum => self.gaps.push(Gap { line, stated, sum, addends, blanks }),
            Some(_) => {}
        }
    }

    /// `complete` says whether the nearest stated subtotal above is used up by the lines that are there.
    fn fill_blanks(&mut self, line: usize, complete: bool) {
        let children = &self.form.lines[line].children;
        let complete = match &mut self.lines[line] {
            None if complete => {
                self.lines[line] = Some(Figure { amount: Decimal::ZERO, basis: Basis::Zero });
                true
            }
            None => return,
            Some(figure) if figure.basis == Basis::Summed => complete,
            Some(_) if children.is_empty() => return,
            Some(figure) => figure.amount.is_zero() || self.is_used_up(line),
        };
        for &child in children {
            self.fill_blanks(child, complete);
        }
        if !complete && self.has_basis(line, Basis::Summed) {
            self.doubt_sum(line);
        }
    }

    /// The totals over the last line of an extract are not even estimates.
    fn forget_sums_above(&mut self, last: usize) {
        for line in self.form.ancestry(last).filter(|&line| self.form.lines[line].is_total()) {
            self.lines[line] = self.lines[line].filter(|figure| figure.basis == Basis::Stated);
        }
    }

    fn has_basis(&self, line: usize, basis: Basis) -> bool {
        self.lines[line].is_some_and(|figure| figure.basis == basis)
    }

    /// An absent subtotal is an estimate where some of its lines are unknown. A result or a flow has terms of both
    /// signs, so that without most of them it is not even that.
    fn doubt_sum(&mut self, line: usize) {
        let (own, statement) = (&self.form.lines[line], self.form.statement);
        let unknown = own.children.iter().filter(|&&child| self.lines[child].is_none()).count();
        let is_difference = statement == Statement::CashFlow || (statement == Statement::Income && own.is_total());
        if is_difference && 2 * unknown >= own.children.len() {
            self.lines[line] = None;
        } else if unknown > 0 || own.children.iter().any(|&child| self.has_basis(child, Basis::Partial)) {
            self.lines[line] = self.sum_of(line).map(|(amount, _)| Figure { amount, basis: Basis::Partial });
        }
    }

    /// Revenues that are given alone are not a profit.
    fn doubt_results_without_costs(&mut self) {
        let others = || (0..self.form.lines.len()).filter(|&line| !self.form.lines[line].is_revenue());
        if !others().any(|line| self.has_basis(line, Basis::Stated)) {
            for line in others().collect::<Vec<_>>() {
                self.lines[line] = None;
            }
        }
    }

    fn is_used_up(&self, line: usize) -> bool {
        match self.gap(line) {
            // A blank line may hide less than half a unit, as a stated one may.
            Some(gap) => {
                let difference = gap.difference().abs();
                (difference <= rounding_tolerance(gap.addends + gap.blanks) && difference < gap.sum.abs())
                    || self.is_misprint(gap)
            }
            None => self.sum_of(line).is_some(),
        }
    }

    fn gap(&self, line: usize) -> Option<&Gap> {
        self.gaps.iter().find(|gap| gap.line == line)
    }

    /// Whether the sum just above or below is off by the opposite amount. Then the subtotal that the two share is
    /// misprinted, and neither of them lacks a line.
    fn is_misprint(&self, gap: &Gap) -> bool {
        let cancel = |lower: &Gap, upper: &Gap| {
            let ancestry = || self.form.ancestry(lower.line);
            let above = ancestry().skip(1).find(|&line| self.has_basis(line, Basis::Stated));
            let between = ancestry().take_while(|&line| line != upper.line);
            let is_subtracted = between.filter(|&line| self.form.lines[line].subtracted).count() % 2 == 1;
            let excess = if is_subtracted { -lower.difference() } else { lower.difference() };
            let rest = excess.saturating_add(upper.difference()).abs();
            above == Some(upper.line)
                && !lower.is_rounding()
                && !upper.is_rounding()
                && rest <= rounding_tolerance(lower.addends + upper.addends)
                && rest < excess.abs()
        };
        self.gaps.iter().any(|other| cancel(gap, other) || cancel(other, gap))
    }

    fn add_memo_lines(&mut self) {
        for (line, definition) in self.form.lines.iter().enumerate() {
            let Some(terms) = &definition.memo else { continue };
            let Some((sum, addends)) = self.sum_of(line).filter(|&(_, addends)| addends == terms.len()) else {
                continue;
            };
            let partial = terms.iter().any(|&(term, _)| self.has_basis(term, Basis::Partial));
            if !partial {
                self.record_sum(line, sum, addends, 0);
            } else if self.lines[line].is_none() {
                self.lines[line] = Some(Figure { amount: sum, basis: Basis::Partial });
            }
        }
    }
}
