//! Walks XML within the limit on nesting. Entities are never expanded from a DTD.

use std::{collections::BTreeMap, io::BufRead};

use quick_xml::{Reader, escape::unescape, events::Event};

use crate::{
    import::{limits, source::damaged},
    msg,
    text::Message,
};

/// Names are local, without their prefix.
pub enum Node<'a> {
    Open(&'a str, Attributes),
    Text(&'a str),
    Close(&'a str),
}

pub type Attributes = BTreeMap<String, String>;

pub fn count(attributes: &Attributes, name: &str) -> Option<usize> {
    attributes.get(name)?.parse().ok()
}

pub fn walk(input: impl BufRead, mut visit: impl FnMut(Node) -> Result<(), Message>) -> Result<(), Message> {
    let mut reader = Reader::from_reader(input);
    reader.config_mut().expand_empty_elements = true;
    let mut buffer = Vec::new();
    let mut depth = 0_usize;
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(element) => {
                depth += 1;
                limits::check_nesting(depth)?;
                let mut attributes = Attributes::new();
                for attribute in element.attributes().with_checks(false) {
                    let attribute = attribute.map_err(damaged)?;
                    let value = unescape(&attribute.value).map_err(damaged)?;
                    attributes.entry(local(attribute.key.0).to_owned()).or_insert_with(|| value.trim().to_owned());
                }
                visit(Node::Open(local(element.name().0), attributes))?;
            }
            Event::End(element) => {
                depth = depth.saturating_sub(1);
                visit(Node::Close(local(element.name().0)))?;
            }
            Event::Text(text) => visit(Node::Text(&text.xml10_content()))?,
            Event::CData(text) => visit(Node::Text(&text.xml10_content()))?,
            Event::GeneralRef(name) => {
                visit(Node::Text(&unescape(&format!("&{};", name.xml10_content())).map_err(damaged)?))?;
            }
            Event::Eof if depth > 0 => return Err(msg!("import-cut-short")),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

fn local(name: &str) -> &str {
    name.rsplit(':').next().unwrap_or(name)
}
