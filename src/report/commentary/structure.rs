//! Commentary on assets and capital.

use rust_decimal::{Decimal, dec};

use super::{Prose, Sentence};
use crate::{analysis::Unit, msg, report::Context};

pub fn assets(context: &Context, last: usize) -> Vec<Prose> {
    let detailed = ["fixed_assets", "inventory", "all_receivables", "liquid_assets"];
    let known = detailed.iter().all(|kind| context.at(kind, last).is_some());
    let kinds = if known { &detailed[..] } else { &["fixed_assets", "all_current_assets"] };
    let sentences = [
        overall(context, "total_assets"),
        leap(context, "total_assets"),
        largest(context, kinds, last),
        shift(context, kinds, last),
    ];
    vec![Prose::new("structure.assets", sentences)]
}

pub fn capital(context: &Context, last: usize) -> Vec<Prose> {
    let equity = [funding(context, last), equity_trend(context, last), equity_beside_profit(context)];
    vec![
        Prose::new("structure.equity", equity),
        Prose::new("structure.debt", [overall(context, "debt"), maturity(context, last)]),
    ]
}

/// From the first period to the last.
pub(in crate::report) fn overall(context: &Context, id: &'static str) -> Option<Sentence> {
    let history = context.history(id);
    let &(last, _) = history.last()?;
    if history.iter().all(|point| point.1.is_zero()) {
        return context.say(msg!("comment-none")).about(id).sign("sign", id, last).done();
    }
    let comparable = |&first: &usize| first != last && (id != "sales" || context.as_long(first, last));
    let first = history.iter().map(|point| point.0).find(comparable);
    let latest = |message| context.say(message).about(id).during("when", last).value("value", id, last);
    let Some(first) = first else { return latest(msg!("comment-amount")).done() };
    let component = context.main_component(id, first, last).map(|component| {
        context.say(msg!("comment-chiefly")).clause("change", context.amount_change(component, first, last))
    });
    let moved = context.say(msg!("comment-overall")).only_if(context.is_material(id, first, last));
    let moved = moved.between("span", first, last).went(id, first, last).aside("part", component);
    moved.done().or_else(|| latest(msg!("comment-amount-steady")).during("then", first).done())
}

/// The one year that stands out.
pub(super) fn leap(context: &Context, id: &'static str) -> Option<Sentence> {
    let (from, to) = context.sharpest(id).filter(|_| context.history(id).len() > 2)?;
    let marked = context.growth(id, from, to)?.abs() >= dec!(0.1);
    let draft = context.say(msg!("comment-leap")).only_if(marked).during("when", to);
    draft.changed(id, from, to).aside("part", context.mainly(id, from, to)).done()
}

fn largest(context: &Context, kinds: &[&'static str], period: usize) -> Option<Sentence> {
    let mut sizes: Vec<_> = kinds.iter().map(|kind| Some((*kind, context.at(kind, period)?))).collect::<Option<_>>()?;
    sizes.sort_by_key(|(_, size)| std::cmp::Reverse(*size));
    let [(first, _), (second, _), ..] = sizes[..] else { return None };
    let share = |message, kind| context.say(message).about(kind).share("share", kind, "total_assets", period);
    let notable = context.ratio(second, "total_assets", period)? >= dec!(0.15) && kinds.len() > 2;
    let next = share(msg!("comment-next-largest"), second).only_if(notable);
    share(msg!("comment-largest"), first).during("when", period).aside("next", Some(next)).done()
}

/// The kind of asset that gained most weight, if it gained five points.
fn shift(context: &Context, kinds: &[&'static str], last: usize) -> Option<Sentence> {
    let first = context.history("total_assets").first()?.0;
    let share = |kind, period| context.ratio(kind, "total_assets", period);
    let gain = |kind: &&'static str| Some((*kind, share(*kind, last)?.checked_sub(share(*kind, first)?)?));
    let (kind, gain) = kinds.iter().filter_map(gain).max_by_key(|(_, gain)| *gain)?;
    let draft = context.say(msg!("comment-shift")).only_if(gain >= dec!(0.05)).about(kind).during("when", first);
    draft.share("then", kind, "total_assets", first).share("now", kind, "total_assets", last).done()
}

fn funding(context: &Context, period: usize) -> Option<Sentence> {
    let draft = match context.is_negative("equity", period) {
        true => context.say(msg!("comment-negative-equity")).value("value", "equity", period),
        false => context.say(msg!("comment-funding")).value("share", "equity_ratio", period),
    };
    draft.sign("sign", "rule_risk", period).during("when", period).done()
}

fn equity_trend(context: &Context, last: usize) -> Option<Sentence> {
    let first = context.history("equity").first()?.0;
    let draft = context.say(msg!("comment-equity-trend")).only_if(context.is_material("equity", first, last));
    draft.between("span", first, last).went("equity", first, last).done()
}

fn maturity(context: &Context, period: usize) -> Option<Sentence> {
    let extent = match context.ratio("short_term_debt", "debt", period)? {
        share if share > dec!(0.98) => "all",
        share if share > dec!(0.5) => "most",
        _ => "some",
    };
    let draft = context.say(msg!("comment-maturity", extent = extent));
    draft.share("share", "short_term_debt", "debt", period).done()
}

/// The largest movement of equity that the result does not explain.
fn equity_beside_profit(context: &Context) -> Option<Sentence> {
    let beside = |&to: &usize| {
        let from = context.document().previous(to).filter(|from| context.periods.contains(from))?;
        let rest = context.difference("equity", from, to)?.checked_sub(context.at("eat", to)?)?;
        (rest.abs() > context.at("total_assets", to)?.abs() / dec!(20)).then_some((from, to, rest))
    };
    let (from, to, rest) = context.years().iter().filter_map(beside).max_by_key(|(.., rest)| rest.abs())?;
    let explains = |id| {
        let share = context.difference(id, from, to).and_then(|change| change.checked_div(rest));
        share > Some(dec!(0.7))
    };
    let source = ["revaluation_reserve", "registered_capital", "capital_funds"].into_iter().find(|id| explains(id));
    let draft = context.say(msg!("comment-equity-beside", source = source.unwrap_or("unknown")));
    draft.flag("added", rest > Decimal::ZERO).during("when", to).derived("beside", Unit::Amount, rest.abs()).done()
}
