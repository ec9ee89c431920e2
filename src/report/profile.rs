//! What kind of company the statements show. It decides which rules speak and which models lead.

use rust_decimal::{Decimal, dec};

use super::Context;
use crate::{analysis::Convention, text::Label};

/// A history of more periods is no longer short.
const YOUNG: usize = 6;
/// A property company's sales are under this share of its assets.
const SLOW_TURNOVER: Decimal = dec!(0.35);
/// A producer's material, as a share of output, and stock, as a share of sales, exceed one of these pairs.
const PRODUCES: [(Decimal, Decimal); 3] = [(dec!(0.4), dec!(0.005)), (dec!(0.2), dec!(0.02)), (dec!(0.05), dec!(0.1))];
const MOST: Decimal = dec!(0.5);

/// In the order of the convention's choices, after the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Profile {
    Producer,
    Services,
    Trader,
    Property,
    Holding,
    StartUp,
}

impl Profile {
    const ALL: [Profile; 6] =
        [Profile::Producer, Profile::Services, Profile::Trader, Profile::Property, Profile::Holding, Profile::StartUp];

    pub fn id(self) -> &'static str {
        Convention::Profile.choices()[self as usize + 1].id
    }

    pub fn name(self) -> Label {
        Convention::Profile.choices()[self as usize + 1].name
    }
}

impl Context<'_> {
    /// The user's choice, or else what the statements show. A balance sheet alone mostly does not.
    pub fn profile(&self) -> Option<Profile> {
        let chosen = self.analysis.conventions().position(Convention::Profile).checked_sub(1);
        chosen.map(|position| Profile::ALL[position]).or_else(|| self.detected_profile())
    }

    pub(super) fn is(&self, profile: Profile) -> bool {
        self.profile() == Some(profile)
    }

    /// Amounts in doubt count here, since a misread digit hardly makes another kind of company.
    pub fn detected_profile(&self) -> Option<Profile> {
        let last = self.last()?;
        let at = |id| self.analysis.number(id, last);
        let share = |part, whole| at(part)?.checked_div(at(whole).filter(|whole| *whole > Decimal::ZERO)?);
        let holds_shares = share("long_term_investments", "total_assets") > Some(MOST);
        let Some(sales) = at("sales") else { return holds_shares.then_some(Profile::Holding) };
        let buildings = share("land_and_buildings", "total_assets").or(share("tangible_assets", "total_assets"));
        Some(match () {
            () if !holds_shares && self.is_starting() => Profile::StartUp,
            () if at("financial_revenues") > Some(sales) || (holds_shares && sales.is_zero()) => Profile::Holding,
            () if sales <= Decimal::ZERO => return None,
            () if share("goods_sales", "sales") > Some(MOST) => Profile::Trader,
            () if buildings > Some(MOST) && at("asset_turnover") < Some(SLOW_TURNOVER) && !self.makes_things(last) => {
                Profile::Property
            }
            () if self.makes_things(last) => Profile::Producer,
            () => Profile::Services,
        })
    }

    /// Whether operations consume cash and earn none, once work that was merely capitalised is left out.
    pub(super) fn burns_cash(&self, period: usize) -> bool {
        let work = self.at("capitalised_work", period).unwrap_or_default();
        let is_below_work = |id| self.at(id, period).is_some_and(|amount| amount < work);
        self.is_negative("free_cash_flow", period)
            && match self.profile() {
                Some(Profile::StartUp) => true,
                Some(Profile::Holding) => false,
                _ => is_below_work("operating_cash_flow") && is_below_work("underlying_ebitda"),
            }
    }

    fn makes_things(&self, period: usize) -> bool {
        let at = |id| self.analysis.number(id, period);
        let stock = at("inventory").zip(at("sales")).and_then(|(stock, sales)| stock.checked_div(sales));
        // A landlord, a haulier or a restaurant buys much and holds next to no stock.
        match (at("material_share"), stock) {
            (Some(material), Some(stock)) => PRODUCES.iter().any(|least| material > least.0 && stock > least.1),
            (material, stock) => material > Some(PRODUCES[1].0) || stock > Some(PRODUCES[2].1),
        }
    }

    /// Losses throughout a short history, with sales that started far below the costs or have doubled since.
    fn is_starting(&self) -> bool {
        let number = |id, period| self.analysis.number(id, period);
        let periods: Vec<_> = self
            .analysis
            .periods()
            .filter(|&period| self.document().is_annual(period) && number("sales", period).is_some())
            .collect();
        let (Some(&first), Some(&last)) = (periods.first(), periods.last()) else { return false };
        let lost = |&period: &usize| number("eat", period).is_some_and(|result| result < Decimal::ZERO);
        let doubled = number("sales", first).map(|sales| sales.saturating_mul(Decimal::TWO));
        let is_small = doubled < number("costs", first) || (first < last && doubled <= number("sales", last));
        let is_not_shrinking = number("sales", last) >= number("sales", first);
        let has_earned = number("prior_results", first) > Some(Decimal::ZERO);
        periods.len() <= YOUNG && periods.iter().all(lost) && is_small && is_not_shrinking && !has_earned
    }
}
