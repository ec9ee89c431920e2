//! Sources and the user's answers to pieces: one table's figures for one period, in the table's own unit.

use std::collections::BTreeMap;

use rust_decimal::Decimal;

use super::{
    Answers, Question, RowId,
    cells::{self, Cells},
};
use crate::{
    import::{Source, Table, Target, When, sheets, source::in_file},
    msg,
    statement::{Column, Date, Document, Input, Sheet},
    text::Message,
};

#[derive(Clone)]
pub struct Piece {
    /// `None` for the document that was already open.
    pub source: Option<usize>,
    /// Its position in the source.
    pub table: usize,
    /// The end of the latest period beside it, which tells a later filing from an earlier one.
    pub filed: Date,
    pub end: Date,
    /// Whether the heading gave the day, and not only the year.
    pub dated: bool,
    /// Whether its heading called it the prior period and no more, so that `end` is a guess.
    pub is_counted_back: bool,
    /// Whether its file or the user calls it interim.
    pub is_interim: bool,
    pub months: Option<u8>,
    pub scale: u32,
    pub scale_is: Scale,
    pub currency: Option<String>,
    pub sheet: Option<Sheet>,
    pub inputs: BTreeMap<Input, Decimal>,
    pub cells: Cells,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Scale {
    Stated,
    /// From another table of the file.
    Borrowed,
    /// It must be asked for, unless the equations show it.
    Unknown,
}

#[derive(Default)]
pub struct Gathered {
    pub pieces: Vec<Piece>,
    pub questions: Vec<Question>,
    pub warnings: Vec<Message>,
    pub notes: Vec<Message>,
}

impl Gathered {
    pub fn ask(&mut self, question: Question) {
        if !self.questions.contains(&question) {
            self.questions.push(question);
        }
    }

    pub fn warn(&mut self, warning: Message) {
        if !self.warnings.iter().rev().take(20).any(|known| *known == warning) {
            self.warnings.push(warning);
        }
    }

    pub fn add_document(&mut self, source: Option<usize>, document: &Document) {
        let Some(filed) = document.periods.last().map(|period| period.end) else { return };
        for period in &document.periods {
            let blank = Piece {
                source,
                table: 0,
                filed,
                end: period.end,
                dated: true,
                is_counted_back: false,
                is_interim: false,
                months: Some(period.months),
                scale: document.scale,
                scale_is: Scale::Stated,
                currency: Some(document.currency.clone()),
                sheet: None,
                inputs: BTreeMap::new(),
                cells: Cells::new(),
            };
            let sheets = period.sheets.values().filter(|sheet| !sheet.is_empty());
            self.pieces.extend(sheets.map(|sheet| Piece { sheet: Some(sheet.clone()), ..blank.clone() }));
            self.pieces.push(Piece { inputs: period.inputs.clone(), ..blank });
        }
    }

    pub fn add_source(&mut self, position: usize, source: &Source, answers: &Answers) {
        self.warnings.extend(source.warnings.iter().map(|warning| in_file(&source.name, warning.clone())));
        self.notes.extend(source.notes.iter().map(|note| in_file(&source.name, note.clone())));
        if let Some(saved) = &source.saved {
            self.add_document(Some(position), saved);
        }
        if source.cut_short && !answers.accept_incomplete {
            self.ask(Question::CutShort { source: position });
        }
        if let Some((example, _)) = source.as_fractions.as_ref().filter(|_| !answers.fractions.contains_key(&position))
        {
            self.ask(Question::Fractions { source: position, example: example.clone() });
        }
        let tables = answers.tables(position, source);
        let slots = |table: &Table| table.headings.iter().filter(|h| matches!(h.when, When::Unnamed(_))).count();
        let count = tables.iter().filter(|table| table.form().is_some()).map(slots).max().unwrap_or(0).max(1);
        for (index, table) in tables.iter().enumerate() {
            let id = RowId { source: position, table: index, row: 0 };
            let chosen = |row: usize| answers.rows.get(&RowId { row, ..id }).map(|target| (*target, true));
            let decided: Vec<(Target, bool)> =
                table.rows.iter().enumerate().map(|(at, row)| chosen(at).unwrap_or((row.target, false))).collect();
            let targets: Vec<Target> = decided.iter().map(|(target, _)| *target).collect();
            let is_scaled = |target: &Target| match target {
                Target::Input(input) => input.is_scaled(),
                target => matches!(target, Target::Line(_)),
            };
            if !targets.iter().any(|target| matches!(target, Target::Line(_) | Target::Input(_))) {
                continue;
            }
            let scale = table.unit.scale.or(answers.scales.get(&position).copied());
            let scale_is = match scale {
                None if targets.iter().any(is_scaled) => Scale::Unknown,
                _ if table.borrows_unit && table.unit.scale.is_some() => Scale::Borrowed,
                _ => Scale::Stated,
            };
            if let Some(year) = answers.open_year(position, table) {
                self.ask(Question::Future { source: position, year });
            }
            let periods = sheets::periods(&table.headings);
            let ends: Option<Vec<Date>> =
                periods.iter().map(|&when| end_of(answers.when(position, table, when))).collect();
            let Some(ends) = ends else {
                if scale_is == Scale::Unknown {
                    self.ask(Question::Scale { source: position });
                }
                self.ask(Question::Years { source: position, count });
                continue;
            };
            for (&when, &end) in periods.iter().zip(&ends) {
                let rows = targets.iter().zip(&table.rows).map(|(target, row)| (*target, row.amounts.as_slice()));
                let mut built = table.form().map(|form| sheets::sheet(form, &table.headings, when, rows));
                let turned = built
                    .as_ref()
                    .filter(|(_, turned)| *turned)
                    .map(|_| in_file(&source.name, msg!("import-costs-turned")));
                self.notes.extend(turned.filter(|note| !self.notes.contains(note)));
                let cells = built.as_mut().map(|(sheet, _)| cells::follow(sheet, table, id, when, &decided));
                let filed = ends.iter().copied().max().unwrap_or(end);
                let piece = Piece {
                    source: Some(position),
                    table: index,
                    filed,
                    end,
                    dated: matches!(when, When::Ending { .. }),
                    is_counted_back: table.has_undated_prior && ends.len() == 2 && end < filed,
                    is_interim: source.is_interim || answers.interim,
                    months: if let When::Ending { months, .. } = when { months } else { None },
                    scale: scale.unwrap_or(1000),
                    scale_is,
                    currency: table.unit.currency.clone(),
                    // The last year of a new company is printed as zeros.
                    sheet: built
                        .map(|(sheet, _)| sheet)
                        .filter(|sheet| sheet.stated(Column::Net).any(|(_, a)| !a.is_zero())),
                    inputs: inputs(table, &targets, when),
                    cells: cells.unwrap_or_default(),
                };
                if piece.sheet.is_some() || !piece.inputs.is_empty() {
                    self.pieces.push(piece);
                }
            }
        }
    }
}

fn end_of(when: When) -> Option<Date> {
    match when {
        When::Year(year) => Date::new(year, 12, 31),
        When::Ending { end, .. } => Some(end),
        _ => None,
    }
}

fn inputs(table: &Table, targets: &[Target], when: When) -> BTreeMap<Input, Decimal> {
    let column = table.headings.iter().position(|heading| heading.when == when && heading.column == Column::Net);
    let given = targets.iter().zip(&table.rows).filter_map(|(target, row)| match target {
        Target::Input(input) => Some((*input, (*row.amounts.get(column?)?)?)),
        _ => None,
    });
    given.collect()
}
