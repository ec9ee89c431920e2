//! The shape of a grid: which rows are headers, which hold amounts, and tables that lie sideways or side by side.

use std::ops::Range;

use super::{
    header::{Header, periods_named},
    label::{is_label, label_position},
    year::is_year,
};
use crate::{
    import::{
        Grid, When,
        cells::{clip, is_number, listed, mentions, period_in, words},
    },
    text::fold,
};

/// Words that stand in the headers of the statutory forms and of tables in theses.
const HEADER_WORDS: &str = "oznac ozna ceni cen text polozk nazev ukazatel radek radku rad cislo skutecnost obdobi \
    riad uctovn bezprostredne ucetni netto brutto korekc stav rok tis kc czk eur item code year abs rel zmena podil";

/// The last words of a form's fields that hold numbers.
const FIELDS: &str = "ic ico dic psc cislo dni dne telefon tel fax strana nace";

/// A number with a slip in it, such as `12O5`.
pub fn is_garbled(cell: &str) -> bool {
    let digits = cell.chars().filter(char::is_ascii_digit).count();
    digits >= 3 && digits + 3 >= cell.chars().count() && !is_number(cell) && period_in(cell).is_none()
}

pub fn has_amounts(cells: &[String]) -> bool {
    if !cells.iter().skip(1).any(|cell| is_number(cell)) {
        return false;
    }
    let label = label_position(cells);
    let is_field = |label: usize| words(&fold(clip(&cells[label]))).last().is_some_and(|word| listed(FIELDS, word));
    cells.iter().skip(label.unwrap_or(0) + 1).any(|cell| is_number(cell))
        && !label.is_some_and(is_field)
        && !is_legend(cells)
}

/// The row `a b c 1 2 3 4` under a statutory header.
fn is_legend(cells: &[String]) -> bool {
    let mut filled = cells.iter().filter(|cell| !cell.is_empty()).flat_map(|cell| cell.split(' '));
    let short = filled.clone().all(|cell| cell.len() == 1);
    let digits: Vec<u8> = filled.clone().filter_map(|cell| cell.parse().ok()).collect();
    let counts = digits.len() >= 2 && digits.windows(2).all(|pair| pair[0].checked_add(1) == Some(pair[1]));
    short && (counts || filled.next().zip(filled.next()).is_some_and(|pair| matches!(pair, ("a", "b") | ("A", "B"))))
}

/// Whether a row under a header may be a line or a piece of one.
pub fn is_row(cells: &[String], has_amounts: bool) -> bool {
    let has_number = || cells.iter().skip(1).any(|cell| cell.len() > 3 && is_number(cell));
    has_amounts || (cells.iter().any(|cell| !cell.is_empty()) && !is_legend(cells) && !has_number())
}

pub fn is_header(cells: &[String], current: Option<&Header>, is_line: &mut dyn FnMut(&str) -> bool) -> bool {
    let Some(periods) = periods_named(cells) else { return false };
    let label = label_position(cells).map(|label| &cells[label]);
    if !cells.iter().any(|cell| is_year(cell)) {
        // `Datum sestavení | 31.3.2025` and `ke dni | 31.12.2024` are fields of the title.
        let is_field = |cell: &String| {
            mentions(&fold(clip(cell)), "dni dne dnu dna datum sestaven zostaven den od rozvah suvah vykaz")
        };
        let lone_date = periods.len() == 1 && periods.iter().all(|when| when.year().is_some());
        let alone = cells.iter().filter(|cell| !cell.is_empty()).count() == 1;
        return !(lone_date && (alone || cells.iter().any(is_field)));
    }
    // Amounts may look like years, but they seldom count up, nor repeat the header above.
    let mut years: Vec<i32> = periods.iter().filter_map(|when| when.year()).collect();
    years.dedup();
    let steps = |step: i32| years.windows(2).all(|pair| pair[1] - pair[0] == step);
    let above = current.into_iter().flat_map(|header| &header.amounts).filter_map(|(_, heading)| heading.when.year());
    let mut above: Vec<i32> = above.collect();
    above.dedup();
    let repeats = (years.len() >= 2 || label.is_some_and(|label| is_side(label))) && above == years;
    let counts = years.len() >= 2 && (steps(1) || steps(-1));
    let is_under_header = current.is_some_and(|header| header.amounts.iter().any(|(_, h)| h.when != When::Unnamed(0)));
    let heads = label.is_some_and(|label| mentions(&fold(clip(label)), HEADER_WORDS));
    let has_code = label.is_none() && cells.first().is_some_and(|cell| !cell.is_empty() && !is_year(cell));
    match label {
        _ if repeats || (counts && years.len() >= 3) => true,
        Some(label) if is_line(label) => !is_under_header || counts && is_side(label),
        _ => counts || heads || !is_under_header || (label.is_none() && !has_code),
    }
}

fn is_side(label: &str) -> bool {
    let folded = fold(clip(label));
    let own: String =
        words(&folded).filter(|word| !listed("oznac oznaceni r c rad radek riadku oznacenie cislo", word)).collect();
    listed("aktiva pasiva assets stranaaktiv stranapasiv", &own)
}

/// The rows of the header that has been met at `position`.
pub fn header_rows(grid: &Grid, position: usize, is_line: &mut dyn FnMut(&str) -> bool) -> Range<usize> {
    let mut is_body = |cells: &[String]| {
        let label = label_position(cells).map(|label| &cells[label]).filter(|label| !is_side(label));
        let is_dated = periods_named(cells).is_some_and(|periods| !periods.is_empty());
        cells.iter().all(String::is_empty)
            || (has_amounts(cells) && !is_dated)
            || label.is_some_and(|label| is_line(label))
    };
    let has_titles = |cells: &[String]| {
        cells.iter().skip(1).any(|cell| cell.contains('%') || mentions(&fold(clip(cell)), HEADER_WORDS))
    };
    let periods = |cells: &[String]| periods_named(cells).unwrap_or_default();
    let above = grid[..position].last().filter(|cells| cells.len() > 2 && has_titles(cells) && !is_body(cells));
    let start = position - usize::from(above.is_some());
    let below: Vec<&Vec<String>> = grid[position + 1..].iter().take(7).take_while(|cells| !is_body(cells)).collect();
    // A lone year above a header that names its own periods is a field of the title.
    let is_lone = matches!(periods(&grid[position])[..], [when] if when.year().is_some());
    if is_lone && below.iter().any(|cells| periods(cells).len() >= 2) {
        return position..position + 1;
    }
    let last = below.iter().rposition(|cells| periods_named(cells).is_some() || has_titles(cells));
    start..position + 1 + last.map_or(0, |last| last + 1)
}

/// The first lines of a wrapped label, above the amounts at `position` with which a page goes on without a header.
pub fn label_above(grid: &Grid, position: usize, is_line: &mut dyn FnMut(&str) -> bool) -> Range<usize> {
    let only_label = |row: usize| {
        let label = label_position(&grid[row])?;
        grid[row][label + 1..].iter().all(String::is_empty).then_some((row, &grid[row][label]))
    };
    let above = (0..position).rev().take(3).map_while(only_label);
    above.filter(|(_, label)| is_line(label)).last().map_or(position, |(row, _)| row)..position
}

/// The columns of a table without a header that hold amounts.
pub fn amount_columns(rows: &[Vec<String>]) -> Vec<usize> {
    let rows: Vec<&Vec<String>> =
        rows.iter().take(200).take_while(|cells| periods_named(cells).is_none()).filter(|c| has_amounts(c)).collect();
    let width = rows.iter().map(|cells| cells.len()).max().unwrap_or(0);
    let holds_amounts = |&column: &usize| {
        let after_label = rows.iter().filter(|cells| label_position(cells).is_some_and(|label| label < column));
        let numbers: Vec<&String> =
            after_label.filter_map(|cells| cells.get(column)).filter(|c| is_number(c)).collect();
        let small: Vec<u8> = numbers.iter().filter_map(|cell| cell.parse().ok()).collect();
        let counts_rows = small.len() == numbers.len() && small.len() >= 3 && small.is_sorted_by(|a, b| a < b);
        numbers.len() * 4 > rows.len() && !counts_rows
    };
    (1..width).filter(holds_amounts).collect()
}

/// Whether one of the columns is a column of labels.
pub fn holds_labels<'a>(rows: impl Iterator<Item = &'a [String]> + Clone, columns: Range<usize>) -> bool {
    let labels = |column: usize| rows.clone().filter(|cells| cells.get(column).is_some_and(|c| is_label(c))).count();
    columns.take(6).any(|column| labels(column) * 4 > rows.clone().count())
}

/// Parts tables that stand side by side, as assets and liabilities may. Each comes with its range of columns.
pub fn panels(header: &Header, rows: &[(usize, &[String])]) -> Vec<(Header, Range<usize>)> {
    let gaps = header.amounts.windows(2).map(|pair| pair[0].0 + 1..pair[1].0);
    let mut starts: Vec<usize> = gaps
        .filter(|gap| holds_labels(rows.iter().map(|(_, cells)| *cells), gap.clone()))
        .map(|gap| gap.start)
        .collect();
    starts.insert(0, 0);
    let ends = starts.iter().skip(1).copied().chain([usize::MAX]);
    let panel = |(&start, end): (&usize, usize)| {
        let mut panel = Header::default();
        let within = |position: &usize| (start..end).contains(position);
        panel.ignored.extend(header.ignored.iter().copied().filter(within).map(|position| position - start));
        for (position, heading) in header.amounts.iter().filter(|(position, _)| within(position)) {
            // A period named again heads its shares or changes.
            if panel.amounts.iter().any(|(_, known)| known == heading) {
                panel.ignored.push(position - start);
                panel.repeated.push((position - start, heading.when));
            } else {
                panel.amounts.push((position - start, *heading));
                panel.scales.extend(header.scales.get(position).map(|scale| (position - start, *scale)));
            }
        }
        (panel, start..end)
    };
    starts.iter().zip(ends).map(panel).collect()
}

/// Whether the last row is shorter than the rows above it, or ends in a broken number.
pub fn ends_in_mid_row(grid: &Grid) -> bool {
    let Some((last, above)) = grid.split_last() else { return false };
    let widths: Vec<usize> = above.iter().rev().filter(|cells| has_amounts(cells)).take(5).map(Vec::len).collect();
    let follows_table = above.last().is_some_and(|cells| has_amounts(cells) || cells.len() > 2);
    let is_short = widths.iter().min().is_some_and(|&width| last.len() < width);
    let is_note = last.len() == 1 && last.iter().any(|cell| mentions(&fold(clip(cell)), "zdroj source pozn note"));
    let is_broken = last.last().is_some_and(|cell| !is_number(cell) && is_number(&cell.replace(' ', "")));
    follows_table && ((is_short && !is_note) || is_broken)
}
