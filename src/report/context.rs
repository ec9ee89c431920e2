//! What every section is built from: an analysis, a language and the periods to show.

use rust_decimal::Decimal;

use super::{Chart, Plot, Row, Table};
use crate::{
    analysis::{Analysis, Definition, Unit},
    statement::{Document, Range},
    t,
    text::{Format, Lang},
};

#[derive(Clone)]
pub struct Context<'a> {
    pub analysis: &'a Analysis,
    pub lang: Lang,
    /// The positions of the periods that are shown: the years, and then any parts of a year.
    pub periods: Vec<usize>,
}

impl<'a> Context<'a> {
    /// With every period, as on the screen.
    pub fn new(analysis: &'a Analysis, lang: Lang) -> Self {
        let (years, parts): (Vec<_>, Vec<_>) = analysis.periods().partition(|&at| analysis.document().is_annual(at));
        Context { analysis, lang, periods: [years, parts].concat() }
    }

    /// With the periods that the user chose for the report. Choosing none means all.
    pub fn for_report(analysis: &'a Analysis, lang: Lang) -> Self {
        let all = Context::new(analysis, lang);
        let hidden = &analysis.document().report.hidden_periods;
        let periods: Vec<_> =
            all.periods.iter().copied().filter(|&period| !hidden.contains(&all.name(period))).collect();
        if periods.is_empty() { all } else { Context { periods, ..all } }
    }

    pub fn document(&self) -> &'a Document {
        self.analysis.document()
    }

    pub fn name(&self, period: usize) -> String {
        self.document().periods.get(period).map(|period| period.label()).unwrap_or_default()
    }

    pub fn names(&self) -> Vec<String> {
        self.periods.iter().map(|&period| self.name(period)).collect()
    }

    /// Those that prose and charts go by: without the parts of a year, unless there is nothing else.
    pub fn years(&self) -> &[usize] {
        match self.periods.iter().take_while(|&&period| self.document().is_annual(period)).count() {
            0 => &self.periods,
            count => &self.periods[..count],
        }
    }

    /// With only those.
    pub fn annual(&self) -> Self {
        Context { periods: self.years().to_vec(), ..*self }
    }

    /// What the columns that are no accounting periods mean.
    pub fn interim_notes(&self) -> Vec<String> {
        let document = self.document();
        let parts = self.periods.iter().filter(|&&period| document.is_interim(period));
        let part = |&period: &usize| {
            t!(
                self.lang,
                "interim-part",
                period = self.name(period),
                months = u32::from(document.periods[period].months)
            )
        };
        let parts: Vec<_> = parts.map(part).collect();
        let is_trailing = self.periods.iter().any(|&period| document.periods[period].trailing);
        let trailing = document.trailing_terms().filter(|_| is_trailing).map(|terms| {
            let [year, part, twin] = terms.map(|term| self.name(term));
            t!(self.lang, "interim-trailing", year = year, part = part, twin = twin)
        });
        (!parts.is_empty())
            .then(|| t!(self.lang, "interim-parts", parts = parts.join(", ")))
            .into_iter()
            .chain(trailing)
            .collect()
    }

    /// The latest of the years shown that has a statement.
    pub fn last(&self) -> Option<usize> {
        self.years()
            .iter()
            .copied()
            .rfind(|&period| self.document().periods[period].sheets.values().any(|s| !s.is_empty()))
    }

    /// "2015–2022".
    pub fn span(&self) -> String {
        match *self.years() {
            [first, .., last] => {
                let ends = [self.name(first), self.name(last)];
                ends.join(if ends.iter().any(|name| name.contains('-')) { " – " } else { "–" })
            }
            _ => self.annual().names().concat(),
        }
    }

    /// "tis. Kč".
    pub fn unit(&self) -> String {
        self.document().unit().text(self.lang)
    }

    pub fn format(&self, definition: &Definition) -> Format {
        definition.unit.format(self.document().scale)
    }

    /// A number as this definition prints it.
    pub fn print(&self, definition: &Definition, number: Decimal) -> String {
        match definition.unit {
            Unit::YesNo if number.is_zero() => t!(self.lang, "report-no"),
            Unit::YesNo => t!(self.lang, "report-yes"),
            _ => self.format(definition).apply(number, self.lang),
        }
    }

    /// The unit in words, where the figure does not show it.
    pub fn unit_of(&self, definition: &Definition) -> Option<String> {
        match definition.unit {
            Unit::Amount | Unit::AmountPerHead => Some(self.unit()),
            Unit::PerShare => Some(self.document().unit_at(1).text(self.lang)),
            Unit::Days => Some(t!(self.lang, "report-days")),
            Unit::Years => Some(t!(self.lang, "report-years")),
            _ => None,
        }
    }

    /// A bound of a range, with no more places than it has.
    pub fn bound(&self, definition: &Definition, bound: Decimal) -> String {
        let percent = definition.unit == Unit::Percent;
        let places = bound.normalize().scale().saturating_sub(if percent { 2 } else { 0 });
        Format { places, percent }.apply(bound, self.lang)
    }

    /// "1,5–2,5", "≥ 5".
    pub fn range_text(&self, definition: &Definition, range: Range) -> String {
        let bound = |bound| self.bound(definition, bound);
        match (range.low, range.high) {
            (Some(low), Some(high)) if low < Decimal::ZERO => format!("{} … {}", bound(low), bound(high)),
            (Some(low), Some(high)) => format!("{}–{}", bound(low).trim_end_matches(['%', '\u{a0}']), bound(high)),
            (Some(low), None) => format!("{}\u{a0}{}", if range.strict { '>' } else { '≥' }, bound(low)),
            (None, Some(high)) => format!("{}\u{a0}{}", if range.strict { '<' } else { '≤' }, bound(high)),
            (None, None) => String::new(),
        }
    }

    pub fn source(&self) -> String {
        t!(self.lang, "report-source")
    }

    /// A table with a column for each period, after a first one with this heading.
    pub fn by_period(&self, caption: String, first: String, rows: Vec<Row>) -> Table {
        self.table(caption, std::iter::once(first).chain(self.names()).collect(), rows)
    }

    pub fn table(&self, caption: String, header: Vec<String>, rows: Vec<Row>) -> Table {
        Table { caption, header, rows, source: self.source(), ..Table::default() }
    }

    pub fn chart(&self, caption: String, format: Format, plot: Plot) -> Chart {
        Chart { number: 0, caption, source: self.source(), format, plot }
    }

    /// A caption with the unit of amounts.
    pub fn in_units(&self, caption: String) -> String {
        format!("{caption} ({})", self.unit())
    }
}
