//! Weaknesses in the money that moves between the company and its owners.

use rust_decimal::{Decimal, dec};

use super::{cash::SYMPTOMS, latest::Latest, weakness::Weakness};
use crate::{
    analysis::Zone,
    report::{Profile, commentary::sentence::Draft},
};

/// The company depends on its owners where either has lent the other over this share of its assets.
const OWNERS_SHARE: Decimal = dec!(0.25);
/// A payout is large from this share of assets, and from this multiple of the better of two years' profits.
const LARGE_PAYOUT: (Decimal, Decimal) = (dec!(0.1), dec!(1.5));

pub fn related_debt<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, owed) = (latest.period, latest.at("related_debt")?);
    latest.share(owed, "total_assets").filter(|share| *share > OWNERS_SHARE)?;
    let is_vital = latest.at("equity")? < owed;
    let gravity = if latest.is(Profile::StartUp) { 5 } else { 2 + 2 * u8::from(is_vital) };
    let others = latest.share(latest.at("debt")?.checked_sub(owed)?, "total_assets")?;
    let is_all = latest.missed("debt_ratio", Zone::Above).is_some_and(|bound| others <= bound);
    let is_short = latest.at("short_term_related_debt") > Some(owed / Decimal::TWO);
    let figures =
        move |draft: Draft<'a>| draft.share("share", "related_debt", "total_assets", period).flag("short", is_short);
    let explained: &[&str] = match (is_all, is_short) {
        (true, true) => &["debt", "liquidity"],
        (true, false) => &["debt"],
        _ => &[],
    };
    Some(Weakness::new("related_debt", gravity, owed, None, figures).explaining(explained))
}

pub fn related_receivables<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (context, period, id) = (latest.unless(&[Profile::Holding])?.context, latest.period, "related_receivables");
    let lent = latest.at(id)?;
    latest.share(lent - latest.at("related_debt")?, "total_assets").filter(|share| *share > OWNERS_SHARE)?;
    let owes_banks = ["long_term_loans", "short_term_loans"].iter().any(|loans| latest.positive(loans).is_some());
    let gravity = 2 + u8::from(owes_banks || lent > latest.at("equity")?);
    let rise = context.before(period).and_then(|earlier| context.difference(id, earlier, period)).unwrap_or_default();
    let took_the_cash = rise > Decimal::ZERO && latest.at("operating_cash_flow") > Some(-rise);
    let figures = move |draft: Draft<'a>| draft.share("share", id, "total_assets", period).flag("banks", owes_banks);
    Some(Weakness::new(id, gravity, lent, None, figures).explaining(if took_the_cash { SYMPTOMS } else { &[] }))
}

/// Equity that left the company, and that it now lacks.
pub fn payout<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (context, period) = (latest.context, latest.period);
    latest.missed("debt_ratio", Zone::Above).or_else(|| latest.missed("current_ratio", Zone::Below))?;
    let (earlier, profit) = (context.before(period)?, latest.at("eat")?);
    let change = context.difference("equity", earlier, period).filter(|change| *change < Decimal::ZERO)?;
    let paid = profit - change + context.difference("revaluation_reserve", earlier, period).unwrap_or_default();
    let earned = profit.max(context.at("eat", earlier)?);
    let is_large = latest.share(paid, "total_assets")? > LARGE_PAYOUT.0 && paid > earned * LARGE_PAYOUT.1;
    let figures = move |draft: Draft<'a>| {
        draft.changed_by_amount("equity", earlier, period).aside("borrowed", context.borrowing(earlier, period))
    };
    is_large.then(|| Weakness::new("payout", 3, paid, None, figures))
}
