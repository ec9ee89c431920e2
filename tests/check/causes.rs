//! Slips made on purpose are named, and made-up figures get no explanation.

use rozbor::{
    analysis::{Analysis, Convention, definition},
    check::{Cause, CheckedRow, Replacement, Status, check},
    statement::Input,
};
use rust_decimal::{Decimal, dec};

use crate::support::cases::{analyse, case, document};

fn table(analysis: &Analysis, title: &str, places: usize, figure: impl Fn(usize) -> Option<Decimal>) -> String {
    let cell =
        |period| figure(period).map_or(String::new(), |figure| format!("{:.places$}", figure.round_dp(places as u32)));
    let cells: Vec<_> = analysis.periods().map(cell).collect();
    format!("\t{}\n{title}\t{}", analysis.document().period_names().join("\t"), cells.join("\t").replace('.', ","))
}

fn row(analysis: &Analysis, title: &str, places: usize, figure: impl Fn(usize) -> Option<Decimal>) -> CheckedRow {
    check(analysis, &table(analysis, title, places, figure)).unwrap().rows.remove(0)
}

fn cause(row: CheckedRow) -> Option<Cause> {
    row.diagnosis.filter(|diagnosis| !diagnosis.tentative).map(|diagnosis| diagnosis.cause)
}

#[test]
fn each_kind_of_slip_is_named() {
    let bakery = case("bakery");
    let n = |id, period| bakery.number(id, period);
    let slip = |title, figure: &dyn Fn(usize) -> Option<Decimal>| cause(row(&bakery, title, 3, figure));
    assert_eq!(slip("Běžná likvidita", &|p| Some(n("current_ratio", p)? * dec!(100))), Some(Cause::HundredTimesLarger));
    assert_eq!(slip("ROE (%)", &|p| n("roe", p)), Some(Cause::HundredTimesSmaller));
    assert_eq!(slip("ROE", &|p| Some(-n("roe", p)? * dec!(100))), Some(Cause::OppositeSign));
    assert_eq!(slip("Obrat zásob", &|p| n("inventory_turnover", p.checked_sub(1)?)), Some(Cause::WrongYear(-1)));
    assert_eq!(slip("Obrat zásob", &|p| n("inventory_turnover", 7 - p)), Some(Cause::YearsReversed));
    assert_eq!(
        slip("Běžná likvidita", &|p| n("quick_ratio", p)),
        Some(Cause::OtherIndicator(definition("quick_ratio")))
    );
    let twice = |p| Some(n("current_assets", p)? / (n("short_term_debt", p)? + n("short_term_loans", p)?));
    assert_eq!(slip("Běžná likvidita", &twice), Some(Cause::LoanCountedTwice));
    let used = Replacement::Quantity(definition("fixed_assets"));
    let on_fixed_assets = slip("ROE", &|p| Some(n("eat", p)? / n("fixed_assets", p)? * dec!(100)));
    assert_eq!(on_fixed_assets, Some(Cause::WrongLine { instead_of: definition("equity"), used }));
}

#[test]
fn one_wrong_cell_is_marked_and_given_its_right_value() {
    let bakery = case("bakery");
    let row = row(&bakery, "Běžná likvidita", 2, |p| {
        if p == 7 { Some(dec!(1.30)) } else { bakery.number("current_ratio", p) }
    });
    let wrong: Vec<_> = row.cells.iter().filter(|cell| cell.matches == Some(false)).collect();
    let (right, format) = wrong[0].right.unwrap();
    assert_eq!((row.status, wrong.len(), format.shown(right)), (Status::Partly, 1, dec!(1.03)));
}

#[test]
fn the_tolerance_is_one_unit_and_three_for_models() {
    let firm = case("auto-parts");
    let status =
        |title, id, error| row(&firm, title, 4, |p| Some(firm.number(id, p)?.trunc_with_scale(4) + error)).status;
    assert_eq!(status("Obrat aktiv", "asset_turnover", dec!(0.0001)), Status::Matches);
    assert_eq!(status("Obrat aktiv", "asset_turnover", dec!(0.0002)), Status::Differs);
    assert_eq!(status("IN05", "in05", dec!(0.0003)), Status::Matches);
    assert_ne!(status("IN05", "in05", dec!(-0.0003)), Status::Matches);
}

#[test]
fn an_ambiguous_name_is_tried_as_each_thing_that_it_can_mean() {
    let bakery = case("bakery");
    let meanings = [
        ("Z-skóre", "altman_public"),
        ("Z-skóre", "altman_nonmanufacturing"),
        ("Taffler", "taffler_basic"),
        ("ROI", "roa"),
        ("ROI", "roce"),
        ("Quicktest", "quicktest_points"),
        ("Quicktest", "quicktest_grade"),
    ];
    for (title, id) in meanings {
        let row = row(&bakery, title, 3, |p| bakery.number(id, p));
        assert_eq!((row.definition.unwrap().id, row.status), (id, Status::Matches));
    }
}

#[test]
fn random_figures_get_no_cause_and_no_conventions() {
    let (parts, mut rng) = (case("auto-parts"), fastrand::Rng::with_seed(1));
    let mut text = String::from("\t2006\t2007\t2008\n");
    for title in
        ["Běžná likvidita", "Obrat aktiv", "Úrokové krytí", "Z-skóre", "IN05", "ROE", "Míra zadluženosti"].repeat(6)
    {
        let mut figure = || format!("\t{},{:02}", rng.u8(0..4), rng.u8(0..100));
        text += &format!("{title}{}{}{}\n", figure(), figure(), figure());
    }
    let check = check(&parts, &text).unwrap();
    assert_eq!(check.conventions, Default::default());
    assert_eq!(check.rows.into_iter().filter_map(cause).collect::<Vec<_>>(), []);
}

#[test]
fn a_convention_that_fits_one_short_figure_is_not_adopted() {
    let check = check(&case("retail-coop"), "Ukazatel\t2011\nROA\t0,2 %").unwrap();
    assert!(check.rows[0].inconclusive && check.rows[0].relies_on == [Convention::RoaProfit]);
    let mut settings = Default::default();
    check.adopt(&mut settings);
    assert_eq!(settings, Default::default());
}

#[test]
fn a_cost_of_equity_is_worked_out_and_a_missing_input_is_no_difference() {
    let (typed, mut document) = (case("bakery"), document("bakery"));
    document.periods.iter_mut().for_each(|period| _ = period.inputs.remove(&Input::CostOfEquity));
    let bakery = analyse(document);
    assert_eq!(cause(row(&bakery, "EVA", 2, |p| typed.number("eva", p))), Some(Cause::CostOfEquity(dec!(0.05))));
    let row = row(&bakery, "Zisk na akcii", 2, |_| Some(dec!(12)));
    assert_eq!((row.status, row.definition.unwrap().id), (Status::Unrecognised, "earnings_per_share"));
}
