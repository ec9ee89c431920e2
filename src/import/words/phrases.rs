//! The glyphs of one line to its phrases.

use super::{
    Line, Phrase,
    glyph::{Glyph, Kind},
};
use crate::import::{Area, Rival, Spot, cells::tidy};

/// In ems. A wider gap is not kerning.
const KERNING: f32 = 0.17;
/// In ems. Where spaces are only gaps, a wider one parts two cells.
const SPACE: f32 = 0.55;
/// The same in a scanner's text, whose words are only as wide as their ink.
const SCANNED_SPACE: f32 = 0.85;
/// In ems. Thousands may be parted by a gap that is no character, even where words are not.
const THOUSANDS: f32 = 0.36;
/// The odds of the reading with the unsure glyphs.
const UNSURE: f32 = 0.5;

/// A phrase while it is being read.
struct Draft {
    text: String,
    /// The text with the unsure glyphs.
    fuller: String,
    left: f32,
    right: f32,
    bottom: f32,
    top: f32,
    from_picture: bool,
}

impl Draft {
    fn at(glyph: &Glyph) -> Draft {
        let (left, y) = glyph.origin;
        Draft { text: String::new(), fuller: String::new(), left, right: left, bottom: y, top: y, from_picture: false }
    }

    fn push(&mut self, glyph: &Glyph, after_space: bool) {
        for character in after_space.then_some(' ').into_iter().chain([glyph.character]) {
            self.fuller.push(character);
            self.text.extend((glyph.kind != Kind::Unsure).then_some(character));
        }
        self.right = glyph.right();
        self.bottom = self.bottom.min(glyph.origin.1 - 0.22 * glyph.size);
        self.top = self.top.max(glyph.origin.1 + 0.85 * glyph.size);
        self.from_picture |= glyph.kind == Kind::Layer || (glyph.kind == Kind::Guessed && glyph.is_digit());
    }

    fn finish(self, area: impl Fn([(f32, f32); 2]) -> Area) -> Phrase {
        let Draft { text, fuller, left, right, bottom, top, from_picture } = self;
        let rival = (fuller.len() > text.len()).then(|| Rival { reading: tidy(&fuller), odds: UNSURE });
        let spot =
            Spot { area: Some(area([(left, bottom), (right, top)])), rivals: Vec::from_iter(rival), from_picture };
        Phrase { text: tidy(&text), left, right, spot }
    }
}

/// Takes a line from the left, whether the page prints its spaces, and the way from two corners to an area of the page.
pub fn phrases(line: &[Glyph], has_spaces: bool, area: impl Fn([(f32, f32); 2]) -> Area) -> Line {
    let mut drafts: Vec<Draft> = Vec::new();
    let mut last: Option<&Glyph> = None;
    let (mut spaces, mut reached) = (0, f32::MIN);
    for (position, glyph) in line.iter().enumerate() {
        let (left, right) = (glyph.left(), glyph.right());
        let is_scanned = glyph.kind == Kind::Layer;
        if glyph.character.is_whitespace() || "|│_".contains(glyph.character) {
            // The space that ends a cell may lie inside the first word of the next.
            let is_overlaid = last.is_some_and(|last| left < last.left() + last.width / 2.0);
            // A scanner may stretch a space across to the next column.
            let is_stretched =
                is_scanned && last.is_some_and(|last| glyph.width > last.width.max(SPACE * glyph.size) * 1.1);
            if !is_overlaid && !is_stretched && left - reached <= KERNING * glyph.size {
                (spaces, reached) = (spaces + if glyph.character.is_whitespace() { 1 } else { 2 }, right);
            }
            continue;
        }
        let gap = (left - reached) / glyph.size;
        let is_sign = drafts.last().is_some_and(|draft| ["−", "-", "–", "\u{ad}"].contains(&&*draft.text))
            && glyph.is_digit()
            && gap < SPACE;
        let follows_digit = glyph.is_digit() && last.is_some_and(Glyph::is_digit);
        let is_group = follows_digit && starts_group(&line[position..]);
        let widest = match is_scanned {
            true if is_group || !follows_digit => SCANNED_SPACE,
            false if is_group && spaces == 0 => THOUSANDS.max(if has_spaces { KERNING } else { SPACE }),
            false if !has_spaces => SPACE,
            _ => KERNING,
        };
        match drafts.last_mut().filter(|_| is_sign || (spaces < 2 && gap <= widest)) {
            Some(draft) => draft.push(glyph, spaces > 0 || gap > KERNING * 0.7),
            None => {
                let mut draft = Draft::at(glyph);
                draft.push(glyph, false);
                drafts.push(draft);
            }
        }
        (last, spaces, reached) = (Some(glyph), 0, right);
    }
    drafts.into_iter().map(|draft| draft.finish(&area)).filter(|phrase| !phrase.text.is_empty()).collect()
}

/// Whether just three digits stand together at the start.
fn starts_group(glyphs: &[Glyph]) -> bool {
    let touches = |pair: &&[Glyph]| {
        pair.iter().all(Glyph::is_digit) && pair[1].left() - pair[0].right() <= KERNING * pair[0].size
    };
    glyphs.windows(2).take(3).take_while(touches).count() == 2
}
