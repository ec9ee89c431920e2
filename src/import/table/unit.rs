//! The unit that a title, a heading or a label states.

use std::{collections::HashSet, sync::LazyLock};

use crate::import::{
    Unit,
    cells::{listed, mentions, words},
};

const CURRENCIES: [(&str, &str); 7] = [
    ("CZK", "kc czk korunach korun crowns tkc tczk kczk mkc mczk"),
    ("EUR", "eur euro eurech eurach eura teur keur meur"),
    ("USD", "usd dolarech tusd kusd"),
    ("GBP", "gbp librach"),
    ("CHF", "chf"),
    ("PLN", "pln"),
    ("SKK", "skk"),
];
const THOUSANDS: &str =
    "tis tisic tisice tisicich tisicech tisicoch thousand thousands ths tkc tczk kczk teur keur tusd kusd";
const MILLIONS: &str = "mil miliony milionech milionu milionoch million millions mkc mczk meur";
/// What stands before a unit that is stated and not just mentioned.
const INTRODUCTIONS: &str = "v ve in celych jednotkach whole";
/// More words make a sentence, which may speak of any money.
const LONGEST_TITLE: usize = 10;

/// What is counted in thousands without being money.
const COUNTED: &str = "akci kusu ks osob zamestnanc share employee tun";

pub fn currency_in(folded: &str) -> Option<&'static str> {
    let code = unit_in(folded).currency?;
    CURRENCIES.iter().map(|(known, _)| *known).find(|known| *known == code)
}

/// A title may give the unit of something else too: `v Kč, počet akcií v tisících`.
pub fn unit_in(folded: &str) -> Unit {
    static NAMES: LazyLock<HashSet<&str>> = LazyLock::new(|| {
        let lists = CURRENCIES.iter().map(|(_, names)| *names).chain([THOUSANDS, MILLIONS]);
        lists.flat_map(|names| names.split(' ')).collect()
    });
    // Every label is asked, and nearly none has a unit.
    if !(words(folded).any(|word| NAMES.contains(word)) || folded.contains(['€', '0'])) {
        return Unit::default();
    }
    if !mentions(folded, COUNTED) {
        return unit_of_money(folded);
    }
    let has_unit = |clause: &str| words(clause).any(|word| listed(THOUSANDS, word) || listed(MILLIONS, word));
    let has_currency = |clause: &str| words(clause).any(|word| CURRENCIES.iter().any(|(_, names)| listed(names, word)));
    let is_count = |clause: &&str| mentions(clause, COUNTED) && has_unit(clause) && !has_currency(clause);
    let parted = [" krom", " s vyjimkou", " except", " a pocet"]
        .iter()
        .fold(folded.to_owned(), |text, word| text.replace(word, ", "));
    let kept: String = parted.split_inclusive([',', ';']).filter(|clause| !is_count(clause)).collect();
    unit_of_money(&kept)
}

/// Sums of money, such as `200 000 Kč` and `5 mil. Kč`, state no unit.
fn unit_of_money(folded: &str) -> Unit {
    let is_sentence = words(folded).nth(LONGEST_TITLE).is_some();
    let ends_in_bracket = folded.trim_end().ends_with([')', ']']);
    if is_sentence && !ends_in_bracket && !["tis", "thous", "mil"].iter().any(|stem| folded.contains(stem)) {
        return Unit::default();
    }
    let mut text = folded.replace('€', " eur ");
    for zeros in ["'000", "’000", "(000", "(1000", "[1000", "v 1000", "v 1 000", "in 1000", "in 000"] {
        if text.contains(zeros) {
            text = text.replace(zeros, " v tis ");
        }
    }

    let (mut unit, mut whole) = (Unit::default(), false);
    let (mut in_sum, mut introduced, mut end) = (false, false, 0);
    for word in words(&text) {
        let start = end + text[end..].find(word).unwrap_or(0);
        let gap = text[end..start].trim();
        end = start + word.len();
        let currency = CURRENCIES.iter().find(|(_, names)| listed(names, word));
        let scale = [(THOUSANDS, 1000), (MILLIONS, 1_000_000)].into_iter().find(|(names, _)| listed(names, word));
        if currency.is_none() && scale.is_none() {
            in_sum = word.bytes().all(|byte| byte.is_ascii_digit()) && !super::is_year(word);
            introduced = listed(INTRODUCTIONS, word) || (introduced && listed("ceskych czech of", word));
            continue;
        }
        in_sum &= gap.chars().all(|c| ".,-–—".contains(c)) && !["-", "–", "—", ","].contains(&gap);
        introduced |= gap.ends_with(['(', '[']);
        if !in_sum && (introduced || !is_sentence) {
            unit.scale = unit.scale.or(scale.map(|(_, scale)| scale));
            unit.currency = unit.currency.or(currency.map(|(code, _)| (*code).to_owned()));
            // Between two words it is rather a misread one: `závazky kc společníkům`.
            let is_amid = [&text[..start], &text[end..]].iter().all(|side| side.contains(char::is_alphabetic));
            whole |= introduced || (words(&text).count() <= 3 && !is_amid);
        }
    }
    if unit.scale.is_none() && is_sentence && !ends_in_bracket {
        return Unit::default();
    }
    // A field that gives the currency alone says nothing of the scale.
    let is_field = words(&text).any(|word| listed("mena currency", word));
    Unit { scale: unit.scale.or((whole && unit.currency.is_some() && !is_field).then_some(1)), ..unit }
}
