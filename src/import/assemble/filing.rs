//! What one filing says of one statement and period, with the origin of each cell, and how two of them become one.

use std::collections::BTreeMap;

use rust_decimal::Decimal;

use super::{
    CellId,
    cells::Cells,
    merge::{Difference, counterpart, differences, fill, rescaled},
    pieces::Piece,
};
use crate::{
    import::{Rival, sheets::rescale},
    msg,
    statement::{Column, Date, Document, Period, Place, Restatement, Sheet, Standing},
    text::Message,
};

/// The cell of a source that each cell of a document was read from. Periods go by their end.
pub type Origins = BTreeMap<(Date, Place), CellId>;

/// How likely a cell is to say what another filing says for it.
const OTHER_FILING: f32 = 0.5;

pub struct Filing {
    pub source: Option<usize>,
    pub filed: Date,
    /// The unit of its source. The sheet is in the document's.
    scale: u32,
    pub sheet: Sheet,
    pub cells: Cells,
}

impl Filing {
    pub fn of(piece: Piece, to: u32) -> Option<Filing> {
        let Piece { source, filed, scale, sheet, mut cells, .. } = piece;
        let mut sheet = sheet?;
        if scale != to {
            sheet = rescaled(&sheet, scale, to);
            cells.values_mut().for_each(|(_, offer)| *offer = offer.clone().map(|amount| rescale(amount, scale, to)));
        }
        Some(Filing { source, filed, scale, sheet, cells })
    }

    pub fn is_open(&self) -> bool {
        self.cells.values().any(|(_, offer)| offer.is_open())
    }

    /// A cell that another filing repeats needs no other proof, and what that filing says instead is a rival.
    pub fn hear(&mut self, other: &Filing) {
        let open = self.cells.iter_mut().filter(|(_, (_, offer))| offer.is_open() && self.scale == other.scale);
        for (place, (_, offer)) in open {
            let same = counterpart(place.line, self.sheet.form(), other.sheet.form());
            let Some(theirs) = same.and_then(|line| other.sheet.get(place.column, line)) else { continue };
            if self.sheet.get(place.column, place.line) == Some(theirs) {
                (offer.rivals, offer.needs_proof) = Default::default();
            } else {
                offer.rivals.retain(|rival| rival.reading != theirs);
                offer.rivals.insert(0, Rival { reading: theirs, odds: OTHER_FILING });
            }
        }
    }

    fn differences(&self, other: &Filing, scale: u32) -> Vec<Difference> {
        // Amounts rounded to a coarser unit are the same amounts.
        let coarser = Some(self.scale.max(other.scale)).filter(|_| self.scale != other.scale);
        differences(&self.sheet, &other.sheet, coarser.map_or(Decimal::ZERO, |from| rescale(Decimal::ONE, from, scale)))
    }

    fn fill(&mut self, mut other: Filing, differences: &[Difference]) {
        for (column, line, theirs) in fill(&mut self.sheet, &other.sheet, differences) {
            let place = Place { statement: self.sheet.form().statement, column, line };
            self.cells.extend(other.cells.remove(&Place { line: theirs, ..place }).map(|cell| (place, cell)));
            self.sheet.set_standing(column, line, other.sheet.standing(column, theirs));
        }
    }

    /// Takes in another table of the same filing. Nothing says which is right where they differ.
    pub fn join(&mut self, other: Filing, scale: u32, period: &Period, warnings: &mut Vec<Message>) {
        let found = self.differences(&other, scale);
        self.fill(other, &found);
        self.doubt(&found, period, warnings);
    }

    fn doubt(&mut self, found: &[Difference], period: &Period, warnings: &mut Vec<Message>) {
        let beyond_rounding =
            || found.iter().filter(|(_, kept, dropped)| kept.saturating_sub(*dropped).abs() > Decimal::ONE);
        for &(line, _, dropped) in beyond_rounding() {
            self.sheet.set_standing(Column::Net, line, Some(Standing::Twice(dropped)));
        }
        warnings.extend(beyond_rounding().next().map(|&(line, kept, dropped)| {
            let line = self.sheet.form().lines[line].label;
            msg!("import-given-twice", period = period.name(), line = line, kept = kept, dropped = dropped)
        }));
    }

    /// Merges this filing with an earlier one, and records what it restates.
    pub fn restate(
        self,
        other: Filing,
        earlier_wins: bool,
        document: &mut Document,
        period: &Period,
        warnings: &mut Vec<Message>,
    ) -> Filing {
        let is_restated = !self.differences(&other, document.scale).is_empty();
        // Two files of one date are no restatement, but two versions or two firms.
        let are_rivals = self.filed == other.filed && other.source.is_some() && !earlier_wins;
        let (mut kept, dropped) = if is_restated && earlier_wins { (other, self) } else { (self, other) };
        let found = if is_restated { kept.differences(&dropped, document.scale) } else { Vec::new() };
        let form = kept.sheet.form();
        for &(line, ours, theirs) in &found {
            let (period, statement, line) = (period.end, form.statement, form.lines[line].id.to_owned());
            let (earlier, later) = if earlier_wins { (ours, theirs) } else { (theirs, ours) };
            document
                .restatements
                .retain(|known| (known.period, known.statement, &known.line) != (period, statement, &line));
            document.restatements.push(Restatement { period, statement, line, earlier, later });
        }
        // What the user has confirmed stays so when the next filing repeats it.
        for (column, line, standing) in dropped.sheet.standings().filter(|_| dropped.sheet.form() == form) {
            if standing == Standing::Confirmed && dropped.sheet.get(column, line) == kept.sheet.get(column, line) {
                kept.sheet.set_standing(column, line, Some(standing));
            }
        }
        kept.fill(dropped, &found);
        if are_rivals {
            kept.doubt(&found, period, warnings);
        }
        kept
    }
}
