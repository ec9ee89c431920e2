//! Findings on the cells whose reading the files left open.

use std::collections::BTreeSet;

use super::{Finding, Severity};
use crate::{
    msg,
    statement::{
        Period, Place, Standing, Statement,
        proof::{Equation, Kind},
    },
    text::Message,
};

/// Cells that a finding in `known` has put in doubt get no second one.
pub fn check(
    position: usize,
    period: &Period,
    equations: &[Equation],
    vouched: &BTreeSet<Place>,
    known: &[Finding],
) -> Vec<Finding> {
    let mut findings = Vec::new();
    for (&statement, sheet) in &period.sheets {
        let (mut unproven, mut twice) = (Vec::new(), Vec::new());
        for (column, line, standing) in sheet.standings() {
            let place = Place { statement, column, line };
            let is_known = || known.iter().any(|finding| finding.doubted.contains(&place));
            if standing.yields_to_sums() && (vouched.contains(&place) || is_known()) {
                continue;
            }
            let message = match standing {
                Standing::Confirmed => continue,
                Standing::Unproven => {
                    unproven.push(place);
                    continue;
                }
                Standing::Twice(_) => {
                    twice.push(place);
                    continue;
                }
                Standing::Rival(_) => msg!("finding-rival"),
                Standing::Misplaced if place.amount_in(period).is_none() && agrees(statement, equations) => continue,
                Standing::Misplaced if place.amount_in(period).is_none() => msg!("finding-row-unplaced"),
                Standing::Misplaced => msg!("finding-misplaced"),
            };
            findings.extend(on_cells(position, period, vec![place], message));
        }
        findings.extend(on_cells(position, period, unproven, msg!("finding-unproven")));
        findings.extend(on_cells(position, period, twice, msg!("finding-twice")));
    }
    findings
}

/// Whether another statement shows that this one's lines add up to the right total.
fn agrees(statement: Statement, equations: &[Equation]) -> bool {
    let kind = if statement == Statement::Income { Kind::Result } else { Kind::Balance };
    statement != Statement::CashFlow && equations.iter().any(|equation| equation.kind == kind && !equation.is_broken())
}

fn on_cells(position: usize, period: &Period, doubted: Vec<Place>, message: Message) -> Option<Finding> {
    let rival = |place: &Place| Some((*place, period.standing(*place)?.rival()?));
    let (place, mend) = (*doubted.first()?, Vec::from_iter(doubted.iter().filter_map(rival)));
    let (stated, expected) = (place.amount_in(period), mend.first().map(|(_, amount)| *amount));
    let message = message
        .with("line", place.name(period))
        .with("stated", stated.unwrap_or_default())
        .with("expected", expected.unwrap_or_default())
        .with("more", doubted.len() - 1);
    let finding = Finding::on_period(Severity::Warning, position, message);
    Some(Finding { place: Some(place), stated, expected, doubted, mend, ..finding })
}
