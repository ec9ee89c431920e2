//! Why a value changed between two periods: what each amount in its trace did to it.

use rust_decimal::Decimal;

use super::{Analysis, Definition, Group, Origin, Scope, Unit};

#[derive(Clone, Copy, Debug)]
pub struct Driver {
    pub quantity: &'static Definition,
    /// How much higher the later value is than it would be had this quantity stayed the same.
    pub effect: Decimal,
}

impl Analysis {
    /// The largest effect first. Empty where the value is undefined.
    pub fn drivers(&self, definition: &'static Definition, from: usize, to: usize) -> Vec<Driver> {
        let scope = self.scope_of(definition);
        let driver = |quantity: &'static Definition| {
            let unchanged = self.scope(scope.conventions());
            unchanged.pin(quantity, to, self.value_in(scope, quantity, from));
            let without = self.value_in(&unchanged, definition, to).ok()?.number;
            Some(Driver { quantity, effect: self.value(definition, to).ok()?.number.checked_sub(without)? })
        };
        let mut drivers: Vec<_> = self.inputs(definition, to).into_iter().filter_map(driver).collect();
        drivers.sort_by_key(|driver| std::cmp::Reverse(driver.effect.abs()));
        drivers
    }

    /// The first amounts on the way down the trace; ratios in between are looked through.
    pub fn inputs(&self, definition: &'static Definition, period: usize) -> Vec<&'static Definition> {
        let mut found = Vec::new();
        self.quantities_in(self.scope_of(definition), definition, period, &mut found);
        found
    }

    fn quantities_in(
        &self,
        scope: &Scope,
        definition: &'static Definition,
        period: usize,
        found: &mut Vec<&'static Definition>,
    ) {
        for operand in self.trace(scope, definition, period).leaves() {
            let Origin::Term(term) = operand.origin else { continue };
            if term.unit != Unit::Amount || !matches!(term.group, Group::Quantities | Group::CashFlow) {
                self.quantities_in(scope, term, period, found);
            } else if !found.contains(&term) {
                found.push(term);
            }
        }
    }
}
