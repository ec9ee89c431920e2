//! One picture to its lines of text.

use serde::{Deserialize, Serialize};

use super::{
    grey::{Grey, quantile},
    layout::Layout,
    straighten::straighten,
    text::{self, Glance},
};
use crate::{import::words::Line, msg, text::Message};

/// Capitals lower than this many pixels cannot be told apart. Print of 7 points has 7 at 100 dpi.
const SMALLEST_PRINT: f32 = 6.5;
/// A page with a smaller share of its phrases read with confidence is blurred.
const CLEAR: f32 = 0.5;

/// What was read off one page.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scan {
    /// From 1.
    pub(in crate::import) page: usize,
    /// `None` for a page that was passed over after a glance.
    pub(in crate::import) lines: Option<Vec<Line>>,
    pub(in crate::import) seems_statement: bool,
    /// Whether it may go on with a statement of the page beside it.
    pub(in crate::import) has_table: bool,
    /// Why it may have been misread, and what would help.
    pub(in crate::import) flaw: Option<Message>,
}

impl Scan {
    /// Unless `is_wanted`, only a page that seems to hold a statement is read.
    pub(in crate::import) fn of(page: usize, picture: Grey, is_wanted: bool) -> Scan {
        let Some(upright) = Upright::of(picture) else {
            let flaw = Some(msg!("import-picture-blank"));
            return Scan { page, lines: is_wanted.then(Vec::new), flaw, ..Scan::default() };
        };
        let (seems_statement, has_table) = (upright.glance.is_statement(), upright.glance.has_table());
        let read = (is_wanted || seems_statement).then(|| text::lines(&upright.layout));
        let is_blurred = read.as_ref().map_or(upright.glance.sense < 1.0, |(_, clarity)| *clarity < CLEAR);
        let flaw = match is_blurred {
            _ if upright.original_size < SMALLEST_PRINT => Some(msg!("import-picture-coarse")),
            true => Some(msg!("import-picture-blurred")),
            false => None,
        };
        Scan { page, lines: read.map(|(lines, _)| lines), seems_statement, has_table, flaw }
    }
}

/// The page on which the areas of a scan lie.
pub fn straightened(picture: Grey) -> Grey {
    Upright::of(picture.clone()).map_or(picture, |upright| upright.page)
}

struct Upright {
    page: Grey,
    layout: Layout,
    glance: Glance,
    original_size: f32,
}

impl Upright {
    fn of(picture: Grey) -> Option<Upright> {
        let first = Upright::along(&picture, false)?;
        // Lines that were followed the wrong way fall into short pieces.
        let widths = first.layout.lines.iter().flatten().map(|phrase| phrase.rect.width() as f32 / first.layout.size);
        if first.glance.is_sure() || quantile(widths, 0.9).is_some_and(|width| width > 8.0) {
            return Some(first);
        }
        let second = Upright::along(&picture, true).filter(|second| second.glance.sense > first.glance.sense + 1.0);
        Some(second.unwrap_or(first))
    }

    fn along(picture: &Grey, crosswise: bool) -> Option<Upright> {
        let straight = straighten(picture, crosswise)?;
        let (mut page, mut layout) = (straight.page.clone(), Layout::of(straight.page, straight.size));
        let mut glance = Glance::at(&layout, false);
        if !glance.is_sure() {
            let turned = Glance::at(&layout, true);
            if turned.sense > glance.sense + 0.5 {
                page = page.turned(2);
                (layout, glance) = (Layout::of(page.clone(), straight.size), turned);
            }
        }
        Some(Upright { page, layout, glance, original_size: straight.original_size })
    }
}
