//! What an analyst asks of any indicator: its level, its trend and where it turned.

use rust_decimal::{Decimal, dec};

use super::{Sentence, causes::After, facts::side, sentence::Draft};
use crate::{analysis::definition, msg, report::Context};

impl<'a> Context<'a> {
    /// The opening names the indicator, and the next two sentences leave it as their subject.
    pub(super) fn story(&'a self, opening: Option<Sentence>, id: &'static str) -> Vec<Option<Sentence>> {
        if opening.is_none() {
            return Vec::new();
        }
        let trend = self.trend(id);
        let cause = self.cause(id, if trend.is_some() { After::History } else { After::Latest });
        vec![opening, trend, cause, self.against_industry(id)]
    }

    /// "těsně pod doporučeným pásmem 1,5 až 2,5".
    pub(super) fn place(&'a self, id: &'static str, period: usize) -> Option<Draft<'a>> {
        let range = self.analysis.range(definition(id))?;
        let place = match (range.low, range.high) {
            (Some(low), Some(high)) => {
                self.say(msg!("comment-place-range")).bound("low", id, low).bound("high", id, high)
            }
            (low, high) => {
                let bound = low.or(high)?;
                let side = side(self.at(id, period)?.saturating_sub(bound), Decimal::ZERO);
                self.say(msg!("comment-place-bound", side = side))
                    .flag("minimum", low.is_some())
                    .bound("bound", id, bound)
            }
        };
        Some(place.zone("zone", id, period))
    }

    /// The latest value against its range, and whether it has been there all along or has just got there.
    pub(super) fn level(&'a self, id: &'static str) -> Option<Sentence> {
        let last = self.last()?;
        let elsewhere = |period| self.zone_at(id, period) != self.zone_at(id, last);
        let stay = match self.before(last) {
            Some(earlier) if self.at(id, earlier).is_some() && elsewhere(earlier) => "new",
            _ if self.years().len() > 2 && !self.years().iter().copied().any(elsewhere) => "always",
            _ => "now",
        };
        let draft = match self.place(id, last) {
            Some(place) => {
                let near = stay != "always" && self.near_bound(id, last).is_some();
                self.say(msg!("comment-level", stay = stay)).clause("place", place.flag("near", near))
            }
            None => self.say(msg!("comment-amount")),
        };
        draft.about(id).during("when", last).value("value", id, last).done()
    }

    pub(super) fn against_industry(&'a self, id: &'static str) -> Option<Sentence> {
        let last = self.last()?;
        let benchmark = self.analysis.benchmark(definition(id), last)?;
        let theirs = benchmark.mean.or(benchmark.median)?;
        let side = side(self.at(id, last)?.checked_sub(theirs)?, theirs.abs() / dec!(20));
        self.say(msg!("comment-industry", side = side))
            .about(id)
            .flag("mean", benchmark.mean.is_some())
            .during("when", last)
            .spelled("industry", theirs, self.spell_value(definition(id), theirs))
            .done()
    }

    /// The shape of three or more periods: flat, one way, with one turn, or up and down.
    fn trend(&'a self, id: &'static str) -> Option<Sentence> {
        let history = self.history(id);
        let [(first, start), _, .., (last, end)] = history[..] else { return None };
        let low = *history.iter().min_by_key(|point| point.1)?;
        let high = *history.iter().max_by_key(|point| point.1)?;
        let extremes = |draft: Draft<'a>| {
            let draft =
                draft.only_if(!self.has_doubtful(id)).about(id).value("low", id, low.0).value("high", id, high.0);
            draft.with("low_when", self.name(low.0)).with("high_when", self.name(high.0)).done()
        };
        if !self.is_material(id, low.0, high.0) {
            return self.say(msg!("comment-flat")).only_if(!self.has_doubtful(id)).about(id).done();
        }
        let unbroken = history.windows(2).all(|pair| self.document().previous(pair[1].0) == Some(pair[0].0));
        if unbroken && history.windows(2).all(|pair| pair[1].1.cmp(&pair[0].1) == end.cmp(&start)) {
            let draft = self.say(msg!("comment-trend-steady")).verb("comment-moving").moved(id, first, last);
            return draft.during("when", first).value("start", id, first).done();
        }
        let spread = high.1.saturating_sub(low.1);
        let steps = history.windows(2).map(|pair| pair[1].1.saturating_sub(pair[0].1));
        let mut swings: Vec<_> =
            steps.filter(|step| step.abs() > spread / dec!(4)).map(|step| step > Decimal::ZERO).collect();
        swings.dedup();
        let (above, below) = (high.1.saturating_sub(start.max(end)), start.min(end).saturating_sub(low.1));
        let (turn, overshoot) = if above > below { (high.0, above) } else { (low.0, below) };
        // The sentence on the cause tells the first leg, which leaves the way back, if there was one.
        let told = self.notable(id).is_some_and(|(from, to)| from == first && (history.len() == 3 || to == turn));
        if told && swings.len() < 3 {
            let turned = overshoot > Decimal::ZERO && self.is_material(id, turn, last);
            let draft = self.say(msg!("comment-way-back")).only_if(turned).flag("peak", turn == high.0);
            return draft.during("when", turn).went(id, turn, last).done();
        }
        let draft = if swings.len() > 2 && end.saturating_sub(start).abs() < spread.saturating_mul(dec!(0.7)) {
            None
        } else if swings.len() < 3 && overshoot > spread / dec!(4) && self.is_material(id, first, turn) {
            let draft = self.say(msg!("comment-turn")).flag("back", self.is_material(id, turn, last));
            draft.between("span", first, turn).went(id, first, turn).done()
        } else {
            let draft = self.say(msg!("comment-trend")).only_if(self.is_material(id, first, last));
            draft.between("span", first, last).went(id, first, last).done()
        };
        draft.or_else(|| extremes(self.say(msg!("comment-swings"))))
    }
}
