//! Commentary on the returns and on their Du Pont factors.

use rust_decimal::{Decimal, dec};

use super::{Prose, Sentence, facts::side};
use crate::{
    analysis::{Factors, Split},
    msg,
    report::{Context, Profile},
    text::Format,
};

pub fn comment(context: &Context, last: usize) -> Vec<Prose> {
    let equity = [
        return_on_equity(context, last),
        context.against_industry("roe"),
        borrowing(context, last),
        margin(context, last),
    ];
    vec![
        Prose::new("profitability.assets", context.story(context.level("roa"), "roa")),
        Prose::new("profitability.equity", equity),
    ]
}

fn return_on_equity(context: &Context, period: usize) -> Option<Sentence> {
    if context.is_negative("equity", period) {
        return context.say(msg!("comment-no-equity")).sign("sign", "equity", period).during("when", period).done();
    }
    let roe = context.at("roe", period)?;
    let draft = match context.at("risk_free_rate", period) {
        _ if roe < Decimal::ZERO => context.say(msg!("comment-roe-loss")).sign("sign", "roe", period),
        Some(safe) => {
            let message = msg!("comment-roe-bonds", side = side(roe.saturating_sub(safe), dec!(0.002)));
            context.say(message).value("safe", "risk_free_rate", period)
        }
        None => context.say(msg!("comment-amount")),
    };
    draft.about("roe").during("when", period).value("value", "roe", period).done()
}

fn margin(context: &Context, period: usize) -> Option<Sentence> {
    let thin = context.at("ros", period).filter(|_| !context.is(Profile::Holding))? < dec!(0.02);
    let draft = context.say(msg!("comment-margin")).flag("thin", thin).sign("sign", "ros", period);
    draft.value("value", "ros", period).done()
}

fn borrowing(context: &Context, period: usize) -> Option<Sentence> {
    let borrows = ["ebt", "interest_expense"].iter().all(|id| context.exceeds(id, period, Decimal::ZERO));
    let pays = context.exceeds("leverage_effect", period, Decimal::ONE);
    let draft = context.say(msg!("comment-borrowing")).only_if(borrows).flag("pays", pays);
    draft.value("value", "leverage_effect", period).done()
}

/// On the last one or two periods in which ROE is defined.
pub fn du_pont(context: &Context, periods: &[usize]) -> Vec<Prose> {
    let Some(&last) = periods.last() else { return Vec::new() };
    let factors = context.say(msg!("comment-du-pont")).during("when", last).value("roe", "du_pont", last);
    let factors = factors
        .value("margin", "du_pont.net_margin", last)
        .value("turnover", "du_pont.asset_turnover", last)
        .value("leverage", "du_pont.leverage", last);
    let geared = context.say(msg!("comment-geared")).only_if(context.exceeds("du_pont.leverage", last, dec!(3)));
    let geared = geared.only_if(!context.at("du_pont", last).unwrap_or_default().is_zero());
    let geared = geared.sign("sign", "du_pont", last).value("value", "du_pont.roa", last);
    vec![Prose::new("du_pont.factors", [factors.done(), geared.done(), influence(context, periods)])]
}

fn influence(context: &Context, periods: &[usize]) -> Option<Sentence> {
    let [from, to] = *periods else { return None };
    let deviation = context.analysis.deviation(Factors::Three, Split::Functional, from, to)?;
    let change = deviation.later.checked_sub(deviation.earlier).filter(|_| context.is_material("du_pont", from, to))?;
    let along = |influence: Decimal| if change < Decimal::ZERO { -influence } else { influence };
    let (factor, influence) = deviation.influences.iter().max_by_key(|(_, influence)| along(*influence))?;
    let points = influence.abs().checked_mul(Decimal::ONE_HUNDRED)?;
    context
        .say(msg!("comment-du-pont-change"))
        .between("span", from, to)
        .went("du_pont", from, to)
        .clause("cause", context.path_change(factor.id, from, to))
        .flag("added", *influence > Decimal::ZERO)
        .spelled("points", points, Format::number(1).apply(points, context.lang))
        .done()
}
