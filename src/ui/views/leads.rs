//! The three things that matter most, the kind of company, and what moved its profit.

use yew::prelude::*;

use crate::{
    analysis::{Convention, set_convention},
    report::{Context, commentary::Prose, diagnosis, sections},
    t,
    ui::{Blocks, Store, use_analysis, widgets::Select},
};

pub fn view(context: &Context) -> Html {
    let leads = diagnosis::leads(context);
    let item = |lead: &Prose| html! { <li><h2>{ &lead.lead }</h2><p>{ lead.text() }</p></li> };
    html! { if !leads.is_empty() { <ol class="plain leads" aria-label={t!(context.lang, "view-leads")}>{ for leads.iter().map(item) }</ol> } }
}

#[component]
pub fn Kind() -> Html {
    let (analysis, lang) = use_analysis();
    let (context, convention) = (Context::new(&analysis, lang), Convention::Profile);
    let mut options: Vec<_> =
        convention.choices().iter().map(|choice| choice.name.get(lang).to_owned()).enumerate().collect();
    if let Some(detected) = context.detected_profile() {
        options[0].1 = t!(lang, "view-kind-detected", kind = detected.name());
    }
    let onchange =
        move |choice| Store.edit(|document| set_convention(&mut document.settings, None, convention, choice));
    html! {
        <div class="kind">
            <div>
                <Select<usize> label={convention.name().get(lang)} {options} value={analysis.conventions().position(convention)} {onchange} />
                <p>{ diagnosis::kind(&context).map(|prose| prose.text()) }</p>
            </div>
            <Blocks blocks={Vec::from_iter(sections::waterfall(&context))} />
        </div>
    }
}
