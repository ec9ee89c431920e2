//! Everything that the page knows, in one place.

use std::{collections::BTreeMap, rc::Rc};

use yew::Callback;

use super::{Entry, Intake, Taken, database};
use crate::{
    report::Target,
    statement::{Document, Industry, Settings},
    text::{Lang, Message},
    ui::Section,
    workspace::{History, link::Link},
};

#[derive(Default)]
pub struct State {
    pub lang: Lang,
    /// Whether storage has answered, so that a reload does not show the start screen first.
    pub ready: bool,
    /// `None` is the start screen.
    pub section: Option<Section>,
    pub explained: Option<Target>,
    pub notices: Vec<Notice>,
    pub prompt: Option<Prompt>,
    pub intake: Option<Intake>,
    pub keeping: Keeping,
    pub persistence: Persistence,
    pub update_waits: bool,
    /// By id: the stored companies and those that are only in memory.
    pub entries: BTreeMap<String, Entry>,
    pub(super) open: Option<Open>,
    /// The id of the company that was last read from files, and those files.
    pub(super) at_hand: Option<(String, Vec<Rc<Taken>>)>,
    /// By id: documents that storage does not have yet.
    pub(super) unsaved: BTreeMap<String, Revised>,
    pub(super) database: Option<database::Database>,
    pub(super) channel: Option<web_sys::BroadcastChannel>,
    pub(super) saving: bool,
    /// Tells this tab's writes from those of others.
    pub(super) tab: String,
    pub(super) presets: Rc<BTreeMap<String, Settings>>,
    pub(super) industries: Rc<BTreeMap<String, Industry>>,
    pub(super) blank: Rc<Document>,
    pub(super) redraw: Callback<()>,
}

pub(super) struct Open {
    pub(super) id: String,
    pub(super) history: History,
    pub(super) base: String,
}

impl Open {
    pub(super) fn revised(&self) -> Revised {
        Revised { document: self.history.document().clone(), base: self.base.clone() }
    }
}

#[derive(Clone)]
pub(super) struct Revised {
    pub(super) document: Rc<Document>,
    /// The stored revision that the document started from; empty for a new company.
    pub(super) base: String,
}

#[derive(Clone, PartialEq)]
pub struct Notice {
    pub id: String,
    pub message: Message,
    pub is_error: bool,
    /// A button: its label and what it does.
    pub action: Option<(Message, Callback<()>)>,
}

#[derive(Clone, PartialEq)]
pub enum Prompt {
    /// A link that needs its passphrase.
    Sealed(Link),
    /// A stored document that cannot be opened.
    Unreadable { name: String, json: String, cause: Message },
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Keeping {
    #[default]
    Stored,
    Private,
    Full,
    Closed,
    /// Forbidden or broken, with the browser's words.
    Failing(String),
}

impl State {
    /// Whether companies are stored, and the browser has not promised to keep them.
    pub fn is_at_risk(&self) -> bool {
        self.keeping == Keeping::Stored && matches!(self.persistence, Persistence::NotGranted { .. })
    }

    pub fn is_saved(&self) -> bool {
        self.unsaved.is_empty()
    }
}

/// Whether the browser has promised to keep what is saved.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Persistence {
    #[default]
    Unknown,
    NotGranted {
        is_asked: bool,
    },
    Granted,
}
