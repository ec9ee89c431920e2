//! TIFF of one page or many. The codes of faxes and copiers go to the decoder that PDF has for them.

use std::io::Cursor;

use hayro_ccitt::{DecodeSettings, DecoderContext, EncodingMode};
use tiff::{
    ColorType,
    decoder::{DecodingResult, ifd::Value},
    tags::Tag,
};

use super::samples::{oriented, shade};
use crate::{
    import::{limits, picture::grey::Grey, source::damaged},
    msg,
    text::Message,
};

type Decoder<'a> = tiff::decoder::Decoder<Cursor<&'a [u8]>>;

const T4_OPTIONS: Tag = Tag::Unknown(292);

pub fn pages(bytes: &[u8]) -> Result<usize, Message> {
    let (mut decoder, mut pages) = (Decoder::new(Cursor::new(bytes)).map_err(damaged)?, 1);
    while decoder.more_images() {
        if pages == limits::PAGES {
            return Err(msg!("import-too-many-pages"));
        }
        decoder.next_image().map_err(damaged)?;
        pages += 1;
    }
    Ok(pages)
}

pub fn decode(bytes: &[u8], page: usize) -> Result<Grey, Message> {
    let mut decoder = Decoder::new(Cursor::new(bytes)).map_err(damaged)?;
    decoder.seek_to_image(page).map_err(damaged)?;
    let (width, height) = decoder.dimensions().map_err(damaged)?;
    limits::check_pixels(width as usize, height as usize)?;
    let mut picture = Grey::white(width as usize, height as usize);
    let mode = match number(&mut decoder, Tag::Compression) {
        Some(3) if number(&mut decoder, T4_OPTIONS).is_some_and(|bits| bits & 1 == 1) => Some(EncodingMode::Group3_2D),
        Some(2 | 3) => Some(EncodingMode::Group3_1D),
        Some(4) => Some(EncodingMode::Group4),
        _ => None,
    };
    match mode {
        Some(mode) => fax(&mut decoder, bytes, mode, &mut picture)?,
        None => chunks(&mut decoder, &mut picture)?,
    }
    // A fax at its standard resolution has half as many rows to the inch as columns.
    let mut resolution = |tag| match decoder.find_tag(tag) {
        Ok(Some(Value::Rational(dots, length))) => dots.checked_div(length),
        _ => None,
    };
    let ratio = resolution(Tag::XResolution).zip(resolution(Tag::YResolution)).map(|(x, y)| x as f32 / y as f32);
    if ratio.is_some_and(|ratio| (1.8..2.2).contains(&ratio)) {
        limits::check_pixels(picture.width, 2 * picture.height)?;
        let pixels = (0..2 * picture.height).flat_map(|y| picture.row(y / 2)).copied().collect();
        picture = Grey { pixels, height: 2 * picture.height, ..picture };
    }
    Ok(oriented(picture, number(&mut decoder, Tag::Orientation).unwrap_or(1) as u16))
}

fn number(decoder: &mut Decoder, tag: Tag) -> Option<u32> {
    decoder.find_tag_unsigned(tag).ok()?
}

/// Strips or tiles, one at a time. Of colours in separate planes, the first will do.
fn chunks(decoder: &mut Decoder, picture: &mut Grey) -> Result<(), Message> {
    let colours = decoder.colortype().map_err(|_| msg!("import-picture-kind"))?;
    let (chunk_width, chunk_height) = decoder.chunk_dimensions();
    let across = (picture.width as u32).div_ceil(chunk_width.max(1));
    for chunk in 0..across * (picture.height as u32).div_ceil(chunk_height.max(1)) {
        let samples = match decoder.read_chunk(chunk) {
            Ok(DecodingResult::U8(samples)) => samples,
            Ok(DecodingResult::U16(samples)) => samples.iter().map(|sample| (sample >> 8) as u8).collect(),
            Ok(_) | Err(tiff::TiffError::UnsupportedError(_)) => return Err(msg!("import-picture-kind")),
            Err(error) => return Err(damaged(error)),
        };
        let (width, height) = decoder.chunk_data_dimensions(chunk);
        let (left, top) = ((chunk % across * chunk_width) as i32, (chunk / across * chunk_height) as i32);
        let stride = (samples.len() / height.max(1) as usize).max(1);
        let length = (stride / width.max(1) as usize).max(1);
        for (y, row) in (top..).zip(samples.chunks_exact(stride)) {
            for x in 0..width as usize {
                let pixel = || row.get(x * length..(x + 1) * length).unwrap_or_default();
                let shade = match (colours, pixel()) {
                    (ColorType::Gray(bits @ (1 | 2 | 4)), _) => {
                        let (bit, most) = (x * usize::from(bits), (1 << bits) - 1);
                        row.get(bit / 8).map_or(255, |byte| (byte >> (8 - bits - bit as u8 % 8) & most) * (255 / most))
                    }
                    (ColorType::CMYK(_) | ColorType::CMYKA(_), &[c, m, y, k, ..]) => {
                        shade(&[!c, !m, !y]).saturating_sub(k)
                    }
                    (ColorType::YCbCr(_) | ColorType::Lab(_), &[luma, ..]) => luma,
                    (_, pixel) => shade(pixel),
                };
                picture.set(left + x as i32, y, shade);
            }
        }
    }
    Ok(())
}

fn fax(decoder: &mut Decoder, bytes: &[u8], encoding: EncodingMode, picture: &mut Grey) -> Result<(), Message> {
    let mut list = |tag| decoder.get_tag_u64_vec(tag).map_err(|_| msg!("import-picture-kind"));
    let strips = list(Tag::StripOffsets)?.into_iter().zip(list(Tag::StripByteCounts)?);
    let rows = number(decoder, Tag::RowsPerStrip).unwrap_or(u32::MAX).clamp(1, picture.height as u32);
    let (compression, is_reversed) = (number(decoder, Tag::Compression), number(decoder, Tag::FillOrder) == Some(2));
    let paper = if number(decoder, Tag::PhotometricInterpretation) == Some(1) { 0 } else { 255 };
    let width = picture.width;
    for ((start, length), pixels) in strips.zip(picture.pixels.chunks_mut(rows as usize * width)) {
        let range = usize::try_from(start).ok().zip(usize::try_from(start.saturating_add(length)).ok());
        let data = range.and_then(|(start, end)| bytes.get(start..end)).ok_or_else(|| msg!("import-cut-short"))?;
        let data: Vec<u8> = data.iter().map(|byte| if is_reversed { byte.reverse_bits() } else { *byte }).collect();
        let settings = DecodeSettings {
            columns: width as u32,
            rows: (pixels.len() / width) as u32,
            end_of_block: false,
            end_of_line: compression == Some(3),
            rows_are_byte_aligned: compression == Some(2),
            encoding,
            strict: false,
        };
        let mut rows = Rows { rows: pixels.chunks_mut(width), paper };
        hayro_ccitt::decode(&data, &mut rows, &mut DecoderContext::new(settings)).map_err(damaged)?;
    }
    Ok(())
}

struct Rows<'a> {
    rows: std::slice::ChunksMut<'a, u8>,
    paper: u8,
}

impl hayro_ccitt::Decoder for Rows<'_> {
    fn push_row(&mut self, changes: &[u32]) {
        let Some(row) = self.rows.next() else { return };
        row.fill(self.paper);
        for run in changes.chunks(2) {
            let end = run.get(1).map_or(row.len(), |end| row.len().min(*end as usize));
            row.get_mut(run[0] as usize..end).unwrap_or_default().fill(!self.paper);
        }
    }
}
