//! Pieces to one time series: their periods are matched, their readings chosen and their sheets merged.

use std::collections::BTreeMap;

use super::{
    Answers,
    choose::amounts,
    filing::{Filing, Origins},
    pieces::Piece,
};
use crate::{
    import::sheets::rescale,
    statement::{Column, Date, Document, Period, Statement},
    text::Message,
};

/// Replaces the document's periods. Returns warnings of figures that were given twice and differ, and where each cell
/// came from.
pub fn build(document: &mut Document, pieces: Vec<Piece>, answers: &Answers) -> (Vec<Message>, Origins) {
    let (mut warnings, mut origins) = (Vec::new(), Origins::new());
    document.periods.clear();
    for (end, mut pieces) in by_end(pieces) {
        // Interim statements run from the start of the year.
        let since_last = document.periods.last().map(|last| {
            let gap = end.month_index() - last.end.month_index();
            Some(gap + i32::from(last.months)).filter(|months| *months <= 12).unwrap_or(gap)
        });
        let months = pieces.iter().find_map(|piece| piece.months);
        let months = months
            .or(since_last.and_then(|months| u8::try_from(months).ok()).filter(|months| (1..12).contains(months)));
        let mut period = Period::new(end, months.unwrap_or(12));
        // The piece that wins comes first: the later filing, a file over the open document, the fuller, the finer.
        let size = |piece: &Piece| piece.sheet.as_ref().map_or(0, |sheet| sheet.stated(Column::Net).count());
        pieces
            .sort_by_key(|piece| (std::cmp::Reverse((piece.filed, piece.source.is_some(), size(piece))), piece.scale));
        for piece in pieces.iter().rev() {
            let scaled = |amount| rescale(amount, piece.scale, document.scale);
            period.inputs.extend(
                piece
                    .inputs
                    .iter()
                    .map(|(&input, &amount)| (input, if input.is_scaled() { scaled(amount) } else { amount })),
            );
        }
        let mut filings = filings(pieces, &period, document.scale, &mut warnings);
        choose_within_filings(&mut filings, &period);
        let mut offers = BTreeMap::new();
        for (statement, own) in filings {
            let earlier = answers.prefer_earlier != answers.other_filing.contains(&(end, statement));
            let restate = |later: Filing, other| later.restate(other, earlier, document, &period, &mut warnings);
            let Some(filing) = own.into_iter().reduce(restate) else { continue };
            period.put(filing.sheet);
            for (place, (origin, offer)) in filing.cells {
                origins.insert((end, place), origin);
                offers.insert(place, offer);
            }
        }
        amounts::settle(&mut period, &offers);
        document.periods.push(period);
    }
    (warnings, origins)
}

fn by_end(pieces: Vec<Piece>) -> BTreeMap<Date, Vec<Piece>> {
    // A bare year is the fiscal year that another table dates. Beside a part of itself it is the calendar year.
    let is_part = |piece: &Piece| {
        let has_year = |other: &Piece| !other.dated && other.end.year == piece.end.year && other.end != piece.end;
        piece.months.is_some_and(|months| months < 12)
            || pieces.iter().any(|other| (other.source, other.table) == (piece.source, piece.table) && has_year(other))
    };
    let (parts, years): (Vec<&Piece>, Vec<&Piece>) =
        pieces.iter().filter(|piece| piece.dated).partition(|piece| is_part(piece));
    let dated: BTreeMap<i32, Date> = years.iter().map(|piece| (piece.end.year, piece.end)).collect();
    let parts: Vec<Date> = parts.iter().map(|piece| piece.end).collect();
    let mut by_end: BTreeMap<Date, Vec<Piece>> = BTreeMap::new();
    for mut piece in pieces {
        if !piece.dated {
            let fiscal = |end: Date| dated.get(&end.year).copied().filter(|day| day.day >= 28).unwrap_or(end);
            (piece.end, piece.filed) = (fiscal(piece.end), fiscal(piece.filed));
            piece.months = parts.iter().any(|part| part.year == piece.end.year && *part < piece.end).then_some(12);
        } else if parts.contains(&piece.end) && piece.end.month < 12 {
            piece.months = piece.months.or(Some(piece.end.month));
        }
        by_end.entry(piece.end).or_default().push(piece);
    }
    by_end
}

/// For each statement, what each filing says of it, in the order of the pieces.
fn filings(
    pieces: Vec<Piece>,
    period: &Period,
    scale: u32,
    warnings: &mut Vec<Message>,
) -> BTreeMap<Statement, Vec<Filing>> {
    let mut filings: BTreeMap<Statement, Vec<Filing>> = BTreeMap::new();
    for filing in pieces.into_iter().filter_map(|piece| Filing::of(piece, scale)) {
        let known = filings.entry(filing.sheet.form().statement).or_default();
        match known.iter_mut().find(|known| (known.source, known.filed) == (filing.source, filing.filed)) {
            Some(known) => known.join(filing, scale, period, warnings),
            None => known.push(filing),
        }
    }
    filings
}

/// Where filings overlap, each is read by its own sums first, so that a misreading does not pass for a restatement.
fn choose_within_filings(filings: &mut BTreeMap<Statement, Vec<Filing>>, period: &Period) {
    let depth = filings.values().map(Vec::len).max().filter(|depth| *depth > 1).unwrap_or(0);
    if !filings.values().flatten().any(Filing::is_open) {
        return;
    }
    for own in filings.values_mut() {
        if let [later, earlier, ..] = &mut own[..] {
            later.hear(earlier);
            earlier.hear(later);
        }
    }
    for layer in 0..depth {
        let (mut trial, mut offers) = (Period::new(period.end, period.months), BTreeMap::new());
        for filing in filings.values().filter_map(|own| own.get(layer)) {
            trial.put(filing.sheet.clone());
            offers.extend(filing.cells.iter().map(|(place, (_, offer))| (*place, offer.clone())));
        }
        amounts::choose(&mut trial, &offers);
        for (statement, sheet) in trial.sheets {
            filings.entry(statement).and_modify(|own| own[layer].sheet = sheet);
        }
    }
}
