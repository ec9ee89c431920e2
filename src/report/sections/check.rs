//! Someone else's table with its verdicts, its right values and the causes of its differences.

use crate::{
    check::{Check, CheckedCell, CheckedRow, Status},
    report::{Block, Cell, Context, Row, Table, Tone},
    t,
    text::Message,
};

/// Empty where no table has been pasted.
pub fn check(context: &Context) -> Vec<Block> {
    let text = &context.document().own_table;
    if text.trim().is_empty() { Vec::new() } else { checked(context, &crate::check::check(context.analysis, text)) }
}

pub fn checked(context: &Context, outcome: &Result<Check, Message>) -> Vec<Block> {
    let lang = context.lang;
    match outcome {
        Err(cause) => vec![Block::Note(cause.text(lang))],
        Ok(check) => {
            let counts = Status::ALL.map(|status| check.count(status).into());
            let summary = context.paragraph("check.summary", String::new(), check.summary(lang).join(" "), counts);
            std::iter::once(summary).chain(check_tables(context, check)).collect()
        }
    }
}

pub fn check_tables(context: &Context, check: &Check) -> Vec<Block> {
    let (matching, others): (Vec<_>, Vec<_>) = check.rows.iter().partition(|row| row.status == Status::Matches);
    let tables = [
        explanations(context, check, &others, t!(context.lang, "check-explanations")),
        Some(verdicts(context, check)),
        explanations(context, check, &matching, t!(context.lang, "check-readings")),
    ];
    tables.into_iter().flatten().map(Block::Table).collect()
}

/// The table as it was pasted. Under a row with wrong cells stand their right values.
fn verdicts(context: &Context, check: &Check) -> Table {
    let lang = context.lang;
    let is_used = |&period: &usize| check.rows.iter().any(|row| row.cell(period).is_some());
    let periods: Vec<_> = context.analysis.periods().filter(is_used).collect();
    let is_wrong = |cell: &&CheckedCell| cell.matches == Some(false);
    let printed = |cell: &CheckedCell| match is_wrong(&cell) {
        true => Cell {
            tone: Some(Tone::Bad),
            mark: "×",
            hint: Status::Differs.name().text(lang),
            ..Cell::aligned(&cell.printed)
        },
        false => Cell::aligned(&cell.printed),
    };
    let right = |cell: &CheckedCell| match cell.right {
        Some((number, format)) => Cell::figure(Some(number), format, lang).marked(cell.marks()),
        None => Cell::aligned("–"),
    };
    let mut rows = Vec::new();
    for row in &check.rows {
        let cells = || periods.iter().map(|&period| row.cell(period));
        let figures = cells().map(|cell| cell.map(printed).unwrap_or_default());
        rows.push(Row::new(&row.title, std::iter::once(verdict(context, row)).chain(figures)));
        if row.cells.iter().any(|cell| is_wrong(&cell)) {
            let figures = cells().map(|cell| cell.filter(is_wrong).map(right).unwrap_or_default());
            let cells = std::iter::once(Cell::default()).chain(figures);
            rows.push(Row { indent: 1, ..Row::new(t!(lang, "check-right"), cells) });
        }
    }
    let header = [t!(lang, "report-indicator"), t!(lang, "check-verdict")];
    let header = header.into_iter().chain(periods.iter().map(|&period| context.name(period))).collect();
    Table { notes: vec![t!(lang, "check-legend")], ..context.table(t!(lang, "check-caption"), header, rows) }
}

fn verdict(context: &Context, row: &CheckedRow) -> Cell {
    let (words, tone) = match row.status {
        Status::Matches if row.inconclusive => (t!(context.lang, "check-status-inconclusive"), Some(Tone::Neutral)),
        status => {
            let tone = if status == Status::Matches { Tone::Good } else { Tone::Bad };
            (status.name().text(context.lang), (status != Status::Unrecognised).then_some(tone))
        }
    };
    Cell { tone, ..Cell::words(words) }
}

/// Those of the rows that have a finding, rest on a convention, or whose name can mean several things.
fn explanations(context: &Context, check: &Check, rows: &[&CheckedRow], caption: String) -> Option<Table> {
    let lang = context.lang;
    let row = |row: &&CheckedRow| {
        let hint = check.hint(row, context.document(), lang);
        if hint.is_none() && row.relies_on.is_empty() && !row.ambiguous {
            return None;
        }
        let choices = row.relies_on.iter().map(|&each| row.conventions.describe([each], lang));
        let name = row.definition.map(|each| each.name.get(lang).to_owned());
        let reading: Vec<_> = name.into_iter().chain(choices).collect();
        let finding = hint.unwrap_or_else(|| t!(lang, "check-hint-matches"));
        Some(Row::new(&row.title, [Cell::words(finding), Cell::words(reading.join("\n"))]))
    };
    let header = vec![t!(lang, "report-indicator"), t!(lang, "check-finding"), t!(lang, "check-read-as")];
    let rows: Vec<_> = rows.iter().filter_map(row).collect();
    (!rows.is_empty()).then(|| context.table(caption, header, rows))
}
