//! Gives a table that states no unit of its own the one in which it agrees with the others.

use rust_decimal::Decimal;

use crate::{
    import::assemble::pieces::{Piece, Scale},
    statement::{Column, Statement},
};

/// An amount that two statements share proves a unit only if it has a few digits.
const LEAST: i32 = 10;

pub fn choose(pieces: &mut [Piece]) {
    let table = |piece: &Piece| (piece.source, piece.table);
    let mut open: Vec<_> = pieces.iter().filter(|piece| piece.scale_is != Scale::Stated).map(table).collect();
    open.dedup();
    // A table that has been proven proves the next.
    while let Some((position, scale)) = open.iter().enumerate().find_map(|(position, own)| {
        let own = pieces.iter().filter(|piece| table(piece) == *own);
        let links = own.flat_map(|piece| {
            let sure = pieces.iter().filter(move |other| other.scale_is == Scale::Stated && other.end == piece.end);
            sure.filter_map(move |other| Some((shared(piece, other)?, other.scale)))
        });
        Some((position, links.filter_map(|(amounts, scale)| proven_scale(amounts, scale)).next()?))
    }) {
        let own = open.remove(position);
        for piece in pieces.iter_mut().filter(|piece| table(piece) == own) {
            (piece.scale, piece.scale_is) = (scale, Scale::Stated);
        }
    }
}

/// The amounts of two pieces that should be equal: their totals, or the result.
fn shared(one: &Piece, other: &Piece) -> Option<(Decimal, Decimal)> {
    let amount = |piece: &Piece, against: &Piece| {
        let (sheet, against) = (piece.sheet.as_ref()?, against.sheet.as_ref()?.form().statement);
        let line = match (sheet.form().statement, against) {
            (Statement::Liabilities, Statement::Income) => sheet.form().current_result()?,
            (Statement::Income, Statement::Liabilities) => sheet.form().root,
            (own, against) if own == against || !(own.is_flow() || against.is_flow()) => sheet.form().root,
            _ => return None,
        };
        sheet.get(Column::Net, line)
    };
    amount(one, other).zip(amount(other, one))
}

fn proven_scale((own, sure): (Decimal, Decimal), sure_scale: u32) -> Option<u32> {
    let agrees = |&scale: &u32| {
        let coarser = Decimal::from(scale.max(sure_scale));
        let (own, sure) = (own.saturating_mul(scale.into()), sure.saturating_mul(sure_scale.into()));
        own.saturating_sub(sure).abs() <= coarser && sure.abs() >= coarser * Decimal::from(LEAST)
    };
    [1, 1000, 1_000_000].into_iter().find(agrees)
}
