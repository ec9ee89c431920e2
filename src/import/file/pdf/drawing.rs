//! What a page draws, in its order, before it is known what stays visible. Places are in points, and `y` grows upwards.

use std::ops::Range;

use hayro::{
    hayro_interpret::FillRule,
    kurbo::{BezPath, Point, Rect, Shape},
};

use crate::import::words::Glyph;

pub type Colour = [u8; 3];

#[derive(Default)]
pub struct Drawing {
    pub glyphs: Vec<Glyph>,
    pub runs: Vec<Run>,
    pub patches: Vec<Patch>,
    /// Filled shapes of the size of a letter and with curves, which is how text looks once it is turned to outlines.
    pub outlines: usize,
}

/// Glyphs that one instruction shows.
pub struct Run {
    pub glyphs: Range<usize>,
    pub clip: Rect,
    pub ink: Ink,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Ink {
    Colour(Colour),
    /// A pattern, or a colour that is blended with its ground.
    Other,
    Invisible,
}

/// An area that is painted, under some glyphs or over them.
pub struct Patch {
    pub bounds: Rect,
    /// Unless it fills its bounds.
    pub shape: Option<(BezPath, FillRule)>,
    pub paint: Paint,
    /// How many glyphs were drawn before it.
    pub after: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Paint {
    Opaque(Colour),
    Picture {
        is_opaque: bool,
    },
    /// It changes the ground, and may hide nothing.
    Other,
}

impl Patch {
    pub fn holds(&self, point: Point) -> bool {
        let is_inside = |(path, rule): &(BezPath, FillRule)| match rule {
            FillRule::NonZero => path.winding(point) != 0,
            FillRule::EvenOdd => path.winding(point) % 2 != 0,
        };
        self.bounds.contains(point) && self.shape.as_ref().is_none_or(is_inside)
    }
}
