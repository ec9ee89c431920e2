//! Brings tables of other shapes to the usual one: a row for each line, a column for each period.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    label::{is_label, label_position},
    unit::unit_in,
    year::is_year,
};
use crate::{
    import::{
        Grid,
        cells::{Part, is_number, period_in},
        limits,
    },
    statement::{Date, MAX_PERIODS},
    text::fold,
};

pub fn reshaped(mut part: Part) -> Part {
    if !part.positioned {
        move_labels_to_front(&mut part.grid);
        for cells in &mut part.grid {
            move_unit_to_label(cells);
            date_serials(cells);
        }
    }
    match pivoted(&part.grid).or_else(|| transposed(&part.grid)) {
        Some(grid) => Part { grid, spots: Default::default(), ..part },
        None => part,
    }
}

fn is_period(cell: &str) -> bool {
    cell.len() <= 20 && (is_year(cell) || !is_number(cell) && period_in(cell).is_some())
}

/// Where the labels stand after columns of periods, they are put first.
fn move_labels_to_front(grid: &mut Grid) {
    let label = |cells: &Vec<String>| cells.iter().take(MAX_PERIODS + 1).position(|cell| is_label(cell));
    let dated = |cells: &[String]| cells.iter().take(MAX_PERIODS).filter(|cell| is_period(cell)).count();
    let Some(header) = grid.iter().take(20).position(|cells| dated(cells) >= 2) else { return };
    let Some(column) = grid.get(header + 1).and_then(label) else { return };
    let rows = || grid[header + 1..].iter().take(50).filter_map(label);
    let is_after_periods =
        grid[header].get(..column).is_some_and(|cells| cells.first().is_some_and(|cell| is_period(cell)));
    let has_amounts_before = grid[header + 1][..column].iter().all(|cell| cell.is_empty() || is_number(cell));
    let goes_on = grid[header + 1].len() > grid[header].len().max(column + 1);
    if is_after_periods
        && has_amounts_before
        && !goes_on
        && rows().filter(|at| *at == column).count() * 5 > rows().count() * 4
    {
        for cells in &mut grid[header..] {
            cells.get_mut(..=column).into_iter().for_each(|cells| cells.rotate_right(1));
        }
    }
}

/// Dates that lost their format show as days since 1900. A row of them is told by month ends a year apart.
fn date_serials(cells: &mut [String]) {
    let day = |cell: &String| {
        let serial = cell.parse::<i32>().ok().filter(|serial| (33_000..55_000).contains(serial))?;
        // 1990-01-31 has the number 32904.
        let months = (0..).map(|months| Date::end_of_month(1990, 1).months_later(months));
        let mut numbered = months.scan(32_904 - 31, |last, end| {
            *last += i32::from(end.day);
            Some((*last, end))
        });
        numbered.find(|(number, _)| *number >= serial).filter(|(number, _)| *number == serial).map(|(_, end)| end)
    };
    let Some(days) = cells.iter().filter(|cell| is_number(cell)).map(day).collect::<Option<Vec<Date>>>() else {
        return;
    };
    if days.len() >= 2 && days.windows(2).all(|pair| pair[0].month_index().abs_diff(pair[1].month_index()) == 12) {
        cells.iter_mut().filter(|cell| is_number(cell)).zip(days).for_each(|(cell, day)| *cell = day.to_string());
    }
}

/// `Zásoby | 910 tis. Kč` becomes `Zásoby (tis. Kč) | 910`.
fn move_unit_to_label(cells: &mut [String]) {
    let suffix = |cell: &String| {
        let (amount, unit) = cell.split_at(cell.find(['t', 'm']).filter(|_| cell.len() < 40)?);
        let is_scaled = is_number(amount.trim()) && !is_year(amount.trim()) && unit.split(' ').count() <= 2;
        (is_scaled && unit_in(&fold(unit)).scale.is_some()).then(|| unit.to_owned())
    };
    let Some(unit) = cells.iter().skip(1).find_map(suffix) else { return };
    for cell in cells.iter_mut() {
        if let Some(amount) = cell.strip_suffix(&unit).map(str::trim).filter(|amount| is_number(amount)) {
            *cell = amount.to_owned();
        }
    }
    if let Some(label) = label_position(cells) {
        cells[label] += &format!(" ({unit})");
    }
}

/// The grid turned, if its first column holds periods under a row of labels.
fn transposed(grid: &Grid) -> Option<Grid> {
    let is_dated = |cells: &Vec<String>| {
        cells.first().is_some_and(|cell| is_period(cell))
            && cells.iter().skip(1).any(|cell| is_number(cell) && !is_year(cell))
            && cells.iter().skip(1).all(|cell| !is_label(cell))
    };
    let is_labels = |cells: &Vec<String>| cells.iter().skip(1).filter(|cell| is_label(cell)).count() >= 3;
    let mut tables = Vec::new();
    let mut position = 0;
    while let Some(cells) = grid.get(position) {
        let periods = grid[position + 1..].iter().take_while(|cells| is_dated(cells)).count();
        let turns = periods > 0 && is_labels(cells) && cells.len().saturating_mul(periods) <= limits::CELLS;
        tables.push((&grid[position..=position + periods], turns));
        position += periods + 1;
    }
    let rows = |&(table, turns): &(&[Vec<String>], bool)| {
        let column = |at: usize| table.iter().map(|cells| cells.get(at).cloned().unwrap_or_default()).collect();
        if turns { (0..table[0].len()).map(column).collect() } else { table.to_vec() }
    };
    tables.iter().any(|(_, turns)| *turns).then(|| tables.iter().flat_map(rows).collect())
}

/// The grid with a column for each period, if it is a list of records as a database exports: period, line, amount.
fn pivoted(grid: &Grid) -> Option<Grid> {
    let (header, rest) = grid.split_first()?;
    let records: Vec<&Vec<String>> = rest.iter().filter(|cells| cells.iter().any(|cell| !cell.is_empty())).collect();
    if records.len() < 4 || !(3..20).contains(&header.len()) || header.iter().any(|cell| is_period(cell)) {
        return None;
    }
    let cell = |cells: &[String], at: usize| cells.get(at).cloned().unwrap_or_default();
    let all = |at: usize, test: fn(&str) -> bool| records.iter().all(|cells| test(&cell(cells, at)));
    let dated = (0..header.len()).find(|&at| all(at, is_period))?;
    let amounts = (0..header.len()).rfind(|&at| at != dated && all(at, |cell| cell.is_empty() || is_number(cell)))?;
    let periods: Vec<String> = Vec::from_iter(records.iter().map(|cells| cell(cells, dated)).collect::<BTreeSet<_>>());
    if periods.len() * 2 > records.len() || periods.len() > 2 * MAX_PERIODS || records.len() > limits::ROWS {
        return None;
    }
    let front = |cells: &[String]| -> Vec<String> {
        (0..header.len()).filter(|at| ![dated, amounts].contains(at)).map(|at| cell(cells, at)).collect()
    };
    let mut pivoted = vec![[front(header), periods.clone()].concat()];
    pivoted[0][0] += &format!(" ({})", header[amounts]);
    // A label may come twice in a period, as long-term and as short-term.
    let mut rows: BTreeMap<Vec<String>, Vec<usize>> = BTreeMap::new();
    let mut seen: BTreeMap<(Vec<String>, usize), usize> = BTreeMap::new();
    for cells in records {
        let line = front(cells);
        let column = line.len() + periods.binary_search(&cell(cells, dated)).ok()?;
        let turn = seen.entry((line.clone(), column)).or_default();
        let own = rows.entry(line.clone()).or_default();
        if own.len() == *turn {
            own.push(pivoted.len());
            pivoted.push([line, vec![String::new(); periods.len()]].concat());
        } else {
            // Rows are reported by their place in the file.
            pivoted.push(Vec::new());
        }
        pivoted[own[*turn]][column] = cell(cells, amounts);
        *turn += 1;
    }
    Some(pivoted)
}
