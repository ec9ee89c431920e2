//! The table of `batch --quartiles`, which `--industry` reads.

use std::collections::{BTreeMap, BTreeSet};

use rust_decimal::Decimal;

use crate::{
    analysis::{Unit, definitions},
    comparison::Sample,
    export::csv::Field,
    statement::Benchmark,
};

type Figure = fn(&Benchmark) -> Option<Decimal>;

const STATISTICS: [(&str, Figure); 5] = [
    ("mean", |it| it.mean),
    ("lower_quartile", |it| it.lower_quartile),
    ("median", |it| it.median),
    ("upper_quartile", |it| it.upper_quartile),
    ("firms", |it| it.count.map(Decimal::from)),
];

/// A header of years, and five rows for each indicator. Nothing where no year has enough companies.
pub fn rows(sample: &Sample) -> Vec<Vec<Field>> {
    let figures = sample.benchmarks();
    let years: BTreeSet<&String> = figures.values().flat_map(BTreeMap::keys).collect();
    let mut rows = Vec::new();
    for (definition, by_year) in definitions().iter().filter_map(|each| Some((each, figures.get(each.id)?))) {
        for (name, figure) in STATISTICS {
            // With the sign, a reader need not guess whether 1.5 is per cent or a fraction.
            let is_percent = definition.unit == Unit::Percent && name != "firms";
            let factor = if is_percent { Decimal::ONE_HUNDRED } else { Decimal::ONE };
            let title = format!("{} {name}{}", definition.id, if is_percent { " (%)" } else { "" });
            let cells =
                years.iter().map(|&year| by_year.get(year).and_then(figure).map(|it| it.saturating_mul(factor)));
            rows.push([Field::text(title)].into_iter().chain(cells.map(Field::Number)).collect());
        }
    }
    if !rows.is_empty() {
        rows.insert(
            0,
            ["indicator"].into_iter().chain(years.iter().map(|year| year.as_str())).map(Field::text).collect(),
        );
    }
    rows
}
