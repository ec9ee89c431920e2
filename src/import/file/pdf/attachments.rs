//! The statements in XML that a PDF carries as attached files (ISO 32000-1, 7.11.4).

use std::collections::BTreeSet;

use hayro::hayro_syntax::{
    Pdf,
    object::{Array, Dict, Object, Stream},
};

use super::streams::Budget;
use crate::{
    import::{
        Source,
        file::{encoding::decode_text, tax},
        limits,
    },
    msg,
    text::Message,
};

/// `None` if no attachment is a tax return or a filing of the public register.
pub fn read(pdf: &Pdf) -> Result<Option<Source>, Message> {
    let mut budget = Budget::default();
    let mut found: Option<Source> = None;
    for file in files(pdf) {
        let Ok(text) = decode_text(&budget.unpack(&file)?) else { continue };
        if !text.trim_start().starts_with('<') || !text.contains("VetaU") {
            continue;
        }
        match (tax::read(text.trim_start()), &mut found) {
            (Err(cause), _) if cause == msg!("import-xml-foreign") || cause == msg!("import-xml-no-statements") => {}
            (Err(cause), _) => return Err(cause),
            (Ok(source), None) => found = Some(source),
            (Ok(source), Some(first)) if source.company.ico == first.company.ico => {
                first.tables.extend(source.tables);
                first.warnings.extend(source.warnings);
                first.notes.extend(source.notes);
            }
            (Ok(source), Some(first)) => {
                first.warnings.push(msg!("import-attachment-foreign", ico = source.company.ico))
            }
        }
    }
    Ok(found)
}

/// From the tree of names, the document's associated files and the pages' annotations, each once.
fn files(pdf: &Pdf) -> Vec<Stream<'_>> {
    fn listed<'a>(dict: &Dict<'a>, key: &str) -> Vec<Dict<'a>> {
        dict.get::<Array>(key).into_iter().flat_map(|all| all.iter::<Object>()).filter_map(Object::into_dict).collect()
    }
    let root = pdf.xref().get::<Dict>(pdf.xref().root_id()).unwrap_or_default();
    let mut specifications = listed(&root, "AF");
    let mut nodes = Vec::from_iter(root.get::<Dict>("Names").and_then(|names| names.get::<Dict>("EmbeddedFiles")));
    // A damaged tree may hold itself.
    for _ in 0..limits::PAGES {
        let Some(node) = nodes.pop() else { break };
        specifications.extend(listed(&node, "Names"));
        nodes.extend(listed(&node, "Kids"));
    }
    let annotations = pdf.pages().iter().flat_map(|page| listed(page.raw(), "Annots"));
    specifications.extend(annotations.filter_map(|annotation| annotation.get::<Dict>("FS")));
    let mut known = BTreeSet::new();
    let files = specifications.iter().filter_map(|specification| {
        let versions = specification.get::<Dict>("EF")?;
        versions.get::<Stream>("F").or_else(|| versions.get::<Stream>("UF"))
    });
    files.filter(|file| known.insert(file.obj_id())).collect()
}
