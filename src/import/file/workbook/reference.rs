//! The cells that a formula names.

use super::{book::Notation, look::At};

pub struct Reference {
    /// Unless it is the formula's own.
    pub sheet: Option<String>,
    pub first: At,
    pub last: At,
}

/// The reference that starts the text, and the rest. `home` is the formula's cell.
pub fn reference(text: &str, notation: Notation, home: At) -> Option<(Reference, &str)> {
    let is_bracketed = notation == Notation::Brackets;
    let corner = |text| match notation {
        Notation::Numbers => by_numbers(text, home),
        Notation::Letters | Notation::Brackets => by_letters(text),
    };
    let text = if is_bracketed { text.strip_prefix('[')?.trim_start_matches('$') } else { text };
    let (sheet, text) = sheet(text, if is_bracketed { '.' } else { '!' }).unwrap_or((String::new(), text));
    let (one, rest) = corner(text)?;
    let (other, rest) = match rest.strip_prefix(if is_bracketed { ":." } else { ":" }) {
        Some(rest) => corner(rest)?,
        None => (one, rest),
    };
    let rest = if is_bracketed { rest.strip_prefix(']')? } else { rest };
    let (first, last) = ((one.0.min(other.0), one.1.min(other.1)), (one.0.max(other.0), one.1.max(other.1)));
    // `LOG10(` is no cell.
    let goes_on = rest.starts_with(|next: char| next.is_alphanumeric() || "(_.!".contains(next));
    (!goes_on).then(|| (Reference { sheet: (!sheet.is_empty()).then_some(sheet), first, last }, rest))
}

fn sheet(text: &str, mark: char) -> Option<(String, &str)> {
    if let Some(quoted) = text.strip_prefix('\'') {
        let (name, rest) = quoted.split_once(&format!("'{mark}"))?;
        return Some((name.replace("''", "'"), rest));
    }
    let (name, rest) =
        text.split_at(text.find(|next: char| next == mark || !(next.is_alphanumeric() || "_.".contains(next)))?);
    Some((name.to_owned(), rest.strip_prefix(mark)?))
}

fn split_while(text: &str, belongs: fn(&char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|character| !belongs(&character)).unwrap_or(text.len()))
}

/// `B2` or `$B$2`, and the rest.
pub fn by_letters(text: &str) -> Option<(At, &str)> {
    let (letters, rest) = split_while(text.trim_start_matches('$'), char::is_ascii_alphabetic);
    let (digits, rest) = split_while(rest.trim_start_matches('$'), char::is_ascii_digit);
    let place = |letter: u8| usize::from(letter.to_ascii_uppercase() - b'A') + 1;
    let column = (letters.len() <= 3).then(|| letters.bytes().fold(0, |column, letter| column * 26 + place(letter)))?;
    Some(((digits.parse::<usize>().ok()?.checked_sub(1)?, column.checked_sub(1)?), rest))
}

/// `R2C2` or `R[-1]C`, and the rest.
fn by_numbers(text: &str, home: At) -> Option<(At, &str)> {
    fn part(text: &str, letter: char, own: usize) -> Option<(usize, &str)> {
        let text = text.strip_prefix(letter)?;
        if let Some((offset, rest)) = text.strip_prefix('[').and_then(|text| text.split_once(']')) {
            return Some((own.checked_add_signed(offset.parse().ok()?)?, rest));
        }
        let (digits, rest) = split_while(text, char::is_ascii_digit);
        Some((if digits.is_empty() { own } else { digits.parse::<usize>().ok()?.checked_sub(1)? }, rest))
    }
    let (row, rest) = part(text, 'R', home.0)?;
    let (column, rest) = part(rest, 'C', home.1)?;
    Some(((row, column), rest))
}
