//! `rozbor verify`.

use std::fs;

use serde_json::{Value, json};

use crate::{
    folder::{rozbor, scratch},
    support::{case_file, project},
};

#[test]
fn verify_gives_the_promised_json() {
    let call = "verify statements.tsv --table own-table.tsv --format json --lang en --input cost_of_equity=0.05";
    let (status, output, _) = rozbor(&project("tests/cases/bakery"), call);
    let check: Value = serde_json::from_str(&output).unwrap();
    let row = |id: &str| check["rows"].as_array().unwrap().iter().find(|row| row["id"] == id).unwrap();
    assert_eq!((status, &check["rows"][0]["title"]), (0, &json!("Zlaté pravidlo vyrovnání rizika")));
    assert_eq!((&row("eva")["status"], &row("eva")["hint"]), (&json!("matches"), &Value::Null));
    assert_eq!(row("ros")["conventions"], json!({"ros_profit": "ebt"}));
    assert_eq!(
        row("rule_parity")["cells"]["2015"],
        json!({"printed": "15797", "computed": "-15797", "matches": false})
    );
    assert!(row("asset_turnover")["hint"].as_str().unwrap().contains("upside down"));
    let cause = &row("net_working_capital")["cause"];
    assert_eq!([&cause["kind"], &cause["used"], &cause["instead_of"]], ["wrong_line", "inventory", "current_assets"]);
}

#[test]
fn verify_speaks_plainly_and_names_a_table_that_it_cannot_read() {
    let folder = scratch("verify");
    fs::write(folder.join("firm.tsv"), case_file("auto-parts", "statements.tsv")).unwrap();
    let utf16: Vec<_> = "\u{feff}Rok;2008\r\nBěžná likvidita;1,85".encode_utf16().flat_map(u16::to_le_bytes).collect();
    fs::write(folder.join("own.csv"), utf16).unwrap();
    let (status, output, _) = rozbor(&folder, "verify firm.tsv --table own.csv");
    assert!(
        status == 0
            && output.starts_with("Běžná likvidita [current_ratio]: nesouhlasí\n    2008: 1,85, správně 1,58\n")
    );
    let (status, _, errors) = rozbor(&folder, "verify firm.tsv --table absent.tsv");
    assert!(status == 1 && errors.contains("absent.tsv"));
}
