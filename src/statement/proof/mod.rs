//! The equations that make statements redundant, and the search for the changes that would make them hold.

mod equations;
mod search;

pub use equations::{Equation, Kind, Term, equations, vouched};
pub use search::{Alternatives, Mending, mendings};
