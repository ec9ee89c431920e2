//! The companies in IndexedDB: a short entry for the list in one store, and the document's JSON in another.

use futures::{StreamExt, channel::mpsc};
use gloo::utils::window;
use js_sys::{Array, JSON};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use web_sys::{Event, EventTarget, IdbDatabase, IdbObjectStore, IdbRequest, IdbTransaction};

use crate::{statement::Document, ui::browser};

/// The name of the database and of the channel between tabs, and the start of every key in Web Storage. Other pages of
/// the origin, or all local files, share the storage.
pub const STORAGE: &str = "rozbor";
const ENTRIES: &str = "companies";
const DOCUMENTS: &str = "documents";

/// What the list of companies shows, so that it need not read their documents.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Entry {
    pub name: String,
    /// The first and the last: `2015–2022`.
    pub periods: String,
    /// In milliseconds since 1970.
    pub changed: f64,
    /// New with every write.
    pub revision: String,
    /// The tab that wrote it.
    pub writer: String,
}

impl Entry {
    pub(super) fn of(document: &Document, writer: &str) -> Entry {
        let periods = match document.periods.as_slice() {
            [] => String::new(),
            [only] => only.name(),
            [first, .., last] => format!("{}–{}", first.name(), last.name()),
        };
        let (name, changed) = (document.company.name.clone(), js_sys::Date::now());
        Entry { name, periods, changed, revision: browser::new_id(), writer: writer.to_owned() }
    }

    /// A damaged entry is still listed, so that its document can be reached.
    fn read(value: JsValue) -> Entry {
        serde_wasm_bindgen::from_value(value).unwrap_or_default()
    }
}

pub(super) enum Written {
    Done,
    /// Someone else has written since; nothing was changed.
    Conflict,
}

#[wasm_bindgen]
extern "C" {
    /// An `IDBDatabase`, declared here because web-sys has no stable way to ask for durability.
    #[derive(Clone)]
    pub(super) type Database;

    #[wasm_bindgen(method, catch)]
    fn transaction(this: &Database, stores: &Array, mode: &str, options: &JsValue) -> Result<IdbTransaction, JsValue>;
}

impl Database {
    /// Asks for no version, so that a database that a later release has extended still opens. `on_close` is told
    /// whether the browser forced the connection shut.
    pub(super) async fn open(on_close: impl Fn(bool) + Copy + 'static) -> Result<Database, JsValue> {
        let request = window().indexed_db()?.ok_or("IndexedDB is missing")?.open(STORAGE)?;
        let upgraded = request.clone();
        let _upgrade = browser::listen(&request, "upgradeneeded", move |_: &Event| {
            if let Ok(database) = upgraded.result().map(IdbDatabase::from) {
                let _ = [ENTRIES, DOCUMENTS].map(|name| database.create_object_store(name));
            }
        });
        let database = IdbDatabase::from(answer(&request).await?);
        // An open connection would block a later release's upgrade.
        let closed = database.clone();
        let make_way = move |_: &Event| {
            closed.close();
            on_close(false);
        };
        browser::listen(&database, "versionchange", make_way).forget();
        browser::listen(&database, "close", move |_: &Event| on_close(true)).forget();
        Ok(database.unchecked_into())
    }

    fn stores(&self, mode: &str) -> Result<(IdbTransaction, IdbObjectStore, IdbObjectStore), JsValue> {
        // By default a transaction may complete before its data is on the disk.
        let options = JSON::parse(r#"{"durability": "strict"}"#)?;
        let transaction = self.transaction(&Array::of2(&ENTRIES.into(), &DOCUMENTS.into()), mode, &options)?;
        Ok((transaction.clone(), transaction.object_store(ENTRIES)?, transaction.object_store(DOCUMENTS)?))
    }

    pub(super) async fn list(&self) -> Result<Vec<(String, Entry)>, JsValue> {
        let (_, entries, _) = self.stores("readonly")?;
        let (ids, values) = (entries.get_all_keys()?, entries.get_all()?);
        // Requests of one transaction are answered in order.
        let values = Array::from(&answer(&values).await?);
        let ids = Array::from(&ids.result()?);
        Ok(ids
            .iter()
            .zip(values.iter())
            .filter_map(|(id, entry)| Some((id.as_string()?, Entry::read(entry))))
            .collect())
    }

    pub(super) async fn get(&self, id: &str) -> Result<Option<(Entry, String)>, JsValue> {
        let (_, entries, documents) = self.stores("readonly")?;
        let (entry, document) = (entries.get(&id.into())?, documents.get(&id.into())?);
        let document = answer(&document).await?;
        let json = document.as_string().or_else(|| JSON::stringify(&document).ok()?.as_string()).unwrap_or_default();
        Ok(Some(entry.result()?).filter(|entry| !entry.is_undefined()).map(|entry| (Entry::read(entry), json)))
    }

    /// Writes unless another tab has replaced the revision `base`. The check and the write are one transaction.
    pub(super) async fn put(&self, id: &str, entry: &Entry, json: &str, base: &str) -> Result<Written, JsValue> {
        let (transaction, entries, documents) = self.stores("readwrite")?;
        let stored = answer(&entries.get(&id.into())?).await?;
        if !stored.is_undefined() {
            let stored = Entry::read(stored);
            if stored.writer != entry.writer && stored.revision != base {
                return Ok(Written::Conflict);
            }
        }
        let written = documents
            .put_with_key(&json.into(), &id.into())
            .and_then(|_| entries.put_with_key(&serde_wasm_bindgen::to_value(entry)?, &id.into()));
        if let Err(error) = written {
            let _ = transaction.abort();
            return Err(error);
        }
        completion(&transaction).await.map(|()| Written::Done)
    }

    /// One company, or all of them.
    pub(super) async fn delete(&self, id: Option<&str>) -> Result<(), JsValue> {
        let (transaction, entries, documents) = self.stores("readwrite")?;
        for store in [entries, documents] {
            id.map_or_else(|| store.clear(), |id| store.delete(&id.into()))?;
        }
        completion(&transaction).await
    }
}

/// Whether the first of two events comes before the second. It resumes in a microtask, in which the transaction of a
/// request is still active.
async fn succeeds(target: &EventTarget, success: &'static str, failure: &'static str) -> bool {
    let (sender, mut outcomes) = mpsc::unbounded();
    let _listeners = [success, failure].map(|name| {
        let sender = sender.clone();
        browser::listen(target, name, move |_: &Event| drop(sender.unbounded_send(name == success)))
    });
    outcomes.next().await == Some(true)
}

async fn answer(request: &IdbRequest) -> Result<JsValue, JsValue> {
    if succeeds(request, "success", "error").await { request.result() } else { Err(request.error()?.into()) }
}

/// A full disk shows only here, as an abort after every request has succeeded.
async fn completion(transaction: &IdbTransaction) -> Result<(), JsValue> {
    if succeeds(transaction, "complete", "abort").await { Ok(()) } else { Err(transaction.error().into()) }
}
