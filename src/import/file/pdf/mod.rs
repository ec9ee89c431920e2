//! A PDF as a viewer shows it, page by page, as grids. hayro parses, interprets and renders it.

mod attachments;
mod canvas;
mod drawing;
mod fields;
mod letters;
mod page;
mod render;
mod sight;
mod streams;
mod survey;

use hayro::hayro_syntax::{LoadPdfError, Pdf};

use self::page::{Content, Shown};
use super::{Progress, damaged};
use crate::{
    import::{
        Source,
        cells::Part,
        limits,
        recognise::{Origin, recognise},
        words::{Columns, Line, drop_page_numbers},
    },
    msg,
    statement::Statement,
    text::Message,
};

/// In pixels, of a page that is shown to the user.
const PICTURE_WIDTH: usize = 1600;
const WHOLE: [Statement; 3] = [Statement::Assets, Statement::Liabilities, Statement::Income];

/// A signed PDF comes wrapped in its signature.
pub fn is_pdf(bytes: &[u8]) -> bool {
    bytes.windows(5).take(1024).any(|start| start == b"%PDF-")
}

pub fn read(bytes: &[u8], progress: Progress) -> Result<Source, Message> {
    let pdf = open(bytes)?;
    let pages = shown(&pdf, progress)?;
    let numbered =
        |content| (1..).zip(&pages).filter(move |(_, page)| page.content == content).map(|(number, _)| number);
    let [pictures, unmapped]: [Vec<usize>; 2] =
        [Content::Picture, Content::Unmapped].map(|kind| numbered(kind).collect());
    let is_blank = pages.iter().all(|page| page.lines.is_empty());
    let read = recognise(parts(pages.into_iter().map(|page| page.lines).collect())?, Origin::Pages);
    let found = read.as_ref().map_or(0, statements);
    if found == WHOLE.len() || read.as_ref().is_err_and(|cause| *cause != msg!("import-no-statement")) {
        return read;
    }
    match attachments::read(&pdf) {
        Ok(Some(attached)) if statements(&attached) > found => return Ok(attached),
        Err(cause) if read.is_err() => return Err(cause),
        _ => {}
    }
    // What is missing may be on the pages that only `render::grey` shows.
    let unread = [
        (!pictures.is_empty()).then(|| msg!("import-pdf-pictures", count = pictures.len(), pages = ranges(&pictures))),
        (!unmapped.is_empty()).then(|| msg!("import-pdf-unmapped", count = unmapped.len(), pages = ranges(&unmapped))),
    ];
    let mut unread = unread.into_iter().flatten();
    match read {
        Ok(mut source) => {
            source.warnings.extend(unread);
            Ok(source)
        }
        Err(cause) => Err(unread.next().unwrap_or(if is_blank { msg!("import-pdf-no-text") } else { cause })),
    }
}

pub fn page_picture(bytes: &[u8], number: usize) -> Result<Vec<u8>, Message> {
    let pdf = open(bytes)?;
    let page = pdf.pages().get(number.wrapping_sub(1)).ok_or_else(|| msg!("import-no-such-page", page = number))?;
    render::grey(page, PICTURE_WIDTH)?.png().map_err(damaged)
}

fn open(bytes: &[u8]) -> Result<Pdf, Message> {
    // The parser would rebuild what it can of a cut file, and the missing pages would go unnoticed.
    if !bytes.windows(5).rev().take(100_000).any(|end| end == b"%%EOF") {
        return Err(msg!("import-cut-short"));
    }
    streams::check_structure(bytes)?;
    let pdf = Pdf::new(bytes.to_vec()).map_err(|error| match error {
        LoadPdfError::Decryption(_) => msg!("import-locked"),
        LoadPdfError::Invalid => damaged("PDF"),
    })?;
    if pdf.pages().len() > limits::PAGES { Err(msg!("import-too-many-pages")) } else { Ok(pdf) }
}

fn shown(pdf: &Pdf, progress: Progress) -> Result<Vec<Shown>, Message> {
    let mut reader = page::Reader::new(pdf.xref());
    let mut phrases = 0;
    let read = |(done, page)| {
        progress(done, pdf.pages().len());
        let shown = reader.page(page)?;
        phrases += shown.lines.iter().map(Vec::len).sum::<usize>();
        limits::check_cells(phrases).map(|()| shown)
    };
    pdf.pages().iter().enumerate().map(read).collect()
}

/// How many of the statements that make a filing whole were read.
fn statements(source: &Source) -> usize {
    let has = |statement: &&Statement| {
        source.tables.iter().any(|table| table.form().is_some_and(|form| form.statement == **statement))
    };
    WHOLE.iter().filter(has).count()
}

fn parts(mut pages: Vec<Vec<Line>>) -> Result<Vec<Part>, Message> {
    drop_page_numbers(&mut pages);
    let (mut columns, mut cells) = (Columns::default(), 0);
    let part = |(number, page): (usize, Vec<Line>)| {
        let (grid, spots) = columns.grid(page);
        cells += grid.iter().map(Vec::len).sum::<usize>();
        limits::check_cells(cells).map(|()| Part { name: number.to_string(), grid, positioned: true, spots })
    };
    (1..).zip(pages).map(part).collect()
}

/// `1–3, 7`.
fn ranges(pages: &[usize]) -> String {
    let range = |run: &[usize]| match run {
        [first, .., last] => format!("{first}–{last}"),
        _ => run.iter().map(usize::to_string).collect(),
    };
    pages.chunk_by(|a, b| a + 1 == *b).map(range).collect::<Vec<_>>().join(", ")
}
