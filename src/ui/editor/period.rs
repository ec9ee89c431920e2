//! The dialog for one period: its end, its length and its forms, or its removal.

use yew::prelude::*;

use crate::{
    msg,
    statement::{Date, Document, Form, Layout, Period, Sheet, Statement},
    t,
    text::Lang,
    ui::{
        Store, use_workspace,
        widgets::{Dialog, Select, button, set, submit},
    },
    workspace::periods,
};

#[derive(Properties, PartialEq)]
pub struct PeriodProps {
    pub position: usize,
    pub onclose: Callback<()>,
}

#[component]
pub fn PeriodDialog(&PeriodProps { position, ref onclose }: &PeriodProps) -> Html {
    let workspace = use_workspace();
    let (document, lang) = (&workspace.document, workspace.lang);
    let draft = use_state(|| None::<Period>);
    let Some(saved) = document.periods.get(position) else { return Html::default() };
    let period = (*draft).clone().unwrap_or_else(|| saved.clone());
    let (old_end, end) = (saved.end, period.end);
    let mut changed = Document::clone(document);
    periods::replace(&mut changed, old_end, period.clone());
    let problem = changed.validate().err();

    let onperiod = set(&draft).reform(Some);
    let with = |change: fn(&mut Period, i32)| {
        let period = period.clone();
        onperiod.reform(move |number| {
            let mut period = period.clone();
            change(&mut period, number);
            period
        })
    };
    let numbers =
        |range: std::ops::RangeInclusive<i32>| range.map(|number| (number, number.to_string())).collect::<Vec<_>>();
    let forms = |label: String, statements: &'static [Statement]| {
        let at = changed.periods.iter().position(|other| other.end == end);
        let current = at.and_then(|at| periods::form(&changed, at, statements[0]));
        form_field(label, statements, current, &period, lang, &onperiod)
    };
    let save = {
        let (period, close) = (period.clone(), onclose.clone());
        move || {
            Store.edit(|document| periods::replace(document, old_end, period.clone()));
            close.emit(());
        }
    };
    let remove = {
        let (name, close) = (saved.name(), onclose.clone());
        move || {
            Store.edit(|document| periods::remove(document, old_end));
            Store.notify(msg!("page-period-removed", period = &name));
            close.emit(());
        }
    };
    html! {
        <Dialog title={t!(lang, "page-period", period = saved.name())} {onclose}>
            <form class="stack" onsubmit={submit(save)}>
                <div class="row">
                    <Select<i32> label={t!(lang, "page-period-year")} value={end.year}
                        options={numbers((old_end.year - 30).max(1900)..=(old_end.year + 30).min(2199))}
                        onchange={with(|period, year| period.end = Date::end_of_month(year, period.end.month))} />
                    <Select<i32> label={t!(lang, "page-period-month")} value={i32::from(end.month)} options={numbers(1..=12)}
                        onchange={with(|period, month| period.end = Date::end_of_month(period.end.year, month as u8))} />
                    <Select<i32> label={t!(lang, "page-period-months")} value={i32::from(period.months)} options={numbers(1..=24)}
                        onchange={with(|period, months| period.months = months as u8)} />
                </div>
                { forms(t!(lang, "page-balance-form"), &[Statement::Assets, Statement::Liabilities]) }
                { forms(t!(lang, "page-income-form"), &[Statement::Income]) }
                if let Some(problem) = &problem { <p class="callout error" role="alert">{ problem.text(lang) }</p> }
                <div class="row">
                    <button class="primary" disabled={problem.is_some()}>{ t!(lang, "page-apply") }</button>
                    { button("danger", t!(lang, "page-remove-period"), remove) }
                </div>
            </form>
        </Dialog>
    }
}

/// A form can be chosen only while its statements are empty, since the same line means something else in another.
fn form_field(
    label: String,
    statements: &'static [Statement],
    current: Option<&'static Form>,
    period: &Period,
    lang: Lang,
    onchange: &Callback<Period>,
) -> Html {
    let Some(current) = current else { return Html::default() };
    if statements.iter().any(|&statement| period.sheet(statement).is_some()) {
        return html! { <p class="note">{ t!(lang, "page-form-fixed", label = label, form = form_name(current, lang)) }</p> };
    }
    let options: Vec<_> = Form::of(current.statement).map(|form| (form.name, form_name(form, lang))).collect();
    let period = period.clone();
    let onchange = onchange.reform(move |name| {
        let mut period = period.clone();
        statements
            .iter()
            .filter_map(|&statement| Form::named(statement, name))
            .for_each(|form| period.put(Sheet::new(form)));
        period
    });
    html! { <Select<&'static str> {label} {options} value={current.name} {onchange} /> }
}

fn form_name(form: &Form, lang: Lang) -> String {
    let since = form.since.to_string();
    match (form.statement, form.layout.is_by_function()) {
        _ if form.layout == Layout::Slovak => t!(lang, "form-slovak"),
        _ if form.layout == Layout::SlovakMicro => t!(lang, "form-slovak-micro"),
        (Statement::Income, true) => t!(lang, "page-form-by-function", since = since),
        (Statement::Income, false) => t!(lang, "page-form-by-nature", since = since),
        _ => t!(lang, "page-form-since", since = since),
    }
}
