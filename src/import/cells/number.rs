//! Numbers in the spellings that people and programs use.

use rust_decimal::Decimal;

use super::{clip, tidy};
use crate::{
    msg,
    statement::MAX_AMOUNT,
    text::{Lang, Message},
};

const MINUSES: [char; 7] = ['-', '−', '–', '—', '‐', '‑', '‒'];
const CURRENCIES: [&str; 10] = ["Kč", "KČ", "kč", "Kc", "KC", "CZK", "EUR", "€", "USD", "$"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Number {
    /// As printed, with its decimal places: 5.20 for `5,20 %`.
    pub value: Decimal,
    pub percent: bool,
}

/// Reads one typed cell; a blank is `None` and a dash is zero. The language settles `1,234`.
pub fn parse_number(text: &str, lang: Lang) -> Result<Option<Number>, Message> {
    let text = &tidy(text);
    if lang == Lang::Cs && Spelling::of(text).is_some_and(|spelling| spelling.open_mark() == Some('.')) {
        return Err(msg!("import-number-ambiguous", text = text));
    }
    match value(text, Marks { comma_groups: lang == Lang::En, point_groups: false }) {
        Value::Blank if text.is_empty() => Ok(None),
        Value::Amount(value) => Ok(Some(Number { value, percent: false })),
        Value::Percent(value) => Ok(Some(Number { value, percent: true })),
        Value::TooLarge => Err(msg!("import-number-too-large", text = clip(text))),
        Value::Blank | Value::Text => Err(msg!("import-not-a-number", text = clip(text))),
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Blank,
    Amount(Decimal),
    Percent(Decimal),
    TooLarge,
    Text,
}

impl Value {
    pub fn is_number(self) -> bool {
        !matches!(self, Value::Blank | Value::Text)
    }
}

/// Whether a lone mark before three digits separates thousands.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Marks {
    comma_groups: bool,
    point_groups: bool,
}

impl Marks {
    /// What a file's amounts show of their marks. Where they show nothing, the marks are taken to group, and a cell
    /// that could be read either way is returned.
    pub fn shown_by<'a>(cells: impl Iterator<Item = &'a str>) -> (Marks, Option<&'a str>) {
        let (mut fractions, mut groups, mut open) = ([0; 2], [0; 2], [None; 2]);
        let (mut small, mut large, mut undecided) = (0, 0, 0);
        let slot = |mark| usize::from(mark == '.');
        for cell in cells {
            let Some(spelling) = Spelling::of(cell).filter(|spelling| !spelling.percent) else { continue };
            let digits = spelling.digits;
            if let Some(mark) = spelling.open_mark() {
                open[slot(mark)].get_or_insert(cell);
                undecided += 1;
            } else if let Some(last) = digits.chars().rfind(|c| matches!(c, ',' | '.')) {
                let repeated = digits.matches(last).count() > 1;
                (if repeated { &mut groups } else { &mut fractions })[slot(last)] += 1;
            } else if digits.len() > 3 {
                large += 1;
            } else if digits != "0" {
                small += 1;
            }
        }
        let decide = |mark: usize| {
            let grouping = groups[mark] + fractions[1 - mark];
            if grouping + fractions[mark] > 0 {
                Some(grouping > fractions[mark])
            } else if large > undecided {
                // Other thousands go without the mark, so it may be a slip as well as a fraction.
                None
            } else {
                // A table in fractions would not print its small amounts whole.
                (small >= 3 && small * 20 >= undecided).then_some(true)
            }
        };
        let doubt = (0..2).find_map(|mark| open[mark].filter(|_| decide(mark).is_none()));
        (Marks { comma_groups: decide(0).unwrap_or(true), point_groups: decide(1).unwrap_or(true) }, doubt)
    }
}

pub fn is_number(text: &str) -> bool {
    value(text, Marks::default()).is_number()
}

pub fn value(text: &str, marks: Marks) -> Value {
    if text.is_empty() {
        return Value::Blank;
    }
    if text.bytes().filter(u8::is_ascii_alphabetic).nth(4).is_some() {
        return Value::Text;
    }
    let bare = without_currency(text);
    if text.chars().all(|c| matches!(c, 'x' | 'X' | '×')) {
        Value::Blank
    } else if (1..=3).contains(&bare.chars().count()) && bare.chars().all(|c| MINUSES.contains(&c)) {
        Value::Amount(Decimal::ZERO)
    } else {
        Spelling::of(text).and_then(|spelling| spelling.value(marks)).unwrap_or(Value::Text)
    }
}

/// The amount in a number whose letters look like digits, as scanned text has them: `2 76O`, `l 250`.
pub fn repaired(text: &str, marks: Marks) -> Option<Decimal> {
    let digit = |c: char| match c {
        'O' | 'o' => '0',
        'l' | 'I' | '|' => '1',
        'S' => '5',
        'B' => '8',
        other => other,
    };
    let digits = text.chars().filter(char::is_ascii_digit).count();
    let slips = text.chars().filter(|&c| digit(c) != c).count();
    match value(&text.chars().map(digit).collect::<String>(), marks) {
        Value::Amount(amount) if digits >= 2 * slips && !text.contains(" | ") => Some(amount),
        _ => None,
    }
}

fn without_currency(text: &str) -> &str {
    let stripped = CURRENCIES.iter().find_map(|sign| text.strip_suffix(sign).or_else(|| text.strip_prefix(sign)));
    stripped.unwrap_or(text).trim()
}

/// A number taken apart, before its marks are understood.
struct Spelling<'a> {
    digits: &'a str,
    exponent: Option<i32>,
    negative: bool,
    percent: bool,
}

impl<'a> Spelling<'a> {
    fn of(text: &'a str) -> Option<Self> {
        // Spreadsheets mark a number kept as text with an apostrophe, or export it as ="123".
        let text = text.strip_prefix("=\"").and_then(|text| text.strip_suffix('"')).unwrap_or(text);
        let text = without_currency(text.trim_start_matches('\''));
        let text = text.strip_suffix(",-").or_else(|| text.strip_suffix(",–")).unwrap_or(text);
        let (text, percent) = text.strip_suffix('%').map_or((text, false), |rest| (rest.trim_end(), true));
        let bracketed = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let negated = bracketed.or_else(|| text.strip_prefix(MINUSES)).or_else(|| text.strip_suffix(MINUSES));
        let unsigned = without_currency(negated.or_else(|| text.strip_prefix('+')).unwrap_or(text));
        let (digits, exponent) = match unsigned.split_once(['e', 'E']) {
            Some((digits, exponent)) if exponent.starts_with(['+', '-']) => (digits, Some(exponent.parse().ok()?)),
            _ => (unsigned, None),
        };
        let fits = digits.ends_with(|c: char| c.is_ascii_digit())
            && digits.chars().all(|c| c.is_ascii_digit() || " ,.'’".contains(c));
        fits.then_some(Spelling { digits, exponent, negative: negated.is_some(), percent })
    }

    /// The mark of `1,234` or `1.234`.
    fn open_mark(&self) -> Option<char> {
        let (whole, rest) = self.digits.split_once([',', '.'])?;
        let plain = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
        let open = (1..=3).contains(&whole.len()) && !whole.starts_with('0') && rest.len() == 3;
        let open = open && plain(whole) && plain(rest) && self.exponent.is_none() && !self.percent;
        self.digits[whole.len()..].chars().next().filter(|_| open)
    }

    fn value(&self, marks: Marks) -> Option<Value> {
        let groups = match self.open_mark() {
            Some(',') => marks.comma_groups,
            Some(_) => marks.point_groups,
            None => false,
        };
        let last_mark = self.digits.chars().rfind(|c| matches!(c, ',' | '.'));
        let point = last_mark.filter(|&mark| !groups && self.digits.matches(mark).count() == 1);
        let (whole, fraction) = point.and_then(|mark| self.digits.split_once(mark)).unwrap_or((self.digits, ""));
        let parts: Vec<_> = whole.split(|c: char| !c.is_ascii_digit()).collect();
        // `1403 950` lacks a space, but `12 34` is two numbers.
        let grouped = parts.len() == 1 || parts.iter().skip(1).all(|part| matches!(part.len(), 3 | 6));
        if !grouped || !fraction.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let whole = parts.concat();
        let whole = whole.trim_start_matches('0');
        if whole.len() > 19 {
            return Some(Value::TooLarge);
        }
        let fraction = &fraction[..fraction.len().min(27 - whole.len())];
        let mantissa: i128 = format!("0{whole}{fraction}").parse().ok()?;
        let signed = if self.negative { -mantissa } else { mantissa };
        let mut number = Decimal::try_from_i128_with_scale(signed, fraction.len() as u32).ok()?;
        let exponent = self.exponent.unwrap_or(0).clamp(-60, 60);
        for _ in 0..exponent.abs() {
            let shifted =
                if exponent < 0 { number.checked_div(Decimal::TEN) } else { number.checked_mul(Decimal::TEN) };
            number = shifted.unwrap_or(Decimal::MAX);
        }
        Some(match number {
            _ if number.abs() > MAX_AMOUNT => Value::TooLarge,
            _ if self.percent => Value::Percent(number),
            _ => Value::Amount(number),
        })
    }
}
