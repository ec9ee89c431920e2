//! Filters over the neighbourhood of each pixel.

use crate::import::picture::grey::Grey;

/// So many pixels of a row share one in a narrowed picture. Rows are kept apart, since bands have sharp edges.
pub const NARROW: usize = 4;

pub fn narrowed(picture: &Grey, pick: impl Fn(u8, u8) -> u8) -> Grey {
    let mut narrow = Grey::white(picture.width.div_ceil(NARROW), picture.height);
    for y in 0..picture.height {
        let (whole, rest) = picture.row(y).as_chunks::<NARROW>();
        let row = narrow.row_mut(y);
        for (shade, &[a, b, c, d]) in row.iter_mut().zip(whole) {
            *shade = pick(pick(a, b), pick(c, d));
        }
        if let Some(last) = rest.iter().copied().reduce(&pick) {
            row[whole.len()] = last;
        }
    }
    narrow
}

/// Gives each pixel the lightest or the darkest shade within reach, by doubling the reach in each pass.
pub fn spread(mut picture: Grey, reach_x: usize, reach_y: usize, pick: impl Fn(u8, u8) -> u8 + Copy) -> Grey {
    let mut before = picture.pixels.clone();
    let width = picture.width.max(1);
    for (reach, length, stride) in [(reach_x, width, 1), (reach_y, before.len().max(1), width)] {
        let mut reached = 0;
        while reached < reach {
            let step = (reached + 1).min(reach - reached);
            let offset = (step * stride).min(length);
            before.copy_from_slice(&picture.pixels);
            for (new, old) in picture.pixels.chunks_exact_mut(length).zip(before.chunks_exact(length)) {
                new.iter_mut().zip(&old[offset..]).for_each(|(shade, &next)| *shade = pick(*shade, next));
                new[offset..].iter_mut().zip(old).for_each(|(shade, &last)| *shade = pick(*shade, last));
            }
            reached += step;
        }
    }
    picture
}

/// By the binomial weights 1, 4, 6, 4, 1 in both directions.
pub fn blurred(picture: &Grey) -> Grey {
    let (width, last) = (picture.width, picture.height.saturating_sub(1));
    let mut soft = picture.clone();
    if width < 5 {
        return soft;
    }
    let mut sums = vec![0_u16; width + 4];
    for y in 0..picture.height {
        let [a, b, c, d, e] = [0, 1, 2, 3, 4].map(|row| picture.row((y + row).saturating_sub(2).min(last)));
        let inner = &mut sums[2..][..width];
        for x in 0..width {
            inner[x] = a[x] as u16 + e[x] as u16 + 4 * (b[x] as u16 + d[x] as u16) + 6 * c[x] as u16;
        }
        (sums[0], sums[1], sums[width + 2], sums[width + 3]) = (sums[2], sums[2], sums[width + 1], sums[width + 1]);
        let [a, b, c, d, e] = [0, 1, 2, 3, 4].map(|column| &sums[column..][..width]);
        let row = &mut soft.row_mut(y)[..width];
        for x in 0..width {
            row[x] = ((a[x] + e[x] + 4 * (b[x] + d[x]) + 6 * c[x]) >> 8) as u8;
        }
    }
    soft
}
