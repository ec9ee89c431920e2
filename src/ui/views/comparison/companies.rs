//! Saved companies side by side, ranked, and their quartiles as the industry.

use std::{cell::RefCell, collections::BTreeSet, rc::Rc};

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::criteria;
use crate::{
    comparison::{Criterion, MIN_PEERS, Peers, Year, criteria_of},
    msg,
    report::{
        Context,
        sections::{companies, ranking},
    },
    statement::{Comparison, Document, Industry},
    t,
    text::Message,
    ui::{
        Blocks, Saved, Store, use_analysis, use_workspace,
        widgets::{Checkbox, Select, button, company_name},
    },
};

#[derive(Clone, PartialEq)]
struct Choices {
    /// Ids of saved companies.
    left_out: BTreeSet<String>,
    year: Option<Year>,
    /// Until the user changes them, those of the report or the usual ones.
    criteria: Option<Vec<Criterion>>,
}

thread_local! {
    /// Outlives the component, so that a visit to another section does not undo the choices.
    static CHOICES: RefCell<Choices> =
        const { RefCell::new(Choices { left_out: BTreeSet::new(), year: None, criteria: None }) };
}

type Loaded = Vec<(Saved, Result<Rc<Document>, Message>)>;

/// The saved companies but the open one, once they are read.
#[hook]
fn use_others() -> UseStateHandle<Option<Rc<Loaded>>> {
    let workspace = use_workspace();
    let others = use_state(|| None);
    let loaded = others.setter();
    use_effect_with((workspace.saved, workspace.id), move |(saved, open)| {
        let wanted: Vec<_> = saved.iter().filter(|each| Some(&each.id) != open.as_ref()).cloned().collect();
        spawn_local(async move {
            let mut all = Vec::new();
            for company in wanted {
                let document = Store.load(company.id.clone()).await;
                all.push((company, document));
            }
            loaded.set(Some(Rc::new(all)));
        });
    });
    others
}

#[component]
pub fn Companies() -> Html {
    let ((analysis, lang), others, redraw) = (use_analysis(), use_others(), use_force_update());
    let subject = analysis.stated();
    let choices = CHOICES.with_borrow(Choices::clone);
    let choose = Callback::from(move |change: Box<dyn FnOnce(&mut Choices)>| {
        CHOICES.with_borrow_mut(change);
        redraw.force_update();
    });
    let frame = |content: Html| html! { <section class="companies"><h2>{ t!(lang, "section-companies") }</h2>{ content }</section> };
    let Some(others) = &*others else { return frame(Html::default()) };
    if others.is_empty() {
        // An analysis from a link brings its comparison, but not the other companies.
        let blocks = companies(&Context::new(&analysis, lang));
        return frame(html! {
            <>
                <p>{ t!(lang, "companies-none") }{ " " }<a href="#/">{ t!(lang, "companies-add") }</a></p>
                if let Some(comparison) = &subject.comparison { { report_controls(subject, comparison.clone()) } }
                <Blocks {blocks} nested=true />
            </>
        });
    }

    let chosen = others.iter().filter(|(saved, _)| !choices.left_out.contains(&saved.id));
    let documents: Vec<&Document> =
        std::iter::once(&**subject).chain(chosen.filter_map(|(_, each)| each.as_deref().ok())).collect();
    let names = subject.period_names();
    let shared = {
        let is_year_of = |each: &&Document, name| each.find_period(name).is_some_and(|period| each.is_annual(period));
        names.iter().rfind(|name| documents.iter().all(|each| is_year_of(each, name)))
    };
    let named = names.iter().rev().map(|name| (Year::Named(name.clone()), name.clone()));
    let years: Vec<_> = std::iter::once((Year::Latest, t!(lang, "companies-latest"))).chain(named).collect();
    let year = choices.year.filter(|year| years.iter().any(|(each, _)| each == year));
    let year = year.unwrap_or_else(|| shared.cloned().map_or(Year::Latest, Year::Named));

    let peers = Rc::new(Peers::new(subject.clone(), documents));
    let reported = subject.comparison.as_ref().map(criteria_of).filter(|criteria| !criteria.is_empty());
    let criteria = choices.criteria.or(reported).unwrap_or_else(criteria::usual);
    let comparison = peers.compare(&criteria, &year);
    let blocks = peers.companies.first().map(|own| ranking(&Context::new(own, lang), &comparison));
    let company = |(saved, document): &(Saved, Result<Rc<Document>, Message>)| {
        let (label, id) = (company_name(&saved.name, lang), saved.id.clone());
        if let Err(cause) = document {
            return html! { <p class="note">{ label }{ ": " }{ cause.text(lang) }</p> };
        }
        let checked = !choices.left_out.contains(&id);
        let onchange = choose.reform(move |chosen| {
            let id = id.clone();
            Box::new(move |choices| _ = if chosen { choices.left_out.remove(&id) } else { choices.left_out.insert(id) })
        });
        html! { <Checkbox {label} {checked} {onchange} /> }
    };
    let on_year = choose.reform(|year| Box::new(|choices| choices.year = Some(year)));
    let on_criteria = choose.reform(|criteria| Box::new(|choices| choices.criteria = Some(criteria)));
    frame(html! {
        <>
            <div class="companies-choices">
                <fieldset>
                    <legend>{ t!(lang, "companies-with") }</legend>
                    <div class="companies-list">{ for others.iter().map(company) }</div>
                    <Select<Year> label={t!(lang, "view-year")} options={years} value={year.clone()} onchange={on_year} />
                </fieldset>
                { criteria::editor(&criteria, &on_criteria, lang) }
            </div>
            { report_controls(subject, comparison) }
            <Blocks blocks={blocks.unwrap_or_default()} nested=true />
            <p>{ t!(lang, "quartiles-intro", count = MIN_PEERS) }</p>
            { button("", t!(lang, "quartiles-use"), move || use_as_industry(&peers, &year)) }
        </>
    })
}

/// The report holds a copy of the results, so that it is whole wherever the analysis is opened.
fn report_controls(document: &Document, comparison: Comparison) -> Html {
    let lang = Store.lang();
    let is_behind = document.comparison.as_ref().is_some_and(|reported| *reported != comparison);
    let include = Callback::from(move |chosen: bool| {
        Store.edit(|document| document.comparison = chosen.then(|| comparison.clone()));
    });
    html! {
        <div class="toolbar">
            <Checkbox label={t!(lang, "view-in-report")} checked={document.comparison.is_some()} onchange={&include} />
            if is_behind {
                { button("primary", t!(lang, "ranking-update"), move || include.emit(true)) }
            }
            <span class="note">{ t!(lang, "ranking-travels") }</span>
        </div>
    }
}

fn use_as_industry(peers: &Peers, year: &Year) {
    let (lang, figures) = (Store.lang(), peers.benchmarks(year));
    if figures.is_empty() {
        return Store.report(msg!("quartiles-too-few", count = MIN_PEERS));
    }
    let names: Vec<_> = peers
        .compare(&[], year)
        .companies
        .iter()
        .map(|company| {
            let name = company_name(&company.name, lang);
            if *year == Year::Latest { format!("{name} ({})", company.period) } else { name }
        })
        .collect();
    let source = t!(lang, "quartiles-source", names = lang.list(&names));
    let replaces = Store.workspace().document.industry.has_figures();
    Store.edit(|document| {
        document.industry = Industry { name: t!(lang, "quartiles-name"), source, figures, sums: None }
    });
    Store.notify(if replaces { msg!("quartiles-replaced") } else { msg!("quartiles-used") });
}
