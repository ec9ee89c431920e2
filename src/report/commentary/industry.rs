//! Where the company is clearly ahead of its industry and where behind.

use rust_decimal::{Decimal, dec};

use super::Prose;
use crate::{
    analysis::{Definition, Direction, Group, Unit},
    msg,
    report::Context,
    text::{Message, uncapitalise},
};

/// The most indicators that one sentence names.
const NAMED: usize = 5;

pub fn comparison(context: &Context, compared: &[(&'static Definition, usize)]) -> Vec<Prose> {
    // Positive where the firm does better, as a fraction of the industry's figure. Size is neither better nor worse.
    let lead = |&(definition, period): &(&'static Definition, usize)| {
        let benchmark = context.analysis.benchmark(definition, period)?;
        let theirs = benchmark.mean.or(benchmark.median).filter(|_| definition.unit != Unit::Amount)?;
        let gap = context.at(definition.id, period)?.checked_sub(theirs)?.checked_div(theirs.abs())?;
        Some((definition, period, if definition.better == Direction::Higher { gap } else { -gap }))
    };
    let mut leads: Vec<_> = compared.iter().filter_map(lead).collect();
    leads.sort_by_key(|(.., lead)| std::cmp::Reverse(lead.abs()));
    let side = |message: Message, ahead: bool| {
        let clear = leads.iter().filter(|(.., lead)| lead.abs() > dec!(0.1));
        let chosen: Vec<_> = clear.filter(|(.., lead)| (*lead > Decimal::ZERO) == ahead).collect();
        let name = |&&(definition, period, _): &&(&'static Definition, usize, Decimal)| {
            let name = definition.short_name(context.lang);
            let name = if definition.group == Group::Models { name.into() } else { uncapitalise(name) };
            context.say(msg!("comment-compared", name = name)).value("value", definition.id, period)
        };
        let draft = context.say(message.with("count", chosen.len())).flag("more", chosen.len() > NAMED);
        draft.clauses("names", chosen.iter().take(NAMED).map(name).collect()).done()
    };
    let sides = [side(msg!("comment-ahead"), true), side(msg!("comment-behind"), false)];
    let alike = context.say(msg!("comment-alike")).only_if(!leads.is_empty() && sides == [None, None]).done();
    vec![Prose::new("comparison.sides", sides.into_iter().chain([alike]))]
}
