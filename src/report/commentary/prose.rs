//! Sentences as a paragraph, and the user's own text in its place.

use rust_decimal::Decimal;

use super::{Claim, Sentence, claim};
use crate::{
    analysis::StandIn,
    report::{Block, Context, Paragraph},
    t,
};

/// A paragraph before the user's own text is put in its place.
#[derive(Clone, Debug, PartialEq)]
pub struct Prose {
    /// It starts with the id of its section.
    pub id: String,
    pub lead: String,
    pub sentences: Vec<Sentence>,
}

impl Prose {
    pub(in crate::report) fn new(id: impl Into<String>, sentences: impl IntoIterator<Item = Option<Sentence>>) -> Self {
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
            citation: String::new(),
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
