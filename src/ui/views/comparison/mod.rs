//! The company beside its industry.

mod companies;
mod criteria;
mod industry;
mod industry_table;
mod library;

pub use companies::Companies;

use yew::prelude::*;

use self::{industry::IndustryEditor, library::Library};
use crate::{
    report::{Context, sections},
    t,
    ui::{Blocks, use_analysis, widgets::Fold},
};

#[component]
pub fn Comparison() -> Html {
    let (analysis, lang) = use_analysis();
    let blocks = sections::comparison(&Context::new(&analysis, lang));
    html! {
        <>
            <h2>{ t!(lang, "section-comparison") }</h2>
            <p>{ t!(lang, "view-industry-intro") }</p>
            <Library />
            <Fold title={t!(lang, "view-industry-figures")} open={blocks.is_empty()}><IndustryEditor /></Fold>
            <Blocks {blocks} nested=true />
        </>
    }
}
