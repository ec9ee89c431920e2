//! A file about an industry: its statements added up, or else a table of its indicators.

use serde::{Deserialize, Serialize};

use crate::{
    import::{self, Answers, Source, Target, file},
    statement::Sums,
    text::Message,
};

/// A table of indicators may have a few rows that are lines of a statement too.
const FEWEST_LINES: usize = 6;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IndustryFile {
    /// With the remarks on their reading.
    Sums(Sums, Vec<Message>),
    /// For [`super::read_industry`].
    Indicators(String),
}

pub fn read_industry_file(name: &str, bytes: &[u8]) -> Result<IndustryFile, Message> {
    let source = import::read(name, bytes, &mut |_, _| ());
    match source {
        Ok(source) if are_statements(&source) => sums(source),
        _ => file::as_text(bytes).map(IndustryFile::Indicators),
    }
}

fn are_statements(source: &Source) -> bool {
    let rows = || source.tables.iter().flat_map(|table| &table.rows);
    let lines = rows().filter(|row| matches!(row.target, Target::Line(_)) && !row.is_doubtful()).count();
    source.saved.is_some() || (lines >= FEWEST_LINES && 2 * lines > rows().count())
}

fn sums(source: Source) -> Result<IndustryFile, Message> {
    // Ratios are the same in any unit.
    let (sources, answers) = ([source], Answers { scales: [(0, 1000)].into(), ..Answers::default() });
    let assembly = import::assemble(None, &sources, &answers);
    if let Some(question) = assembly.questions.first() {
        return Err(question.message(&sources));
    }
    let remarks = assembly.remarks(&sources, &answers);
    let document = assembly.document?;
    Ok(IndustryFile::Sums(
        Sums { currency: document.currency, scale: document.scale, periods: document.periods },
        remarks,
    ))
}
