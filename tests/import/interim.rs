//! Statements from the middle of a year.

use rozbor::{
    import::{self, Answers},
    statement::Document,
};

use crate::{source, try_clear};

fn balance(title: &str, [now, prior]: [[u32; 2]; 2]) -> String {
    let rows = |label: &str, of: &dyn Fn([u32; 2]) -> u32| format!("{label}\t{}\t{}\n", of(now), of(prior));
    [
        format!("{title}\nv celých tisících Kč\nPoložka\tBěžné období\tMinulé období\n"),
        rows("AKTIVA CELKEM", &|[total, _]| total),
        rows("C. Oběžná aktiva", &|[total, _]| total),
        rows("PASIVA CELKEM", &|[total, _]| total),
        rows("A. Vlastní kapitál", &|[_, result]| 200 + result),
        rows("A.I. Základní kapitál", &|_| 200),
        rows("A.V. Výsledek hospodaření běžného účetního období", &|[_, result]| result),
        rows("B.+C. Cizí zdroje", &|[total, result]| total - 200 - result),
    ]
    .concat()
}

fn income(title: &str, header: &str, [now, prior]: [u32; 2]) -> String {
    let rows = [
        ("I. Tržby z prodeje výrobků a služeb", 10),
        ("A. Výkonová spotřeba", 9),
        ("*** Výsledek hospodaření za účetní období", 1),
    ];
    let rows = rows.map(|(label, times)| format!("{label}\t{}\t{}\n", now * times, prior * times));
    format!("\n{title}\nv celých tisících Kč\nPoložka\t{header}\n{}", rows.concat())
}

const UNDATED: &str = "Běžné období\tMinulé období";

/// Each period with its length and the first letters of its statements.
fn periods(document: &Document) -> Vec<String> {
    let shown = |period: &rozbor::statement::Period| {
        let statements: String = period.sheets.keys().map(|statement| &statement.id()[..1]).collect();
        format!("{}/{} {statements}", period.name(), period.months)
    };
    document.periods.iter().map(shown).collect()
}

fn read(files: &[&str]) -> Vec<String> {
    let sources: Vec<_> = files.iter().enumerate().map(|(at, text)| source(&format!("{at}.tsv"), text)).collect();
    periods(&try_clear(&sources).unwrap())
}

#[test]
fn the_undated_prior_balance_sheet_is_the_last_years_end() {
    let sheet = balance("Rozvaha ke dni 30.6.2024", [[1200, 60], [1000, 100]]);
    let with = |title, prior| read(&[&(sheet.clone() + &income(title, UNDATED, [60, prior]))]);
    let span = "Výkaz zisku a ztráty od 1.1.2024 do 30.6.2024";
    assert_eq!(with(span, 45), ["2023-06/6 i", "2023/12 al", "2024-06/6 ali"]);
    assert_eq!(with(span, 100), ["2023/12 ali", "2024-06/6 ali"]);
    // Nothing calls it interim, but the prior columns disagree on the result.
    assert_eq!(with("Výkaz zisku a ztráty ke dni 30.6.2024", 45), ["2023-06/6 i", "2023/12 al", "2024-06/6 ali"]);
}

#[test]
fn a_fiscal_year_stays_one_unless_something_says_otherwise() {
    let june = balance("Rozvaha ke dni 30.6.2024", [[1200, 60], [1000, 100]]);
    assert_eq!(read(&[&june]), ["2023/12 al", "2024/12 al"]);
    let parts = ["2023/12 al", "2024-06/6 al"];
    assert_eq!(read(&[&june.replace("Rozvaha", "Mezitímní rozvaha")]), parts);
    let told = import::assemble(None, &[source("june.tsv", &june)], &Answers { interim: true, ..Answers::default() });
    assert_eq!(periods(&told.document.unwrap()), parts);
    let year = balance("Rozvaha ke dni 31.12.2023", [[1000, 100], [900, 80]]);
    assert_eq!(read(&[&year, &june]), ["2022/12 al", "2023/12 al", "2024-06/6 al"]);
}

#[test]
fn parts_of_a_year_stand_beside_the_same_year() {
    let year = income("Výkaz zisku a ztráty", "2024\t2023", [130, 100]);
    let parts = income("Výkaz zisku a ztráty", "1-3/2024\t1-9/2024", [30, 95]);
    assert_eq!(read(&[&year, &parts]), ["2023/12 i", "2024-03/3 i", "2024-09/9 i", "2024/12 i"]);
}

#[test]
fn a_quarter_is_not_merged_with_the_year_so_far() {
    let text = income("Výkaz zisku a ztráty", "4-6/2024\t1-6/2024", [35, 60]);
    let document = try_clear(&[source("half.tsv", text)]).unwrap();
    assert_eq!(periods(&document), ["2024-06/6 i"]);
    assert_eq!(document.periods[0].sheets.values().next().unwrap().amount("I."), Some(600.into()));
}

#[test]
fn prior_flows_alone_go_by_their_size_and_that_is_said() {
    for (prior, expected, note) in [(55, "2023-06/6 i", "interim-prior-part"), (115, "2023/12 i", "interim-prior-year")]
    {
        let sources = [source("half.tsv", income("Výsledovka od 1.1.2024 do 30.6.2024", UNDATED, [60, prior]))];
        let assembly = crate::assemble(&sources);
        assert_eq!(periods(&assembly.document.unwrap()), [expected, "2024-06/6 i"]);
        assert_eq!(assembly.notes[0].key, note);
    }
}
