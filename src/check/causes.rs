//! Tries the usual slips on a row that does not match, and keeps one only if it gives the printed figures.

use std::cell::OnceCell;

use rust_decimal::Decimal;

use super::{
    fit::{Cells, Fit, Target, chosen, factors, hits, proves, targets},
    variants::{Series, Variants},
};
use crate::{
    analysis::{Analysis, Conventions, Definition, Group, Origin, Role, Scope, Unit, definition, definitions},
    import::results::table::Printed,
    statement::{Line, Statement},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    UpsideDown,
    OppositeSign,
    HundredTimesLarger,
    HundredTimesSmaller,
    /// The figures are those of this many periods later, or earlier if negative.
    WrongYear(isize),
    YearsReversed,
    OtherIndicator(&'static Definition),
    LoanCountedTwice,
    LongTermLoansAsShort,
    /// EVA at a cost of equity that the statements do not give.
    CostOfEquity(Decimal),
    WrongLine {
        instead_of: &'static Definition,
        used: Replacement,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Replacement {
    Quantity(&'static Definition),
    Line(Statement, &'static Line),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Diagnosis {
    pub cause: Cause,
    /// The periods whose figures it gives.
    pub periods: Vec<usize>,
    /// It gives them, but they have too few digits to rule out luck.
    pub tentative: bool,
}

/// Something that could have been read in place of a quantity, with its amount in each period.
struct Stand {
    replacement: Replacement,
    is_flow: bool,
    amounts: Vec<Option<Decimal>>,
}

pub struct Detective<'a> {
    analysis: &'a Analysis,
    common: Conventions,
    others: OnceCell<Variants>,
    stands: OnceCell<Vec<Stand>>,
}

/// The best explanation so far of a row's wrong cells. Of two that explain as much, the first is the simpler.
struct Case {
    wrong: Cells,
    best: Option<(Cells, Diagnosis)>,
}

impl Case {
    fn consider(&mut self, cause: Cause, targets: &[Target], hits: Cells, tried: usize) {
        let explained = hits & self.wrong;
        let better = self.best.as_ref().is_none_or(|(best, _)| explained.count_ones() > best.count_ones());
        if better && 2 * explained.count_ones() >= self.wrong.count_ones() && proves(targets, explained, tried) {
            let periods = chosen(targets, explained).map(|target| target.period).collect();
            self.best = Some((explained, Diagnosis { cause, periods, tentative: false }));
        }
    }

    fn is_solved(&self) -> bool {
        self.best.as_ref().is_some_and(|(explained, _)| *explained == self.wrong)
    }
}

/// Another result is tried under all its conventions only if it has few, as a ratio does and a model does not.
const MOST_VARIANTS: usize = 36;

const SIMPLE: [Cause; 9] = [
    Cause::OppositeSign,
    Cause::UpsideDown,
    Cause::HundredTimesLarger,
    Cause::HundredTimesSmaller,
    Cause::WrongYear(-1),
    Cause::WrongYear(1),
    Cause::YearsReversed,
    Cause::WrongYear(-2),
    Cause::WrongYear(2),
];

/// What a simple slip prints for a period.
fn slipped(cause: Cause, numbers: &[Option<Decimal>], targets: &[Target], period: usize) -> Option<Decimal> {
    let at = |period: usize| *numbers.get(period)?;
    match cause {
        Cause::OppositeSign => Some(-at(period)?),
        Cause::UpsideDown => {
            // In a number of days the length of the year stays above the line.
            let target = targets.iter().find(|target| target.period == period)?;
            let turned = [1, 360 * 360, 365 * 365].map(|above| Decimal::from(above).checked_div(at(period)?));
            turned.into_iter().flatten().find(|&number| target.admits(number))
        }
        Cause::HundredTimesLarger => at(period)?.checked_mul(Decimal::ONE_HUNDRED),
        Cause::HundredTimesSmaller => at(period)?.checked_div(Decimal::ONE_HUNDRED),
        Cause::WrongYear(shift) => at(period.checked_add_signed(shift)?),
        Cause::YearsReversed => at((targets.first()?.period + targets.last()?.period).checked_sub(period)?),
        _ => None,
    }
}

impl<'a> Detective<'a> {
    pub fn new(analysis: &'a Analysis, common: Conventions) -> Self {
        Detective { analysis, common, others: OnceCell::new(), stands: OnceCell::new() }
    }

    /// `fit` is the reading that is reported, under `own`; `fits` are all the row's readings.
    pub fn diagnose(&self, row: &Printed, fit: &Fit, fits: &[Fit], own: Conventions) -> Option<Diagnosis> {
        let mut case = Case { wrong: fit.every_cell() & !fit.hits_under(own), best: None };
        let readings: Vec<_> = std::iter::once(fit).chain(fits.iter().filter(|other| other.sure)).collect();
        let numbers = fit.series.numbers.get(fit.series.position(own))?;
        let simple =
            |cause, fit: &Fit, numbers| hits(&fit.targets, |period| slipped(cause, numbers, &fit.targets, period));
        for cause in SIMPLE {
            case.consider(cause, &fit.targets, simple(cause, fit, numbers), SIMPLE.len());
        }
        for (reading, cause) in readings.iter().flat_map(|reading| SIMPLE.map(|cause| (reading, cause))) {
            for numbers in &reading.series.numbers {
                case.consider(
                    cause,
                    &reading.targets,
                    simple(cause, reading, numbers),
                    SIMPLE.len() * reading.hits.len(),
                );
            }
        }
        let steps: [&dyn Fn(&mut Case); 4] = [
            &|case| self.loans(case, fit, own),
            &|case| self.cost_of_equity(case, fit, own),
            &|case| self.other_indicators(case, row, Some(fit.series.definition)),
            &|case| self.wrong_lines(case, fit, own),
        ];
        for step in steps {
            if !case.is_solved() {
                step(&mut case);
            }
        }
        // Short figures are worth a guarded word only if every one of several rounds to exactly what is printed.
        let rounds_exactly = |&cause: &Cause| {
            chosen(&fit.targets, case.wrong).all(|target| {
                let error =
                    slipped(cause, numbers, &fit.targets, target.period).and_then(|n| n.checked_sub(target.value));
                !target.value.is_zero() && error.is_some_and(|error| error.abs() <= target.tolerance / Decimal::TWO)
            })
        };
        let guess = SIMPLE[..4].iter().copied().find(rounds_exactly).filter(|_| case.wrong.count_ones() > 1);
        let periods = chosen(&fit.targets, case.wrong).map(|target| target.period).collect();
        case.best.map(|(_, diagnosis)| diagnosis).or(guess.map(|cause| Diagnosis { cause, periods, tentative: true }))
    }

    /// The result whose figures a row with an unknown name holds.
    pub fn identify(&self, row: &Printed) -> Option<Diagnosis> {
        let mut case =
            Case { wrong: (1 << row.cells.iter().filter(|cell| cell.number.is_some()).count()) - 1, best: None };
        self.other_indicators(&mut case, row, None);
        case.is_solved().then_some(case.best?.1)
    }

    fn other_indicators(&self, case: &mut Case, row: &Printed, named: Option<&Definition>) {
        let others = self.others.get_or_init(|| {
            let is_listed = |each: &&Definition| each.role == Role::Result && each.group != Group::DuPont;
            Variants::of(self.analysis, definitions().iter().filter(is_listed), self.common, MOST_VARIANTS)
        });
        let mut others: Vec<&Series> = others.all().filter(|series| Some(series.definition) != named).collect();
        others.sort_by_key(|series| named.is_none_or(|named| named.group != series.definition.group));
        let (results, variants) = (others.len(), others.iter().map(|series| series.numbers.len()).sum());
        // Under the table's conventions first, where fewer things are tried.
        for any_variant in [false, true] {
            for series in &others {
                let common = series.numbers.get(series.position(self.common)).map(std::slice::from_ref);
                let (tried, all) =
                    if any_variant { (variants, &series.numbers[..]) } else { (results, common.unwrap_or(&[])) };
                for factor in factors(row, series.definition, self.analysis.document().scale) {
                    let targets = targets(row, series.definition, factor);
                    for numbers in all {
                        let hits = hits(&targets, |period| *numbers.get(period)?);
                        case.consider(Cause::OtherIndicator(series.definition), &targets, hits, tried);
                    }
                }
            }
        }
    }

    /// A scope in which a result has the given amounts.
    fn pinned(&self, own: Conventions, pins: &[(&Definition, &[Option<Decimal>])]) -> Scope {
        let scope = self.analysis.scope(own);
        for (term, amounts) in pins {
            for (period, amount) in amounts.iter().enumerate() {
                amount.inspect(|&amount| scope.pin(term, period, Ok(amount.into())));
            }
        }
        scope
    }

    fn number(&self, scope: &Scope, result: &'static Definition, period: usize) -> Option<Decimal> {
        Some(self.analysis.value_in(scope, result, period).ok()?.number)
    }

    fn hits_in(&self, scope: &Scope, fit: &Fit) -> Cells {
        hits(&fit.targets, |period| self.number(scope, fit.series.definition, period))
    }

    fn loans(&self, case: &mut Case, fit: &Fit, own: Conventions) {
        let slips = [
            (Cause::LoanCountedTwice, "short_term_debt", &["short_term_loans"][..]),
            (Cause::LoanCountedTwice, "debt", &["short_term_loans", "long_term_loans"]),
            (Cause::LoanCountedTwice, "short_term_debt", &["short_term_loans", "long_term_loans"]),
            (Cause::LongTermLoansAsShort, "short_term_debt", &["long_term_loans"]),
        ];
        let nearby: Vec<_> = fit.series.around(own).filter(|variant| variant.differences(own).count() <= 1).collect();
        for (&conventions, (cause, total, loans)) in nearby.iter().flat_map(|each| slips.map(|slip| (each, slip))) {
            let plain = self.analysis.scope(conventions);
            let inflated = |period| {
                let mut amounts = loans.iter().chain([&total]).map(|id| self.number(&plain, definition(id), period));
                amounts.try_fold(Decimal::ZERO, |sum, amount| sum.checked_add(amount?))
            };
            let amounts: Vec<_> = self.analysis.periods().map(inflated).collect();
            let hits = self.hits_in(&self.pinned(conventions, &[(definition(total), &amounts)]), fit);
            // Cells that match without the slip say nothing for it.
            case.consider(cause, &fit.targets, hits & !fit.hits_under(conventions), slips.len() * nearby.len());
        }
    }

    fn cost_of_equity(&self, case: &mut Case, fit: &Fit, own: Conventions) {
        let scope = self.analysis.scope(own);
        let implied = |target: &Target| {
            let [profit, equity] = ["eat", "equity"].map(|id| self.number(&scope, definition(id), target.period));
            Some(profit?.checked_sub(target.value)?.checked_div(equity?)?.round_dp(4))
        };
        let rate = fit.targets.first().filter(|_| fit.series.definition.id == "eva").and_then(implied);
        if let Some(rate) = rate.filter(|rate| (Decimal::ZERO..Decimal::ONE).contains(rate) && fit.targets.len() > 1) {
            let scope =
                self.pinned(own, &[(definition("cost_of_equity"), &vec![Some(rate); self.analysis.periods().len()])]);
            // The rate was taken from the first cell, so that one proves nothing.
            let hits = self.hits_in(&scope, fit);
            if proves(&fit.targets, hits & !1, 1) {
                case.consider(Cause::CostOfEquity(rate), &fit.targets, hits, 1);
            }
        }
    }

    fn wrong_lines(&self, case: &mut Case, fit: &Fit, own: Conventions) {
        let (result, scope) = (fit.series.definition, self.analysis.scope(own));
        let Some(probe) = chosen(&fit.targets, case.wrong).nth(case.wrong.count_ones() as usize / 2) else { return };
        let mut terms = vec![result];
        let mut next = 0;
        while let Some(&term) = terms.get(next) {
            for operand in self.analysis.trace(&scope, term, probe.period).leaves() {
                match operand.origin {
                    Origin::Term(beneath) if !terms.contains(&beneath) => terms.push(beneath),
                    _ => {}
                }
            }
            next += 1;
        }
        terms.retain(|term| term.unit == Unit::Amount && (*term != result || term.group == Group::Quantities));
        let stands = self.stands.get_or_init(|| self.stands());
        let is_model = result.group == Group::Models;
        let mut swaps = Vec::new();
        for term in terms {
            let is_flow = self.is_flow(&scope, term, probe.period);
            let plausible = |stand: &&Stand| {
                Some(stand.is_flow) == is_flow && !(is_model && matches!(stand.replacement, Replacement::Line(..)))
            };
            swaps.extend(stands.iter().filter(plausible).map(|stand| (term, stand)));
        }
        for &(instead_of, stand) in &swaps {
            let scope = self.pinned(own, &[(instead_of, &stand.amounts)]);
            if self.number(&scope, result, probe.period).is_some_and(|number| probe.admits(number)) {
                // Whoever takes the wrong line takes it every year, so the cells that were right must stay right.
                let hits = self.hits_in(&scope, fit);
                let kept = 2 * (hits & !case.wrong).count_ones() >= (fit.every_cell() & !case.wrong).count_ones();
                let tried = swaps.len() * if kept { 3 } else { 30 };
                case.consider(Cause::WrongLine { instead_of, used: stand.replacement }, &fit.targets, hits, tried);
            }
        }
    }

    fn is_flow(&self, scope: &Scope, quantity: &'static Definition, period: usize) -> Option<bool> {
        self.analysis.cells(scope, quantity, period).iter().find_map(|cell| match cell.origin {
            Origin::Line { form, .. } => Some(form.statement.is_flow()),
            _ => None,
        })
    }

    /// The method's quantities and the statements' lines, each series of amounts once.
    fn stands(&self) -> Vec<Stand> {
        let scope = self.analysis.scope(self.common);
        let last = self.analysis.periods().last().unwrap_or(0);
        // These only stand for one of the others, which says more.
        let is_plain = |each: &&Definition| !["receivables", "payables", "labour_cost"].contains(&each.id);
        let quantities =
            definitions().iter().filter(|each| each.group == Group::Quantities).filter(is_plain).filter_map(
                |quantity| {
                    let amounts = self.analysis.periods().map(|period| self.number(&scope, quantity, period)).collect();
                    Some(Stand {
                        replacement: Replacement::Quantity(quantity),
                        is_flow: self.is_flow(&scope, quantity, last)?,
                        amounts,
                    })
                },
            );
        let mut all: Vec<_> = quantities.collect();
        for series in Statement::ALL[..3].iter().filter_map(|&statement| self.analysis.lines(statement)) {
            let statement = series.form.statement;
            all.extend(series.form.lines.iter().enumerate().map(|(position, line)| Stand {
                replacement: Replacement::Line(statement, line),
                is_flow: statement.is_flow(),
                amounts: self.analysis.periods().map(|period| series.amount(position, period)).collect(),
            }));
        }
        let mut distinct: Vec<Stand> = Vec::new();
        for stand in all {
            let is_used = stand.amounts.iter().flatten().any(|amount| !amount.is_zero());
            if is_used && distinct.iter().all(|other| other.amounts != stand.amounts) {
                distinct.push(stand);
            }
        }
        distinct
    }
}
