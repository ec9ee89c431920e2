//! The frame around every screen.

use gloo::utils::{document, document_element, window};
use web_sys::{ClipboardEvent, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use super::{
    Section, Store, Workspace,
    bar::{Banners, Bar},
    browser,
    editor::Editor,
    host,
    messages::{notices, prompt},
    panel::Panel,
    review::Review,
    start::Start,
    store::{STORAGE, State},
    views::View,
    widgets::{button, company_name},
};
use crate::{t, text::Lang};

pub fn run_page() {
    Store.start();
    listen_for_files();
    listen_for_undo();
    if let Some(root) = document().get_element_by_id("page") {
        yew::Renderer::<App>::with_root(root).render();
    }
}

#[component]
fn App() -> Html {
    let redraw = use_force_update();
    use_effect_with((), move |()| Store.subscribe(Callback::from(move |()| redraw.force_update())));
    let workspace = Store.workspace();
    let (lang, is_open) = (workspace.lang, workspace.id.is_some());
    let (ready, section, explained, intake) =
        Store.read(|state| (state.ready, state.section, state.explained.clone(), state.intake.clone()));
    let company = (is_open && section.is_some()).then(|| company_name(&workspace.document.company.name, lang));

    use_effect_with(lang, |&lang| announce_language(lang));
    use_effect_with((section, lang), |&(section, lang)| {
        // The title goes into the browser's history, so it leaves the company out.
        let screen = section.map_or_else(|| t!(lang, "page-title"), |section| section.name().text(lang));
        document().set_title(&format!("{screen} – Rozbor"));
    });
    let has_arrived = use_mut_ref(|| false);
    use_effect_with((ready, section, intake.is_some()), move |&(ready, ..)| arrive(ready && has_arrived.replace(true)));
    use_effect_with(ready, |&ready| {
        if ready {
            host::take_over(STORAGE);
        }
    });
    if !ready {
        return Html::default();
    }

    let keeping = Store.read(|state| state.keeping.clone());
    let is_at_risk = Store.read(State::is_at_risk);
    let (key, screen) = match (&intake, section) {
        (Some(intake), _) => (intake.id.clone(), html! { <Review intake={intake.clone()} /> }),
        (None, None) => (
            String::new(),
            html! { <Start entries={Store.read(|state| state.entries.clone())} keeping={keeping.clone()} {is_at_risk} /> },
        ),
        (None, Some(section)) => (workspace.id.clone().unwrap_or_default(), section_screen(section, lang)),
    };
    let sections = section.filter(|_| is_open && intake.is_none()).map(|section| sections(section, lang));
    html! {
        <ContextProvider<Workspace> context={workspace}>
            { button("skip", t!(lang, "page-skip"), || browser::return_focus(None)) }
            <Bar {lang} {company} status={Store.read(super::bar::Status::of)} />
            <Banners {lang} {keeping} update={Store.read(|state| state.update_waits)} />
            <div class={classes!("frame", sections.is_some().then_some("sectioned"), explained.is_some().then_some("explaining"))}>
                { sections.unwrap_or_default() }
                <main class={(section.is_none() && intake.is_none()).then_some("starting")}><div {key}>{ screen }</div></main>
                if let Some(target) = explained { <Panel {target} {lang} /> }
            </div>
            { notices(lang) }
            { prompt(lang) }
        </ContextProvider<Workspace>>
    }
}

fn section_screen(section: Section, lang: Lang) -> Html {
    html! {
        <>
            <h1 tabindex="-1">{ section.name().text(lang) }</h1>
            if section == Section::Statements { <Editor /> } else { <View {section} /> }
        </>
    }
}

fn sections(current: Section, lang: Lang) -> Html {
    let link = |section: Section| {
        let current = (section == current).then_some("page");
        html! { <li><a href={section.address()} aria-current={current}>{ section.name().text(lang) }</a></li> }
    };
    html! {
        <nav class="sections" aria-label={t!(lang, "page-sections")}><ul class="plain">{ for Section::ALL.map(link) }</ul></nav>
    }
}

fn announce_language(lang: Lang) {
    let _ = document_element().set_attribute("lang", lang.code());
    let (title, text) = (t!(lang, "page-crash-title"), t!(lang, "page-crash-text"));
    host::prepare_apology(&title, &text, &t!(lang, "page-crash-download"), &t!(lang, "page-crash-restart"));
}

/// A new screen starts at its top, and a screen reader hears its heading.
fn arrive(from_another_screen: bool) {
    if let Some(link) = browser::find(".sections [aria-current]") {
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        options.set_inline(ScrollLogicalPosition::Center);
        link.scroll_into_view_with_scroll_into_view_options(&options);
    }
    if from_another_screen {
        if let Some(heading) = browser::find("main:not(:focus-within) h1") {
            heading.set_tab_index(-1);
            let _ = heading.focus();
        }
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }
}

/// A field has its own pasting and its own undo.
fn is_in_field(event: &Event) -> bool {
    browser::within(event, "textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file]), dialog")
        .is_some()
}

/// Files may be dropped anywhere. In the editor they add to the open company; elsewhere they make a new one.
fn listen_for_files() {
    let has_files =
        |event: &DragEvent| event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0));
    for name in ["dragover", "dragleave", "drop"] {
        let handle = move |event: &DragEvent| {
            let _ =
                document_element().class_list().toggle_with_force("dragging", name == "dragover" && has_files(event));
            if has_files(event) && !event.default_prevented() {
                event.prevent_default();
                if name == "drop" {
                    let into_open = Store.read(|state| state.section) == Some(Section::Statements);
                    Store.take_files(browser::files(event.data_transfer().and_then(|data| data.files())), into_open);
                }
            }
        };
        browser::listen(&document(), name, handle).forget();
    }
    browser::listen(&document(), "paste", |event: &ClipboardEvent| {
        let is_start = Store.read(|state| state.section.is_none() && state.intake.is_none());
        let Some(data) = event.clipboard_data().filter(|_| is_start && !is_in_field(event)) else { return };
        let (text, files) = (data.get_data("text/plain").unwrap_or_default(), browser::files(data.files()));
        // Excel adds a picture of the cells to their text, so text comes first.
        if text.trim().contains(['\n', '\t']) || files.is_empty() {
            Store.take_text(&text, false);
        } else {
            Store.take_files(files, false);
        }
    })
    .forget();
}

fn listen_for_undo() {
    browser::listen(&document(), "keydown", |event: &KeyboardEvent| {
        let is_shown = Store.read(|state| state.section.is_some() && state.intake.is_none());
        if !(event.ctrl_key() || event.meta_key()) || event.alt_key() || !is_shown || is_in_field(event) {
            return;
        }
        match (event.key().to_lowercase().as_str(), event.shift_key()) {
            ("z", false) => Store.undo(),
            ("z", true) | ("y", false) => Store.redo(),
            _ => return,
        }
        event.prevent_default();
    })
    .forget();
}
