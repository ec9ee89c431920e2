//! Commentary on the income statement.

use rust_decimal::dec;

use super::{
    Prose, Sentence,
    profit::result,
    structure::{leap, overall},
};
use crate::{msg, report::Context};

/// More periods than this are counted, not listed.
const LISTED: usize = 5;

pub fn comment(context: &Context, last: usize) -> Vec<Prose> {
    let profit = [record(context), result(context, last)];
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
