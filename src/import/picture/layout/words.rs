//! Blobs of ink to words: letters side by side, with their accents, points and dashes.

use super::rules::Rules;
use crate::import::picture::{
    grey::{Rect, quantile},
    ink::{Blob, Run, blobs},
};

/// In heights of capitals. Anything lower is a mark, and anything higher is more than a letter of the usual print.
const LETTERS: (f32, f32) = (0.38, 1.62);
/// In heights of a word. Letters stand closer than this.
const SPACING: f32 = 0.36;

#[derive(Clone, Debug)]
pub struct Word {
    /// With its marks.
    pub rect: Rect,
    /// Its letters alone.
    pub body: Rect,
    /// Of its letters, from the left. A dash that stands alone has none.
    pub letters: Vec<Rect>,
    pub dashes: Vec<Rect>,
    /// Whether a stamp, a signature or another line runs into it.
    pub is_crossed: bool,
}

impl Word {
    fn of(letter: Rect, is_crossed: bool) -> Word {
        Word { rect: letter, body: letter, letters: vec![letter], dashes: Vec::new(), is_crossed }
    }

    pub fn join(&mut self, next: Word) {
        let bodies = [&*self, &next].map(|word| Some(word.body).filter(|_| !word.letters.is_empty()));
        self.body = bodies.into_iter().flatten().reduce(Rect::with).unwrap_or(self.body.with(next.body));
        self.rect = self.rect.with(next.rect);
        self.letters.extend(next.letters);
        self.dashes.extend(next.dashes);
        self.is_crossed |= next.is_crossed;
    }

    /// The height of its capitals, which are taken to be the page's unless its letters are clearly larger.
    pub fn size(&self, usual: f32) -> f32 {
        let own = quantile(self.letters.iter().map(|letter| letter.height() as f32), 0.6).unwrap_or(usual);
        if own > 1.35 * usual { own } else { usual }
    }
}

/// Also gives the blobs that belong to no word.
pub fn words(blobs: Vec<Blob>, rules: &Rules, size: f32) -> (Vec<Word>, Vec<Blob>) {
    let (mut letters, mut marks, mut tall) = (Vec::new(), Vec::new(), Vec::new());
    for blob in blobs {
        let (width, height) = (blob.rect.width() as f32, blob.rect.height() as f32);
        let is_flat = height < 0.55 * size && width > 1.5 * height && (blob.area() as f32) < 0.3 * size * width;
        match height / size {
            share if share < LETTERS.0 || (is_flat && width < 1.6 * size) => marks.push(blob),
            share if share <= LETTERS.1 => letters.push((blob.rect, false)),
            _ => tall.push(blob),
        }
    }
    let lines: Vec<Rect> = chain(letters.clone(), rules, size)
        .into_iter()
        .map(|word| word.body)
        .filter(|body| body.width() as f32 > 1.2 * size && (0.8..1.45).contains(&(body.height() as f32 / size)))
        .collect();
    let large: Vec<Rect> = tall.iter().map(|blob| blob.rect).chain(letters.iter().map(|letter| letter.0)).collect();
    for blob in tall.iter().take(2000) {
        if is_title_letter(blob.rect, &large, size) {
            letters.push((blob.rect, false));
        } else {
            letters.extend(cut_along(blob, &lines, size).into_iter().map(|piece| (piece, true)));
        }
    }
    let mut words = chain(letters, rules, size);
    let stray = attach(marks, &mut words, rules, size);
    (words, stray)
}

/// Whether a tall blob has a neighbour of nearly its height on the same baseline.
fn is_title_letter(rect: Rect, others: &[Rect], size: f32) -> bool {
    let height = rect.height();
    let is_neighbour = |other: &&Rect| {
        let is_level = (other.bottom - rect.bottom).abs() * 8 < height || (other.top - rect.top).abs() * 8 < height;
        let is_alike = other.height() * 10 > height * 7 && other.height() * 7 < height * 10;
        **other != rect && is_level && is_alike && -other.shared_width(rect) * 2 < height * 3
    };
    (height as f32) < 5.0 * size && others.iter().any(|other| is_neighbour(&other))
}

/// The pieces of a blob that lie on the lines of the words nearest to it.
fn cut_along(blob: &Blob, lines: &[Rect], size: f32) -> Vec<Rect> {
    let mut crossed: Vec<Rect> =
        lines.iter().copied().filter(|line| line.shared_height(blob.rect) * 10 > line.height() * 7).collect();
    crossed.sort_by_key(|line| -line.shared_width(blob.rect));
    let (mut taken, mut pieces): (Vec<Rect>, Vec<Rect>) = Default::default();
    for line in crossed {
        if taken.iter().all(|other| other.shared_height(line) <= 1) {
            taken.push(line);
            let runs: Vec<Run> =
                blob.runs.iter().copied().filter(|run| (line.top..line.bottom).contains(&run.y)).collect();
            pieces.extend(blobs(&runs).iter().map(|piece| piece.rect).filter(|rect| rect.height() as f32 > 0.6 * size));
        }
    }
    pieces
}

fn chain(mut letters: Vec<(Rect, bool)>, rules: &Rules, size: f32) -> Vec<Word> {
    letters.sort_by_key(|(letter, _)| letter.left);
    let (mut open, mut words): (Vec<Word>, Vec<Word>) = Default::default();
    for (count, (letter, is_crossed)) in letters.into_iter().enumerate() {
        if count % 16 == 0 {
            words.extend(open.extract_if(.., |word| (letter.left - word.body.right) as f32 > 2.0 * size));
        }
        let fit = |word: &Word| {
            let (shared, lower) = (word.body.shared_height(letter), word.body.height().min(letter.height()));
            if shared * 10 < lower * 6 {
                return None;
            }
            let joined = word.body.with(letter).height() as f32;
            let tallest = word.letters.iter().map(|own| own.height()).fold(letter.height(), i32::max) as f32;
            let is_near = (letter.left - word.body.right) as f32 <= SPACING * tallest.max(size);
            (is_near && joined < 1.55 * tallest.max(size) && !rules.part(word.body, letter)).then_some(shared)
        };
        match open.iter_mut().filter_map(|word| Some((fit(word)?, word))).max_by_key(|(shared, _)| *shared) {
            Some((_, word)) => word.join(Word::of(letter, is_crossed)),
            None => open.push(Word::of(letter, is_crossed)),
        }
    }
    words.extend(open);
    words
}

/// Gives marks to their words, makes words of the dashes that stand alone, and gives the rest back.
fn attach(mut marks: Vec<Blob>, words: &mut Vec<Word>, rules: &Rules, size: f32) -> Vec<Blob> {
    words.sort_by_key(|word| word.body.top);
    marks.sort_by_key(|mark| mark.rect.left);
    let (mut stray, mut dashes) = (Vec::new(), Vec::new());
    for mark in marks {
        let (rect, level) = (mark.rect, mark.rect.level());
        let from = words.partition_point(|word| (word.body.top as f32) < level - 5.0 * size);
        let to = words.partition_point(|word| (word.body.top as f32) < level + size);
        let (width, height) = (rect.width() as f32, rect.height() as f32);
        let is_flat = width >= 0.2 * size && width >= 1.25 * height && width < 1.7 * size && height < 0.34 * size;
        let is_midway = |body: Rect| (0.3..0.8).contains(&((level - body.top as f32) / body.height() as f32));
        let distance = |word: &Word| {
            let (body, reach) = (word.body, (word.body.height() as f32).max(size));
            let gap = -body.shared_width(rect) as f32;
            if gap > 0.75 * reach {
                return None;
            }
            let is_within = level > body.top as f32 && (rect.top as f32) < body.bottom as f32 + 0.05 * reach;
            let is_accent = gap < 0.0
                && level <= body.top as f32
                && ((body.top - rect.bottom) as f32) < 0.25 * reach
                && width < 0.6 * reach
                && height > 0.1 * reach;
            let is_point =
                is_within && gap < 0.4 * reach && (gap < 0.0 || level > body.level() || height > 0.2 * reach);
            let is_dash = is_flat && is_midway(body) && gap < 0.4 * reach;
            let is_apart = rules.part(body, rect) || rules.part(rect, body);
            let is_rule = width > 0.8 * reach && !is_dash;
            ((is_accent || is_point || is_dash) && !is_apart && !is_rule).then_some(gap.max(0.0) + f32::from(is_accent))
        };
        let near = (from..to).filter_map(|word| Some((distance(&words[word])?, word)));
        if let Some((_, word)) = near.min_by(|a, b| a.0.total_cmp(&b.0)) {
            let word = &mut words[word];
            word.rect = word.rect.with(rect);
            word.dashes.extend((is_flat && is_midway(word.body)).then_some(rect));
            continue;
        }
        // A dash stands midway up the print beside it, where no piece of a rule does.
        let beside = words[from..to].iter().map(|word| word.body).filter(|body| body.height() as f32 > 0.7 * size);
        let line =
            beside.filter(|body| is_flat && body.shared_height(rect) > 0).max_by_key(|body| body.shared_width(rect));
        match line.filter(|line| is_midway(*line)) {
            Some(line) => {
                let body = Rect { top: line.top, bottom: line.bottom, ..rect };
                dashes.push(Word { rect: body, body, letters: Vec::new(), dashes: vec![rect], is_crossed: false });
            }
            None => stray.push(mark),
        }
    }
    words.extend(dashes);
    stray
}
