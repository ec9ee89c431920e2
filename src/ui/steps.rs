//! Long computations that leave the page free to answer the user.

use std::{cell::Cell, rc::Rc};

use futures::future::{FutureExt, LocalBoxFuture, abortable};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::browser;

/// How long the work may hold the page before it gives way.
const SLICE_MS: f64 = 10.0;

/// To be awaited between the steps of one computation.
pub fn pause() -> impl AsyncFn() {
    let since = Cell::new(js_sys::Date::now());
    async move || {
        if js_sys::Date::now() - since.get() > SLICE_MS {
            browser::next_task().await;
            since.set(js_sys::Date::now());
        }
    }
}

/// The latest answer, with the question that it answers. A new question cancels the work on the one before.
#[hook]
pub fn use_answer<Question, Answer>(
    question: Question,
    work: fn(Question) -> LocalBoxFuture<'static, Answer>,
) -> Option<Rc<(Question, Answer)>>
where
    Question: Clone + PartialEq + 'static,
    Answer: 'static,
{
    let latest = use_state(|| None);
    let keep = latest.setter();
    use_effect_with(question, move |question| {
        let question = question.clone();
        let (working, handle) = abortable(work(question.clone()));
        spawn_local(working.map(move |answer| answer.map_or((), |answer| keep.set(Some(Rc::new((question, answer)))))));
        move || handle.abort()
    });
    (*latest).clone()
}
