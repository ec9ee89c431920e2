//! Computed values as cells, rows, tables and line charts.

use rust_decimal::Decimal;

use super::{Band, Cell, Chart, Context, Plot, Row, Series, SeriesRole, Table, Target, Tone};
use crate::{
    analysis::{Definition, Direction, Undefined, Unit, Zone, print},
    msg, t,
    text::capitalise,
};

impl Tone {
    /// A value outside its range on the better side is no fault, only worth a look.
    pub fn of(definition: &Definition, zone: Zone) -> Tone {
        match (zone, definition.better) {
            (Zone::Within | Zone::Safe, _) => Tone::Good,
            (Zone::Grey, _) | (Zone::Above, Direction::Higher) | (Zone::Below, Direction::Lower) => Tone::Neutral,
            _ => Tone::Bad,
        }
    }
}

/// By what the zone means, never by its side: above a range is good for one ratio and bad for another.
fn mark(zone: Zone, tone: Tone) -> &'static str {
    match tone {
        Tone::Bad => "✕",
        Tone::Neutral => "●",
        Tone::Good if zone == Zone::Safe => "✓",
        Tone::Good => "",
    }
}

impl Context<'_> {
    /// A value with its zone, its marks, and the way to its working.
    pub fn cell(&self, definition: &'static Definition, period: usize) -> Cell {
        let (analysis, lang) = (self.analysis, self.lang);
        let value = analysis.value(definition, period);
        let mut cell = Cell::figure(value.ok().map(|known| known.number), self.format(definition), lang);
        cell.target = Some(Target::Value { id: definition.id, period: self.name(period) });
        let mut zone = analysis.verdict(definition, period);
        let mut hints = Vec::new();
        match value {
            Ok(known) => {
                cell = Cell { text: self.print(definition, known.number), ..cell }.marked(known.marks);
                hints = known.marks.describe(lang);
            }
            Err(reason) => {
                if let Some(bounds) = analysis.bounds(definition, period) {
                    cell.text =
                        format!("{}–{}", self.print(definition, bounds.min), self.print(definition, bounds.max));
                    cell = cell.doubted(bounds.doubtful);
                    zone = bounds.zone.filter(|_| !bounds.doubtful);
                }
                hints.push(reason.describe(analysis.scope_of(definition).conventions(), lang));
            }
        }
        if let Some(zone) = zone {
            let tone = Tone::of(definition, zone);
            (cell.tone, cell.mark) = (Some(tone), mark(zone, tone));
            hints.insert(0, capitalise(&zone.name().text(lang)) + ".");
        }
        Cell { hint: hints.join(" "), ..cell }
    }

    /// The name with its unit, and a dagger where the constants are unverified.
    pub fn title(&self, definition: &Definition) -> String {
        let unit =
            self.unit_of(definition).map(|unit| format!(", {}", unit.replace(". ", ".\u{a0}"))).unwrap_or_default();
        let dagger = if definition.unverified && definition.owner() == definition { "\u{a0}†" } else { "" };
        format!("{}{unit}{dagger}", definition.name.get(self.lang))
    }

    pub fn cells(&self, definition: &'static Definition) -> impl Iterator<Item = Cell> {
        self.periods.iter().map(move |&period| self.cell(definition, period))
    }

    pub fn row(&self, definition: &'static Definition) -> Row {
        Row::new(self.title(definition), self.cells(definition))
    }

    /// Whether there is anything to show for it in any period.
    pub fn has(&self, definition: &'static Definition) -> bool {
        let shown = |period| {
            self.analysis.value(definition, period).is_ok() || self.analysis.bounds(definition, period).is_some()
        };
        self.periods.iter().copied().any(shown)
    }

    /// Values by period, each followed by the industry's figure, with a column of ranges if any has one.
    pub fn values_table(&self, caption: String, definitions: &[&'static Definition]) -> Table {
        let ranged = definitions.iter().any(|definition| self.analysis.range(definition).is_some());
        let all_amounts = definitions.iter().all(|definition| definition.unit == Unit::Amount);
        let mut rows = Vec::new();
        for &definition in definitions {
            let name = if all_amounts { definition.name.get(self.lang).to_owned() } else { self.title(definition) };
            let range = self.analysis.range(definition).map(|range| self.range_text(definition, range));
            let range = ranged.then(|| Cell { numeric: true, ..Cell::words(range.unwrap_or_default()) });
            rows.push(Row::new(name, self.cells(definition).chain(range)));
            if let Some(industry) = self.industry(definition) {
                let cells =
                    industry.values.iter().map(|&value| Cell::figure(value, self.format(definition), self.lang));
                rows.push(Row { indent: 1, ..Row::new(industry.name, cells.chain(ranged.then(Cell::default))) });
            }
        }
        let caption = if all_amounts { self.in_units(caption) } else { caption };
        let mut table = self.by_period(caption, t!(self.lang, "report-indicator"), rows);
        // The long word would push the last of many periods off the page.
        let title = if self.periods.len() > 6 { msg!("report-recommended-short") } else { msg!("report-recommended") };
        table.header.extend(ranged.then(|| title.text(self.lang)));
        Table { notes: self.notes(definitions), source: self.source_of(definitions), ..table }
    }

    /// What the marks in a table of these definitions mean.
    pub fn notes(&self, definitions: &[&'static Definition]) -> Vec<String> {
        let (analysis, lang) = (self.analysis, self.lang);
        let [mut legend, mut marks, mut reasons, mut bases]: [Vec<String>; 4] = Default::default();
        let add = |list: &mut Vec<String>, text: String| {
            if !list.contains(&text) {
                list.push(text);
            }
        };
        for (&definition, &period) in
            definitions.iter().flat_map(|each| self.periods.iter().map(move |period| (each, period)))
        {
            let conventions = analysis.scope_of(definition).conventions();
            match analysis.value(definition, period) {
                Ok(known) => known.marks.legend(lang).for_each(|text| add(&mut marks, text)),
                Err(Undefined::NotPositive(base)) => add(&mut bases, print::declared(base, conventions, lang)),
                Err(reason) => add(&mut reasons, reason.describe(conventions, lang)),
            }
            match analysis.verdict(definition, period) {
                Some(Zone::Below | Zone::Above) => add(&mut legend, t!(lang, "report-legend-range")),
                Some(Zone::Distress | Zone::Grey | Zone::Safe) => add(&mut legend, t!(lang, "report-legend-zones")),
                _ => {}
            }
        }
        reasons.extend((!bases.is_empty()).then(|| t!(lang, "report-legend-not-positive", bases = bases.join(", "))));
        let undefined = (!reasons.is_empty()).then(|| t!(lang, "report-legend-undefined", reasons = reasons.join(" ")));
        let unverified =
            definitions.iter().any(|definition| definition.unverified).then(|| t!(lang, "report-unverified"));
        legend.into_iter().chain(self.interim_notes()).chain(marks).chain(undefined).chain(unverified).collect()
    }

    pub fn source_of(&self, definitions: &[&'static Definition]) -> String {
        let source = &self.document().industry.source;
        match definitions.iter().any(|definition| self.industry(definition).is_some()) {
            true if source.trim().is_empty() => t!(self.lang, "report-source-industry-unknown"),
            true => t!(self.lang, "report-source-industry", source = source),
            false => self.source(),
        }
    }

    /// The industry's means, or its medians where it has no mean.
    pub fn industry(&self, definition: &'static Definition) -> Option<Series> {
        let shown = self.periods.iter().map(|&period| self.analysis.benchmark(definition, period).unwrap_or_default());
        let shown: Vec<_> = shown.collect();
        let means = (t!(self.lang, "report-industry-mean"), shown.iter().map(|each| each.mean).collect::<Vec<_>>());
        let medians = (t!(self.lang, "report-industry-median"), shown.iter().map(|each| each.median).collect());
        let (name, values) = [means, medians].into_iter().find(|(_, values)| values.iter().any(Option::is_some))?;
        let name = if shown.iter().any(|each| each.estimated) { name + " (≈)" } else { name };
        Some(Series { name, values, role: SeriesRole::Industry })
    }

    pub fn series(&self, definition: &'static Definition) -> Series {
        let estimated =
            |&period: &usize| self.analysis.value(definition, period).is_ok_and(|known| known.marks.is_estimated());
        let estimate = if self.periods.iter().any(estimated) { " (≈)" } else { "" };
        let values = self.periods.iter().map(|&period| self.analysis.number(definition.id, period)).collect();
        let doubtful = self.periods.iter().filter(|&&period| self.analysis.is_doubtful(definition, period));
        let doubtful: Vec<_> = doubtful.map(|&period| self.name(period)).collect();
        let doubt = if doubtful.is_empty() { String::new() } else { format!(" (? {})", doubtful.join(", ")) };
        Series {
            name: format!("{}{estimate}{doubt}", definition.short_name(self.lang)),
            values,
            role: SeriesRole::Company,
        }
    }

    /// Lines of those that have values. A range or zones are drawn only for a single one, since they would seem to hold for all.
    pub fn lines_chart(&self, caption: String, definitions: &[&'static Definition]) -> Option<Chart> {
        if self.years() != self.periods {
            return self.annual().lines_chart(caption, definitions);
        }
        let first = *definitions.first()?;
        let mut series = Vec::new();
        for &definition in definitions {
            let own = self.series(definition);
            if own.values.iter().any(Option::is_some) {
                let named = |industry: Series| Series { name: format!("{}: {}", own.name, industry.name), ..industry };
                let industry = self.industry(definition).map(named);
                series.extend([own].into_iter().chain(industry));
            }
        }
        series.first()?;
        let caption = self.unit_of(first).map_or(caption.clone(), |unit| format!("{caption} ({unit})"));
        let (categories, alone) = (self.names(), definitions.len() == 1);
        let plot = match categories.len() {
            // Several points of one period would sit on top of each other.
            1 if !alone => Plot::Columns { categories, series, stacked: false },
            _ => Plot::Lines { categories, series, bands: if alone { self.bands(first) } else { Vec::new() } },
        };
        Some(Chart { source: self.source_of(definitions), ..self.chart(caption, self.format(first), plot) })
    }

    pub fn bands(&self, definition: &Definition) -> Vec<Band> {
        if let Some(zones) = definition.zones {
            let band = |zone: Zone, worse: Option<Decimal>, better: Option<Decimal>| {
                let (low, high) =
                    if definition.better == Direction::Higher { (worse, better) } else { (better, worse) };
                Band { name: zone.name().text(self.lang), low, high, tone: Tone::of(definition, zone) }
            };
            let (distress, safe) = (Some(zones.distress), Some(zones.safe));
            let grey = (distress != safe).then(|| band(Zone::Grey, distress, safe));
            return [band(Zone::Distress, None, distress)]
                .into_iter()
                .chain(grey)
                .chain([band(Zone::Safe, safe, None)])
                .collect();
        }
        let name = t!(self.lang, "report-band");
        let band = |range: crate::statement::Range| Band { name, low: range.low, high: range.high, tone: Tone::Good };
        self.analysis.range(definition).map(band).into_iter().collect()
    }
}
