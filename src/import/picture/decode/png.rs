//! PNG, a row at a time where it is not interlaced.

use std::io::Cursor;

use png::{Decoder, Transformations};

use super::samples::shade;
use crate::{
    import::{limits, picture::grey::Grey, source::damaged},
    text::Message,
};

pub fn decode(bytes: &[u8]) -> Result<Grey, Message> {
    let mut decoder = Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(Transformations::normalize_to_color8());
    decoder.set_ignore_text_chunk(true);
    let header = decoder.read_header_info().map_err(damaged)?;
    let (width, height) = (header.width as usize, header.height as usize);
    limits::check_pixels(width, height)?;
    let mut reader = decoder.read_info().map_err(damaged)?;
    let samples = reader.output_color_type().0.samples();
    let mut pixels = Vec::with_capacity(width * height);
    if reader.info().interlaced {
        let mut frame = vec![0; width * height * samples];
        reader.next_frame(&mut frame).map_err(damaged)?;
        pixels.extend(frame.chunks_exact(samples).map(shade));
    } else {
        while let Some(row) = reader.next_row().map_err(damaged)? {
            pixels.extend(row.data().chunks_exact(samples).map(shade));
        }
    }
    if pixels.len() == width * height { Ok(Grey { pixels, width, height }) } else { Err(damaged("PNG")) }
}
