//! Questions that the rules ask of the figures.

use rust_decimal::{Decimal, dec};

use crate::{
    analysis::{Unit, Zone, definition},
    report::Context,
    statement::MAX_AMOUNT,
};

/// How many periods back the firm's own record still counts as a yardstick.
const RECENT: usize = 5;

impl Context<'_> {
    /// No rule sees a value that is in doubt, or one so large that a sum of a few would overflow.
    pub(in crate::report) fn at(&self, id: &str, period: usize) -> Option<Decimal> {
        let known = self.analysis.value(definition(id), period).ok();
        known.filter(|known| !known.marks.is_doubtful() && known.number.abs() <= MAX_AMOUNT).map(|known| known.number)
    }

    /// Whether its history leaves a period out for doubt, so that nothing can be said of all of them.
    pub(in crate::report) fn has_doubtful(&self, id: &str) -> bool {
        self.years().iter().any(|&period| self.analysis.is_doubtful(definition(id), period))
    }

    pub(in crate::report) fn exceeds(&self, id: &str, period: usize, bound: Decimal) -> bool {
        self.at(id, period).is_some_and(|value| value > bound)
    }

    pub(in crate::report) fn is_negative(&self, id: &str, period: usize) -> bool {
        self.at(id, period).is_some_and(|value| value < Decimal::ZERO)
    }

    /// The periods shown in which it is defined, with its values.
    pub(in crate::report) fn history(&self, id: &str) -> Vec<(usize, Decimal)> {
        self.years().iter().filter_map(|&period| Some((period, self.at(id, period)?))).collect()
    }

    /// The latest few periods of its history that are as long as the last one.
    pub(in crate::report) fn recent(&self, id: &str, last: usize) -> impl Iterator<Item = (usize, Decimal)> {
        let since = move |period: usize| (period..last).filter(|&each| self.document().is_annual(each)).count();
        let fit = move |&(period, _): &(usize, Decimal)| since(period) < RECENT && self.as_long(period, last);
        self.history(id).into_iter().filter(fit)
    }

    /// The period before, if it is adjacent, shown and as long.
    pub(in crate::report) fn before(&self, period: usize) -> Option<usize> {
        self.document()
            .previous(period)
            .filter(|earlier| self.periods.contains(earlier) && self.as_long(*earlier, period))
    }

    pub(in crate::report) fn as_long(&self, one: usize, other: usize) -> bool {
        self.document().periods[one].months == self.document().periods[other].months
    }

    pub(in crate::report) fn difference(&self, id: &str, from: usize, to: usize) -> Option<Decimal> {
        self.at(id, to)?.checked_sub(self.at(id, from)?)
    }

    /// The change as a fraction of a positive earlier value.
    pub(in crate::report) fn growth(&self, id: &str, from: usize, to: usize) -> Option<Decimal> {
        self.difference(id, from, to)?.checked_div(self.at(id, from).filter(|start| *start > Decimal::ZERO)?)
    }

    pub(in crate::report) fn ratio(&self, part: &str, whole: &str, period: usize) -> Option<Decimal> {
        self.at(part, period)?.checked_div(self.at(whole, period).filter(|whole| *whole > Decimal::ZERO)?)
    }

    pub(in crate::report) fn zone_at(&self, id: &str, period: usize) -> Option<Zone> {
        self.analysis.verdict(definition(id), period)
    }

    /// Whether the value lies within a twentieth of a bound of its range or zones. Returns that bound.
    pub(in crate::report) fn near_bound(&self, id: &str, period: usize) -> Option<Decimal> {
        let value = self.at(id, period)?;
        self.bounds_of(definition(id)).find(|bound| value.saturating_sub(*bound).abs() < bound.abs() / dec!(20))
    }

    /// Whether a change is worth a word: a twentieth of the value, and more than a floor that depends on the unit.
    pub(in crate::report) fn is_material(&self, id: &str, from: usize, to: usize) -> bool {
        let (Some(earlier), Some(change)) = (self.at(id, from), self.difference(id, from, to)) else { return false };
        let floor = match definition(id).unit {
            Unit::Percent => dec!(0.005),
            Unit::Days => Decimal::TWO,
            Unit::Amount => self.at("total_assets", to).unwrap_or_default().abs() / dec!(200),
            Unit::AmountPerHead => Decimal::ZERO,
            _ => dec!(0.05),
        };
        change.abs() > floor.max(earlier.abs() / dec!(20))
    }
}

/// "above", "below", or "level" for a gap within the tolerance.
pub fn side(gap: Decimal, tolerance: Decimal) -> &'static str {
    match gap {
        _ if gap.abs() <= tolerance => "level",
        _ if gap > Decimal::ZERO => "above",
        _ => "below",
    }
}
