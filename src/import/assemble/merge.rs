//! Two sheets of one statement and period to one, with the amounts on which they differ.

use rust_decimal::Decimal;

use crate::{
    import::sheets::rescale,
    statement::{Basis, Column, Figures, Form, Sheet},
};

/// A line of the first sheet, with its amount there and in the second.
pub type Difference = (usize, Decimal, Decimal);

/// The same line in another version of the form.
pub fn counterpart(line: usize, from: &Form, to: &Form) -> Option<usize> {
    let own = &from.lines[line];
    let parent = |form: &Form, line: usize| form.lines[line].parent.map(|parent| form.lines[parent].id);
    if from == to {
        Some(line)
    } else if from.layout != to.layout {
        let is_shared =
            ["total_assets", "total_equity_and_liabilities", "result", "result_before_tax"].contains(&own.id);
        to.find(own.id).filter(|_| is_shared)
    } else {
        let renamed = (0..to.lines.len())
            .find(|&other| to.lines[other].label.en == own.label.en && parent(to, other) == parent(from, line));
        // A.IV.1. took in A.IV.2. in 2018, so their ids no longer mean the same.
        renamed.or_else(|| to.find(own.id).filter(|_| !own.id.starts_with("A.IV.")))
    }
}

/// What a sheet vouches for: its stated amounts, and its zeros if it states its total.
fn vouched(figures: &Figures, line: usize) -> Option<Decimal> {
    let is_whole = figures.lines[figures.form.root].is_some_and(|figure| figure.basis == Basis::Stated);
    let figure = figures.lines[line]?;
    (figure.basis == Basis::Stated || (is_whole && figure.basis != Basis::Partial)).then_some(figure.amount)
}

/// Lines whose amounts differ by more than `tolerance`.
pub fn differences(one: &Sheet, other: &Sheet, tolerance: Decimal) -> Vec<Difference> {
    let [ours, theirs] = [one, other].map(|sheet| sheet.figures(Column::Net));
    let compare = |line: usize| {
        let same = counterpart(line, one.form(), other.form())?;
        let is_stated = one.get(Column::Net, line).is_some() || other.get(Column::Net, same).is_some();
        let (a, b) = (vouched(&ours, line)?, vouched(&theirs, same)?);
        (is_stated && a.saturating_sub(b).abs() > tolerance).then_some((line, a, b))
    };
    (0..one.form().lines.len()).filter_map(compare).collect()
}

/// Adds what only the other sheet knows, except beneath a subtotal on which the two differ. Returns the cells that
/// were added, each with its line in the other sheet.
pub fn fill(sheet: &mut Sheet, other: &Sheet, differences: &[Difference]) -> Vec<(Column, usize, usize)> {
    let (form, mut added) = (sheet.form(), Vec::new());
    if form.layout != other.form().layout {
        return added;
    }
    let figures = sheet.figures(Column::Net);
    let differs = |line: usize| differences.iter().any(|difference| difference.0 == line);
    let takes_gross = !sheet.has(Column::Gross) && differences.is_empty();
    for line in 0..form.lines.len() {
        let Some(same) = counterpart(line, form, other.form()) else { continue };
        let nearest = form.ancestry(line).find(|&above| vouched(&figures, above).is_some());
        if sheet.get(Column::Net, line).is_none() && !nearest.is_some_and(differs) {
            let amount = other.get(Column::Net, same);
            // What the sums already give stays unstated, so that a second filing adds no rounding of its own.
            let amount = amount.filter(|&amount| vouched(&figures, line).is_none_or(|known| known == amount));
            sheet.set(Column::Net, line, amount);
            added.extend(amount.map(|_| (Column::Net, line, same)));
        }
        if takes_gross {
            for column in [Column::Gross, Column::Adjustment] {
                sheet.set(column, line, other.get(column, same));
                added.extend(other.get(column, same).map(|_| (column, line, same)));
            }
        }
    }
    added
}

/// The sheet in another scale.
pub fn rescaled(sheet: &Sheet, from: u32, to: u32) -> Sheet {
    let mut rescaled = sheet.clone();
    for column in Column::ALL {
        for (line, amount) in sheet.stated(column) {
            rescaled.set(column, line, Some(rescale(amount, from, to)));
        }
    }
    for (column, line, standing) in sheet.standings() {
        rescaled.set_standing(column, line, Some(standing.map(|amount| rescale(amount, from, to))));
    }
    rescaled
}
