//! Horizontal and vertical analysis: every line of a statement through the periods, in one form.

use rust_decimal::Decimal;

use super::{Analysis, Convention, Known, Marks, StandIn, definition};
use crate::statement::{Basis, Figure, Figures, Form, Place, Statement, common_form, convert, sources};

pub struct LineSeries<'a> {
    analysis: &'a Analysis,
    pub form: &'static Form,
    periods: Vec<Option<Figures>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Change {
    pub amount: Decimal,
    /// `None` where the earlier amount is zero.
    pub ratio: Option<Decimal>,
}

impl Analysis {
    /// `None` if no period has the statement.
    pub fn lines(&self, statement: Statement) -> Option<LineSeries<'_>> {
        let own: Vec<_> = self.periods().map(|period| self.figures(statement, period)).collect();
        let form = common_form(&own.iter().flatten().map(|figures| figures.form).collect::<Vec<_>>())?;
        let periods = own.into_iter().map(|figures| figures.map(|figures| convert(figures, form))).collect();
        Some(LineSeries { analysis: self, form, periods })
    }
}

impl LineSeries<'_> {
    pub fn figure(&self, line: usize, period: usize) -> Option<Figure> {
        *self.periods.get(period)?.as_ref()?.lines.get(line)?
    }

    pub fn amount(&self, line: usize, period: usize) -> Option<Decimal> {
        self.figure(line, period).map(|figure| figure.amount)
    }

    /// Whether the amount is an estimate, and whether it is in doubt.
    pub fn marks(&self, line: usize, period: usize) -> Marks {
        let (statement, analysis) = (self.form.statement, self.analysis);
        let Some((figure, own)) = self.figure(line, period).zip(analysis.figures(statement, period)) else {
            return Marks::default();
        };
        let estimate = if figure.basis == Basis::Partial { StandIn::PartialSum.into() } else { Marks::default() };
        if analysis.doubted(period).is_empty() {
            return estimate;
        }
        let doubt = |(line, _)| analysis.doubt_in(period, Place::net(statement, line));
        sources(own.form, self.form, line).into_iter().map(doubt).fold(estimate, Marks::and)
    }

    /// Whether the period was stated in another layout.
    pub fn is_converted(&self, period: usize) -> bool {
        self.analysis.figures(self.form.statement, period).is_some_and(|own| own.form.layout != self.form.layout)
    }

    /// Whether the line has an amount other than zero in any period.
    pub fn is_used(&self, line: usize) -> bool {
        self.analysis.periods().any(|period| self.amount(line, period).is_some_and(|amount| !amount.is_zero()))
    }

    /// Against the period that it is compared with.
    pub fn change(&self, line: usize, period: usize) -> Option<Change> {
        self.change_since(line, self.previous(period)?, period)
    }

    /// The period from which that change is counted.
    pub fn previous(&self, period: usize) -> Option<usize> {
        self.analysis.document().previous_for(self.form.statement, period)
    }

    pub fn change_since(&self, line: usize, base: usize, period: usize) -> Option<Change> {
        let document = self.analysis.document();
        let is_part = document.is_interim(base) || document.is_interim(period);
        let is_unlike = is_part && document.periods.get(base)?.months != document.periods.get(period)?.months;
        let earlier = self.amount(line, base).filter(|_| !(is_unlike && self.form.statement.is_flow()))?;
        let amount = self.amount(line, period)?.checked_sub(earlier)?;
        let signed = self.analysis.conventions().choice(Convention::ChangeBase).id == "signed";
        Some(Change { amount, ratio: amount.checked_div(if signed { earlier } else { earlier.abs() }) })
    }

    /// The first period that has the statement, and a whole year if there is one: the default base year.
    pub fn first_period(&self) -> usize {
        let known = || (0..self.periods.len()).filter(|&period| self.periods[period].is_some());
        known().find(|&period| self.analysis.document().is_annual(period)).or(known().next()).unwrap_or(0)
    }

    /// What the line's share is taken of.
    pub fn share_base(&self, line: usize) -> ShareBase {
        let (conventions, own) = (self.analysis.conventions(), &self.form.lines[line]);
        if !self.form.statement.is_flow() {
            let parent = own.parent.filter(|_| conventions.choice(Convention::VerticalBalance).id == "parent");
            return ShareBase::Line(parent.unwrap_or(self.form.root));
        }
        let is_cost = self.form.statement == Statement::Income && !own.is_revenue() && !own.is_total();
        ShareBase::Quantity(match conventions.choice(Convention::VerticalIncome).id {
            "sales" => "sales",
            "own_side" if is_cost => "costs",
            _ => "revenues",
        })
    }

    pub fn share(&self, line: usize, period: usize) -> Option<Decimal> {
        self.amount(line, period)?.checked_div(self.base(line, period)?.number)
    }

    /// Those of the line and of the base of its share.
    pub fn share_marks(&self, line: usize, period: usize) -> Marks {
        self.marks(line, period).and(self.base(line, period).map(|base| base.marks).unwrap_or_default())
    }

    fn base(&self, line: usize, period: usize) -> Option<Known> {
        match self.share_base(line) {
            ShareBase::Line(base) => {
                Some(Known { number: self.amount(base, period)?, marks: self.marks(base, period) })
            }
            ShareBase::Quantity(id) => {
                self.analysis.value_in(self.analysis.global_scope(), definition(id), period).ok()
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShareBase {
    Line(usize),
    Quantity(&'static str),
}
