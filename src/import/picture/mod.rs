//! Reads scans and photos.

pub mod recogniser;
