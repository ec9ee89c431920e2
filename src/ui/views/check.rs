//! Check my numbers: a pasted table, its verdicts, and the conventions to adopt.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::choices::in_report;
use crate::{
    analysis::Analysis,
    check::{self, Status},
    msg,
    report::{Context, sections::check_tables},
    statement::{Document, ReportChoices},
    t,
    text::Message,
    ui::{
        Blocks, Store,
        steps::{pause, use_answer},
        use_analysis,
        widgets::{TextField, button},
    },
};

/// The table is checked once typing has paused for this long.
const PAUSE_MS: u32 = 250;

fn keep(text: String) {
    Store.edit_by("own-table", |document| document.own_table = text);
}

type Outcome = Rc<Result<check::Check, Message>>;

/// The check of the pasted table, if there is one and it is wanted, and whether a newer one is on its way.
#[hook]
pub fn use_check(analysis: &Analysis, is_wanted: bool) -> (Option<Outcome>, bool) {
    let document = analysis.document();
    // Rewriting the report changes no verdict.
    let question = (is_wanted && !document.own_table.trim().is_empty())
        .then(|| Rc::new(Document { report: ReportChoices::default(), ..Document::clone(document) }));
    let answer = use_answer(question.clone(), |document| {
        Box::pin(async {
            let analysis = Analysis::new(document?);
            Some(Rc::new(check::check_in_steps(&analysis, &analysis.document().own_table, &pause()).await))
        })
    });
    let is_busy = question.is_some() && answer.as_ref().is_none_or(|answer| answer.0 != question);
    // A check names periods by their positions.
    let names = |document: &Option<Rc<Document>>| document.as_deref().map(Document::period_names);
    (answer.filter(|answer| names(&answer.0) == names(&question)).and_then(|answer| answer.1.clone()), is_busy)
}

#[component]
pub fn Check() -> Html {
    let (analysis, lang) = use_analysis();
    let document = analysis.document();
    let typing = use_mut_ref(|| None::<Timeout>);
    let (outcome, is_busy) = use_check(&analysis, true);
    let oninput = {
        let typing = typing.clone();
        move |text| *typing.borrow_mut() = Some(Timeout::new(PAUSE_MS, move || keep(text)))
    };
    let onchange = move |text| {
        typing.take();
        keep(text);
        Store.end_gesture();
    };
    let years: Vec<_> = document.period_names().into_iter().rev().take(3).rev().collect();
    let placeholder = t!(lang, "check-placeholder", years = years.join("\t"));
    html! {
        <div class="own-table" aria-busy={is_busy.then_some("true")}>
            <p>{ t!(lang, "check-intro") }</p>
            <TextField label={t!(lang, "check-label")} value={document.own_table.clone()} rows=7 {placeholder} {oninput} {onchange} />
            <div role="status">
                { match outcome.as_deref() {
                    None => Html::default(),
                    Some(Err(cause)) => html! { <p class="callout warning">{ cause.text(lang) }</p> },
                    Some(Ok(check)) => {
                        let is_clean = check.count(Status::Matches) == check.rows.len();
                        let sentences = check.summary(lang).into_iter().map(|sentence| html! { <p>{ sentence }</p> });
                        html! { <div class={classes!("callout", (!is_clean).then_some("warning"))}>{ for sentences }</div> }
                    }
                } }
            </div>
            if let Some(Ok(check)) = outcome.as_deref() {
                { actions(document, check, is_busy) }
                <Blocks blocks={check_tables(&Context::new(&analysis, lang), check)} />
            }
        </div>
    }
}

fn actions(document: &Document, check: &check::Check, is_busy: bool) -> Html {
    let lang = Store.lang();
    let mut settings = document.settings.clone();
    check.adopt(&mut settings);
    let is_new = !is_busy && settings != document.settings;
    let adopt = move || {
        Store.edit(|document| document.settings = settings.clone());
        Store.notify(msg!("check-adopted"));
    };
    html! {
        <div class="toolbar">
            if is_new {
                { button("primary", t!(lang, "check-adopt"), adopt) }
            }
            { in_report("check") }
        </div>
    }
}
