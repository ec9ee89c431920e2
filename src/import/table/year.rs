//! A year that stands alone in a cell.

use crate::import::cells::{Marks, Value, value};

/// `2024`, also as a spreadsheet formats a number: `2 024`, `2024,00`.
pub fn is_year(cell: &str) -> bool {
    year_as_number(cell).is_some()
}

pub fn year_as_number(cell: &str) -> Option<i32> {
    if !cell.starts_with(['1', '2', '\'', '=']) {
        return None;
    }
    let (marks, _) = Marks::shown_by(std::iter::empty());
    let Value::Amount(amount) = value(cell, marks) else { return None };
    i32::try_from(amount).ok().filter(|year| amount.fract().is_zero() && (1950..2100).contains(year))
}
