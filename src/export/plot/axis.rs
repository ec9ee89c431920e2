//! A value axis with round ticks.

use rust_decimal::{
    Decimal,
    prelude::{FromPrimitive, ToPrimitive},
};

use crate::text::{Format, Lang};

/// Longer numbers are printed with a power of ten.
const LONGEST: f64 = 1e12;

/// Always holds zero, so that a small change does not look like a large one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axis {
    pub low: f64,
    pub high: f64,
    pub step: f64,
    /// With as many places as the ticks need.
    pub format: Format,
}

impl Axis {
    /// `margin` is the share of the span that is kept free beyond the values, for their labels.
    pub fn over(values: impl IntoIterator<Item = f64>, format: Format, margin: f64, most_steps: u32) -> Axis {
        let (low, high) = span(values);
        let shift = if format.percent { 2 } else { 0 };
        let finest = 10f64.powi(-(format.places.min(12) as i32 + shift));
        let high = if high == low { 10f64.powi(-shift) } else { high };
        let margin = (high - low) * margin;
        let (low, high) = (if low < 0.0 { low - margin } else { low }, if high > 0.0 { high + margin } else { high });

        let rough = ((high - low) / f64::from(most_steps)).max(finest);
        let power = 10f64.powi(rough.log10().floor() as i32);
        let multiple = [1.0, 2.0, 5.0].into_iter().find(|multiple| multiple * power >= rough * 0.999);
        let step = multiple.unwrap_or(10.0) * power;
        let places = (-(step * 1.001).log10().floor() as i32 - shift).max(0) as u32;
        let (low, high) = ((low / step + 1e-9).floor() * step, (high / step - 1e-9).ceil() * step);
        Axis { low, high: high.max(low + step), step, format: Format { places, ..format } }
    }

    pub fn ticks(&self, lang: Lang) -> Vec<(f64, String)> {
        let (first, last) = ((self.low / self.step).round() as i32, (self.high / self.step).round() as i32);
        let scientific = self.high.max(-self.low) >= LONGEST;
        let tick = |index: i32| {
            let value = f64::from(index) * self.step;
            match Decimal::from_f64(value).filter(|_| !scientific || index == 0) {
                Some(exact) => (value, self.format.apply(exact, lang)),
                None => (value, power_of_ten(value, self.format, lang)),
            }
        };
        (first..=last).map(tick).collect()
    }

    /// From 0 at the low end to 1 at the high end. What lies beyond is held at the end.
    pub fn share(&self, value: f64) -> f64 {
        ((value - self.low) / (self.high - self.low)).clamp(0.0, 1.0)
    }

    pub fn holds(&self, value: f64) -> bool {
        let slack = self.step * 1e-6;
        (self.low - slack..=self.high + slack).contains(&value)
    }
}

fn span(values: impl IntoIterator<Item = f64>) -> (f64, f64) {
    values.into_iter().fold((0.0, 0.0), |(low, high), value| (value.min(low), value.max(high)))
}

/// The values that set the axis: all of them, unless a single one would flatten the rest. That one is drawn at the
/// edge, with its figure, and a stand-in keeps room for it.
pub fn without_outlier(mut values: Vec<f64>, bounds: impl Iterator<Item = f64>) -> Vec<f64> {
    values.sort_by(|a, b| a.abs().total_cmp(&b.abs()));
    let enough = values.iter().filter(|value| **value != 0.0).count() >= 4;
    let largest = values.pop();
    values.extend(bounds);
    let (low, high) = span(values.iter().copied());
    let room = (high - low) * 0.25;
    values.extend(largest.map(|largest| match enough && largest.abs() > 10.0 * (high - low) {
        true => largest.clamp(low - room, high + room),
        false => largest,
    }));
    values
}

/// A value beside its point or bar.
pub fn label(value: Decimal, format: Format, lang: Lang) -> String {
    if float(value).abs() < LONGEST { format.apply(value, lang) } else { power_of_ten(float(value), format, lang) }
}

fn power_of_ten(value: f64, format: Format, lang: Lang) -> String {
    const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let value = if format.percent { value * 100.0 } else { value };
    let exponent = (value.abs() * 1.000_001).log10().floor().max(0.0) as i32;
    let mantissa = Decimal::from_f64(value / 10f64.powi(exponent)).unwrap_or_default().round_dp(2);
    let raised: String =
        exponent.to_string().bytes().filter_map(|digit| RAISED.get(usize::from(digit - b'0'))).collect();
    format!(
        "{}·10{raised}{}",
        Format::exact(mantissa).apply(mantissa, lang),
        if format.percent { "\u{a0}%" } else { "" }
    )
}

pub fn float(value: Decimal) -> f64 {
    value.to_f64().unwrap_or_default()
}
