//! The assumptions in force: the user's where they are possible, and otherwise the defaults.

use std::{collections::BTreeMap, rc::Rc};

use rust_decimal::{Decimal, dec};

use super::{
    Driver, Kind,
    base::Base,
    defaults::{Suggestion, defaults},
};
use crate::{analysis::Analysis, msg, statement::Plan, text::Message};

/// The default growth reaches the terminal one after this many years.
const FADE: Decimal = dec!(5);

#[derive(Clone)]
pub struct Settled {
    pub(super) base: Rc<Base>,
    defaults: Rc<[Suggestion]>,
    /// By the year ahead, with 0 for all years.
    own: BTreeMap<(Driver, usize), Decimal>,
    pub years: usize,
    /// Each saved assumption that cannot be used, by its key.
    pub problems: Vec<(String, Message)>,
}

impl Settled {
    pub fn new(analysis: &Analysis, plan: &Plan) -> Result<Settled, Message> {
        let base = Base::of(analysis)?;
        let (defaults, years) = (defaults(analysis, &base).into(), plan.years.clamp(1, Plan::MAX_YEARS).into());
        let mut settled = Settled { base: Rc::new(base), defaults, own: BTreeMap::new(), years, problems: Vec::new() };
        for (key, &value) in &plan.assumptions {
            match settled.check(key, value) {
                Ok(place) => _ = settled.own.insert(place, value),
                Err(problem) => settled.problems.push((key.clone(), problem)),
            }
        }
        if settled.whole(Driver::Wacc) <= settled.whole(Driver::TerminalGrowth) {
            let blamed = if settled.is_own(Driver::TerminalGrowth) { Driver::TerminalGrowth } else { Driver::Wacc };
            settled.problems.push((blamed.key(None), msg!("plan-growth-over-wacc")));
        }
        Ok(settled)
    }

    fn check(&self, key: &str, value: Decimal) -> Result<(Driver, usize), Message> {
        let (id, year) = key.split_once('@').map_or((key, None), |(id, year)| (id, Some(year)));
        let known = || self.drivers().map(Driver::id).collect::<Vec<_>>().join(", ");
        let driver = Driver::from_id(id).filter(|driver| self.drivers().any(|own| own == *driver));
        let driver = driver.ok_or_else(|| msg!("plan-unknown-assumption", id = id, known = known()))?;
        let [first, last] = [1, self.years].map(|ahead| self.year(ahead).to_string());
        let ahead = |year: &str| (1..=self.years).find(|&ahead| self.year(ahead).to_string() == year);
        let outside =
            |year: &str| msg!("plan-unknown-year", name = driver.name(), year = year, first = &first, last = &last);
        let (low, high) = driver.limits();
        if driver == Driver::LoanStart && ahead(&value.normalize().to_string()).is_none() {
            return Err(outside(&value.to_string()));
        }
        if value < low || value > high || (driver.kind() == Kind::Whole && !value.fract().is_zero()) {
            let factor = if driver.kind() == Kind::Fraction { Decimal::ONE_HUNDRED } else { Decimal::ONE };
            let [low, high] = [low, high].map(|limit| (limit * factor).normalize());
            return Err(msg!(
                "plan-out-of-range",
                name = driver.name(),
                low = low,
                high = high,
                kind = format!("{:?}", driver.kind())
            ));
        }
        match year {
            None => Ok((driver, 0)),
            Some(_) if !driver.is_yearly() => Err(msg!("plan-not-yearly", name = driver.name())),
            Some(year) => Ok((driver, ahead(year).ok_or_else(|| outside(year))?)),
        }
    }

    /// Those that the company's statements give a meaning to.
    pub fn drivers(&self) -> impl Iterator<Item = Driver> + '_ {
        self.defaults.iter().map(|default| default.driver)
    }

    /// The year in which the first, second… planned period ends.
    pub fn year(&self, ahead: usize) -> i32 {
        self.base.year(ahead)
    }

    pub fn base_period(&self) -> usize {
        self.base.period
    }

    pub fn is_doubtful(&self) -> bool {
        self.base.is_doubtful
    }

    pub fn origin(&self, driver: Driver) -> Option<&Message> {
        self.default(driver).map(|default| &default.origin)
    }

    pub(super) fn default(&self, driver: Driver) -> Option<&Suggestion> {
        self.defaults.iter().find(|default| default.driver == driver)
    }

    /// Whether the user has set it for any year.
    pub fn is_own(&self, driver: Driver) -> bool {
        self.own.keys().any(|(own, _)| *own == driver)
    }

    pub(super) fn own(&self, driver: Driver, ahead: usize) -> Option<Decimal> {
        self.own.get(&(driver, ahead)).or_else(|| self.own.get(&(driver, 0))).copied()
    }

    /// `None` where the statements have no line for it.
    pub(super) fn value(&self, driver: Driver, ahead: usize) -> Option<Decimal> {
        let default = self.default(driver)?.value;
        let faded = || {
            let done = (Decimal::from(ahead.saturating_sub(1)) / FADE).min(Decimal::ONE);
            (default + (self.whole(Driver::TerminalGrowth) - default) * done).round_dp(4)
        };
        self.own(driver, ahead).or_else(|| Some(if driver == Driver::SalesGrowth { faded() } else { default }))
    }

    /// One that holds for the whole plan.
    pub fn whole(&self, driver: Driver) -> Decimal {
        self.value(driver, 0).unwrap_or_default()
    }

    /// With one assumption changed in every year, within its limits.
    pub(super) fn changing(&self, driver: Driver, change: impl Fn(Decimal) -> Decimal) -> Settled {
        let ((low, high), mut changed) = (driver.limits(), self.clone());
        for ahead in 0..=if driver.is_yearly() { self.years } else { 0 } {
            changed
                .own
                .extend(self.value(driver, ahead).map(|value| ((driver, ahead), change(value).clamp(low, high))));
        }
        changed
    }

    /// The defaults, under the user's covenants. `None` if that is what this is.
    pub(super) fn by_default(&self) -> Option<Settled> {
        let mut plain = self.clone();
        plain.own.retain(|(driver, _), _| (Driver::MinCover..=Driver::MinEquity).contains(driver));
        (plain.own.len() < self.own.len()).then_some(plain)
    }
}
