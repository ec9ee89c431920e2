//! The title page, the contents and the sections of a Word document.

use super::{
    chart,
    chart_data::Data,
    package::Package,
    schema::{CHART, EMU},
    table,
    text::{self, FIELD_END, KEEP_NEXT, STRONG, TAB},
    tree,
};
use crate::{
    export::{paper, svg},
    report::{Block, Chart, Item, Listed, Paragraph, Plot, Reference, Report},
    t,
    text::{Message, escape},
};

const NEW_PAGE: &str = "<w:pageBreakBefore/>";
const UNNUMBERED: &str = "<w:numPr><w:ilvl w:val=\"0\"/><w:numId w:val=\"0\"/></w:numPr>";

pub struct Body<'a> {
    xml: String,
    report: &'a Report,
    package: &'a mut Package,
    /// The last id that a drawing or a shape took.
    shapes: usize,
}

fn bookmark(section: usize) -> String {
    format!("_Toc9000{section:05}")
}

/// LibreOffice fills in page references only outside a TOC field, so it is given the entries without that field.
fn only_in_word(runs: &str) -> String {
    format!("<mc:AlternateContent><mc:Choice Requires=\"w15\">{runs}</mc:Choice><mc:Fallback/></mc:AlternateContent>")
}

impl Body<'_> {
    pub fn write(report: &Report, package: &mut Package) -> Result<String, Message> {
        let mut body = Body { xml: String::new(), report, package, shapes: 0 };
        body.title();
        if !report.short {
            body.contents();
        }
        let numbering = if report.short { UNNUMBERED } else { "" };
        for (index, section) in report.sections.iter().enumerate() {
            let title = text::bookmarked(index, &bookmark(index), &text::run(&section.title, ""));
            let opens_page = !report.short && (index == 0 || section.id == "statements");
            body.xml += &text::paragraph("Heading1", if opens_page { NEW_PAGE } else { numbering }, &title);
            for block in &section.blocks {
                match block {
                    Block::Heading(heading) => body.xml += &text::plain("Heading2", numbering, heading),
                    Block::Paragraph(paragraph) => body.paragraph(paragraph),
                    Block::Note(note) => body.xml += &text::plain("Note", "", note),
                    Block::Table(table) => body.xml += &table::write(table, report.lang),
                    Block::Chart(chart) => body.chart(chart)?,
                    Block::Reference(reference) => body.reference(reference),
                    Block::List(entries) => body.list(entries),
                }
            }
        }
        Ok(body.xml)
    }

    fn title(&mut self) {
        let Report { title, company, details, short, .. } = self.report;
        self.xml += &text::plain("Title", if *short { "" } else { "<w:spacing w:before=\"4200\"/>" }, title);
        self.xml += &text::paragraph("Subtitle", "", &text::run(company, ""));
        self.xml += &text::plain("Detail", "", &details.join(if *short { " · " } else { "\n" }));
    }

    fn contents(&mut self) {
        self.xml += &text::plain("TOCHeading", "", &t!(self.report.lang, "export-contents"));
        let sections = &self.report.sections;
        for (index, section) in sections.iter().enumerate() {
            let (anchor, number) = (bookmark(index), text::run(&(index + 1).to_string(), ""));
            let entry = format!(
                "{}<w:hyperlink w:anchor=\"{anchor}\">{number}{TAB}{}{TAB}{}</w:hyperlink>{}",
                if index == 0 { only_in_word(&text::field_start("TOC \\o \"1-2\" \\h \\z")) } else { String::new() },
                text::run(&section.title, ""),
                text::field(&format!("PAGEREF {anchor} \\h"), ""),
                if index + 1 == sections.len() { only_in_word(FIELD_END) } else { String::new() },
            );
            self.xml += &text::paragraph("TOC1", "", &entry);
        }
    }

    fn reference(&mut self, Reference { before, title, after }: &Reference) {
        let (before, after) = (format!("{before} "), format!(". {after}"));
        let runs = text::run(before.trim_start(), "") + &text::run(title, "<w:i/>") + &text::run(after.trim_end(), "");
        self.xml += &text::paragraph("Bibliography", "", &runs);
    }

    fn list(&mut self, entries: &[Listed]) {
        for Listed { item, text } in entries {
            let (label, anchor) = paper::listed(*item, self.report.lang);
            let mut runs = text::run(&label, "") + TAB + &text::run(text, "");
            if let Some(anchor) = anchor {
                let page = text::field(&format!("PAGEREF {anchor} \\h"), "");
                runs = format!("<w:hyperlink w:anchor=\"{anchor}\">{runs}{TAB}{page}</w:hyperlink>");
            }
            self.xml += &text::paragraph("TableofFigures", "", &runs);
        }
    }

    fn paragraph(&mut self, paragraph: &Paragraph) {
        for (lead, line) in paper::lines(paragraph, self.report.lang) {
            let line = if lead.is_empty() { line } else { format!(" {line}") };
            self.xml += &text::paragraph("BodyText", "", &(text::run(lead, STRONG) + &text::run(&line, "")));
        }
        self.xml += &text::plain("Note", "", &paper::warning(paragraph, self.report.lang).unwrap_or_default());
    }

    fn chart(&mut self, chart: &Chart) -> Result<(), Message> {
        let lang = self.report.lang;
        let run = if let Plot::Tree(root) = &chart.plot {
            let (size, group) = tree::write(root, &mut self.shapes);
            format!(
                "<w:r><mc:AlternateContent><mc:Choice Requires=\"wpg\">{}</mc:Choice>\
                 <mc:Fallback><w:t>{}</w:t></mc:Fallback></mc:AlternateContent></w:r>",
                self.drawing(chart, size, "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup", &group),
                escape(&svg::describe(chart, lang)),
            )
        } else if let Some(data) = Data::of(chart, lang) {
            let id = self.package.add_chart(&chart::write(&data, lang), data.workbook()?);
            let size = (paper::TEXT_WIDTH, if self.report.short { 150.0 } else { 196.0 });
            format!("<w:r>{}</w:r>", self.drawing(chart, size, CHART, &format!("<c:chart r:id=\"{id}\"/>")))
        } else {
            text::run(&t!(lang, "export-chart-empty"), "")
        };
        self.xml += &text::caption(Item::Chart(chart.number), false, &chart.caption, lang);
        self.xml += &text::paragraph("Figure", if chart.source.is_empty() { "" } else { KEEP_NEXT }, &run);
        self.xml += &text::plain("Source", "", &chart.source);
        Ok(())
    }

    /// The size is in points.
    fn drawing(&mut self, chart: &Chart, (width, height): (f64, f64), kind: &str, content: &str) -> String {
        self.shapes += 1;
        format!(
            "<w:drawing><wp:inline distT=\"0\" distB=\"0\" distL=\"0\" distR=\"0\">\
             <wp:extent cx=\"{:.0}\" cy=\"{:.0}\"/><wp:docPr id=\"{}\" name=\"{} {}\" descr=\"{}\"/>\
             <wp:cNvGraphicFramePr/><a:graphic><a:graphicData uri=\"{kind}\">{content}</a:graphicData></a:graphic>\
             </wp:inline></w:drawing>",
            width * EMU,
            height * EMU,
            self.shapes,
            t!(self.report.lang, "export-chart"),
            chart.number,
            escape(&chart.caption),
        )
    }
}
