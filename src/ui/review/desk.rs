//! What the parts of the review show and change.

use std::rc::Rc;

use yew::prelude::*;

use crate::{import::Answers, text::Lang, ui::store::Read};

#[derive(Clone)]
pub struct Desk {
    pub read: Rc<Read>,
    pub answers: UseStateHandle<Answers>,
    pub lang: Lang,
}

impl Desk {
    /// A callback that records an answer. What was decided about amounts may not hold after it.
    pub fn answer<T: 'static>(&self, record: impl Fn(&mut Answers, T) + 'static) -> Callback<T> {
        self.settle(move |answers, value| {
            answers.amounts.clear();
            record(answers, value);
        })
    }

    pub fn settle<T: 'static>(&self, record: impl Fn(&mut Answers, T) + 'static) -> Callback<T> {
        let state = self.answers.clone();
        Callback::from(move |value| {
            let mut answers = (*state).clone();
            record(&mut answers, value);
            state.set(answers);
        })
    }
}
