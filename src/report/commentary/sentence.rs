//! One sentence: a message whose figures, periods and verbs are taken from the analysis and agree with their subject.

use rust_decimal::Decimal;

use super::{Claim, spelling::starts_with_cluster};
use crate::{
    analysis::{StandIn, Unit, Zone, definition},
    msg,
    report::Context,
    t,
    text::{Arg, Format, Message, capitalise, round},
};

#[derive(Clone, Debug, PartialEq)]
pub struct Sentence {
    pub text: String,
    pub claims: Vec<Claim>,
    pub(super) stand_ins: Vec<StandIn>,
}

/// A sentence or a clause being written. It comes to nothing once it has met a value that is undefined or in doubt.
#[derive(Clone)]
pub struct Draft<'a> {
    context: &'a Context<'a>,
    message: Message,
    /// The message that words a direction.
    verb: &'static str,
    claims: Vec<Claim>,
    stand_ins: Vec<StandIn>,
    /// One "about" has been said, which does for the whole sentence.
    hedged: bool,
    defined: bool,
}

impl<'a> Context<'a> {
    pub(in crate::report) fn say(&'a self, message: Message) -> Draft<'a> {
        let (claims, stand_ins) = Default::default();
        Draft { context: self, message, verb: "comment-moved", claims, stand_ins, hedged: false, defined: true }
    }
}

impl<'a> Draft<'a> {
    pub fn with(mut self, name: &'static str, value: impl Into<Arg>) -> Self {
        self.message = self.message.with(name, value);
        self
    }

    /// Sets "yes" or "no" for the message to choose by.
    pub fn flag(self, name: &'static str, holds: bool) -> Self {
        self.with(name, if holds { "yes" } else { "no" })
    }

    /// Drops the sentence unless the condition holds.
    pub fn only_if(mut self, holds: bool) -> Self {
        self.defined &= holds;
        self
    }

    fn claim(mut self, claim: Claim) -> Self {
        self.claims.push(claim);
        self
    }

    fn read(&mut self, id: &str, period: usize) -> Decimal {
        let value = self.context.analysis.value(definition(id), period);
        self.defined &= value.is_ok_and(|known| !known.marks.is_doubtful());
        self.stand_ins.extend(value.iter().flat_map(|known| known.marks.stand_ins()));
        value.map_or(Decimal::ZERO, |known| known.number)
    }

    /// A figure that rests on these values, with "about" before it if it is the first estimate of the sentence.
    fn hedge(&mut self, figure: String, id: &str, periods: &[usize]) -> String {
        let value = |&period: &usize| self.context.analysis.value(definition(id), period).ok();
        if self.hedged || !periods.iter().filter_map(value).any(|known| known.marks.is_estimated()) {
            return figure;
        }
        self.hedged = true;
        t!(self.context.lang, "comment-about", figure = figure)
    }

    /// Sets `$noun`, its genitive `$of`, and `$gender` for whatever must agree with it.
    pub fn about(self, id: &str) -> Self {
        let [noun, of, gender] = ["", ".of", ".gender"].map(|form| self.context.noun(id, form).unwrap_or_default());
        self.only_if(!noun.is_empty()).with("noun", noun).with("of", of).with("gender", gender)
    }

    /// "v roce 2022".
    pub fn during(self, name: &'static str, period: usize) -> Self {
        self.periods(name, msg!("comment-in"), &[period])
    }

    /// "mezi lety 2015 a 2022".
    pub fn between(self, name: &'static str, from: usize, to: usize) -> Self {
        self.periods(name, msg!("comment-between"), &[from, to])
    }

    pub fn periods(self, name: &'static str, phrase: Message, periods: &[usize]) -> Self {
        let phrase = self.context.period_phrase(phrase, periods);
        self.with(name, phrase)
    }

    pub fn value(self, name: &'static str, id: &'static str, period: usize) -> Self {
        self.figure(name, id, period, |number| number)
    }

    /// A value without its sign, which the words carry by `$sign`: "a loss of 1,6 mil. Kč".
    pub fn size(self, name: &'static str, id: &'static str, period: usize) -> Self {
        self.sign("sign", id, period).figure(name, id, period, |number| number.abs())
    }

    /// Sets "negative", "zero" or "positive".
    pub fn sign(mut self, name: &'static str, id: &'static str, period: usize) -> Self {
        let number = self.read(id, period);
        let sign = match number.cmp(&Decimal::ZERO) {
            std::cmp::Ordering::Less => "negative",
            std::cmp::Ordering::Equal => "zero",
            std::cmp::Ordering::Greater => "positive",
        };
        self.claim(Claim::Sign { id, period, negative: number < Decimal::ZERO }).with(name, sign)
    }

    fn figure(mut self, name: &'static str, id: &'static str, period: usize, shown: fn(Decimal) -> Decimal) -> Self {
        let number = self.read(id, period);
        let text = self.context.spell_value(definition(id), shown(number));
        let hedged = self.hedge(text.clone(), id, &[period]);
        self.with(name, hedged).claim(Claim::Value { id, period, number, text })
    }

    /// Words the next direction by another message than "vzrostla" and "klesla".
    pub fn verb(self, key: &'static str) -> Self {
        Draft { verb: key, ..self }
    }

    /// Sets `$moved`. The sentence is dropped where the two values read the same.
    pub fn moved(mut self, id: &'static str, from: usize, to: usize) -> Self {
        let (earlier, later) = (self.read(id, from), self.read(id, to));
        let (context, rose) = (self.context, later > earlier);
        let spell = |number| context.spell_value(definition(id), number);
        let gender = context.noun(id, ".gender").unwrap_or_default();
        let text = t!(context.lang, self.verb, way = if rose { "up" } else { "down" }, gender = gender);
        self.only_if(spell(earlier) != spell(later)).about(id).with("moved", &text).claim(Claim::Direction {
            id,
            from,
            to,
            rose,
            text,
        })
    }

    /// Sets `$moved`, and `$path`: "z 0,58 na 0,93".
    pub fn went(self, id: &'static str, from: usize, to: usize) -> Self {
        self.path(id, from, to, |number| number)
    }

    /// The same between two negative values, whose sign the words carry.
    pub fn went_below_zero(self, id: &'static str, from: usize, to: usize) -> Self {
        self.sign("earlier", id, from).sign("sign", id, to).path(id, from, to, |number| number.abs())
    }

    fn path(mut self, id: &'static str, from: usize, to: usize, shown: fn(Decimal) -> Decimal) -> Self {
        let (context, definition) = (self.context, definition(id));
        let (earlier, later) = (self.read(id, from), self.read(id, to));
        let start = match definition.unit {
            Unit::Days => Format::number(0).apply(shown(earlier), context.lang),
            _ => context.spell_value(definition, shown(earlier)),
        };
        let end = context.spell_value(definition, shown(later));
        let hedged = self.hedge(start.clone(), id, &[from, to]);
        let cluster = if starts_with_cluster(&hedged) { "yes" } else { "no" };
        self.moved(id, from, to)
            .with("path", msg!("comment-path", from = hedged, to = &end, cluster = cluster))
            .claim(Claim::Value { id, period: from, number: earlier, text: start })
            .claim(Claim::Value { id, period: to, number: later, text: end })
    }

    /// Sets `$moved` and `$by`: in per cent where that is telling, otherwise as an amount.
    pub fn changed(mut self, id: &'static str, from: usize, to: usize) -> Self {
        let (earlier, later) = (self.read(id, from), self.read(id, to));
        let telling = earlier > Decimal::ZERO && later > Decimal::ZERO && later < earlier.saturating_mul(3.into());
        self.change(id, from, to, telling)
    }

    /// The same, always as an amount.
    pub fn changed_by_amount(self, id: &'static str, from: usize, to: usize) -> Self {
        self.change(id, from, to, false)
    }

    fn change(mut self, id: &'static str, from: usize, to: usize, relative: bool) -> Self {
        let (earlier, later) = (self.read(id, from), self.read(id, to));
        let difference = later.saturating_sub(earlier).abs();
        let number = if relative { difference.checked_div(earlier).unwrap_or_default() } else { difference };
        let text = self.context.spell(if relative { Unit::Percent } else { definition(id).unit }, number);
        let hedged = self.hedge(text.clone(), id, &[from, to]);
        self.moved(id, from, to).with("by", hedged).claim(Claim::Change { id, from, to, relative, number, text })
    }

    /// Sets the id of the value's zone.
    pub fn zone(mut self, name: &'static str, id: &'static str, period: usize) -> Self {
        self.read(id, period);
        let known = self.context.zone_at(id, period);
        let zone = known.unwrap_or(Zone::Within);
        self.only_if(known.is_some()).claim(Claim::Zone { id, period, zone }).with(name, zone.id())
    }

    /// A part of a positive whole, in per cent.
    pub fn share(mut self, name: &'static str, part: &'static str, whole: &'static str, period: usize) -> Self {
        self.read(part, period);
        self.read(whole, period);
        let known = self.context.ratio(part, whole, period).filter(|share| *share >= Decimal::ZERO);
        let number = known.unwrap_or_default();
        let text = self.context.spell(Unit::Percent, number);
        self.only_if(known.is_some()).with(name, &text).claim(Claim::Share { part, whole, period, number, text })
    }

    /// The size of an amount's sum over the periods.
    pub fn total(mut self, name: &'static str, id: &'static str, periods: &[usize]) -> Self {
        let number = periods.iter().fold(Decimal::ZERO, |sum, &period| sum.saturating_add(self.read(id, period)));
        let text = self.context.money(number.abs());
        let hedged = self.hedge(text.clone(), id, periods);
        self.with(name, hedged).claim(Claim::Total { id, periods: periods.into(), number, text })
    }

    pub fn derived(self, name: &'static str, unit: Unit, number: Decimal) -> Self {
        let text = self.context.spell(unit, number);
        self.spelled(name, number, text)
    }

    /// In whole months, or "less than a month".
    pub fn months(self, name: &'static str, months: Decimal) -> Self {
        match usize::try_from(round(months, 0)).unwrap_or_default() {
            0 => self.with(name, msg!("comment-no-month")),
            count => {
                let text = t!(self.context.lang, "comment-months", count = count, number = count.to_string());
                self.spelled(name, months, text)
            }
        }
    }

    pub fn spelled(self, name: &'static str, number: Decimal, text: String) -> Self {
        self.with(name, &text).claim(Claim::Derived { name, number, text })
    }

    pub fn count(self, name: &'static str, count: usize) -> Self {
        self.with(name, count).claim(Claim::Derived { name, number: count.into(), text: count.to_string() })
    }

    /// A bound of a range or a zone.
    pub fn bound(self, name: &'static str, id: &'static str, number: Decimal) -> Self {
        let text = self.context.bound(definition(id), number);
        self.with(name, &text).claim(Claim::Bound { id, number, text })
    }

    pub fn clause(self, name: &'static str, clause: Draft<'a>) -> Self {
        self.clauses(name, vec![clause])
    }

    /// A clause that brings its own punctuation and that the sentence can do without.
    pub fn aside(self, name: &'static str, clause: Option<Draft<'a>>) -> Self {
        match clause.and_then(Draft::defined) {
            Some(clause) => self.clause(name, clause),
            None => self.with(name, ""),
        }
    }

    /// Joined as a list.
    pub fn clauses(mut self, name: &'static str, clauses: Vec<Draft<'a>>) -> Self {
        let lang = self.context.lang;
        let texts: Vec<_> = clauses.iter().map(|clause| clause.message.text(lang)).collect();
        self.defined &= !clauses.is_empty();
        for clause in clauses {
            self.defined &= clause.defined;
            self.claims.extend(clause.claims);
            self.stand_ins.extend(clause.stand_ins);
        }
        self.with(name, lang.list(&texts))
    }

    pub fn defined(self) -> Option<Self> {
        self.defined.then_some(self)
    }

    pub fn done(self) -> Option<Sentence> {
        let text = self.defined.then(|| capitalise(&self.message.text(self.context.lang)))?;
        Some(Sentence { text, claims: self.claims, stand_ins: self.stand_ins })
    }
}
