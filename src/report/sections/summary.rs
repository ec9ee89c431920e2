//! The summary, and the section on the company.

use super::all;
use crate::{
    analysis::definition,
    report::{Block, Cell, Context, Row, commentary, diagnosis},
    statement::{Input, Statement},
    t,
    text::Format,
};

pub const KEY_FIGURES: [&str; 8] =
    ["sales", "eat", "total_assets", "roe", "roa", "current_ratio", "debt_ratio", "in05"];

pub fn summary(context: &Context) -> Vec<Block> {
    let mut prose = diagnosis::summary(context);
    // The short version has its strengths and weaknesses on the next page.
    if !context.document().report.short {
        let caveat = prose.pop();
        prose.extend(diagnosis::leads(context).into_iter().chain(diagnosis::kind(context)).chain(caveat));
    }
    prose.extend(commentary::running_year(context));
    let mut blocks = context.paragraphs(prose);
    let mut shown = all(&KEY_FIGURES);
    shown.retain(|definition| context.has(definition));
    blocks.extend(
        (!shown.is_empty()).then(|| Block::Table(context.values_table(t!(context.lang, "report-key-figures"), &shown))),
    );
    blocks
}

/// The latest part of a year beside its twin and the last twelve months.
pub fn running_year(context: &Context) -> Vec<Block> {
    let Some(now) = commentary::running_period(context) else { return Vec::new() };
    let document = context.document();
    let is_shown = |&period: &usize| period >= now || Some(period) == document.year_earlier(now);
    let parts = Context { periods: context.periods.iter().copied().filter(is_shown).collect(), ..*context };
    let mut shown = all(&["sales", "ebitda", "eat", "total_assets", "roe", "current_ratio", "debt_ratio", "in05"]);
    shown.retain(|definition| parts.has(definition));
    vec![Block::Table(parts.values_table(t!(context.lang, "interim-title"), &shown))]
}

pub fn company(context: &Context) -> Vec<Block> {
    let (document, lang) = (context.document(), context.lang);
    let periods = || context.periods.iter().map(|&period| &document.periods[period]);
    let supplied = |statement: &Statement| periods().any(|period| period.sheet(*statement).is_some());
    let statements: Vec<_> = Statement::ALL
        .into_iter()
        .filter(supplied)
        .map(|each| crate::text::uncapitalise(&each.name().text(lang)))
        .collect();
    let size = match &context.size_classes()[..] {
        [lower, upper] => t!(lang, "report-size-either", lower = lower.clone(), upper = upper.clone()),
        classes => classes.first().map(|class| class.text(lang)).unwrap_or_default(),
    };
    let facts = [
        (t!(lang, "report-company-name"), document.company.name.clone()),
        (t!(lang, "report-company-ico"), document.company.ico.clone()),
        (t!(lang, "report-company-industry"), document.industry.name.clone()),
        (
            t!(lang, "report-company-kind"),
            context.profile().map(|kind| kind.name().get(lang).into()).unwrap_or_default(),
        ),
        (t!(lang, "report-company-size"), size),
        (t!(lang, "report-company-periods"), context.span()),
        (t!(lang, "report-company-statements"), statements.join(", ")),
        (t!(lang, "report-company-unit"), context.unit()),
    ];
    let facts =
        facts.into_iter().filter(|(_, fact)| !fact.is_empty()).map(|(name, fact)| Row::new(name, [Cell::words(fact)]));
    let header = vec![t!(lang, "report-item"), t!(lang, "report-value")];
    let mut blocks = vec![context.own_paragraph("company.about")];
    blocks.extend(context.paragraphs(commentary::scope(context)));
    blocks.push(Block::Table(context.table(t!(lang, "report-company"), header, facts.collect())));

    let input_row = |&input: &Input| {
        let given: Vec<_> = periods().map(|period| period.inputs.get(&input).copied()).collect();
        let places = given.iter().flatten().map(|&number| Format::exact(number).places).max()?;
        let format = if input.is_rate() { context.format(definition("roe")) } else { Format::number(places) };
        let unit = if input.is_scaled() { format!(", {}", context.unit()) } else { String::new() };
        Some(Row::new(
            format!("{}{unit}", input.label().get(lang)),
            given.into_iter().map(|number| Cell::figure(number, format, lang)),
        ))
    };
    let inputs: Vec<_> = Input::ALL.iter().filter_map(input_row).collect();
    blocks.extend(
        (!inputs.is_empty())
            .then(|| Block::Table(context.by_period(t!(lang, "report-inputs"), t!(lang, "report-item"), inputs))),
    );
    blocks
}
