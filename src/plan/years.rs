//! The model: each planned year from the one before it.

use rust_decimal::{Decimal, dec};

use super::{
    Driver, Key, Settled,
    base::{Base, LOSS_YEARS},
    book::Pen,
    term::Term,
};
use crate::what_if::Account;

/// Cash up to this share of short-term payables is needed to operate.
const OPERATING_CASH: Decimal = dec!(0.2);

/// A year's flows and closing balances. The base has the balances alone.
#[derive(Clone, Default)]
pub struct Year<'a> {
    /// Before any fall.
    planned_sales: Term<'a>,
    pub sales: Term<'a>,
    pub capitalised: Term<'a>,
    /// In the order of [`Base::costs`].
    pub costs: Vec<Term<'a>>,
    pub other_operating: Term<'a>,
    pub depreciation: Term<'a>,
    pub operating_result: Term<'a>,
    pub interest: Term<'a>,
    pub other_financial: Term<'a>,
    pub before_tax: Term<'a>,
    pub tax_rate: Term<'a>,
    pub tax: Term<'a>,
    tax_losses: [Term<'a>; LOSS_YEARS],
    pub result: Term<'a>,
    pub dividend: Term<'a>,
    pub investment: Term<'a>,
    pub fixed_assets: Term<'a>,
    /// Inventory, trade receivables and trade payables.
    pub working: [Term<'a>; 3],
    /// Today's long-term and short-term loans.
    pub loans: [Term<'a>; 2],
    pub new_loan: Term<'a>,
    /// The short-term loan that stands for the cash that is lacking.
    pub funding: Term<'a>,
    pub cash: Term<'a>,
    pub equity: Term<'a>,
    pub financial_debt: Term<'a>,
    pub operating_capital: Term<'a>,
    pub ebitda: Decimal,
    pub net_debt: Decimal,
    pub debt_service_cover: Option<Decimal>,
    pub net_debt_to_ebitda: Option<Decimal>,
    pub equity_ratio: Option<Decimal>,
}

impl<'a> Year<'a> {
    pub fn borrowed(&self) -> Term<'a> {
        self.loans[0] + self.loans[1] + self.new_loan + self.funding
    }

    fn tied_up(&self) -> Term<'a> {
        self.working[0] + self.working[1] - self.working[2]
    }
}

pub struct Run<'a, 'b> {
    pub pen: Pen<'a>,
    settled: &'b Settled,
    base: &'b Base,
    /// The assumptions that hold for the whole plan.
    whole: Vec<(Driver, Term<'a>)>,
    /// A further loan, on the terms of the user's, that is spent at once on what earns nothing.
    spent: Decimal,
    /// The base, and then each planned year.
    pub years: Vec<Year<'a>>,
}

impl<'a, 'b> Run<'a, 'b> {
    pub fn new(settled: &'b Settled, mut pen: Pen<'a>, spent: Decimal) -> Self {
        let whole = settled.drivers().filter(|driver| !driver.is_yearly());
        let whole = whole.map(|driver| (driver, pen.put(Key::Assumed(driver), settled.whole(driver).into()))).collect();
        let mut run = Run { pen, settled, base: &settled.base, whole, spent, years: Vec::new() };
        let opening = run.open();
        run.years.push(opening);
        for ahead in 1..=settled.years {
            run.pen.column = ahead;
            let (before, mut year) = (run.years[ahead - 1].clone(), Year::default());
            run.operate(&before, &mut year);
            let principal = run.borrow(&before, &mut year);
            run.tax(&before, &mut year);
            run.close(&before, &mut year, principal);
            run.years.push(year);
        }
        run
    }

    pub fn assumed(&mut self, driver: Driver) -> Term<'a> {
        match self.whole.iter().find(|(own, _)| *own == driver) {
            Some(&(_, term)) => term,
            None => (self.settled.value(driver, self.pen.column))
                .map_or(Term::ZERO, |value| self.pen.put(Key::Assumed(driver), value.into())),
        }
    }

    fn open(&mut self) -> Year<'a> {
        let (base, pen) = (self.base, &mut self.pen);
        let balance = |account| Term::from(base.balance(account).unwrap_or_default());
        // The base's own figures are constants in the formulas, so that nobody takes them for assumptions.
        let mut year = Year {
            planned_sales: base.sales.into(),
            result: base.result.into(),
            fixed_assets: base.fixed_assets.into(),
            working: Driver::DAYS.map(|(_, account)| balance(account)),
            loans: [Account::LongTermLoans, Account::ShortTermLoans].map(|account| balance(account).plus()),
            cash: balance(Account::Cash),
            equity: base.equity.into(),
            financial_debt: base.financial_debt.into(),
            tax_losses: base.tax_losses.map(Term::from),
            ..Year::default()
        };
        year.operating_capital = pen.put(Key::Value("operating_capital"), operating_capital(base, &year, &year));
        year
    }

    fn operate(&mut self, before: &Year<'a>, year: &mut Year<'a>) {
        let (base, fall) = (self.base, self.assumed(Driver::SalesFall));
        let grown = before.planned_sales * (Term::ONE + self.assumed(Driver::SalesGrowth));
        year.planned_sales = self.pen.step("planned_sales", grown);
        year.sales = self.pen.step("sales", year.planned_sales * (Term::ONE - fall));
        let own_work = year.planned_sales * self.assumed(Driver::Capitalised);
        year.capitalised = self.pen.step("capitalised", own_work);
        for &(driver, _, variable) in &base.costs {
            let cost =
                self.assumed(driver) * (year.planned_sales + year.capitalised) * (Term::ONE - fall * variable.into());
            year.costs.push(self.pen.step(driver.id().trim_end_matches("_share"), cost));
        }
        let other = year.sales * (self.assumed(Driver::OtherOperating) - self.assumed(Driver::MarginFall));
        year.other_operating = self.pen.step("other_operating", other);
        let worn = before.fixed_assets * self.assumed(Driver::DepreciationRate);
        year.depreciation = self.pen.step("depreciation", worn);
        let costs: Term = year.costs.iter().copied().sum();
        let result = year.sales + year.capitalised - costs + year.other_operating - year.depreciation;
        year.operating_result = self.pen.step("operating_result", result);

        let in_step =
            year.planned_sales * base.fixed_assets.into() / base.sales.into() - before.fixed_assets + year.depreciation;
        let least = self.settled.default(Driver::Investment).map_or(Decimal::ZERO, |default| default.value);
        let own = self.settled.own(Driver::Investment, self.pen.column).map(Term::from);
        year.investment = self
            .pen
            .put(Key::Assumed(Driver::Investment), own.unwrap_or(in_step.max(year.planned_sales * least.into())));
        year.fixed_assets = self.pen.step("fixed_assets", before.fixed_assets + year.investment - year.depreciation);
        for (at, (driver, _)) in
            Driver::DAYS.into_iter().enumerate().filter(|(_, (driver, _))| self.settled.default(*driver).is_some())
        {
            let balance = year.sales * self.assumed(driver) / base.days_in_year.into();
            year.working[at] = self.pen.step(driver.id().trim_end_matches("_days"), balance);
        }
    }

    /// Interest runs on opening debt. A new loan is drawn on its year's first day. Returns the principal repaid.
    fn borrow(&mut self, before: &Year<'a>, year: &mut Year<'a>) -> Term<'a> {
        let amount = self.assumed(Driver::LoanAmount) + self.spent.into();
        let drawn =
            amount.if_equal(self.assumed(Driver::LoanStart), Decimal::from(self.base.year(self.pen.column)).into());
        let owed = before.new_loan + drawn;
        let instalment = owed.min(amount / self.assumed(Driver::LoanTerm));
        let instalment = self.pen.step("instalment", instalment);
        year.new_loan = self.pen.step("new_loan", owed - instalment);

        let repaid = self.assumed(Driver::Repayment).min(before.loans[0] + before.loans[1]);
        let repaid = self.pen.step("repaid", repaid);
        year.loans[0] = self.pen.step("long_term_loans", (before.loans[0] - repaid).plus());
        year.loans[1] = self.pen.step("short_term_loans", before.loans[0] + before.loans[1] - repaid - year.loans[0]);

        let others = (before.financial_debt - before.new_loan).plus();
        let interest = others * self.assumed(Driver::InterestRate) + owed * self.assumed(Driver::LoanRate);
        let unexplained = self.assumed(Driver::OtherInterest);
        year.interest = self.pen.step("interest", interest + unexplained);
        year.other_financial = self.assumed(Driver::OtherFinancial);
        instalment + repaid
    }

    fn tax(&mut self, before: &Year<'a>, year: &mut Year<'a>) {
        year.before_tax = self.pen.step("before_tax", year.operating_result - year.interest + year.other_financial);
        let losses: Term = before.tax_losses.into_iter().sum();
        year.tax_rate = self.assumed(Driver::TaxRate);
        year.tax = self.pen.step("tax", (year.before_tax - losses).plus() * year.tax_rate);
        year.result = self.pen.step("result", year.before_tax - year.tax);
        // The oldest losses are used first, so what is left belongs to the newest.
        let mut left = losses - year.before_tax.plus();
        let mut loss = (-year.before_tax).plus();
        for (age, id) in ["loss_0", "loss_1", "loss_2", "loss_3", "loss_4"].into_iter().enumerate() {
            year.tax_losses[age] = self.pen.step(id, loss);
            loss = before.tax_losses[age].min(left.plus());
            left = left - before.tax_losses[age];
        }
    }

    fn close(&mut self, before: &Year<'a>, year: &mut Year<'a>, principal: Term<'a>) {
        let paid_out = before.result.plus() * self.assumed(Driver::Payout);
        year.dividend = self.pen.step("dividend", paid_out);
        year.equity = self.pen.step("equity", before.equity + year.result - year.dividend);

        let is_spent = Decimal::from(self.base.year(self.pen.column)) >= self.settled.whole(Driver::LoanStart);
        let (opening, spent) = (self.years[0].clone(), Term::from(if is_spent { self.spent } else { Decimal::ZERO }));
        let needs = |year: &Year<'a>| year.fixed_assets + year.tied_up();
        // Cash balances the sheet.
        let sources = year.equity + year.borrowed() - opening.equity - opening.borrowed();
        let position = self.pen.step("position", opening.cash + sources - (needs(year) - needs(&opening)) - spent);
        year.cash = self.pen.step("cash", position.plus());
        year.funding = self.pen.step("funding_need", (-position).plus());
        let debt = opening.financial_debt - opening.borrowed() + year.borrowed();
        year.financial_debt = self.pen.step("financial_debt", debt);
        year.operating_capital =
            self.pen.put(Key::Value("operating_capital"), operating_capital(self.base, &opening, year));

        let ebitda = self.pen.step("ebitda", year.operating_result + year.depreciation);
        let service = self.pen.step("debt_service", year.interest + principal);
        let net_debt = self
            .pen
            .step("net_debt", year.financial_debt - (Term::from(self.base.liquid_assets) - opening.cash + year.cash));
        let held = |year: &Year<'a>| year.fixed_assets + year.working[0] + year.working[1] + year.cash;
        let assets = Term::from(self.base.total_assets) - held(&opening) + held(year) + spent;
        (year.ebitda, year.net_debt) = (ebitda.value, net_debt.value);
        year.debt_service_cover =
            self.pen.provided(Key::Step("debt_service_cover"), (ebitda - year.tax) / service, service);
        year.net_debt_to_ebitda = self.pen.provided(Key::Step("net_debt_to_ebitda"), net_debt / ebitda, ebitda);
        year.equity_ratio = self.pen.provided(Key::Step("equity_ratio"), year.equity / assets, assets);
    }
}

/// Fixed assets without financial ones, and working capital without loans and without spare cash.
fn operating_capital<'a>(base: &Base, opening: &Year<'a>, year: &Year<'a>) -> Term<'a> {
    let payables = Term::from(base.payables) - opening.working[2] + year.working[2];
    let other_assets = Term::from(base.current_assets - base.liquid_assets) - opening.working[0] - opening.working[1];
    let liquid = Term::from(base.liquid_assets) - opening.cash + year.cash;
    let cash = liquid.min(payables * OPERATING_CASH.into()).plus();
    year.fixed_assets + year.working[0] + year.working[1] + other_assets + cash - payables
}
