//! Finds the conventions under which rows come out, preferring one set for the whole table.

use std::cmp::Reverse;

use super::{
    fit::{Cells, Fit, evidence},
    variants::Series,
};
use crate::analysis::Conventions;

/// What leaving one default costs, in the digits of [`support`]: a few short figures do not outweigh it.
const DEPARTURE: f64 = 1.2;

/// How strongly a row speaks for a variant. Rows that prove their match count alike, so the majority wins.
fn support(fit: &Fit, hits: Cells) -> f64 {
    match (hits == fit.every_cell(), fit.proves(hits)) {
        (true, true) => 10.0,
        (false, true) if 2 * hits.count_ones() as usize >= fit.targets.len() => 4.0,
        (true, false) if fit.sure => evidence(&fit.targets, hits),
        _ => 0.0,
    }
}

/// Climbs from the conventions in force, each time taking over the variant of one row that helps the table most.
pub fn consensus(rows: &[Vec<Fit>], start: Conventions) -> Conventions {
    let supports = |fit: &Fit| fit.hits.iter().map(|&hits| support(fit, hits)).collect::<Vec<_>>();
    let rows: Vec<Vec<_>> =
        rows.iter().map(|fits| fits.iter().map(|fit| (fit.series, supports(fit))).collect()).collect();
    let merit = |conventions: Conventions| {
        let best = |fits: &Vec<(&Series, Vec<f64>)>| {
            fits.iter().filter_map(|(series, all)| all.get(series.position(conventions))).fold(0.0, |a, &b| b.max(a))
        };
        rows.iter().map(best).sum::<f64>() - DEPARTURE * conventions.differences(start).count() as f64
    };
    let mut current = (start, merit(start));
    loop {
        let mut seen = std::collections::HashSet::new();
        let moves = rows.iter().flatten().flat_map(|(series, supports)| {
            series.around(current.0).zip(supports).filter(|(_, support)| **support > 0.0).map(|(variant, _)| variant)
        });
        let tried = moves.filter(|variant| seen.insert(*variant)).map(|variant| (variant, merit(variant)));
        match tried.reduce(|best, next| if next.1 > best.1 { next } else { best }) {
            Some(better) if better.1 > current.1 + 1e-6 => current = better,
            _ => return current.0,
        }
    }
}

/// The reading of a row and the conventions under which most of it matches. Anything but its likeliest reading under
/// the table's conventions must match whole, or in enough digits.
pub fn best<'a>(fits: &'a [Fit<'a>], common: Conventions) -> Option<(&'a Fit<'a>, Conventions)> {
    let likeliest = fits.iter().find(|fit| fit.sure);
    let given = likeliest.map_or(0, |fit| fit.hits_under(common));
    let options =
        fits.iter().flat_map(|fit| fit.series.around(common).zip(&fit.hits).map(move |(own, &hits)| (fit, own, hits)));
    let convincing = options.filter(|&(fit, _, hits)| {
        let is_whole = hits == fit.every_cell();
        let is_most = 2 * hits.count_ones() as usize > fit.targets.len();
        hits.count_ones() > given.count_ones()
            && match (fit.sure, likeliest) {
                (true, _) => is_whole || (is_most && fit.proves(hits & !given)),
                // Where the title names one result, the figures of another are a slip and not a match.
                (false, Some(named)) => named.series.definition == fit.series.definition && fit.proves(hits),
                (false, None) => is_most && fit.proves(hits),
            }
    });
    let best = convincing.min_by_key(|(_, own, hits)| (Reverse(hits.count_ones()), own.differences(common).count()));
    best.map(|(fit, own, _)| (fit, own)).or(likeliest.map(|fit| (fit, common)))
}
