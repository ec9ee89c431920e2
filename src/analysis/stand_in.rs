//! What is used in place of a figure that the statements do not give.

use crate::{msg, text::Message};

macro_rules! stand_ins {
    ($($variant:ident => $reason:expr,)*) => {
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
    NoOneOffs => msg!("stand-in-no-one-offs"),
    NoRelatedDebt => msg!("stand-in-no-related-debt"),
    NoOverheads => msg!("stand-in-no-overheads"),
}
