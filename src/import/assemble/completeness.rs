//! Notices statements that stop before their end, whose sums would pass for the whole.

use rust_decimal::Decimal;

use crate::statement::{Column, Period, Sheet, Statement, rounding_tolerance};

pub fn is_incomplete(period: &Period, sheet: &Sheet) -> bool {
    match sheet.form().statement {
        Statement::Assets | Statement::Liabilities => lacks_its_end(period, sheet),
        Statement::Income => lacks_result(period, sheet),
        Statement::CashFlow => false,
    }
}

/// A side of the balance sheet whose last parts are blank, while a tenth or more of its total is unexplained.
fn lacks_its_end(period: &Period, sheet: &Sheet) -> bool {
    let form = sheet.form();
    let figures = sheet.figures(Column::Net);
    let last = sheet.stated(Column::Net).last().map_or(0, |(line, _)| line);
    let is_large = |missing: Decimal, total: Decimal| missing.saturating_mul(Decimal::TEN) > total.abs();
    let stops_early = form.essential().is_some_and(|line| last < line);
    let other = if form.statement == Statement::Assets { Statement::Liabilities } else { Statement::Assets };
    let total = |sheet: &Sheet| sheet.get(Column::Net, sheet.form().root);
    match total(sheet) {
        Some(total) => {
            stops_early && figures.gaps.iter().any(|gap| gap.line == form.root && is_large(gap.difference(), total))
        }
        None if sheet.stops_early() => true,
        None => match period.sheet(other).and_then(total).zip(figures.amount(form.root)) {
            Some((total, sum)) => is_large(total.saturating_sub(sum), total),
            None => stops_early,
        },
    }
}

/// An income statement that states no result, unless it reaches the tax or adds up to the balance sheet's result.
fn lacks_result(period: &Period, sheet: &Sheet) -> bool {
    if ["result", "result_after_tax", "ordinary_result"].iter().any(|id| sheet.amount(id).is_some()) {
        return false;
    }
    if sheet.stops_early() {
        return true;
    }
    let form = sheet.form();
    let summed = sheet.figures(Column::Net).amount(form.root).unwrap_or_default();
    let booked =
        period.sheet(Statement::Liabilities).and_then(|sheet| sheet.get(Column::Net, sheet.form().current_result()?));
    let agrees = booked.is_some_and(|booked| {
        booked.saturating_sub(summed).abs() <= rounding_tolerance(sheet.stated(Column::Net).count())
    });
    let mut lines = sheet.stated(Column::Net).map(|(line, _)| &form.lines[line]);
    let has_revenue = sheet.stated(Column::Net).any(|(line, _)| form.lines[line].is_revenue());
    let reaches_tax = has_revenue && lines.any(|line| line.label.cs.starts_with("Daň z"));
    !agrees && !reaches_tax
}
