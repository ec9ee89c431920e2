//! Exit status 1 for input that cannot be read and 2 for a wrong call, with the cause and nothing lost.

use crate::{case, fixture, rozbor, scratch, support, written};

#[track_caller]
fn refuse(arguments: &[&str], status: i32, words: &[&str]) {
    let outcome = rozbor(&[arguments, &["--lang", "en"]].concat());
    assert_eq!(outcome.status, Some(status), "{arguments:?}: {}", outcome.stderr);
    assert!(outcome.stdout.is_empty());
    assert!(words.iter().all(|word| outcome.stderr.contains(word)), "{arguments:?}: {}", outcome.stderr);
}

#[test]
fn input_that_cannot_be_read() {
    let saved = std::fs::read_to_string(fixture("document-1.rozbor.json")).unwrap();
    let changed = |name, from: &str, to| {
        assert!(saved.contains(from));
        written(name, saved.replacen(from, to, 1))
    };
    let kept = written("kept.json", "earlier results");
    for (file, cause) in [
        (scratch("absent.tsv"), "cannot be opened"),
        (written("empty.tsv", ""), "empty"),
        (written("binary.tsv", (0..=255).collect::<Vec<u8>>()), "binary"),
        (written("letter.txt", "Dear Sirs,\nthe figures will follow.\n"), "statement"),
        (written("cut.rozbor.json", &saved.as_bytes()[..saved.len() / 2]), "cut short"),
        (changed("newer.json", "\"version\": 1", "\"version\": 3"), "newer"),
        (changed("huge.json", "\"1000\"", "\"1000000000000000001\""), "too large"),
        (changed("currency.json", "CZK", "Kč"), "three capital letters"),
        (changed("long.json", "\"months\": 12", "\"months\": 25"), "24 months"),
        (changed("twice.json", "2015-12-31", "2016-12-31"), "twice"),
        (fixture("results-1.json"), "results, not statements"),
    ] {
        refuse(&["analyze", &file, "-o", &kept], 1, &[&file, cause]);
    }
    refuse(&["convert", &case("agri-wholesale"), &scratch("absent.pdf"), "-o", &kept], 1, &["absent.pdf"]);
    assert_eq!(std::fs::read_to_string(kept).unwrap(), "earlier results");
}

#[test]
fn one_period_past_the_limit() {
    let document = |years| support::random::company(1, 1950, years).to_json();
    refuse(&["convert", &written("61.json", document(61))], 1, &["60 periods"]);
    assert_eq!(rozbor(&["convert", &written("60.json", document(60))]).status, Some(0));
}

#[test]
fn a_wrong_call_names_what_would_be_right() {
    let file = case("agri-wholesale");
    for (option, value, words) in [
        ("--format", "pdf", "xlsx"),
        ("--set", "days=364", "360, 365"),
        ("--set", "days", "360, 365"),
        ("--set", "dny=360", "roa_profit"),
        ("--set", "in06.ebit=operating_result", "in05"),
        ("--input", "staff=3", "employees"),
        ("--input", "employees=many", "not a number"),
        ("--input", "employees=-3", "negative"),
        ("--input", "dividends=1,500", "ambiguous"),
        ("--input", "dividends=2000000000000000000", "too large"),
        ("--input", "cost_of_equity=5", "0.05"),
        ("--input", "employees@2019=3", "2013, 2014, 2015"),
        ("--range", "current_ratio=3..2", "lower bound"),
        ("--range", "in05=1..2", "current_ratio"),
        ("--constant", "in95.v2=1", "in95.v3"),
        ("--periods", "2019", "2013, 2014, 2015"),
        ("--industry-source", "a survey", "--industry"),
    ] {
        refuse(&["analyze", &file, option, value], 2, &[words]);
    }
    refuse(&["analyze"], 2, &["FILE"]);
    assert_eq!(rozbor(&[]).status, Some(2));
}

#[test]
fn a_bad_industry_table_is_named() {
    let table = written("bad-industry.tsv", "\t2015\nProdejny\t4\n");
    refuse(
        &["analyze", &case("agri-wholesale"), "--industry", &table, "--industry-source", "x"],
        1,
        &[&table, "indicator"],
    );
}

#[test]
fn the_output_never_replaces_the_statements() {
    let text = support::case_file("agri-wholesale", "statements.tsv");
    let file = written("precious.tsv", &text);
    refuse(&["analyze", &file, "-o", &file], 2, &["would replace"]);
    refuse(&["convert", &file, "-o", &file], 2, &["would replace"]);
    assert_eq!(std::fs::read_to_string(&file).unwrap(), text);
    refuse(&["analyze", &file, "-o", &scratch("no/such/folder.json")], 1, &["folder.json"]);
}
