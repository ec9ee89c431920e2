//! What would change a number if it were taken as it is printed: footnote marks, overprint, and a minus that is drawn.

use super::glyph::{Glyph, Kind};

/// A footnote's mark has no more characters.
const LONGEST_MARK: usize = 6;
/// No line has more glyphs or strokes; looking through the rest would only cost time.
const LONGEST_LINE: usize = 1000;

/// Takes glyphs from the top down and from the left, and drops short raised words that lean on other text.
pub fn drop_raised(glyphs: &mut Vec<Glyph>) {
    let touch =
        |a: &Glyph, b: &Glyph| a.origin.1 == b.origin.1 && a.size == b.size && b.left() - a.right() < 0.3 * a.size;
    let mut kept = Vec::with_capacity(glyphs.len());
    let mut passed = 0;
    for word in glyphs.chunk_by(touch) {
        passed += word.len();
        if word.len() > LONGEST_MARK || !is_raised(word, &glyphs[passed..]) {
            kept.extend_from_slice(word);
        }
    }
    *glyphs = kept;
}

fn is_raised(word: &[Glyph], below: &[Glyph]) -> bool {
    let (first, last) = (word[0], word[word.len() - 1]);
    let is_mark = |glyph: &Glyph| glyph.character.is_alphanumeric() || "*†‡()[],. ".contains(glyph.character);
    if first.kind == Kind::Layer || !word.iter().all(is_mark) {
        return false;
    }
    let rise = |base: &Glyph| first.origin.1 - base.origin.1;
    let leans_on = |base: &Glyph| {
        let (after, before) = ((first.left() - base.right()) / base.size, (base.left() - last.right()) / base.size);
        let rise = rise(base) / base.size;
        if first.size < 0.87 * base.size {
            (0.15..0.7).contains(&rise) && ((-0.15..0.35).contains(&after) || (-0.15..0.15).contains(&before))
        } else {
            (0.25..0.6).contains(&rise) && (-0.1..0.12).contains(&after) && base.is_digit() && word.len() <= 2
        }
    };
    let below = &below[below.partition_point(|base| rise(base) < 0.15 * first.size)..];
    below.iter().take(LONGEST_LINE).take_while(|base| rise(base) < 1.4 * first.size).any(leans_on)
}

/// Takes a line from the left. Bold may be faked by printing it again, slightly aside.
///
/// Different digits on top of each other can be read by nobody, and become `�`.
pub fn drop_overprint(line: &mut Vec<Glyph>) {
    let mut kept: Vec<Glyph> = Vec::with_capacity(line.len());
    for mut glyph in line.drain(..) {
        let reach = (0.6 * glyph.width).min(0.3 * glyph.size);
        let under = || kept.iter().rev().take(8).take_while(|other| glyph.left() - other.left() < reach);
        let under = || under().filter(|other| other.width > 0.0);
        if under().any(|other| other.character == glyph.character) {
            continue;
        }
        if glyph.is_digit() && glyph.kind != Kind::Layer && under().any(Glyph::is_digit) {
            glyph.character = char::REPLACEMENT_CHARACTER;
        }
        kept.push(glyph);
    }
    *line = kept;
}

/// Takes a line from the left and the page's strokes from the top. A stroke that plainly stands for a minus becomes one,
/// and one that only may becomes an unsure one.
pub fn add_minuses(line: &mut Vec<Glyph>, strokes: &[Glyph]) {
    let Some(&digit) = line.iter().find(|glyph| glyph.is_digit()) else { return };
    let above = strokes.partition_point(|stroke| stroke.origin.1 > digit.origin.1 + digit.size);
    let level = strokes[above..].iter().take_while(|stroke| stroke.origin.1 > digit.origin.1 - 0.3 * digit.size);
    let mut level: Vec<Glyph> = level.take(LONGEST_LINE).copied().collect();
    level.sort_by(|a, b| a.left().total_cmp(&b.left()));
    let is_in_row = |a: &Glyph, b: &Glyph| (a.origin.1 - b.origin.1).abs() < 0.1 * digit.size;
    // A shape may be both filled and outlined.
    level.dedup_by(|next, stroke| is_in_row(next, stroke) && next.left() < stroke.left() + stroke.width / 2.0);
    for (at, stroke) in level.iter().enumerate() {
        let is_next_dash = |other: &Glyph| {
            let gap = (other.left() - stroke.right()).max(stroke.left() - other.right());
            !std::ptr::eq(other, stroke) && is_in_row(other, stroke) && gap < digit.size
        };
        let is_dashed_line = level[at.saturating_sub(3)..].iter().take(7).any(is_next_dash);
        if let Some((position, minus)) = minus(line, stroke).filter(|_| !is_dashed_line) {
            line.insert(position, minus);
        }
    }
}

/// The minus that a stroke makes, and where it goes in the line.
fn minus(line: &[Glyph], stroke: &Glyph) -> Option<(usize, Glyph)> {
    let middle = stroke.left() + stroke.width / 2.0;
    let split = line.partition_point(|glyph| glyph.left() < middle);
    let is_printed = |at: &usize| !line[*at].character.is_whitespace();
    let (before, after) = ((0..split).rev().take(50).find(is_printed), (split..line.len()).take(50).find(is_printed));
    if before.is_some_and(|at| line[at].right() > middle) {
        return None;
    }
    // In ems of a digit: how high the stroke stands, how long it is, and how far away.
    let measure = |at: usize, gap: f32| {
        let Glyph { origin, size, .. } = line[at];
        let (height, length) = ((stroke.origin.1 - origin.1) / size, stroke.width / size);
        let may_be = line[at].is_digit() && (0.12..0.6).contains(&height) && (0.15..1.5).contains(&length);
        may_be.then_some((at, height, length, gap / size))
    };
    let leading = after.and_then(|at| measure(at, line[at].left() - stroke.right()));
    let trailing = before.and_then(|at| measure(at, stroke.left() - line[at].right()));
    let unsure = |at: usize, x: f32| Glyph {
        character: '-',
        origin: (x, line[at].origin.1),
        width: 0.0,
        kind: Kind::Unsure,
        ..line[at]
    };
    match (leading, trailing) {
        (Some((at, 0.18..0.5, 0.2..0.9, ..0.5)), _) if stroke.size < 0.2 * line[at].size => {
            let plain =
                Glyph { width: line[at].left() - stroke.left(), kind: Kind::Plain, ..unsure(at, stroke.left()) };
            Some((at, plain))
        }
        (_, Some((at, _, _, ..0.5))) => Some((at + 1, unsure(at, line[at].right()))),
        (Some((at, _, _, ..4.0)), _) => Some((at, unsure(at, line[at].left()))),
        _ => None,
    }
}
