//! The amounts of the draft that are in doubt, the largest effect first. Enter accepts the first.

use std::rc::Rc;

use yew::prelude::*;

use super::desk::Desk;
use crate::{
    analysis::Analysis,
    import::Origins,
    statement::{Doubt, Proof},
    t,
    ui::{
        doubts::{Decision, Origin, Settlement},
        widgets::Fold,
    },
};

/// The rest wait under a fold, and move up as these are settled.
const MOST_SHOWN: usize = 5;

pub(super) fn onsettle(desk: &Desk, analysis: &Analysis) -> Callback<Settlement> {
    let document = analysis.stated().clone();
    desk.settle(move |answers, settlement: Settlement| {
        for (period, place, amount) in settlement {
            let known = answers.amounts.entry((document.periods[period].end, place)).or_default();
            // A confirmation of what the user has typed keeps that amount.
            *known = (amount.or(known.0), amount.is_none());
        }
    })
}

pub(super) fn view(desk: &Desk, analysis: &Analysis, doubts: &[Doubt], origins: &Origins) -> Html {
    let lang = desk.lang;
    let (read, answers, origins) = (desk.read.clone(), desk.answers.clone(), origins.clone());
    let origin = Callback::from(move |cell| Some(Origin::of(&read, &answers, *origins.get(&cell)?)));
    let onsettle = onsettle(desk, analysis);
    let decision = |(position, doubt): (usize, &Doubt)| {
        let document = Rc::clone(analysis.stated());
        html! { <Decision doubt={doubt.clone()} {document} origin={&origin} onsettle={&onsettle} is_next={position == 0} {lang} /> }
    };
    let proof = Proof::of(analysis.stated(), analysis.findings());
    let is_proven = proof.proven + proof.confirmed == proof.amounts;
    html! {
        <section class="review-sums">
            <p role="status" class={if is_proven { "lead good" } else { "lead" }}>{ proof.message().text(lang) }</p>
            if !doubts.is_empty() {
                <p class="muted">{ t!(lang, "import-decisions-text") }</p>
                <ol class="plain">{ for doubts.iter().enumerate().take(MOST_SHOWN).map(decision) }</ol>
            }
            if doubts.len() > MOST_SHOWN {
                <Fold title={t!(lang, "view-findings-others", count = doubts.len() - MOST_SHOWN)} class="fold quiet">
                    <ol class="plain">{ for doubts.iter().enumerate().skip(MOST_SHOWN).map(decision) }</ol>
                </Fold>
            }
        </section>
    }
}
