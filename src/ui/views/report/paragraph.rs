//! A paragraph of the report that the user can rewrite.

use yew::prelude::*;

use crate::{
    report::Paragraph,
    statement::{OwnText, Scenario},
    t,
    text::Lang,
    ui::{
        Store, blocks, browser,
        views::links::open_scenario,
        widgets::{TextField, button, set_to},
    },
};

#[derive(Properties, PartialEq)]
pub struct EditableProps {
    pub paragraph: Paragraph,
    /// What a recommendation opens as.
    pub scenario: Option<Scenario>,
    pub lang: Lang,
}

#[component]
pub fn Editable(&EditableProps { ref paragraph, ref scenario, lang }: &EditableProps) -> Html {
    let (editing, frame) = (use_state(|| false), use_node_ref());
    let has_opened = use_mut_ref(|| false);
    use_effect_with(*editing, {
        let frame = frame.clone();
        move |&editing| {
            if editing || has_opened.replace(true) {
                // The field is drawn after this component.
                wasm_bindgen_futures::spawn_local(async move { focus_first_control(&frame) });
            }
        }
    });
    let Paragraph { id, text, basis, edited, stale, .. } = paragraph.clone();
    let restore = {
        let id = id.clone();
        move || Store.edit(|document| _ = document.report.texts.remove(&id))
    };
    let confirm = {
        let (write, text) = (write(&id, &basis), text.clone());
        move || write.emit(text.clone())
    };
    let leave_out = {
        let write = write(&id, &basis);
        move || {
            write.emit(String::new());
            Store.end_gesture();
        }
    };
    let is_written = !text.is_empty();
    let change = if text.is_empty() { t!(lang, "view-write") } else { t!(lang, "view-rewrite") };
    html! {
        <div ref={frame} class={classes!("editable", edited.then_some("edited"))} data-paragraph={id.clone()}>
            if *editing {
                <TextField label={t!(lang, "view-own-text")} value={text} rows=7 oninput={write(&id, &basis)}
                    onchange={|_| Store.end_gesture()} />
                { button("primary small", t!(lang, "view-done"), set_to(&editing, false)) }
            } else {
                { blocks::paragraph(paragraph) }
                if edited && !is_written { <p class="muted">{ t!(lang, "view-left-out") }</p> }
                if stale { <p class="callout warning">{ t!(lang, "view-stale") }</p> }
                <div class="row">
                    { button("quiet small", change, set_to(&editing, true)) }
                    if is_written { { button("quiet small", t!(lang, "view-leave-out"), leave_out) } }
                    if stale { { button("quiet small", t!(lang, "view-still-right"), confirm) } }
                    if edited { { button("quiet small", t!(lang, "view-restore"), restore) } }
                    if let Some(scenario) = scenario.clone() {
                        { button("quiet small", t!(lang, "view-open-scenario"), move || open_scenario(&scenario)) }
                    }
                </div>
            }
        </div>
    }
}

/// Keeps the text as it is typed, with the digest of the figures that it speaks of.
pub fn write(id: &str, basis: &str) -> Callback<String> {
    let (id, basis) = (id.to_owned(), basis.to_owned());
    Callback::from(move |text| {
        Store.edit_by(&id, |document| {
            _ = document.report.texts.insert(id.clone(), OwnText { text, basis: basis.clone() })
        });
    })
}

fn focus_first_control(frame: &NodeRef) {
    use wasm_bindgen::JsCast;
    let control = frame.cast::<web_sys::Element>().and_then(|frame| frame.query_selector("textarea, button").ok()?);
    browser::return_focus(control.and_then(|control| control.dyn_into().ok()));
}
