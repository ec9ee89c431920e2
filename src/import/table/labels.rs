//! Finds the labels among the columns of text before the amounts.

use std::collections::BTreeSet;

use super::{label::is_label, shape::has_amounts, unit::unit_in};
use crate::{import::cells::clip, text::fold};

/// Clears what would pass for a part of each label or code: a translation, the statement's name, the letter of its side.
pub fn clear_surplus(rows: &mut [Vec<String>], first_amount: usize, is_line: &mut dyn FnMut(&str) -> bool) {
    let sample: Vec<&Vec<String>> = rows.iter().filter(|cells| has_amounts(cells)).take(60).collect();
    let texts = |column: usize| sample.iter().filter_map(move |cells| cells.get(column)).map(|cell| clip(cell));
    let is_most = |count: usize| sample.len() >= 3 && count * 4 > sample.len() * 3;
    let is_text = |cell: &&str| is_label(cell) && (cell.len() > 12 || unit_in(&fold(cell)).scale.is_none());
    let mut surplus: Vec<usize> =
        (0..first_amount.min(12)).filter(|&column| is_most(texts(column).filter(is_text).count())).collect();
    if surplus.len() > 1 {
        let lines =
            |column: &usize| BTreeSet::from_iter(texts(*column)).into_iter().filter(|text| is_line(text)).count();
        let best = surplus.iter().copied().rev().max_by_key(lines);
        surplus.retain(|column| Some(*column) != best);
    } else {
        surplus.clear();
    }
    // Some programs print `A C.II.` in assets and `P C.II.` in liabilities.
    let is_sided = |side: &&str| texts(0).all(|cell| cell.split(' ').next() == Some(side));
    let has_other_letter =
        texts(0).any(|cell| ["A B.", "A C.", "P A.", "P B."].iter().any(|start| cell.starts_with(start)));
    let has_side = has_other_letter && ["A", "P"].iter().any(is_sided);
    for cells in rows {
        for (column, cell) in cells.iter_mut().enumerate().take(first_amount) {
            if surplus.contains(&column) {
                cell.clear();
            } else if column == 0 && has_side && ["A ", "P "].iter().any(|side| cell.starts_with(side)) {
                cell.drain(..2);
            }
        }
    }
}
