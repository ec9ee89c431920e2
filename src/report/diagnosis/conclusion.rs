//! What a report ends with: the overall judgement, its grounds, and what to do first.

use super::{Point, strengths, weaknesses};
use crate::{
    msg,
    report::{
        Context, Profile,
        commentary::{Prose, models, structure::overall},
    },
    text::{Message, uncapitalise},
};

/// How many points of each kind it names.
const NAMED: usize = 3;

pub fn conclusion(context: &Context) -> Vec<Prose> {
    let Some(last) = context.last() else { return Vec::new() };
    let main = |points: Vec<Point>| points.into_iter().filter(|point| point.is_main).take(NAMED).collect::<Vec<_>>();
    let (weak, strong) = (main(weaknesses(context)), main(strengths(context)));
    let is_sure = !context.analysis.is_shaken(last);
    let listed = |message: Message, names: Vec<String>| {
        let draft = context.say(message).only_if(is_sure && !names.is_empty());
        draft.with("names", context.lang.list(&names)).with("count", names.len()).done()
    };
    let titles = |points: &[Point]| points.iter().map(Point::title).collect();
    let measures = weak.iter().filter_map(|point| point.remedy.as_ref()).map(|remedy| uncapitalise(&remedy.prose.lead));
    let state = match weak.iter().map(|point| point.gravity).max() {
        _ if !is_sure => "unsure",
        Some(5..) => "grave",
        Some(4) => "strained",
        Some(3) => "watch",
        _ if strong.is_empty() => "plain",
        _ => "sound",
    };
    let judgement = [
        context.say(msg!("conclusion-aim", span = context.span())).done(),
        overall(context, "sales").filter(|_| !context.is(Profile::Holding)),
        context.say(msg!("comment-outcome")).during("when", last).size("result", "eat", last).done(),
        context.say(msg!("conclusion-state", state = state)).done(),
        models::tally(context, last).filter(|_| is_sure),
    ];
    let grounds = [
        listed(msg!("conclusion-strengths"), titles(&strong)),
        listed(msg!("conclusion-weaknesses"), titles(&weak)),
        listed(msg!("conclusion-measures"), measures.collect()),
    ];
    vec![
        Prose::new("conclusion.judgement", judgement),
        Prose::new("conclusion.grounds", grounds),
        Prose::new("conclusion.limits", [context.say(msg!("conclusion-limits")).done()]),
    ]
}
