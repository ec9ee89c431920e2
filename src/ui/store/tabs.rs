//! Tabs tell each other what they wrote, and follow each other's changes.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use web_sys::{BroadcastChannel, MessageEvent};

use super::{
    Entry, STORAGE, Store, local,
    news::{ERASED, PRESETS},
};
use crate::{msg, statement::Document, ui::browser, workspace::History};

impl Store {
    pub(super) fn listen_to_other_tabs(self) {
        if let Ok(channel) = BroadcastChannel::new(STORAGE) {
            let hear = move |event: &MessageEvent| spawn_local(self.hear(event.data().as_string().unwrap_or_default()));
            browser::listen(&channel, "message", hear).forget();
            self.change(|state| state.channel = Some(channel));
        }
    }

    pub(super) async fn hear(self, news: String) {
        match news.as_str() {
            _ if self.is_private() => {}
            PRESETS => self.change(|state| {
                (state.presets, state.industries) = (Rc::new(local::presets()), Rc::new(local::industries()))
            }),
            ERASED => self.forget_everything(),
            id => {
                let Ok(stored) = async { self.database().await?.get(id).await }.await else { return };
                // Unsaved work stays as it is; its own write will find the conflict.
                if !self.read(|state| state.unsaved.contains_key(id)) {
                    self.follow_other_tab(id, stored);
                }
            }
        }
    }

    fn follow_other_tab(self, id: &str, stored: Option<(Entry, String)>) {
        let is_open = self.workspace().id.as_deref() == Some(id);
        let Some((entry, json)) = stored else {
            self.change(|state| state.entries.remove(id));
            if is_open {
                self.report(msg!("page-deleted-elsewhere"));
            }
            return;
        };
        let document = is_open.then(|| Document::from_json(&json).ok()).flatten();
        let is_news = document.as_ref().is_some_and(|document| *document != *self.workspace().document);
        self.change(|state| {
            if let Some((open, document)) = state.open.as_mut().zip(document) {
                open.base.clone_from(&entry.revision);
                if is_news {
                    open.history = History::new(Rc::new(document));
                }
            }
            state.entries.insert(id.to_owned(), entry);
        });
        if is_news {
            self.notify(msg!("page-changed-elsewhere"));
            self.save();
        }
    }
}
