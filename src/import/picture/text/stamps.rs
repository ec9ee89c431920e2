//! Reads again the amounts that a stamp or a signature crosses, without what is lighter than the print.

use super::{
    amounts::Amounts,
    cell::{self, Cell},
    vocabulary::known_letters,
};
use crate::import::{
    cells::is_number,
    picture::{grey::Rect, layout::Layout},
};

/// Shares of the darkness of print, below which ink is left out.
const FADINGS: [f32; 3] = [0.45, 0.6, 0.72];

/// Takes the cells after the label of a row. Where they are words or stand in no column, the columns are cut anew.
pub fn see_through(cells: Vec<Cell>, amounts: &Amounts, layout: &Layout) -> Vec<Cell> {
    let is_sound = |cell: &Cell| match is_number(&cell.text) {
        true => {
            cell.text == "-" || (!cell.ink.is_crossed && (cell.confidence > 0.5 || amounts.is_in_column(cell.rect())))
        }
        false => known_letters(&cell.text).0 > 0 || (cell.confidence > 0.8 && !cell.ink.is_crossed),
    };
    let is_model = |cell: &&Cell| is_sound(cell) && is_number(&cell.text) && amounts.is_in_column(cell.rect());
    let Some(row) = cells.iter().rfind(is_model).map(|cell| cell.ink.body) else { return cells };
    let columns = amounts.columns_near(row);
    let is_kept = |cell: &Cell| is_sound(cell) || columns.first().is_none_or(|first| cell.rect().right < first.left);
    let (mut kept, crossed): (Vec<Cell>, Vec<Cell>) = cells.into_iter().partition(is_kept);
    for column in columns.iter().map(|column| Rect { top: row.top, bottom: row.bottom, ..*column }) {
        let Some(old) = crossed.iter().find(|cell| cell.rect().shared_width(column) > 0) else { continue };
        if kept.iter().any(|cell| cell.rect().shared_width(column) > 0 && amounts.is_in_column(cell.rect())) {
            continue;
        }
        kept.retain(|cell| cell.rect().shared_width(column) <= 0);
        let read = |fading: &f32| {
            let (rect, strip) = layout.faded_strip(column, row, *fading)?;
            Some((rect, cell::read(&strip))).filter(|(_, reading)| is_number(&reading.text))
        };
        let mut readings: Vec<_> = FADINGS.iter().filter_map(read).collect();
        readings.sort_by(|a, b| b.1.confidence.total_cmp(&a.1.confidence));
        let Some((rect, best)) = readings.first().cloned() else { continue };
        let mut new = Cell { text: best.text, confidence: best.confidence, rivals: best.rivals, ..old.clone() };
        (new.ink.rect, new.ink.body) = (rect, rect);
        let others = readings.into_iter().map(|(_, reading)| reading.text).chain([old.text.clone()]);
        others.filter(|text| is_number(text)).chain([String::new()]).for_each(|text| new.offer(text, 0.3));
        kept.push(new);
    }
    kept.sort_by_key(|cell| cell.rect().left);
    kept
}
