//! Cells: how text splits into them, and what one cell says.

mod number;
mod period;
mod split;

pub(super) use number::{Marks, Value, is_number, repaired, value};
pub use number::{Number, parse_number};
pub use period::find_periods;
pub(super) use period::{period_in, years_spanned};
pub use split::split_text;
pub(super) use split::{Separator, separator, split_by};

/// Rows of trimmed cells. Rows may differ in length.
pub type Grid = Vec<Vec<String>>;

/// A sheet, a page or a whole text.
#[derive(Clone, Debug, Default)]
pub(super) struct Part {
    pub name: String,
    pub grid: Grid,
    /// Whether its columns come from positions on a page, so that no row can stand a cell aside.
    pub positioned: bool,
    pub spots: Spots,
}

/// What a reader knows of some cells besides their text, by row and column.
pub(super) type Spots = std::collections::BTreeMap<(usize, usize), super::Spot>;

/// One line without invisible characters and footnote marks, with every run of white space as a single space.
pub(super) fn tidy(text: &str) -> String {
    let is_dropped = |c: char| "\u{feff}\u{200b}\u{200e}\u{200f}\u{2060}\u{1a}¹²³⁴⁵⁾".contains(c);
    let mut tidy = String::with_capacity(text.len());
    let mut kept = text.chars().filter(|c| c.is_ascii_graphic() || !is_dropped(*c)).peekable();
    while let Some(c) = kept.next() {
        if c == '\u{ad}' {
            // Many fonts map their hyphen to the soft one, so outside a word it is a minus.
            let in_word = tidy.ends_with(char::is_alphabetic) || kept.peek().is_some_and(|next| next.is_alphabetic());
            tidy.extend((!in_word).then_some('-'));
        } else if ('！'..='～').contains(&c) {
            // The full-width forms of ASCII, which some OCR services write.
            tidy.extend(char::from_u32(u32::from(c) - 0xfee0));
        } else if !c.is_whitespace() {
            tidy.push(c);
        } else if !tidy.is_empty() && !tidy.ends_with(' ') {
            tidy.push(' ');
        }
    }
    tidy.truncate(tidy.trim_end().len());
    tidy
}

/// The start of a text, short enough for a message and for matching.
pub(super) fn clip(text: &str) -> &str {
    const LONGEST: usize = 300;
    if text.len() <= LONGEST { text } else { text.char_indices().nth(LONGEST).map_or(text, |(end, _)| &text[..end]) }
}

/// The runs of letters and digits.
pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
}

/// Whether a word of the folded text starts with one of the stems, which are separated by spaces.
pub(super) fn mentions(folded: &str, stems: &str) -> bool {
    words(folded).any(|word| entries(stems).any(|stem| word.as_bytes().starts_with(stem)))
}

/// Whether a word is in a list that is separated by spaces.
pub(super) fn listed(list: &str, word: &str) -> bool {
    entries(list).any(|known| known == word.as_bytes())
}

fn entries(list: &str) -> impl Iterator<Item = &[u8]> {
    list.as_bytes().split(|byte| *byte == b' ')
}
