//! Several files to one time series.

use rozbor::{
    import::{Answers, Question, RowId, Source, Target, assemble},
    statement::{Column, Date, Document, Statement},
};
use rust_decimal::Decimal;

use crate::{
    amounts, case, compare,
    layout::{Columns, Layout},
    save, source, try_clear,
};

/// A balance sheet of two lines a side, with this and last period's totals.
fn filing(title: &str, this: i64, last: i64) -> Source {
    let rows = ["Aktiva celkem", "C. Oběžná aktiva", "Pasiva celkem", "A. Vlastní kapitál"];
    let rows = rows.map(|label| format!("{label};{this};{last}\n")).concat();
    source(title, format!("{title}\nText;Běžné období;Minulé období\n{rows}"))
}

/// The name of each period with its total assets in whole units.
fn totals(document: &Document) -> Vec<(String, i64)> {
    let all = amounts(document, Column::Net);
    let total = |name: String| (name.clone(), all[&format!("{name} assets total_assets")].try_into().unwrap());
    document.period_names().into_iter().map(total).collect()
}

fn answered(sources: &[Source], answers: Answers) -> Document {
    let assembly = assemble(None, sources, &answers);
    assert_eq!(assembly.questions, []);
    assembly.document.unwrap()
}

#[test]
fn a_file_for_each_statement_and_year_in_any_order() {
    let (bakery, layout) = (case("bakery"), Layout { columns: Columns::FilingWithGross, ..Layout::PLAIN });
    let until = |end: usize| layout.print(&Document { periods: bakery.periods[..end].to_vec(), ..bakery.clone() });
    let tables = (2..=bakery.periods.len()).flat_map(until);
    let mut files: Vec<Source> = tables.map(|table| source("a.csv", save::separated(&table.grid(), ";"))).collect();
    let first = try_clear(&files).unwrap();
    compare(&first, &Layout::PLAIN.shown(&bakery)).unwrap();
    for seed in 0..5 {
        fastrand::Rng::with_seed(seed).shuffle(&mut files);
        assert_eq!(try_clear(&files).unwrap(), first);
    }
}

#[test]
fn crowns_thousands_and_millions() {
    let files = [
        filing("Rozvaha k 31.12.2021 v Kč", 4_100_400, 3_000_000),
        filing("Rozvaha k 31.12.2022 v tis. Kč", 5000, 4100),
        filing("Rozvaha k 31.12.2023 v mil. Kč", 7, 5),
    ];
    let document = try_clear(&files).unwrap();
    let expected = [("2020", 3_000_000), ("2021", 4_100_000), ("2022", 5_000_000), ("2023", 7_000_000)];
    assert_eq!((document.scale, totals(&document)), (1000, expected.map(|(year, total)| (year.into(), total)).into()));
}

#[test]
fn another_currency_is_kept_but_two_are_not_mixed() {
    let files = [filing("Rozvaha k 31.12.2022 v tis. Kč", 50, 40), filing("Rozvaha k 31.12.2024 v tis. EUR", 3, 2)];
    assert_eq!(try_clear(&files[1..]).unwrap().currency, "EUR");
    assert_eq!(crate::assemble(&files).questions, [Question::Currency { found: vec!["CZK".into(), "EUR".into()] }]);
    let document = answered(&files, Answers { currency: Some("EUR".into()), ..Answers::default() });
    assert_eq!(totals(&document), [("2023".into(), 2000), ("2024".into(), 3000)]);
}

#[test]
fn a_change_to_fiscal_years_makes_a_short_period() {
    let dated =
        |date: &str, total| source(date, format!("tis. Kč;{date}\nAktiva celkem;{total}\nPasiva celkem;{total}\n"));
    let document = try_clear(&[dated("31.12.2021", 4), dated("31.3.2022", 5), dated("31.3.2023", 6)]).unwrap();
    assert_eq!(document.period_names(), ["2021", "2022-03", "2023"]);
    assert_eq!(document.periods.iter().map(|period| period.months).collect::<Vec<_>>(), [12, 3, 12]);
}

#[test]
fn old_and_new_forms_stand_together() {
    let old = "tis. Kč;2015\nI. Tržby za prodej zboží;9\nII. Výkony;100\nB. Výkonová spotřeba;60\n+ Přidaná hodnota;49\n\
        *** Výsledek hospodaření za účetní období;49\n";
    let new = "tis. Kč;2016\nI. Tržby z prodeje výrobků a služeb;120\nII. Tržby za prodej zboží;7\n\
        A. Výkonová spotřeba;70\n*** Výsledek hospodaření za účetní období;57\n";
    let document = try_clear(&[source("new", new), source("old", old)]).unwrap();
    let [old, new] = [0, 1].map(|period| &document.periods[period].sheets[&Statement::Income]);
    assert!(old.form().layout.is_old() && !new.form().layout.is_old());
    assert_eq!((old.amount("I."), new.amount("II.")), (Some(9.into()), Some(7.into())));
}

#[test]
fn a_restatement_is_shown_and_either_filing_can_win() {
    let files = [filing("Rozvaha k 31.12.2023 v tis. Kč", 60, 52), filing("Rozvaha k 31.12.2022 v tis. Kč", 50, 40)];
    let assembly = crate::assemble(&files);
    assert!(assembly.restated && !assembly.needs_review());
    let later = assembly.document.unwrap();
    assert_eq!(totals(&later)[1], ("2022".into(), 52_000));
    assert!(
        later.restatements.len() == 4
            && later.restatements.iter().all(|r| (r.earlier, r.later) == (50.into(), 52.into()))
    );

    let other_filing = [(Date::end_of_month(2022, 12), Statement::Assets)].into();
    let earlier = answered(&files, Answers { other_filing, ..Answers::default() });
    assert_eq!(totals(&earlier)[1], ("2022".into(), 50_000));
    assert_eq!(earlier.periods[1].sheets[&Statement::Liabilities].amount("A."), Some(52.into()));
}

#[test]
fn two_companies_are_not_merged_without_asking() {
    let files = [
        filing("IČO: 12345678\nRozvaha k 31.12.2022 v tis. Kč", 50, 40),
        filing("IČ 00087654\nRozvaha k 31.12.2023 v tis. Kč", 60, 50),
    ];
    assert_eq!(
        crate::assemble(&files).questions,
        [Question::Companies { found: vec!["12345678".into(), "00087654".into()] }]
    );
    assert_eq!(answered(&files, Answers { merge_companies: true, ..Answers::default() }).periods.len(), 3);
    assert_eq!(answered(&files, Answers { left_out: [0].into(), ..Answers::default() }).company.ico, "00087654");
}

#[test]
fn a_new_year_joins_the_open_company_and_keeps_the_rest() {
    let open = Document { own_table: "ROE".into(), ..case("bakery") };
    let assembly = assemble(Some(&open), &[filing("Rozvaha k 31.12.2023 v Kč", 51_000_000, 0)], &Answers::default());
    assert!(!assembly.needs_review());
    let mut document = assembly.document.unwrap();
    assert_eq!(totals(&document).pop(), Some(("2023".into(), 51_000_000)));
    document.periods.pop();
    assert_eq!(document, open);
}

#[test]
fn a_missing_unit_and_year_are_asked_for_and_a_row_is_reassigned() {
    let text = "Text;Běžné;Minulé\nAktiva celkem;9;8\nStálá aktiva;4;4\nKryptoměny;5;4\nPasiva celkem;9;8\n";
    let files = [source("a.csv", text)];
    let assembly = crate::assemble(&files);
    assert_eq!(assembly.questions, [Question::Scale { source: 0 }, Question::Years { source: 0, count: 1 }]);
    let row = RowId { source: 0, table: 0, row: 2 };
    assert_eq!(assembly.doubtful, [row]);

    let line = Target::Line(files[0].tables[0].form().unwrap().find("C.III.").unwrap());
    let (scales, years) = ([(0, 1)].into(), [(0, vec![2023])].into());
    let document = answered(&files, Answers { scales, years, rows: [(row, line)].into(), ..Answers::default() });
    assert_eq!(amounts(&document, Column::Net)["2022 assets C.III."], Decimal::from(4));
}
