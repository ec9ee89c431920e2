//! What the commentary says of particular companies, and how it is written.

use std::path::PathBuf;

use rozbor::{
    report::{Block, build},
    statement::Document,
    text::{Lang, MISSING},
};

use crate::{analyse, companies, paragraphs};

/// The paragraphs of the report, one on each line, with plain spaces.
fn text(document: &Document, lang: Lang) -> String {
    let report = build(&analyse(document), lang);
    let lines = paragraphs(&report).filter(|each| !each.text.is_empty());
    lines.map(|each| format!("{}: {} {}\n", each.id, each.lead, each.text)).collect::<String>().replace('\u{a0}', " ")
}

fn assert_says(document: &Document, lang: Lang, phrases: &[&str]) {
    let text = text(document, lang);
    for phrase in phrases {
        assert!(text.contains(phrase), "no \"{phrase}\" in:\n{text}");
    }
}

/// It leaves each text, with its company, under `target/tmp/report` to be read.
#[test]
fn every_text_is_complete_and_tidy() {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("report");
    std::fs::create_dir_all(&folder).unwrap();
    for (name, document) in companies::named() {
        std::fs::write(folder.join(format!("{name}.rozbor.json")), document.to_json()).unwrap();
        for lang in Lang::ALL {
            std::fs::write(folder.join(format!("{name}.{}.txt", lang.code())), text(&document, lang)).unwrap();
            let report = build(&analyse(&document), lang);
            assert!(!format!("{report:?}").contains(MISSING), "{name}");
            for text in paragraphs(&report).map(|each| &each.text).filter(|text| !text.is_empty()) {
                let spaced = ["  ", " ,", " .", " ;", "..", ",,", "( ", "\n"].iter().all(|slip| !text.contains(slip));
                // "v roce 2022 36 %" reads as one number.
                let apart = !text
                    .as_bytes()
                    .windows(3)
                    .any(|at| at[0].is_ascii_digit() && at[1] == b' ' && at[2].is_ascii_digit());
                assert!(
                    spaced && apart && text.ends_with('.') && !text.starts_with(char::is_lowercase),
                    "{name}: {text}"
                );
            }
        }
    }
}

#[test]
fn it_names_the_cause_from_the_trace() {
    let document = companies::case("auto-parts");
    let czech = [
        "V roce 2008 klesla ze 2,06 na 1,58, protože krátkodobé dluhy vzrostly o 29 %.",
        "Hlavními příčinami byly vyšší podíl spotřeby materiálu a energie (dopad 111,3 mil. Kč)",
        "Největší vliv měl pokles finanční páky z 11,78 na 3,98, který z ní ubral 23,0 procentního bodu.",
        // Equity rose by 307 549 in a year with a profit of 42 140.
        "v roce 2008 přibylo 265,4 mil. Kč, převážně v kapitálových fondech",
    ];
    assert_says(&document, Lang::Cs, &czech);
    assert_says(&document, Lang::En, &["In 2008 it fell from 2.06 to 1.58 because short-term debt rose by 29%."]);
}

#[test]
fn verbs_and_counts_agree_with_their_subjects() {
    let phrases = [
        "Aktiva mezi lety 2015 a 2022 klesla ze 61,5 mil. Kč",
        "Cizí zdroje mezi lety 2015 a 2022 klesly",
        "tvořil dlouhodobý majetek (52 %), následovaly pohledávky (32 %)",
        "Obrat aktiv v roce 2022 činil 3,16",
        "v letech 2015, 2016, 2018 a 2022",
    ];
    assert_says(&companies::case("bakery"), Lang::Cs, &phrases);
    assert_says(&companies::case("retail-coop"), Lang::Cs, &["o 1 den.", "o 15 dní dříve"]);
}

#[test]
fn it_says_when_models_disagree_and_why() {
    // 0.998 × 3.163 of 3.925.
    let phrases =
        ["contradict each other", "and IN05 in the distress zone", "80% of it comes from fast asset turnover"];
    assert_says(&companies::case("bakery"), Lang::En, &phrases);
    assert_says(&companies::consultancy(), Lang::En, &["The main models agree in 2024"]);
}

#[test]
fn a_value_just_short_of_a_bound_does_not_print_as_the_bound() {
    assert_says(&companies::case("bakery"), Lang::Cs, &["Okamžitá likvidita 0,198 zůstala jen těsně pod"]);
}

#[test]
fn it_marks_estimates_and_says_nothing_of_figures_in_doubt() {
    let document = companies::case("agri-wholesale");
    assert_says(&document, Lang::En, &["waited about 54 days", "statements for 2015 are in doubt"]);
    let report = build(&analyse(&document), Lang::En);
    let activity = report.sections.iter().find(|section| section.id == "activity").unwrap();
    assert!(
        activity.blocks.iter().any(|block| matches!(block, Block::Note(note) if note.contains("partly estimates")))
    );
    assert!(!text(&companies::consultancy(), Lang::En).contains(" about "));
    let mut until_2021 = companies::case("bakery");
    until_2021.periods.pop();
    assert_says(&until_2021, Lang::En, &["How the company did overall in 2021 cannot be said"]);
    assert!(!text(&until_2021, Lang::En).contains("greatest weakness"));
    assert_says(&companies::confirmed(until_2021), Lang::En, &["greatest weakness"]);
}

#[test]
fn it_compares_with_the_industry() {
    let phrases = [
        "For the current ratio, the industry mean in 2008 was lower, at 1.45.",
        "For return on assets, the industry mean in 2008 was higher, at 6.0%.",
        "lags behind its industry in",
    ];
    assert_says(&companies::with_outside_figures(companies::case("auto-parts")), Lang::En, &phrases);
}

#[test]
fn it_fits_companies_unlike_the_cases() {
    let failing = ["The loss widened from CZK 4.3 million to CZK 7.6 million", "Equity was negative in 2023"];
    assert_says(&companies::failing(), Lang::En, &failing);
    assert_says(&companies::start_up(), Lang::En, &["had no sales and made a loss of CZK 4.4 million"]);
    assert_says(&companies::consultancy(), Lang::En, &["a single period (2024)", "net profit of CZK 943 thousand"]);
    assert_says(&companies::dormant(), Lang::En, &["neither profit nor loss", "reported no debt"]);
    assert_says(&companies::micro(), Lang::En, &["No income statement was available", "debt ratio of 87.0%"]);
    assert_says(&companies::broken(), Lang::En, &["no comparison with the year before for 2019", "twelve months"]);
    assert!(!text(&companies::broken(), Lang::En).contains("leaving the grey zone in 2017"));
    // Fifteen months of sales are not set against twelve.
    assert!(!text(&companies::broken(), Lang::En).contains("sales rose by 19%"));
}

#[test]
fn an_early_rise_does_not_hide_the_fall_that_followed() {
    let phrases = ["After its peak in 2009 it fell from 1.57 to 1.37.", "its main strength is a strong equity base."];
    assert_says(&companies::case("retail-coop"), Lang::En, &phrases);
}
