//! The names and units that the format prescribes.

use crate::text::Lang;

pub const WORD: &str = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

pub const DRAWING: &str = "http://schemas.openxmlformats.org/drawingml/2006/main";

pub const CHART: &str = "http://schemas.openxmlformats.org/drawingml/2006/chart";

pub const RELATIONSHIPS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

pub const DOCUMENT: &str = "word/document.xml";

pub fn language_tag(lang: Lang) -> &'static str {
    match lang {
        Lang::Cs => "cs-CZ",
        Lang::En => "en-GB",
    }
}

/// DrawingML's unit, per point.
pub const EMU: f64 = 12700.0;
