//! Slovak statements from the register, the tax office's XML and its printed form.

use std::rc::Rc;

use fastrand::Rng;
use rozbor::{
    analysis::Analysis,
    statement::{Document, Layout},
};
use serde_json::{Value, json};

use crate::{
    all_right, clear, gives, keep, programs, source,
    support::{random, shared, slovak},
    try_source,
};

fn companies() -> [Document; 2] {
    [Layout::Slovak, Layout::SlovakMicro].map(|layout| random::slovak(&mut Rng::with_seed(7), layout, 2022..=2023))
}

#[test]
fn a_real_answer_of_the_register_is_read_without_doubt() {
    let Some(bytes) = shared("slovak/pod-2023.json") else { return };
    let analysis = Analysis::new(Rc::new(clear("pod-2023.json", bytes)));
    let document = analysis.document();
    assert_eq!(
        (document.currency.as_str(), document.scale, document.period_names()),
        ("EUR", 1, vec!["2022".into(), "2023".into()])
    );
    let figures = ["total_assets", "equity", "eat"].map(|id| analysis.number(id, 1).unwrap());
    assert_eq!(figures, [1_051_307, 262_763, 30_719].map(Into::into));
    assert_eq!(analysis.doubts(), []);
}

#[test]
fn both_forms_as_json_and_as_xml() {
    all_right(companies().iter().flat_map(|company| {
        let files = [("json", slovak::register(company).to_string()), ("xml", slovak::tax_form(company))];
        files.map(|(ending, text)| {
            assert_eq!(source("named", &text).company.name, "Vzorová píla s.r.o.");
            gives(&format!("slovak/data.{ending}"), text.as_bytes(), company)
        })
    }));
}

#[test]
fn the_tax_forms_dummy_values_are_questioned() {
    for bytes in ["pod", "muj"].iter().filter_map(|form| shared(&format!("slovak/{form}-dummy.xml"))) {
        let assembly = crate::assemble(&[source("dummy.xml", bytes)]);
        assert!(!assembly.questions.is_empty());
        assert_eq!(assembly.document.unwrap().period_names(), ["2013", "2014"]);
    }
}

fn changed(change: impl FnOnce(&mut Value)) -> String {
    let mut answer = slovak::register(&companies()[0]);
    change(&mut answer);
    answer.to_string()
}

#[test]
fn the_registers_other_answers_are_refused_by_name() {
    for (answer, words) in [
        (changed(|it| it["idSablony"] = json!(21)), "template 21"),
        (json!({"idSablony": 709, "prilohy": [{"id": 1}]}).to_string(), "only attachments"),
        (json!({"idSablony": 687, "pristupnostDat": "Neverejné"}).to_string(), "no tables"),
        (json!({"id": 1, "stav": "ZMAZANÉ"}).to_string(), "deleted"),
        (json!({"id": 1, "idUctovnychVykazov": [7]}).to_string(), "uctovny-vykaz"),
        (changed(|it| _ = it["obsah"]["tabulky"][1]["data"].as_array_mut().unwrap().pop()), "133 cells instead of 134"),
        (changed(|it| it["obsah"]["tabulky"][2]["data"][4] = json!("veľa")), "veľa"),
    ] {
        let refusal = try_source("answer.json", answer).unwrap_err();
        assert!(refusal.contains(words), "{refusal}");
    }
}

#[test]
fn numbers_nulls_arrays_and_stated_periods() {
    let numeric = changed(|answer| {
        let cells = answer["obsah"]["tabulky"].as_array_mut().unwrap().iter_mut();
        for cell in cells.flat_map(|table| table["data"].as_array_mut().unwrap()) {
            *cell = json!(cell.as_str().unwrap().parse::<i64>().ok());
        }
    });
    gives("slovak/numeric.json", format!("[{numeric}]").as_bytes(), &companies()[0]).unwrap();
    let notes = json!({"idSablony": 1171, "prilohy": [{"id": 1}]});
    let with_notes = format!("[{notes}, {}]", changed(|answer| answer["idSablony"] = json!(699.0)));
    gives("slovak/with-notes.json", with_notes.as_bytes(), &companies()[0]).unwrap();
    let founded = changed(|answer| {
        answer["obsah"]["titulnaStrana"]["predchadzajuceObdobieOd"] = json!("2022-05");
        answer["obsah"]["titulnaStrana"]["predchadzajuceObdobieDo"] = json!("2022-12");
    });
    assert_eq!(clear("founded.json", founded).period_names(), ["2022-12", "2023"]);
}

#[test]
fn the_printed_form_with_a_box_for_each_digit() {
    for (position, company) in companies().iter().enumerate() {
        let Some(file) =
            programs::print(&keep(&format!("slovak/boxes-{position}.html"), slovak::printed_form(company)))
        else {
            return;
        };
        gives(&format!("slovak/boxes-{position}.pdf"), &std::fs::read(file).unwrap(), company).unwrap();
    }
}
