//! Words to phrases, which end at a rule, at a wide gap or at the edge of a column, and phrases to lines.

use super::{rules::Rules, words::Word};
use crate::import::picture::grey::{Rect, quantile};

/// In heights of capitals. No space is wider, even on a typewriter.
const WIDEST_SPACE: f32 = 2.1;
/// In heights of capitals. Rows this far above and below show where the columns are.
const NEIGHBOURHOOD: f32 = 25.0;

/// Two words in a row, by their positions.
struct Gap {
    left: usize,
    right: usize,
    /// In heights of their capitals.
    width: f32,
}

pub fn phrases(mut words: Vec<Word>, rules: &Rules, size: f32) -> Vec<Word> {
    words.sort_by_key(|word| word.rect.left);
    let gaps = gaps(&words, rules, size);
    // Groups of digits are short, so the gaps between long words are spaces and not the gaps between columns.
    let is_long = |word: usize| words[word].rect.width() as f32 > 3.3 * size;
    let spaces: Vec<f32> =
        gaps.iter().filter(|gap| is_long(gap.left) && is_long(gap.right)).map(|gap| gap.width).collect();
    let space = quantile(spaces.iter().copied(), 0.5).filter(|_| spaces.len() >= 4).unwrap_or(0.55);
    let widest = (space * 1.55).clamp(1.0, WIDEST_SPACE);
    let mut first: Vec<Rect> = joined(&words, gaps.iter().filter(|gap| gap.width <= widest))
        .iter()
        .filter(|phrase| !phrase.letters.is_empty())
        .map(|phrase| phrase.rect)
        .collect();
    first.sort_by_key(|rect| rect.top);
    let is_space = |gap: &&Gap| {
        let (left, right) = (&words[gap.left], &words[gap.right]);
        if gap.width < 0.5 {
            return true;
        }
        // A dash between words has a like space after it. Otherwise it belongs to the next cell.
        let is_alike = |next: &Gap| next.left == gap.right && (next.width - gap.width).abs() < 0.35;
        if right.letters.is_empty() && !left.letters.is_empty() && !gaps.iter().any(is_alike) {
            return false;
        }
        let from = first.partition_point(|other| (other.top as f32) < left.rect.level() - NEIGHBOURHOOD * size);
        let to = first.partition_point(|other| (other.top as f32) < left.rect.level() + NEIGHBOURHOOD * size);
        let others = || first[from..to].iter().filter(|other| other.shared_height(left.body) <= 0);
        let crossing = others().filter(|other| other.left < left.rect.right && other.right > right.rect.left).count();
        let is_at = |edge: i32, own: i32| ((edge - own).abs() as f32) < 0.35 * size;
        let ending = others().filter(|other| is_at(other.right, left.rect.right)).count();
        // Short amounts start where the last group of a longer one does, so this tells only after a word of a label.
        let starting = others().filter(|other| is_long(gap.left) && is_at(other.left, right.rect.left)).count();
        if gap.width <= widest {
            // The widest amounts of a column may come within a space of the next one.
            ending.max(starting) < 4 || ending.max(starting) <= 2 * crossing
        } else {
            let is_dash = left.letters.is_empty() || right.letters.is_empty();
            !is_dash && gap.width < widest + 0.5 && crossing >= 3 && crossing > 2 * ending
        }
    };
    joined(&words, gaps.iter().filter(is_space))
}

/// From each word to the next one on its line, where that is near and no rule parts them.
fn gaps(words: &[Word], rules: &Rules, size: f32) -> Vec<Gap> {
    let sizes: Vec<f32> = words.iter().map(|word| word.size(size)).collect();
    let mut gaps = Vec::new();
    for (left, word) in words.iter().enumerate() {
        let reach = word.rect.right + (WIDEST_SPACE * sizes[left]) as i32;
        let is_level = |right: &usize| {
            let (one, other) = (word.body, words[*right].body);
            let is_alike = one.with(other).height() as f32 <= 1.65 * sizes[left].max(sizes[*right]);
            one.shared_height(other) * 10 >= one.height().min(other.height()) * 6 && is_alike
        };
        let next = (left + 1..words.len()).take_while(|&right| words[right].rect.left <= reach).find(is_level);
        if let Some(right) = next.filter(|&right| !rules.part(word.rect, words[right].rect)) {
            let width = (words[right].rect.left - word.rect.right) as f32 / sizes[left].min(sizes[right]);
            gaps.push(Gap { left, right, width });
        }
    }
    // Of two words before the same one, the nearer goes on with it.
    gaps.sort_by(|a, b| a.right.cmp(&b.right).then(a.width.total_cmp(&b.width)));
    gaps.dedup_by_key(|gap| gap.right);
    gaps
}

fn joined<'a>(words: &[Word], spaces: impl Iterator<Item = &'a Gap>) -> Vec<Word> {
    let mut before = vec![None; words.len()];
    spaces.for_each(|gap| before[gap.right] = Some(gap.left));
    let (mut phrases, mut homes): (Vec<Word>, Vec<usize>) = Default::default();
    for (word, before) in words.iter().zip(before) {
        let home = before.map_or(phrases.len(), |left| homes[left]);
        homes.push(home);
        match phrases.get_mut(home) {
            Some(phrase) => phrase.join(word.clone()),
            None => phrases.push(word.clone()),
        }
    }
    phrases
}

/// From the top, each from the left. A phrase joins the line whose last phrase is most nearly level with it, so a
/// line may drift.
pub fn lines(mut phrases: Vec<Word>, size: f32) -> Vec<Vec<Word>> {
    phrases.sort_by_key(|phrase| -phrase.rect.right);
    let mut lines: Vec<(f32, Vec<Word>)> = Vec::new();
    // From the right, where the amounts stand more nearly in line than wrapped labels do.
    for phrase in phrases {
        let level = level(&phrase);
        let is_free = |line: &[Word]| line.last().is_some_and(|next| next.body.left >= phrase.body.right - 2);
        let near = lines.iter_mut().filter(|(own, line)| (own - level).abs() < 0.55 * size && is_free(line));
        match near.min_by(|a, b| (a.0 - level).abs().total_cmp(&(b.0 - level).abs())) {
            Some((own, line)) => {
                *own = (*own + level) / 2.0;
                line.push(phrase);
            }
            None => lines.push((level, vec![phrase])),
        }
    }
    lines.sort_by(|a, b| a.0.total_cmp(&b.0));
    lines.into_iter().map(|(_, line)| line.into_iter().rev().collect()).collect()
}

/// Halfway up its capitals, whatever its descenders and accents.
fn level(phrase: &Word) -> f32 {
    let edge = |of: fn(&Rect) -> i32, share| quantile(phrase.letters.iter().map(|letter| of(letter) as f32), share);
    let edges = edge(|letter| letter.top, 0.15).zip(edge(|letter| letter.bottom, 0.4));
    edges.map_or(phrase.body.level(), |(top, bottom)| (top + bottom) / 2.0)
}
