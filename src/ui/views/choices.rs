//! What several views let the user choose: a period, a result, a section of the report.

use yew::prelude::*;

use crate::{
    analysis::{Definition, Group, Role, Unit, definitions},
    report::{Context, OUTLINE},
    t,
    text::Lang,
    ui::{Store, widgets::Checkbox},
};

/// The switch of one section of the report.
pub fn in_report(section: &str) -> Html {
    let Some(part) = OUTLINE.iter().find(|part| part.id == section) else { return Html::default() };
    let workspace = Store.workspace();
    html! {
        <Checkbox label={t!(workspace.lang, "view-in-report")} checked={part.is_chosen(&workspace.document.report)}
            onchange={move |chosen| Store.edit(|document| part.choose(&mut document.report, chosen))} />
    }
}

/// The results that can be aimed at or ranked by, for a list to choose from.
pub fn choosable(lang: Lang, keep: impl Fn(&'static Definition) -> bool) -> Vec<(&'static Definition, String)> {
    let mut results: Vec<_> =
        definitions().iter().filter(|each| each.role == Role::Result && each.unit != Unit::YesNo).collect();
    results.retain(|each| each.group != Group::DuPont && keep(each));
    results.sort_by_key(|each| matches!(each.group, Group::Quantities | Group::CashFlow));
    results.into_iter().map(|each| (each, each.name.get(lang).to_owned())).collect()
}

/// The periods to choose from, the latest first.
pub fn period_options(context: &Context) -> Vec<(usize, String)> {
    context.periods.iter().rev().map(|&period| (period, context.name(period))).collect()
}
