//! The paragraphs and tables of a Word document (ECMA-376, part 1, 17.3 and 17.4).

use std::io::{BufReader, Read};

use super::grid::Flow;
use crate::{
    import::{
        cells::Part,
        file::xml::{Node, count, walk},
    },
    text::Message,
};

/// Takes `word/document.xml`. Deleted text and the codes of fields have other elements than `t`, and are left out.
pub fn tables(document: impl Read) -> Result<Vec<Part>, Message> {
    let mut flow = Flow::new(None);
    // The columns of a cell whose content has not begun.
    let mut pending = None;
    let (mut in_text, mut left_out) = (false, false);
    walk(BufReader::new(document), |node| {
        match node {
            Node::Open("tbl", _) => flow.open_table()?,
            Node::Close("tbl") => flow.end_table()?,
            Node::Close("tr") => flow.end_row()?,
            Node::Open("gridBefore", attributes) if count(&attributes, "val") > Some(0) => {
                flow.open_cell(count(&attributes, "val").unwrap_or(1), 1)?;
            }
            Node::Open("tc", _) => pending = Some(1),
            Node::Open("gridSpan", attributes) => pending = pending.and(count(&attributes, "val")).or(pending),
            Node::Open("p", _) => pending.take().map_or(Ok(()), |columns| flow.open_cell(columns, 1))?,
            Node::Close("tc") => flow.end_cell(),
            Node::Close("p") | Node::Open("br", _) => flow.break_line()?,
            Node::Open("r", _) => left_out = false,
            // A footnote's number would pass for a digit of the amount.
            Node::Open("vertAlign", attributes) => {
                left_out |= attributes.get("val").is_some_and(|to| to == "superscript")
            }
            Node::Open("vanish", attributes) => {
                left_out |= attributes.get("val").is_none_or(|on| on != "0" && on != "false")
            }
            Node::Open("tab", _) => flow.write(" "),
            Node::Open("noBreakHyphen", _) => flow.write("-"),
            Node::Open("t", _) => in_text = !left_out,
            Node::Close("t") => in_text = false,
            Node::Text(text) if in_text => flow.write(text),
            _ => {}
        }
        Ok(())
    })?;
    flow.finish()
}
