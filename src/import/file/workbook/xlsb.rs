//! The looks of the sheets of an xlsb file ([MS-XLSB], 2.4).

use std::{
    collections::BTreeMap,
    io::{BufRead, Read},
};

use super::{
    format::{Format, Styles},
    look::{Look, stretch},
    parts::Parts,
    xls::{number, utf16},
};
use crate::{import::source::damaged, text::Message};

const ROW: usize = 0;
const FORMAT: usize = 0x2c;
const STYLE: usize = 0x2f;
const COLUMNS: usize = 0x3c;
const SHEET: usize = 0x9c;
const MERGED: usize = 0xb0;
const CELL_STYLES: usize = 0x269;
const CELL_STYLES_END: usize = 0x26a;

pub struct Looks<'a> {
    parts: Parts<'a>,
    styles: Styles,
    /// By the sheet's name.
    paths: BTreeMap<String, String>,
}

/// Visits the kind and the data of each record. A record that claims more than its part holds is refused here, before
/// another reader sets memory aside for it.
fn walk(mut part: impl BufRead, mut visit: impl FnMut(usize, &[u8]) -> Result<(), Message>) -> Result<(), Message> {
    let mut data = Vec::new();
    while !part.fill_buf().map_err(damaged)?.is_empty() {
        let (kind, length) = (in_sevens(&mut part, 2)?, in_sevens(&mut part, 4)?);
        data.clear();
        if part.by_ref().take(length as u64).read_to_end(&mut data).map_err(damaged)? < length {
            return Err(crate::msg!("import-cut-short"));
        }
        visit(kind, &data)?;
    }
    Ok(())
}

/// A number of seven bits to the byte, the lowest first, whose eighth bit says that more follow.
fn in_sevens(part: &mut impl Read, most: usize) -> Result<usize, Message> {
    let mut number = 0;
    for position in 0..most {
        let mut byte = [0];
        part.read_exact(&mut byte).map_err(damaged)?;
        number |= usize::from(byte[0] & 0x7f) << (7 * position);
        if byte[0] < 0x80 {
            break;
        }
    }
    Ok(number)
}

/// A text after its length, and the rest.
fn string(data: &[u8], offset: usize) -> (String, &[u8]) {
    let (length, rest) = (number(data, offset, 4), data.get(offset + 4..).unwrap_or_default());
    (utf16(rest, length), rest.get(length.saturating_mul(2)..).unwrap_or_default())
}

impl<'a> Looks<'a> {
    pub fn of(bytes: &'a [u8]) -> Result<Self, Message> {
        let mut parts = Parts::of(bytes)?;
        let (related, mut paths) = (parts.related("workbook.bin")?, BTreeMap::new());
        walk(parts.get("xl/workbook.bin")?, |kind, data| {
            if kind == SHEET {
                let (id, rest) = string(data, 8);
                paths.extend(related.get(&id).map(|path| (string(rest, 0).0, path.clone())));
            }
            Ok(())
        })?;
        walk(parts.get("xl/sharedStrings.bin")?, |_, _| Ok(()))?;
        let (mut styles, mut of_cells) = (Styles::default(), false);
        walk(parts.get("xl/styles.bin")?, |kind, data| {
            match kind {
                FORMAT => _ = styles.codes.insert(number(data, 0, 2), Format::of(&string(data, 2).0)),
                CELL_STYLES | CELL_STYLES_END => of_cells = kind == CELL_STYLES,
                STYLE if of_cells => styles.numbers.push(number(data, 2, 2)),
                _ => {}
            }
            Ok(())
        })?;
        Ok(Looks { parts, styles, paths })
    }

    pub fn sheet(&mut self, name: &str) -> Result<Look, Message> {
        let mut look = Look::default();
        let Some(path) = self.paths.get(name) else { return Ok(look) };
        let (mut row, mut next_column) = (0, 0_usize);
        walk(self.parts.get(path)?, |kind, data| {
            let word = |position: usize| number(data, 4 * position, 4);
            match kind {
                ROW => {
                    (row, next_column) = (word(0), 0);
                    look.hidden_rows.extend((number(data, 11, 1) & 0x10 != 0).then(|| stretch(row, 1)));
                }
                // A cell with its column, or the next one without it.
                1..=18 => {
                    let (column, style) = if kind <= 11 { (word(0), word(1)) } else { (next_column, word(0)) };
                    look.set_format((row, column), self.styles.format(style & 0xff_ffff));
                    next_column = column.saturating_add(1);
                }
                COLUMNS if word(4) & 1 != 0 || word(2) == 0 => {
                    look.hidden_columns.push(word(0)..word(1).saturating_add(1))
                }
                MERGED => _ = look.merged.insert((word(0), word(2)), (word(1), word(3))),
                _ => {}
            }
            look.check_size()
        })?;
        Ok(look)
    }
}
