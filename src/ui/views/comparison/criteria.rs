//! The indicators that companies are ranked by, with their weights and directions.

use rust_decimal::Decimal;
use yew::prelude::*;

use crate::{
    analysis::{Definition, Direction, definition},
    comparison::Criterion,
    t,
    text::Lang,
    ui::{
        views::choices::choosable,
        widgets::{Icon, NumberField, Select, icon_button},
    },
};

pub fn usual() -> Vec<Criterion> {
    ["roa", "ros", "current_ratio", "debt_ratio", "asset_turnover"].map(|id| definition(id).into()).into()
}

pub fn editor(criteria: &[Criterion], onchange: &Callback<Vec<Criterion>>, lang: Lang) -> Html {
    // Puts a criterion at a position, or with `None` takes the one there away.
    let replace = |position: usize| {
        let criteria = criteria.to_vec();
        onchange.reform(move |criterion: Option<Criterion>| {
            let kept = || criteria.iter().copied();
            kept().take(position).chain(criterion).chain(kept().skip(position + 1)).collect()
        })
    };
    let row = |(position, &criterion): (usize, &Criterion)| {
        let (name, put) = (criterion.definition.name, replace(position));
        let directions =
            vec![(Direction::Higher, t!(lang, "ranking-higher")), (Direction::Lower, t!(lang, "ranking-lower"))];
        let weigh = move |weight: Option<Decimal>| {
            Some(Criterion { weight: weight.unwrap_or_default().max(Decimal::ZERO), ..criterion })
        };
        html! {
            <li key={criterion.definition.id}>
                <span>{ name.get(lang) }</span>
                <NumberField label={t!(lang, "ranking-weight-of", name = name)} hide_label=true value={criterion.weight} onchange={put.reform(weigh)} />
                <Select<Direction> label={t!(lang, "ranking-direction-of", name = name)} hide_label=true options={directions}
                    value={criterion.better} onchange={put.reform(move |better| Some(Criterion { better, ..criterion }))} />
                { icon_button(Icon::Close, t!(lang, "ranking-remove", name = name), criteria.len() == 1, move || put.emit(None)) }
            </li>
        }
    };
    let others = choosable(lang, |result| criteria.iter().all(|criterion| criterion.definition != result));
    let others = others.into_iter().map(|(result, name)| (Some(result), name));
    let options: Vec<_> = std::iter::once((None, t!(lang, "ranking-add-indicator"))).chain(others).collect();
    html! {
        <fieldset>
            <legend>{ t!(lang, "ranking-criteria") }</legend>
            <ul class="plain criteria">{ for criteria.iter().enumerate().map(row) }</ul>
            <Select<Option<&'static Definition>> label={t!(lang, "ranking-add-indicator")} hide_label=true {options} value={None::<&Definition>}
                onchange={replace(criteria.len()).reform(|result: Option<&'static Definition>| result.map(Criterion::from))} />
        </fieldset>
    }
}
