//! Ways from one section to another.

use yew::prelude::*;

use crate::{
    statement::Scenario,
    ui::{Section, Store},
};

pub fn link(class: &'static str, section: Section, words: String) -> Html {
    html! { <a {class} href={section.address()}>{ words }</a> }
}

/// What if shows the last scenario first.
pub fn open_scenario(scenario: &Scenario) {
    Store.edit(|document| {
        document.scenarios.retain(|saved| saved != scenario);
        document.scenarios.push(scenario.clone());
    });
    Store.navigate(Section::WhatIf);
}
