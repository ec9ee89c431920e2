//! The accounts that measures touch, and the lines on which each form holds them.

use crate::statement::{Figures, Statement};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Account {
    TangibleAssets,
    Inventory,
    TradeReceivables,
    Cash,
    CapitalFunds,
    PriorResults,
    CurrentResult,
    LongTermLoans,
    ShortTermLoans,
    ShortTermAid,
    TradePayables,
    GoodsSales,
    ProductSales,
    /// Apart from consumption in the old form; the cost of sales in a statement by function.
    CostOfGoods,
    Consumption,
    PersonnelCosts,
    AssetProceeds,
    AssetsSold,
    Interest,
    IncomeTax,
    /// This and the rest are lines of the cash flow statement.
    FlowFromProfit,
    FlowFromGain,
    FlowFromReceivables,
    FlowFromPayables,
    FlowFromInventory,
    FlowFromTax,
    FlowFromSale,
    FlowFromLoans,
    FlowFromEquity,
    FlowFromDividend,
}

impl Account {
    /// Its lines in the old and the new layout, then in the two by function. The first that is known takes the entry.
    /// Lines after a bar are subtotals that hold other things too: they take an entry but have no balance to draw on.
    fn lines(self) -> (Statement, [&'static str; 4]) {
        let assets = |old, new| (Statement::Assets, [old, new, "", ""]);
        let liabilities = |old, new| (Statement::Liabilities, [old, new, "", ""]);
        let income = |lines| (Statement::Income, lines);
        let flow = |lines| (Statement::CashFlow, [lines; 4]);
        match self {
            Account::TangibleAssets => assets("B.II. B.", "B.II. B."),
            Account::Inventory => assets("C.I.", "C.I."),
            Account::TradeReceivables => assets("C.III.1. C.III.", "C.II.2.1. C.II.2. C.II."),
            Account::Cash => assets("C.IV.2. C.IV. | C.", "C.IV.2. C.IV. | C."),
            Account::CapitalFunds => liabilities("A.II.2. | A.II. A.", "A.II.2.1. | A.II.2. A.II. A."),
            Account::PriorResults => liabilities("A.IV.1. | A.IV. A.", "A.IV.1. | A.IV. A."),
            Account::CurrentResult => liabilities("A.V. A.V.1. | A.", "A.V. | A."),
            Account::LongTermLoans => liabilities("B.IV.1. | B.II. B.", "C.I.2. C.I. | C. B.+C."),
            Account::ShortTermLoans => liabilities("B.IV.2. B.IV. | B.", "C.II.2. | C.II. C. B.+C."),
            Account::ShortTermAid => liabilities("B.IV.3.", "C.II.8.2."),
            Account::TradePayables => liabilities("B.III.1. B.III.", "C.II.4. C.II."),
            Account::GoodsSales => income(["I.", "II.", "", ""]),
            Account::ProductSales => income(["II.1. II.", "I.", "I.", "I."]),
            Account::CostOfGoods => income(["A.", "", "A.", "A."]),
            Account::Consumption => income(["B.", "A.", "", ""]),
            Account::PersonnelCosts => income(["C.", "D.", "", ""]),
            Account::AssetProceeds => income(["III.1. | III.", "III.1. | III.", "II.", "II."]),
            Account::AssetsSold => income(["F.1. | F.", "F.1. | F.", "D.", "D."]),
            Account::Interest => income(["N.", "J.2. J.", "I.cost", "H.2. H."]),
            Account::IncomeTax => income(["Q.1. Q.", "L.1. L.", "L.1. L.", "J.1. J."]),
            Account::FlowFromProfit => flow("Z. | operating_cash_flow"),
            Account::FlowFromGain => flow("A.1.3. | A.1. operating_cash_flow"),
            Account::FlowFromReceivables => flow("A.2.1. | A.2. operating_cash_flow"),
            Account::FlowFromPayables => flow("A.2.2. | A.2. operating_cash_flow"),
            Account::FlowFromInventory => flow("A.2.3. | A.2. operating_cash_flow"),
            Account::FlowFromTax => flow("A.5. | operating_cash_flow"),
            Account::FlowFromSale => flow("B.2. | investing_cash_flow"),
            Account::FlowFromLoans => flow("C.1. | financing_cash_flow"),
            Account::FlowFromEquity => flow("C.2.3. | C.2. financing_cash_flow"),
            Account::FlowFromDividend => flow("C.2.6. | C.2. financing_cash_flow"),
        }
    }

    pub fn statement(self) -> Statement {
        self.lines().0
    }

    /// The line that takes an entry, and whether its amount is the account's balance.
    pub fn line(self, figures: &Figures) -> Option<(usize, bool)> {
        self.parts(figures).and_then(|(lines, own)| Some((*lines.first()?, own)))
    }

    /// The same with every line that shares the entry, on a form that splits the account.
    pub fn parts(self, figures: &Figures) -> Option<(Vec<usize>, bool)> {
        let lines = self.lines().1[figures.form.layout.position()];
        let (own, shared) = lines.split_once('|').unwrap_or((lines, ""));
        let known = |ids: &str| {
            let all = ids.split_whitespace().filter_map(|id| figures.form.terms_for(id));
            let mut all = all.map(|terms| terms.into_iter().map(|(line, _)| line).collect::<Vec<_>>());
            all.find(|lines| !lines.is_empty() && lines.iter().all(|&line| figures.amount(line).is_some()))
        };
        known(own).map(|lines| (lines, true)).or_else(|| Some((known(shared)?, false)))
    }

    /// Where the cash flow statement shows a rise in the account, each line with whether it is an outflow.
    pub fn flows(self) -> &'static [(Account, bool)] {
        match self {
            Account::Inventory => &[(Account::FlowFromInventory, true)],
            Account::TradeReceivables => &[(Account::FlowFromReceivables, true)],
            Account::TradePayables => &[(Account::FlowFromPayables, false)],
            Account::CapitalFunds => &[(Account::FlowFromEquity, false)],
            Account::PriorResults => &[(Account::FlowFromDividend, false)],
            Account::LongTermLoans | Account::ShortTermLoans | Account::ShortTermAid => {
                &[(Account::FlowFromLoans, false)]
            }
            Account::GoodsSales | Account::ProductSales => &[(Account::FlowFromProfit, false)],
            Account::CostOfGoods | Account::Consumption | Account::PersonnelCosts | Account::Interest => {
                &[(Account::FlowFromProfit, true)]
            }
            Account::AssetProceeds => {
                &[(Account::FlowFromProfit, false), (Account::FlowFromGain, true), (Account::FlowFromSale, false)]
            }
            Account::AssetsSold => &[(Account::FlowFromProfit, true), (Account::FlowFromGain, false)],
            Account::IncomeTax => &[(Account::FlowFromTax, true)],
            _ => &[],
        }
    }
}
