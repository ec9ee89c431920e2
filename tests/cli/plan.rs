//! `rozbor plan`.

use serde_json::{Value, json};

use crate::{analyze, case, fixture, rozbor, succeed};

fn plan(file: &str, options: &[&str]) -> Value {
    serde_json::from_slice(&succeed(&[&["plan", file], options].concat())).unwrap()
}

#[test]
fn planned_years_follow_the_actual_ones_and_leave_them_as_they_are() {
    let file = case("auto-parts");
    let options = ["--years", "2", "--assume", "sales_growth=0", "--assume", "sales_growth@2010=10%"];
    let (actual, planned) = (analyze(&file, &[]), plan(&file, &options));
    assert_eq!(planned["periods"], json!(["2006", "2007", "2008", "2009", "2010"]));
    assert_eq!(planned["planned"], json!(["2009", "2010"]));
    assert_eq!(planned["assumptions"]["sales_growth"], json!({"2009": "0", "2010": "0.1"}));
    assert_eq!(planned["values"]["sales"]["2009"], actual["values"]["sales"]["2008"]);
    assert!(planned["values"]["in05"]["2010"]["zone"].is_string() && planned["valuation"]["dcf_equity"].is_string());
    assert_eq!(planned["valuation"]["dcf_equity"], planned["valuation"]["eva_equity"]);
    for (id, by_period) in actual["values"].as_object().unwrap() {
        assert_eq!(by_period["2008"], planned["values"][id]["2008"], "{id}");
    }
    assert_eq!([&planned["findings"], &planned["diagnosis"]], [&actual["findings"], &actual["diagnosis"]]);
    let table = String::from_utf8(succeed(&["plan", &file, "--format", "csv", "--years", "1"])).unwrap();
    assert!(table.lines().next().unwrap().contains(";2008;2009P;"));
}

#[test]
fn an_impossible_assumption_is_a_wrong_call() {
    for (assumed, cause) in
        [("tax_rate=21", "from 0 to 100%"), ("growth=0.1", "sales_growth"), ("payout@2030=1", "2009–2013")]
    {
        let outcome = rozbor(&["plan", &case("auto-parts"), "--lang", "en", "--assume", assumed]);
        assert!(outcome.status == Some(2) && outcome.stderr.contains(cause), "{}", outcome.stderr);
    }
}

#[test]
fn a_saved_plan_opens_whole_and_analyze_leaves_it_out() {
    let file = fixture("document-2-plan.rozbor.json");
    let frozen: Value = serde_json::from_slice(&std::fs::read(&file).unwrap()).unwrap();
    assert_eq!(serde_json::from_slice::<Value>(&succeed(&["convert", &file])).unwrap(), frozen);
    assert_eq!(plan(&file, &[])["assumptions"]["payout"], json!({"2025": "0", "2026": "0.5"}));
    let actual = analyze(&file, &[]);
    assert!(actual["periods"] == json!(["2024"]) && actual.get("planned").is_none());
}
