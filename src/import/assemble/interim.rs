//! Tells parts of a year from fiscal years, and dates the prior columns of interim statements.

use std::collections::BTreeSet;

use rust_decimal::Decimal;

use super::pieces::Piece;
use crate::{
    msg,
    statement::{Column, Date, Period, Statement},
    text::Message,
};

/// Returns notes on what had to be guessed.
pub fn date(pieces: &mut Vec<Piece>) -> Vec<Message> {
    let mut notes = keep_longest(pieces);
    let ends: BTreeSet<Date> = pieces.iter().filter(|piece| is_dated(piece)).map(|piece| piece.end).collect();
    let parts: Vec<_> = ends.iter().filter_map(|&end| Some((end, part_of_year(pieces, &ends, end)?))).collect();
    for &(end, months) in &parts {
        let opening = end.months_later(-i32::from(months));
        for position in 0..pieces.len() {
            let piece = &pieces[position];
            if piece.is_counted_back && piece.filed == end {
                let is_whole = is_whole_year(pieces, piece, months, &mut notes);
                let piece = &mut pieces[position];
                (piece.end, piece.months) =
                    if is_whole { (opening, None) } else { (end.months_later(-12), Some(months)) };
            } else if is_dated(piece) && piece.end == end {
                pieces[position].months = Some(months);
            }
        }
    }
    // The year that a part opens with or lies in is a whole one, however near the part ends.
    let year_ends =
        parts.iter().flat_map(|&(end, months)| [0, 12].map(|more| end.months_later(more - i32::from(months))));
    for end in year_ends.collect::<BTreeSet<_>>() {
        let is_stated = pieces.iter().any(|piece| piece.end == end && piece.months.is_some());
        let has_part = |piece: &Piece| {
            piece.months.is_some_and(|months| piece.end.months_later(12 - i32::from(months)) == end && months < 12)
        };
        if !is_stated && pieces.iter().any(|piece| has_part(piece) && has_twin_or_year(pieces, piece)) {
            pieces.iter_mut().filter(|piece| piece.end == end).for_each(|piece| piece.months = Some(12));
        }
    }
    notes.dedup();
    notes
}

/// Whether a short piece is surely a part of a year, and not a short period that the next one follows.
fn has_twin_or_year(pieces: &[Piece], part: &Piece) -> bool {
    let is_twin =
        |other: &Piece| other.months == part.months && other.end.month_index().abs_diff(part.end.month_index()) == 12;
    part.is_interim || part.months == Some(part.end.month) || pieces.iter().any(is_twin)
}

fn is_dated(piece: &Piece) -> bool {
    piece.dated && !piece.is_counted_back
}

fn statement(piece: &Piece) -> Option<Statement> {
    Some(piece.sheet.as_ref()?.form().statement)
}

/// In whole units and not zero: the total of the assets, or the result of the other two statements.
fn key_amount(piece: &Piece, of: Statement) -> Option<Decimal> {
    let sheet = piece.sheet.as_ref().filter(|sheet| sheet.form().statement == of)?;
    let line = if of == Statement::Liabilities { sheet.form().current_result()? } else { sheet.form().root };
    Some(sheet.figures(Column::Net).amount(line)?.saturating_mul(piece.scale.into())).filter(|it| !it.is_zero())
}

/// Whether the prior columns of a filing agree on the result, as they do if they are of one period.
fn prior_results_agree(pieces: &[Piece], filed: Date) -> Option<bool> {
    let prior = || pieces.iter().filter(|piece| piece.is_counted_back && piece.filed == filed);
    let [booked, earned] =
        [Statement::Liabilities, Statement::Income].map(|of| prior().find_map(|it| key_amount(it, of)));
    let unit = prior().map(|piece| piece.scale).max()?;
    Some(booked?.saturating_sub(earned?).abs() <= Decimal::from(2 * unit))
}

/// The length of the period that ends on this day, if it is less than a year.
fn part_of_year(pieces: &[Piece], ends: &BTreeSet<Date>, end: Date) -> Option<u8> {
    let own = || pieces.iter().filter(|piece| is_dated(piece) && piece.end == end);
    if let Some(months) = own().filter_map(|piece| piece.months).max() {
        return Some(months).filter(|months| *months < 12);
    }
    let prior = pieces.iter().filter(|piece| piece.is_counted_back && piece.filed == end);
    if let Some(total) = prior.filter_map(|piece| key_amount(piece, Statement::Assets)).next() {
        // Another filing may show which day the prior column is of.
        let same = pieces.iter().filter(|it| !it.is_counted_back && it.end < end);
        if let Some(same) = same.filter(|it| key_amount(it, Statement::Assets) == Some(total)).map(|it| it.end).max() {
            return u8::try_from(end.month_index() - same.month_index()).ok().filter(|months| (1..12).contains(months));
        }
    }
    let has = |months: i32| ends.iter().any(|other| other.month_index() == end.month_index() + months);
    let since = i32::from(end.month);
    let is_among_calendar_years = (has(-since) && (has(-12) || has(12 - since))) || (has(12 - since) && has(12));
    let is_part = own().any(|piece| piece.is_interim)
        || is_among_calendar_years
        || prior_results_agree(pieces, end) == Some(false);
    Some(end.month).filter(|month| *month < 12 && is_part)
}

/// A prior balance sheet is that of the last year's end. Prior flows are of the whole last year if they give its result,
/// and else of the same months.
fn is_whole_year(pieces: &[Piece], prior: &Piece, months: u8, notes: &mut Vec<Message>) -> bool {
    let Some(of) = statement(prior).filter(|statement| statement.is_flow()) else { return true };
    prior_results_agree(pieces, prior.filed).unwrap_or_else(|| {
        let size = |piece: &Piece| piece.sheet.as_ref()?.stated(Column::Net).map(|(_, amount)| amount.abs()).max();
        let current =
            pieces.iter().find(|it| (it.source, it.table, it.end) == (prior.source, prior.table, prior.filed));
        let ratio = size(prior).zip(current.and_then(size)).and_then(|(prior, current)| prior.checked_div(current));
        // Nearer to twelve months' worth than to as many as now, on a scale of ratios.
        let is_whole = ratio.is_some_and(|ratio| ratio.saturating_mul(ratio).saturating_mul(months.into()) > 12.into());
        let note = if is_whole { msg!("interim-prior-year") } else { msg!("interim-prior-part") };
        notes.push(note.with("statement", of.name()).with("period", Period::new(prior.filed, months).name()));
        is_whole
    })
}

/// A quarter printed beside the year so far ends on the same day, and must not be merged with it.
fn keep_longest(pieces: &mut Vec<Piece>) -> Vec<Message> {
    let flows = || pieces.iter().filter(|piece| statement(piece).is_some_and(Statement::is_flow));
    let lengths: BTreeSet<(Date, u8)> = flows().filter_map(|piece| Some((piece.end, piece.months?))).collect();
    let is_shorter = |end: Date, months: u8| lengths.iter().any(|longer| longer.0 == end && longer.1 > months);
    pieces.retain(|piece| {
        !statement(piece).is_some_and(Statement::is_flow) || !piece.months.is_some_and(|it| is_shorter(piece.end, it))
    });
    let shorter = lengths.iter().filter(|&&(end, months)| is_shorter(end, months));
    shorter.map(|(end, _)| msg!("interim-shorter-left-out", end = end.to_string())).collect()
}
