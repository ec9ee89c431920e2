//! Names as stems, so that case endings, diacritics, abbreviations and a slip of the finger do not matter.

use crate::text::fold;

/// Czech endings without their diacritics and the English plural, the longest first.
const ENDINGS: &str = "oveho ovych ovem ovou ovym ych ich eho iho ymi ami emi ech ova ove ovo ovy ies ach es ou uv em ym im a e i o u y s";

const ABBREVIATIONS: &[(&str, &str)] = &[
    ("prac", "pracovni"),
    ("pohl", "pohledavky"),
    ("st", "stupen"),
    ("ino5", "in05"),
    ("sa", "stala aktiva"),
    ("ca", "celkova aktiva"),
    ("kz", "kratkodobe zavazky"),
    ("l1", "likvidita 1"),
    ("l2", "likvidita 2"),
    ("l3", "likvidita 3"),
    ("vl", "vlastni"),
    ("dl", "dlouhodoby"),
    ("kr", "kratkodoby"),
    ("vk", "vlastni kapital"),
    ("zk", "zakladni kapital"),
    ("oa", "obezna aktiva"),
    ("dm", "dlouhodoby majetek"),
    ("dhm", "dlouhodoby hmotny majetek"),
    ("cz", "cizi zdroje"),
    ("ck", "cizi kapital"),
    ("cf", "cash flow"),
    ("cashflow", "cash flow"),
    ("vh", "vysledek hospodareni"),
    ("hv", "vysledek hospodareni"),
    ("ph", "pridana hodnota"),
    ("cpk", "cisty pracovni kapital"),
    ("nwc", "net working capital"),
    ("quicktest", "quick test"),
    ("zscore", "z score"),
    ("zskore", "z skore"),
    ("dny", "days"),
    ("dni", "days"),
    ("dnu", "days"),
    ("dnech", "days"),
    ("den", "days"),
];

/// Stems that say the same in a name, the usual one first.
const ALIKE: [&[&str]; 10] = [
    &["rentabilit", "vynosnost", "ziskovost"],
    &["return", "profitabilit"],
    &["obrat", "obratk", "obratovost"],
    &["turnovr", "turn"],
    &["zadluzenost", "zadluzn"],
    &["receivabl", "debtor"],
    &["inventor", "stock"],
    &["aktiv", "pasiv", "majetk"],
    &["kapital", "jmen"],
    &["podil", "pomr"],
];

#[derive(Clone, Debug, PartialEq)]
pub struct Word {
    pub stem: String,
    /// It ended in a full stop, so it may be the start of a longer word.
    pub cut: bool,
}

pub fn words(text: &str) -> Vec<Word> {
    // In capitals before a word it is no preposition.
    let folded = fold(&text.strip_prefix("DO ").map_or(text.to_owned(), |rest| format!("doba obratu {rest}")));
    let mut words: Vec<Word> = Vec::new();
    let mut is_below_line = false;
    for piece in folded.split_inclusive(|c: char| !c.is_alphanumeric()) {
        let in_fraction = std::mem::replace(&mut is_below_line, piece.ends_with('/')) || is_below_line;
        let word = match piece.trim_end_matches(|c: char| !c.is_alphanumeric()) {
            "a" if in_fraction => "aktiva",
            word => word,
        };
        match words.last_mut() {
            // "IN 05" and "X 1" are one word.
            Some(last) if ["in", "x", "r"].contains(&&*last.stem) && word.len() <= 2 && word.parse::<u8>().is_ok() => {
                last.stem += word;
            }
            Some(last) if last.stem == "l" && ["1", "2", "3"].contains(&&*stem(word)) => {
                last.stem = stem("likvidita");
                words.push(Word { stem: stem(word), cut: false });
            }
            _ => {
                let full = ABBREVIATIONS.iter().find(|(short, _)| *short == word).map_or(word, |(_, full)| full);
                let cut = piece.ends_with('.') && full == word;
                words.extend(full.split_whitespace().map(|word| Word { stem: stem(word), cut }));
            }
        }
    }
    words
}

fn stem(word: &str) -> String {
    let word = match word {
        "i" | "prvniho" | "first" | "1st" => "1",
        "ii" | "druheho" | "second" | "2nd" => "2",
        "iii" | "tretiho" | "third" | "3rd" => "3",
        "score" => "skore",
        "times" => "krat",
        // Not the locative of "rok", nor ROC.
        "roce" => return word.to_owned(),
        _ => word,
    };
    if !word.chars().all(|c| c.is_ascii_alphabetic()) {
        return word.to_owned();
    }
    let root = ENDINGS.split(' ').find_map(|ending| word.strip_suffix(ending).filter(|root| root.len() >= 3));
    let mut letters: Vec<char> = root.unwrap_or(word).chars().collect();
    // The e that comes and goes: tržby, tržeb.
    if let [_, _, _, .., 'e', last] = letters[..] {
        letters.splice(letters.len() - 2.., [last]);
    }
    if letters.len() > 4 {
        letters.dedup();
    }
    let stem: String = letters.into_iter().collect();
    ALIKE.iter().find(|alike| alike.contains(&&*stem)).map_or(stem, |alike| alike[0].to_owned())
}

/// The known stem that a word stands for, or its own.
pub fn resolve<'a>(word: &'a Word, known: &'a [String]) -> &'a str {
    if known.binary_search(&word.stem).is_ok() {
        return &word.stem;
    }
    let continued = || known.iter().filter(|each| each.starts_with(&word.stem)).min_by_key(|each| each.len());
    let misspelt = || {
        let is_near =
            |each: &&String| each.len().abs_diff(word.stem.len()) <= 1 && strsim::osa_distance(each, &word.stem) == 1;
        known.iter().filter(|each| word.stem.len() >= 5 && each.len() >= 5).find(is_near)
    };
    continued().filter(|_| word.cut && word.stem.len() >= 2).or_else(misspelt).unwrap_or(&word.stem)
}
