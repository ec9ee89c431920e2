//! Finds the sets of alternative amounts that make a broken equation hold and break no other.
//!
//! With enough freedom anything adds up, so the search takes only alternatives that it is given, and few of them.

use std::collections::BTreeMap;

use rust_decimal::Decimal;

use super::Equation;
use crate::statement::Place;

/// The most cells changed in one equation, and in one mending: a loss stands on up to seven lines.
const MOST_AT_ONCE: usize = 3;
const MOST_CHANGES: usize = 12;
/// Three changes at once are tried only among this many alternatives.
const FEW_ALTERNATIVES: usize = 24;
const MOST_STEPS: usize = 60_000;
/// Costs are negative logarithms of odds. These are those of a sum that is left off by rounding, and left broken.
const INEXACT: f32 = 3.0;
const BROKEN: f32 = 9.0;

/// For each cell, the other amounts that it may hold, each with its cost.
pub type Alternatives = BTreeMap<Place, Vec<(Decimal, f32)>>;

#[derive(Clone, Debug, PartialEq)]
pub struct Mending {
    pub changes: Vec<(Place, Decimal)>,
    /// Of its alternatives.
    pub cost: f32,
    /// The cost, less what it gains in the equations. The lower, the likelier.
    pub score: f32,
}

/// The mendings of one equation that cost at most `dearest`, the likeliest first. None at all if the search had to be
/// broken off, since it may have missed the right one.
pub fn mendings(equations: &[Equation], target: usize, alternatives: &Alternatives, dearest: f32) -> Vec<Mending> {
    let mut search = Search {
        equations,
        target,
        alternatives,
        dearest,
        changes: Vec::new(),
        closed: Vec::new(),
        steps: 0,
        found: Vec::new(),
    };
    search.open(target, 0.0);
    if search.steps > MOST_STEPS {
        return Vec::new();
    }
    search.found.sort_by(|a, b| a.score.total_cmp(&b.score));
    search.found
}

struct Search<'a> {
    equations: &'a [Equation],
    target: usize,
    alternatives: &'a Alternatives,
    dearest: f32,
    changes: Vec<(Place, Decimal)>,
    /// The equations that have been made to hold, whose cells stay as they are.
    closed: Vec<usize>,
    steps: usize,
    found: Vec<Mending>,
}

/// One alternative of one cell, with what it adds to the difference of the equation at hand.
#[derive(Clone, Copy)]
struct Move {
    place: Place,
    amount: Decimal,
    shift: Decimal,
    cost: f32,
}

impl Search<'_> {
    fn difference(&self, equation: &Equation) -> Decimal {
        let shifts = self.changes.iter().filter_map(|&(place, amount)| Some(equation.term(place)?.shift_to(amount)));
        shifts.fold(equation.difference(), Decimal::saturating_add)
    }

    fn open(&mut self, index: usize, cost: f32) {
        let equation = &self.equations[index];
        let is_free = |place: Place| self.closed.iter().all(|&closed| self.equations[closed].term(place).is_none());
        let mut moves = Vec::new();
        for term in equation.terms.iter().filter(|term| is_free(term.place)) {
            let own = self.alternatives.get(&term.place).into_iter().flatten();
            moves.extend(own.map(|&(amount, cost)| Move {
                place: term.place,
                amount,
                shift: term.shift_to(amount),
                cost,
            }));
        }
        let room = if moves.len() <= FEW_ALTERNATIVES { MOST_AT_ONCE } else { MOST_AT_ONCE - 1 };
        // A sum that is off only by rounding is worth a change only if that makes it exact.
        let tolerance =
            if index == self.target && !equation.is_broken() { Decimal::ZERO } else { equation.tolerance() };
        let difference = self.difference(equation);
        self.closed.push(index);
        self.combine(&moves, difference, tolerance, room.min(MOST_CHANGES - self.changes.len()), cost);
        self.closed.pop();
    }

    fn combine(&mut self, moves: &[Move], difference: Decimal, tolerance: Decimal, room: usize, cost: f32) {
        for (position, next) in moves.iter().enumerate().filter(|_| room > 0) {
            self.steps += 1;
            if self.steps > MOST_STEPS {
                return;
            }
            let cost = cost + next.cost;
            if cost > self.dearest || self.changes.last().is_some_and(|(place, _)| *place == next.place) {
                continue;
            }
            let difference = difference.saturating_add(next.shift);
            self.changes.push((next.place, next.amount));
            if difference.abs() <= tolerance {
                self.follow(cost);
            }
            if !difference.is_zero() {
                self.combine(&moves[position + 1..], difference, tolerance, room - 1, cost);
            }
            self.changes.pop();
        }
    }

    /// Goes on to an equation that the changes have broken, or records them if there is none.
    fn follow(&mut self, cost: f32) {
        self.steps += self.equations.len();
        let mut score = cost;
        for (index, equation) in self.equations.iter().enumerate() {
            let (before, after) = (equation.difference(), self.difference(equation));
            let price = |difference: Decimal| match difference.abs() {
                off if off > equation.tolerance() => BROKEN,
                off if off.is_zero() => 0.0,
                _ => INEXACT,
            };
            if !equation.is_broken() && price(after) == BROKEN {
                return self.open(index, cost);
            }
            score += price(after) - price(before);
        }
        self.found.push(Mending { changes: self.changes.clone(), cost, score });
    }
}
