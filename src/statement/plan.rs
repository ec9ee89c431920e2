//! A plan as it is saved: what the user assumed, and never a result.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Plan {
    pub years: u8,
    /// By `ID` for every year, or by `ID@YEAR` for one. An impossible one is kept, reported and not used.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub assumptions: BTreeMap<String, Decimal>,
}

impl Plan {
    pub const MAX_YEARS: u8 = 10;
}

impl Default for Plan {
    fn default() -> Self {
        Plan { years: 5, assumptions: BTreeMap::new() }
    }
}
