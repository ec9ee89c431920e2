//! The state of the page, and the actions by which components change it.

mod at_hand;
mod companies;
mod database;
mod editing;
mod files;
mod intake;
mod local;
mod navigation;
mod news;
mod notices;
mod persistence;
mod privacy;
mod rescue;
mod saving;
mod state;
mod tabs;

use std::{cell::RefCell, collections::BTreeMap, ops::Deref, rc::Rc};

use yew::prelude::*;

use crate::{
    statement::{Document, Industry, Settings},
    text::Lang,
};

pub use database::{Entry, STORAGE};
pub use intake::{Intake, Paged, Read, Taken};
pub use state::{Keeping, Notice, Prompt, State};

/// What components show. It dereferences to the [`Store`], which has the actions.
#[derive(Clone)]
pub struct Workspace {
    /// The open company, or an empty document where none is open.
    pub document: Rc<Document>,
    pub lang: Lang,
    /// The id of the open company among the saved ones.
    pub id: Option<String>,
    /// Every saved company, the open one included, by name. [`Store::load`] gives their documents.
    pub saved: Rc<[Saved]>,
    /// Conventions and ranges saved under a name.
    pub presets: Rc<BTreeMap<String, Settings>>,
    pub industries: Rc<BTreeMap<String, Industry>>,
    pub store: Store,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Saved {
    pub id: String,
    /// May be empty.
    pub name: String,
}

impl PartialEq for Workspace {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.document, &other.document)
            && Rc::ptr_eq(&self.presets, &other.presets)
            && Rc::ptr_eq(&self.industries, &other.industries)
            && (self.lang, &self.id, &self.saved) == (other.lang, &other.id, &other.saved)
    }
}

impl Deref for Workspace {
    type Target = Store;

    fn deref(&self) -> &Store {
        &self.store
    }
}

#[hook]
pub fn use_workspace() -> Workspace {
    use_context().unwrap_or_else(|| Store.workspace())
}

/// The actions on the page's one state. It holds nothing, so any callback can call `Store.edit(…)`.
#[derive(Clone, Copy, PartialEq)]
pub struct Store;

thread_local! {
    static STATE: RefCell<State> = RefCell::default();
}

impl Store {
    /// The function must not call the store.
    pub(super) fn read<T>(self, read: impl FnOnce(&State) -> T) -> T {
        STATE.with_borrow(read)
    }

    /// Changes the state and has the page drawn again. The function must not call the store.
    fn change<T>(self, change: impl FnOnce(&mut State) -> T) -> T {
        let result = STATE.with_borrow_mut(change);
        self.read(|state| state.redraw.clone()).emit(());
        result
    }

    pub(super) fn subscribe(self, redraw: Callback<()>) {
        self.change(|state| state.redraw = redraw);
    }

    /// The state as it is now, for a callback. A component calls [`use_workspace`], and is drawn again on a change.
    pub fn workspace(self) -> Workspace {
        self.read(|state| {
            let saved = state.entries.iter().map(|(id, entry)| Saved { id: id.clone(), name: entry.name.clone() });
            let mut saved: Vec<Saved> = saved.collect();
            saved.sort_by(|a, b| a.name.cmp(&b.name));
            Workspace {
                document: state.open.as_ref().map_or(&state.blank, |open| open.history.document()).clone(),
                lang: state.lang,
                id: state.open.as_ref().map(|open| open.id.clone()),
                saved: saved.into(),
                presets: state.presets.clone(),
                industries: state.industries.clone(),
                store: self,
            }
        })
    }

    pub fn lang(self) -> Lang {
        self.read(|state| state.lang)
    }
}
