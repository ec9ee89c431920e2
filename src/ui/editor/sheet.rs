//! A grid on the screen. Its cells are plain text; the one being edited holds the only field.

use std::{cell::RefCell, rc::Rc};

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element, HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::{
    cursor::{Cursor, Jump},
    findings,
};
use crate::{
    statement::{Finding, Severity},
    t,
    text::{Format, Lang},
    ui::{Store, browser, widgets::button},
    workspace::{
        changes::Change,
        grid::{Cell, Grid, Row, Slot},
    },
};

#[derive(Properties, PartialEq)]
pub struct SheetProps {
    pub grid: Rc<Grid>,
    pub name: String,
    pub unit: String,
    pub findings: Rc<Vec<Finding>>,
    pub carry: bool,
    pub lang: Lang,
    pub jump: Option<Jump>,
    /// A click on a period's name.
    pub onperiod: Callback<usize>,
}

/// Hands an event to the cursor and draws the result.
#[derive(Clone)]
struct Handle {
    cursor: Rc<RefCell<Cursor>>,
    table: NodeRef,
    redraw: UseForceUpdateHandle,
}

impl Handle {
    fn on<E: 'static>(&self, handle: fn(&mut Cursor, &E)) -> impl Fn(E) + use<E> {
        let Handle { cursor, table, redraw } = self.clone();
        move |event| {
            let was_editing = cursor.borrow().editing.is_some();
            handle(&mut cursor.borrow_mut(), &event);
            if was_editing {
                leave_field(&table, &cursor);
            }
            redraw.force_update();
        }
    }
}

#[component]
pub fn SheetView(props: &SheetProps) -> Html {
    let SheetProps { grid, lang, .. } = props;
    let table = use_node_ref();
    let handle =
        Handle { cursor: use_mut_ref(|| Cursor::new(grid.clone())), table: table.clone(), redraw: use_force_update() };
    let jumped = use_mut_ref(|| None::<Jump>);
    {
        let mut cursor = handle.cursor.borrow_mut();
        cursor.follow(grid.clone(), props.carry);
        let earlier = jumped.replace(props.jump.clone());
        let jump = props.jump.as_ref().filter(|jump| !earlier.is_some_and(|earlier| Rc::ptr_eq(&earlier, jump)));
        if let Some(cell) = jump.and_then(|jump| grid.find(jump.0, Slot::Line(jump.1))) {
            cursor.go_to(cell);
        }
    }
    use_effect({
        let (table, cursor) = (table.clone(), handle.cursor.clone());
        move || place_focus(&table, &cursor)
    });
    use_effect_with((), {
        let handle = handle.clone();
        move |()| {
            let listeners = listen(&handle);
            move || drop(listeners)
        }
    });
    if grid.rows.is_empty() {
        return html! { <p class="callout">{ t!(*lang, "page-all-hidden") }</p> };
    }

    let cursor = handle.cursor.borrow();
    let (selection, editing) = (cursor.selection, cursor.editing.as_ref());
    let row = |(position, row): (usize, &Rc<Row>)| {
        let active = (position == selection.active.0).then_some(selection.active.1);
        let selected = selection.rows().contains(&position).then(|| selection.columns());
        let editing = editing.filter(|_| active.is_some()).map(|editing| editing.problem.is_some());
        let period = active.and_then(|column| grid.periods.get(column)).map(|(_, name)| name.clone());
        html! { <RowView row={row.clone()} {active} {selected} {editing} {period} lang={*lang} /> }
    };
    let header = |(position, name): &(usize, String)| {
        let (position, label) = (*position, t!(*lang, "page-period-edit", period = name));
        html! {
            <th scope="col" class="figure">
                <button type="button" class="value" title={label} onclick={props.onperiod.reform(move |_| position)}>{ name }</button>
            </th>
        }
    };
    let onmouseover = {
        let Handle { cursor, redraw, .. } = handle.clone();
        move |event: MouseEvent| {
            if cursor.borrow_mut().drag(&event) {
                redraw.force_update();
            }
        }
    };
    html! {
        <div class="sheet">
            <div class="scroll">
                <table ref={table} class="table grid" role="grid" aria-label={props.name.clone()} aria-describedby="editor-keys"
                    aria-multiselectable="true" onmousedown={handle.on(Cursor::press)}
                    onclick={handle.on(Cursor::click)} onfocusin={handle.on(Cursor::focus)} {onmouseover}>
                    <thead><tr><th scope="col">{ &props.unit }</th>{ for grid.periods.iter().map(header) }</tr></thead>
                    <tbody>{ for grid.rows.iter().enumerate().map(row) }</tbody>
                </table>
            </div>
            { status(props, &cursor) }
        </div>
    }
}

/// Events that may miss the table. A `change` that is not the user's own comes from the store,
/// before the page closes.
fn listen(handle: &Handle) -> Vec<gloo::events::EventListener> {
    let has_focus = {
        let table = handle.table.clone();
        move || table.cast::<Element>().is_some_and(|table| matches!(table.query_selector("tbody :focus"), Ok(Some(_))))
    };
    let mut listeners = Vec::from(["copy", "cut", "paste"].map(|name| {
        let (has_focus, clipboard) = (has_focus.clone(), handle.on(Cursor::clipboard));
        browser::listen(&document(), name, move |event: &ClipboardEvent| {
            _ = has_focus().then(|| clipboard(event.clone()))
        })
    }));
    // Older Safari sends those outside a field only if the page claims them.
    listeners.extend(["beforecopy", "beforecut", "beforepaste"].map(|name| {
        let has_focus = has_focus.clone();
        browser::listen(&document(), name, move |event: &Event| _ = has_focus().then(|| event.prevent_default()))
    }));
    let (cursor, key) = (handle.cursor.clone(), handle.on(Cursor::key));
    listeners.push(browser::listen(&document(), "keydown", move |event: &KeyboardEvent| {
        // While the grid is being drawn, the focus may be nowhere.
        if has_focus() || cursor.borrow().wants_focus {
            key(event.clone());
        }
    }));
    let cursor = handle.cursor.clone();
    listeners.push(browser::listen(&document(), "change", move |event: &Event| {
        if !event.is_trusted() {
            let _ = cursor.borrow().store();
        }
    }));
    let leave = handle.on(|cursor, (): &()| {
        if !cursor.wants_focus {
            cursor.leave()
        }
    });
    listeners.push(browser::listen(&document(), "focusout", move |event: &Event| {
        // Switching to another window, to look a figure up, leaves the field open.
        if browser::within(event, ".grid input").is_some() && document().has_focus() == Ok(true) {
            leave(());
        }
    }));
    listeners
}

/// Moves the focus on before the field goes. Were it to leave the grid and come back, the grid would be laid out twice.
fn leave_field(table: &NodeRef, cursor: &RefCell<Cursor>) {
    let Cursor { editing: None, wants_focus: true, selection, .. } = *cursor.borrow() else { return };
    let (row, column) = selection.active;
    let selector = format!("tbody > :nth-child({}) > :nth-child({})", row + 1, column + 2);
    if let Some(cell) = table.cast::<Element>().and_then(|table| table.query_selector(&selector).ok()?) {
        let _ = cell.unchecked_ref::<HtmlElement>().focus();
    }
}

fn place_focus(table: &NodeRef, cursor: &RefCell<Cursor>) {
    if !std::mem::take(&mut cursor.borrow_mut().wants_focus) {
        return;
    }
    let text = cursor.borrow().editing.as_ref().map(|editing| editing.text.clone());
    let selector = if text.is_some() { "input" } else { "td[tabindex='0']" };
    let Some(target) = table.cast::<Element>().and_then(|table| table.query_selector(selector).ok()?) else { return };
    if let Some((field, text)) = target.dyn_ref::<HtmlInputElement>().zip(text) {
        field.set_value(&text);
    }
    let _ = target.unchecked_ref::<HtmlElement>().focus();
    // Focusing alone would leave a cell that is half hidden under the fixed column.
    let options = web_sys::ScrollIntoViewOptions::new();
    options.set_block(web_sys::ScrollLogicalPosition::Nearest);
    target.scroll_into_view_with_scroll_into_view_options(&options);
}

/// What there is to say about the active cell.
fn status(SheetProps { findings, lang, .. }: &SheetProps, cursor: &Cursor) -> Html {
    let (lang, cell) = (*lang, cursor.cell());
    let is_here = |finding: &&Finding| {
        cell.is_some_and(|cell| (cell.period, Some(cell.slot)) == (finding.period, finding.place.map(Slot::Line)))
    };
    let doubts_it = |finding: &&Finding| {
        cell.is_some_and(|cell| {
            cell.period == finding.period && finding.doubted.iter().any(|place| cell.slot == Slot::Line(*place))
        })
    };
    let finding = findings.iter().find(is_here).or_else(|| findings.iter().find(doubts_it));
    let problem = cursor.editing.as_ref().and_then(|editing| editing.problem.as_ref());
    let differing = cell.filter(|cell| cell.stated.is_some()).and_then(|cell| Some((cell, cell.sum?)));
    let (tone, text) = match (problem, finding, cell) {
        (Some(problem), ..) => ("is-error", problem.text(lang)),
        (_, Some(finding), _) => (findings::class(finding.severity), finding.message.text(lang)),
        (_, _, None) => ("", t!(lang, "page-no-such-line")),
        (_, _, Some(Cell { stated: None, sum: Some(_), .. })) => ("", t!(lang, "page-cell-summed")),
        (_, _, Some(Cell { sum: Some(sum), .. })) => ("", t!(lang, "page-cell-differs", sum = sum)),
        _ => ("", String::new()),
    };
    let action = match (problem, finding, differing) {
        (None, Some(finding), _) if finding.severity == Severity::Error || doubts_it(&finding) => {
            findings::actions(finding, lang)
        }
        (None, _, Some((cell, sum))) => button("small", t!(lang, "page-use-sum", sum = sum), move || {
            Store.edit(|document| Change { cell, amount: None }.apply(document, false));
            browser::return_focus(browser::find(".sheet:focus-within td[tabindex='0']"));
        }),
        _ => Html::default(),
    };
    html! {
        <div class={classes!("cell-status", "finding", tone)}>
            <span role="status">{ &text }</span>
            if text.is_empty() { <span class="muted" aria-hidden="true">{ t!(lang, "page-cell-hint") }</span> }
            { action }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct RowProps {
    row: Rc<Row>,
    /// The column of the active cell and the name of its period, if it is in this row.
    active: Option<usize>,
    period: Option<String>,
    selected: Option<std::ops::RangeInclusive<usize>>,
    /// Whether the text in the field was refused.
    editing: Option<bool>,
    lang: Lang,
}

#[component]
fn RowView(&RowProps { ref row, active, ref period, ref selected, editing, lang }: &RowProps) -> Html {
    let label = row.label.get(lang);
    let cell = |(column, cell): (usize, &Option<Cell>)| {
        let is_active = active == Some(column);
        let severity = cell.and_then(|cell| cell.severity);
        let doubt = cell.filter(|cell| cell.doubtful).map(|_| "is-doubtful");
        let kind = match cell {
            None => Some("absent"),
            Some(Cell { stated: None, sum: Some(_), .. }) => Some("summed"),
            Some(_) => None,
        };
        let text = cell.and_then(|cell| {
            let (amount, places) = (cell.shown()?, cell.shown()?.normalize().scale());
            Some(
                if cell.is_rate() {
                    Format::percent(places.saturating_sub(2).min(6))
                } else {
                    Format::number(places.min(6))
                }
                .apply(amount, lang),
            )
        });
        html! {
            <td class={classes!("figure", kind, severity.map(findings::class), doubt)} tabindex={if is_active { "0" } else { "-1" }}
                aria-selected={selected.as_ref().is_some_and(|columns| columns.contains(&column)).then_some("true")}
                aria-readonly={cell.is_none().then_some("true")} title={severity.map(|severity| severity.name().text(lang))}>
                { text }
                if let Some(refused) = editing.filter(|_| is_active) {
                    <input type="text" class="figure" autocomplete="off" spellcheck="false" enterkeyhint="next"
                        aria-label={format!("{label}, {}", period.as_deref().unwrap_or_default())} aria-invalid={refused.then_some("true")} />
                }
            </td>
        }
    };
    let indent = ["", "indent-1", "indent-2", "indent-3"][row.depth.min(3)];
    html! {
        <tr class={row.strong.then_some("strong")} data-row={row.id}>
            <th scope="row" class={indent}><span class="code">{ row.code }</span>{ " " }{ label }</th>
            { for row.cells.iter().enumerate().map(cell) }
        </tr>
    }
}
