//! Files on their way in and out.

use js_sys::{Array, Uint8Array};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, File};

use super::{Intake, Store};
use crate::{
    export::Kind,
    msg,
    statement::{Document, ReportChoices},
    t,
    text::Message,
    ui::{browser, host, jobs::Job, worker},
    workspace::backup,
};

/// As for any other file.
const MAX_BACKUP_MEGABYTES: u32 = 100;

async fn text_of(blob: &Blob) -> String {
    JsFuture::from(blob.text()).await.ok().and_then(|text| text.as_string()).unwrap_or_default()
}

impl Store {
    pub fn take_files(self, given: Vec<File>, into_open: bool) {
        spawn_local(async move {
            let mut files = Vec::new();
            for file in given {
                match file.slice_with_i32_and_i32(0, 100) {
                    Ok(start) if backup::is_backup(&text_of(&start).await) => self.restore_backup(&file).await,
                    _ => files.push(file),
                }
            }
            if !files.is_empty() {
                self.change(|state| {
                    (state.intake, state.explained) =
                        (Some(Intake { id: browser::new_id(), files, paged: Vec::new(), into_open, again: None }), None)
                });
            }
        });
    }

    /// Pasted text, which goes the way of a file.
    pub fn take_text(self, text: &str, into_open: bool) {
        let file = File::new_with_str_sequence(&Array::of1(&text.into()), &t!(self.lang(), "page-pasted-text"));
        self.take_files(file.into_iter().collect(), into_open);
    }

    pub(in crate::ui) async fn take_sample_scan(self) {
        let file = |bytes| File::new_with_u8_array_sequence(&Array::of1(&bytes), &t!(self.lang(), "page-scan-name"));
        match host::part("scan").await.and_then(file) {
            Ok(file) => self.take_files(vec![file], false),
            Err(error) => self.report(msg!("page-part-failed", cause = browser::cause(&error))),
        }
    }

    pub(in crate::ui) async fn download_notices(self) {
        match host::part("notices").await {
            Ok(bytes) => browser::download("rozbor-notices.txt", "text/plain", &Uint8Array::from(bytes).to_vec()),
            Err(error) => self.report(msg!("page-part-failed", cause = browser::cause(&error))),
        }
    }

    /// Returns from the review to the screen beneath it.
    pub fn close_intake(self) {
        self.change(|state| state.intake = None);
    }

    /// Downloads bytes as a file named after the title.
    pub fn download(self, title: &str, extension: &str, mime_type: &str, bytes: &[u8]) {
        browser::download(&browser::file_name(title, extension), mime_type, bytes);
    }

    pub(in crate::ui) fn download_json(self, name: &str, json: &str) {
        self.download(name, "rozbor.json", "application/json", json.as_bytes());
    }

    /// Downloads the open company as a saved document.
    pub fn download_document(self) {
        let document = self.workspace().document;
        self.download_json(&document.company.name, &document.to_json());
    }

    pub(in crate::ui) async fn download_saved(self, id: String) {
        match self.fetch_json(&id).await {
            Ok((_, json)) => self.download_json(&self.name_of(&id), &json),
            Err(cause) => self.report(cause),
        }
    }

    /// Downloads the open company's report or results.
    pub fn export(self, kind: Kind) {
        let name = self.workspace().document.company.name.clone();
        self.write_then(kind, |_| (), move |bytes| self.download(&name, kind.extension(), kind.mime_type(), bytes));
    }

    pub fn print_report(self) {
        self.write_then(Kind::Html, |_| (), |html| host::print(&String::from_utf8_lossy(html)));
    }

    /// The memo for a lender: HTML is printed, and Word is downloaded.
    pub fn export_memo(self, kind: Kind) {
        let name = format!("{} {}", self.workspace().document.company.name, t!(self.lang(), "plan-memo-title"));
        let as_memo = |choices: &mut ReportChoices| (choices.short, choices.memo) = (true, true);
        self.write_then(kind, as_memo, move |bytes| match kind {
            Kind::Html => host::print(&String::from_utf8_lossy(bytes)),
            _ => self.download(name.trim(), kind.extension(), kind.mime_type(), bytes),
        });
    }

    fn write_then(self, kind: Kind, choose: fn(&mut ReportChoices), deliver: impl FnOnce(&[u8]) + 'static) {
        let workspace = self.workspace();
        let busy = self.show(msg!("page-exporting"), false, None);
        spawn_local(async move {
            let mut document = Document::clone(&workspace.document);
            choose(&mut document.report);
            let document = Uint8Array::from(document.to_json().as_bytes());
            let written = worker::run(&Job::Export { kind, lang: workspace.lang }, &document, |_, _| ()).await;
            self.dismiss(&busy);
            written.map_or_else(|cause| self.report(cause), |bytes| deliver(&bytes));
        });
    }

    pub(in crate::ui) async fn download_single_file(self) {
        match host::single_file().await {
            Ok(bytes) => browser::download("rozbor.html", "text/html", &Uint8Array::from(bytes).to_vec()),
            Err(error) => self.report(msg!("page-single-file-failed", cause = browser::cause(&error))),
        }
    }

    pub(in crate::ui) async fn download_backup(self) {
        let workspace = self.workspace();
        let mut documents = Vec::new();
        for saved in workspace.saved.iter() {
            match self.fetch_json(&saved.id).await {
                Ok((_, json)) => documents.push(json),
                Err(cause) => self.report(msg!("page-backup-lacks", name = &saved.name, cause = cause)),
            }
        }
        let today: String = String::from(js_sys::Date::new_0().to_iso_string()).chars().take(10).collect();
        let json = backup::write(&documents, &workspace.presets, &workspace.industries);
        browser::download(&format!("rozbor-backup-{today}.json"), "application/json", json.as_bytes());
    }

    /// Adds to what is saved, and replaces nothing.
    async fn restore_backup(self, file: &File) {
        let tell = |cause: Message| self.report(msg!("page-file-problem", file = file.name(), cause = cause));
        if file.size() > f64::from(MAX_BACKUP_MEGABYTES) * 1e6 {
            return tell(msg!("page-backup-too-large", megabytes = MAX_BACKUP_MEGABYTES));
        }
        let backup = match backup::read(&text_of(file).await) {
            Ok(backup) => backup,
            Err(cause) => return tell(cause),
        };
        let (total, mut restored) = (backup.documents.len(), 0usize);
        for document in backup.documents.into_iter().filter_map(|document| document.map_err(tell).ok()) {
            self.add(document).await;
            restored += 1;
        }
        for (name, settings) in backup.presets {
            let Ok(settings) = settings.map_err(tell) else { continue };
            let is_taken = self.workspace().presets.get(&name).is_some_and(|own| *own != settings);
            let name = if is_taken { t!(self.lang(), "page-copy-name", name = name) } else { name };
            self.set_preset(&name, Some(settings));
        }
        for (name, industry) in backup.industries {
            let Ok(industry) = industry.map_err(tell) else { continue };
            let is_taken = self.workspace().industries.get(&name).is_some_and(|own| *own != industry);
            let name = if is_taken { t!(self.lang(), "page-copy-name", name = name) } else { name };
            self.set_industry(&name, Some(industry));
        }
        self.notify(msg!("page-backup-restored", count = restored, total = total));
    }
}
