//! The zone or the grade that a value falls in.

use rust_decimal::Decimal;

use super::{Analysis, Definition, Grade, Zone, definition};
use crate::statement::Range;

/// The lowest and highest score still possible where some parts are unknown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub min: Decimal,
    pub max: Decimal,
    /// Only if both lie in it.
    pub zone: Option<Zone>,
    pub doubtful: bool,
}

impl Analysis {
    /// The recommended range in force.
    pub fn range(&self, definition: &Definition) -> Option<Range> {
        let own = self.document().settings.ranges.get(definition.id).copied();
        let range = own.filter(|range| range.is_in_order() && definition.zones.is_none()).or(definition.range);
        range.filter(|range| range.low.is_some() || range.high.is_some())
    }

    pub fn zone_of(&self, definition: &Definition, number: Decimal) -> Option<Zone> {
        match definition.zones {
            Some(zones) => Some(zones.of(number, definition.better)),
            None => Zone::in_range(self.range(definition)?, number),
        }
    }

    pub fn zone(&self, definition: &'static Definition, period: usize) -> Option<Zone> {
        self.zone_of(definition, self.value(definition, period).ok()?.number)
    }

    pub fn grade(&self, definition: &'static Definition, period: usize) -> Option<&'static Grade> {
        let number = self.value(definition, period).ok()?.number;
        let start = |from| self.evaluate(from, self.scope_of(definition), period).map(|start| start.number);
        definition
            .grades
            .iter()
            .rfind(|grade| grade.from.as_ref().is_none_or(|from| start(from).is_ok_and(|s| number >= s)))
    }

    /// For an undefined score that declares a `.min` and a `.max`.
    pub fn bounds(&self, score: &'static Definition, period: usize) -> Option<Bounds> {
        self.value(score, period).err()?;
        let bound = |name: &str| {
            let bound = score.members(super::Role::Detail).find(|detail| detail.id.ends_with(name))?;
            self.value(bound, period).ok()
        };
        let (min, max) = (bound(".min")?, bound(".max")?);
        let (doubtful, min, max) = (min.marks.and(max.marks).is_doubtful(), min.number, max.number);
        let zone = self.zone_of(score, min).filter(|&zone| Some(zone) == self.zone_of(score, max));
        Some(Bounds { min, max, zone, doubtful })
    }

    /// A part's weight in its model, and what it adds to the score.
    pub fn contribution(&self, part: &'static Definition, period: usize) -> (Option<Decimal>, Option<Decimal>) {
        let weight = part.weight.as_ref().and_then(|weight| self.evaluate(weight, self.scope_of(part), period).ok());
        let weight = weight.map(|weight| weight.number);
        (weight, weight.and_then(|weight| weight.checked_mul(self.value(part, period).ok()?.number)))
    }

    /// The number of the definition with this id, if it is defined.
    pub fn number(&self, id: &str, period: usize) -> Option<Decimal> {
        self.value(definition(id), period).ok().map(|known| known.number)
    }
}
