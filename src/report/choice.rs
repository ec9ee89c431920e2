//! Which sections the user has put into the report.

use crate::statement::ReportChoices;

/// These are left out until they are asked for.
const OPTIONAL: [&str; 3] = ["other_models", "certainty", "check"];

pub fn is_chosen(section: &str, choices: &ReportChoices) -> bool {
    choices.sections.get(section).copied().unwrap_or(!OPTIONAL.contains(&section))
}

pub fn choose(section: &str, choices: &mut ReportChoices, chosen: bool) {
    choices.sections.remove(section);
    if chosen != is_chosen(section, choices) {
        choices.sections.insert(section.to_owned(), chosen);
    }
}
