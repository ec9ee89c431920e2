//! CTC's beam search, over the characters of amounts alone.

use super::{amount, frames::Frames};

const WIDTH: usize = 32;
/// A beginning so much less likely than the best is dropped.
const LEAST_ODDS: f32 = 1e-6;
/// How much of a letter's probability counts for the digit that it resembles.
const LOOK_ALIKE: f32 = 0.1;

/// A beginning of the text, with the probability of the paths to it that end in a blank, and in its last character.
struct Prefix {
    text: String,
    ended: f32,
    open: f32,
}

impl Prefix {
    fn probability(&self) -> f32 {
        self.ended + self.open
    }
}

/// The likeliest texts with their probabilities, the best first.
pub fn search(frames: &Frames) -> Vec<(String, f32)> {
    let mut beam = vec![Prefix { text: String::new(), ended: 1.0, open: 0.0 }];
    for frame in &frames.0 {
        let guesses: Vec<(Option<char>, f32)> = frame
            .iter()
            .filter_map(|&(guess, probability)| match guess {
                Some(letter) if !amount::can_hold(letter) => {
                    amount::look_alike(letter).map(|digit| (Some(digit), probability * LOOK_ALIKE))
                }
                _ => Some((guess, probability)),
            })
            .collect();
        let Some(best) = beam.first() else { break };
        let floor = best.probability() * guesses.iter().map(|guess| guess.1).fold(0.0, f32::max) * LEAST_ODDS;
        let mut next: Vec<Prefix> = Vec::new();
        let mut add = |text: &str, more: Option<char>, ended: f32, open: f32| {
            if ended + open <= floor {
                return;
            }
            let text: String = text.chars().chain(more).collect();
            match next.iter_mut().find(|known| known.text == text) {
                Some(known) => (known.ended, known.open) = (known.ended + ended, known.open + open),
                None => next.push(Prefix { text, ended, open }),
            }
        };
        for prefix in &beam {
            let last = prefix.text.chars().next_back();
            for &(guess, probability) in &guesses {
                let all = prefix.probability() * probability;
                if guess.is_none() || (guess == Some(' ') && last.is_none_or(|last| last == ' ')) {
                    add(&prefix.text, None, all, 0.0);
                } else if guess == last {
                    add(&prefix.text, None, 0.0, prefix.open * probability);
                    add(&prefix.text, guess, 0.0, prefix.ended * probability);
                } else {
                    add(&prefix.text, guess, 0.0, all);
                }
            }
        }
        next.sort_by(|a, b| b.probability().total_cmp(&a.probability()));
        next.truncate(WIDTH);
        beam = next;
    }
    beam.iter().map(|prefix| (prefix.text.trim_end().to_owned(), prefix.probability())).collect()
}
