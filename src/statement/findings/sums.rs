//! Sums that do not hold within one period, and the one cell that explains several of them.

use std::collections::BTreeSet;

use rust_decimal::Decimal;

use super::{
    Finding, Severity,
    blame::{Series, is_short, is_slip},
};
use crate::{
    msg,
    statement::{
        Period, Place, Standing,
        proof::{Equation, Kind, Term},
        rounding_tolerance,
    },
};

/// A difference this many times smaller than an amount moves no ratio that is shown.
const NEGLIGIBLE: i32 = 5000;

/// A cell whose change would mend every equation that it is in.
struct Suspect {
    place: Place,
    stated: Decimal,
    expected: Decimal,
    mends: Vec<usize>,
}

pub fn check(position: usize, series: &Series, vouched: &BTreeSet<Place>) -> Vec<Finding> {
    let (period, equations) = (&series.periods[position], &series.equations[position]);
    let suspects = suspects(equations);
    let doubted = |equation| series.doubted(position, equation, vouched);
    let mut findings = Vec::new();
    let mut explained: Vec<usize> = Vec::new();
    for suspect in &suspects {
        let rival = |other: &Suspect| {
            other.place != suspect.place
                && other.mends.len() >= suspect.mends.len()
                && other.mends.iter().any(|equation| suspect.mends.contains(equation))
        };
        let alone = if let [only] = suspect.mends[..] { Some(&equations[only]) } else { None };
        if suspects.iter().any(rival)
            || alone.is_some_and(|equation| is_short(equation, period) || doubted(equation).len() > 1)
        {
            continue;
        }
        explained.extend(&suspect.mends);
        let Suspect { place, stated, expected, .. } = *suspect;
        let line = place.name(period);
        let message =
            msg!("finding-misprint", line = line, stated = stated, expected = expected, sums = suspect.mends.len());
        findings.push(Finding {
            place: Some(place),
            stated: Some(stated),
            expected: Some(expected),
            doubted: vec![place],
            mend: vec![(place, expected)],
            ..Finding::on_period(Severity::Error, position, message)
        });
    }
    let open = equations.iter().enumerate().filter(|(index, e)| e.left != e.right && !explained.contains(index));
    for (index, equation) in open {
        let is_habit = series.leaves_rows_out(position, equation);
        let mut finding = describe(position, period, equation, is_habit);
        if !finding.is_rounding() && !is_habit {
            let own: Vec<&Suspect> = suspects.iter().filter(|suspect| suspect.mends.contains(&index)).collect();
            let lost = || {
                let place = series.lost_line(position, equation).filter(|_| is_short(equation, period))?;
                let is_subtracted = place.line_in(period)?.subtracted;
                Some((place, if is_subtracted { -equation.difference() } else { equation.difference() }))
            };
            finding.mend.extend(likeliest(&own, period).or_else(lost));
            finding.doubted = doubted(equation);
        }
        findings.push(finding);
    }
    for finding in &mut findings {
        let difference = finding.stated.unwrap_or_default().saturating_sub(finding.expected.unwrap_or_default()).abs();
        finding.doubted.retain(|&place| {
            let size = place.amount_in(period).unwrap_or_default().abs();
            difference.saturating_mul(NEGLIGIBLE.into()) > size || period.standing(place).is_some()
        });
    }
    findings
}

/// The suspect whose reader offered the amount that mends it, or else the only one that a slip would explain.
fn likeliest(suspects: &[&Suspect], period: &Period) -> Option<(Place, Decimal)> {
    let offered = |suspect: &&&Suspect| period.standing(suspect.place) == Some(Standing::Rival(suspect.expected));
    let mut slipped = suspects.iter().filter(|suspect| is_slip(suspect.stated, suspect.expected));
    let only = slipped.next().filter(|_| slipped.next().is_none());
    suspects.iter().find(offered).or(only).map(|suspect| (suspect.place, suspect.expected))
}

fn suspects(equations: &[Equation]) -> Vec<Suspect> {
    let mut cells: Vec<Term> = equations.iter().filter(|e| e.is_broken()).flat_map(|e| e.terms.clone()).collect();
    cells.sort_by_key(|cell| cell.place);
    cells.dedup_by_key(|cell| cell.place);
    cells.into_iter().filter_map(|cell| suspect(cell, equations)).collect()
}

fn suspect(cell: Term, equations: &[Equation]) -> Option<Suspect> {
    // Each equation with the cell, and by how much the cell would have to fall to make it hold.
    let mut excesses = Vec::new();
    for (index, equation) in equations.iter().enumerate() {
        if let Some(term) = equation.term(cell.place) {
            excesses.push((index, if term.negative { -equation.difference() } else { equation.difference() }));
        }
    }
    // The shortest sum carries the least rounding.
    let &(_, excess) = excesses.iter().min_by_key(|(index, _)| equations[*index].terms.len())?;
    let mended = |&(index, own): &(usize, Decimal)| {
        equations[index].is_broken() && own.saturating_sub(excess).abs() <= equations[index].tolerance()
    };
    excesses.iter().all(mended).then(|| Suspect {
        place: cell.place,
        stated: cell.amount,
        expected: cell.amount.saturating_sub(excess),
        mends: excesses.iter().map(|(index, _)| *index).collect(),
    })
}

fn describe(position: usize, period: &Period, equation: &Equation, is_habit: bool) -> Finding {
    // Each blank line may hide less than half a unit.
    let is_hidden_by_blanks =
        equation.difference().abs() <= rounding_tolerance(equation.terms.len() - 1 + equation.blanks);
    let (severity, message) = match equation.kind {
        _ if !equation.is_broken() => (Severity::Note, msg!("finding-rounding")),
        _ if is_short(equation, period) && is_hidden_by_blanks => (Severity::Note, msg!("finding-rounding")),
        _ if is_habit => (Severity::Note, msg!("finding-rows-left-out")),
        _ if is_short(equation, period) => (Severity::Note, msg!("finding-short")),
        Kind::Subtotal | Kind::Witness => (Severity::Warning, msg!("finding-subtotal")),
        Kind::Balance => (Severity::Warning, msg!("finding-balance")),
        Kind::Result => (Severity::Warning, msg!("finding-result")),
        Kind::Net => (Severity::Warning, msg!("finding-net")),
    };
    let message = message
        .with("line", equation.place.name(period))
        .with("stated", equation.left)
        .with("expected", equation.right)
        .with("difference", equation.difference().abs());
    let finding = Finding::on_period(severity, position, message);
    Finding { place: Some(equation.place), stated: Some(equation.left), expected: Some(equation.right), ..finding }
}
