//! A report or the results as a file.

/// Appends formatted text to a `String`, which cannot fail.
macro_rules! put {
    ($out:expr, $($format:tt)+) => {{
        let _ = std::fmt::Write::write_fmt(&mut $out, format_args!($($format)+));
    }};
}

pub mod csv;
pub mod docx;
pub mod html;
pub mod json;
mod kind;
mod markup;
mod measure;
mod office;
mod paper;
mod plot;
pub mod svg;
mod wording;
pub mod xlsx;

pub use kind::Kind;

use std::rc::Rc;

use crate::{
    analysis::Analysis,
    report,
    statement::Document,
    text::{Lang, Message},
};

/// The document in any format. This links every writer: the page calls the light ones by their own functions.
pub fn export(document: &Document, kind: Kind, lang: Lang) -> Result<Vec<u8>, Message> {
    document.validate()?;
    let analysis = Analysis::new(Rc::new(document.clone()));
    match kind {
        Kind::Json => Ok(json::results(&analysis, lang).into()),
        Kind::Csv => csv::results(&analysis, lang),
        Kind::Xlsx => xlsx::write(&analysis, lang),
        Kind::Html => Ok(html::write(&report::build(&analysis, lang)).into()),
        Kind::Docx => docx::write(&report::build(&analysis, lang)),
    }
}
