//! What a rule of the diagnosis finds.

use rust_decimal::Decimal;

use crate::{report::commentary::Prose, statement::Scenario, text::uncapitalise};

/// A strength or a weakness.
#[derive(Clone, Debug, PartialEq)]
pub struct Point {
    /// Public, and unique among the strengths or among the weaknesses.
    pub id: &'static str,
    /// Of a weakness: from 1, a missed gain, to 5 and more, a threat to survival.
    pub gravity: u8,
    /// Whether it may lead. A slight miss may not, and neither may what rests on an unverified constant.
    pub is_main: bool,
    pub evidence: Prose,
    pub remedy: Option<Remedy>,
}

impl Point {
    /// As it stands inside a sentence.
    pub fn title(&self) -> String {
        uncapitalise(&self.evidence.lead)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Remedy {
    pub prose: Prose,
    /// In the document's scale.
    pub at_stake: Decimal,
    /// It has no measures where none of plausible size would do.
    pub scenario: Scenario,
}
