//! Takes photos of a filing one by one, and has them read together. Only a touch screen shows it.

use web_sys::File;
use yew::prelude::*;

use crate::{
    t,
    ui::{
        Store, use_workspace,
        widgets::{FileButton, button, set_to},
    },
};

#[component]
pub fn Camera() -> Html {
    let lang = use_workspace().lang;
    let photos = use_state(Vec::<File>::new);
    let (state, taken) = (photos.clone(), (*photos).clone());
    let onchoose = move |new: Vec<File>| state.set([(*state).clone(), new].concat());
    let label = if photos.is_empty() { t!(lang, "page-camera") } else { t!(lang, "page-camera-next") };
    html! {
        <div class="row camera">
            <FileButton camera=true {label} {onchoose} />
            if !photos.is_empty() {
                { button("primary", t!(lang, "page-camera-read", count = photos.len()), move || Store.take_files(taken.clone(), false)) }
                { button("quiet", t!(lang, "page-camera-discard"), set_to(&photos, Vec::new())) }
            }
        </div>
    }
}
