//! The findings on the statements.

use crate::{
    report::{Block, Cell, Context, Row, Tone},
    statement::{Finding, Proof, Severity},
    t,
};

pub fn findings(context: &Context) -> Vec<Block> {
    let lang = context.lang;
    let shown =
        context.analysis.ranked_findings().into_iter().filter(|finding| context.periods.contains(&finding.period));
    let (rounding, listed): (Vec<&Finding>, Vec<_>) = shown.partition(|finding| finding.is_rounding());
    let serious = listed.iter().any(|finding| finding.severity != Severity::Note || !finding.doubted.is_empty());
    let opening = if serious { t!(lang, "report-findings-some") } else { t!(lang, "report-findings-none") };
    let is_listed = |finding: &&Finding| context.periods.contains(&finding.period) && !finding.is_rounding();
    let basis = context.analysis.findings().iter().filter(is_listed).flat_map(|finding| finding.stated);
    let mut blocks = vec![context.paragraph("findings.opening", String::new(), opening, basis)];
    let row = |finding: &&Finding| {
        let tone = (finding.severity == Severity::Error).then_some(Tone::Bad);
        let severity =
            Cell { tone, ..Cell::words(finding.severity.name().text(lang)) }.doubted(!finding.doubted.is_empty());
        Row::new(context.name(finding.period), [severity, Cell::words(finding.message.text(lang))])
    };
    if !listed.is_empty() {
        let header = vec![t!(lang, "report-period"), t!(lang, "report-severity"), t!(lang, "report-finding")];
        blocks.push(Block::Table(context.table(
            context.in_units(t!(lang, "section-findings")),
            header,
            listed.iter().map(row).collect(),
        )));
    }
    blocks.push(Block::Note(Proof::of(context.document(), context.analysis.findings()).message().text(lang)));
    blocks.extend(
        (!rounding.is_empty()).then(|| Block::Note(t!(lang, "report-findings-rounding", count = rounding.len()))),
    );
    blocks
}
