//! Goal seek: how much of one measure brings a result to a target.

use rust_decimal::{Decimal, RoundingStrategy, dec};

use super::{Quantity, base_period, simulate};
use crate::{
    analysis::{Analysis, Definition, Direction},
    statement::{Measure, Scenario},
};

/// Results need not rise or fall steadily, so the whole range is scanned before the answer is narrowed down.
const SCAN: u32 = 32;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Goal {
    /// The smallest size that gets there, and the result at that size.
    Reached { size: Decimal, number: Decimal },
    /// Without the measure the result is at the target, or better and no size brings it down to it.
    Met { number: Decimal },
    /// The closest that any size comes.
    OutOfReach { size: Decimal, number: Decimal },
    /// The measure does not move the result.
    Unmoved,
    /// The result has no value, or the statements lack the measure's lines.
    Undefined,
}

/// The scenario's other measures stay as they are.
pub fn seek(
    before: &Analysis,
    scenario: &Scenario,
    measure: Measure,
    result: &'static Definition,
    target: Decimal,
) -> Goal {
    let at = |size: Decimal| {
        let mut scenario = scenario.clone();
        scenario.measures.insert(measure, size);
        let after = simulate(before, &scenario).analysis;
        Some(after.value(result, base_period(before)?).ok()?.number)
    };
    let (Some(span), Some(start)) = (measure.span(before), at(Decimal::ZERO)) else { return Goal::Undefined };
    if start == target {
        return Goal::Met { number: start };
    }
    let arrives = |number: Decimal| if start < target { number >= target } else { number <= target };
    // Further than the slider goes, where the company's balances set no limit.
    let reach = match measure {
        Measure::ChangePrices | Measure::ChangeVolume | Measure::CutConsumption | Measure::CutPersonnelCosts => dec!(1),
        Measure::PayLater => dec!(360),
        Measure::TakeLoan | Measure::AddEquity => (span.high * Decimal::TEN).min(measure.limits().1),
        _ => span.high,
    };
    let places = match measure.quantity() {
        Quantity::Days => 1,
        Quantity::Fraction => 4,
        Quantity::Amount => span.step.scale(),
    };
    let sides: &[Decimal] = if span.low < Decimal::ZERO { &[reach, -reach] } else { &[reach] };
    let size_at = |side: Decimal, step: u32| side * Decimal::from(step * step) / Decimal::from(SCAN * SCAN);
    let mut closest = (Decimal::ZERO, start);
    let mut moved = false;
    for (step, &side) in (1..=SCAN).flat_map(|step| sides.iter().map(move |side| (step, side))) {
        let size = size_at(side, step).round_dp_with_strategy(places, RoundingStrategy::AwayFromZero);
        let Some(number) = at(size) else { continue };
        if arrives(number) {
            let (mut short, mut enough) = (size_at(side, step - 1).trunc_with_scale(places), (size, number));
            loop {
                let middle = ((short + enough.0) / Decimal::TWO).round_dp(places);
                if middle == short || middle == enough.0 {
                    return Goal::Reached { size: enough.0.normalize(), number: enough.1 };
                }
                match at(middle).filter(|&number| arrives(number)) {
                    Some(number) => enough = (middle, number),
                    None => short = middle,
                }
            }
        }
        moved |= number != start;
        if target.saturating_sub(number).abs() < target.saturating_sub(closest.1).abs() {
            closest = (size.normalize(), number);
        }
    }
    match (start > target) == (result.better == Direction::Higher) {
        true => Goal::Met { number: start },
        false if moved => Goal::OutOfReach { size: closest.0, number: closest.1 },
        false => Goal::Unmoved,
    }
}
