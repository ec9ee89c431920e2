//! Whose forms a file holds, as far as its words tell.

use crate::{
    import::cells::{Part, clip, mentions},
    statement::Country,
    text::fold,
};

const CZECH: &str = "majetek pohledavk dlouhodob zbozi prodeje celkem rozvaha provozni obezna ztrat";
const SLOVAK: &str = "majetok pohladavk dlhodob tovar predaja imanie suvaha hospodarenia uzpod uzmuj";
/// So many words of one language more than of the other settle it.
const DECISIVE: usize = 12;

/// The likelier first. A Slovak may translate the lines of a Czech firm, and English labels tell nothing, so the other is
/// given too unless the words are Czech.
pub fn countries(parts: &[Part]) -> &'static [Country] {
    let (mut czech, mut slovak) = (0, 0);
    let cells = parts.iter().flat_map(|part| &part.grid).flat_map(|cells| cells.iter().take(12));
    for cell in cells.filter(|cell| cell.len() > 4 && !cell.starts_with(|c: char| c.is_ascii_digit() || c == '-')) {
        let text = fold(clip(cell));
        czech += usize::from(mentions(&text, CZECH));
        slovak += usize::from(mentions(&text, SLOVAK) || text.contains("uc pod") || text.contains("uc muj"));
        if czech.abs_diff(slovak) >= DECISIVE {
            break;
        }
    }
    match czech {
        _ if slovak > czech => &[Country::Slovak, Country::Czech],
        0 => &[Country::Czech, Country::Slovak],
        _ => &[Country::Czech],
    }
}
