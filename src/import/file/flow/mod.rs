//! Documents in which paragraphs and tables follow one another: HTML, Markdown and Word.

mod grid;
pub mod html;
mod inline;
pub mod markdown;
pub mod word;
