//! Splits the change in ROE between two periods among the factors of Du Pont.

use rust_decimal::{Decimal, MathematicalOps};

use super::{Analysis, Definition, definition};
use crate::text::Message;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Split {
    /// The mean of gradual changes over every order.
    #[default]
    Functional,
    /// Factors change one after another, in their order.
    Gradual,
    /// Each factor changes alone; what is left is the residual.
    Residual,
    Logarithmic,
}

impl Split {
    pub const ALL: [Split; 4] = [Split::Functional, Split::Gradual, Split::Residual, Split::Logarithmic];

    pub fn id(self) -> &'static str {
        match self {
            Split::Functional => "functional",
            Split::Gradual => "gradual",
            Split::Residual => "residual",
            Split::Logarithmic => "logarithmic",
        }
    }

    pub fn name(self) -> Message {
        Message::new(format!("split-{}", self.id()))
    }

    /// The influence of each factor, given as (earlier, later), on their product.
    pub fn influences(self, factors: &[(Decimal, Decimal)]) -> Option<Vec<Decimal>> {
        let each = 0..factors.len();
        match self {
            Split::Gradual => each.map(|factor| step(factors, factor, |other| other < factor)).collect(),
            Split::Residual => each.map(|factor| step(factors, factor, |_| false)).collect(),
            Split::Functional => each.map(|factor| mean_step(factors, factor)).collect(),
            Split::Logarithmic => logarithmic(factors),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Factors {
    #[default]
    Three,
    Five,
}

impl Factors {
    pub fn definitions(self) -> Vec<&'static Definition> {
        let margin: &[&str] = match self {
            Factors::Three => &["du_pont.net_margin"],
            Factors::Five => &["du_pont.tax_burden", "du_pont.interest_burden", "du_pont.ebit_margin"],
        };
        margin.iter().chain(&["du_pont.asset_turnover", "du_pont.leverage"]).map(|id| definition(id)).collect()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Deviation {
    pub earlier: Decimal,
    pub later: Decimal,
    pub influences: Vec<(&'static Definition, Decimal)>,
    /// Only the residual method has one.
    pub residual: Option<Decimal>,
    pub doubtful: bool,
}

impl Analysis {
    /// `None` where a factor is undefined, and for the logarithmic method on a zero or a change of sign.
    pub fn deviation(&self, factors: Factors, split: Split, from: usize, to: usize) -> Option<Deviation> {
        let both = |id| Some((self.number(id, from)?, self.number(id, to)?));
        let (earlier, later) = both("du_pont")?;
        let factors = factors.definitions();
        let influences =
            split.influences(&factors.iter().map(|factor| both(factor.id)).collect::<Option<Vec<_>>>()?)?;
        let rest = influences.iter().try_fold(later.checked_sub(earlier)?, |rest, each| rest.checked_sub(*each))?;
        let residual = (split == Split::Residual).then_some(rest);
        let doubtful = factors.iter().any(|factor| self.is_doubtful(factor, from) || self.is_doubtful(factor, to));
        Some(Deviation {
            earlier,
            later,
            influences: factors.into_iter().zip(influences).collect(),
            residual,
            doubtful,
        })
    }
}

/// The change in the product when one factor moves, some others having moved already.
fn step(factors: &[(Decimal, Decimal)], factor: usize, moved: impl Fn(usize) -> bool) -> Option<Decimal> {
    let (earlier, later) = factors[factor];
    let mut others = factors.iter().enumerate().filter(|(other, _)| *other != factor);
    others.try_fold(later.checked_sub(earlier)?, |product, (other, &(earlier, later))| {
        product.checked_mul(if moved(other) { later } else { earlier })
    })
}

fn mean_step(factors: &[(Decimal, Decimal)], factor: usize) -> Option<Decimal> {
    let factorial = |n: usize| Decimal::from((1..=n).product::<usize>());
    let count = factors.len();
    let mut total = Decimal::ZERO;
    for before in (0..1usize << count).filter(|set| set & (1 << factor) == 0) {
        let size = before.count_ones() as usize;
        let orders = factorial(size) * factorial(count - size - 1);
        total = total.checked_add(step(factors, factor, |other| before & (1 << other) != 0)?.checked_mul(orders)?)?;
    }
    total.checked_div(factorial(count))
}

fn logarithmic(factors: &[(Decimal, Decimal)]) -> Option<Vec<Decimal>> {
    let log = |&(earlier, later): &(Decimal, Decimal)| later.checked_div(earlier)?.checked_ln();
    let logs: Vec<Decimal> = factors.iter().map(log).collect::<Option<_>>()?;
    let earlier = factors.iter().try_fold(Decimal::ONE, |product, factor| product.checked_mul(factor.0))?;
    let later = factors.iter().try_fold(Decimal::ONE, |product, factor| product.checked_mul(factor.1))?;
    let total: Decimal = logs.iter().sum();
    // Where the product stays the same, change / ln(index) tends to the product itself.
    let unchanged = total.abs() < Decimal::new(1, 15);
    let weight = if unchanged { earlier } else { later.checked_sub(earlier)?.checked_div(total)? };
    logs.into_iter().map(|log| log.checked_mul(weight)).collect()
}
