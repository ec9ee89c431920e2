//! The analysis of the open company.

use std::{cell::RefCell, rc::Rc};

use yew::prelude::*;

use super::use_workspace;
use crate::{analysis::Analysis, text::Lang};

thread_local! {
    static LATEST: RefCell<Option<Rc<Analysis>>> = const { RefCell::new(None) };
}

/// The analysis of the open company. Components share it, so that each value is computed once for each edit.
#[hook]
pub fn use_analysis() -> (Rc<Analysis>, Lang) {
    let workspace = use_workspace();
    let analysis = LATEST.with_borrow_mut(|latest| {
        latest.take_if(|analysis| !Rc::ptr_eq(analysis.stated(), &workspace.document));
        latest.get_or_insert_with(|| Rc::new(Analysis::new(workspace.document.clone()))).clone()
    });
    (analysis, workspace.lang)
}
