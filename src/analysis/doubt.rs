//! Which lines rest on an amount in doubt, and how far each doubt could move the results.

use std::{collections::BTreeMap, rc::Rc};

use rust_decimal::Decimal;

use super::{Analysis, Definition, Zone, definition};
use crate::statement::{Document, Doubt, Finding, Severity};

/// The results by which the effect of a doubt is measured.
const HEADLINE: [&str; 14] = [
    "total_assets",
    "equity",
    "sales",
    "ebitda",
    "eat",
    "value_added",
    "current_ratio",
    "quick_ratio",
    "cash_ratio",
    "debt_ratio",
    "interest_cover",
    "receivables_days",
    "payables_days",
    "in05",
];
/// Further findings keep their order; nobody reads that far before mending the first.
const MOST_RANKED: usize = 60;

impl Analysis {
    pub fn is_doubtful(&self, definition: &'static Definition, period: usize) -> bool {
        self.value(definition, period).is_ok_and(|known| known.marks.is_doubtful())
    }

    /// The zone, unless the value is in doubt.
    pub fn verdict(&self, definition: &'static Definition, period: usize) -> Option<Zone> {
        self.zone(definition, period).filter(|_| !self.is_doubtful(definition, period))
    }

    /// Whether a headline result of the period is in doubt.
    pub fn is_shaken(&self, period: usize) -> bool {
        HEADLINE.iter().any(|id| self.is_doubtful(definition(id), period))
    }

    /// What is left to decide, the largest effect on the results first.
    pub fn doubts(&self) -> Vec<Doubt> {
        let mut doubts = Doubt::all(self.document(), self.findings());
        let ranked = doubts.len().min(MOST_RANKED);
        doubts[..ranked].sort_by_cached_key(|doubt| std::cmp::Reverse(self.effect(&doubt.findings)));
        doubts
    }

    /// The findings that are more than notes or that leave a doubt, the largest effect first, and then the other notes.
    pub fn ranked_findings(&self) -> Vec<&Finding> {
        let is_serious = |finding: &&Finding| finding.severity != Severity::Note || !finding.doubted.is_empty();
        let (mut serious, notes): (Vec<_>, Vec<_>) = self.findings().iter().partition(is_serious);
        let ranked = serious.len().min(MOST_RANKED);
        serious[..ranked].sort_by_cached_key(|finding| std::cmp::Reverse(self.effect(std::slice::from_ref(finding))));
        [serious, notes].concat()
    }

    /// The relative changes of the headline results if the findings were settled against the figures in use, added up,
    /// with the latest period counted twice. Where they move none, the size of the difference decides.
    fn effect(&self, findings: &[Finding]) -> (Decimal, Decimal) {
        let (mut effect, mut size) = (Decimal::ZERO, Decimal::ZERO);
        for finding in findings {
            let (document, period) = (self.document(), finding.period);
            let difference = finding.stated.zip(finding.expected).map(|(stated, other)| other.saturating_sub(stated));
            size = size.max(difference.or(finding.stated).unwrap_or_default().abs());
            let mut changes = BTreeMap::from_iter(finding.mend.iter().copied());
            for place in finding.doubted.iter().filter(|_| finding.mend.is_empty()) {
                let amount = place.amount_in(&document.periods[period]).unwrap_or_default();
                changes.insert(*place, amount.saturating_add(difference.unwrap_or(amount)));
            }
            let mut other = document.periods[period].clone();
            changes.into_iter().for_each(|(place, amount)| place.set_in(&mut other, amount));
            let other = Analysis::as_stated(Rc::new(Document {
                periods: vec![other],
                settings: document.settings.clone(),
                ..Document::default()
            }));
            let moved = |id: &&str| {
                let (one, other) = (self.number(id, period)?, other.number(id, 0)?);
                Some(one.saturating_sub(other).abs().checked_div(one.abs().max(other.abs()))?.min(Decimal::ONE))
            };
            let weight = if period + 1 == document.periods.len() { Decimal::TWO } else { Decimal::ONE };
            effect += weight * HEADLINE.iter().filter_map(moved).sum::<Decimal>();
        }
        (effect, size)
    }
}
