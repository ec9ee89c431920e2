//! A value: a number with what it rests on, or the reason why there is none.

use rust_decimal::Decimal;

use super::{StandIn, Undefined};
use crate::{t, text::Lang};

pub type Value = Result<Known, Undefined>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Known {
    pub number: Decimal,
    pub marks: Marks,
}

impl From<Decimal> for Known {
    fn from(number: Decimal) -> Self {
        Known { number, marks: Marks::default() }
    }
}

/// The stand-ins beneath a number, whether a flow in it was annualised, and whether an amount in it is in doubt.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Marks(u32);

impl Marks {
    pub(super) const ANNUALISED: Marks = Marks(1 << 31);
    pub const DOUBTFUL: Marks = Marks(1 << 30);

    pub fn and(self, other: Marks) -> Marks {
        Marks(self.0 | other.0)
    }

    pub fn is_annualised(self) -> bool {
        self.0 & Marks::ANNUALISED.0 != 0
    }

    pub fn is_estimated(self) -> bool {
        self.0 & !(Marks::ANNUALISED.0 | Marks::DOUBTFUL.0) != 0
    }

    pub fn is_doubtful(self) -> bool {
        self.0 & Marks::DOUBTFUL.0 != 0
    }

    /// What stands before the figure wherever it is shown.
    pub fn sign(self) -> &'static str {
        match (self.is_doubtful(), self.is_estimated()) {
            (false, false) => "",
            (false, true) => "≈\u{a0}",
            (true, false) => "?\u{a0}",
            (true, true) => "?≈\u{a0}",
        }
    }

    pub fn stand_ins(self) -> impl Iterator<Item = StandIn> {
        StandIn::ALL.iter().copied().filter(move |&stand_in| self.0 & Marks::from(stand_in).0 != 0)
    }

    /// One sentence for each mark.
    pub fn describe(self, lang: Lang) -> Vec<String> {
        let annualised = self.is_annualised().then(|| t!(lang, "value-annualised"));
        let doubtful = self.is_doubtful().then(|| t!(lang, "value-doubtful"));
        doubtful
            .into_iter()
            .chain(self.stand_ins().map(|stand_in| stand_in.reason().text(lang)))
            .chain(annualised)
            .collect()
    }

    /// The same, each after the sign that it explains.
    pub fn legend(self, lang: Lang) -> impl Iterator<Item = String> {
        self.describe(lang).into_iter().enumerate().map(move |(position, text)| match position {
            0 if self.is_doubtful() => format!("? {text}"),
            _ if self.is_estimated() => format!("≈ {text}"),
            _ => text,
        })
    }
}

impl From<StandIn> for Marks {
    fn from(stand_in: StandIn) -> Marks {
        Marks(1 << stand_in as u32)
    }
}
