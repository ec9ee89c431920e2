//! A strip of a page with one cell marked. The worker draws each page once.

use std::rc::{Rc, Weak};

use futures::lock::Mutex;
use gloo::file::{Blob, ObjectUrl};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::{
    import::Area,
    t,
    ui::{Store, browser, jobs::Job, store::Read, worker},
};

struct Picture {
    url: ObjectUrl,
    width: f32,
    height: f32,
}

/// Pictures by their files, source and page. Those of files that are no longer at hand are dropped.
type Drawn = Vec<(Weak<Read>, usize, usize, Rc<Picture>)>;

thread_local! {
    static DRAWN: Rc<Mutex<Drawn>> = Rc::default();
}

async fn picture(read: &Rc<Read>, source: usize, page: usize) -> Option<Rc<Picture>> {
    let drawn = DRAWN.with(Rc::clone);
    let mut drawn = drawn.lock().await;
    drawn.retain(|(files, ..)| files.strong_count() > 0);
    if let Some((.., known)) =
        drawn.iter().find(|known| (known.0.as_ptr(), known.1, known.2) == (Rc::as_ptr(read), source, page))
    {
        return Some(known.clone());
    }
    let bytes = browser::bytes_of(read.files.get(source)?).await.ok()?;
    let png = worker::run(&Job::Picture { page }, &bytes, |_, _| ()).await.ok()?;
    // A PNG opens with its width and height.
    let size = |at: usize| Some(u32::from_be_bytes(*png.get(at..)?.first_chunk()?) as f32);
    let url = Blob::new_with_options(png.as_slice(), Some("image/png")).into();
    let picture = Rc::new(Picture { url, width: size(16)?, height: size(20)? });
    drawn.push((Rc::downgrade(read), source, page, picture.clone()));
    Some(picture)
}

#[derive(Properties)]
pub struct StripProps {
    pub read: Rc<Read>,
    pub source: usize,
    pub page: usize,
    pub area: Area,
    /// Shown until the page is drawn, and where it cannot be.
    pub children: Html,
}

impl PartialEq for StripProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.read, &other.read)
            && (self.source, self.page, self.area) == (other.source, other.page, other.area)
    }
}

#[component]
pub fn Strip(&StripProps { ref read, source, page, area, ref children }: &StripProps) -> Html {
    let drawn = use_state(|| None);
    let (files, show) = (read.clone(), drawn.setter());
    use_effect_with((Rc::as_ptr(read), source, page), move |&key| {
        spawn_local(async move { show.set(picture(&files, source, page).await.map(|picture| (key, picture))) });
    });
    let Some((_, picture)) = drawn.as_ref().filter(|(key, _)| *key == (Rc::as_ptr(read), source, page)) else {
        return children.clone();
    };
    let Picture { width, height, .. } = **picture;
    let [left, top, right, bottom] = [area.left * width, area.top * height, area.right * width, area.bottom * height];
    let margin = (bottom - top).max(6.0) * 0.35;
    // A narrow screen cuts the strip's left end, so that the cell stays in view.
    let (end, tall) = ((right + 0.12 * width).min(width), 0.12 * width);
    let view = format!("0 {} {end} {tall}", (top + bottom - tall) / 2.0);
    html! {
        <svg class="strip" viewBox={view} preserveAspectRatio="xMaxYMid slice" role="img"
            aria-label={t!(Store.lang(), "doubt-picture", page = page)}>
            <@{"image"} href={picture.url.to_string()} width={width.to_string()} height={height.to_string()} />
            <rect x={(left - margin).to_string()} y={(top - margin).to_string()} rx="3"
                width={(right - left + 2.0 * margin).to_string()} height={(bottom - top + 2.0 * margin).to_string()} />
        </svg>
    }
}
