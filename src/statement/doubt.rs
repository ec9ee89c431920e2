//! The findings that leave amounts in doubt, those of one cause together, and how much of a document is proven.

use std::collections::BTreeSet;

use rust_decimal::Decimal;

use super::{
    Column, Document, Finding, Period, Place, Severity, Sheet, Standing,
    proof::{equations, vouched},
};
use crate::{msg, text::Message};

/// One decision for the user. It has a finding for each period that the cause touches.
#[derive(Clone, Debug, PartialEq)]
pub struct Doubt {
    pub findings: Vec<Finding>,
}

impl Doubt {
    /// In the order of the findings.
    pub fn all(document: &Document, findings: &[Finding]) -> Vec<Doubt> {
        let cause = |finding: &Finding| {
            let line = finding.place.and_then(|place| place.line_in(&document.periods[finding.period]));
            let cell = (finding.place.map(|place| place.statement), line.map(|line| line.id));
            match finding.message.key.as_ref() {
                "finding-zero-subtotals" | "finding-lost-signs" => Some((finding.message.key.clone(), (None, None))),
                "finding-unproven" | "finding-twice" => Some((finding.message.key.clone(), (cell.0, None))),
                // Each correction is the user's own decision.
                _ if finding.severity == Severity::Error || !finding.mend.is_empty() => None,
                _ => Some((finding.message.key.clone(), cell)),
            }
        };
        let mut doubts: Vec<Doubt> = Vec::new();
        for finding in findings.iter().filter(|finding| !finding.doubted.is_empty()) {
            let own = cause(finding);
            match doubts.iter_mut().find(|doubt| own.is_some() && cause(&doubt.findings[0]) == own) {
                Some(doubt) => doubt.findings.push(finding.clone()),
                None => doubts.push(Doubt { findings: vec![finding.clone()] }),
            }
        }
        doubts
    }

    /// Each with the position of its period.
    pub fn cells(&self) -> impl Iterator<Item = (usize, Place)> {
        self.findings.iter().flat_map(|finding| finding.doubted.iter().map(|place| (finding.period, *place)))
    }

    pub fn mend(&self) -> impl Iterator<Item = (usize, Place, Decimal)> {
        self.findings
            .iter()
            .flat_map(|finding| finding.mend.iter().map(|&(place, amount)| (finding.period, place, amount)))
    }
}

/// Counts of the stated amounts other than zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize)]
pub struct Proof {
    pub amounts: usize,
    /// Those in a sum that holds, and not in doubt.
    pub proven: usize,
    /// Those that no sum proves, but the user has.
    pub confirmed: usize,
    pub doubtful: usize,
}

impl Proof {
    pub fn of(document: &Document, findings: &[Finding]) -> Proof {
        let mut proof = Proof::default();
        for (position, period) in document.periods.iter().enumerate().filter(|(_, period)| !period.trailing) {
            let own = findings.iter().filter(|finding| finding.period == position);
            let doubted: BTreeSet<Place> = own.flat_map(|finding| finding.doubted.iter().copied()).collect();
            let vouched = vouched(&equations(period));
            for (&statement, sheet) in &period.sheets {
                for column in Column::ALL {
                    for (line, _) in sheet.stated(column).filter(|(_, amount)| !amount.is_zero()) {
                        let place = Place { statement, column, line };
                        proof.amounts += 1;
                        if doubted.contains(&place) {
                            proof.doubtful += 1;
                        } else if vouched.contains(&place) {
                            proof.proven += 1;
                        } else if period.standing(place) == Some(Standing::Confirmed) {
                            proof.confirmed += 1;
                        }
                    }
                }
            }
        }
        proof
    }

    /// "412 amounts read, 409 confirmed by the sums, 3 to check."
    pub fn message(self) -> Message {
        msg!(
            "proof",
            amounts = self.amounts,
            proven = self.proven,
            confirmed = self.confirmed,
            doubtful = self.doubtful
        )
    }
}

/// The cells of a period whose amounts are in doubt: those that the findings name, and the blanks that get their amount
/// from one.
pub fn doubted_cells(document: &Document, findings: &[Finding], period: usize) -> BTreeSet<Place> {
    if let Some(terms) = document.trailing_terms().filter(|_| document.periods[period].trailing) {
        return inherited(document, findings, &document.periods[period], terms);
    }
    let own = findings.iter().filter(|finding| finding.period == period);
    let named: BTreeSet<Place> = own.flat_map(|finding| finding.doubted.iter().copied()).collect();
    let mut cells = named.clone();
    for &place in &named {
        let Some(sheet) = document.periods[period].sheet(place.statement) else { continue };
        let (form, is_blank) = (sheet.form(), |line: &usize| sheet.get(place.column, *line).is_none());
        let sums: Vec<usize> = form.ancestry(place.line).skip(1).take_while(is_blank).collect();
        let is_term = |(term, _): (usize, bool)| term == place.line || sums.contains(&term);
        let is_memo = |line: &usize| form.lines[*line].memo.is_some() && form.terms(*line).any(is_term);
        // The blanks under a subtotal are zeros only if it is one, or if the lines beside them use it up.
        let is_under = |line: &usize| form.ancestry(*line).any(|above| above == place.line);
        let is_zero = sheet.get(place.column, place.line).is_none_or(|amount| amount.is_zero());
        let mut stated = sheet.stated(place.column).map(|(line, _)| line).filter(is_under);
        let is_open = is_zero || stated.all(|line| named.contains(&Place { line, ..place }));
        // Without a total, the lines that are left out are zeros only if those that are there are right.
        let is_left_out = |line: &usize| {
            let is_empty = || sheet.stated(place.column).all(|(own, _)| form.ancestry(own).all(|above| above != *line));
            form.ancestry(*line).all(|above| is_blank(&above)) && (sums.contains(&form.root) || is_empty())
        };
        let is_beneath = |line: &usize| (is_open && is_under(line)) || is_left_out(line);
        let others = (0..form.lines.len()).filter(is_blank).filter(|line| is_memo(line) || is_beneath(line));
        cells.extend(others.chain(sums.iter().copied()).map(|line| Place { line, ..place }));
    }
    cells
}

/// The last twelve months are in doubt wherever one of the periods that they are made of is.
fn inherited(document: &Document, findings: &[Finding], trailing: &Period, terms: [usize; 3]) -> BTreeSet<Place> {
    let mut cells = BTreeSet::new();
    for term in terms {
        for place in doubted_cells(document, findings, term) {
            let forms = [&document.periods[term], trailing].map(|it| it.sheet(place.statement).map(Sheet::form));
            match forms {
                _ if !place.statement.is_flow() && term != terms[1] => {}
                [Some(own), Some(form)] if own != form => {
                    cells.extend((0..form.lines.len()).map(|line| Place { line, ..place }));
                }
                _ => _ = cells.insert(place),
            }
        }
    }
    cells
}
