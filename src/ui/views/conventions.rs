//! Choosing conventions, and keeping a set of them under a name.

use yew::prelude::*;

use super::links::link;
use crate::{
    analysis::{Convention, Definition, Role, definitions, set_convention},
    msg,
    report::Context,
    statement::Settings,
    t,
    text::uncapitalise,
    ui::{
        Section, Store, use_analysis, use_workspace,
        widgets::{Icon, Select, TextField, button, icon_button, set, submit},
    },
};

/// A line that names the choices that are not the defaults.
pub fn in_force(context: &Context) -> Html {
    let (global, lang) = (context.analysis.conventions(), context.lang);
    let changed = global.differences(Default::default());
    let mut named: Vec<_> = changed
        .map(|each| format!("{}: {}", uncapitalise(each.name().get(lang)), global.choice(each).name.get(lang)))
        .collect();
    let count = exceptions(context).len();
    named.extend((count > 0).then(|| t!(lang, "view-exception-count", count = count)));
    let words = match named.is_empty() {
        true => t!(lang, "view-conventions-default"),
        false => t!(lang, "view-conventions-changed", choices = named.join("; ")),
    };
    html! { <p class="note">{ words }{ " " }{ link("", Section::Method, t!(lang, "view-conventions-change")) }</p> }
}

/// The conventions on which a result departs from the rest of the analysis.
fn exceptions(context: &Context) -> Vec<(&'static Definition, Convention)> {
    let analysis = context.analysis;
    let of = |result: &'static Definition| {
        analysis.scope_of(result).conventions().differences(analysis.conventions()).map(move |each| (result, each))
    };
    definitions().iter().filter(|each| each.role == Role::Result).flat_map(of).collect()
}

#[component]
pub fn Conventions() -> Html {
    let (analysis, lang) = use_analysis();
    let (context, global) = (Context::new(&analysis, lang), analysis.conventions());
    let field = |&convention: &Convention| {
        let names = convention.choices().iter().map(|choice| choice.name.get(lang).to_owned());
        let onchange =
            move |choice| Store.edit(|document| set_convention(&mut document.settings, None, convention, choice));
        let value = global.position(convention);
        html! {
            <div class={(value != 0).then_some("changed")}>
                <Select<usize> label={convention.name().get(lang)} options={names.enumerate().collect::<Vec<_>>()} {value} {onchange} />
            </div>
        }
    };
    let exception = |(result, convention): (&'static Definition, Convention)| {
        let name = t!(lang, "report-only-for", convention = convention.name(), indicator = result.name);
        let choice = analysis.scope_of(result).conventions().choice(convention).name.get(lang);
        let remove = move || {
            Store.edit(|document| {
                set_convention(&mut document.settings, Some(result), convention, global.position(convention))
            });
        };
        html! { <li class="row">{ format!("{name} – {choice}") }{ icon_button(Icon::Delete, t!(lang, "page-delete-named", name = &name), false, remove) }</li> }
    };
    html! {
        <>
            <p>{ t!(lang, "view-conventions-intro") }</p>
            <div class="conventions">{ for Convention::ALL.iter().map(field) }</div>
            <ul class="plain">{ for exceptions(&context).into_iter().map(exception) }</ul>
            if analysis.document().settings != Settings::default() {
                { button("", t!(lang, "view-settings-reset"), || Store.edit(|document| document.settings = Settings::default())) }
            }
            <Presets />
        </>
    }
}

#[component]
fn Presets() -> Html {
    let workspace = use_workspace();
    let (lang, name) = (workspace.lang, use_state(String::new));
    let save = {
        let name = name.clone();
        move || {
            let workspace = Store.workspace();
            let (title, replaced) = (name.trim(), workspace.presets.get(name.trim()).cloned());
            Store.set_preset(title, Some(workspace.document.settings.clone()));
            match replaced {
                Some(replaced) => offer_back(msg!("view-preset-replaced", name = title), title, replaced),
                None => Store.notify(msg!("view-preset-saved", name = title)),
            }
            name.set(String::new());
        }
    };
    let preset = |(name, settings): (&String, &Settings)| {
        let (applied, deleted, title) = (settings.clone(), settings.clone(), name.clone());
        let delete = move || {
            Store.set_preset(&title, None);
            offer_back(msg!("view-preset-deleted", name = &title), &title, deleted.clone());
        };
        html! {
            <li class="row">
                <strong>{ name }</strong>
                if *settings == workspace.document.settings {
                    <span class="badge good">{ t!(lang, "view-preset-in-use") }</span>
                } else {
                    { button("small", t!(lang, "view-preset-use"), move || Store.edit(|document| document.settings = applied.clone())) }
                }
                { icon_button(Icon::Delete, t!(lang, "page-delete-named", name = name), false, delete) }
            </li>
        }
    };
    html! {
        <>
            <h3>{ t!(lang, "view-presets") }</h3>
            <p class="note">{ t!(lang, "view-presets-intro") }</p>
            <ul class="plain">{ for workspace.presets.iter().map(preset) }</ul>
            <form class="toolbar" onsubmit={submit(save)}>
                <TextField label={t!(lang, "view-preset-name")} value={(*name).clone()} oninput={set(&name)} />
                <button disabled={name.trim().is_empty()}>{ t!(lang, "view-preset-save") }</button>
            </form>
        </>
    }
}

fn offer_back(news: crate::text::Message, name: &str, settings: Settings) {
    let name = name.to_owned();
    Store.offer(news, msg!("page-undo"), Callback::from(move |()| Store.set_preset(&name, Some(settings.clone()))));
}
