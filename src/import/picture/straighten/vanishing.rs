//! The point in which the lines of a page meet, found as the one from which its ink lines up most sharply.

/// Along the lines and across them, from the middle of the print.
pub type Point = (f32, f32);

/// The steepest line that is looked for, against the expected one.
const STEEPEST: f32 = 0.45;
const BANDS: usize = 6;

/// Lines through one point: parallel on a scan, and converging on a photo.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Fan {
    /// Of the line through the middle.
    pub slope: f32,
    /// The reciprocal of the distance at which the lines meet.
    pub convergence: f32,
}

impl Fan {
    pub fn parallel(slope: f32) -> Fan {
        Fan { slope, convergence: 0.0 }
    }

    /// Where the line through a point passes the middle.
    #[inline(always)]
    fn offset(self, (along, across): Point) -> f32 {
        (across - self.slope * along) / (1.0 - self.convergence * along)
    }

    /// The fan that fits the points, or the expected one unless another is sharper by the factor `gain`.
    pub fn through(mut points: Vec<Point>, size: f32, expected: Fan, gain: f32) -> Fan {
        let extent = |of: fn(&Point) -> f32| points.iter().map(of).fold(size, f32::max);
        let (length, breadth) = (extent(|point| point.0.abs()), extent(|point| point.1.abs()));
        points.sort_unstable_by(|a, b| expected.offset(*a).total_cmp(&expected.offset(*b)));
        let mut profile = Profile { counts: Vec::new(), reach: breadth + length, bin: size / 2.0 };
        let step = (size * 0.6 / length).clamp(0.004, 0.03);
        let steps = (STEEPEST / step) as i32;
        let slopes = || (-steps..=steps).map(|count| Fan::parallel(expected.slope + count as f32 * step));
        let mut bands = Vec::new();
        for band in points.chunks(points.len().div_ceil(BANDS).max(1)) {
            let middle = band.iter().map(|point| expected.offset(*point)).sum::<f32>() / band.len() as f32;
            bands.push((middle, profile.sharpest(band, slopes()).slope));
        }
        let mut fans = Vec::new();
        for (position, &(upper, first)) in bands.iter().enumerate() {
            for &(lower, second) in bands[position + 1..].iter().filter(|(lower, _)| lower - upper > size) {
                let convergence = (first - second) / (lower - upper);
                fans.push(Fan { slope: first + convergence * upper, convergence });
            }
        }
        let is_possible = |fan: &Fan| fan.convergence.abs() * length < 0.4;
        let parallel = profile.sharpest(&points, bands.iter().map(|band| Fan::parallel(band.1)).chain([expected]));
        let converging = profile.sharpest(&points, fans.into_iter().filter(is_possible).chain([parallel]));
        let parallel = profile.climb(&points, parallel, step, 0.0, size);
        let converging = profile.climb(&points, converging, step, step / breadth, size);
        let [plain, even, full] = [expected, parallel, converging].map(|fan| profile.sharpness(&points, fan));
        if is_possible(&converging) && full > even * 1.04 && full > plain * gain {
            converging
        } else if even > plain * gain {
            parallel
        } else {
            expected
        }
    }
}

/// How much ink lies on each line of a fan.
struct Profile {
    counts: Vec<f32>,
    reach: f32,
    bin: f32,
}

impl Profile {
    fn sharpness(&mut self, points: &[Point], fan: Fan) -> f32 {
        self.counts.clear();
        self.counts.resize((2.0 * self.reach / self.bin) as usize + 2, 0.0);
        let scale = 1.0 / self.bin;
        for &point in points {
            let position = (fan.offset(point) + self.reach) * scale;
            let bin = position as usize;
            if bin < self.counts.len() - 1 && position > 0.0 {
                let share = position - bin as f32;
                self.counts[bin] += 1.0 - share;
                self.counts[bin + 1] += share;
            }
        }
        self.counts.iter().zip(self.counts.iter().skip(2)).map(|(a, b)| (a - b) * (a - b)).sum()
    }

    fn sharpest(&mut self, points: &[Point], fans: impl Iterator<Item = Fan>) -> Fan {
        let rated = fans.map(|fan| (fan, self.sharpness(points, fan)));
        rated.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(fan, _)| fan).unwrap_or_default()
    }

    /// Moves to a sharper neighbour while there is one, in ever smaller steps and bins.
    fn climb(&mut self, points: &[Point], mut fan: Fan, tilt: f32, pinch: f32, size: f32) -> Fan {
        for (scale, bin) in [(1.0, 0.5), (0.5, 0.3), (0.25, 0.2), (0.1, 0.2)] {
            self.bin = (size * bin).max(1.0);
            let mut best = self.sharpness(points, fan);
            for _ in 0..12 {
                let from = fan;
                let moves = [(tilt, 0.0), (-tilt, 0.0), (0.0, pinch), (0.0, -pinch)];
                for (tilt, pinch) in moves.into_iter().filter(|step| *step != (0.0, 0.0)) {
                    let next = Fan { slope: fan.slope + tilt * scale, convergence: fan.convergence + pinch * scale };
                    let sharpness = self.sharpness(points, next);
                    if sharpness > best {
                        (fan, best) = (next, sharpness);
                    }
                }
                if fan == from {
                    break;
                }
            }
        }
        fan
    }
}
