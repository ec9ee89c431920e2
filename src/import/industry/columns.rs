//! Tables that have a column for each statistic, or for the company and the industry.

use std::collections::{BTreeMap, BTreeSet};

use super::title::Title;
use crate::import::{Grid, results::table};

/// A table whose columns are statistics, rewritten with a row for each indicator and statistic. A figure's year
/// stands in the heading of its column, above that heading, or in its own row.
pub fn statistics_as_rows(grid: &Grid) -> Option<String> {
    let year_in = |cell: &str| {
        let is_year = |word: &&str| word.len() == 4 && word.parse().is_ok_and(|year: u32| (1950..2100).contains(&year));
        cell.split([' ', '(', ')', ',']).find(is_year).map(str::to_owned)
    };
    let is_statistic = |cell: &String| Title::read(cell).is_bare();
    let mut rows: Vec<(String, BTreeMap<String, &str>)> = Vec::new();
    let mut columns: Vec<(usize, &str, Option<String>)> = Vec::new();
    let mut title = String::new();
    for (position, row) in grid.iter().enumerate() {
        let named: Vec<_> = (1..row.len()).filter(|&column| is_statistic(&row[column])).collect();
        let has_figure = |cell: &String| cell.contains(char::is_numeric) && !cell.contains(char::is_alphabetic);
        if !named.is_empty() && !row[named[0]..].iter().any(has_figure) {
            let above = position.checked_sub(1).map_or(&[][..], |above| &grid[above]);
            let year =
                |column: usize| above.iter().take(column + 1).chain([&row[column]]).rev().find_map(|c| year_in(c));
            columns = named.into_iter().map(|column| (column, row[column].as_str(), year(column))).collect();
            continue;
        }
        let Some(&(first, ..)) = columns.first().filter(|(first, ..)| *first < row.len()) else { continue };
        title = row[..first].iter().find(|cell| cell.contains(char::is_alphabetic)).cloned().unwrap_or(title);
        // Under a heading of several years, a number before the first statistic is the company's own figure.
        let has_years = columns.iter().any(|(.., year)| *year != columns[0].2);
        let own_year = row[..first].iter().find_map(|cell| year_in(cell)).filter(|_| !has_years);
        for (column, heading, year) in columns.iter().filter(|_| !title.is_empty()) {
            let (Some(year), Some(cell)) = (own_year.as_ref().or(year.as_ref()), row.get(*column)) else { continue };
            let name = format!("{title} – {}", heading.replace(year, ""));
            let open =
                rows.iter().take(table::MAX_ROWS).position(|(each, years)| *each == name && !years.contains_key(year));
            let at = open.unwrap_or_else(|| {
                rows.push((name, BTreeMap::new()));
                rows.len() - 1
            });
            rows[at].1.insert(year.clone(), cell);
        }
    }
    let years: BTreeSet<&str> = rows.iter().flat_map(|(_, row)| row.keys()).map(|year| &**year).collect();
    let line = |title: &str, cells: Vec<&str>| format!("{title}\t{}\n", cells.join("\t"));
    let body =
        rows.iter().map(|(title, row)| line(title, years.iter().map(|&year| *row.get(year).unwrap_or(&"")).collect()));
    (!rows.is_empty()).then(|| line("Ukazatel", years.iter().copied().collect()) + &body.collect::<String>())
}
