//! What the keyboard, the mouse and the clipboard do in a grid.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlInputElement};
use yew::prelude::*;

use crate::{
    msg,
    statement::Place,
    text::Message,
    ui::{Store, browser},
    workspace::{
        changes::{self, Change, Selection},
        grid::{Cell, Grid},
    },
};

/// How many rows Page Up and Page Down move.
const PAGE: isize = 15;

#[derive(Clone, PartialEq)]
pub struct Editing {
    /// What the field starts with.
    pub text: String,
    /// Begun by typing over the cell, so the side arrows leave it rather than move in the text.
    overtyping: bool,
    pub problem: Option<Message>,
}

/// Changed at once by each event, so that fast typing never meets a state that is not drawn yet.
pub struct Cursor {
    pub grid: Rc<Grid>,
    pub carry: bool,
    pub selection: Selection,
    pub editing: Option<Editing>,
    /// The active cell is to take the focus once it is drawn.
    pub wants_focus: bool,
    /// Esc was the last key, so Tab leaves the grid.
    leaving: bool,
    /// The button went down on the cell that was active, so its click starts editing.
    pressed_again: bool,
}

fn field() -> Option<HtmlInputElement> {
    browser::find(".grid input").map(JsCast::unchecked_into)
}

/// The row and the column of the cell that an event happened in.
fn position(event: &Event) -> Option<(usize, usize)> {
    let cell = browser::within(event, "tbody td")?;
    let index = |of: &web_sys::Element, name: &str| js_sys::Reflect::get(of, &name.into()).ok()?.as_f64();
    Some((
        index(&cell.parent_element()?, "sectionRowIndex")? as usize,
        (index(&cell, "cellIndex")? as usize).checked_sub(1)?,
    ))
}

impl Cursor {
    pub fn new(grid: Rc<Grid>) -> Self {
        let selection = Selection::default();
        Cursor {
            grid,
            carry: false,
            selection,
            editing: None,
            wants_focus: false,
            leaving: false,
            pressed_again: false,
        }
    }

    pub fn follow(&mut self, grid: Rc<Grid>, carry: bool) {
        (self.grid, self.carry) = (grid, carry);
        let Selection { active, corner } = self.selection;
        self.selection = Selection { active: self.moved(active, (0, 0)), corner: self.moved(corner, (0, 0)) };
    }

    pub fn cell(&self) -> Option<Cell> {
        self.grid.cell(self.selection.active).copied()
    }

    pub fn go_to(&mut self, cell: (usize, usize)) {
        (self.selection, self.editing, self.wants_focus) = (Selection::at(cell), None, true);
    }

    fn moved(&self, (row, column): (usize, usize), (down, right): (isize, isize)) -> (usize, usize) {
        let within = |index: usize, by, count: usize| index.saturating_add_signed(by).min(count.saturating_sub(1));
        (within(row, down, self.grid.rows.len()), within(column, right, self.grid.periods.len()))
    }

    pub fn apply(&self, changes: Vec<Change>) {
        // Subtotals that are themselves pasted must not also be moved by their lines.
        let carry = self.carry && changes.len() == 1;
        Store.edit(|document| changes.into_iter().for_each(|change| change.apply(document, carry)));
    }

    fn begin(&mut self, typed: Option<String>) {
        let Some(cell) = self.cell() else { return };
        let stated = || cell.stated.map(|amount| changes::spell(&cell, amount, Store.lang())).unwrap_or_default();
        self.go_to(self.selection.active);
        self.editing = Some(Editing { overtyping: typed.is_some(), text: typed.unwrap_or_else(stated), problem: None });
    }

    /// Puts what is in the field into the document, and leaves the field open.
    pub fn store(&self) -> Result<(), Message> {
        if let Some((editing, cell)) = self.editing.as_ref().zip(self.cell()) {
            let typed = field().filter(|_| !self.wants_focus).map(|field| field.value());
            self.apply(vec![Change::typed(cell, typed.as_ref().unwrap_or(&editing.text), Store.lang())?]);
        }
        Ok(())
    }

    /// Ends the editing, unless the text is no number.
    fn commit(&mut self) -> bool {
        let problem = self.store().err();
        self.editing = self.editing.take().filter(|_| problem.is_some()).map(|editing| Editing { problem, ..editing });
        self.editing.is_none()
    }

    /// The focus has gone elsewhere, so a text that is no number is reported and given up.
    pub fn leave(&mut self) {
        self.store().unwrap_or_else(|problem| Store.report(problem));
        self.editing = None;
    }

    pub fn key(&mut self, event: &KeyboardEvent) {
        if !event.is_composing() && self.handles(event) {
            event.prevent_default();
        }
    }

    fn handles(&mut self, event: &KeyboardEvent) -> bool {
        let (key, shift) = (event.key(), event.shift_key());
        // Ctrl with Alt is AltGr, which types characters.
        let command = event.meta_key() || event.ctrl_key() && !event.alt_key();
        let leaving = key != "Shift" && std::mem::take(&mut self.leaving);
        let is_editing = self.editing.is_some();
        let in_text = self.editing.as_ref().is_some_and(|editing| !editing.overtyping);
        let far = if command { isize::MAX } else { 1 };
        let step = match key.as_str() {
            "ArrowLeft" | "ArrowRight" if in_text || event.alt_key() => return false,
            "Home" | "End" if is_editing => return false,
            "ArrowUp" => (-far, 0),
            "ArrowDown" => (far, 0),
            "ArrowLeft" => (0, -far),
            "ArrowRight" => (0, far),
            "PageUp" => (-PAGE, 0),
            "PageDown" => (PAGE, 0),
            "Home" => (if command { -far } else { 0 }, -isize::MAX),
            "End" => (if command { far } else { 0 }, isize::MAX),
            "Enter" => (if shift { -1 } else { 1 }, 0),
            "Tab" => return !leaving && self.tab(shift),
            "Escape" => {
                self.go_to(self.selection.active);
                self.leaving = !is_editing;
                return true;
            }
            _ if is_editing => return !command && self.types_ahead(&key),
            _ => return self.acts_on_cell(&key, command),
        };
        if shift && key != "Enter" && !is_editing {
            self.selection.corner = self.moved(self.selection.corner, step);
        } else if self.commit() {
            self.go_to(self.moved(self.selection.active, step));
        }
        true
    }

    /// Keeps a character that comes before the field is drawn.
    fn types_ahead(&mut self, key: &str) -> bool {
        let editing = self.editing.as_mut().filter(|_| self.wants_focus && key.chars().count() == 1);
        editing.map(|editing| editing.text.push_str(key)).is_some()
    }

    fn acts_on_cell(&mut self, key: &str, command: bool) -> bool {
        match key {
            "F2" | " " => self.begin(None),
            "Delete" | "Backspace" => {
                self.apply(self.selection.cleared(&self.grid));
                self.wants_focus = true;
            }
            "a" if command => {
                self.go_to((0, 0));
                self.selection.corner = self.moved((0, 0), (isize::MAX, isize::MAX));
            }
            _ if !command && key.chars().count() == 1 => self.begin(Some(key.to_owned())),
            _ => return false,
        }
        true
    }

    /// Along the row and on to the next one; past either end of the grid, the browser moves the focus out.
    fn tab(&mut self, back: bool) -> bool {
        let was_editing = self.editing.is_some();
        if !self.commit() {
            return true;
        }
        let ((row, column), width) = (self.selection.active, self.grid.periods.len().max(1));
        let next = (row * width + column).checked_add_signed(if back { -1 } else { 1 });
        let next = next.filter(|next| *next < self.grid.rows.len() * width).map(|next| (next / width, next % width));
        next.or(was_editing.then_some((row, column))).map(|cell| self.go_to(cell)).is_some()
    }

    pub fn press(&mut self, event: &MouseEvent) {
        let Some(cell) = position(event).filter(|_| browser::within(event, "input").is_none()) else { return };
        let had_focus = browser::within(event, "td:focus").is_some();
        self.leave();
        self.pressed_again = had_focus && self.selection == Selection::at(cell) && !event.shift_key();
        if event.shift_key() {
            event.prevent_default();
            (self.selection.corner, self.wants_focus) = (cell, true);
        } else {
            self.go_to(cell);
        }
    }

    /// Says whether the selection changed.
    pub fn drag(&mut self, event: &MouseEvent) -> bool {
        let cell = position(event).filter(|_| event.buttons() == 1 && self.editing.is_none());
        cell.is_some_and(|cell| std::mem::replace(&mut self.selection.corner, cell) != cell)
    }

    /// A second click, or a second tap, opens the cell.
    pub fn click(&mut self, event: &MouseEvent) {
        if std::mem::take(&mut self.pressed_again) && position(event) == Some(self.selection.active) {
            self.begin(None);
        }
    }

    /// A screen reader can put the focus on any cell.
    pub fn focus(&mut self, event: &FocusEvent) {
        if let Some(cell) = position(event).filter(|&cell| cell != self.selection.active) {
            self.leave();
            self.go_to(cell);
        }
    }

    pub fn clipboard(&mut self, event: &ClipboardEvent) {
        let Some(data) = event.clipboard_data() else { return };
        let (kind, lang) = (event.type_(), Store.lang());
        let text = data.get_data("text/plain").unwrap_or_default();
        if self.editing.is_some() && (kind != "paste" || !text.trim_end().contains(['\t', '\n'])) {
            return;
        }
        event.prevent_default();
        (self.editing, self.wants_focus) = (None, true);
        if kind != "paste" {
            let _ = data.set_data("text/plain", &self.selection.copied(&self.grid, lang));
            if kind == "cut" {
                self.apply(self.selection.cleared(&self.grid));
            }
            return;
        }
        match self.selection.pasted(&self.grid, &text, lang) {
            Ok(changes) => self.apply(changes),
            // A table with the names of its lines is a job for the recogniser.
            Err(cause) if text.trim().contains('\n') && text.contains(char::is_alphabetic) => {
                Store.offer(
                    cause,
                    msg!("page-paste-as-statement"),
                    Callback::from(move |()| Store.take_text(&text, true)),
                );
            }
            Err(cause) => Store.report(cause),
        }
    }
}

/// A cell to go to. Each request is a new allocation, so that the same cell can be asked for twice.
pub type Jump = Rc<(usize, Place)>;
