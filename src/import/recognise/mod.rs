//! Decides which statement, form and line each row is, from its code, label, order and the sums together.

mod align;
mod country;
mod evidence;
mod lesser;
mod lexicon;
mod placing;
mod principal;
mod references;
mod row;
mod statements;
mod sums;
mod wording;

use std::cell::Cell;

use self::lexicon::Matcher;
use super::{
    Row, Source, Table, Target,
    cells::{self, Marks, Part, Separator},
    table::{self, Layout},
    words,
};
use crate::{msg, statement::Country, text::Message};

pub(super) use sums::broken as broken_sums;

const TABLES_OF_A_REPORT: usize = 6;
const FEWEST_FOREIGN_LINES: usize = 12;

/// How a file came to be cells.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Origin {
    Tables,
    /// Pages of a report, where most tables are no statement.
    Pages,
}

pub(super) fn from_text(text: &str) -> Result<Source, Message> {
    if text.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}').is_empty() {
        return Err(msg!("import-empty"));
    }
    // Old programs draw their tables with characters.
    let text = &text.replace(['│', '║'], "|");
    let separator = cells::separator(text);
    let (grid, spots) = match separator {
        Separator::Spaces => words::grid_of_text(text)?,
        Separator::Character(_) => (cells::split_by(text, separator)?, Default::default()),
    };
    let cut_short = !text.ends_with(['\n', '\r']) && table::ends_in_mid_row(&grid);
    Ok(Source { cut_short, ..recognise(vec![Part { grid, spots, ..Part::default() }], Origin::Tables)? })
}

thread_local! {
    /// Kept from file to file, since they mostly have the same labels.
    static MATCHERS: [Cell<Option<Matcher>>; 2] = Default::default();
}

pub(super) fn recognise(parts: Vec<Part>, origin: Origin) -> Result<Source, Message> {
    let parts: Vec<Part> = parts.into_iter().map(table::reshaped).collect();
    let read = |country: Country| {
        MATCHERS.with(|kept| {
            let mut matcher = kept[country as usize].take().unwrap_or_else(|| Matcher::new(country));
            let plain: Option<Vec<Part>> =
                (country == Country::Slovak).then(|| parts.iter().map(references::without_references).collect());
            let source = recognise_with(plain.as_ref().unwrap_or(&parts), origin, &mut matcher);
            kept[country as usize].set(Some(matcher));
            source
        })
    };
    let countries = country::countries(&parts);
    let first = read(countries[0]);
    let (placed, faults) = first.as_ref().map_or((0, 1), fit);
    let is_open = faults > 0 && first.as_ref().err().is_none_or(|cause| cause.key == "import-no-statement");
    // The other country's forms must leave far less unexplained.
    let is_better = |other: &Source| {
        let (its_placed, its_faults) = fit(other);
        its_placed >= placed.max(FEWEST_FOREIGN_LINES) && its_faults * 8 < faults
    };
    countries.get(1).filter(|_| is_open).and_then(|&other| read(other).ok()).filter(is_better).map_or(first, Ok)
}

/// How many rows have their line beyond doubt, and how many rows and sums speak against the reading.
fn fit(source: &Source) -> (usize, usize) {
    let doubtful = source.tables.iter().flat_map(|table| &table.rows).filter(|row| row.is_doubtful()).count();
    (source.tables.iter().map(statements::lines_placed).sum(), doubtful + sums::broken(&source.tables))
}

fn recognise_with(parts: &[Part], origin: Origin, matcher: &mut Matcher) -> Result<Source, Message> {
    let country = matcher.country;
    let layout = Layout::of(parts, &mut |label| matcher.is_line(label))?;
    let mut read = |marks: Marks| -> Result<(Vec<Table>, Vec<Message>), Message> {
        let mut runs = layout.runs(marks, &mut |label| matcher.is_line(label))?;
        for unit in runs.iter_mut().map(|run| &mut run.unit).filter(|_| country == Country::Slovak) {
            unit.currency.get_or_insert_with(|| "EUR".into());
            unit.scale = unit.scale.or(layout.context.is_slovak_filing.then_some(1));
        }
        if origin == Origin::Pages {
            runs.retain(|run| principal::may_hold_statement(run, matcher));
        }
        let mut tables: Vec<Table> = runs.into_iter().flat_map(|run| statements::tables(run, matcher)).collect();
        if origin == Origin::Pages {
            return Ok(principal::principal(tables));
        }
        // So many other tables beside the statements make a report, whatever its format.
        let others = lesser::pass_over(&mut tables) + tables.iter().filter(|table| table.form().is_none()).count();
        let is_report = others >= TABLES_OF_A_REPORT && parts.len() == 1;
        let (kept, warnings) = if is_report { principal::principal(tables.clone()) } else { Default::default() };
        Ok(if statements::are_statutory(&kept) { (kept, warnings) } else { (tables, Vec::new()) })
    };
    let (marks, ambiguous) = layout.marks();
    let (tables, mut warnings) = read(marks)?;
    if let Some(refusal) = layout
        .context
        .foreign
        .clone()
        .filter(|refusal| refusal.key == "import-slovak" || !statements::are_statutory(&tables))
    {
        return Err(refusal);
    }
    let is_read = |row: &Row| matches!(row.target, Target::Line(_) | Target::Input(_));
    if !tables.iter().flat_map(|table| &table.rows).any(is_read) {
        return Err(if layout.is_blank_form() { msg!("import-no-amounts") } else { msg!("import-no-statement") });
    }
    // The sums may hold in just one of the two readings.
    let as_fractions =
        ambiguous.map(|cell| read(Marks::default()).map(|read| (cell.to_owned(), read.0))).transpose()?;
    let is_possible = |(_, other): &(String, Vec<Table>)| sums::broken(&tables) > 0 || sums::broken(other) == 0;
    let as_fractions = as_fractions.filter(is_possible);
    let mut notes =
        Vec::from_iter(layout.other_currencies().next().map(|code| msg!("import-column-left-out", currency = code)));
    if origin == Origin::Tables {
        let unread = tables.iter().filter(|table| table.rows.iter().all(|row| row.target == Target::Skipped));
        let unread = unread.filter_map(|table| table.rows.iter().find(|row| !row.is_zero()));
        let places = layout.passed_over().chain(unread.map(|row| row.place.clone()));
        let places: Vec<String> = places.take(20).map(|place| place.to_string()).collect();
        notes.extend(
            (!places.is_empty()).then(|| msg!("import-passed-over", count = places.len(), rows = places.join(", "))),
        );
    }
    let rows = || tables.iter().flat_map(|table| &table.rows).filter(|row| is_read(row));
    let repeated =
        layout.repeated_years().into_iter().take(20).filter(|(place, _)| rows().any(|row| row.place == *place));
    warnings.extend(
        repeated.map(|(place, year)| msg!("import-year-twice", row = place.to_string(), year = year.to_string())),
    );
    let (company, is_interim) = (layout.context.company.clone(), layout.context.is_interim);
    Ok(Source { company, is_interim, tables, as_fractions, warnings, notes, ..Source::default() })
}
