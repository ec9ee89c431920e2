//! What the company is worth: by discounted cash flow and by EVA, each in two phases.

use rust_decimal::Decimal;

use super::{Driver, Key, term::Term, years::Run};
use crate::{msg, text::Message};

/// At the end of the base period.
#[derive(Clone, Debug, PartialEq)]
pub struct Valuation {
    pub enterprise_value: Decimal,
    /// The present value of all that comes after the plan.
    pub continuing_value: Decimal,
    pub financial_debt: Decimal,
    /// Less the other liabilities that operations do not hold, such as provisions.
    pub non_operating_assets: Decimal,
    pub dcf_equity: Decimal,
    pub eva_equity: Decimal,
    pub book_equity: Decimal,
}

impl<'a> Run<'a, '_> {
    /// Or why there is none.
    pub fn value(&mut self) -> Result<Valuation, Message> {
        let (wacc, growth) = (self.assumed(Driver::Wacc), self.assumed(Driver::TerminalGrowth));
        let (pen, years) = (&mut self.pen, &self.years);
        let mut put = |column, id, term: Term<'a>| {
            pen.column = column;
            pen.put(Key::Value(id), term)
        };
        let (mut flows, mut surpluses, mut profit) = (Vec::new(), Vec::new(), Term::ZERO);
        for (before, (ahead, year)) in years.iter().zip(years.iter().enumerate().skip(1)) {
            profit = put(ahead, "profit", year.operating_result - year.operating_result.plus() * year.tax_rate);
            flows.push(put(ahead, "free_cash_flow", profit - (year.operating_capital - before.operating_capital)));
            surpluses.push(put(ahead, "eva", profit - wacc * before.operating_capital));
        }
        let (opening, capital) = (&years[0], years[years.len() - 1].operating_capital);
        let (next_profit, spread) = (profit * (Term::ONE + growth), wacc - growth);
        let next_flow = next_profit - growth * capital;
        let present = |yearly: &[Term<'a>], after: Term<'a>| {
            yearly.iter().rev().fold(after, |later, &own| (own + later) / (Term::ONE + wacc))
        };
        let next_flow_shown = put(0, "next_flow", next_flow);
        let continuing = present(&vec![Term::ZERO; flows.len()], next_flow / spread);
        let by_flows = present(&flows, next_flow / spread);
        let by_eva = opening.operating_capital + present(&surpluses, (next_profit - wacc * capital) / spread);
        let non_operating = opening.equity + opening.financial_debt - opening.operating_capital;
        let has_value = spread.min(next_flow_shown).min(profit);
        let [continuing_value, enterprise_value, financial_debt, non_operating_assets, dcf_equity, eva_equity] = [
            ("continuing_value", continuing),
            ("enterprise_value", by_flows),
            ("financial_debt", opening.financial_debt),
            ("non_operating_assets", non_operating),
            ("dcf_equity", by_flows - opening.financial_debt + non_operating),
            ("eva_equity", by_eva - opening.financial_debt + non_operating),
        ]
        .map(|(id, term)| pen.provided(Key::Value(id), term, has_value).unwrap_or_default());
        match () {
            () if spread.value <= Decimal::ZERO => Err(msg!("plan-growth-over-wacc")),
            () if profit.value <= Decimal::ZERO => Err(msg!("value-never-earns")),
            () if has_value.value <= Decimal::ZERO => Err(msg!("value-no-flow")),
            () => Ok(Valuation {
                enterprise_value,
                continuing_value,
                financial_debt,
                non_operating_assets,
                dcf_equity,
                eva_equity,
                book_equity: opening.equity.value,
            }),
        }
    }
}
