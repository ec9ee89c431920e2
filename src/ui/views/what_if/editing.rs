//! Changes to a scenario.

use rust_decimal::Decimal;

use crate::{
    statement::{Document, Measure, Scenario},
    ui::Store,
};

/// The first change to a company without scenarios makes one. A slider's moves are one step to undo.
pub fn edit(position: usize, gesture: Option<&str>, change: impl FnOnce(&mut Scenario)) {
    let edit = |document: &mut Document| {
        if document.scenarios.is_empty() {
            document.scenarios.push(Scenario::default());
        }
        document.scenarios.get_mut(position).map(change);
    };
    match gesture {
        Some(gesture) => Store.edit_by(gesture, edit),
        None => Store.edit(edit),
    }
}

pub fn set_size(position: usize, gesture: Option<&str>, measure: Measure, size: Decimal) {
    edit(position, gesture, |scenario| {
        scenario.measures.insert(measure, size.normalize());
        scenario.measures.retain(|_, size| !size.is_zero());
    });
}
