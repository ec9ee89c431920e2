//! What is said of doubtful rows: one line for each, or for all of one cause in a table.

use super::{Answers, RowId};
use crate::{
    import::{Row, Source, Table, Target, source::in_file},
    msg,
    text::Message,
};

/// More rows of one cause than this are told together.
const MOST_APART: usize = 3;

/// The rows of one table that have one cause.
pub fn by_cause(ids: &[RowId], sources: &[Source], answers: &Answers) -> Vec<Vec<RowId>> {
    let cause = |id: &RowId| {
        let (_, row) = answers.row(sources, *id)?;
        Some((
            id.source,
            id.table,
            row.doubt.as_ref().filter(|_| row.target != Target::Unplaced).map(|doubt| &doubt.key),
        ))
    };
    let mut groups: Vec<Vec<RowId>> = Vec::new();
    for id in ids {
        match groups.iter_mut().rev().take(8).find(|group| cause(&group[0]) == cause(id)) {
            Some(group) => group.push(*id),
            None => groups.push(vec![*id]),
        }
    }
    groups
}

pub fn on_rows(ids: &[RowId], sources: &[Source], answers: &Answers) -> Vec<Message> {
    let mut remarks = Vec::new();
    for group in by_cause(ids, sources, answers) {
        let rows = || group.iter().filter_map(|id| answers.row(sources, *id));
        let told = if group.len() > MOST_APART { 1 } else { group.len() };
        for (table, row) in rows().take(told) {
            let mut message = msg!("import-in-row", row = row.place.to_string(), message = on_row(table, row));
            if told < group.len() {
                let others: Vec<String> = rows().skip(1).take(30).map(|(_, row)| row.place.to_string()).collect();
                message = msg!("import-rows-alike", first = message, count = group.len() - 1, rows = others.join(", "));
            }
            remarks.push(in_file(&sources[group[0].source].name, message));
        }
    }
    remarks
}

fn on_row(table: &Table, row: &Row) -> Message {
    let line =
        if let (Target::Line(line), Some(form)) = (row.target, table.form()) { form.lines.get(line) } else { None };
    match (line, row.doubt.clone()) {
        (Some(line), Some(doubt)) => {
            msg!("import-row-doubtful", text = &row.text, id = line.id, line = line.label, doubt = doubt)
        }
        (None, Some(doubt)) if row.target != Target::Unplaced => {
            msg!("import-row-odd", text = &row.text, doubt = doubt)
        }
        _ => msg!("import-row-unplaced", text = &row.text),
    }
}
