//! What becomes of unsaved work when the page closes or panics.

use gloo::utils::{document, window};
use web_sys::{BeforeUnloadEvent, Event};

use super::{
    Keeping, STATE, State, Store,
    local::{self, Journalled},
};
use crate::{
    ui::{browser, host},
    workspace::backup,
};

impl State {
    /// Hands the page's script what "download my data" gives after a crash.
    pub(super) fn prepare_rescue(&self) {
        let open = self.open.iter().filter(|open| !self.unsaved.contains_key(&open.id));
        let documents =
            open.map(|open| open.history.document()).chain(self.unsaved.values().map(|work| &work.document));
        match documents.collect::<Vec<_>>().as_slice() {
            [] => host::prepare_rescue("", ""),
            [only] => host::prepare_rescue(&browser::file_name(&only.company.name, "rozbor.json"), &only.to_json()),
            all => {
                let documents: Vec<String> = all.iter().map(|document| document.to_json()).collect();
                host::prepare_rescue("rozbor-backup.json", &backup::write(&documents, &self.presets, &self.industries));
            }
        }
    }

    /// Writes unsaved work where it needs no waiting, and says whether all of it is safe.
    fn write_journal(&self) -> bool {
        let written = self.unsaved.iter().filter(|(id, work)| {
            let (id, base, writer) = ((*id).clone(), work.base.clone(), self.tab.clone());
            let work = Journalled { id, base, writer, json: work.document.to_json() };
            self.keeping != Keeping::Private && local::set_journal(&work.writer, &work.id, Some(&work))
        });
        written.count() == self.unsaved.len()
    }
}

impl Store {
    pub(super) fn guard_unsaved_work(self) {
        // Yew would replace a hook that is set past it.
        yew::set_custom_panic_hook(Box::new(|panic| {
            if STATE.with(|state| state.try_borrow().is_ok()) {
                STATE.with_borrow(State::prepare_rescue);
                STATE.with_borrow(State::write_journal);
            }
            host::crash(&panic.to_string());
        }));
        let secure = move || {
            // A field commits what is half typed in it.
            if let Some((field, change)) = browser::focused().zip(Event::new("change").ok()) {
                change.init_event_with_bubbles("change", true);
                let _ = field.matches("textarea, input[type=text]").map(|is| is.then(|| field.dispatch_event(&change)));
            }
            self.read(State::write_journal)
        };
        // A phone may end a hidden page without any other event.
        browser::listen(&document(), "visibilitychange", move |_: &Event| _ = document().hidden() && secure()).forget();
        browser::listen(&window(), "pagehide", move |_: &Event| _ = secure()).forget();
        browser::listen(&window(), "beforeunload", move |event: &BeforeUnloadEvent| {
            if !secure() || self.read(|state| !state.is_saved() && state.keeping != Keeping::Stored) {
                event.prevent_default();
            }
        })
        .forget();
    }
}
