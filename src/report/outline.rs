//! The sections of a report in their order, and the report that the user chose from them.

use super::{Block, Context, Count, Paragraph, Report, Section, choice, lists, sections};
use crate::{
    analysis::{Analysis, Group},
    statement::ReportChoices,
    t,
    text::{Lang, Message},
};

pub struct Part {
    pub id: &'static str,
    blocks: fn(&Context) -> Vec<Block>,
}

const fn part(id: &'static str, blocks: fn(&Context) -> Vec<Block>) -> Part {
    Part { id, blocks }
}

pub static OUTLINE: [Part; 31] = [
    part("summary", sections::summary),
    part("company", sections::company),
    part("findings", sections::findings),
    part("structure", sections::structure),
    part("profit", sections::profit),
    part("cash_flow", sections::cash_flow),
    part("working_capital", |context| sections::with_inputs(context, Group::WorkingCapital)),
    part("liquidity", |context| sections::with_inputs(context, Group::Liquidity)),
    part("profitability", |context| sections::with_inputs(context, Group::Profitability)),
    part("costs", |context| sections::with_inputs(context, Group::Costs)),
    part("debt", |context| sections::with_inputs(context, Group::Debt)),
    part("activity", |context| sections::with_inputs(context, Group::Activity)),
    part("productivity", |context| sections::with_inputs(context, Group::Productivity)),
    part("market", |context| sections::with_inputs(context, Group::Market)),
    part("du_pont", sections::du_pont),
    part("models", sections::models),
    part("other_models", sections::other_models),
    part("certainty", sections::certainty),
    part("comparison", sections::comparison),
    part("companies", sections::companies),
    part("check", sections::check),
    part("assessment", sections::assessment),
    part("recommendations", sections::recommendations),
    part("scenarios", sections::scenarios),
    part("plan", sections::plan),
    part("value", sections::value),
    part("conclusion", sections::conclusion),
    part("bibliography", sections::bibliography),
    part("lists", |context| vec![Block::Note(t!(context.lang, "report-lists-later"))]),
    part("method", sections::method),
    part("statements", sections::statements),
];

/// The short version shows the latest periods only, so that no table comes in parts.
const SHORT_PERIODS: usize = 8;

static SHORT: [Part; 4] = [
    part("summary", sections::summary),
    part("models", sections::models_in_short),
    part("assessment", sections::assessment_in_short),
    part("recommendations", sections::first_recommendations),
];

static MEMO: [Part; 3] = [
    part("summary", sections::summary),
    part("assessment", sections::assessment_in_short),
    part("lender", sections::lender),
];

impl Part {
    pub fn title(&self) -> Message {
        Message::new(format!("section-{}", self.id))
    }

    pub fn is_chosen(&self, choices: &ReportChoices) -> bool {
        choice::is_chosen(self.id, choices)
    }

    pub fn choose(&self, choices: &mut ReportChoices, chosen: bool) {
        choice::choose(self.id, choices, chosen);
    }

    /// Not yet numbered, and `None` where it has nothing to say.
    pub fn section(&self, context: &Context) -> Option<Section> {
        self.section_of((self.blocks)(context), context)
    }

    /// The same from blocks that the caller has made.
    pub fn section_of(&self, mut blocks: Vec<Block>, context: &Context) -> Option<Section> {
        let choices = &context.document().report;
        if !choices.short {
            keep_own_texts(choices, self.id, &mut blocks);
        }
        (!blocks.is_empty()).then(|| Section { id: self.id, title: self.title().text(context.lang), blocks })
    }
}

/// The periods and the parts that the user chose.
pub fn outline(analysis: &Analysis, lang: Lang) -> (Context<'_>, Vec<&'static Part>) {
    let mut context = Context::for_report(analysis, lang);
    let choices = &context.document().report;
    if choices.short {
        // Of the parts of a year, the latest with its twin and the twelve months.
        let years = context.years().len();
        context.periods.drain(years..context.periods.len().saturating_sub(3).max(years));
        context.periods.drain(..context.periods.len().saturating_sub(SHORT_PERIODS));
    }
    let parts = if context.last().is_none() {
        OUTLINE.iter().filter(|part| part.id == "company").collect()
    } else if choices.short && choices.memo {
        MEMO.iter().collect()
    } else if choices.short {
        SHORT.iter().collect()
    } else {
        OUTLINE.iter().filter(|part| part.is_chosen(choices)).collect()
    };
    (context, parts)
}

pub fn build(analysis: &Analysis, lang: Lang) -> Report {
    let (context, parts) = outline(analysis, lang);
    let (document, mut count) = (context.document(), Count::default());
    let choices = &document.report;
    let mut sections: Vec<_> = parts.into_iter().filter_map(|part| part.section(&context)).collect();
    sections.iter_mut().for_each(|section| count.number(section, &context));
    if let Some(at) = sections.iter().position(|section| section.id == "lists") {
        sections[at].blocks = lists::of(&sections, lang);
    }

    let company = &document.company;
    let details = [
        (!company.ico.is_empty()).then(|| t!(lang, "report-ico", ico = &company.ico)),
        Some(t!(lang, "report-periods", span = context.span())),
        (!choices.author.is_empty()).then(|| choices.author.clone()),
    ];
    Report {
        lang,
        title: if choices.short && choices.memo { t!(lang, "plan-memo-title") } else { t!(lang, "report-title") },
        company: company.name.clone(),
        details: details.into_iter().flatten().collect(),
        short: choices.short,
        sections,
    }
}

/// The user's text stays, flagged, when the figures no longer give the paragraph that it replaced.
fn keep_own_texts(choices: &ReportChoices, section: &str, blocks: &mut Vec<Block>) {
    for (id, own) in choices.texts.iter().filter(|(id, _)| id.split('.').next() == Some(section)) {
        if !blocks.iter().any(|block| matches!(block, Block::Paragraph(paragraph) if paragraph.id == *id)) {
            let (id, text) = (id.clone(), own.text.clone());
            let stale = !own.basis.is_empty();
            blocks.push(Block::Paragraph(Paragraph { id, text, edited: true, stale, ..Paragraph::default() }));
        }
    }
}
