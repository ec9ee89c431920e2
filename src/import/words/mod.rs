//! Words with positions to a grid of cells: the way in for PDF pages and for text set out with spaces.

mod boxes;
mod columns;
mod furniture;
mod glyph;
mod glyphs;
mod marks;
mod phrases;
mod spaced;
mod spans;

pub(super) use boxes::{is_slovak_form, unbox};
pub(super) use columns::Columns;
pub(super) use furniture::drop_page_numbers;
pub(super) use glyph::{Glyph, Kind};
pub(super) use glyphs::lines_of;
pub(super) use spaced::grid_of_text;

use serde::{Deserialize, Serialize};

use super::Spot;

pub(super) type Line = Vec<Phrase>;

/// Words that stand together on a line.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Phrase {
    pub text: String,
    pub left: f32,
    pub right: f32,
    pub spot: Spot,
}
