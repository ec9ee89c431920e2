//! The list of companies: opening, adding, renaming and deleting them.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use yew::Callback;

use super::{
    Entry, Prompt, Store, local,
    state::{Open, Revised},
};
use crate::{
    msg,
    statement::Document,
    t,
    text::Message,
    ui::{Section, browser},
    workspace::History,
};

impl Store {
    /// The document of a saved company.
    pub async fn load(self, id: String) -> Result<Rc<Document>, Message> {
        Ok(self.fetch(&id).await?.document)
    }

    /// Saves a document as a new company and shows it.
    pub fn open_new(self, document: Document, section: Section) {
        spawn_local(async move {
            self.adopt(document).await;
            self.navigate(section);
        });
    }

    pub fn open_saved(self, id: String) {
        spawn_local(async move {
            if self.open(id).await {
                self.navigate(Section::Overview);
            }
        });
    }

    /// The revision and the JSON of a company as they are, readable or not.
    pub(super) async fn fetch_json(self, id: &str) -> Result<(String, String), Message> {
        if let Some(work) = self.read(|state| state.unsaved.get(id).cloned()) {
            return Ok((work.base, work.document.to_json()));
        }
        match async { self.database().await?.get(id).await }.await {
            Ok(Some((entry, json))) => Ok((entry.revision, json)),
            Ok(None) => Err(msg!("page-company-gone")),
            Err(error) => Err(msg!("page-storage-failed", cause = browser::cause(&error))),
        }
    }

    async fn fetch(self, id: &str) -> Result<Revised, Message> {
        let (base, json) = self.fetch_json(id).await?;
        Ok(Revised { document: Rc::new(Document::from_json(&json)?), base })
    }

    /// The same, but the user is told why not, and is offered a document that cannot be read.
    async fn fetch_or_tell(self, id: &str) -> Option<Revised> {
        let cause = match self.fetch(id).await {
            Ok(revised) => return Some(revised),
            Err(cause) => cause,
        };
        match self.fetch_json(id).await {
            Ok((_, json)) => self.prompt(Some(Prompt::Unreadable { name: self.name_of(id), json, cause })),
            Err(cause) => self.report(cause),
        }
        None
    }

    pub(super) fn name_of(self, id: &str) -> String {
        self.read(|state| state.entries.get(id).map(|entry| entry.name.clone())).unwrap_or_default()
    }

    async fn open(self, id: String) -> bool {
        // The company that is open keeps its steps to undo.
        self.workspace().id.as_ref() == Some(&id)
            || self.fetch_or_tell(&id).await.map(|revised| self.set_open(id, revised)).is_some()
    }

    /// Opens the company that this tab had before a reload or, in a new tab, the one changed last.
    pub(super) async fn reopen(self) -> bool {
        let remembered = local::of_tab().and_then(|storage| storage.get(&local::key(local::OPEN)).ok()?);
        let id = self.read(|state| match remembered {
            Some(id) => state.entries.contains_key(&id).then_some(id),
            None => state.entries.iter().max_by(|a, b| a.1.changed.total_cmp(&b.1.changed)).map(|(id, _)| id.clone()),
        });
        match id {
            Some(id) => self.open(id).await,
            None => false,
        }
    }

    pub(super) fn set_open(self, id: String, Revised { document, base }: Revised) {
        if !self.is_private() {
            let _ = local::of_tab().map(|storage| storage.set(&local::key(local::OPEN), &id));
        }
        self.change(|state| state.open = Some(Open { id, history: History::new(document), base }));
        self.save();
    }

    pub(super) async fn adopt(self, document: Document) {
        let (id, revised) = self.add(document).await;
        self.set_open(id, revised);
    }

    /// Never replaces a saved company, but finds an equal one, so that a link opened twice is listed once.
    pub(super) async fn add(self, document: Document) -> (String, Revised) {
        let like = Entry::of(&document, "");
        let namesakes: Vec<String> = self.read(|state| {
            let alike =
                state.entries.iter().filter(|(_, entry)| (&entry.name, &entry.periods) == (&like.name, &like.periods));
            alike.map(|(id, _)| id.clone()).collect()
        });
        for id in namesakes {
            if let Some(saved) = self.fetch(&id).await.ok().filter(|saved| *saved.document == document) {
                return (id, saved);
            }
        }
        let (id, revised) = (browser::new_id(), Revised { document: Rc::new(document), base: String::new() });
        self.keep(id.clone(), revised.clone());
        (id, revised)
    }

    pub(in crate::ui) async fn rename(self, id: String, name: String) {
        if self.workspace().id.as_ref() == Some(&id) {
            self.edit(|document| document.company.name = name);
        } else if let Some(mut revised) = self.fetch_or_tell(&id).await {
            Rc::make_mut(&mut revised.document).company.name = name;
            self.keep(id, revised);
        }
    }

    pub(in crate::ui) async fn duplicate(self, id: String) {
        if let Some(Revised { mut document, .. }) = self.fetch_or_tell(&id).await {
            let name = t!(self.lang(), "page-copy-name", name = &document.company.name);
            Rc::make_mut(&mut document).company.name = name.trim().to_owned();
            self.keep(browser::new_id(), Revised { document, base: String::new() });
        }
    }

    pub(in crate::ui) async fn delete(self, id: String) {
        let json = match self.fetch_json(&id).await {
            Ok((_, json)) => json,
            Err(cause) => return self.report(cause),
        };
        let (was_unsaved, tab) = self.change(|state| (state.unsaved.remove(&id).is_some(), state.tab.clone()));
        if !self.is_private() {
            local::set_journal(&tab, &id, None);
            match async { self.database().await?.delete(Some(&id)).await }.await {
                Err(error) if !was_unsaved => {
                    return self.report(msg!("page-storage-failed", cause = browser::cause(&error)));
                }
                _ => self.announce(&id),
            }
        }
        let entry = self.change(|state| {
            state.open.take_if(|open| open.id == id);
            state.entries.remove(&id).unwrap_or_default()
        });
        // There may be room now for work that did not fit.
        self.save();
        let news = msg!("page-deleted", name = crate::ui::widgets::company_name(&entry.name, self.lang()));
        let undo = Callback::from(move |()| spawn_local(self.restore(entry.clone(), json.clone())));
        self.offer(news, msg!("page-undo"), undo);
    }

    /// Under a new id, since a tab that still had it open may have saved it again.
    async fn restore(self, entry: Entry, json: String) {
        let id = browser::new_id();
        if let Ok(document) = Document::from_json(&json) {
            return self.keep(id, Revised { document: Rc::new(document), base: String::new() });
        }
        match async { self.database().await?.put(&id, &entry, &json, "").await }.await {
            Ok(_) => self.change(|state| drop(state.entries.insert(id, entry))),
            Err(error) => {
                let cause = msg!("page-storage-failed", cause = browser::cause(&error));
                self.prompt(Some(Prompt::Unreadable { name: entry.name, json, cause }));
            }
        }
    }
}
