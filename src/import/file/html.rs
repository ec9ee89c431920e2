//! Tables of a web page, or of the HTML that Word and Excel put on the clipboard.

use unicode_normalization::UnicodeNormalization;

use super::flow::Flow;
use crate::{import::cells::Part, text::Message};

pub fn is_html(text: &str) -> bool {
    let start: String = text.chars().take(1000).flat_map(char::to_lowercase).collect();
    let opens = start.starts_with('<') || start.starts_with("version:");
    opens
        && ["<html", "<!doctype html", "<table", "<meta", "<body", "<div", "<p>", "<tr"]
            .iter()
            .any(|tag| start.contains(tag))
}

pub fn tables(html: &str) -> Result<Vec<Part>, Message> {
    let mut flow = Flow::new();
    let html = html.find('<').map_or(html, |start| &html[start..]);
    let lower = html.to_ascii_lowercase();
    let mut position = 0;
    while let Some(start) = lower[position..].find('<').map(|offset| position + offset) {
        flow.write(&unescaped(&html[position..start]));
        let tag = &lower[start + 1..];
        // A footnote's number would pass for a digit of the amount.
        let ends = [("!--", "-->"), ("script", "</script>"), ("style", "</style>"), ("sup", "</sup>")];
        let end = ends.iter().find(|(opening, _)| tag.starts_with(opening)).map_or(">", |(_, end)| end);
        let Some(length) = tag.find(end) else { break };
        visit(&mut flow, &tag[..length])?;
        position = start + 1 + length + end.len();
    }
    flow.finish()
}

fn visit(flow: &mut Flow, tag: &str) -> Result<(), Message> {
    match tag.split(|c: char| c.is_whitespace()).next().unwrap_or_default().trim_end_matches('/') {
        "table" => flow.open_table(),
        "/table" => flow.end_table(),
        "tr" | "/tr" | "/caption" => flow.end_row(),
        "td" | "th" => flow.open_cell(span(tag, "colspan"), span(tag, "rowspan")),
        "/td" | "/th" => flow.end_cell(),
        "p" | "/p" | "br" | "div" | "/div" | "li" | "/h1" | "/h2" | "/h3" | "/h4" | "/title" => flow.break_line(),
        _ => Ok(()),
    }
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
