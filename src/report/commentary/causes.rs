//! Why a value moved, from the amounts in its trace.

use rust_decimal::{Decimal, dec};

use super::{Sentence, sentence::Draft};
use crate::{
    analysis::{Driver, definition},
    msg,
    report::Context,
};

/// The kinds into which an analyst breaks an amount to say what moved it.
fn components(id: &str) -> &'static [&'static str] {
    match id {
        "total_assets" => &["fixed_assets", "inventory", "all_receivables", "liquid_assets"],
        "current_assets" => &["inventory", "all_receivables", "liquid_assets"],
        "short_term_debt" => &["short_term_payables", "short_term_loans"],
        "debt" => &["provisions", "long_term_debt", "short_term_debt"],
        _ => &[],
    }
}

/// How a change stands in its sentence.
#[derive(Clone, Copy, PartialEq)]
pub enum Phrase {
    /// "zásoby vzrostly o 12 %"
    Clause,
    /// "růst zásob o 12 %"
    Noun,
    /// "růstu zásob o 12 %"
    Genitive,
}

/// What the sentence before was about, which decides what need not be said again.
#[derive(Clone, Copy, PartialEq)]
pub enum After {
    /// The same indicator in the latest period.
    Latest,
    /// The same indicator in other periods.
    History,
    /// Something else in the latest period.
    Other,
}

impl<'a> Context<'a> {
    /// Each change between adjacent periods, with its size.
    fn changes(&self, id: &str) -> impl Iterator<Item = (usize, usize, Decimal)> {
        self.years().iter().filter_map(move |&to| {
            let from = self.document().previous(to).filter(|from| self.periods.contains(from))?;
            Some((from, to, self.difference(id, from, to)?.abs()))
        })
    }

    /// Whether the change is material and is not the work of periods of unequal length.
    fn is_telling(&self, id: &str, from: usize, to: usize) -> bool {
        self.as_long(from, to) && self.is_material(id, from, to)
    }

    /// The pair of adjacent periods with the largest change, if that is telling.
    pub(super) fn sharpest(&self, id: &str) -> Option<(usize, usize)> {
        let (from, to, _) = self.changes(id).max_by_key(|change| change.2)?;
        (self.is_telling(id, from, to) && !self.has_doubtful(id)).then_some((from, to))
    }

    /// The latest change, or the sharpest where the latest is under a third of that.
    pub(super) fn notable(&self, id: &str) -> Option<(usize, usize)> {
        let weight = |&(_, to, size): &(usize, usize, Decimal)| {
            if Some(to) == self.last() { size.saturating_mul(dec!(3)) } else { size }
        };
        let telling = self.changes(id).filter(|&(from, to, _)| self.is_telling(id, from, to));
        telling.max_by_key(weight).map(|(from, to, _)| (from, to))
    }

    /// The notable change with its cause.
    pub(super) fn cause(&'a self, id: &'static str, after: After) -> Option<Sentence> {
        let (from, to) = self.notable(id)?;
        let opening = match Some(to) == self.last() {
            true if after != After::History => "latest",
            false if self.sharpest(id) == Some((from, to)) => "largest",
            _ => "dated",
        };
        let draft = self.say(msg!("comment-cause", opening = opening)).flag("named", after == After::Other);
        draft.during("when", to).went(id, from, to).aside("reason", self.reason(id, from, to)).done()
    }

    /// ", protože krátkodobé dluhy vzrostly o 29 %".
    fn reason(&'a self, id: &'static str, from: usize, to: usize) -> Option<Draft<'a>> {
        let (indicator, change) = (definition(id), self.difference(id, from, to)?);
        let mut drivers = self.analysis.drivers(indicator, from, to);
        // Beside a loss the denominators work backwards, as when fewer assets make the return look worse.
        let negative = |driver: &Driver| [from, to].iter().any(|&period| self.is_negative(driver.quantity.id, period));
        if drivers.iter().any(negative) {
            drivers.retain(|driver| negative(driver) || ["sales", "revenues"].contains(&driver.quantity.id));
        }
        let (helping, opposing): (Vec<_>, Vec<_>) =
            drivers.into_iter().partition(|driver| driver.effect.is_sign_positive() == change.is_sign_positive());
        let main = helping.first().filter(|main| main.effect.abs() >= change.abs() / dec!(3))?;
        let weighty = |driver: &&Driver| driver.effect.abs() >= main.effect.abs() / Decimal::TWO;
        // A quantity reads differently under an indicator's own conventions, and the phrase would cite the global one.
        let own = self.analysis.scope_of(indicator);
        let phrase = |driver: &Driver, phrase: Phrase, detailed: bool| {
            let quantity = driver.quantity;
            let same = |&at: &usize| self.analysis.value_in(own, quantity, at) == self.analysis.value(quantity, at);
            let id = self.plainly(quantity.id, from, to);
            let draft = self.change(id, from, to, phrase).aside("part", self.mainly(id, from, to).filter(|_| detailed));
            draft.only_if([from, to].iter().all(same)).defined()
        };
        let second = helping.get(1).filter(weighty);
        // The sentence must not say the same verb twice.
        let along = (self.difference(main.quantity.id, from, to)? > Decimal::ZERO) == (change > Decimal::ZERO);
        let form = if along || second.is_some() { Phrase::Genitive } else { Phrase::Clause };
        let mut causes = vec![phrase(main, form, second.is_none())?];
        causes.extend(second.and_then(|second| phrase(second, form, false)));
        let against = opposing.first().filter(weighty).and_then(|driver| phrase(driver, Phrase::Noun, false));
        let despite = against.map(|change| self.say(msg!("comment-despite")).clause("change", change));
        let message = if form == Phrase::Clause { msg!("comment-because") } else { msg!("comment-owing-to") };
        Some(self.say(message).clauses("causes", causes).aside("despite", despite))
    }

    /// Receivables by the name of the kind that the conventions take.
    fn plainly(&self, id: &'static str, from: usize, to: usize) -> &'static str {
        let kinds = if id == "receivables" {
            &["all_receivables", "short_term_receivables", "trade_receivables"][..]
        } else {
            &[]
        };
        let same = |kind: &&'static str| [from, to].iter().all(|&period| self.at(kind, period) == self.at(id, period));
        kinds.iter().copied().find(same).unwrap_or(id)
    }

    /// A change in per cent, or by its two ends where one of them is not positive. It takes an aside, `$part`.
    fn change(&'a self, id: &'static str, from: usize, to: usize, phrase: Phrase) -> Draft<'a> {
        let positive = [from, to].iter().all(|&period| self.exceeds(id, period, Decimal::ZERO));
        let draft = self.phrase(phrase, positive);
        if positive { draft.changed(id, from, to) } else { draft.went(id, from, to) }
    }

    /// A change alone: in per cent where that is telling.
    pub(super) fn relative_change(&'a self, id: &'static str, from: usize, to: usize, phrase: Phrase) -> Draft<'a> {
        self.change(id, from, to, phrase).aside("part", None)
    }

    /// "růst zásob o 2,1 mil. Kč".
    pub(super) fn amount_change(&'a self, id: &'static str, from: usize, to: usize) -> Draft<'a> {
        self.phrase(Phrase::Noun, true).changed_by_amount(id, from, to).aside("part", None)
    }

    /// "pokles čisté marže z 1,9 % na −1,0 %".
    pub(super) fn path_change(&'a self, id: &'static str, from: usize, to: usize) -> Draft<'a> {
        self.phrase(Phrase::Noun, false).went(id, from, to).aside("part", None)
    }

    fn phrase(&'a self, phrase: Phrase, by: bool) -> Draft<'a> {
        let draft = match phrase {
            Phrase::Clause => self.say(msg!("comment-change-clause")),
            Phrase::Noun => self.say(msg!("comment-change-noun")).verb("comment-move"),
            Phrase::Genitive => self.say(msg!("comment-change-noun")).verb("comment-move-of"),
        };
        draft.flag("sized", by)
    }

    /// " (hlavně u pohledávek)".
    pub(super) fn mainly(&'a self, id: &str, from: usize, to: usize) -> Option<Draft<'a>> {
        Some(self.say(msg!("comment-mainly")).about(self.main_component(id, from, to)?))
    }

    /// The kind that makes up more than half of a change, unless it is nearly all there is.
    pub(super) fn main_component(&self, id: &str, from: usize, to: usize) -> Option<&'static str> {
        let whole = self.difference(id, from, to)?;
        let share =
            |component: &&'static str| Some((*component, self.difference(component, from, to)?.checked_div(whole)?));
        let (component, share) = components(id).iter().filter_map(share).max_by_key(|(_, share)| *share)?;
        let all = [from, to].iter().all(|&period| self.ratio(component, id, period) > Some(dec!(0.95)));
        (share > dec!(0.5) && !all).then_some(component)
    }
}
