//! One doubt as a card: what was read, where, what the sums suggest, and the ways to end it.

use std::rc::Rc;

use rust_decimal::Decimal;
use yew::prelude::*;

use super::{Excerpt, Origin};
use crate::{
    statement::{Date, Document, Doubt, Place},
    t,
    text::Lang,
    ui::widgets::{Fold, NumberField, button},
};

/// More cells of one doubt are left to the editor.
const MOST_FIELDS: usize = 14;

/// Cells by the position of their period, each with its new amount, or with none where it is confirmed as it is.
pub type Settlement = Vec<(usize, Place, Option<Decimal>)>;

/// What the sums suggest, or else the confirmation.
pub fn accepted(doubt: &Doubt) -> Settlement {
    let mend: Settlement = doubt.mend().map(|(period, place, amount)| (period, place, Some(amount))).collect();
    if mend.is_empty() { confirmed(doubt) } else { mend }
}

fn confirmed(doubt: &Doubt) -> Settlement {
    doubt.cells().map(|(period, place)| (period, place, None)).collect()
}

#[derive(Properties, PartialEq)]
pub struct DecisionProps {
    pub doubt: Doubt,
    pub document: Rc<Document>,
    /// Where a cell was read, by the end of its period.
    pub origin: Callback<(Date, Place), Option<Origin>>,
    pub onsettle: Callback<Settlement>,
    /// Whether Enter accepts this one.
    #[prop_or_default]
    pub is_next: bool,
    pub lang: Lang,
}

#[component]
pub fn Decision(props: &DecisionProps) -> Html {
    let &DecisionProps { ref doubt, ref document, lang, .. } = props;
    let (first, mend) = (&doubt.findings[0], Vec::from_iter(doubt.mend()));
    let names: Vec<String> = doubt.findings.iter().map(|finding| document.periods[finding.period].name()).collect();
    let statement = first.place.map(|place| format!(" · {}", place.statement.name().text(lang)));
    let settle = |settlement: Settlement| {
        let onsettle = props.onsettle.clone();
        move || onsettle.emit(settlement.clone())
    };
    let label = match mend[..] {
        [] => t!(lang, "doubt-confirm"),
        [(_, _, amount)] => t!(lang, "page-fix", amount = amount),
        _ => t!(lang, "doubt-fix-all", count = mend.len()),
    };
    // The message names the sum, so a suggestion for one of its lines needs a sentence of its own.
    let suggestion =
        mend.first().filter(|(_, place, _)| Some(*place) != first.place).map(|&(period, place, amount)| {
            let period = &document.periods[period];
            let stated = place.amount_in(period).unwrap_or_default();
            t!(lang, "doubt-suggestion", line = place.name(period), stated = stated, expected = amount)
        });
    let shown =
        mend.iter().map(|&(period, place, _)| (period, place)).chain(first.place.map(|place| (first.period, place)));
    let origin = shown.take(2).find_map(|(period, place)| props.origin.emit((document.periods[period].end, place)));
    let (count, accept) = (doubt.cells().count(), settle(accepted(doubt)));
    html! {
        <li class="decision">
            <p><strong>{ names.join(", ") }{ statement }</strong>{ " " }{ first.message.text(lang) }{ " " }{ suggestion }</p>
            if let Some(origin) = origin { <Excerpt {origin} {lang} /> }
            <div class="row">
                <button type="button" class="primary small" onclick={move |_| accept()}>
                    { label }if props.is_next { <kbd aria-hidden="true">{ "Enter" }</kbd> }
                </button>
                if !mend.is_empty() { { button("small", t!(lang, "doubt-keep"), settle(confirmed(doubt))) } }
            </div>
            <Fold title={t!(lang, "doubt-cells", count = count)} class="fold quiet">
                <div class="decision-cells">
                    { for doubt.cells().take(MOST_FIELDS).map(|(period, place)| field(props, period, place)) }
                </div>
                if count > MOST_FIELDS { <p class="note">{ t!(lang, "doubt-more-cells", count = count - MOST_FIELDS) }</p> }
            </Fold>
        </li>
    }
}

fn field(props: &DecisionProps, position: usize, place: Place) -> Html {
    let (period, lang) = (&props.document.periods[position], props.lang);
    let label = format!("{}, {}", place.name(period).text(lang), period.name());
    let onchange =
        props.onsettle.reform(move |amount: Option<Decimal>| vec![(position, place, Some(amount.unwrap_or_default()))]);
    html! {
        <div>
            <NumberField {label} value={place.amount_in(period)} {onchange} />
            if let Some(origin) = props.origin.emit((period.end, place)) { <Excerpt {origin} {lang} /> }
        </div>
    }
}
