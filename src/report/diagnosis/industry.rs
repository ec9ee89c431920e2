//! Weaknesses that only the industry's figures show.

use rust_decimal::{Decimal, dec};

use super::{latest::Latest, weakness::Weakness};
use crate::{
    analysis::{Unit, Zone},
    report::{Profile, commentary::sentence::Draft},
    statement::Measure,
};

pub const MARGIN: &str = "ros";

pub fn margin<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    // A loss is a weakness of its own.
    latest.unless(&[Profile::Holding, Profile::StartUp])?.positive("eat")?;
    let (period, bound) = (latest.period, latest.unusual(MARGIN, Zone::Below)?);
    let gap = (bound - latest.at(MARGIN)?).checked_mul(latest.within(MARGIN, "sales")?)?;
    let figures = move |draft: Draft<'a>| draft.value("value", MARGIN, period).bound("bound", MARGIN, bound);
    let profit = latest.at(MARGIN)?.checked_mul(latest.within(MARGIN, "sales")?)?;
    let kept = latest.share(profit, "ebt")?.clamp(dec!(0.5), Decimal::ONE);
    Some(Weakness::new(
        "industry_margin",
        2,
        gap,
        latest.measure(Measure::ChangePrices, gap.checked_div(kept)?, "sales"),
        figures,
    ))
}

pub fn collection<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    slower(latest, "industry_collection", "receivables_days", "receivables", Measure::CollectSooner)
}

pub fn stock<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    slower(latest, "industry_stock", "inventory_days", "inventory", Measure::HoldLessStock)
}

fn slower<'a>(
    latest: &Latest<'a>,
    id: &'static str,
    days: &'static str,
    item: &str,
    measure: Measure,
) -> Option<Weakness<'a>> {
    let (period, bound) = (latest.period, latest.unless(&[Profile::Holding])?.unusual(days, Zone::Above)?);
    let excess = Some(latest.at(days)? - bound).filter(|excess| *excess >= Decimal::TWO)?;
    let gap = latest.share(excess, days)?.checked_mul(latest.within(days, item)?)?;
    let figures = move |draft: Draft<'a>| draft.value("value", days, period).derived("bound", Unit::Days, bound);
    Some(Weakness::new(id, 2, gap, (measure, excess), figures))
}
