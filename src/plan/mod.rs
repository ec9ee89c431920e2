//! The statements continued into the future, what a lender reads from them, and what the company is worth.

mod base;
mod book;
mod defaults;
mod driver;
mod forecast;
mod lender;
mod settled;
mod statements;
mod term;
mod value;
mod years;

pub use book::{Book, Key};
pub use driver::{Driver, Kind};
pub use forecast::Forecast;
pub use lender::{Breach, Case, Covenant, Limits};
pub use settled::Settled;
pub use value::Valuation;
