//! Which sections the user has put into the report.

use crate::statement::{Document, Plan, ReportChoices};

/// These are left out until they are asked for.
const OPTIONAL: [&str; 5] = ["other_models", "certainty", "check", "plan", "value"];

pub fn is_chosen(section: &str, choices: &ReportChoices) -> bool {
    choices.sections.get(section).copied().unwrap_or(!OPTIONAL.contains(&section))
}

pub fn choose(section: &str, choices: &mut ReportChoices, chosen: bool) {
    choices.sections.remove(section);
    if chosen != is_chosen(section, choices) {
        choices.sections.insert(section.to_owned(), chosen);
    }
}

/// The document's plan. One that gets its first has the plan and the value put into its report.
pub fn adopt_plan(document: &mut Document) -> &mut Plan {
    if document.plan.is_none() {
        ["plan", "value"].into_iter().for_each(|section| choose(section, &mut document.report, true));
    }
    document.plan.get_or_insert_default()
}
