//! Companies side by side: their ranking, and their quartiles as an industry.

mod peers;
mod ranking;

pub use peers::{MIN_PEERS, Peers, Year, criteria_of, is_current};
pub use ranking::{Criterion, Method, Ranking, Standing, Unranked, rank};
