//! What a logo, a running title, a stamp or a signature leaves on a page, and which would pass for rows.

use super::{
    amounts::{Amounts, is_date},
    cell::Cell,
    vocabulary::{is_of_lines, known_letters},
};
use crate::import::{
    cells::is_number,
    table::{is_label, is_year},
};

/// Labels start to the left of `margin`.
pub fn clear(lines: &mut Vec<Vec<Cell>>, amounts: &Amounts, margin: Option<f32>) {
    let is_amount = |cell: &Cell| is_number(&cell.text) && amounts.is_in_column(cell.rect());
    let is_sure = |cell: &Cell| is_amount(cell) && !cell.ink.is_crossed && !amounts.is_odd_size(cell);
    let is_named = |line: &[Cell]| line.iter().any(|cell| is_of_lines(&cell.text));
    let is_row = |line: &[Cell]| match line.iter().filter(|cell| is_sure(cell)).count() {
        0 | 1 => is_named(line) && line.iter().any(is_amount),
        _ => true,
    };
    let Some(first) = lines.iter().position(|line| is_row(line)) else { return };
    let last = lines.iter().rposition(|line| is_row(line)).unwrap_or(first);
    for (position, line) in lines.iter_mut().enumerate() {
        let is_among_rows = (first.saturating_sub(1)..=last).contains(&position);
        // A form may set each digit of a date or of the firm's number in a box of its own.
        let is_boxed = line.iter().filter(|cell| is_number(&cell.text)).count() >= 4;
        if !is_row(line) && !is_boxed {
            let is_short = |cell: &Cell| is_number(&cell.text) && cell.text.len() <= 4 && !is_year(&cell.text);
            let is_code = |cell: &Cell| margin.is_some_and(|margin| (cell.rect().right as f32) < margin);
            let has_label = line.iter().any(|cell| is_label(&cell.text));
            let may_stay = |cell: &Cell| is_among_rows && is_amount(cell) && (is_sure(cell) || !has_label);
            line.retain(|cell| !is_short(cell) || is_code(cell) || may_stay(cell));
        }
        let is_sound = |cell: &Cell| {
            let (known, all) = known_letters(&cell.text);
            let is_at_margin = margin.is_some_and(|margin| (cell.rect().left as f32) < margin);
            let is_clear = cell.text.len() > 2 && (is_at_margin || cell.confidence > 0.9);
            is_amount(cell) || known * 2 > all || is_date(&cell.text) || is_clear
        };
        let is_speck = |cell: &Cell| cell.text.len() < 3 && cell.confidence < 0.9 && !is_amount(cell);
        if line.iter().all(is_speck) || (position > first && !line.iter().any(is_sound)) {
            line.clear();
        }
    }
    lines.retain(|line| !line.is_empty());
}
