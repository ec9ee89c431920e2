//! Takes the rules out of a page, and remembers where they were.

use crate::import::picture::{
    grey::{Grey, Rect},
    ink::{Blob, Ink, Run, bridged, runs, transposed},
};

const CLEAR: u8 = 255;
const LEVEL: u8 = 1;
const UPRIGHT: u8 = 0;
/// In heights of capitals. No upright stroke of a letter is as tall.
const BAR: f32 = 1.17;

/// For each pixel of a page, the kind of rule that was on it.
pub struct Rules(Grey);

/// A way across the page. Upright runs have x and y swapped.
#[derive(Clone, Copy)]
struct Way(u8);

impl Way {
    #[inline(always)]
    fn at(self, picture: &Grey, along: i32, across: i32) -> u8 {
        if self.0 == LEVEL { picture.at(along, across) } else { picture.at(across, along) }
    }

    #[inline(always)]
    fn set(self, picture: &mut Grey, along: i32, across: i32, shade: u8) {
        if self.0 == LEVEL { picture.set(along, across, shade) } else { picture.set(across, along, shade) }
    }
}

impl Rules {
    /// `size` is the height of capitals.
    pub fn take_from(ink: &mut Ink, size: f32) -> Rules {
        let mut rules = Rules(Grey::white(ink.picture.width, ink.picture.height));
        let (across, down) = (Way(LEVEL), Way(UPRIGHT));
        let faint = runs(&ink.picture, ink.faint);
        let heights = |run: &Run| run.length() as f32 / size;
        let mut level = bridged(&faint, 1);
        // Letters that run together are as long, but have strokes that stand out of the line.
        level.retain(|run| match heights(run) {
            ..2.6 => false,
            ..12.0 => Course::of(ink, across, *run, size).thin > 0.82,
            ..25.0 => Course::of(ink, across, *run, size).thin > 0.55,
            _ => Course::of(ink, across, *run, size).thin > 0.25,
        });
        rules.mark(across, &level);
        let mut upright = transposed(&faint, ink.picture.width, (size * 1.25) as i32);
        // The strokes of tight rows may join up too, but fade between the rows.
        upright.retain(|run| {
            let Course { thin, even } = Course::of(ink, down, *run, size);
            let meets = |y: i32| (-2..=2).any(|near| rules.0.at(run.y, y + near) == LEVEL);
            match (heights(run), usize::from(meets(run.start)) + usize::from(meets(run.end - 1))) {
                (12.0.., _) => (thin > 0.4 && even > 0.9) || thin > 0.75,
                (3.6.., _) | (2.0.., 1) => thin > 0.6 && even > 0.9,
                (_, ends) => ends == 2 && thin > 0.55 && even > 0.93,
            }
        });
        rules.mark(down, &upright);
        rules.erase(ink, across, &level, size);
        rules.erase(ink, down, &upright, size);
        rules
    }

    fn mark(&mut self, way: Way, runs: &[Run]) {
        for run in runs {
            (run.start..run.end).for_each(|along| way.set(&mut self.0, along, run.y, way.0));
        }
    }

    fn erase(&self, ink: &mut Ink, way: Way, runs: &[Run], size: f32) {
        let reach = (size * 0.2).round() as i32;
        for run in runs {
            for along in run.start..run.end {
                let is_print = |ink: &Ink, side: i32| {
                    way.at(&ink.picture, along, run.y + side) < ink.threshold
                        && way.at(&self.0, along, run.y + side) == CLEAR
                };
                if is_print(ink, -reach) && is_print(ink, reach) {
                    continue;
                }
                way.set(&mut ink.picture, along, run.y, 255);
                // Its ragged edge goes with it, unless a letter stands there.
                for side in [-1, 1] {
                    if !is_print(ink, 2 * side) || !is_print(ink, 3 * side) {
                        way.set(&mut ink.picture, along, run.y + side, 255);
                    }
                }
            }
        }
    }

    /// Takes out the slivers that are left of broken or dotted upright rules, and gives them back.
    pub fn take_slivers(&mut self, blobs: &mut Vec<Blob>, size: f32) -> Vec<Blob> {
        let is_thin = |blob: &Blob| {
            let (width, height) = (blob.rect.width() as f32, blob.rect.height() as f32);
            width <= 0.24 * size
                || (height > BAR * size && width <= 0.3 * size)
                || (height > 1.5 * size && (blob.area() as f32) < 0.16 * size * height && width < 0.4 * size)
        };
        let mut thin: Vec<Blob> = blobs.extract_if(.., |blob| is_thin(blob)).collect();
        thin.sort_by_key(|blob| blob.rect.top);
        let mut slivers = self.take_bars(&mut thin, size);
        let (mut open, mut stacks): (Vec<(Rect, Vec<Blob>)>, Vec<_>) = Default::default();
        for blob in thin {
            stacks.extend(open.extract_if(.., |(rect, _)| (blob.rect.top - rect.bottom) as f32 > size));
            // Old programs draw a rule with a `|` on each line, which is taller than any letter.
            let is_bar = |rect: Rect| rect.height() as f32 > BAR * size;
            let leads_on = |last: Rect| {
                let is_near = (blob.rect.top - last.bottom) as f32 <= 0.3 * size || (is_bar(last) && is_bar(blob.rect));
                is_near && last.shared_width(blob.rect) >= 0
            };
            let is_above = |stack: &[Blob]| stack.last().is_some_and(|last| leads_on(last.rect));
            match open.iter_mut().find(|(_, stack)| is_above(stack)) {
                Some((rect, stack)) => {
                    *rect = rect.with(blob.rect);
                    stack.push(blob);
                }
                None => open.push((blob.rect, vec![blob])),
            }
        }
        for (rect, stack) in stacks.into_iter().chain(open) {
            // The `I` of one code above that of the next is as thin, but comes in pieces of a letter's height.
            let is_letter = |blob: &&Blob| (0.8..BAR).contains(&(blob.rect.height() as f32 / size));
            let letters: i32 = stack.iter().filter(is_letter).map(|blob| blob.rect.height()).sum();
            let is_long = rect.height() as f32 > 3.0 * size && letters * 2 < rect.height();
            if is_long || self.continues(rect, size) {
                let x = (rect.left + rect.right) / 2;
                self.mark(Way(UPRIGHT), &[Run { y: x, start: rect.top, end: rect.bottom }]);
                slivers.extend(stack);
            } else {
                blobs.extend(stack);
            }
        }
        slivers
    }

    /// A typed `|` among others in its column is a rule however far apart the rows are. A bracket is as tall, but bent.
    fn take_bars(&mut self, thin: &mut Vec<Blob>, size: f32) -> Vec<Blob> {
        let is_bar = |blob: &Blob| {
            let middle = |share: usize| {
                let run = blob.runs[blob.runs.len() * share / 10];
                (run.start + run.end) as f32 / 2.0
            };
            let bend = (middle(1) + middle(9)) / 2.0 - middle(5);
            blob.rect.height() as f32 > BAR * size && bend.abs() <= (0.05 * size).max(0.5)
        };
        let bars: Vec<Rect> = thin.iter().filter(|blob| is_bar(blob)).map(|blob| blob.rect).collect();
        let is_in_column = |bar: Rect| {
            let column = bar.grown((0.2 * size) as i32, (12.0 * size) as i32);
            let from = bars.partition_point(|other| other.top < column.top);
            let near = bars[from..].iter().take_while(|other| other.top < column.bottom);
            near.filter(|other| other.shared_width(column) > 0).count() >= 4
        };
        // In such a column, one that came out ragged or a pixel short is no letter either.
        let is_tall = |blob: &Blob| blob.rect.height() as f32 > size;
        let taken: Vec<Blob> = thin.extract_if(.., |blob| is_tall(blob) && is_in_column(blob.rect)).collect();
        for Blob { rect, .. } in &taken {
            self.mark(Way(UPRIGHT), &[Run { y: (rect.left + rect.right) / 2, start: rect.top, end: rect.bottom }]);
        }
        taken
    }

    /// Whether an upright rule runs into the rectangle from close above or below.
    fn continues(&self, rect: Rect, size: f32) -> bool {
        let (x, reach) = ((rect.left + rect.right) / 2, (size * 1.5) as i32);
        let is_on_rule = |y: i32| (x - 1..=x + 1).any(|x| self.0.at(x, y) == UPRIGHT);
        let (above, below) = (rect.top - reach..rect.top, rect.bottom..rect.bottom + reach);
        let near = (size * 0.25) as i32;
        (rect.top - near..rect.bottom + near).any(is_on_rule)
            || (above.into_iter().any(is_on_rule) && below.into_iter().any(is_on_rule))
    }

    /// Whether an upright rule stands between two things on a line.
    pub fn part(&self, left: Rect, right: Rect) -> bool {
        let (top, bottom) = (left.top.max(right.top), left.bottom.min(right.bottom));
        let is_crossed = |y: i32| (left.right - 1..=right.left).any(|x| self.0.at(x, y) == UPRIGHT);
        [top, (top + bottom) / 2, bottom - 1].into_iter().any(is_crossed)
    }
}

/// What a run of ink is like along its length, in shares of it.
struct Course {
    /// Where it is lighter on both sides.
    thin: f32,
    /// Where it has at least half its mean darkness.
    even: f32,
}

impl Course {
    fn of(ink: &Ink, way: Way, run: Run, size: f32) -> Course {
        let reach = (size * 0.28).round() as i32;
        let depth = |along: i32, side: i32| 255 - i32::from(way.at(&ink.picture, along, run.y + side));
        let places = || (run.start..run.end).step_by(2);
        let count = places().count() as f32;
        let mean = places().map(|along| depth(along, 0)).sum::<i32>() as f32 / count;
        let is_thin = |&along: &i32| {
            let core = depth(along, -1).max(depth(along, 0)).max(depth(along, 1));
            let is_inked = depth(along, 0) > 255 - i32::from(ink.faint);
            is_inked && depth(along, -reach).max(depth(along, reach)) * 2 < core
        };
        let even = places().filter(|&along| depth(along, 0) as f32 * 2.0 > mean).count();
        Course { thin: places().filter(is_thin).count() as f32 / count, even: even as f32 / count }
    }
}
