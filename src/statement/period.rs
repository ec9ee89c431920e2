//! An accounting period with its statements.

use std::{collections::BTreeMap, fmt, str::FromStr};

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

use super::{Input, Sheet, Statement, sheet::SavedSheet};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Date {
    pub year: i32,
    pub month: u8,
    pub day: u8,
}

impl Date {
    /// `None` unless the day exists and lies in the years 1900 to 2199.
    pub fn new(year: i32, month: u8, day: u8) -> Option<Date> {
        let exists = (1..=12).contains(&month) && (1..=Date::end_of_month(year, month).day).contains(&day);
        (exists && (1900..2200).contains(&year)).then_some(Date { year, month, day })
    }

    /// By the clock of this device.
    pub fn this_year() -> i32 {
        #[cfg(target_arch = "wasm32")]
        return js_sys::Date::new_0().get_full_year() as i32;
        #[cfg(not(target_arch = "wasm32"))]
        {
            const SECONDS_A_YEAR: u64 = 31_556_952;
            1970 + (std::time::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs() / SECONDS_A_YEAR) as i32
        }
    }

    pub fn end_of_month(year: i32, month: u8) -> Date {
        let leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        let day = match month {
            2 => 28 + u8::from(leap),
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        };
        Date { year, month, day }
    }

    /// The last day of the month that many months later, or earlier if negative.
    pub fn months_later(self, months: i32) -> Date {
        let index = self.month_index() + months;
        Date::end_of_month(index.div_euclid(12), index.rem_euclid(12) as u8 + 1)
    }

    /// Months since January of year 0.
    pub fn month_index(self) -> i32 {
        self.year * 12 + i32::from(self.month) - 1
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

impl FromStr for Date {
    type Err = String;

    fn from_str(text: &str) -> Result<Date, String> {
        let parse = || {
            let mut parts = text.splitn(3, '-');
            Date::new(parts.next()?.parse().ok()?, parts.next()?.parse().ok()?, parts.next()?.parse().ok()?)
        };
        parse().ok_or_else(|| format!("`{text}` is not a date such as 2024-12-31"))
    }
}

impl TryFrom<String> for Date {
    type Error = String;

    fn try_from(text: String) -> Result<Date, String> {
        text.parse()
    }
}

impl From<Date> for String {
    fn from(date: Date) -> String {
        date.to_string()
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "SavedPeriod", into = "SavedPeriod")]
pub struct Period {
    pub end: Date,
    pub months: u8,
    /// A statement that is absent, or whose sheet is empty, was not supplied.
    pub sheets: BTreeMap<Statement, Sheet>,
    pub inputs: BTreeMap<Input, Decimal>,
    /// It follows from a plan, and is never saved.
    pub planned: bool,
    /// The last twelve months, which follow from three other periods and are never saved.
    pub trailing: bool,
}

impl Period {
    pub fn new(end: Date, months: u8) -> Self {
        Period { end, months, sheets: BTreeMap::new(), inputs: BTreeMap::new(), planned: false, trailing: false }
    }

    pub fn calendar_year(year: i32) -> Self {
        Period::new(Date::end_of_month(year, 12), 12)
    }

    /// The public name: the year in which twelve months end, `2016-03` for another length, or `LTM 2024-06`.
    pub fn name(&self) -> String {
        match self.months {
            _ if self.trailing => format!("LTM {}-{:02}", self.end.year, self.end.month),
            12 => self.end.year.to_string(),
            _ => format!("{}-{:02}", self.end.year, self.end.month),
        }
    }

    /// The name as it is shown: `2025P` for a planned year.
    pub fn label(&self) -> String {
        if self.planned { self.name() + "P" } else { self.name() }
    }

    /// The year of its first day, which decides the law that applies to it.
    pub fn first_year(&self) -> i32 {
        self.end.months_later(1 - i32::from(self.months)).year
    }

    /// The statement, if it was supplied.
    pub fn sheet(&self, statement: Statement) -> Option<&Sheet> {
        self.sheets.get(&statement).filter(|sheet| !sheet.is_empty())
    }

    /// Puts a sheet in the place of its statement.
    pub fn put(&mut self, sheet: Sheet) {
        self.sheets.insert(sheet.form().statement, sheet);
    }

    /// Whether this period starts where the other ends.
    pub fn follows(&self, earlier: &Period) -> bool {
        self.end.month_index() - i32::from(self.months) == earlier.end.month_index()
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct SavedPeriod {
    end: Date,
    months: u8,
    #[serde(default)]
    statements: BTreeMap<Statement, SavedSheet>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    inputs: BTreeMap<Input, Decimal>,
}

impl From<Period> for SavedPeriod {
    fn from(period: Period) -> Self {
        let statements = period.sheets.iter().map(|(&statement, sheet)| (statement, SavedSheet::of(sheet))).collect();
        SavedPeriod { end: period.end, months: period.months, statements, inputs: period.inputs }
    }
}

impl TryFrom<SavedPeriod> for Period {
    type Error = String;

    fn try_from(saved: SavedPeriod) -> Result<Period, String> {
        let mut period = Period { inputs: saved.inputs, ..Period::new(saved.end, saved.months) };
        for (statement, sheet) in saved.statements {
            period.put(sheet.open(statement)?);
        }
        Ok(period)
    }
}
