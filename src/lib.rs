//! Financial analysis of Czech companies from their statutory statements.
//!
//! The stable interfaces are the command line, its JSON and the page's addresses. The modules are visible only so
//! that the binaries, tests and benchmarks can reach them, and may change in any release.

#[doc(hidden)]
pub mod analysis;
#[doc(hidden)]
pub mod certainty;
#[doc(hidden)]
pub mod check;
#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod comparison;
#[doc(hidden)]
pub mod export;
#[doc(hidden)]
pub mod import;
#[doc(hidden)]
pub mod plan;
#[doc(hidden)]
pub mod report;
#[doc(hidden)]
pub mod statement;
#[doc(hidden)]
pub mod text;
#[cfg(all(target_arch = "wasm32", feature = "web"))]
#[doc(hidden)]
pub mod ui;
#[doc(hidden)]
pub mod what_if;
#[doc(hidden)]
pub mod workspace;
