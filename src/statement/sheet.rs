//! One statement of one period, as it was stated.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

use super::{Figures, Form, Standing, Statement};

/// Assets have three columns; other statements have only `Net`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Column {
    Net,
    Gross,
    /// Korekce, held so that gross − adjustment = net.
    Adjustment,
}

impl Column {
    pub const ALL: [Column; 3] = [Column::Net, Column::Gross, Column::Adjustment];
}

/// Lines go by their position in the form. A blank is `None`, which is not zero.
#[derive(Clone, Debug, PartialEq)]
pub struct Sheet {
    form: &'static Form,
    /// A column without any amount is empty, so that equal sheets compare equal.
    columns: [Vec<Option<Decimal>>; 3],
    standings: BTreeMap<(Column, usize), Standing>,
}

impl Sheet {
    pub fn new(form: &'static Form) -> Self {
        Sheet { form, columns: Default::default(), standings: BTreeMap::new() }
    }

    pub fn form(&self) -> &'static Form {
        self.form
    }

    pub fn get(&self, column: Column, line: usize) -> Option<Decimal> {
        self.columns[column as usize].get(line).copied().flatten()
    }

    /// What was doubted or confirmed of the old amount does not pass to another.
    pub fn set(&mut self, column: Column, line: usize, amount: Option<Decimal>) {
        if !self.standings.is_empty() && self.get(column, line) != amount {
            self.standings.remove(&(column, line));
        }
        let cells = &mut self.columns[column as usize];
        cells.resize(self.form.lines.len(), None);
        if let Some(cell) = cells.get_mut(line) {
            // Trailing zeros are spelling, and would show in messages and in saved files.
            *cell = amount.map(|amount| amount.normalize());
        }
        if amount.is_none() && cells.iter().all(Option::is_none) {
            cells.clear();
        }
    }

    pub fn standing(&self, column: Column, line: usize) -> Option<Standing> {
        self.standings.get(&(column, line)).copied()
    }

    pub fn set_standing(&mut self, column: Column, line: usize, standing: Option<Standing>) {
        match standing.filter(|_| line < self.form.lines.len()) {
            Some(standing) => self.standings.insert((column, line), standing),
            None => self.standings.remove(&(column, line)),
        };
    }

    pub fn standings(&self) -> impl Iterator<Item = (Column, usize, Standing)> {
        self.standings.iter().map(|(&(column, line), &standing)| (column, line, standing))
    }

    /// Whether it states no total and ends before a part that every company has.
    pub fn stops_early(&self) -> bool {
        self.form.stops_early(&self.columns[Column::Net as usize])
    }

    /// The stated net amount of the line with this id.
    pub fn amount(&self, id: &str) -> Option<Decimal> {
        self.get(Column::Net, self.form.find(id)?)
    }

    /// The stated amounts of a column, with their lines.
    pub fn stated(&self, column: Column) -> impl Iterator<Item = (usize, Decimal)> {
        self.columns[column as usize].iter().enumerate().filter_map(|(line, amount)| Some((line, (*amount)?)))
    }

    /// Reads the net amounts in order, which brings them into the processor's cache far sooner than formulas do by
    /// picking lines here and there.
    pub fn prefetch(&self) {
        const CELLS_A_CACHE_LINE: usize = 64 / size_of::<Option<Decimal>>();
        let cells = self.columns[Column::Net as usize].iter().step_by(CELLS_A_CACHE_LINE);
        std::hint::black_box(cells.flatten().count());
    }

    pub fn has(&self, column: Column) -> bool {
        !self.columns[column as usize].is_empty()
    }

    pub fn is_empty(&self) -> bool {
        self.columns.iter().all(Vec::is_empty)
    }

    /// The amount of a line where one look settles it: it is stated, or it is a blank in a balance sheet whose stated
    /// siblings make up their stated parent. It agrees with [`Sheet::figures`], which settles the rest.
    #[inline]
    pub fn plain_amount(&self, column: Column, line: usize) -> Option<Decimal> {
        self.get(column, line).or_else(|| self.is_left_no_room(column, line)?.then_some(Decimal::ZERO))
    }

    fn is_left_no_room(&self, column: Column, line: usize) -> Option<bool> {
        let parent = self.form.lines.get(line)?.parent.filter(|_| !self.form.statement.is_flow())?;
        let (total, mut sum) = (self.get(column, parent)?, Decimal::ZERO);
        for (sibling, subtracted) in self.form.terms(parent) {
            match self.get(column, sibling) {
                Some(amount) => sum = sum.checked_add(if subtracted { -amount } else { amount })?,
                None if self.has_beneath(column, sibling) => return None,
                None => {}
            }
        }
        Some(total == sum || (total.checked_sub(sum)?.abs() <= Decimal::ONE && sum.abs() > Decimal::ONE))
    }

    fn has_beneath(&self, column: Column, line: usize) -> bool {
        let has = |&child: &usize| self.get(column, child).is_some() || self.has_beneath(column, child);
        self.form.lines[line].children.iter().any(has)
    }

    /// What is known of every line of a column, stated or not.
    pub fn figures(&self, column: Column) -> Figures {
        Figures::resolve(self.form, &self.columns[column as usize])
    }
}

/// A sheet as a saved document holds it: amounts by line id.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct SavedSheet {
    form: String,
    #[serde(default)]
    net: BTreeMap<String, Decimal>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    gross: BTreeMap<String, Decimal>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    adjustment: BTreeMap<String, Decimal>,
    /// Since version 2.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    standing: BTreeMap<Column, BTreeMap<String, Standing>>,
}

impl SavedSheet {
    pub fn of(sheet: &Sheet) -> Self {
        let [net, gross, adjustment] = Column::ALL.map(|column| {
            sheet.stated(column).map(|(line, amount)| (sheet.form.lines[line].id.to_owned(), amount)).collect()
        });
        let mut standing: BTreeMap<Column, BTreeMap<String, Standing>> = BTreeMap::new();
        for (column, line, own) in sheet.standings() {
            standing.entry(column).or_default().insert(sheet.form.lines[line].id.to_owned(), own);
        }
        SavedSheet { form: sheet.form.name.to_owned(), net, gross, adjustment, standing }
    }

    pub fn open(self, statement: Statement) -> Result<Sheet, String> {
        let name = self.form;
        let form = Form::named(statement, &name).ok_or_else(|| format!("unknown form `{name}`"))?;
        let mut sheet = Sheet::new(form);
        let line = |id: &str| form.find(id).ok_or_else(|| format!("unknown line `{id}` in `{name}`"));
        for (column, amounts) in Column::ALL.into_iter().zip([self.net, self.gross, self.adjustment]) {
            for (id, amount) in amounts {
                sheet.set(column, line(&id)?, Some(amount));
            }
        }
        for (column, standings) in self.standing {
            for (id, standing) in standings {
                sheet.set_standing(column, line(&id)?, Some(standing));
            }
        }
        Ok(sheet)
    }
}
