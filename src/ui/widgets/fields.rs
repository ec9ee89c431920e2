//! Labelled fields. Each shows the value that it is given and reports a new one; none is reset while it is typed in.

use rust_decimal::Decimal;
use web_sys::{File, HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use crate::{
    text::Message,
    ui::{Store, browser},
    workspace::typing,
};

fn caption(label: &AttrValue, hidden: bool) -> Html {
    html! { <span class={if hidden { "visually-hidden" } else { "label" }}>{ label }</span> }
}

/// An input or a text area: both have `value`.
fn text_of(event: &Event) -> String {
    let field = event.target().unwrap_or_else(|| gloo::utils::window().into());
    js_sys::Reflect::get(&field, &"value".into()).ok().and_then(|value| value.as_string()).unwrap_or_default()
}

/// The reference for a field that shows this text whenever the text changes.
#[hook]
fn use_text(text: AttrValue) -> NodeRef {
    let field = use_node_ref();
    use_effect_with((field.clone(), text), |(field, text)| {
        let _ = field.get().map(|field| js_sys::Reflect::set(&field, &"value".into(), &text.as_str().into()));
    });
    field
}

#[derive(Properties, PartialEq)]
pub struct NumberFieldProps {
    pub label: AttrValue,
    pub value: Option<Decimal>,
    /// On Enter or on leaving the field. `None` for a blank.
    pub onchange: Callback<Option<Decimal>>,
    /// The value is a fraction and is typed in per cent.
    #[prop_or_default]
    pub percent: bool,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    /// Keeps the label for screen readers only.
    #[prop_or_default]
    pub hide_label: bool,
}

/// Takes `1 234,5` and `=1200+35`, and says what is wrong with anything else.
#[component]
pub fn NumberField(props: &NumberFieldProps) -> Html {
    let (lang, percent) = (Store.lang(), props.percent);
    let spell = |value| if percent { typing::spell_percent(value, lang) + " %" } else { typing::spell(value, lang) };
    let field = use_text(props.value.map(spell).unwrap_or_default().into());
    let problem = use_state_eq(|| None::<Message>);
    use_effect_with(props.value, {
        let problem = problem.setter();
        move |_| problem.set(None)
    });
    let onchange = {
        let (report, problem) = (props.onchange.clone(), problem.setter());
        move |event: Event| {
            let read = if percent { typing::read_percent } else { typing::read };
            problem.set(read(&text_of(&event), lang).map(|value| report.emit(value)).err());
        }
    };
    html! {
        <label class="field">
            { caption(&props.label, props.hide_label) }
            <input ref={field} type="text" class="figure" autocomplete="off" spellcheck="false" {onchange}
                placeholder={props.placeholder.clone()} aria-invalid={problem.is_some().then_some("true")} />
            if let Some(problem) = &*problem {
                <span class="problem" role="alert">{ problem.text(lang) }</span>
            }
        </label>
    }
}

#[derive(Properties, PartialEq)]
pub struct TextFieldProps {
    pub label: AttrValue,
    #[prop_or_default]
    pub value: AttrValue,
    /// On Enter or on leaving the field.
    #[prop_or_default]
    pub onchange: Callback<String>,
    /// On every key.
    #[prop_or_default]
    pub oninput: Callback<String>,
    /// Above 1 it is a text area.
    #[prop_or(1)]
    pub rows: u32,
    #[prop_or("text")]
    pub kind: &'static str,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    #[prop_or_default]
    pub hide_label: bool,
}

/// Spelling is not checked, because some browsers send the text to a server for it. Without autocompletion, a browser
/// keeps no copy of it.
#[component]
pub fn TextField(props: &TextFieldProps) -> Html {
    let field = use_text(props.value.clone());
    let onchange = props.onchange.reform(|event: Event| text_of(&event));
    let oninput = props.oninput.reform(|event: InputEvent| text_of(&event));
    let placeholder = props.placeholder.clone();
    html! {
        <label class="field">
            { caption(&props.label, props.hide_label) }
            if props.rows > 1 {
                <textarea ref={field} rows={props.rows.to_string()} cols="80" autocomplete="off" spellcheck="false"
                    {placeholder} {onchange} {oninput} />
            } else {
                <input ref={field} type={props.kind} autocomplete="off" spellcheck="false" {placeholder} {onchange} {oninput} />
            }
        </label>
    }
}

#[derive(Properties, PartialEq)]
pub struct ChoiceProps<T: PartialEq> {
    pub label: AttrValue,
    /// Each value with its words.
    pub options: Vec<(T, String)>,
    pub value: T,
    pub onchange: Callback<T>,
    #[prop_or_default]
    pub hide_label: bool,
}

impl<T: Clone + PartialEq + 'static> ChoiceProps<T> {
    /// The options by position, so that one component serves every type of value.
    fn by_position(&self) -> PositionProps {
        let values: Vec<T> = self.options.iter().map(|(value, _)| value.clone()).collect();
        let report = self.onchange.clone();
        PositionProps {
            label: self.label.clone(),
            names: self.options.iter().map(|(_, name)| name.clone()).collect(),
            chosen: values.iter().position(|value| *value == self.value),
            onchange: Callback::from(move |position: usize| {
                values.get(position).into_iter().for_each(|value| report.emit(value.clone()))
            }),
            hide_label: self.hide_label,
        }
    }
}

#[derive(Properties, PartialEq)]
struct PositionProps {
    label: AttrValue,
    names: Vec<String>,
    chosen: Option<usize>,
    onchange: Callback<usize>,
    hide_label: bool,
}

/// `<Select<u32> label=… options={vec![(360, "360".into())]} value={360} onchange=… />`
#[component]
pub fn Select<T: Clone + PartialEq + 'static>(props: &ChoiceProps<T>) -> Html {
    html! { <List ..props.by_position() /> }
}

/// The same choice as a row of buttons, for switching between views.
#[component]
pub fn Tabs<T: Clone + PartialEq + 'static>(props: &ChoiceProps<T>) -> Html {
    tabs(props.by_position())
}

fn tabs(props: PositionProps) -> Html {
    let tab = |(position, name): (usize, &String)| {
        let (pressed, onclick) = (props.chosen == Some(position), props.onchange.reform(move |_| position));
        html! { <button type="button" aria-pressed={pressed.to_string()} {onclick}>{ name }</button> }
    };
    html! {
        <div class="tabs" role="group" aria-label={&props.label}>{ for props.names.iter().enumerate().map(tab) }</div>
    }
}

#[component]
fn List(props: &PositionProps) -> Html {
    let select = use_node_ref();
    use_effect({
        let (select, chosen) = (select.clone(), props.chosen.map_or(-1, |chosen| chosen as i32));
        move || select.cast::<HtmlSelectElement>().into_iter().for_each(|select| select.set_selected_index(chosen))
    });
    let position = |event: Event| event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize;
    html! {
        <label class="field">
            { caption(&props.label, props.hide_label) }
            <select ref={select} onchange={props.onchange.reform(position)}>
                { for props.names.iter().map(|name| html! { <option>{ name }</option> }) }
            </select>
        </label>
    }
}

#[derive(Properties, PartialEq)]
pub struct CheckboxProps {
    pub label: AttrValue,
    pub checked: bool,
    pub onchange: Callback<bool>,
}

#[component]
pub fn Checkbox(CheckboxProps { label, checked, onchange }: &CheckboxProps) -> Html {
    let onchange = onchange.reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().checked());
    html! { <label class="check"><input type="checkbox" checked={*checked} {onchange} />{ label }</label> }
}

#[derive(Properties, PartialEq)]
pub struct FileButtonProps {
    pub label: AttrValue,
    pub onchoose: Callback<Vec<File>>,
    #[prop_or_default]
    pub class: Classes,
    /// Whether it takes a photo, where the device can.
    #[prop_or_default]
    pub camera: bool,
}

#[component]
pub fn FileButton(FileButtonProps { label, onchoose, class, camera }: &FileButtonProps) -> Html {
    let onchange = onchoose.reform(|event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let files = browser::files(input.files());
        // Otherwise the same file could not be chosen again.
        input.set_value("");
        files
    });
    html! {
        <label class={classes!("button", class.clone())}>
            <input type="file" class="visually-hidden" multiple=true {onchange}
                accept={camera.then_some("image/jpeg")} capture={camera.then_some("environment")} />{ label }
        </label>
    }
}
