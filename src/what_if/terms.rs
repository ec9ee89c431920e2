//! The measures and assumptions of a scenario: their names, defaults and limits.

use rust_decimal::{Decimal, dec};

use super::{account::Account, ledger::Ledger};
use crate::{
    analysis::{Analysis, Convention, definition},
    msg,
    statement::{Assumption, MAX_AMOUNT, Measure, Period, Scenario, Statement},
    text::Message,
};

/// The lowest and the highest rate that a firm is believed to pay on its loans.
pub(crate) const PLAUSIBLE_INTEREST: (Decimal, Decimal) = (dec!(0.01), dec!(0.15));

/// What a measure is counted in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    Days,
    Fraction,
    Amount,
}

/// How far a slider goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Span {
    pub low: Decimal,
    pub high: Decimal,
    pub step: Decimal,
}

impl Measure {
    pub const ALL: [Measure; 13] = [
        Measure::CollectSooner,
        Measure::HoldLessStock,
        Measure::PayLater,
        Measure::ChangePrices,
        Measure::ChangeVolume,
        Measure::CutConsumption,
        Measure::CutPersonnelCosts,
        Measure::TakeLoan,
        Measure::RepayLoan,
        Measure::Refinance,
        Measure::AddEquity,
        Measure::PayDividend,
        Measure::SellAsset,
    ];

    pub fn name(self) -> Message {
        match self {
            Measure::CollectSooner => msg!("measure-collect-sooner"),
            Measure::HoldLessStock => msg!("measure-hold-less-stock"),
            Measure::PayLater => msg!("measure-pay-later"),
            Measure::ChangePrices => msg!("measure-change-prices"),
            Measure::ChangeVolume => msg!("measure-change-volume"),
            Measure::CutConsumption => msg!("measure-cut-consumption"),
            Measure::CutPersonnelCosts => msg!("measure-cut-personnel-costs"),
            Measure::TakeLoan => msg!("measure-take-loan"),
            Measure::RepayLoan => msg!("measure-repay-loan"),
            Measure::Refinance => msg!("measure-refinance"),
            Measure::AddEquity => msg!("measure-add-equity"),
            Measure::PayDividend => msg!("measure-pay-dividend"),
            Measure::SellAsset => msg!("measure-sell-asset"),
        }
    }

    pub fn quantity(self) -> Quantity {
        match self {
            Measure::CollectSooner | Measure::HoldLessStock | Measure::PayLater => Quantity::Days,
            Measure::ChangePrices | Measure::ChangeVolume | Measure::CutConsumption | Measure::CutPersonnelCosts => {
                Quantity::Fraction
            }
            _ => Quantity::Amount,
        }
    }

    /// The least and the most that mean anything, whatever the company.
    pub fn limits(self) -> (Decimal, Decimal) {
        match (self.quantity(), self) {
            (Quantity::Days, _) => (dec!(-3650), dec!(3650)),
            (_, Measure::ChangePrices | Measure::ChangeVolume) => (dec!(-1), dec!(10)),
            (Quantity::Fraction, _) => (dec!(-10), dec!(1)),
            (Quantity::Amount, _) => (Decimal::ZERO, MAX_AMOUNT),
        }
    }

    /// `None` where the last period lacks the lines for it, or has nothing on them.
    pub fn span(self, analysis: &Analysis) -> Option<Span> {
        let last = base_period(analysis)?;
        let ledger = Ledger::open(base(analysis)?.clone())?;
        let positive = |amount: Decimal| (amount > Decimal::ZERO).then_some(amount);
        let held = |accounts: &[Account]| {
            let balances = accounts.iter().filter_map(|&account| positive(ledger.balance(account)?));
            positive(balances.fold(Decimal::ZERO, Decimal::saturating_add))
        };
        let days = |account| held(&[account])?.checked_div(self.daily_amount(analysis)?);
        let sales = || held(&[Account::GoodsSales, Account::ProductSales]);
        let borrowing =
            || positive(analysis.number("total_assets", last)?).filter(|_| ledger.has(Account::LongTermLoans));
        let high = match self {
            Measure::CollectSooner => days(Account::TradeReceivables)?,
            Measure::HoldLessStock => days(Account::Inventory)?,
            Measure::PayLater => {
                self.daily_amount(analysis).and(ledger.balance(Account::TradePayables)).map(|_| dec!(90))?
            }
            Measure::ChangePrices => sales().map(|_| dec!(0.25))?,
            Measure::ChangeVolume => sales().map(|_| dec!(0.5))?,
            Measure::CutConsumption => held(&[Account::CostOfGoods, Account::Consumption]).map(|_| dec!(0.3))?,
            Measure::CutPersonnelCosts => held(&[Account::PersonnelCosts]).map(|_| dec!(0.3))?,
            Measure::TakeLoan | Measure::AddEquity => borrowing()?,
            Measure::RepayLoan => held(&[Account::ShortTermLoans, Account::ShortTermAid, Account::LongTermLoans])?,
            Measure::Refinance => {
                borrowing().and(held(&[Account::ShortTermLoans, Account::ShortTermAid, Account::TradePayables]))?
            }
            Measure::PayDividend => positive(distributable(&ledger)?)?,
            Measure::SellAsset => held(&[Account::TangibleAssets])?,
        };
        let high = high.min(self.limits().1);
        let step = match self.quantity() {
            Quantity::Days if high >= dec!(5) => Decimal::ONE,
            Quantity::Days => dec!(0.1),
            Quantity::Fraction => dec!(0.005),
            // Between a hundred and a thousand steps.
            Quantity::Amount => std::iter::successors(Some(dec!(0.001)), |step| step.checked_mul(Decimal::TEN))
                .find(|step| high / dec!(1000) <= *step)?
                .normalize(),
        };
        let low = if matches!(self, Measure::ChangePrices | Measure::ChangeVolume) { -high } else { Decimal::ZERO };
        Some(Span { low, high, step })
    }

    /// What one day is worth in the last period, as the matching indicator counts days.
    pub(super) fn daily_amount(self, analysis: &Analysis) -> Option<Decimal> {
        let scope = analysis.scope_of(definition(match self {
            Measure::CollectSooner => "receivables_days",
            Measure::HoldLessStock => "inventory_days",
            _ => "payables_days",
        }));
        let choice = |convention| scope.conventions().choice(convention).id;
        let base = if self == Measure::HoldLessStock { choice(Convention::InventoryBase) } else { "sales" };
        let last = base_period(analysis)?;
        let days = choice(Convention::Days).parse::<Decimal>().ok()? * years(analysis);
        let flow = analysis.value_in(scope, definition(base), last).ok()?.number;
        flow.checked_div(days).filter(|daily| *daily > Decimal::ZERO)
    }
}

/// The period that scenarios change: the last one with a balance sheet, and a whole year where there is one.
pub fn base_period(analysis: &Analysis) -> Option<usize> {
    let all = || analysis.periods().filter(|&period| analysis.figures(Statement::Assets, period).is_some());
    all().rfind(|&period| analysis.document().is_annual(period)).or_else(|| all().next_back())
}

fn base(analysis: &Analysis) -> Option<&Period> {
    analysis.document().periods.get(base_period(analysis)?)
}

/// The length of the base period.
pub(super) fn years(analysis: &Analysis) -> Decimal {
    Decimal::from(base(analysis).map_or(12, |period| period.months)) / dec!(12)
}

/// Profit that is still in the firm; all of equity where the statements do not split it.
pub(super) fn distributable(ledger: &Ledger) -> Option<Decimal> {
    let figures = ledger.figures(Statement::Liabilities)?;
    let retained = || {
        let past = figures.amount_for("A.III.").unwrap_or_default().checked_add(figures.amount_for("A.IV.")?)?;
        past.checked_add(ledger.balance(Account::CurrentResult)?)
    };
    let equity = figures.amount_for("A.")?;
    Some(retained().map_or(equity, |retained| retained.min(equity)))
}

impl Assumption {
    pub const ALL: [Assumption; 6] = [
        Assumption::TaxRate,
        Assumption::InterestRate,
        Assumption::VariableConsumption,
        Assumption::VariablePersonnelCosts,
        Assumption::VariableWorkingCapital,
        Assumption::SalePrice,
    ];

    pub fn name(self) -> Message {
        match self {
            Assumption::TaxRate => msg!("assumption-tax-rate"),
            Assumption::InterestRate => msg!("assumption-interest-rate"),
            Assumption::VariableConsumption => msg!("assumption-variable-consumption"),
            Assumption::VariablePersonnelCosts => msg!("assumption-variable-personnel-costs"),
            Assumption::VariableWorkingCapital => msg!("assumption-variable-working-capital"),
            Assumption::SalePrice => msg!("assumption-sale-price"),
        }
    }

    pub fn limits(self) -> (Decimal, Decimal) {
        (Decimal::ZERO, if self == Assumption::SalePrice { Decimal::TEN } else { Decimal::ONE })
    }

    /// The user's figure, or else the default for this company.
    pub fn in_force(self, scenario: &Scenario, analysis: &Analysis) -> Decimal {
        let (low, high) = self.limits();
        scenario.assumptions.get(&self).map_or_else(|| self.default_for(analysis), |&own| own.clamp(low, high))
    }

    fn default_for(self, analysis: &Analysis) -> Decimal {
        let as_in_break_even = |id| analysis.number(id, 0).unwrap_or_default().clamp(Decimal::ZERO, Decimal::ONE);
        match self {
            Assumption::TaxRate => {
                let year = base(analysis).map_or(i32::MAX, Period::first_year);
                super::tax::tax_rate_of(analysis, base_period(analysis).unwrap_or_default(), year)
            }
            // The firm's own rate, unless loans that changed during the year make it implausible.
            Assumption::InterestRate => base_period(analysis)
                .and_then(|last| analysis.number("eva.interest_rate", last))
                .filter(|rate| (PLAUSIBLE_INTEREST.0..=PLAUSIBLE_INTEREST.1).contains(rate))
                .map_or(dec!(0.06), |rate| rate.round_dp(3)),
            Assumption::VariableConsumption => as_in_break_even("break_even_sales.variable_consumption"),
            Assumption::VariablePersonnelCosts => as_in_break_even("break_even_sales.variable_personnel_costs"),
            Assumption::VariableWorkingCapital | Assumption::SalePrice => Decimal::ONE,
        }
    }
}
