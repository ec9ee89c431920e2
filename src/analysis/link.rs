//! Turns the declarations into the method: ids become positions, and flows that meet a stock are annualised.

use std::{collections::HashMap, sync::LazyLock};

use super::{
    Convention, Definition, Expr, Fallback, Formula, Operator, Role, Source, Undefined, definition::ratio,
    expr::yearly, method,
};
use crate::statement::Input;

struct Method {
    definitions: Vec<Definition>,
    positions: HashMap<&'static str, usize>,
    /// Stands in for an id that no declaration has.
    unknown: Definition,
}

static METHOD: LazyLock<Method> = LazyLock::new(|| {
    let mut definitions = Vec::new();
    for (group, declarations) in method::declarations() {
        for mut declaration in declarations {
            let (owner, unverified) = (definitions.len(), declaration.unverified);
            let members = std::mem::take(&mut declaration.members);
            for each in std::iter::once(declaration).chain(members) {
                definitions.push(Definition { group, owner, unverified, index: definitions.len(), ..each });
            }
        }
    }
    let positions = definitions.iter().map(|definition| (definition.id, definition.index)).collect();
    let mut linker = Linker { linked: vec![None; definitions.len()], definitions, positions };
    for index in 0..linker.definitions.len() {
        linker.link_definition(index);
    }
    let unknown = Definition { index: usize::MAX - 1, ..ratio("", Undefined::TooLarge) };
    Method { definitions: linker.definitions, positions: linker.positions, unknown }
});

/// Everything that is computed. A model is followed by its parts, details and constants.
pub fn definitions() -> &'static [Definition] {
    &METHOD.definitions
}

/// For an id that comes from outside.
pub fn find_definition(id: &str) -> Option<&'static Definition> {
    METHOD.positions.get(id).map(|&index| &METHOD.definitions[index])
}

/// For an id that is written in our own code.
pub fn definition(id: &str) -> &'static Definition {
    let found = find_definition(id);
    debug_assert!(found.is_some(), "no definition has the id {id}");
    found.unwrap_or(&METHOD.unknown)
}

impl Definition {
    /// The model that it belongs to, or itself.
    pub fn owner(&self) -> &'static Definition {
        &definitions()[self.owner]
    }

    /// The position of the result for which its conventions are set.
    pub(super) fn governor(&self) -> usize {
        self.restates.map_or(self.owner, |id| definition(id).index)
    }

    /// Its parts, details or constants.
    pub fn members(&self, role: Role) -> impl Iterator<Item = &'static Definition> + use<> {
        let index = self.index;
        let following = definitions()[index + 1..].iter();
        following.take_while(move |member| member.owner == index).filter(move |member| member.role == role)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Nature {
    Pure,
    /// Grows with the length of the period.
    Flow,
    Stock,
}

struct Linker {
    definitions: Vec<Definition>,
    positions: HashMap<&'static str, usize>,
    linked: Vec<Option<Nature>>,
}

impl Linker {
    fn link_definition(&mut self, index: usize) -> Nature {
        if let Some(nature) = self.linked[index] {
            return nature;
        }
        let mut formula = std::mem::replace(&mut self.definitions[index].formula, 0.0.into());
        let mut reads = Vec::new();
        let nature = self.link(&mut formula, &mut reads);
        let mut weight = self.definitions[index].weight.take();
        let mut grades = std::mem::take(&mut self.definitions[index].grades);
        for other in weight.iter_mut().chain(grades.iter_mut().filter_map(|grade| grade.from.as_mut())) {
            self.link(other, &mut Vec::new());
        }
        reads.sort();
        reads.dedup();
        let definition = &mut self.definitions[index];
        (definition.formula, definition.weight, definition.grades, definition.reads) = (formula, weight, grades, reads);
        self.linked[index] = Some(nature);
        nature
    }

    fn link(&mut self, expr: &mut Expr, reads: &mut Vec<Convention>) -> Nature {
        match expr {
            Formula::Leaf(source) => self.link_source(source, reads),
            Formula::Binary(operator, operands) => {
                let natures = operands.each_mut().map(|operand| self.link(operand, reads));
                if natures.contains(&Nature::Stock) {
                    for (operand, _) in operands.iter_mut().zip(natures).filter(|(_, nature)| *nature == Nature::Flow) {
                        *operand = yearly(std::mem::replace(operand, 0.0.into()));
                    }
                }
                match operator {
                    Operator::Divide if natures[1] != Nature::Pure => Nature::Pure,
                    _ if operator.is_comparison() => Nature::Pure,
                    _ => natures[0].max(natures[1]),
                }
            }
            _ => self.link_all(expr.operands_mut(), reads),
        }
    }

    fn link_all(&mut self, operands: &mut [Expr], reads: &mut Vec<Convention>) -> Nature {
        operands.iter_mut().map(|operand| self.link(operand, reads)).max().unwrap_or(Nature::Pure)
    }

    fn link_source(&mut self, source: &mut Source, reads: &mut Vec<Convention>) -> Nature {
        if let Source::Or(both, Fallback::Exact) = source {
            // A flow is one even where the balance sheet stands in for it.
            let [first, second] = both.each_mut().map(|operand| self.link(operand, reads));
            return if first == Nature::Flow { first } else { first.max(second) };
        }
        let inner = self.link_all(source.operands_mut(), reads);
        match source {
            Source::Term { id, index } => {
                debug_assert!(self.positions.contains_key(id), "no definition has the id {id}");
                let Some(&position) = self.positions.get(id) else { return Nature::Pure };
                *index = position;
                let nature = self.link_definition(position);
                reads.extend(&self.definitions[position].reads);
                nature
            }
            Source::Choice(convention, alternatives) => {
                debug_assert_eq!(alternatives.len(), convention.choices().len(), "{}", convention.id());
                reads.push(*convention);
                inner
            }
            Source::Line { statement, .. } if statement.is_flow() => Nature::Flow,
            Source::Input(input) if input.is_rate() || *input == Input::SharePrice => Nature::Pure,
            Source::Input(input) if input.is_flow() => Nature::Flow,
            Source::Change(_) => Nature::Flow,
            Source::Line { .. } | Source::Input(_) | Source::Yearly(_) => Nature::Stock,
            _ => inner,
        }
    }
}
