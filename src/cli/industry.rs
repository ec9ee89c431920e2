//! The options that give an industry's figures.

use std::path::PathBuf;

use super::{Failure, files};
use crate::{
    import::read_industry_file,
    statement::{Document, Industry},
    text::Lang,
};

#[derive(clap::Args)]
#[command(next_help_heading = "Industry")]
pub struct IndustryOptions {
    /// The industry's summed statements, or a table of its indicators by year: means, and quartiles if known
    #[arg(long, value_name = "FILE")]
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
        document.industry = Industry::default();
        let messages = files::bytes(path)
            .and_then(|bytes| read_industry_file(&path.display().to_string(), &bytes)?.add_to(document))
            .map_err(|cause| Failure::Input(format!("{}: {}", path.display(), cause.text(lang))))?;
        for warning in messages.iter().skip(1) {
            eprintln!("warning: {}: {}", path.display(), warning.text(lang));
        }
        document.industry.name = self.industry_name.clone().unwrap_or_default();
        document.industry.source = self.industry_source.clone().unwrap_or_default();
        Ok(())
    }
}
