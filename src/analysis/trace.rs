//! The working behind one value: its formula with the conventions, the form and the stand-ins of its period settled.

use super::{
    Analysis, Definition, Expr, Fallback, Formula, Function, Operator, Scope, Source, Value, definitions, equivalent,
};
use crate::statement::{Column, Form, Input};

/// Plain arithmetic over operands. A term is traced further with [`Analysis::trace`] in the same scope.
pub type Trace = Formula<Operand>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Operand {
    pub origin: Origin,
    /// The traced period or an earlier one.
    pub period: usize,
    pub value: Value,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    Term(&'static Definition),
    Line {
        form: &'static Form,
        column: Column,
        line: usize,
    },
    Input(Input),
    /// Something that is no cell of the document: an industry's quartile, the bond yield, or what is lacking.
    Other(&'static Source),
}

impl Analysis {
    /// The scope is normally [`Analysis::scope_of`] the result that is being explained.
    pub fn trace(&self, scope: &Scope, definition: &'static Definition, period: usize) -> Trace {
        match self.changed_constant(definition) {
            Some(number) => Formula::Number(number),
            None => self.settle(&definition.formula, scope, period),
        }
    }

    /// The statement lines and outside inputs beneath a value, each once.
    pub fn cells(&self, scope: &Scope, definition: &'static Definition, period: usize) -> Vec<Operand> {
        let mut seen = Vec::new();
        self.collect(scope, definition, period, &mut seen);
        seen.retain(|operand| matches!(operand.origin, Origin::Line { .. } | Origin::Input(_)));
        seen
    }

    /// Every operand beneath a value, at any depth, each once.
    pub(super) fn collect(
        &self,
        scope: &Scope,
        definition: &'static Definition,
        period: usize,
        seen: &mut Vec<Operand>,
    ) {
        for &operand in self.trace(scope, definition, period).leaves() {
            if !seen.iter().any(|other| other.period == operand.period && other.origin == operand.origin) {
                seen.push(operand);
                if let Origin::Term(term) = operand.origin {
                    self.collect(scope, term, operand.period, seen);
                }
            }
        }
    }

    fn settle(&self, expr: &'static Expr, scope: &Scope, period: usize) -> Trace {
        let settle = |operand| self.settle(operand, scope, period);
        match expr {
            Formula::Number(number) => Formula::Number(*number),
            Formula::Leaf(source) => self.settle_source(source, scope, period),
            Formula::Binary(operator, operands) => match (operator, operands.each_ref().map(settle)) {
                // An optional term that is absent is not worth showing.
                (Operator::Add | Operator::Subtract, [kept, Formula::Number(zero)]) if zero.is_zero() => kept,
                (Operator::Add, [Formula::Number(zero), kept]) if zero.is_zero() => kept,
                (_, [left, right]) => Formula::binary(*operator, left, right),
            },
            Formula::Positive(operand) => Formula::Positive(Box::new(settle(operand))),
            Formula::If(operands) => {
                let [condition, then, otherwise] = operands.each_ref().map(settle);
                match self.evaluate(&operands[0], scope, period) {
                    Ok(holds) if !holds.number.is_zero() => Formula::Given(Box::new([condition, then])),
                    // A bare number would explain nothing.
                    Ok(_) if !otherwise.leaves().is_empty() => otherwise,
                    _ => Formula::If(Box::new([condition, then, otherwise])),
                }
            }
            Formula::Given(operands) => Formula::Given(Box::new(operands.each_ref().map(settle))),
            Formula::Call(function, operands) => Formula::Call(*function, operands.iter().map(settle).collect()),
        }
    }

    fn settle_source(&self, source: &'static Source, scope: &Scope, period: usize) -> Trace {
        let value = self.read(source, scope, period);
        let operand = |origin| Formula::Leaf(Operand { origin, period, value });
        let at = |operand, period| self.settle(operand, scope, period);
        let defined = |expr: &&'static Expr| self.evaluate(expr, scope, period).is_ok();
        // Where the answer is settled, the conditions that are unknown do not matter.
        let conditions = |all: &'static [Expr]| {
            all.iter().filter(|each| value.is_err() || defined(each)).map(|each| at(each, period)).collect()
        };
        let number = |number: u32| Formula::Number(number.into());
        let earlier = if matches!(source, Source::Previous(_)) { self.previous(period) } else { self.opening(period) };
        match (source, earlier) {
            (Source::Term { index, .. }, _) => operand(Origin::Term(&definitions()[*index])),
            (Source::Input(input), _) => operand(Origin::Input(*input)),
            (Source::Line { statement, column, positions, id }, _) => {
                let Ok(sheet) = self.sheet(*statement, *column, period) else { return operand(Origin::Other(source)) };
                let form = sheet.form();
                let cell = |line| {
                    let value = self.line(sheet, *column, line, period);
                    Formula::Leaf(Operand { origin: Origin::Line { form, column: *column, line }, period, value })
                };
                match (positions[form.index], equivalent(form, id)) {
                    (Some(line), _) => cell(line),
                    (None, Ok(terms)) => terms.iter().fold(number(0), |sum, &(line, sign)| match sum {
                        _ if sign < 0 => Formula::binary(Operator::Subtract, sum, cell(line)),
                        Formula::Number(_) => cell(line),
                        _ => Formula::binary(Operator::Add, sum, cell(line)),
                    }),
                    (None, Err(_)) => operand(Origin::Other(source)),
                }
            }
            (Source::Scale | Source::CrownScale, _) if value.is_ok() => number(self.document().scale),
            (Source::Choice(convention, alternatives), _) => {
                at(&alternatives[scope.conventions().position(*convention)], period)
            }
            (Source::ByLayout(statement, alternatives), _) => match self.figures(*statement, period) {
                Some(figures) => at(&alternatives[figures.form.layout.position()], period),
                None => operand(Origin::Other(source)),
            },
            (Source::Or(both, fallback), _) => {
                let first = self.evaluate(&both[0], scope, period);
                let replaced = first.is_err_and(|reason| reason.is_missing_input() || *fallback == Fallback::Bound);
                at(&both[usize::from(replaced)], period)
            }
            (Source::Any(all), _) => Formula::Call(Function::Max, conditions(all)),
            (Source::All(all), _) => Formula::Call(Function::Min, conditions(all)),
            (Source::Previous(inner), Ok(earlier)) => at(inner, earlier),
            (Source::Change(stock), Ok(earlier)) => {
                Formula::binary(Operator::Subtract, at(stock, period), at(stock, earlier))
            }
            (Source::Average(stock), Ok(earlier)) => {
                let both = Formula::binary(Operator::Add, at(stock, earlier), at(stock, period));
                Formula::binary(Operator::Divide, both, number(2))
            }
            (Source::Yearly(flow), _) => match self.document().periods[period].months {
                12 => at(flow, period),
                months => {
                    let twelvefold = Formula::binary(Operator::Multiply, at(flow, period), number(12));
                    Formula::binary(Operator::Divide, twelvefold, number(months.into()))
                }
            },
            _ => operand(Origin::Other(source)),
        }
    }
}
