//! Doubt in the results, in every export and in the exit status.

use std::io::Read;

use rozbor::statement::{Document, findings};
use serde_json::json;

use crate::{analyze, case, fixture, rozbor, scratch, succeed, support::project, written};

fn small() -> String {
    std::fs::read_to_string(project("tests/inputs/clean-small.tsv")).unwrap()
}

/// With the equity of 2024 misprinted, which two sums locate.
fn misprinted(name: &str) -> String {
    written(name, small().replace("Vlastní kapitál\t4 500", "Vlastní kapitál\t4 050"))
}

#[test]
fn a_located_misprint_taints_what_rests_on_it_and_nothing_else() {
    let results = analyze(&misprinted("taint.tsv"), &[]);
    let doubtful = |id: &str, period: &str| results["values"][id][period]["doubtful"] == true;
    assert!(["equity", "roe", "altman_private"].iter().all(|id| doubtful(id, "2024")));
    assert!(!["current_ratio", "roa", "sales"].iter().any(|id| doubtful(id, "2024")) && !doubtful("roe", "2023"));
    let lines = &results["lines"]["liabilities"];
    assert_eq!([&lines["A."]["2024"]["doubtful"], &lines["A."]["2024"]["change_doubtful"]], [true, true]);
    assert!(lines["A.I."]["2024"]["doubtful"].is_null() && results["values"]["equity"]["2024"]["estimated"].is_null());
    assert_eq!(results["proof"], json!({"amounts": 56, "proven": 53, "confirmed": 0, "doubtful": 1}));
    assert_eq!(results["decisions"], 1);
    assert_eq!(results["deviation_doubtful"]["three_factors"], json!(["2024"]));
}

#[test]
fn strict_ends_with_1_only_on_doubt() {
    let (sound, doubtful) = (written("sound.tsv", small()), misprinted("strict.tsv"));
    let clean = rozbor(&["analyze", &sound, "--strict"]);
    assert_eq!((clean.status, clean.stderr.as_str()), (Some(0), ""));
    assert!(!String::from_utf8(clean.stdout).unwrap().contains("doubtful\": true"));
    let lenient = rozbor(&["analyze", &doubtful, "--lang", "en"]);
    assert!(
        lenient.status == Some(0) && lenient.stderr.contains("56 amounts read, 53 confirmed by the sums, 1 to check.")
    );
    for command in ["analyze", "convert"] {
        let strict = rozbor(&[command, &doubtful, "--strict"]);
        assert!(strict.status == Some(1) && !strict.stdout.is_empty() && strict.stderr.contains("--strict"));
    }
}

#[test]
fn the_batch_lists_the_results_in_doubt() {
    let folder = scratch("doubts");
    std::fs::create_dir_all(&folder).unwrap();
    misprinted("doubts/a.tsv");
    let table = String::from_utf8(succeed(&["batch", &folder, "--lang", "en"])).unwrap();
    let from_end = table.lines().next().unwrap().rsplit(',').position(|name| name == "doubtful").unwrap();
    let last: Vec<&str> = table.lines().map(|row| row.rsplit(',').nth(from_end).unwrap()).collect();
    assert!(last[..2] == ["doubtful", ""] && last[2].split(' ').any(|id| id == "roe"), "{last:?}");
    assert_eq!(rozbor(&["batch", &folder, "--strict"]).status, Some(1));
}

#[test]
fn every_export_marks_it_and_draws_no_verdict() {
    let file = misprinted("exports.tsv");
    let export = |format: &str| succeed(&["analyze", &file, "--lang", "en", "--format", format]);
    let part = |format: &str, name: &str| {
        let mut text = String::new();
        zip::ZipArchive::new(std::io::Cursor::new(export(format)))
            .unwrap()
            .by_name(name)
            .unwrap()
            .read_to_string(&mut text)
            .unwrap();
        text
    };
    for report in [String::from_utf8(export("html")).unwrap(), part("docx", "word/document.xml")] {
        for part in ["?\u{a0}12.3", "cannot be said until", "In doubt: it rests on"] {
            assert!(report.contains(part), "{part}");
        }
        assert!(!report.contains("main strength") && !report.contains("greatest weakness"));
    }
    assert!(String::from_utf8(export("html")).unwrap().contains("(? 2024)"));
    let csv = String::from_utf8(export("csv")).unwrap();
    assert!(
        [",roe,", ",liabilities:A.,"]
            .iter()
            .all(|id| csv.lines().any(|row| row.contains(id) && row.contains("2024: In doubt")))
    );
    assert!(part("xlsx", "xl/styles.xml").contains("&quot;? &quot;"));
}

#[test]
fn a_confirmation_is_saved_and_lasts_until_the_amount_changes() {
    let saved = succeed(&["convert", &case("agri-wholesale")]);
    let mut document = Document::from_json(&String::from_utf8(saved).unwrap()).unwrap();
    let misprint = findings(&document).remove(0);
    misprint.confirm(&mut document);
    let results = analyze(&written("confirmed.rozbor.json", document.to_json()), &["--strict"]);
    assert_eq!((&results["proof"]["confirmed"], &results["findings"][0]["severity"]), (&json!(1), &json!("error")));

    misprint.doubted[0].set_in(&mut document.periods[misprint.period], 400_000.into());
    assert_eq!(findings(&document)[0].doubted, misprint.doubted);
}

/// Never edit the fixture.
#[test]
fn a_document_of_version_2_opens_whole() {
    let file = fixture("document-2.rozbor.json");
    assert_eq!(String::from_utf8(succeed(&["convert", &file])).unwrap(), std::fs::read_to_string(&file).unwrap());
    let results = analyze(&file, &[]);
    let doubtful = |id: &str| results["values"][id]["2024"]["doubtful"] == true;
    assert!(
        ["goods_sales", "personnel_costs", "provisions", "inventory"].into_iter().all(doubtful) && !doubtful("equity")
    );
}
