//! Each source row beside the line that it became, with a way to reassign or skip it.

use std::{collections::BTreeSet, rc::Rc};

use yew::prelude::*;

use super::desk::Desk;
use crate::{
    import::{Row, RowId, Source, Table, Target, When, by_cause},
    statement::{Column, Form, Input},
    t,
    text::{Format, Lang},
    ui::{
        doubts::{Excerpt, Origin},
        widgets::{Fold, Select, button, set_to},
    },
};

/// More rows of one cause than this wait under a fold.
const MOST_APART: usize = 3;

fn tables(desk: &Desk) -> impl Iterator<Item = (RowId, &Source, &Table)> {
    let used = desk.read.sources.iter().enumerate().filter(|(source, _)| !desk.answers.left_out.contains(source));
    used.flat_map(|(position, source)| {
        let tables = desk.answers.tables(position, source).iter().enumerate();
        tables.map(move |(index, table)| (RowId { source: position, table: index, row: 0 }, source, table))
    })
}

fn title(source: &Source, table: &Table, lang: Lang) -> String {
    let statement =
        table.form().map_or_else(|| t!(lang, "import-other-table"), |form| form.statement.name().text(lang));
    format!("{statement} · {}", source.name)
}

/// The rows that are open, and those that were until the user decided on them.
pub(super) fn doubtful(desk: &Desk, open: &[RowId]) -> Html {
    let (sources, lang) = (&desk.read.sources, desk.lang);
    let is_used = |id: &&RowId| !desk.answers.left_out.contains(&id.source);
    let was_open = |id: &&RowId| desk.answers.row(sources, **id).is_some_and(|(_, row)| row.is_doubtful());
    let ids =
        BTreeSet::from_iter(open.iter().chain(desk.answers.rows.keys().filter(is_used).filter(was_open)).copied());
    let group = |group: Vec<RowId>| {
        let (table, _) = desk.answers.row(sources, group[0])?;
        let rows: Vec<usize> = group.iter().map(|id| id.row).collect();
        let (first, rest) = rows.split_at(if rows.len() > MOST_APART { 1 } else { rows.len() });
        let found: Vec<_> = group.iter().map(|id| (*id, table.rows[id.row].target)).collect();
        let is_open = group.iter().any(|id| open.contains(id));
        let settle = desk.answer(move |answers, ()| {
            for &(id, target) in &found {
                answers.rows.entry(id).or_insert(if target == Target::Unplaced { Target::Skipped } else { target });
            }
        });
        let is_unplaced = table.rows[rows[0]].target == Target::Unplaced;
        let label =
            if is_unplaced { t!(lang, "import-skip-rows", count = rows.len()) } else { t!(lang, "doubt-confirm") };
        let origin =
            Origin { read: desk.read.clone(), answers: Rc::new((*desk.answers).clone()), row: group[0], column: None };
        Some(html! {
            <li class="decision">
                <p><strong>{ title(&sources[group[0].source], table, lang) }</strong></p>
                if table.rows[rows[0]].offers.iter().any(|offer| offer.area.is_some()) { <Excerpt {origin} {lang} /> }
                { list(desk, group[0], table, first) }
                if !rest.is_empty() {
                    <Fold title={t!(lang, "import-rows-more", count = rest.len())} class="fold quiet">{ list(desk, group[0], table, rest) }</Fold>
                }
                if is_open { <div class="row">{ button("small", label, move || settle.emit(())) }</div> }
            </li>
        })
    };
    html! {
        if !ids.is_empty() {
            <section class="review-doubtful">
                <h2>{ t!(lang, "import-doubtful-title", count = ids.len()) }</h2>
                <p class="muted">{ t!(lang, "import-doubtful-text") }</p>
                <ul class="plain">{ for by_cause(&Vec::from_iter(ids), sources, &desk.answers).into_iter().filter_map(group) }</ul>
            </section>
        }
    }
}

pub(super) fn all(desk: &Desk) -> Html {
    let fold = |(id, source, table): (RowId, &Source, &Table)| {
        let summary =
            format!("{} ({})", title(source, table, desk.lang), t!(desk.lang, "import-rows", count = table.rows.len()));
        let desk = desk.clone();
        let content = Callback::from(move |()| {
            let table = tables(&desk).find(|(other, ..)| *other == id).map(|(.., table)| table);
            table.map(|table| list(&desk, id, table, &(0..table.rows.len()).collect::<Vec<_>>())).unwrap_or_default()
        });
        html! { <Mapping key={format!("{}-{}", id.source, id.table)} {summary} {content} /> }
    };
    html! {
        if tables(desk).next().is_some() {
            <h2>{ t!(desk.lang, "import-all-title") }</h2>
            <p class="muted">{ t!(desk.lang, "import-all-text") }</p>
            <div>{ for tables(desk).map(fold) }</div>
        }
    }
}

#[derive(Properties, PartialEq)]
struct MappingProps {
    summary: String,
    content: Callback<(), Html>,
}

/// Draws its content only once it is opened.
#[component]
fn Mapping(MappingProps { summary, content }: &MappingProps) -> Html {
    let opened = use_state_eq(|| false);
    let open = set_to(&opened, true);
    html! {
        <details class="review-fold" ontoggle={move |_| open()}>
            <summary>{ summary }</summary>
            if *opened { { content.emit(()) } }
        </details>
    }
}

fn list(desk: &Desk, id: RowId, table: &Table, rows: &[usize]) -> Html {
    let item = |&position: &usize| Some(item(desk, RowId { row: position, ..id }, table, table.rows.get(position)?));
    html! { <ul class="plain review-rows">{ for rows.iter().filter_map(item) }</ul> }
}

fn item(desk: &Desk, id: RowId, table: &Table, row: &Row) -> Html {
    let lang = desk.lang;
    let chosen = desk.answers.rows.get(&id).copied();
    let amounts = table.headings.iter().zip(&row.amounts).filter(|(heading, _)| heading.column == Column::Net);
    let amounts = amounts.filter_map(|(heading, amount)| {
        let amount = Format::exact((*amount)?).apply((*amount)?, lang);
        let year = When::year(desk.answers.when(id.source, table, heading.when));
        Some(html! { <span class="figure">if let Some(year) = year { <span class="muted">{ year }{ ": " }</span> }{ amount }</span> })
    });
    let text = if row.text.is_empty() { t!(lang, "import-no-label") } else { row.text.clone() };
    let onchange = desk.answer(move |answers, target| _ = answers.rows.insert(id, target));
    html! {
        <li class={classes!((row.is_doubtful() && chosen.is_none()).then_some("open"))}>
            <div>
                <strong>{ &text }</strong>{ " " }
                <span class="note">{ t!(lang, "import-place", row = row.place.to_string()) }</span>
                <div class="review-amounts">{ for amounts }</div>
                if let Some(doubt) = &row.doubt { <div class="review-doubt">{ doubt.text(lang) }</div> }
            </div>
            <Choice form={table.form()} found={row.target} value={chosen.unwrap_or(row.target)} {text} {lang} {onchange}
                expanded={row.is_doubtful()} />
        </li>
    }
}

fn name(target: Target, form: Option<&Form>, lang: Lang) -> String {
    match target {
        Target::Line(line) => {
            let line = form.and_then(|form| form.lines.get(line));
            line.map(|line| format!("{} {}", line.code, line.label.get(lang)).trim().to_owned()).unwrap_or_default()
        }
        Target::Input(input) => input.label().get(lang).to_owned(),
        Target::Detail => t!(lang, "import-target-detail"),
        Target::Total => t!(lang, "import-target-total"),
        Target::Repeated => t!(lang, "import-target-repeated"),
        Target::Skipped => t!(lang, "import-target-skipped"),
        Target::Unplaced => t!(lang, "import-target-unplaced"),
    }
}

#[derive(Properties, PartialEq)]
struct ChoiceProps {
    form: Option<&'static Form>,
    /// What the recogniser made of the row.
    found: Target,
    value: Target,
    text: String,
    lang: Lang,
    onchange: Callback<Target>,
    /// A list of a hundred lines for each of a hundred rows would be slow, so most rows get theirs on request.
    expanded: bool,
}

#[component]
fn Choice(props: &ChoiceProps) -> Html {
    let &ChoiceProps { form, found, value, lang, .. } = props;
    let expanded = use_state_eq(|| props.expanded);
    let holder = use_node_ref();
    use_effect_with((*expanded && !props.expanded, holder.clone()), |(requested, holder)| {
        let holder = holder.cast::<web_sys::Element>().filter(|_| *requested);
        let list = holder.and_then(|holder| holder.query_selector("select").ok().flatten());
        list.into_iter()
            .for_each(|list| drop(wasm_bindgen::JsCast::unchecked_into::<web_sys::HtmlElement>(list).focus()));
    });
    let field = if *expanded {
        let special =
            Some(found).filter(|found| !matches!(found, Target::Line(_) | Target::Input(_) | Target::Skipped));
        let lines = (0..form.map_or(0, |form| form.lines.len())).map(Target::Line);
        let targets = special
            .into_iter()
            .chain([Target::Skipped])
            .chain(lines)
            .chain(Input::ALL.iter().copied().map(Target::Input));
        let options: Vec<_> = targets.map(|target| (target, name(target, form, lang))).collect();
        let label = t!(lang, "import-field-line", text = &props.text);
        html! { <Select<Target> {label} hide_label=true {options} {value} onchange={&props.onchange} /> }
    } else {
        button("quiet", name(value, form, lang), set_to(&expanded, true))
    };
    html! { <div ref={holder} class="review-choice">{ field }</div> }
}
