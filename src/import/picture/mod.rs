//! Scans and photos to lines of phrases, which then go the way of a PDF's text.
//!
//! A picture is straightened, its print is told from its ground and cut into phrases, and each of those is recognised.

pub mod album;
mod decode;
mod grey;
mod ink;
mod layout;
pub mod recogniser;
mod scan;
mod scanning;
mod selection;
mod straighten;
mod text;

pub(super) use decode::Format;
pub(super) use grey::Grey;
pub use scan::Scan;
pub(super) use scan::straightened;
pub use scanning::MOST_THREADS;
pub(super) use scanning::scan_all;
pub use selection::Selection;
pub(super) use text::in_order_of_forms;
