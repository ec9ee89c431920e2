//! Amounts in doubt as decisions, and the piece of the source behind any amount.

mod decision;
mod excerpt;
mod picture;

pub use decision::{Decision, Settlement, accepted};
pub use excerpt::{Excerpt, Origin};
