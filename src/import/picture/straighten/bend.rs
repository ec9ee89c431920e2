//! How far the lines of a sheet that does not lie flat sag, found by matching each upright strip with its neighbour.

use super::vanishing::Point;

/// In heights of capitals.
const STRIP: f32 = 6.0;
const BAND: f32 = 16.0;
/// Bins of a strip's profile in the height of capitals.
const BINS: f32 = 8.0;
/// In bins. A line moves no further from one strip to the next.
const DRIFT: i32 = 3;

/// The sag on a grid of strips and bands.
#[derive(Default)]
pub struct Bend {
    origin: Point,
    size: f32,
    bands: Vec<Vec<f32>>,
}

impl Bend {
    /// From ink on a page whose perspective has been taken out. Flat unless that lines it up clearly worse.
    pub fn of(points: &[Point], size: f32) -> Bend {
        let least = |of: fn(&Point) -> f32| points.iter().map(of).fold(0.0, f32::min);
        let origin = (least(|point| point.0), least(|point| point.1));
        let place = |point: &Point| {
            (((point.0 - origin.0) / size / STRIP) as usize, ((point.1 - origin.1) / size * BINS) as usize)
        };
        let (strips, bins) = points.iter().map(place).fold((0, 0), |a, b| (a.0.max(b.0 + 1), a.1.max(b.1 + 1)));
        if strips < 4 || strips * bins > 1_000_000 {
            return Bend::default();
        }
        let mut profiles = vec![vec![0.0; bins]; strips];
        points.iter().map(place).for_each(|(strip, bin)| profiles[strip][bin] += 1.0);
        let profiles: Vec<Vec<f32>> = profiles.iter().map(|profile| edges(profile)).collect();
        let energy = |profile: &[f32]| profile.iter().map(|edge| edge * edge).sum::<f32>();
        let anchor = (0..strips).max_by(|&a, &b| energy(&profiles[a]).total_cmp(&energy(&profiles[b]))).unwrap_or(0);
        let pitch = (BAND * BINS) as usize;
        let bands = (0..bins.div_ceil(pitch) + 1).map(|band| {
            let bins = (band * pitch).saturating_sub(pitch) as i32..(band * pitch + pitch) as i32;
            follow(&profiles, anchor, bins).into_iter().map(|shift| shift * size / BINS).collect()
        });
        let bend = Bend { origin, size, bands: bands.collect() };
        let sharpness = |bend: &Bend| {
            let mut profile = vec![0.0; bins];
            let flattened = points.iter().map(|&point| place(&(point.0, point.1 - bend.sag(point))).1);
            flattened.for_each(|bin| profile[bin.min(bins - 1)] += 1.0);
            energy(&edges(&profile))
        };
        let is_bent = bend.bands.iter().flatten().any(|sag| sag.abs() > 0.3 * size);
        if is_bent && sharpness(&bend) > 1.15 * sharpness(&Bend::default()) { bend } else { Bend::default() }
    }

    pub fn sag(&self, (x, y): Point) -> f32 {
        if self.bands.is_empty() {
            return 0.0;
        }
        let strip = (x - self.origin.0) / self.size / STRIP - 0.5;
        let in_band = |band: usize| between(strip, self.bands[band].len(), |strip| self.bands[band][strip]);
        between((y - self.origin.1) / self.size / BAND, self.bands.len(), in_band)
    }
}

fn between(position: f32, count: usize, value: impl Fn(usize) -> f32) -> f32 {
    let position = position.clamp(0.0, (count - 1) as f32);
    let first = position as usize;
    value(first) + (value((first + 1).min(count - 1)) - value(first)) * (position - first as f32)
}

fn at(profile: &[f32], bin: i32) -> f32 {
    profile.get(bin as usize).copied().unwrap_or(0.0)
}

/// Where the ink of a profile starts and stops.
fn edges(profile: &[f32]) -> Vec<f32> {
    let edge = |bin: i32| at(profile, bin) + at(profile, bin + 1) - at(profile, bin - 1) - at(profile, bin - 2);
    (0..profile.len() as i32).map(edge).collect()
}

/// The shift of each strip against the anchor, in bins.
fn follow(profiles: &[Vec<f32>], anchor: usize, bins: std::ops::Range<i32>) -> Vec<f32> {
    let mut shifts = vec![0.0; profiles.len()];
    for strips in [Vec::from_iter(anchor..profiles.len()), Vec::from_iter((0..=anchor).rev())] {
        let (mut seen, mut shift) = (vec![0.0; bins.len()], 0);
        for strip in strips {
            let shifted = |shift: i32| bins.clone().map(move |bin| at(&profiles[strip], bin + shift));
            let fit = |shift: i32| shifted(shift).zip(&seen).map(|(own, seen)| own * seen).sum::<f32>();
            let norms = shifted(shift).map(|own| own * own).sum::<f32>() * seen.iter().map(|x| x * x).sum::<f32>();
            let best = (shift - DRIFT..=shift + DRIFT).max_by(|&a, &b| fit(a).total_cmp(&fit(b))).unwrap_or(shift);
            if fit(best) > 0.35 * norms.sqrt() && fit(best) > 0.0 {
                shift = best;
            }
            seen.iter_mut().zip(shifted(shift)).for_each(|(seen, own)| *seen = *seen * 0.7 + own);
            shifts[strip] = shift as f32;
        }
    }
    let near = |strip: usize, step: isize| shifts[strip.saturating_add_signed(step).min(shifts.len() - 1)];
    (0..shifts.len()).map(|strip| (near(strip, -1) + 2.0 * shifts[strip] + near(strip, 1)) / 4.0).collect()
}
