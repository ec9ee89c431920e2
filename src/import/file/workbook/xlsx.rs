//! The looks of the sheets of an xlsx file (ECMA-376, part 1, 18.3 and 18.8).

use std::collections::BTreeMap;

use super::{
    format::{Format, Styles},
    look::{Look, stretch},
    parts::Parts,
    reference::by_letters,
};
use crate::{
    import::file::xml::{Attributes, Node, count, walk},
    text::Message,
};

pub struct Looks<'a> {
    parts: Parts<'a>,
    styles: Styles,
    /// By the sheet's name.
    paths: BTreeMap<String, String>,
}

impl<'a> Looks<'a> {
    pub fn of(bytes: &'a [u8]) -> Result<Self, Message> {
        let mut parts = Parts::of(bytes)?;
        let (related, mut paths) = (parts.related("workbook.xml")?, BTreeMap::new());
        walk(parts.get("xl/workbook.xml")?, |node| {
            if let Node::Open("sheet", mut attributes) = node {
                let path = attributes.get("id").and_then(|id| related.get(id)).cloned();
                paths.extend(attributes.remove("name").zip(path));
            }
            Ok(())
        })?;
        let (mut styles, mut list) = (Styles::default(), String::new());
        walk(parts.get("xl/styles.xml")?, |node| {
            match node {
                Node::Open(name @ ("numFmts" | "cellXfs" | "cellStyleXfs" | "dxfs"), _) => name.clone_into(&mut list),
                Node::Open("numFmt", attributes) if list == "numFmts" => {
                    let format = attributes.get("formatCode").map(|code| Format::of(code));
                    styles.codes.extend(count(&attributes, "numFmtId").zip(format));
                }
                Node::Open("xf", attributes) if list == "cellXfs" => {
                    styles.numbers.push(count(&attributes, "numFmtId").unwrap_or(0));
                }
                _ => {}
            }
            Ok(())
        })?;
        Ok(Looks { parts, styles, paths })
    }

    pub fn sheet(&mut self, name: &str) -> Result<Look, Message> {
        let mut look = Look::default();
        let Some(path) = self.paths.get(name.trim()) else { return Ok(look) };
        // From 1. Rows and cells need not say where they are.
        let (mut row, mut column) = (0_usize, 0_usize);
        walk(self.parts.get(path)?, |node| {
            match node {
                Node::Open("col", attributes) if is_hidden(&attributes, "width") => {
                    let [first, last] = ["min", "max"].map(|end| count(&attributes, end).unwrap_or(0));
                    look.hidden_columns.push(first.saturating_sub(1)..last);
                }
                Node::Open("row", attributes) => {
                    (row, column) = (count(&attributes, "r").unwrap_or(row.saturating_add(1)), 0);
                    look.hidden_rows.extend(is_hidden(&attributes, "ht").then(|| stretch(row.saturating_sub(1), 1)));
                }
                Node::Open("c", attributes) => {
                    let named = attributes.get("r").and_then(|name| by_letters(name));
                    let at = named.map_or((row.saturating_sub(1), column), |(at, _)| at);
                    column = at.1 + 1;
                    look.set_format(at, self.styles.format(count(&attributes, "s").unwrap_or(0)));
                }
                Node::Open("mergeCell", attributes) => {
                    let corners = attributes.get("ref").and_then(|area| area.split_once(':'));
                    look.merged
                        .extend(corners.and_then(|(first, last)| Some((by_letters(first)?.0, by_letters(last)?.0))));
                }
                _ => {}
            }
            look.check_size()
        })?;
        Ok(look)
    }
}

fn is_hidden(attributes: &Attributes, size: &str) -> bool {
    attributes.get("hidden").is_some_and(|flag| flag == "1" || flag == "true")
        || attributes.get(size).is_some_and(|size| size.parse() == Ok(0.0))
}
