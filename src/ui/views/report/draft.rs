//! The text of the report. Each section is built on its own, and tells the others what it holds.

use std::collections::BTreeMap;

use yew::prelude::*;

use super::paragraph::{self, Editable};
use crate::{
    report::{Block, Count, diagnosis, outline, sections},
    statement::ReportChoices,
    t,
    text::Lang,
    ui::{
        Blocks, Deferred, Store, use_analysis,
        views::check::use_check,
        widgets::{Fold, TextField},
    },
};

#[derive(Clone, Copy, Default, PartialEq)]
struct Holdings {
    count: Count,
    /// The user's paragraphs whose figures have changed.
    stale: usize,
}

#[component]
pub fn Draft() -> Html {
    let ((analysis, lang), redraw) = (use_analysis(), use_force_update());
    let held = use_mut_ref(BTreeMap::<&str, Holdings>::new);
    let onbuilt = use_callback((), {
        let held = held.clone();
        move |(id, holdings), ()| {
            held.borrow_mut().insert(id, holdings);
            redraw.force_update();
        }
    });
    let (mut before, mut stale, mut all) = (Count::default(), 0, Vec::new());
    for id in outline(&analysis, lang).1.into_iter().map(|part| part.id) {
        all.push(html! { <Deferred key={id}><SectionView {id} {before} onbuilt={&onbuilt} /></Deferred> });
        let own = held.borrow().get(id).copied().unwrap_or_default();
        before = before.and(own.count);
        stale += own.stale;
    }
    html! {
        <>
            if stale > 0 { <p class="callout warning">{ t!(lang, "view-stale-count", count = stale) }</p> }
            <article class="draft">{ for all }</article>
        </>
    }
}

#[derive(Properties, PartialEq)]
struct SectionProps {
    id: &'static str,
    /// The tables and charts of the sections above.
    before: Count,
    onbuilt: Callback<(&'static str, Holdings)>,
}

#[component]
fn SectionView(&SectionProps { id, before, ref onbuilt }: &SectionProps) -> Html {
    let (analysis, lang) = use_analysis();
    let (context, parts) = outline(&analysis, lang);
    let (check, is_busy) = use_check(&analysis, id == "check");
    let built = use_memo((analysis.document().clone(), lang, check.clone()), |_| {
        let section = parts.iter().find(|part| part.id == id).and_then(|part| match &check {
            Some(outcome) => part.section_of(sections::checked(&context, outcome), &context),
            None if is_busy => None,
            None => part.section(&context),
        });
        let weaknesses = if id == "recommendations" { diagnosis::weaknesses(&context) } else { Vec::new() };
        (section, Vec::from_iter(weaknesses.into_iter().filter_map(|point| point.remedy)))
    });
    let (mut section, remedies, mut after) = (built.0.clone(), &built.1, before);
    section.iter_mut().for_each(|section| after.number(section, &context));
    let is_stale = |block: &&Block| matches!(block, Block::Paragraph(paragraph) if paragraph.stale);
    let holdings = Holdings {
        count: after.since(before),
        stale: section.iter().flat_map(|section| &section.blocks).filter(is_stale).count(),
    };
    let onbuilt = onbuilt.clone();
    use_effect_with(holdings, move |&holdings| onbuilt.emit((id, holdings)));

    let Some(section) = section else { return Html::default() };
    let block = |block: Block| match block {
        Block::Paragraph(paragraph) if !paragraph.id.is_empty() => {
            let scenario = remedies.iter().find(|each| each.prose.id == paragraph.id).map(|each| each.scenario.clone());
            let (key, scenario) = (paragraph.id.clone(), scenario.filter(|scenario| !scenario.measures.is_empty()));
            html! { <div><Editable {key} {paragraph} {scenario} {lang} /></div> }
        }
        Block::Table(ref table) => {
            folded(t!(lang, "view-table", number = table.number, caption = &table.caption), block)
        }
        Block::Chart(ref chart) => {
            folded(t!(lang, "view-chart", number = chart.number, caption = &chart.caption), block)
        }
        _ => html! { <Blocks blocks={vec![block]} nested=true /> },
    };
    html! {
        <section aria-busy={is_busy.then_some("true")}>
            <h2>{ section.title }</h2>
            { for section.blocks.into_iter().map(block) }
            if id == "assessment" { { outer_swot(&context.document().report, lang) } }
        </section>
    }
}

/// Tables and charts are on the other screens too, and here would bury the text.
fn folded(title: String, block: Block) -> Html {
    html! { <Fold {title} class="fold quiet"><Blocks blocks={vec![block]} /></Fold> }
}

fn outer_swot(choices: &ReportChoices, lang: Lang) -> Html {
    let field = |id: &str, label: String| {
        let value = choices.texts.get(id).map(|own| own.text.clone()).unwrap_or_default();
        html! { <TextField {label} {value} rows=4 oninput={paragraph::write(id, "")} onchange={|_| Store.end_gesture()} /> }
    };
    html! {
        <>
            <p class="note">{ t!(lang, "view-swot-intro") }</p>
            <div class="sides">
                { field(sections::OPPORTUNITIES, t!(lang, "view-opportunities")) }
                { field(sections::THREATS, t!(lang, "view-threats")) }
            </div>
        </>
    }
}
