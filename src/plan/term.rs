//! A number that can also spell how it was computed, so that the page and Excel run one model.

use std::{cell::RefCell, ops};

use rust_decimal::Decimal;

/// How tightly a formula holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Atom,
}

/// Where the formulas of terms are kept, so that terms can be copied.
#[derive(Default)]
pub struct Formulas(RefCell<Vec<(String, Binding)>>);

/// Its arithmetic saturates, and a division by zero gives zero.
#[derive(Clone, Copy, Default)]
pub struct Term<'a> {
    pub value: Decimal,
    /// `None` for a constant, and wherever no formulas are wanted.
    formula: Option<(&'a Formulas, usize)>,
}

impl From<Decimal> for Term<'_> {
    fn from(value: Decimal) -> Self {
        Term { value, formula: None }
    }
}

impl<'a> Term<'a> {
    pub const ZERO: Self = Term { value: Decimal::ZERO, formula: None };
    pub const ONE: Self = Term { value: Decimal::ONE, formula: None };

    pub fn cell(value: Decimal, address: String, formulas: &'a Formulas) -> Self {
        Term::spelled(value, formulas, (address, Binding::Atom))
    }

    fn spelled(value: Decimal, formulas: &'a Formulas, text: (String, Binding)) -> Self {
        formulas.0.borrow_mut().push(text);
        Term { value, formula: Some((formulas, formulas.0.borrow().len() - 1)) }
    }

    pub fn formula(self) -> Option<String> {
        self.formula.map(|_| self.text(Binding::Sum))
    }

    fn text(self, least: Binding) -> String {
        let constant = || {
            (
                self.value.normalize().to_string(),
                if self.value.is_sign_negative() { Binding::Sum } else { Binding::Atom },
            )
        };
        let (text, binding) = self.formula.map_or_else(constant, |(formulas, at)| formulas.0.borrow()[at].clone());
        if binding < least { format!("({text})") } else { text }
    }

    fn of(value: Decimal, parts: &[Self], spell: impl FnOnce() -> (String, Binding)) -> Self {
        match parts.iter().find_map(|part| part.formula) {
            Some((formulas, _)) => Term::spelled(value, formulas, spell()),
            None => value.into(),
        }
    }

    fn call(self, name: &str, other: Self, value: Decimal) -> Self {
        let spell = || (format!("{name}({},{})", self.text(Binding::Sum), other.text(Binding::Sum)), Binding::Atom);
        Term::of(value, &[self, other], spell)
    }

    pub fn min(self, other: Self) -> Self {
        self.call("MIN", other, self.value.min(other.value))
    }

    pub fn max(self, other: Self) -> Self {
        self.call("MAX", other, self.value.max(other.value))
    }

    /// Itself, or zero if it is negative.
    pub fn plus(self) -> Self {
        self.max(Term::ZERO)
    }

    /// Itself where the two are equal, and otherwise zero.
    pub fn if_equal(self, one: Self, other: Self) -> Self {
        let spell = || {
            let [own, one, other] = [self, one, other].map(|term| term.text(Binding::Sum));
            (format!("IF({one}={other},{own},0)"), Binding::Atom)
        };
        Term::of(if one.value == other.value { self.value } else { Decimal::ZERO }, &[self, one, other], spell)
    }

    /// Its formula fails, and so gives no value, unless the condition is above zero.
    pub fn needing(self, condition: Self) -> Self {
        let spell =
            || (format!("IF({}>0,{},NA())", condition.text(Binding::Sum), self.text(Binding::Sum)), Binding::Atom);
        Term::of(self.value, &[self, condition], spell)
    }

    fn is_nothing(self) -> bool {
        self.formula.is_none() && self.value.is_zero()
    }

    fn joined(self, sign: char, other: Self, value: Decimal) -> Self {
        let (own, right) = if matches!(sign, '+' | '-') {
            (Binding::Sum, Binding::Product)
        } else {
            (Binding::Product, Binding::Atom)
        };
        Term::of(value, &[self, other], || (format!("{}{sign}{}", self.text(own), other.text(right)), own))
    }
}

impl ops::Add for Term<'_> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        match (self.is_nothing(), other.is_nothing()) {
            (true, _) => other,
            (_, true) => self,
            _ => self.joined('+', other, self.value.saturating_add(other.value)),
        }
    }
}

impl ops::Sub for Term<'_> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        if other.is_nothing() { self } else { self.joined('-', other, self.value.saturating_sub(other.value)) }
    }
}

impl ops::Neg for Term<'_> {
    type Output = Self;

    fn neg(self) -> Self {
        Term::of(Decimal::ZERO - self.value, &[self], || (format!("-{}", self.text(Binding::Atom)), Binding::Sum))
    }
}

impl ops::Mul for Term<'_> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        if self.is_nothing() || other.is_nothing() {
            return Term::ZERO;
        }
        self.joined('*', other, self.value.saturating_mul(other.value))
    }
}

impl ops::Div for Term<'_> {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        self.joined('/', other, self.value.checked_div(other.value).unwrap_or_default())
    }
}

impl std::iter::Sum for Term<'_> {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Term::ZERO, |sum, term| sum + term)
    }
}
