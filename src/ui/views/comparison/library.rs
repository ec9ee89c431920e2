//! Industries saved under their names, for any company.

use yew::prelude::*;

use crate::{
    msg,
    statement::Industry,
    t,
    ui::{
        Store, use_workspace,
        widgets::{Icon, button, icon_button},
    },
};

#[component]
pub fn Library() -> Html {
    let workspace = use_workspace();
    let (lang, own) = (workspace.lang, &workspace.document.industry);
    let item = |(name, industry): (&String, &Industry)| {
        let (used, deleted, title) = (industry.clone(), industry.clone(), name.clone());
        let delete = move || {
            Store.set_industry(&title, None);
            offer_back(msg!("industry-deleted", name = &title), &title, deleted.clone());
        };
        html! {
            <li class="row">
                <strong>{ name }</strong>
                if industry == own {
                    <span class="badge good">{ t!(lang, "industry-in-use") }</span>
                } else {
                    { button("small", t!(lang, "industry-use"), move || Store.edit(|document| document.industry = used.clone())) }
                }
                { icon_button(Icon::Delete, t!(lang, "page-delete-named", name = name), false, delete) }
            </li>
        }
    };
    let is_new = own.has_figures() && !workspace.industries.values().any(|saved| saved == own);
    html! {
        <div class="industry-library">
            if !workspace.industries.is_empty() {
                <h3>{ t!(lang, "industry-saved-ones") }</h3>
                <ul class="plain">{ for workspace.industries.iter().map(item) }</ul>
            }
            if is_new { <p>{ button("", t!(lang, "industry-save"), save) }</p> }
        </div>
    }
}

fn save() {
    let workspace = Store.workspace();
    let industry = workspace.document.industry.clone();
    let name = match industry.name.trim() {
        "" => t!(workspace.lang, "industry-unnamed", number = workspace.industries.len() + 1),
        name => name.to_owned(),
    };
    Store.set_industry(&name, Some(industry));
    match workspace.industries.get(&name) {
        Some(replaced) => offer_back(msg!("industry-replaced", name = &name), &name, replaced.clone()),
        None => Store.notify(msg!("industry-saved", name = &name)),
    }
}

fn offer_back(news: crate::text::Message, name: &str, industry: Industry) {
    let name = name.to_owned();
    Store.offer(news, msg!("page-undo"), Callback::from(move |()| Store.set_industry(&name, Some(industry.clone()))));
}
