//! Taking the industry's figures from a pasted table or a file.

use js_sys::Uint8Array;
use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::prelude::*;

use crate::{
    import::IndustryFile,
    msg,
    statement::Document,
    t,
    text::Message,
    ui::{
        Store, browser,
        jobs::Job,
        use_workspace,
        widgets::{FileButton, TextField, set},
        worker,
    },
};

/// The news of what was read, then the warnings.
type Outcome = Result<Vec<Message>, Message>;

#[component]
pub fn IndustryTable() -> Html {
    let workspace = use_workspace();
    let (lang, text, outcomes) = (workspace.lang, use_state(String::new), use_state(Vec::<Outcome>::new));
    let onclick = {
        let (text, outcomes) = (text.clone(), outcomes.clone());
        move |_| {
            let (text, outcomes) = (text.clone(), outcomes.clone());
            spawn_local(
                async move { outcomes.set(vec![take(t!(lang, "industry-pasted"), &text.as_bytes().into()).await]) },
            );
        }
    };
    let onchoose = {
        let outcomes = outcomes.setter();
        move |files: Vec<File>| {
            let outcomes = outcomes.clone();
            spawn_local(async move { outcomes.set(take_files(files).await) });
        }
    };
    let outcome = |outcome: &Outcome| {
        let (tone, messages) = match outcome {
            Ok(messages) => ((messages.len() > 1).then_some("warning"), messages.as_slice()),
            Err(cause) => (Some("error"), std::slice::from_ref(cause)),
        };
        html! { <div class={classes!("callout", tone)}>{ for messages.iter().map(|each| html! { <p>{ each.text(lang) }</p> }) }</div> }
    };
    let years: Vec<_> = workspace.document.period_names().into_iter().rev().take(2).rev().collect();
    html! {
        <div class="industry-table">
            <TextField label={t!(lang, "view-industry-table")} value={(*text).clone()} rows=4 oninput={set(&text)}
                placeholder={t!(lang, "view-industry-table-example", years = years.join("\t"))} />
            <div class="toolbar">
                <button type="button" class="primary" disabled={text.trim().is_empty()} {onclick}>{ t!(lang, "view-industry-read") }</button>
                <FileButton label={t!(lang, "view-industry-file")} {onchoose} />
            </div>
            <div role="status">{ for outcomes.iter().map(outcome) }</div>
        </div>
    }
}

/// The readers are in the worker's module.
async fn take(name: String, bytes: &Uint8Array) -> Outcome {
    let company = Store.workspace().id.clone();
    let json = worker::run(&Job::Industry { name }, bytes, |_, _| ()).await?;
    let file: IndustryFile = serde_json::from_slice(&json).map_err(|_| msg!("import-crashed"))?;
    let workspace = Store.workspace();
    let mut document = Document::clone(&workspace.document);
    let messages = file.add_to(&mut document)?;
    if workspace.id == company {
        Store.edit(|open| open.industry = document.industry);
    }
    Ok(messages)
}

async fn take_files(files: Vec<File>) -> Vec<Outcome> {
    let (company, mut outcomes) = (Store.workspace().id.clone(), Vec::new());
    for file in files {
        let bytes = browser::bytes_of(&file).await;
        if Store.workspace().id != company {
            break;
        }
        let outcome = async { take(file.name(), &bytes?).await }.await;
        outcomes.push(outcome.map_err(|cause| msg!("view-industry-unread", file = file.name(), cause = cause)));
    }
    outcomes
}
