//! The sections of the analysis, and the working behind a number.

mod beyond;
mod comparison;
mod conventions;
mod du_pont;
mod indicators;
mod industry;
mod industry_table;
mod key_figures;
mod method;
mod models;
mod needs;
mod overview;
mod paragraph;
mod proof;
mod report;
mod settings;
mod structure;
mod working;

use std::{cell::RefCell, rc::Rc};

pub use working::Working;
use yew::prelude::*;

use super::{Section, Store, use_workspace};
use crate::{analysis::Analysis, report::Context, statement::Scenario, t, text::Lang};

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
        Section::Models => html! { <><models::Models /><beyond::Certainty /></> },
        Section::Comparison => html! { <><comparison::Comparison /><beyond::Companies /></> },
        Section::Report => html! { <report::ReportView /> },
        Section::Method => html! { <method::Method /> },
        Section::WhatIf => html! { <beyond::WhatIf /> },
        Section::Check => html! { <beyond::Check /> },
        Section::Statements => Html::default(),
    }
}

thread_local! {
    static LATEST: RefCell<Option<Rc<Analysis>>> = const { RefCell::new(None) };
}

/// The analysis of the open company. Components share it, so that each value is computed once for each edit.
#[hook]
pub fn use_analysis() -> (Rc<Analysis>, Lang) {
    let workspace = use_workspace();
    let analysis = LATEST.with_borrow_mut(|latest| {
        latest.take_if(|analysis| !Rc::ptr_eq(analysis.document(), &workspace.document));
        latest.get_or_insert_with(|| Rc::new(Analysis::new(workspace.document.clone()))).clone()
    });
    (analysis, workspace.lang)
}

fn link(class: &'static str, section: Section, words: String) -> Html {
    html! { <a {class} href={section.address()}>{ words }</a> }
}

/// What if shows the last scenario first.
fn open_scenario(scenario: &Scenario) {
    Store.edit(|document| {
        document.scenarios.retain(|saved| saved != scenario);
        document.scenarios.push(scenario.clone());
    });
    Store.navigate(Section::WhatIf);
}

/// The periods to choose from, the latest first.
fn period_options(context: &Context) -> Vec<(usize, String)> {
    context.periods.iter().rev().map(|&period| (period, context.name(period))).collect()
}
