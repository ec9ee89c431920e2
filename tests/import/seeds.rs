//! Keeps the small files that the tests read as seeds for `scripts/fuzz`, in the folder that `ROZBOR_CORPUS` names.

use std::{
    hash::{DefaultHasher, Hash, Hasher},
    path::Path,
};

const LARGEST: usize = 16_000;
/// What a file of each parser holds. The first that fits counts, and any other file is text.
const SIGNS: [(&str, &[u8]); 10] = [
    ("pdf", b"%PDF-"),
    ("document", b"word/document.xml"),
    ("workbook", b"PK\x03\x04"),
    ("workbook", b"\xd0\xcf\x11\xe0"),
    ("workbook", b"office:spreadsheet"),
    ("tax", b"Veta"),
    ("tax", b"idSablony"),
    ("tax", b"<hlavicka>"),
    ("document", b"<t"),
    ("document", b"|\n|"),
];

pub fn keep(file: &[u8]) {
    let Some(corpus) = std::env::var_os("ROZBOR_CORPUS").filter(|_| file.len() <= LARGEST) else { return };
    let fitting = SIGNS.iter().find(|(_, sign)| file.windows(sign.len()).any(|window| window == *sign));
    let folder = Path::new(&corpus).join(fitting.map_or("text", |(parser, _)| parser));
    let mut name = DefaultHasher::new();
    file.hash(&mut name);
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join(name.finish().to_string()), file).unwrap();
}
