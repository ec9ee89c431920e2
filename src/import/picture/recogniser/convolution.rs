//! One layer of the net, in SIMD. Nearly all the time of reading a line is spent in [`Convolution::tile`].

use fearless_simd::{Level, dispatch, f32x8, prelude::*};

/// Outputs that are computed together; every layer has a multiple of it.
const PANEL: usize = 16;
/// The zeros around a map: as far as any layer reaches.
const SIDE: usize = 3;
const ABOVE: usize = 2;

/// Values by column, row and channel, so that a column of a window lies in one piece.
pub struct Map {
    values: Vec<f32>,
    pub width: usize,
    height: usize,
    channels: usize,
    above: usize,
}

impl Map {
    pub fn zeros(width: usize, height: usize, channels: usize) -> Map {
        let above = if height > 1 { ABOVE } else { 0 };
        Map { values: vec![0.0; (width + 2 * SIDE) * (height + 2 * above) * channels], width, height, channels, above }
    }

    #[inline(always)]
    fn stride(&self) -> usize {
        (self.height + 2 * self.above) * self.channels
    }

    fn offset(&self, x: usize, y: usize) -> usize {
        (x + SIDE) * self.stride() + (y + self.above) * self.channels
    }

    pub fn column(&self, x: usize) -> &[f32] {
        &self.values[self.offset(x, 0)..self.offset(x, self.height)]
    }

    pub fn column_mut(&mut self, x: usize) -> &mut [f32] {
        let range = self.offset(x, 0)..self.offset(x, self.height);
        &mut self.values[range]
    }

    /// Without so many columns at each end.
    pub fn trimmed(&self, columns: usize) -> Map {
        let mut map = Map::zeros(self.width - 2 * columns, self.height, self.channels);
        for x in 0..map.width {
            map.column_mut(x).copy_from_slice(self.column(x + columns));
        }
        map
    }
}

/// What a layer does with its sums.
#[derive(Clone, Copy, PartialEq)]
pub enum Finish {
    Rectify,
    RectifyAndAddInput,
    Keep,
}

/// Pairs are across and down. A window of an odd size is centred on its place, and one of an even size starts there.
#[derive(Clone, Copy)]
pub struct Shape {
    pub inputs: usize,
    pub outputs: usize,
    pub window: (usize, usize),
    pub step: (usize, usize),
    /// The distance between the window's columns.
    pub gap: usize,
    pub finish: Finish,
}

impl Shape {
    const fn depth(&self) -> usize {
        self.window.0 * self.window.1 * self.inputs
    }

    /// A scale and a bias of four bytes for each output, and a byte for each weight.
    pub const fn bytes(&self) -> usize {
        self.outputs * (8 + self.depth())
    }
}

pub struct Convolution {
    shape: Shape,
    biases: Vec<f32>,
    /// By panel, then in the order in which the window's values lie in a map.
    weights: Vec<[[f32; 8]; 2]>,
}

impl Convolution {
    pub fn unpack(shape: Shape, bytes: &[u8]) -> Convolution {
        let (floats, whole) = bytes.split_at(8 * shape.outputs);
        let mut scales: Vec<f32> = floats.as_chunks().0.iter().map(|&float| f32::from_le_bytes(float)).collect();
        let biases = scales.split_off(shape.outputs);
        let mut weights = vec![[[0.0; 8]; 2]; whole.len() / PANEL];
        for (depth, row) in whole.chunks_exact(shape.outputs).enumerate() {
            for (output, &weight) in row.iter().enumerate() {
                weights[output / PANEL * shape.depth() + depth][output / 8 % 2][output % 8] =
                    f32::from(weight.cast_signed()) * scales[output];
            }
        }
        Convolution { shape, biases, weights }
    }

    pub fn apply(&self, level: Level, input: &Map) -> Map {
        let Shape { outputs, window, step, gap, .. } = self.shape;
        let mut output = Map::zeros(input.width / step.0, input.height / step.1, outputs);
        let before = |size: usize| size % 2 * (size / 2);
        let corner = before(window.0) * gap * input.stride() + before(window.1) * input.channels;
        let mut places = Vec::with_capacity(output.width * output.height);
        for x in 0..output.width {
            for y in 0..output.height {
                let centre = input.offset(x * step.0, y * step.1);
                places.push(Place { window: centre - corner, centre, target: output.offset(x, y) });
            }
        }
        dispatch!(level, simd => self.tiles(simd, input, &places, &mut output.values));
        output
    }

    /// A tile is as large as sixteen registers allow.
    #[inline(always)]
    fn tiles<S: Simd>(&self, simd: S, input: &Map, places: &[Place], output: &mut [f32]) {
        let wide = S::f32s::LEN >= 8;
        for some in places.chunks(if wide { 6 } else { 4 }) {
            let at = std::array::from_fn(|index| some[index.min(some.len() - 1)]);
            for first in (0..self.shape.outputs).step_by(if wide { PANEL } else { 8 }) {
                if wide {
                    self.tile::<S, true>(simd, input, &at, first, output);
                } else {
                    self.tile::<S, false>(simd, input, &at, first, output);
                }
            }
        }
    }

    /// Sixteen outputs from `first` on at six places if `WIDE`, or else eight at four. It is unrolled by hand and free
    /// of iterators, since the page is compiled for size, and the compiler then neither unrolls nor inlines.
    #[inline(always)]
    fn tile<S: Simd, const WIDE: bool>(&self, simd: S, input: &Map, at: &[Place; 6], first: usize, to: &mut [f32]) {
        let Shape { inputs, window, gap, finish, .. } = self.shape;
        let (run, half) = (window.1 * inputs, if WIDE { 0 } else { first / 8 % 2 });
        let (biases, weights, values) = (&*self.biases, &*self.weights, &*input.values);
        let bias = (load(simd, biases, first), load(simd, biases, first + if WIDE { 8 } else { 0 }));
        macro_rules! unrolled {
            ($($sums:ident $values:ident $index:literal),*) => {
                $(let mut $sums = bias;)*
                let mut column = 0;
                while column < window.0 {
                    let weights = part(weights, (first / PANEL * window.0 + column) * run, run);
                    $(let $values = part(values, at[$index].window + column * gap * input.stride(), run);)*
                    let mut depth = 0;
                    while depth < run {
                        let low: f32x8<S> = weights[depth][half].simd_into(simd);
                        let high: f32x8<S> = weights[depth][1].simd_into(simd);
                        $(
                            let value = f32x8::splat(simd, $values[depth]);
                            $sums.0 = value.mul_add(low, $sums.0);
                            if WIDE {
                                $sums.1 = value.mul_add(high, $sums.1);
                            }
                        )*
                        depth += 1;
                    }
                    column += 1;
                }
                $(
                    finish.store($sums.0, values, at[$index], first, to);
                    if WIDE {
                        finish.store($sums.1, values, at[$index], first + 8, to);
                    }
                )*
            };
        }
        if WIDE {
            unrolled!(s0 v0 0, s1 v1 1, s2 v2 2, s3 v3 3, s4 v4 4, s5 v5 5);
        } else {
            unrolled!(s0 v0 0, s1 v1 1, s2 v2 2, s3 v3 3);
        }
    }
}

/// Offsets into the maps: of a window's corner, of its centre, and of its result.
#[derive(Clone, Copy)]
struct Place {
    window: usize,
    centre: usize,
    target: usize,
}

impl Finish {
    #[inline(always)]
    fn store<S: Simd>(self, sums: f32x8<S>, input: &[f32], place: Place, first: usize, output: &mut [f32]) {
        let result = match self {
            Finish::Rectify => sums.max(0.0),
            Finish::RectifyAndAddInput => sums.max(0.0) + load(sums.token(), input, place.centre + first),
            Finish::Keep => sums,
        };
        result.store_slice(&mut output[place.target + first..place.target + first + 8]);
    }
}

/// In the page's build indexing by a range is a call, so the length is asserted to keep bounds checks out of the loop.
#[inline(always)]
fn part<T>(values: &[T], start: usize, length: usize) -> &[T] {
    let part = &values[start..start + length];
    assert!(part.len() == length);
    part
}

#[inline(always)]
fn load<S: Simd>(simd: S, values: &[f32], start: usize) -> f32x8<S> {
    f32x8::from_slice(simd, part(values, start, 8))
}
