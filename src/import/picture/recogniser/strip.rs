//! Brings a line of any size and shade to what the net was trained on. `prepared` in `training/net.py` does the same.

pub const HEIGHT: usize = 32;
/// Some 800 characters. It bounds the time and memory that a sliver of a rule can take.
const WIDEST: usize = 12_000;
/// Fainter marks are not stretched to black, or the grain of blank paper would be.
const LEAST_CONTRAST: f32 = 48.0;

/// One line of text in 8-bit grey, row by row, dark on light, with a margin of 0.1 to 0.3 of its capitals' height.
#[derive(Clone, Copy, Debug)]
pub struct Strip<'a> {
    pub pixels: &'a [u8],
    pub width: usize,
    pub height: usize,
}

impl Strip<'_> {
    /// Columns of [`HEIGHT`] values, with the paper at 0 and the darkest ink at 1.
    pub(super) fn prepared(self) -> Option<Vec<f32>> {
        let size = self.width.checked_mul(self.height).filter(|&size| size > 0)?;
        let pixels = self.pixels.get(..size)?;
        let width = ((self.width.checked_mul(HEIGHT)? + self.height / 2) / self.height).max(1);
        if width > WIDEST {
            return None;
        }
        let rows = resampled(pixels, self.width, HEIGHT);
        let columns: Vec<f32> = (0..rows.len()).map(|at| rows[at % HEIGHT * self.width + at / HEIGHT]).collect();
        let mut grey = resampled(&columns, HEIGHT, width);

        let mut sorted = grey.clone();
        let (darker, &mut paper, _) = sorted.select_nth_unstable_by(grey.len() * 3 / 4, f32::total_cmp);
        let darkest = darker.iter().fold(paper, |darkest, &value| if value < darkest { value } else { darkest });
        let gain = 1.0 / (paper - darkest).max(LEAST_CONTRAST);
        for value in &mut grey {
            *value = if *value < paper { (paper - *value) * gain } else { 0.0 };
        }
        Some(grey)
    }
}

/// Brings rows of `length` values to `count` rows, with a triangle filter.
fn resampled<T: Copy + Into<f32>>(source: &[T], length: usize, count: usize) -> Vec<f32> {
    let rows = source.len() / length;
    let scale = rows as f32 / count as f32;
    let reach = scale.max(1.0);
    let mut result = vec![0.0; count * length];
    for (index, target) in result.chunks_exact_mut(length).enumerate() {
        let centre = (index as f32 + 0.5) * scale;
        let near = (centre - reach + 0.5) as usize..((centre + reach + 0.5) as usize).min(rows);
        let weight = |row: usize| (1.0 - (row as f32 + 0.5 - centre).abs() / reach).max(0.0);
        let total: f32 = near.clone().map(weight).sum();
        for row in near {
            let (share, values) = (weight(row) / total, &source[row * length..][..length]);
            for at in 0..length {
                target[at] += share * values[at].into();
            }
        }
    }
    result
}
