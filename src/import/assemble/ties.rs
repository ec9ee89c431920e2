//! How well the figures of each file tie once they are in the document.

use std::collections::{BTreeMap, BTreeSet};

use super::{Question, filing::Origins};
use crate::statement::{Column, Date, Document, Finding, Statement, findings};

/// A file with this many sums in doubt, and most of its amounts, was not read.
const MANY_DOUBTS: usize = 6;

pub struct Ties {
    /// For each file and statement, whether it states its total and adds up to it in every period.
    whole: BTreeMap<(usize, Statement), bool>,
    /// Left empty where too few sums are off, and no reading is open, for them to matter here.
    findings: Vec<Finding>,
}

impl Ties {
    pub fn of(document: &Document, origins: &Origins) -> Ties {
        let given: BTreeSet<(Date, Statement, usize)> =
            origins.iter().map(|((end, place), cell)| (*end, place.statement, cell.row.source)).collect();
        let (mut whole, mut gaps, mut is_open) = (BTreeMap::new(), 0, false);
        for (end, statement, source) in given {
            let period = document.periods.iter().find(|period| period.end == end);
            let Some(sheet) = period.and_then(|period| period.sheet(statement)) else { continue };
            let off = sheet.figures(Column::Net).gaps.iter().filter(|gap| !gap.is_rounding()).count();
            *whole.entry((source, statement)).or_insert(true) &= off == 0
                && sheet.get(Column::Net, sheet.form().root).is_some()
                && sheet.stated(Column::Net).nth(2).is_some();
            (gaps, is_open) = (gaps + off, is_open || sheet.standings().next().is_some());
        }
        let is_many = gaps >= MANY_DOUBTS.max(2 * document.periods.len());
        Ties { whole, findings: if is_open || is_many { findings(document) } else { Vec::new() } }
    }

    /// Whether a file's statement, or all of them, can do without a row that was not read.
    pub fn is_whole(&self, source: usize, statement: Option<Statement>) -> bool {
        let own = self.whole.iter().filter(|((of, own), _)| *of == source && statement.is_none_or(|only| only == *own));
        own.map(|(_, whole)| *whole).reduce(|a, b| a && b).unwrap_or(false)
    }

    /// Whether an amount of these files is in doubt because it may have been misread, and not just misprinted.
    pub fn has_open_reading(&self, document: &Document, origins: &Origins) -> bool {
        self.findings.iter().any(|finding| {
            let period = &document.periods[finding.period];
            finding
                .doubted
                .iter()
                .any(|&place| period.standing(place).is_some() && origins.contains_key(&(period.end, place)))
        })
    }

    /// For each file of which little ties.
    pub fn questions(&self, document: &Document, origins: &Origins) -> Vec<Question> {
        // For each file: its amounts, those in doubt, and the sums that put them there.
        let mut tally: BTreeMap<usize, (usize, BTreeSet<_>, usize)> = BTreeMap::new();
        for finding in self.findings.iter().filter(|finding| finding.expected.is_some()) {
            let end = document.periods[finding.period].end;
            let cells =
                finding.doubted.iter().filter_map(|&place| Some((origins.get(&(end, place))?.row.source, place)));
            for (position, (source, place)) in cells.enumerate() {
                let (_, doubted, sums) = tally.entry(source).or_default();
                doubted.insert((end, place));
                *sums += usize::from(position == 0);
            }
        }
        for cell in origins.values() {
            tally.entry(cell.row.source).and_modify(|(amounts, ..)| *amounts += 1);
        }
        let untied = tally
            .into_iter()
            .filter(|(_, (amounts, doubted, sums))| *sums >= MANY_DOUBTS && doubted.len() * 2 > *amounts);
        untied
            .map(|(source, (amounts, doubted, _))| Question::Untied { source, amounts, doubtful: doubted.len() })
            .collect()
    }
}
