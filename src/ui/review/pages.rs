//! The pages of a file as thumbnails, on which the user corrects which of them are read.

use std::{collections::BTreeSet, rc::Rc};

use futures::future::abortable;
use gloo::file::{Blob, ObjectUrl};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::{
    import::page_ranges,
    t,
    text::Lang,
    ui::{Store, browser, jobs::Job, store::Read, widgets::Fold, worker},
};

/// For each file that has more than one page.
pub(super) fn view(read: &Rc<Read>, lang: Lang) -> Html {
    let file = |position: usize| {
        let used = Vec::from_iter(used(read, position));
        let file = read.paged[position].file.name();
        let title = t!(lang, "import-pages-title", file = file, count = used.len(), pages = page_ranges(&used));
        html! { <Fold {title} class="fold quiet review-pages"><Thumbnails read={read.clone()} {position} /></Fold> }
    };
    (0..read.paged.len()).filter(|&position| read.paged[position].count > 1).map(file).collect()
}

/// The pages that the user chose, or else those that gave a statement.
fn used(read: &Read, position: usize) -> BTreeSet<usize> {
    let paged = &read.paged[position];
    let source = read.files.iter().position(|file| *file == paged.file).and_then(|at| read.sources.get(at));
    let rows = source.into_iter().flat_map(|source| &source.tables).flat_map(|table| &table.rows);
    paged.selection.chosen.clone().unwrap_or_else(|| rows.filter_map(|row| row.place.part.parse().ok()).collect())
}

#[derive(Properties)]
struct ThumbnailsProps {
    read: Rc<Read>,
    /// Among [`Read::paged`].
    position: usize,
}

impl PartialEq for ThumbnailsProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.read, &other.read) && self.position == other.position
    }
}

#[component]
fn Thumbnails(&ThumbnailsProps { ref read, position }: &ThumbnailsProps) -> Html {
    let lang = Store.lang();
    let (file, count) = (read.paged[position].file.clone(), read.paged[position].count);
    let chosen = use_state(|| used(read, position));
    let drawn = use_state(Vec::<Option<ObjectUrl>>::new);
    let show = drawn.setter();
    use_effect_with(file, move |file| {
        let file = file.clone();
        let (drawing, handle) = abortable(async move {
            let Ok(bytes) = browser::bytes_of(&file).await else { return };
            let mut pictures = Vec::new();
            for page in 1..=count {
                let png = worker::run(&Job::Thumbnail { page }, &bytes, |_, _| ()).await.ok();
                pictures.push(png.map(|png| Blob::new_with_options(png.as_slice(), Some("image/png")).into()));
                show.set(pictures.clone());
            }
        });
        spawn_local(async move { drawing.await.unwrap_or_default() });
        move || handle.abort()
    });
    let thumbnail = |page: usize| {
        let state = chosen.clone();
        let onchange = move |_| state.set(&*state ^ &BTreeSet::from([page]));
        let picture = drawn.get(page - 1).and_then(Option::as_ref);
        html! {
            <label>
                <span class="leaf">if let Some(url) = picture { <img src={url.to_string()} alt="" /> }</span>
                <span><input type="checkbox" checked={chosen.contains(&page)} {onchange} />{ t!(lang, "import-page", page = page) }</span>
            </label>
        }
    };
    let disabled = chosen.is_empty() || *chosen == used(read, position);
    let (read, pages) = (read.clone(), (*chosen).clone());
    let onclick = move |_| Store.choose_pages(&read, position, pages.clone());
    html! {
        <>
            <p class="note">{ t!(lang, "import-pages-help") }</p>
            <div class="thumbnails">{ for (1..=count).map(thumbnail) }</div>
            <button type="button" {disabled} {onclick}>{ t!(lang, "import-pages-read") }</button>
        </>
    }
}
