//! The cells of Excel's workbooks, from calamine. It does not tell how they look, so that is read beside it.

use std::{collections::BTreeMap, io::Cursor};

use calamine::{Data, Reader, Sheet, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsb, Xlsx};

use super::{
    book::{Book, Cell, Notation, Value},
    look::{At, Look},
};
use crate::{
    import::{Progress, limits, source::damaged},
    msg,
    text::Message,
};

pub fn xlsx(bytes: &[u8], progress: Progress) -> Result<Book, Message> {
    let mut looks = super::xlsx::Looks::of(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    book(workbook.sheets_metadata().to_vec(), progress, |book, _, name| {
        // Cell by cell, since two cells far apart would make a whole range enormous.
        let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell_with_formula().map_err(damaged)? {
            book.put(at(cell.pos), value(&cell.value.into()), cell.formula.as_deref())?;
        }
        looks.sheet(name)
    })
}

pub fn xlsb(bytes: &[u8], progress: Progress) -> Result<Book, Message> {
    let mut looks = super::xlsb::Looks::of(bytes)?;
    let mut workbook = Xlsb::new(Cursor::new(bytes)).map_err(damaged)?;
    book(workbook.sheets_metadata().to_vec(), progress, |book, _, name| {
        let look = looks.sheet(name)?;
        // A formula that cannot be spelt out leaves the saved results as they are.
        let (mut formulas, mut cells) = (BTreeMap::new(), workbook.worksheet_cells_reader(name).map_err(damaged)?);
        while let Ok(Some(cell)) = cells.next_formula() {
            formulas.insert(cell.get_position(), cell.get_value().clone());
            limits::check_cells(formulas.len())?;
        }
        drop(cells);
        let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let formula = formulas.get(&cell.get_position()).map(String::as_str);
            book.put(at(cell.get_position()), value(&cell.get_value().clone().into()), formula)?;
        }
        Ok(look)
    })
}

/// The format until Excel 2003. Its container also holds old Word files and locked newer workbooks.
pub fn xls(bytes: &[u8], progress: Progress) -> Result<Book, Message> {
    let has_stream = |name: &str| {
        let name: Vec<u8> = name.encode_utf16().flat_map(u16::to_le_bytes).collect();
        bytes.chunks(128).any(|entry| entry.starts_with(&name))
    };
    let mut options = XlsOptions::default();
    // Its values and its formulas are counted apart.
    options.max_cells = 2 * limits::CELLS;
    let mut workbook = Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::CellLimitExceeded { .. } => msg!("import-too-many-cells"),
        XlsError::Password => msg!("import-locked"),
        _ if has_stream("EncryptedPackage") => msg!("import-locked"),
        _ if has_stream("WordDocument") => msg!("import-word"),
        error => damaged(error),
    })?;
    let looks = super::xls::Looks::of(bytes);
    let mut book = book(workbook.sheets_metadata().to_vec(), progress, |book, position, name| {
        let (values, formulas) = (workbook.worksheet_range(name), workbook.worksheet_formula(name));
        let (values, formulas) = (values.map_err(damaged)?, formulas.map_err(damaged)?);
        let (top, left) = values.start().unwrap_or_default();
        for (row, column, data) in values.used_cells() {
            let place = (top + row as u32, left + column as u32);
            let formula = formulas.get_value(place).filter(|formula| !formula.is_empty());
            book.put(at(place), value(data), formula.map(String::as_str))?;
        }
        looks.as_ref().map_or(Ok(Look::default()), |looks| looks.sheet(position))
    })?;
    book.warning = looks.is_err().then(|| msg!("import-look-unread"));
    Ok(book)
}

/// `read` puts the cells of the sheet with this position and name, and gives its look. Hidden sheets come last, and are
/// read only if a formula may need them.
fn book(
    sheets: Vec<Sheet>,
    progress: Progress,
    mut read: impl FnMut(&mut Book, usize, &str) -> Result<Look, Message>,
) -> Result<Book, Message> {
    let mut sheets: Vec<_> =
        sheets.into_iter().enumerate().filter(|(_, sheet)| sheet.typ == SheetType::WorkSheet).collect();
    sheets.sort_by_key(|(_, sheet)| sheet.visible != SheetVisible::Visible);
    let mut book = Book::new(Notation::Letters);
    let mut leads_elsewhere = false;
    for (done, (position, sheet)) in sheets.iter().enumerate() {
        progress(done, sheets.len());
        let is_hidden = sheet.visible != SheetVisible::Visible;
        book.open(&sheet.name, is_hidden)?;
        let is_unread = is_hidden && !leads_elsewhere;
        let look = if is_unread { Look::default() } else { read(&mut book, *position, &sheet.name)? };
        let Some(tab) = book.tabs.last_mut() else { continue };
        (tab.look, tab.is_unread) = (look, is_unread);
        // Where other formulas have results, a 0 is one too.
        let formulas = || tab.cells.iter().filter(|cell| cell.formula.is_some());
        let names_sheet = |cell: &Cell| cell.formula.as_ref().is_some_and(|formula| formula.contains('!'));
        leads_elsewhere |= formulas().all(Cell::may_be_uncalculated) && formulas().any(names_sheet);
    }
    Ok(book)
}

fn at((row, column): (u32, u32)) -> At {
    (row as usize, column as usize)
}

fn value(data: &Data) -> Value {
    match data {
        Data::Empty => Value::Blank,
        Data::Float(number) => Value::Number(*number),
        Data::Int(number) => Value::Number(*number as f64),
        Data::DateTime(moment) if moment.is_datetime() => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            Value::Text(format!("{day}.{month}.{year}"))
        }
        other => Value::Text(other.to_string()),
    }
}
