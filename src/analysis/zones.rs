//! Zones of recommended ranges and of models, and named grades.

use rust_decimal::Decimal;

use super::{Expr, expr::decimal};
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

    pub(super) fn in_range(range: Range, number: Decimal) -> Option<Zone> {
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

/// Which way is better, other things being equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Higher,
    Lower,
}
