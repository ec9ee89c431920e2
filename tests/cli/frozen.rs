//! Files of each release, which every later one must open and still produce. Never edit the fixtures.

use rust_decimal::Decimal;
use serde_json::Value;

use crate::{analyze, fixture, succeed};

fn read(name: &str) -> Value {
    serde_json::from_slice(&std::fs::read(fixture(name)).unwrap()).unwrap()
}

/// Members may be added, and sentences reworded.
fn assert_keeps(now: &Value, frozen: &Value, path: &str) {
    match (now, frozen) {
        (Value::Object(now), Value::Object(frozen)) => {
            for (key, member) in frozen {
                let kept = now.get(key).unwrap_or_else(|| panic!("{path}/{key} is gone"));
                if ["detail", "message"].contains(&key.as_str()) {
                    assert!(kept.is_string(), "{path}/{key}");
                } else {
                    assert_keeps(kept, member, &format!("{path}/{key}"));
                }
            }
        }
        (Value::Array(now), Value::Array(frozen)) if now.len() == frozen.len() => {
            now.iter().zip(frozen).for_each(|(now, frozen)| assert_keeps(now, frozen, path));
        }
        _ => assert_eq!(rounded(now), rounded(frozen), "{path}"),
    }
}

/// The last of a quotient's 28 digits depend on the order of operations.
fn rounded(value: &Value) -> Value {
    let number = value.as_str().and_then(|text| text.parse::<Decimal>().ok()).filter(|number| number.scale() > 18);
    number.map_or(value.clone(), |number| number.round_dp(18).normalize().to_string().into())
}

#[test]
fn the_saved_document_opens_whole() {
    for name in ["document-1.rozbor.json", "document-2-slovak.rozbor.json", "document-2-industry.rozbor.json"] {
        let saved_again = serde_json::from_slice(&succeed(&["convert", &fixture(name)])).unwrap();
        assert_keeps(&saved_again, &read(name), name);
    }
}

#[test]
fn its_results_are_still_produced() {
    assert_keeps(&analyze(&fixture("document-1.rozbor.json"), &[]), &read("results-1.json"), "");
}

/// The samples hold the members that these add, and some of the values and lines.
#[test]
fn so_are_those_of_an_interim_period_an_industry_and_a_plan() {
    for (command, frozen) in [("analyze", "results-1-interim.json"), ("plan", "results-1-plan.json")] {
        let now = serde_json::from_slice(&succeed(&[command, &fixture("document-2-industry.rozbor.json")])).unwrap();
        assert_keeps(&now, &read(frozen), frozen);
    }
}
