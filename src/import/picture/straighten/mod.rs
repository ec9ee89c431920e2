//! A picture to a page with level lines, upright columns and print of a known size. It may still be upside down.

mod bend;
mod survey;
mod vanishing;

use bend::Bend;
use survey::Survey;
use vanishing::{Fan, Point};

use super::{
    grey::{Grey, quantile},
    ink::{Blob, Run, bridged},
};

/// The heights of capitals, in pixels, between which a page is left at its scale.
const SIZES: (f32, f32) = (17.0, 24.0);
const MOST_PIXELS: f32 = 12e6;
/// So many points of ink are enough to tell a direction.
const POINTS: usize = 12_000;
/// In heights of capitals.
const MARGIN: f32 = 3.0;

pub struct Straight {
    pub page: Grey,
    /// The height of capitals on the page.
    pub size: f32,
    /// And in the picture that it came from.
    pub original_size: f32,
}

/// `None` for a picture without print. With `crosswise`, its lines are taken to run the less likely way.
pub fn straighten(picture: &Grey, crosswise: bool) -> Option<Straight> {
    let survey = Survey::of(picture, crosswise)?;
    let view = View::of(&survey)?;
    let size = quantile(survey.letters.iter().map(|letter| view.height_of(letter)), 0.65)?.max(2.0);
    let ink: Vec<Point> = sample(&survey.runs, 5 * POINTS).into_iter().filter_map(|at| view.on_page(at)).collect();
    let bend = Bend::of(&ink, size);
    let ends = survey.runs.iter().flat_map(|run| [run.start, run.end].map(|x| (x as f32, run.y as f32)));
    let (from, to) = ends.filter_map(|end| view.on_page(end)).fold(((0.0, 0.0), (0.0, 0.0)), widened);
    let margin = MARGIN * size;
    let (width, height) = (to.0 - from.0 + 2.0 * margin, to.1 - from.1 + 2.0 * margin);
    let original_size = size * survey.side as f32;
    let scale = (original_size.clamp(SIZES.0, SIZES.1) / size).min((MOST_PIXELS / (width * height)).sqrt());
    // Sampling alone would skip pixels of a much finer picture.
    let side = (survey.side as f32 / scale + 0.3).max(1.0) as usize;
    let shrunk = (side > 1).then(|| picture.shrunk(side));
    let (source, ratio) = (shrunk.as_ref().unwrap_or(picture), survey.side as f32 / side as f32);
    let surveyed_height = (picture.height / survey.side) as f32;
    let mut page = resample(source, (width * scale) as usize, (height * scale) as usize, |x, y| {
        let (x, y) = (from.0 - margin + x / scale, from.1 - margin + y / scale);
        let (x, y) = view.in_picture((x, y + bend.sag((x, y))));
        let (x, y) = if survey.is_turned { (y, surveyed_height - x) } else { (x, y) };
        (x * ratio, y * ratio)
    });
    if survey.is_negative {
        page.pixels.iter_mut().for_each(|shade| *shade = !*shade);
    }
    Some(Straight { page, size: size * scale, original_size })
}

fn widened((from, to): (Point, Point), (x, y): Point) -> (Point, Point) {
    ((from.0.min(x), from.1.min(y)), (to.0.max(x), to.1.max(y)))
}

/// The perspective in which a picture shows its page.
struct View {
    middle: Point,
    rows: Fan,
    columns: Fan,
}

impl View {
    fn of(survey: &Survey) -> Option<View> {
        let letters = || survey.letters.iter().map(|letter| letter.rect);
        let centre = |of: &dyn Fn(super::grey::Rect) -> i32| {
            let [low, high] = [0.05, 0.95].map(|share| quantile(letters().map(|rect| of(rect) as f32), share));
            Some((low? + high?) / 2.0)
        };
        let middle = (centre(&|rect| rect.left)?, centre(&|rect| rect.top)?);
        let ink = sample(&survey.runs, POINTS).into_iter().map(|(x, y)| (x - middle.0, y - middle.1));
        let rows = Fan::through(ink.collect(), survey.size, Fan::default(), 1.01);
        // Upright rules, and the ends of labels and of amounts.
        let phrases = bridged(&survey.runs, (survey.size * 1.2) as i32);
        let phrases = phrases.iter().step_by(phrases.len() * 2 / POINTS + 1);
        let ends = phrases.flat_map(|run| [run.start, run.end].map(|x| (run.y as f32 - middle.1, x as f32 - middle.0)));
        let columns = Fan::through(ends.collect(), survey.size, Fan::parallel(-rows.slope), 1.3);
        Some(View { middle, rows, columns })
    }

    fn in_picture(&self, (x, y): Point) -> Point {
        let depth = (1.0 + self.rows.convergence * x + self.columns.convergence * y).max(0.05);
        (self.middle.0 + (x + self.columns.slope * y) / depth, self.middle.1 + (y + self.rows.slope * x) / depth)
    }

    /// `None` towards the horizon.
    fn on_page(&self, (x, y): Point) -> Option<Point> {
        let (x, y, rows, columns) = (x - self.middle.0, y - self.middle.1, self.rows, self.columns);
        let determinant = 1.0 - rows.slope * columns.slope;
        let (x, y) = ((x - columns.slope * y) / determinant, (y - rows.slope * x) / determinant);
        let nearness = 1.0 - rows.convergence * x - columns.convergence * y;
        (nearness > 0.45).then(|| (x / nearness, y / nearness))
    }

    fn height_of(&self, letter: &Blob) -> f32 {
        let ends = letter.runs.iter().flat_map(|run| [run.start, run.end - 1].map(|x| (x as f32, run.y as f32)));
        let levels = ends.filter_map(|end| self.on_page(end)).map(|(_, y)| y);
        let (top, bottom) = levels.fold((f32::MAX, f32::MIN), |(top, bottom), y| (top.min(y), bottom.max(y)));
        (bottom - top).max(0.0) + 0.7
    }
}

/// About so many pixels of the ink, evenly spread. Each is moved a little, or level rows would always look sharpest.
fn sample(runs: &[Run], count: usize) -> Vec<Point> {
    let step = runs.iter().map(|run| run.length() as usize).sum::<usize>() / count + 1;
    let (mut points, mut skip, mut jitter) = (Vec::new(), 0, 0.0_f32);
    for run in runs {
        let mut x = run.start + skip;
        while x < run.end {
            jitter = (jitter + 0.618_034).fract();
            points.push((x as f32 + 0.5, run.y as f32 + jitter));
            x += step as i32;
        }
        skip = x - run.end;
    }
    points
}

/// Bilinear. `origin` gives the place in the source, and is asked only at the ends of short stretches.
fn resample(source: &Grey, width: usize, height: usize, origin: impl Fn(f32, f32) -> Point) -> Grey {
    const STRETCH: usize = 32;
    const ONE: f32 = 65536.0;
    let mut page = Grey::white(width, height);
    if source.width < 2 || source.height < 2 {
        return page;
    }
    let (stride, pixels) = (source.width, source.pixels.as_slice());
    // Beyond its edge the picture goes on as it ends, so that no false edge is drawn.
    let (last_x, last_y) = (((source.width as i64 - 1) << 16) - 1, ((source.height as i64 - 1) << 16) - 1);
    let fixed = |x: usize, y: usize| {
        let (x, y) = origin(x as f32 + 0.5, y as f32 + 0.5);
        (((x - 0.5).clamp(-1e6, 1e6) * ONE) as i64, ((y - 0.5).clamp(-1e6, 1e6) * ONE) as i64)
    };
    for row in 0..height {
        let mut next = fixed(0, row);
        for (stretch, shades) in page.row_mut(row).chunks_mut(STRETCH).enumerate() {
            let (mut x, mut y) = next;
            next = fixed((stretch + 1) * STRETCH, row);
            let (step_x, step_y) = ((next.0 - x) / STRETCH as i64, (next.1 - y) / STRETCH as i64);
            for shade in shades {
                let (at_x, at_y) = (x.max(0).min(last_x), y.max(0).min(last_y));
                let first = (at_y >> 16) as usize * stride + (at_x >> 16) as usize;
                let (right, down) = ((at_x >> 8) as u32 & 255, (at_y >> 8) as u32 & 255);
                let upper = pixels[first] as u32 * (256 - right) + pixels[first + 1] as u32 * right;
                let lower = pixels[first + stride] as u32 * (256 - right) + pixels[first + stride + 1] as u32 * right;
                *shade = ((upper * (256 - down) + lower * down + 32768) >> 16) as u8;
                (x, y) = (x + step_x, y + step_y);
            }
        }
    }
    page
}
