//! An entry of a table, with the line that it was found to be.

use crate::{
    import::{Row, Target, table::Entry},
    text::Message,
};

pub fn row(entry: &Entry, target: Target, doubt: Option<Message>) -> Row {
    let is_nothing = target == Target::Unplaced && entry.is_zero() && entry.flaw.is_none();
    // A rate typed as a bare number is in per cent unless it is below 1.
    let is_rate = matches!(target, Target::Input(input) if input.is_rate()) && !entry.percent;
    let scaled = |amount: rust_decimal::Decimal| {
        if is_rate && amount >= rust_decimal::Decimal::ONE {
            amount / rust_decimal::Decimal::ONE_HUNDRED
        } else {
            amount
        }
    };
    Row {
        place: entry.place.clone(),
        text: entry.text(),
        amounts: entry.amounts.iter().map(|amount| amount.map(scaled)).collect(),
        offers: entry.offers.clone(),
        target: if is_nothing { Target::Skipped } else { target },
        doubt: entry.flaw.clone().or(doubt),
    }
}
