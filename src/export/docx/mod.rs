//! The report as a Word document (ECMA-376 Part 1), with real styles, fields and editable charts.
//!
//! Word refuses a file whose elements are out of the schema's order, so the order in these modules matters.

mod body;
mod chart;
mod chart_data;
mod package;
mod schema;
mod table;
mod text;
mod theme;
mod tree;

use self::{
    body::Body,
    package::Package,
    schema::{CHART, DRAWING, RELATIONSHIPS, WORD, language_tag},
};
use super::paper;
use crate::{
    report::Report,
    text::{Message, escape},
};

pub fn write(report: &Report) -> Result<Vec<u8>, Message> {
    let mut package = Package::default();
    let footer = package.add_word_part("footer", &footer(report));
    package.add_word_part("styles", &styles(report));
    package.add_word_part("numbering", include_str!("numbering.xml"));
    package.add_word_part("fontTable", include_str!("fonts.xml"));
    package.add_theme(&theme::write());
    package.add_word_part("settings", &settings(report));
    let content = Body::write(report, &mut package)?;
    let title_page = if report.short { "" } else { "<w:titlePg/>" };
    let document = format!(
        "<w:document xmlns:w=\"{WORD}\" xmlns:r=\"{RELATIONSHIPS}\" xmlns:a=\"{DRAWING}\" xmlns:c=\"{CHART}\" \
         xmlns:wp=\"http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing\" \
         xmlns:mc=\"http://schemas.openxmlformats.org/markup-compatibility/2006\" \
         xmlns:w15=\"http://schemas.microsoft.com/office/word/2012/wordml\" \
         xmlns:wpg=\"http://schemas.microsoft.com/office/word/2010/wordprocessingGroup\" \
         xmlns:wps=\"http://schemas.microsoft.com/office/word/2010/wordprocessingShape\"><w:body>{content}\
         <w:sectPr><w:footerReference w:type=\"default\" r:id=\"{footer}\"/><w:pgSz w:w=\"11906\" w:h=\"16838\"/>\
         <w:pgMar w:top=\"1134\" w:right=\"1134\" w:bottom=\"1134\" w:left=\"1134\" w:header=\"567\" \
         w:footer=\"567\" w:gutter=\"0\"/>{title_page}</w:sectPr></w:body></w:document>"
    );
    package.finish(&document, &properties(report))
}

fn styles(report: &Report) -> String {
    // In half-points and twentieths of a point.
    let sizes = match report.short {
        true => [("{text}", "18"), ("{title}", "36"), ("{company}", "24"), ("{heading}", "24"), ("{space}", "160")],
        false => [("{text}", "20"), ("{title}", "56"), ("{company}", "36"), ("{heading}", "32"), ("{space}", "420")],
    };
    let styles = include_str!("styles.xml").replace("{lang}", language_tag(report.lang));
    sizes.iter().fold(styles, |styles, (name, size)| styles.replace(name, size))
}

fn footer(report: &Report) -> String {
    let runs = text::run(&paper::running_title(report), "") + text::TAB + &text::field("PAGE", "1");
    format!("<w:ftr xmlns:w=\"{WORD}\">{}</w:ftr>", text::paragraph("Footer", "", &runs))
}

fn settings(report: &Report) -> String {
    // Only the program that lays out the pages knows their numbers, so Word is asked to fill in the contents.
    let update = if report.short { "" } else { "<w:updateFields w:val=\"true\"/>" };
    format!(
        "<w:settings xmlns:w=\"{WORD}\">{update}<w:compat><w:compatSetting w:name=\"compatibilityMode\" \
         w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/></w:compat></w:settings>"
    )
}

fn properties(report: &Report) -> String {
    format!(
        "<cp:coreProperties xmlns:cp=\"http://schemas.openxmlformats.org/package/2006/metadata/core-properties\" \
         xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:title>{}</dc:title><dc:language>{}</dc:language>\
         </cp:coreProperties>",
        escape(&paper::running_title(report).chars().take(255).collect::<String>()),
        language_tag(report.lang),
    )
}
