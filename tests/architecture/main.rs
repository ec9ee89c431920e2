//! Imports run one way: between the rooms that docs/architecture.md draws, and between files.
#![allow(clippy::unwrap_used, clippy::panic, reason = "helpers of tests")]

mod imports;

use std::path::Path;

use imports::{Imports, circles, files_of, imports};

/// From the ground up. A room may use those on the floors below it.
const FLOORS: [&[&str]; 8] = [
    &["text"],
    &["statement"],
    &["analysis"],
    &["import", "what_if", "certainty"],
    &["check", "comparison", "plan"],
    &["report"],
    &["export", "workspace"],
    &["cli", "ui"],
];

fn of_project() -> Imports {
    let mut files = files_of(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    files.retain(|(name, _)| name != "lib" && !name.starts_with("bin/"));
    imports(&files)
}

fn of(files: &[(&str, &str)]) -> Imports {
    imports(&Vec::from_iter(files.iter().map(|(name, text)| (name.to_string(), text.to_string()))))
}

fn upward(imports: &Imports) -> Vec<String> {
    let room = |file: &str| file.split('/').next().unwrap().to_owned();
    let floor = |file: &str| {
        let floor = FLOORS.iter().position(|rooms| rooms.contains(&room(file).as_str()));
        floor.unwrap_or_else(|| panic!("{file} is on no floor"))
    };
    let pairs = imports.iter().flat_map(|(file, used)| used.iter().map(move |used| (file, used)));
    let wrong = pairs.filter(|(file, used)| floor(used) >= floor(file) && room(used) != room(file));
    wrong.map(|(file, used)| format!("{file} uses {used}")).collect()
}

#[test]
fn no_import_points_upward() {
    let imports = of_project();
    assert!(imports["report/outline"].contains("report/sections/summary"));
    assert_eq!(upward(&imports), [""; 0]);
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    assert_eq!(Vec::from_iter(circles(&of_project())), [[""; 0]; 0]);
}

#[test]
fn the_picture_shows_these_floors() {
    let page = include_str!("../../docs/architecture.md");
    let picture = page.split("```").nth(1).unwrap();
    let rooms = |line: &'static str| Vec::from_iter(line.split(['│', ' ']).filter_map(|word| word.strip_suffix('/')));
    let floors: Vec<_> = picture.lines().rev().map(rooms).filter(|rooms| !rooms.is_empty()).collect();
    assert_eq!(floors, FLOORS);
}

#[test]
fn an_upward_import_is_found_however_it_is_written() {
    for text in [
        "use crate::report::Cell;",
        "use crate::{text, report::{self}};",
        "use super::super::report::Cell as Figure;",
        "fn wide() { html! { <p>{ crate::report::Cell::words() }</p> } }",
    ] {
        let files = [("analysis", ""), ("analysis/value", text), ("report", "pub struct Cell;"), ("text", "")];
        assert_eq!(upward(&of(&files)), ["analysis/value uses report"], "{text}");
    }
    assert_eq!(upward(&of(&[("cli", "use crate::ui::Store;"), ("ui", "")])), ["cli uses ui"]);
}

#[test]
fn a_circle_is_found_through_what_a_folder_passes_on() {
    let folder = ("check", "mod fit; mod search; pub use fit::Fit; pub use search::{best, search};");
    let search = ("check/search", "use super::Fit;");
    assert!(circles(&of(&[folder, search, ("check/fit", "use std::rc::Rc;")])).is_empty());
    for text in ["use super::best;", "use crate::check::search;", "fn fit() { super::search::best() }"] {
        let imports = of(&[folder, search, ("check/fit", text)]);
        assert_eq!(Vec::from_iter(circles(&imports)), [["check/fit", "check/search"]], "{text}");
    }
}
