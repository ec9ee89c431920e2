//! `rozbor convert`: the files of one company as a saved document.

use std::path::{Path, PathBuf};

use super::{CompanyOptions, Failure, write_output};
use crate::statement::Document;

#[derive(clap::Args)]
pub struct Options {
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    #[command(flatten)]
    company: CompanyOptions,
}

pub fn run(Options { output, company }: Options) -> Result<(), Failure> {
    // A saved document may be updated in place, as when a year is added to it.
    company.protect(output.as_deref().filter(|path| !is_document(path)))?;
    let (document, verdict) = company.document()?;
    write_output(output.as_deref(), document.to_json().as_bytes())?;
    verdict
}

fn is_document(path: &Path) -> bool {
    path.is_file() && std::fs::read_to_string(path).is_ok_and(|text| Document::from_json(&text).is_ok())
}
