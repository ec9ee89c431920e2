//! Companies side by side: their ranking, and their quartiles as an industry.

mod peers;
mod quartiles;
mod ranking;

pub use peers::{Peers, Year, criteria_of, is_current};
pub use quartiles::{MIN_PEERS, Sample};
pub use ranking::{Criterion, Method, Ranking, Standing, Unranked, rank};
