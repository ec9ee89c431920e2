//! Weaknesses in the profit: its size, what eats it, and how much of it will recur.

use rust_decimal::{Decimal, dec};

use super::{latest::Latest, weakness::Weakness};
use crate::{
    analysis::Unit,
    report::{Profile, commentary::sentence::Draft},
    statement::Measure,
};

/// Capitalised work and sundry income are large from this share of sales.
const LARGE: Decimal = dec!(0.05);
/// A cost creeps where its share has risen by this much.
const CREEP: Decimal = dec!(0.03);
/// Investment under this share of depreciation, for this many periods in a row, runs the assets down.
const LOW_INVESTMENT: (Decimal, usize) = (dec!(0.7), 3);
/// Each of these shares of sales that is lost, while they still fall, makes the loss one step graver.
const LOST_SALES: [Decimal; 3] = [dec!(0.1), dec!(0.2), dec!(0.3)];

pub fn loss<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, gap) =
        (latest.period, -latest.at("ebt").or_else(|| latest.at("eat").filter(|_| lacks_income(latest)))?);
    if let Some(source) = one_off_charge(latest, gap) {
        return Some(Weakness::new("loss", 4, gap, None, move |draft| {
            let draft = draft.during("when", period).with("kind", "one_off").with("source", source);
            draft.value("earned", "underlying_operating_result", period)
        }));
    }
    let measure = latest
        .unless(&[Profile::Holding, Profile::StartUp])
        .and_then(|latest| latest.measure(Measure::ChangePrices, gap, "sales"));
    let kind = match latest.profile {
        _ if lacks_income(latest) => "unknown",
        Some(Profile::StartUp) => "start_up",
        Some(Profile::Holding) => "holding",
        _ => "other",
    };
    // A start-up plans its losses. What matters is whether they are funded.
    let gravity = if latest.is(Profile::StartUp) { 3 } else { 4 };
    Some(Weakness::new("loss", gravity, gap, measure, move |draft| draft.during("when", period).with("kind", kind)))
}

/// The charge whose rise alone made the loss, in a business that otherwise earns.
fn one_off_charge(latest: &Latest, loss: Decimal) -> Option<&'static str> {
    latest.positive("underlying_operating_result")?;
    let charges =
        |period| outside_operations(latest, period).map(|(source, gain)| (source, (-gain).max(Decimal::ZERO)));
    let (now, then) = (charges(latest.period), latest.context.before(latest.period).map(charges).unwrap_or_default());
    let rises = now.into_iter().zip(then).map(|((source, now), (_, then))| (source, now - then));
    rises.max_by_key(|rise| rise.1).filter(|rise| rise.1 > loss).map(|rise| rise.0)
}

fn lacks_income(latest: &Latest) -> bool {
    latest.context.analysis.number("ebt", latest.period).is_none()
}

pub fn capitalised_costs<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, work, profit) = (latest.period, latest.positive("capitalised_work")?, latest.at("ebt")?);
    // What a firm makes for its own shops is capitalised too, and does not stay among the assets.
    let stays = latest.at("net_investment").is_none_or(|invested| invested > work / Decimal::TWO);
    let is_large = work > latest.at("sales")?.checked_mul(LARGE)? && work > profit;
    let figures =
        move |draft: Draft<'a>| draft.size("result", "ebt", period).derived("without", Unit::Amount, work - profit);
    (is_large && stays).then(|| Weakness::new("capitalised_costs", 4, work, None, figures))
}

/// Such as subsidies, which may recur and are still not earned from customers.
pub fn sundry_income<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, id) = (latest.unless(&[Profile::Holding, Profile::Property])?.period, "sundry_operating_result");
    let (income, profit) = (latest.at(id)?, latest.positive("ebt")?);
    let figures =
        move |draft: Draft<'a>| draft.value("result", "ebt", period).derived("without", Unit::Amount, income - profit);
    (income > profit && latest.share(income, "sales")? > LARGE)
        .then(|| Weakness::new("sundry_income", 3, income, None, figures).explaining(&["labour"]))
}

/// What each source of one-off profit brought in a period, or cost.
fn outside_operations(latest: &Latest, period: usize) -> [(&'static str, Decimal); 4] {
    let at = |id| latest.context.at(id, period);
    let financial = at("financial_result").zip(at("interest_expense")).map(|(result, interest)| result + interest);
    let sources = [
        ("disposals", at("gain_on_disposals")),
        ("provisions", at("provision_charge").map(|charge| -charge)),
        ("financial", financial.filter(|_| !latest.is(Profile::Holding))),
        ("extraordinary", at("extraordinary_items")),
    ];
    sources.map(|(source, amount)| (source, amount.unwrap_or_default()))
}

fn one_offs(latest: &Latest, period: usize) -> [(&'static str, Decimal); 4] {
    outside_operations(latest, period).map(|(source, gain)| (source, gain.max(Decimal::ZERO)))
}

pub fn one_off_profit<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (context, period, profit) = (latest.context, latest.period, latest.at("ebt")?);
    let now = one_offs(latest, period);
    let (whole, (source, _)) =
        (now.iter().map(|each| each.1).sum::<Decimal>(), now.into_iter().max_by_key(|each| each.1)?);
    let is_material = |amount: Decimal| latest.share(amount, "total_assets") > Some(dec!(0.005));
    if profit > Decimal::ZERO && whole > profit / Decimal::TWO && is_material(whole) {
        let story = if whole > profit { "carries" } else { "most" };
        let figures =
            move |draft: Draft<'a>| draft.with("story", story).with("source", source).value("result", "ebt", period);
        return Some(Weakness::new("one_off_profit", 3 + u8::from(whole > profit), whole, None, figures));
    }
    let earlier = context.before(period).filter(|&earlier| context.is_material("ebt", earlier, period))?;
    let (change, then) = (context.difference("ebt", earlier, period)?, one_offs(latest, earlier));
    // An amount in doubt counts as nothing above, which must not pass for a change.
    let ids = ["gain_on_disposals", "provision_charge", "financial_result", "extraordinary_items"];
    let is_known = |id: &str| [earlier, period].iter().all(|&at| context.at(id, at).is_some());
    let moved = (0..ids.len()).filter(|&at| is_known(ids[at])).map(|at| (now[at].0, now[at].1 - then[at].1));
    let (source, moved) = moved.max_by_key(|(_, moved)| moved.checked_div(change))?;
    moved.checked_div(change).filter(|share| *share > dec!(0.5) && is_material(moved.abs()))?;
    let (story, gravity) = match change > Decimal::ZERO {
        true => ("lifted", 2),
        false => ("gone", 2 + 2 * u8::from(profit < Decimal::ZERO || -change > profit)),
    };
    let figures = move |draft: Draft<'a>| {
        draft.with("story", story).with("source", source).changed_by_amount("ebt", earlier, period)
    };
    Some(Weakness::new("one_off_profit", gravity, moved.abs(), None, figures))
}

pub fn cost_creep<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (context, period) = (latest.unless(&[Profile::Holding, Profile::StartUp])?.context, latest.period);
    let first = context.recent("total_output", period).next()?.0;
    let rise = |cost, base| context.ratio(cost, base, period)?.checked_sub(context.ratio(cost, base, first)?);
    // Where the costs together take no more, one has only replaced another.
    rise("consumption", "total_output")?
        .checked_add(rise("personnel_costs", "total_output")?)
        .filter(|all| *all > CREEP / dec!(3))?;
    let is_split = [first, period].iter().all(|&at| context.at("material", at).is_some());
    let bought: &[&'static str] = if is_split { &["cost_of_goods", "material", "services"] } else { &["consumption"] };
    let creep = |&cost: &&'static str| {
        let base = if cost == "cost_of_goods" { "goods_sales" } else { "total_output" };
        // A fixed cost weighs more once sales have fallen, which is another weakness.
        let is_fixed = context.growth(base, first, period) < Some(-LOST_SALES[0])
            && context.difference(cost, first, period)? <= Decimal::ZERO;
        Some((cost, base, rise(cost, base).filter(|rise| *rise >= CREEP && !is_fixed)?.checked_mul(latest.at(base)?)?))
    };
    let (cost, base, gap) = bought.iter().chain(&["personnel_costs"]).filter_map(creep).max_by_key(|each| each.2)?;
    let is_pay = cost == "personnel_costs";
    let measure = match is_pay {
        true => latest.measure(Measure::CutPersonnelCosts, gap, "personnel_costs"),
        false => latest.measure(Measure::CutConsumption, gap, "consumption"),
    };
    let figures = move |draft: Draft<'a>| {
        let draft = draft.about(cost).with("cost", cost).during("when", first);
        draft.share("then", cost, base, first).share("now", cost, base, period)
    };
    let gravity = 3 + u8::from(gap > latest.at("ebt")?.abs());
    Some(Weakness::new("cost_creep", gravity, gap, measure, figures).explaining(if is_pay { &["labour"] } else { &[] }))
}

pub fn underinvestment<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (context, (low, least)) = (latest.unless(&[Profile::Holding, Profile::Property])?.context, LOW_INVESTMENT);
    let back = std::iter::successors(Some(latest.period), |&period| context.before(period));
    let is_low = |&period: &usize| context.at("investment_to_depreciation", period).is_some_and(|ratio| ratio < low);
    let periods: Vec<usize> = back.take_while(is_low).collect();
    let lacking =
        |&period: &usize| context.at("depreciation", period)?.checked_sub(context.at("net_investment", period)?);
    let gap: Decimal = periods.iter().map(lacking).sum::<Option<_>>().filter(|_| periods.len() >= least)?;
    let gravity =
        1 + [dec!(0.05), dec!(0.15)].iter().filter(|step| latest.share(gap, "total_assets") > Some(**step)).count()
            as u8;
    let figures = move |draft: Draft<'a>| draft.count("count", periods.len()).total("worn", "depreciation", &periods);
    Some(Weakness::new("underinvestment", gravity, gap, None, figures))
}

pub fn low_return<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, gap) = (latest.period, -latest.at("eva").filter(|_| latest.at("eat") > Some(Decimal::ZERO))?);
    let kept = latest.share(latest.at("eat")?, "ebt")?.clamp(dec!(0.5), Decimal::ONE);
    let measure = latest.measure(Measure::ChangePrices, gap.checked_div(kept)?, "sales");
    let figures = move |draft: Draft<'a>| draft.value("value", "roe", period).value("cost", "cost_of_equity", period);
    Some(Weakness::new("low_return", 1 + u8::from(latest.knows_cost_of_equity()), gap, measure, figures))
}

pub fn falling_sales<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (context, period) = (latest.unless(&[Profile::Holding])?.context, latest.period);
    let (peak, most) = context.recent("sales", period).max_by_key(|point| point.1)?;
    let gap = most.checked_sub(latest.at("sales")?).filter(|_| context.is_material("sales", peak, period))?;
    let measure = latest.measure(Measure::ChangeVolume, gap, "sales");
    let lost = gap.checked_div(most)?;
    let is_still_falling =
        context.before(period).is_some_and(|earlier| context.at("sales", earlier) > latest.at("sales"));
    let gravity = 1 + LOST_SALES.iter().filter(|step| is_still_falling && lost > **step).count() as u8;
    Some(Weakness::new("falling_sales", gravity, gap, measure, move |draft| {
        draft.between("span", peak, period).during("when", peak).changed("sales", peak, period)
    }))
}

pub fn labour<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, (best, least)) =
        (latest.period, latest.unless(&[Profile::Holding, Profile::StartUp])?.best("labour_share")?);
    // Pay that grew more slowly than output is not to blame.
    latest.context.difference("personnel_share", best, period).filter(|rise| *rise > Decimal::ZERO)?;
    let excess = latest
        .at("labour_share")
        .filter(|share| *share > dec!(0.8))?
        .checked_sub(least)
        .filter(|excess| *excess > dec!(0.03))?;
    let gap = excess.checked_mul(latest.at("value_added")?)?;
    let figures = move |draft: Draft<'a>| {
        draft.value("value", "labour_share", period).value("best", "labour_share", best).during("when", best)
    };
    Some(Weakness::new("labour", 2, gap, latest.measure(Measure::CutPersonnelCosts, gap, "personnel_costs"), figures))
}
