//! Text to a grid, whatever separates its cells.

use super::{Grid, tidy};
use crate::{import::limits, msg, text::Message};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Separator {
    Character(u8),
    Spaces,
}

/// Splits at tabs, semicolons, bars or commas, whichever the text uses, or else at runs of spaces.
pub fn split_text(text: &str) -> Result<Grid, Message> {
    split_by(text, separator(text))
}

pub fn separator(text: &str) -> Separator {
    let text = text.trim_start_matches('\u{feff}');
    if let [b's', b'e', b'p', b'=', declared, b'\r' | b'\n', ..] = text.as_bytes() {
        return Separator::Character(*declared);
    }
    let has_digit = |line: &&str| line.contains(|c: char| c.is_ascii_digit());
    let lines: Vec<&str> = text.split(['\n', '\r']).filter(has_digit).take(2000).collect();
    // Commas also stand in labels and in numbers, so they need more of the lines.
    let used = |&(separator, percent): &(u8, usize)| {
        lines.iter().filter(|line| line.as_bytes().contains(&separator)).count() * 100 > lines.len() * percent
    };
    let decimal_commas = || {
        let parts_words = |line: &&&str| {
            let digit = |byte: &u8| byte.is_ascii_digit();
            // A space after the comma is that of a label, unless an amount follows it.
            let parts = |at: &[u8]| {
                if at[2] == b' ' { digit(&at[3]) || at[3] == b'-' } else { !(digit(&at[0]) && digit(&at[2])) }
            };
            line.as_bytes().windows(4).any(|at| at[1] == b',' && parts(at)) || line.ends_with(',')
        };
        lines.iter().filter(parts_words).count() * 4 < lines.len()
    };
    // Labels may be full of commas, as Slovak ones are, and then the last amount follows a gap and not a comma.
    let is_aligned = || {
        let ends_after_gap = |line: &&&str| {
            line.trim_end()
                .rsplit_once("  ")
                .is_some_and(|(front, last)| !front.trim_end().ends_with(',') && !last.contains(','))
        };
        lines.iter().filter(ends_after_gap).count() * 10 > lines.len() * 6
    };
    match [(b'\t', 30), (b';', 30), (b'|', 30), (b'&', 60), (b',', 60)].into_iter().find(used) {
        Some((b',', _)) if decimal_commas() || is_aligned() => Separator::Spaces,
        Some((separator, _)) => Separator::Character(separator),
        None if text.contains('\t') && lines.is_empty() => Separator::Character(b'\t'),
        None => Separator::Spaces,
    }
}

pub fn split_by(text: &str, separator: Separator) -> Result<Grid, Message> {
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    let mut grid = Grid::new();
    let Separator::Character(separator) = separator else {
        limits::check_cells(text.lines().map(|line| 1 + spaced(line).count()).sum())?;
        return Ok(text.lines().map(|line| spaced(line).map(tidy).collect()).collect());
    };
    limits::check_cells(text.bytes().filter(|&byte| byte == separator || byte == b'\n').count())?;
    // A stray quotation mark would swallow the rest of the file into one cell.
    let quoting = text.bytes().filter(|&byte| byte == b'"').count() % 2 == 0;
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .quoting(quoting)
        .from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    let mut line = 0;
    let mut read = 0;
    while reader.read_record(&mut record).map_err(|error| msg!("import-damaged", cause = error.to_string()))? {
        // The reader passes over empty lines, but rows are reported by their line in the file.
        let end = usize::try_from(reader.position().byte()).unwrap_or(text.len());
        let consumed = text.as_bytes().get(read..end).unwrap_or_default();
        grid.resize(line + consumed.iter().take_while(|&&byte| byte == b'\n').count(), Vec::new());
        let cell = |cell: &str| tidy(without_markup(if quoting { cell } else { cell.trim_matches('"') }, separator));
        grid.push(record.iter().map(cell).collect());
        line += consumed.iter().filter(|&&byte| byte == b'\n').count();
        read = end;
    }
    Ok(grid)
}

/// Without the bold of Markdown, and the bold and the row's end of LaTeX.
fn without_markup(cell: &str, separator: u8) -> &str {
    let (cell, opening, closing) = match separator {
        b'|' => (cell.trim(), "**", "**"),
        b'&' => (cell.split("\\\\").next().unwrap_or(cell).trim(), "\\textbf{", "}"),
        _ => return cell,
    };
    cell.strip_prefix(opening).and_then(|rest| rest.strip_suffix(closing)).unwrap_or(cell)
}

fn spaced(line: &str) -> impl Iterator<Item = &str> {
    line.split('\t').flat_map(|piece| piece.split("  ")).filter(|cell| !cell.trim().is_empty())
}
