//! For a newcomer: where a company's statements are to be had, and a scan to try until then.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::{
    t,
    text::Lang,
    ui::{Store, widgets::button},
};

pub fn guide(lang: Lang) -> Html {
    let link = |host: &'static str| html! { <a href={format!("https://{host}")} target="_blank" rel="noreferrer">{ host }</a> };
    html! {
        <section class="guide">
            <h2>{ t!(lang, "page-register") }</h2>
            <ol>
                <li>{ t!(lang, "page-register-find") }{ " " }{ link("or.justice.cz") }{ "." }</li>
                <li>{ t!(lang, "page-register-open") }</li>
                <li>{ t!(lang, "page-register-drop") }</li>
            </ol>
            <p class="note">{ t!(lang, "page-register-slovak") }{ " " }{ link("www.registeruz.sk") }{ "." }</p>
            <p>{ button("", t!(lang, "page-try-scan"), || spawn_local(Store.take_sample_scan())) }</p>
        </section>
    }
}
