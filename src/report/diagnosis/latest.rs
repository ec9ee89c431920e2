//! The latest period, and the questions that rules ask of it.

use rust_decimal::{Decimal, dec};

use crate::{
    analysis::{Convention, Unit, Zone, definition},
    report::{Context, Profile},
    statement::{Input, MAX_AMOUNT, Measure},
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

    /// Whether an indicator misses the bound by only a few per cent, or misses the industry's and is sound by its range.
    pub fn is_slight(&self, id: &str, bound: Decimal) -> bool {
        let zone = if self.at(id) < Some(bound) { Zone::Below } else { Zone::Above };
        if self.usual(id, zone).is_some() {
            return self.context.zone_at(id, self.period) != Some(zone);
        }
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

    /// The industry's quartile on this side, or without one its mean or median widened by a tenth.
    pub fn usual(&self, id: &str, zone: Zone) -> Option<Decimal> {
        let (definition, is_low) = (definition(id), zone == Zone::Below);
        let theirs = self.context.analysis.benchmark(definition, self.period)?;
        let widened = |middle: Decimal| middle.checked_add(middle.abs() * if is_low { -SLIGHT } else { SLIGHT });
        let quartile = if is_low { theirs.lower_quartile } else { theirs.upper_quartile };
        let bound = quartile.or_else(|| widened(theirs.median.or(theirs.mean)?)).filter(|it| it.abs() <= MAX_AMOUNT)?;
        Some(bound.round_dp(if definition.unit == Unit::Percent { 3 } else { 2 }))
    }

    /// That bound, where the company is beyond it.
    pub fn unusual(&self, id: &str, zone: Zone) -> Option<Decimal> {
        let (value, bound) = (self.at(id)?, self.usual(id, zone)?);
        Some(bound).filter(|_| if zone == Zone::Below { value < bound } else { value > bound })
    }

    /// The bound that an indicator is beyond on this side: the industry's where there is one, or else its range's.
    pub fn missed(&self, id: &str, zone: Zone) -> Option<Decimal> {
        if self.usual(id, zone).is_some() {
            return self.unusual(id, zone);
        }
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
