//! Commentary on cash flow.

use rust_decimal::{Decimal, dec};

use super::{Prose, Sentence, sentence::Draft};
use crate::{msg, report::Context, t};

const FLOW: &str = "operating_cash_flow";
/// An investment is large from this multiple of depreciation, and from this share of assets.
const LARGE_INVESTMENT: (Decimal, Decimal) = (dec!(3), dec!(0.2));

pub fn comment(context: &Context, last: usize) -> Vec<Prose> {
    let latest = context.say(msg!("comment-operating-flow")).during("when", last).size("value", FLOW, last);
    let history: Vec<_> = context.history(FLOW).into_iter().map(|point| point.0).collect();
    // Sums run over the latest unbroken stretch.
    let periods =
        history.chunk_by(|one, next| context.document().previous(*next) == Some(*one)).last().unwrap_or_default();
    let sentences =
        [latest.done(), working_capital(context, last), self_financing(context, periods), conversion(context, periods)];
    vec![Prose::new("cash_flow.flows", sentences.into_iter().chain([investment(context, last)]))]
}

/// A large investment of the latest period, for the summary.
pub fn headline(context: &Context, last: usize) -> Option<Prose> {
    let prose = Prose::new("summary.investment", [Some(investment(context, last)?)]);
    Some(Prose { lead: t!(context.lang, "comment-investment-title"), ..prose })
}

fn investment(context: &Context, to: usize) -> Option<Sentence> {
    let (from, id) = (context.before(to)?, "net_investment");
    let is_large = context.exceeds("investment_to_depreciation", to, LARGE_INVESTMENT.0)
        && context.ratio(id, "total_assets", to)? > LARGE_INVESTMENT.1;
    let draft = context.say(msg!("comment-investment")).only_if(is_large).during("when", to);
    draft.value("value", id, to).value("worn", "depreciation", to).aside("borrowed", context.borrowing(from, to)).done()
}

impl<'a> Context<'a> {
    /// The clause that the financial debt rose meanwhile, if it did.
    pub(in crate::report) fn borrowing(&'a self, from: usize, to: usize) -> Option<Draft<'a>> {
        let id = "financial_debt";
        let has_risen = self.is_material(id, from, to) && self.difference(id, from, to)? > Decimal::ZERO;
        has_risen.then(|| self.say(msg!("comment-debt-rose")).changed_by_amount(id, from, to))
    }
}

/// What mostly set the flow apart from profit and depreciation.
fn working_capital(context: &Context, to: usize) -> Option<Sentence> {
    let from = context.before(to)?;
    let earned = context.at("eat", to)?.checked_add(context.at("depreciation", to)?)?;
    let gap = context.at(FLOW, to)?.checked_sub(earned)?;
    let marked = gap.abs() > (earned.abs() / dec!(3)).max(context.at("total_assets", to)?.abs() / dec!(100));
    let share = |(id, is_asset): (&'static str, bool)| {
        let share = context.difference(id, from, to)?.checked_div(gap)?;
        Some((id, if is_asset { -share } else { share }))
    };
    let items = [("inventory", true), ("all_receivables", true), ("short_term_payables", false)];
    let (id, share) = items.into_iter().filter_map(share).max_by_key(|(_, share)| *share)?;
    let draft = context.say(msg!("comment-flow-cause")).only_if(marked && share > dec!(0.4));
    draft.flag("helped", gap > Decimal::ZERO).clause("change", context.amount_change(id, from, to)).done()
}

fn total(context: &Context, id: &str, periods: &[usize]) -> Option<Decimal> {
    let sum = periods.iter().try_fold(Decimal::ZERO, |sum, &period| sum.checked_add(context.at(id, period)?));
    sum.filter(|_| periods.len() > 1)
}

fn self_financing(context: &Context, periods: &[usize]) -> Option<Sentence> {
    let (earned, invested) = (total(context, FLOW, periods)?, -total(context, "investing_cash_flow", periods)?);
    let span = Context { periods: periods.into(), ..context.clone() }.span();
    let say = |message| context.say(message).with("span", span).total("earned", FLOW, periods);
    if earned < Decimal::ZERO {
        return say(msg!("comment-total-drain")).done();
    }
    let draft = say(msg!("comment-self-financing")).only_if(invested > Decimal::ZERO);
    draft.flag("covered", earned >= invested).total("invested", "investing_cash_flow", periods).done()
}

fn conversion(context: &Context, periods: &[usize]) -> Option<Sentence> {
    let (flow, profit) = (total(context, FLOW, periods)?, total(context, "eat", periods)?);
    let poor = profit > Decimal::ZERO && flow < profit.saturating_mul(dec!(0.8));
    let draft = context.say(msg!("comment-conversion")).only_if(poor).flag("some", flow > Decimal::ZERO);
    draft.total("profit", "eat", periods).done()
}
