//! Paragraphs, runs and fields.

use crate::{
    export::paper,
    report::Item,
    t,
    text::{Lang, escape},
};

pub const TAB: &str = "<w:r><w:tab/></w:r>";
pub const KEEP_NEXT: &str = "<w:keepNext/>";
pub const STRONG: &str = "<w:rStyle w:val=\"Strong\"/>";
pub const FIELD_END: &str = "<w:r><w:fldChar w:fldCharType=\"end\"/></w:r>";

/// Points in twentieths, Word's unit.
pub fn twips(points: f64) -> i64 {
    (points * 20.0).round() as i64
}

pub fn paragraph(style: &str, properties: &str, runs: &str) -> String {
    format!("<w:p><w:pPr><w:pStyle w:val=\"{style}\"/>{properties}</w:pPr>{runs}</w:p>")
}

/// A paragraph of plain text, or nothing if there is none.
pub fn plain(style: &str, properties: &str, text: &str) -> String {
    if text.is_empty() { String::new() } else { paragraph(style, properties, &run(text, "")) }
}

pub fn run(text: &str, properties: &str) -> String {
    if text.is_empty() {
        return String::new();
    }
    let lines: Vec<_> =
        text.lines().map(|line| format!("<w:t xml:space=\"preserve\">{}</w:t>", escape(line))).collect();
    let properties = if properties.is_empty() { String::new() } else { format!("<w:rPr>{properties}</w:rPr>") };
    format!("<w:r>{properties}{}</w:r>", lines.join("<w:br/>"))
}

/// What follows, up to [`FIELD_END`], is the field's result.
pub fn field_start(instruction: &str) -> String {
    format!(
        "<w:r><w:fldChar w:fldCharType=\"begin\"/></w:r>\
         <w:r><w:instrText xml:space=\"preserve\"> {} </w:instrText></w:r>\
         <w:r><w:fldChar w:fldCharType=\"separate\"/></w:r>",
        escape(instruction)
    )
}

pub fn field(instruction: &str, result: &str) -> String {
    field_start(instruction) + &run(result, "") + FIELD_END
}

/// Numbered by a field, so that it renumbers when pasted into a thesis. A further part of a table repeats the number.
pub fn caption(item: Item, repeated: bool, text: &str, lang: Lang) -> String {
    let (kind, number, id) = match item {
        Item::Table(number) => (t!(lang, "export-table"), number, 1000 + 2 * number),
        Item::Chart(number) => (t!(lang, "export-chart"), number, 1001 + 2 * number),
        Item::Abbreviation(_) => Default::default(),
    };
    let mut runs = String::new();
    if number > 0 {
        let instruction = format!("SEQ {kind} {}\\* ARABIC", if repeated { "\\c " } else { "" });
        runs = run(&format!("{kind} "), "") + &field(&instruction, &number.to_string()) + &run(": ", "");
    }
    if let Some(anchor) = paper::listed(item, lang).1.filter(|_| number > 0 && !repeated) {
        runs = bookmarked(id, &anchor, &runs);
    }
    paragraph("Caption", "", &(runs + &run(text, "")))
}

pub fn bookmarked(id: usize, name: &str, runs: &str) -> String {
    format!("<w:bookmarkStart w:id=\"{id}\" w:name=\"{name}\"/>{runs}<w:bookmarkEnd w:id=\"{id}\"/>")
}
