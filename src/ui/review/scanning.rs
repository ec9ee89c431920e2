//! Reads a file whose pages may be pictures, which as many workers scan as there are cores for.

use std::cell::Cell;

use futures::future::try_join_all;
use js_sys::{Array, Uint8Array};
use serde::de::DeserializeOwned;
use wasm_bindgen_futures::JsFuture;
use web_sys::File;

use crate::{
    import::{MOST_THREADS, Scan, Source, Task, album},
    msg,
    text::Message,
    ui::{browser, jobs::Job, store::Paged, worker},
};

/// How far a file has been read.
#[derive(Clone, Copy, Default)]
pub struct Step {
    pub done: usize,
    pub total: usize,
    /// Whether those are pages being scanned.
    pub is_scanning: bool,
}

/// Keeps in `paged` what was scanned, even if nothing comes of it, so that other pages can be chosen.
pub async fn source(paged: &mut Paged, report: impl Fn(Step)) -> Result<Source, Message> {
    let bytes = browser::bytes_of(&paged.file).await?;
    let mut scanned = 0;
    loop {
        paged.selection.scans.get_or_insert_default();
        let job = Job::Read { name: paged.file.name(), selection: paged.selection.clone() };
        let progress = |done, total| {
            if scanned == 0 {
                report(Step { done, total, is_scanning: false })
            }
        };
        let source: Source = parsed(&worker::run(&job, &bytes, progress).await?)?;
        paged.count = source.pages.count;
        let tasks = &source.pages.waiting;
        if tasks.is_empty() {
            return Ok(source);
        }
        let progress = |done| report(Step { done: scanned + done, total: scanned + tasks.len(), is_scanning: true });
        paged.selection.scans.get_or_insert_default().extend(scan(&bytes, tasks, progress).await?);
        scanned += tasks.len();
    }
}

async fn scan(bytes: &Uint8Array, tasks: &[Task], report: impl Fn(usize)) -> Result<Vec<Scan>, Message> {
    let cores = gloo::utils::window().navigator().hardware_concurrency() as usize;
    // Another worker takes about as long to start as a page does to read.
    let workers = cores.min(MOST_THREADS).min(tasks.len() / 2).max(1);
    let done = vec![Cell::new(0); workers];
    let share = async |worker: usize| {
        let job = Job::Scan { tasks: tasks.iter().copied().skip(worker).step_by(workers).collect() };
        let progress = |own, _| {
            done[worker].set(own);
            report(done.iter().map(Cell::get).sum());
        };
        let scans: Vec<Scan> = parsed(&worker::run(&job, bytes, progress).await?)?;
        progress(scans.len(), 0);
        Ok::<_, Message>(scans)
    };
    report(0);
    Ok(try_join_all((0..workers).map(share)).await?.into_iter().flatten().collect())
}

fn parsed<T: DeserializeOwned>(json: &[u8]) -> Result<T, Message> {
    serde_json::from_slice(json).map_err(|_| msg!("import-crashed"))
}

/// With the pictures among them made into one file, if there are several.
pub async fn with_album(given: Vec<File>) -> Vec<File> {
    let (mut files, mut pictures) = (Vec::new(), Vec::new());
    for file in given {
        if is_picture(&file).await == Some(true) { pictures.push(file) } else { files.push(file) }
    }
    pictures.sort_by_cached_key(|picture| album::order(&picture.name()));
    let listed: Vec<_> = pictures.iter().map(|picture| (picture.name(), picture.size() as usize)).collect();
    let parts = Array::of1(&Uint8Array::from(album::head(&listed).as_slice()));
    pictures.iter().for_each(|picture| _ = parts.push(picture));
    match File::new_with_blob_sequence(&parts, &album::name(&listed)) {
        Ok(album) if pictures.len() > 1 => files.push(album),
        _ => files.extend(pictures),
    }
    files
}

async fn is_picture(file: &File) -> Option<bool> {
    let start = JsFuture::from(file.slice_with_i32_and_i32(0, 8).ok()?.array_buffer()).await.ok()?;
    Some(album::is_picture(&Uint8Array::new(&start).to_vec()))
}
