//! The command line, as a script sees it.
#![allow(clippy::unwrap_used, clippy::panic, reason = "helpers of tests")]

mod batch;
mod doubt;
mod folder;
mod frozen;
mod industry;
mod options;
mod plan;
mod refusals;
mod results;
#[path = "../support/mod.rs"]
mod support;
mod verify;

use std::{path::PathBuf, process::Command};

use serde_json::Value;

struct Outcome {
    status: Option<i32>,
    stdout: Vec<u8>,
    stderr: String,
}

fn rozbor(arguments: &[&str]) -> Outcome {
    let output = Command::new(env!("CARGO_BIN_EXE_rozbor")).args(arguments).output().unwrap();
    Outcome { status: output.status.code(), stdout: output.stdout, stderr: String::from_utf8(output.stderr).unwrap() }
}

#[track_caller]
fn succeed(arguments: &[&str]) -> Vec<u8> {
    let outcome = rozbor(arguments);
    assert_eq!(outcome.status, Some(0), "{}", outcome.stderr);
    outcome.stdout
}

#[track_caller]
fn analyze(file: &str, options: &[&str]) -> Value {
    serde_json::from_slice(&succeed(&[&["analyze", file], options].concat())).unwrap()
}

fn case(name: &str) -> String {
    support::project(&format!("tests/cases/{name}/statements.tsv")).to_str().unwrap().into()
}

fn fixture(name: &str) -> String {
    support::project("tests/cli/fixtures").join(name).to_str().unwrap().into()
}

/// A path where nothing is yet.
fn scratch(name: &str) -> String {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("cli");
    std::fs::create_dir_all(&folder).unwrap();
    let _ = std::fs::remove_file(folder.join(name));
    folder.join(name).to_str().unwrap().into()
}

fn written(name: &str, content: impl AsRef<[u8]>) -> String {
    let path = scratch(name);
    std::fs::write(&path, content).unwrap();
    path
}

#[track_caller]
fn number(results: &Value, id: &str, period: &str) -> f64 {
    results["values"][id][period]["value"].as_str().unwrap().parse().unwrap()
}
