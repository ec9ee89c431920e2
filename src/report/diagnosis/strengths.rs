//! What speaks for the company in its latest period, the weightiest first.

use rust_decimal::{Decimal, dec};

use super::{Point, industry::MARGIN, latest::Latest, weaknesses};
use crate::{
    analysis::{Unit, Zone},
    msg,
    report::{
        Context, Profile,
        commentary::{Prose, sentence::Draft},
    },
    text::Message,
};

/// An underlying operating result over this share of sales is a strength.
const HIGH_MARGIN: Decimal = dec!(0.12);

/// The strengths that each weakness explains away.
const EXPLAINED: [(&str, &[&str]); 10] = [
    ("capitalised_costs", &["cash_flow", "profit", "margin", "industry_margin", "interest", "value"]),
    ("one_off_profit", &["profit", "industry_margin", "interest", "value"]),
    ("sundry_income", &["profit", "margin", "industry_margin", "value"]),
    ("related_receivables", &["liquidity"]),
    ("intangible_equity", &["capital"]),
    ("state_arrears", &["credit", "liquidity", "cash_flow"]),
    ("overdue", &["credit", "liquidity"]),
    ("underinvestment", &["cash_flow", "turnover"]),
    ("cost_creep", &["margin"]),
    ("collection", &["liquidity"]),
];

pub fn strengths(context: &Context) -> Vec<Point> {
    let Some(latest) = Latest::of(context) else { return Vec::new() };
    let (last, against) = (latest.period, weaknesses(context));
    let holds = |id: &str| against.iter().any(|point| point.id == id && point.is_main);
    let mut dropped: Vec<&str> =
        EXPLAINED.iter().filter(|(id, _)| holds(id)).flat_map(|(_, ids)| ids.to_vec()).collect();
    if context.burns_cash(last) {
        dropped.extend(["liquidity", "credit", "turnover"]);
    }
    if latest.is(Profile::Holding) {
        dropped.extend(["growth", "margin", "industry_margin", "turnover", "credit", "cash_flow"]);
    }
    let above = |id, bound| context.exceeds(id, last, bound);
    let not_in =
        |id, zone| context.zone_at(id, last).is_some_and(|own| own != zone) && latest.missed(id, zone).is_none();
    let say = |id: &'static str, holds: bool| {
        (id, context.say(Message::new(format!("strength-{id}.evidence"))).only_if(holds))
    };
    let on = |id, holds, value| {
        let (id, draft) = say(id, holds);
        (id, draft.value("value", value, last))
    };
    let results = context.history("eat");
    let always_profitable =
        results.len() > 2 && !context.has_doubtful("eat") && results.iter().all(|(_, result)| *result > Decimal::ZERO);
    let value = on("value", above("eva", Decimal::ZERO), "roe");
    let value = (value.0, value.1.value("cost", "cost_of_equity", last));
    let is_high = latest.usual(MARGIN, Zone::Above).is_none()
        && context.ratio("underlying_operating_result", "sales", last) > Some(HIGH_MARGIN);
    let ahead = latest.unusual(MARGIN, Zone::Above).map(|bound| {
        let (id, draft) = on("industry_margin", above(MARGIN, Decimal::ZERO), MARGIN);
        (id, draft.bound("bound", MARGIN, bound))
    });
    let margin = on("margin", is_high && !latest.is(Profile::Property), "underlying_operating_result");
    let capital = on("capital", not_in("debt_ratio", Zone::Above) && above("equity_ratio", dec!(0.4)), "equity_ratio");
    let growth = grown_since(context, last).map(|first| {
        let (id, draft) = say("growth", true);
        (id, draft.between("span", first, last).changed("sales", first, last))
    });
    // Paying late is no strength in a firm that cannot pay.
    let solvent = above("current_ratio", Decimal::ONE) && above("equity", Decimal::ZERO);
    let credit = say("credit", solvent && context.at("trade_deficit_days", last).is_some_and(|gap| gap < dec!(-5)));
    let candidates = [
        dividends(&latest).map(|(covers, outlay)| {
            let (id, draft) = on("dividends", covers, "income_from_shares");
            (id, draft.derived("outlay", Unit::Amount, outlay))
        }),
        ahead,
        Some((margin.0, margin.1.share("share", "underlying_operating_result", "sales", last))),
        Some(value.clone()).filter(|_| latest.knows_cost_of_equity()),
        Some((capital.0, capital.1.value("equity", "equity", last))),
        Some(on("profit", always_profitable, "eat")),
        Some(on(
            "liquidity",
            not_in("current_ratio", Zone::Below) && above("quick_ratio", Decimal::ONE),
            "current_ratio",
        )),
        growth,
        Some(on("interest", not_in("interest_cover", Zone::Below), "interest_cover")),
        Some(on(
            "cash_flow",
            above("cash_flow_margin", dec!(0.05)) && above("ebitda", Decimal::ZERO),
            "operating_cash_flow",
        )),
        Some(on("turnover", above("asset_turnover", Decimal::TWO), "asset_turnover")),
        Some((credit.0, credit.1.size("value", "trade_deficit_days", last))),
        Some(value).filter(|_| !latest.knows_cost_of_equity()),
    ];
    let point = |(id, draft): (&'static str, Draft)| {
        let prose = Prose::new(format!("assessment.strong_{id}"), [Some(draft.done()?)]);
        Some(Point {
            id,
            gravity: 0,
            is_main: id != "value" || latest.knows_cost_of_equity(),
            evidence: Prose { lead: msg!(format!("strength-{id}")).text(context.lang), ..prose },
            remedy: None,
        })
    };
    candidates.into_iter().flatten().filter(|(id, _)| !dropped.contains(id)).filter_map(point).collect()
}

/// Whether a holding's income from shares amply covers its interest and its running costs, and what those are.
fn dividends(latest: &Latest) -> Option<(bool, Decimal)> {
    let outlay = latest.at("interest_expense")?.checked_sub(latest.at("operating_result")?.min(Decimal::ZERO))?;
    Some((latest.is(Profile::Holding) && latest.positive("income_from_shares")? > outlay * dec!(1.5), outlay))
}

/// The start of the recent periods, if sales have since grown by a twentieth a period and did not just fall.
fn grown_since(context: &Context, last: usize) -> Option<usize> {
    let first = context.recent("sales", last).next()?.0;
    let just_fell =
        context.before(last).is_some_and(|earlier| context.growth("sales", earlier, last) < Some(dec!(-0.05)));
    let elapsed = context.document().periods[last].end.year - context.document().periods[first].end.year;
    (context.growth("sales", first, last)? > dec!(0.05) * Decimal::from(elapsed.max(2)) && !just_fell).then_some(first)
}
