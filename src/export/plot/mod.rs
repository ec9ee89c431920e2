//! What the charts of the page, Word and Excel share: axes, colours and geometry.

pub mod axis;
pub mod look;
pub mod tree;

pub use axis::float;

use rust_decimal::Decimal;

use crate::{
    report::{Band, Series, Step},
    t,
    text::{Format, Lang},
};

/// The finite bounds of the bands.
pub fn bounds(bands: &[Band]) -> impl Iterator<Item = f64> {
    bands.iter().flat_map(|band| [band.low, band.high]).flatten().map(float)
}

/// Every value of every series.
pub fn values(series: &[Series]) -> impl Iterator<Item = f64> {
    series.iter().flat_map(|series| series.values.iter().flatten().copied().map(float))
}

/// The name of a band with its bounds, which tell it from the others where colour does not.
pub fn band_title(band: &Band, format: Format, lang: Lang) -> String {
    let print = |bound: Decimal| {
        let places = bound.normalize().scale().saturating_sub(if format.percent { 2 } else { 0 });
        Format { places: places.min(3), ..format }.apply(bound, lang)
    };
    let name = &band.name;
    match (band.low.map(print), band.high.map(print)) {
        _ if name.contains(|c: char| c.is_ascii_digit()) => name.clone(),
        (Some(low), Some(high)) => t!(lang, "export-band-between", name = name, low = low, high = high),
        (Some(low), None) => t!(lang, "export-band-above", name = name, low = low),
        (None, Some(high)) => t!(lang, "export-band-below", name = name, high = high),
        (None, None) => name.clone(),
    }
}

/// Where each bar of a waterfall starts and ends.
pub fn waterfall(steps: &[Step]) -> Vec<(f64, f64)> {
    let mut level = 0.0;
    let span = |step: &Step| {
        let start = if step.total { 0.0 } else { level };
        level = start + float(step.value);
        (start, level)
    };
    steps.iter().map(span).collect()
}

/// A level as it is; a change with its sign, and in points if the levels are in per cent.
pub fn step_label(step: &Step, format: Format, lang: Lang) -> String {
    let text = axis::label(step.value, format, lang);
    if step.total {
        return text;
    }
    let sign = if format.shown(step.value) > Decimal::ZERO { "+" } else { "" };
    match text.strip_suffix('%') {
        Some(number) => t!(lang, "export-points", number = format!("{sign}{}", number.trim_end())),
        None => format!("{sign}{text}"),
    }
}
