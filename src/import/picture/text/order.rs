//! Puts loose pages in the order of the forms, so that each follows the one that it continues.

use std::{collections::BTreeMap, sync::LazyLock};

use super::codes::letters;
use crate::{
    import::{picture::grey::quantile, table::Code, words::Line},
    statement::{Form, Statement},
};

const STATEMENTS: [Statement; 4] = [Statement::Assets, Statement::Liabilities, Statement::Income, Statement::CashFlow];

/// For each label, the first and the last place where it stands: its statement, and as a fraction how far down.
static PLACES: LazyLock<BTreeMap<String, (f32, f32)>> = LazyLock::new(|| {
    let mut places = BTreeMap::new();
    for (statement, form) in (0..).zip(STATEMENTS).flat_map(|(at, own)| Form::of(own).map(move |form| (at, form))) {
        for (position, line) in form.lines.iter().enumerate() {
            let place = statement as f32 + position as f32 / form.lines.len() as f32;
            for label in [line.label.cs, line.label.en] {
                let (first, last) = places.entry(letters(label)).or_insert((place, place));
                (*first, *last) = (place.min(*first), place.max(*last));
            }
        }
    }
    places
});

/// Leaves pages as they are if two of them show the same lines, as those of several filings do.
pub fn in_order_of_forms(pages: &mut [(usize, Vec<Line>)]) {
    let stretch = |lines: &[Line]| {
        let known = lines.iter().flatten().filter_map(|phrase| PLACES.get(&letters(Code::split(&phrase.text).1)));
        let places: Vec<f32> = known.filter(|(first, last)| last - first < 0.3).map(|(a, b)| (a + b) / 2.0).collect();
        quantile(places.iter().copied(), 0.3).zip(quantile(places.iter().copied(), 0.7))
    };
    let stretches: BTreeMap<usize, (f32, f32)> =
        pages.iter().filter_map(|(number, lines)| Some((*number, stretch(lines)?))).collect();
    let mut sorted: Vec<(f32, f32)> = stretches.values().copied().collect();
    sorted.sort_by(|a, b| a.0.total_cmp(&b.0));
    if sorted.windows(2).all(|pair| pair[0].1 < pair[1].0) {
        // A page without known labels stays behind the one that it was given after.
        let place = |number: usize| stretches.range(..=number).next_back().map_or(0.0, |(_, stretch)| stretch.0);
        pages.sort_by(|a, b| place(a.0).total_cmp(&place(b.0)));
    }
}
