//! One character with its place on a page.

/// In points, and `y` grows upwards.
#[derive(Clone, Copy, Debug)]
pub struct Glyph {
    pub character: char,
    pub origin: (f32, f32),
    /// Of writing, with a length of 1.
    pub direction: (f32, f32),
    pub width: f32,
    pub size: f32,
    pub kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Plain,
    /// Its font does not say what it is, and it was told from its code.
    Guessed,
    /// A scanner read it off a picture, and placed it roughly.
    Layer,
    /// It may belong to the number beside it, and goes only into a rival reading.
    Unsure,
    /// A short line that may be a minus. Its origin is at half its thickness, which is its size.
    Stroke,
}

impl Glyph {
    /// Once the page is upright.
    pub(super) fn left(&self) -> f32 {
        self.origin.0
    }

    pub(super) fn right(&self) -> f32 {
        self.origin.0 + self.width
    }

    pub(super) fn is_digit(&self) -> bool {
        self.character.is_ascii_digit()
    }
}
