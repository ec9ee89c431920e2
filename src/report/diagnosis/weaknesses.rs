//! What speaks against the company in its latest period, each with a measure and the money at stake.
//!
//! A weakness ranks by its gravity plus the money at stake as a share of assets, counted four times and up to 2.

use rust_decimal::{Decimal, dec};

use super::{Point, cash, earnings, funding, industry, latest::Latest, owners, weakness::Weakness};
use crate::report::Context;

/// A weakness of gravity 3 or less is left out where less than this share of assets is at stake.
const MATERIAL: Decimal = dec!(0.005);

type Rule = for<'a> fn(&Latest<'a>) -> Option<Weakness<'a>>;

const RULES: [Rule; 27] = [
    cash::runway,
    funding::negative_equity,
    earnings::loss,
    earnings::capitalised_costs,
    earnings::one_off_profit,
    earnings::sundry_income,
    funding::liquidity,
    funding::state_arrears,
    funding::overdue,
    owners::related_debt,
    owners::related_receivables,
    owners::payout,
    funding::intangible_equity,
    funding::debt,
    funding::interest,
    cash::drain,
    earnings::cost_creep,
    earnings::underinvestment,
    earnings::low_return,
    earnings::falling_sales,
    earnings::labour,
    industry::margin,
    industry::collection,
    industry::stock,
    cash::collection,
    cash::stock,
    cash::reserve,
];

pub fn weaknesses(context: &Context) -> Vec<Point> {
    let Some(latest) = Latest::of(context) else { return Vec::new() };
    let assets = latest.at("total_assets").unwrap_or_default();
    let weight = |weakness: &Weakness| weakness.at_stake.checked_div(assets).unwrap_or_default().abs().min(dec!(0.5));
    let material = |weakness: &Weakness| {
        weakness.at_stake > Decimal::ZERO && (weakness.gravity > 3 || weight(weakness) > MATERIAL)
    };
    let mut found: Vec<_> = RULES.iter().filter_map(|rule| rule(&latest)).filter(material).collect();
    found.sort_by_key(|weakness| std::cmp::Reverse(Decimal::from(weakness.gravity) + weight(weakness) * dec!(4)));
    let found: Vec<_> =
        found.iter().filter_map(|weakness| Some((weakness.explains, weakness.point(context)?))).collect();
    let explained: Vec<&str> = found.iter().flat_map(|(explains, _)| explains.iter().copied()).collect();
    found.into_iter().map(|(_, point)| point).filter(|point| !explained.contains(&point.id)).collect()
}
