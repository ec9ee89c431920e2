//! The report's sections and its commentary.
#![allow(clippy::unwrap_used, clippy::panic, reason = "a test fails by panicking")]

mod choices;
mod claims;
mod companies;
mod optional;
mod remedies;
mod stories;
#[path = "../support/mod.rs"]
mod support;
mod wording;

use std::rc::Rc;

use rozbor::{
    analysis::{Analysis, Group, definitions},
    report::{
        Block, Context, Paragraph, Report,
        commentary::{self, Prose},
        diagnosis,
    },
    statement::{Document, Statement},
};

fn analyse(document: &Document) -> Analysis {
    Analysis::new(Rc::new(document.clone()))
}

/// Everything that the rules have to say.
fn prose(context: &Context) -> Vec<Prose> {
    let groups = [Group::CashFlow, Group::Models].into_iter().chain(Group::INDICATORS);
    let defined =
        context.periods.iter().copied().filter(|&period| context.analysis.number("du_pont", period).is_some());
    let defined: Vec<_> = defined.collect();
    let compared = definitions().iter().filter_map(|definition| Some((definition, context.last()?)));
    let points = diagnosis::strengths(context).into_iter().chain(diagnosis::weaknesses(context));
    (diagnosis::summary(context).into_iter().chain(commentary::scope(context)))
        .chain(diagnosis::leads(context).into_iter().chain(diagnosis::kind(context)))
        .chain(diagnosis::conclusion(context).into_iter().chain(commentary::profit::comment(context)))
        .chain(Statement::ALL.into_iter().flat_map(|statement| commentary::structure(context, statement)))
        .chain(groups.flat_map(|group| commentary::group(context, group)))
        .chain(definitions().iter().filter_map(|model| commentary::model(context, model)))
        .chain(commentary::du_pont(context, &defined[defined.len().saturating_sub(2)..]))
        .chain(commentary::comparison(context, &compared.collect::<Vec<_>>()))
        .chain(points.flat_map(|point| [point.evidence].into_iter().chain(point.remedy.map(|remedy| remedy.prose))))
        .collect()
}

fn paragraphs(report: &Report) -> impl Iterator<Item = &Paragraph> {
    report.sections.iter().flat_map(|section| &section.blocks).filter_map(|block| match block {
        Block::Paragraph(paragraph) => Some(paragraph),
        _ => None,
    })
}
