//! Chooses among the rival readings of a period's cells, and remembers those that stay open.

use std::collections::BTreeMap;

use rust_decimal::Decimal;

use crate::{
    import::{Offer, Rival},
    statement::{
        Period, Place, Standing,
        proof::{Alternatives, Equation, equations, mendings, vouched},
    },
};

/// Costs are negative logarithms of odds. A broken sum is worth readings that are a million to one against.
const DEAREST: f32 = 14.0;
/// Unlikelier readings are only suggested: one of them ties by chance too often where the right one was not offered.
/// A single change that mends two sums at once does not.
const DEAREST_IN_SILENCE: f32 = 6.0;
/// A sum that is off by rounding is worth less, and little where rounding is usual in the statements.
const DEAREST_FOR_EXACT: [f32; 2] = [DEAREST_IN_SILENCE, 3.0];
const FEW_INEXACT: usize = 2;
/// The best mending must be a hundred times as likely as the next.
const MARGIN: f32 = 4.6;
/// A rival this likely leaves a doubt unless a sum rules it out.
const WORTH_A_DOUBT: f32 = 0.01;

/// Puts in each set of rivals that alone makes a sum hold. Returns the likeliest rivals of the other broken sums.
pub fn choose(period: &mut Period, offers: &BTreeMap<Place, Offer>) -> BTreeMap<Place, Decimal> {
    let cost = |rival: &Rival<Decimal>| (rival.reading, -rival.odds.clamp(1e-9, 1.0).ln());
    let open = offers.iter().filter(|(_, offer)| !offer.rivals.is_empty());
    let mut alternatives: Alternatives =
        open.map(|(place, offer)| (*place, offer.rivals.iter().map(cost).collect())).collect();
    let mut contested = BTreeMap::new();
    if alternatives.is_empty() {
        return contested;
    }
    // A blank that may hold an amount takes part as a zero.
    let mut trial = period.clone();
    let is_empty = |place: &&Place| {
        let figures = period.sheet(place.statement).map(|sheet| sheet.figures(place.column));
        place.amount_in(period).is_none()
            && figures.is_some_and(|all| all.amount(place.line).is_none_or(|sum| sum.is_zero()))
    };
    alternatives.keys().filter(is_empty).for_each(|place| place.set_in(&mut trial, Decimal::ZERO));
    let mut equations = equations(&trial);
    // One mending may leave the next with a single way.
    for is_last in [false, true] {
        for target in 0..equations.len() {
            let Some(dearest) = worth(&equations, target) else { continue };
            let found = mendings(&equations, target, &alternatives, dearest);
            let Some(best) = found.first().filter(|best| best.score < dearest / 2.0) else { continue };
            let is_located = |&(place, _): &(Place, Decimal)| {
                equations.iter().filter(|equation| equation.is_broken() && equation.term(place).is_some()).count() > 1
            };
            let is_likely = best.cost <= DEAREST_IN_SILENCE
                || matches!(&best.changes[..], [only] if is_located(only) && best.score < 0.0);
            if is_likely && found.get(1).is_none_or(|next| next.score >= best.score + MARGIN) {
                for &(place, amount) in &best.changes {
                    equations.iter_mut().for_each(|equation| equation.change(place, amount));
                    alternatives.remove(&place);
                    place.set_in(period, amount);
                }
            } else if is_last {
                contested.extend(best.changes.iter().copied());
            }
        }
    }
    contested
}

/// The most that may be paid to mend an equation, unless it is exact.
fn worth(equations: &[Equation], target: usize) -> Option<f32> {
    let is_inexact = |equation: &&Equation| equation.left != equation.right && !equation.is_broken();
    match &equations[target] {
        equation if equation.is_broken() => Some(DEAREST),
        equation if is_inexact(&equation) => {
            Some(DEAREST_FOR_EXACT[usize::from(equations.iter().filter(is_inexact).count() > FEW_INEXACT)])
        }
        _ => None,
    }
}

/// Chooses, and then gives a standing to each open cell that no sum vouches for.
pub fn settle(period: &mut Period, offers: &BTreeMap<Place, Offer>) {
    if !offers.values().any(Offer::is_open) {
        return;
    }
    let contested = choose(period, offers);
    let vouched = vouched(&equations(period));
    for (&place, offer) in offers.iter().filter(|(place, _)| !vouched.contains(place)) {
        let amount = place.amount_in(period).unwrap_or_default();
        let rival = offer.rivals.iter().find(|rival| rival.odds >= WORTH_A_DOUBT && rival.reading != amount);
        // No result rests on a line outside the sums.
        let counts = !amount.is_zero() && place.line_in(period).is_some_and(|line| line.memo.is_none());
        let standing = contested.get(&place).or(rival.map(|rival| &rival.reading)).map(|rival| Standing::Rival(*rival));
        let standing = standing.or((offer.needs_proof && counts).then_some(Standing::Unproven));
        if let Some(sheet) = period.sheets.get_mut(&place.statement) {
            sheet.set_standing(place.column, place.line, sheet.standing(place.column, place.line).or(standing));
        }
    }
}
