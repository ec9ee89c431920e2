//! Reads whatever file the fuzzer makes. Its corpus decides which parser that tries; see `scripts/fuzz`.
#![no_main]

mod archive;

use std::panic;

use libfuzzer_sys::{fuzz_mutator, fuzz_target, fuzzer_mutate};
use rozbor::{
    import::{Answers, Selection, album, assemble, page_thumbnail, read_selected},
    statement::Document,
    text::Lang,
};

fuzz_target!(init: abort_on_own_panics(), |file: &[u8]| exercise(file));

fuzz_mutator!(|buffer: &mut [u8], size: usize, most: usize, seed: u32| {
    match archive::with_part_changed(&buffer[..size], seed as usize).filter(|file| file.len() <= most) {
        Some(file) => {
            buffer[..file.len()].copy_from_slice(&file);
            file.len()
        }
        None => fuzzer_mutate(buffer, size, most),
    }
});

/// Reading turns a panic into a message about the file. That will do for another crate's, but not for ours.
fn abort_on_own_panics() {
    let abort = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        if !panic.location().is_some_and(|location| location.file().contains("/registry/src/")) {
            abort(panic);
        }
    }));
}

/// Reads the file and answers every question. Whatever comes out must be a message, or a document that saves and opens.
fn exercise(file: &[u8]) {
    if album::is_picture(file) {
        return drop(page_thumbnail(file, 1));
    }
    // Pictures in a PDF are left unscanned, since one would take as long as hundreds of other files.
    let selection = Selection { scans: Some(Vec::new()), ..Selection::default() };
    let source = match read_selected("fuzz", file, &selection, &mut |_, _| {}) {
        Ok(source) => source,
        Err(failure) => return assert!(!failure.message().text(Lang::Cs).is_empty()),
    };
    let answers = Answers {
        scales: [(0, 1000)].into(),
        years: [(0, (2000..2060).collect())].into(),
        fractions: [(0, file.len().is_multiple_of(2))].into(),
        ..Answers::default()
    };
    if let Ok(document) = assemble(None, &[source], &answers).document {
        assert_eq!(Document::from_json(&document.to_json()), Ok(document));
    }
}
