//! Mends the cells that stand in columns of amounts, and gives them the rivals that their pixels leave open.

use super::{cell::Cell, vocabulary::known_letters};
use crate::import::{
    Rival,
    cells::{is_number, period_in},
    picture::{grey::Rect, layout::Layout},
};

const LOOK_ALIKES: [(&str, char); 6] =
    [("OoDQCU", '0'), ("Ilí!|", '1'), ("Zz", '2'), ("Ss", '5'), ("G", '6'), ("B", '8')];
/// A level stroke before an amount that is this dark may be a minus.
const FAINT_MINUS: f32 = 0.2;

/// Where the amounts of a page stand, and how they are written.
pub struct Amounts<'a> {
    layout: &'a Layout,
    places: Vec<Rect>,
    /// Whether points or commas are part of them.
    have_marks: bool,
}

impl<'a> Amounts<'a> {
    /// From the cells after the labels.
    pub fn among<'b>(cells: impl Iterator<Item = &'b Cell>, layout: &'a Layout) -> Self {
        let numbers: Vec<&Cell> = cells.filter(|cell| is_number(&cell.text) && cell.text != "-").collect();
        let long = || numbers.iter().filter(|cell| digits(&cell.text) > 3);
        let have_marks = long().filter(|cell| cell.text.contains(['.', ','])).count() * 3 > long().count();
        Amounts { layout, places: numbers.iter().map(|cell| cell.rect()).collect(), have_marks }
    }

    fn in_other_rows(&self, rect: Rect) -> impl Iterator<Item = &Rect> {
        self.places.iter().filter(move |other| other.shared_height(rect) <= 0 && other.shared_width(rect) > 0)
    }

    /// Whether amounts above or below end, start or are centred where it does.
    pub fn is_in_column(&self, rect: Rect) -> bool {
        let is_near = |one: i32, other: i32| ((one - other).abs() as f32) < 0.7 * self.layout.size;
        let is_aligned = |other: &&Rect| {
            is_near(other.right, rect.right)
                || is_near(other.left, rect.left)
                || is_near((other.left + other.right) / 2, (rect.left + rect.right) / 2)
        };
        self.in_other_rows(rect).filter(is_aligned).count() >= 2
    }

    /// From the left, the stretches that the amounts of the rows around one cover.
    pub fn columns_near(&self, row: Rect) -> Vec<Rect> {
        let is_near = |place: &&Rect| (place.level() - row.level()).abs() < 30.0 * self.layout.size;
        columns(self.places.iter().filter(is_near).copied().filter(|place| self.is_in_column(*place)).collect(), 3)
    }

    /// Takes the cells after the label of a line.
    pub fn mend(&self, mut cells: Vec<Cell>) -> Vec<Cell> {
        cells.dedup_by(|rest, start| self.join(start, rest));
        for cell in cells.iter_mut().filter(|cell| cell.text != "-") {
            let is_in_column = self.is_in_column(cell.rect());
            if is_in_column && !is_date(&cell.text) {
                self.spell(cell);
            }
            if is_number(&cell.text) && digits(&cell.text) > 0 {
                self.weigh_sign(cell);
                self.weigh_edges(cell);
                if cell.ink.is_crossed || (digits(&cell.text) <= 2 && (!is_in_column || self.is_odd_size(cell))) {
                    cell.offer(String::new(), 0.3);
                }
            }
        }
        cells.retain(|cell| !self.is_dirt(cell));
        let mut mended: Vec<Cell> = Vec::new();
        for mut cell in cells {
            if let Some(dash) = mended.pop_if(|dash| dash.text == "-" && self.is_sign(dash.rect(), &cell)) {
                let unsigned = cell.text.clone();
                cell.rivals.iter_mut().for_each(|rival| rival.reading = negated(&rival.reading));
                cell.prefer(negated(&unsigned));
                cell.offer(unsigned, 0.2);
                cell.ink.rect = cell.rect().with(dash.rect());
            }
            mended.push(cell);
        }
        mended.retain(|cell| {
            cell.text != "-" || self.in_other_rows(cell.rect().grown(self.layout.size as i32, 0)).count() >= 2
        });
        mended
    }

    /// Joins the rest of an amount to its start, which stands in no column, and says whether it did.
    fn join(&self, start: &mut Cell, rest: &Cell) -> bool {
        let whole = format!("{} {}", start.text, rest.text);
        let is_near = ((rest.rect().left - start.rect().right) as f32) < 1.7 * self.layout.size;
        let is_stray = self
            .in_other_rows(start.rect())
            .filter(|other| other.right < rest.rect().left && self.is_in_column(**other))
            .count()
            < 2;
        let joins =
            is_near && is_stray && digits(&start.text) > 0 && is_number(&whole) && self.is_in_column(rest.rect());
        if joins {
            let mut rivals = start.rivals.clone();
            rivals
                .iter_mut()
                .for_each(|rival| rival.reading = format!("{} {}", rival.reading, rest.text).trim().to_owned());
            rivals.extend(
                rest.rivals
                    .iter()
                    .map(|rival| Rival { reading: format!("{} {}", start.text, rival.reading), ..*rival }),
            );
            (start.text, start.rivals) = (whole, rivals);
            start.ink.join(rest.ink.clone());
            start.offer(rest.text.clone(), 0.2);
        }
        joins
    }

    /// Makes a number of a text that is nearly one.
    fn spell(&self, cell: &mut Cell) {
        let is_plain = |text: &str| is_number(text) && (self.have_marks || !text.contains(['.', ',']));
        let respell = |text: &str| {
            let digit = |c: char| LOOK_ALIKES.iter().find(|(letters, _)| letters.contains(c)).map_or(c, |pair| pair.1);
            let is_dirt = |c: char| !c.is_alphanumeric() && !"-()%".contains(c);
            let is_bracketed = text.starts_with('(') && text.ends_with(')');
            let text = text.trim_matches(|c| is_dirt(c) || (!is_bracketed && "()".contains(c)));
            let text: String = text.chars().map(digit).collect();
            let text = if self.have_marks { text } else { text.replace(is_dirt, " ") };
            text.split_whitespace().collect::<Vec<_>>().join(" ")
        };
        for rival in cell.rivals.iter_mut().filter(|rival| !is_plain(&rival.reading)) {
            rival.reading = respell(&rival.reading).replace(' ', "");
        }
        let letters = cell.text.chars().filter(|c| c.is_alphabetic()).count();
        if is_plain(&cell.text) || letters > digits(&cell.text).max(1) {
            return;
        }
        let spelt = respell(&cell.text);
        // What is left of a rule makes a group of four.
        let unruled = spelt.strip_suffix('1').filter(|rest| rest.contains(' ') && is_plain(rest)).map(str::to_owned);
        let likely = cell.rivals.iter().find(|rival| rival.odds > 0.02 && is_plain(&rival.reading));
        let readings =
            [Some(spelt.clone()), unruled, likely.map(|rival| rival.reading.clone()), Some(spelt.replace(' ', ""))];
        let mut readings = readings.into_iter().flatten().filter(|reading| is_plain(reading));
        if let Some(first) = readings.next() {
            cell.prefer(first);
            readings.for_each(|reading| cell.offer(reading, 0.1));
        }
    }

    /// Offers the other sign unless the pixels and the recogniser agree.
    fn weigh_sign(&self, cell: &mut Cell) {
        let (body, size) = (cell.ink.body, self.layout.size);
        let has_dash = cell.ink.dashes.iter().any(|dash| dash.left < body.left || dash.right > body.right);
        let third = body.height() / 3;
        let left = body.left - (1.2 * size) as i32;
        let before = Rect { left, top: body.top + third, right: body.left - 1, bottom: body.bottom - third + 2 };
        let odds = match (cell.text.contains('-'), has_dash) {
            _ if cell.text.starts_with('(') || !cell.text.contains(|c| ('1'..='9').contains(&c)) => return,
            (true, true) => return,
            (true, false) => 0.1,
            (false, true) => 0.8,
            (false, false)
                if self.layout.darkest_stroke(before) > FAINT_MINUS || self.layout.starts_with_dash(body) =>
            {
                0.2
            }
            (false, false) => return,
        };
        cell.offer(negated(&cell.text), odds);
    }

    /// Offers an amount without a first or last 1 that stands out of the line of its digits, as a rule does.
    fn weigh_edges(&self, cell: &mut Cell) {
        let [first, .., last] = cell.ink.letters[..] else { return };
        let inner = cell.ink.letters[cell.ink.letters.len() / 2 - usize::from(cell.ink.letters.len() == 2)];
        let is_sliver = |letter: Rect| {
            let is_level =
                (letter.top - inner.top).abs().max((letter.bottom - inner.bottom).abs()) * 7 <= inner.height();
            (letter.width() as f32) < self.layout.size * if is_level { 0.2 } else { 0.35 }
        };
        let shorter = [
            cell.text.strip_suffix('1').filter(|_| is_sliver(last)),
            cell.text.strip_prefix('1').filter(|_| is_sliver(first)),
        ];
        for reading in shorter.map(|text| text.map(|text| text.trim().replace(' ', ""))).into_iter().flatten() {
            cell.offer(reading, 0.4);
        }
    }

    pub fn is_odd_size(&self, cell: &Cell) -> bool {
        let (body, size) = (cell.ink.body, self.layout.size);
        !(0.75..1.35).contains(&(body.height() as f32 / size)) || (body.width() as f32) < 0.2 * size
    }

    /// Whether a cell is a speck, or a piece of a stamp or of a signature.
    fn is_dirt(&self, cell: &Cell) -> bool {
        let is_unsure = cell.confidence < 0.6 || cell.ink.is_crossed;
        match digits(&cell.text) {
            0 if cell.text == "-" => false,
            0 => !cell.text.contains(char::is_alphanumeric) || (is_unsure && known_letters(&cell.text).0 == 0),
            1 | 2 => (is_unsure || self.is_odd_size(cell)) && !self.is_in_column(cell.rect()) && cell.text.len() <= 3,
            _ => false,
        }
    }

    /// Whether a dash is the minus of the amount after it, set at the far side of their cell, and not a zero.
    fn is_sign(&self, dash: Rect, amount: &Cell) -> bool {
        let is_unsigned = is_number(&amount.text) && amount.text.starts_with(|c: char| c.is_ascii_digit());
        let reach = dash.grown((0.8 * self.layout.size) as i32, 0);
        let own_column = self.in_other_rows(reach).filter(|other| other.right < amount.rect().left).count();
        let is_near = ((amount.rect().left - dash.right) as f32) < 9.0 * self.layout.size;
        is_unsigned && is_near && !self.layout.rules.part(dash, amount.rect()) && own_column < 2
    }
}

/// From the left, the stretches in which at least so many of the places overlap.
pub fn columns(mut places: Vec<Rect>, fewest: usize) -> Vec<Rect> {
    places.sort_by_key(|place| place.left);
    let mut columns: Vec<(Rect, usize)> = Vec::new();
    for place in places {
        match columns.last_mut().filter(|(column, _)| column.right > place.left) {
            Some((column, count)) => (*column, *count) = (column.with(place), *count + 1),
            None => columns.push((place, 1)),
        }
    }
    columns.into_iter().filter(|(_, count)| *count >= fewest).map(|(column, _)| column).collect()
}

fn digits(text: &str) -> usize {
    text.bytes().filter(u8::is_ascii_digit).count()
}

pub fn is_date(text: &str) -> bool {
    text.contains(['.', '/', ',']) && period_in(text).is_some()
}

fn negated(text: &str) -> String {
    match text.trim_matches(['-', ' ']) {
        "" => String::new(),
        bare if text.contains('-') => bare.to_owned(),
        bare => format!("-{bare}"),
    }
}
