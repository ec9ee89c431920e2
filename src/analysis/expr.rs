//! The vocabulary in which formulas are declared.

use std::ops::{Add, Div, Mul, Sub};

use rust_decimal::Decimal;

use super::{Convention, Formula, Function, Operator, StandIn};
use crate::statement::{Column, Form, Input, Layout, Line, Statement};

pub type Expr = Formula<Source>;

/// Where a declared formula takes a number from.
#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    /// Another definition. Its position is filled in when the method is linked.
    Term {
        id: &'static str,
        index: usize,
    },
    /// A line, with its position in each of [`Form::all`]. A version of the form that lacks it counts it as 0, and
    /// another country's form gives its equivalent.
    Line {
        statement: Statement,
        column: Column,
        id: &'static str,
        positions: Vec<Option<usize>>,
    },
    Input(Input),
    Industry(&'static str, Quartile),
    /// The year's yield on Czech government bonds.
    BondYield,
    /// The document's scale.
    Scale,
    /// The same, where the currency is the crown.
    CrownScale,
    Undefined(Undefined),
    /// One alternative for each choice of the convention.
    Choice(Convention, Vec<Expr>),
    /// One alternative for each layout, in the order of [`LAYOUTS`].
    ByLayout(Statement, Vec<Expr>),
    /// The first where it is known, else the second.
    Or(Box<[Expr; 2]>, Fallback),
    /// 1 if any is 1, even where others are unknown.
    Any(Vec<Expr>),
    /// 0 if any is 0, even where others are unknown.
    All(Vec<Expr>),
    Previous(Box<Expr>),
    /// Closing less opening: a stock turned into a flow.
    Change(Box<Expr>),
    /// The mean of opening and closing.
    Average(Box<Expr>),
    /// A flow scaled to twelve months. Linking puts it wherever a flow meets a stock.
    Yearly(Box<Expr>),
}

pub const LAYOUTS: [Layout; 4] = [Layout::Old, Layout::New, Layout::OldByFunction, Layout::NewByFunction];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fallback {
    /// As good as the first.
    Exact,
    /// Makes the value an estimate.
    StandIn(StandIn),
    /// A bound, taken whatever the reason why the first is undefined.
    Bound,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quartile {
    Lower,
    Median,
    Upper,
}

impl Source {
    pub(super) fn operands_mut(&mut self) -> &mut [Expr] {
        match self {
            Source::Choice(_, all) | Source::ByLayout(_, all) | Source::Any(all) | Source::All(all) => all,
            Source::Or(both, _) => &mut both[..],
            Source::Previous(one) | Source::Change(one) | Source::Average(one) | Source::Yearly(one) => {
                std::slice::from_mut(one)
            }
            _ => &mut [],
        }
    }
}

/// The id of a definition, usable in a formula.
#[derive(Clone, Copy, Debug)]
pub struct Id(pub &'static str);

impl From<Id> for Expr {
    #[inline(never)]
    fn from(Id(id): Id) -> Expr {
        Source::Term { id, index: usize::MAX }.into()
    }
}

impl From<Source> for Expr {
    fn from(source: Source) -> Expr {
        Formula::Leaf(source)
    }
}

impl From<Input> for Expr {
    fn from(input: Input) -> Expr {
        Source::Input(input).into()
    }
}

impl From<Undefined> for Expr {
    fn from(reason: Undefined) -> Expr {
        Source::Undefined(reason).into()
    }
}

impl From<f64> for Expr {
    fn from(literal: f64) -> Expr {
        Formula::Number(decimal(literal))
    }
}

/// The decimal that a short literal spells, not the binary fraction nearest to it.
pub fn decimal(literal: f64) -> Decimal {
    Decimal::new((literal * 1e6).round() as i64, 6).normalize()
}

macro_rules! operators {
    ($($name:ident $method:ident $operator:ident,)*) => {$(
        operators!(@left $name $method $operator Expr);
        operators!(@left $name $method $operator Id);
        operators!(@literal $name $method Expr);
        operators!(@literal $name $method Id);
    )*};
    (@left $name:ident $method:ident $operator:ident $left:ty) => {
        impl<Right: Into<Expr>> $name<Right> for $left {
            type Output = Expr;

            #[inline(never)]
            fn $method(self, right: Right) -> Expr {
                Formula::binary(Operator::$operator, self.into(), right.into())
            }
        }
    };
    (@literal $name:ident $method:ident $right:ty) => {
        impl $name<$right> for f64 {
            type Output = Expr;

            fn $method(self, right: $right) -> Expr {
                Expr::from(self).$method(right)
            }
        }
    };
}

operators! {
    Add add Add,
    Sub sub Subtract,
    Mul mul Multiply,
    Div div Divide,
}

macro_rules! comparisons {
    ($($method:ident $operator:ident),*) => {$(
        fn $method(self, right: impl Into<Expr>) -> Expr {
            Formula::binary(Operator::$operator, self.into(), right.into())
        }
    )*};
}

/// What can follow any operand in a declaration.
pub trait Operations: Into<Expr> {
    comparisons!(above Above, at_least AtLeast, below Below, at_most AtMost, equals Equal);

    fn or_else(self, other: impl Into<Expr>, fallback: Fallback) -> Expr {
        Source::Or(Box::new([self.into(), other.into()]), fallback).into()
    }

    fn or(self, other: impl Into<Expr>) -> Expr {
        self.or_else(other, Fallback::Exact)
    }

    fn or_estimate(self, other: impl Into<Expr>, stand_in: StandIn) -> Expr {
        self.or_else(other, Fallback::StandIn(stand_in))
    }

    fn capped(self, high: impl Into<Expr>) -> Expr {
        Formula::Call(Function::Min, vec![self.into(), high.into()])
    }

    fn held_to(self, low: impl Into<Expr>, high: impl Into<Expr>) -> Expr {
        Formula::Call(Function::Max, vec![low.into(), self.capped(high)])
    }

    fn squared(self) -> Expr {
        Formula::Call(Function::Square, vec![self.into()])
    }
}

impl<T: Into<Expr>> Operations for T {}

fn line(statement: Statement, column: Column, id: &'static str) -> Expr {
    let position =
        |form: &Form| (form.statement == statement && form.counterpart().is_none()).then(|| form.find(id))?;
    let positions = Form::all().iter().map(position).collect();
    Source::Line { statement, column, id, positions }.into()
}

/// What stands for a line in a form that does not have it under its id.
pub fn equivalent(form: &Form, id: &str) -> Result<&'static [(usize, i8)], Undefined> {
    let Some((czech, line)) = form.counterpart().and_then(|czech| Some((czech, czech.find(id)?))) else {
        return Ok(&[]);
    };
    form.equivalent(line).ok_or(Undefined::NotInForm(&czech.lines[line]))
}

pub fn asset(id: &'static str) -> Expr {
    line(Statement::Assets, Column::Net, id)
}

pub fn gross_asset(id: &'static str) -> Expr {
    line(Statement::Assets, Column::Gross, id)
}

pub fn liability(id: &'static str) -> Expr {
    line(Statement::Liabilities, Column::Net, id)
}

pub fn income(id: &'static str) -> Expr {
    line(Statement::Income, Column::Net, id)
}

pub fn cash_flow(id: &'static str) -> Expr {
    line(Statement::CashFlow, Column::Net, id)
}

/// A quantity of a statement since 2016 and until 2015. An income statement by function lacks it.
pub fn by_form(statement: Statement, new: impl Into<Expr>, old: impl Into<Expr>) -> Expr {
    let lacking = || Undefined::ByFunction.into();
    Source::ByLayout(statement, vec![old.into(), new.into(), lacking(), lacking()]).into()
}

impl Expr {
    /// Adds to [`by_form`] where an income statement by function has the quantity.
    pub(super) fn by_function(mut self, new: Expr, old: Expr) -> Expr {
        if let Formula::Leaf(Source::ByLayout(_, alternatives)) = &mut self {
            alternatives.splice(2.., [old, new]);
        }
        self
    }
}

/// One alternative for each choice of a convention, in their order.
macro_rules! choose {
    ($convention:ident: $($alternative:expr),+) => {
        Expr::from(Source::Choice(Convention::$convention, vec![$($alternative.into()),+]))
    };
}
pub(super) use choose;

pub fn sum(terms: impl IntoIterator<Item = Expr>) -> Expr {
    terms.into_iter().reduce(Add::add).unwrap_or(Formula::Number(Decimal::ZERO))
}

pub fn pos(operand: impl Into<Expr>) -> Expr {
    Formula::Positive(Box::new(operand.into()))
}

/// A balance as the `balances` convention takes it.
pub fn m(balance: impl Into<Expr>) -> Expr {
    let balance: Expr = balance.into();
    choose!(Balances: balance.clone(), average(balance))
}

pub fn average(balance: impl Into<Expr>) -> Expr {
    Source::Average(Box::new(balance.into())).into()
}

pub fn previous(operand: impl Into<Expr>) -> Expr {
    Source::Previous(Box::new(operand.into())).into()
}

pub fn change(balance: impl Into<Expr>) -> Expr {
    Source::Change(Box::new(balance.into())).into()
}

pub fn yearly(flow: impl Into<Expr>) -> Expr {
    Source::Yearly(Box::new(flow.into())).into()
}

pub fn when(condition: Expr, then: impl Into<Expr>, otherwise: impl Into<Expr>) -> Expr {
    Formula::If(Box::new([condition, then.into(), otherwise.into()]))
}

pub fn any(conditions: impl IntoIterator<Item = Expr>) -> Expr {
    Source::Any(conditions.into_iter().collect()).into()
}

pub fn all(conditions: impl IntoIterator<Item = Expr>) -> Expr {
    Source::All(conditions.into_iter().collect()).into()
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Undefined {
    NoStatement(Statement),
    UnknownLine(Statement, &'static Line),
    /// A line of the Czech form that another country's does not show apart.
    NotInForm(&'static Line),
    NoGrossColumn,
    NoInput(Input),
    NoPreviousPeriod,
    NoIndustry,
    /// A question that only the user can answer: the id of its constant.
    NoAnswer(&'static str),
    /// It needs costs by nature.
    ByFunction,
    ZeroDenominator(&'static Expr),
    NotPositive(&'static Expr),
    TooLarge,
}
