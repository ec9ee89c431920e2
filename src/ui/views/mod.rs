//! The sections of the analysis, and the working behind a number.

mod certainty;
mod check;
mod choices;
mod comparison;
mod conventions;
mod du_pont;
mod indicators;
mod key_figures;
mod leads;
mod links;
mod method;
mod models;
mod needs;
mod overview;
mod plan;
mod proof;
mod report;
mod settings;
mod structure;
mod what_if;
mod working;

use yew::prelude::*;

use self::links::link;
use super::{Deferred, Section, use_analysis};
use crate::{report::Context, t};

pub use working::Working;

#[derive(Properties, PartialEq)]
pub struct ViewProps {
    pub section: Section,
}

/// What stands under the section's `h1`. Only the method is shown with no company open.
#[component]
pub fn View(&ViewProps { section }: &ViewProps) -> Html {
    let (analysis, lang) = use_analysis();
    if section != Section::Method && Context::new(&analysis, lang).last().is_none() {
        return html! { <><p>{ t!(lang, "view-empty") }</p>{ link("button primary", Section::Statements, t!(lang, "view-enter")) }</> };
    }
    match section {
        Section::Overview => html! { <overview::Overview /> },
        Section::Structure => html! { <structure::Structure /> },
        Section::Indicators => html! { <indicators::Indicators /> },
        Section::DuPont => html! { <du_pont::DuPont /> },
        Section::Models => html! { <><models::Models /><Deferred><certainty::Certainty /></Deferred></> },
        Section::Comparison => html! { <><comparison::Comparison /><Deferred><comparison::Companies /></Deferred></> },
        Section::Report => html! { <report::ReportView /> },
        Section::Method => html! { <method::Method /> },
        Section::Plan => html! { <plan::PlanView /> },
        Section::WhatIf => html! { <what_if::WhatIf /> },
        Section::Check => html! { <check::Check /> },
        Section::Statements => Html::default(),
    }
}
