//! The layers and their weights. `Net` in `training/net.py` declares the same layers and writes the weights.

use std::sync::LazyLock;

use fearless_simd::Level;

use super::{
    convolution::{Convolution, Finish, Map, Shape},
    frames::{CLASSES, Frames},
    strip::HEIGHT,
};

/// The net takes a step every four pixels and gives two frames for each.
const STEP: usize = 4;
/// How many steps the layers of shapes see past each end of a line, where they find paper.
const MARGIN: usize = 2;
const FEATURES: usize = 128;

const fn shapes(inputs: usize, outputs: usize, window: (usize, usize), step: (usize, usize)) -> Shape {
    Shape { inputs, outputs, window, step, gap: 1, finish: Finish::Rectify }
}

const fn context(gap: usize) -> Shape {
    Shape { gap, finish: Finish::RectifyAndAddInput, ..shapes(FEATURES, FEATURES, (3, 1), (1, 1)) }
}

const LAYERS_OF_SHAPES: usize = 4;
const LAYERS: [Shape; 9] = [
    shapes(1, 16, (5, 5), (2, 2)),
    shapes(16, 48, (3, 3), (2, 2)),
    shapes(48, 64, (3, 3), (1, 2)),
    shapes(64, FEATURES, (1, 4), (1, 4)),
    context(1),
    context(2),
    context(3),
    context(2),
    Shape { finish: Finish::Keep, ..shapes(FEATURES, 2 * CLASSES, (1, 1), (1, 1)) },
];

const BYTES: usize = {
    let (mut bytes, mut layer) = (0, 0);
    while layer < LAYERS.len() {
        bytes += LAYERS[layer].bytes();
        layer += 1;
    }
    bytes
};

/// Weights for other layers do not compile.
static WEIGHTS: &[u8; BYTES] = include_bytes!("weights.bin");

static NET: LazyLock<Vec<Convolution>> = LazyLock::new(|| {
    let mut start = 0;
    let unpack = |shape: &Shape| {
        start += shape.bytes();
        Convolution::unpack(*shape, &WEIGHTS[start - shape.bytes()..start])
    };
    LAYERS.iter().map(unpack).collect()
});

/// `ink` is in columns of [`HEIGHT`] values.
pub fn frames(ink: &[f32]) -> Frames {
    let level = Level::new();
    let mut map = Map::zeros(((ink.len() / HEIGHT).div_ceil(STEP) + 2 * MARGIN) * STEP, HEIGHT, 1);
    for (x, column) in ink.chunks_exact(HEIGHT).enumerate() {
        map.column_mut(x + MARGIN * STEP).copy_from_slice(column);
    }
    let through = |layers: &[Convolution], map: Map| layers.iter().fold(map, |map, layer| layer.apply(level, &map));
    let (shapes, context) = NET.split_at(LAYERS_OF_SHAPES);
    let scores = through(context, through(shapes, map).trimmed(MARGIN));
    Frames::from_scores((0..scores.width).flat_map(|x| scores.column(x).chunks_exact(CLASSES)))
}
