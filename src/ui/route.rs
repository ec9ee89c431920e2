//! The page's addresses. They live in the fragment, which no server sees.

use crate::{msg, text::Message};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section {
    Overview,
    Statements,
    Structure,
    Indicators,
    DuPont,
    Models,
    Comparison,
    WhatIf,
    Plan,
    Check,
    Report,
    Method,
}

impl Section {
    pub const ALL: [Section; 12] = [
        Section::Overview,
        Section::Statements,
        Section::Structure,
        Section::Indicators,
        Section::DuPont,
        Section::Models,
        Section::Comparison,
        Section::WhatIf,
        Section::Plan,
        Section::Check,
        Section::Report,
        Section::Method,
    ];

    /// For `href`.
    pub fn address(self) -> &'static str {
        match self {
            Section::Overview => "#/overview",
            Section::Statements => "#/statements",
            Section::Structure => "#/structure",
            Section::Indicators => "#/indicators",
            Section::DuPont => "#/du-pont",
            Section::Models => "#/models",
            Section::Comparison => "#/comparison",
            Section::WhatIf => "#/what-if",
            Section::Plan => "#/plan",
            Section::Check => "#/check",
            Section::Report => "#/report",
            Section::Method => "#/method",
        }
    }

    pub fn name(self) -> Message {
        match self {
            Section::Overview => msg!("page-section-overview"),
            Section::Statements => msg!("page-section-statements"),
            Section::Structure => msg!("page-section-structure"),
            Section::Indicators => msg!("page-section-indicators"),
            Section::DuPont => msg!("page-section-du-pont"),
            Section::Models => msg!("page-section-models"),
            Section::Comparison => msg!("page-section-comparison"),
            Section::WhatIf => msg!("page-section-what-if"),
            Section::Plan => msg!("page-section-plan"),
            Section::Check => msg!("page-section-check"),
            Section::Report => msg!("page-section-report"),
            Section::Method => msg!("page-section-method"),
        }
    }

    /// Any other fragment is the start screen.
    pub fn at(fragment: &str) -> Option<Section> {
        Section::ALL.into_iter().find(|section| section.address() == fragment)
    }
}

pub const START: &str = "#/";
/// What stands before the text of a share link.
pub const LINK: &str = "#/link/";
/// The query that keeps private mode over a reload, since nothing else may.
pub const PRIVATE: &str = "?private";

/// Also among other parameters, which mail programs add to an address, and with a value.
pub fn is_private(query: &str) -> bool {
    let mut names = query.split(['?', '&']).filter_map(|parameter| parameter.split('=').next());
    names.any(|name| name.eq_ignore_ascii_case(&PRIVATE[1..]))
}
