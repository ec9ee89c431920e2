//! The four cases as documents.

use std::{rc::Rc, sync::OnceLock};

use rozbor::{
    analysis::Analysis,
    import::document_from_text,
    statement::{Document, Input},
};
use rust_decimal::dec;

pub fn document(case: &str) -> Document {
    static READ: [OnceLock<Document>; 4] = [const { OnceLock::new() }; 4];
    READ[super::CASES.iter().position(|each| *each == case).unwrap()].get_or_init(|| read(case)).clone()
}

fn read(case: &str) -> Document {
    let mut document = document_from_text(&super::case_file(case, "statements.tsv")).unwrap();
    if case == "bakery" {
        document.periods.iter_mut().for_each(|period| _ = period.inputs.insert(Input::CostOfEquity, dec!(0.05)));
    }
    document
}

pub fn analyse(document: Document) -> Analysis {
    Analysis::new(Rc::new(document))
}

pub fn case(name: &str) -> Analysis {
    analyse(document(name))
}
