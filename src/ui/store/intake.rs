//! Files that the user gave, from their arrival to the document that they went into.

use std::rc::Rc;

use web_sys::File;

use crate::{
    import::{Answers, Assembly, Failure, Origins, Selection, Source, assemble},
    statement::Document,
    text::Message,
};

/// The files that could be read, and those that could not.
#[derive(Default, PartialEq)]
pub struct Read {
    pub sources: Vec<Source>,
    /// The file of each source.
    pub files: Vec<File>,
    pub failures: Vec<Failure>,
    /// Every file, whether it could be read or not.
    pub paged: Vec<Paged>,
    /// The open company that they add to.
    pub base: Option<Rc<Document>>,
}

/// A file with what is known of its pages.
#[derive(Clone, PartialEq)]
pub struct Paged {
    pub file: File,
    pub count: usize,
    pub selection: Selection,
}

/// Files as they went into a document.
pub struct Taken {
    pub read: Rc<Read>,
    pub answers: Answers,
    pub origins: Origins,
    /// What was noted without stopping the user.
    pub asides: Vec<Message>,
    pub(super) document: Document,
}

impl PartialEq for Taken {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Read {
    pub fn assemble(&self, answers: &Answers) -> Assembly {
        assemble(self.base.as_deref(), &self.sources, answers)
    }
}

/// Files that the user gave for one company. The review reads them, and is shown in place of the screen meanwhile.
#[derive(Clone, PartialEq)]
pub struct Intake {
    pub id: String,
    pub files: Vec<File>,
    /// What is known of them already, when other pages have been chosen.
    pub paged: Vec<Paged>,
    /// Whether they add to the open company, or make a new one.
    pub into_open: bool,
    /// Files that have been read already, whose review is opened once more.
    pub again: Option<Rc<Taken>>,
}
