//! Small things in Web Storage: the language, named settings and industries, the company of this tab, and work cut off by a reload.

use std::{collections::BTreeMap, rc::Rc};

use gloo::utils::window;
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use web_sys::Storage;

use super::{STORAGE, State, Store, news::PRESETS};
use crate::{
    msg,
    statement::{Industry, Settings},
    text::Lang,
};

const LANG: &str = "lang";
pub(super) const OPEN: &str = "open";
/// Each has a key of its own, so that no tab overwrites another's. The number is the version of the value.
const PRESET: &str = "preset.1.";
const INDUSTRY: &str = "industry.1.";
const JOURNAL: &str = "unsaved.1.";

/// A document that IndexedDB had no time to take before its tab went away.
#[derive(Serialize, Deserialize)]
pub(super) struct Journalled {
    pub id: String,
    pub base: String,
    pub writer: String,
    pub json: String,
}

pub(super) fn key(name: &str) -> String {
    format!("{STORAGE}.{name}")
}

fn lasting() -> Option<Storage> {
    window().local_storage().ok()?
}

pub(super) fn of_tab() -> Option<Storage> {
    window().session_storage().ok()?
}

fn keys(storage: &Storage, prefix: &str) -> Vec<String> {
    let all = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    all.filter(|key| key.starts_with(prefix)).collect()
}

/// The values that can be read, by the rest of their key. The others are left as they are.
fn read_all<T: DeserializeOwned>(start: &str) -> Vec<(String, T)> {
    let prefix = &key(start);
    let Some(storage) = lasting() else { return Vec::new() };
    let read =
        |key: String| Some((key.strip_prefix(prefix)?.into(), serde_json::from_str(&storage.get(&key).ok()??).ok()?));
    keys(&storage, prefix).into_iter().filter_map(read).collect()
}

fn write(name: &str, value: Option<&impl Serialize>) -> bool {
    let key = &key(name);
    lasting().is_some_and(|storage| match value {
        Some(value) => storage.set(key, &serde_json::to_string(value).unwrap_or_default()).is_ok(),
        None => storage.delete(key).is_ok(),
    })
}

pub(super) fn lang() -> Lang {
    read_all(LANG).pop().map(|(_, lang)| lang).unwrap_or_default()
}

pub(super) fn presets() -> BTreeMap<String, Settings> {
    read_all(PRESET).into_iter().collect()
}

pub(super) fn industries() -> BTreeMap<String, Industry> {
    read_all(INDUSTRY).into_iter().collect()
}

pub(super) fn journal() -> Vec<Journalled> {
    read_all(JOURNAL).into_iter().map(|(_, work)| work).collect()
}

pub(super) fn set_journal(writer: &str, id: &str, work: Option<&Journalled>) -> bool {
    write(&format!("{JOURNAL}{writer}.{id}"), work)
}

pub(super) fn erase() {
    for storage in [lasting(), of_tab()].into_iter().flatten() {
        for key in keys(&storage, &key("")) {
            let _ = storage.delete(&key);
        }
    }
}

impl Store {
    pub(in crate::ui) fn set_lang(self, lang: Lang) {
        self.change(|state| state.lang = lang);
        if !self.is_private() {
            write(LANG, Some(&lang));
        }
    }

    /// Saves settings under a name, or with `None` deletes them.
    pub fn set_preset(self, name: &str, settings: Option<Settings>) {
        self.set_named(PRESET, name, settings, |state| &mut state.presets);
    }

    /// The same for an industry.
    pub fn set_industry(self, name: &str, industry: Option<Industry>) {
        self.set_named(INDUSTRY, name, industry, |state| &mut state.industries);
    }

    fn set_named<T: Clone + Serialize>(self, prefix: &str, name: &str, value: Option<T>, shelf: Shelf<T>) {
        if !self.is_private() {
            if !write(&format!("{prefix}{name}"), value.as_ref()) {
                self.report(msg!("page-preset-unsaved", name = name));
            }
            self.announce(PRESETS);
        }
        self.change(|state| match value {
            Some(value) => Rc::make_mut(shelf(state)).insert(name.to_owned(), value),
            None => Rc::make_mut(shelf(state)).remove(name),
        });
    }
}

type Shelf<T> = fn(&mut State) -> &mut Rc<BTreeMap<String, T>>;
