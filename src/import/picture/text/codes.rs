//! Mends the code before a label, whose numerals and points are easily misread: `B.11.` for `B.II.`.

use std::{collections::BTreeSet, sync::LazyLock};

use super::vocabulary::distance;
use crate::{import::cells::words, statement::Form, text::fold};

/// Each code of each form and each end of it, as its outline and as printed, with the letters of its label.
static CODES: LazyLock<BTreeSet<(String, &str, String)>> = LazyLock::new(|| {
    let lines = Form::all().iter().flat_map(|form| &form.lines).filter(|line| line.code.contains('.'));
    let codes = lines.flat_map(|line| {
        let starts = line.code.match_indices('.').map(|(at, _)| at + 1).filter(|at| *at < line.code.len());
        let codes = starts.chain([0]).map(|start| &line.code[start..]);
        codes.flat_map(|code| [line.label.cs, line.label.en].map(|label| (outline(code), code, letters(label))))
    });
    codes.collect()
});

/// What is left of a code when points are lost and like shapes are not told apart.
fn outline(code: &str) -> String {
    let shapes = |c: char| match c.to_ascii_uppercase() {
        _ if "l1iíÍ!|/[]".contains(c) => "I".to_owned(),
        '8' => "B".to_owned(),
        '0' | 'O' => "D".to_owned(),
        '5' => "S".to_owned(),
        '2' => "Z".to_owned(),
        '6' => "G".to_owned(),
        c if c.is_alphanumeric() || c == '+' || c == '*' => c.to_string(),
        _ => String::new(),
    };
    code.chars().map(shapes).collect()
}

pub fn letters(label: &str) -> String {
    words(&fold(label)).flat_map(str::chars).filter(char::is_ascii_alphabetic).collect()
}

/// Whether a text is short, and has little in it that a code does not.
pub fn may_be_code(text: &str) -> bool {
    let strays = text.chars().filter(|c| c.is_lowercase() && !"liívxc".contains(*c)).count();
    let is_word = text.chars().filter(|c| c.is_alphabetic() && !"IVXliívx".contains(*c)).count() > 3;
    (1..=16).contains(&text.chars().count()) && strays == 0 && !is_word
}

/// Whether a cell before the code, or before the label, numbers the row. A bare `11` may be a misread `II`.
pub fn is_row_number(text: &str, next: Option<&str>) -> bool {
    let starts_code = next.is_some_and(|next| next.starts_with(|c: char| c.is_ascii_uppercase() || "*+".contains(c)));
    (2..=3).contains(&text.len()) && text.bytes().all(|c| c.is_ascii_digit()) && (starts_code || text.starts_with('0'))
}

/// The code of a line with this label that looks like the one read, or else the one read with its numerals mended.
pub fn mended(code: &str, label: &str) -> String {
    let (read, label) = (outline(code), letters(label));
    // A label may be wrapped or cut short, or have a formula after it.
    let misfit = |own: &str| {
        let length = own.len().min(label.len());
        Some(distance(&own[..length], &label[..length])).filter(|misfit| length >= 5 && misfit * 3 <= length)
    };
    let plain = numerals(code);
    // Two strokes with a point between them may be read as one letter.
    let variants =
        [read.clone(), read.replace(['H', 'U', 'N'], "II"), read.replace('L', "I"), read.replace('M', "III")];
    let alike = CODES.iter().filter(|(outline, ..)| variants.contains(outline));
    let fitting = alike.filter_map(|(_, own, label)| Some((misfit(label)?, distance(own, &plain), *own)));
    if let Some((.., own)) = fitting.min() {
        return own.to_owned();
    }
    // One character more, less or other, if the label is that of just one such line.
    let near =
        CODES.iter().filter(|(outline, ..)| outline.len().abs_diff(read.len()) <= 1 && distance(outline, &read) <= 2);
    let is_named = |own: &str| own.len().abs_diff(label.len()) <= 2 && misfit(own).is_some_and(|misfit| misfit <= 3);
    let near: BTreeSet<&str> = near.filter(|(.., own)| is_named(own)).map(|(_, own, _)| *own).collect();
    near.first().filter(|_| near.len() == 1).map_or(plain, |own| (*own).to_owned())
}

/// Strokes are Roman where a letter of the balance sheet stands before them and they cannot be a number.
fn numerals(code: &str) -> String {
    let mut segments: Vec<String> =
        code.replace(',', ".").split('.').map(|segment| segment.trim().to_owned()).collect();
    let is_stroke = |c: char| "Il1ií!|".contains(c);
    for at in 0..segments.len() {
        let (segment, is_lettered) = (&segments[at], at == 1 && ["A", "B", "C", "D"].contains(&&*segments[0]));
        let is_numeral = segment.chars().all(|c| is_stroke(c) || "VX".contains(c));
        let is_number = segment.chars().all(|c| c.is_ascii_digit()) && !(is_lettered && segment.len() > 1);
        if is_numeral && !is_number {
            let is_late = at >= 2 && segment.chars().all(is_stroke);
            segments[at] = segment.replace(is_stroke, if is_late { "1" } else { "I" });
        }
    }
    segments.join(".")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_label_tells_which_of_like_codes_was_printed() {
        assert_eq!(mended("B.11.", "Dlouhodobý hmotný majetek"), "B.II.");
        assert_eq!(mended("B.11.", "Nehmotné výsledky vývoje"), "B.I.1.");
        assert_eq!(mended("8 ll 1", "Pozemky a stavby"), "B.II.1.");
        assert_eq!(mended("A.1.", "Náklady vynaložené na prodané zboží"), "A.1.");
        assert_eq!(mended("II", "Tržby z prodeje výrobků a služeb"), "I.");
        assert_eq!(mended("A.1.", "Základní kapitál"), "A.I.");
    }

    #[test]
    fn the_number_of_a_row_is_no_part_of_its_code() {
        assert!(is_row_number("24", Some("B.II.5.")) && is_row_number("001", None));
        assert!(!is_row_number("11", Some("1.")) && !is_row_number("8", Some("II.")));
    }

    #[test]
    fn without_a_known_label_only_numerals_change() {
        assert_eq!(mended("C.1l.l,", "Něco jiného"), "C.II.1.");
        assert_eq!(mended("A.1.", "Něco jiného"), "A.1.");
    }
}
