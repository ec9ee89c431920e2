//! One row of a table, parted into its code, its label and its amounts.

use rust_decimal::Decimal;

use super::{code::Code, header::Header, label::label_position, shape::has_amounts, unit::unit_in};
use crate::{
    import::{
        Offer, Place, Rival, Spot,
        cells::{Marks, Value, clip, repaired, value, words},
        sheets::rescale,
    },
    msg,
    text::{Message, fold},
};

#[derive(Clone, Debug, Default)]
pub struct Entry {
    pub place: Place,
    pub code: Code,
    pub label: String,
    /// One for each heading.
    pub amounts: Vec<Option<Decimal>>,
    /// One for each heading too, or none.
    pub offers: Vec<Offer>,
    /// Whether its table states no unit of its own.
    pub borrows_unit: bool,
    /// Whether a header stands just above.
    pub opens_table: bool,
    /// Whether its cells are per cent, whose fractions `amounts` then holds.
    pub percent: bool,
    /// What is wrong with its cells.
    pub flaw: Option<Message>,
}

impl Entry {
    pub fn has_amounts(&self) -> bool {
        self.amounts.iter().any(Option::is_some) || self.flaw.is_some()
    }

    pub fn is_zero(&self) -> bool {
        self.amounts.iter().flatten().all(Decimal::is_zero)
    }

    pub fn text(&self) -> String {
        format!("{} {}", self.code, self.label).trim().to_owned()
    }
}

/// Reads the rows under one header, following them where they stand a cell to the left or right of it.
pub struct RowReader<'a> {
    header: &'a Header,
    marks: Marks,
    /// The table's, into which the amounts of rows and columns with their own are turned.
    scale: Option<u32>,
    /// Whether the first number after each label is the number of the row.
    numbered: bool,
    /// `None` where rows cannot stand aside.
    shift: Option<isize>,
}

impl<'a> RowReader<'a> {
    pub fn new(header: &'a Header, rows: &[Vec<String>], marks: Marks, scale: Option<u32>, positioned: bool) -> Self {
        RowReader {
            header,
            marks,
            scale,
            numbered: are_numbered(rows, header.amounts.len()),
            shift: (!positioned).then_some(0),
        }
    }

    /// `spot` gives what else is known of the cell at a position.
    pub fn read<'s>(
        &mut self,
        cells: &[String],
        place: Place,
        spot: impl Fn(usize) -> Option<&'s Spot>,
    ) -> Result<Entry, Message> {
        let label = label_position(cells);
        let first = self.header.amounts.first().map_or(0, |(position, _)| *position);
        let shift = self.shift.map_or(0, |last| self.shift_of(cells, label, first, last));
        if has_amounts(cells) {
            self.shift = self.shift.map(|_| shift);
        }
        let start = first.saturating_add_signed(shift);
        let front = &cells[..label.map_or(start, |label| label + 1).min(cells.len())];
        let is_row_number =
            |at: usize| label.is_none() && at > 0 && (self.shift.is_none() || self.header.ignored.contains(&at));
        let front = front.iter().enumerate().filter(|(at, cell)| !cell.is_empty() && !is_row_number(*at));
        let front: Vec<&str> = front.take(12).map(|(_, cell)| clip(cell)).collect();
        let front = front.join(" ");
        let (code, name) = Code::split(if is_formula(&front) { "" } else { &front });
        let mut entry = Entry { place, code, label: clip(name).to_owned(), ..Entry::default() };
        let own_scale = unit_in(&fold(&entry.label)).scale;
        for (position, _) in &self.header.amounts {
            let scales = own_scale.or(self.header.scales.get(position).copied()).zip(self.scale);
            let scaled =
                |amount| scales.filter(|(from, to)| from != to).map_or(amount, |(from, to)| rescale(amount, from, to));
            let position = position.saturating_add_signed(shift);
            let cell = cells.get(position).map_or("", String::as_str);
            let (read, offer) = self.offer(cell, spot(position));
            entry.offers.push(offer.map(scaled));
            entry.amounts.push(match read {
                Value::Blank => None,
                Value::Amount(amount) => Some(scaled(amount)),
                Value::Percent(percent) => {
                    entry.percent = true;
                    percent.checked_div(Decimal::ONE_HUNDRED)
                }
                Value::TooLarge => {
                    let cause = msg!("import-number-too-large", text = clip(cell));
                    return Err(msg!("import-in-row", row = entry.place.to_string(), message = cause));
                }
                Value::Text => {
                    entry.flaw = Some(msg!("import-cell-unreadable", text = clip(cell)));
                    None
                }
            });
        }
        if entry.offers.iter().all(|offer| *offer == Offer::default()) {
            entry.offers = Vec::new();
        }
        let beyond = cells
            .iter()
            .skip(self.last_named().saturating_add_signed(shift) + 1)
            .take(if self.shift.is_some() { 1 } else { 2 });
        // A row number or an account may stand without a heading, but they have three digits at most.
        let is_unnamed = |at: &usize| !self.header.ignored.contains(&at.saturating_add_signed(-shift));
        let before = (label.map_or(start, |label| label + 1)..start).filter(is_unnamed).filter_map(|at| cells.get(at));
        let mut outside = beyond.chain(before.filter(|cell| cell.len() > 4 || cell.len() == 4 && !cell.contains('.')));
        if let Some(cell) = outside.find(|cell| matches!(value(cell, self.marks), Value::Amount(_))) {
            entry.flaw.get_or_insert(msg!("import-cell-without-heading", text = cell));
        }
        Ok(entry)
    }

    /// What a cell says, and what else it may. Where its text is no number, the likeliest amount takes its place.
    fn offer(&self, cell: &str, spot: Option<&Spot>) -> (Value, Offer) {
        let mut offer = Offer { area: spot.and_then(|spot| spot.area), ..Offer::default() };
        offer.needs_proof = spot.is_some_and(|spot| spot.from_picture);
        let mut read = value(cell, self.marks);
        if let Some(amount) = (read == Value::Text).then(|| repaired(cell, self.marks)).flatten() {
            (read, offer.needs_proof) = (Value::Amount(amount), true);
        }
        for rival in spot.iter().flat_map(|spot| &spot.rivals) {
            let other = value(&rival.reading, self.marks);
            let reading = match other {
                Value::Amount(amount) => amount,
                Value::Blank => Decimal::ZERO,
                _ => continue,
            };
            if read == Value::Text {
                (read, offer.needs_proof) = (other, true);
            } else if read != Value::Amount(reading)
                && !(read == Value::Blank && reading.is_zero())
                && offer.rivals.iter().all(|known| known.reading != reading)
            {
                offer.rivals.push(Rival { reading, odds: rival.odds });
            }
        }
        (read, offer)
    }

    fn last_named(&self) -> usize {
        let amounts = self.header.amounts.iter().map(|(position, _)| position);
        amounts.chain(&self.header.ignored).copied().max().unwrap_or(0)
    }

    fn shift_of(&self, cells: &[String], label: Option<usize>, first: usize, last_shift: isize) -> isize {
        let is_number = |cell: &String| value(cell, self.marks).is_number();
        let Some(last) = cells.iter().rposition(is_number) else {
            return label.map_or(last_shift, |label| (label as isize + 1 - first as isize).max(0));
        };
        let overhang = last as isize - self.last_named() as isize;
        let Some(label) = label else { return overhang.max(last_shift) };
        let next = cells.iter().skip(label + 1).position(is_number).map(|offset| label + 1 + offset);
        let front = if self.numbered { next.unwrap_or(label) } else { label };
        let tight = front as isize + 1 - first as isize;
        let stray =
            (front + 1..first).any(|at| cells.get(at).is_some_and(is_number) && !self.header.ignored.contains(&at));
        let padding = cells.iter().skip(front + 1).take_while(|cell| cell.is_empty()).count() as isize;
        match tight.max(0) {
            _ if stray && overhang < 0 => tight.max(overhang),
            least if overhang > least && overhang <= tight + padding => overhang,
            least => least,
        }
    }
}

/// Whether a text is just a piece of a formula that wrapped: `B.I.4. + B.I.5.)`.
fn is_formula(text: &str) -> bool {
    let is_term = |word: &str| word.len() <= 3 || word.bytes().all(|byte| b"IVX".contains(&byte));
    let is_piece =
        (text.ends_with([')', '+']) && !text.contains('(')) || text.contains(" až ") || text.matches('+').count() > 1;
    is_piece && text.len() > 4 && words(text).all(is_term)
}

/// Whether a column of rising small numbers stands between the labels and the amounts.
fn are_numbered(rows: &[Vec<String>], columns: usize) -> bool {
    let mut numbers = Vec::new();
    let mut crowded = false;
    for cells in rows {
        let Some(label) = label_position(cells) else { continue };
        let mut after = cells.iter().skip(label + 1).filter(|cell| !cell.is_empty());
        let Some(next) = after.next() else { continue };
        numbers.push(next.trim_end_matches('.').parse::<u8>().ok());
        crowded |= after.count() >= columns;
    }
    let rising = numbers.windows(2).filter(|pair| pair[0].is_some() && pair[0] < pair[1]).count();
    crowded && numbers.len() >= 3 && rising * 10 >= (numbers.len() - 1) * 8
}
