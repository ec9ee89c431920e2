//! The values that a chart keeps of its own, which are all that a preview or a phone shows.
//!
//! The writer caches only cells that are plain numbers, and ours are formulas. So the charts are written once more, in
//! a twin workbook over plain numbers at the same addresses, and taken from there.

use std::io::Cursor;

use zip::{ZipArchive, ZipWriter, result::ZipResult};

use super::grid::{Cell, Grid};

pub fn as_numbers(mut grid: Grid) -> Grid {
    for cell in grid.rows.iter_mut().flat_map(|row| &mut row.cells) {
        *cell = match cell {
            Cell::Number { value: Some(value), .. } => Cell::Input(Some(*value)),
            _ => Cell::Blank,
        };
    }
    grid
}

pub fn transplant(workbook: &[u8], twin: &[u8]) -> ZipResult<Vec<u8>> {
    let (mut workbook, mut twin) = (ZipArchive::new(Cursor::new(workbook))?, ZipArchive::new(Cursor::new(twin))?);
    let mut written = ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..workbook.len() {
        let part = workbook.by_index_raw(index)?;
        let name = String::from_utf8_lossy(part.name_raw()).into_owned();
        match twin.index_for_name(&name).filter(|_| name.starts_with("xl/charts/")) {
            Some(cached) => written.raw_copy_file(twin.by_index_raw(cached)?)?,
            None => written.raw_copy_file(part)?,
        }
    }
    Ok(written.finish()?.into_inner())
}
