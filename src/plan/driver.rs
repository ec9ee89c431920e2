//! The assumptions of a plan: their public ids, and what they may be.

use rust_decimal::{Decimal, dec};

use crate::{
    statement::MAX_AMOUNT,
    text::{Format, Message},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Fraction,
    Days,
    Amount,
    Ratio,
    /// A count of years, or a year.
    Whole,
}

macro_rules! drivers {
    ($($name:ident $id:literal $kind:ident $low:expr, $high:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Driver { $($name),* }

        impl Driver {
            pub const ALL: &[Driver] = &[$(Driver::$name),*];

            fn facts(self) -> (&'static str, Kind, Decimal, Decimal) {
                match self { $(Driver::$name => ($id, Kind::$kind, $low, $high)),* }
            }
        }
    };
}

// Those from `SalesFall` on hold for the whole plan.
drivers! {
    SalesGrowth "sales_growth" Fraction dec!(-0.99), dec!(10);
    CostOfGoods "cost_of_goods_share" Fraction dec!(0), dec!(100);
    Material "material_share" Fraction dec!(0), dec!(100);
    Services "services_share" Fraction dec!(0), dec!(100);
    Consumption "consumption_share" Fraction dec!(0), dec!(100);
    Personnel "personnel_share" Fraction dec!(0), dec!(100);
    CostOfSales "cost_of_sales_share" Fraction dec!(0), dec!(100);
    Selling "selling_share" Fraction dec!(0), dec!(100);
    Administration "administration_share" Fraction dec!(0), dec!(100);
    Capitalised "capitalised_share" Fraction dec!(0), dec!(100);
    OtherOperating "other_operating_share" Fraction dec!(-100), dec!(100);
    InventoryDays "inventory_days" Days dec!(0), dec!(36500);
    ReceivablesDays "receivables_days" Days dec!(0), dec!(36500);
    PayablesDays "payables_days" Days dec!(0), dec!(36500);
    Investment "investment" Amount dec!(0), MAX_AMOUNT;
    DepreciationRate "depreciation_rate" Fraction dec!(0), dec!(1);
    InterestRate "interest_rate" Fraction dec!(0), dec!(1);
    OtherInterest "other_interest" Amount dec!(0), MAX_AMOUNT;
    OtherFinancial "other_financial" Amount -MAX_AMOUNT, MAX_AMOUNT;
    TaxRate "tax_rate" Fraction dec!(0), dec!(1);
    Payout "payout" Fraction dec!(0), dec!(1);
    Repayment "repayment" Amount dec!(0), MAX_AMOUNT;
    SalesFall "sales_fall" Fraction dec!(0), dec!(0.99);
    MarginFall "margin_fall" Fraction dec!(0), dec!(1);
    LoanAmount "loan_amount" Amount dec!(0), MAX_AMOUNT;
    LoanRate "loan_rate" Fraction dec!(0), dec!(1);
    LoanTerm "loan_term" Whole dec!(1), dec!(40);
    LoanStart "loan_start" Whole dec!(1900), dec!(2200);
    MinCover "min_debt_service_cover" Ratio dec!(0), dec!(100);
    MaxDebt "max_net_debt_to_ebitda" Ratio dec!(0), dec!(100);
    MinEquity "min_equity_ratio" Fraction dec!(-1), dec!(1);
    Wacc "wacc" Fraction dec!(0.001), dec!(1);
    TerminalGrowth "terminal_growth" Fraction dec!(-0.5), dec!(0.2);
}

impl Driver {
    pub fn id(self) -> &'static str {
        self.facts().0
    }

    pub fn from_id(id: &str) -> Option<Driver> {
        Driver::ALL.iter().copied().find(|driver| driver.id() == id)
    }

    pub fn kind(self) -> Kind {
        self.facts().1
    }

    pub fn limits(self) -> (Decimal, Decimal) {
        (self.facts().2, self.facts().3)
    }

    /// Whether it can differ from year to year.
    pub fn is_yearly(self) -> bool {
        self < Driver::SalesFall
    }

    pub fn name(self) -> Message {
        Message::new(format!("driver-{}", self.id()))
    }

    /// As it is saved.
    pub fn key(self, year: Option<i32>) -> String {
        year.map_or_else(|| self.id().to_owned(), |year| format!("{}@{year}", self.id()))
    }

    pub fn format(self) -> Format {
        match self.kind() {
            Kind::Fraction => Format::percent(2),
            Kind::Days => Format::number(1),
            Kind::Ratio => Format::number(2),
            Kind::Amount | Kind::Whole => Format::number(0),
        }
    }
}
