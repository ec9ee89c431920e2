//! The period that a plan continues, in the forms in force.

use rust_decimal::Decimal;

use super::Driver;
use crate::{
    analysis::{Analysis, Convention},
    msg,
    statement::{Assumption, Column, Date, Figures, Form, MAX_AMOUNT, Scenario, Statement, convert},
    text::Message,
    what_if::Account,
};

/// A tax loss can be used for this many years.
pub const LOSS_YEARS: usize = 5;

pub struct Base {
    pub period: usize,
    pub end: Date,
    pub is_doubtful: bool,
    pub assets: Figures,
    pub liabilities: Figures,
    pub income: Figures,
    /// The costs that the income statement shows, each with its line and the part of it that moves with sales.
    pub costs: Vec<(Driver, &'static str, Decimal)>,
    pub days_in_year: Decimal,
    pub sales: Decimal,
    pub result: Decimal,
    /// Intangible and tangible ones.
    pub fixed_assets: Decimal,
    pub liquid_assets: Decimal,
    pub current_assets: Decimal,
    /// Short-term debt that bears no interest.
    pub payables: Decimal,
    pub financial_debt: Decimal,
    pub equity: Decimal,
    pub total_assets: Decimal,
    /// Losses not yet used against tax, the newest first.
    pub tax_losses: [Decimal; LOSS_YEARS],
}

/// A statement in the form that planned years have.
pub fn in_force(analysis: &Analysis, statement: Statement, period: usize) -> Option<Figures> {
    let figures = analysis.figures(statement, period)?;
    Some(convert(figures, Form::in_force(statement, i32::MAX, figures.form.layout.is_by_function())))
}

pub fn sales(income: &Figures) -> Option<Decimal> {
    let goods = if income.form.layout.is_by_function() { Decimal::ZERO } else { income.by_id("II.")? };
    income.by_id("I.")?.checked_add(goods)
}

impl Base {
    pub fn of(analysis: &Analysis) -> Result<Base, Message> {
        let periods = &analysis.document().periods;
        let is_whole = |&period: &usize| {
            periods[period].months == 12
                && !periods[period].trailing
                && Statement::ALL[..3].iter().all(|&each| periods[period].sheet(each).is_some())
        };
        let period = analysis.periods().rfind(is_whole).ok_or_else(|| msg!("plan-needs-statements"))?;
        let base =
            Base::read(analysis, period).ok_or_else(|| msg!("plan-needs-totals", year = periods[period].name()))?;
        if base.sales > Decimal::ZERO { Ok(base) } else { Err(msg!("plan-needs-sales", year = periods[period].name())) }
    }

    fn read(analysis: &Analysis, period: usize) -> Option<Base> {
        let number = |id, period| analysis.number(id, period).filter(|number| number.abs() <= MAX_AMOUNT);
        let at = |id| number(id, period);
        let [assets, liabilities, income, _] = Statement::ALL.map(|statement| in_force(analysis, statement, period));
        let (assets, liabilities, income) = (assets?, liabilities?, income?);
        let counts_owners = analysis.conventions().position(Convention::RelatedDebt) == 0;
        // An abridged balance sheet does not show loans. Where interest is paid, long-term debt is taken to bear it.
        let long_term_debt = at("long_term_debt").filter(|_| at("interest_expense") > Some(Decimal::ZERO));
        let lent = [liabilities.by_id("C.II.1."), at("short_term_related_debt").filter(|_| counts_owners)];
        let payables = at("short_term_payables").or_else(|| liabilities.by_id("C."))?;
        let base = Base {
            period,
            end: analysis.document().periods[period].end,
            is_doubtful: (analysis.doubted(period).iter())
                .any(|place| place.statement != Statement::CashFlow && place.column == Column::Net),
            costs: costs(analysis, &income)?,
            days_in_year: analysis.conventions().choice(Convention::Days).id.parse().ok()?,
            sales: sales(&income)?,
            result: at("eat")?,
            fixed_assets: at("fixed_assets")? - at("long_term_investments").unwrap_or_default(),
            liquid_assets: at("liquid_assets").unwrap_or_default(),
            current_assets: at("all_current_assets")?,
            payables: payables - lent.into_iter().flatten().sum::<Decimal>(),
            financial_debt: at("financial_debt").or(long_term_debt).unwrap_or_default(),
            equity: at("equity")?,
            total_assets: at("total_assets")?,
            tax_losses: tax_losses(
                (0..=period).filter(|&each| analysis.document().is_annual(each)).filter_map(|each| number("ebt", each)),
            ),
            assets,
            liabilities,
            income,
        };
        [
            Account::TangibleAssets,
            Account::Cash,
            Account::CurrentResult,
            Account::LongTermLoans,
            Account::ShortTermLoans,
        ]
        .into_iter()
        .all(|account| account.line(base.figures(account.statement())).is_some())
        .then_some(base)
    }

    pub fn figures(&self, statement: Statement) -> &Figures {
        match statement {
            Statement::Assets => &self.assets,
            Statement::Liabilities => &self.liabilities,
            _ => &self.income,
        }
    }

    /// `None` where the statements do not show it apart.
    pub fn balance(&self, account: Account) -> Option<Decimal> {
        let figures = self.figures(account.statement());
        account.line(figures).filter(|&(_, own)| own).and_then(|(line, _)| figures.amount(line))
    }

    pub fn is_by_function(&self) -> bool {
        self.income.form.layout.is_by_function()
    }

    /// The year in which the plan's first, second… period ends.
    pub fn year(&self, ahead: usize) -> i32 {
        self.end.year + ahead as i32
    }
}

fn costs(analysis: &Analysis, income: &Figures) -> Option<Vec<(Driver, &'static str, Decimal)>> {
    let [bought, pay] = [Assumption::VariableConsumption, Assumption::VariablePersonnelCosts]
        .map(|assumption| assumption.in_force(&Scenario::default(), analysis));
    let choices: &[&[_]] = match income.form.layout.is_by_function() {
        true => {
            &[&[(Driver::CostOfSales, "A.", bought), (Driver::Selling, "B.", pay), (Driver::Administration, "C.", pay)]]
        }
        false => &[
            &[
                (Driver::CostOfGoods, "A.1.", bought),
                (Driver::Material, "A.2.", bought),
                (Driver::Services, "A.3.", bought),
                (Driver::Personnel, "D.", pay),
            ],
            &[(Driver::Consumption, "A.", bought), (Driver::Personnel, "D.", pay)],
        ],
    };
    Some(choices.iter().find(|costs| costs.iter().all(|cost| income.by_id(cost.1).is_some()))?.to_vec())
}

/// From past results before tax, the oldest first. A profit uses the oldest loss first.
fn tax_losses(results: impl Iterator<Item = Decimal>) -> [Decimal; LOSS_YEARS] {
    let mut losses = [Decimal::ZERO; LOSS_YEARS];
    for result in results {
        losses.iter_mut().rev().fold(result.max(Decimal::ZERO), |profit, loss| {
            let used = profit.min(*loss);
            *loss -= used;
            profit - used
        });
        losses.rotate_right(1);
        losses[0] = (-result).max(Decimal::ZERO);
    }
    losses
}
