//! A picture in shades of grey, and rectangles on it.

/// Rows from the top, 0 for black.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Grey {
    pub pixels: Vec<u8>,
    pub width: usize,
    pub height: usize,
}

impl Grey {
    pub fn white(width: usize, height: usize) -> Grey {
        Grey { pixels: vec![255; width * height], width, height }
    }

    pub fn row(&self, y: usize) -> &[u8] {
        &self.pixels[y * self.width..][..self.width]
    }

    pub fn row_mut(&mut self, y: usize) -> &mut [u8] {
        &mut self.pixels[y * self.width..][..self.width]
    }

    /// White outside the picture.
    #[inline(always)]
    pub fn at(&self, x: i32, y: i32) -> u8 {
        let is_inside = (x as usize) < self.width && (y as usize) < self.height;
        if is_inside { self.pixels[y as usize * self.width + x as usize] } else { 255 }
    }

    /// Does nothing outside the picture.
    #[inline(always)]
    pub fn set(&mut self, x: i32, y: i32, shade: u8) {
        if (x as usize) < self.width && (y as usize) < self.height {
            self.pixels[y as usize * self.width + x as usize] = shade;
        }
    }

    pub fn frame(&self) -> Rect {
        Rect { left: 0, top: 0, right: self.width as i32, bottom: self.height as i32 }
    }

    pub fn cut(&self, rect: Rect) -> Grey {
        let mut piece = Grey::white(rect.width() as usize, rect.height() as usize);
        for y in 0..rect.height() {
            for x in 0..rect.width() {
                piece.set(x, y, self.at(rect.left + x, rect.top + y));
            }
        }
        piece
    }

    /// By quarter turns clockwise.
    pub fn turned(mut self, quarters: usize) -> Grey {
        if quarters % 4 >= 2 {
            self.pixels.reverse();
        }
        if quarters.is_multiple_of(2) {
            return self;
        }
        let mut turned = Grey::white(self.height, self.width);
        // In bands, so that the rows being read stay in the cache.
        for band in (0..self.height).step_by(64) {
            for x in 0..self.width {
                for y in band..self.height.min(band + 64) {
                    turned.pixels[x * self.height + self.height - 1 - y] = self.pixels[y * self.width + x];
                }
            }
        }
        turned
    }

    /// Each pixel the mean of a square of this side.
    pub fn shrunk(&self, side: usize) -> Grey {
        let mut small = Grey::white(self.width / side, self.height / side);
        let mut sums = vec![0_u32; self.width];
        let share = (1 << 22) / (side * side) as u32;
        for y in 0..small.height {
            sums.fill(0);
            for row in y * side..(y + 1) * side {
                sums.iter_mut().zip(self.row(row)).for_each(|(sum, &shade)| *sum += u32::from(shade));
            }
            for (shade, square) in small.row_mut(y).iter_mut().zip(sums.chunks_exact(side)) {
                *shade = ((square.iter().sum::<u32>() * share + (1 << 21)) >> 22) as u8;
            }
        }
        small
    }

    /// Shrunk, if need be, to at most so many pixels.
    pub fn within(self, pixels: usize) -> Grey {
        match self.side_to_fit(pixels) {
            1 => self,
            side => self.shrunk(side),
        }
    }

    pub fn png(&self) -> Result<Vec<u8>, png::EncodingError> {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width as u32, self.height as u32);
        encoder.set_color(png::ColorType::Grayscale);
        encoder.set_compression(png::Compression::Fast);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&self.pixels)?;
        writer.finish()?;
        Ok(file)
    }

    /// The least side by which shrinking leaves at most so many pixels.
    pub fn side_to_fit(&self, pixels: usize) -> usize {
        (self.pixels.len() as f32 / pixels as f32).sqrt().ceil().max(1.0) as usize
    }
}

/// The shade that this share of the given ones does not exceed. White if there are none.
pub fn percentile(shades: impl Iterator<Item = u8>, share: f32) -> u8 {
    let mut counts = [0_usize; 256];
    shades.for_each(|shade| counts[usize::from(shade)] += 1);
    let (wanted, mut seen) = ((counts.iter().sum::<usize>() as f32 * share) as usize, 0);
    let reaches = |count: &usize| {
        seen += count;
        seen > wanted
    };
    counts.iter().position(reaches).unwrap_or(255) as u8
}

/// The value that this share of the given ones does not exceed.
pub fn quantile(values: impl Iterator<Item = f32>, share: f32) -> Option<f32> {
    let mut values: Vec<f32> = values.collect();
    let position = ((values.len() as f32 * share) as usize).min(values.len().checked_sub(1)?);
    Some(*values.select_nth_unstable_by(position, f32::total_cmp).1)
}

/// In pixels. The right and the bottom edge lie outside it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub left: i32,
    pub top: i32,
    pub right: i32,
    pub bottom: i32,
}

impl Rect {
    pub fn width(self) -> i32 {
        self.right - self.left
    }

    pub fn height(self) -> i32 {
        self.bottom - self.top
    }

    /// Halfway down.
    pub fn level(self) -> f32 {
        (self.top + self.bottom) as f32 / 2.0
    }

    pub fn with(self, other: Rect) -> Rect {
        Rect {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }

    pub fn grown(self, x: i32, y: i32) -> Rect {
        Rect { left: self.left - x, top: self.top - y, right: self.right + x, bottom: self.bottom + y }
    }

    /// How many columns of pixels both cover; below zero, the gap between them.
    pub fn shared_width(self, other: Rect) -> i32 {
        self.right.min(other.right) - self.left.max(other.left)
    }

    /// The same for rows.
    pub fn shared_height(self, other: Rect) -> i32 {
        self.bottom.min(other.bottom) - self.top.max(other.top)
    }
}
