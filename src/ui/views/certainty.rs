//! How sure the verdict is, for a year of the user's choice.

use yew::prelude::*;

use super::choices::{in_report, period_options};
use crate::{
    report::{Context, sections::certainty},
    t,
    ui::{
        Blocks, use_analysis,
        widgets::{Fold, Select, set},
    },
};

/// Folded, because every combination of conventions is too much to compute on each edit.
#[component]
pub fn Certainty() -> Html {
    let (_, lang) = use_analysis();
    html! {
        <section class="certainty">
            <h2>{ t!(lang, "section-certainty") }</h2>
            <p>{ t!(lang, "certainty-intro") }</p>
            <Fold title={t!(lang, "certainty-show")}><Tables /></Fold>
        </section>
    }
}

#[component]
fn Tables() -> Html {
    let ((analysis, lang), chosen) = (use_analysis(), use_state(|| None));
    let all = Context::new(&analysis, lang);
    let (options, period) = (period_options(&all), chosen.filter(|period| all.periods.contains(period)).or(all.last()));
    let blocks = use_memo((analysis.document().clone(), lang, period), |_| {
        certainty(&Context { periods: period.into_iter().collect(), ..all })
    });
    html! {
        <>
            <div class="toolbar">
                <Select<usize> label={t!(lang, "view-year")} {options} value={period.unwrap_or_default()} onchange={set(&chosen).reform(Some)} />
                { in_report("certainty") }
            </div>
            <Blocks blocks={(*blocks).clone()} nested=true />
        </>
    }
}
