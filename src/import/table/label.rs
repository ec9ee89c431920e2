//! Which cell of a row is its label.

use super::code::Code;
use crate::import::cells::{Marks, Value, clip, value};

/// The position of a row's label: its last cell of words before the amounts.
pub fn label_position(cells: &[String]) -> Option<usize> {
    let first = cells.iter().position(|cell| is_label(cell))?;
    let more = cells[first..].iter().take_while(|cell| cell.is_empty() || is_label(cell));
    more.enumerate().filter(|(_, cell)| !cell.is_empty()).last().map(|(offset, _)| first + offset)
}

pub fn is_label(cell: &str) -> bool {
    // Czech letters are told without Unicode's slow tables.
    let is_letter = |c: &char| matches!(c, 'à'..='ö' | 'ø'..='ž') || c.is_alphabetic();
    if cell.starts_with('#') || cell.chars().filter(is_letter).nth(1).is_none() {
        return false;
    }
    let (_, label) = Code::split(clip(cell));
    let letters = label.chars().filter(is_letter).count();
    let is_missing = ["n/a", "na", "nan", "n.a.", "null"].iter().any(|word| word.eq_ignore_ascii_case(cell));
    letters >= 2
        && letters > label.chars().filter(char::is_ascii_digit).count() / 3
        && !is_missing
        && value(cell, Marks::default()) == Value::Text
}
