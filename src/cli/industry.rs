//! The options that give an industry's figures.

use std::path::PathBuf;

use super::{Failure, files};
use crate::{
    import::{decode_text, read_industry},
    msg,
    statement::Document,
    text::Lang,
};

#[derive(clap::Args)]
#[command(next_help_heading = "Industry")]
pub struct IndustryOptions {
    /// A table of the industry's indicators by year: means, and quartiles if known
    #[arg(long, value_name = "FILE", requires = "industry_source")]
    pub industry: Option<PathBuf>,
    /// Where those figures come from; reports print it
    #[arg(long, value_name = "TEXT", requires = "industry")]
    industry_source: Option<String>,
    /// The name of the industry
    #[arg(long, value_name = "TEXT", requires = "industry")]
    industry_name: Option<String>,
}

impl IndustryOptions {
    /// Replaces the document's industry, so that no figure stays under a source that is not its own.
    pub fn apply(&self, document: &mut Document, lang: Lang) -> Result<(), Failure> {
        let Some(path) = &self.industry else { return Ok(()) };
        let table = files::bytes(path)
            .and_then(|bytes| decode_text(&bytes).map_err(|_| msg!("industry-not-text")))
            .and_then(|text| read_industry(&text, document))
            .map_err(|cause| Failure::Input(format!("{}: {}", path.display(), cause.text(lang))))?;
        for warning in &table.warnings {
            eprintln!("warning: {}: {}", path.display(), warning.text(lang));
        }
        document.industry.figures = table.figures;
        document.industry.name = self.industry_name.clone().unwrap_or_default();
        document.industry.source = self.industry_source.clone().unwrap_or_default();
        Ok(())
    }
}
