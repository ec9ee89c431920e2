//! A browser compiles each function at its first call. While the worker reads the first files, the page has nothing to
//! do, so it analyses an example and throws the result away.

use std::{cell::Cell, hint::black_box, rc::Rc};

use gloo::timers::future::TimeoutFuture;

use crate::{
    analysis::Analysis,
    report::{Context, diagnosis},
    statement::SAMPLES,
    ui::Store,
};

/// Long enough for the first file to have gone to the worker. A small one is back by then.
const DELAY_MS: u32 = 60;

thread_local! {
    static IS_DONE: Cell<bool> = const { Cell::new(false) };
}

/// In steps, so that the progress is drawn and the next file is sent between them.
pub(super) async fn rehearse() {
    TimeoutFuture::new(DELAY_MS).await;
    let (lang, [.., shortest]) = (Store.lang(), &SAMPLES);
    let (false, Ok(document)) = (IS_DONE.replace(true), shortest.document(lang)) else { return };
    TimeoutFuture::new(0).await;
    let analysis = Analysis::new(Rc::new(document));
    black_box(analysis.findings());
    let context = Context::new(&analysis, lang);
    for step in [diagnosis::summary, diagnosis::leads] {
        TimeoutFuture::new(0).await;
        black_box(step(&context).iter().map(|prose| prose.text()).collect::<Vec<_>>());
    }
}
