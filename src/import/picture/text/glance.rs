//! What a few labels tell of a page: which way up it is, and whether it holds a statement.

use super::{cell, vocabulary};
use crate::import::picture::{
    grey::Rect,
    layout::{Layout, Word},
};

const LABELS: usize = 10;
/// In heights of capitals. No more of a label is read.
const LENGTH: f32 = 24.0;

#[derive(Clone, Copy, Default)]
pub struct Glance {
    /// The lines that look like rows of a table, those of them with a code, and those that look like prose.
    rows: usize,
    coded: usize,
    prose: usize,
    read: usize,
    /// Of those read, the ones in the words of the forms.
    labels: usize,
    /// Grows with the known words and with the recogniser's confidence. Below 1 it is hardly text.
    pub sense: f32,
}

impl Glance {
    /// With `turned`, as if the page were upside down.
    pub fn at(layout: &Layout, turned: bool) -> Glance {
        let width = |phrase: &Word| phrase.rect.width() as f32 / layout.size;
        let widest = |line: &Vec<Word>| line.iter().map(|phrase| phrase.rect).max_by_key(|rect| rect.width());
        let is_row = |line: &&Vec<Word>| {
            let (first, last) = (line.first(), line.last());
            line.len() > 1 && if turned { first } else { last }.is_some_and(|amount| width(amount) < 13.0)
        };
        let is_long = |rect: &Rect| rect.width() as f32 > 4.0 * layout.size;
        let label = |line: &Vec<Word>| {
            // Amounts may be wider than a short label, but not than a long one.
            let mut wide = line.iter().map(|phrase| phrase.rect).filter(|rect| rect.width() as f32 > 7.5 * layout.size);
            if turned { wide.next_back() } else { wide.next() }.or_else(|| widest(line)).filter(is_long)
        };
        let mut sample: Vec<Rect> = layout.lines.iter().filter(is_row).filter_map(label).collect();
        let has_code = |line: &&Vec<Word>| {
            line.len() > 2
                && if turned { line.last() } else { line.first() }
                    .is_some_and(|code| width(code) < 6.0 && label(line) != Some(code.rect))
        };
        let coded = layout.lines.iter().filter(is_row).filter(has_code).count();
        let prose = layout.lines.iter().filter(|line| matches!(&line[..], [only] if width(only) > 55.0)).count();
        let mut glance = Glance { rows: sample.len(), coded, prose, ..Glance::default() };
        if sample.len() < 3 {
            sample.extend(layout.lines.iter().filter_map(widest).filter(is_long).take(3));
        }
        let count = sample.len().min(LABELS);
        // In an order that spreads the first few over the page.
        for place in [5, 2, 8, 4, 7, 1, 9, 3, 6, 0].into_iter().filter(|place| *place < count) {
            let mut rect = sample[(2 * place + 1) * sample.len() / (2 * count)];
            let surplus = (rect.width() - (LENGTH * layout.size) as i32).max(0);
            *if turned { &mut rect.left } else { &mut rect.right } += if turned { surplus } else { -surplus };
            let reading = cell::read(&layout.strip(rect).turned(if turned { 2 } else { 0 }));
            let (known, all) = vocabulary::known_letters(&vocabulary::mended(&reading.text));
            glance.read += 1;
            glance.labels += usize::from(known >= 5 && known * 4 >= all * 3);
            glance.sense += known as f32 / 8.0 + reading.confidence * f32::from(all > 0);
            if glance.read == 4 && glance.labels == 4 {
                break;
            }
        }
        glance.sense *= 4.0 / glance.read.max(1) as f32;
        glance
    }

    /// Whether the other way up need not be tried.
    pub fn is_sure(self) -> bool {
        self.sense > 4.0
    }

    pub fn has_table(self) -> bool {
        self.rows >= 12 || (self.rows > 0 && self.labels > 0)
    }

    /// The last page of a statement may have few rows. A table in the notes has prose around it.
    pub fn is_statement(self) -> bool {
        let is_table = self.coded >= 8 || self.rows > 4 * self.prose || (self.rows > 0 && self.prose <= 2);
        is_table && self.labels > 0 && self.labels * 5 >= self.read.min(self.rows) * 2
    }
}
