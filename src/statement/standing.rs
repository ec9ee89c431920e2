//! What is remembered of a cell besides its amount: that its reading is open, or that the user has confirmed it.

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Standing {
    /// The user has compared it with the source. That ends any doubt in it.
    Confirmed,
    /// It was read off a picture or repaired, and no sum vouched for it.
    Unproven,
    /// The source may say this instead, and no sum told the two apart.
    Rival(Decimal),
    /// The source gives this too, for the same line and period.
    Twice(Decimal),
    /// The row may belong to another line, or an amount that belongs under this blank total was not read.
    Misplaced,
}

impl Standing {
    /// Whether the doubt ends once a sum vouches for the amount.
    pub fn yields_to_sums(self) -> bool {
        matches!(self, Standing::Unproven | Standing::Rival(_))
    }

    pub fn rival(self) -> Option<Decimal> {
        match self {
            Standing::Rival(amount) | Standing::Twice(amount) => Some(amount),
            _ => None,
        }
    }

    /// With its rival amount changed, as by another scale.
    pub fn map(self, change: impl Fn(Decimal) -> Decimal) -> Standing {
        match self {
            Standing::Rival(amount) => Standing::Rival(change(amount)),
            Standing::Twice(amount) => Standing::Twice(change(amount)),
            other => other,
        }
    }
}
