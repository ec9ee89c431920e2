//! What a reader knows of a piece of text besides its characters: where it stands, and what else it may say.

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

/// A rectangle in fractions of the page's picture, from its top left corner.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Area {
    pub left: f32,
    pub top: f32,
    pub right: f32,
    pub bottom: f32,
}

impl Area {
    /// The least area that holds both.
    pub fn with(self, other: Area) -> Area {
        Area {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }
}

/// Another reading of the same piece of the source.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rival<T> {
    pub reading: T,
    /// How likely it is against the first reading, from 0 to 1.
    pub odds: f32,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Spot {
    pub area: Option<Area>,
    /// The likeliest first. An empty text says that nothing may be there.
    pub rivals: Vec<Rival<String>>,
    /// Whether a machine read it off a picture, here or elsewhere, or guessed at it, so that it may be wrong in ways that no rival names.
    pub from_picture: bool,
}

/// The same for a cell of amounts.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Offer {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub area: Option<Area>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub rivals: Vec<Rival<Decimal>>,
    /// Whether it was read off a picture or repaired, and so needs a sum to vouch for it.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub needs_proof: bool,
}

impl Offer {
    pub fn is_open(&self) -> bool {
        self.needs_proof || !self.rivals.is_empty()
    }

    /// With its rivals changed as the amount is, by a sign or a scale.
    pub fn map(mut self, change: impl Fn(Decimal) -> Decimal) -> Offer {
        self.rivals.iter_mut().for_each(|rival| rival.reading = change(rival.reading));
        self
    }
}
