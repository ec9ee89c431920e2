//! The blocks of each section, for the report and for the screen.

mod assessment;
mod certainty;
mod check;
mod comparison;
mod du_pont;
mod findings;
mod indicators;
mod lines;
mod method;
mod models;
mod plan;
mod profit;
mod ranking;
mod sources;
mod structure;
mod summary;
mod what_if;

pub use assessment::{
    OPPORTUNITIES, THREATS, assessment, assessment_in_short, conclusion, first_recommendations, recommendations,
};
pub use certainty::{certainty, track_record};
pub use check::{check, check_tables, checked};
pub use comparison::comparison;
pub use du_pont::{by_year, deviation, du_pont, factors, tree};
pub use findings::findings;
pub use indicators::{cash_flow, indicators, results_in, with_inputs};
pub use lines::{LineView, statements};
pub use method::{bibliography, method};
pub use models::{heat_map, model, models, models_in_short, other_models};
pub use plan::{Outlook, lender, plan, value};
pub use profit::{profit, waterfall};
pub use ranking::{companies, ranking};
pub use structure::{structure, structure_charts};
pub use summary::{KEY_FIGURES, company, running_year, summary};
pub use what_if::{Change, scenarios};

use crate::analysis::{Definition, definition};

fn all(ids: &[&str]) -> Vec<&'static Definition> {
    ids.iter().map(|id| definition(id)).collect()
}
