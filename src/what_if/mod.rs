//! Scenarios: measures booked as balanced entries on a copy of the last period.

mod account;
mod goal;
mod ledger;
mod measures;
mod terms;

pub(crate) use account::Account;
pub use goal::{Goal, seek};
pub use ledger::Posting;
pub use measures::{Entry, Outcome, simulate};
pub use terms::{Quantity, Span, base_period, tax_rate};
