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

use hayro::hayro_syntax::{LoadPdfError, Pdf, page::Page};

use self::page::{Content, Shown};
use super::pages::{self, Scanning, WHOLE, rows, statements};
use crate::{
    import::{
        Progress, Selection, Source, cells::is_number, limits, picture::Grey, recognise::broken_sums, source::damaged,
        words::Line,
    },
    msg,
    text::Message,
};

/// A page with a picture is read as text if it has so many rows of amounts as text.
const ROWS_OF_TEXT: usize = 8;
/// Text with all the statements in fewer rows may be a summary, with the statements themselves in pictures.
const ROWS_OF_FILING: usize = 40;
/// The longer side of a page that is to be scanned: in pixels for each point, which is 220 dpi, and within bounds.
const RESOLUTION: f32 = 3.05;
const SIDES: (f32, f32) = (2500.0, 3700.0);

/// A signed PDF comes wrapped in its signature.
pub fn is_pdf(bytes: &[u8]) -> bool {
    bytes.windows(5).take(1024).any(|start| start == b"%PDF-")
}

pub fn read(bytes: &[u8], selection: &Selection, progress: Progress) -> Result<Source, Message> {
    let pdf = open(bytes)?;
    selection.check(pdf.pages().len())?;
    let mut source = statements_in(&pdf, selection, progress)?;
    source.pages.count = pdf.pages().len();
    Ok(source)
}

fn statements_in(pdf: &Pdf, selection: &Selection, progress: Progress) -> Result<Source, Message> {
    let shown: Vec<_> = (1..).zip(shown(pdf, progress)?).filter(|(number, _)| selection.has(*number)).collect();
    let numbered = |is_kind: fn(&Shown) -> bool| shown.iter().filter(move |page| is_kind(&page.1)).map(|page| page.0);
    let pictures: Vec<usize> = numbered(is_picture).collect();
    let has_layer = numbered(|page| page.content == Content::ScannersText).next().is_some();
    let is_blank = shown.iter().all(|(_, page)| page.lines.is_empty());
    let text: Vec<_> = shown.into_iter().map(|(number, page)| (number, text_of(page))).collect();
    let typed = if pictures.is_empty() { Vec::new() } else { text.clone() };
    let read = pages::source(text);
    let found = read.as_ref().map_or(0, statements);
    let is_final = match &read {
        Ok(source) if has_layer => found == WHOLE.len() && rows(source) >= ROWS_OF_FILING && faults(source) == 0,
        Ok(source) => found == WHOLE.len() && (pictures.is_empty() || rows(source) >= ROWS_OF_FILING),
        Err(cause) => *cause != msg!("import-no-statement") && !has_layer,
    };
    if is_final && (selection.chosen.is_none() || pictures.is_empty()) {
        return read;
    }
    match attachments::read(pdf) {
        Ok(Some(attached)) if statements(&attached) > found && selection.chosen.is_none() => return Ok(attached),
        Err(cause) if read.is_err() && pictures.is_empty() => return Err(cause),
        _ if pictures.is_empty() => {
            return read.map_err(|cause| if is_blank { msg!("import-pdf-no-text") } else { cause });
        }
        _ => {}
    }
    let scans = match pages::scan(&pictures, selection, &|number| to_scan(pdf, number), progress)? {
        Scanning::Done(scans) => scans,
        Scanning::Waiting(tasks) => return Ok(pages::waiting(pdf.pages().len(), tasks)),
    };
    let scanned = |number: usize| scans.iter().find(|scan| scan.page == number)?.lines.clone();
    let lines = typed.into_iter().map(|(number, lines)| (number, scanned(number).unwrap_or(lines)));
    let own = pages::with_scans(pages::source(lines.collect()), &scans, &pages::on_pages);
    // Our own reading has rivals, by which the sums can mend it, so a scanner's must be clearly better.
    let merit = |source: &Source| (statements(source), rows(source) as isize - 3 * faults(source) as isize);
    match (own, read) {
        (Ok(own), Ok(read)) if merit(&read) > (merit(&own).0, merit(&own).1 + 6) => Ok(read),
        (Err(_), Ok(read)) => Ok(read),
        (own, _) => own,
    }
}

/// Whether a page is to be scanned, since its text may not be what it shows.
fn is_picture(page: &Shown) -> bool {
    let has_amounts = |line: &&Line| line.iter().skip(1).any(|phrase| is_number(&phrase.text));
    match page.content {
        Content::Text => false,
        Content::Picture => page.lines.iter().filter(has_amounts).count() < ROWS_OF_TEXT,
        Content::ScannersText | Content::Unmapped => true,
    }
}

/// A page that is to be scanned is shown straightened, so the areas of its own text would miss.
fn text_of(mut page: Shown) -> Vec<Line> {
    if is_picture(&page) {
        page.lines.iter_mut().flatten().for_each(|phrase| phrase.spot.area = None);
    }
    page.lines
}

fn faults(source: &Source) -> usize {
    broken_sums(&source.tables)
        + source.tables.iter().flat_map(|table| &table.rows).filter(|row| row.is_doubtful()).count()
}

fn page_of(pdf: &Pdf, number: usize) -> Result<&Page<'_>, Message> {
    pdf.pages().get(number.wrapping_sub(1)).ok_or_else(|| msg!("import-no-such-page", page = number))
}

/// A page, counted from 1, as it goes to be scanned.
pub fn to_scan(pdf: &Pdf, number: usize) -> Result<Grey, Message> {
    let page = page_of(pdf, number)?;
    let (width, height) = page.render_dimensions();
    let side = (width.max(height) * RESOLUTION).clamp(SIDES.0, SIDES.1);
    render::grey(page, (side * width / width.max(height)) as usize)
}

pub fn is_scanned(pdf: &Pdf, number: usize) -> Result<bool, Message> {
    page::Reader::new(pdf.xref()).page(page_of(pdf, number)?).map(|page| is_picture(&page))
}

/// A page as a viewer shows it, so many pixels wide.
pub fn picture(pdf: &Pdf, number: usize, width: usize) -> Result<Grey, Message> {
    render::grey(page_of(pdf, number)?, width)
}

pub fn open(bytes: &[u8]) -> Result<Pdf, Message> {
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
