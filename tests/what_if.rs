//! Scenarios and goal seek.
#![allow(clippy::unwrap_used, clippy::panic, reason = "helpers of tests")]

mod support;

use fastrand::Rng;
use rozbor::{
    analysis::{Analysis, definition},
    statement::{Assumption, Column, Document, Extent, Measure, Scenario, Severity, Statement},
    what_if::{Goal, Quantity, seek, simulate},
};
use rust_decimal::{Decimal, dec};

use crate::support::{
    CASES,
    cases::{analyse, case},
    random,
};

fn scenario(measures: &[(Measure, Decimal)]) -> Scenario {
    Scenario { measures: measures.iter().copied().collect(), ..Scenario::default() }
}

fn last(analysis: &Analysis, id: &str) -> Decimal {
    analysis.number(id, analysis.periods().last().unwrap()).unwrap()
}

/// What a scenario adds to each result.
fn changes<const N: usize>(before: &Analysis, scenario: &Scenario, ids: [&str; N]) -> [Decimal; N] {
    let after = simulate(before, scenario).analysis;
    ids.map(|id| (last(&after, id) - last(before, id)).round_dp(3))
}

/// Old and new forms, by nature and by function, in every extent, and with or without subtotals.
fn company(rng: &mut Rng) -> Document {
    let (year, by_function) = ([2012, 2015, 2016, 2024][rng.usize(..4)], rng.u8(..4) == 0);
    let mut period = random::period(rng, year, by_function);
    let extent =
        [Extent::Full, Extent::Full, Extent::Abridged, Extent::Micro][rng.usize(..if year < 2016 { 3 } else { 4 })];
    let leaves_only = extent == Extent::Full && rng.bool();
    for sheet in period.sheets.values_mut() {
        for (position, line) in sheet.form().lines.iter().enumerate() {
            if !line.is_in(extent) || (leaves_only && !line.children.is_empty()) {
                sheet.set(Column::Net, position, None);
            }
        }
    }
    Document { periods: vec![period], ..Document::default() }
}

fn random_scenario(rng: &mut Rng) -> Scenario {
    let mut scenario = Scenario::default();
    for measure in Measure::ALL {
        let size = match measure.quantity() {
            Quantity::Days => Decimal::new(rng.i64(-300..2000), 1),
            Quantity::Fraction => Decimal::new(rng.i64(-1200..1200), 3),
            Quantity::Amount => Decimal::from(rng.i32(-100..60_000)),
        };
        scenario.measures.extend((rng.u8(..3) == 0).then_some((measure, size)));
    }
    for assumption in Assumption::ALL {
        scenario.assumptions.extend(rng.bool().then(|| (assumption, Decimal::new(rng.i64(0..1000), 3))));
    }
    scenario
}

/// Assets less liabilities, and the balance sheet's result less the income statement's where both are given.
fn imbalances(analysis: &Analysis) -> (Decimal, Option<Decimal>) {
    let figures = |statement| analysis.figures(statement, analysis.periods().last().unwrap());
    let total = |statement| figures(statement).and_then(|figures| figures.amount(figures.form.root));
    let liabilities = figures(Statement::Liabilities).unwrap();
    let result = liabilities.amount(liabilities.form.current_result().unwrap());
    let results = result.zip(total(Statement::Income)).map(|(in_balance, in_income)| in_balance - in_income);
    (total(Statement::Assets).unwrap() - total(Statement::Liabilities).unwrap(), results)
}

#[test]
fn every_scenario_keeps_the_statements_in_balance() {
    let mut booked = 0;
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let before = analyse(company(&mut rng));
        let outcome = simulate(&before, &random_scenario(&mut rng));
        let (sides, results) = imbalances(&outcome.analysis);
        assert_eq!((sides, results.unwrap_or_default()), (dec!(0), dec!(0)), "seed {seed}");
        let errors: Vec<_> =
            outcome.analysis.findings().iter().filter(|each| each.severity == Severity::Error).collect();
        assert!(errors.is_empty(), "seed {seed}: {errors:?}");
        booked += outcome.entries.len();
    }
    assert!(booked > 900);
}

#[test]
fn real_statements_get_no_new_imbalance_and_their_cash_flow_follows() {
    for name in CASES {
        let (before, mut rng) = (case(name), Rng::with_seed(3));
        let flows = ["operating_cash_flow", "investing_cash_flow", "financing_cash_flow", "liquid_assets"];
        for _ in 0..15 {
            let scenario = random_scenario(&mut rng);
            assert_eq!(imbalances(&simulate(&before, &scenario).analysis), imbalances(&before), "{name}");
            let [operating, investing, financing, cash] = changes(&before, &scenario, flows);
            assert!((operating + investing + financing - cash).abs() < dec!(0.01), "{name}: {scenario:?}");
        }
    }
}

#[test]
fn an_empty_scenario_changes_nothing() {
    let zeros = scenario(&Measure::ALL.map(|measure| (measure, Decimal::ZERO)));
    for before in (0..40).map(|seed| analyse(company(&mut Rng::with_seed(seed)))).chain(CASES.map(case)) {
        for outcome in [simulate(&before, &Scenario::default()), simulate(&before, &zeros)] {
            assert_eq!(outcome.analysis.document(), before.document());
            assert!(outcome.entries.is_empty() && outcome.warnings.is_empty());
        }
    }
}

#[test]
fn sizes_beyond_all_reason_are_limited_with_a_warning() {
    let bakery = case("bakery");
    for size in [Decimal::MAX, Decimal::MIN] {
        let mut scenario = scenario(&Measure::ALL.map(|measure| (measure, size)));
        scenario.assumptions = Assumption::ALL.map(|assumption| (assumption, size)).into();
        let outcome = simulate(&bakery, &scenario);
        assert_eq!(imbalances(&outcome.analysis), imbalances(&bakery));
        assert!(outcome.warnings.len() >= Measure::ALL.len());
    }
}

#[test]
fn measures_worked_by_hand() {
    let firm = case("agri-wholesale");
    let of = |measure, size| {
        let mut scenario = scenario(&[(measure, size)]);
        scenario.assumptions = [(Assumption::InterestRate, dec!(0.05)), (Assumption::SalePrice, dec!(1.5))].into();
        scenario
    };
    let (sales, day) = (last(&firm, "sales"), (last(&firm, "sales") / dec!(360)).round_dp(3));
    let cash = "liquid_assets";
    assert_eq!(
        changes(&firm, &of(Measure::CollectSooner, dec!(1)), ["receivables_days", cash, "eat"]),
        [dec!(-1), day, dec!(0)]
    );
    assert_eq!(changes(&firm, &of(Measure::HoldLessStock, dec!(1)), ["inventory_days", cash]), [dec!(-1), day]);
    assert_eq!(changes(&firm, &of(Measure::PayLater, dec!(1)), ["payables_days", cash]), [dec!(1), day]);
    let gain = sales / dec!(100);
    assert_eq!(
        changes(&firm, &of(Measure::ChangePrices, dec!(0.01)), ["ebt", "eat"]),
        [gain, (gain * dec!(0.81)).round_dp(3)]
    );
    let margin = (sales - last(&firm, "consumption")) / dec!(10);
    assert_eq!(changes(&firm, &of(Measure::ChangeVolume, dec!(0.1)), ["ebit", "inventory_days"]), [margin, dec!(0)]);
    assert_eq!(
        changes(&firm, &of(Measure::CutPersonnelCosts, dec!(0.1)), ["ebt"]),
        [last(&firm, "personnel_costs") / dec!(10)]
    );
    // Interest of 50 saves 9.5 of tax.
    assert_eq!(
        changes(&firm, &of(Measure::TakeLoan, dec!(1000)), ["debt", "eat", cash]),
        [dec!(1000), dec!(-40.5), dec!(959.5)]
    );
    assert_eq!(changes(&firm, &of(Measure::RepayLoan, dec!(1000)), ["debt", "eat"]), [dec!(-1000), dec!(40.5)]);
    assert_eq!(
        changes(&firm, &of(Measure::Refinance, dec!(1000)), ["short_term_debt", "debt"]),
        [dec!(-1000), dec!(0)]
    );
    assert_eq!(changes(&firm, &of(Measure::AddEquity, dec!(1000)), ["equity", cash]), [dec!(1000); 2]);
    assert_eq!(changes(&firm, &of(Measure::PayDividend, dec!(1000)), ["equity", cash]), [dec!(-1000); 2]);
    assert_eq!(
        changes(&firm, &of(Measure::SellAsset, dec!(1000)), ["fixed_assets", "eat", cash]),
        [dec!(-1000), dec!(405), dec!(1405)]
    );
}

#[test]
fn cash_that_is_not_there_is_borrowed_and_a_loss_saves_no_tax() {
    let bakery = case("bakery");
    let scenario = scenario(&[(Measure::ChangePrices, dec!(-0.2))]);
    let [ebt, eat] = changes(&bakery, &scenario, ["ebt", "eat"]);
    let outcome = simulate(&bakery, &scenario);
    assert_eq!((last(&outcome.analysis, "cash"), ebt), (dec!(0), eat));
    assert_eq!(outcome.warnings[0].key, "scenario-shortfall");
}

#[test]
fn the_tax_rate_is_that_of_the_first_day() {
    for (year, months, rate) in [(2024, 12, 21), (2024, 18, 19), (2009, 12, 20), (2005, 12, 26), (2002, 12, 31)] {
        let mut document = random::company(1, year, 1);
        document.periods[0].months = months;
        let found = Assumption::TaxRate.in_force(&Scenario::default(), &analyse(document));
        assert_eq!(found, Decimal::new(rate, 2), "{year}, {months} months");
    }
}

#[test]
fn losing_the_margin_of_safety_leaves_no_underlying_profit() {
    let before = case("auto-parts");
    let after = simulate(&before, &scenario(&[(Measure::ChangeVolume, -last(&before, "safety_margin"))])).analysis;
    let [earned, left] = [&before, &after].map(|analysis| last(analysis, "underlying_operating_result"));
    assert!(earned > dec!(1000) && left.abs() < earned / dec!(100), "{earned} became {left}");
}

#[test]
fn goal_seek_finds_the_least_that_is_enough() {
    let bakery = case("bakery");
    let goals = [
        (Measure::Refinance, "current_ratio", dec!(1.5), dec!(1)),
        (Measure::ChangePrices, "in05", dec!(1.6), dec!(0.0001)),
        (Measure::AddEquity, "equity_ratio", dec!(0.5), dec!(1)),
    ];
    for (measure, id, target, step) in goals {
        let Goal::Reached { size, number } = seek(&bakery, &Scenario::default(), measure, definition(id), target)
        else {
            panic!("{id}");
        };
        let at = |size| last(&simulate(&bakery, &scenario(&[(measure, size)])).analysis, id);
        assert!(at(size) == number && number >= target && at(size - step) < target, "{id}");
    }
}

#[test]
fn goal_seek_says_when_it_cannot() {
    let bakery = case("bakery");
    let goal = |measure, id, target| seek(&bakery, &Scenario::default(), measure, definition(id), target);
    assert_eq!(goal(Measure::CollectSooner, "current_ratio", dec!(1.5)), Goal::Unmoved);
    assert!(
        matches!(goal(Measure::SellAsset, "current_ratio", dec!(9)), Goal::OutOfReach { number, .. } if number > dec!(1.5))
    );
    assert!(matches!(goal(Measure::AddEquity, "current_ratio", dec!(0.5)), Goal::Met { .. }));
    assert_eq!(goal(Measure::AddEquity, "price_earnings", dec!(10)), Goal::Undefined);
}

#[test]
fn a_saved_scenario_opens_again() {
    let json = r#"{"name":"A","measures":{"collect_sooner":"10"},"assumptions":{"tax_rate":"0.21"}}"#;
    let scenario: Scenario = serde_json::from_str(json).unwrap();
    assert_eq!(
        (scenario.assumptions[&Assumption::TaxRate], serde_json::to_string(&scenario).unwrap()),
        (dec!(0.21), json.into())
    );
}
