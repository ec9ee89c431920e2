//! What the net sees every two pixels of a line: the probability of each character, and of none.

use std::sync::LazyLock;

/// CTC's blank, then the alphabet.
pub const CLASSES: usize = 128;
/// A class with a score so far below the best has odds under one in a million.
const NEGLIGIBLE: f32 = 14.0;

static ALPHABET: LazyLock<Vec<char>> = LazyLock::new(|| include_str!("alphabet.txt").trim_end().chars().collect());

/// A character, or the blank that stands between two, with its probability.
pub type Guess = (Option<char>, f32);

/// Each frame's guesses, the likeliest first.
pub struct Frames(pub Vec<Vec<Guess>>);

impl Frames {
    pub fn from_scores<'a>(frames: impl Iterator<Item = &'a [f32]>) -> Frames {
        Frames(frames.map(guesses).collect())
    }

    /// The likeliest guess of each frame as a text, and the probability of its least certain character.
    pub fn best_path(&self) -> (String, f32) {
        let best: Vec<Guess> = self.0.iter().filter_map(|frame| frame.first().copied()).collect();
        let (mut text, mut least) = (String::new(), 1.0_f32);
        for run in best.chunk_by(|a, b| a.0 == b.0) {
            if let Some(character) = run[0].0 {
                push(&mut text, character);
                if character != ' ' {
                    least = least.min(run.iter().map(|guess| guess.1).fold(0.0, f32::max));
                }
            }
        }
        text.truncate(text.trim_end().len());
        (text, least)
    }

    /// The probability of all the ways in which the frames spell the text.
    pub fn probability(&self, text: &str) -> f32 {
        let mut states = vec![None];
        states.extend(text.chars().flat_map(|character| [Some(character), None]));
        let mut reached = vec![0.0; states.len()];
        reached[0] = 1.0;
        for frame in &self.0 {
            for at in (0..states.len()).rev() {
                let from = at.saturating_sub(if at >= 2 && states[at] != states[at - 2] { 2 } else { 1 });
                let guess = frame.iter().find(|guess| guess.0 == states[at]);
                reached[at] = guess.map_or(0.0, |guess| guess.1 * reached[from..=at].iter().sum::<f32>());
            }
        }
        reached.iter().rev().take(2).sum()
    }
}

fn push(text: &mut String, character: char) {
    if character != ' ' || !(text.is_empty() || text.ends_with(' ')) {
        text.push(character);
    }
}

fn guesses(scores: &[f32]) -> Vec<Guess> {
    let best = scores.iter().fold(f32::MIN, |best, &score| if score > best { score } else { best });
    let (mut guesses, mut total) = (Vec::new(), 0.0);
    for (class, &score) in scores.iter().enumerate() {
        if score > best - NEGLIGIBLE {
            let odds = (score - best).exp();
            guesses.push((class.checked_sub(1).map(|index| ALPHABET[index]), odds));
            total += odds;
            if score == best {
                let last = guesses.len() - 1;
                guesses.swap(0, last);
            }
        }
    }
    guesses.iter_mut().for_each(|guess| guess.1 /= total);
    guesses
}
