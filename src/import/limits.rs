//! How much input is read before it is refused.

use crate::{msg, text::Message};

pub const FILE_BYTES: usize = 100 * MEGABYTE;
pub const UNPACKED_BYTES: usize = 500 * MEGABYTE;
pub const PAGES: usize = 1000;
pub const ARCHIVED_FILES: usize = 200;
pub const CELLS: usize = 2_000_000;
/// Of one picture. A4 at 600 dpi has 35 million.
pub const PIXELS: usize = 64_000_000;
pub const NESTING: usize = 100;
/// Rows under headings. Sixty periods, each in full statements of its own, stay below it.
pub const ROWS: usize = 20_000;

const MEGABYTE: usize = 1_000_000;

/// Lets a caller refuse a file before loading it.
pub fn check_size(bytes: u64) -> Result<(), Message> {
    if bytes > FILE_BYTES as u64 { Err(msg!("import-too-large", limit = FILE_BYTES / MEGABYTE)) } else { Ok(()) }
}

pub(super) fn check_unpacked(bytes: usize) -> Result<(), Message> {
    if bytes > UNPACKED_BYTES { Err(msg!("import-inflates", limit = UNPACKED_BYTES / MEGABYTE)) } else { Ok(()) }
}

pub(super) fn check_cells(cells: usize) -> Result<(), Message> {
    if cells > CELLS { Err(msg!("import-too-many-cells")) } else { Ok(()) }
}

pub(super) fn check_pixels(width: usize, height: usize) -> Result<(), Message> {
    if width.saturating_mul(height) > PIXELS {
        return Err(msg!("import-too-many-pixels", limit = PIXELS / 1_000_000));
    }
    Ok(())
}

pub(super) fn check_rows(rows: usize) -> Result<(), Message> {
    if rows > ROWS { Err(msg!("import-too-many-rows")) } else { Ok(()) }
}

pub(super) fn check_nesting(depth: usize) -> Result<(), Message> {
    if depth > NESTING { Err(msg!("import-too-deep", limit = NESTING)) } else { Ok(()) }
}
