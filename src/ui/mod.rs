//! The page: components, storage and links. The only place with browser types.

mod analysis;
mod app;
mod bar;
mod blocks;
mod browser;
mod deferred;
mod doubts;
mod editor;
mod exports;
mod host;
mod jobs;
mod messages;
mod panel;
mod review;
mod route;
mod share;
mod start;
mod steps;
mod store;
mod views;
pub mod widgets;
mod worker;

pub use analysis::use_analysis;
pub use app::run_page;
pub use blocks::{Blocks, ValueButton};
pub use deferred::{Deferred, use_deferred};
pub use jobs::run_worker;
pub use route::Section;
pub use store::{Saved, Store, Workspace, use_workspace};
