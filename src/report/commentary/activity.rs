//! Commentary on turnover, trade credit and productivity.

use rust_decimal::{Decimal, dec};

use super::{
    Prose, Sentence,
    causes::{After, Phrase},
    facts::side,
};
use crate::{
    msg,
    report::{Context, Profile},
};

pub fn comment(context: &Context, last: usize) -> Vec<Prose> {
    if context.is(Profile::Holding) {
        return vec![Prose::new("activity.assets", [context.say(msg!("comment-holding-activity")).done()])];
    }
    let sells = context.exceeds("sales", last, Decimal::ZERO);
    let mut turnover = context.story(context.level("asset_turnover").filter(|_| sells), "asset_turnover");
    turnover.push(context.say(msg!("comment-property-turnover")).only_if(context.is(Profile::Property)).done());
    let credit = trade_credit(context, last).map(|opening| {
        [Some(opening), context.cause("receivables_days", After::Other), context.against_industry("receivables_days")]
    });
    let mut stock = context.story(stock(context, last), "inventory_days");
    stock.push(cycle(context, last));
    vec![
        Prose::new("activity.assets", turnover),
        Prose::new("activity.credit", credit.into_iter().flatten()),
        Prose::new("activity.stock", stock),
    ]
}

fn trade_credit(context: &Context, period: usize) -> Option<Sentence> {
    let (collects, pays) = (context.at("receivables_days", period)?, context.at("payables_days", period)?);
    let late = pays > dec!(90) && context.at("current_ratio", period).is_some_and(|ratio| ratio < Decimal::ONE);
    let side = if late { "late" } else { side(collects.checked_sub(pays)?, Decimal::TWO) };
    let draft = context.say(msg!("comment-trade-credit", side = side));
    let draft = draft.only_if(collects.min(pays) >= Decimal::ZERO && collects.max(pays) >= Decimal::ONE);
    let draft = draft.during("when", period).value("receivables", "receivables_days", period);
    draft.value("payables", "payables_days", period).done()
}

fn stock(context: &Context, period: usize) -> Option<Sentence> {
    let draft = context.say(msg!("comment-stock")).only_if(context.exceeds("inventory_days", period, Decimal::ONE));
    draft.during("when", period).value("stock", "inventory_days", period).done()
}

fn cycle(context: &Context, period: usize) -> Option<Sentence> {
    let draft =
        context.say(msg!("comment-cycle")).only_if(context.at("cash_cycle_days", period)?.abs() >= Decimal::ONE);
    draft.during("when", period).size("cycle", "cash_cycle_days", period).done()
}

pub fn productivity(context: &Context, last: usize) -> Vec<Prose> {
    let mut labour = context.story(labour(context, last).filter(|_| !context.is(Profile::Holding)), "labour_share");
    labour.push(wages(context, last));
    vec![Prose::new("productivity.labour", labour)]
}

fn labour(context: &Context, period: usize) -> Option<Sentence> {
    let weight = match context.at("labour_share", period).filter(|share| *share > Decimal::ZERO)? {
        share if share > Decimal::ONE => "excessive",
        share if share > dec!(0.8) => "heavy",
        _ => "usual",
    };
    let draft = context.say(msg!("comment-labour", weight = weight));
    draft.during("when", period).value("share", "labour_share", period).done()
}

fn wages(context: &Context, last: usize) -> Option<Sentence> {
    let (output, wage) = ("value_added_per_employee", "annual_wage");
    let first = context.history(wage).first()?.0;
    let lead = context.growth(wage, first, last)?.checked_sub(context.growth(output, first, last)?)?;
    let changes = [output, wage].map(|id| context.relative_change(id, first, last, Phrase::Clause));
    let draft = context.say(msg!("comment-wages", side = side(lead, dec!(0.03))));
    draft.between("span", first, last).clauses("changes", changes.into()).done()
}
