//! Commentary written by rules from the figures.
//!
//! A sentence gets its figures and directions only through [`sentence::Draft`], which records each as a [`Claim`] and
//! drops the whole sentence if a value is undefined or in doubt.

mod activity;
mod cash_flow;
mod causes;
mod claim;
mod facts;
mod financing;
mod income;
mod industry;
mod liquidity;
mod models;
mod movement;
mod profitability;
mod scope;
mod sentence;
mod spelling;
mod strengths;
mod structure;
mod summary;
mod weaknesses;

use rust_decimal::Decimal;

pub use claim::Claim;
pub use industry::comparison;
pub use models::model;
pub use profitability::du_pont;
pub use scope::scope;
pub use sentence::Sentence;
pub use strengths::strengths;
pub use summary::summary;
pub use weaknesses::weaknesses;

use super::{Block, Context, Paragraph};
use crate::{
    analysis::{Group, StandIn},
    statement::{Scenario, Statement},
    t,
};

pub fn group(context: &Context, group: Group) -> Vec<Prose> {
    let Some(last) = context.last() else { return Vec::new() };
    match group {
        Group::CashFlow => cash_flow::comment(context, last),
        Group::WorkingCapital => financing::working_capital(context, last),
        Group::Liquidity => liquidity::comment(context, last),
        Group::Profitability => profitability::comment(context, last),
        Group::Debt => financing::debt(context, last),
        Group::Activity => activity::comment(context, last),
        Group::Productivity => activity::productivity(context, last),
        Group::Models => models::comment(context, last),
        _ => Vec::new(),
    }
}

pub fn structure(context: &Context, statement: Statement) -> Vec<Prose> {
    let latest = |id| context.history(id).last().map(|point| point.0);
    let prose = match statement {
        Statement::Assets => latest("total_assets").map(|last| structure::assets(context, last)),
        Statement::Liabilities => latest("equity").map(|last| structure::capital(context, last)),
        Statement::Income => latest("eat").map(|last| income::comment(context, last)),
        Statement::CashFlow => None,
    };
    prose.unwrap_or_default()
}

/// A paragraph before the user's own text is put in its place.
#[derive(Clone, Debug, PartialEq)]
pub struct Prose {
    /// It starts with the id of its section.
    pub id: String,
    pub lead: String,
    pub sentences: Vec<Sentence>,
}

/// A strength or a weakness.
#[derive(Clone, Debug, PartialEq)]
pub struct Point {
    pub evidence: Prose,
    pub remedy: Option<Remedy>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Remedy {
    pub prose: Prose,
    /// In the document's scale.
    pub at_stake: Decimal,
    /// It has no measures where none of plausible size would do.
    pub scenario: Scenario,
}

impl Prose {
    fn new(id: impl Into<String>, sentences: impl IntoIterator<Item = Option<Sentence>>) -> Self {
        Prose { id: id.into(), lead: String::new(), sentences: sentences.into_iter().flatten().collect() }
    }

    pub fn text(&self) -> String {
        self.sentences.iter().map(|each| each.text.as_str()).collect::<Vec<_>>().join(" ")
    }
}

impl Context<'_> {
    /// Followed by one note on what makes any of their figures an estimate.
    pub fn paragraphs(&self, prose: impl IntoIterator<Item = Prose>) -> Vec<Block> {
        let prose: Vec<_> = prose.into_iter().filter(|prose| !prose.sentences.is_empty()).collect();
        let sentences = || prose.iter().flat_map(|prose| &prose.sentences);
        let used = StandIn::ALL.iter().filter(|stand_in| sentences().any(|each| each.stand_ins.contains(stand_in)));
        let reasons: Vec<_> = used.map(|stand_in| stand_in.reason().text(self.lang)).collect();
        let note = (!reasons.is_empty()).then(|| t!(self.lang, "comment-estimate", reasons = reasons.join(" ")));
        let paragraph = |prose: Prose| {
            let figures = prose.sentences.iter().flat_map(|each| &each.claims).map(Claim::figure);
            let lead = if prose.lead.is_empty() { String::new() } else { format!("{}.", prose.lead) };
            self.paragraph(&prose.id, lead, prose.text(), figures)
        };
        prose.into_iter().map(paragraph).chain(note.map(Block::Note)).collect()
    }

    /// The text, or the user's own in its place. `figures` are the ones that it rests on.
    pub fn paragraph(&self, id: &str, lead: String, text: String, figures: impl IntoIterator<Item = Decimal>) -> Block {
        let basis = claim::digest(figures);
        let own = self.document().report.texts.get(id);
        Block::Paragraph(Paragraph {
            id: id.to_owned(),
            lead,
            text: own.map_or(text, |own| own.text.clone()),
            edited: own.is_some(),
            stale: own.is_some_and(|own| own.basis != basis),
            basis,
        })
    }

    /// A paragraph that only the user can write.
    pub fn own_paragraph(&self, id: &str) -> Block {
        self.paragraph(id, String::new(), String::new(), [])
    }
}
