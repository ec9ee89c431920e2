//! A table in Word, in parts that fit the page.

use super::text::{self, KEEP_NEXT, STRONG, twips};
use crate::{
    export::{
        paper::{self, Column, Layout},
        plot::look,
    },
    report::{Cell, Item, Row, Table},
    text::{Lang, escape},
};

pub fn write(table: &Table, lang: Lang) -> String {
    let layout = Layout::of(table);
    let header = Row { cells: table.header.iter().map(Cell::words).collect(), ..Row::default() };
    let mut xml = String::new();
    for (part, columns) in layout.parts.iter().enumerate().filter(|(_, columns)| !columns.is_empty()) {
        let caption = layout.caption(table, part, lang);
        xml += &text::caption(Item::Table(table.number), part > 0, &caption, lang);
        put!(
            xml,
            "<w:tbl><w:tblPr><w:tblStyle w:val=\"Figures\"/><w:tblW w:w=\"5000\" w:type=\"pct\"/>\
             <w:tblLayout w:type=\"fixed\"/><w:tblLook w:val=\"0620\"/><w:tblCaption w:val=\"{}\"/></w:tblPr><w:tblGrid>",
            escape(&caption.chars().take(255).collect::<String>()),
        );
        for column in columns {
            put!(xml, "<w:gridCol w:w=\"{}\"/>", twips(column.width));
        }
        xml += "</w:tblGrid>";
        let look = Look { header: true, density: layout.density, keep: true };
        xml += &row(&header, columns, look);
        for (index, one) in table.rows.iter().enumerate() {
            // Neither the first nor the last rows stand alone on a page, and the last keeps the source line.
            let keep = match table.rows.len() - index {
                1 => part + 1 == layout.parts.len(),
                left => layout.unbroken || index < 2 || left <= 3,
            };
            xml += &row(one, columns, Look { header: false, keep, ..look });
        }
        xml += "</w:tbl>";
    }
    xml += &text::plain("Source", KEEP_NEXT, &table.notes.join(" "));
    // Written even if it is empty, since a body may not end with a table.
    xml + &text::paragraph("Source", "", &text::run(&table.source, ""))
}

#[derive(Clone, Copy)]
struct Look {
    header: bool,
    density: usize,
    /// On one page with the next row.
    keep: bool,
}

fn row(row: &Row, columns: &[Column], look: Look) -> String {
    // A row that may not split loses whatever does not fit on one page.
    let fits_a_page = row.cells.iter().all(|cell| cell.text.len() < 1000 && cell.text.lines().count() < 20);
    let mut xml = format!(
        "<w:tr><w:trPr>{}{}</w:trPr>",
        if fits_a_page { "<w:cantSplit/>" } else { "" },
        if look.header { "<w:tblHeader/>" } else { "" }
    );
    let blank = Cell::default();
    for column in columns {
        let cell = row.cells.get(column.index).unwrap_or(&blank);
        put!(xml, "<w:tc><w:tcPr><w:tcW w:w=\"{}\" w:type=\"dxa\"/>", twips(column.width));
        if let Some(tone) = cell.tone {
            put!(xml, "<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"{:06X}\"/>", look::band(tone).rgb);
        }
        if look.header {
            xml += "<w:vAlign w:val=\"bottom\"/>";
        }
        put!(xml, "</w:tcPr>{}</w:tc>", content(row, cell, column, look));
    }
    xml + "</w:tr>"
}

fn content(row: &Row, cell: &Cell, column: &Column, look: Look) -> String {
    let mut properties = String::from(if look.keep { KEEP_NEXT } else { "" });
    if column.index == 0 && row.indent > 0 {
        put!(properties, "<w:ind w:left=\"{}\"/>", twips(row.indent as f64 * paper::INDENT));
    } else if column.marked && cell.mark.is_empty() {
        put!(properties, "<w:ind w:right=\"{}\"/>", twips(paper::MARK - 1.0));
    }
    if column.numeric {
        properties += "<w:jc w:val=\"right\"/>";
    }
    let emphasis = match (look.header, row.strong) {
        (true, _) => "<w:rStyle w:val=\"TableHeading\"/>",
        (false, true) => STRONG,
        (false, false) => "",
    };
    let mut runs =
        text::run(&if cell.numeric { cell.text.replace(' ', "\u{a0}") } else { cell.text.clone() }, emphasis);
    if !cell.mark.is_empty() {
        runs += &text::run(&format!("\u{a0}{}", cell.mark), "<w:sz w:val=\"12\"/>");
    }
    text::paragraph(["TableText", "TableTextDense", "TableTextTight"][look.density], &properties, &runs)
}
