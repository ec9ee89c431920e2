//! The conventions in force, and every formula as it is declared.

use yew::prelude::*;

use super::conventions::Conventions;
use crate::{
    analysis::{Definition, Group, Role, print},
    report::{Context, sections::results_in},
    t,
    text::fold,
    ui::{
        use_analysis, use_workspace,
        widgets::{Fold, TextField, set},
    },
};

#[component]
pub fn Method() -> Html {
    let (analysis, lang) = use_analysis();
    let (context, is_open) = (Context::new(&analysis, lang), use_workspace().id.is_some());
    let query = use_state(String::new);
    let wanted = fold(query.trim());
    let matches = |each: &&Definition| {
        let names = [each.id, each.name.get(lang)].into_iter().chain(each.aliases.iter().copied());
        wanted.is_empty() || names.into_iter().any(|name| fold(name).contains(&wanted))
    };
    let group = |group: Group| {
        let entries: Vec<_> = results_in(group).filter(matches).map(|each| entry(&context, each)).collect();
        // The key makes a search unfold what it finds.
        let (open, key) = (!wanted.is_empty(), format!("{} {}", group.id(), wanted.is_empty()));
        (!entries.is_empty()).then(|| {
            html! { <Fold {key} title={group.name().text(lang)} {open}><dl class="reference">{ for entries }</dl></Fold> }
        })
    };
    let rest = [Group::DuPont, Group::Models, Group::CashFlow, Group::Quantities];
    let groups: Vec<_> = Group::INDICATORS.into_iter().chain(rest).filter_map(group).collect();
    html! {
        <>
            if is_open { <h2>{ t!(lang, "view-conventions") }</h2><Conventions /> }
            <h2>{ t!(lang, "view-reference") }</h2>
            <p class="note">{ t!(lang, "report-notation") }</p>
            <TextField label={t!(lang, "view-search")} kind="search" value={(*query).clone()} oninput={set(&query)} />
            if groups.is_empty() { <p class="muted" role="status">{ t!(lang, "view-search-none") }</p> }
            <div class="groups">{ for groups }</div>
        </>
    }
}

fn entry(context: &Context, definition: &'static Definition) -> Html {
    let (analysis, lang) = (context.analysis, context.lang);
    let formula = |each: &Definition| print::declared(&each.formula, analysis.scope_of(definition).conventions(), lang);
    let member =
        |each: &Definition| html! { <p class="formula">{ print::term_name(each, lang) }{ " = " }{ formula(each) }</p> };
    let conventions: Vec<_> = definition.reads.iter().map(|each| each.name().get(lang)).collect();
    let bands = context.bands(definition).into_iter().map(|band| {
        let range = crate::statement::Range { low: band.low, high: band.high, strict: true };
        let range = analysis.range(definition).unwrap_or(range);
        format!("{} {}", band.name, context.range_text(definition, range))
    });
    let notes = [
        crate::text::capitalise(&bands.collect::<Vec<_>>().join(", ")),
        if conventions.is_empty() {
            String::new()
        } else {
            t!(lang, "view-reads", conventions = conventions.join("; "))
        },
        if definition.unverified { t!(lang, "report-unverified") } else { String::new() },
    ];
    html! {
        <div>
            <dt>{ definition.name.get(lang) }{ " " }<code>{ definition.id }</code></dt>
            <dd>
                <p class="formula">{ formula(definition) }</p>
                { for definition.members(Role::Part).chain(definition.members(Role::Detail)).map(member) }
                <p>{ definition.about.get(lang) }</p>
                { for notes.iter().filter(|note| !note.is_empty()).map(|note| html! { <p class="note">{ note }</p> }) }
            </dd>
        </div>
    }
}
