//! Unpacks the streams of a PDF, counting their size before they take memory.

use std::iter::repeat_n;

use hayro::hayro_syntax::{Filter, object::Stream};
use miniz_oxide::{
    DataFormat, MZFlush, MZStatus,
    inflate::stream::{InflateState, inflate},
};

use crate::{import::limits, text::Message};

/// A stream that cannot grow beyond this is unpacked without being measured first.
const HARMLESS: usize = 20_000_000;

#[derive(Default)]
pub struct Budget {
    spent: usize,
}

impl Budget {
    pub fn spend(&mut self, bytes: usize) -> Result<(), Message> {
        self.spent = self.spent.saturating_add(bytes);
        limits::check_unpacked(self.spent)
    }

    /// A stream that cannot be decoded is empty.
    pub fn unpack(&mut self, stream: &Stream) -> Result<Vec<u8>, Message> {
        let packed = stream.raw_data().len();
        if stream.filters().iter().map(greatest_ratio).fold(packed, usize::saturating_mul) > HARMLESS {
            limits::check_unpacked(self.spent.saturating_add(size(stream)))?;
        }
        let unpacked = stream.decoded_data().map(|data| data.into_owned()).unwrap_or_default();
        self.spend(unpacked.len().max(packed))?;
        Ok(unpacked)
    }
}

/// The most that a stream unpacks to, short of the decoding of a picture.
pub fn size(stream: &Stream) -> usize {
    let (packed, filters) = (stream.raw_data(), stream.filters());
    let (size, rest) = match &filters[..] {
        [Filter::FlateDecode, rest @ ..] => (inflated_size(&packed), rest),
        [Filter::Ascii85Decode, Filter::FlateDecode, rest @ ..] => (inflated_size(&from_ascii85(&packed)), rest),
        rest => (packed.len(), rest),
    };
    rest.iter().map(greatest_ratio).fold(size, usize::saturating_mul)
}

/// The parser does not lend its filters singly (ISO 32000-1, 7.4.3). The last group may give a few bytes too many.
fn from_ascii85(text: &[u8]) -> Vec<u8> {
    let digits = text.iter().take_while(|byte| **byte != b'~').filter(|byte| byte.is_ascii_graphic());
    let digits: Vec<u8> =
        digits.flat_map(|&byte| if byte == b'z' { repeat_n(0, 5) } else { repeat_n(byte - b'!', 1) }).collect();
    let number = |group: &[u8]| {
        group
            .iter()
            .chain(&[84; 4])
            .take(5)
            .fold(0_u32, |sum, digit| sum.wrapping_mul(85).wrapping_add((*digit).into()))
    };
    digits.chunks(5).flat_map(|group| number(group).to_be_bytes()).collect()
}

fn greatest_ratio(filter: &Filter) -> usize {
    match filter {
        Filter::FlateDecode => 1032,
        Filter::LzwDecode => 2731,
        Filter::RunLengthDecode => 64,
        _ => 1,
    }
}

/// Counts no further than just past the limit.
fn inflated_size(packed: &[u8]) -> usize {
    let has_header = matches!(packed, [method, flags, ..] if method & 0x0f == 8 && u16::from_be_bytes([*method, *flags]).is_multiple_of(31));
    let mut rest = if has_header { &packed[2..] } else { packed };
    let mut state = InflateState::new_boxed(DataFormat::Raw);
    let mut window = vec![0; 1 << 16];
    let mut size = 0;
    while size <= limits::UNPACKED_BYTES {
        let step = inflate(&mut state, rest, &mut window, MZFlush::None);
        size += step.bytes_written;
        rest = rest.get(step.bytes_consumed..).unwrap_or_default();
        if step.status != Ok(MZStatus::Ok) || step.bytes_written + step.bytes_consumed == 0 {
            break;
        }
    }
    size
}

/// Measures the streams of objects and of cross-references, which the parser unpacks on its own.
pub fn check_structure(file: &[u8]) -> Result<(), Message> {
    let mut budget = Budget::default();
    let mut is_structural = false;
    let mut layers = 0;
    for (position, byte) in file.iter().enumerate().filter(|(_, byte)| matches!(byte, b'/' | b's' | b'j')) {
        let rest = &file[position..];
        if *byte == b'j' && file[..position].ends_with(b" ob") {
            (is_structural, layers) = (false, 0);
        } else if rest.starts_with(b"/ObjStm") || rest.starts_with(b"/XRef") {
            is_structural = true;
        } else if rest.starts_with(b"/FlateDecode") {
            layers += 1;
        } else if let Some(data) = rest.strip_prefix(b"stream").filter(|_| is_structural && layers > 0) {
            let size = inflated_size(data.trim_ascii_start());
            budget
                .spend((1..layers).fold(size, |size, _| size.saturating_mul(greatest_ratio(&Filter::FlateDecode))))?;
            is_structural = false;
        }
    }
    Ok(())
}
