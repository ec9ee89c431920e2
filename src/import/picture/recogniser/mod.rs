//! Reads one line of print: a small convolutional net gives frames of probabilities, and CTC makes text of them.
//!
//! See `docs/recogniser.md`. Unoptimised, this code is some 300 times slower; `opt-level = 1` is enough.

mod amount;
mod beam;
mod convolution;
mod frames;
mod net;
mod reading;
mod strip;

pub use reading::Reading;
pub use strip::Strip;

/// A strip with no pixels, with too few for its size, or too long to be a line reads as nothing, at no confidence.
pub fn read(strip: Strip) -> Reading {
    match strip.prepared() {
        Some(ink) => Reading::of(&net::frames(&ink)),
        None => Reading::default(),
    }
}
