//! A page as a picture.

use hayro::{
    PixmapSettings, RenderCache, RenderSettings, hayro_interpret::InterpreterSettings, hayro_syntax::page::Page,
    vello_cpu::color::palette::css::WHITE,
};

use super::survey::{Purpose, Survey};
use crate::{
    import::{limits, picture::Grey},
    text::Message,
};

/// The renderer counts a side in 16 bits, and needs room to round it up.
const LONGEST_SIDE: f32 = 30_000.0;

/// The page as a viewer shows it, cropped and turned, `width` pixels wide unless it would then be too tall to render.
pub fn grey<'a>(page: &'a Page<'a>, width: usize) -> Result<Grey, Message> {
    let points = page.render_dimensions();
    let scale = (width as f32 / points.0).min(LONGEST_SIDE / points.0.max(points.1));
    let [width, height] = [points.0, points.1].map(|side| (side * scale).round().max(1.0));
    limits::check_pixels(width as usize, height as usize)?;
    Survey::new(page.xref(), Purpose::Picture).page(page)?;
    // The renderer rounds the size down.
    let size =
        PixmapSettings { x_scale: (width + 0.01) / points.0, y_scale: (height + 0.01) / points.1, bg_color: WHITE };
    let picture =
        hayro::render(page, &RenderCache::new(), &InterpreterSettings::default(), &RenderSettings::default(), &size);
    let luma =
        |red: u8, green: u8, blue: u8| (77 * u16::from(red) + 150 * u16::from(green) + 29 * u16::from(blue)) >> 8;
    let pixels = picture.data().iter().map(|pixel| luma(pixel.r, pixel.g, pixel.b) as u8).collect();
    Ok(Grey { width: picture.width().into(), height: picture.height().into(), pixels })
}
