//! Commentary on the shares of costs and on break-even.

use rust_decimal::{Decimal, dec};

use super::{Prose, Sentence};
use crate::{
    msg,
    report::{Context, Profile},
};

/// A share that moves by less is not worth a word.
const MOVED: Decimal = dec!(0.01);

pub fn comment(context: &Context, last: usize) -> Vec<Prose> {
    if context.is(Profile::Holding) {
        return vec![Prose::new("costs.shares", [context.say(msg!("comment-holding-costs")).done()])];
    }
    let is_split = context.at("material", last).is_some();
    let bought: &[&'static str] = if is_split { &["cost_of_goods", "material", "services"] } else { &["consumption"] };
    let kinds = [bought, &["personnel_costs", "depreciation"]].concat();
    vec![
        Prose::new(
            "costs.shares",
            [largest(context, &kinds, last), shift(context, &kinds, last), margin(context, last)],
        ),
        Prose::new("costs.break_even", [break_even(context, last)]),
    ]
}

fn largest(context: &Context, kinds: &[&'static str], period: usize) -> Option<Sentence> {
    let mut sizes: Vec<_> = kinds.iter().map(|kind| Some((*kind, context.at(kind, period)?))).collect::<Option<_>>()?;
    sizes.sort_by_key(|(_, size)| std::cmp::Reverse(*size));
    let [(first, _), (second, _), ..] = sizes[..] else { return None };
    let share = |message, kind| context.say(message).about(kind).share("share", kind, "total_output", period);
    let next = share(msg!("comment-next-largest"), second).only_if(context.exceeds(second, period, Decimal::ZERO));
    share(msg!("comment-largest-cost"), first).during("when", period).aside("next", Some(next)).done()
}

/// The cost whose share moved most over the recent periods.
fn shift(context: &Context, kinds: &[&'static str], last: usize) -> Option<Sentence> {
    let first = context.recent("total_output", last).find(|point| point.1 > Decimal::ZERO)?.0;
    let share = |kind, period| context.ratio(kind, "total_output", period);
    let moved = |kind: &&'static str| Some((*kind, share(*kind, last)?.checked_sub(share(*kind, first)?)?));
    let (kind, moved) = kinds.iter().filter_map(moved).max_by_key(|(_, moved)| moved.abs())?;
    let draft = context.say(msg!("comment-cost-shift")).only_if(moved.abs() >= MOVED).about(kind).during("when", first);
    let draft = draft.flag("heavier", moved > Decimal::ZERO).share("then", kind, "total_output", first);
    draft.share("now", kind, "total_output", last).done()
}

fn margin(context: &Context, last: usize) -> Option<Sentence> {
    let id = "trade_margin_ratio";
    let first = context.recent(id, last).next().filter(|_| context.is(Profile::Trader))?.0;
    let moved =
        context.say(msg!("comment-overall")).between("span", first, last).went(id, first, last).aside("part", None);
    moved
        .done()
        .or_else(|| context.say(msg!("comment-amount")).about(id).during("when", last).value("value", id, last).done())
}

fn break_even(context: &Context, period: usize) -> Option<Sentence> {
    let draft =
        context.say(msg!("comment-break-even")).during("when", period).value("sales", "break_even_sales", period);
    draft
        .value("margin", "safety_margin", period)
        .flag("above", context.exceeds("safety_margin", period, Decimal::ZERO))
        .done()
}
