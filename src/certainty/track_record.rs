//! How the failure models did on firms whose fate is known.

use rust_decimal::Decimal;

use crate::analysis::Definition;

/// Written by `examples/track_record` from Tomczak, S. (2016): Polish Companies Bankruptcy, UCI Machine Learning
/// Repository, doi:10.24432/C5F600, CC BY 4.0.
const RECORDS: &str = include_str!("track-record.tsv");

/// Counts of the firms for which the model has a value. A firm is flagged when it is in the distress zone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TrackRecord {
    /// Within a year of the statements.
    pub failed: u32,
    pub failed_flagged: u32,
    pub sound: u32,
    pub sound_flagged: u32,
}

impl TrackRecord {
    pub fn caught(self) -> Option<Decimal> {
        Decimal::from(self.failed_flagged).checked_div(self.failed.into())
    }

    pub fn false_alarms(self) -> Option<Decimal> {
        Decimal::from(self.sound_flagged).checked_div(self.sound.into())
    }
}

/// `None` for a model whose inputs the data lack.
pub fn track_record(model: &Definition) -> Option<TrackRecord> {
    let (_, counts) = RECORDS.lines().filter_map(|row| row.split_once('\t')).find(|(id, _)| *id == model.id)?;
    let mut counts = counts.split('\t').map(|count| count.parse().ok());
    let mut next = || counts.next().flatten();
    Some(TrackRecord { failed: next()?, failed_flagged: next()?, sound: next()?, sound_flagged: next()? })
}
