//! A table whose numbers open their working.

use std::rc::Rc;

use yew::prelude::*;

use super::caption::{head, note};
use crate::{
    msg,
    report::{Cell, Row, Table, Target, Tone},
    t,
    text::Lang,
    ui::{Store, browser, use_deferred, widgets::button},
    workspace::clipboard,
};

#[derive(Properties, PartialEq)]
pub struct TableProps {
    pub table: Rc<Table>,
    pub lang: Lang,
}

#[component]
pub fn TableView(TableProps { table, lang }: &TableProps) -> Html {
    let figure = use_node_ref();
    let table = use_deferred(&figure, table);
    html! { <figure ref={figure} class="block"><Content {table} lang={*lang} /></figure> }
}

#[component]
fn Content(TableProps { table, lang }: &TableProps) -> Html {
    let copied = table.clone();
    let copy = move || match browser::copy(clipboard::text(&copied), Some(clipboard::html(&copied))) {
        true => Store.notify(msg!("page-table-copied")),
        false => Store.report(msg!("page-copy-failed")),
    };
    let title = |(column, title): (usize, &String)| {
        let is_figure = table.rows.iter().any(|row| row.cells.get(column).is_some_and(|cell| cell.numeric));
        match title.is_empty() {
            true => html! { <td /> },
            false => {
                let is_month = title.rsplit_once('-').is_some_and(|(_, month)| month.parse::<u8>().is_ok());
                let class = classes!(is_figure.then_some("figure"), is_month.then_some("month"));
                html! { <th scope="col" {class}>{ title }</th> }
            }
        }
    };
    let name = if table.caption.is_empty() { t!(*lang, "page-table") } else { table.caption.clone() };
    // A series too wide for the screen starts at its latest period.
    let period = |cell: &Cell| match &cell.target {
        Some(Target::Value { period, .. } | Target::Line { period, .. }) => Some(period.clone()),
        None => None,
    };
    let periods = |row: &Row| row.cells.iter().filter_map(period).collect::<std::collections::BTreeSet<_>>().len();
    let class = classes!("scroll", table.rows.iter().any(|row| periods(row) > 2).then_some("series"));
    html! {
        <>
            { head(&table.caption, button("quiet small", t!(*lang, "page-copy"), copy)) }
            <div {class} role="group" tabindex="0" aria-label={name.clone()}>
                <table class="table" aria-label={name}>
                    <thead><tr>{ for table.header.iter().enumerate().map(title) }</tr></thead>
                    <tbody>{ for (0..table.rows.len()).map(|position| html! { <RowView {table} {position} /> }) }</tbody>
                </table>
            </div>
            { for table.notes.iter().chain([&table.source]).map(note) }
        </>
    }
}

#[derive(Properties)]
struct RowProps {
    table: Rc<Table>,
    position: usize,
}

impl RowProps {
    fn row(&self) -> &Row {
        &self.table.rows[self.position]
    }
}

impl PartialEq for RowProps {
    fn eq(&self, other: &Self) -> bool {
        self.row() == other.row()
    }
}

#[component]
fn RowView(props: &RowProps) -> Html {
    let row = props.row();
    let cell = |(column, cell): (usize, &Cell)| {
        let content = if cell.target.is_some() { value_button(cell, "value") } else { content(cell) };
        let title = (!cell.hint.is_empty()).then(|| cell.hint.clone());
        if column == 0 {
            let indent = ["", "indent-1", "indent-2", "indent-3"][row.indent.min(3)];
            return html! { <th scope="row" class={indent} {title}>{ content }</th> };
        }
        let tone = cell.tone.map(|tone| match tone {
            Tone::Good => "good",
            Tone::Neutral => "neutral",
            Tone::Bad => "bad",
        });
        let kind = if cell.numeric { Some("figure") } else { (cell.text.len() > 24).then_some("words") };
        html! { <td class={classes!(kind, tone, cell.target.is_some().then_some("opens"), cell.doubtful.then_some("doubtful"))} {title}>{ content }</td> }
    };
    html! { <tr class={classes!(row.strong.then_some("strong"), (row.indent > 0).then_some("indented"))}>{ for row.cells.iter().enumerate().map(cell) }</tr> }
}

fn content(cell: &Cell) -> Html {
    html! {
        <>
            { &cell.text }
            if !cell.mark.is_empty() { <span class="mark" aria-hidden="true">{ cell.mark }</span> }
            if !cell.hint.is_empty() && cell.target.is_none() { <span class="visually-hidden">{ ", " }{ &cell.hint }</span> }
        </>
    }
}

fn value_button(cell: &Cell, class: &'static str) -> Html {
    let Some(target) = cell.target.clone() else { return content(cell) };
    let (id, statement, line, period) = match &target {
        Target::Value { id, period } => (Some(*id), None, None, period.clone()),
        Target::Line { statement, line, period } => (None, Some(statement.id()), Some(*line), period.clone()),
    };
    let value = cell.number.map(|(value, _)| value.normalize().to_string());
    let name = (!cell.hint.is_empty()).then(|| format!("{}, {}", cell.text, cell.hint));
    html! {
        <button type="button" class={classes!(class, cell.doubtful.then_some("doubtful"))} data-id={id} data-statement={statement} data-line={line} data-period={period}
            data-value={value} data-doubtful={cell.doubtful.then_some("true")} aria-label={name} onclick={move |_| Store.explain(target.clone())}>
            { content(cell) }
        </button>
    }
}

#[derive(Properties, PartialEq)]
pub struct ValueProps {
    pub cell: Cell,
    #[prop_or("value")]
    pub class: &'static str,
}

/// One number outside a table, with the same attributes and the same working.
#[component]
pub fn ValueButton(ValueProps { cell, class }: &ValueProps) -> Html {
    value_button(cell, class)
}
