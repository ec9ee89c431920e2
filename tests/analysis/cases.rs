//! Four real companies against a separate implementation of the method, and against the theses that reprint them.

use rozbor::{
    analysis::{Group, Zone, definition},
    statement::{Input, Severity},
};
use rust_decimal::{Decimal, dec};

use crate::{
    analyse, case,
    support::{CASES, case_file},
    under, value,
};

/// The tables give ten significant digits.
fn matches(number: Decimal, tabled: &str) -> bool {
    let tabled = Decimal::from_str_exact(tabled).or_else(|_| Decimal::from_scientific(tabled)).unwrap();
    (number - tabled).abs() <= tabled.abs() * dec!(0.000000001)
}

#[test]
fn every_expected_value() {
    let (mut cells, mut wrong) = (0, Vec::new());
    for name in CASES {
        let (analysis, table) = (analyse(case(name)), case_file(name, "expected.tsv"));
        let mut rows = table.lines().map(|row| row.split('\t').collect::<Vec<_>>());
        let years = rows.next().unwrap();
        assert_eq!(analysis.document().period_names(), years[1..]);
        for row in rows {
            for (year, cell) in years.iter().zip(&row).skip(1) {
                let found = value(&analysis, &format!("{}@{year}", row[0]));
                cells += 1;
                if !found.map_or(cell.is_empty(), |known| !cell.is_empty() && matches(known.number, cell)) {
                    wrong.push(format!("{name} {} {year}: {found:?}, not {cell}", row[0]));
                }
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    assert_eq!(cells, 1524);
}

#[test]
fn every_published_cell() {
    let (mut reproduced, mut differing, mut wrong) = (0, 0, Vec::new());
    for name in CASES {
        let mut document = case(name);
        for period in &mut document.periods {
            period.inputs.insert(Input::CostOfEquity, dec!(0.05));
        }
        for row in case_file(name, "published.tsv").lines().skip(1) {
            let [id, year, conventions, printed, computed, status] = row.split('\t').collect::<Vec<_>>()[..] else {
                panic!("{row}");
            };
            let number = value(&under(document.clone(), conventions), &format!("{id}@{year}")).unwrap().number;
            let mut shown: Decimal = printed.trim_end_matches('%').replace(',', ".").parse().unwrap();
            shown.set_scale(shown.scale() + if printed.ends_with('%') { 2 } else { 0 }).unwrap();
            // Authors add up a model's rounded parts.
            let units = if definition(id).group == Group::Models { 3 } else { 1 };
            let comes_out = (number - shown).abs() <= Decimal::new(units, shown.scale());
            *(if status == "reproduced" { &mut reproduced } else { &mut differing }) += 1;
            if !matches(number, computed) || (status == "reproduced" && !comes_out) {
                wrong.push(format!("{name} {row}: {number}"));
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    assert_eq!((reproduced, differing), (378, 108));
}

#[test]
fn each_misprint_is_an_error_on_its_cell() {
    let mut errors = Vec::new();
    for name in CASES {
        let analysis = analyse(case(name));
        for finding in analysis.findings().iter().filter(|finding| finding.severity == Severity::Error) {
            let (period, place) = (&analysis.document().periods[finding.period], finding.place.unwrap());
            let (statement, line) = (place.statement.id(), place.line_in(period).unwrap().id);
            let (stated, expected) = (finding.stated.unwrap(), finding.expected.unwrap());
            errors.push(format!("{name} {} {statement} {line} {stated} {expected}", period.name()));
        }
    }
    let misprints = [
        "agri-wholesale 2015 assets B. 432858 432585",
        "bakery 2016 income A. 63129 83129",
        // The small ones: 72 + 320; 13 628 + 108; 56 701 − 13 871; 2 613 + 11 929 + 7 123.
        "bakery 2018 assets C.I.3. 382 392",
        "bakery 2019 income D.2. 13738 13736",
        "bakery 2020 income D.1. 42630 42830",
        "bakery 2021 liabilities C.II. 21655 21665",
    ];
    assert_eq!(errors, misprints);
}

#[test]
fn a_misprint_is_used_as_stated_until_it_is_mended() {
    let analysis = analyse(case("bakery"));
    let mut mended = case("bakery");
    analysis.findings().iter().for_each(|finding| finding.apply(&mut mended));
    let mended = &analyse(mended);
    assert_eq!(value(&analysis, "consumption@2016").unwrap().number, dec!(63129));
    assert_eq!(value(mended, "consumption@2016").unwrap().number, dec!(83129));
    let is_doubtful = |analysis| value(analysis, "consumption@2016").unwrap().marks.is_doubtful();
    assert!(is_doubtful(&analysis) && !is_doubtful(mended));
    assert_eq!(analysis.zone(definition("current_ratio"), 7), Some(Zone::Below));
}
