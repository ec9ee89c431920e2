//! The default plan from each earlier year of the real cases, against what happened.

use rust_decimal::Decimal;

use crate::{
    forecast,
    support::{CASES, cases::case, project},
};

/// Each with the result that its error is a share of.
const MEASURED: [(&str, &str); 5] = [
    ("sales", "sales"),
    ("underlying_ebitda", "sales"),
    ("eat", "sales"),
    ("total_assets", "total_assets"),
    ("equity", "total_assets"),
];

fn median(mut errors: Vec<Decimal>) -> String {
    errors.sort();
    format!("{:.1} %", ((errors[errors.len() / 2] + errors[(errors.len() - 1) / 2]) * Decimal::from(50)).round_dp(1))
}

#[test]
fn the_manual_gives_the_result() {
    let mut errors = MEASURED.map(|_| (Vec::new(), Vec::new()));
    for actual in CASES.map(case) {
        for next in 1..actual.periods().end {
            let mut known = (**actual.document()).clone();
            known.periods.truncate(next);
            let plan = forecast(known, 1, "").analysis;
            for ((id, whole), (planned, repeated)) in MEASURED.into_iter().zip(&mut errors) {
                let error = |guess: Option<Decimal>| {
                    (guess.unwrap() - actual.number(id, next).unwrap()).abs() / actual.number(whole, next).unwrap()
                };
                planned.push(error(plan.number(id, next)));
                repeated.push(error(actual.number(id, next - 1)));
            }
        }
    }
    let row = |((id, whole), (planned, repeated)): (_, (Vec<Decimal>, Vec<Decimal>))| {
        let closer = planned.iter().zip(&repeated).filter(|(plan, same)| plan < same).count();
        let count = planned.len();
        format!("| `{id}` | `{whole}` | {} | {} | {closer} of {count} |\n", median(planned), median(repeated))
    };
    let table: String = MEASURED.into_iter().zip(errors).map(row).collect();
    assert!(std::fs::read_to_string(project("docs/plan.md")).unwrap_or_default().contains(&table), "\n{table}");
}
