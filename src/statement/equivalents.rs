//! Another country's form in the terms of the Czech one, in which the method is written.
//!
//! `forms/equivalents.tsv` says where on the Czech form each line belongs. Signs, subtotals and what cannot be told
//! apart follow from the two trees, so the totals and the result are preserved.

use std::sync::{LazyLock, OnceLock};

use rust_decimal::Decimal;

use super::{
    Country, Figures, Form,
    bridge::{cover, sign_within},
};

const TABLE: &str = include_str!("../../forms/equivalents.tsv");

/// Lines, each with its sign. `None` where the form does not show the amount apart; no lines where it is always zero.
type Terms = Option<Vec<(usize, i8)>>;

/// For each of [`Form::all`], the terms of each line of its Czech counterpart.
static TERMS: LazyLock<Vec<OnceLock<Vec<Terms>>>> =
    LazyLock::new(|| Form::all().iter().map(|_| OnceLock::new()).collect());

impl Form {
    /// The Czech form through which the method reads this one, unless it reads it directly.
    pub fn counterpart(&self) -> Option<&'static Form> {
        (self.country != Country::Czech).then(|| Form::in_force(self.statement, 2018, false))
    }

    /// The lines that make up a line of the counterpart.
    pub fn equivalent(&self, czech_line: usize) -> Option<&'static [(usize, i8)]> {
        let czech = self.counterpart()?;
        TERMS[self.index].get_or_init(|| terms(self, czech)).get(czech_line)?.as_deref()
    }

    /// The lines that make up the one that the method names by this id.
    pub fn terms_for(&self, id: &str) -> Option<Vec<(usize, i8)>> {
        match self.counterpart() {
            Some(czech) => Some(self.equivalent(czech.find(id)?)?.to_vec()),
            None => Some(vec![(self.find(id)?, 1)]),
        }
    }

    /// The same where it is just one line.
    pub fn line_for(&self, id: &str) -> Option<usize> {
        match self.terms_for(id)?[..] {
            [(line, 1)] => Some(line),
            _ => None,
        }
    }
}

impl Figures {
    /// The amount of the line that the method names by this id.
    pub fn amount_for(&self, id: &str) -> Option<Decimal> {
        let add = |sum: Decimal, (line, sign): (usize, i8)| sum.checked_add(self.amount(line)? * Decimal::from(sign));
        self.form.terms_for(id)?.into_iter().try_fold(Decimal::ZERO, add)
    }
}

fn terms(own: &Form, czech: &Form) -> Vec<Terms> {
    let rows = TABLE.lines().filter_map(|row| match row.split('\t').collect::<Vec<_>>()[..] {
        [form, statement, line, targets] if form == own.name && statement == own.statement.id() => {
            Some((own.find(line)?, targets.split(' ').filter_map(|id| czech.find(id)).collect()))
        }
        _ => None,
    });
    let rows: Vec<(usize, Vec<usize>)> = rows.collect();
    let targets = |leaf: usize| own.ancestry(leaf).find_map(|above| rows.iter().find(|row| row.0 == above));
    let is_within = |line: usize, subtotal: usize| sign_within(czech, line, subtotal) != 0;
    let of_line = |line: usize| {
        if czech.lines[line].memo.is_some() {
            return own.find(czech.lines[line].id).map(|same| vec![(same, 1)]);
        }
        let is_mixed = |(_, targets): &(usize, Vec<usize>)| {
            let touches = targets.iter().any(|&target| is_within(target, line) || is_within(line, target));
            touches && !targets.iter().all(|&target| is_within(target, line))
        };
        if rows.iter().any(is_mixed) {
            return None;
        }
        // What adds to the result on one form adds to it on the other.
        let weight = |leaf: usize| {
            let Some(&target) = targets(leaf).and_then(|row| row.1.first()) else { return 0 };
            sign_within(own, leaf, own.root) * sign_within(czech, target, czech.root) * sign_within(czech, target, line)
        };
        let mut terms = Vec::new();
        if let Some(sign @ (1 | -1)) = cover(own, own.root, &weight, &mut terms) {
            terms.push((own.root, sign));
        }
        terms.sort_unstable();
        Some(terms)
    };
    (0..czech.lines.len()).map(of_line).collect()
}
