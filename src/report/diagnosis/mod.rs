//! What speaks for and against the company, what to do about it, and what a report leads and ends with.
//!
//! The rules of weaknesses are in `cash`, `earnings`, `funding` and `industry`. Their thresholds are our own judgement.

mod cash;
mod conclusion;
mod earnings;
mod funding;
mod industry;
mod kind;
mod latest;
mod owners;
mod point;
mod strengths;
mod summary;
mod weakness;
mod weaknesses;

pub use conclusion::conclusion;
pub use kind::kind;
pub use point::{Point, Remedy};
pub use strengths::strengths;
pub use summary::{leads, summary};
pub use weaknesses::weaknesses;
