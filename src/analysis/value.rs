//! A value: a number with what it rests on, or the reason why there is none.

use rust_decimal::Decimal;

use super::{Conventions, Expr, print};
use crate::{
    msg,
    statement::{Input, Line, Statement},
    t,
    text::{Lang, Message},
};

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
}

impl From<StandIn> for Marks {
    fn from(stand_in: StandIn) -> Marks {
        Marks(1 << stand_in as u32)
    }
}

macro_rules! stand_ins {
    ($($variant:ident => $reason:expr,)*) => {
        /// Something used in place of a figure that the statements do not give.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum StandIn {
            $($variant,)*
        }

        impl StandIn {
            pub const ALL: &[StandIn] = &[$(StandIn::$variant),*];

            pub fn reason(self) -> Message {
                match self {
                    $(StandIn::$variant => $reason,)*
                }
            }
        }
    };
}

stand_ins! {
    PartialSum => msg!("stand-in-partial-sum"),
    NoLongTermReceivables => msg!("stand-in-no-long-term-receivables"),
    AllReceivables => msg!("stand-in-all-receivables"),
    ShortTermReceivables => msg!("stand-in-short-term-receivables"),
    LiquidAssets => msg!("stand-in-liquid-assets"),
    NoBonds => msg!("stand-in-no-bonds"),
    NoBorrowings => msg!("stand-in-no-borrowings"),
    AllBankLoans => msg!("stand-in-all-bank-loans"),
    AllShortTermLiabilities => msg!("stand-in-all-short-term-liabilities"),
    ShortTermPayables => msg!("stand-in-short-term-payables"),
    Output => msg!("stand-in-output"),
    FixedAssetAdjustments => msg!("stand-in-fixed-asset-adjustments"),
    AllAdjustments => msg!("stand-in-all-adjustments"),
    DerivedCashFlow => msg!("stand-in-derived-cash-flow"),
    BookEquity => msg!("stand-in-book-equity"),
    ValueAddedMargin => msg!("stand-in-value-added-margin"),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Undefined {
    NoStatement(Statement),
    UnknownLine(Statement, &'static Line),
    NoGrossColumn,
    NoInput(Input),
    NoPreviousPeriod,
    NoIndustry,
    /// A question that only the user can answer: the id of its constant.
    NoAnswer(&'static str),
    /// It needs costs by nature.
    ByFunction,
    ZeroDenominator(&'static Expr),
    NotPositive(&'static Expr),
    TooLarge,
}

impl Undefined {
    pub fn is_missing_input(self) -> bool {
        !matches!(self, Undefined::ZeroDenominator(_) | Undefined::NotPositive(_) | Undefined::TooLarge)
    }

    /// The public name of the kind of reason.
    pub fn reason(self) -> &'static str {
        match self {
            _ if self.is_missing_input() => "missing_input",
            Undefined::ZeroDenominator(_) => "zero_denominator",
            _ => "not_meaningful",
        }
    }

    /// The reason as a sentence. The conventions are those under which the value was computed.
    pub fn describe(self, conventions: Conventions, lang: Lang) -> String {
        match self {
            Undefined::NoStatement(statement) => t!(lang, "undefined-statement", statement = statement.name()),
            Undefined::UnknownLine(statement, line) => {
                t!(lang, "undefined-line", statement = statement.name(), line = line.name())
            }
            Undefined::NoGrossColumn => t!(lang, "undefined-gross"),
            Undefined::NoInput(input) => t!(lang, "undefined-input", input = input.label()),
            Undefined::NoPreviousPeriod => t!(lang, "undefined-previous"),
            Undefined::NoIndustry => t!(lang, "undefined-industry"),
            Undefined::NoAnswer(id) => t!(lang, "undefined-answer", question = super::definition(id).name),
            Undefined::ByFunction => t!(lang, "undefined-by-function"),
            Undefined::ZeroDenominator(what) => {
                t!(lang, "undefined-zero", what = print::declared(what, conventions, lang))
            }
            Undefined::NotPositive(what) => {
                t!(lang, "undefined-not-positive", what = print::declared(what, conventions, lang))
            }
            Undefined::TooLarge => t!(lang, "undefined-too-large"),
        }
    }
}
