//! One thing that is wrong or worth knowing, with the cells that it puts in doubt and the changes that would mend it.

use rust_decimal::Decimal;
use serde::Serialize;

use crate::{
    msg,
    statement::{Document, Place},
    text::Message,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    /// The cells to blame are known, and so are the amounts that mend them.
    Error,
    Warning,
    Note,
}

impl Severity {
    pub fn name(self) -> Message {
        match self {
            Severity::Error => msg!("severity-error"),
            Severity::Warning => msg!("severity-warning"),
            Severity::Note => msg!("severity-note"),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub severity: Severity,
    /// A position in the document's periods.
    pub period: usize,
    /// `None` for a finding on the whole period.
    pub place: Option<Place>,
    pub stated: Option<Decimal>,
    /// What the other figures say.
    pub expected: Option<Decimal>,
    pub message: Message,
    /// The cells that it leaves in doubt, without those that the user has confirmed.
    pub doubted: Vec<Place>,
    /// What would settle it. It is sure for an error, and otherwise a suggestion.
    pub mend: Vec<(Place, Decimal)>,
}

impl Finding {
    pub fn on_period(severity: Severity, period: usize, message: Message) -> Self {
        let (doubted, mend) = Default::default();
        Finding { severity, period, place: None, stated: None, expected: None, message, doubted, mend }
    }

    /// A difference too small to list.
    pub fn is_rounding(&self) -> bool {
        self.message.key == "finding-rounding"
    }

    /// Puts the amounts that mend it into their cells.
    pub fn apply(&self, document: &mut Document) {
        if let Some(period) = document.periods.get_mut(self.period) {
            self.mend.iter().for_each(|&(place, amount)| place.set_in(period, amount));
        }
    }

    /// Records that its cells are as the source gives them.
    pub fn confirm(&self, document: &mut Document) {
        if let Some(period) = document.periods.get_mut(self.period) {
            self.doubted.iter().for_each(|place| place.settle_in(period, None));
        }
    }
}
