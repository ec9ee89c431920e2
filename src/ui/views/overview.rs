//! The verdict, the key figures and what speaks for and against the company.

use yew::prelude::*;

use super::{
    key_figures,
    leads::{self, Kind},
    links::{link, open_scenario},
    proof,
};
use crate::{
    analysis::{Group, definition},
    report::{
        Block, Context, commentary,
        diagnosis::{self, Point},
        sections,
    },
    t,
    ui::{Blocks, Deferred, Section, use_analysis, widgets::button},
};

/// How many strengths or weaknesses are shown; the report has the rest.
const MOST: usize = 4;

#[component]
pub fn Overview() -> Html {
    let (analysis, lang) = use_analysis();
    let context = Context::new(&analysis, lang);
    let verdict = diagnosis::summary(&context).first().map(|prose| prose.text());
    html! {
        <>
            <p class="lead">{ verdict }</p>
            { proof::view(&context) }
            { leads::view(&context) }
            { running_year(&context).unwrap_or_default() }
            { key_figures::cards(&context, &sections::KEY_FIGURES.map(definition)) }
            <p class="note">{ t!(lang, "view-click-hint") }</p>
            <Deferred late=true><Kind /></Deferred>
            <Deferred late=true><Sides /></Deferred>
            <Deferred late=true>
                <ByPeriod />
                <div class="row">
                    { link("button primary", Section::Report, t!(lang, "view-to-report")) }
                    { link("button", Section::Indicators, t!(lang, "view-to-indicators")) }
                </div>
            </Deferred>
        </>
    }
}

fn running_year(context: &Context) -> Option<Html> {
    let prose = commentary::running_year(context)?;
    Some(html! {
        <section class="running-year">
            <h2>{ t!(context.lang, "interim-title") }</h2>
            <p>{ prose.text() }</p>
            <Blocks blocks={sections::running_year(context)} />
        </section>
    })
}

#[component]
fn Sides() -> Html {
    let (analysis, lang) = use_analysis();
    let context = Context::new(&analysis, lang);
    html! {
        <div class="sides">
            { points(&context, t!(lang, "report-strengths"), diagnosis::strengths(&context)) }
            { points(&context, t!(lang, "report-weaknesses"), diagnosis::weaknesses(&context)) }
        </div>
    }
}

#[component]
fn ByPeriod() -> Html {
    let (analysis, lang) = use_analysis();
    let context = Context::new(&analysis, lang).annual();
    // The models have a table of their own, in which the marks mean zones.
    let figures = sections::KEY_FIGURES.map(definition);
    let ratios: Vec<_> = figures.into_iter().filter(|each| each.group != Group::Models).collect();
    let tables = [
        Some(Block::Table(context.values_table(t!(lang, "report-key-figures"), &ratios))),
        sections::heat_map(&context, sections::results_in(Group::Models).filter(|model| model.zones.is_some())),
    ];
    html! {
        <>
            <h2>{ t!(lang, "view-by-period", span = context.span()) }</h2>
            <Blocks blocks={tables.into_iter().flatten().collect::<Vec<_>>()} />
        </>
    }
}

fn points(context: &Context, heading: String, points: Vec<Point>) -> Html {
    let lang = context.lang;
    let is_shaken = context.last().is_some_and(|last| context.analysis.is_shaken(last));
    let item = |point: &Point| {
        let trial = point.remedy.as_ref().filter(|remedy| !remedy.scenario.measures.is_empty()).map(|remedy| {
            let scenario = remedy.scenario.clone();
            button("quiet small", t!(lang, "view-try", name = &scenario.name), move || open_scenario(&scenario))
        });
        html! {
            <li>
                <h3>{ &point.evidence.lead }</h3>
                <p>{ point.evidence.text() }</p>
                { trial.unwrap_or_default() }
            </li>
        }
    };
    html! {
        <section>
            <h2>{ heading }</h2>
            if points.is_empty() {
                <p class="muted">{ if is_shaken { t!(lang, "view-points-withheld") } else { t!(lang, "view-no-points") } }</p>
            } else {
                <ul class="plain points">{ for points.iter().take(MOST).map(item) }</ul>
            }
        </section>
    }
}
