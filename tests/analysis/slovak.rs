//! The method on the Slovak forms.

use fastrand::Rng;
use rozbor::{
    analysis::{Analysis, Origin, definition},
    plan::Forecast,
    statement::{Column, Country, Document, Layout, Measure, Scenario, Statement, convert, findings},
    what_if::{simulate, tax_rate_of},
};
use rust_decimal::{Decimal, dec};

use crate::{analyse, expect, support::random};

const BOTH: [Layout; 2] = [Layout::Slovak, Layout::SlovakMicro];

fn company(seed: u64, layout: Layout) -> Analysis {
    analyse(random::slovak(&mut Rng::with_seed(seed), layout, 2021..=2023))
}

/// Each quantity against the sum that the form's own notes give.
#[test]
fn quantities_stand_on_the_right_lines() {
    use Statement::{Assets, Income, Liabilities};
    let table = [
        ("fixed_assets", Assets, ["A.", "A."]),
        ("current_assets", Assets, ["B.", "B."]),
        ("all_receivables", Assets, ["B.II. B.III.", "B.II. B.III."]),
        ("liquid_assets", Assets, ["B.IV. B.V.", "B.IV."]),
        ("cash", Assets, ["B.V.", "B.IV.1."]),
        ("debt", Liabilities, ["B.", "B."]),
        ("provisions", Liabilities, ["B.II. B.V.", "B.II. B.V."]),
        ("long_term_debt", Liabilities, ["B.I. B.III.", "B.I. B.III."]),
        ("short_term_debt", Liabilities, ["B.IV. B.VI. B.VII.", "B.IV. B.VI. B.VII."]),
        ("short_term_loans", Liabilities, ["B.VI. B.VII.", "B.VI. B.VII."]),
        ("retained_earnings", Liabilities, ["A.IV. A.V. A.VII. A.VIII.", "A.III. A.V. A.VI."]),
        ("sales", Income, ["I. II. III.", "I. II."]),
        ("total_output", Income, ["I. II. III. IV. V.", "I. II. III. IV."]),
        ("consumption", Income, ["A. B. D.", "A. B. C."]),
        ("capitalised_work", Income, ["V.", "IV."]),
        ("depreciation", Income, ["G.1.", "F."]),
        ("ebit", Income, ["result_before_tax N.", "result_before_tax M."]),
    ];
    for (seed, (position, layout)) in (0..6).zip(BOTH.into_iter().enumerate().cycle()) {
        let analysis = company(seed, layout);
        for (id, statement, lines) in table {
            let figures = analysis.figures(statement, 2).unwrap();
            let sum: Decimal = lines[position].split(' ').map(|line| figures.by_id(line).unwrap()).sum();
            assert_eq!(analysis.number(id, 2), Some(sum), "{id} in {layout:?}");
        }
        assert_eq!(analysis.number("derived_operating_cash_flow.unexplained", 2), Some(Decimal::ZERO));
    }
}

#[test]
fn the_czech_counterpart_adds_up_to_the_same_totals() {
    for layout in BOTH {
        let analysis = company(11, layout);
        for statement in &Statement::ALL[..3] {
            let own = analysis.figures(*statement, 2).unwrap();
            let czech = convert(own, own.form.counterpart().unwrap());
            assert_eq!(czech.amount(czech.form.root), own.amount(own.form.root));
            for line in (0..czech.lines.len()).filter(|&line| !czech.form.lines[line].children.is_empty()) {
                let term =
                    |(term, minus)| czech.amount(term).map(|amount: Decimal| if minus { -amount } else { amount });
                let sum: Option<Decimal> = czech.form.terms(line).map(term).sum();
                assert!(sum.is_none() || sum == czech.amount(line), "{}", czech.form.lines[line].id);
            }
        }
    }
}

#[test]
fn what_the_micro_form_does_not_show_is_unknown() {
    let analysis = company(1, Layout::SlovakMicro);
    expect(&analysis, "wages=missing_input insurance_owed=missing_input work_in_progress=missing_input");
}

#[test]
fn the_working_leads_to_slovak_cells() {
    let analysis = company(2, Layout::Slovak);
    let cells = analysis.cells(analysis.global_scope(), definition("short_term_debt"), 2);
    let id = |origin| if let Origin::Line { form, line, .. } = origin { form.lines[line].id } else { "" };
    assert_eq!(cells.iter().map(|cell| id(cell.origin)).collect::<Vec<_>>(), ["B.IV.", "B.VI.", "B.VII."]);
}

#[test]
fn czech_constants_do_not_pass_for_slovak_ones() {
    let analysis = company(3, Layout::Slovak);
    expect(&analysis, "risk_free_rate=missing_input cost_of_equity=missing_input");
    let rate = |year, scale| tax_rate_of(&analyse(Document { scale, ..Document::clone(analysis.document()) }), 2, year);
    assert!(analysis.number("revenues", 2).is_some_and(|revenues| (dec!(5001)..dec!(100_000)).contains(&revenues)));
    let rates = [rate(2016, 1), rate(2020, 1), rate(2023, 1000), rate(2025, 1), rate(2025, 1000)];
    assert_eq!(rates, [dec!(0.22), dec!(0.15), dec!(0.21), dec!(0.10), dec!(0.24)]);
}

#[test]
fn scenarios_and_plans_tie() {
    for (seed, layout) in (0..8).zip(BOTH.into_iter().cycle()) {
        let before = company(seed, layout);
        let measures =
            [(Measure::ChangeVolume, dec!(0.1)), (Measure::TakeLoan, dec!(500)), (Measure::CollectSooner, dec!(5))];
        let after = simulate(&before, &Scenario { measures: measures.into(), ..Scenario::default() }).analysis;
        assert_eq!(after.document().country(), Country::Slovak);
        for id in ["sales", "consumption"] {
            assert_eq!(after.number(id, 2), before.number(id, 2).map(|amount| amount * dec!(1.1)), "{id}");
        }
        let forecast = Forecast::of(&before).unwrap();
        for document in [after.document(), forecast.analysis.document()] {
            assert!(findings(document).iter().all(|finding| finding.doubted.is_empty()), "{seed}");
        }
        let total = |statement| forecast.analysis.document().periods[3].sheets[&statement].get(Column::Net, 0);
        assert!(total(Statement::Assets).is_some() && total(Statement::Assets) == total(Statement::Liabilities));
    }
}
