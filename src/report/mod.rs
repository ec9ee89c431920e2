//! Values to sections of tables, charts and sentences: the one model behind the screen, print, Word and Excel.

mod cell;
mod chart;
mod choice;
pub mod commentary;
mod context;
pub mod diagnosis;
mod lists;
mod model;
mod numbering;
mod outline;
mod profile;
pub mod sections;
mod size;
mod values;
mod working;

pub use cell::{Cell, Target, Tone};
pub use chart::{Band, Chart, Node, Plot, Series, SeriesRole, Step};
pub use choice::adopt_plan;
pub use context::Context;
pub use model::{Block, Item, Listed, Paragraph, Reference, Report, Row, Section, Table};
pub use numbering::Count;
pub use outline::{OUTLINE, Part, build, outline};
pub use profile::Profile;
pub use working::{Alternative, Ingredient, Working};
