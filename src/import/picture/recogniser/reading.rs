//! From frames to a text, its confidence and its rivals.

use super::{amount, beam, frames::Frames};
use crate::import::spot::Rival;

const MOST_RIVALS: usize = 6;
const LEAST_ODDS: f32 = 1e-4;
/// A text that is all but an amount gives way to an amount with these odds.
const ODDS_TO_PREFER: f32 = 0.05;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Reading {
    pub text: String,
    /// For an amount or a blank, the probability of its sign and digits. Otherwise that of its least certain character.
    pub confidence: f32,
    /// Other amounts that it may be, the likeliest first. An empty text says that nothing may be there.
    pub rivals: Vec<Rival<String>>,
}

/// The likeliest spelling of an amount, and the probability of all its spellings.
struct Candidate {
    meaning: String,
    text: String,
    probability: f32,
}

impl Reading {
    pub(super) fn of(frames: &Frames) -> Reading {
        let (text, confidence) = frames.best_path();
        if !amount::is_near(&text) {
            return Reading { text, confidence, rivals: Vec::new() };
        }
        let mut candidates = candidates(frames, &text);
        let mut first = Candidate { meaning: String::new(), probability: frames.probability(&text), text };
        let wins = |best: &Candidate| {
            let odds = best.probability / first.probability;
            let is_amount = amount::meaning(&first.text).or_else(|| amount::loose_meaning(&first.text)).is_some();
            is_amount || (has_one_look_alike(&first.text) && odds >= ODDS_TO_PREFER)
        };
        let confidence = if candidates.first().is_some_and(wins) {
            first = candidates.remove(0);
            first.probability.min(1.0)
        } else {
            confidence
        };
        let rivals = candidates
            .into_iter()
            .map(|rival| Rival { reading: rival.text, odds: (rival.probability / first.probability).min(1.0) })
            .filter(|rival| rival.odds >= LEAST_ODDS)
            .take(MOST_RIVALS)
            .collect();
        Reading { text: first.text, confidence, rivals }
    }
}

/// Well-formed amounts, the likeliest first. Where the best path has its spaces in odd places, as in `1403 950`,
/// those that are spaced like it count too.
fn candidates(frames: &Frames, best_path: &str) -> Vec<Candidate> {
    let spacing = |text: &str| text.replace(|character: char| character.is_ascii_digit(), "0");
    let (odd, mut found) = (spacing(best_path), Vec::<Candidate>::new());
    for (text, probability) in beam::search(frames) {
        let loose = || amount::loose_meaning(&text).filter(|_| spacing(&text) == odd);
        let Some(meaning) = amount::meaning(&text).or_else(loose) else { continue };
        if meaning.contains(',') && !best_path.contains([',', '.']) {
            // Statements seldom have decimals, so a speck is the likelier cause.
            continue;
        }
        match found.iter_mut().find(|known| known.meaning == meaning) {
            Some(known) => known.probability += probability,
            None => found.push(Candidate { meaning, text, probability }),
        }
    }
    found.sort_by(|a, b| b.probability.total_cmp(&a.probability));
    found
}

/// As in `1O5`. A point would make it a code, such as `B.11`.
fn has_one_look_alike(text: &str) -> bool {
    let strays: Vec<char> = text.chars().filter(|&character| !amount::can_hold(character)).collect();
    matches!(strays[..], [letter] if amount::look_alike(letter).is_some())
        && text.bytes().filter(u8::is_ascii_digit).count() >= 2
        && !text.contains('.')
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each word is a frame followed by a blank one: a character, or two with the second's probability. `_` is a
    /// space and `~` the blank.
    fn read(script: &str) -> Reading {
        let class = |character: char| (character != '~').then_some(if character == '_' { ' ' } else { character });
        let frame = |word: &str| {
            let characters: Vec<char> = word.chars().collect();
            let doubt: f32 = characters.iter().skip(2).collect::<String>().parse().unwrap_or(0.0);
            characters.iter().zip([1.0 - doubt, doubt]).map(|(&character, share)| (class(character), share)).collect()
        };
        Reading::of(&Frames(script.split(' ').flat_map(|word| [frame(word), vec![(None, 1.0)]]).collect()))
    }

    fn rivals(reading: &Reading) -> Vec<(&str, f32)> {
        reading.rivals.iter().map(|rival| (rival.reading.as_str(), (rival.odds * 1000.0).round() / 1000.0)).collect()
    }

    #[test]
    fn rivals_differ_in_sign_or_digits_and_not_in_spacing() {
        let reading = read("~-.1 1 _~.3 38.2 0 0");
        assert_eq!(reading.text, "1 300");
        assert!((reading.confidence - 0.72).abs() < 1e-4);
        assert_eq!(rivals(&reading), [("1 800", 0.25), ("-1 300", 0.111), ("-1 800", 0.028)]);
    }

    #[test]
    fn a_mark_that_may_be_dirt_has_a_blank_for_its_rival() {
        assert_eq!(rivals(&read("1~.2")), [("", 0.25)]);
        assert_eq!(rivals(&read("~1.2")), [("1", 0.25)]);
    }

    #[test]
    fn a_letter_among_digits_is_a_digit_but_a_code_stays() {
        assert_eq!(read("1 O 5").text, "105");
        assert_eq!(read("B . 1 1").text, "B.11");
        let numeral = read("I1.2");
        assert_eq!((numeral.text.as_str(), rivals(&numeral)), ("I", vec![("1", 0.35)]));
    }

    #[test]
    fn odd_spacing_is_kept_with_its_rivals() {
        let reading = read("1 4 0 38.2 _ 9 5 0");
        assert_eq!((reading.text.as_str(), rivals(&reading)), ("1403 950", vec![("1408 950", 0.25)]));
    }

    #[test]
    fn labels_and_dates_have_no_rivals() {
        for (script, text) in [("Z á s o0.3 b y", "Zásoby"), ("3 1 . 1 2 . 2 0 2 38.3", "31.12.2023")] {
            let reading = read(script);
            assert_eq!((reading.text.as_str(), reading.confidence, reading.rivals.len()), (text, 0.7, 0));
        }
    }

    #[test]
    fn rivals_are_few_and_not_negligible() {
        assert_eq!(read("38.2 38.2 38.2").rivals.len(), MOST_RIVALS);
        assert_eq!(read("38.00005").rivals, []);
    }
}
