//! A declared formula as a spreadsheet formula for one period, in functions that Excel 2007 and LibreOffice share.
//!
//! Conventions and forms are settled as in the trace. Fallbacks stay open, so that a figure typed in later replaces
//! its stand-in.

use rust_decimal::Decimal;

use super::{
    grid::{Grid, Place, UNDEFINED, guarded, quoted},
    inputs::Inputs,
    statements::Statements,
};
use crate::{
    analysis::{Analysis, Definition, Expr, Formula, Function, Operator, Scope, Source, definitions, equivalent},
    statement::Column,
    t,
    text::Lang,
};

/// Where everything stands in the workbook.
pub struct Book<'a> {
    pub analysis: &'a Analysis,
    pub statements: &'a Statements,
    pub inputs: Inputs<'a>,
    pub lang: Lang,
    /// One for each definition.
    pub places: Vec<Place>,
    /// What some formula needs under other conventions than its own row has. Each gets a row of `variant_grid`.
    pub variants: Vec<(&'static Definition, &'a Scope)>,
    pub variant_grid: Grid,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Sum,
    Product,
    Atom,
    /// An atom that may be the text `–`, which comparisons, `MIN` and `MAX` would take without failing.
    Reference,
}

struct Term {
    text: String,
    binding: Binding,
    /// Something in it is unknown today, or is an optional input.
    open: bool,
}

/// `None` where no cell could supply it: a statement or an earlier period is lacking.
type Written = Option<Term>;

impl Term {
    fn number(number: Decimal) -> Term {
        let binding = if number.is_sign_negative() { Binding::Sum } else { Binding::Atom };
        Term { text: number.normalize().to_string(), binding, open: false }
    }

    fn failure() -> Term {
        Term { text: "NA()".into(), binding: Binding::Atom, open: true }
    }

    fn within(&self, needed: Binding) -> String {
        if self.binding < needed { format!("({})", self.text) } else { self.text.clone() }
    }

    /// A number or a failure, never text.
    fn strict(&self) -> String {
        if self.binding == Binding::Reference { format!("1*{}", self.text) } else { self.text.clone() }
    }

    fn test(operator: Operator, left: &Term, right: &Term) -> String {
        let symbol = operator.symbol().replace('≥', ">=").replace('≤', "<=");
        format!("{}{symbol}{}", left.strict(), right.strict())
    }

    fn positive(self) -> Term {
        Term { text: format!("IF({0}>0,{0},NA())", self.text), binding: Binding::Reference, ..self }
    }

    fn binary(operator: Operator, left: Term, right: Term) -> Term {
        let open = left.open || right.open;
        let (symbol, binding, needed) = match operator {
            Operator::Add | Operator::Subtract if right.text == "0" => return left,
            Operator::Add => ('+', Binding::Sum, Binding::Product),
            Operator::Subtract => ('-', Binding::Sum, Binding::Product),
            Operator::Multiply => ('*', Binding::Product, Binding::Atom),
            Operator::Divide => ('/', Binding::Product, Binding::Atom),
            _ => {
                return Term {
                    text: format!("IF({},1,0)", Term::test(operator, &left, &right)),
                    binding: Binding::Atom,
                    open,
                };
            }
        };
        Term { text: format!("{}{symbol}{}", left.within(binding), right.within(needed)), binding, open }
    }

    fn call(name: &str, operands: &[Term]) -> Term {
        let text = format!("{name}({})", operands.iter().map(Term::strict).collect::<Vec<_>>().join(","));
        Term { text, binding: Binding::Atom, open: operands.iter().any(|operand| operand.open) }
    }
}

/// For which cell a formula is written.
#[derive(Clone, Copy)]
pub struct At<'a, 'b> {
    pub scope: &'a Scope,
    pub period: usize,
    pub sheet: &'b str,
}

impl<'a> Book<'a> {
    pub fn new(analysis: &'a Analysis, statements: &'a Statements, lang: Lang) -> Self {
        let (inputs, variant_grid) = (Inputs::new(analysis, lang), Grid::new(t!(lang, "export-sheet-variants")));
        Book { analysis, statements, inputs, lang, places: Vec::new(), variants: Vec::new(), variant_grid }
    }

    /// The row that holds a definition as a scope computes it.
    pub fn place(&mut self, definition: &'static Definition, scope: &'a Scope) -> Place {
        let agrees = |other: &Scope| {
            scope.conventions().differences(other.conventions()).all(|each| !definition.reads.contains(&each))
        };
        if agrees(self.analysis.scope_of(definition)) {
            return self.places[definition.index].clone();
        }
        let known = self.variants.iter().position(|(other, scope)| *other == definition && agrees(scope));
        self.variant_grid.place(known.unwrap_or_else(|| {
            self.variants.push((definition, scope));
            self.variants.len() - 1
        }))
    }

    pub fn formula(&mut self, expr: &Expr, at: At<'a, '_>) -> String {
        match self.write(expr, at) {
            None => quoted(UNDEFINED),
            Some(term) if term.binding >= Binding::Atom && !term.text.contains('(') => term.text,
            Some(term) if term.text.parse::<Decimal>().is_ok() => term.text,
            Some(term) => guarded(&term.text),
        }
    }

    fn write(&mut self, expr: &Expr, at: At<'a, '_>) -> Written {
        Some(match expr {
            Formula::Number(number) => Term::number(*number),
            Formula::Leaf(source) => self.source(source, at)?,
            Formula::Binary(operator, both) => {
                let (left, right) = (self.write(&both[0], at)?, self.write(&both[1], at)?);
                let is_base = *operator == Operator::Divide && at.scope.is_base(&both[1]);
                Term::binary(*operator, left, if is_base { right.positive() } else { right })
            }
            Formula::Positive(operand) => self.write(operand, at)?.positive(),
            Formula::Given(operands) => self.write(&operands[1], at)?,
            Formula::If(operands) => {
                let condition = match &operands[0] {
                    Formula::Binary(operator, both) if operator.is_comparison() => {
                        let (left, right) = (self.write(&both[0], at)?, self.write(&both[1], at)?);
                        Term {
                            text: Term::test(*operator, &left, &right),
                            binding: Binding::Sum,
                            open: left.open || right.open,
                        }
                    }
                    other => self.write(other, at)?,
                };
                let [then, otherwise] =
                    [1, 2].map(|branch| self.write(&operands[branch], at).unwrap_or_else(Term::failure));
                let text = format!("IF({},{},{})", condition.strict(), then.text, otherwise.text);
                let binding = then.binding.max(otherwise.binding).max(Binding::Atom);
                Term { text, binding, open: condition.open || then.open || otherwise.open }
            }
            Formula::Call(function, operands) => {
                let mut terms = operands.iter().map(|operand| self.write(operand, at)).collect::<Option<Vec<_>>>()?;
                let name = match function {
                    Function::Min => "MIN",
                    Function::Max => "MAX",
                    Function::NormalCdf => "NORMSDIST",
                    Function::Square => {
                        terms.push(Term::number(Decimal::TWO));
                        "POWER"
                    }
                };
                Term::call(name, &terms)
            }
        })
    }

    fn source(&mut self, source: &Source, at: At<'a, '_>) -> Written {
        let (analysis, statements) = (self.analysis, self.statements);
        let document = analysis.document();
        let reference =
            |place: &Place, open| Term { text: place.cell(at.period, at.sheet), binding: Binding::Reference, open };
        let optional = |place: Place| reference(&place, true);
        let earlier = || Some(At { period: document.previous(at.period)?, ..at });
        let opening = || Some(At { period: document.opening(at.period)?, ..at });
        let number = |number: u32| Term::number(number.into());
        Some(match source {
            Source::Term { index, .. } => {
                let definition = definitions().get(*index)?;
                reference(
                    &self.place(definition, at.scope),
                    analysis.value_in(at.scope, definition, at.period).is_err(),
                )
            }
            Source::Line { statement, column, positions, id } => {
                let (figures, places) = statements.get(*statement, *column, at.period)?;
                let cell = |line: usize| reference(&places[line], figures.amount(line).is_none());
                match positions[figures.form.index] {
                    Some(line) => cell(line),
                    None => {
                        equivalent(figures.form, id).ok()?.iter().fold(number(0), |sum, &(line, sign)| match sign {
                            ..0 => Term::binary(Operator::Subtract, sum, cell(line)),
                            _ if sum.text == "0" => cell(line),
                            _ => Term::binary(Operator::Add, sum, cell(line)),
                        })
                    }
                }
            }
            Source::Input(input) => optional(self.inputs.input(*input)),
            Source::Industry(id, quartile) => optional(self.inputs.quartile(id, *quartile)),
            Source::BondYield => optional(self.inputs.bond_yield()),
            Source::CrownScale if document.currency != "CZK" => return None,
            Source::Scale | Source::CrownScale => number(document.scale),
            Source::Undefined(_) => return None,
            Source::Choice(convention, all) => {
                self.write(all.get(at.scope.conventions().position(*convention))?, at)?
            }
            Source::ByLayout(statement, all) => {
                self.write(all.get(statements.get(*statement, Column::Net, at.period)?.0.form.layout.position())?, at)?
            }
            Source::Or(both, _) => match self.write(&both[0], at) {
                Some(first) if first.open => match self.write(&both[1], at) {
                    Some(second) => {
                        let text = format!("IFERROR({},{})", first.strict(), second.text);
                        Term { text, binding: second.binding.max(Binding::Atom), ..second }
                    }
                    None => first,
                },
                Some(first) => first,
                None => self.write(&both[1], at)?,
            },
            Source::Any(conditions) => self.decide("MAX", 1, conditions, at),
            Source::All(conditions) => self.decide("MIN", 0, conditions, at),
            Source::Previous(operand) => self.write(operand, earlier()?)?,
            Source::Change(stock) => {
                Term::binary(Operator::Subtract, self.write(stock, at)?, self.write(stock, opening()?)?)
            }
            Source::Average(stock) => {
                let both = Term::binary(Operator::Add, self.write(stock, opening()?)?, self.write(stock, at)?);
                Term::binary(Operator::Divide, both, number(2))
            }
            Source::Yearly(flow) => match document.periods.get(at.period)?.months {
                12 => self.write(flow, at)?,
                months => {
                    let twelvefold = Term::binary(Operator::Multiply, self.write(flow, at)?, number(12));
                    Term::binary(Operator::Divide, twelvefold, number(months.into()))
                }
            },
        })
    }

    /// One condition with the decisive value settles the answer; otherwise all of them must be known.
    fn decide(&mut self, function: &str, decisive: u8, conditions: &[Expr], at: At<'a, '_>) -> Term {
        let terms: Vec<_> = conditions.iter().map(|each| self.write(each, at).unwrap_or_else(Term::failure)).collect();
        let all_known = Term::call(function, &terms);
        if !all_known.open {
            return all_known;
        }
        let lenient: Vec<_> = terms.iter().map(|term| format!("IFERROR({},{})", term.strict(), 1 - decisive)).collect();
        Term {
            text: format!("IF({function}({})={decisive},{decisive},{})", lenient.join(","), all_known.text),
            ..all_known
        }
    }
}
