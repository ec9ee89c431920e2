//! Commentary on what moved the profit, from its bridge, and on how much of it will recur.

use rust_decimal::{Decimal, dec};

use super::{Prose, Sentence, facts::side, sentence::Draft};
use crate::{
    analysis::{Known, ProfitBridge, Unit, definition, total},
    msg,
    report::{Context, Profile},
    t,
    text::Message,
};

/// The parts that are not the ordinary run of the business.
const APART: [&str; 6] = ["disposals", "provisions", "interest", "other_financial", "extraordinary", "tax"];
/// How many earlier turns are explained.
const TURNS: usize = 2;

type Effect = (&'static str, Known);

pub fn comment(context: &Context) -> Vec<Prose> {
    let Some(last) = context.last() else { return Vec::new() };
    let recurring = [underlying(context, last), one_off(context, last).filter(|_| !context.is(Profile::Holding))];
    vec![
        Prose::new("profit.change", latest_change(context, last)),
        Prose::new("profit.turns", turns(context, last)),
        Prose::new("profit.recurring", recurring),
    ]
}

/// The latest change with its causes, if it is over a quarter of the earlier result and a hundredth of assets.
pub fn headline(context: &Context, last: usize) -> Option<Prose> {
    let earlier = context.before(last)?;
    let change = context.difference("eat", earlier, last)?.abs();
    let is_large =
        change > (context.at("eat", earlier)?.abs() / dec!(4)).max(context.at("total_assets", last)? / dec!(100));
    let prose = Prose::new("summary.profit", latest_change(context, last));
    (is_large && prose.sentences.len() > 1).then(|| Prose { lead: t!(context.lang, "comment-profit-title"), ..prose })
}

fn latest_change(context: &Context, to: usize) -> Vec<Option<Sentence>> {
    let Some(bridge) = bridge(context, to) else { return Vec::new() };
    let (causes, against) = weightiest(groups(&bridge));
    let operations = bridge.parts.iter().copied().filter(|part| !APART.contains(&part.0)).collect::<Vec<_>>();
    let is_split = operations.len() > 1;
    // Where ordinary operations are the whole story, their parts tell it.
    if is_split && matches!(causes[..], [("operations", _)]) && against.is_none() {
        return vec![result(context, to), explain(context, &bridge, "comment-bridge", weightiest(operations))];
    }
    let within = is_split && causes.iter().any(|cause| cause.0 == "operations");
    vec![
        result(context, to),
        explain(context, &bridge, "comment-bridge", (causes, against)),
        explain(context, &bridge, "comment-bridge-within", weightiest(operations)).filter(|_| within),
    ]
}

fn bridge(context: &Context, to: usize) -> Option<ProfitBridge> {
    let from = context.before(to).filter(|&from| context.is_material("eat", from, to))?;
    context.analysis.profit_bridge(from, to)
}

/// Volume and costs as one, since they often offset each other.
fn groups(bridge: &ProfitBridge) -> Vec<Effect> {
    let (mut groups, operations): (Vec<_>, Vec<_>) =
        bridge.parts.iter().copied().partition(|part| APART.contains(&part.0));
    groups.push(("operations", total(operations.into_iter().map(|part| part.1))));
    groups
}

/// Up to two that made most of their sum, and one that worked against it.
fn weightiest(mut effects: Vec<Effect>) -> (Vec<Effect>, Option<Effect>) {
    let whole = total(effects.iter().map(|effect| effect.1)).number;
    let share = |effect: &Effect| effect.1.number.checked_div(whole).unwrap_or_default();
    effects.sort_by_key(|effect| std::cmp::Reverse(share(effect)));
    let floor = (effects.first().map(share).unwrap_or_default() / dec!(3)).max(dec!(0.25));
    let causes = effects.iter().take(2).filter(|effect| share(effect) >= floor).copied().collect();
    (causes, effects.last().filter(|effect| -share(effect) >= floor).copied())
}

/// "nižší zisk z prodeje majetku (5,7 mil. Kč)". One in doubt goes without its amount.
fn phrase<'a>(context: &'a Context<'a>, bridge: &ProfitBridge, (part, effect): Effect) -> Draft<'a> {
    let draft = context.say(msg!("comment-effect", part = part)).flag("helped", effect.number > Decimal::ZERO);
    let amount = context.say(msg!("comment-effect-amount")).only_if(!effect.marks.is_doubtful());
    draft
        .flag("shares", bridge.is_by_shares)
        .aside("amount", Some(amount.derived("amount", Unit::Amount, effect.number.abs())))
}

fn caused<'a>(context: &'a Context<'a>, bridge: &ProfitBridge, key: &'static str, causes: &[Effect]) -> Draft<'a> {
    let is_sure = causes.iter().all(|cause| !cause.1.marks.is_doubtful());
    let draft = context.say(Message::new(key)).with("count", causes.len()).flag("sure", is_sure);
    draft.clauses("causes", causes.iter().map(|cause| phrase(context, bridge, *cause)).collect())
}

fn explain(
    context: &Context,
    bridge: &ProfitBridge,
    key: &'static str,
    (causes, against): (Vec<Effect>, Option<Effect>),
) -> Option<Sentence> {
    let against = against.filter(|effect| !effect.1.marks.is_doubtful());
    let against = against
        .map(|effect| context.say(msg!("comment-bridge-against")).clause("change", phrase(context, bridge, effect)));
    caused(context, bridge, key, &causes).aside("against", against).done()
}

/// The largest earlier changes, in their order.
fn turns(context: &Context, last: usize) -> Vec<Option<Sentence>> {
    let earlier = context.years().iter().copied().filter(|&to| to < last);
    let mut turns: Vec<_> = earlier.filter_map(|to| Some((to, bridge(context, to)?))).collect();
    turns.sort_by_key(|(_, bridge)| std::cmp::Reverse(bridge.change().number.abs()));
    turns.truncate(TURNS);
    turns.sort_by_key(|turn| turn.0);
    let tell = |((to, bridge), key): (&(usize, ProfitBridge), &'static str)| {
        let mut causes = weightiest(groups(bridge)).0;
        if matches!(causes[..], [("operations", _)]) && bridge.part("volume").is_some() {
            causes = weightiest(bridge.parts.iter().copied().filter(|part| !APART.contains(&part.0)).collect()).0;
        }
        let draft = caused(context, bridge, key, &causes).during("when", *to);
        draft.changed_by_amount("eat", context.before(*to)?, *to).done()
    };
    turns.iter().zip(["comment-profit-turn", "comment-profit-next-turn"]).map(tell).collect()
}

/// The operating result without what will not recur, where that differs by a tenth.
fn underlying(context: &Context, period: usize) -> Option<Sentence> {
    let (id, stated) = ("underlying_operating_result", context.at("operating_result", period)?);
    let is_shown = !context.analysis.value(definition(id), period).ok()?.marks.is_estimated();
    let gap = context.at(id, period)?.checked_sub(stated)?;
    let side = side(gap, stated.abs() / Decimal::TEN);
    let draft = context
        .say(msg!("comment-underlying", side = side))
        .only_if(is_shown && !stated.is_zero())
        .during("when", period);
    draft.value("stated", "operating_result", period).value("value", id, period).done()
}

/// The latest result, beside the one before where they differ.
pub(super) fn result(context: &Context, to: usize) -> Option<Sentence> {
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
