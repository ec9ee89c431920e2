//! An "XML Spreadsheet 2003", which accounting programs export under the name of an Excel file.

use std::collections::BTreeMap;

use super::{
    book::{Book, Notation, Value},
    format::Format,
    look::stretch,
};
use crate::{
    import::file::xml::{Attributes, Node, count, walk},
    text::Message,
};

pub const NAMESPACE: &str = "urn:schemas-microsoft-com:office:spreadsheet";

#[derive(Default)]
struct Cursor {
    /// By id. The last one read is the open one.
    styles: BTreeMap<String, Format>,
    style: String,
    /// By the first column that each `Column` describes: the first after it, and its format.
    column_formats: BTreeMap<usize, (usize, Format)>,
    row_format: Option<Format>,
    /// The open row, and the first row and the first column that are still to come.
    row: usize,
    next_row: usize,
    next_column: usize,
    cell: Attributes,
    /// The type of the open cell's data.
    kind: Option<String>,
    text: String,
    in_text: bool,
    in_comment: bool,
}

pub fn xml_2003(xml: &str) -> Result<Book, Message> {
    let (mut book, mut cursor) = (Book::new(Notation::Numbers), Cursor::default());
    walk(xml.as_bytes(), |node| cursor.visit(node, &mut book))?;
    Ok(book)
}

/// The rows or the columns that an element covers. `further` names the count of those after its first.
fn covered(attributes: &Attributes, next: &mut usize, further: &str) -> std::ops::Range<usize> {
    let first = count(attributes, "Index").map_or(*next, |index| index.saturating_sub(1));
    let covered = stretch(first, count(attributes, further).unwrap_or(0).saturating_add(1));
    *next = covered.end;
    covered
}

fn is_hidden(attributes: &Attributes, size: &str) -> bool {
    count(attributes, "Hidden") == Some(1) || count(attributes, size) == Some(0)
}

impl Cursor {
    fn format(&self, attributes: &Attributes, name: &str) -> Option<Format> {
        self.styles.get(attributes.get(name)?).copied()
    }

    fn visit(&mut self, node: Node, book: &mut Book) -> Result<(), Message> {
        match node {
            Node::Open("Style", mut attributes) => {
                self.style = attributes.remove("ID").unwrap_or_default();
                self.styles.insert(self.style.clone(), self.format(&attributes, "Parent").unwrap_or_default());
            }
            Node::Open("NumberFormat", attributes) => {
                let code = attributes.get("Format").map_or("", String::as_str);
                self.styles
                    .insert(self.style.clone(), if code == "Percent" { Format::PERCENT } else { Format::of(code) });
            }
            Node::Open("Worksheet", attributes) => {
                book.open(attributes.get("Name").map_or("", String::as_str), false)?;
                (self.next_row, self.next_column) = (0, 0);
                self.column_formats.clear();
            }
            Node::Open("Column", attributes) => {
                let columns = covered(&attributes, &mut self.next_column, "Span");
                self.column_formats
                    .extend(self.format(&attributes, "StyleID").map(|own| (columns.start, (columns.end, own))));
                book.look(|look| look.hidden_columns.extend(is_hidden(&attributes, "Width").then_some(columns)))?;
            }
            Node::Open("Row", attributes) => {
                let rows = covered(&attributes, &mut self.next_row, "Span");
                (self.row, self.next_column, self.row_format) = (rows.start, 0, self.format(&attributes, "StyleID"));
                book.look(|look| look.hidden_rows.extend(is_hidden(&attributes, "Height").then_some(rows)))?;
            }
            Node::Open("Cell", attributes) => (self.cell, self.kind, self.text) = (attributes, None, String::new()),
            Node::Open("Comment", _) => self.in_comment = true,
            Node::Close("Comment") => self.in_comment = false,
            Node::Open("Data", mut attributes) if !self.in_comment => {
                (self.kind, self.in_text) = (attributes.remove("Type"), true);
            }
            Node::Open("Visible", _) => (self.text, self.in_text) = (String::new(), true),
            Node::Text(more) if self.in_text => self.text.push_str(more),
            Node::Close("Data") => self.in_text = false,
            Node::Close("Visible") => {
                book.tabs.last_mut().into_iter().for_each(|tab| tab.is_hidden = self.text.contains("Hidden"));
                self.in_text = false;
            }
            Node::Close("Cell") => self.close_cell(book)?,
            _ => {}
        }
        Ok(())
    }

    fn close_cell(&mut self, book: &mut Book) -> Result<(), Message> {
        let columns = covered(&self.cell, &mut self.next_column, "MergeAcross");
        let at = (self.row, columns.start);
        let last = (self.row.saturating_add(count(&self.cell, "MergeDown").unwrap_or(0)), columns.end - 1);
        let of_column = self.column_formats.range(..=at.1).next_back().filter(|(_, (end, _))| at.1 < *end);
        let format = self.format(&self.cell, "StyleID").or(self.row_format).or(of_column.map(|(_, (_, own))| *own));
        book.look(|look| {
            look.set_format(at, format.as_ref());
            look.merged.extend((last != at).then_some((at, last)));
        })?;
        let text = std::mem::take(&mut self.text);
        let value = match (self.kind.as_deref(), text.trim().parse()) {
            (Some("Number"), Ok(number)) => Value::Number(number),
            (Some("DateTime"), _) => Value::Text(text.chars().take(10).collect()),
            _ => Value::Text(text),
        };
        book.put(at, value, self.cell.get("Formula").map(String::as_str))
    }
}
