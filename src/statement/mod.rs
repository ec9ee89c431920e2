//! Forms, their lines, periods, and the document that holds one company's figures and the user's choices.

mod bridge;
mod comparison;
mod document;
mod doubt;
mod figures;
mod findings;
mod form;
mod input;
mod period;
mod place;
mod plan;
pub mod proof;
mod samples;
mod scenario;
mod settings;
mod sheet;
mod standing;

pub use bridge::{common_form, convert, sources};
pub use comparison::{Compared, Comparison, Weighted};
pub use document::{Company, Document, MAX_AMOUNT, MAX_PERIODS, Restatement, VERSION};
pub use doubt::{Doubt, Proof, doubted_cells};
pub use figures::{Basis, Figure, Figures, Gap, rounding_tolerance};
pub use findings::{Finding, Severity, findings};
pub use form::{Allowed, Extent, Form, Layout, Line, Statement};
pub use input::Input;
pub use period::{Date, Period};
pub use place::Place;
pub use plan::Plan;
pub use samples::{SAMPLES, Sample};
pub use scenario::*;
pub use settings::{Benchmark, Industry, OwnText, Range, ReportChoices, Settings};
pub use sheet::{Column, Sheet};
pub use standing::Standing;
