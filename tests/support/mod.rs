//! What several test programs share.
#![allow(
    dead_code,
    clippy::unwrap_used,
    clippy::panic,
    reason = "each test program uses its own part, and only in tests"
)]

pub mod cases;

pub mod random;
pub mod slovak;

use std::path::PathBuf;

pub const CASES: [&str; 4] = ["auto-parts", "retail-coop", "agri-wholesale", "bakery"];

pub fn project(path: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn case_file(case: &str, file: &str) -> String {
    std::fs::read_to_string(project(&format!("tests/cases/{case}/{file}"))).unwrap()
}

/// A file that may not be part of the project. Reports a skip where it is absent.
pub fn shared(path: &str) -> Option<Vec<u8>> {
    let bytes = std::fs::read(project("../shared").join(path)).ok();
    if bytes.is_none() {
        // Written past the test harness, which would swallow `eprintln!` of a passing test.
        std::io::Write::write_all(&mut std::io::stderr(), format!("SKIPPED: no ../shared/{path}\n").as_bytes())
            .unwrap();
    }
    bytes
}
