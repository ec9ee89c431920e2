//! The entry that each measure makes.

use std::rc::Rc;

use rust_decimal::{Decimal, dec};

use super::{
    account::Account::{self, *},
    ledger::{Ledger, Posting},
    terms::{Quantity, base_period, distributable, years},
};
use crate::{
    analysis::{Analysis, Unit},
    msg,
    statement::{Assumption, Document, Figures, Input, Measure, Scenario, Statement},
    text::Message,
};

/// The company as it would have been.
pub struct Outcome {
    pub analysis: Analysis,
    pub entries: Vec<Entry>,
    /// What could not be done as asked.
    pub warnings: Vec<Message>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub name: Message,
    pub postings: Vec<Posting>,
}

/// Books the scenario as if its measures had held throughout the last period.
pub fn simulate(before: &Analysis, scenario: &Scenario) -> Outcome {
    let mut document = Document::clone(before.document());
    let (mut entries, mut warnings) = (Vec::new(), Vec::new());
    let measures = || scenario.measures.iter().filter(|(_, size)| !size.is_zero());
    match base_period(before)
        .and_then(|last| document.periods.get_mut(last))
        .and_then(|last| Some((Ledger::open(last.clone())?, last)))
    {
        Some((ledger, last)) => {
            let mut books = Books { ledger, before, scenario, growth: [Decimal::ONE; 2], entries, warnings };
            // Days are days of the business as the other measures leave it, so they come last.
            let (days, others): (Vec<_>, Vec<_>) = measures().partition(|(each, _)| each.quantity() == Quantity::Days);
            for (&measure, &size) in others.into_iter().chain(days) {
                books.take(measure, size);
            }
            books.tax();
            books.cover_shortfall();
            (*last, entries, warnings) = (books.ledger.period, books.entries, books.warnings);
        }
        None => warnings.extend(measures().map(|(measure, _)| msg!("scenario-impossible", measure = measure.name()))),
    }
    Outcome { analysis: before.derive(Rc::new(document)), entries, warnings }
}

struct Books<'a> {
    ledger: Ledger,
    before: &'a Analysis,
    scenario: &'a Scenario,
    /// The factors by which prices and volume have moved.
    growth: [Decimal; 2],
    entries: Vec<Entry>,
    warnings: Vec<Message>,
}

impl Books<'_> {
    fn assumed(&self, assumption: Assumption) -> Decimal {
        assumption.in_force(self.scenario, self.before)
    }

    fn close(&mut self, name: Message) {
        let postings = self.ledger.close_entry();
        if !postings.is_empty() {
            self.entries.push(Entry { name, postings });
        }
    }

    fn take(&mut self, measure: Measure, asked: Decimal) {
        if measure.span(self.before).is_none() {
            return self.warnings.push(msg!("scenario-impossible", measure = measure.name()));
        }
        let (low, high) = measure.limits();
        let size = asked.clamp(low, high);
        let wanted = match measure.quantity() {
            Quantity::Days => (self.growth.into_iter().chain([size]))
                .fold(measure.daily_amount(self.before).unwrap_or_default(), Decimal::saturating_mul),
            _ => size,
        };
        let done = self.book(measure, wanted);
        if size != asked || wanted.saturating_sub(done).abs() > dec!(0.001) {
            self.warnings.push(msg!("scenario-limited", measure = measure.name()));
        }
        self.close(measure.name());
    }

    /// Returns how much of `size` could be done.
    fn book(&mut self, measure: Measure, size: Decimal) -> Decimal {
        match measure {
            Measure::CollectSooner => self.ledger.draw(&[TradeReceivables], size),
            Measure::HoldLessStock => self.ledger.draw(&[Inventory], size),
            Measure::PayLater => -self.ledger.draw(&[TradePayables], -size),
            Measure::ChangePrices => {
                self.growth[0] += size;
                self.scale(&[GoodsSales, ProductSales], size);
                self.scale(&[TradeReceivables], size * self.assumed(Assumption::VariableWorkingCapital));
                size
            }
            Measure::ChangeVolume => {
                self.growth[1] += size;
                self.scale(&[GoodsSales, ProductSales], size);
                self.scale(&[CostOfGoods, Consumption], size * self.assumed(Assumption::VariableConsumption));
                self.scale(&[PersonnelCosts], size * self.assumed(Assumption::VariablePersonnelCosts));
                let tied_up = size * self.assumed(Assumption::VariableWorkingCapital);
                self.scale(&[TradeReceivables, Inventory, TradePayables], tied_up);
                size
            }
            Measure::CutConsumption => -self.scale(&[CostOfGoods, Consumption], -size),
            Measure::CutPersonnelCosts => -self.scale(&[PersonnelCosts], -size),
            Measure::TakeLoan => {
                let borrowed = self.ledger.post(LongTermLoans, size);
                self.charge_interest(borrowed);
                borrowed
            }
            Measure::RepayLoan => {
                let repaid = self.ledger.draw(&[ShortTermLoans, ShortTermAid, LongTermLoans], size);
                self.charge_interest(-repaid);
                repaid
            }
            Measure::Refinance => {
                // Loans bear interest already; payables begin to.
                let loans = self.ledger.draw(&[ShortTermLoans, ShortTermAid], size);
                let payables = self.ledger.draw(&[TradePayables], size - loans);
                let borrowed = self.ledger.post(LongTermLoans, loans + payables);
                self.charge_interest(payables);
                borrowed
            }
            Measure::AddEquity => self.ledger.post(CapitalFunds, size),
            Measure::PayDividend => {
                let available = distributable(&self.ledger).unwrap_or_default().max(Decimal::ZERO);
                let paid = -self.ledger.post(PriorResults, -size.min(available));
                self.ledger.period.inputs.entry(Input::Dividends).and_modify(|sum| *sum = sum.saturating_add(paid));
                paid
            }
            Measure::SellAsset => self.sell(size),
        }
    }

    fn scale(&mut self, accounts: &[Account], fraction: Decimal) -> Decimal {
        for &account in accounts {
            self.ledger.scale(account, fraction);
        }
        fraction
    }

    /// No more interest can be saved than was paid.
    fn charge_interest(&mut self, principal: Decimal) {
        let interest = principal * self.assumed(Assumption::InterestRate) * years(self.before);
        if self.ledger.has(Interest) {
            self.ledger.draw(&[Interest], -interest);
        } else if !interest.is_zero() {
            self.warn_once(msg!("scenario-no-income-line"));
        }
    }

    fn sell(&mut self, book_value: Decimal) -> Decimal {
        let sold = self.ledger.draw(&[TangibleAssets], book_value);
        let proceeds = sold * self.assumed(Assumption::SalePrice);
        if self.ledger.has(AssetProceeds) && self.ledger.has(AssetsSold) {
            self.ledger.post(AssetProceeds, proceeds);
            self.ledger.post(AssetsSold, sold);
        } else {
            self.ledger.post(FlowFromSale, sold);
            if proceeds != sold {
                self.warn_once(msg!("scenario-no-income-line"));
            }
        }
        sold
    }

    /// Only profit is taxed, and no more tax can be saved than was charged.
    fn tax(&mut self) {
        let taxable = |figures: Option<&Figures>| {
            figures.and_then(|figures| figures.amount_for("result_before_tax")).unwrap_or_default().max(Decimal::ZERO)
        };
        let earlier = base_period(self.before).and_then(|last| self.before.figures(Statement::Income, last));
        let rise = taxable(self.ledger.figures(Statement::Income).as_ref()).saturating_sub(taxable(earlier));
        if !rise.is_zero() && !self.ledger.has(IncomeTax) {
            self.warn_once(msg!("scenario-no-income-line"));
        }
        self.ledger.draw(&[IncomeTax], -rise.saturating_mul(self.assumed(Assumption::TaxRate)));
        self.close(msg!("scenario-entry-tax"));
    }

    /// Money that the firm does not have is borrowed on the last day, so it bears no interest yet.
    fn cover_shortfall(&mut self) {
        let cash = |figures: Option<&Figures>| {
            let figures = figures?;
            figures.amount_for("C.IV.").or_else(|| figures.amount_for("C."))
        };
        let earlier = base_period(self.before).and_then(|last| self.before.figures(Statement::Assets, last));
        let floor = cash(earlier).unwrap_or_default().min(Decimal::ZERO);
        let shortfall = floor.saturating_sub(cash(self.ledger.figures(Statement::Assets).as_ref()).unwrap_or_default());
        if shortfall > Decimal::ZERO {
            self.ledger.post(ShortTermLoans, shortfall);
            let document = self.before.document();
            let amount = Unit::Amount.format(document.scale).shown(shortfall);
            self.warnings.push(msg!("scenario-shortfall", amount = amount, unit = document.unit()));
            self.close(msg!("scenario-entry-overdraft"));
        }
    }

    fn warn_once(&mut self, warning: Message) {
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }
}
