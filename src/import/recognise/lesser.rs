//! Passes over key figures and the tables of notes where they stand beside the statements themselves.

use rust_decimal::Decimal;

use super::{principal::continues, statements::lines_placed, sums};
use crate::{
    import::{Table, Target, When, sheets, table::Code},
    statement::{Column, Sheet},
};

const FEW_LINES: usize = 6;

/// Leaves only the outside figures of each table that a fuller one makes needless. Returns how many there were.
pub fn pass_over(tables: &mut [Table]) -> usize {
    const MOST_COMPARED: usize = 400;
    let sizes: Vec<(usize, usize)> =
        tables.iter().take(MOST_COMPARED).map(|table| (lines_placed(table), codes(table))).collect();
    let is_lesser = |position: usize| {
        let (own, (lines, codes)) = (&tables[position], sizes[position]);
        let is_fuller = |other: &usize| {
            let (its_lines, its_codes) = sizes[*other];
            tables[*other].form().map(|form| form.statement) == own.form().map(|form| form.statement)
                && its_lines > lines
                && (its_lines >= 2 * lines.max(3) || (its_codes >= 4 && codes == 0))
                && !(other + 1 == position && continues(&tables[*other], own))
        };
        let fuller: Vec<&Table> = (0..sizes.len()).filter(is_fuller).map(|other| &tables[other]).collect();
        own.form().is_some() && !fuller.is_empty() && !sums::is_whole(own) && is_needless(own, &fuller)
    };
    let mut lesser: Vec<usize> = (0..sizes.len()).filter(|&position| is_lesser(position)).collect();
    // Key figures mix the lines of several statements, so that one table has been cut into several.
    for position in 1..sizes.len() {
        let (own, (lines, codes)) = (&tables[position], sizes[position]);
        let is_rest = lesser.contains(&(position - 1)) && own.headings == tables[position - 1].headings;
        if is_rest && codes == 0 && lines < FEW_LINES && !sums::is_whole(own) && !lesser.contains(&position) {
            lesser.push(position);
        }
    }
    let kept =
        tables.iter().enumerate().filter(|(position, table)| table.form().is_some() && !lesser.contains(position));
    let years: Vec<_> = kept.flat_map(|(_, table)| &table.headings).map(|heading| heading.when.year()).collect();
    for &position in &lesser {
        let Table { rows, headings, .. } = &mut tables[position];
        for row in rows {
            if let Target::Input(_) = row.target {
                let other_years =
                    row.amounts.iter_mut().zip(&*headings).filter(|(_, heading)| !years.contains(&heading.when.year()));
                other_years.for_each(|(amount, _)| *amount = None);
            } else {
                (row.target, row.doubt) = (Target::Skipped, None);
            }
        }
    }
    lesser.len()
}

fn codes(table: &Table) -> usize {
    table.rows.iter().filter(|row| Code::split(&row.text).0.is_full()).count()
}

/// Whether a table that shares a year with the statements contradicts them, or would make a year of its few lines.
fn is_needless(own: &Table, fuller: &[&Table]) -> bool {
    let is_same = |one: When, other: When| one == other || (one.year().is_some() && one.year() == other.year());
    let pair = |when: When| {
        let mut theirs =
            fuller.iter().flat_map(|table| table.headings.iter().map(move |heading| (*table, heading.when)));
        let (table, theirs) = theirs.find(|(_, theirs)| is_same(when, *theirs))?;
        sheet(own, when).zip(sheet(table, theirs))
    };
    let pairs: Vec<_> = sheets::periods(&own.headings).into_iter().map(pair).collect();
    pairs.iter().any(Option::is_some)
        && pairs.iter().any(|pair| pair.as_ref().is_none_or(|(ours, theirs)| contradicts(ours, theirs)))
}

fn sheet(table: &Table, when: When) -> Option<Sheet> {
    let rows = table.rows.iter().map(|row| (row.target, row.amounts.as_slice()));
    Some(sheets::sheet(table.form()?, &table.headings, when, rows).0)
}

fn contradicts(ours: &Sheet, theirs: &Sheet) -> bool {
    let figures = theirs.figures(Column::Net);
    ours.form().layout != theirs.form().layout
        || ours.stated(Column::Net).any(|(line, amount)| {
            let known = figures.by_id(ours.form().lines[line].id);
            known.is_some_and(|known| known.saturating_sub(amount).abs() > Decimal::ONE)
        })
}
