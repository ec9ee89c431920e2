//! Findings that compare periods or filings with each other.

use rust_decimal::Decimal;

use super::{Finding, Severity, blame::all_of};
use crate::{
    msg,
    statement::{Column, Document, Period, Place, Statement},
};

/// No firm grows this many times from one period to the next, but a thousandfold slip clears it even in a bad year.
const SUSPICIOUS_FACTOR: i32 = 300;

pub fn check(document: &Document) -> Vec<Finding> {
    let mut findings = wrong_scale(document);
    findings.extend(restatements(document));
    for (position, period) in document.periods.iter().enumerate() {
        let mut note = |message| findings.push(Finding::on_period(Severity::Note, position, message));
        if period.months != 12 && !document.is_interim(position) {
            note(msg!("finding-length", months = u32::from(period.months)));
        }
        let earlier = (0..position).rfind(|&earlier| document.is_annual(earlier) && document.is_annual(position));
        if let Some(earlier) = earlier.map(|earlier| &document.periods[earlier]) {
            if !period.follows(earlier) {
                note(msg!("finding-gap", earlier = earlier.name()));
            }
            if is_old(earlier) == Some(true) && is_old(period) == Some(false) {
                note(msg!("finding-new-form"));
            }
        }
        findings.extend(closing_cash(position, period));
    }
    findings
}

fn is_old(period: &Period) -> Option<bool> {
    let sheet = [Statement::Income, Statement::Assets].into_iter().find_map(|statement| period.sheet(statement))?;
    Some(sheet.form().layout.is_old())
}

fn wrong_scale(document: &Document) -> Vec<Finding> {
    let size = |period: &Period, statement| {
        period
            .sheet(statement)?
            .stated(Column::Net)
            .map(|(_, amount)| amount.abs())
            .max()
            .filter(|size| !size.is_zero())
    };
    let mut findings: Vec<Finding> = Vec::new();
    for statement in [Statement::Assets, Statement::Liabilities, Statement::Income] {
        let sizes: Vec<_> = document.periods.iter().map(|period| size(period, statement)).collect();
        let mut sorted: Vec<_> = sizes.iter().flatten().copied().collect();
        sorted.sort();
        let Some(&usual) = sorted.get(sorted.len().saturating_sub(1) / 2) else { continue };
        for (position, size) in sizes.into_iter().enumerate() {
            let far = |size: Decimal| size.max(usual) > size.min(usual).saturating_mul(SUSPICIOUS_FACTOR.into());
            if size.is_some_and(far) && findings.iter().all(|finding| finding.period != position) {
                let message = msg!("finding-scale", statement = statement.name());
                // A dormant year may differ by any factor, but a slip of the unit differs by about a thousand.
                let factor = size.and_then(|size| size.max(usual).checked_div(size.min(usual))).unwrap_or_default();
                let is_slip = !statement.is_flow() && (500.into()..2000.into()).contains(&factor);
                let doubted = if is_slip { all_of(&document.periods[position]) } else { Vec::new() };
                findings.push(Finding { doubted, ..Finding::on_period(Severity::Warning, position, message) });
            }
        }
    }
    findings
}

fn restatements(document: &Document) -> impl Iterator<Item = Finding> {
    document.restatements.iter().filter_map(|restatement| {
        let position = document.periods.iter().position(|period| period.end == restatement.period)?;
        let sheet = document.periods[position].sheet(restatement.statement)?;
        let line = sheet.form().find(&restatement.line)?;
        let stated = sheet.get(Column::Net, line).unwrap_or_default();
        let rounding = restatement.later.saturating_sub(restatement.earlier).abs() <= Decimal::ONE;
        let message = msg!(
            "finding-restated",
            line = sheet.form().lines[line].name(),
            earlier = restatement.earlier,
            later = restatement.later,
            stated = stated
        );
        let finding = Finding::on_period(if rounding { Severity::Note } else { Severity::Warning }, position, message);
        Some(Finding { place: Some(Place::net(restatement.statement, line)), stated: Some(stated), ..finding })
    })
}

fn closing_cash(position: usize, period: &Period) -> Option<Finding> {
    let flows = period.sheet(Statement::CashFlow)?;
    let stated = flows.get(Column::Net, flows.form().root)?;
    let assets = period.sheet(Statement::Assets)?.figures(Column::Net);
    let cash = assets.amount_for("C.IV.")?;
    let securities = if assets.form.layout.is_old() { None } else { assets.amount_for("C.III.") };
    let agrees = |amount: Decimal| amount.saturating_sub(stated).abs() <= Decimal::ONE;
    if agrees(cash) || securities.is_some_and(|securities| agrees(cash.saturating_add(securities))) {
        return None;
    }
    let finding = Finding::on_period(Severity::Note, position, msg!("finding-cash", stated = stated, expected = cash));
    let place = Place::net(Statement::CashFlow, flows.form().root);
    Some(Finding { place: Some(place), stated: Some(stated), expected: Some(cash), ..finding })
}
