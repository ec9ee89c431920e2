//! JPEG, with the orientation that a camera notes in it.

use zune_jpeg::{
    JpegDecoder,
    zune_core::{bytestream::ZCursor, colorspace::ColorSpace, options::DecoderOptions},
};

use super::samples::{oriented, shade};
use crate::{
    import::{limits, picture::grey::Grey, source::damaged},
    msg,
    text::Message,
};

pub fn decode(bytes: &[u8]) -> Result<Grey, Message> {
    let options = DecoderOptions::default().set_max_width(usize::MAX).set_max_height(usize::MAX);
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(bytes), options);
    decoder.decode_headers().map_err(damaged)?;
    let (width, height) = decoder.dimensions().unwrap_or_default();
    limits::check_pixels(width, height)?;
    // The decoder would fill the rest in with grey, and the missing rows would go unnoticed.
    if !has_end(bytes) {
        return Err(msg!("import-cut-short"));
    }
    let has_luma = matches!(decoder.input_colorspace(), Some(ColorSpace::YCbCr | ColorSpace::Luma));
    decoder.set_options(options.jpeg_set_out_colorspace(if has_luma { ColorSpace::Luma } else { ColorSpace::RGB }));
    let mut pixels = decoder.decode().map_err(damaged)?;
    if !has_luma {
        pixels = pixels.chunks_exact(3).map(shade).collect();
    }
    if pixels.len() != width * height {
        return Err(damaged("JPEG"));
    }
    Ok(oriented(Grey { pixels, width, height }, decoder.exif().and_then(|exif| orientation(exif)).unwrap_or(1)))
}

/// Whether an end follows the first scan. A preview in the headers has an end of its own.
fn has_end(bytes: &[u8]) -> bool {
    let mut rest = &bytes[2..];
    while let [0xff, code, high, low, ..] = *rest
        && code != 0xda
    {
        rest = rest.get(2 + usize::from(u16::from_be_bytes([high, low]))..).unwrap_or_default();
    }
    rest.windows(2).any(|pair| pair == [0xff, 0xd9])
}

/// From the first directory of the Exif data.
fn orientation(exif: &[u8]) -> Option<u16> {
    let number = |at: usize, length: usize| {
        let (bytes, push) = (exif.get(at..at.checked_add(length)?)?, |sum, byte: &u8| sum << 8 | usize::from(*byte));
        Some(if exif.starts_with(b"MM") { bytes.iter().fold(0, push) } else { bytes.iter().rev().fold(0, push) })
    };
    let directory = number(4, 4)?;
    let mut entries = (0..number(directory, 2)?).map(|entry| directory + 2 + 12 * entry);
    number(entries.find(|&entry| number(entry, 2) == Some(0x112))? + 8, 2)?.try_into().ok()
}
