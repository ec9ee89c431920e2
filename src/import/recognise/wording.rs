//! A label as the words that matter, and how alike two words are.

use std::{collections::BTreeMap, sync::LazyLock};

use crate::{
    import::cells::{listed, words},
    text::fold,
};

const FILLERS: &str = "a i z ze za na v ve k ke o s se u do nebo resp popr celkem toho tis mil kc czk eur \
    az soucet ii iii iv vi vii viii ix xi xii xiii \
    sucet spolu zo so alebo line lines \
    of and or the for from to in on at total which";
/// Words that labels often drop or add.
const WEAK: &str = "ucetni ucetniho jejich podobne vlastnich vynalozene stavu oblasti hospodareni cisty celkova \
    celkove prostredky prostredku uctovne uctovnych hospodarenia similar loss net";
/// Words that turn a line into another, by their stems.
const OPPOSITES: [[&str; 2]; 15] = [
    ["dlouh|dlhod", "kratk"],
    ["obezn", "neobezn"],
    ["hmot", "nehmot"],
    ["vynos", "naklad"],
    ["trzb", "naklad"],
    ["provoz|hospodarsk", "financ"],
    ["pohled|pohlad", "zavaz"],
    ["aktiv", "pasiv"],
    ["minul", "bezn"],
    ["poskyt", "prijat"],
    ["pred", "po"],
    ["zacat", "konc"],
    ["long", "short"],
    ["tangib", "intangib"],
    ["before", "after"],
];

static ABBREVIATIONS: LazyLock<BTreeMap<&str, &str>> = LazyLock::new(|| {
    include_str!("abbreviations.tsv").lines().skip(1).filter_map(|row| row.split_once('\t')).collect()
});

/// Folded words without fillers, formulas and repeats, and with abbreviations written out.
pub fn significant_words(label: &str) -> Vec<String> {
    let text = without_formulas(&fold(label));
    let spaced_out = words(&text).count() >= 5 && words(&text).all(|word| word.len() == 1);
    let text = if spaced_out { text.replace(' ', "").replace("celkem", "") } else { text };
    let mut found: Vec<String> = Vec::new();
    for word in words(&text).flat_map(|word| ABBREVIATIONS.get(word).unwrap_or(&word).split(' ')) {
        let is_noise = word.len() == 1 || word.bytes().all(|byte| byte.is_ascii_digit()) || listed(FILLERS, word);
        if !is_noise && !found.iter().any(|known| known == word) && found.len() < 24 {
            found.push(word.to_owned());
        }
    }
    found
}

/// Drops `(ř. 04 + 05)`, `(součet C.I.1. až C.I.5.)` and `= I. + II.`, even where they are cut short.
fn without_formulas(folded: &str) -> String {
    let text = folded.split('=').find(|piece| piece.contains(char::is_alphabetic)).unwrap_or_default();
    let is_formula = |inside: &str| {
        inside.contains(|c: char| c.is_ascii_digit())
            || (inside.contains(['+', '.']) && words(inside).all(|word| word.len() <= 4))
            || ["soucet", "zisk", "ztrata", "netto"].iter().any(|start| inside.starts_with(start))
    };
    let mut pieces = text.split(['(', '[']);
    let mut kept = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (inside, after) = piece.split_once([')', ']']).unwrap_or((piece, ""));
        kept.extend([" ", if is_formula(inside) { "" } else { inside }, " ", after]);
    }
    kept
}

pub fn weight(word: &str) -> f32 {
    if listed(WEAK, word) { 0.4 } else { 1.0 }
}

/// Two bits for each pair of opposites, set for the side that the word takes.
pub fn sides(word: &str) -> u32 {
    let takes = |stem: &str| if stem.len() < 4 { word == stem } else { word.starts_with(stem) && word != "aktivace" };
    OPPOSITES.as_flattened().iter().enumerate().map(|(bit, stems)| u32::from(stems.split('|').any(takes)) << bit).sum()
}

/// Whether a label takes just one side of a pair, and a line just the other.
pub fn contradicts(label: u32, line: u32) -> bool {
    const FIRSTS: u32 = 0x5555_5555;
    let swapped = |sides: u32| (sides & FIRSTS) << 1 | (sides >> 1) & FIRSTS;
    label & !swapped(label) & swapped(line) & !line != 0
}

/// From 0 to 1. A word that is itself `known` is not taken for a misspelling of another.
pub fn likeness(word: &str, of: &str, known: bool) -> f32 {
    let common = word.bytes().zip(of.bytes()).take_while(|(a, b)| a == b).count();
    let longer = word.len().max(of.len());
    let is_other = |word: &str| {
        word.starts_with("ostatn") || word.starts_with("jin") || ["other", "sundry", "ine"].contains(&word)
    };
    if word == of {
        1.0
    } else if word == "aktivace" || (known && of == "aktivace") {
        0.0
    } else if common >= 3 && common + 3 >= longer && common + 2 >= word.len().min(of.len()) && common * 2 > longer {
        if common >= 4 || longer <= 5 { 0.93 } else { 0.0 }
    } else if common == word.len() && common >= 3 && !known {
        0.9
    } else if is_other(word) && is_other(of) {
        0.75
    } else if known || longer < 4 || word.len().abs_diff(of.len()) > 2 || contradicts(sides(word), sides(of)) {
        0.0
    } else {
        match strsim::osa_distance(word, of) {
            1 => 0.9,
            2 if longer >= 7 => 0.8,
            _ => 0.0,
        }
    }
}
