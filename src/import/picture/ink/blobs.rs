//! Ink as runs of dark pixels, and the runs that touch as blobs.

use crate::import::picture::grey::{Grey, Rect};

/// Dark pixels side by side, up to but without `end`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Run {
    pub y: i32,
    pub start: i32,
    pub end: i32,
}

impl Run {
    pub fn length(self) -> i32 {
        self.end - self.start
    }

    pub fn rect(self) -> Rect {
        Rect { left: self.start, top: self.y, right: self.end, bottom: self.y + 1 }
    }
}

/// No page of print has more. Noise does, and would only cost memory.
const MOST_RUNS: usize = 1_500_000;

/// Of the pixels darker than the threshold, in reading order.
pub fn runs(picture: &Grey, threshold: u8) -> Vec<Run> {
    let mut runs = Vec::new();
    for y in 0..picture.height {
        let (row, mut x) = (picture.row(y), 0);
        while x < row.len() && runs.len() < MOST_RUNS {
            while x < row.len() && row[x] >= threshold {
                x += 1;
            }
            let start = x;
            while x < row.len() && row[x] < threshold {
                x += 1;
            }
            if x > start {
                runs.push(Run { y: y as i32, start: start as i32, end: x as i32 });
            }
        }
    }
    runs
}

/// Joins the runs of a row over gaps up to this wide.
pub fn bridged(runs: &[Run], gap: i32) -> Vec<Run> {
    let mut joined: Vec<Run> = Vec::new();
    for run in runs {
        match joined.last_mut() {
            Some(last) if last.y == run.y && run.start - last.end <= gap => last.end = last.end.max(run.end),
            _ => joined.push(*run),
        }
    }
    joined
}

/// The same ink as runs down the columns, with x and y swapped, in no order. Shorter ones are left out.
pub fn transposed(runs: &[Run], width: usize, shortest: i32) -> Vec<Run> {
    let mut open: Vec<Run> = (0..width as i32).map(|y| Run { y, start: -1, end: -1 }).collect();
    let mut closed = Vec::new();
    for run in runs {
        for column in &mut open[run.start as usize..run.end as usize] {
            if column.end != run.y {
                if column.end - column.start >= shortest {
                    closed.push(*column);
                }
                column.start = run.y;
            }
            column.end = run.y + 1;
        }
    }
    closed.extend(open.into_iter().filter(|column| column.length() >= shortest));
    closed
}

#[derive(Clone, Debug)]
pub struct Blob {
    pub rect: Rect,
    /// In reading order.
    pub runs: Vec<Run>,
}

impl Blob {
    pub fn area(&self) -> i32 {
        self.runs.iter().map(|run| run.length()).sum()
    }

    /// The shade of its darkest pixel.
    pub fn darkest(&self, picture: &Grey) -> u8 {
        let pixels = |run: &Run| &picture.row(run.y as usize)[run.start as usize..run.end as usize];
        self.runs.iter().flat_map(pixels).copied().min().unwrap_or(255)
    }
}

/// Takes runs in reading order. Pixels touch by their corners too.
pub fn blobs(runs: &[Run]) -> Vec<Blob> {
    let mut parents: Vec<usize> = (0..runs.len()).collect();
    let mut above = 0;
    for (own, run) in runs.iter().enumerate() {
        while runs[above].y < run.y - 1 || (runs[above].y < run.y && runs[above].end < run.start) {
            above += 1;
        }
        let mut other = above;
        while runs[other].y < run.y && runs[other].start <= run.end {
            let (one, two) = (root(&mut parents, own), root(&mut parents, other));
            parents[one.max(two)] = one.min(two);
            other += 1;
        }
    }
    let mut blobs: Vec<Blob> = Vec::new();
    // A parent comes before its children, so by then it holds the number of their blob.
    for (own, run) in runs.iter().enumerate() {
        if parents[own] == own {
            parents[own] = blobs.len();
            blobs.push(Blob { rect: run.rect(), runs: vec![*run] });
        } else {
            parents[own] = parents[parents[own]];
            let blob = &mut blobs[parents[own]];
            blob.rect = blob.rect.with(run.rect());
            blob.runs.push(*run);
        }
    }
    blobs
}

fn root(parents: &mut [usize], mut run: usize) -> usize {
    while parents[run] != run {
        parents[run] = parents[parents[run]];
        run = parents[run];
    }
    run
}
