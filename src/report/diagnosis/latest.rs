//! The latest period, and the questions that rules ask of it.

use rust_decimal::{Decimal, dec};

use crate::{
    analysis::{Convention, Zone, definition},
    report::{Context, Profile},
    statement::{Input, Measure},
};

/// No advice asks to move prices, volume or a cost by more than this.
const PLAUSIBLE: Decimal = dec!(0.25);
/// A range that is missed by less than this share of its bound is missed slightly.
const SLIGHT: Decimal = dec!(0.1);

pub struct Latest<'a> {
    pub context: &'a Context<'a>,
    pub period: usize,
    pub profile: Option<Profile>,
}

impl<'a> Latest<'a> {
    pub fn of(context: &'a Context<'a>) -> Option<Self> {
        Some(Latest { context, period: context.last()?, profile: context.profile() })
    }

    pub fn is(&self, profile: Profile) -> bool {
        self.profile == Some(profile)
    }

    /// Itself, unless the company is of one of these kinds, for which the rule means nothing.
    pub fn unless(&self, profiles: &[Profile]) -> Option<&Self> {
        Some(self).filter(|_| !profiles.iter().any(|profile| self.is(*profile)))
    }

    pub fn positive(&self, id: &str) -> Option<Decimal> {
        self.at(id).filter(|amount| *amount > Decimal::ZERO)
    }

    /// Whether an indicator misses the bound by only a few per cent.
    pub fn is_slight(&self, id: &str, bound: Decimal) -> bool {
        self.at(id).is_some_and(|value| value.saturating_sub(bound).abs() < bound.abs() * SLIGHT)
    }

    /// Whether the cost of equity is the user's own, and not built up from constants that nobody has verified.
    pub fn knows_cost_of_equity(&self) -> bool {
        self.context.document().periods[self.period].inputs.contains_key(&Input::CostOfEquity)
    }

    pub fn at(&self, id: &str) -> Option<Decimal> {
        self.context.at(id, self.period)
    }

    /// A quantity as an indicator's own conventions have it.
    pub fn within(&self, indicator: &str, id: &str) -> Option<Decimal> {
        let analysis = self.context.analysis;
        analysis
            .value_in(analysis.scope_of(definition(indicator)), definition(id), self.period)
            .ok()
            .filter(|known| !known.marks.is_doubtful())
            .map(|known| known.number)
    }

    pub fn share(&self, amount: Decimal, of: &str) -> Option<Decimal> {
        amount.checked_div(self.at(of).filter(|whole| *whole > Decimal::ZERO)?)
    }

    /// The bound of its range that an indicator is beyond, on this side.
    pub fn missed(&self, id: &str, zone: Zone) -> Option<Decimal> {
        let range = self
            .context
            .analysis
            .range(definition(id))
            .filter(|_| self.context.zone_at(id, self.period) == Some(zone))?;
        if zone == Zone::Below { range.low } else { range.high }
    }

    pub fn daily_sales(&self) -> Option<Decimal> {
        let days: Decimal = self.context.analysis.conventions().choice(Convention::Days).id.parse().ok()?;
        let months = Decimal::from(self.context.document().periods[self.period].months);
        self.at("sales")?.checked_div(days * months / dec!(12)).filter(|sales| *sales > Decimal::ZERO)
    }

    /// A measure that yields the amount by moving a quantity, unless it would have to move it implausibly far.
    pub fn measure(&self, measure: Measure, amount: Decimal, of: &str) -> Option<(Measure, Decimal)> {
        Some((measure, self.share(amount, of).filter(|size| *size <= PLAUSIBLE)?))
    }

    /// The recent period in which an indicator was lowest, and its value then.
    pub fn best(&self, id: &str) -> Option<(usize, Decimal)> {
        self.context.recent(id, self.period).filter(|point| point.1 > Decimal::ZERO).min_by_key(|point| point.1)
    }
}
