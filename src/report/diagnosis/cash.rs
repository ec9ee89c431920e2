//! Weaknesses in cash: where it goes, and how long it will last.

use rust_decimal::{Decimal, dec};

use super::{latest::Latest, weakness::Weakness};
use crate::{
    analysis::Zone,
    report::{Profile, commentary::sentence::Draft},
    statement::Measure,
};

/// A runway of fewer months is a weakness.
const SHORT_RUNWAY: Decimal = dec!(12);
/// Stock or receivables over this share of assets dominate them.
const DOMINANT: Decimal = dec!(0.35);
pub const SYMPTOMS: &[&str] = &["cash_drain", "cash_gap", "little_cash"];

pub fn runway<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, months) = (latest.period, latest.at("cash_runway_months").filter(|months| *months < SHORT_RUNWAY)?);
    let length = Decimal::from(latest.context.document().periods[period].months);
    let yearly =
        -latest.at("free_cash_flow").filter(|_| latest.context.burns_cash(period))?.checked_mul(SHORT_RUNWAY)? / length;
    let gap = yearly.checked_sub(latest.at("liquid_assets")?)?;
    // Where operations bring cash in, it is an investment that could be stopped.
    let gravity = if latest.is(Profile::StartUp) {
        7
    } else if latest.positive("operating_cash_flow").is_some() {
        3
    } else {
        5
    };
    let figures = move |draft: Draft<'a>| {
        draft.size("burnt", "free_cash_flow", period).value("cash", "liquid_assets", period).months("months", months)
    };
    Some(Weakness::new("cash_runway", gravity, gap, (Measure::AddEquity, gap), figures).explaining(SYMPTOMS))
}

pub fn drain<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, gap) = (latest.period, -latest.at("operating_cash_flow")?);
    // A derived flow is rough, and one year of outflow beside a profit is often only timing.
    let gravity = if latest.positive("underlying_ebitda").is_some() { 2 } else { 3 };
    let days = latest.daily_sales().and_then(|sales| gap.checked_div(sales)).map(|days| days.ceil());
    let (id, measure) =
        match days.filter(|days| latest.at("receivables_days") > Some(days.saturating_mul(Decimal::TWO))) {
            Some(days) => ("cash_drain", (Measure::CollectSooner, days)),
            None if latest.at("equity") > Some(Decimal::ZERO) => ("cash_gap", (Measure::TakeLoan, gap)),
            None => ("cash_gap", (Measure::AddEquity, gap)),
        };
    Some(Weakness::new(id, gravity, gap, measure, move |draft| draft.size("value", "operating_cash_flow", period)))
}

/// How much an item of working capital rose in the latest period, if it dominates the assets and that rise took most
/// of the cash that operations earned.
fn absorbed(latest: &Latest, id: &str) -> Option<(usize, Decimal)> {
    let earlier = latest.context.before(latest.period)?;
    let rise = latest.context.difference(id, earlier, latest.period)?;
    let (earned, flow) =
        (latest.at("eat")?.checked_add(latest.at("depreciation")?)?, latest.at("operating_cash_flow")?);
    let is_dominant = latest.share(latest.at(id)?, "total_assets")? > DOMINANT;
    let is_marked = latest.share(rise, "total_assets")? > dec!(0.03);
    let drains = flow < earned.max(Decimal::ZERO) / Decimal::TWO && rise > (earned - flow) / Decimal::TWO;
    (is_dominant && is_marked && drains).then_some((earlier, rise))
}

fn draining<'a>(
    latest: &Latest<'a>,
    id: &'static str,
    item: &'static str,
    measure: Measure,
    days: &str,
) -> Option<Weakness<'a>> {
    let (period, (earlier, rise)) = (latest.period, absorbed(latest, item)?);
    let size = latest.share(rise, item)?.checked_mul(latest.at(days)?)?;
    let figures = move |draft: Draft<'a>| {
        let draft = draft.flag("drains", true).changed_by_amount(item, earlier, period);
        draft.share("share", item, "total_assets", period).size("flow", "operating_cash_flow", period)
    };
    Some(Weakness::new(id, 4, rise, (measure, size), figures).explaining(SYMPTOMS))
}

pub fn collection<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let latest = latest.unless(&[Profile::Holding, Profile::StartUp])?;
    draining(latest, "collection", "trade_receivables", Measure::CollectSooner, "receivables_days")
        .or_else(|| late_collection(latest).filter(|_| latest.usual("receivables_days", Zone::Above).is_none()))
}

fn late_collection<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, days) = (latest.period, latest.at("trade_deficit_days").filter(|days| *days >= dec!(3))?);
    // A firm that pays at once cannot ask the same of its customers.
    latest.at("payables_days").filter(|days| *days >= dec!(7))?;
    let figures = move |draft: Draft<'a>| draft.flag("drains", false).value("value", "trade_deficit_days", period);
    Some(Weakness::new(
        "collection",
        1,
        days.checked_mul(latest.daily_sales()?)?,
        (Measure::CollectSooner, days),
        figures,
    ))
}

pub fn stock<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let latest = latest.unless(&[Profile::Holding])?;
    draining(latest, "stock", "inventory", Measure::HoldLessStock, "inventory_days").or_else(|| slow_stock(latest))
}

fn slow_stock<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, (best, least)) = (latest.period, latest.best("inventory_days")?);
    let days = latest.at("inventory_days")?.checked_sub(least).filter(|days| *days > (least / dec!(5)).max(dec!(5)))?;
    let gap = latest.share(days, "inventory_days")?.checked_mul(latest.at("inventory")?)?;
    let figures = move |draft: Draft<'a>| {
        draft.flag("drains", false).between("span", best, period).went("inventory_days", best, period)
    };
    let gravity = 1 + u8::from(latest.share(gap, "total_assets") > Some(dec!(0.1)));
    Some(Weakness::new("stock", gravity, gap, (Measure::HoldLessStock, days), figures))
}

pub fn reserve<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let period = latest.period;
    let (id, zone, measure) = match latest.missed("cash_ratio", Zone::Below) {
        Some(_) => ("little_cash", Zone::Below, Measure::TakeLoan),
        // Paying cash out is no advice for a firm that is short of equity or of profit.
        _ if !latest.context.burns_cash(period)
            && latest.at("rule_risk")? > Decimal::ZERO
            && latest.at("eat")? > Decimal::ZERO =>
        {
            ("idle_cash", Zone::Above, Measure::PayDividend)
        }
        _ => return None,
    };
    let bound = latest.missed("cash_ratio", zone)?;
    let gap = latest
        .at("cash_ratio")?
        .checked_sub(bound)?
        .abs()
        .checked_mul(latest.within("cash_ratio", "short_term_debt")?)?;
    let gap = if zone == Zone::Above { gap.min(latest.at("retained_earnings")?) } else { gap };
    let figures =
        move |draft: Draft<'a>| draft.value("value", "cash_ratio", period).bound("bound", "cash_ratio", bound);
    Some(Weakness::new(id, 1, gap, (measure, gap), figures).slight_if(latest.is_slight("cash_ratio", bound)).judged_by(
        latest,
        "cash_ratio",
        zone,
    ))
}
