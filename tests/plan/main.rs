//! The plan, the lender's limits and the value.
#![allow(clippy::unwrap_used, clippy::panic, reason = "helpers of tests")]

mod back_test;
mod by_hand;
mod properties;
#[path = "../support/mod.rs"]
mod support;

use rozbor::{
    plan::Forecast,
    report::adopt_plan,
    statement::{Column, Document, Form, Period, Sheet, Statement},
};
use rust_decimal::Decimal;

use crate::support::cases::analyse;

fn pairs(text: &str) -> impl Iterator<Item = (&str, Decimal)> {
    text.split_whitespace().map(|pair| pair.split_once('=').unwrap()).map(|(id, number)| (id, number.parse().unwrap()))
}

/// The year 2024, from lines written as `B.II.=400`.
fn company(statements: [&str; 3]) -> Document {
    let mut period = Period::calendar_year(2024);
    for (statement, lines) in Statement::ALL.into_iter().zip(statements) {
        let mut sheet = Sheet::new(Form::in_force(statement, 2024, false));
        for (id, amount) in pairs(lines) {
            sheet.set(Column::Net, sheet.form().find(id).unwrap(), Some(amount));
        }
        period.put(sheet);
    }
    Document { periods: vec![period], ..Document::default() }
}

fn planned(mut document: Document, years: u8, assumptions: &str) -> Document {
    let plan = adopt_plan(&mut document);
    plan.years = years;
    plan.assumptions.extend(pairs(assumptions).map(|(key, number)| (key.to_owned(), number)));
    document
}

fn forecast(document: Document, years: u8, assumptions: &str) -> Forecast {
    Forecast::of(&analyse(planned(document, years, assumptions))).unwrap_or_else(|need| panic!("{need:?}"))
}
