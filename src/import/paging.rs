//! The pages of a file by their numbers, which start at 1.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::limits;

/// A page to be scanned.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Task {
    pub page: usize,
    /// Whether it is read even if it seems to hold no statement.
    pub is_wanted: bool,
}

/// Of a PDF or a file of pictures. Other files have none.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Pages {
    pub count: usize,
    /// Those that were read as pictures.
    pub scanned: Vec<usize>,
    /// See [`Selection::scans`](super::Selection::scans).
    pub waiting: Vec<Task>,
}

/// `1-3,7`.
pub fn parse_pages(text: &str) -> Option<BTreeSet<usize>> {
    let number = |text: &str| text.trim().parse().ok().filter(|page| (1..=limits::PAGES).contains(page));
    let mut pages = BTreeSet::new();
    for range in text.split(',') {
        let (first, last) = range.split_once(['-', '–']).unwrap_or((range, range));
        let (first, last) = number(first).zip(number(last)).filter(|(first, last)| first <= last)?;
        pages.extend(first..=last);
    }
    Some(pages)
}

/// `1–3, 7`.
pub fn page_ranges(pages: &[usize]) -> String {
    let range = |run: &[usize]| match run {
        [first, .., last] => format!("{first}–{last}"),
        _ => run.iter().map(usize::to_string).collect(),
    };
    pages.chunk_by(|a, b| a + 1 == *b).map(range).collect::<Vec<_>>().join(", ")
}

/// Told how many pages or sheets are done, and of how many.
pub type Progress<'a> = &'a mut dyn FnMut(usize, usize);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_are_read_as_they_are_written() {
        let pages = Vec::from_iter(parse_pages("7,1-3").unwrap());
        assert_eq!(page_ranges(&pages), "1–3, 7");
        assert_eq!(parse_pages("1–3, 7"), Some(pages.into_iter().collect()));
        for wrong in ["", "0", "3-1", "1-", "a", "1-99999999"] {
            assert_eq!(parse_pages(wrong), None, "{wrong}");
        }
    }
}
