//! What a rule of the diagnosis finds.

use rust_decimal::Decimal;

use crate::{report::commentary::Prose, statement::Scenario};

/// A strength or a weakness.
#[derive(Clone, Debug, PartialEq)]
pub struct Point {
    pub evidence: Prose,
    pub remedy: Option<Remedy>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Remedy {
    pub prose: Prose,
    /// In the document's scale.
    pub at_stake: Decimal,
    /// It has no measures where none of plausible size would do.
    pub scenario: Scenario,
}
