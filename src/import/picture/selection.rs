//! Which pages of a file are to be read.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::scan::Scan;
use crate::{msg, text::Message};

/// Pages are counted from 1.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Selection {
    /// In the place of the pages that seem to hold statements.
    pub chosen: Option<BTreeSet<usize>>,
    /// For a caller that has pictures scanned elsewhere, those that it has so far. While some are missing, a reading
    /// gives nothing but a list of them.
    pub scans: Option<Vec<Scan>>,
}

impl Selection {
    pub(in crate::import) fn has(&self, page: usize) -> bool {
        self.chosen.as_ref().is_none_or(|chosen| chosen.contains(&page))
    }

    pub(in crate::import) fn check(&self, count: usize) -> Result<(), Message> {
        let missing = self.chosen.iter().flatten().find(|page| !(1..=count).contains(page));
        missing.map_or(Ok(()), |page| Err(msg!("import-no-such-page", page = *page)))
    }
}
