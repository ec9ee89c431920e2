//! Reads the files that the user gave, and asks about whatever is in doubt.

mod decisions;
mod desk;
mod pages;
mod questions;
mod reading;
mod rehearsal;
mod restated;
mod rows;
mod scanning;

use std::rc::Rc;

use yew::prelude::*;

use self::desk::Desk;
use super::{
    Section, Store, browser,
    doubts::accepted,
    store::{Intake, Read},
    widgets::{Checkbox, Fold, button},
};
use crate::{
    analysis::Analysis,
    import::{Answers, Failure, Question, Source},
    t,
    text::Lang,
};

pub use reading::download_template;

#[derive(Properties, PartialEq)]
pub struct ReviewProps {
    pub intake: Intake,
}

/// Stands in place of the screen, with its own `h1`, and starts anew for each intake.
#[component]
pub fn Review(ReviewProps { intake }: &ReviewProps) -> Html {
    let lang = super::use_workspace().lang;
    match reading::use_reading(intake) {
        reading::Stage::Reading(progress) => reading::progress(&progress, lang),
        reading::Stage::Read(read) if read.sources.is_empty() => refusal(&read, intake.into_open, lang),
        reading::Stage::Read(read) => {
            // Answers name rows, which other pages would number otherwise.
            let answers = intake
                .again
                .as_ref()
                .filter(|_| intake.files.is_empty())
                .map(|taken| taken.answers.clone())
                .unwrap_or_default();
            html! { <Doubts {read} {answers} /> }
        }
    }
}

fn failures(failures: &[Failure], lang: Lang) -> Html {
    let item = |failure: &Failure| {
        html! {
            <p class="callout error" role="alert"><strong>{ &failure.file }</strong>{ ": " }{ failure.cause.text(lang) }</p>
        }
    };
    failures.iter().map(item).collect()
}

fn refusal(read: &Rc<Read>, into_open: bool, lang: Lang) -> Html {
    let failed = &read.failures;
    let type_in = move || {
        if into_open {
            Store.navigate(Section::Statements)
        } else {
            Store.open_new(reading::blank(), Section::Statements)
        }
        Store.close_intake();
    };
    html! {
        <div class="review">
            <h1 tabindex="-1">{ t!(lang, "import-refused-title", count = failed.len()) }</h1>
            { failures(failed, lang) }
            { pages::view(read, lang) }
            <p class="muted">{ t!(lang, "import-refused-text") }</p>
            <div class="row">
                { button("primary", t!(lang, "import-back"), || Store.close_intake()) }
                { button("", t!(lang, "import-type-in"), type_in) }
                { button("", t!(lang, "import-template"), reading::download_template) }
            </div>
        </div>
    }
}

#[derive(Properties)]
struct DoubtsProps {
    read: Rc<Read>,
    /// Those to start from.
    answers: Answers,
}

impl PartialEq for DoubtsProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.read, &other.read)
    }
}

#[component]
fn Doubts(DoubtsProps { read, answers }: &DoubtsProps) -> Html {
    let lang = super::use_workspace().lang;
    let desk = Desk { read: read.clone(), answers: use_state(|| answers.clone()), lang };
    let assembly = read.assemble(&desk.answers);
    use_effect_with((), |()| browser::return_focus(None));
    // A question stays on the screen once it is answered, so that the answer can be changed.
    let asked = use_mut_ref(Vec::<Question>::new);
    for question in &assembly.questions {
        if !asked.borrow().contains(question) {
            asked.borrow_mut().push(question.clone());
        }
    }
    let is_ready = assembly.questions.is_empty() && assembly.document.is_ok();
    let draft = assembly.document.clone().ok().map(|document| Analysis::new(Rc::new(document)));
    let doubts = draft.as_ref().filter(|_| is_ready).map(Analysis::doubts).unwrap_or_default();
    let obstacle = match &assembly.document {
        _ if !assembly.questions.is_empty() => t!(lang, "import-open-questions", count = assembly.questions.len()),
        Err(cause) => cause.text(lang),
        Ok(document) => t!(lang, "import-ready", periods = document.period_names().join(", "), unit = document.unit()),
    };
    let (files_read, answers) = (read.clone(), desk.answers.clone());
    let accept =
        Callback::from(move |()| Store.accept(files_read.clone(), (*answers).clone(), files_read.assemble(&answers)));
    let next = match draft.as_ref().zip(doubts.first()) {
        Some((draft, doubt)) => {
            let settlement = accepted(doubt);
            decisions::onsettle(&desk, draft).reform(move |()| settlement.clone())
        }
        None if is_ready => accept.clone(),
        None => Callback::noop(),
    };
    use_effect(move || {
        let enter = browser::listen(&gloo::utils::document(), "keydown", move |event: &KeyboardEvent| {
            let is_taken = browser::within(event, "button, a, input, select, textarea, summary, dialog").is_some();
            if event.key() == "Enter" && !event.repeat() && !is_taken {
                next.emit(());
            }
        });
        move || drop(enter)
    });
    let asides = assembly.asides(&read.sources, &desk.answers);
    html! {
        <div class="review">
            <h1 tabindex="-1">{ t!(lang, "import-review-title") }</h1>
            { failures(&read.failures, lang) }
            { files(&desk) }
            { questions::view(&desk, &asked.borrow(), &assembly.questions) }
            { for assembly.warnings.iter().map(|warning| html! { <p class="callout warning">{ warning.text(lang) }</p> }) }
            { rows::doubtful(&desk, &assembly.doubtful) }
            if let Some(draft) = draft.as_ref().filter(|_| is_ready) {
                { decisions::view(&desk, draft, &doubts, &assembly.origins) }
            }
            if let Some(draft) = draft.as_ref().filter(|_| assembly.restated) { { restated::view(&desk, draft.document()) } }
            if !asides.is_empty() {
                <Fold title={t!(lang, "view-proof-notes", count = asides.len())} class="fold quiet">
                    <ul class="proof-notes">{ for asides.iter().map(|aside| html! { <li>{ aside.text(lang) }</li> }) }</ul>
                </Fold>
            }
            { pages::view(read, lang) }
            { rows::all(&desk) }
            <div class="review-end row">
                <span role="status">{ obstacle }</span>
                { button("", t!(lang, "import-cancel"), || Store.close_intake()) }
                <button type="button" class="primary" disabled={!is_ready} onclick={accept.reform(|_| ())}>{ t!(lang, "import-accept") }</button>
            </div>
        </div>
    }
}

/// Each of several files can be left out.
fn files(desk: &Desk) -> Html {
    let file = |(position, source): (usize, &Source)| {
        let onchange = desk.answer(move |answers, used: bool| {
            if used {
                answers.left_out.remove(&position)
            } else {
                answers.left_out.insert(position)
            };
        });
        html! { <Checkbox label={source.name.clone()} checked={!desk.answers.left_out.contains(&position)} {onchange} /> }
    };
    html! {
        if desk.read.sources.len() > 1 {
            <fieldset class="review-files">
                <legend class="note">{ t!(desk.lang, "import-files") }</legend>
                { for desk.read.sources.iter().enumerate().map(file) }
            </fieldset>
        }
    }
}
