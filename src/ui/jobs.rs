//! The worker's side of the jobs. The readers and writers that this file calls stay out of the `page` module.

use js_sys::{Array, Reflect, Uint8Array};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use super::browser;
use crate::{
    export, import, msg,
    statement::Document,
    text::{Lang, Message},
};

/// Each job takes bytes and gives bytes.
#[derive(Serialize, Deserialize)]
pub enum Job {
    /// A saved document to a file.
    Export { kind: export::Kind, lang: Lang },
    /// A user's file to the JSON of an [`import::Source`].
    Read { name: String, selection: import::Selection },
    /// A file to the JSON of an [`import::Scan`] for each task.
    Scan { tasks: Vec<import::Task> },
    /// An archive to its files: for each, the lengths of its name and its content in four bytes, then those two.
    Unpack,
    /// A file to a PNG of one of its pages, counted from 1.
    Picture { page: usize },
    /// The same, small and not straightened.
    Thumbnail { page: usize },
    /// A file to the JSON of an [`import::IndustryFile`].
    Industry { name: String },
    /// Nothing to the blank workbook.
    Template { lang: Lang, last_year: i32 },
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Ready,
    Progress { done: usize, total: usize },
    Done,
    Failed(Message),
}

fn perform(job: Job, input: &[u8]) -> Result<Vec<u8>, Message> {
    let progress = &mut |done, total| reply(&Reply::Progress { done, total }, &[]);
    match job {
        Job::Export { kind, lang } => {
            export::export(&Document::from_json(&String::from_utf8_lossy(input))?, kind, lang)
        }
        Job::Read { name, selection } => {
            let source = import::read_selected(&name, input, &selection, progress).map_err(|failure| failure.cause)?;
            serde_json::to_vec(&source).map_err(|_| msg!("import-crashed"))
        }
        Job::Scan { tasks } => {
            serde_json::to_vec(&import::scan(input, &tasks, progress)?).map_err(|_| msg!("import-crashed"))
        }
        Job::Unpack => {
            let packed = |(name, content): (String, Vec<u8>)| {
                let lengths = [name.len(), content.len()].map(|length| (length as u32).to_le_bytes());
                [lengths.as_flattened(), name.as_bytes(), &content].concat()
            };
            Ok(import::unpack(input)?.into_iter().flat_map(packed).collect())
        }
        Job::Picture { page } => import::page_picture(input, page),
        Job::Thumbnail { page } => import::page_thumbnail(input, page),
        Job::Industry { name } => {
            serde_json::to_vec(&import::read_industry_file(&name, input)?).map_err(|_| msg!("import-crashed"))
        }
        Job::Template { lang, last_year } => import::template(lang, last_year),
    }
}

pub fn run_worker() {
    browser::listen(&scope(), "message", |event: &MessageEvent| {
        if let Some((job, input)) = unwrap_message(event) {
            match perform(job, &input.to_vec()) {
                Ok(output) => reply(&Reply::Done, &output),
                Err(message) => reply(&Reply::Failed(message), &[]),
            }
        }
    })
    .forget();
    if Reflect::get(&scope(), &"rehearses".into()).is_ok_and(|flag| flag.is_truthy()) {
        import::rehearse();
    }
    reply(&Reply::Ready, &[]);
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn reply(reply: &Reply, output: &[u8]) {
    let _ = scope().post_message(&wrap_message(reply, &output.into()));
}

pub fn wrap_message(head: &impl Serialize, bytes: &Uint8Array) -> JsValue {
    Array::of2(&serde_wasm_bindgen::to_value(head).unwrap_or_default(), bytes).into()
}

pub fn unwrap_message<Head: DeserializeOwned>(event: &MessageEvent) -> Option<(Head, Uint8Array)> {
    let parts: Array = event.data().dyn_into().ok()?;
    Some((serde_wasm_bindgen::from_value(parts.get(0)).ok()?, parts.get(1).dyn_into().ok()?))
}
