//! Choosing what goes into the report, rewriting its text, and taking it away.

use yew::prelude::*;

use super::paragraph::{self, Editable};
use crate::{
    export::Kind,
    report::{self, Block, Context, OUTLINE, Part, diagnosis, sections},
    statement::ReportChoices,
    t,
    text::Lang,
    ui::{
        Blocks, Store, use_analysis,
        widgets::{Checkbox, Fold, Select, TextField, button},
    },
};

#[component]
pub fn ReportView() -> Html {
    let (analysis, lang) = use_analysis();
    let report = report::build(&analysis, lang);
    let context = Context::for_report(&analysis, lang);
    let remedies: Vec<_> = diagnosis::weaknesses(&context).into_iter().filter_map(|point| point.remedy).collect();
    let block = |block: &Block| match block {
        Block::Paragraph(paragraph) => {
            let scenario = remedies.iter().find(|each| each.prose.id == paragraph.id).map(|each| each.scenario.clone());
            let scenario = scenario.filter(|scenario| !scenario.measures.is_empty());
            html! { <div><Editable key={paragraph.id.clone()} paragraph={paragraph.clone()} {scenario} {lang} /></div> }
        }
        Block::Table(table) => folded(t!(lang, "view-table", number = table.number, caption = &table.caption), block),
        Block::Chart(chart) => folded(t!(lang, "view-chart", number = chart.number, caption = &chart.caption), block),
        _ => html! { <Blocks blocks={vec![block.clone()]} nested=true /> },
    };
    let section = |section: &report::Section| {
        html! {
            <section key={section.id}>
                <h2>{ &section.title }</h2>
                { for section.blocks.iter().map(block) }
                if section.id == "assessment" { { outer_swot(&context.document().report, lang) } }
            </section>
        }
    };
    let is_stale = |block: &&Block| matches!(block, Block::Paragraph(paragraph) if paragraph.stale);
    let stale = report.sections.iter().flat_map(|section| &section.blocks).filter(is_stale).count();
    html! {
        <>
            <p>{ t!(lang, "view-report-intro") }</p>
            <div class="toolbar takeaway">
                { button("primary", t!(lang, "page-export-docx"), || Store.export(Kind::Docx)) }
                { button("", t!(lang, "page-export-print"), || Store.print_report()) }
                { button("", t!(lang, "page-export-xlsx"), || Store.export(Kind::Xlsx)) }
                { button("", t!(lang, "page-export-html"), || Store.export(Kind::Html)) }
            </div>
            { choices(&Context::new(&analysis, lang)) }
            if stale > 0 { <p class="callout warning">{ t!(lang, "view-stale-count", count = stale) }</p> }
            <article class="draft">{ for report.sections.iter().map(section) }</article>
        </>
    }
}

/// Tables and charts are on the other screens too, and here would bury the text.
fn folded(title: String, block: &Block) -> Html {
    html! { <Fold {title} class="fold quiet"><Blocks blocks={vec![block.clone()]} /></Fold> }
}

fn choices(context: &Context) -> Html {
    let (choices, lang) = (&context.document().report, context.lang);
    let lengths = vec![(false, t!(lang, "view-report-full")), (true, t!(lang, "view-report-short"))];
    let part = |part: &'static Part| {
        let onchange = move |chosen| Store.edit(|document| part.choose(&mut document.report, chosen));
        html! { <Checkbox label={part.title().text(lang)} checked={part.is_chosen(choices)} {onchange} /> }
    };
    let period = |name: String| {
        let (label, checked) = (name.clone(), !choices.hidden_periods.contains(&name));
        let onchange = move |shown: bool| {
            Store.edit(|document| {
                document.report.hidden_periods.remove(&name);
                document.report.hidden_periods.extend((!shown).then(|| name.clone()));
            });
        };
        html! { <Checkbox {label} {checked} {onchange} /> }
    };
    html! {
        <>
            <div class="toolbar">
                <Select<bool> label={t!(lang, "view-report-length")} options={lengths} value={choices.short}
                    onchange={|short| Store.edit(|document| document.report.short = short)} />
                <TextField label={t!(lang, "view-report-author")} value={choices.author.clone()}
                    onchange={|author| Store.edit(|document| document.report.author = author)} />
            </div>
            <Fold title={t!(lang, "view-report-contents")}>
                <fieldset>
                    <legend>{ t!(lang, "report-period") }</legend>
                    <div class="toolbar">{ for context.names().into_iter().map(period) }</div>
                </fieldset>
                if !choices.short {
                    <fieldset>
                        <legend>{ t!(lang, "view-report-sections") }</legend>
                        <div class="parts">{ for OUTLINE.iter().map(part) }</div>
                        <p class="note">{ t!(lang, "view-report-empty-sections") }</p>
                    </fieldset>
                }
            </Fold>
        </>
    }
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
