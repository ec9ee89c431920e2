//! Reads a table of an industry's figures: indicators by year, with quartiles in rows or in columns.

mod columns;
mod sums;
mod title;

use std::collections::BTreeMap;

use rust_decimal::Decimal;

pub use self::sums::{IndustryFile, read_industry_file};
use self::{
    columns::statistics_as_rows,
    title::{Statistic, Title},
};
use super::{
    Number,
    results::{names, table},
    split_text,
};
use crate::{
    analysis::{Definition, Unit, definition, find_definition},
    msg,
    statement::{Benchmark, Date, Document, Industry, Period, findings},
    text::Message,
};

impl IndustryFile {
    /// Adds what it holds to the company's industry. Gives the news of what was read, and then the warnings.
    pub fn add_to(self, company: &mut Document) -> Result<Vec<Message>, Message> {
        let (news, warnings) = match self {
            IndustryFile::Indicators(text) => {
                let table = read_industry(&text, company)?;
                table.merge_into(&mut company.industry);
                (msg!("view-industry-taken", count = table.figures.len()), table.warnings)
            }
            IndustryFile::Sums(sums, mut warnings) => {
                let names: Vec<String> = sums.periods.iter().map(Period::name).collect();
                company.industry.sums = Some(sums);
                let is_shared = names.iter().any(|name| company.find_period(name).is_some());
                warnings.extend((!is_shared).then(|| msg!("industry-other-years")));
                let all = company.industry_document().map(|sums| findings(&sums)).unwrap_or_default();
                warnings.extend(all.iter().any(|it| !it.doubted.is_empty()).then(|| msg!("industry-doubtful")));
                (msg!("industry-sums-read"), warnings)
            }
        };
        Ok([vec![news], warnings].concat())
    }
}

/// Five statistics of every indicator fit.
const MOST_ROWS: usize = 1000;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct IndustryTable {
    /// By indicator, then by period name. Ratios are fractions.
    pub figures: BTreeMap<String, BTreeMap<String, Benchmark>>,
    /// What was left out, and how numbers that could be read in two ways were read.
    pub warnings: Vec<Message>,
}

impl IndustryTable {
    /// Adds the figures to those that are there. An indicator's year is replaced as a whole.
    pub fn merge_into(&self, industry: &mut Industry) {
        for (id, years) in &self.figures {
            industry.figures.entry(id.clone()).or_default().extend(years.clone());
        }
    }
}

/// One figure as it was printed.
struct Entry<'a> {
    title: &'a str,
    statistic: Option<Statistic>,
    of_industry: bool,
    period: String,
    number: Number,
}

/// A row without a statistic in its title holds means. Years that the company lacks are kept for other companies.
pub fn read_industry(text: &str, company: &Document) -> Result<IndustryTable, Message> {
    let document = &with_every_year(company);
    let table =
        table::read_up_to(MOST_ROWS, statistics_as_rows(&split_text(text)?).as_deref().unwrap_or(text), document)?;
    let mut read = IndustryTable::default();
    let mut entries: BTreeMap<&str, Vec<Entry>> = BTreeMap::new();
    let mut above: Option<(&[String], &'static Definition)> = None;
    for row in &table.rows {
        let Title { statistic, of_industry, name } = Title::read(&row.title);
        let caption = row.heading.last().map(|caption| Title::read(caption));
        let statistic = statistic.or(caption.as_ref().and_then(|caption| caption.statistic));
        let indicator = if name.contains(char::is_alphabetic) {
            indicator(&name, &row.heading)
        } else {
            // "Medián" or "Odvětví" alone goes on with the row above, or else with its caption.
            let continued = above.filter(|(heading, _)| *heading == row.heading).map(|(_, indicator)| indicator);
            let caption = caption.filter(|_| of_industry || is_first(row, &table.rows));
            continued.or_else(|| indicator(&caption?.name, &[]))
        };
        above = indicator.map(|indicator| (&row.heading[..], indicator));
        let Some(indicator) = indicator else {
            read.warnings.push(msg!("industry-unknown", title = &row.title));
            continue;
        };
        let in_percent = row.heading.last().into_iter().chain([&row.title]).any(|title| title.contains('%'));
        for cell in &row.cells {
            let mut number =
                cell.number.ok_or_else(|| msg!("industry-not-a-number", title = &row.title, text = &cell.text))?;
            number.percent |= in_percent
                && statistic != Some(Statistic::Count)
                && (indicator.unit == Unit::Percent || row.title.contains('%'));
            let period = document.periods[cell.period].name();
            let entry = Entry { title: &row.title, statistic, of_industry, period, number };
            entries.entry(indicator.id).or_default().push(entry);
        }
    }
    for (id, mut entries) in entries {
        let indicator = definition(id);
        read.drop_the_company(&mut entries);
        read.add(indicator, &entries)?;
        if matches!(indicator.unit, Unit::Amount | Unit::AmountPerHead) {
            read.warnings.push(msg!("industry-unit", indicator = indicator.name, unit = document.unit()));
        }
    }
    if read.figures.is_empty() {
        return Err(msg!("industry-nothing"));
    }
    if !read.figures.values().flat_map(BTreeMap::keys).any(|year| company.find_period(year).is_some()) {
        read.warnings.push(msg!("industry-other-years"));
    }
    if !table.skipped_years.is_empty() {
        read.warnings.push(msg!("industry-skipped-years", years = table.skipped_years.join(", ")));
    }
    Ok(read)
}

fn with_every_year(company: &Document) -> Document {
    let mut document = Document { currency: company.currency.clone(), scale: company.scale, ..Document::default() };
    document.periods = company.periods.iter().map(|period| Period::new(period.end, period.months)).collect();
    let has =
        |year: i32| (0..company.periods.len()).any(|at| company.periods[at].end.year == year && company.is_annual(at));
    document.periods.extend((1993..=Date::this_year()).filter(|&year| !has(year)).map(Period::calendar_year));
    document.periods.sort_by_key(|period| period.end);
    document
}

/// Whether no earlier row stands under the same caption.
fn is_first(row: &table::Printed, rows: &[table::Printed]) -> bool {
    rows.iter().find(|other| other.heading == row.heading).is_some_and(|first| std::ptr::eq(first, row))
}

fn indicator(name: &str, heading: &[String]) -> Option<&'static Definition> {
    // Taking the statistic out of a title turns the full stop of an id into a space.
    let by_id = find_definition(&name.trim_end_matches([' ', '%']).replace(' ', "."));
    by_id.or_else(|| names::meanings(name, heading).iter().find(|meaning| meaning.sure).map(|each| each.definition))
}

impl IndustryTable {
    /// Beside a row that names the industry, one that names nothing holds the company's own figures.
    fn drop_the_company(&mut self, entries: &mut Vec<Entry>) {
        let is_mean = |entry: &Entry| entry.statistic.is_none_or(|statistic| statistic == Statistic::Mean);
        if entries.iter().any(|entry| is_mean(entry) && (entry.of_industry || entry.statistic.is_some())) {
            let own = entries.extract_if(.., |entry| entry.statistic.is_none() && !entry.of_industry);
            let mut titles: Vec<_> = own.map(|entry| entry.title).collect();
            titles.dedup();
            self.warnings.extend(titles.into_iter().map(|title| msg!("industry-own-row", title = title)));
        }
    }

    fn add(&mut self, indicator: &'static Definition, entries: &[Entry]) -> Result<(), Message> {
        let bare_in_percent = self.settle_percent(indicator, entries);
        let years = self.figures.entry(indicator.id.to_owned()).or_default();
        for Entry { title, statistic, period, number, .. } in entries {
            let statistic = statistic.unwrap_or(Statistic::Mean);
            let divisor = if number.percent || bare_in_percent { Decimal::ONE_HUNDRED } else { Decimal::ONE };
            let figure = (number.value / divisor).normalize();
            let benchmark = years.entry(period.clone()).or_default();
            let Some(slot) = statistic.of(benchmark) else {
                benchmark.count = number.value.try_into().ok();
                continue;
            };
            if slot.replace(figure).is_some_and(|earlier| earlier != figure) {
                return Err(msg!("industry-twice", title = *title, indicator = indicator.name, period = period));
            }
            if ![benchmark.lower_quartile, benchmark.median, benchmark.upper_quartile].iter().flatten().is_sorted() {
                return Err(msg!("industry-order", indicator = indicator.name, period = period));
            }
        }
        Ok(())
    }

    /// Whether the numbers of a percentage that lack the sign are in per cent. Either way it is a guess, and is told.
    fn settle_percent(&mut self, indicator: &Definition, entries: &[Entry]) -> bool {
        let bare = entries.iter().filter(|entry| !entry.number.percent && entry.statistic != Some(Statistic::Count));
        let bare = bare.map(|entry| entry.number.value.abs());
        let Some(largest) = bare.max().filter(|_| indicator.unit == Unit::Percent) else { return false };
        // Costs exceed sales in a bad year; no other share of a whole industry exceeds one.
        let limit = if indicator.id == "cost_ratio" { Decimal::TWO } else { Decimal::ONE };
        let in_percent = largest > limit || entries.iter().any(|entry| entry.number.percent);
        let message = if in_percent { msg!("industry-as-percent") } else { msg!("industry-as-fraction") };
        self.warnings.push(message.with("indicator", indicator.name).with("number", largest));
        in_percent
    }
}
