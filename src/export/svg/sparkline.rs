//! A trend as a small line with no axes.

use rust_decimal::{Decimal, prelude::ToPrimitive};

const WIDTH: f64 = 200.0;
const HEIGHT: f64 = 30.0;
const MARGIN: f64 = 4.0;
/// The height stands for at least this share of the largest value, so that a small change looks small.
const LEAST_SPAN: f64 = 0.5;

/// Decoration beside the figures, so it is hidden from screen readers. No line bridges a gap.
pub fn sparkline(values: &[Option<Decimal>]) -> String {
    let values: Vec<_> = values.iter().map(|value| value.and_then(|value| value.to_f64())).collect();
    let (low, high) =
        values.iter().flatten().fold((f64::MAX, f64::MIN), |(low, high), &value| (low.min(value), high.max(value)));
    let slack = (LEAST_SPAN * low.abs().max(high.abs()) - (high - low)).max(0.0) / 2.0;
    let (low, high) = (low - slack, high + slack);
    let (mut line, mut dots) = (String::new(), String::new());
    for (position, value) in values.iter().enumerate().filter(|_| values.len() > 1) {
        let Some(value) = value else { continue };
        let x = MARGIN + (WIDTH - 2.0 * MARGIN) * position as f64 / (values.len() - 1) as f64;
        let y = MARGIN + (HEIGHT - 2.0 * MARGIN) * if high > low { (high - value) / (high - low) } else { 0.5 };
        let is_joined = position > 0 && values[position - 1].is_some();
        put!(line, "{}{x:.1} {y:.1}", if is_joined { 'L' } else { 'M' });
        put!(dots, "M{x:.1} {y:.1}h0");
    }
    format!(
        "<svg class=\"sparkline\" viewBox=\"0 0 {WIDTH} {HEIGHT}\" preserveAspectRatio=\"none\" aria-hidden=\"true\">\
         <path d=\"{line}\"/><path class=\"dots\" d=\"{dots}\"/></svg>"
    )
}
