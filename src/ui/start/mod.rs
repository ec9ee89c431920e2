//! The start screen.

mod camera;
mod companies;
mod dialogs;
mod register;

use std::collections::BTreeMap;

pub use dialogs::PasteDialog;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use self::{
    camera::Camera,
    companies::Companies,
    dialogs::{EraseDialog, NewCompanyDialog},
};
use super::{
    Section, Store, browser, host,
    store::{Entry, Keeping},
    use_workspace,
    widgets::{Checkbox, FileButton, Icon, button, choice, set_to},
};
use crate::{
    statement::{SAMPLES, Sample},
    t,
    text::Lang,
};

#[derive(Properties, PartialEq)]
pub struct StartProps {
    pub entries: BTreeMap<String, Entry>,
    pub keeping: Keeping,
    pub is_at_risk: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Shown {
    Nothing,
    Paste,
    NewCompany,
    Erase,
}

#[component]
pub fn Start(StartProps { entries, keeping, is_at_risk }: &StartProps) -> Html {
    let lang = use_workspace().lang;
    let shown = use_state(|| Shown::Nothing);
    let close = set_to(&shown, Shown::Nothing);
    let onclose = Callback::from(move |()| close());
    let is_private = *keeping == Keeping::Private;
    html! {
        <div class="start">
            <h1 tabindex="-1">{ t!(lang, "page-title") }</h1>
            <p class="lead">{ t!(lang, "page-start-lead") }</p>
            <div class="drop">
                <p class="lead">{ t!(lang, "page-drop") }</p>
                <div class="row">
                    <FileButton class="primary" label={t!(lang, "page-choose-files")} onchoose={|files| Store.take_files(files, false)} />
                    { button("", t!(lang, "page-paste"), set_to(&shown, Shown::Paste)) }
                    { button("", t!(lang, "page-type-in"), set_to(&shown, Shown::NewCompany)) }
                </div>
                <Camera />
                <p class="note">{ t!(lang, "page-drop-formats") }</p>
                { button("quiet small", t!(lang, "import-template"), super::review::download_template) }
            </div>
            <p class="promise">{ Icon::Lock.html() }{ t!(lang, "page-promise") }</p>
            if browser::is_on_disk() && !is_private {
                <div class="callout warning on-disk">
                    <p>{ t!(lang, "page-on-disk") }</p>
                    { button("small", t!(lang, "page-go-private"), || Store.set_private(true)) }
                </div>
            }
            if !entries.is_empty() {
                <h2>{ if *keeping == Keeping::Stored { t!(lang, "page-companies") } else { t!(lang, "page-companies-open") } }</h2>
                if *is_at_risk {
                    <div class="callout warning at-risk">
                        <p>{ t!(lang, "page-at-risk") }</p>
                        { button("small", t!(lang, "page-backup-now"), || spawn_local(Store.download_backup())) }
                    </div>
                }
                <Companies entries={entries.clone()} {lang} />
            }
            { register::guide(lang) }
            <h2>{ t!(lang, "page-examples") }</h2>
            <div class="cards">{ for SAMPLES.iter().map(|sample| example(sample, lang)) }</div>
            <p><a href={Section::Method.address()}>{ t!(lang, "page-method-link") }</a></p>
            <footer>
                <section>
                    <h2>{ t!(lang, "page-your-data") }</h2>
                    <Checkbox label={t!(lang, "page-private")} checked={is_private} onchange={|on| Store.set_private(on)} />
                    <p class="note">{ t!(lang, "page-data-note") }</p>
                    <div class="row">
                        if !entries.is_empty() { { button("", t!(lang, "page-backup"), || spawn_local(Store.download_backup())) } }
                        { button("danger", t!(lang, "page-erase"), set_to(&shown, Shown::Erase)) }
                    </div>
                </section>
                <section>
                    <h2>{ t!(lang, "page-offline") }</h2>
                    if host::is_single_file() {
                        <p class="note">{ t!(lang, "page-offline-single") }</p>
                    } else {
                        <p class="note">{ t!(lang, "page-offline-hosted") }</p>
                        <p>{ button("", t!(lang, "page-single-file"), || spawn_local(Store.download_single_file())) }</p>
                    }
                    <p>{ button("quiet small", t!(lang, "start-licences"), || spawn_local(Store.download_notices())) }</p>
                </section>
            </footer>
            {
                match *shown {
                    Shown::Nothing => Html::default(),
                    Shown::Paste => html! { <PasteDialog {lang} {onclose} into_open=false /> },
                    Shown::NewCompany => html! { <NewCompanyDialog {lang} {onclose} /> },
                    Shown::Erase => html! { <EraseDialog {lang} {onclose} /> },
                }
            }
        </div>
    }
}

fn example(sample: &'static Sample, lang: Lang) -> Html {
    choice(sample.name.get(lang).into(), sample.years.into(), move || match sample.document(lang) {
        Ok(document) => Store.open_new(document, Section::Overview),
        Err(cause) => Store.report(cause),
    })
}
