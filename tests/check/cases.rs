//! The tables of four theses.

use rozbor::{
    analysis::{Convention, definition},
    check::{Cause, Check, CheckedRow, Replacement, Status, check},
    text::{Lang, MISSING},
};

use crate::support::{
    CASES, case_file,
    cases::{analyse, case, document},
};

fn checked(name: &str) -> Check {
    check(&case(name), &case_file(name, "own-table.tsv")).unwrap()
}

fn row<'a>(check: &'a Check, id: &str) -> &'a CheckedRow {
    check.rows.iter().find(|row| row.definition == Some(definition(id))).unwrap()
}

#[test]
fn a_row_matches_exactly_when_all_its_cells_are_reproduced() {
    for name in CASES {
        let (check, published) = (checked(name), case_file(name, "published.tsv"));
        let cells: Vec<Vec<_>> = published.lines().skip(1).map(|line| line.split('\t').collect()).collect();
        let rows: Vec<_> = cells.chunks(document(name).periods.len()).collect();
        assert_eq!(check.rows.len(), rows.len(), "{name}");
        for (row, cells) in check.rows.iter().zip(rows) {
            let reproduced = cells.iter().all(|cell| cell[5] == "reproduced");
            assert_eq!(row.status == Status::Matches, reproduced, "{name}: {}", row.title);
            assert_eq!(row.definition.unwrap().id, cells[0][0], "{name}: {}", row.title);
        }
    }
}

#[test]
fn the_bakerys_slips_are_named() {
    let check = checked("bakery");
    let cause = |id| row(&check, id).diagnosis.as_ref().map(|diagnosis| diagnosis.cause);
    assert_eq!(cause("asset_turnover"), Some(Cause::UpsideDown));
    assert_eq!(cause("rule_parity"), Some(Cause::OppositeSign));
    let used = Replacement::Quantity(definition("inventory"));
    assert_eq!(cause("net_working_capital"), Some(Cause::WrongLine { instead_of: definition("current_assets"), used }));
    assert_eq!(cause("quicktest_points"), None);
}

#[test]
fn a_leverage_of_one_digit_is_no_discovery() {
    let check = checked("retail-coop");
    let diagnosis = row(&check, "leverage").diagnosis.clone().unwrap();
    assert_eq!((diagnosis.cause, diagnosis.tentative), (Cause::HundredTimesSmaller, true));
}

#[test]
fn one_set_of_conventions_serves_the_table() {
    let check = checked("auto-parts");
    assert_eq!(check.conventions.choice(Convention::Ebit).id, "operating_result");
    assert_eq!(checked("agri-wholesale").conventions, Default::default());
    assert_eq!(row(&check, "asset_turnover").conventions.choice(Convention::Sales).id, "with_asset_sales");
    assert_eq!(row(&check, "asset_turnover").relies_on, [Convention::Sales]);
}

#[test]
fn adopting_the_conventions_gives_the_tables_figures() {
    for name in CASES {
        let (check, mut document) = (checked(name), document(name));
        document.settings.conventions.insert("current_ratio.short_term_debt".into(), "without_loans".into());
        check.adopt(&mut document.settings);
        let analysis = analyse(document);
        let has_one_row =
            |row: &CheckedRow| check.rows.iter().filter(|other| other.definition == row.definition).count() == 1;
        for row in
            check.rows.iter().filter(|row| row.status == Status::Matches && !row.inconclusive && has_one_row(row))
        {
            for cell in &row.cells {
                let value = analysis.value(row.definition.unwrap(), cell.period);
                assert_eq!(Some(value), cell.computed, "{name}: {}", row.title);
            }
        }
    }
}

#[test]
fn every_row_that_does_not_match_has_a_hint_in_both_languages() {
    for (name, lang) in CASES.into_iter().flat_map(|name| Lang::ALL.map(|lang| (name, lang))) {
        let (check, document) = (checked(name), document(name));
        assert!(
            check.rows.iter().all(|row| row.status == Status::Matches || check.hint(row, &document, lang).is_some())
        );
        assert!(!check.to_json(&document, lang).contains(MISSING) && !check.summary(lang).concat().contains(MISSING));
    }
}
