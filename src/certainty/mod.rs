//! How sure a verdict is: what another textbook would make of it, and how often its model was right.

mod flips;
mod track_record;

pub use flips::{Certainty, Flip, certainties};
pub use track_record::{TrackRecord, track_record};
