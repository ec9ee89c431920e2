//! Glyphs on a page to lines of phrases.

use super::{
    Line,
    glyph::{Glyph, Kind},
    marks::{add_minuses, drop_overprint, drop_raised},
    phrases::phrases,
};
use crate::import::Area;

/// In ems. Baselines closer than this are one line.
const SAME_LINE: f32 = 0.4;

/// From top to bottom, whichever way most of the page is turned. The page's size is in points.
pub fn lines_of(mut glyphs: Vec<Glyph>, page: (f32, f32)) -> Vec<Line> {
    glyphs.retain(|glyph| (glyph.origin.0 + glyph.origin.1 + glyph.width + glyph.size).is_finite());
    let mut strokes: Vec<Glyph> = glyphs.extract_if(.., |glyph| glyph.kind == Kind::Stroke).collect();
    let frame = Frame::upright(&mut glyphs, page);
    strokes.retain_mut(|stroke| frame.lay(stroke));
    even_out_layer(&mut glyphs);
    let has_spaces = glyphs.iter().filter(|glyph| glyph.character.is_whitespace()).count() * 40 > glyphs.len();
    for marks in [&mut glyphs, &mut strokes] {
        marks.sort_by(|a, b| b.origin.1.total_cmp(&a.origin.1).then(a.left().total_cmp(&b.left())));
    }
    drop_raised(&mut glyphs);
    let mut lines = Vec::new();
    let mut rest = glyphs.as_slice();
    while let Some(&top) = rest.first() {
        let is_level = |glyph: &&Glyph| top.origin.1 - glyph.origin.1 <= SAME_LINE * top.size.min(glyph.size);
        let (line, below) = rest.split_at(rest.iter().take_while(is_level).count().max(1));
        let mut line = line.to_vec();
        line.sort_by(|a, b| a.left().total_cmp(&b.left()));
        drop_overprint(&mut line);
        add_minuses(&mut line, &strokes);
        lines.push(phrases(&line, has_spaces, |corners| frame.area(corners)));
        rest = below;
    }
    lines.retain(|line| !line.is_empty());
    lines
}

/// Quarter turns from upright, unless the glyph is aslant as a watermark is.
fn turns(glyph: &Glyph) -> Option<usize> {
    let (x, y) = glyph.direction;
    [(x, y), (y, x), (-x, y), (-y, x)].iter().position(|(along, across)| *along > 5.0 * across.abs())
}

/// How the text lies on the page.
struct Frame {
    turns: usize,
    /// The rise of its lines for a point of their length.
    slope: f32,
    page: (f32, f32),
}

impl Frame {
    /// Keeps the glyphs that run as most do, and moves them so that their lines are level.
    fn upright(glyphs: &mut Vec<Glyph>, page: (f32, f32)) -> Frame {
        let mut counts = [0; 4];
        glyphs.iter().filter_map(turns).for_each(|turns| counts[turns] += 1);
        let mut frame = Frame { turns: (0..4).max_by_key(|turns| counts[*turns]).unwrap_or(0), slope: 0.0, page };
        glyphs.retain(|glyph| turns(glyph) == Some(frame.turns));
        glyphs.iter_mut().for_each(|glyph| glyph.origin = frame.level(glyph.origin));
        frame.slope = slope_of_layer(glyphs);
        glyphs.iter_mut().for_each(|glyph| glyph.origin.1 -= frame.slope * glyph.origin.0);
        frame
    }

    fn level(&self, point: (f32, f32)) -> (f32, f32) {
        let (x, y) = (0..self.turns).fold(point, |(x, y), _| (y, -x));
        (x, y - self.slope * x)
    }

    /// Moves a stroke as the glyphs were, and tells whether it runs along their lines.
    fn lay(&self, stroke: &mut Glyph) -> bool {
        let ((x, y), (dx, dy)) = (stroke.origin, stroke.direction);
        let [one, other] = [0.0, stroke.width].map(|along| self.level((x + dx * along, y + dy * along)));
        stroke.origin = if one.0 < other.0 { one } else { other };
        (one.0 - other.0).abs() > (one.1 - other.1).abs()
    }

    /// Of the rectangle between two opposite corners.
    fn area(&self, corners: [(f32, f32); 2]) -> Area {
        let [one, other] = corners.map(|(x, y)| {
            let (x, y) = (0..self.turns).fold((x, y + self.slope * x), |(x, y), _| (-y, x));
            let (x, y) = ((x / self.page.0).clamp(0.0, 1.0), (1.0 - y / self.page.1).clamp(0.0, 1.0));
            Area { left: x, top: y, right: x, bottom: y }
        });
        one.with(other)
    }
}

/// A scanner's text follows its picture, which may be askew by up to two degrees. At the right slope, the glyphs crowd
/// onto the fewest baselines.
fn slope_of_layer(glyphs: &[Glyph]) -> f32 {
    /// Heights are counted by the point, and wrap around on a page that is taller than this.
    const HEIGHTS: usize = 2048;
    if glyphs.iter().filter(|glyph| glyph.kind == Kind::Layer).count() * 2 <= glyphs.len() {
        return 0.0;
    }
    let crowding = |slope: f32| {
        let mut counts = [0_u64; HEIGHTS];
        for glyph in glyphs {
            counts[(glyph.origin.1 - slope * glyph.origin.0).rem_euclid(HEIGHTS as f32) as usize % HEIGHTS] += 1;
        }
        counts.windows(2).map(|pair| (pair[0] + pair[1]).pow(2)).sum::<u64>()
    };
    let slopes = (-20..=20_i8).map(|step| f32::from(step) * 0.001_75);
    let best = slopes.max_by_key(|slope| crowding(*slope)).unwrap_or(0.0);
    if crowding(best) * 20 > crowding(0.0) * 21 { best } else { 0.0 }
}

/// A scanner sizes each word by its ink, so that a dash or a word of small letters comes out tiny.
fn even_out_layer(glyphs: &mut [Glyph]) {
    let mut layer: Vec<&mut Glyph> = glyphs.iter_mut().filter(|glyph| glyph.kind == Kind::Layer).collect();
    layer.sort_by(|a, b| a.size.total_cmp(&b.size));
    let usual = layer.get(layer.len() / 2).map_or(0.0, |glyph| glyph.size);
    layer.iter_mut().for_each(|glyph| glyph.size = glyph.size.max(usual));
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Glyphs 10 points high and 5 wide.
    fn word(text: &str, x: f32, kind: Kind) -> Vec<Glyph> {
        let glyph = |(at, character): (usize, char)| Glyph {
            character,
            origin: (x + 5.0 * at as f32, 50.2),
            direction: (1.0, 0.0),
            width: 5.0,
            size: 10.0,
            kind,
        };
        text.chars().enumerate().map(glyph).collect()
    }

    #[test]
    fn a_stroke_is_a_minus_where_it_is_plain_and_a_rival_where_it_is_not() {
        let readings = |x: f32, y: f32| {
            let stroke = Glyph { origin: (x, y), width: 4.0, size: 0.6, ..word("-", x, Kind::Stroke)[0] };
            let phrase =
                lines_of([word("300", 100.0, Kind::Plain), vec![stroke]].concat(), (200.0, 100.0)).remove(0).remove(0);
            [phrase.text]
                .into_iter()
                .chain(phrase.spot.rivals.into_iter().map(|rival| rival.reading))
                .collect::<Vec<_>>()
        };
        assert_eq!(readings(95.0, 53.0), ["-300"]);
        assert_eq!(readings(75.0, 53.0), ["300", "-300"]);
        assert_eq!(readings(116.0, 53.0), ["300", "300-"]);
        assert_eq!(readings(95.0, 49.0), ["300"]);
    }

    #[test]
    fn an_area_is_in_fractions_of_the_page_however_its_text_is_turned() {
        let area = |glyphs| {
            let spot = lines_of(glyphs, (200.0, 100.0)).remove(0).remove(0).spot;
            assert!(spot.from_picture);
            spot.area.map(|area| [area.left, area.top, area.right, area.bottom].map(|share| (share * 100.0).round()))
        };
        let upright = word("3000", 20.0, Kind::Layer);
        assert_eq!(area(upright.clone()), Some([10.0, 41.0, 20.0, 52.0]));
        let upwards =
            upright.iter().map(|glyph| Glyph { origin: (150.0, glyph.left()), direction: (0.0, 1.0), ..*glyph });
        assert_eq!(area(upwards.collect()), Some([71.0, 60.0, 76.0, 80.0]));
    }
}
