//! The files of `tests/inputs`, each a kind of fault seen in real filings, against what `expected.tsv` says of them.

use std::process::Command;

use serde_json::Value;

use crate::{all_right, support::project};

/// `Ok(true)` if the claim holds, and `Ok(false)` if the value is only undefined or in doubt.
fn judge(results: &Value, claim: &str) -> Result<bool, String> {
    let (name, wanted) = claim.split_once('=').unwrap();
    let mut choices = wanted.split('|');
    let Some((id, period)) = name.split_once('@') else {
        let got = results[name].to_string().replace(['[', ']', '"'], "");
        return if choices.any(|choice| choice == got) { Ok(true) } else { Err(format!("{claim} is {got}")) };
    };
    let cell = &results["values"][id][period];
    let got: Option<f64> = cell["value"].as_str().map(|value| value.parse().unwrap());
    let is_right =
        |choice: &str| got.map_or(choice == "?", |got| choice.parse().is_ok_and(|own: f64| (own - got).abs() < 5e-4));
    match choices.any(is_right) {
        false if got.is_some() && cell["doubtful"] != true => Err(format!("{claim} is {got:?}")),
        holds => Ok(holds),
    }
}

#[test]
fn each_is_read_right_or_flagged_where_that_is_enough() {
    let table = std::fs::read_to_string(project("tests/inputs/expected.tsv")).unwrap();
    // These two are read as pictures, which needs an optimised build: see `tests/scans`.
    let rows = table.lines().skip(1).filter(|row| !row.starts_with("no-unicode") && !row.starts_with("scanner-text"));
    all_right(rows.map(|row| {
        let [files, options, must, may_flag, _] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("{row}") };
        let mut call = Command::new(env!("CARGO_BIN_EXE_rozbor"));
        call.current_dir(project("tests/inputs"))
            .arg("analyze")
            .args(files.split(' '))
            .args(options.split_whitespace());
        let output = call.output().unwrap();
        let is_right = match (output.status.code(), must) {
            (Some(1), _) => must == "refused",
            (Some(0), claims) if claims != "refused" => {
                let results = serde_json::from_slice(&output.stdout).unwrap();
                let judged: Result<Vec<bool>, _> = claims.split(' ').map(|claim| judge(&results, claim)).collect();
                !judged.map_err(|fault| format!("{files}: {fault}"))?.contains(&false)
            }
            (status, _) => return Err(format!("{files}: status {status:?}")),
        };
        if is_right || may_flag == "yes" { Ok(()) } else { Err(format!("{files}: only flagged")) }
    }));
}
