//! The verdict in three sentences.

use super::{Point, strengths, weaknesses};
use crate::{
    msg,
    report::{
        Context,
        commentary::{Prose, Sentence, models, sentence::Draft},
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
    let first = |points: Vec<Point>| points.first().map(|point| point.evidence.lead.to_lowercase());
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
