//! The user's choices that travel with a document. Ids are plain text here; the analysis gives them their meaning.

use std::collections::{BTreeMap, BTreeSet};

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

/// How the analysis is computed. Only what differs from the defaults is held. The page saves these under a name.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    /// `days` → `365`, or for one indicator `in05.ebit` → `operating_result`.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub conventions: BTreeMap<String, String>,
    /// Recommended ranges by indicator.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub ranges: BTreeMap<String, Range>,
    /// Constants of the models that the user may change.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub constants: BTreeMap<String, Decimal>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Range {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub low: Option<Decimal>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub high: Option<Decimal>,
    /// Whether a value on a bound is outside.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub strict: bool,
}

impl Range {
    pub fn is_in_order(&self) -> bool {
        self.low.zip(self.high).is_none_or(|(low, high)| low <= high)
    }
}

/// What goes into the report.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct ReportChoices {
    /// Sections switched on or off against their default, by id.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub sections: BTreeMap<String, bool>,
    /// Names of the periods that are left out.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub hidden_periods: BTreeSet<String>,
    /// The version of two pages.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub short: bool,
    /// The short version is the memo for a lender.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub memo: bool,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub author: String,
    /// The user's own paragraphs, by paragraph id.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub texts: BTreeMap<String, OwnText>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct OwnText {
    pub text: String,
    /// A digest of the figures beneath the paragraph when it was written.
    pub basis: String,
}
