//! The zip archive of a Word document, with its content types and relationships (ECMA-376 Part 2).

use std::{
    collections::BTreeMap,
    io::{Cursor, Write},
};

use zip::{CompressionMethod, DateTime, ZipWriter, result::ZipResult, write::SimpleFileOptions};

use super::schema::{DOCUMENT, RELATIONSHIPS};
use crate::{
    export::{Kind, wording::failed},
    text::Message,
};

const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
const PACKAGE: &str = "http://schemas.openxmlformats.org/package/2006";
const OFFICE_TYPE: &str = "application/vnd.openxmlformats-officedocument";
/// The id by which a chart refers to its workbook, its only relationship.
pub const WORKBOOK_ID: &str = "rId1";

#[derive(Default)]
pub struct Package {
    parts: BTreeMap<String, Vec<u8>>,
    content_types: String,
    /// By the part that holds them.
    relationships: BTreeMap<String, Vec<String>>,
    charts: usize,
}

impl Package {
    fn add_xml(&mut self, path: &str, content_type: &str, xml: &str) {
        put!(self.content_types, "<Override PartName=\"/{path}\" ContentType=\"{content_type}+xml\"/>");
        self.parts.insert(path.into(), format!("{DECLARATION}{xml}").into());
    }

    /// Returns the relationship's id. The target is relative to the source.
    fn relate(&mut self, source: &str, kind: &str, target: &str) -> String {
        let (folder, file) = source.split_at(source.rfind('/').map_or(0, |slash| slash + 1));
        let list = self.relationships.entry(format!("{folder}_rels/{file}.rels")).or_default();
        let id = format!("rId{}", list.len() + 1);
        list.push(format!("<Relationship Id=\"{id}\" Type=\"{kind}\" Target=\"{target}\"/>"));
        id
    }

    /// Returns the id by which the document refers to it.
    pub fn add_word_part(&mut self, kind: &str, xml: &str) -> String {
        self.add_xml(&format!("word/{kind}.xml"), &format!("{OFFICE_TYPE}.wordprocessingml.{kind}"), xml);
        self.relate(DOCUMENT, &format!("{RELATIONSHIPS}/{kind}"), &format!("{kind}.xml"))
    }

    /// Returns the id by which the document refers to it.
    pub fn add_chart(&mut self, xml: &str, workbook: Vec<u8>) -> String {
        self.charts += 1;
        let (chart, data) =
            (format!("charts/chart{}.xml", self.charts), format!("embeddings/data{}.xlsx", self.charts));
        self.add_xml(&format!("word/{chart}"), &format!("{OFFICE_TYPE}.drawingml.chart"), xml);
        self.parts.insert(format!("word/{data}"), workbook);
        self.relate(&format!("word/{chart}"), &format!("{RELATIONSHIPS}/package"), &format!("../{data}"));
        self.relate(DOCUMENT, &format!("{RELATIONSHIPS}/chart"), &chart)
    }

    pub fn add_theme(&mut self, xml: &str) {
        self.add_xml("word/theme/theme1.xml", &format!("{OFFICE_TYPE}.theme"), xml);
        self.relate(DOCUMENT, &format!("{RELATIONSHIPS}/theme"), "theme/theme1.xml");
    }

    pub fn finish(mut self, document: &str, properties: &str) -> Result<Vec<u8>, Message> {
        self.add_xml(DOCUMENT, &format!("{OFFICE_TYPE}.wordprocessingml.document.main"), document);
        self.relate("", &format!("{RELATIONSHIPS}/officeDocument"), DOCUMENT);
        self.add_xml("docProps/core.xml", "application/vnd.openxmlformats-package.core-properties", properties);
        self.relate("", &format!("{PACKAGE}/relationships/metadata/core-properties"), "docProps/core.xml");
        for (path, list) in &self.relationships {
            let xml = format!(
                "{DECLARATION}<Relationships xmlns=\"{PACKAGE}/relationships\">{}</Relationships>",
                list.concat()
            );
            self.parts.insert(path.clone(), xml.into());
        }
        let types = format!(
            "{DECLARATION}<Types xmlns=\"{PACKAGE}/content-types\">\
             <Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>\
             <Default Extension=\"xml\" ContentType=\"application/xml\"/>\
             <Default Extension=\"xlsx\" ContentType=\"{}\"/>{}</Types>",
            Kind::Xlsx.mime_type(),
            self.content_types,
        );
        self.parts.insert("[Content_Types].xml".into(), types.into());
        self.zip().map_err(failed)
    }

    fn zip(&self) -> ZipResult<Vec<u8>> {
        let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
        let options = SimpleFileOptions::default()
            .compression_method(CompressionMethod::Deflated)
            .last_modified_time(DateTime::default());
        // Programs that tell a file's kind from its first entries expect the workbooks to come after the document.
        let (workbooks, own): (Vec<_>, Vec<_>) = self.parts.iter().partition(|(path, _)| path.ends_with(".xlsx"));
        for (path, content) in own.into_iter().chain(workbooks) {
            archive.start_file(path, options)?;
            archive.write_all(content)?;
        }
        Ok(archive.finish()?.into_inner())
    }
}
