//! A straight page to lines of phrases, each of which can be cut out for the recogniser.

mod phrases;
mod rules;
mod words;

pub use rules::Rules;
pub use words::Word;

use super::{
    grey::{Grey, Rect, percentile, quantile},
    ink::{Blob, Ink, blobs, runs, turn_bands},
};

/// No page of a statement has more. A photograph of something else may, and would only cost time.
const MOST_BLOBS: usize = 60_000;
const MOST_PHRASES: usize = 2500;

pub struct Layout {
    /// The print alone, on white.
    print: Grey,
    pub rules: Rules,
    /// The height of capitals.
    pub size: f32,
    pub lines: Vec<Vec<Word>>,
}

impl Layout {
    /// `size` is roughly the height of capitals.
    pub fn of(mut page: Grey, size: f32) -> Layout {
        turn_bands(&mut page, size);
        let mut ink = Ink::of(&page, size);
        drop(page);
        let mut rules = Rules::take_from(&mut ink, size);
        let mut found = blobs(&runs(&ink.picture, ink.threshold));
        // Grain, and print that shows through from the back, hardly pass the threshold.
        let clear = ink.threshold - ink.threshold.saturating_sub(ink.stroke) / 8;
        found.retain(|blob| blob.area() > 2 && (blob.darkest(&ink.picture) < clear || is_dash(blob, size)));
        if found.len() > MOST_BLOBS {
            found.clear();
        }
        let size = capitals(&found, size);
        let slivers = rules.take_slivers(&mut found, size);
        let (words, stray) = words::words(found, &rules, size);
        let mut print = ink.picture;
        for run in slivers.iter().chain(stray.iter().filter(|blob| is_dash(blob, size))).flat_map(|blob| &blob.runs) {
            (run.start - 1..=run.end).for_each(|x| print.set(x, run.y, 255));
        }
        let mut phrases = phrases::phrases(words, &rules, size);
        phrases.retain(|phrase| is_print(phrase, size));
        if phrases.len() > MOST_PHRASES {
            phrases.clear();
        }
        Layout { print, rules, size, lines: phrases::lines(phrases, size) }
    }

    pub fn frame(&self) -> Rect {
        self.print.frame()
    }

    /// A piece of the print with a white margin, at full contrast.
    pub fn strip(&self, rect: Rect) -> Grey {
        self.framed(self.print.cut(rect.grown(2, 1)))
    }

    /// What is left in a rectangle of ink that has at least this share of the darkness of a model, and where that is.
    pub fn faded_strip(&self, rect: Rect, model: Rect, share: f32) -> Option<(Rect, Grey)> {
        let depth = 255 - percentile(self.print.cut(model).pixels.into_iter(), 0.04);
        let (rect, lightest) = (rect.grown(2, 1), 255 - (f32::from(depth) * share) as u8);
        let mut piece = self.print.cut(rect);
        let is_digit = |blob: &Blob| blob.rect.height() * 10 > model.height() * 6;
        let digits =
            blobs(&runs(&piece, lightest)).into_iter().filter(is_digit).map(|blob| blob.rect).reduce(Rect::with)?;
        let gain = 255.0 / f32::from(lightest.saturating_sub(255 - depth).max(30)) * 0.7;
        let faded = |shade: u8| (255.0 - f32::from(lightest.saturating_add(15).saturating_sub(shade)) * gain) as u8;
        piece.pixels.iter_mut().for_each(|shade| *shade = faded(*shade));
        // With room for a minus.
        let within = Rect { left: digits.left - self.size as i32, right: digits.right + 2, ..piece.frame() };
        let place = Rect { left: rect.left + digits.left, right: rect.left + digits.right, ..rect };
        Some((place, self.framed(piece.cut(within))))
    }

    fn framed(&self, piece: Grey) -> Grey {
        let height = piece.height as f32 - 2.0;
        let margin = (0.2 * height.min(1.1 * self.size).max(0.7 * height)).round() as i32;
        let [stroke, paper] = [0.02, 0.7].map(|share| percentile(piece.pixels.iter().copied(), share));
        let paper = paper.max(215);
        let gain = 255.0 / f32::from(paper.saturating_sub(stroke).max(90));
        let mut strip = piece.cut(piece.frame().grown(margin - 1, margin - 1));
        for shade in &mut strip.pixels {
            *shade = (255.0 - f32::from(paper.saturating_sub(*shade)) * gain) as u8;
        }
        strip
    }

    /// Whether the ink in a rectangle starts with a thin stroke midway up, as it does where a minus touches its digit.
    pub fn starts_with_dash(&self, rect: Rect) -> bool {
        let start = self.print.cut(Rect { right: rect.left + (0.22 * self.size) as i32, ..rect });
        let darkest = start.pixels.iter().copied().min().unwrap_or(255);
        let ink = runs(&start, darkest / 2 + 128).into_iter().map(|run| run.rect()).reduce(Rect::with);
        ink.is_some_and(|ink| {
            ink.height() * 10 <= rect.height() * 3 && (0.35..0.8).contains(&(ink.level() / rect.height() as f32))
        })
    }

    /// The darkness, from 0 to 1, of the darkest short level stroke in a rectangle.
    pub fn darkest_stroke(&self, rect: Rect) -> f32 {
        let length = (self.size * 0.25).round().max(2.0) as i32;
        let depth = |x: i32, y: i32| (x..x + length).map(|x| 255 - self.print.at(x, y)).min().unwrap_or(0);
        let places = (rect.top..rect.bottom).flat_map(|y| (rect.left..=rect.right - length).map(move |x| (x, y)));
        f32::from(places.map(|(x, y)| depth(x, y)).max().unwrap_or(0)) / 255.0
    }
}

/// Their height, more exactly. Words whose letters run together are higher, so single letters are taken if possible.
fn capitals(blobs: &[Blob], roughly: f32) -> f32 {
    let all =
        || blobs.iter().map(|blob| blob.rect).filter(|rect| (0.5..1.7).contains(&(rect.height() as f32 / roughly)));
    let is_single = |rect: &Rect| rect.width() < 2 * rect.height() && rect.width() * 3 > rect.height();
    let are_few = all().filter(is_single).count() < 30;
    quantile(all().filter(|rect| are_few || is_single(rect)).map(|rect| rect.height() as f32), 0.72).unwrap_or(roughly)
}

fn is_dash(blob: &Blob, size: f32) -> bool {
    blob.rect.width() as f32 >= 0.25 * size && blob.rect.width() >= 2 * blob.rect.height()
}

/// Whether a phrase is more than a speck or the end of a rule.
fn is_print(phrase: &Word, size: f32) -> bool {
    let (width, height) = (phrase.body.width() as f32 / size, phrase.body.height() as f32 / size);
    match phrase.letters.len() {
        0 => phrase.dashes.len() <= 3,
        1 if width < 1.2 => height > 0.6,
        _ => height > 0.45,
    }
}
