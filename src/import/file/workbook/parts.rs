//! The parts of a workbook that is an archive.

use std::{
    collections::BTreeMap,
    io::{BufRead, BufReader, Cursor},
};

use zip::ZipArchive;

use crate::{
    import::{
        file::xml::{Node, walk},
        source::damaged,
    },
    text::Message,
};

pub struct Parts<'a>(ZipArchive<Cursor<&'a [u8]>>);

impl<'a> Parts<'a> {
    pub fn of(bytes: &'a [u8]) -> Result<Self, Message> {
        ZipArchive::new(Cursor::new(bytes)).map(Parts).map_err(damaged)
    }

    /// Whatever the case of its letters and the kind of its slashes. A part that is missing is empty.
    pub fn get(&mut self, path: &str) -> Result<Box<dyn BufRead + '_>, Message> {
        let archive = &mut self.0;
        let position = archive.index_for_name(path).or_else(|| {
            let is_it = |name: &[u8]| String::from_utf8_lossy(name).replace('\\', "/").eq_ignore_ascii_case(path);
            (0..archive.len()).find(|at| archive.by_index_raw(*at).is_ok_and(|entry| is_it(entry.name_raw())))
        });
        match position {
            Some(position) => Ok(Box::new(BufReader::new(archive.by_index(position).map_err(damaged)?))),
            None => Ok(Box::new(std::io::empty())),
        }
    }

    /// The paths that an Excel workbook's part refers to, by their ids.
    pub fn related(&mut self, workbook: &str) -> Result<BTreeMap<String, String>, Message> {
        let mut paths = BTreeMap::new();
        walk(self.get(&format!("xl/_rels/{workbook}.rels"))?, |node| {
            if let Node::Open("Relationship", mut attributes) = node {
                let path = |to: String| match to.strip_prefix('/') {
                    Some(whole) => whole.to_owned(),
                    None => format!("xl/{}", to.trim_start_matches("xl/")),
                };
                paths.extend(attributes.remove("Id").zip(attributes.remove("Target").map(path)));
            }
            Ok(())
        })?;
        Ok(paths)
    }
}
