//! Single pages of a file as pictures: to be shown, or to be scanned apart from the rest.

use std::panic::{AssertUnwindSafe, catch_unwind};

use hayro::hayro_syntax::Pdf;

use super::{pdf, pictures::Pictures};
use crate::{
    import::{
        Scan, Task, limits,
        picture::{Grey, scan_all, straightened},
    },
    msg,
    text::Message,
};

/// In pixels.
const PICTURE_WIDTH: usize = 1600;
const THUMBNAIL_WIDTH: usize = 320;
const LARGEST_PICTURE: usize = 8_000_000;

/// A page, counted from 1, as a PNG about 1,600 pixels wide. An [`Area`](crate::import::Area) is in fractions of it,
/// so a page that is read as a picture comes straightened.
pub fn page_picture(bytes: &[u8], page: usize) -> Result<Vec<u8>, Message> {
    with_pages(bytes, |file| match file {
        File::Pdf(pdf) if !pdf::is_scanned(pdf, page)? => png(&pdf::picture(pdf, page, PICTURE_WIDTH)?),
        _ => png(&straightened(file.to_scan(page)?).within(LARGEST_PICTURE)),
    })
}

/// A page as it is in its file, as a small PNG.
pub fn page_thumbnail(bytes: &[u8], page: usize) -> Result<Vec<u8>, Message> {
    with_pages(bytes, |file| match file {
        File::Pdf(pdf) => png(&pdf::picture(pdf, page, THUMBNAIL_WIDTH)?),
        File::Pictures(pictures) => png(&pictures.picture(page)?.within(3 * THUMBNAIL_WIDTH * THUMBNAIL_WIDTH)),
    })
}

/// Does tasks that a reading was waiting for. See [`Selection::scans`](crate::import::Selection::scans).
pub fn scan(bytes: &[u8], tasks: &[Task], progress: &mut dyn FnMut(usize, usize)) -> Result<Vec<Scan>, Message> {
    with_pages(bytes, |file| scan_all(tasks, &|page| file.to_scan(page), progress))
}

enum File<'a> {
    Pdf(Pdf),
    Pictures(Pictures<'a>),
}

impl File<'_> {
    fn to_scan(&self, page: usize) -> Result<Grey, Message> {
        match self {
            File::Pdf(pdf) => pdf::to_scan(pdf, page),
            File::Pictures(pictures) => pictures.picture(page),
        }
    }
}

fn with_pages<T>(bytes: &[u8], work: impl FnOnce(&File) -> Result<T, Message>) -> Result<T, Message> {
    limits::check_size(bytes.len() as u64)?;
    let work = || match Pictures::open(bytes)? {
        Some(pictures) => work(&File::Pictures(pictures)),
        None => work(&File::Pdf(pdf::open(bytes)?)),
    };
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|_| Err(msg!("import-crashed")))
}

fn png(picture: &Grey) -> Result<Vec<u8>, Message> {
    picture.png().map_err(|_| msg!("import-crashed"))
}
