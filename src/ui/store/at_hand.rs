//! The files that the open company was read from. They stay in memory only, and never enter a document or a link.

use std::{collections::BTreeSet, rc::Rc};

use wasm_bindgen_futures::spawn_local;

use super::{Intake, Read, Store, Taken};
use crate::{
    import::{Answers, Assembly, CellId},
    msg,
    statement::{Date, Document, Place},
    ui::{Section, browser},
};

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

    /// Reads the files under review anew, with these pages of one of them. No page is scanned twice.
    pub fn choose_pages(self, read: &Read, position: usize, pages: BTreeSet<usize>) {
        let mut paged = read.paged.clone();
        paged[position].selection.chosen = Some(pages);
        let files = paged.iter().map(|paged| paged.file.clone()).collect();
        self.change(|state| {
            state.intake = state.intake.take().map(|old| Intake { id: browser::new_id(), files, paged, ..old })
        });
    }

    pub fn review_again(self, taken: Rc<Taken>) {
        let intake =
            Intake { id: browser::new_id(), files: Vec::new(), paged: Vec::new(), into_open: true, again: Some(taken) };
        self.change(|state| (state.intake, state.explained) = (Some(intake), None));
    }
}
