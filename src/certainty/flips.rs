//! How far a result and its zone depend on which textbook one follows.

use rust_decimal::Decimal;

use crate::analysis::{Analysis, Conventions, Definition, Role, Zone, definitions, survey};

#[derive(Clone, Debug, PartialEq)]
pub struct Certainty {
    pub definition: &'static Definition,
    /// Those in force for it.
    pub conventions: Conventions,
    pub zone: Zone,
    pub low: Decimal,
    pub high: Decimal,
    /// How many ways of choosing its conventions give a value.
    pub variants: usize,
    /// How many of them give the same zone.
    pub agreeing: usize,
    /// For each other zone that can come out, the smallest changes that lead there. Empty where the zone holds.
    pub flips: Vec<Flip>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Flip {
    pub conventions: Conventions,
    pub number: Decimal,
    pub zone: Zone,
}

/// Every model with zones and every indicator with a range that has a value beyond doubt in the period.
pub fn certainties(analysis: &Analysis, period: usize) -> Vec<Certainty> {
    let zoned =
        definitions().iter().filter(|each| each.role == Role::Result && analysis.verdict(each, period).is_some());
    let requests: Vec<_> = zoned
        .flat_map(|definition| {
            let disputed: Vec<_> = definition.reads.iter().copied().filter(|each| each.is_disputed()).collect();
            let variants = analysis.scope_of(definition).conventions().variants(&disputed);
            variants.into_iter().map(move |conventions| (definition, conventions))
        })
        .collect();
    let outcomes: Vec<_> = (requests.iter().zip(survey(analysis, &requests, &[period])))
        .filter_map(|(&(definition, conventions), numbers)| {
            let number = (*numbers.first()?)?;
            Some((definition, Flip { conventions, number, zone: analysis.zone_of(definition, number)? }))
        })
        .collect();
    outcomes.chunk_by(|a, b| a.0 == b.0).filter_map(|outcomes| summarise(analysis, outcomes, period)).collect()
}

fn summarise(analysis: &Analysis, outcomes: &[(&'static Definition, Flip)], period: usize) -> Option<Certainty> {
    let definition = outcomes.first()?.0;
    let (conventions, zone) = (analysis.scope_of(definition).conventions(), analysis.zone(definition, period)?);
    let all = || outcomes.iter().map(|&(_, outcome)| outcome);
    let changes = |flip: &Flip| flip.conventions.differences(conventions).count();
    let mut others: Vec<_> = all().filter(|outcome| outcome.zone != zone).collect();
    others.sort_by_key(changes);
    let mut flips: Vec<Flip> = Vec::new();
    for other in &others {
        // Every single choice that flips the zone is named; of the combinations, one is example enough.
        if changes(other) == 1 || flips.iter().all(|flip| flip.zone != other.zone) {
            flips.push(*other);
        }
    }
    Some(Certainty {
        definition,
        conventions,
        zone,
        low: all().map(|outcome| outcome.number).min()?,
        high: all().map(|outcome| outcome.number).max()?,
        variants: outcomes.len(),
        agreeing: outcomes.len() - others.len(),
        flips,
    })
}
