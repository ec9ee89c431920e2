//! How the year that is still running compares with the same part of the last.

use super::{Prose, sentence::Draft};
use crate::{msg, report::Context};

/// The latest part of a year that is shown, if it comes after the last whole one.
pub fn running_period(context: &Context) -> Option<usize> {
    let latest = context.periods.iter().copied().filter(|&period| context.document().is_interim(period)).max()?;
    Some(latest).filter(|&latest| context.last().is_some_and(|last| last < latest))
}

pub fn running_year(context: &Context) -> Option<Prose> {
    let (document, now) = (context.document(), running_period(context)?);
    let span = |draft: Draft<'_>| {
        draft.with("period", context.name(now)).with("months", u32::from(document.periods[now].months)).done()
    };
    let result = |message| context.say(message).value("sales", "sales", now).size("result", "eat", now);
    let twin = document.year_earlier(now);
    let changed = twin.and_then(|twin| span(result(msg!("interim-result-change")).changed("sales", twin, now)));
    let earlier = twin.and_then(|twin| context.say(msg!("interim-earlier")).size("result", "eat", twin).done());
    let trailing = context.periods.iter().find(|&&period| document.periods[period].trailing).and_then(|&year| {
        context.say(msg!("interim-twelve")).value("sales", "sales", year).size("result", "eat", year).done()
    });
    let balance = context.say(msg!("interim-balance")).value("liquidity", "current_ratio", now);
    let sentences = [
        changed.or_else(|| span(result(msg!("interim-result")))),
        earlier,
        trailing,
        span(balance.value("debt", "debt_ratio", now)),
        context.say(msg!("interim-basis", year = context.name(context.last()?))).done(),
    ];
    Some(Prose::new("summary.running_year", sentences))
}
