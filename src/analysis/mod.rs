//! Quantities, conventions, indicators and models, computed from a document.
//!
//! A formula is data, declared once in [`method`]. The same tree gives the value, the trace, the printed formula, the
//! spreadsheet formula and the conventions that it reads.

mod cause;
mod convention;
mod definition;
mod deviation;
mod doubt;
mod evaluate;
mod expr;
mod formula;
mod industry;
mod lines;
mod link;
mod method;
pub mod print;
mod profit_bridge;
mod settings;
mod stand_in;
mod survey;
mod trace;
mod undefined;
mod value;
mod verdict;
mod zones;

pub use cause::Driver;
pub use convention::{Choice, Convention, Conventions};
pub use definition::{Definition, Group, Role, Unit};
pub use deviation::{Deviation, Factors, Split};
pub use evaluate::{Analysis, Scope};
pub use expr::{Expr, Fallback, Quartile, Source, Undefined, equivalent};
pub use formula::{Formula, Function, Operator};
pub use lines::{Change, LineSeries, ShareBase};
pub use link::{definition, definitions, find_definition};
pub use profit_bridge::{ProfitBridge, total};
pub use settings::{check_settings, set_convention};
pub use stand_in::StandIn;
pub use survey::survey;
pub use trace::{Operand, Origin, Trace};
pub use value::{Known, Marks, Value};
pub use verdict::Bounds;
pub use zones::{Direction, Grade, Zone, Zones};
