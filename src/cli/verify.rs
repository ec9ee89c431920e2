//! `rozbor verify`: checks a table of ratios that someone computed.

use std::{
    path::{Path, PathBuf},
    rc::Rc,
};

use clap::ValueEnum;

use super::{CompanyOptions, Failure, files, write_output};
use crate::{
    analysis::Analysis,
    check::{Check, CheckedRow, check},
    import::decode_text,
    msg,
    statement::Document,
    t,
    text::{Lang, Message},
};

#[derive(clap::Args)]
pub struct Options {
    /// The table to check: text, with years across or down
    #[arg(long, value_name = "OWN.tsv")]
    table: PathBuf,
    /// Text unless this or the ending of OUT says otherwise
    #[arg(long, value_enum)]
    format: Option<Format>,
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    #[command(flatten)]
    company: CompanyOptions,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Json,
}

pub fn run(options: Options) -> Result<(), Failure> {
    let (output, lang) = (options.output.as_deref(), options.company.method.lang);
    let (document, verdict) = options.company.document()?;
    let analysis = Analysis::new(Rc::new(document));
    let check = table(&options.table)
        .and_then(|text| check(&analysis, &text))
        .map_err(|cause| Failure::Input(format!("{}: {}", options.table.display(), cause.text(lang))))?;
    let by_ending = || Format::from_str(output?.extension()?.to_str()?, true).ok();
    let text = match options.format.or_else(by_ending).unwrap_or(Format::Text) {
        Format::Json => check.to_json(analysis.document(), lang),
        Format::Text => {
            let rows = check.rows.iter().map(|row| in_words(&check, row, analysis.document(), lang));
            format!("{}\n{}\n", rows.collect::<String>(), check.summary(lang).join("\n"))
        }
    };
    write_output(output, text.as_bytes())?;
    verdict
}

fn table(path: &Path) -> Result<String, Message> {
    decode_text(&files::bytes(path)?).map_err(|_| msg!("check-not-text"))
}

fn in_words(check: &Check, row: &CheckedRow, document: &Document, lang: Lang) -> String {
    let id = row.definition.map(|definition| format!(" [{}]", definition.id)).unwrap_or_default();
    let mut lines = vec![format!("{}{id}: {}", row.title, row.status.name().text(lang))];
    for cell in row.cells.iter().filter(|cell| cell.matches == Some(false)) {
        let sign = cell.marks().sign().replace('\u{a0}', " ");
        let right = cell.right.map_or("–".into(), |(number, format)| format!("{sign}{}", format.apply(number, lang)));
        let year = document.periods[cell.period].name();
        lines.push(t!(lang, "check-cell", year = year, printed = &cell.printed, right = right));
    }
    if !row.relies_on.is_empty() {
        lines.push(row.conventions.describe(row.relies_on.iter().copied(), lang));
    }
    lines.extend(check.hint(row, document, lang));
    lines.join("\n    ") + "\n"
}
