//! The address of a cell within its period.

use rust_decimal::Decimal;

use super::{Column, Line, Period, Standing, Statement};
use crate::{msg, text::Message};

/// A cell of a period. The line is a position in the form of that period's sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub statement: Statement,
    pub column: Column,
    pub line: usize,
}

impl Place {
    pub fn net(statement: Statement, line: usize) -> Self {
        Place { statement, column: Column::Net, line }
    }

    pub fn line_in(self, period: &Period) -> Option<&'static Line> {
        period.sheet(self.statement)?.form().lines.get(self.line)
    }

    /// The stated amount.
    pub fn amount_in(self, period: &Period) -> Option<Decimal> {
        period.sheets.get(&self.statement)?.get(self.column, self.line)
    }

    pub fn set_in(self, period: &mut Period, amount: Decimal) {
        if let Some(sheet) = period.sheets.get_mut(&self.statement) {
            sheet.set(self.column, self.line, Some(amount));
        }
    }

    /// Puts the user's amount in, or without one records that the cell is as the source gives it.
    pub fn settle_in(self, period: &mut Period, amount: Option<Decimal>) {
        match (period.sheets.get_mut(&self.statement), amount) {
            (Some(sheet), None) => sheet.set_standing(self.column, self.line, Some(Standing::Confirmed)),
            (Some(sheet), amount) => sheet.set(self.column, self.line, amount),
            (None, _) => {}
        }
    }

    pub fn name(self, period: &Period) -> Message {
        let line = self.line_in(period).map_or_else(|| self.statement.name(), Line::name);
        match self.column {
            Column::Net => line,
            Column::Gross => msg!("line-gross", line = line),
            Column::Adjustment => msg!("line-adjustment", line = line),
        }
    }
}

impl Period {
    pub fn standing(&self, place: Place) -> Option<Standing> {
        self.sheets.get(&place.statement)?.standing(place.column, place.line)
    }
}
