//! The Du Pont tree of a year or a pair of years, and what moved ROE between them.

use yew::prelude::*;

use super::{choices::period_options, needs::Needs};
use crate::{
    analysis::{Factors, Split, definition},
    report::{Context, commentary, sections},
    t,
    text::capitalise,
    ui::{
        Blocks, use_analysis,
        widgets::{Select, set},
    },
};

#[component]
pub fn DuPont() -> Html {
    let (analysis, lang) = use_analysis();
    let context = Context::new(&analysis, lang);
    let defined: Vec<_> =
        context.years().iter().copied().filter(|&period| analysis.number("du_pont", period).is_some()).collect();
    let later = use_state(|| defined.last().copied().or(context.last()).unwrap_or_default());
    // The outer `None` is the default: the nearest earlier period that has an ROE.
    let earlier = use_state(|| None::<Option<usize>>);
    let (factors, split) = (use_state(Factors::default), use_state(Split::default));

    let to = (*later).min(context.periods.len().saturating_sub(1));
    let nearest = analysis.document().year_earlier(to).or_else(|| defined.iter().copied().rfind(|&period| period < to));
    let from = earlier.filter(|from| from.is_none_or(|from| from < to)).unwrap_or(nearest);
    let pair: Vec<_> = from.into_iter().chain([to]).collect();
    let before = period_options(&context).into_iter().filter(|(period, _)| *period < to);
    let before: Vec<_> =
        before.map(|(period, name)| (Some(period), name)).chain([(None, t!(lang, "view-alone"))]).collect();
    let splits = Split::ALL.map(|each| (each, capitalise(&each.name().text(lang)))).to_vec();
    let counts = vec![(Factors::Three, t!(lang, "view-factors-three")), (Factors::Five, t!(lang, "view-factors-five"))];
    html! {
        <>
            <p>{ definition("du_pont").about.get(lang) }</p>
            <Needs results={vec![definition("du_pont")]} />
            <div class="toolbar">
                <Select<usize> label={t!(lang, "report-period")} options={period_options(&context)} value={to} onchange={set(&later)} />
                <Select<Option<usize>> label={t!(lang, "view-against")} options={before} value={from} onchange={set(&earlier).reform(Some)} />
            </div>
            <Blocks blocks={context.paragraphs(commentary::du_pont(&context, &pair))} />
            <Blocks blocks={vec![sections::tree(&context, &pair), sections::factors(&context)]} />
            <h2>{ t!(lang, "view-deviation") }</h2>
            if let Some(from) = from {
                <div class="toolbar">
                    <Select<Split> label={t!(lang, "view-split")} options={splits} value={*split} onchange={set(&split)} />
                    <Select<Factors> label={t!(lang, "view-factors")} options={counts} value={*factors} onchange={set(&factors)} />
                </div>
                <Blocks blocks={sections::deviation(&context, *factors, *split, from, to)} />
                <Blocks blocks={Vec::from_iter(sections::by_year(&context))} />
            } else {
                <p class="muted">{ t!(lang, "view-needs-two") }</p>
            }
        </>
    }
}
