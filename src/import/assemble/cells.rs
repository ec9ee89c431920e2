//! Follows a table's cells into the sheet that they make: their origins, their rivals and the doubts about their rows.

use std::collections::BTreeMap;

use rust_decimal::Decimal;

use super::{CellId, RowId};
use crate::{
    import::{Offer, Table, Target, When},
    statement::{Column, Place, Sheet, Standing, Statement},
};

/// For each cell of a sheet, where it was read and what else it may hold.
pub type Cells = BTreeMap<Place, (CellId, Offer)>;

/// `targets` has what each row became, and whether the user has decided that.
pub fn follow(sheet: &mut Sheet, table: &Table, id: RowId, when: When, targets: &[(Target, bool)]) -> Cells {
    let (form, mut cells) = (sheet.form(), Cells::new());
    let columns = table.headings.iter().enumerate().filter(|(_, heading)| heading.when == when);
    for (column, heading) in columns.filter(|(_, it)| it.column == Column::Net || form.statement == Statement::Assets) {
        for (position, (row, &(target, is_decided))) in table.rows.iter().zip(targets).enumerate() {
            let amount = row.amounts.get(column).copied().flatten();
            let is_counted = heading.column == Column::Net && !is_decided;
            let is_lost = match target {
                Target::Unplaced => amount.is_some_and(|amount| !amount.is_zero()),
                // A column that lacks the total of the others has been cut short, unless it adds up to nothing.
                Target::Line(line) if line == form.root && amount.is_none() => {
                    sheet.figures(Column::Net).amount(line).is_some_and(|sum| sum.abs() > Decimal::ONE)
                }
                _ => amount.is_none() && row.is_unreadable(),
            };
            // Under a stated total the sums show what is missing.
            if is_counted && is_lost && sheet.get(Column::Net, form.root).is_none() {
                sheet.set_standing(Column::Net, form.root, Some(Standing::Misplaced));
            }
            let Target::Line(line) = target else { continue };
            let offer = row.offers.get(column).cloned().unwrap_or_default();
            if amount.is_none() && offer.rivals.is_empty() {
                continue;
            }
            let (amount, held) = (amount.unwrap_or_default(), sheet.get(heading.column, line).unwrap_or_default());
            if is_counted && !amount.is_zero() && row.may_be_misplaced() {
                sheet.set_standing(Column::Net, line, Some(Standing::Misplaced));
            }
            // The sheet may hold the amount with the other sign, or added to another row's.
            let is_turned = !amount.is_zero() && held == -amount;
            let offer = offer.map(
                |rival: Decimal| if is_turned { -rival } else { held.saturating_add(rival.saturating_sub(amount)) },
            );
            let cell = (CellId { row: RowId { row: position, ..id }, column }, offer);
            let place = Place { statement: form.statement, column: heading.column, line };
            if !amount.is_zero() || !cells.contains_key(&place) {
                cells.insert(place, cell);
            }
        }
    }
    cells
}
