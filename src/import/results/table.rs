//! Reads pasted tables of results: one or several, with the years across, down, or one to a row.

use rust_decimal::Decimal;

use super::{cells, names};
use crate::{
    import::{Grid, Number, find_periods, parse_number},
    msg,
    statement::Document,
    text::{Lang, Message},
};

pub const MAX_ROWS: usize = 500;
const MAX_TITLE: usize = 200;

pub struct Table {
    pub rows: Vec<Printed>,
    pub skipped_years: Vec<String>,
}

/// One result through the years.
pub struct Printed {
    pub title: String,
    /// The captions above it, the nearest last.
    pub heading: Vec<String>,
    /// At most one for each period.
    pub cells: Vec<Cell>,
}

pub struct Cell {
    pub period: usize,
    pub text: String,
    pub number: Option<Number>,
}

/// A year as the table names it, and its period if the document has one.
#[derive(Clone, PartialEq)]
struct Year {
    name: String,
    period: Option<usize>,
}

enum Layout {
    /// The column of each year.
    Across(Vec<(usize, Year)>),
    /// The position in the rows read of the first column's result, and the number of columns.
    Down { first: usize, width: usize },
    /// A name, a year and a figure in each row.
    Listed,
}

struct Reader<'a> {
    document: &'a Document,
    lang: Lang,
    layout: Option<Layout>,
    heading: Vec<String>,
    /// The last row of words, which names the columns if years follow beneath it.
    names: Vec<String>,
    /// The last name in the first of several columns of titles.
    group: Option<String>,
    table: Table,
}

pub fn read(text: &str, document: &Document) -> Result<Table, Message> {
    read_up_to(MAX_ROWS, text, document)
}

pub fn read_up_to(most_rows: usize, text: &str, document: &Document) -> Result<Table, Message> {
    let grid = cells::split(text)?;
    if grid.is_empty() {
        return Err(msg!("check-empty"));
    }
    let table = Table { rows: Vec::new(), skipped_years: Vec::new() };
    let (heading, names, group) = Default::default();
    let mut reader = Reader { document, lang: spelling(&grid), layout: None, heading, names, group, table };
    for (position, row) in grid.iter().enumerate() {
        reader.row(row, grid.get(position + 1));
        if reader.table.rows.len() > most_rows {
            return Err(msg!("check-too-long", limit = most_rows));
        }
    }
    let Reader { layout, mut table, .. } = reader;
    table.rows.retain(|row| !row.cells.is_empty());
    match layout {
        None => Err(msg!("check-no-years")),
        Some(_) if !table.rows.is_empty() => Ok(table),
        Some(_) if table.skipped_years.is_empty() => Err(msg!("check-no-figures")),
        Some(_) => Err(msg!(
            "check-other-years",
            table = table.skipped_years.join(", "),
            statements = document.period_names().join(", ")
        )),
    }
}

impl Reader<'_> {
    fn row(&mut self, row: &[String], below: Option<&Vec<String>>) {
        let filled = || row.iter().enumerate().filter(|(_, cell)| !cell.is_empty());
        let has_figures = filled().skip(1).any(|(_, cell)| self.is_figure(cell));
        let leading_year = filled().next().and_then(|(column, cell)| Some((column, self.year(cell)?)));
        if let Some(mut years) = self.header(row) {
            let first = years.first().map_or(0, |(column, _)| *column);
            // A header that has lost its empty corner cell.
            let shift = below.filter(|_| first == 0).map_or(0, |below| below.len().saturating_sub(row.len()).max(1));
            years.iter_mut().for_each(|(column, _)| *column += shift);
            self.caption(title(&row[..first]));
            self.layout = Some(Layout::Across(years));
            self.group = None;
        } else if let Some((title, year, figure)) = self.listed(row) {
            self.layout = Some(Layout::Listed);
            self.put_named(title, &year, figure);
        } else if let Some((column, year)) = leading_year.filter(|(column, _)| has_figures && is_bare(&row[*column])) {
            self.row_down(&year, &row[column + 1..], column);
        } else if let (Some(Layout::Across(years)), true) = (&self.layout, has_figures) {
            self.row_across(row, &years.clone());
        } else if !has_figures {
            if let Some(Layout::Down { width, .. }) = &mut self.layout {
                *width = 0;
            }
            self.words(row);
        }
    }

    /// A row without figures: a caption, the names of columns, or their units.
    fn words(&mut self, row: &[String]) {
        if row.iter().filter(|cell| !cell.is_empty()).count() == 1 {
            self.caption(title(row));
        }
        if row.len() == self.names.len() && row.len() > 1 && !row.iter().any(|cell| names::is_known(cell)) {
            // A name over several columns stands in the first of them.
            let mut above = String::new();
            for (name, below) in self.names.iter_mut().zip(row) {
                above = if name.is_empty() && !below.is_empty() { above } else { name.clone() };
                *name = title(&[above.clone(), below.clone()]);
            }
        } else {
            self.names = row.to_vec();
        }
    }

    fn row_across(&mut self, row: &[String], years: &[(usize, Year)]) {
        let cell = |column: usize| row.get(column).map_or("", String::as_str);
        let mut from = 0;
        for (position, run) in side_by_side(years).into_iter().enumerate() {
            let words = row.get(from..run[0].0.min(row.len())).unwrap_or_default();
            from = run[run.len() - 1].0 + 1;
            // Years that come again without names of their own are an industry's, or hold the points.
            if position > 0 && !words.iter().any(|cell| cell.contains(char::is_alphabetic)) {
                continue;
            }
            // A group's name is often one merged cell beside all its rows.
            match words {
                [group, _, ..] if position == 0 && !group.is_empty() => self.group = Some(title(&words[..1])),
                _ => {}
            }
            let title = title(words);
            if let ([_], [(_, year)]) = (years, run) {
                return self.put_named(title, year, cell(run[0].0));
            }
            self.start_row(title);
            if let (Some(row), [first, _, ..]) = (self.table.rows.last_mut(), words) {
                row.heading.extend(self.group.clone().filter(|group| first.is_empty() && !group.is_empty()));
            }
            run.iter().for_each(|(column, year)| self.put(self.table.rows.len() - 1, year, cell(*column)));
        }
    }

    fn row_down(&mut self, year: &Year, figures: &[String], year_column: usize) {
        if !matches!(self.layout, Some(Layout::Down { width: 1.., .. })) {
            let names = std::mem::take(&mut self.names);
            let corner = if names.len() == figures.len() { 0 } else { year_column + 1 };
            let names = names.get(corner..).unwrap_or_default();
            self.layout = Some(Layout::Down { first: self.table.rows.len(), width: names.len() });
            names.iter().take(MAX_ROWS + 1).for_each(|name| self.start_row(title(std::slice::from_ref(name))));
        }
        if let Some(Layout::Down { first, width }) = self.layout {
            for (column, text) in figures.iter().take(width).enumerate() {
                self.put(first + column, year, text);
            }
        }
    }

    /// The name, the year and the figure of a row that holds just these three.
    fn listed<'r>(&self, row: &'r [String]) -> Option<(String, Year, &'r str)> {
        let ((name, year), figure) = match row {
            [year, name, figure] if is_bare(year) => ((&**name, &**year), figure),
            [name, year, figure] => ((&**name, &**year), figure),
            [both, figure] => (both.rsplit_once(' ')?, figure),
            _ => return None,
        };
        let is_named = match self.layout {
            None => names::is_known(name),
            Some(Layout::Listed) => !self.is_figure(name),
            Some(_) => false,
        };
        let year = self.year(year).filter(|_| is_named && is_bare(year))?;
        Some((title(&[name.to_owned()]), year, figure))
    }

    /// Into the row of this title that lacks the year, since such tables name each result once a year.
    fn put_named(&mut self, title: String, year: &Year, text: &str) {
        let lacks_year = |row: &Printed| row.cells.iter().all(|cell| Some(cell.period) != year.period);
        let is_same = |row: &Printed| row.title == title && row.heading.last() == self.heading.last();
        let row = self.table.rows.iter().position(|row| is_same(row) && lacks_year(row));
        let row = row.unwrap_or_else(|| {
            self.start_row(title);
            self.table.rows.len() - 1
        });
        self.put(row, year, text);
    }

    /// Also one that cannot be read, but not a name such as "1. Běžná likvidita".
    fn is_figure(&self, cell: &str) -> bool {
        let start = cell.trim_start_matches(['-', '−', '–', '+', '(', '≈', ' ']);
        (start.starts_with(|c: char| c.is_ascii_digit()) || self.number(cell).is_some())
            && !(cell.contains(char::is_alphabetic) && names::is_known(cell))
    }

    fn caption(&mut self, caption: String) {
        if !caption.is_empty() {
            self.heading.drain(..self.heading.len().saturating_sub(1));
            self.heading.push(caption);
        }
    }

    fn start_row(&mut self, title: String) {
        self.table.rows.push(Printed { title, heading: self.heading.clone(), cells: Vec::new() });
    }

    /// A dash, a cross, a word or a spreadsheet's error stands for a figure that was not computed.
    fn put(&mut self, row: usize, year: &Year, text: &str) {
        if !text.contains(|c: char| c.is_ascii_digit()) || text.starts_with('#') {
            return;
        }
        let number = self.number(text);
        match (year.period, self.table.rows.get_mut(row)) {
            (Some(period), Some(row)) if row.cells.iter().all(|cell| cell.period != period) => {
                row.cells.push(Cell { period, text: text.chars().take(MAX_TITLE).collect(), number });
                row.cells.sort_by_key(|cell| cell.period);
            }
            (None, _) if !self.table.skipped_years.contains(&year.name) => {
                self.table.skipped_years.push(year.name.clone());
            }
            _ => {}
        }
    }

    /// The years of a row that names them. Columns of changes and of an industry's figures are passed over.
    fn header(&self, row: &[String]) -> Option<Vec<(usize, Year)>> {
        let named = row.iter().enumerate().filter(|(column, cell)| *column > 0 || is_bare(cell));
        let mut years: Vec<_> = named.filter_map(|(column, cell)| Some((column, self.year(cell)?))).collect();
        // "Altman (1968)" heads a column of a table with the years down.
        years.retain(|(column, year)| year.period.is_some() || !names::is_known(&row[*column]));
        let numbers = row.iter().filter(|cell| self.number(cell).is_some() && self.year(cell).is_none()).count();
        let is_plain = |column: usize| !row[column].contains(char::is_alphabetic) && row[column].len() <= 5;
        if years.iter().filter(|(column, _)| is_plain(*column)).count() > 1 {
            years.retain(|(column, _)| is_plain(*column));
        }
        // Amounts such as 1995 and 2040 are not years of one series.
        let numbered = || years.iter().filter_map(|(_, year)| year.name.get(..4)?.parse::<usize>().ok());
        let is_series = numbered().max()? - numbered().min()? < 2 * years.len() + 2;
        let is_known = years.iter().any(|(_, year)| year.period.is_some());
        let lone_figure = years.len() == 1 && self.layout.is_some() && !is_known;
        // A year alone in its row starts the next block only where each block has one year.
        let is_in_blocks =
            self.layout.as_ref().is_none_or(|layout| matches!(layout, Layout::Across(years) if years.len() == 1));
        let lone_caption = years.len() == 1 && years[0].0 == 0 && !is_in_blocks;
        let all_known = years.iter().all(|(_, year)| year.period.is_some());
        (numbers == 0 && (is_series || all_known) && !lone_figure && !lone_caption).then_some(years)
    }

    fn year(&self, cell: &str) -> Option<Year> {
        let periods = &self.document.periods;
        if let Some(period) = self.document.find_period(cell) {
            return Some(Year { name: cell.to_owned(), period: Some(period) });
        }
        let name = match parse_number(cell, self.lang) {
            Ok(Some(Number { value, percent: false })) => Some(value.normalize())
                .filter(|year| year.scale() == 0 && (Decimal::from(1950)..Decimal::from(2100)).contains(year))?
                .to_string(),
            Ok(_) => return None,
            Err(_) => find_periods(&vec![vec![String::new(), cell.to_owned()]])?.1.pop()?.1,
        };
        let ending =
            || (0..periods.len()).rfind(|&at| periods[at].end.year.to_string() == name && self.document.is_annual(at));
        Some(Year { period: self.document.find_period(&name).or_else(ending), name })
    }

    /// A unit or a footnote's star may follow the digits.
    fn number(&self, text: &str) -> Option<Number> {
        let bare = text
            .trim_start_matches(['≈', '~'])
            .trim_end_matches(|c: char| c.is_alphabetic() || " .*×/▲▼●✓✕".contains(c));
        let parse = |lang| parse_number(bare, lang).ok().flatten();
        let number =
            parse(self.lang).or_else(|| parse(Lang::En)).filter(|_| bare.contains(|c: char| c.is_ascii_digit()))?;
        // Shifting by an exponent adds zeros that were not printed.
        Some(if bare.contains(['e', 'E']) { Number { value: number.value.normalize(), ..number } } else { number })
    }
}

/// The years of each of the tables that stand beside each other: a new one starts where the first year comes again.
fn side_by_side(years: &[(usize, Year)]) -> Vec<&[(usize, Year)]> {
    years.chunk_by(|before, next| next.1 != years[0].1 || next.1 == before.1).collect()
}

/// Whether a cell holds a year or a date and no more than the word for it.
fn is_bare(cell: &str) -> bool {
    let mut words = cell.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    words.all(|word| ["rok", "r", "k", "year", "fy"].contains(&word.to_lowercase().as_str()))
}

/// The cells before the figures, without a row number.
fn title(cells: &[String]) -> String {
    let words: Vec<_> =
        cells.iter().filter(|cell| cell.contains(|c: char| c.is_alphabetic() || c == '%')).cloned().collect();
    words.join(" – ").chars().take(MAX_TITLE).collect()
}

/// Czech unless more figures have a decimal point than a decimal comma. `1,234` shows neither.
fn spelling(grid: &Grid) -> Lang {
    let shows = |mark: char| {
        let is_fraction = |cell: &&String| {
            let digits = cell.trim_matches(|c: char| !c.is_ascii_digit());
            digits.rsplit_once(mark).is_some_and(|(whole, fraction)| {
                !whole.contains(mark)
                    && !cell.contains(char::is_alphabetic)
                    && fraction.bytes().all(|byte| byte.is_ascii_digit())
                    && (fraction.len() != 3 || whole == "0")
            })
        };
        grid.iter().flatten().filter(is_fraction).count()
    };
    if shows('.') > shows(',') { Lang::En } else { Lang::Cs }
}
