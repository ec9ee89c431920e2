//! Tells print from its ground, whatever the light, the bands and the grain.

mod blobs;
mod filters;
mod reversed;

pub use blobs::{Blob, Run, blobs, bridged, runs, transposed};
pub use reversed::{is_negative, turn_bands};

use filters::{NARROW, blurred, narrowed, spread};

use super::grey::{Grey, percentile};

/// Where the lightest pixels are this much lighter than the blurred ground, a grey was printed or scanned as dots.
const GRAINY: u8 = 22;

/// A picture whose ground has been made white.
pub struct Ink {
    pub picture: Grey,
    /// Print is darker than this.
    pub threshold: u8,
    /// And a faint rule than this.
    pub faint: u8,
    /// The usual shade of the middle of a stroke.
    pub stroke: u8,
}

impl Ink {
    /// For a first look. Leaves out what lies on a dark ground, such as the grain of a desk.
    pub fn roughly(picture: &Grey, size: f32) -> Ink {
        let mut ground = ground(picture, size);
        let paper = percentile(ground.pixels.iter().copied().step_by(7), 0.9);
        ground.pixels.iter_mut().filter(|shade| **shade < paper / 2).for_each(|shade| *shade = 0);
        Ink::over(picture.clone(), &ground)
    }

    /// `size` is the height of capitals, which must be large enough to survive a blur.
    pub fn of(page: &Grey, size: f32) -> Ink {
        let mut soft = blurred(page);
        let (ground, peaks, dotted) = (ground(&soft, size), ground(page, size), dotted(page, &soft, size));
        for y in 0..page.height {
            let pieces = soft.row_mut(y).as_chunks_mut::<NARROW>().0.iter_mut().zip(page.row(y).as_chunks().0);
            let (ground, peaks, dotted) = (ground.row(y), peaks.row(y), dotted.row(y));
            for (x, (soft, sharp)) in pieces.enumerate() {
                if peaks[x].saturating_sub(ground[x]) < GRAINY && dotted[x] < GRAINY {
                    *soft = *sharp;
                }
            }
        }
        Ink::over(soft, &ground)
    }

    fn over(mut picture: Grey, ground: &Grey) -> Ink {
        // On a very dark ground the noise would grow into print.
        let dimmest = u32::from(percentile(ground.pixels.iter().copied().step_by(7), 0.9) / 2).max(1);
        let gains: [u32; 256] = std::array::from_fn(|shade| (255 << 8) / (shade as u32).max(dimmest));
        for y in 0..picture.height {
            for (shades, &ground) in picture.row_mut(y).chunks_mut(NARROW).zip(ground.row(y)) {
                let gain = gains[usize::from(ground)];
                for shade in shades {
                    *shade = 255 - ((u32::from(ground.saturating_sub(*shade)) * gain) >> 8) as u8;
                }
            }
        }
        let noise = 255 - percentile(picture.pixels.iter().copied().step_by(11), 0.35);
        let floor = (f32::from(noise) * 2.2).clamp(22.0, 90.0);
        let darkest = picture.pixels.chunks(16).step_by(3).filter_map(|piece| piece.iter().copied().min());
        let stroke = percentile(darkest.filter(|&shade| f32::from(255 - shade) > floor + 20.0), 0.35);
        let depth = f32::from(255 - stroke);
        let [threshold, faint] = [0.4, 0.22].map(|share| 255 - (depth * share).max(floor) as u8);
        Ink { picture, threshold, faint, stroke }
    }
}

/// The narrowed picture with everything closed over that is smaller than a band with a line of print in it.
fn ground(picture: &Grey, size: f32) -> Grey {
    let (x, y) = ((size / NARROW as f32).ceil() as usize, (size * 0.6).ceil() as usize);
    // One step further back, so that the edge of a band is not taken for a stroke.
    spread(spread(narrowed(picture, u8::max), x, y, u8::max), x + 1, y + 1, u8::min)
}

/// Narrowed: how far the pixels stray from their blur, where they do so all over an area as large as a band. Print
/// does not, since it has clear ground between its lines.
fn dotted(page: &Grey, soft: &Grey, size: f32) -> Grey {
    let mut strays = soft.clone();
    // Blurred print darkens its surroundings, which is no grain.
    strays.pixels.iter_mut().zip(&page.pixels).for_each(|(soft, &sharp)| *soft = soft.saturating_sub(sharp));
    let (x, y) = ((size / NARROW as f32).ceil() as usize, (size * 0.7).ceil() as usize);
    let filled = spread(narrowed(&strays, u8::max), 1, 1, u8::max);
    spread(spread(filled, x + 1, y + 1, u8::min), 2 * x, y + 2, u8::max)
}
