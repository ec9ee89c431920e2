//! Readers offer, and the equations choose: among the amounts that a cell may hold and the units that a table may have.

pub mod amounts;
pub mod units;
