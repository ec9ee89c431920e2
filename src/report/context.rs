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
    /// The positions of the periods that are shown.
    pub periods: Vec<usize>,
}

impl<'a> Context<'a> {
    /// With every period, as on the screen.
    pub fn new(analysis: &'a Analysis, lang: Lang) -> Self {
        Context { analysis, lang, periods: analysis.periods().collect() }
    }

    /// With the periods that the user chose for the report. Choosing none means all.
    pub fn for_report(analysis: &'a Analysis, lang: Lang) -> Self {
        let all = Context::new(analysis, lang);
        let hidden = &analysis.document().report.hidden_periods;
        let periods: Vec<_> = analysis.periods().filter(|&period| !hidden.contains(&all.name(period))).collect();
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

    /// The latest period shown that has a statement.
    pub fn last(&self) -> Option<usize> {
        self.periods
            .iter()
            .copied()
            .rfind(|&period| self.document().periods[period].sheets.values().any(|s| !s.is_empty()))
    }

    /// "2015–2022".
    pub fn span(&self) -> String {
        match self.periods[..] {
            [first, .., last] => {
                let ends = [self.name(first), self.name(last)];
                ends.join(if ends.iter().any(|name| name.contains('-')) { " – " } else { "–" })
            }
            _ => self.names().concat(),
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
