//! The words of the forms, by which misread ones are mended and statements are told from other pages.

use std::{
    collections::{BTreeMap, BTreeSet},
    sync::LazyLock,
};

use crate::{
    import::cells::words,
    statement::Form,
    text::{capitalise, fold},
};

/// The words of titles and headers, and those that tell the forms that are refused.
const OTHER_WORDS: &str = include_str!("words.txt");

/// Each word folded, with its spelling.
static WORDS: LazyLock<BTreeMap<String, String>> = LazyLock::new(|| {
    let lines = Form::all().iter().flat_map(|form| &form.lines);
    let texts = lines.flat_map(|line| [line.label.en, line.label.cs]).chain([OTHER_WORDS]);
    let spellings: BTreeSet<&str> = texts.flat_map(words).collect();
    spellings.into_iter().map(|word| (fold(word), word.to_lowercase())).collect()
});

/// Whether a text is mostly in the words of the forms' lines, as a title or a stamp is not.
pub fn is_of_lines(text: &str) -> bool {
    static OTHERS: LazyLock<BTreeSet<String>> = LazyLock::new(|| {
        let labels = Form::all().iter().flat_map(|form| &form.lines).flat_map(|line| [line.label.cs, line.label.en]);
        let own: BTreeSet<String> = labels.flat_map(words).map(fold).collect();
        words(OTHER_WORDS).map(fold).filter(|word| !own.contains(word)).collect()
    });
    let (known, all) = known_letters(text);
    let others: usize = words(&fold(text)).filter(|word| OTHERS.contains(*word)).map(str::len).sum();
    known.saturating_sub(others) * 2 > all
}

fn is_known(folded: &str) -> bool {
    WORDS.contains_key(folded)
}

/// Whether it is how a known word starts, as an abbreviation or a label that was cut short does.
fn is_start(folded: &str) -> bool {
    WORDS.range(folded.to_owned()..).next().is_some_and(|(word, _)| word.starts_with(folded))
}

/// How many letters of a text stand in long words that are known, and how many in long words at all.
pub fn known_letters(text: &str) -> (usize, usize) {
    let folded = fold(text);
    let long = || words(&folded).filter(|word| word.len() >= 4 && word.contains(char::is_alphabetic));
    (long().filter(|word| is_start(word)).map(str::len).sum(), long().map(str::len).sum())
}

/// With each unknown word replaced that is nearly a known one, or that two known ones or half of one make.
pub fn mended(text: &str) -> String {
    let mut pieces: Vec<String> = Vec::new();
    for piece in text.split(' ') {
        let is_half = |first: &String| {
            let (first, second) = (fold(first), fold(piece));
            // The letter between the halves may be lost.
            let is_whole = |word: &String| {
                word.strip_prefix(&first)
                    .and_then(|rest| rest.strip_suffix(&second))
                    .is_some_and(|lost| lost.len() <= usize::from(!is_start(&second)))
            };
            let is_split = first.len() + second.len() >= 5 && !(is_known(&first) && is_known(&second));
            is_split
                && !first.is_empty()
                && WORDS
                    .range(first.clone()..)
                    .map(|(word, _)| word)
                    .take_while(|word| word.starts_with(&first))
                    .any(is_whole)
        };
        match pieces.last_mut().filter(|first| is_half(first)) {
            Some(first) => first.push_str(piece),
            None => pieces.push(piece.to_owned()),
        }
    }
    let characters: Vec<char> = pieces.join(" ").chars().collect();
    let mend = |run: &[char]| {
        let word = String::from_iter(run);
        let is_word = run.iter().filter(|c| c.is_alphabetic()).count() * 3 >= run.len() * 2;
        match nearest(&fold(&word)).filter(|_| is_word) {
            Some(known) if !word.contains(char::is_lowercase) => known.to_uppercase(),
            Some(known) if word.starts_with(char::is_uppercase) => capitalise(&known),
            Some(known) => known,
            None => word,
        }
    };
    characters.chunk_by(|a, b| a.is_alphanumeric() == b.is_alphanumeric()).map(mend).collect()
}

fn nearest(folded: &str) -> Option<String> {
    if !(4..40).contains(&folded.len()) || !folded.is_ascii() || is_start(folded) {
        return None;
    }
    let most = 1 + (folded.len() - 4) / 4;
    let near = WORDS.iter().filter(|(word, _)| word.len() >= 4 && word.len().abs_diff(folded.len()) <= most);
    let mut near: Vec<_> = near.map(|(word, spelling)| (distance(folded, word), word, spelling)).collect();
    near.retain(|(distance, word, _)| *distance <= 2 * most - usize::from(folded.len() == 4 && word.len() == 4));
    near.sort();
    let parted = || {
        (1..folded.len() - 1).rev().find_map(|at| {
            let (first, second) = (WORDS.get(&folded[..at])?, WORDS.get(&folded[at..])?);
            (folded.len() >= 7).then(|| format!("{first} {second}"))
        })
    };
    // Where two are as near, they must be forms of one word: `hmotný` is not `nehmotný`.
    let &(least, word, spelling) = match near.first() {
        Some(first) if first.0 <= 1 => first,
        first => match parted() {
            Some(parted) => return Some(parted),
            None => first?,
        },
    };
    let stem = word.get(..word.len().saturating_sub(2).max(4))?;
    near.iter().all(|(distance, other, _)| *distance > least || other.starts_with(stem)).then(|| spelling.clone())
}

/// Twice the number of edits, where a letter for one that looks like it is half an edit.
pub fn distance(one: &str, other: &str) -> usize {
    let shape = |letter: u8| match letter {
        b'l' | b'1' | b'i' | b't' | b'f' | b'j' => b'i',
        b'0' | b'o' | b'c' | b'e' | b'a' => b'o',
        b'n' | b'u' | b'h' | b'm' | b'r' => b'n',
        b'y' | b'v' => b'v',
        b'5' | b's' => b's',
        other => other,
    };
    let mut row: Vec<usize> = (0..=other.len()).map(|length| 2 * length).collect();
    for (position, a) in one.bytes().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], 2 * position + 2);
        for (at, b) in other.bytes().enumerate() {
            let swapped = diagonal + usize::from(a != b) + usize::from(shape(a) != shape(b));
            diagonal = row[at + 1];
            row[at + 1] = swapped.min(diagonal + 2).min(row[at] + 2);
        }
    }
    row[other.len()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn misread_words_become_the_forms_own() {
        assert_eq!(mended("Minu1ém úcetnim obdobl"), "Minulém úcetnim období");
        assert_eq!(mended("Dlouhodobýhmotný maje tek"), "Dlouhodobý hmotný majetek");
        assert_eq!(mended("za ú etní období"), "za účetní období");
        assert_eq!(mended("AKTIVA CELKEN"), "AKTIVA CELKEM");
    }

    #[test]
    fn names_abbreviations_numbers_and_other_forms_stay() {
        for text in
            ["Pekárna Novák, s.r.o.", "Dlouhod. nehm. maj.", "k 31.12.2023", "Spolu majetok", "Stavby a pozemky"]
        {
            assert_eq!(mended(text), text);
        }
    }
}
