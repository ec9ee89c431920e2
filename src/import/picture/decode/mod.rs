//! Files of pictures to pages in grey, the right way up as far as the file tells.

mod jpeg;
mod png;
mod samples;
mod tiff;

use super::grey::Grey;
use crate::text::Message;

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Jpeg,
    Png,
    Tiff,
}

impl Format {
    /// From the first four bytes.
    pub fn of(bytes: &[u8]) -> Option<Format> {
        match bytes {
            [0xff, 0xd8, 0xff, ..] => Some(Format::Jpeg),
            [0x89, b'P', b'N', b'G', ..] => Some(Format::Png),
            [b'I', b'I', b'*' | b'+', 0, ..] | [b'M', b'M', 0, b'*' | b'+', ..] => Some(Format::Tiff),
            _ => None,
        }
    }

    pub fn pages(self, bytes: &[u8]) -> Result<usize, Message> {
        if self == Format::Tiff { tiff::pages(bytes) } else { Ok(1) }
    }

    /// Counted from 0.
    pub fn page(self, bytes: &[u8], page: usize) -> Result<Grey, Message> {
        match self {
            Format::Jpeg => jpeg::decode(bytes),
            Format::Png => png::decode(bytes),
            Format::Tiff => tiff::decode(bytes, page),
        }
    }
}
