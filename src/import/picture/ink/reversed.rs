//! Light print on a dark ground, turned into dark on light.

use super::{
    blobs::{Blob, Run, blobs, bridged, runs},
    filters::{NARROW, narrowed, spread},
};
use crate::import::picture::grey::{Grey, percentile};

/// Whether a whole picture is light on dark, as a screenshot may be. Print covers less of a square than its ground.
pub fn is_negative(picture: &Grey) -> bool {
    const SIDE: usize = 24;
    let (mut light_print, mut dark_print) = (0, 0);
    for top in (0..picture.height.saturating_sub(SIDE)).step_by(SIDE) {
        for left in (0..picture.width.saturating_sub(SIDE)).step_by(SIDE) {
            let (mut darkest, mut lightest, mut sum) = (255, 0, 0);
            for y in (top..top + SIDE).step_by(2) {
                for &shade in &picture.row(y)[left..left + SIDE] {
                    (darkest, lightest, sum) = (shade.min(darkest), shade.max(lightest), sum + usize::from(shade));
                }
            }
            let (range, above) = (usize::from(lightest - darkest), sum * 2 / (SIDE * SIDE) - usize::from(darkest));
            light_print += usize::from(range > 70 && above * 3 < range);
            dark_print += usize::from(range > 70 && above * 3 > range * 2);
        }
    }
    light_print > dark_print * 2
}

/// Turns the dark bands that hold light print. `size` is the height of capitals.
pub fn turn_bands(page: &mut Grey, size: f32) {
    let reach = |share: f32| (size * share).round().max(1.0) as usize;
    let across = |share: f32| reach(share / NARROW as f32);
    // Light strokes are filled in, and then whatever is too small for a band is wiped out.
    let filled = spread(narrowed(page, u8::min), across(0.2), reach(0.15), u8::min);
    let wiped = spread(filled.clone(), across(0.2) + across(1.5), reach(0.15) + reach(0.6), u8::max);
    let ground = spread(wiped, across(1.5), reach(0.6), u8::min);
    let paper = percentile(ground.pixels.iter().copied().step_by(7), 0.85);
    let dark = (f32::from(paper) * 0.68) as u8;
    // Bold print leaves holes in a band, so it is followed along its rows from wherever it is solid.
    let mut rows = bridged(&runs(&filled, dark), across(1.0) as i32);
    rows.retain(|run| {
        ground.row(run.y as usize)[run.start as usize..run.end as usize].iter().any(|shade| *shade < dark)
    });
    for band in blobs(&rows) {
        turn(page, &band, paper, size);
    }
}

fn turn(page: &mut Grey, band: &Blob, paper: u8, size: f32) {
    let width = page.width;
    let span = |run: &Run| run.start as usize * NARROW..(run.end as usize * NARROW).min(width);
    // Its rim may take in some of the paper around it.
    let inner = |run: &Run| span(run).start + NARROW..span(run).end.saturating_sub(NARROW);
    let pixels = || band.runs.iter().filter_map(|run| page.row(run.y as usize).get(inner(run))).flatten().copied();
    let [darkest, ground, most, lightest] = [0.02, 0.5, 0.66, 0.985].map(|share| percentile(pixels(), share));
    let (above, below) = (f32::from(lightest - ground), f32::from(ground - darkest));
    let is_plain = |shade: &u8| f32::from(shade.abs_diff(ground)) < 0.12 * above;
    if pixels().filter(is_plain).count() * 2 < pixels().count() || f32::from(ground) > 0.68 * f32::from(paper) {
        return;
    }
    // Dense black print has paper all through it, while a band is clear above and below its print.
    let is_clear = |run: &&Run| {
        let shades = page.row(run.y as usize).get(inner(run)).unwrap_or_default();
        shades.iter().filter(|&&shade| f32::from(shade) > f32::from(ground) + above / 2.0).count() * 25 < shades.len()
    };
    let clear: Vec<&Run> = band.runs.iter().filter(is_clear).collect();
    let ([first, .., last], area) = (&clear[..], clear.iter().map(|run| run.length()).sum::<i32>()) else { return };
    let rows = first.y - 1..=last.y + 1;
    let is_reversed = above > 0.2 * f32::from(paper) && above > 1.2 * below && f32::from(most - ground) < 0.4 * above;
    if !is_reversed || area * 5 < band.area() || (band.rect.width() as f32) * (NARROW as f32) < 4.0 * size {
        return;
    }
    let gain = f32::from(paper) / above;
    let turned = |shade: u8| (f32::from(paper) - f32::from(shade.saturating_sub(ground)) * gain) as u8;
    for run in band.runs.iter().filter(|run| rows.contains(&run.y)) {
        let shades = &mut page.row_mut(run.y as usize)[span(run)];
        let is_ground = |shade: &u8| f32::from(*shade) < f32::from(ground) + above / 4.0;
        let first = shades.iter().position(is_ground).unwrap_or(0);
        let last = shades.iter().rposition(is_ground).unwrap_or(0);
        for (x, shade) in shades.iter_mut().enumerate() {
            *shade = if (first..=last).contains(&x) { turned(*shade) } else { paper };
        }
    }
}
