//! Everything that was read, and the user's answers, to one document.

mod answers;
mod cells;
mod choose;
mod completeness;
mod filing;
mod interim;
mod merge;
mod pieces;
mod plausibility;
mod remarks;
mod series;
mod ties;

pub use answers::{Answers, CellId, Question, RowId};
pub use filing::Origins;
pub use remarks::by_cause;

use std::collections::BTreeSet;

use pieces::{Gathered, Piece, Scale};
use ties::Ties;

use super::{Source, Table, Target};
use crate::{
    msg,
    statement::{Company, Document, Statement},
    text::Message,
};

#[derive(Clone, Debug, PartialEq)]
pub struct Assembly {
    /// While questions are open it is only a draft. The error is a limit that the whole breaks, or that nothing is left.
    pub document: Result<Document, Message>,
    pub questions: Vec<Question>,
    /// Rows that are unplaced or doubtful, and that the user has not decided on.
    pub doubtful: Vec<RowId>,
    /// Rows that were not read, but that the sums do without.
    pub needless: Vec<RowId>,
    /// Whether an amount may have been misread, and no sum settles it.
    pub has_open_reading: bool,
    /// Remarks on whole files and statements.
    pub warnings: Vec<Message>,
    /// Those that are no reason to stop.
    pub notes: Vec<Message>,
    /// Whether these files restate each other or the open document.
    pub restated: bool,
    pub origins: Origins,
}

impl Assembly {
    fn of(document: Result<Document, Message>) -> Assembly {
        let (questions, doubtful, needless, warnings, notes, origins) = Default::default();
        let (has_open_reading, restated) = (false, false);
        Assembly { document, questions, doubtful, needless, has_open_reading, warnings, notes, restated, origins }
    }

    /// Whether the user should see the review before the results. A misprint in the source is no reason.
    pub fn needs_review(&self) -> bool {
        self.document.is_err()
            || self.has_open_reading
            || !(self.questions.is_empty() && self.doubtful.is_empty() && self.warnings.is_empty())
    }

    /// The warnings and the doubtful rows, then what is no reason to stop.
    pub fn remarks(&self, sources: &[Source], answers: &Answers) -> Vec<Message> {
        [self.warnings.clone(), remarks::on_rows(&self.doubtful, sources, answers), self.asides(sources, answers)]
            .concat()
    }

    pub fn asides(&self, sources: &[Source], answers: &Answers) -> Vec<Message> {
        [self.notes.clone(), remarks::on_rows(&self.needless, sources, answers)].concat()
    }
}

/// Merges the sources, in any order, into the open document or into a new one.
pub fn assemble(existing: Option<&Document>, sources: &[Source], answers: &Answers) -> Assembly {
    let mut used: Vec<(usize, &Source)> =
        sources.iter().enumerate().filter(|(at, _)| !answers.left_out.contains(at)).collect();
    if let (None, [(_, Source { saved: Some(saved), .. })]) = (existing, &used[..]) {
        return Assembly::of(Ok(saved.clone()));
    }
    // So that the order of the files decides nothing.
    used.sort_by_key(|(_, source)| &source.name);
    let mut gathered = Gathered::default();
    if let Some(existing) = existing {
        gathered.add_document(None, existing);
    }
    for (position, source) in &used {
        gathered.add_source(*position, source, answers);
    }
    choose::units::choose(&mut gathered.pieces);
    let guesses = interim::date(&mut gathered.pieces);
    gathered.notes.extend(guesses);
    let unknown = gathered.pieces.iter().filter(|piece| piece.scale_is == Scale::Unknown);
    for source in unknown.filter_map(|piece| piece.source).collect::<BTreeSet<_>>() {
        gathered.ask(Question::Scale { source });
    }
    let base = existing.or_else(|| used.iter().find_map(|(_, source)| source.saved.as_ref()));
    let mut document = base.cloned().unwrap_or_default();
    let companies =
        used.iter().map(|(_, source)| source.saved.as_ref().map_or(&source.company, |saved| &saved.company));
    document.company = company(base.map(|base| &base.company).into_iter().chain(companies), answers, &mut gathered);
    document.currency = currency(answers, &mut gathered).unwrap_or(document.currency);
    if base.is_none_or(|base| base.periods.iter().all(|period| period.sheets.values().all(|sheet| sheet.is_empty()))) {
        let scales = || gathered.pieces.iter().filter(|piece| piece.sheet.is_some()).map(|piece| piece.scale);
        document.scale = scales().find(|&scale| scale == 1000).or(scales().min()).unwrap_or(document.scale);
    }
    let known = document.restatements.clone();
    let given = statements_given(&gathered.pieces);
    let (warnings, origins) = series::build(&mut document, std::mem::take(&mut gathered.pieces), answers);
    gathered.warnings.extend(warnings.into_iter().take(20));
    settle(&mut document, answers);
    check_completeness(&document, &given, answers, &mut gathered);
    let old = existing.map(plausibility::warnings).unwrap_or_default();
    gathered.warnings.extend(plausibility::warnings(&document).into_iter().filter(|warning| !old.contains(warning)));

    let ties = Ties::of(&document, &origins);
    if !answers.accept_incomplete {
        gathered.questions.extend(ties.questions(&document, &origins));
    }
    let is_needless = |id: &RowId| {
        answers.row(sources, *id).is_some_and(|(table, row)| {
            (row.target == Target::Unplaced || row.is_unreadable())
                && ties.is_whole(id.source, table.form().map(|form| form.statement))
        })
    };
    let (needless, doubtful) =
        used.iter().flat_map(|&(position, source)| doubtful(position, source, answers)).partition(is_needless);
    let (restated, has_open_reading) = (document.restatements != known, ties.has_open_reading(&document, &origins));
    let has_figures = document.periods.iter().any(|period| !period.sheets.is_empty());
    let document = if has_figures { document.validate().map(|()| document) } else { Err(msg!("import-nothing-left")) };
    let Gathered { questions, warnings, notes, .. } = gathered;
    Assembly { document, questions, doubtful, needless, has_open_reading, warnings, notes, restated, origins }
}

/// Puts in the amounts that the user has given or confirmed.
fn settle(document: &mut Document, answers: &Answers) {
    for (&(end, place), &(amount, is_confirmed)) in &answers.amounts {
        let Some(period) = document.periods.iter_mut().find(|period| period.end == end) else { continue };
        amount.into_iter().for_each(|amount| place.set_in(period, amount));
        if is_confirmed {
            place.settle_in(period, None);
        }
    }
}

fn doubtful<'a>(position: usize, source: &'a Source, answers: &'a Answers) -> impl Iterator<Item = RowId> + 'a {
    let ids = answers.tables(position, source).iter().enumerate().flat_map(move |(table, Table { rows, .. })| {
        rows.iter().enumerate().filter(|(_, row)| row.is_doubtful()).map(move |(row, _)| RowId {
            source: position,
            table,
            row,
        })
    });
    ids.filter(|id| !answers.rows.contains_key(id))
}

fn company<'a>(named: impl Iterator<Item = &'a Company>, answers: &Answers, gathered: &mut Gathered) -> Company {
    let named: Vec<&Company> = named.collect();
    let mut distinct: Vec<&Company> = named.iter().copied().filter(|company| !company.ico.is_empty()).collect();
    let ico = distinct.first().map(|company| company.ico.clone()).unwrap_or_default();
    distinct.sort_by_key(|company| company.ico.trim_start_matches('0'));
    distinct.dedup_by_key(|company| company.ico.trim_start_matches('0').to_owned());
    if distinct.len() > 1 && !answers.merge_companies {
        let found =
            distinct.iter().map(|company| format!("{} {}", company.name, company.ico).trim().to_owned()).collect();
        gathered.questions.push(Question::Companies { found });
    }
    let name = named.iter().find(|company| !company.name.is_empty()).map(|company| company.name.clone());
    Company { name: name.unwrap_or_default(), ico }
}

/// The one currency of the result. Pieces in another are dropped, since no rate is known.
fn currency(answers: &Answers, gathered: &mut Gathered) -> Option<String> {
    let found: BTreeSet<String> = gathered.pieces.iter().filter_map(|piece| piece.currency.clone()).collect();
    if found.len() > 1 && answers.currency.is_none() {
        gathered.questions.push(Question::Currency { found: found.iter().cloned().collect() });
    }
    let chosen = answers.currency.clone().or_else(|| found.first().cloned())?;
    gathered.pieces.retain(|piece| piece.currency.as_ref().is_none_or(|currency| *currency == chosen));
    for other in found.iter().filter(|other| **other != chosen && answers.currency.is_some()) {
        gathered.warn(msg!("import-currency-left-out", currency = other));
    }
    Some(chosen)
}

/// The files that gave each statement, with the years.
fn statements_given(pieces: &[Piece]) -> BTreeSet<(Statement, usize, i32)> {
    pieces
        .iter()
        .filter_map(|piece| Some((piece.sheet.as_ref()?.form().statement, piece.source?, piece.end.year)))
        .collect()
}

fn check_completeness(
    document: &Document,
    origins: &BTreeSet<(Statement, usize, i32)>,
    answers: &Answers,
    gathered: &mut Gathered,
) {
    let files: BTreeSet<(Statement, usize)> =
        origins.iter().map(|&(statement, source, _)| (statement, source)).collect();
    for (statement, source) in files.into_iter().filter(|_| !answers.accept_incomplete) {
        let periods = document.periods.iter().filter(|period| origins.contains(&(statement, source, period.end.year)));
        // A file that is cut short lacks the same lines in every period.
        let mut sheets = periods.filter_map(|period| Some((period, period.sheet(statement)?))).peekable();
        if sheets.peek().is_some() && sheets.all(|(period, sheet)| completeness::is_incomplete(period, sheet)) {
            gathered.questions.push(Question::Incomplete { source, statement });
        }
    }
}
