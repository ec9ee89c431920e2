//! The report as one HTML file without scripts, for the screen and for A4.

use super::{
    markup::result_attributes,
    paper::{self, Column, Layout},
    svg,
};
use crate::{
    report::{Block, Cell, Chart, Item, Listed, Paragraph, Reference, Report, Row, Table, Tone},
    t,
    text::{Lang, escape},
};

const STYLE: &str = concat!(include_str!("../../style/report.css"), include_str!("../../style/chart.css"));
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

pub fn write(report: &Report) -> String {
    let mut page = Page { html: String::new(), lang: report.lang };
    let (title, company) = (escape(&report.title), escape(&report.company));
    put!(
        page.html,
        "<!doctype html>\n<html lang=\"{}\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"{POLICY}\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{}</title>\n<style>{STYLE}</style>\n</head>\n<body class=\"{}\">\n\
         <header>\n<h1>{title}</h1>\n<p class=\"company\">{company}</p>\n",
        report.lang.code(),
        escape(&paper::running_title(report)),
        if report.short { "short" } else { "full" },
    );
    for detail in &report.details {
        page.text("detail", detail);
    }
    page.html.push_str("</header>\n");
    if !report.short {
        page.contents(report);
    }
    page.html.push_str("<main>\n");
    for (index, section) in report.sections.iter().enumerate() {
        let number = if report.short { String::new() } else { format!("<span class=\"number\">{}</span> ", index + 1) };
        put!(page.html, "<section id=\"{}\">\n<h2>{number}{}</h2>\n", escape(section.id), escape(&section.title));
        for block in &section.blocks {
            match block {
                Block::Heading(text) => put!(page.html, "<h3>{}</h3>\n", escape(text)),
                Block::Paragraph(paragraph) => page.paragraph(paragraph),
                Block::Note(text) => page.text("note", text),
                Block::Table(table) => page.table(table),
                Block::Chart(chart) => page.chart(chart),
                Block::Reference(Reference { before, title, after }) => {
                    let [before, title, after] = [before, title, after].map(|part| escape(part));
                    put!(page.html, "<p class=\"reference\">{before} <i>{title}</i>. {after}</p>\n");
                }
                Block::List(entries) => page.list(entries),
            }
        }
        page.html.push_str("</section>\n");
    }
    page.html + "</main>\n</body>\n</html>\n"
}

struct Page {
    html: String,
    lang: Lang,
}

fn with_breaks(text: &str) -> String {
    escape(text).replace('\n', "<br>")
}

/// A `class` attribute with those of the names that apply, or nothing.
fn classes(names: &[(&str, bool)]) -> String {
    let names: Vec<_> = names.iter().filter(|(_, applies)| *applies).map(|(name, _)| *name).collect();
    if names.is_empty() { String::new() } else { format!(" class=\"{}\"", names.join(" ")) }
}

impl Page {
    fn text(&mut self, class: &str, text: &str) {
        if !text.is_empty() {
            put!(self.html, "<p class=\"{class}\">{}</p>\n", with_breaks(text));
        }
    }

    fn contents(&mut self, report: &Report) {
        put!(self.html, "<nav>\n<h2>{}</h2>\n<ol>\n", t!(self.lang, "export-contents"));
        for section in &report.sections {
            put!(self.html, "<li><a href=\"#{}\">{}</a></li>\n", escape(section.id), escape(&section.title));
        }
        self.html.push_str("</ol>\n</nav>\n");
    }

    fn paragraph(&mut self, paragraph: &Paragraph) {
        for (lead, line) in paper::lines(paragraph, self.lang) {
            let lead = if lead.is_empty() { String::new() } else { format!("<strong>{}</strong> ", escape(lead)) };
            put!(self.html, "<p>{lead}{}</p>\n", escape(&line));
        }
        self.text("note", &paper::warning(paragraph, self.lang).unwrap_or_default());
    }

    fn list(&mut self, entries: &[Listed]) {
        self.html.push_str(
            "<dl class=\"list\">
",
        );
        for Listed { item, text } in entries {
            let ((label, anchor), text) = (paper::listed(*item, self.lang), escape(text));
            let text = anchor.map_or(text.clone(), |anchor| format!("<a href=\"#{anchor}\">{text}</a>"));
            put!(
                self.html,
                "<div><dt>{label}</dt><dd>{text}</dd></div>
"
            );
        }
        self.html.push_str(
            "</dl>
",
        );
    }

    /// A list leads to the first part of a table.
    fn caption(&mut self, item: Item, is_first: bool, text: &str) {
        let (label, anchor) = paper::listed(item, self.lang);
        let (label, anchor) = match item {
            Item::Table(0) | Item::Chart(0) => (String::new(), None),
            _ => (format!("<b>{label}:</b> "), anchor.filter(|_| is_first)),
        };
        let id = anchor.map(|anchor| format!(" id=\"{anchor}\"")).unwrap_or_default();
        put!(
            self.html,
            "<figcaption{id}>{label}{}</figcaption>
",
            escape(text)
        );
    }

    fn chart(&mut self, chart: &Chart) {
        self.html.push_str("<figure class=\"unbroken\">\n");
        self.caption(Item::Chart(chart.number), true, &chart.caption);
        put!(self.html, "{}\n", svg::responsive(chart, self.lang));
        self.text("source", &chart.source);
        self.html.push_str("</figure>\n");
    }

    fn table(&mut self, table: &Table) {
        let layout = Layout::of(table);
        for (part, columns) in layout.parts.iter().enumerate() {
            let wide = columns.len() > 3;
            let dense = format!("dense-{}", layout.density);
            let classes = classes(&[("unbroken", layout.unbroken), (&dense, layout.density > 0), ("wide", wide)]);
            let caption = layout.caption(table, part, self.lang);
            put!(self.html, "<figure{classes}>\n");
            self.caption(Item::Table(table.number), part == 0, &caption);
            put!(self.html, "<div class=\"scroll\"><table aria-label=\"{}\">\n<colgroup>", escape(&caption));
            for column in columns {
                put!(self.html, "<col style=\"width:{:.1}%\">", column.width / paper::TEXT_WIDTH * 100.0);
            }
            self.html.push_str("</colgroup>\n<thead><tr>");
            for column in columns {
                let title = with_breaks(table.header.get(column.index).map_or("", String::as_str));
                let classes = self::classes(&[("right", column.numeric), ("marked", column.marked)]);
                put!(self.html, "<th scope=\"col\"{classes}>{title}</th>");
            }
            self.html.push_str("</tr></thead>\n<tbody>\n");
            for row in &table.rows {
                self.row(row, columns);
            }
            self.html.push_str("</tbody></table></div>\n");
            if part + 1 == layout.parts.len() {
                self.text("source", &table.notes.join(" "));
                self.text("source", &table.source);
            }
            self.html.push_str("</figure>\n");
        }
    }

    fn row(&mut self, row: &Row, columns: &[Column]) {
        put!(self.html, "<tr{}>", classes(&[("strong", row.strong)]));
        for column in columns {
            match row.cells.get(column.index) {
                None => self.html.push_str("<td></td>"),
                Some(cell) if column.index == 0 => {
                    let indent = classes(&[(&format!("indent-{}", row.indent.min(5)), row.indent > 0)]);
                    put!(self.html, "<th scope=\"row\"{indent}>{}</th>", with_breaks(&cell.text));
                }
                Some(cell) => self.cell(cell, column),
            }
        }
        self.html.push_str("</tr>\n");
    }

    fn cell(&mut self, cell: &Cell, column: &Column) {
        let classes = classes(&[
            ("right", column.numeric),
            ("figure", cell.numeric),
            ("marked", column.marked),
            ("good", cell.tone == Some(Tone::Good)),
            ("neutral", cell.tone == Some(Tone::Neutral)),
            ("bad", cell.tone == Some(Tone::Bad)),
        ]);
        let number = cell.number.map(|(number, _)| number);
        put!(self.html, "<td{classes}{}", result_attributes(cell.target.as_ref(), number));
        if !cell.hint.is_empty() {
            put!(self.html, " title=\"{}\"", escape(&cell.hint));
        }
        put!(self.html, ">{}", with_breaks(&cell.text));
        if !cell.mark.is_empty() {
            put!(self.html, "<span class=\"mark\">{}</span>", escape(cell.mark));
        }
        self.html.push_str("</td>");
    }
}
