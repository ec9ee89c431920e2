//! The company's class under section 1b of the Accounting Act, 563/1991 Sb.

use rust_decimal::Decimal;

use super::Context;
use crate::{
    statement::{Country, Input},
    text::Message,
};

const CLASSES: [&str; 4] = ["micro", "small", "medium", "large"];
/// Assets and turnover in millions of crowns, and staff, for each class but the last.
const UNTIL_2023: [[u32; 3]; 3] = [[9, 18, 10], [100, 200, 50], [500, 1000, 250]];
const SINCE_2024: [[u32; 3]; 3] = [[11, 22, 10], [120, 240, 50], [600, 1200, 250]];

impl Context<'_> {
    /// One class, or the lowest and the highest possible where the staff is not given and would decide.
    pub fn size_classes(&self) -> Vec<Message> {
        let mut classes: Vec<_> = [0, u32::MAX].into_iter().filter_map(|staff| self.class(staff.into())).collect();
        classes.dedup();
        classes.into_iter().map(|class| Message::new(format!("size-{}", CLASSES[class]))).collect()
    }

    /// It changes once two balance dates in a row have been on the same side of it.
    fn class(&self, unknown_staff: Decimal) -> Option<usize> {
        let last = self.last()?;
        let back = std::iter::successors(Some(last), |&period| self.document().previous(period));
        let mut dates: Vec<usize> = back.map_while(|period| self.class_on_date(period, unknown_staff)).collect();
        dates.reverse();
        let next = |class: usize, pair: &[usize]| class.clamp(pair[0].min(pair[1]), pair[0].max(pair[1]));
        Some(dates.windows(2).fold(*dates.first()?, next))
    }

    /// The lowest in which it keeps within two of the three limits.
    fn class_on_date(&self, period: usize, unknown_staff: Decimal) -> Option<usize> {
        let (document, own) = (self.document(), &self.document().periods[period]);
        let millions = |id| self.at(id, period)?.checked_mul(Decimal::new(document.scale.into(), 6));
        let turnover = millions("sales")?.checked_mul(12.into())?.checked_div(own.months.into())?;
        let staff = own.inputs.get(&Input::Employees).copied().unwrap_or(unknown_staff);
        let figures = [
            millions("total_assets").filter(|_| document.currency == "CZK" && document.country() == Country::Czech)?,
            turnover,
            staff,
        ];
        let keeps = |limits: &[u32; 3]| {
            figures.iter().zip(limits).filter(|(figure, limit)| **figure <= Decimal::from(**limit)).count() >= 2
        };
        let limits = if own.first_year() >= 2024 { SINCE_2024 } else { UNTIL_2023 };
        Some(limits.iter().position(keeps).unwrap_or(limits.len()))
    }
}
