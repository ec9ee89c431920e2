//! Glyphs on a page to lines of phrases.

use super::Phrase;
use crate::import::cells::tidy;

/// In ems. Baselines closer than this are one line.
const SAME_LINE: f32 = 0.4;
/// In ems. A wider gap is not kerning.
const KERNING: f32 = 0.17;
/// In ems. Where spaces are only gaps, a wider one parts two cells.
const SPACE: f32 = 0.55;

/// In ems. Thousands may be parted by a gap that is no character, even where words are not.
const THOUSANDS: f32 = 0.36;

/// `y` grows upwards.
#[derive(Clone, Copy, Debug)]
pub struct Glyph {
    pub character: char,
    pub origin: (f32, f32),
    /// Of writing.
    pub direction: (f32, f32),
    pub width: f32,
    pub size: f32,
}

impl Glyph {
    /// Quarter turns from upright, unless it is aslant as a watermark is.
    fn turns(&self) -> Option<usize> {
        let (x, y) = self.direction;
        [(x, y), (y, x), (-x, y), (-y, x)].iter().position(|(along, across)| *along > 5.0 * across.abs())
    }
}

/// From top to bottom, whichever way most of the page is turned.
pub fn lines_of(mut glyphs: Vec<Glyph>) -> Vec<Vec<Phrase>> {
    let count = |turns: &usize| glyphs.iter().filter(|glyph| glyph.turns() == Some(*turns)).count();
    let turns = (0..4).max_by_key(count).unwrap_or(0);
    glyphs.retain(|glyph| {
        glyph.turns() == Some(turns) && (glyph.origin.0 + glyph.origin.1 + glyph.width + glyph.size).is_finite()
    });
    for glyph in &mut glyphs {
        glyph.origin = (0..turns).fold(glyph.origin, |(x, y), _| (y, -x));
    }
    let has_spaces = glyphs.iter().filter(|glyph| glyph.character.is_whitespace()).count() * 40 > glyphs.len();
    glyphs.sort_by(|a, b| b.origin.1.total_cmp(&a.origin.1));
    let mut lines = Vec::new();
    let mut rest = glyphs.as_mut_slice();
    while let Some(&top) = rest.first() {
        let is_level = |glyph: &&Glyph| top.origin.1 - glyph.origin.1 <= SAME_LINE * top.size.min(glyph.size);
        let length = rest.iter().take_while(is_level).count().max(1);
        let (line, below) = rest.split_at_mut(length);
        line.sort_by(|a, b| a.origin.0.total_cmp(&b.origin.0));
        lines.push(phrases(line, has_spaces));
        rest = below;
    }
    lines.retain(|line| !line.is_empty());
    lines
}

fn phrases(line: &[Glyph], has_spaces: bool) -> Vec<Phrase> {
    let mut phrases: Vec<Phrase> = Vec::new();
    let mut last: Option<&Glyph> = None;
    let (mut spaces, mut reached) = (0, f32::MIN);
    for (position, glyph) in line.iter().enumerate() {
        let (left, right) = (glyph.origin.0, glyph.origin.0 + glyph.width);
        let is_blank = glyph.character.is_whitespace() || "|│_".contains(glyph.character);
        if is_blank {
            // The space that ends a cell may lie inside the first word of the next.
            let is_overlaid = last.is_some_and(|last| left < last.origin.0 + last.width / 2.0);
            if !is_overlaid && left - reached <= KERNING * glyph.size {
                (spaces, reached) = (spaces + if glyph.character.is_whitespace() { 1 } else { 2 }, right);
            }
            continue;
        }
        // Bold may be faked by printing twice.
        if last.is_some_and(|last| last.character == glyph.character && left - last.origin.0 < 0.3 * glyph.width) {
            continue;
        }
        let gap = (left - reached) / glyph.size;
        let is_sign = phrases.last().is_some_and(|phrase| ["−", "-", "–"].contains(&&*phrase.text))
            && glyph.character.is_ascii_digit()
            && gap < SPACE;
        let is_group = spaces == 0
            && gap <= THOUSANDS
            && last.is_some_and(|last| last.character.is_ascii_digit())
            && starts_group(&line[position..]);
        let continues = is_sign || is_group || spaces < 2 && gap <= if has_spaces { KERNING } else { SPACE };
        match phrases.last_mut().filter(|_| continues) {
            Some(phrase) => {
                phrase.text.extend((spaces > 0 || gap > KERNING * 0.7).then_some(' '));
                phrase.text.push(glyph.character);
                phrase.right = right;
            }
            None => phrases.push(Phrase { text: glyph.character.into(), left, right, spot: Default::default() }),
        }
        (last, spaces, reached) = (Some(glyph), 0, right);
    }
    phrases.iter_mut().for_each(|phrase| phrase.text = tidy(&phrase.text));
    phrases
}

/// Whether just three digits stand together at the start.
fn starts_group(glyphs: &[Glyph]) -> bool {
    let touches = |pair: &&[Glyph]| {
        pair.iter().all(|glyph| glyph.character.is_ascii_digit())
            && pair[1].origin.0 - pair[0].origin.0 - pair[0].width <= KERNING * pair[0].size
    };
    glyphs.windows(2).take(3).take_while(touches).count() == 2
}
