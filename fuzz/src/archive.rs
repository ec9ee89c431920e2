//! Changes a file that is an archive from within, since a change to its bytes would only break a checksum.

use std::io::{Cursor, Read, Write};

use libfuzzer_sys::fuzzer_mutate;
use zip::{CompressionMethod, ZipArchive, ZipWriter, write::SimpleFileOptions};

/// Parts that no reader opens.
const UNREAD: [&str; 6] = ["docProps", "theme", "Thumbnails", "Configurations2", "settings", "meta"];
/// In bytes, how much a part may grow at once.
const GROWTH: usize = 200;

/// The choice picks the part, a long one more often.
pub fn with_part_changed(file: &[u8], choice: usize) -> Option<Vec<u8>> {
    let mut archive = file.starts_with(b"PK").then(|| ZipArchive::new(Cursor::new(file)).ok())??;
    let mut parts = Vec::new();
    for position in 0..archive.len() {
        let (entry, mut content) = (archive.by_index(position).ok()?, Vec::new());
        let name = String::from_utf8_lossy(entry.name_raw()).into_owned();
        if !UNREAD.iter().any(|unread| name.contains(unread)) {
            entry.take(1 << 20).read_to_end(&mut content).ok()?;
            parts.push((name, content));
        }
    }
    let mut byte = choice.checked_rem(parts.iter().map(|(_, content)| content.len()).sum())?;
    let (_, content) =
        parts.iter_mut().find(|(_, content)| byte.checked_sub(content.len()).map(|rest| byte = rest).is_none())?;
    let size = content.len();
    content.resize(size + GROWTH, 0);
    let size = fuzzer_mutate(content, size, size + GROWTH);
    content.truncate(size);
    let mut changed = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        changed.start_file(name, SimpleFileOptions::default().compression_method(CompressionMethod::Stored)).ok()?;
        changed.write_all(&content).ok()?;
    }
    Some(changed.finish().ok()?.into_inner())
}
