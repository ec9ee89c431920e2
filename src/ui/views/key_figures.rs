//! Cards with the latest value of a result and its trend.

use yew::prelude::*;

use crate::{
    analysis::Definition,
    export::svg,
    report::{Context, Tone},
    text::capitalise,
    ui::ValueButton,
};

pub fn cards(context: &Context, shown: &[&'static Definition]) -> Html {
    let Some(last) = context.last() else { return Html::default() };
    let (analysis, lang) = (context.analysis, context.lang);
    let card = |&definition: &&'static Definition| {
        let earlier = context
            .document()
            .previous(last)
            .map(|earlier| format!("{}: {}", context.name(earlier), context.cell(definition, earlier).text));
        let zone = analysis.verdict(definition, last).map(|zone| {
            let tone = Tone::of(definition, zone);
            let class = classes!("badge", (tone == Tone::Good).then_some("good"), (tone == Tone::Bad).then_some("bad"));
            html! { <span {class}>{ zone.name().text(lang) }</span> }
        });
        // The renderer is given numbers alone.
        let trend = Html::from_html_unchecked(svg::sparkline(&context.annual().series(definition).values).into());
        html! {
            <li class="card key-figure">
                <span class="note">{ capitalise(definition.short_name(lang)) }{ " " }{ context.name(last) }</span>
                <span class="key-value">
                    <ValueButton cell={context.cell(definition, last)} />
                    <span class="note">{ context.unit_of(definition) }</span>
                </span>
                { trend }
                <span class="key-foot"><span class="note">{ earlier }</span>{ zone.unwrap_or_default() }</span>
            </li>
        }
    };
    html! { <ul class="plain key-figures">{ for shown.iter().map(card) }</ul> }
}
