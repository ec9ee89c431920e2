//! What HTML and Word share: captions, paragraphs, and tables cut into parts that fit an A4 page.

use std::ops::Range;

use super::measure;
use crate::{
    report::{Item, Paragraph, Report, Table},
    t,
    text::Lang,
};

/// Between the margins, in points.
pub const TEXT_WIDTH: f64 = 481.0;
/// A level of a row's indent, in points.
pub const INDENT: f64 = 7.0;
/// The room for the sign of a zone.
pub const MARK: f64 = 7.0;
const PADDING: f64 = 6.0;
/// The sizes of a table's type, in points. The styles of both formats have one for each.
const SIZES: [f64; 3] = [8.5, 7.5, 7.0];
/// The width at which the names of rows read well, in points.
const NAMES: f64 = 140.0;
/// A table of at most this many rows stays on one page.
const SHORT_TABLE: usize = 18;

/// For the window's title and the foot of a page.
pub fn running_title(report: &Report) -> String {
    match report.company.trim() {
        "" => report.title.clone(),
        company => format!("{} – {}", report.title, measure::wrap(company, 8.0, 300.0, 1).concat()),
    }
}

/// The lines of a paragraph that hold any text, the first with the bold words that open it.
pub fn lines(paragraph: &Paragraph, lang: Lang) -> impl Iterator<Item = (&str, String)> {
    let text = format!("{} {}", paragraph.text.trim_end(), paragraph.citation);
    let lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    let lines: Vec<_> = lines.map(|line| if lang == Lang::Cs { tie(line) } else { line.to_owned() }).collect();
    std::iter::once(if paragraph.text.trim().is_empty() { "" } else { &paragraph.lead })
        .chain(std::iter::repeat(""))
        .zip(lines)
}

/// What opens an entry of a list, and the name of the place in the report that it leads to.
pub fn listed(item: Item, lang: Lang) -> (String, Option<String>) {
    match item {
        Item::Table(number) => (format!("{}\u{a0}{number}", t!(lang, "export-table")), Some(format!("table_{number}"))),
        Item::Chart(number) => (format!("{}\u{a0}{number}", t!(lang, "export-chart")), Some(format!("chart_{number}"))),
        Item::Abbreviation(short) => (short.to_owned(), None),
    }
}

/// Czech typography (ČSN 01 6910) lets no line end with a word of one letter.
fn tie(line: &str) -> String {
    let tied = |word: &str| match word.strip_suffix(' ') {
        Some(letter) if letter.len() == 1 && "aikosuvzAIKOSUVZ".contains(letter) => format!("{letter}\u{a0}"),
        _ => word.to_owned(),
    };
    line.split_inclusive(' ').map(tied).collect()
}

/// Tells the reader that the figures have moved under the author's own words.
pub fn warning(paragraph: &Paragraph, lang: Lang) -> Option<String> {
    (paragraph.stale && !paragraph.text.trim().is_empty()).then(|| t!(lang, "export-stale"))
}

#[derive(Clone, Copy)]
pub struct Column {
    /// In the table's rows.
    pub index: usize,
    /// In points.
    pub width: f64,
    pub numeric: bool,
    /// Its figures leave room for a sign, so that they stay aligned.
    pub marked: bool,
    /// The width at which it has air, and at which a wider font than Arial fits too.
    easy: f64,
    /// The width at which nothing wraps.
    ideal: f64,
}

pub struct Layout {
    /// 0 for the usual type, 1 and 2 for smaller ones.
    pub density: usize,
    pub unbroken: bool,
    /// Each opens with the columns that name the rows.
    pub parts: Vec<Vec<Column>>,
}

impl Layout {
    /// In as few parts as can be, and then in the largest type that is not cramped.
    pub fn of(table: &Table) -> Layout {
        let cost = |(density, parts): &(usize, Vec<Vec<Column>>)| {
            let cramped = parts.iter().any(|part| part.iter().map(|column| column.easy).sum::<f64>() > TEXT_WIDTH);
            // The smallest type serves only to save a part.
            (parts.len(), if cramped || *density == 2 { [4, 2, 3][*density] } else { *density })
        };
        let sized = SIZES.into_iter().map(|size| parts(table, size)).enumerate();
        let (density, parts) = sized.min_by_key(cost).unwrap_or_default();
        let length: usize = table.rows.iter().flat_map(|row| &row.cells).map(|cell| cell.text.len()).sum();
        let unbroken = table.rows.len() <= SHORT_TABLE && length < 2500;
        Layout { density, unbroken, parts: parts.into_iter().map(widen).collect() }
    }

    pub fn caption(&self, table: &Table, part: usize, lang: Lang) -> String {
        match self.parts.len() {
            1 => table.caption.clone(),
            parts => t!(lang, "export-table-part", caption = &table.caption, part = part + 1, parts = parts),
        }
    }
}

/// A column at its least width.
fn column(table: &Table, index: usize, size: f64) -> Column {
    let cells = || table.rows.iter().filter_map(|row| Some((row, row.cells.get(index)?)));
    let numeric = cells().any(|(_, cell)| cell.numeric);
    let marked = cells().any(|(_, cell)| !cell.mark.is_empty());
    // Bold letters are wider, and bold figures are not.
    let widest = |texts: &mut dyn Iterator<Item = &str>, bold: bool| {
        let weight = |text: &str| if bold && text.contains(char::is_alphabetic) { 1.1 } else { 1.02 };
        texts.map(|text| measure::in_arial(text, size) * weight(text)).fold(0.0, f64::max)
    };
    let title = table.header.get(index).map_or("", String::as_str);
    let (mut least, mut ideal) = (0.0, 0.0_f64);
    for (row, cell) in cells() {
        let indent = if index == 0 { row.indent as f64 * INDENT } else { 0.0 };
        let whole = widest(&mut cell.text.lines(), row.strong) + indent;
        let word = if cell.numeric {
            whole
        } else {
            (widest(&mut measure::words(&cell.text), row.strong) + indent).min(110.0)
        };
        (least, ideal) = (word.max(least), ideal.max(whole));
    }
    let mark = if marked { MARK } else { 0.0 };
    least = (least + mark).max(widest(&mut measure::words(title), true) + mark);
    ideal = (ideal + mark).max(widest(&mut [title].into_iter(), true));
    let mut easy = least * 1.2;
    if !numeric {
        least = least.max(ideal.min(size * if index == 0 { 12.0 } else { 7.0 }));
        easy = easy.max(least).max(ideal.min(if index == 0 { NAMES } else { 0.0 }));
    }
    let [width, easy, ideal] =
        [least.min(240.0), easy.min(240.0), (ideal * 1.12).max(easy)].map(|width| width + PADDING);
    Column { index, width, numeric, marked, easy, ideal }
}

fn parts(table: &Table, size: f64) -> Vec<Vec<Column>> {
    let columns: Vec<_> = (0..table.header.len()).map(|index| column(table, index, size)).collect();
    let naming = columns.iter().position(|column| column.numeric).unwrap_or(1).clamp(1, 2).min(columns.len());
    let (names, rest) = columns.split_at(naming);
    let total = |columns: &[Column]| columns.iter().map(|column| column.width).sum::<f64>();
    let cuts = |count: usize| {
        (0..count).map(move |part| (rest.len() * part).div_ceil(count)..(rest.len() * (part + 1)).div_ceil(count))
    };
    let fits = |range: Range<usize>| total(names) + total(&rest[range]) <= TEXT_WIDTH;
    let count = (1..rest.len()).find(|&count| cuts(count).all(fits)).unwrap_or(rest.len().max(1));
    cuts(count).map(|range| [names, &rest[range]].concat()).collect()
}

/// Shares out the rest of the page: first for air, then to make the columns of figures alike, then to the words that
/// would wrap, and last to all.
fn widen(mut columns: Vec<Column>) -> Vec<Column> {
    let figures = columns.iter().filter(|column| column.numeric).map(|column| column.easy).fold(0.0, f64::max);
    let aims: [&dyn Fn(&Column) -> f64; 5] = [
        &|column| column.easy,
        &|column| if column.numeric { figures.min(column.easy + 12.0) } else { column.ideal.min(NAMES * 1.2) },
        &|column| if column.numeric { figures.max(60.0) } else { column.ideal.min(NAMES * 2.0) },
        &|column| column.ideal.min(TEXT_WIDTH),
        &|column| column.width * TEXT_WIDTH,
    ];
    for aim in aims {
        let want = |column: &Column| (aim(column) - column.width).max(0.0);
        let spare = TEXT_WIDTH - columns.iter().map(|column| column.width).sum::<f64>();
        let granted = (spare / columns.iter().map(want).sum::<f64>().max(1.0)).clamp(0.0, 1.0);
        columns.iter_mut().for_each(|column| column.width += want(column) * granted);
    }
    // Columns that are too wide even at their least are squeezed.
    let stretch = TEXT_WIDTH / columns.iter().map(|column| column.width).sum::<f64>();
    columns.iter_mut().for_each(|column| column.width *= stretch);
    columns
}
