//! A JPEG, PNG or TIFF file, or an album of them, as pages.

use super::pages::{self, Scanning};
use crate::{
    import::{
        Selection, Source, limits,
        picture::{Format, Grey, album, in_order_of_forms},
        source::in_file,
    },
    msg,
    text::Message,
};

/// A larger picture shows no more, and several may be in memory at once.
const WORKING_PIXELS: usize = 25_000_000;

/// A picture is decoded under this lock, since until it is grey and shrunk it may take hundreds of megabytes.
static DECODING: std::sync::Mutex<()> = std::sync::Mutex::new(());

pub struct Pictures<'a>(Vec<Page<'a>>);

struct Page<'a> {
    /// Empty unless it is one of several.
    file: String,
    format: Format,
    bytes: &'a [u8],
    /// In its file, from 0.
    position: usize,
}

fn named(file: &str, message: Message) -> Message {
    if file.is_empty() { message } else { in_file(file, message) }
}

impl<'a> Pictures<'a> {
    /// `None` for another kind of file.
    pub fn open(bytes: &'a [u8]) -> Result<Option<Self>, Message> {
        let Some(files) = album::files(bytes) else { return Ok(None) };
        let mut pages = Vec::new();
        for (file, format, bytes) in files {
            let count = format.pages(bytes).map_err(|cause| named(&file, cause))?;
            pages.extend((0..count).map(|position| Page { file: file.clone(), format, bytes, position }));
            if pages.len() > limits::PAGES {
                return Err(msg!("import-too-many-pages"));
            }
        }
        Ok(Some(Pictures(pages)))
    }

    /// Counted from 1.
    pub fn picture(&self, number: usize) -> Result<Grey, Message> {
        let page = self.0.get(number.wrapping_sub(1)).ok_or_else(|| msg!("import-no-such-page", page = number))?;
        let _turn = DECODING.lock();
        let picture = page.format.page(page.bytes, page.position).map_err(|cause| named(&page.file, cause))?;
        Ok(picture.within(WORKING_PIXELS))
    }

    pub fn read(&self, selection: &Selection, progress: &mut dyn FnMut(usize, usize)) -> Result<Source, Message> {
        let count = self.0.len();
        selection.check(count)?;
        let numbers: Vec<usize> = (1..=count).filter(|page| selection.has(*page)).collect();
        let scans = match pages::scan(&numbers, selection, &|page| self.picture(page), progress)? {
            Scanning::Done(scans) => scans,
            Scanning::Waiting(tasks) => return Ok(pages::waiting(count, tasks)),
        };
        let mut lines: Vec<_> = scans.iter().filter_map(|scan| Some((scan.page, scan.lines.clone()?))).collect();
        let are_loose = self.0.iter().all(|page| page.position == 0);
        if are_loose {
            in_order_of_forms(&mut lines);
        }
        let name = |numbers: &[usize], message: Message| match are_loose {
            true if numbers.len() == count => message,
            true => named(&numbers.iter().map(|page| &*self.0[page - 1].file).collect::<Vec<_>>().join(", "), message),
            false => pages::on_pages(numbers, message),
        };
        let mut source = pages::with_scans(pages::source(lines), &scans, &name)?;
        source.pages.count = count;
        Ok(source)
    }
}
