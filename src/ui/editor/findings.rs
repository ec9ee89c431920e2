//! The findings on the statements, each with a way to its cell and to its fix or its confirmation.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    statement::{Document, Finding, Place, Severity},
    t,
    text::Lang,
    ui::{Store, browser, widgets::button},
};

#[derive(Properties, PartialEq)]
pub struct FindingsProps {
    pub findings: Rc<Vec<Finding>>,
    pub periods: Vec<String>,
    pub lang: Lang,
    pub onshow: Callback<(usize, Place)>,
}

/// It opens by itself only on arrival, so that the grid does not move under the typing.
#[component]
pub fn Findings(&FindingsProps { ref findings, ref periods, lang, ref onshow }: &FindingsProps) -> Html {
    let count = |severity| findings.iter().filter(|finding| finding.severity == severity).count();
    let (errors, warnings, notes) = (count(Severity::Error), count(Severity::Warning), count(Severity::Note));
    let open = use_state(|| errors > 0);
    let counts = [
        (errors > 0).then(|| t!(lang, "page-errors", count = errors)),
        (warnings > 0).then(|| t!(lang, "page-warnings", count = warnings)),
        (notes > 0).then(|| t!(lang, "page-notes", count = notes)),
    ];
    let counts: Vec<String> = counts.into_iter().flatten().collect();
    let item = |finding: &Finding| {
        let show = finding.place.map(|place| {
            let (onshow, period) = (onshow.clone(), finding.period);
            button("quiet small", t!(lang, "page-show-cell"), move || onshow.emit((period, place)))
        });
        html! {
            <li class={classes!("finding", class(finding.severity))}>
                <span>
                    <strong>{ finding.severity.name().text(lang) }{ " · " }{ periods.get(finding.period).cloned() }{ " " }</strong>
                    { finding.message.text(lang) }
                </span>
                <span class="row">{ actions(finding, lang) }{ show.unwrap_or_default() }</span>
            </li>
        }
    };
    let toggle = {
        let open = open.clone();
        move |event: MouseEvent| {
            event.prevent_default();
            open.set(!*open);
        }
    };
    html! {
        if findings.is_empty() {
            <p class="findings muted">{ t!(lang, "page-no-findings") }</p>
        } else {
            <details class="findings" open={*open}>
                <summary onclick={toggle}>{ t!(lang, "page-findings", counts = lang.list(&counts)) }</summary>
                if *open { <ul class="plain" tabindex="0">{ for findings.iter().map(item) }</ul> }
            </details>
        }
    }
}

pub fn class(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "is-error",
        Severity::Warning => "is-warning",
        Severity::Note => "is-note",
    }
}

pub fn actions(finding: &Finding, lang: Lang) -> Html {
    let action = |class, label, act: fn(&Finding, &mut Document)| {
        let finding = finding.clone();
        button(class, label, move || {
            Store.edit(|document| act(&finding, document));
            // The button is about to go.
            browser::return_focus(browser::find(".grid [tabindex='0']"));
        })
    };
    let fix = match finding.mend[..] {
        [(place, amount)] if Some(place) == finding.place => Some(t!(lang, "page-fix", amount = amount)),
        [_, _, ..] => Some(t!(lang, "doubt-fix-all", count = finding.mend.len())),
        _ => None,
    };
    let confirm = (!finding.doubted.is_empty()).then(|| action("small", t!(lang, "doubt-confirm"), Finding::confirm));
    fix.map(|label| action("primary small", label, Finding::apply)).into_iter().chain(confirm).collect()
}
