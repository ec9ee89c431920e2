//! What a rule gives when it finds a weakness, and its words.

use rust_decimal::{Decimal, RoundingStrategy};

use super::{Point, Remedy, latest::Latest};
use crate::{
    analysis::{Unit, Zone},
    report::{
        Context,
        commentary::{Prose, sentence::Draft},
    },
    statement::{Measure, Scenario},
    text::Message,
    what_if::Quantity,
};

pub struct Weakness<'a> {
    pub id: &'static str,
    pub gravity: u8,
    pub at_stake: Decimal,
    /// The weaknesses that are only its symptoms, and are left out.
    pub explains: &'static [&'static str],
    /// It misses its range by only a few per cent.
    is_slight: bool,
    /// Whether its bound is the industry's.
    is_by_industry: bool,
    /// `None` where no measure of plausible size would do, and the text says what else to try.
    measure: Option<(Measure, Decimal)>,
    /// Adds its own figures to the evidence and to the remedy alike.
    figures: Box<dyn Fn(Draft<'a>) -> Draft<'a> + 'a>,
}

impl<'a> Weakness<'a> {
    pub fn new(
        id: &'static str,
        gravity: u8,
        at_stake: Decimal,
        measure: impl Into<Option<(Measure, Decimal)>>,
        figures: impl Fn(Draft<'a>) -> Draft<'a> + 'a,
    ) -> Self {
        let (measure, figures) = (measure.into(), Box::new(figures));
        Weakness { id, gravity, at_stake, explains: &[], is_slight: false, is_by_industry: false, measure, figures }
    }

    pub fn explaining(self, explains: &'static [&'static str]) -> Self {
        Weakness { explains, ..self }
    }

    pub fn slight_if(self, is_slight: bool) -> Self {
        Weakness { is_slight, gravity: if is_slight { 1 } else { self.gravity }, ..self }
    }

    /// For a rule that took its bound from [`Latest::missed`].
    pub fn judged_by(self, latest: &Latest, id: &str, zone: Zone) -> Self {
        Weakness { is_by_industry: latest.usual(id, zone).is_some(), ..self }
    }

    pub fn point(&self, context: &'a Context<'a>) -> Option<Point> {
        let slight = if self.is_slight { "yes" } else { "no" };
        let yardstick = if self.is_by_industry { "industry" } else { "range" };
        let message = |attribute: &str| {
            Message::new(format!("weakness-{}{attribute}", self.id)).with("slight", slight).with("yardstick", yardstick)
        };
        let prose = |section: &str, title: &str, draft: Draft<'a>| {
            let sentence = (self.figures)(draft).done()?;
            let prose = Prose::new(format!("{section}.{}", self.id), [Some(sentence)]);
            Some(Prose { lead: (self.figures)(context.say(message(title))).done()?.text, ..prose })
        };
        let draft = |body| context.say(message(body)).derived("stake", Unit::Amount, self.at_stake);
        let mut advice = draft(".remedy").flag("sized", self.measure.is_some());
        let mut scenario = Scenario { name: message(".measure").text(context.lang), ..Scenario::default() };
        if let Some((measure, size)) = self.measure {
            let (unit, places) = match measure.quantity() {
                Quantity::Days => (Unit::Days, 1),
                Quantity::Fraction => (Unit::Percent, 4),
                Quantity::Amount => (Unit::Amount, 1),
            };
            advice = advice.derived("size", unit, size);
            // Rounded up, so that the scenario reaches what the sentence promises.
            scenario.measures.insert(measure, size.round_dp_with_strategy(places, RoundingStrategy::AwayFromZero));
        }
        let remedy = prose("recommendations", ".measure", advice)?;
        let remedy = Some(Remedy { prose: remedy, at_stake: self.at_stake, scenario });
        let evidence = prose("assessment", "", draft(".evidence"))?;
        Some(Point { id: self.id, gravity: self.gravity, is_main: self.gravity > 1, evidence, remedy })
    }
}
