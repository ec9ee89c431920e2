//! Check my numbers: a pasted table, its verdicts, and the conventions to adopt.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::choices::in_report;
use crate::{
    check::{self, Status},
    msg,
    report::{Context, sections::check_tables},
    statement::Document,
    t,
    ui::{
        Blocks, Store, use_analysis,
        widgets::{TextField, button},
    },
};

/// The table is checked once typing has paused for this long.
const PAUSE_MS: u32 = 250;

fn keep(text: String) {
    Store.edit_by("own-table", |document| document.own_table = text);
}

#[component]
pub fn Check() -> Html {
    let (analysis, lang) = use_analysis();
    let document = analysis.document();
    let pause = use_mut_ref(|| None::<Timeout>);
    let outcome = use_memo((document.clone(), lang), |_| {
        let text = &document.own_table;
        let with_tables = |check| (check_tables(&Context::new(&analysis, lang), &check), check);
        (!text.trim().is_empty()).then(|| check::check(&analysis, text).map(with_tables))
    });
    let oninput = {
        let pause = pause.clone();
        move |text| *pause.borrow_mut() = Some(Timeout::new(PAUSE_MS, move || keep(text)))
    };
    let onchange = move |text| {
        pause.take();
        keep(text);
        Store.end_gesture();
    };
    let years: Vec<_> = document.period_names().into_iter().rev().take(3).rev().collect();
    let placeholder = t!(lang, "check-placeholder", years = years.join("\t"));
    html! {
        <div class="own-table">
            <p>{ t!(lang, "check-intro") }</p>
            <TextField label={t!(lang, "check-label")} value={document.own_table.clone()} rows=7 {placeholder} {oninput} {onchange} />
            <div role="status">
                { match &*outcome {
                    None => Html::default(),
                    Some(Err(cause)) => html! { <p class="callout warning">{ cause.text(lang) }</p> },
                    Some(Ok((_, check))) => {
                        let is_clean = check.count(Status::Matches) == check.rows.len();
                        let sentences = check.summary(lang).into_iter().map(|sentence| html! { <p>{ sentence }</p> });
                        html! { <div class={classes!("callout", (!is_clean).then_some("warning"))}>{ for sentences }</div> }
                    }
                } }
            </div>
            if let Some(Ok((tables, check))) = &*outcome {
                { actions(document, check) }
                <Blocks blocks={tables.clone()} />
            }
        </div>
    }
}

fn actions(document: &Document, check: &check::Check) -> Html {
    let lang = Store.lang();
    let mut settings = document.settings.clone();
    check.adopt(&mut settings);
    let is_new = settings != document.settings;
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
