//! What is wrong or worth knowing about the statements. Nothing is corrected here.

mod blame;
mod causes;
mod finding;
mod readings;
mod series;
mod sums;

pub use finding::{Finding, Severity};
use rust_decimal::Decimal;

use super::{Allowed, Column, Document, Period, Place, Standing, proof::vouched};
use crate::msg;

/// The most serious first, then by period.
pub fn findings(document: &Document) -> Vec<Finding> {
    let periods = &document.periods;
    let (slips, equations): (Vec<_>, Vec<_>) =
        periods.iter().enumerate().map(|(position, period)| causes::check(position, period)).unzip();
    let series = blame::Series { periods, equations: &equations };
    let mut all = series::check(document);
    for ((position, period), mut found) in periods.iter().enumerate().zip(slips) {
        let is_open = period.sheets.values().any(|sheet| sheet.standings().next().is_some())
            || equations[position].iter().any(|equation| equation.is_broken());
        let vouched = if is_open { vouched(&equations[position]) } else { Default::default() };
        found.extend(sums::check(position, &series, &vouched));
        let errors = found.iter().filter(|finding| finding.severity == Severity::Error);
        let blamed: Vec<_> = errors.flat_map(|error| error.mend.iter().map(|(place, _)| Some(*place))).collect();
        found.extend(signs(position, period).filter(|finding| !blamed.contains(&finding.place)));
        found.extend(readings::check(position, period, &equations[position], &vouched, &found));
        all.append(&mut found);
    }
    for Finding { period, doubted, .. } in &mut all {
        doubted.retain(|&place| periods[*period].standing(place) != Some(Standing::Confirmed));
    }
    all.sort_by_key(|finding| (finding.severity, finding.period, finding.place));
    all
}

fn signs(position: usize, period: &Period) -> impl Iterator<Item = Finding> {
    period.sheets.iter().flat_map(move |(&statement, sheet)| {
        sheet.stated(Column::Net).filter_map(move |(line, amount)| {
            let definition = &sheet.form().lines[line];
            let message = match definition.allowed {
                Allowed::NotNegative if amount < Decimal::ZERO => msg!("finding-negative"),
                Allowed::NotPositive if amount > Decimal::ZERO => msg!("finding-positive"),
                _ => return None,
            };
            let message = message.with("line", definition.name()).with("stated", amount);
            let finding = Finding::on_period(Severity::Warning, position, message);
            Some(Finding { place: Some(Place::net(statement, line)), stated: Some(amount), ..finding })
        })
    })
}
