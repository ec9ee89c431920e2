//! The start screen's dialogs.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::{
    statement::{Company, Document, Layout},
    t,
    text::Lang,
    ui::{
        Section, Store,
        widgets::{Dialog, Select, TextField, button, set, submit},
    },
    workspace::periods,
};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub lang: Lang,
    pub onclose: Callback<()>,
    /// Whether pasted statements add to the open company.
    #[prop_or_default]
    pub into_open: bool,
}

#[component]
pub fn PasteDialog(&Props { lang, ref onclose, into_open }: &Props) -> Html {
    let text = use_state(String::new);
    let read = {
        let (text, close) = (text.clone(), onclose.clone());
        move || {
            close.emit(());
            Store.take_text(&text, into_open);
        }
    };
    html! {
        <Dialog title={t!(lang, "page-paste")} {onclose}>
            <form class="stack" onsubmit={submit(read)}>
                <TextField label={t!(lang, "page-paste-label")} rows={10} oninput={set(&text)} />
                <p><button class="primary" disabled={text.trim().is_empty()}>{ t!(lang, "page-paste-read") }</button></p>
            </form>
        </Dialog>
    }
}

#[component]
pub fn NewCompanyDialog(&Props { lang, ref onclose, .. }: &Props) -> Html {
    let this_year = js_sys::Date::new_0().get_full_year().clamp(2000, 2199) as i32;
    let name = use_state(String::new);
    let last = use_state(|| this_year - 1);
    let count = use_state(|| 3);
    let layout = use_state(|| Layout::New);
    let create = {
        let company = Company { name: name.trim().to_owned(), ..Company::default() };
        let years = *last - *count + 1..=*last;
        let layout = *layout;
        move || {
            let document = periods::blank(years.clone(), layout);
            Store.open_new(Document { company: company.clone(), ..document }, Section::Statements);
        }
    };
    let forms = vec![
        (Layout::New, t!(lang, "page-forms-czech")),
        (Layout::Slovak, t!(lang, "form-slovak")),
        (Layout::SlovakMicro, t!(lang, "form-slovak-micro")),
    ];
    let named = |number: i32| (number, number.to_string());
    html! {
        <Dialog title={t!(lang, "page-new-company")} {onclose}>
            <form class="stack" onsubmit={submit(create)}>
                <TextField label={t!(lang, "page-company-name")} oninput={set(&name)} />
                <div class="row">
                    <Select<i32> label={t!(lang, "page-last-year")} value={*last} onchange={set(&last)}
                        options={(1993..=this_year).rev().map(named).collect::<Vec<_>>()} />
                    <Select<i32> label={t!(lang, "page-year-count")} value={*count} onchange={set(&count)}
                        options={(1..=10).map(named).collect::<Vec<_>>()} />
                </div>
                <Select<Layout> label={t!(lang, "page-forms")} options={forms} value={*layout} onchange={set(&layout)} />
                <p><button class="primary">{ t!(lang, "page-create") }</button></p>
            </form>
        </Dialog>
    }
}

#[component]
pub fn EraseDialog(&Props { lang, ref onclose, .. }: &Props) -> Html {
    let (close, cancel) = (onclose.clone(), onclose.clone());
    let erase = move || {
        close.emit(());
        spawn_local(Store.erase_everything());
    };
    html! {
        <Dialog title={t!(lang, "page-erase")} {onclose}>
            <p>{ t!(lang, "page-erase-text") }</p>
            <div class="row">
                { button("danger", t!(lang, "page-erase-confirm"), erase) }
                { button("", t!(lang, "page-cancel"), move || cancel.emit(())) }
            </div>
        </Dialog>
    }
}
