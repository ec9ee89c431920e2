//! What speaks for the company in its latest period, the weightiest first.

use rust_decimal::{Decimal, dec};

use super::Point;
use crate::{
    analysis::Zone,
    msg,
    report::{
        Context,
        commentary::{Prose, sentence::Draft},
    },
    text::Message,
};

pub fn strengths(context: &Context) -> Vec<Point> {
    let Some(last) = context.last() else { return Vec::new() };
    let above = |id, bound| context.exceeds(id, last, bound);
    let not_in = |id, zone| context.zone_at(id, last).is_some_and(|own| own != zone);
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
    let growth = grown_since(context, last).map(|first| {
        let (id, draft) = say("growth", true);
        (id, draft.between("span", first, last).changed("sales", first, last))
    });
    // Paying late is no strength in a firm that cannot pay.
    let solvent = above("current_ratio", Decimal::ONE) && above("equity", Decimal::ZERO);
    let credit = say("credit", solvent && context.at("trade_deficit_days", last).is_some_and(|gap| gap < dec!(-5)));
    let candidates = [
        Some((value.0, value.1.value("cost", "cost_of_equity", last))),
        Some(on("capital", not_in("debt_ratio", Zone::Above) && above("equity_ratio", dec!(0.4)), "equity_ratio")),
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
    ];
    let point = |(id, draft): (&str, Draft)| {
        let prose = Prose::new(format!("assessment.strong_{id}"), [Some(draft.done()?)]);
        Some(Point {
            evidence: Prose { lead: msg!(format!("strength-{id}")).text(context.lang), ..prose },
            remedy: None,
        })
    };
    candidates.into_iter().flatten().filter_map(point).collect()
}

/// The start of the recent periods, if sales have since grown by a twentieth a period and did not just fall.
fn grown_since(context: &Context, last: usize) -> Option<usize> {
    let first = context.recent("sales", last).next()?.0;
    let just_fell =
        context.before(last).is_some_and(|earlier| context.growth("sales", earlier, last) < Some(dec!(-0.05)));
    let elapsed = context.document().periods[last].end.year - context.document().periods[first].end.year;
    (context.growth("sales", first, last)? > dec!(0.05) * Decimal::from(elapsed.max(2)) && !just_fell).then_some(first)
}
