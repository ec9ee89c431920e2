//! How much of the statements is proven, and what is left to check.

use std::rc::Rc;

use yew::prelude::*;

use super::links::link;
use crate::{
    report::Context,
    statement::{Date, Doubt, Finding, Place, Proof, Severity},
    t,
    ui::{
        Section, Store,
        doubts::{Decision, Origin, Settlement},
        widgets::{Fold, button},
    },
};

/// Where a cell of the open company was read, while its file is at hand.
pub fn origin((end, place): (Date, Place)) -> Option<Origin> {
    Store.origin(end, place).map(|(taken, cell)| Origin::of(&taken.read, &taken.answers, cell))
}

fn settle(settlement: Settlement) {
    Store.edit(|document| {
        settlement
            .into_iter()
            .for_each(|(period, place, amount)| place.settle_in(&mut document.periods[period], amount));
    });
}

pub fn view(context: &Context) -> Html {
    let (analysis, lang) = (context.analysis, context.lang);
    let proof = Proof::of(analysis.document(), analysis.findings()).message().text(lang);
    let (doubts, origin, onsettle) = (analysis.doubts(), Callback::from(origin), Callback::from(settle));
    let decision = |doubt: &Doubt| {
        let document = Rc::clone(analysis.stated());
        html! { <Decision doubt={doubt.clone()} {document} origin={&origin} onsettle={&onsettle} {lang} /> }
    };
    let is_other = |finding: &&Finding| finding.severity != Severity::Note && finding.doubted.is_empty();
    let found = analysis.findings().iter().filter(is_other);
    let found = found.map(|finding| format!("{}: {}", context.name(finding.period), finding.message.text(lang)));
    let asides = Store.taken().into_iter().flat_map(|taken| taken.asides.clone()).map(|aside| aside.text(lang));
    let notes: Vec<String> = found.chain(asides).collect();
    let again = Store
        .reviewable()
        .map(|taken| button("quiet small", t!(lang, "view-proof-reading"), move || Store.review_again(taken.clone())));
    html! {
        <section class={classes!("proof", (!doubts.is_empty()).then_some("callout warning doubts"))} aria-label={t!(lang, "view-proof")}>
            <p>
                <span role="status">{ proof }</span>{ " " }
                if !doubts.is_empty() { { t!(lang, "view-proof-marked") }{ " " }{ link("", Section::Statements, t!(lang, "view-findings-open")) } }
                { again.unwrap_or_default() }
            </p>
            if let Some((first, others)) = doubts.split_first() {
                <ul class="plain">{ decision(first) }</ul>
                if !others.is_empty() {
                    <Fold title={t!(lang, "view-findings-others", count = others.len())} class="fold quiet">
                        <ul class="plain">{ for others.iter().map(decision) }</ul>
                    </Fold>
                }
            }
            if !notes.is_empty() {
                <Fold title={t!(lang, "view-proof-notes", count = notes.len())} class="fold quiet">
                    <ul class="proof-notes">{ for notes.iter().map(|note| html! { <li>{ note }</li> }) }</ul>
                </Fold>
            }
        </section>
    }
}
