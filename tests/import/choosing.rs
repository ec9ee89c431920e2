//! What the equations settle without asking, and what they leave to the user.

use rozbor::{
    import::{self, Answers, Question, Rival, Source},
    statement::{Column, Date, Document, Place, Standing, Statement, findings},
    text::Lang,
};
use rust_decimal::Decimal;

use crate::{amounts, assemble, clear, compare, save, source, support::project, try_clear, try_source};

fn small() -> String {
    std::fs::read_to_string(project("tests/inputs/clean-small.tsv")).unwrap().replace('\r', "")
}

#[track_caller]
fn is_the_small_firm(sources: &[Source]) {
    compare(&try_clear(sources).unwrap(), &clear("small", small())).unwrap();
}

/// As if the first amount of the row that starts so had been read off a picture, with these rivals.
fn offer(source: &mut Source, label: &str, rivals: &[i32]) {
    let row =
        source.tables.iter_mut().flat_map(|table| &mut table.rows).find(|row| row.text.starts_with(label)).unwrap();
    row.offers.resize(row.amounts.len(), Default::default());
    row.offers[0].rivals = rivals.iter().map(|&rival| Rival { reading: rival.into(), odds: 0.2 }).collect();
    row.offers[0].needs_proof = true;
}

fn doubted(document: &Document) -> Vec<String> {
    let found = findings(document);
    let cells =
        found.iter().flat_map(|finding| finding.doubted.iter().map(|place| (&document.periods[finding.period], place)));
    cells.map(|(period, place)| format!("{} {}", period.name(), place.line_in(period).unwrap().id)).collect()
}

#[test]
fn the_one_rival_that_ties_is_taken_in_silence() {
    let mut scan = source("scan", small().replace("Zásoby\t2 000", "Zásoby\t2 600"));
    offer(&mut scan, "C.I. Zásoby", &[2800, 2000]);
    is_the_small_firm(&[scan]);
}

#[test]
fn an_amount_that_the_source_states_clearly_is_kept_and_does_not_stop_the_user() {
    let document = clear("typed", small().replace("Zásoby\t2 000", "Zásoby\t2 600"));
    assert_eq!(amounts(&document, Column::Net)["2024 assets C.I."], Decimal::from(2_600_000));
    assert_eq!(doubted(&document), ["2024 C.I.", "2024 C.IV."]);
}

#[test]
fn two_rivals_that_tie_are_left_to_the_user_who_settles_them() {
    let mut scan = source("scan", small().replace("Zásoby\t2 000", "Zásoby\t2 600"));
    offer(&mut scan, "C.I. Zásoby", &[2000]);
    offer(&mut scan, "C.IV.", &[400]);
    let sources = [scan];
    let assembly = assemble(&sources);
    assert!(assembly.needs_review());
    let document = assembly.document.unwrap();
    assert_eq!(doubted(&document), ["2024 C.I.", "2024 C.IV."]);
    assert_eq!(doubted(&Document::from_json(&document.to_json()).unwrap()), doubted(&document));

    let line = document.periods[1].sheets[&Statement::Assets].form().find("C.I.").unwrap();
    let cell = (Date::end_of_month(2024, 12), Place::net(Statement::Assets, line));
    let origin = assembly.origins[&cell];
    assert_eq!(Answers::default().row(&sources, origin.row).unwrap().1.amounts[origin.column], Some(2600.into()));
    let answers = Answers { amounts: [(cell, (Some(2000.into()), false))].into(), ..Answers::default() };
    assert!(!import::assemble(None, &sources, &answers).needs_review());
}

#[test]
fn a_pictured_amount_that_no_sum_covers_is_in_doubt() {
    let mut scan =
        source("scan", "tis. Kč;2024\nAktiva celkem;90\nPasiva celkem;90\n\ntis. Kč;2024\nTržby za prodej zboží;70\n");
    offer(&mut scan, "Aktiva", &[]);
    offer(&mut scan, "Tržby", &[]);
    let document = assemble(&[scan]).document.unwrap();
    assert_eq!(doubted(&document), ["2024 II."]);
    assert_eq!(document.periods[0].sheets[&Statement::Income].standings().next().unwrap().2, Standing::Unproven);
}

#[test]
fn last_years_filing_settles_a_misreading_without_a_restatement() {
    let filing = |year: i32, cash: [i32; 2]| {
        let rows = format!(
            "Aktiva celkem;90;90\nStálá aktiva;50;50\nOběžná aktiva;{};{}\nPasiva celkem;90;90\n",
            cash[0], cash[1]
        );
        let mut source = source(&year.to_string(), format!("tis. Kč;{};{year}\n{rows}", year - 1));
        offer(&mut source, "Oběžná", &[]);
        source
    };
    let document = try_clear(&[filing(2023, [40, 40]), filing(2024, [48, 40])]).unwrap();
    assert_eq!((amounts(&document, Column::Net)["2023 assets C."], document.restatements.len()), (40_000.into(), 0));
}

#[test]
fn letters_in_an_amount_are_repaired_only_with_proof() {
    is_the_small_firm(&[source("ocr", small().replace("Zásoby\t2 000", "Zásoby\t2 0O0"))]);
    assert!(assemble(&[source("ocr", small().replace("Zásoby\t2 000", "Zásoby\t2 0B0"))]).needs_review());
}

#[test]
fn a_table_without_a_unit_takes_the_one_in_which_it_ties() {
    let text = small();
    let (balance, income) = text.split_once("\n\n").unwrap();
    let in_crowns = |line: &str| {
        let cells = line.split('\t').enumerate();
        let is_amount = |at: usize| at >= 2 && !line.starts_with("Označení");
        Vec::from_iter(cells.map(|(at, cell)| if is_amount(at) { format!("{cell} 000") } else { cell.into() }))
            .join("\t")
            + "\n"
    };
    let income: String = income.replace(" (v tis. Kč)", "").lines().map(in_crowns).collect();
    is_the_small_firm(&[source("a", format!("{balance}\n\n{income}"))]);
    is_the_small_firm(&[source("a", format!("{balance}\n")), source("b", &income)]);
    assert_eq!(assemble(&[source("b", &income)]).questions, [Question::Scale { source: 0 }]);
}

#[test]
fn liabilities_without_a_header_do_not_take_the_gross_columns_of_the_assets() {
    let html = "<h1>Rozvaha k 31.12.2024 v tis. Kč</h1><table><tr><td>Aktiva<td>Brutto<td>Korekce<td>Netto<td>Minulé období\
        <tr><td>Aktiva celkem<td>130<td>30<td>100<td>90<tr><td>B. Stálá aktiva<td>70<td>30<td>40<td>35\
        <tr><td>C. Oběžná aktiva<td>60<td>0<td>60<td>55</table><table><tr><td>Pasiva celkem<td>100<td>90\
        <tr><td>A. Vlastní kapitál<td>45<td>40<tr><td>B.+C. Cizí zdroje<td>55<td>50</table>";
    let read = amounts(&clear("ocr.html", html), Column::Net);
    assert_eq!((read["2024 liabilities A."], read["2023 liabilities A."]), (45_000.into(), 40_000.into()));
}

#[test]
fn a_year_that_has_yet_to_come_is_asked_about() {
    let sources =
        [source("a", small().replace("\t2024\t2023", "\tBěžné\tMinulé").replace("Rozvaha", "Rozvaha k 31.12.2094"))];
    assert_eq!(assemble(&sources).questions, [Question::Future { source: 0, year: 2094 }]);
    let given =
        |year| import::assemble(None, &sources, &Answers { years: [(0, vec![year])].into(), ..Answers::default() });
    assert_eq!(given(2094).questions.len(), 1);
    compare(&given(2024).document.unwrap(), &clear("small", small())).unwrap();
}

#[test]
fn a_file_of_which_little_ties_is_not_analysed_unasked() {
    let mut rng = fastrand::Rng::with_seed(1);
    let garbled = |line: &str| match line.split('\t').collect::<Vec<_>>()[..] {
        [code, label, _, _] if code != "Označení" => {
            format!("{code}\t{label}\t{}\t{}\n", rng.u16(3000..), rng.u16(3000..))
        }
        _ => format!("{line}\n"),
    };
    let sources = [source("a", small().lines().map(garbled).collect::<String>())];
    let questions = assemble(&sources).questions;
    assert!(
        questions
            .iter()
            .any(|question| question.message(&sources).text(Lang::En).contains("could not be read reliably"))
    );
}

#[test]
fn an_archive_gives_its_statements_and_a_note_on_the_rest() {
    let zip = save::zipped(&[
        ("a/výkazy.tsv", small().as_bytes()),
        ("a/dopis.txt", b"Dobry den"),
        ("__MACOSX/._a", b"\0\x05"),
    ]);
    assert!(import::read("a.zip", &zip, &mut |_, _| {}).unwrap_err().is_archive());
    let read =
        import::unpack(&zip).unwrap().into_iter().map(|(name, bytes)| import::read(&name, &bytes, &mut |_, _| {}));
    let sources: Vec<Source> = import::without_strays(read.collect()).into_iter().map(Result::unwrap).collect();
    is_the_small_firm(&sources);
    assert!(assemble(&sources).notes[0].text(Lang::En).ends_with("were not read: dopis.txt."));

    let names: Vec<String> = (0..=import::limits::ARCHIVED_FILES).map(|number| number.to_string()).collect();
    let many = save::zipped(&Vec::from_iter(names.iter().map(|name| (name.as_str(), &b"1"[..]))));
    assert!(import::unpack(&many).unwrap_err().text(Lang::En).contains("more than 200 files"));
}

#[test]
fn many_rows_of_one_cause_are_one_remark() {
    let strays: String = ('a'..='j').map(|letter| format!("\tKryptoměna {letter}{letter}\t70\t70\n")).collect();
    let sources = [try_source("a", small().replace("C.IV.\tPeněžní prostředky\t1 000\t800\n", &strays)).unwrap()];
    let remarks = assemble(&sources).remarks(&sources, &Answers::default());
    assert!(matches!(&remarks[..], [only] if only.text(Lang::En).contains("So too 9 more rows")), "{remarks:?}");
}

#[test]
fn a_header_with_misread_letters_names_its_columns() {
    let filing = |header: &str| {
        format!(
            "Rozvaha k 31.12.2024 v tis. Kč\nPasiva;Číslo řádku;{header}\nPasiva celkem;78;100;90\n\
             A. Vlastní kapitál;79;45;40\nB.+C. Cizí zdroje;101;55;50\n\nAktiva;Číslo řádku;{header}\nAktiva celkem;1;100;90\n"
        )
    };
    let misread = clear("ocr", filing("Stav v bezuém účetmím obdebí;Stav v mimulém účetním období"));
    compare(&misread, &clear("clean", filing("Stav v běžném účetním období;Stav v minulém účetním období"))).unwrap();
    assert_eq!(amounts(&misread, Column::Net)["2023 liabilities A."], 40_000.into());
}

#[test]
fn key_figures_before_the_statements_add_no_period() {
    let figures = "Hlavní ukazatele (v tis. Kč)\t2024\t2023\t2022\nAktiva celkem\t9 999\t8 888\t7 777\n\
                   Vlastní kapitál\t900\t800\t700\nTržby za prodej zboží\t5\t6\t7\nPočet zaměstnanců\t\t\t12\n\n";
    is_the_small_firm(&[source("report", format!("{figures}{}", small()))]);
}

#[test]
fn a_misread_preposition_is_no_unit() {
    let owed = |to: &str| {
        let rows = format!(
            "Aktiva celkem;90\nPasiva celkem;90\nC.II.8.;Závazky ostatní;90\nC.II.8.1.;Závazky {to} společníkům;90\n"
        );
        amounts(&clear("ocr", format!("tis. Kč;;2024\n{}", rows.replace("celkem;", "celkem;;"))), Column::Net)
    };
    assert_eq!(owed("kc"), owed("ke"));
}

#[test]
fn a_nul_full_width_digits_and_bare_returns_change_nothing() {
    is_the_small_firm(&[source("export", small().replace("Zásoby", "Zásoby\0"))]);
    is_the_small_firm(&[source("wide", small().replace("2 000", "２ ０００"))]);
    let markdown = "# Rozvaha\r\rke dni 31.12.2024\r\rv tis. Kč\r\r<table><tr><td><td>Běžné období\
        <tr><td>Aktiva celkem<td>90<tr><td>Pasiva celkem<td>90</table>\r";
    assert_eq!(clear("mac", markdown).period_names(), ["2024"]);
}
