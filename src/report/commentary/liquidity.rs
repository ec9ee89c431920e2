//! Commentary on liquidity.

use rust_decimal::{Decimal, dec};

use super::{Prose, Sentence};
use crate::{analysis::Zone, msg, report::Context};

pub fn comment(context: &Context, last: usize) -> Vec<Prose> {
    // Cash that is being burnt is neither a reserve nor a strategy.
    let reserve = match runway(context, last) {
        Some(runway) => [Some(runway), None],
        None => [cash(context, last), strategy(context, last)],
    };
    vec![
        Prose::new("liquidity.current", context.story(context.level("current_ratio"), "current_ratio")),
        Prose::new("liquidity.quick", [quick(context, last)].into_iter().chain(reserve)),
    ]
}

fn quick(context: &Context, period: usize) -> Option<Sentence> {
    let id = "quick_ratio";
    let share = context.ratio("inventory", "current_assets", period).filter(|share| !share.is_zero())?;
    let depends = context.zone_at(id, period)? == Zone::Below
        && (share > dec!(0.5) || context.zone_at("current_ratio", period) != Some(Zone::Below));
    let stock = context.say(msg!("comment-quick-stock")).only_if(depends);
    let place = context.place(id, period)?.flag("near", context.near_bound(id, period).is_some());
    let draft = context.say(msg!("comment-quick")).during("when", period).value("value", id, period);
    draft
        .clause("place", place)
        .aside("stock", Some(stock.share("share", "inventory", "current_assets", period)))
        .done()
}

fn cash(context: &Context, period: usize) -> Option<Sentence> {
    let id = "cash_ratio";
    let draft = context.say(msg!("comment-cash")).only_if(context.at(id, period)? >= Decimal::ZERO);
    draft
        .flag("near", context.near_bound(id, period).is_some())
        .value("value", id, period)
        .zone("zone", id, period)
        .done()
}

fn runway(context: &Context, period: usize) -> Option<Sentence> {
    let months = context.at("cash_runway_months", period).filter(|_| context.burns_cash(period))?;
    context.say(msg!("comment-runway")).months("months", months).done()
}

fn strategy(context: &Context, period: usize) -> Option<Sentence> {
    let short = context.at("current_ratio", period)? < Decimal::ONE;
    context.say(msg!("comment-strategy")).flag("short", short).zone("zone", "current_ratio", period).done()
}
