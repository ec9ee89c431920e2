//! Small controls that every screen uses. Their classes are in `style/controls.css`.

mod dialog;
mod fields;
mod fold;
mod icon;

pub use dialog::Dialog;
pub use fields::{Checkbox, FileButton, NumberField, Select, Tabs, TextField};
pub use fold::Fold;
pub use icon::Icon;
use yew::prelude::*;

use crate::{t, text::Lang};

/// A company's name as it is shown, also where it has none.
pub fn company_name(name: &str, lang: Lang) -> String {
    if name.trim().is_empty() { t!(lang, "page-unnamed") } else { name.to_owned() }
}

/// A button whose action needs nothing from the click.
pub fn button(class: &'static str, label: String, action: impl Fn() + 'static) -> Html {
    html! { <button type="button" {class} onclick={move |_| action()}>{ label }</button> }
}

/// The same with an icon in place of the words, which stay as its name.
pub fn icon_button(icon: Icon, label: String, disabled: bool, action: impl Fn() + 'static) -> Html {
    html! {
        <button type="button" class="quiet" aria-label={label.clone()} title={label} {disabled} onclick={move |_| action()}>
            { icon.html() }
        </button>
    }
}

/// A large button with a line of explanation.
pub fn choice(title: String, note: String, action: impl Fn() + 'static) -> Html {
    html! {
        <button type="button" class="choice" onclick={move |_| action()}>
            <strong>{ title }</strong>
            <span class="note">{ note }</span>
        </button>
    }
}

/// The handler of a form's `onsubmit`; the form itself goes nowhere.
pub fn submit(action: impl Fn() + 'static) -> Callback<SubmitEvent> {
    Callback::from(move |event: SubmitEvent| {
        event.prevent_default();
        action();
    })
}

/// A callback that puts its value into a state.
pub fn set<T: 'static>(state: &UseStateHandle<T>) -> Callback<T> {
    let setter = state.setter();
    Callback::from(move |value| setter.set(value))
}

/// An action that puts this value into a state.
pub fn set_to<T: Clone + 'static>(state: &UseStateHandle<T>, value: T) -> impl Fn() + use<T> {
    let setter = state.setter();
    move || setter.set(value.clone())
}
