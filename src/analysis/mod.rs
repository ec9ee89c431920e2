//! Quantities, conventions, indicators and models, computed from a document.
//!
//! A formula is data, declared once in [`method`]. The same tree gives the value, the trace, the printed formula, the
//! spreadsheet formula and the conventions that it reads.

pub mod beyond;
mod cause;
mod convention;
mod definition;
mod deviation;
mod doubt;
mod evaluate;
mod expr;
mod formula;
mod lines;
mod link;
mod method;
pub mod print;
mod settings;
mod trace;
mod value;
mod verdict;

pub use cause::Driver;
pub use convention::{Choice, Convention, Conventions};
pub use definition::{Definition, Direction, Group, Role, Unit};
pub use deviation::{Deviation, Factors, Split};
pub use evaluate::{Analysis, Scope};
pub use expr::{Expr, Fallback, Quartile, Source};
pub use formula::{Formula, Function, Operator};
pub use lines::{Change, LineSeries, ShareBase};
pub use link::{definition, definitions, find_definition};
pub use settings::{check_settings, set_convention};
pub use trace::{Operand, Origin, Trace};
pub use value::{Known, Marks, StandIn, Undefined, Value};
pub use verdict::{Bounds, Grade, Zone, Zones};
