//! What a checked row is told, in words.

use super::{Cause, Check, CheckedRow, Diagnosis, Replacement, Status};
use crate::{
    analysis::{Convention, Conventions},
    msg,
    statement::Document,
    t,
    text::{Format, Lang, Message},
};

impl Check {
    /// The counts, the conventions found and the years left out.
    pub fn summary(&self, lang: Lang) -> Vec<String> {
        let counts = t!(
            lang,
            "check-counts",
            rows = self.rows.len(),
            matches = self.count(Status::Matches),
            partly = self.count(Status::Partly),
            differs = self.count(Status::Differs),
            unrecognised = self.count(Status::Unrecognised),
        );
        let found: Vec<_> = self.conventions.differences(Conventions::default()).collect();
        let conventions = match self.count(Status::Matches) + self.count(Status::Partly) {
            0 => None,
            _ if found.is_empty() => Some(t!(lang, "check-default-conventions")),
            _ => Some(t!(lang, "check-conventions", choices = self.conventions.describe(found, lang))),
        };
        let skipped =
            (!self.skipped_years.is_empty()).then(|| t!(lang, "check-skipped", years = lang.list(&self.skipped_years)));
        std::iter::once(counts).chain(conventions).chain(skipped).collect()
    }

    /// `None` for a row that simply matches.
    pub fn hint(&self, row: &CheckedRow, document: &Document, lang: Lang) -> Option<String> {
        let years = |periods: &mut dyn Iterator<Item = usize>| {
            lang.list(&periods.filter_map(|period| Some(document.periods.get(period)?.name())).collect::<Vec<_>>())
        };
        let mut sentences = Vec::new();
        if row.foreign {
            sentences.push(t!(lang, "check-hint-foreign"));
        } else if row.definition.is_none() {
            sentences.push(t!(lang, "check-hint-unknown"));
        }
        let own = row.conventions.describe(row.conventions.differences(self.conventions), lang);
        match (row.inconclusive, own.is_empty()) {
            (true, true) => sentences.push(t!(lang, "check-hint-few-digits")),
            (true, false) => sentences.push(t!(lang, "check-hint-perhaps-conventions", choices = own)),
            (false, false) => sentences.push(t!(lang, "check-hint-own-conventions", choices = own)),
            (false, true) => {}
        }
        let wrong = || row.cells.iter().filter(|cell| cell.matches == Some(false));
        match &row.diagnosis {
            Some(Diagnosis { cause, tentative: true, .. }) => {
                sentences.push(t!(lang, "check-hint-perhaps", cause = cause.describe(lang)));
            }
            Some(Diagnosis { cause, periods, .. }) if row.definition.is_none() || periods.len() == wrong().count() => {
                sentences.push(t!(lang, "check-hint-cause", cause = cause.describe(lang)));
            }
            Some(Diagnosis { cause, periods, .. }) => {
                let years = years(&mut periods.iter().copied());
                sentences.push(t!(lang, "check-hint-cause-in", cause = cause.describe(lang), years = years));
            }
            None if wrong().any(|cell| cell.right.is_some()) => sentences.push(t!(lang, "check-hint-no-cause")),
            None => {}
        }
        let undefined = || row.cells.iter().filter_map(|cell| Some((cell.period, cell.computed?.err()?)));
        if let Some((_, reason)) = undefined().next() {
            let years = years(&mut undefined().filter(|(_, other)| *other == reason).map(|(period, _)| period));
            sentences.push(t!(
                lang,
                "check-hint-undefined",
                years = years,
                reason = reason.describe(row.conventions, lang)
            ));
        }
        if let Some(cell) = row.cells.iter().find(|cell| cell.matches.is_none() && matches!(cell.computed, Some(Ok(_))))
        {
            sentences.push(t!(lang, "check-hint-unreadable", text = &cell.printed));
        }
        (!sentences.is_empty()).then(|| sentences.join(" "))
    }
}

impl Conventions {
    /// "Days in a year: 365 days; EBIT: operating result".
    pub fn describe(self, conventions: impl IntoIterator<Item = Convention>, lang: Lang) -> String {
        let choice = |each: Convention| format!("{}: {}", each.name().get(lang), self.choice(each).name.get(lang));
        conventions.into_iter().map(choice).collect::<Vec<_>>().join("; ")
    }
}

impl Cause {
    fn describe(self, lang: Lang) -> Message {
        match self {
            Cause::UpsideDown => msg!("check-cause-upside-down"),
            Cause::OppositeSign => msg!("check-cause-opposite-sign"),
            Cause::HundredTimesLarger => msg!("check-cause-hundred-larger"),
            Cause::HundredTimesSmaller => msg!("check-cause-hundred-smaller"),
            Cause::WrongYear(shift @ ..0) => msg!("check-cause-earlier-year", count = shift.unsigned_abs()),
            Cause::WrongYear(shift) => msg!("check-cause-later-year", count = shift.unsigned_abs()),
            Cause::YearsReversed => msg!("check-cause-years-reversed"),
            Cause::OtherIndicator(other) => msg!("check-cause-other-indicator", name = other.name),
            Cause::LoanCountedTwice => msg!("check-cause-loan-twice"),
            Cause::LongTermLoansAsShort => msg!("check-cause-long-loans"),
            Cause::CostOfEquity(rate) => {
                msg!("check-cause-cost-of-equity", rate = Format::percent(2).apply(rate, lang))
            }
            Cause::WrongLine { instead_of, used } => {
                let used = match used {
                    Replacement::Quantity(quantity) => quantity.short_name(lang).to_owned(),
                    Replacement::Line(_, line) => line.name().text(lang),
                };
                msg!("check-cause-wrong-line", used = used, right = instead_of.short_name(lang))
            }
        }
    }
}
