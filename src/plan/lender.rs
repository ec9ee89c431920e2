//! What a lender asks of a plan: whether it keeps its covenants, how much more it could borrow, and what breaks first.

use rust_decimal::{Decimal, dec};

use super::{
    Driver, Settled, Valuation,
    book::Pen,
    years::{Run, Year},
};
use crate::text::Message;

/// The ready downturn: a fall in sales, a fall in the margin and a rise in interest rates.
const DOWNTURN: [(Driver, Decimal); 4] = [
    (Driver::SalesFall, dec!(0.1)),
    (Driver::MarginFall, dec!(0.01)),
    (Driver::InterestRate, dec!(0.02)),
    (Driver::LoanRate, dec!(0.02)),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Covenant {
    Cover,
    Debt,
    Equity,
}

impl Covenant {
    pub const ALL: [Covenant; 3] = [Covenant::Cover, Covenant::Debt, Covenant::Equity];

    /// That of the step which measures it.
    pub fn id(self) -> &'static str {
        ["debt_service_cover", "net_debt_to_ebitda", "equity_ratio"][self as usize]
    }

    pub fn limit(self) -> Driver {
        [Driver::MinCover, Driver::MaxDebt, Driver::MinEquity][self as usize]
    }

    pub fn name(self) -> Message {
        Message::new(format!("step-{}", self.id()))
    }

    fn measure(self, year: &Year) -> Option<Decimal> {
        [year.debt_service_cover, year.net_debt_to_ebitda, year.equity_ratio][self as usize]
    }

    /// A company without debt service needs no cover, and one without EBITDA can bear no net debt.
    fn holds(self, year: &Year, limit: Decimal) -> bool {
        match (self, self.measure(year)) {
            (Covenant::Debt, Some(years)) => years <= limit,
            (Covenant::Debt, None) => year.net_debt <= Decimal::ZERO,
            (_, Some(measure)) => measure >= limit,
            (covenant, None) => covenant == Covenant::Cover,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Breach {
    pub covenant: Covenant,
    pub year: i32,
}

/// A plan in a few figures.
pub struct Case {
    pub last_sales: Decimal,
    pub total_result: Decimal,
    pub peak_funding: Decimal,
    /// Each covenant's measure in its worst year.
    pub worst: [Option<Decimal>; 3],
    /// The earliest first.
    pub breaches: Vec<Breach>,
    pub valuation: Result<Valuation, Message>,
}

/// Each is the most that keeps every covenant, with the one that breaks beyond it, or `None` where nothing would.
pub struct Limits {
    pub loan: Option<(Decimal, Breach)>,
    pub sales_fall: Option<(Decimal, Breach)>,
    pub margin_fall: Option<(Decimal, Breach)>,
}

impl Settled {
    fn breaches(&self, years: &[Year]) -> Vec<Breach> {
        let limits = Covenant::ALL.map(|covenant| self.whole(covenant.limit()));
        let broken = |(ahead, year): (usize, &Year)| {
            let breaks = Covenant::ALL.into_iter().filter(|&covenant| !covenant.holds(year, limits[covenant as usize]));
            breaks.map(|covenant| Breach { covenant, year: self.year(ahead) }).collect::<Vec<_>>()
        };
        years.iter().enumerate().skip(1).flat_map(broken).collect()
    }

    fn first_breach(&self, spent: Decimal) -> Option<Breach> {
        self.breaches(&Run::new(self, Pen::default(), spent).years).first().copied()
    }

    pub fn case(&self) -> Case {
        let mut run = Run::new(self, Pen::default(), Decimal::ZERO);
        let (valuation, years) = (run.value(), &run.years[1..]);
        let worst = |covenant: Covenant| {
            let measures: Vec<_> = years.iter().map(|year| covenant.measure(year)).collect();
            match covenant {
                Covenant::Debt => measures.into_iter().collect::<Option<Vec<_>>>()?.into_iter().max(),
                _ => measures.into_iter().flatten().min(),
            }
        };
        Case {
            last_sales: years.last().map(|year| year.sales.value).unwrap_or_default(),
            total_result: years.iter().map(|year| year.result.value).fold(Decimal::ZERO, Decimal::saturating_add),
            peak_funding: years.iter().map(|year| year.funding.value).max().unwrap_or_default(),
            worst: Covenant::ALL.map(worst),
            breaches: self.breaches(&run.years),
            valuation,
        }
    }

    /// The defaults, the user's own assumptions if there are any, and a downturn from the latter.
    pub fn cases(&self) -> Vec<(&'static str, Case)> {
        let worsen = |plan: Settled, (driver, by): (Driver, Decimal)| plan.changing(driver, |value| value + by);
        let downturn = ("downturn", DOWNTURN.into_iter().fold(self.clone(), worsen).case());
        match self.by_default() {
            Some(plain) => vec![("base", plain.case()), ("own", self.case()), downturn],
            None => vec![("base", self.case()), downturn],
        }
    }

    /// The first breach, if the plan has one as it is.
    pub fn limits(&self) -> Result<Limits, Breach> {
        if let Some(breach) = self.first_breach(Decimal::ZERO) {
            return Err(breach);
        }
        let fall =
            |driver| most(Decimal::ONE, 14, |by| self.changing(driver, |fall| fall + by).first_breach(Decimal::ZERO));
        let ceiling = self.base.total_assets.max(self.base.sales).saturating_mul(Decimal::TEN);
        Ok(Limits {
            loan: most(ceiling, 20, |spent| self.first_breach(spent)),
            sales_fall: fall(Driver::SalesFall),
            margin_fall: fall(Driver::MarginFall),
        })
    }

    /// The value of equity with the cost of capital and the terminal growth each moved by so much.
    pub fn value_at(&self, wacc: Decimal, growth: Decimal) -> Option<Decimal> {
        let moved = self.changing(Driver::SalesGrowth, |rate| rate).changing(Driver::Wacc, |rate| rate + wacc);
        let moved = moved.changing(Driver::TerminalGrowth, |rate| rate + growth);
        Some(Run::new(&moved, Pen::default(), Decimal::ZERO).value().ok()?.dcf_equity)
    }
}

/// By halving, which takes it that more is never safer.
fn most(ceiling: Decimal, halvings: u32, breach: impl Fn(Decimal) -> Option<Breach>) -> Option<(Decimal, Breach)> {
    let (mut safe, mut broken) = (Decimal::ZERO, (ceiling, breach(ceiling)?));
    for _ in 0..halvings {
        let middle = (safe + (broken.0 - safe) / Decimal::TWO).round_dp(8);
        match breach(middle) {
            Some(breach) => broken = (middle, breach),
            None => safe = middle,
        }
    }
    Some((safe, broken.1))
}
