//! What speaks for and against the company, what to do about it, and the verdict that a report leads with.

mod point;
mod strengths;
mod summary;
mod weaknesses;

pub use point::{Point, Remedy};
pub use strengths::strengths;
pub use summary::summary;
pub use weaknesses::weaknesses;
