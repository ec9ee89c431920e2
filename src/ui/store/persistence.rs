//! Whether the browser may clear what is saved: Safari does after seven days without a visit, and any may when it is
//! short of space.

use wasm_bindgen_futures::spawn_local;

use super::{Store, state::Persistence};
use crate::ui::host;

impl Store {
    /// Finds out without asking, since Firefox would put the question to the user.
    pub(super) async fn check_persistence(self) {
        let is_granted = host::is_persisted().await.is_truthy();
        self.change(|state| match state.persistence {
            _ if is_granted => state.persistence = Persistence::Granted,
            Persistence::Unknown => state.persistence = Persistence::NotGranted { is_asked: false },
            _ => {}
        });
    }

    /// Once a visit, when something has been saved.
    pub(super) fn ask_for_persistence(self) {
        let asked = Persistence::NotGranted { is_asked: true };
        if self.read(|state| [asked, Persistence::Granted].contains(&state.persistence)) {
            return;
        }
        self.change(|state| state.persistence = asked);
        spawn_local(async move {
            if host::persist().await.is_truthy() {
                self.change(|state| state.persistence = Persistence::Granted);
            }
        });
    }
}
