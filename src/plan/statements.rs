//! The planned years as statements. Lines that the plan does not move stay as they were in the base.

use std::collections::BTreeMap;

use rust_decimal::Decimal;

use super::{
    Key,
    base::Base,
    book::Pen,
    term::Term,
    years::{Run, Year},
};
use crate::{
    statement::{Column, Figures, Form, Period, Sheet, Statement},
    what_if::Account,
};

/// Amounts by line. No line among them lies beneath another.
type Lines<'a> = BTreeMap<usize, Term<'a>>;

impl Run<'_, '_> {
    pub fn periods(&mut self, base: &Base) -> Vec<Period> {
        let flows = Form::in_force(Statement::CashFlow, i32::MAX, false);
        let period = |ahead: usize| {
            let (opening, before, year) = (&self.years[0], &self.years[ahead - 1], &self.years[ahead]);
            let mut period = Period { planned: true, ..Period::new(base.end.months_later(12 * ahead as i32), 12) };
            self.pen.column = ahead;
            let [assets, liabilities] = balance_sheet(base, opening, year);
            for (form, lines) in [
                (base.assets.form, assets),
                (base.liabilities.form, liabilities),
                (base.income.form, by_id(base.income.form, income(base, year))),
                (flows, by_id(flows, cash_flow(base, opening, before, year))),
            ] {
                let mut sheet = Sheet::new(form);
                // Closing cash is unknown where the base does not show cash.
                let has_top = form.statement != Statement::CashFlow || base.balance(Account::Cash).is_some();
                let top = if has_top { Some(form.root) } else { form.find("F.") };
                top.and_then(|top| state(&mut self.pen, &mut sheet, &lines, top));
                period.put(sheet);
            }
            period
        };
        (1..self.years.len()).map(period).collect()
    }
}

fn by_id<'a>(form: &Form, amounts: Vec<(&str, Term<'a>)>) -> Lines<'a> {
    amounts.into_iter().filter_map(|(id, amount)| Some((form.find(id)?, amount))).collect()
}

/// Writes a line and all beneath it.
fn state<'a>(pen: &mut Pen<'a>, sheet: &mut Sheet, lines: &Lines<'a>, line: usize) -> Option<Term<'a>> {
    let form = sheet.form();
    let amount = lines.get(&line).copied().or_else(|| {
        let terms = form.terms(line).filter_map(|(term, minus)| Some((state(pen, sheet, lines, term)?, minus)));
        terms.fold(None, |sum: Option<Term>, (term, minus)| {
            Some(if minus { sum.unwrap_or_default() - term } else { sum.unwrap_or_default() + term })
        })
    })?;
    let amount = pen.put(Key::Line(form.statement, line), amount);
    sheet.set(Column::Net, line, Some(amount.value.normalize()));
    Some(amount)
}

fn income<'a>(base: &Base, year: &Year<'a>) -> Vec<(&'static str, Term<'a>)> {
    let mut lines: Vec<_> = base.costs.iter().map(|cost| cost.1).zip(year.costs.iter().copied()).collect();
    let ids = match base.is_by_function() {
        true => ["II.", "D.", "H.", "VI.", "I.cost", "J.1."],
        false => ["III.3.", "F.5.", "J.", "VII.", "K.", "L.1."],
    };
    let (operating, financial) = (year.other_operating, year.other_financial);
    let amounts =
        [operating.plus(), (-operating).plus(), year.interest, financial.plus(), (-financial).plus(), year.tax];
    lines.extend(ids.into_iter().zip(amounts));
    if base.is_by_function() {
        lines.push(("I.", year.sales));
    } else {
        let goods = part(year.sales, base.income.by_id("II.").unwrap_or_default(), base.sales);
        lines.extend([
            ("I.", year.sales - goods),
            ("II.", goods),
            ("C.", -year.capitalised),
            ("E.1.1.", year.depreciation),
        ]);
    }
    lines
}

/// As much of the amount as `own` is of `whole`, to the places that the book keeps.
fn part(amount: Term<'_>, own: Decimal, whole: Decimal) -> Term<'_> {
    let mut part =
        amount * own.checked_div(whole).unwrap_or_default().clamp(Decimal::ZERO, Decimal::ONE).round_dp(6).into();
    part.value = part.value.round_dp(10);
    part
}

fn cash_flow<'a>(base: &Base, opening: &Year<'a>, before: &Year<'a>, year: &Year<'a>) -> Vec<(&'static str, Term<'a>)> {
    let rise = |at: usize| year.working[at] - before.working[at];
    vec![
        ("P.", Term::from(base.liquid_assets) - opening.cash + before.cash),
        ("Z.", year.before_tax),
        ("A.1.1.", year.depreciation),
        ("A.1.5.", year.interest),
        ("A.2.1.", -rise(1)),
        ("A.2.2.", rise(2)),
        ("A.2.3.", -rise(0)),
        ("A.3.", -year.interest),
        ("A.5.", -year.tax),
        ("B.1.", -year.investment),
        ("C.1.", year.borrowed() - before.borrowed()),
        ("C.2.6.", -year.dividend),
    ]
}

fn balance_sheet<'a>(base: &Base, opening: &Year<'a>, year: &Year<'a>) -> [Lines<'a>; 2] {
    let line = |account: Account| account.line(base.figures(account.statement())).map(|(line, _)| line);
    let invested = year.fixed_assets - opening.fixed_assets;
    let intangible = base.assets.by_id("B.I.").filter(|_| base.assets.by_id("B.II.").is_some());
    let in_intangibles = part(invested, intangible.unwrap_or_default(), base.fixed_assets);
    let rise = |at: usize| year.working[at] - opening.working[at];
    let assets = moved(
        &base.assets,
        &[
            (intangible.and(base.assets.form.find("B.I.")), in_intangibles),
            (line(Account::TangibleAssets), invested - in_intangibles),
            (line(Account::Inventory), rise(0)),
            (line(Account::TradeReceivables), rise(1)),
            (line(Account::Cash), year.cash - opening.cash),
        ],
    );
    let result = year.result - base.balance(Account::CurrentResult).unwrap_or_default().into();
    let mut changes = vec![
        (line(Account::CurrentResult), result),
        (line(Account::LongTermLoans), year.loans[0] - opening.loans[0] + year.new_loan),
        (line(Account::ShortTermLoans), year.loans[1] - opening.loans[1] + year.funding),
        (line(Account::TradePayables), rise(2)),
        (line(Account::PriorResults), year.equity - opening.equity - result),
    ];
    // Whatever the base's own sums left over goes to past results, so that planned years balance exactly.
    let total = |lines: &Lines| lines.values().map(|term| term.value).fold(Decimal::ZERO, Decimal::saturating_add);
    let left_over = total(&assets).saturating_sub(total(&moved(&base.liabilities, &changes)));
    changes.push((line(Account::PriorResults), left_over.into()));
    [assets, moved(&base.liabilities, &changes)]
}

/// The finest lines that the base shows in full, with the changes. A line that changes is not split further.
fn moved<'a>(figures: &Figures, changes: &[(Option<usize>, Term<'a>)]) -> Lines<'a> {
    let (form, mut lines, mut open) = (figures.form, Lines::new(), vec![figures.form.root]);
    while let Some(line) = open.pop() {
        let (children, amount) = (&form.lines[line].children, figures.amount(line).unwrap_or_default());
        let beneath =
            || changes.iter().filter(|(own, _)| own.is_some_and(|own| form.ancestry(own).any(|above| above == line)));
        if amount.is_zero() && beneath().next().is_none() {
            continue;
        }
        let is_split = !children.is_empty() && children.iter().all(|&child| figures.amount(child).is_some());
        if is_split && beneath().all(|(own, _)| *own != Some(line)) {
            open.extend(children);
        } else {
            lines.insert(line, beneath().fold(amount.into(), |sum, (_, change)| sum + *change));
        }
    }
    lines
}
