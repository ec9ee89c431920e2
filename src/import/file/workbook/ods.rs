//! An OpenDocument spreadsheet.
//!
//! Read here, because a cell can ask to be repeated a million times and must be counted before it is.

use std::{collections::BTreeMap, io::BufRead, iter::successors, ops::Range};

use super::{
    book::{Book, Notation, Value},
    format::Format,
    look::stretch,
    parts::Parts,
};
use crate::{
    import::{
        cells::tidy,
        file::xml::{Attributes, Node, count, walk},
        limits,
    },
    msg,
    text::Message,
};

pub const NAMESPACE: &str = "urn:oasis:names:tc:opendocument";

pub fn ods(bytes: &[u8]) -> Result<Book, Message> {
    let (mut parts, mut styles) = (Parts::of(bytes)?, Styles::default());
    // A locked file fails on its content.
    _ = walk(parts.get("styles.xml")?, |node| styles.visit(&node));
    content(parts.get("content.xml")?, styles)
}

pub fn flat_ods(xml: &str) -> Result<Book, Message> {
    content(xml.as_bytes(), Styles::default())
}

fn content(xml: impl BufRead, styles: Styles) -> Result<Book, Message> {
    let (mut book, mut cursor) = (Book::new(Notation::Brackets), Cursor { styles, ..Cursor::default() });
    let mut started = false;
    let walked = walk(xml, |node| {
        started |= matches!(node, Node::Open(..));
        cursor.styles.visit(&node)?;
        cursor.visit(node, &mut book)
    });
    // The content of a locked file is noise.
    if started { walked.map(|()| book) } else { Err(msg!("import-locked")) }
}

/// A style of a sheet, of a cell or of a number.
#[derive(Default)]
struct Style {
    /// Where the format is, if not here: a cell's number style or parent, or the style of positive numbers.
    leads_to: Option<String>,
    /// How many times it divides by a thousand, and its decimal places.
    number: Option<(usize, usize)>,
    literal: String,
    shows_something: bool,
    is_for_numbers: bool,
    is_hidden: bool,
}

#[derive(Default)]
struct Styles {
    by_name: BTreeMap<String, Style>,
    open: Option<(String, Style)>,
}

impl Styles {
    fn visit(&mut self, node: &Node) -> Result<(), Message> {
        match (node, &mut self.open) {
            (Node::Open(kind @ ("style" | "number-style" | "currency-style" | "text-style"), attributes), _) => {
                let leads_to = attributes.get("data-style-name").or(attributes.get("parent-style-name")).cloned();
                let style = Style { leads_to, is_for_numbers: *kind != "style", ..Style::default() };
                self.open = attributes.get("name").map(|name| (name.clone(), style));
            }
            (Node::Close("style" | "number-style" | "currency-style" | "text-style"), open) => {
                self.by_name.extend(open.take())
            }
            (Node::Open("table-properties", attributes), Some((_, style))) => {
                style.is_hidden = attributes.get("display").is_some_and(|shown| shown == "false");
            }
            (Node::Open("number", attributes), Some((_, style))) => {
                let thousands = count(attributes, "display-factor").and_then(|factor| factor.checked_ilog(1000));
                style.number =
                    Some((thousands.unwrap_or(0) as usize, count(attributes, "decimal-places").unwrap_or(0)));
            }
            (Node::Open("map", attributes), Some((_, style))) if style.is_for_numbers && style.leads_to.is_none() => {
                // A format that depends on the amount's size shows no single unit.
                let by_size =
                    attributes.get("condition").is_some_and(|when| when.contains("000") || when.contains("999"));
                style.number = by_size.then_some((0, 0));
                style.leads_to = attributes.get("apply-style-name").cloned();
            }
            (Node::Open("text-content" | "scientific-number" | "fraction", _), Some((_, style))) => {
                style.shows_something = true
            }
            (Node::Text(text), Some((_, style))) if style.literal.len() < 100 => style.literal.push_str(text),
            _ => {}
        }
        limits::check_cells(self.by_name.len() * 10)
    }

    fn format(&self, name: &str) -> Format {
        let chain = successors(self.by_name.get(name), |style| self.by_name.get(style.leads_to.as_ref()?));
        let Some(style) = chain.take(10).find(|style| style.number.is_some() || style.leads_to.is_none()) else {
            return Format::default();
        };
        match style.number {
            Some((thousands, places)) => Format::divided(thousands, places, &style.literal),
            None => Format { is_blank: style.is_for_numbers && !style.shows_something, ..Format::default() },
        }
    }
}

#[derive(Default)]
struct Cursor {
    styles: Styles,
    /// By the first column that each element describes.
    column_formats: BTreeMap<usize, Format>,
    row_format: Option<Format>,
    /// Those that the open row and the open cell stand for.
    rows: Range<usize>,
    columns: Range<usize>,
    cell: Attributes,
    text: String,
    in_comment: bool,
}

impl Cursor {
    fn format(&self, attributes: &Attributes, name: &str) -> Option<Format> {
        attributes.get(name).map(|style| self.styles.format(style))
    }

    fn visit(&mut self, node: Node, book: &mut Book) -> Result<(), Message> {
        let next = |last: &Range<usize>, attributes: &Attributes, name| {
            stretch(last.end, count(attributes, name).unwrap_or(1))
        };
        let is_hidden = |attributes: &Attributes| attributes.get("visibility").is_some_and(|state| state != "visible");
        match node {
            Node::Open("table", attributes) => {
                let style = attributes.get("style-name").and_then(|name| self.styles.by_name.get(name));
                book.open(
                    attributes.get("name").map_or("", String::as_str),
                    style.is_some_and(|style| style.is_hidden),
                )?;
                (self.rows, self.columns) = (0..0, 0..0);
                self.column_formats.clear();
            }
            Node::Open("table-column", attributes) => {
                self.columns = next(&self.columns, &attributes, "number-columns-repeated");
                let format = self.format(&attributes, "default-cell-style-name");
                self.column_formats.insert(self.columns.start, format.unwrap_or_default());
                limits::check_cells(self.column_formats.len())?;
                book.look(|look| look.hidden_columns.extend(is_hidden(&attributes).then(|| self.columns.clone())))?;
            }
            Node::Open("table-row", attributes) => {
                (self.rows, self.columns) = (next(&self.rows, &attributes, "number-rows-repeated"), 0..0);
                self.row_format = self.format(&attributes, "default-cell-style-name");
                book.look(|look| look.hidden_rows.extend(is_hidden(&attributes).then(|| self.rows.clone())))?;
            }
            Node::Open("table-cell" | "covered-table-cell", attributes) => {
                self.columns = next(&self.columns, &attributes, "number-columns-repeated");
                self.cell = attributes;
                self.text.clear();
            }
            Node::Open("annotation", _) => self.in_comment = true,
            Node::Close("annotation") => self.in_comment = false,
            Node::Open("p" | "s" | "tab" | "line-break", _) if self.text.len() < 2000 => self.text.push(' '),
            Node::Text(text) if !self.in_comment && self.text.len() < 2000 => self.text.push_str(text),
            Node::Close("table-cell" | "covered-table-cell") => self.close_cell(book)?,
            _ => {}
        }
        Ok(())
    }

    fn close_cell(&self, book: &mut Book) -> Result<(), Message> {
        let (value, formula) = (self.value(), self.cell.get("formula").map(String::as_str));
        if (value == Value::Text(String::new()) && formula.is_none()) || self.columns.is_empty() {
            return Ok(());
        }
        limits::check_cells(self.rows.len().saturating_mul(self.columns.len()))?;
        let is_percent = self.cell.get("value-type").is_some_and(|kind| kind == "percentage");
        let format =
            is_percent.then_some(Format::PERCENT).or(self.format(&self.cell, "style-name")).or(self.row_format);
        let further = |name| count(&self.cell, name).unwrap_or(1).saturating_sub(1);
        let (down, across) = (further("number-rows-spanned"), further("number-columns-spanned"));
        for at in self.rows.clone().flat_map(|row| self.columns.clone().map(move |column| (row, column))) {
            let of_column = self.column_formats.range(..=at.1).next_back().map(|(_, format)| format);
            let last = (at.0.saturating_add(down), at.1.saturating_add(across));
            book.look(|look| {
                look.set_format(at, format.as_ref().or(of_column));
                look.merged.extend((last != at).then_some((at, last)));
            })?;
            book.put(at, value.clone(), formula)?;
        }
        Ok(())
    }

    /// The typed value wins over the text that shows it, unless that is an error.
    fn value(&self) -> Value {
        let text = tidy(&self.text);
        let is_error = (text.starts_with('#') && !text.starts_with("##")) || text.starts_with("Err:");
        let typed = match self.cell.get("value-type").map(String::as_str).filter(|_| !is_error) {
            Some("float" | "currency" | "percentage") => {
                self.cell.get("value").and_then(|number| number.parse().ok()).map(Value::Number)
            }
            Some("date") => self.cell.get("date-value").map(|date| Value::Text(date.chars().take(10).collect())),
            _ => None,
        };
        typed.unwrap_or(Value::Text(text))
    }
}
