//! Values under many sets of conventions at once.

use std::collections::HashMap;

use rust_decimal::Decimal;

use super::{Analysis, Conventions, Definition};

/// For each request, its number in each of the periods. Requests with the same conventions share their work.
pub fn survey(
    analysis: &Analysis,
    requests: &[(&'static Definition, Conventions)],
    periods: &[usize],
) -> Vec<Vec<Option<Decimal>>> {
    let mut by_conventions: HashMap<Conventions, Vec<usize>> = HashMap::new();
    for (position, (_, conventions)) in requests.iter().enumerate() {
        by_conventions.entry(*conventions).or_default().push(position);
    }
    let mut numbers = vec![Vec::new(); requests.len()];
    for (conventions, positions) in by_conventions {
        let scope = analysis.scope(conventions);
        for position in positions {
            let number = |&period: &usize| Some(analysis.value_in(&scope, requests[position].0, period).ok()?.number);
            numbers[position] = periods.iter().map(number).collect();
        }
    }
    numbers
}
