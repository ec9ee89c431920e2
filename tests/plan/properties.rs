//! What holds for any company on any assumptions.

use fastrand::Rng;
use rozbor::{
    export::json,
    plan::{Driver, Forecast, Key, Kind},
    report::{adopt_plan, build},
    statement::{Column, Document, Extent, Statement},
    text::{Lang, MISSING},
};
use rust_decimal::{Decimal, dec};

use crate::support::{cases::analyse, random};

/// Old and new forms, by nature and by function, in every extent.
fn company(rng: &mut Rng) -> Document {
    let (year, by_function) = ([2012, 2015, 2016, 2024][rng.usize(..4)], rng.u8(..4) == 0);
    let extent =
        [Extent::Full, Extent::Full, Extent::Abridged, Extent::Micro][rng.usize(..if year < 2016 { 3 } else { 4 })];
    let mut periods = vec![random::period(rng, year - 1, by_function), random::period(rng, year, by_function)];
    for (&statement, sheet) in periods.iter_mut().flat_map(|period| &mut period.sheets) {
        let extent = if statement == Statement::Income && extent == Extent::Micro { Extent::Abridged } else { extent };
        let extent = if sheet.form().layout.is_old() && extent == Extent::Micro { Extent::Abridged } else { extent };
        for (position, _) in sheet.form().lines.iter().enumerate().filter(|(_, line)| !line.is_in(extent)) {
            sheet.set(Column::Net, position, None);
        }
    }
    let mut document = Document { periods, ..Document::default() };
    let plan = adopt_plan(&mut document);
    plan.years = rng.u8(1..=10);
    for &driver in Driver::ALL {
        let value = match driver.kind() {
            _ if driver == Driver::LoanStart => Decimal::from(year + rng.i32(1..4)),
            _ if driver == Driver::TerminalGrowth => Decimal::new(rng.i64(-20..40), 3),
            Kind::Fraction => Decimal::new(rng.i64(0..250), 3),
            Kind::Days | Kind::Ratio | Kind::Whole => Decimal::from(rng.i32(1..40)),
            Kind::Amount => Decimal::from(rng.i32(0..9_000)),
        };
        let only_in = (driver.is_yearly() && rng.u8(..4) == 0).then_some(year + 1);
        plan.assumptions.extend(rng.bool().then(|| (driver.key(only_in), value)));
    }
    document
}

#[test]
fn planned_statements_tie_and_both_methods_give_one_value() {
    let mut valued = 0;
    for seed in 0..200 {
        let actual = analyse(company(&mut Rng::with_seed(seed)));
        let forecast = Forecast::of(&actual).unwrap_or_else(|need| panic!("seed {seed}: {need:?}"));
        let analysis = &forecast.analysis;
        for (ahead, period) in (1..).zip(forecast.planned()) {
            let line = |statement, id| analysis.figures(statement, period).unwrap().by_id(id);
            let at = |id| analysis.number(id, period);
            let rise = |id| Some(at(id)? - analysis.number(id, period - 1)?);
            let step = |id| forecast.book.get(Key::Step(id), ahead);
            let tie = |one: Option<Decimal>, other: Option<Decimal>, what| {
                assert!(one.is_some() && one == other, "seed {seed}, year {ahead}, {what}: {one:?} {other:?}");
            };
            tie(
                line(Statement::Assets, "total_assets"),
                line(Statement::Liabilities, "total_equity_and_liabilities"),
                "totals",
            );
            tie(line(Statement::Income, "result"), step("result"), "result");
            // Equity is not the balancing item, so this fails if cash was balanced wrongly.
            tie(rise("equity"), step("result").zip(step("dividend")).map(|(result, paid)| result - paid), "equity");
            if let Some(booked) = line(Statement::Liabilities, "A.V.") {
                tie(Some(booked), step("result"), "booked result");
                tie(line(Statement::CashFlow, "F."), rise("liquid_assets"), "flow");
                tie(line(Statement::CashFlow, "R."), at("liquid_assets"), "closing cash");
            }
        }
        if let Ok(value) = &forecast.valuation {
            assert!((value.dcf_equity - value.eva_equity).abs() < dec!(1e-9), "seed {seed}: {value:?}");
            valued += 1;
        }
        if seed % 20 == 0 {
            let lang = Lang::ALL[seed as usize / 20 % 2];
            assert!(!format!("{:?}{}", build(&actual, lang), json::plan(&actual, &forecast, lang)).contains(MISSING));
        }
    }
    assert!(valued > 40, "{valued}");
}

#[test]
fn no_assumption_within_its_limits_makes_it_panic() {
    let mut made = 0;
    for seed in 0..60 {
        let mut rng = Rng::with_seed(seed);
        let mut document = company(&mut rng);
        for &driver in Driver::ALL {
            let (low, high) = driver.limits();
            let extreme = [low, high, Decimal::MAX][rng.usize(..3)];
            adopt_plan(&mut document).assumptions.extend((rng.u8(..4) == 0).then(|| (driver.key(None), extreme)));
        }
        let actual = analyse(document);
        match Forecast::of(&actual) {
            Ok(forecast) => {
                made += usize::from(forecast.settled.cases().len() > 1 && forecast.settled.limits().is_err())
            }
            Err(reason) => assert_eq!(reason.key, "plan-too-large"),
        }
    }
    assert!(made > 5, "{made}");
}
