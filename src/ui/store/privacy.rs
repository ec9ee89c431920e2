//! Private mode, and erasing everything.

use gloo::utils::window;
use wasm_bindgen_futures::spawn_local;

use super::{Keeping, Store, local, navigation::replace_address, news::ERASED};
use crate::{
    msg,
    ui::{browser, route},
};

impl Store {
    pub(super) fn is_private(self) -> bool {
        self.read(|state| state.keeping == Keeping::Private)
    }

    /// In private mode the stored companies are out of sight. Leaving it saves what was made meanwhile.
    pub(in crate::ui) fn set_private(self, private: bool) {
        let location = window().location();
        let (path, fragment) = (location.pathname().unwrap_or_default(), location.hash().unwrap_or_default());
        replace_address(&format!("{path}{}{fragment}", if private { route::PRIVATE } else { "" }));
        self.change(|state| {
            state.keeping = if private { Keeping::Private } else { Keeping::Stored };
            if private {
                state.entries.retain(|id, _| state.unsaved.contains_key(id));
                state.open.take_if(|open| !state.unsaved.contains_key(&open.id));
            }
        });
        if !private {
            for (name, settings) in self.workspace().presets.iter() {
                self.set_preset(name, Some(settings.clone()));
            }
            for (name, industry) in self.workspace().industries.iter() {
                self.set_industry(name, Some(industry.clone()));
            }
            spawn_local(async move {
                self.connect().await;
                self.save();
            });
        }
    }

    pub(in crate::ui) async fn erase_everything(self) {
        self.forget_everything();
        self.announce(ERASED);
        match async { self.database().await?.delete(None).await }.await {
            Ok(()) => self.notify(msg!("page-erased")),
            Err(error) => self.report(msg!("page-erase-failed", cause = browser::cause(&error))),
        }
    }

    pub(super) fn forget_everything(self) {
        local::erase();
        self.change(|state| {
            (state.open, state.presets, state.industries) = Default::default();
            state.entries.clear();
            state.unsaved.clear();
            state.notices.clear();
        });
        self.redirect(None);
        self.save();
    }
}
