//! Commentary on the income statement.

use rust_decimal::{Decimal, dec};

use super::{
    Prose, Sentence,
    structure::{leap, overall},
};
use crate::{msg, report::Context};

/// More periods than this are counted, not listed.
const LISTED: usize = 5;

pub fn comment(context: &Context, last: usize) -> Vec<Prose> {
    let profit = [record(context), result(context, last), bridge(context, last), one_off(context, last)];
    vec![
        Prose::new("structure.sales", [overall(context, "sales"), leap(context, "sales"), sales_mix(context, last)]),
        Prose::new("structure.profit", profit),
    ]
}

fn sales_mix(context: &Context, period: usize) -> Option<Sentence> {
    let kind = if context.ratio("goods_sales", "sales", period)? > dec!(0.5) { "goods_sales" } else { "product_sales" };
    let mixed = (dec!(0.5)..dec!(0.99)).contains(&context.ratio(kind, "sales", period)?);
    let draft = context.say(msg!("comment-sales-mix", kind = kind)).only_if(mixed);
    draft.during("when", period).share("share", kind, "sales", period).done()
}

/// How often the firm made a loss.
fn record(context: &Context) -> Option<Sentence> {
    let periods: Vec<_> = context.history("eat").into_iter().map(|point| point.0).collect();
    let losses: Vec<_> = periods.iter().copied().filter(|&period| context.is_negative("eat", period)).collect();
    let draft = match losses.len() {
        _ if periods.len() < 3 || context.has_doubtful("eat") => return None,
        0 => context.say(msg!("comment-no-loss")),
        1 if losses.last() == periods.last() => context.say(msg!("comment-first-loss")),
        count if count == periods.len() => context.say(msg!("comment-only-losses")),
        count if count > LISTED => {
            context.say(msg!("comment-many-losses")).count("losses", count).count("periods", periods.len())
        }
        _ => context.say(msg!("comment-some-losses")).periods("when", msg!("comment-in"), &losses),
    };
    periods.iter().fold(draft, |draft, &period| draft.sign("sign", "eat", period)).done()
}

/// The latest result, beside the one before where they differ.
fn result(context: &Context, to: usize) -> Option<Sentence> {
    let alone = || context.say(msg!("comment-outcome")).during("when", to).size("result", "eat", to).done();
    let Some(from) = context.before(to).filter(|&from| context.is_material("eat", from, to)) else { return alone() };
    let draft = match [from, to].map(|period| context.is_negative("eat", period)) {
        [false, false] => context.say(msg!("comment-profit-change")).went("eat", from, to),
        [true, true] => {
            context.say(msg!("comment-loss-change")).verb("comment-loss-moved").went_below_zero("eat", from, to)
        }
        _ => {
            let earlier = context.say(msg!("comment-after")).size("result", "eat", from);
            context.say(msg!("comment-result-turn")).clause("after", earlier).size("result", "eat", to)
        }
    };
    draft.during("when", to).done().or_else(alone)
}

/// The items of the income statement that made most of the latest change in the result.
fn bridge(context: &Context, to: usize) -> Option<Sentence> {
    let from = context.before(to).filter(|&from| context.is_material("eat", from, to))?;
    let change = context.difference("eat", from, to)?;
    let by_nature = [
        ("value_added", false),
        ("personnel_costs", true),
        ("depreciation", true),
        ("other_operating_result", false),
        ("financial_result", false),
        ("income_tax", true),
    ];
    let coarse = [("operating_result", false), ("financial_result", false), ("income_tax", true)];
    let effect = |&(id, is_cost): &(&'static str, bool)| {
        let moved = context.difference(id, from, to)?.checked_div(change)?;
        Some((id, if is_cost { -moved } else { moved }))
    };
    let effects = |items: &[(&'static str, bool)]| items.iter().map(effect).collect::<Option<Vec<_>>>();
    let mut effects = effects(&by_nature).or_else(|| effects(&coarse))?;
    effects.sort_by_key(|(_, share)| std::cmp::Reverse(*share));
    let floor = (effects.first()?.1 / dec!(3)).max(dec!(0.25));
    let phrase = |&(id, _): &(&'static str, Decimal)| context.amount_change(id, from, to).defined();
    let causes: Vec<_> = effects.iter().take(2).filter(|(_, share)| *share >= floor).filter_map(phrase).collect();
    let against = effects.last().filter(|(_, share)| -*share >= floor).and_then(phrase);
    let against = against.map(|change| context.say(msg!("comment-bridge-against")).clause("change", change));
    context.say(msg!("comment-bridge", count = causes.len())).clauses("causes", causes).aside("against", against).done()
}

/// The recent profits that would have been losses without selling assets or without the financial result.
fn one_off(context: &Context, last: usize) -> Option<Sentence> {
    let carried = |id: &'static str| {
        let needs_it =
            |&(period, profit): &(usize, Decimal)| profit > Decimal::ZERO && context.exceeds(id, period, profit);
        let periods: Vec<_> = context.recent("ebt", last).filter(needs_it).map(|point| point.0).collect();
        let draft = context.say(msg!("comment-one-off-kind", source = id)).only_if(!periods.is_empty());
        draft.periods("when", msg!("comment-in"), &periods).defined()
    };
    let years = ["gain_on_disposals", "financial_result"].into_iter().filter_map(carried).collect();
    context.say(msg!("comment-one-off")).clauses("years", years).done()
}
