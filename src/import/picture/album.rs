//! Pictures that were given together, as one file of several pages, since a page may continue another.
//!
//! An album is its mark, a line of JSON with the name and length of each file, and the files. It is never stored.

use std::path::Path;

use super::decode::Format;
use crate::{import::limits, msg, text::Message};

const MARK: &[u8] = b"\0album\0";

/// What stands before the files, which are given by name and length.
pub fn head(files: &[(String, usize)]) -> Vec<u8> {
    [MARK, &serde_json::to_vec(files).unwrap_or_default(), b"\n"].concat()
}

/// Whether a file that starts so belongs in an album.
pub fn is_picture(start: &[u8]) -> bool {
    Format::of(start).is_some()
}

/// `scans/a.jpg, b.jpg`.
pub fn name(files: &[(String, usize)]) -> String {
    let names: Vec<&str> = files.iter().map(|(name, _)| name.as_str()).collect();
    let short = |name: &&str| Path::new(name).file_name().unwrap_or_default().to_string_lossy().into_owned();
    match &names[..] {
        [first, _, _, .., last] => format!("{first} … {}", short(last)),
        [first, rest @ ..] => rest.iter().fold((*first).to_owned(), |all, name| format!("{all}, {}", short(name))),
        [] => String::new(),
    }
}

/// For pictures that together are past the limit on the size of a file.
pub fn too_large() -> Message {
    msg!("import-pictures-too-large", limit = limits::FILE_BYTES / 1_000_000)
}

/// Puts `2.jpg` before `10.jpg`.
pub fn order(name: &str) -> Vec<(usize, Vec<u8>)> {
    let pieces = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    pieces.map(|piece| (if piece[0].is_ascii_digit() { piece.len() } else { usize::MAX }, piece.to_vec())).collect()
}

/// The files of an album with their names, or a lone picture without one.
pub(in crate::import) fn files(bytes: &[u8]) -> Option<Vec<(String, Format, &[u8])>> {
    let Some(album) = bytes.strip_prefix(MARK) else { return Some(vec![(String::new(), Format::of(bytes)?, bytes)]) };
    let (head, mut rest) = album.split_at(album.iter().position(|byte| *byte == b'\n')? + 1);
    let next = |(name, length): (String, usize)| {
        let file = rest.split_off(..length)?;
        Some((name, Format::of(file)?, file))
    };
    serde_json::from_slice::<Vec<_>>(head).ok()?.into_iter().map(next).collect()
}
