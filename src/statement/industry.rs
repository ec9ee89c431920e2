//! What a company is compared with.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

use super::Period;

/// The figures of an industry, as the user gave them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Industry {
    pub name: String,
    pub source: String,
    /// By indicator, then by period name.
    pub figures: BTreeMap<String, BTreeMap<String, Benchmark>>,
    /// They give the mean of each indicator that `figures` has none of, under the company's conventions.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sums: Option<Sums>,
}

/// The statements of a whole industry, added up.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Sums {
    pub currency: String,
    pub scale: u32,
    pub periods: Vec<Period>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Benchmark {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mean: Option<Decimal>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lower_quartile: Option<Decimal>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub median: Option<Decimal>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub upper_quartile: Option<Decimal>,
    /// How many firms it is made of.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub count: Option<u32>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub estimated: bool,
}

impl Industry {
    pub fn has_figures(&self) -> bool {
        !self.figures.is_empty() || self.sums.is_some()
    }

    /// Whether it has something that version 1 of the document lacks.
    pub(super) fn is_newer(&self) -> bool {
        let mut benchmarks = self.figures.values().flat_map(BTreeMap::values);
        self.sums.is_some() || benchmarks.any(|benchmark| benchmark.count.is_some() || benchmark.estimated)
    }
}
