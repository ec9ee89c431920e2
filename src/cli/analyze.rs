//! `rozbor analyze`: one company's results in any format.

use std::{
    io::IsTerminal,
    path::{Path, PathBuf},
};

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::{CompanyOptions, Failure, write_output};
use crate::{
    export::{Kind, export},
    report::OUTLINE,
    statement::Document,
    t,
    text::Lang,
};

#[derive(clap::Args)]
#[group(skip)]
pub struct Options {
    /// JSON unless this or the ending of OUT says otherwise
    #[arg(long, value_parser = PossibleValuesParser::new(Kind::ALL.map(Kind::extension)).try_map(|name| kind(&name).ok_or("unknown format")))]
    format: Option<Kind>,
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    #[command(flatten)]
    company: CompanyOptions,
    /// The report of two pages
    #[arg(long, help_heading = "Report")]
    short: bool,
    /// Only these sections of the report
    #[arg(long, help_heading = "Report", value_name = "ID[,ID]...", value_delimiter = ',', value_parser = PossibleValuesParser::new(OUTLINE.iter().map(|part| part.id)))]
    pub(super) sections: Vec<String>,
    /// Only these periods in the report
    #[arg(long, help_heading = "Report", value_name = "PERIOD[,PERIOD]...", value_delimiter = ',')]
    periods: Vec<String>,
}

fn kind(extension: &str) -> Option<Kind> {
    Kind::ALL.into_iter().find(|kind| kind.extension().eq_ignore_ascii_case(extension))
}

pub fn run(options: Options) -> Result<(), Failure> {
    write(options, |document, format, lang| {
        export(&document, format, lang).map_err(|message| Failure::Input(message.text(lang)))
    })
}

/// Reads the company, applies the choices for its report, and writes what is made of it.
pub fn write(
    options: Options,
    make: impl FnOnce(Document, Kind, Lang) -> Result<Vec<u8>, Failure>,
) -> Result<(), Failure> {
    let (output, lang) = (options.output.as_deref(), options.company.method.lang);
    let by_ending = || kind(output.and_then(Path::extension)?.to_str()?);
    let format = options.format.or_else(by_ending).unwrap_or(Kind::Json);
    if matches!(format, Kind::Xlsx | Kind::Docx) && output.is_none() && std::io::stdout().is_terminal() {
        return Err(Failure::Usage(t!(lang, "cli-binary-output")));
    }
    options.company.protect(output)?;
    let (mut document, verdict) = options.company.document()?;
    document.report.short |= options.short;
    for part in OUTLINE.iter().filter(|_| !options.sections.is_empty()) {
        part.choose(&mut document.report, options.sections.iter().any(|id| id == part.id));
    }
    if !options.periods.is_empty() {
        for name in &options.periods {
            super::company::find_period(&document, name).map_err(|message| Failure::Usage(message.text(lang)))?;
        }
        document.report.hidden_periods =
            (document.period_names().into_iter().chain(document.trailing_year().map(|year| year.name())))
                .filter(|name| !options.periods.contains(name))
                .collect();
    }
    write_output(output, &make(document, format, lang)?)?;
    verdict
}
