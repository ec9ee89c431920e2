//! Tells the kind of a file from its content and hands it to its reader.

mod archive;
mod encoding;
mod flow;
mod pages;
mod pdf;
mod pictures;
mod sheet;
mod slovak;
mod tax;
mod view;
mod workbook;
mod xml;

pub use archive::{unpack, without_strays};
pub use encoding::decode_text;
pub use view::{page_picture, page_thumbnail, scan};

use std::{
    io::{self, Cursor, Read},
    panic::{AssertUnwindSafe, catch_unwind},
};

use zip::ZipArchive;

use self::{
    flow::{html, markdown, word},
    pictures::Pictures,
    workbook::Book,
};
use super::{
    Failure, Progress, Selection, Source,
    cells::Part,
    limits,
    recognise::{Origin, from_text, recognise},
    source::damaged,
};
use crate::{msg, statement::Document, text::Message};

/// Reads a file of any supported kind. Natively a panic of a reader is caught; in WebAssembly it ends the worker.
pub fn read(name: &str, bytes: &[u8], progress: Progress) -> Result<Source, Failure> {
    read_selected(name, bytes, &Selection::default(), progress)
}

/// The same, with a say in which pages are read.
pub fn read_selected(name: &str, bytes: &[u8], selection: &Selection, progress: Progress) -> Result<Source, Failure> {
    match catch_unwind(AssertUnwindSafe(|| by_content(bytes, selection, progress))) {
        Ok(Ok(source)) => Ok(Source { name: name.to_owned(), ..source }),
        Ok(Err(cause)) => Err(Failure { file: name.to_owned(), cause }),
        Err(_) => Err(Failure::crashed(name)),
    }
}

fn by_content(bytes: &[u8], selection: &Selection, progress: Progress) -> Result<Source, Message> {
    limits::check_size(bytes.len() as u64)?;
    if let Some(pictures) = Pictures::open(bytes)? {
        return pictures.read(selection, progress);
    }
    match bytes {
        [b'P', b'K', 3, 4, ..] => archive(bytes, progress, Book::read, |parts| recognise(parts, Origin::Pages)),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => workbook::xls(bytes, progress)?.read(),
        _ if pdf::is_pdf(bytes) => pdf::read(bytes, selection, progress),
        _ => text(&decode_text(bytes)?),
    }
}

fn text(text: &str) -> Result<Source, Message> {
    let start = text.trim_start();
    let head: String = start.chars().take(3000).collect();
    let is_xml =
        |root: &str, namespace: &str| start.starts_with('<') && head.contains(root) && head.contains(namespace);
    if start.starts_with("{\\rtf") {
        Err(msg!("import-word"))
    } else if start.starts_with(['{', '[']) && slovak::register::is_answer(start) {
        slovak::register::read(start)
    } else if start.starts_with('<') && slovak::tax_form::is_form(&head) {
        slovak::tax_form::read(start)
    } else if start.starts_with('{') || start.starts_with("[{") || start.starts_with("[[") {
        Ok(Source { saved: Some(Document::from_json(text)?), ..Source::default() })
    } else if is_xml("Workbook ", workbook::XML_2003_NAMESPACE) {
        workbook::xml_2003(start)?.read()
    } else if is_xml("<office:document", workbook::ODS_NAMESPACE) {
        workbook::flat_ods(start)?.read()
    } else if markdown::is_markdown(text) {
        Ok(Source { cut_short: markdown::is_cut_short(text), ..recognise(markdown::tables(text)?, Origin::Tables)? })
    } else if html::is_html(start) {
        recognise(html::tables(start)?, Origin::Tables)
    } else if start.starts_with('<') && (head.starts_with("<?xml") || !head.lines().nth(1).is_some_and(is_plain_row)) {
        tax::read(start)
    } else {
        from_text(text)
    }
}

/// Whether a line has cells and no markup, so that a `<` before it only opened a cell.
fn is_plain_row(line: &str) -> bool {
    line.contains(['\t', ';', ',']) && !line.contains(['<', '>', '='])
}

/// A workbook's sheets one under another with tabs between the cells, or the text of a text file.
pub(super) fn as_text(bytes: &[u8]) -> Result<String, Message> {
    limits::check_size(bytes.len() as u64)?;
    let joined =
        |parts: Vec<Part>| Ok(parts.iter().flat_map(|part| &part.grid).map(|row| row.join("\t") + "\n").collect());
    let of_book = |book: Book| joined(book.into_parts()?.0);
    let read = || match bytes {
        [b'P', b'K', 3, 4, ..] => archive(bytes, &mut |_, _| (), of_book, joined),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => of_book(workbook::xls(bytes, &mut |_, _| ())?),
        _ if pdf::is_pdf(bytes) => Err(msg!("industry-not-text")),
        _ => decode_text(bytes).map_err(|_| msg!("industry-not-text")),
    };
    catch_unwind(AssertUnwindSafe(read)).unwrap_or(Err(msg!("import-crashed")))
}

/// Hands on a workbook, or the tables of a Word document.
fn archive<T>(
    bytes: &[u8],
    progress: Progress,
    of_book: impl FnOnce(Book) -> Result<T, Message>,
    of_tables: impl FnOnce(Vec<Part>) -> Result<T, Message>,
) -> Result<T, Message> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut declared = 0_u64;
    for entry in 0..archive.len() {
        let entry = archive.by_index_raw(entry).map_err(damaged)?;
        if entry.encrypted() {
            return Err(msg!("import-locked"));
        }
        declared = declared.saturating_add(entry.size());
    }
    limits::check_unpacked(usize::try_from(declared).unwrap_or(usize::MAX))?;
    // An archive may lie about its sizes.
    let mut unpacked = 0;
    for entry in 0..archive.len() {
        let mut entry = archive.by_index(entry).map_err(damaged)?.take(limits::UNPACKED_BYTES as u64 + 1 - unpacked);
        unpacked += io::copy(&mut entry, &mut io::sink()).map_err(damaged)?;
        limits::check_unpacked(usize::try_from(unpacked).unwrap_or(usize::MAX))?;
    }
    let mut kind = String::new();
    let is_text_document =
        archive.by_name("mimetype").is_ok_and(|entry| entry.take(100).read_to_string(&mut kind).is_ok())
            && kind.ends_with("opendocument.text");
    let has = |name: &str| archive.index_for_name(name).is_some();
    let book = if has("xl/workbook.xml") {
        workbook::xlsx(bytes, progress)?
    } else if is_text_document {
        return Err(msg!("import-word"));
    } else if has("content.xml") {
        workbook::ods(bytes)?
    } else if has("encrypted-package") {
        return Err(msg!("import-locked"));
    } else if has("word/document.xml") {
        return of_tables(word::tables(archive.by_name("word/document.xml").map_err(damaged)?)?);
    } else if has("xl/workbook.bin") {
        workbook::xlsb(bytes, progress)?
    } else {
        return Err(msg!("import-archive"));
    };
    of_book(book)
}
