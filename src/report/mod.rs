//! Values to sections of tables, charts and sentences: the one model behind the screen, print, Word and Excel.

mod cell;
mod chart;
mod choice;
pub mod commentary;
mod context;
pub mod diagnosis;
mod model;
mod outline;
pub mod sections;
mod values;
mod working;

pub use cell::{Cell, Target, Tone};
pub use chart::{Band, Chart, Node, Plot, Series, SeriesRole, Step};
pub use context::Context;
pub use model::{Block, Paragraph, Report, Row, Section, Table};
pub use outline::{Count, OUTLINE, Part, build, outline};
pub use working::{Alternative, Ingredient, Working};
