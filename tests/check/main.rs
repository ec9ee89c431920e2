//! The check of a table that someone else computed.
#![allow(clippy::unwrap_used, clippy::panic, reason = "helpers of tests")]

mod cases;
mod causes;
#[path = "../support/mod.rs"]
mod support;
mod tables;
mod trials;
