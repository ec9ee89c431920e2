//! Scenarios: measures booked as balanced entries on a copy of the last period.

mod account;
mod goal;
mod ledger;
mod measures;
mod tax;
mod terms;

pub(crate) use account::Account;
pub use goal::{Goal, seek};
pub use ledger::Posting;
pub use measures::{Entry, Outcome, simulate};
pub use tax::{tax_rate, tax_rate_of};
pub(crate) use terms::PLAUSIBLE_INTEREST;
pub use terms::{Quantity, Span, base_period};
