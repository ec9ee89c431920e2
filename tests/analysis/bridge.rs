//! A series that crosses 2016 is shown in the new form.

use rozbor::statement::{
    Column, Document, Form, Layout,
    Statement::{Assets, Income, Liabilities},
};
use rust_decimal::{Decimal, dec};

use crate::{
    analyse, expect,
    firm::{Edit, document, earlier, year},
    support::random,
};

#[test]
fn totals_and_results_are_preserved_and_every_sum_holds() {
    for seed in 0..12 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let periods = (2013..2020).map(|year| random::period(&mut rng, year, seed % 3 == 0)).collect();
        let analysis = analyse(Document { periods, ..Document::default() });
        for statement in [Assets, Liabilities, Income] {
            let series = analysis.lines(statement).unwrap();
            let form = series.form;
            assert!(!form.layout.is_old());
            for period in analysis.periods() {
                let own = analysis.figures(statement, period).unwrap();
                assert_eq!(series.amount(form.root, period), own.amount(own.form.root));
                assert_eq!(series.is_converted(period), period < 3);
                for line in (0..form.lines.len()).filter(|&line| !form.lines[line].children.is_empty()) {
                    let signed =
                        |(term, minus)| series.amount(term, period).map(|a: Decimal| if minus { -a } else { a });
                    let sum: Option<Decimal> = form.terms(line).map(signed).sum();
                    assert_eq!(series.amount(line, period), sum, "seed {seed}, {period}, {}", form.lines[line].id);
                }
            }
        }
    }
}

#[test]
fn old_lines_go_to_their_new_places() {
    let old = year(
        2015,
        "C.II.=20 C.III.1.=250 C.IV.1.=5 C.IV.3.=25",
        "A.I.=100 B.III.1.=60 B.IV.1.=90 B.IV.2.=50",
        "I.=500 A.=400 II.1.=1500 II.2.=20 II.3.=30 B.1.=1000 C.1.=450 E.=50 N.=20",
    );
    let analysis = analyse(document([old, earlier(2016)]));
    for (statement, lines) in [
        (Assets, "C.II.=270 C.II.1.=20 C.II.2.1.=250 C.III.=25 C.IV.=5"),
        (Liabilities, "B.+C.=200 C.I.2.=90 C.II.=110 C.II.2.=50 C.II.4.=60"),
        (Income, "I.=1500 II.=500 A.=1400 B.=-20 C.=-30 D.=450 E.=50 J.=20 result=130"),
    ] {
        let series = analysis.lines(statement).unwrap();
        for (id, amount) in crate::pairs(lines) {
            assert_eq!(series.amount(series.form.find(id).unwrap(), 0), amount.parse().ok(), "{id}");
        }
    }
    // Each period is still read in its own form.
    expect(&analysis, "revenues@2015=2050 sales@2015=2000");
    assert!(analysis.findings().iter().any(|finding| finding.message.key == "finding-new-form"));
}

#[test]
fn an_unsplit_subtotal_is_converted_as_an_estimate() {
    let analysis = analyse(document([year(2015, "", "A.=100 B.III.=60 B.IV.=40", ""), earlier(2016)]));
    let series = analysis.lines(Liabilities).unwrap();
    let short_term = series.form.find("C.II.").unwrap();
    assert_eq!(series.amount(short_term, 0), Some(dec!(100)));
    assert!(series.marks(short_term, 0).is_estimated());
}

#[test]
fn periods_that_share_a_form_keep_its_lines() {
    let analysis = analyse(document([year(2012, "B.=1", "", ""), year(2013, "B.=2", "", "")]).stating(Income, "I.=5"));
    assert_eq!(analysis.lines(Assets).unwrap().form.layout, Layout::Old);
}

#[test]
fn the_forms_have_the_lines_of_the_decree() {
    for form in Form::all() {
        let folder = if form.country == rozbor::statement::Country::Slovak { "slovak" } else { "forms" };
        let Some(table) = crate::support::shared(&format!("{folder}/{}.tsv", form.name)) else { return };
        let table = String::from_utf8(table).unwrap();
        for line in form.lines.iter().filter(|line| !line.is_total()) {
            let has = |row: &str| row.split('\t').any(|cell| cell == line.code) && row.contains(line.label.cs);
            assert!(table.lines().any(has), "{} {}", form.name, line.id);
        }
        assert_eq!(rozbor::statement::Sheet::new(form).figures(Column::Net).amount(form.root), None);
    }
}
