//! What is wrong with the statements, and which cell is to blame.

use rozbor::statement::{
    Column, Date, Document, Finding, Restatement,
    Statement::{self, Assets, CashFlow, Income, Liabilities},
    findings,
};
use rust_decimal::{Decimal, dec};

use crate::{
    firm::{Edit, document, earlier, firm, write, year},
    support::random,
};

fn found(document: &Document) -> Vec<String> {
    let describe = |finding: &Finding| {
        let line = finding.place.and_then(|place| place.line_in(&document.periods[finding.period]));
        let words = [
            Some(format!("{:?}", finding.severity)),
            Some(finding.message.key.replace("finding-", "")),
            line.map(|line| line.id.to_owned()),
            finding.expected.map(|expected| expected.to_string()),
        ];
        words.into_iter().flatten().collect::<Vec<_>>().join(" ")
    };
    findings(document).iter().map(describe).collect()
}

fn after(statement: Statement, lines: &str) -> Vec<String> {
    found(&firm(1).stating(statement, lines))
}

#[test]
fn sound_statements_have_none() {
    assert_eq!(found(&firm(3)), [""; 0]);
}

#[test]
fn one_cell_that_mends_several_sums_is_an_error() {
    assert_eq!(after(Assets, "C.I.=290"), ["Error misprint C.I. 200"]);
    assert_eq!(after(Assets, "total_assets=1100"), ["Error misprint total_assets 1000"]);
    assert_eq!(after(Liabilities, "A.V.=8"), ["Error misprint A.V. 80"]);
    assert_eq!(after(Income, "result=800"), ["Error misprint result 80"]);
    assert_eq!(after(Income, "D.=-450"), ["Error misprint D. 450"]);
}

#[test]
fn a_sum_that_any_of_its_lines_could_break_is_a_warning() {
    assert_eq!(after(Assets, "C.I.1.=190"), ["Warning subtotal C.I. 240"]);
}

#[test]
fn rounding_and_rows_left_out_are_notes() {
    assert_eq!(after(Assets, "C.I.1.=151"), ["Note rounding C.I. 201"]);
    assert_eq!(after(Assets, "C.I.1.=152"), ["Warning subtotal C.I. 202"]);
    // Four addends allow two units.
    assert_eq!(after(Assets, "C.IV.=82"), ["Note rounding C. 602"]);
    assert_eq!(after(Assets, "C.I.2.="), ["Note short C.I. 150"]);
}

fn doubted(document: &Document) -> Vec<&'static str> {
    let all = findings(document);
    let cells = all.iter().flat_map(|finding| finding.doubted.iter().map(|place| (finding.period, *place)));
    cells.map(|(period, place)| place.line_in(&document.periods[period]).unwrap().id).collect()
}

#[test]
fn doubt_falls_on_the_cells_that_no_other_sum_vouches_for() {
    assert_eq!(doubted(&firm(1).stating(Assets, "C.I.=290")), ["C.I."]);
    assert_eq!(doubted(&firm(1).stating(Assets, "C.I.1.=190")), ["C.I.1.", "C.I.2."]);
    assert_eq!(doubted(&firm(1).stating(Assets, "C.I.1.=151")), [""; 0]);
}

#[test]
fn a_difference_too_small_for_any_ratio_is_no_doubt() {
    let firm = |stock| document([year(2023, &format!("C.=900000 C.I.={stock} C.IV.=400000"), "", "")]);
    assert_eq!((doubted(&firm(500_020)).len(), doubted(&firm(500_200)).len()), (0, 3));
}

#[test]
fn a_table_that_always_leaves_the_same_rows_out_is_trusted() {
    let extract = |at, stock| year(at, &format!("C.=600 C.I.={stock} C.IV.=100"), "", "");
    let habit = document([extract(2022, 200), extract(2023, 250)]);
    assert_eq!((found(&habit)[0].as_str(), doubted(&habit).len()), ("Note rows-left-out C. 300", 0));
    assert_eq!(doubted(&document([extract(2022, 500), extract(2023, 250)])), ["C.", "C.I.", "C.IV."]);
}

#[test]
fn the_cells_of_one_cause_are_one_finding_and_are_mended_at_once() {
    let loss = document([year(
        2023,
        "total_assets=900",
        "total_equity_and_liabilities=900 A.=200 A.I.=500 A.V.=-300 B.+C.=700",
        "I.=1000 A.=1220 operating_result=-220 J.=80 financial_result=-80 result_before_tax=-300 result=-300",
    )]);
    let unsigned = "operating_result=220 financial_result=80 result_before_tax=300 result=300";
    let zeros = "operating_result=0 financial_result=0 result_before_tax=0 result=0";
    let slips = [
        (loss.clone().stating(Liabilities, "A.V.=300").stating(Income, unsigned), "lost-signs", 5),
        (loss.clone().stating(Income, zeros), "zero-subtotals", 4),
    ];
    for (mut slipped, cause, cells) in slips {
        assert!(matches!(&found(&slipped)[..], [only] if only.contains(cause)), "{:?}", found(&slipped));
        assert_eq!(doubted(&slipped).len(), cells);
        findings(&slipped)[0].apply(&mut slipped);
        assert_eq!(slipped, loss);
    }
}

#[test]
fn the_doubt_that_moves_the_results_most_comes_first() {
    let slipped = firm(1).stating(Assets, "C.I.1.=9150").stating(Liabilities, "A.=50");
    let doubts = rozbor::analysis::Analysis::new(slipped.into()).doubts();
    let statements: Vec<_> = doubts.iter().map(|doubt| doubt.findings[0].place.unwrap().statement).collect();
    assert_eq!(statements, [Liabilities, Assets]);
}

#[test]
fn statements_are_checked_against_each_other() {
    let uneven = document([year(2023, "B.=400 C.=600", "A.=500 B.+C.=450", "")]);
    assert_eq!(found(&uneven), ["Warning balance total_assets 950"]);
    let other = document([year(2023, "", "A.I.=100 A.V.=80", "I.=500 A.=400")]);
    assert_eq!(found(&other), ["Warning result A.V. 100"]);
}

#[test]
fn gross_less_adjustment_is_net() {
    let with = |gross| {
        let mut document = document([year(2023, "B.II.=400", "", "")]);
        let sheet = document.periods[0].sheets.get_mut(&Assets).unwrap();
        write(sheet, Column::Gross, gross);
        write(sheet, Column::Adjustment, "B.II.=300");
        found(&document)
    };
    assert_eq!(with("B.II.=700"), [""; 0]);
    assert_eq!(with("B.II.=750"), ["Warning net B.II. 450"]);
}

#[test]
fn cash_is_checked_against_its_flows_and_the_balance_sheet() {
    assert_eq!(after(CashFlow, "P.=70 F.=30 R.=100"), [""; 0]);
    assert_eq!(after(CashFlow, "P.=70 F.=20 R.=100"), ["Warning subtotal R. 90"]);
    assert_eq!(after(CashFlow, "P.=30 F.=30 R.=60"), ["Note cash R. 80"]);
}

#[test]
fn a_sign_that_the_form_does_not_allow() {
    assert_eq!(after(Assets, "C.I.1.=250 C.I.2.=-50"), ["Warning negative C.I.2."]);
    assert_eq!(after(Income, "B.=-80 C.=30"), ["Warning positive C."]);
}

#[test]
fn a_period_a_thousand_times_off() {
    let slipped = document([earlier(2021), year(2022, "B.=900000", "A.=900000", ""), earlier(2023)]);
    assert_eq!(found(&slipped), ["Warning scale"]);
    assert_eq!(findings(&slipped)[0].period, 1);
}

#[test]
fn a_restatement() {
    let mut document = firm(1);
    let (period, line) = (Date::end_of_month(2023, 12), "B.".into());
    document.restatements.push(Restatement { period, statement: Assets, line, earlier: dec!(350), later: dec!(400) });
    assert_eq!(found(&document), ["Warning restated B."]);
}

#[test]
fn any_wrong_subtotal_is_found_and_no_other_cell_is_blamed() {
    let mut rng = fastrand::Rng::with_seed(8);
    for seed in 0..300 {
        let sound = random::company(seed, rng.i32(2012..2024), 1);
        let mut document = sound.clone();
        let sheet = document.periods[0].sheets.get_mut(&rng.choice([Assets, Liabilities, Income]).unwrap()).unwrap();
        let subtotals = sheet.stated(Column::Net).filter(|&(line, _)| !sheet.form().lines[line].children.is_empty());
        let (line, amount) = rng.choice(subtotals.collect::<Vec<_>>()).unwrap();
        let slip = Decimal::from(rng.i32(20..90_000) * rng.choice([-1, 1]).unwrap());
        sheet.set(Column::Net, line, Some(amount + slip));
        findings(&document).iter().for_each(|finding| finding.apply(&mut document));
        assert!(document == sound, "seed {seed}: {:?}", found(&document));
    }
}
