//! Zones of recommended ranges and of models, and named grades.

use rust_decimal::Decimal;

use super::{Analysis, Definition, Direction, Expr, definition, expr::decimal};
use crate::{
    statement::Range,
    text::{Label, Message},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Zone {
    Below,
    Within,
    Above,
    Distress,
    Grey,
    Safe,
}

impl Zone {
    pub fn id(self) -> &'static str {
        match self {
            Zone::Below => "below",
            Zone::Within => "within",
            Zone::Above => "above",
            Zone::Distress => "distress",
            Zone::Grey => "grey",
            Zone::Safe => "safe",
        }
    }

    pub fn name(self) -> Message {
        Message::new(format!("zone-{}", self.id()))
    }

    fn in_range(range: Range, number: Decimal) -> Option<Zone> {
        let beyond = |nearer: Decimal, further: Decimal| nearer < further || (range.strict && nearer == further);
        match (range.low, range.high) {
            (None, None) => None,
            (Some(low), _) if beyond(number, low) => Some(Zone::Below),
            (_, Some(high)) if beyond(high, number) => Some(Zone::Above),
            _ => Some(Zone::Within),
        }
    }
}

/// Where a model's zones meet. Distress lies above safety in a model where lower is better.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Zones {
    /// Distress is beyond this.
    pub distress: Decimal,
    pub safe: Decimal,
    /// Whether `safe` itself is safe.
    pub inclusive: bool,
}

impl Zones {
    pub(super) fn safe_beyond(distress: f64, safe: f64) -> Self {
        Zones { distress: decimal(distress), safe: decimal(safe), inclusive: false }
    }

    pub(super) fn safe_from(distress: f64, safe: f64) -> Self {
        Zones { inclusive: true, ..Zones::safe_beyond(distress, safe) }
    }

    pub fn of(self, number: Decimal, better: Direction) -> Zone {
        let worse = |a: Decimal, b: Decimal| if better == Direction::Higher { a < b } else { a > b };
        if worse(number, self.distress) {
            Zone::Distress
        } else if worse(self.safe, number) || (self.inclusive && number == self.safe) {
            Zone::Safe
        } else {
            Zone::Grey
        }
    }
}

/// A named band of a score.
#[derive(Clone, Debug)]
pub struct Grade {
    pub id: &'static str,
    pub name: Label,
    /// Where it starts; the lowest has no start.
    pub from: Option<Expr>,
}

impl Grade {
    pub(super) fn lowest(id: &'static str, cs: &'static str, en: &'static str) -> Self {
        Grade { id, name: Label { cs, en }, from: None }
    }

    pub(super) fn from(from: impl Into<Expr>, id: &'static str, cs: &'static str, en: &'static str) -> Self {
        Grade { from: Some(from.into()), ..Grade::lowest(id, cs, en) }
    }
}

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
