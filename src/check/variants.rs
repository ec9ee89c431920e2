//! Results under every way of choosing the conventions that they read.

use std::collections::BTreeMap;

use rust_decimal::Decimal;

use crate::{
    analysis::{Analysis, Convention, Conventions, Definition, survey},
    statement::Input,
};

/// One result under every way of choosing the conventions that it reads.
pub struct Series {
    pub definition: &'static Definition,
    reads: Vec<Convention>,
    variants: Vec<Conventions>,
    /// By variant, then by period.
    pub numbers: Vec<Vec<Option<Decimal>>>,
}

impl Series {
    /// Mirrors the order of [`Conventions::variants`].
    pub fn position(&self, conventions: Conventions) -> usize {
        self.reads.iter().rfold(0, |position, &each| position * each.choices().len() + conventions.position(each))
    }

    /// Each variant as a change to these conventions, in the order of `numbers`.
    pub fn around(&self, conventions: Conventions) -> impl Iterator<Item = Conventions> {
        self.variants.iter().map(move |variant| {
            self.reads.iter().fold(conventions, |changed, &each| changed.with(each, variant.position(each)))
        })
    }

    pub fn relies_on(&self, conventions: Conventions) -> Vec<Convention> {
        let numbers = |conventions| self.numbers.get(self.position(conventions));
        let mut plainest = conventions;
        for &convention in &self.reads {
            if numbers(plainest.with(convention, 0)) == numbers(conventions) {
                plainest = plainest.with(convention, 0);
            }
        }
        self.reads.iter().copied().filter(|&each| plainest.position(each) != 0).collect()
    }
}

pub struct Variants(BTreeMap<usize, Series>);

impl Variants {
    /// A result with more than `most` variants gets the one of `base` alone.
    pub fn of(
        analysis: &Analysis,
        definitions: impl Iterator<Item = &'static Definition>,
        base: Conventions,
        most: usize,
    ) -> Self {
        let has_leases =
            analysis.document().periods.iter().any(|each| each.inputs.contains_key(&Input::LeaseLiabilities));
        let mut all = BTreeMap::new();
        for definition in definitions {
            all.entry(definition.index).or_insert_with(|| {
                let mut reads = definition.reads.clone();
                reads.retain(|&each| each != Convention::RelatedDebt && (each != Convention::Leases || has_leases));
                if reads.iter().map(|each| each.choices().len()).product::<usize>() > most {
                    reads.clear();
                }
                Series { definition, variants: base.variants(&reads), reads, numbers: Vec::new() }
            });
        }
        let requests: Vec<_> = all
            .values()
            .flat_map(|series| series.variants.iter().map(|&variant| (series.definition, variant)))
            .collect();
        let mut numbers = survey(analysis, &requests, &analysis.periods().collect::<Vec<_>>()).into_iter();
        for series in all.values_mut() {
            series.numbers = numbers.by_ref().take(series.variants.len()).collect();
        }
        Variants(all)
    }

    pub fn get(&self, definition: &Definition) -> Option<&Series> {
        self.0.get(&definition.index)
    }

    pub fn all(&self) -> impl Iterator<Item = &Series> {
        self.0.values()
    }
}
