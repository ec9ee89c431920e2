//! Plans worked by hand.

use rozbor::{
    analysis::definition,
    plan::{Breach, Covenant, Forecast, Key},
    report::{Block, build},
    statement::{Column, Document, Statement},
    text::Lang,
};
use rust_decimal::{Decimal, dec};

use crate::{company, forecast, planned, support::cases::analyse};

/// Sales of 1,000 at a margin of 10 %, operating capital of 600, debt of 200 and spare assets of 50.
fn firm() -> Document {
    company([
        "B.II.2.=400 B.III.1.=50 C.II.2.1.=200 C.IV.2.=0",
        "A.I.1.=100 A.IV.1.=278.9 A.V.=71.1 C.I.2.=200",
        "I.=1000 A.2.=560 D.1.=300 E.1.1.=40 J.2.=10 L.1.=18.9",
    ])
}

fn row(forecast: &Forecast, key: Key) -> String {
    let years = (1..=forecast.settled.years).map(|ahead| forecast.book.get(key, ahead).unwrap());
    years.map(|value| value.round_dp(4).normalize().to_string()).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_value_by_both_methods() {
    // Sales of 1,080, 1,140 and 1,180. Without depreciation, material takes 60 % and the margin stays 10 %.
    let assumed = "sales_growth@2025=0.08 sales_growth@2026=0.0555555556 sales_growth@2027=0.0350877193 \
                   depreciation_rate=0 material_share=0.6 tax_rate=0.21 wacc=0.1";
    let forecast = forecast(firm(), 3, assumed);
    assert_eq!(row(&forecast, Key::Value("free_cash_flow")), "37.32 54.06 69.22");
    assert_eq!(forecast.book.get(Key::Value("next_flow"), 0).unwrap().round_dp(4), dec!(80.9244));
    let value = forecast.valuation.unwrap();
    let found = [value.enterprise_value, value.dcf_equity, value.eva_equity].map(|amount| amount.round_dp(4));
    assert_eq!(found, [dec!(890.6072), dec!(740.6072), dec!(740.6072)]);
}

#[test]
fn interest_that_the_loans_do_not_explain_goes_on() {
    // 50 of interest on a loan of 100: the rest is paid on the 400 among other liabilities.
    let borrower = company([
        "B.II.2.=400 C.II.2.1.=200 C.IV.2.=100",
        "A.I.1.=150 A.V.=50 C.I.2.=100 C.I.9.3.=400",
        "I.=1000 A.2.=560 D.1.=300 E.1.1.=40 J.2.=50 L.1.=0",
    ]);
    let interest = |document, assumed| row(&forecast(document, 2, assumed), Key::Step("interest"));
    assert_eq!(interest(borrower.clone(), "sales_growth=0"), "50 50");
    assert_eq!(interest(borrower, "sales_growth=0 other_interest@2026=0"), "50 6");
    assert_eq!(interest(firm(), "sales_growth=0"), "10 10");
}

#[test]
fn without_growth_the_defaults_repeat_the_base() {
    let forecast = forecast(firm(), 2, "sales_growth=0");
    let at = |id| forecast.analysis.number(id, 2).unwrap().normalize();
    assert_eq!(["sales", "eat", "fixed_assets", "cash"].map(at), [dec!(1000), dec!(71.1), dec!(450), dec!(142.2)]);
    assert_eq!(forecast.analysis.document().period_labels(), ["2024", "2025P", "2026P"]);
}

#[test]
fn a_new_loan_bears_interest_on_its_opening_balance() {
    let assumed = "sales_growth=0 loan_amount=300 loan_rate=0.1 loan_term=3 loan_start=2026 repayment=150";
    let forecast = forecast(firm(), 5, assumed);
    assert_eq!(row(&forecast, Key::Step("new_loan")), "0 200 100 0 0");
    // The first year's flow of 71.1 repays only part of 150, and the rest is borrowed at 5 %.
    assert_eq!(row(&forecast, Key::Step("funding_need")).split(' ').next(), Some("78.9"));
    assert_eq!(row(&forecast, Key::Step("interest")), "10 36.445 20 10 0");
    // (140 − 18.9) / (10 + 150).
    assert_eq!(forecast.book.get(Key::Step("debt_service_cover"), 1).unwrap(), dec!(0.756875));
    assert_eq!(forecast.settled.limits().err(), Some(Breach { covenant: Covenant::Cover, year: 2025 }));
}

#[test]
fn a_loss_saves_tax_for_five_years_and_no_longer() {
    // A loss of 600, and then 100 a year.
    let forecast = forecast(firm(), 8, "sales_growth=0 interest_rate=0 tax_rate=0.2 other_financial@2025=-700");
    assert_eq!(row(&forecast, Key::Step("tax")), "0 0 0 0 0 0 20 20");
}

#[test]
fn each_limit_keeps_the_covenants_and_a_little_more_does_not() {
    let flat = "sales_growth=0";
    let limits = forecast(firm(), 5, flat).settled.limits().unwrap();
    // 200 + L − 0.79 × (90 − 0.05 L) = 3.5 × 140.
    let (loan, breach) = limits.loan.unwrap();
    assert_eq!((loan.round_dp(1), breach.covenant), (dec!(347.4), Covenant::Debt));
    // (140 − 0.21 × (90 − 0.05 L)) / (10 + 0.25 L) = 1.2.
    let (loan, breach) =
        forecast(firm(), 5, "sales_growth=0 max_net_debt_to_ebitda=9").settled.limits().unwrap().loan.unwrap();
    assert_eq!((loan.round_dp(1), breach.covenant), (dec!(376.9), Covenant::Cover));
    for (id, (size, breach)) in
        [("sales_fall", limits.sales_fall.unwrap()), ("margin_fall", limits.margin_fall.unwrap())]
    {
        let breaches = |size: Decimal| forecast(firm(), 5, &format!("{flat} {id}={size}")).settled.case().breaches;
        assert!(size > dec!(0.05) && breaches(size).is_empty(), "{id}");
        assert_eq!(breaches(size + dec!(0.0001)).first(), Some(&breach), "{id}");
    }
}

#[test]
fn the_downturn_is_worse_and_the_base_ignores_the_users_figures() {
    let cases = forecast(firm(), 1, "sales_growth=0.5").settled.cases();
    let sales: Vec<_> = cases.iter().map(|(id, case)| (*id, case.last_sales.normalize())).collect();
    assert_eq!(sales, [("base", dec!(1020)), ("own", dec!(1500)), ("downturn", dec!(1350))]);
}

#[test]
fn an_impossible_assumption_is_kept_named_and_not_used() {
    let assumed = "tax_rate=21 wacc@2025=0.1 payout@2040=1 loan_term=2.5 selling_share=0.1 loan_start=2024";
    let document = Document::from_json(&planned(firm(), 2, assumed).to_json()).unwrap();
    assert_eq!(document.plan.as_ref().unwrap().assumptions.len(), 6);
    let with_faults = Forecast::of(&analyse(document)).unwrap();
    assert_eq!(with_faults.settled.problems.len(), 6);
    assert_eq!(with_faults.valuation, forecast(firm(), 2, "").valuation);
}

#[test]
fn there_is_no_value_without_earnings_or_with_growth_above_the_cost_of_capital() {
    let reason = |assumed| forecast(firm(), 3, assumed).valuation.unwrap_err().key;
    assert_eq!(reason("material_share=0.9"), "value-never-earns");
    assert_eq!(reason("wacc=0.05 terminal_growth=0.05"), "plan-growth-over-wacc");
    assert_eq!(reason("wacc=0.3 terminal_growth=0.2"), "value-no-flow");
}

#[test]
fn a_plan_says_what_it_needs() {
    let mut document = firm();
    document.periods[0].sheets.remove(&Statement::Income);
    assert_eq!(Forecast::of(&analyse(document)).err().unwrap().key, "plan-needs-statements");
}

#[test]
fn a_base_in_doubt_makes_a_plan_in_doubt() {
    let is_doubtful = |document: Document| {
        let report = build(&analyse(planned(document.clone(), 2, "")), Lang::En);
        let value = report.sections.iter().find(|section| section.id == "value").unwrap();
        let Some(Block::Table(flows)) = value.blocks.last() else { panic!("no table") };
        [forecast(document, 2, "").analysis.is_doubtful(definition("roe"), 2), flows.rows[0].cells[1].doubtful]
    };
    let mut document = firm();
    assert_eq!(is_doubtful(document.clone()), [false; 2]);
    let assets = document.periods[0].sheets.get_mut(&Statement::Assets).unwrap();
    assets.set(Column::Net, assets.form().find("B.II.2.").unwrap(), Some(dec!(900)));
    assert_eq!(is_doubtful(document), [true; 2]);
}
