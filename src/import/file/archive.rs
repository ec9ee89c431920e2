//! The files in a zip of filings.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use crate::{
    import::{Failure, Source, limits, source::damaged},
    msg,
    text::Message,
};

/// The causes for which a file in an archive is just not a statement: a letter, a signature, the notes.
const NO_STATEMENT: [&str; 9] = [
    "import-hidden-only",
    "import-no-statement",
    "import-binary",
    "import-xml-foreign",
    "import-empty",
    "import-word",
    "document-foreign",
    "import-picture-no-statement",
    "import-picture-blank",
];

/// Each file with its path, without the clutter of operating systems.
pub fn unpack(bytes: &[u8]) -> Result<Vec<(String, Vec<u8>)>, Message> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut files, mut unpacked) = (Vec::new(), 0_usize);
    for position in 0..archive.len() {
        let entry = archive.by_index(position).map_err(damaged)?;
        let name = super::decode_text(entry.name_raw()).unwrap_or_else(|_| position.to_string()).replace('\\', "/");
        let is_clutter = |part: &str| part.starts_with('.') || ["__MACOSX", "Thumbs.db", "desktop.ini"].contains(&part);
        if entry.is_dir() || name.split('/').any(is_clutter) {
            continue;
        }
        if files.len() == limits::ARCHIVED_FILES {
            return Err(msg!("import-too-many-files", limit = limits::ARCHIVED_FILES));
        }
        let mut content = Vec::new();
        entry.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut content).map_err(damaged)?;
        unpacked += content.len();
        // They are all held at once, so together they may be no larger than one file.
        limits::check_size(unpacked as u64)?;
        files.push((name, content));
    }
    if files.is_empty() { Err(msg!("import-empty")) } else { Ok(files) }
}

impl Failure {
    /// Whether the file should be unpacked, and its files read.
    pub fn is_archive(&self) -> bool {
        self.cause.key == "import-archive"
    }
}

/// What came of an archive's files. Those that are no statements become notes, provided that one was read.
pub fn without_strays(mut outcomes: Vec<Result<Source, Failure>>) -> Vec<Result<Source, Failure>> {
    if outcomes.iter().any(Result::is_ok) {
        let is_stray = |failure: &Failure| NO_STATEMENT.contains(&failure.cause.key.as_ref());
        let strays = outcomes.extract_if(.., |outcome| outcome.as_ref().is_err_and(is_stray)).filter_map(Result::err);
        let names: Vec<String> =
            strays.map(|failure| failure.file.rsplit('/').next().unwrap_or_default().to_owned()).collect();
        let note = msg!("import-archived-no-statement", files = names.join(", "));
        outcomes
            .iter_mut()
            .flatten()
            .take(usize::from(!names.is_empty()))
            .for_each(|source| source.notes.push(note.clone()));
    }
    outcomes
}
