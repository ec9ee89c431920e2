//! What a tab tells the others.

use super::Store;

/// News between tabs is one of these, or the id of a company that was written or deleted.
pub(super) const PRESETS: &str = "presets";

pub(super) const ERASED: &str = "erased";

impl Store {
    pub(super) fn announce(self, news: &str) {
        let _ = self.read(|state| state.channel.clone()).map(|channel| channel.post_message(&news.into()));
    }
}
