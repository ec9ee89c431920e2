//! The looks of the sheets of an xls file ([MS-XLS], 2.4).

use std::{
    io::{Cursor, Read},
    iter::from_fn,
};

use super::{
    format::{Format, Styles},
    look::{Look, stretch},
};
use crate::text::Message;

const FORMULA: usize = 0x06;
const END: usize = 0x0a;
const COLUMNS: usize = 0x7d;
const SHEET: usize = 0x85;
const SHORT_NUMBERS: usize = 0xbd;
const STYLE: usize = 0xe0;
const MERGED: usize = 0xe5;
const NUMBER: usize = 0x203;
const ROW: usize = 0x208;
const SHORT_NUMBER: usize = 0x27e;
const FORMAT: usize = 0x41e;
const START: usize = 0x809;
/// Of the format, from Excel 97 on.
const UNICODE_VERSION: usize = 0x600;

pub struct Looks {
    stream: Vec<u8>,
    styles: Styles,
    /// Where each sheet's records start.
    starts: Vec<usize>,
}

/// A little-endian number. What lies past the end counts as zeros.
pub fn number(data: &[u8], offset: usize, bytes: usize) -> usize {
    data.iter().skip(offset).take(bytes).rev().fold(0, |number, byte| number << 8 | usize::from(*byte))
}

pub fn utf16(data: &[u8], length: usize) -> String {
    String::from_utf16_lossy(
        &data.as_chunks().0.iter().take(length).map(|unit| u16::from_le_bytes(*unit)).collect::<Vec<_>>(),
    )
}

/// The kind and the data of each record up to the end of the sheet, without those of the charts inside it.
fn records(mut rest: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    let mut depth = 0_usize;
    from_fn(move || {
        loop {
            let (kind, data);
            (kind, (data, rest)) = (number(rest, 0, 2), rest.get(4..)?.split_at_checked(number(rest, 2, 2))?);
            depth = if kind == END {
                depth.checked_sub(1).filter(|depth| *depth > 0)?
            } else {
                depth + usize::from(kind == START)
            };
            if depth == 1 {
                return Some((kind, data));
            }
        }
    })
}

impl Looks {
    pub fn of(bytes: &[u8]) -> std::io::Result<Looks> {
        let mut container = cfb::CompoundFile::open(Cursor::new(bytes))?;
        let name = if container.is_stream("Workbook") { "Workbook" } else { "Book" };
        let mut stream = Vec::new();
        container.open_stream(name)?.take(bytes.len() as u64).read_to_end(&mut stream)?;
        let (mut styles, mut starts) = (Styles::default(), Vec::new());
        let has_unicode = number(&stream, 4, 2) >= UNICODE_VERSION;
        for (kind, data) in records(&stream) {
            match kind {
                SHEET => starts.push(number(data, 0, 4)),
                STYLE => styles.numbers.push(number(data, 2, 2)),
                FORMAT => {
                    let text = data.get(if has_unicode { 5 } else { 3 }..).unwrap_or_default();
                    let is_wide = has_unicode && number(data, 4, 1) & 1 == 1;
                    let code =
                        if is_wide { utf16(text, text.len()) } else { text.iter().copied().map(char::from).collect() };
                    styles.codes.insert(number(data, 0, 2), Format::of(&code));
                }
                _ => {}
            }
        }
        Ok(Looks { stream, styles, starts })
    }

    pub fn sheet(&self, position: usize) -> Result<Look, Message> {
        let mut look = Look::default();
        let own = self.starts.get(position).and_then(|start| self.stream.get(*start..)).unwrap_or_default();
        for (kind, data) in records(own) {
            let word = |position: usize| number(data, 2 * position, 2);
            match kind {
                ROW if word(6) & 0x20 != 0 => look.hidden_rows.push(stretch(word(0), 1)),
                COLUMNS if word(4) & 1 != 0 || word(2) == 0 => look.hidden_columns.push(word(0)..word(1) + 1),
                NUMBER | SHORT_NUMBER | FORMULA => look.set_format((word(0), word(1)), self.styles.format(word(2))),
                SHORT_NUMBERS => (0..data.len().saturating_sub(6) / 6).for_each(|cell| {
                    look.set_format((word(0), word(1) + cell), self.styles.format(word(2 + 3 * cell)));
                }),
                MERGED => look.merged.extend((0..data.len() / 8).map(|area| {
                    let [top, bottom, left, right] = [1, 2, 3, 4].map(|edge| word(4 * area + edge));
                    ((top, left), (bottom, right))
                })),
                _ => {}
            }
            look.check_size()?;
        }
        Ok(look)
    }
}
