//! Files to a document: bytes become a grid of cells, and its rows become lines of a form.
//!
//! [`read`] is heavy and belongs in the worker. [`assemble`] is light, so the page reruns it on every answer.

mod assemble;
mod cells;
mod file;
mod industry;
pub mod limits;
mod paging;
mod picture;
mod recognise;
mod rehearsal;
pub(crate) mod results;
mod sheets;
mod source;
mod spot;
mod table;
mod template;
mod words;

pub use assemble::{Answers, Assembly, CellId, Origins, Question, RowId, assemble, by_cause};
pub use cells::{Grid, Number, find_periods, parse_number, split_text};
pub use file::{decode_text, page_picture, page_thumbnail, read, read_selected, scan, unpack, without_strays};
pub use industry::{IndustryFile, IndustryTable, read_industry, read_industry_file};
pub use paging::{Pages, Progress, Task, page_ranges, parse_pages};
pub use picture::{MOST_THREADS, Scan, Selection, album, recogniser};
pub use rehearsal::rehearse;
pub use source::{Failure, Heading, Place, Row, Source, Table, Target, Unit, When};
pub use spot::{Area, Offer, Rival, Spot};
pub use template::template;

use crate::{statement::Document, text::Message};

/// Reads tables that leave no question open, such as the examples. Links none of the heavy readers.
pub fn document_from_text(text: &str) -> Result<Document, Message> {
    let sources = [recognise::from_text(text)?];
    let assembly = assemble(None, &sources, &Answers::default());
    match assembly.questions.first() {
        Some(question) => Err(question.message(&sources)),
        None => assembly.document,
    }
}
