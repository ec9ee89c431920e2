//! Tables of a web page, or of the HTML that Word and Excel put on the clipboard.

use unicode_normalization::UnicodeNormalization;

use super::{grid::Flow, inline::plain};
use crate::{
    import::cells::{Part, listed},
    text::Message,
};

/// Elements that hold no markup, with their ends.
const RAW: [(&str, &str); 3] = [("<!--", "-->"), ("<script", "</script>"), ("<style", "</style>")];
const EMPTY_ELEMENTS: &str = "br hr img input col meta link wbr";

fn opens_with(text: &str, tags: &[&str]) -> bool {
    let start: String = text.trim_start().chars().take(1000).flat_map(char::to_lowercase).collect();
    (start.starts_with('<') || start.starts_with("version:")) && tags.iter().any(|tag| start.contains(tag))
}

pub fn is_html(text: &str) -> bool {
    is_page(text) || opens_with(text, &["<html", "<table", "<body", "<div", "<p>", "<tr"])
}

/// Whether it is a whole page, in which the ends of lines mean nothing.
pub fn is_page(text: &str) -> bool {
    opens_with(text, &["<!doctype html", "<head>", "<meta", "<html ", "<!--startfragment"])
}

/// The text from each `<`.
fn tags(text: &str) -> impl Iterator<Item = (usize, &str)> {
    text.match_indices('<').map(|(at, _)| (at, &text[at..]))
}

fn starts(text: &str, with: &str) -> bool {
    text.get(..with.len()).is_some_and(|start| start.eq_ignore_ascii_case(with))
}

fn is_tag(text: &str, opening: &str) -> bool {
    starts(text, opening) && text[opening.len()..].starts_with(|next: char| next == '>' || next.is_whitespace())
}

pub fn has_table(text: &str) -> bool {
    ["<table", "<tr"].iter().all(|name| tags(text).any(|(_, tag)| is_tag(tag, name)))
}

/// The length of the first line, with the further ones of a table, a comment or a style that it opens.
pub fn block_length(text: &str) -> usize {
    let (mut position, mut tables) = (0, 0_usize);
    while let Some(at) = text[position..].find(['<', '\n']).map(|offset| position + offset) {
        let rest = &text[at..];
        if rest.starts_with('\n') && tables == 0 {
            return at + 1;
        }
        tables = (tables + usize::from(is_tag(rest, "<table"))).saturating_sub(usize::from(is_tag(rest, "</table")));
        position = at + raw_length(rest).unwrap_or(1);
    }
    text.len()
}

fn raw_length(text: &str) -> Option<usize> {
    let (_, end) = RAW.iter().find(|(opening, _)| starts(text, opening))?;
    let found = text.as_bytes().windows(end.len()).position(|window| window.eq_ignore_ascii_case(end.as_bytes()));
    Some(found.map_or(text.len(), |at| at + end.len()))
}

pub fn tables(html: &str) -> Result<Vec<Part>, Message> {
    let mut flow = Flow::new(Some(plain));
    feed(&mut flow, html.find('<').map_or(html, |start| &html[start..]))?;
    flow.finish()
}

/// An element that is not read, and how many of its name are open.
struct Skipped {
    name: String,
    open: usize,
    tables: usize,
}

impl Skipped {
    /// Whether the tag is past the element. The end of a cell or a row may be left out, and OCR services forget others.
    fn ends_before(&self, name: &str) -> bool {
        let outer: &[&str] = match &*self.name {
            "table" => &[],
            "tbody" | "thead" | "tfoot" => &["tbody", "tfoot", "/table"],
            "tr" => &["tr", "/tbody", "/table"],
            "td" | "th" => &["td", "th", "tr", "/tr", "/table"],
            _ => &["td", "th", "/td", "/th", "tr", "/tr", "/table"],
        };
        self.open == 0 || (self.tables == 0 && outer.contains(&name))
    }

    fn pass(&mut self, name: &str) {
        let step = |count: usize, own: &str| {
            (count + usize::from(name == own)).saturating_sub(usize::from(name.strip_prefix('/') == Some(own)))
        };
        (self.open, self.tables) = (step(self.open, &self.name), step(self.tables, "table"));
    }
}

pub fn feed(flow: &mut Flow, mut rest: &str) -> Result<(), Message> {
    let mut skipped: Option<Skipped> = None;
    loop {
        let opens_tag = |(_, tag): &(usize, &str)| {
            tag[1..].starts_with(|next: char| next.is_ascii_alphabetic() || "/!?".contains(next))
        };
        let (text, markup) = rest.split_at(tags(rest).find(opens_tag).map_or(rest.len(), |(at, _)| at));
        let text = unescaped(text);
        let is_raised_minus = |element: &Skipped| element.name == "sup" && ["-", "−", "–"].contains(&text.trim());
        if skipped.as_ref().is_none_or(|element| element.open == 0 || is_raised_minus(element)) {
            flow.write(&text);
        }
        if let Some(length) = raw_length(markup) {
            rest = &markup[length..];
            continue;
        }
        let Some(length) = tag_length(markup) else { return Ok(()) };
        let tag = markup[1..length].to_ascii_lowercase();
        rest = &markup[length + 1..];
        let name = tag.split(char::is_whitespace).next().unwrap_or_default().trim_end_matches('/');
        skipped.take_if(|element| element.ends_before(name));
        match &mut skipped {
            Some(element) => element.pass(name),
            None if is_left_out(name, &tag) => skipped = Some(Skipped { name: name.to_owned(), open: 1, tables: 0 }),
            None => visit(flow, name, &tag)?,
        }
    }
}

/// Up to the tag's `>`, past any that an attribute's value holds.
fn tag_length(markup: &str) -> Option<usize> {
    let mut position = 0;
    loop {
        position += markup[position..].find(['>', '='])?;
        let mut after = markup[position + 1..].chars();
        position += match after.next() {
            _ if markup[position..].starts_with('>') => return Some(position),
            // A quotation mark that is not closed before the next tag quotes nothing.
            Some(quote @ ('"' | '\'')) => after
                .as_str()
                .find([quote, '<'])
                .filter(|end| after.as_str()[*end..].starts_with(quote))
                .map_or(1, |end| end + 3),
            _ => 1,
        };
    }
}

/// What a browser does not show, and a footnote's number, which would pass for a digit of the amount.
fn is_left_out(name: &str, tag: &str) -> bool {
    let is_hidden = || {
        let style = tag.replace(' ', "");
        let is_attribute = |word: &str| word == "hidden" || word.starts_with("hidden=");
        style.contains("display:none")
            || style.contains("vertical-align:super")
            || tag.split('"').step_by(2).flat_map(str::split_whitespace).any(is_attribute)
    };
    let has_content = !name.starts_with('/') && !tag.ends_with('/') && !listed(EMPTY_ELEMENTS, name);
    has_content && (["sup", "annotation", "del"].contains(&name) || is_hidden())
}

fn visit(flow: &mut Flow, name: &str, tag: &str) -> Result<(), Message> {
    match name {
        "table" => {
            // As in a browser, a table that starts between the cells of another ends it.
            if flow.is_between_cells() {
                flow.end_table()?;
            }
            flow.open_table()?;
        }
        "/table" => flow.end_table()?,
        "tr" | "/tr" | "/caption" => flow.end_row()?,
        "td" | "th" => flow.open_cell(span(tag, "colspan"), span(tag, "rowspan"))?,
        "/td" | "/th" => flow.end_cell(),
        "math" | "/math" => flow.write("$"),
        "p" | "/p" | "br" | "div" | "/div" | "li" | "/h1" | "/h2" | "/h3" | "/h4" | "/title" => flow.break_line()?,
        _ => {}
    }
    Ok(())
}

fn span(tag: &str, name: &str) -> usize {
    let value = tag.split_once(name).map_or("", |(_, rest)| rest.trim_start_matches(['=', '"', '\'', ' ']));
    value.split(|c: char| !c.is_ascii_digit()).next().and_then(|digits| digits.parse().ok()).unwrap_or(1)
}

fn unescaped(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once(';').and_then(|(name, rest)| Some((entity(name)?, rest))) {
            Some((character, rest)) => plain.extend([character].into_iter().chain(rest.chars())),
            None => plain.extend(["&", piece]),
        }
    }
    plain
}

fn entity(name: &str) -> Option<char> {
    if let Some(number) = name.strip_prefix('#') {
        let code = number.strip_prefix(['x', 'X']).map_or(number.parse(), |digits| u32::from_str_radix(digits, 16));
        return char::from_u32(code.ok()?);
    }
    match name {
        "nbsp" | "thinsp" | "ensp" | "emsp" => Some(' '),
        "minus" | "ndash" | "mdash" => Some('-'),
        "amp" => Some('&'),
        "lt" => Some('<'),
        "gt" => Some('>'),
        "quot" => Some('"'),
        "apos" => Some('\''),
        "euro" => Some('€'),
        "shy" => Some('\u{ad}'),
        _ => accented(name),
    }
}

/// A letter by its name: `scaron`, `Uring`.
fn accented(name: &str) -> Option<char> {
    let (letter, accent) = name.split_at_checked(1)?;
    let accents = [("acute", '\u{301}'), ("caron", '\u{30c}'), ("ring", '\u{30a}'), ("uml", '\u{308}')];
    let (_, mark) = accents.iter().find(|(known, _)| *known == accent)?;
    letter.chars().chain([*mark]).nfc().next()
}
