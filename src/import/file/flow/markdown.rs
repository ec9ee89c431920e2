//! Markdown as OCR services write it: prose, tables of bars and tables of HTML, in any mixture.
//!
//! Read by the line and not by the standard, which drops the cells that a row has beyond its header's.

use super::{grid::Flow, html, inline::plain};
use crate::{import::cells::Part, text::Message};

/// Whether the text has a table that neither a web page nor text in cells would give.
pub fn is_markdown(text: &str) -> bool {
    let has_html_table = || !html::is_page(text) && html::has_table(text);
    let mut pairs = text.lines().zip(text.lines().skip(1));
    has_html_table() || pairs.any(|(header, next)| header.contains('|') && !is_rule(header) && is_rule(next))
}

/// Whether the text stops inside a row of bars.
pub fn is_cut_short(text: &str) -> bool {
    let mut lines = text.rsplit('\n').map(str::trim);
    let is_open = |line: &str| line.starts_with('|') && !line.ends_with('|');
    lines.next().is_some_and(is_open) && !lines.next().is_some_and(is_open)
}

/// A row of bars is numbered as its line of the file, unless tables of HTML before it have more rows than lines.
pub fn tables(text: &str) -> Result<Vec<Part>, Message> {
    let mut flow = Flow::new(Some(plain));
    let (mut rest, mut number, mut in_bars) = (text, 0, false);
    while !rest.is_empty() {
        let block;
        (block, rest) = rest.split_at(html::block_length(rest));
        let line = block.trim();
        let is_ruled = rest.lines().next().is_some_and(is_rule);
        let is_row = line.contains('|') && (in_bars || is_ruled || line.starts_with('|')) && !html::has_table(line);
        if in_bars && !is_row {
            flow.end_table()?;
        } else if is_row && !in_bars {
            flow.open_table()?;
            // The header moves down in the place of its rule.
            flow.skip_to(number + usize::from(is_ruled))?;
        }
        in_bars = is_row;
        if !is_row {
            flow.skip_to(number)?;
            html::feed(&mut flow, prose(line))?;
        } else if !is_rule(line) {
            for cell in cells(line) {
                flow.open_cell(1, 1)?;
                html::feed(&mut flow, cell)?;
            }
        }
        flow.end_row()?;
        number += block.matches('\n').count();
    }
    if in_bars {
        flow.end_table()?;
    }
    flow.finish()
}

/// The line under a header: `|---|--:|`.
fn is_rule(line: &str) -> bool {
    let is_dashes = |cell: &str| {
        let dashes = cell.trim().trim_matches(':');
        !dashes.is_empty() && dashes.bytes().all(|byte| byte == b'-')
    };
    line.contains('|') && cells(line.trim()).all(is_dashes)
}

fn cells(row: &str) -> impl Iterator<Item = &str> {
    let row = row.strip_prefix('|').unwrap_or(row);
    let mut last = ' ';
    row.strip_suffix('|')
        .unwrap_or(row)
        .split(move |character| (std::mem::replace(&mut last, character) != '\\') & (character == '|'))
}

/// Without the marks of a heading or a quotation. Pictures, fences and rules across the page say nothing.
fn prose(line: &str) -> &str {
    let is_silent =
        line.starts_with("![") || line.starts_with("```") || line.bytes().all(|byte| b"-=_ ".contains(&byte));
    if is_silent { "" } else { line.trim_start_matches(['#', '>', ' ']) }
}
