//! What a number format does to the number that is seen (ECMA-376, part 1, 18.8.31).

use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Format {
    /// How many times the number is divided by a thousand.
    pub thousands: u8,
    /// The decimal places that are shown of the divided number.
    pub places: u8,
    /// Whether it also says so, as `#,##0," tis."` does.
    pub names_unit: bool,
    pub is_percent: bool,
    /// It shows no number at all, as `;;;` does.
    pub is_blank: bool,
}

impl Format {
    pub const PERCENT: Format =
        Format { thousands: 0, places: 0, names_unit: false, is_percent: true, is_blank: false };

    /// Goes by the section for positive numbers. One that depends on the amount's size shows no single unit, and is
    /// passed over.
    pub fn of(code: &str) -> Format {
        let (mut pattern, mut literal) = (String::new(), String::new());
        let mut characters = code.chars();
        while let Some(character) = characters.next().filter(|character| *character != ';') {
            match character {
                '"' => literal.extend(characters.by_ref().take_while(|character| *character != '"')),
                '\\' => literal.extend(characters.next()),
                '_' | '*' => _ = characters.next(),
                '[' => {
                    let bracket: String = characters.by_ref().take_while(|character| *character != ']').collect();
                    if bracket.starts_with(['<', '>']) && bracket.contains("000") | bracket.contains("999") {
                        return Format::default();
                    }
                }
                'k' | 'K' | 'M' => literal.push(character),
                _ => pattern.push(character),
            }
        }
        let is_digit = |character: char| "0#?".contains(character);
        let Some(last) = pattern.rfind(is_digit) else {
            let is_blank = code.starts_with(";;") && pattern.is_empty();
            return Format { is_blank, ..Format::default() };
        };
        let (whole, fraction) = pattern[..=last].split_once('.').unwrap_or((&pattern[..=last], ""));
        let before_point = whole.chars().rev().take_while(|character| *character == ',').count();
        let thousands = before_point + pattern[last + 1..].chars().take_while(|character| *character == ',').count();
        let divided = Format::divided(thousands, fraction.matches(is_digit).count(), &literal);
        Format { is_percent: pattern.contains('%'), ..divided }
    }

    /// `literal` is the text that the format adds to the number.
    pub fn divided(thousands: usize, places: usize, literal: &str) -> Format {
        let literal = literal.trim().to_lowercase();
        let names_unit =
            ["tis", "mil", "ths"].iter().any(|stem| literal.contains(stem)) || ["k", "m"].contains(&&*literal);
        match thousands {
            0 => Format::default(),
            _ => Format {
                thousands: thousands.min(5) as u8,
                places: places.min(9) as u8,
                names_unit,
                ..Format::default()
            },
        }
    }
}

/// Excel's formats by their numbers, and the number that each style of cells has.
#[derive(Default)]
pub struct Styles {
    pub codes: BTreeMap<usize, Format>,
    pub numbers: Vec<usize>,
}

impl Styles {
    pub fn format(&self, style: usize) -> Option<&Format> {
        let number = self.numbers.get(style)?;
        self.codes.get(number).or([9, 10].contains(number).then_some(&Format::PERCENT))
    }
}
