//! The files that the open company was read from. They stay in memory only, and never enter a document or a link.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use web_sys::File;

use super::{Intake, Store};
use crate::{
    import::{Answers, Assembly, CellId, Failure, Origins, Source, assemble},
    msg,
    statement::{Date, Document, Place},
    text::Message,
    ui::{Section, browser},
};

/// The files that could be read, and those that could not.
#[derive(Default, PartialEq)]
pub struct Read {
    pub sources: Vec<Source>,
    /// The file of each source.
    pub files: Vec<File>,
    pub failures: Vec<Failure>,
    /// The open company that they add to.
    pub base: Option<Rc<Document>>,
}

/// Files as they went into a document.
pub struct Taken {
    pub read: Rc<Read>,
    pub answers: Answers,
    pub origins: Origins,
    /// What was noted without stopping the user.
    pub asides: Vec<Message>,
    document: Document,
}

impl PartialEq for Taken {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Read {
    pub fn assemble(&self, answers: &Answers) -> Assembly {
        assemble(self.base.as_deref(), &self.sources, answers)
    }
}

impl Store {
    /// Ends the review with the document that these answers give.
    pub fn accept(self, read: Rc<Read>, answers: Answers, assembly: Assembly) {
        let asides = assembly.asides(&read.sources, &answers);
        let Ok(document) = assembly.document else { return };
        let is_again = self.read(|state| state.intake.as_ref().is_some_and(|intake| intake.again.is_some()));
        let into_open = is_again || read.base.is_some();
        let mut taken = if into_open { self.taken() } else { Vec::new() };
        taken.truncate(taken.len().saturating_sub(usize::from(is_again)));
        taken.push(Rc::new(Taken { read, answers, origins: assembly.origins, asides, document: document.clone() }));
        let keep =
            move || self.change(|state| state.at_hand = state.open.as_ref().map(|open| (open.id.clone(), taken)));
        if !into_open {
            return spawn_local(async move {
                self.adopt(document).await;
                keep();
                self.navigate(Section::Overview);
                self.close_intake();
            });
        }
        let Document { periods, restatements, scale, currency, company, .. } = document;
        self.edit(|open| {
            (open.periods, open.restatements, open.scale, open.currency) = (periods, restatements, scale, currency);
            open.company = if is_again { open.company.clone() } else { company };
        });
        keep();
        if !is_again {
            self.notify(msg!("import-added"));
        }
        self.close_intake();
    }

    /// From the oldest.
    pub fn taken(self) -> Vec<Rc<Taken>> {
        self.read(|state| {
            let (_, taken) =
                state.at_hand.as_ref().filter(|(id, _)| Some(id) == state.open.as_ref().map(|open| &open.id))?;
            Some(taken.clone())
        })
        .unwrap_or_default()
    }

    /// Where a cell of the open company was read.
    pub fn origin(self, end: Date, place: Place) -> Option<(Rc<Taken>, CellId)> {
        self.taken().into_iter().rev().find_map(|taken| Some((taken.clone(), *taken.origins.get(&(end, place))?)))
    }

    /// The last files, unless the figures have been changed since: reading them anew would undo that.
    pub fn reviewable(self) -> Option<Rc<Taken>> {
        self.taken().pop().filter(|taken| taken.document.periods == self.workspace().document.periods)
    }

    pub fn review_again(self, taken: Rc<Taken>) {
        let intake = Intake { id: browser::new_id(), files: Vec::new(), into_open: true, again: Some(taken) };
        self.change(|state| (state.intake, state.explained) = (Some(intake), None));
    }
}
