//! The verdict in three sentences, and the three things that matter most.

use super::{Point, strengths, weaknesses};
use crate::{
    msg,
    report::{
        Context,
        commentary::{self, Prose, Sentence, models, sentence::Draft},
    },
};

pub fn summary(context: &Context) -> Vec<Prose> {
    let Some(last) = context.last() else { return Vec::new() };
    vec![
        Prose::new(
            "summary.verdict",
            [
                result(context, last).or_else(|| size(context, last)),
                booked_result(context, last),
                // The figures in doubt might tell against whatever the others say.
                withheld(context, last).or_else(|| models::tally(context, last)),
                balance(context).filter(|_| !context.analysis.is_shaken(last)),
            ],
        ),
        Prose::new("summary.caveat", [caveat(context)]),
    ]
}

/// The gravest weaknesses, a large investment or change in the profit, and the best strengths, as far as there is room.
/// There are none while a headline result is in doubt.
pub fn leads(context: &Context) -> Vec<Prose> {
    let Some(last) = context.last().filter(|&last| !context.analysis.is_shaken(last)) else { return Vec::new() };
    let main = |points: Vec<Point>| points.into_iter().filter(|point| point.is_main).collect::<Vec<_>>();
    let (mut weak, strong) = (main(weaknesses(context)), main(strengths(context)));
    let lesser = weak.split_off(weak.iter().take(3).filter(|point| point.gravity > 2).count().max(1).min(weak.len()));
    let is_told = |id: &str| weak.iter().any(|point| point.id == id);
    let events = [
        commentary::cash_flow::headline(context, last).filter(|_| !is_told("capitalised_costs")),
        commentary::profit::headline(context, last).filter(|_| !is_told("one_off_profit")),
    ];
    let lead = |point: Point| Prose { id: point.evidence.id.replace("assessment.", "summary."), ..point.evidence };
    let (grave, mild): (Vec<_>, Vec<_>) = weak.into_iter().partition(|point| point.gravity > 2);
    let mut strong = strong.into_iter().map(lead);
    // A mild weakness does not speak before the best strength.
    let best = if grave.is_empty() { strong.next() } else { None };
    let first =
        grave.into_iter().map(lead).chain(events.into_iter().flatten()).chain(best).chain(mild.into_iter().map(lead));
    first.chain(strong.next()).chain(lesser.into_iter().map(lead)).chain(strong).take(3).collect()
}

fn result(context: &Context, period: usize) -> Option<Sentence> {
    let draft = |message| context.say(message).during("when", period).size("result", "eat", period);
    if context.at("sales", period)?.is_zero() {
        return draft(msg!("comment-result-no-sales")).done();
    }
    let with_sales = |message| draft(message).value("sales", "sales", period);
    let earlier = context.before(period).filter(|&earlier| context.is_material("sales", earlier, period));
    let changed = earlier.map(|earlier| with_sales(msg!("comment-result-change")).changed("sales", earlier, period));
    changed.and_then(Draft::done).or_else(|| with_sales(msg!("comment-result")).done())
}

/// For a balance sheet alone.
fn size(context: &Context, period: usize) -> Option<Sentence> {
    context
        .say(msg!("comment-size"))
        .during("when", period)
        .value("assets", "total_assets", period)
        .value("debt", "debt_ratio", period)
        .done()
}

/// The profit, where the balance sheet alone gives it.
fn booked_result(context: &Context, period: usize) -> Option<Sentence> {
    let draft = context.say(msg!("comment-booked-result")).only_if(context.analysis.number("sales", period).is_none());
    draft.size("result", "eat", period).done()
}

fn withheld(context: &Context, period: usize) -> Option<Sentence> {
    context.say(msg!("comment-withheld")).only_if(context.analysis.is_shaken(period)).during("when", period).done()
}

fn balance(context: &Context) -> Option<Sentence> {
    let first = |points: Vec<Point>| points.iter().find(|point| point.is_main).map(Point::title);
    let message = match (first(weaknesses(context)), first(strengths(context))) {
        (Some(weakness), Some(strength)) => msg!("comment-balance", weakness = weakness, strength = strength),
        (Some(weakness), None) => msg!("comment-balance-weak", weakness = weakness),
        (None, strength) => msg!("comment-balance-strong", strength = strength?),
    };
    context.say(message).done()
}

fn caveat(context: &Context) -> Option<Sentence> {
    let periods = context.periods.iter().copied().filter(|&period| !context.analysis.doubted(period).is_empty());
    let periods: Vec<_> = periods.collect();
    let draft = context.say(msg!("comment-caveat")).only_if(!periods.is_empty());
    draft.periods("when", msg!("comment-for"), &periods).done()
}
