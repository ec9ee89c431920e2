//! Figures that the statements do not hold.

use serde::{Deserialize, Serialize};

use crate::text::Label;

macro_rules! inputs {
    ($($variant:ident $id:literal $cs:literal $en:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        pub enum Input {
            $(#[serde(rename = $id)] $variant,)*
        }

        impl Input {
            pub const ALL: &[Input] = &[$(Input::$variant),*];

            pub fn id(self) -> &'static str {
                match self {
                    $(Input::$variant => $id,)*
                }
            }

            pub fn label(self) -> Label {
                match self {
                    $(Input::$variant => Label::new($cs, $en),)*
                }
            }
        }
    };
}

inputs! {
    Employees "employees" "Průměrný počet zaměstnanců" "Average number of employees",
    OverduePayables "overdue_payables" "Závazky po splatnosti" "Overdue payables",
    OverdueReceivables "overdue_receivables" "Pohledávky po splatnosti" "Overdue receivables",
    IlliquidReceivables "illiquid_receivables" "Nelikvidní pohledávky" "Illiquid receivables",
    PrincipalRepaid "principal_repaid" "Splátky jistiny úvěrů" "Loan principal repaid",
    LeaseLiabilities "lease_liabilities" "Závazky z leasingu" "Lease liabilities",
    Dividends "dividends" "Vyplacené podíly na zisku" "Dividends",
    Shares "shares" "Počet akcií" "Number of shares",
    PreferredEquity "preferred_equity" "Prioritní akcie" "Preferred equity",
    SharePrice "share_price" "Tržní cena akcie" "Share price",
    OperatingReceipts "operating_receipts" "Provozní příjmy" "Operating receipts",
    OperatingPayments "operating_payments" "Provozní výdaje" "Operating payments",
    CostOfEquity "cost_of_equity" "Náklady vlastního kapitálu" "Cost of equity",
    RiskFreeRate "risk_free_rate" "Bezriziková sazba" "Risk-free rate",
}

impl Input {
    pub fn from_id(id: &str) -> Option<Input> {
        Input::ALL.iter().copied().find(|input| input.id() == id)
    }

    /// Rates are fractions: 0.05 is 5 %.
    pub fn is_rate(self) -> bool {
        matches!(self, Input::CostOfEquity | Input::RiskFreeRate)
    }

    /// Whether it grows with the length of the period.
    pub fn is_flow(self) -> bool {
        matches!(self, Input::PrincipalRepaid | Input::Dividends | Input::OperatingReceipts | Input::OperatingPayments)
    }

    /// Whether it is an amount in the document's scale, unlike counts, prices and rates.
    pub fn is_scaled(self) -> bool {
        !self.is_rate() && !matches!(self, Input::Employees | Input::Shares | Input::SharePrice)
    }
}
