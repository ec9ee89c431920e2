//! The sections that a report has only when the user has given or asked for them.

use rozbor::{
    report::{Block, Table, build},
    statement::{Measure, Scenario},
    text::{Lang, MISSING},
};
use rust_decimal::dec;

use crate::support::{
    CASES, case_file,
    cases::{analyse, document},
};

#[test]
fn the_report_holds_the_check_the_certainty_and_each_scenario_with_a_measure() {
    for (name, lang) in CASES.into_iter().zip(Lang::ALL.into_iter().cycle()) {
        let mut document = document(name);
        document.own_table = case_file(name, "own-table.tsv");
        let everything =
            Scenario { measures: Measure::ALL.map(|measure| (measure, dec!(0.5))).into(), ..Scenario::default() };
        document.scenarios = vec![Scenario::default(), everything];
        document.report.sections = [("check".into(), true), ("certainty".into(), true)].into();
        let report = build(&analyse(document), lang);
        let tables = |id| -> Vec<&Table> {
            let blocks = &report.sections.iter().find(|section| section.id == id).unwrap().blocks;
            assert!(!format!("{blocks:?}").contains(MISSING), "{name}: {id}");
            blocks.iter().filter_map(|block| if let Block::Table(table) = block { Some(table) } else { None }).collect()
        };
        let all = ["check", "certainty", "scenarios"].map(tables);
        assert!(matches!(all.each_ref().map(Vec::len), [2 | 3, 3, 3]), "{name}");
        assert!(all.concat().iter().all(|table| table.rows.iter().all(|row| row.cells.len() == table.header.len())));
    }
}
