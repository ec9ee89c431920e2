//! The check as the JSON of `rozbor verify`.

use serde_json::{Map, Value, json};

use super::{Cause, Check, CheckedCell, CheckedRow, Diagnosis, Replacement};
use crate::{
    analysis::{Convention, Conventions},
    statement::Document,
    text::Lang,
};

impl Check {
    pub fn to_json(&self, document: &Document, lang: Lang) -> String {
        let names = document.period_names();
        let row = |row: &CheckedRow| {
            let cells = row.cells.iter().filter_map(|each| Some((names.get(each.period)?.clone(), cell(each))));
            json!({
                "title": row.title,
                "id": row.definition.map(|definition| definition.id),
                "status": row.status.id(),
                "conventions": choices(row.conventions, row.relies_on.iter().copied()),
                "inconclusive": row.inconclusive,
                "cause": row.diagnosis.as_ref().filter(|each| !each.tentative).map(|each| cause(each, &names)),
                "hint": self.hint(row, document, lang),
                "cells": cells.collect::<Map<_, _>>(),
            })
        };
        let check = json!({
            "format": "rozbor-check",
            "version": 1,
            "conventions": choices(self.conventions, self.conventions.differences(Conventions::default())),
            "skipped_years": self.skipped_years,
            "rows": self.rows.iter().map(row).collect::<Vec<_>>(),
        });
        format!("{check:#}\n")
    }
}

fn choices(conventions: Conventions, listed: impl Iterator<Item = Convention>) -> Map<String, Value> {
    listed.map(|each| (each.id().to_owned(), conventions.choice(each).id.into())).collect()
}

fn cell(cell: &CheckedCell) -> Value {
    let computed = cell.computed.and_then(Result::ok);
    let mut json = json!({
        "printed": cell.printed,
        "computed": computed.map(|known| known.number.normalize().to_string()),
        "matches": cell.matches,
    });
    if let Some(Err(reason)) = cell.computed {
        json["reason"] = reason.reason().into();
    }
    if cell.marks().is_estimated() {
        json["estimated"] = true.into();
    }
    if cell.marks().is_doubtful() {
        json["doubtful"] = true.into();
    }
    json
}

fn cause(diagnosis: &Diagnosis, names: &[String]) -> Value {
    let mut json = match diagnosis.cause {
        Cause::UpsideDown => json!({"kind": "upside_down"}),
        Cause::OppositeSign => json!({"kind": "opposite_sign"}),
        Cause::HundredTimesLarger | Cause::HundredTimesSmaller => json!({"kind": "off_by_100"}),
        Cause::WrongYear(_) | Cause::YearsReversed => json!({"kind": "wrong_year"}),
        Cause::OtherIndicator(other) => json!({"kind": "other_indicator", "used": other.id}),
        Cause::LoanCountedTwice => json!({"kind": "loan_counted_twice"}),
        Cause::LongTermLoansAsShort => json!({"kind": "long_term_loans_as_short"}),
        Cause::CostOfEquity(rate) => json!({"kind": "cost_of_equity", "used": rate.normalize().to_string()}),
        Cause::WrongLine { instead_of, used } => {
            let used = match used {
                Replacement::Quantity(quantity) => quantity.id.to_owned(),
                Replacement::Line(statement, line) => format!("{}:{}", statement.id(), line.id),
            };
            json!({"kind": "wrong_line", "used": used, "instead_of": instead_of.id})
        }
    };
    json["periods"] = diagnosis.periods.iter().filter_map(|&period| names.get(period).cloned()).collect();
    json
}
