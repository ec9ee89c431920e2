//! What the page tells the user, in passing or in a dialog.

use gloo::timers::callback::Timeout;
use yew::Callback;

use super::{Notice, Prompt, Store};
use crate::{text::Message, ui::browser};

const SHOWN_MS: u32 = 6_000;
const MOST_SHOWN: usize = 4;

impl Store {
    /// News that goes away by itself.
    pub fn notify(self, message: Message) {
        let id = self.show(message, false, None);
        Timeout::new(SHOWN_MS, move || self.dismiss(&id)).forget();
    }

    /// An error, which stays until it is closed.
    pub fn report(self, message: Message) {
        self.show(message, true, None);
    }

    /// News with a button, which stays until it is closed.
    pub fn offer(self, message: Message, label: Message, action: Callback<()>) {
        self.show(message, false, Some((label, action)));
    }

    /// Gives the id by which [`Store::dismiss`] takes it away.
    pub(in crate::ui) fn show(
        self,
        message: Message,
        is_error: bool,
        action: Option<(Message, Callback<()>)>,
    ) -> String {
        let id = browser::new_id();
        self.change(|state| {
            state.notices.retain(|shown| shown.message != message || shown.action.is_some());
            if state.notices.len() == MOST_SHOWN {
                state.notices.remove(0);
            }
            state.notices.push(Notice { id: id.clone(), message, is_error, action });
        });
        id
    }

    pub(in crate::ui) fn dismiss(self, id: &str) {
        self.change(|state| state.notices.retain(|notice| notice.id != id));
    }

    pub(in crate::ui) fn prompt(self, prompt: Option<Prompt>) {
        self.change(|state| state.prompt = prompt);
    }
}
