//! Reads the files of one company, with options in the place of the page's questions.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::files::{self, PageChoice};
use crate::{
    import::{self, Answers, Failure, Question, RowId, Source, Target},
    msg,
    statement::{Document, Input},
    t,
    text::{Lang, Message},
};

#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Reading")]
pub struct ReadOptions {
    /// The unit of tables that state none
    #[arg(long, value_enum)]
    pub unit: Option<Scale>,
    /// The year of a filing that shows no date, or the year of each column without a heading
    #[arg(long, value_name = "YEAR[,YEAR]...", value_delimiter = ',', value_parser = clap::value_parser!(i32).range(1901..2200))]
    pub year: Vec<i32>,
    /// Take statements that end before December for a part of the calendar year, not for a fiscal year
    #[arg(long)]
    pub interim: bool,
    /// The currency of tables that state none; tables in another are left out
    #[arg(long, value_name = "CODE", value_parser = currency)]
    pub currency: Option<String>,
    /// What the mark in 1.234 or 1,234 is, where a file does not show it
    #[arg(long, value_enum)]
    pub mark: Option<Mark>,
    /// Which filing wins where two differ
    #[arg(long, value_enum, default_value_t)]
    pub restated: Filing,
    /// Merge files even though their IČO differs
    #[arg(long)]
    pub merge_companies: bool,
    /// Read what there is of a file or statement that seems cut short, or of which little adds up
    #[arg(long)]
    pub accept_incomplete: bool,
    /// Read these pages of a PDF or of pictures, in the place of those that seem to hold statements
    #[arg(long, value_name = "[FILE:]PAGES", value_parser = PageChoice::parse)]
    pub pages: Vec<PageChoice>,
    /// Give a row, numbered as in the warnings, the id of a line or of an input, or `skip`
    #[arg(long, value_name = "[FILE:]ROW=LINE", value_parser = assignment)]
    pub row: Vec<(String, String)>,
    /// End with status 1 if anything is in doubt; the output is written all the same
    #[arg(long)]
    pub strict: bool,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum Scale {
    #[value(alias = "1")]
    Units = 1,
    #[value(alias = "1000")]
    Thousands = 1000,
    #[value(alias = "1000000")]
    Millions = 1_000_000,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Mark {
    Thousands,
    Decimal,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, ValueEnum)]
pub enum Filing {
    #[default]
    Later,
    Earlier,
}

fn currency(code: &str) -> Result<String, &'static str> {
    let is_code = code.len() == 3 && code.bytes().all(|byte| byte.is_ascii_alphabetic());
    is_code.then(|| code.to_ascii_uppercase()).ok_or("expected a code of three letters, such as CZK")
}

fn assignment(text: &str) -> Result<(String, String), &'static str> {
    let (row, line) = text.rsplit_once('=').ok_or("expected ROW=LINE, such as 12=C.II.4. or 12=skip")?;
    Ok((row.to_owned(), line.to_owned()))
}

/// What the files of one company gave.
pub struct Reading {
    pub document: Document,
    pub warnings: Vec<String>,
    /// Whether the page would have stopped to ask about a row or a file.
    pub is_open: bool,
}

/// The document with its warnings, or why there is none.
pub fn document(files: &[PathBuf], options: &ReadOptions, lang: Lang) -> Result<Reading, super::Failure> {
    let read = files::sources(files, &options.pages);
    let names = || read.iter().map(|read| read.as_ref().map_or_else(|failure| &failure.file, |source| &source.name));
    let mut unused = options.pages.iter().filter(|choice| !names().any(|name| choice.names(name)));
    if let Some(file) = unused.find_map(|choice| choice.file.as_ref()) {
        return Err(super::Failure::Usage(t!(lang, "import-option-pages", file = file)));
    }
    let failures: Vec<_> = read.iter().filter_map(|read| Some(read.as_ref().err()?.message().text(lang))).collect();
    if !failures.is_empty() {
        return Err(super::Failure::Input(failures.join("\n")));
    }
    let sources: Vec<Source> = read.into_iter().flatten().collect();
    // A row that is not there makes the call wrong, not the files.
    answers(options, &sources).map_err(|wrong| super::Failure::Usage(wrong.text(lang)))?;
    assemble(&sources, options, lang).map_err(super::Failure::Input)
}

/// The same from files that have been read.
pub fn assemble(sources: &[Source], options: &ReadOptions, lang: Lang) -> Result<Reading, String> {
    let answers = answers(options, sources).map_err(|message| message.text(lang))?;
    let assembly = import::assemble(None, sources, &answers);
    if !assembly.questions.is_empty() {
        let ask = |question| {
            t!(lang, "import-answer-with", question = Question::message(question, sources), option = option(question))
        };
        return Err(assembly.questions.iter().map(ask).collect::<Vec<_>>().join("\n"));
    }
    let mut warnings: Vec<String> =
        assembly.remarks(sources, &answers).iter().map(|remark| remark.text(lang)).collect();
    let is_open = assembly.needs_review();
    let names = || sources.iter().map(|source| source.name.as_str()).collect::<Vec<_>>().join(", ");
    let document = assembly.document.map_err(|cause| Failure { file: names(), cause }.message().text(lang))?;
    if assembly.restated && options.restated == Filing::Later {
        warnings.push(t!(lang, "import-restated-option", count = document.restatements.len()));
    }
    Ok(Reading { document, warnings, is_open })
}

fn option(question: &Question) -> &'static str {
    match question {
        Question::Scale { .. } => "--unit units|thousands|millions",
        Question::Years { count: 1, .. } | Question::Future { .. } => "--year YEAR",
        Question::Years { .. } => "--year YEAR,YEAR,...",
        Question::Fractions { .. } => "--mark thousands|decimal",
        Question::Currency { .. } => "--currency CODE",
        Question::Companies { .. } => "--merge-companies",
        Question::CutShort { .. } | Question::Incomplete { .. } | Question::Untied { .. } => "--accept-incomplete",
    }
}

fn answers(options: &ReadOptions, sources: &[Source]) -> Result<Answers, Message> {
    let mut answers = Answers {
        currency: options.currency.clone(),
        interim: options.interim,
        merge_companies: options.merge_companies,
        accept_incomplete: options.accept_incomplete,
        prefer_earlier: options.restated == Filing::Earlier,
        ..Answers::default()
    };
    for source in 0..sources.len() {
        answers.scales.extend(options.unit.map(|scale| (source, scale as u32)));
        answers.fractions.extend(options.mark.map(|mark| (source, mark == Mark::Decimal)));
        answers.years.insert(source, options.year.clone());
    }
    for (row, line) in &options.row {
        let assigned = assign(row, line, sources, &answers)?;
        answers.rows.extend(assigned);
    }
    Ok(answers)
}

fn assign(wanted: &str, line: &str, sources: &[Source], answers: &Answers) -> Result<Vec<(RowId, Target)>, Message> {
    let mut assigned: Vec<(RowId, Target)> = Vec::new();
    for (position, source) in sources.iter().enumerate() {
        for (index, table) in answers.tables(position, source).iter().enumerate() {
            for (at, row) in table.rows.iter().enumerate() {
                let place = row.place.to_string();
                let file = wanted.strip_suffix(&place).and_then(|file| file.strip_suffix(':'));
                if wanted != place && !file.is_some_and(|file| Path::new(&source.name).ends_with(file)) {
                    continue;
                }
                if assigned.first().is_some_and(|(other, _)| other.source != position) {
                    return Err(msg!("import-option-row-ambiguous", row = wanted));
                }
                let in_form = table.form().and_then(|form| form.find(line).or_else(|| form.find(&format!("{line}."))));
                let target = in_form.map(Target::Line).or(Input::from_id(line).map(Target::Input));
                let target = target.or((line == "skip").then_some(Target::Skipped));
                let target = target.ok_or_else(|| msg!("import-option-line", row = wanted, line = line))?;
                assigned.push((RowId { source: position, table: index, row: at }, target));
            }
        }
    }
    if assigned.is_empty() { Err(msg!("import-option-row", row = wanted)) } else { Ok(assigned) }
}
