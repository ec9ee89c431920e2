//! Takes down what hayro's interpreter draws.

use std::{collections::BTreeMap, ops::Range};

use hayro::{
    hayro_interpret::{
        self as interpret, BlendMode, ClipPath, Device, DrawMode, DrawProps, Image, ImageDrawProps, SoftMask,
        font::{self, GlyphRun, PositionedGlyph},
    },
    hayro_syntax::object::{self, Dict},
    kurbo::{Affine, BezPath, PathEl, Rect, Shape, Vec2},
};

use super::{
    drawing::{Drawing, Ink, Paint, Patch, Run},
    letters::{Letters, UNKNOWN, string_text},
};
use crate::import::{
    limits,
    words::{Glyph, Kind},
};

/// In points. Anything thinner is a rule or a minus, and hides nothing.
const THIN: f64 = 2.5;
/// In points. Anything longer is no minus and no letter.
const SHORT: f64 = 20.0;
/// A path of more pieces is known only by its bounds.
const SIMPLE: usize = 64;
const UNITS_PER_EM: f64 = 1000.0;
/// In ems, the width of a usual letter or digit.
const USUAL_WIDTH: f32 = 0.53;

#[derive(Clone, Copy)]
struct Clip {
    bounds: Rect,
    is_rectangle: bool,
}

pub struct Canvas<'a> {
    pub drawing: Drawing,
    letters: &'a mut Letters,
    clip: Clip,
    outer_clips: Vec<Clip>,
    /// For each open group, whether it is painted as it is and whether at all.
    groups: Vec<(bool, bool)>,
    /// For each open stretch of marked content, the text that it declares and its first glyph.
    marked: Vec<Option<(String, usize)>>,
    /// The glyphs of Type 3 fonts.
    drawn_letters: Vec<Range<usize>>,
}

impl<'a> Canvas<'a> {
    pub fn new(page: Rect, letters: &'a mut Letters) -> Self {
        let clip = Clip { bounds: page, is_rectangle: true };
        let (outer_clips, groups, marked, drawn_letters) = Default::default();
        Canvas { drawing: Drawing::default(), letters, clip, outer_clips, groups, marked, drawn_letters }
    }

    /// A Type 3 font may have any unit, so its size is told from its widths where the stated one cannot be right.
    pub fn finish(mut self) -> Drawing {
        let glyphs = &mut self.drawing.glyphs;
        let mut by_size: BTreeMap<u32, Vec<usize>> = BTreeMap::new();
        for at in self.drawn_letters.into_iter().flatten() {
            by_size.entry(glyphs[at].size.to_bits()).or_default().push(at);
        }
        for mut alike in by_size.into_values() {
            alike.sort_by(|a, b| glyphs[*a].width.total_cmp(&glyphs[*b].width));
            let usual = glyphs[alike[alike.len() * 3 / 5]];
            let size = usual.width / USUAL_WIDTH;
            if size > 0.0 && !(0.5..2.0).contains(&(usual.size / size)) {
                alike.iter().for_each(|at| glyphs[*at].size = size);
            }
        }
        self.drawing
    }

    /// Past the limit nothing more is taken down, and the page is refused afterwards.
    fn is_full(&self) -> bool {
        self.drawing.glyphs.len() + self.drawing.patches.len() > limits::CELLS
    }

    fn group(&self) -> (bool, bool) {
        self.groups.last().copied().unwrap_or((true, true))
    }

    fn ink(&self, props: &DrawProps) -> Ink {
        let (is_opaque, shows) = self.group();
        let is_plain = is_opaque && props.soft_mask.is_none() && props.blend_mode == BlendMode::Normal;
        let interpret::Paint::Color(colour) = &props.paint else { return Ink::Other };
        match colour.to_rgba().to_rgba8() {
            [.., alpha] if alpha < 8 || !shows => Ink::Invisible,
            [red, green, blue, 255] if is_plain => Ink::Colour([red, green, blue]),
            _ => Ink::Other,
        }
    }

    fn end_run(&mut self, start: usize, ink: Ink) {
        self.drawing.runs.push(Run { glyphs: start..self.drawing.glyphs.len(), clip: self.clip.bounds, ink });
    }

    fn patch(&mut self, bounds: Rect, shape: Option<(BezPath, interpret::FillRule)>, paint: Paint) {
        let bounds = bounds.intersect(self.clip.bounds);
        self.drawing.patches.push(Patch { bounds, shape, paint, after: self.drawing.glyphs.len() });
    }

    /// Keeps a mark that is thin and short enough for a minus, whichever way it is turned.
    fn stroke(&mut self, mark: Rect, ink: impl FnOnce(&Self) -> Ink) {
        let (length, thickness) = (mark.width().max(mark.height()), mark.width().min(mark.height()));
        if thickness > THIN || !(1.0..SHORT).contains(&length) || length < 1.8 * thickness {
            return;
        }
        let direction = if mark.width() > mark.height() { Vec2::new(1.0, 0.0) } else { Vec2::new(0.0, 1.0) };
        let origin = mark.center() - direction * length / 2.0;
        self.drawing.glyphs.push(Glyph {
            character: '-',
            origin: (origin.x as f32, origin.y as f32),
            direction: (direction.x as f32, direction.y as f32),
            width: length as f32,
            size: thickness as f32,
            kind: Kind::Stroke,
        });
        self.end_run(self.drawing.glyphs.len() - 1, ink(self));
    }
}

fn advance(glyph: &font::Glyph) -> f64 {
    let width = match glyph {
        font::Glyph::Outline(glyph) => glyph.advance_width(),
        font::Glyph::Type3(glyph) => glyph.advance_width(),
    };
    width.map_or(f64::from(USUAL_WIDTH) * UNITS_PER_EM, f64::from)
}

/// Where a glyph starts, the vector of one unit along its baseline, and the length of one unit across it.
fn frame(transform: Affine) -> (Vec2, Vec2, f64) {
    let [a, b, _, _, x, y] = transform.as_coeffs();
    let along = Vec2::new(a, b);
    (Vec2::new(x, y), along, transform.determinant().abs() / along.length())
}

/// Whether the glyphs are stand-ins for a missing font, which hayro stretches to widths that it also reports.
fn are_stretched(glyphs: &[PositionedGlyph]) -> bool {
    let is_uneven = |glyph: &PositionedGlyph| {
        let (_, along, across) = frame(glyph.transform());
        (along.length() / across - 1.0).abs() > 0.01
    };
    let misfit = |pair: &[PositionedGlyph]| {
        let ((start, along, across), (next, ..)) = (frame(pair[0].transform()), frame(pair[1].transform()));
        let miss = |unit: f64| ((next - start).length() - unit * advance(&pair[0])).abs().min(100.0 * across);
        miss(across) - miss(along.length())
    };
    glyphs.iter().any(is_uneven)
        && matches!(&*glyphs[0], font::Glyph::Outline(glyph) if glyph.font_data().is_none())
        && glyphs.windows(2).map(misfit).sum::<f64>() <= 0.0
}

impl<'d> Device<'d> for Canvas<'_> {
    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'd>, props: DrawProps<'d>, mode: &DrawMode) {
        if self.is_full() {
            return;
        }
        let start = self.drawing.glyphs.len();
        let is_stretched = are_stretched(run.glyphs());
        let mut text = Vec::new();
        for glyph in run.glyphs() {
            let (origin, along, across) = frame(props.transform * glyph.transform());
            let (_, own_along, own_across) = frame(glyph.transform());
            let step = along * advance(glyph) * if is_stretched { own_across / own_along.length() } else { 1.0 };
            let direction = (if advance(glyph) < 0.0 { -along } else { along }).normalize();
            text.clear();
            let kind = self.letters.write(glyph, &mut text);
            // The letters of a ligature share its width.
            let step = step / text.len().max(1) as f64;
            // A soft hyphen that takes no room is not shown.
            text.retain(|character| *character != '\u{ad}' || step.length() > 0.0);
            self.drawing.glyphs.extend(text.iter().take(8).enumerate().map(|(position, &character)| {
                let origin = origin + step * position as f64;
                Glyph {
                    character,
                    origin: (origin.x as f32, origin.y as f32),
                    direction: (direction.x as f32, direction.y as f32),
                    width: step.length() as f32,
                    size: (across * UNITS_PER_EM) as f32,
                    kind,
                }
            }));
        }
        if matches!(run.glyphs().first().map(|glyph| &**glyph), Some(font::Glyph::Type3(_))) {
            self.drawn_letters.push(start..self.drawing.glyphs.len());
        }
        self.end_run(start, if matches!(mode, DrawMode::Invisible) { Ink::Invisible } else { self.ink(&props) });
    }

    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'d>, mode: &DrawMode) {
        if self.is_full() {
            return;
        }
        let (rule, pen) = match mode {
            DrawMode::Fill(rule) => (Some(*rule), 0.0),
            DrawMode::Stroke(pen) => (None, pen.line_width),
            DrawMode::FillAndStroke(rule, pen) => (Some(*rule), pen.line_width),
            DrawMode::Invisible => return,
        };
        let pen = f64::from(pen) * props.transform.determinant().abs().sqrt();
        let mut path = props.transform * path;
        for piece in path.elements().chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_))) {
            if piece.len() > 1 && matches!(piece[0], PathEl::MoveTo(_)) {
                let line = piece.bounding_box();
                let (wider, taller) = if line.width() > line.height() { (0.0, pen) } else { (pen, 0.0) };
                self.stroke(line.inflate(wider / 2.0, taller / 2.0), |canvas| canvas.ink(&props));
                let is_curved = piece.iter().any(|element| matches!(element, PathEl::CurveTo(..)));
                self.drawing.outlines += usize::from(is_curved && rule.is_some() && line.size().max_side() < SHORT);
            }
        }
        let bounds = path.control_box().inflate(pen / 2.0, pen / 2.0);
        if bounds.size().min_side() <= THIN || (rule.is_none() && pen <= THIN) {
            return;
        }
        let shape = rule.filter(|_| path.elements().len() <= SIMPLE).map(|rule| {
            if path.elements().len() > 1 && path.elements().last() != Some(&PathEl::ClosePath) {
                path.close_path();
            }
            (path, rule)
        });
        match self.ink(&props) {
            Ink::Invisible => {}
            Ink::Colour(colour) if shape.is_some() && self.clip.is_rectangle => {
                self.patch(bounds, shape, Paint::Opaque(colour));
            }
            _ => self.patch(bounds, shape, Paint::Other),
        }
    }

    fn draw_image(&mut self, image: Image<'d, '_>, props: ImageDrawProps<'d>) {
        if self.is_full() {
            return;
        }
        let bounds =
            props.transform.transform_rect_bbox(Rect::new(0.0, 0.0, image.width().into(), image.height().into()));
        if bounds.size().min_side() <= THIN && bounds.size().max_side() < SHORT {
            return self.stroke(bounds, |_| Ink::Other);
        }
        let has_holes = |entries: &Dict| ["SMask", "Mask", "SMaskInData"].iter().any(|key| entries.contains_key(key));
        let is_solid = matches!(&image, Image::Raster(raster) if !has_holes(raster.stream().dict()));
        // Some producers fill and rule with a picture of a pixel or two.
        if image.width().max(image.height()) > 2 || bounds.area() > self.clip.bounds.area() / 2.0 {
            let is_opaque = is_solid && self.group().0 && self.clip.is_rectangle;
            self.patch(bounds, None, Paint::Picture { is_opaque });
        } else {
            self.patch(bounds, None, Paint::Other);
        }
    }

    fn push_clip_path(&mut self, clip: &ClipPath) {
        let bounds = clip.path.control_box();
        self.push_clip_rect(&bounds);
        self.clip.is_rectangle &= clip.path.elements().len() <= 6 && clip.path.area().abs() > 0.99 * bounds.area();
    }

    fn push_clip_rect(&mut self, bounds: &Rect) {
        self.outer_clips.push(self.clip);
        self.clip.bounds = self.clip.bounds.intersect(bounds.abs());
    }

    fn pop_clip(&mut self) {
        self.clip = self.outer_clips.pop().unwrap_or(self.clip);
    }

    fn push_transparency_group(&mut self, opacity: f32, mask: Option<SoftMask<'d>>, blend: BlendMode) {
        let (is_opaque, shows) = self.group();
        let is_plain = opacity >= 1.0 && mask.is_none() && blend == BlendMode::Normal;
        self.groups.push((is_opaque && is_plain, shows && opacity > 0.03));
    }

    fn pop_transparency_group(&mut self) {
        self.groups.pop();
    }

    fn begin_marked_content(&mut self, _: &[u8], properties: Option<&Dict<'_>>) {
        let text = properties.and_then(|properties| properties.get::<object::String>("ActualText"));
        self.marked.push(text.map(|text| (string_text(text.as_bytes()), self.drawing.glyphs.len())));
    }

    /// The declared text says what glyphs of no known meaning are, if it has a character for each.
    fn end_marked_content(&mut self) {
        let Some((text, start)) = self.marked.pop().flatten() else { return };
        let glyphs = &mut self.drawing.glyphs[start..];
        if glyphs.len() == text.chars().count() {
            for (glyph, character) in glyphs.iter_mut().zip(text.chars()) {
                if glyph.character == UNKNOWN || glyph.kind == Kind::Guessed {
                    (glyph.character, glyph.kind) = (character, Kind::Plain);
                }
            }
        }
    }
}
