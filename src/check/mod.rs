//! Checks a table of results that someone else computed against the statements.

mod causes;
mod fit;
mod hint;
mod json;
mod search;
mod variants;

pub use causes::{Cause, Diagnosis, Replacement};

use std::{
    pin::pin,
    task::{Context, Poll, Waker},
};

use rust_decimal::Decimal;

use self::{fit::Fit, variants::Variants};
use crate::{
    analysis::{Analysis, Convention, Conventions, Definition, Marks, Value, set_convention},
    import::results::{
        names::{self, Meaning},
        table::{self, Printed},
    },
    msg,
    statement::Settings,
    text::{Format, Message},
};

#[derive(Clone, Debug, PartialEq)]
pub struct Check {
    /// In the table's order.
    pub rows: Vec<CheckedRow>,
    /// The one set under which most of the table comes out.
    pub conventions: Conventions,
    /// Years of the table for which there are no statements.
    pub skipped_years: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Matches,
    Partly,
    Differs,
    /// The name is unknown, or no figure of the row can be checked.
    Unrecognised,
}

#[derive(Clone, Debug, PartialEq)]
pub struct CheckedRow {
    pub title: String,
    pub definition: Option<&'static Definition>,
    /// Its title can mean other results too.
    pub ambiguous: bool,
    /// It holds an industry's figures, recommended values or changes, which the statements cannot confirm.
    pub foreign: bool,
    pub status: Status,
    /// Those under which its cells were computed.
    pub conventions: Conventions,
    /// The ones among them that are not the default and make a difference to this row.
    pub relies_on: Vec<Convention>,
    /// It matches, but on too few digits to tell anything about its conventions.
    pub inconclusive: bool,
    pub diagnosis: Option<Diagnosis>,
    pub cells: Vec<CheckedCell>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct CheckedCell {
    pub period: usize,
    pub printed: String,
    /// `None` in a row whose name is unknown.
    pub computed: Option<Value>,
    /// The computed value in the row's own unit and places.
    pub right: Option<(Decimal, Format)>,
    /// `None` where an input is missing or the cell is no number.
    pub matches: Option<bool>,
}

pub fn check(analysis: &Analysis, text: &str) -> Result<Check, Message> {
    let mut steps = pin!(check_in_steps(analysis, text, &async || ()));
    loop {
        if let Poll::Ready(check) = steps.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return check;
        }
    }
}

/// The same, for a caller that has other things to do: it waits for `pause` between short steps.
pub async fn check_in_steps(analysis: &Analysis, text: &str, pause: &impl AsyncFn()) -> Result<Check, Message> {
    let table = table::read(text, analysis.document())?;
    let meanings = meanings(&table.rows, pause).await;
    let meant = meanings.iter().flatten().map(|meaning| meaning.definition);
    let variants = Variants::of(analysis, meant, analysis.conventions(), usize::MAX);
    let (mut fits, mut rows) = (Vec::new(), Vec::new());
    for (row, meanings) in table.rows.iter().zip(&meanings) {
        pause().await;
        fits.push(Fit::all(row, meanings, &variants, analysis.document().scale));
    }
    let conventions = search::consensus(&fits, analysis.conventions());
    let detective = causes::Detective::new(analysis, conventions);
    for (row, fits) in table.rows.iter().zip(&fits) {
        pause().await;
        rows.push(match search::best(fits, conventions) {
            Some((fit, own)) => {
                let mut checked = compare(analysis, row, fit, own);
                checked.ambiguous =
                    fits.iter().any(|other| other.sure && other.series.definition != fit.series.definition);
                checked.inconclusive = checked.status == Status::Matches && fit.is_inconclusive(own, conventions);
                if checked.cells.iter().any(|cell| cell.matches == Some(false)) {
                    checked.diagnosis = detective.diagnose(row, fit, fits, own);
                }
                checked
            }
            None if names::is_foreign(&row.title) => CheckedRow { foreign: true, ..unknown(row, conventions) },
            None => CheckedRow { diagnosis: detective.identify(row), ..unknown(row, conventions) },
        });
    }
    pause().await;
    Ok(Check { rows, conventions, skipped_years: table.skipped_years })
}

/// A model's parts stand under its caption, or above its own row.
async fn meanings(rows: &[Printed], pause: &impl AsyncFn()) -> Vec<Vec<Meaning>> {
    let (mut all, mut below) = (Vec::new(), Vec::new());
    for row in rows.iter().rev() {
        let mut meanings = Vec::new();
        if !names::is_foreign(&row.title) {
            meanings = names::meanings(&row.title, &row.heading);
            let captioned = row.heading.last().map(|caption| names::models(caption)).filter(|all| !all.is_empty());
            names::add_parts(&mut meanings, &row.title, captioned.as_ref().unwrap_or(&below));
        }
        below = Some(names::models(&row.title)).filter(|all| !all.is_empty()).unwrap_or(below);
        all.push(meanings);
        pause().await;
    }
    all.reverse();
    all
}

fn unknown(row: &Printed, conventions: Conventions) -> CheckedRow {
    let cell = |cell: &table::Cell| CheckedCell {
        period: cell.period,
        printed: cell.text.clone(),
        computed: None,
        right: None,
        matches: None,
    };
    CheckedRow {
        title: row.heading.last().filter(|_| row.title.is_empty()).unwrap_or(&row.title).clone(),
        foreign: false,
        definition: None,
        ambiguous: false,
        status: Status::Unrecognised,
        conventions,
        relies_on: Vec::new(),
        inconclusive: false,
        diagnosis: None,
        cells: row.cells.iter().map(cell).collect(),
    }
}

fn compare(analysis: &Analysis, row: &Printed, fit: &Fit, conventions: Conventions) -> CheckedRow {
    let (definition, scope) = (fit.series.definition, analysis.scope(conventions));
    let mut checked = CheckedRow { definition: Some(definition), ..unknown(row, conventions) };
    for cell in &mut checked.cells {
        let computed = analysis.value_in(&scope, definition, cell.period);
        let target = fit.targets.iter().find(|target| target.period == cell.period);
        cell.computed = Some(computed);
        cell.right = computed.ok().and_then(|known| target.or(fit.targets.first())?.as_printed(known.number));
        cell.matches = target.and_then(|target| match computed {
            Ok(known) => Some(target.admits(known.number)),
            Err(reason) => (!reason.is_missing_input()).then_some(false),
        });
    }
    let count = |outcome| checked.cells.iter().filter(|cell| cell.matches == Some(outcome)).count();
    checked.status = match (count(true), count(false)) {
        (0, 0) => Status::Unrecognised,
        (0, _) => Status::Differs,
        (right, _) if right == checked.cells.len() => Status::Matches,
        _ => Status::Partly,
    };
    checked.relies_on = fit.series.relies_on(conventions);
    checked
}

impl CheckedRow {
    pub fn cell(&self, period: usize) -> Option<&CheckedCell> {
        self.cells.iter().find(|cell| cell.period == period)
    }
}

impl CheckedCell {
    /// What the computed value rests on.
    pub fn marks(&self) -> Marks {
        self.computed.and_then(Result::ok).map(|known| known.marks).unwrap_or_default()
    }
}

impl Status {
    pub const ALL: [Status; 4] = [Status::Matches, Status::Partly, Status::Differs, Status::Unrecognised];

    pub fn id(self) -> &'static str {
        match self {
            Status::Matches => "matches",
            Status::Partly => "partly",
            Status::Differs => "differs",
            Status::Unrecognised => "unrecognised",
        }
    }

    pub fn name(self) -> Message {
        match self {
            Status::Matches => msg!("check-status-matches"),
            Status::Partly => msg!("check-status-partly"),
            Status::Differs => msg!("check-status-differs"),
            Status::Unrecognised => msg!("check-status-unrecognised"),
        }
    }
}

impl Check {
    pub fn count(&self, status: Status) -> usize {
        self.rows.iter().filter(|row| row.status == status).count()
    }

    /// Sets the table's conventions for the whole analysis, and for single indicators where their rows need others.
    pub fn adopt(&self, settings: &mut Settings) {
        for &convention in Convention::ALL {
            set_convention(settings, None, convention, self.conventions.position(convention));
        }
        let found = |row: &&CheckedRow| matches!(row.status, Status::Matches | Status::Partly) && !row.inconclusive;
        let mut rows: Vec<_> = self.rows.iter().filter(found).filter_map(|row| Some((row, row.definition?))).collect();
        // Where an indicator has several rows, the later one here wins: a model over its parts, a full match over a
        // partial one, and then the one nearest to the rest of the table.
        rows.sort_by_key(|(row, definition)| {
            let distance = row.conventions.differences(self.conventions).count();
            (definition.owner() == *definition, row.status == Status::Matches, std::cmp::Reverse(distance))
        });
        for (row, definition) in rows {
            for &convention in &definition.reads {
                set_convention(settings, Some(definition), convention, row.conventions.position(convention));
            }
        }
    }
}
