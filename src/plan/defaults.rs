//! What each assumption is until the user says otherwise, and where that came from.

use rust_decimal::{Decimal, dec};

use super::{
    Driver,
    base::{Base, in_force, sales},
};
use crate::{
    analysis::{Analysis, definition},
    msg,
    statement::{Assumption, Country, Scenario, Statement},
    text::Message,
    what_if::{Account, PLAUSIBLE_INTEREST, tax_rate_of},
};

/// Means are taken over this many periods.
const RECENT: usize = 3;
/// No past year counts as growing or shrinking faster, so that one leap does not set the course.
const PLAUSIBLE_GROWTH: (Decimal, Decimal) = (dec!(-0.05), dec!(0.1));
const TERMINAL_GROWTH: Decimal = dec!(0.02);
const LEAST_WACC: Decimal = dec!(0.08);
/// Where the built-up rate cannot be had.
const USUAL_WACC: Decimal = dec!(0.12);

#[derive(Clone)]
pub struct Suggestion {
    pub driver: Driver,
    /// That of growth is the first year's. That of investment is the least, as a share of sales.
    pub value: Decimal,
    pub origin: Message,
}

/// For each assumption that the base's lines give a meaning to, in order.
pub fn defaults(analysis: &Analysis, base: &Base) -> Vec<Suggestion> {
    let (at, document) = (|id| analysis.number(id, base.period), analysis.document());
    let back = std::iter::successors(Some(base.period), |&period| document.previous(period));
    let years: Vec<usize> = back.take_while(|&period| document.periods[period].months == 12).take(RECENT + 1).collect();
    let sure = |id, period| analysis.number(id, period).filter(|_| !analysis.is_doubtful(definition(id), period));
    let share = |part: Option<Decimal>, whole| Some(part?.checked_div(whole)?.round_dp(4));

    let (latest, recent, usual) =
        (msg!("origin-base", year = base.end.year.to_string()), msg!("origin-recent"), msg!("origin-usual"));
    let mut all = Vec::new();
    let mut add = |driver: Driver, value: Option<Decimal>, origin: &Message| {
        let (low, high) = driver.limits();
        all.extend(value.map(|value| Suggestion { driver, value: value.clamp(low, high), origin: origin.clone() }));
    };

    let rate = |pair: &[usize]| sure("sales", pair[0])?.checked_div(sure("sales", pair[1])?)?.checked_sub(Decimal::ONE);
    match mean(years.windows(2).filter_map(rate).map(|rate| rate.clamp(PLAUSIBLE_GROWTH.0, PLAUSIBLE_GROWTH.1))) {
        Some(growth) => add(Driver::SalesGrowth, Some(growth), &msg!("origin-growth")),
        None => add(Driver::SalesGrowth, Some(TERMINAL_GROWTH), &msg!("origin-no-growth")),
    }
    let output = at("total_output").filter(|output| *output > Decimal::ZERO).unwrap_or(base.sales);
    for &(driver, line, _) in &base.costs {
        add(driver, Some(share(base.income.by_id(line), output).unwrap_or_default()), &latest);
    }
    let capitalised = share(at("capitalised_work"), base.sales);
    add(Driver::Capitalised, capitalised, &latest);
    let others = years.iter().take(RECENT).filter(|&&period| period == base.period || !analysis.is_shaken(period));
    let others: Vec<_> = others.filter_map(|&period| other_operating(analysis, period)).collect();
    let [other, sold] =
        [0, 1].map(|side| others.iter().map(|pair| pair[side]).fold(Decimal::ZERO, Decimal::saturating_add));
    add(Driver::OtherOperating, Some(share(Some(other), sold).unwrap_or_default()), &recent);

    for (driver, account) in Driver::DAYS {
        let days =
            base.balance(account).and_then(|balance| balance.checked_mul(base.days_in_year)?.checked_div(base.sales));
        add(driver, days.map(|days| days.round_dp(2)), &latest);
    }
    // Own work that stays among the assets is an investment, whatever sales do.
    let stays = capitalised.min(share(at("net_investment"), base.sales).or(capitalised));
    add(Driver::Investment, Some(stays.unwrap_or_default()), &msg!("origin-in-step"));
    // By function, depreciation is inside the costs, and so investment is net of it.
    let worn = share(at("depreciation"), base.fixed_assets).unwrap_or_default();
    add(Driver::DepreciationRate, Some(worn).filter(|_| !base.is_by_function()), &latest);

    let interest_rate = Assumption::InterestRate.in_force(&Scenario::default(), analysis);
    add(Driver::InterestRate, Some(interest_rate), &msg!("origin-interest"));
    // Interest that neither the opening nor the closing loans explain is on debt that stands among other liabilities.
    let opening = years.get(1).and_then(|&earlier| analysis.number("financial_debt", earlier)).unwrap_or_default();
    let explained = base.financial_debt.max(opening).saturating_mul(PLAUSIBLE_INTEREST.1);
    let unexplained = at("interest_expense").filter(|paid| *paid > explained);
    let unexplained = unexplained.map(|paid| paid.saturating_sub(base.financial_debt.saturating_mul(interest_rate)));
    add(Driver::OtherInterest, unexplained, &msg!("origin-other-interest"));
    let financial = |&period: &usize| {
        analysis.number("financial_result", period)?.checked_add(analysis.number("interest_expense", period)?)
    };
    let lasting = years
        .iter()
        .take(RECENT)
        .filter_map(financial)
        .reduce(|one, other| other.clamp(one.min(Decimal::ZERO), one.max(Decimal::ZERO)));
    add(Driver::OtherFinancial, Some(lasting.unwrap_or_default()), &msg!("origin-lasting"));
    let slovak = if document.country() == Country::Slovak { "yes" } else { "no" };
    let tax_rate = tax_rate_of(analysis, base.period, base.end.months_later(1).year);
    add(Driver::TaxRate, Some(tax_rate), &msg!("origin-tax", slovak = slovak));

    for driver in [Driver::Payout, Driver::Repayment, Driver::SalesFall, Driver::MarginFall, Driver::LoanAmount] {
        add(driver, Some(Decimal::ZERO), &msg!("origin-none"));
    }
    add(Driver::LoanRate, Some(interest_rate), &msg!("origin-interest"));
    add(Driver::LoanTerm, Some(dec!(5)), &usual);
    add(Driver::LoanStart, Some(base.year(1).into()), &msg!("origin-first-year"));
    for (driver, limit) in [(Driver::MinCover, dec!(1.2)), (Driver::MaxDebt, dec!(3.5)), (Driver::MinEquity, dec!(0.2))]
    {
        add(driver, Some(limit), &usual);
    }
    match at("eva.wacc") {
        Some(wacc) => add(Driver::Wacc, Some(wacc.max(LEAST_WACC).round_dp(4)), &msg!("origin-wacc")),
        None => add(Driver::Wacc, Some(USUAL_WACC), &msg!("origin-no-wacc")),
    }
    add(Driver::TerminalGrowth, Some(TERMINAL_GROWTH), &msg!("origin-inflation", slovak = slovak));
    all
}

impl Driver {
    pub(super) const DAYS: [(Driver, Account); 3] = [
        (Driver::InventoryDays, Account::Inventory),
        (Driver::ReceivablesDays, Account::TradeReceivables),
        (Driver::PayablesDays, Account::TradePayables),
    ];
}

fn mean(numbers: impl Iterator<Item = Decimal>) -> Option<Decimal> {
    let numbers: Vec<_> = numbers.collect();
    Some(
        numbers
            .iter()
            .copied()
            .fold(Decimal::ZERO, Decimal::saturating_add)
            .checked_div(numbers.len().into())?
            .round_dp(4),
    )
}

/// The other operating items that recur, and the sales beside them.
fn other_operating(analysis: &Analysis, period: usize) -> Option<[Decimal; 2]> {
    let (at, income) = (|id| analysis.number(id, period), in_force(analysis, Statement::Income, period)?);
    let other = match income.form.layout.is_by_function() {
        true => income.by_id("II.")?.checked_sub(income.by_id("D.")?)?,
        false => {
            let core = at("value_added")?.checked_sub(at("personnel_costs")?)?;
            at("underlying_ebitda")?.checked_sub(core)?
        }
    };
    Some([other, sales(&income)?])
}
