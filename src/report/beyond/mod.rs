//! Sections on how sure the verdict is, on someone else's numbers, on scenarios and on other companies.

mod certainty;
mod check;
mod companies;
mod scenario;

pub use certainty::{certainty, track_record};
pub use check::{check, check_tables};
pub use companies::{companies, ranking};
pub use scenario::{Change, scenarios};

use super::Cell;

/// Words that stand in a column of figures.
fn aligned(text: impl Into<String>) -> Cell {
    Cell { numeric: true, ..Cell::words(text) }
}
