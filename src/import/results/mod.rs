//! Tables of results that someone else computed: rows named after indicators, with a figure for each year.

mod cells;
pub mod names;
pub mod table;
mod words;
