//! Gives the ids in a document's settings their meaning.

use rust_decimal::Decimal;

use super::{Convention, Conventions, Definition, Group, Role, Unit, definitions, find_definition};
use crate::{msg, statement::Settings, text::Message};

#[derive(Default)]
pub(super) struct Resolved {
    pub global: Conventions,
    /// By the position of an indicator or model.
    pub own: Vec<(usize, Conventions)>,
    pub constants: Vec<(usize, Decimal)>,
    pub rejected: Vec<Message>,
}

impl From<&Settings> for Resolved {
    fn from(settings: &Settings) -> Self {
        let mut resolved = Resolved::default();
        let mut chosen = Vec::new();
        for (key, choice) in &settings.conventions {
            match parse_convention(key, choice) {
                Ok(setting) => chosen.push(setting),
                Err(message) => resolved.rejected.push(message),
            }
        }
        // An indicator's own conventions start from the global ones.
        chosen.sort_by_key(|(definition, ..)| definition.is_some());
        for (definition, convention, choice) in chosen {
            let conventions = resolved.conventions_of(definition);
            *conventions = conventions.with(convention, choice);
        }
        let is_constant = |definition: &Definition| definition.role == Role::Constant;
        for (id, &number) in &settings.constants {
            match find_definition(id).filter(|definition| is_constant(definition)) {
                Some(answer) if answer.unit == Unit::YesNo && ![Decimal::ZERO, Decimal::ONE].contains(&number) => {
                    resolved.rejected.push(msg!("setting-yes-no", id = id));
                }
                Some(constant) => resolved.constants.push((constant.index, number)),
                None => resolved.rejected.push(msg!("setting-unknown-constant", id = id, known = ids(is_constant))),
            }
        }
        for (id, range) in &settings.ranges {
            if find_definition(id).is_none_or(|definition| definition.zones.is_some()) {
                let known = ids(|each| each.role == Role::Result && Group::INDICATORS.contains(&each.group));
                resolved.rejected.push(msg!("setting-unknown-indicator", id = id, known = known));
            } else if !range.is_in_order() {
                resolved.rejected.push(msg!("setting-range-order", id = id));
            }
        }
        resolved
    }
}

impl Resolved {
    fn conventions_of(&mut self, definition: Option<&Definition>) -> &mut Conventions {
        let Some(definition) = definition else { return &mut self.global };
        let position = self.own.iter().position(|(index, _)| *index == definition.governor()).unwrap_or_else(|| {
            self.own.push((definition.governor(), self.global));
            self.own.len() - 1
        });
        &mut self.own[position].1
    }
}

/// The ids to choose from, for a message.
fn ids(fits: impl Fn(&Definition) -> bool) -> String {
    definitions().iter().filter(|each| fits(each)).map(|each| each.id).collect::<Vec<_>>().join(", ")
}

/// `days` or `in05.ebit`, with a choice.
fn parse_convention(key: &str, choice: &str) -> Result<(Option<&'static Definition>, Convention, usize), Message> {
    let (only, name) = key.rsplit_once('.').map_or((None, key), |(id, name)| (Some(id), name));
    let convention = Convention::from_id(name).ok_or_else(|| {
        let known: Vec<_> = Convention::ALL.iter().map(|convention| convention.id()).collect();
        msg!("setting-unknown-convention", id = name, known = known.join(", "))
    })?;
    let indicator = |id| {
        let readers = || ids(|each| each.role == Role::Result && each.reads.contains(&convention));
        find_definition(id).ok_or_else(|| msg!("setting-unknown-indicator", id = id, known = readers()))
    };
    if only.is_some() && convention.is_only_global() {
        return Err(msg!("setting-only-global", id = name));
    }
    let definition = only.map(indicator).transpose()?;
    let known: Vec<_> = convention.choices().iter().map(|choice| choice.id).collect();
    let position = known.iter().position(|id| id.eq_ignore_ascii_case(choice));
    let unknown = || msg!("setting-unknown-choice", id = name, choice = choice, known = known.join(", "));
    Ok((definition, convention, position.ok_or_else(unknown)?))
}

/// The first setting that means nothing, if there is one.
pub fn check_settings(settings: &Settings) -> Result<(), Message> {
    Resolved::from(settings).rejected.into_iter().next().map_or(Ok(()), Err)
}

/// Records a choice for one indicator or for the whole analysis, holding only what differs from the level above.
pub fn set_convention(settings: &mut Settings, only: Option<&Definition>, convention: Convention, choice: usize) {
    let (key, inherited) = match only {
        Some(definition) => {
            let global = Resolved::from(&*settings).global;
            (format!("{}.{}", definitions()[definition.governor()].id, convention.id()), global.position(convention))
        }
        None => (convention.id().to_owned(), 0),
    };
    match convention.choices().get(choice).filter(|_| choice != inherited) {
        Some(choice) => settings.conventions.insert(key, choice.id.to_owned()),
        None => settings.conventions.remove(&key),
    };
}
