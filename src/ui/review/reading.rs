//! Sends the files to the worker one by one, with progress and a way to cancel.

use std::rc::Rc;

use futures::future::{AbortHandle, abortable};
use js_sys::{Array, Uint8Array};
use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::prelude::*;

use super::{
    rehearsal::rehearse,
    scanning::{self, Step, with_album},
};
use crate::{
    export::Kind,
    import::{Answers, Failure, Selection, Source, without_strays},
    statement::{Date, Document, Period},
    t,
    text::{Lang, Message},
    ui::{
        Store, browser,
        jobs::Job,
        store::{Intake, Paged, Read},
        widgets::button,
        worker,
    },
};

#[derive(Clone)]
pub(super) enum Stage {
    Reading(Progress),
    Read(Rc<Read>),
}

#[derive(Clone, Default)]
pub(super) struct Progress {
    file: String,
    /// Of all the files, from 0 to 1.
    share: f64,
    step: Step,
}

/// Input that leaves no doubt is accepted without being shown. Leaving the screen cancels the reading.
#[hook]
pub(super) fn use_reading(intake: &Intake) -> Stage {
    let stage = use_state(|| Stage::Reading(Progress::default()));
    let show = stage.setter();
    use_effect_with(intake.clone(), |intake| {
        let Intake { files, paged, into_open, again, .. } = intake.clone();
        let (reading, handle) = abortable(async move {
            if let Some(taken) = again.as_ref().filter(|_| files.is_empty()) {
                return show.set(Stage::Read(taken.read.clone()));
            }
            let base =
                again.map_or_else(|| into_open.then(|| Store.workspace().document), |taken| taken.read.base.clone());
            let mut read = Read { base, ..Read::default() };
            let files = if paged.is_empty() { with_album(files).await } else { files };
            for (position, file) in files.iter().enumerate() {
                let report = |file: String, share: f64, step: Step| {
                    show.set(Stage::Reading(Progress {
                        file,
                        share: (position as f64 + share) / files.len() as f64,
                        step,
                    }));
                };
                let selection = paged.get(position).map(|paged| paged.selection.clone()).unwrap_or_default();
                add(&mut read, file, selection, report).await;
            }
            let assembly = read.assemble(&Answers::default());
            if read.failures.is_empty() && !assembly.needs_review() {
                Store.accept(Rc::new(read), Answers::default(), assembly);
            } else {
                show.set(Stage::Read(Rc::new(read)));
            }
        });
        let (rehearsal, rehearsal_handle) = abortable(rehearse());
        spawn_local(async move { reading.await.unwrap_or_default() });
        spawn_local(async move { rehearsal.await.unwrap_or_default() });
        move || [handle, rehearsal_handle].iter().for_each(AbortHandle::abort)
    });
    (*stage).clone()
}

/// Reads a file, or the files of an archive. `report` is told the name and the share that is done.
async fn add(read: &mut Read, file: &File, selection: Selection, report: impl Fn(String, f64, Step)) {
    let mut files = vec![file.clone()];
    let mut outcomes = vec![source(read, file, selection, |share, step| report(file.name(), share, step)).await];
    if outcomes[0].as_ref().is_err_and(Failure::is_archive) {
        read.paged.pop();
        match unpacked(file).await {
            Ok(inner) => (files, outcomes) = (with_album(inner).await, Vec::new()),
            Err(cause) => return read.failures.push(Failure { file: file.name(), cause }),
        }
        for (position, file) in files.iter().enumerate() {
            let report = |share, step| report(file.name(), (position as f64 + share) / files.len() as f64, step);
            outcomes.push(source(read, file, Selection::default(), report).await);
        }
    }
    read.files.extend(files.into_iter().zip(&outcomes).filter(|(_, outcome)| outcome.is_ok()).map(|(file, _)| file));
    for outcome in without_strays(outcomes) {
        outcome.map_or_else(|failure| read.failures.push(failure), |source| read.sources.push(source));
    }
}

async fn source(
    read: &mut Read,
    file: &File,
    selection: Selection,
    report: impl Fn(f64, Step),
) -> Result<Source, Failure> {
    report(0.0, Step::default());
    let mut paged = Paged { file: file.clone(), count: 0, selection };
    let outcome = scanning::source(&mut paged, |step| report(step.done as f64 / step.total.max(1) as f64, step)).await;
    read.paged.push(paged);
    outcome.map_err(|cause: Message| match cause.key.as_ref() {
        "page-worker-failed" => Failure::crashed(&file.name()),
        _ => Failure { file: file.name(), cause },
    })
}

async fn unpacked(archive: &File) -> Result<Vec<File>, Message> {
    let packed = worker::run(&Job::Unpack, &browser::bytes_of(archive).await?, |_, _| ()).await?;
    let mut rest = packed.as_slice();
    let next = || {
        let mut length = || Some(u32::from_le_bytes(rest.split_off(..4)?.try_into().ok()?) as usize);
        let (name, content) = (length()?, length()?);
        let name = format!("{}/{}", archive.name(), String::from_utf8_lossy(rest.split_off(..name)?));
        File::new_with_u8_array_sequence(&Array::of1(&Uint8Array::from(rest.split_off(..content)?)), &name).ok()
    };
    Ok(std::iter::from_fn(next).collect())
}

pub(super) fn progress(progress: &Progress, lang: Lang) -> Html {
    html! {
        <div class="review">
            <h1 tabindex="-1">{ t!(lang, "import-reading-title") }</h1>
            <label class="review-progress">
                <span class="muted">{ &progress.file }</span>
                <progress value={progress.share.to_string()} />
                if let Step { done, total, is_scanning: true } = progress.step {
                    <span class="note">{ t!(lang, "import-scanning", page = total.min(done + 1), count = total) }</span>
                }
            </label>
            { button("", t!(lang, "import-cancel"), || Store.close_intake()) }
        </div>
    }
}

/// The last year whose statements can exist.
fn last_year() -> i32 {
    Date::this_year() - 1
}

/// A company to type into.
pub(super) fn blank() -> Document {
    Document {
        periods: vec![Period::calendar_year(last_year() - 1), Period::calendar_year(last_year())],
        ..Document::default()
    }
}

pub fn download_template() {
    spawn_local(async {
        let lang = Store.lang();
        let job = Job::Template { lang, last_year: last_year() };
        match worker::run(&job, &Uint8Array::new_with_length(0), |_, _| ()).await {
            Ok(bytes) => Store.download(&t!(lang, "import-template-file"), "xlsx", Kind::Xlsx.mime_type(), &bytes),
            Err(cause) => Store.report(cause),
        }
    });
}
