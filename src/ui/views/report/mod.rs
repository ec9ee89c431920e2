//! Choosing what goes into the report, rewriting its text, and taking it away.

mod draft;
mod paragraph;

use yew::prelude::*;

use self::draft::Draft;
use crate::{
    export::Kind,
    report::{Context, OUTLINE, Part},
    t,
    ui::{
        Store, use_analysis,
        widgets::{Checkbox, Fold, Select, TextField, button},
    },
};

#[component]
pub fn ReportView() -> Html {
    let (analysis, lang) = use_analysis();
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
            <Draft />
        </>
    }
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
