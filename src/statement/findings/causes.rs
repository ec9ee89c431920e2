//! One slip that stands in many cells: subtotals left at zero, and minus signs that were lost.

use std::collections::BTreeSet;

use rust_decimal::Decimal;

use super::{Finding, Severity};
use crate::{
    msg,
    statement::{
        Allowed, Column, Period, Place,
        proof::{Alternatives, Equation, equations, mendings, vouched},
    },
    text::Message,
};

type Mend = Vec<(Place, Decimal)>;
/// Gives the changes, and the other cells that they do not clear.
type Cause = fn(&Period, &[Equation]) -> (Mend, Vec<Place>);

/// The findings of such slips, and the equations as they would be without them.
pub fn check(position: usize, period: &Period) -> (Vec<Finding>, Vec<Equation>) {
    let (mut findings, mut current) = (Vec::new(), equations(period));
    if broken(&current) == 0 {
        return (findings, current);
    }
    let mut mended = period.clone();
    let causes: [(Cause, Message); 2] =
        [(zero_subtotals, msg!("finding-zero-subtotals")), (lost_signs, msg!("finding-lost-signs"))];
    for (cause, message) in causes {
        let (mend, uncleared) = cause(&mended, &current);
        // One cell is an ordinary misprint.
        let [(place, expected), _, ..] = mend[..] else { continue };
        let mut trial = mended.clone();
        mend.iter().for_each(|&(place, amount)| place.set_in(&mut trial, amount));
        let after = equations(&trial);
        if broken(&after) < broken(&current) {
            let message = message.with("count", mend.len()).with("line", place.name(period));
            findings.push(Finding {
                place: Some(place),
                stated: place.amount_in(period),
                expected: Some(expected),
                doubted: mend.iter().map(|(place, _)| *place).chain(uncleared).collect(),
                mend,
                ..Finding::on_period(Severity::Error, position, message)
            });
            (mended, current) = (trial, after);
        }
    }
    (findings, current)
}

fn broken(equations: &[Equation]) -> usize {
    equations.iter().filter(|equation| equation.is_broken()).count()
}

/// The subtotals that are stated as zero over lines that are not, each with its sum.
fn zero_subtotals(period: &Period, _: &[Equation]) -> (Mend, Vec<Place>) {
    let mut mend = Mend::new();
    for (&statement, sheet) in &period.sheets {
        for column in Column::ALL {
            let is_zero_sum =
                |&(line, amount): &(usize, Decimal)| amount.is_zero() && !sheet.form().lines[line].children.is_empty();
            let zeros: Vec<usize> = sheet.stated(column).filter(is_zero_sum).map(|(line, _)| line).collect();
            let mut cleared = sheet.clone();
            zeros.iter().for_each(|&line| cleared.set(column, line, None));
            let figures = cleared.figures(column);
            let summed = |line| Some((Place { statement, column, line }, figures.amount(line)?));
            mend.extend(zeros.into_iter().filter_map(summed).filter(|(_, sum)| sum.abs() > Decimal::ONE));
        }
    }
    (mend, Vec::new())
}

/// The amounts that would make the sums hold if they had the other sign.
fn lost_signs(period: &Period, equations: &[Equation]) -> (Mend, Vec<Place>) {
    let mut alternatives = Alternatives::new();
    for (&statement, sheet) in &period.sheets {
        let may_turn = |&(line, amount): &(usize, Decimal)| {
            let barred = if amount.is_sign_positive() { Allowed::NotNegative } else { Allowed::NotPositive };
            amount.abs() > Decimal::ONE && sheet.form().lines[line].allowed != barred
        };
        let turned = |(line, amount): (usize, Decimal)| {
            let is_demanded = [Allowed::NotNegative, Allowed::NotPositive].contains(&sheet.form().lines[line].allowed);
            (Place::net(statement, line), vec![(-amount, if is_demanded { 0.1 } else { 1.0 })])
        };
        alternatives.extend(sheet.stated(Column::Net).filter(may_turn).map(turned));
    }
    let (mut equations, mut mend, mut lucky) = (equations.to_vec(), Mend::new(), Vec::new());
    for target in 0..equations.len() {
        if !equations[target].is_broken() {
            continue;
        }
        let found = mendings(&equations, target, &alternatives, f32::MAX);
        let is_alone = found.get(1).zip(found.first()).is_none_or(|(next, best)| next.score > best.score + 0.5);
        let Some(best) = found.first().filter(|best| is_alone && best.score < 0.0) else { continue };
        // Among the lines of a long sum, some two or three may tie by luck.
        if best.changes.iter().filter(|(place, _)| equations[target].term(*place).is_some()).count() > 1 {
            lucky.push(target);
        }
        for &(place, amount) in &best.changes {
            equations.iter_mut().for_each(|equation| equation.change(place, amount));
            alternatives.remove(&place);
            mend.push((place, amount));
        }
    }
    let terms: Vec<_> =
        lucky.iter().flat_map(|&target| equations[target].terms.iter().map(|term| term.place)).collect();
    lucky.iter().rev().for_each(|&target| drop(equations.remove(target)));
    let mut cleared = vouched(&equations);
    cleared.extend(mend.iter().map(|(place, _)| *place));
    let uncleared: BTreeSet<Place> = terms.into_iter().filter(|place| !cleared.contains(place)).collect();
    (mend, uncleared.into_iter().collect())
}
