//! Which of a page's glyphs a viewer shows, and which are a scanner's reading of its picture.

use hayro::kurbo::{Point, Rect};

use super::{
    drawing::{Colour, Drawing, Ink, Paint, Run},
    streams::Budget,
};
use crate::{
    import::words::{Glyph, Kind},
    text::Message,
};

const PAPER: Colour = [255; 3];
/// A page with so many shapes like letters has its text in outlines.
pub const MANY_OUTLINES: usize = 200;

pub struct Seen {
    pub glyphs: Vec<Glyph>,
    /// The share of the page that pictures take. Layers count each.
    pub pictures: f64,
    /// How many visible glyphs stand on them.
    pub on_pictures: usize,
}

/// What is painted under a glyph and over it.
#[derive(Clone, Copy)]
struct Setting {
    ground: Option<Colour>,
    on_picture: bool,
    is_covered: bool,
    /// A scanner may put its text behind the picture.
    is_behind_scan: bool,
}

pub fn seen(drawing: &Drawing, page: Rect, budget: &mut Budget) -> Result<Seen, Message> {
    let settings = settings(drawing, page, budget)?;
    let (mut glyphs, mut layer, mut stray, mut on_pictures) = (Vec::new(), Vec::new(), Vec::new(), 0);
    for run in &drawing.runs {
        for (at, glyph) in unclipped(&drawing.glyphs, run).filter(|(at, _)| !settings[*at].is_covered) {
            let setting = settings[at];
            let is_alike = |ink: Colour, ground: Colour| (0..3).all(|part| ink[part].abs_diff(ground[part]) < 8);
            if run.ink == Ink::Invisible || setting.is_behind_scan {
                let hidden = if setting.on_picture { &mut layer } else { &mut stray };
                hidden.extend((glyph.kind != Kind::Stroke).then_some(Glyph { kind: Kind::Layer, ..glyph }));
            } else if !matches!((run.ink, setting.ground), (Ink::Colour(ink), Some(ground)) if is_alike(ink, ground)) {
                on_pictures += usize::from(setting.on_picture && glyph.kind != Kind::Stroke);
                glyphs.push(glyph);
            }
        }
    }
    // A picture under plenty of visible text is a background, and no scan.
    if layer.len() <= on_pictures {
        layer.clear();
    }
    if drawing.outlines > MANY_OUTLINES && stray.len() > glyphs.len() {
        layer.append(&mut stray);
    }
    drop_overwritten(&mut layer, &glyphs, budget)?;
    glyphs.append(&mut layer);
    let pictures = drawing.patches.iter().filter(|patch| matches!(patch.paint, Paint::Picture { .. }));
    Ok(Seen { glyphs, pictures: pictures.map(|patch| patch.bounds.area()).sum::<f64>() / page.area(), on_pictures })
}

/// The point at half the height of a digit, and at this share of the glyph's width.
fn point(glyph: &Glyph, share: f32) -> Point {
    let (along, up) = (glyph.width * share, if glyph.kind == Kind::Stroke { 0.0 } else { 0.35 * glyph.size });
    let ((x, y), (dx, dy)) = (glyph.origin, glyph.direction);
    Point::new((x + dx * along - dy * up).into(), (y + dy * along + dx * up).into())
}

/// The middles of glyphs with their positions, from the top down.
struct Middles(Vec<(Point, usize)>);

impl Middles {
    fn of(glyphs: &[Glyph]) -> Middles {
        let middles = glyphs.iter().map(|glyph| point(glyph, 0.5)).zip(0..).filter(|(point, _)| point.is_finite());
        let mut middles: Vec<_> = middles.collect();
        middles.sort_by(|a, b| b.0.y.total_cmp(&a.0.y));
        Middles(middles)
    }

    /// Those at the height of an area. Each is charged, since a page could ask for all of them over and over.
    fn beside(&self, area: Rect, budget: &mut Budget) -> Result<&[(Point, usize)], Message> {
        let below_top = &self.0[self.0.partition_point(|(middle, _)| middle.y > area.y1)..];
        let level = &below_top[..below_top.partition_point(|(middle, _)| middle.y >= area.y0)];
        budget.spend(level.len()).map(|()| level)
    }
}

fn settings(drawing: &Drawing, page: Rect, budget: &mut Budget) -> Result<Vec<Setting>, Message> {
    let bare = Setting { ground: Some(PAPER), on_picture: false, is_covered: false, is_behind_scan: false };
    let mut settings = vec![bare; drawing.glyphs.len()];
    let middles = Middles::of(if drawing.patches.is_empty() { &[] } else { &drawing.glyphs });
    for patch in &drawing.patches {
        let is_wide = patch.bounds.width() > page.width() / 2.0 || patch.bounds.height() > page.height() / 2.0;
        for &(_, at) in middles.beside(patch.bounds, budget)?.iter().filter(|(middle, _)| patch.holds(*middle)) {
            let setting = &mut settings[at];
            setting.on_picture |= matches!(patch.paint, Paint::Picture { .. });
            match patch.paint {
                Paint::Opaque(colour) if at >= patch.after => setting.ground = Some(colour),
                _ if at >= patch.after => setting.ground = None,
                Paint::Picture { is_opaque: true } if is_wide => setting.is_behind_scan = true,
                Paint::Picture { is_opaque: true } | Paint::Opaque(_) => setting.is_covered = true,
                Paint::Picture { .. } | Paint::Other => {}
            }
        }
    }
    Ok(settings)
}

/// The glyphs of a run inside its clip, each with the position of one that shares its setting.
///
/// The rest of a label that is cut off helps to tell its line, and the rest of a number is a rival reading. Both are
/// kept at the edge with no width, so that they cannot run into the next cell.
fn unclipped<'a>(all: &'a [Glyph], run: &Run) -> impl Iterator<Item = (usize, Glyph)> + 'a {
    let (glyphs, clip, offset) = (&all[run.glyphs.clone()], run.clip, run.glyphs.start);
    let is_inside =
        |glyph: &Glyph| clip.contains(point(glyph, if glyph.character.is_alphabetic() { 0.9 } else { 0.5 }));
    let start = glyphs.iter().position(is_inside).unwrap_or(glyphs.len());
    let end = glyphs.iter().rposition(is_inside).map_or(start, |last| last + 1);
    let is_joined = |pair: &[Glyph]| {
        let gap = point(&pair[0], 1.0).distance(point(&pair[1], 0.0));
        gap < 0.4 * f64::from(pair[0].size) && !pair.iter().all(|glyph| glyph.character.is_whitespace())
    };
    let printed = || glyphs[start..end].iter().filter(|glyph| !glyph.character.is_whitespace());
    let is_numeric = |glyph: &Glyph| glyph.character.is_ascii_digit() || "-−–\u{ad}".contains(glyph.character);
    let belongs = |glyph: &Glyph, to_number: bool| match to_number {
        true => !glyph.character.is_alphabetic(),
        false => !glyph.character.is_ascii_digit(),
    };
    let (mut before, mut after) = (0, 0);
    let (starts_number, ends_number) =
        (printed().next().is_some_and(is_numeric), printed().next_back().is_some_and(is_numeric));
    if start < end {
        let fits = |pair: &&[Glyph]| starts_number && is_joined(pair) && belongs(&pair[0], true);
        before = glyphs[..=start].windows(2).rev().take_while(fits).count();
        let fits = |pair: &&[Glyph]| is_joined(pair) && belongs(&pair[1], ends_number);
        after = glyphs[end - 1..].windows(2).take_while(fits).count();
    }
    (start - before..end + after).map(move |at| {
        let edge = at.clamp(start, end - 1);
        let Glyph { origin: (x, y), direction: (dx, dy), width, kind, .. } = glyphs[edge];
        let glyph = match at {
            _ if at == edge => glyphs[at],
            _ if at < start => Glyph { origin: (x, y), width: 0.0, kind: Kind::Unsure, ..glyphs[at] },
            _ => {
                let kind = if ends_number { Kind::Unsure } else { kind };
                Glyph { origin: (x + dx * width, y + dy * width), width: 0.0, kind, ..glyphs[at] }
            }
        };
        (offset + edge, glyph)
    })
}

/// Visible text wins over a scanner's at the same place.
fn drop_overwritten(layer: &mut Vec<Glyph>, visible: &[Glyph], budget: &mut Budget) -> Result<(), Message> {
    let middles = Middles::of(layer);
    let mut stays = vec![true; layer.len()];
    for glyph in visible.iter().filter(|glyph| !layer.is_empty() && glyph.character.is_alphanumeric()) {
        // A watermark runs aslant or is far larger, and replaces nothing.
        let area = Rect::from_center_size(point(glyph, 0.5), (f64::from(glyph.size), f64::from(glyph.size)));
        for &(_, at) in middles.beside(area, budget)?.iter().filter(|(middle, _)| area.contains(*middle)) {
            let (own, other) = (glyph.direction, layer[at].direction);
            stays[at] &= own.0 * other.0 + own.1 * other.1 < 0.98 || glyph.size > 2.0 * layer[at].size;
        }
    }
    let mut stays = stays.into_iter();
    layer.retain(|_| stays.next().unwrap_or(true));
    Ok(())
}
