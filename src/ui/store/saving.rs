//! Automatic saving: every change waits in memory until storage has it.

use std::rc::Rc;

use gloo::timers::future::TimeoutFuture;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;

use super::{
    Entry, Keeping, State, Store,
    database::{Database, Written},
    local,
    state::Revised,
};
use crate::{msg, statement::Document, t, ui::browser};

/// Long enough for the change to be painted first.
const DELAY_MS: u32 = 40;

impl Store {
    /// Opens storage and lists what it has, unless the page is private.
    pub(super) async fn connect(self) {
        if self.is_private() {
            return;
        }
        self.change(|state| Rc::make_mut(&mut state.presets).extend(local::presets()));
        self.change(|state| Rc::make_mut(&mut state.industries).extend(local::industries()));
        let listed = async {
            let database = self.database().await?;
            for work in local::journal() {
                if let Ok(document) = Document::from_json(&work.json) {
                    let revised = Revised { document: Rc::new(document), base: work.base };
                    if let Err(error) = self.write(&database, &work.id, &revised, &work.writer).await {
                        self.fail(&error);
                        self.keep(browser::new_id(), revised);
                    }
                    local::set_journal(&work.writer, &work.id, None);
                }
            }
            database.list().await
        };
        match listed.await {
            Ok(entries) => self.change(|state| {
                let stored = entries.into_iter().filter(|(id, _)| !state.unsaved.contains_key(id));
                state.entries.extend(stored.collect::<Vec<_>>());
            }),
            Err(error) => self.fail(&error),
        }
        if self.read(|state| !state.entries.is_empty()) {
            spawn_local(self.check_persistence());
        }
    }

    pub(super) async fn database(self) -> Result<Database, JsValue> {
        if let Some(database) = self.read(|state| state.database.clone()) {
            return Ok(database);
        }
        let database = Database::open(move |was_forced| self.disconnected(was_forced)).await?;
        self.change(|state| state.database = Some(database.clone()));
        Ok(database)
    }

    /// A browser forces a connection shut when the user clears the site's data. The open company then counts as
    /// unsaved, but is not written again until it is changed.
    fn disconnected(self, was_forced: bool) {
        self.change(|state| {
            state.database = None;
            if let Some(open) = state.open.as_ref().filter(|_| was_forced && state.keeping != Keeping::Private) {
                state.unsaved.insert(open.id.clone(), open.revised());
                state.keeping = Keeping::Closed;
            }
        });
    }

    /// The connection is dropped, since the browser may have closed it; the next change opens a new one.
    pub(super) fn fail(self, error: &JsValue) {
        let cause = browser::cause(error);
        self.change(|state| {
            state.database = None;
            if state.keeping != Keeping::Private {
                state.keeping = if cause.contains("Quota") { Keeping::Full } else { Keeping::Failing(cause) };
            }
        });
    }

    /// Takes a document into the list, and into storage as soon as it can.
    pub(super) fn keep(self, id: String, revised: Revised) {
        self.change(|state| {
            state.entries.insert(id.clone(), Entry::of(&revised.document, &state.tab));
            state.unsaved.insert(id, revised);
        });
        self.save();
    }

    pub(super) fn save(self) {
        if self.change(|state| std::mem::replace(&mut state.saving, true)) {
            return;
        }
        spawn_local(async move {
            TimeoutFuture::new(DELAY_MS).await;
            self.read(State::prepare_rescue);
            if let Err(error) = self.write_unsaved().await {
                self.fail(&error);
            }
            self.change(|state| state.saving = false);
        });
    }

    async fn write_unsaved(self) -> Result<(), JsValue> {
        let tab = self.read(|state| state.tab.clone());
        let next = |state: &State| state.unsaved.first_key_value().map(|(id, work)| (id.clone(), work.clone()));
        while let Some((id, revised)) = self.read(next).filter(|_| !self.is_private()) {
            let written_as = self.write(&self.database().await?, &id, &revised, &tab).await?;
            local::set_journal(&tab, &id, None);
            self.ask_for_persistence();
            self.change(|state| {
                if state.unsaved.get(&id).is_some_and(|work| Rc::ptr_eq(&work.document, &revised.document)) {
                    state.unsaved.remove(&id);
                }
                if state.keeping != Keeping::Private {
                    state.keeping = Keeping::Stored;
                }
            });
            if let Some((copy, name)) = written_as {
                self.go_on_in_copy(&id, copy, name).await;
            }
        }
        Ok(())
    }

    /// Where another tab has changed the company since, writes a copy, and gives the copy's id and name.
    async fn write(
        self,
        database: &Database,
        id: &str,
        Revised { document, base }: &Revised,
        writer: &str,
    ) -> Result<Option<(String, String)>, JsValue> {
        let json = document.to_json();
        if let Written::Done = database.put(id, &Entry::of(document, writer), &json, base).await? {
            self.announce(id);
            return Ok(None);
        }
        if database.get(id).await?.is_some_and(|(_, stored)| stored == json) {
            return Ok(None);
        }
        let (copy_id, mut copy) = (browser::new_id(), Document::clone(document));
        copy.company.name = t!(self.lang(), "page-conflict-name", name = &document.company.name).trim().to_owned();
        let entry = Entry::of(&copy, writer);
        database.put(&copy_id, &entry, &copy.to_json(), "").await?;
        self.announce(&copy_id);
        self.change(|state| state.entries.insert(copy_id.clone(), entry));
        self.report(msg!("page-conflict", name = &copy.company.name));
        Ok(Some((copy_id, copy.company.name)))
    }

    /// Moves this tab's work on a company, with whatever was typed meanwhile, to the copy.
    async fn go_on_in_copy(self, id: &str, copy: String, name: String) {
        let later = self.change(|state| state.unsaved.remove(id));
        let workspace = self.workspace();
        let is_open = workspace.id.as_deref() == Some(id);
        if let Some(mut document) = later.map(|work| work.document).or(is_open.then_some(workspace.document)) {
            Rc::make_mut(&mut document).company.name = name;
            let revised = Revised { document, base: String::new() };
            self.keep(copy.clone(), revised.clone());
            if is_open {
                self.set_open(copy, revised);
            }
        }
        self.hear(id.to_owned()).await;
    }
}
