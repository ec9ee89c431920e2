//! What the command line says of amounts in doubt, and what `--strict` makes of them.

use super::Failure;
use crate::{analysis::Analysis, statement::Proof, t, text::Lang};

/// The rest are only counted.
const MOST_TOLD: usize = 5;

/// The line of proof and the doubts of largest effect, or nothing where there is no doubt.
pub fn warnings(analysis: &Analysis, lang: Lang) -> Vec<String> {
    let (document, doubts) = (analysis.document(), analysis.doubts());
    if doubts.is_empty() {
        return Vec::new();
    }
    let mut lines = vec![t!(lang, "import-doubt-summary", proof = Proof::of(document, analysis.findings()).message())];
    for finding in doubts.iter().take(MOST_TOLD).map(|doubt| &doubt.findings[0]) {
        let period = document.periods[finding.period].name();
        lines.push(t!(lang, "import-doubt-in", period = period, message = finding.message.clone()));
    }
    lines.extend((doubts.len() > MOST_TOLD).then(|| t!(lang, "import-more-doubts", count = doubts.len() - MOST_TOLD)));
    lines
}

pub fn has_any(analysis: &Analysis) -> bool {
    analysis.findings().iter().any(|finding| !finding.doubted.is_empty())
}

/// How a call ends once its output is written.
pub fn verdict(is_refused: bool, lang: Lang) -> Result<(), Failure> {
    if is_refused { Err(Failure::Input(t!(lang, "import-strict"))) } else { Ok(()) }
}
