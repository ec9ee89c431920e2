//! A first look at a shrunk picture: where its print is, how large, and which way its lines run.

use crate::import::picture::{
    grey::{Grey, quantile},
    ink::{Blob, Ink, Run, blobs, bridged, is_negative, runs, transposed},
};

const PIXELS: usize = 1_400_000;
/// Smaller print is looked at again, more closely.
const SMALLEST: f32 = 6.0;
const FEWEST_LETTERS: usize = 12;
const LEAST_CONTRAST: u8 = 24;

pub struct Survey {
    /// By how much the picture was shrunk.
    pub side: usize,
    pub is_negative: bool,
    /// Whether it was then turned by a quarter, clockwise.
    pub is_turned: bool,
    pub runs: Vec<Run>,
    /// Letters, or words where they run together.
    pub letters: Vec<Blob>,
    /// The height of capitals.
    pub size: f32,
}

impl Survey {
    /// `None` for a picture without print. With `crosswise`, its lines are taken to run the less likely way.
    pub fn of(picture: &Grey, crosswise: bool) -> Option<Survey> {
        // The backs of sheets are often scanned too.
        let shades = || picture.pixels.iter().step_by(13);
        if shades().max()? - shades().min()? < LEAST_CONTRAST {
            return None;
        }
        let side = picture.side_to_fit(PIXELS);
        match Survey::at(picture, side, crosswise) {
            Some(survey) if survey.size >= SMALLEST || side == 1 => Some(survey),
            None if side == 1 => None,
            _ => Survey::at(picture, side.div_ceil(2), crosswise),
        }
    }

    fn at(picture: &Grey, side: usize, crosswise: bool) -> Option<Survey> {
        let mut small = picture.shrunk(side);
        let is_negative = is_negative(&small);
        if is_negative {
            small.pixels.iter_mut().for_each(|shade| *shade = !*shade);
        }
        let ink = Ink::roughly(&small, 12.0);
        // Darker than for reading, so that letters come off the rules and off each other.
        let threshold = ink.threshold - ink.threshold.saturating_sub(ink.stroke) / 5;
        let mut found = runs(&ink.picture, threshold);
        let mut letters = letters_among(&found);
        let is_turned = runs_down(&letters, small.width)? != crosswise;
        if is_turned {
            found = runs(&ink.picture.turned(1), threshold);
            letters = letters_among(&found);
        }
        let size = quantile(letters.iter().map(|letter| letter.rect.height() as f32), 0.65)?;
        Some(Survey { side, is_negative, is_turned, runs: found, letters, size })
    }
}

fn letters_among(runs: &[Run]) -> Vec<Blob> {
    let mut letters = blobs(runs);
    letters.retain(|blob| {
        let (width, height) = (blob.rect.width(), blob.rect.height());
        let (short, long) = (width.min(height), width.max(height));
        (3..80).contains(&short) && long >= 4 && long < 14 * short && blob.area() * 6 > width * height
    });
    // Grain is small, and however plentiful it holds little of the ink.
    let mut extents: Vec<(i32, i32)> =
        letters.iter().map(|blob| (blob.rect.width().min(blob.rect.height()), blob.area().min(150))).collect();
    extents.sort_unstable();
    let mut rest = extents.iter().map(|extent| extent.1).sum::<i32>() / 2;
    let is_middle = |extent: &&(i32, i32)| {
        rest -= extent.1;
        rest <= 0
    };
    let usual = extents.iter().find(is_middle).map_or(0, |extent| extent.0);
    letters.retain(|blob| blob.rect.width().max(blob.rect.height()) * 4 >= usual * 3);
    letters
}

/// Whether the letters join into longer words down the picture than across it. `None` if there are too few.
fn runs_down(letters: &[Blob], width: usize) -> Option<bool> {
    let extents = letters.iter().map(|letter| letter.rect.width().min(letter.rect.height()) as f32);
    let gap = (quantile(extents, 0.7).filter(|_| letters.len() >= FEWEST_LETTERS)? * 0.5).round() as i32;
    let length_of_words = |mut runs: Vec<Run>| -> i32 {
        runs.sort_unstable_by_key(|run| (run.y, run.start));
        let words = blobs(&bridged(&runs, gap)).into_iter().map(|word| word.rect);
        words.filter(|word| word.width() * 2 > word.height() * 5).map(|word| word.width()).sum()
    };
    let mut across: Vec<Run> = letters.iter().flat_map(|letter| &letter.runs).copied().collect();
    across.sort_unstable_by_key(|run| (run.y, run.start));
    Some(length_of_words(transposed(&across, width, 1)) > length_of_words(across))
}
