//! What the formats share: samples as shades of grey, and the way in which the camera was held.

use crate::import::picture::grey::Grey;

/// Of grey or RGB samples, with or without opacity. What is transparent is white.
#[inline(always)]
pub fn shade(samples: &[u8]) -> u8 {
    let luma = |r: u8, g: u8, b: u8| (77 * u32::from(r) + 150 * u32::from(g) + 29 * u32::from(b)) >> 8;
    let on_white = |shade: u32, opacity: u8| (255 - (255 - shade) * u32::from(opacity) / 255) as u8;
    match *samples {
        [grey] => grey,
        [grey, opacity] => on_white(grey.into(), opacity),
        [r, g, b] => luma(r, g, b) as u8,
        [r, g, b, opacity, ..] => on_white(luma(r, g, b), opacity),
        [] => 255,
    }
}

/// By the orientation of Exif and TIFF, from 1 to 8.
pub fn oriented(mut picture: Grey, orientation: u16) -> Grey {
    if matches!(orientation, 2 | 4 | 5 | 7) {
        (0..picture.height).for_each(|y| picture.row_mut(y).reverse());
    }
    picture.turned(match orientation {
        6 | 7 => 1,
        3 | 4 => 2,
        5 | 8 => 3,
        _ => 0,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_orientation_is_undone() {
        // The rows 1 2 3 and 4 5 6, as a camera held in each way stores them.
        let stored: [&[u8; 6]; 8] =
            [b"123456", b"321654", b"654321", b"456123", b"142536", b"362514", b"635241", b"415263"];
        for (orientation, pixels) in (1..).zip(stored) {
            let (width, height) = if orientation < 5 { (3, 2) } else { (2, 3) };
            let upright = oriented(Grey { pixels: pixels.to_vec(), width, height }, orientation);
            assert_eq!((upright.width, &upright.pixels[..]), (3, &b"123456"[..]), "{orientation}");
        }
    }
}
