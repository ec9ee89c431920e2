//! What the profit is made of, what moved it, and who funds the firm.

use std::collections::BTreeSet;

use fastrand::Rng;
use rozbor::{
    analysis::{Analysis, ProfitBridge},
    statement::{Column, Extent, Period, Statement},
};
use rust_decimal::{Decimal, dec};

use crate::{
    analyse, expect,
    firm::{document, firm, year},
    support::random,
    under,
};

fn parts(analysis: &Analysis) -> String {
    let parts = analysis.profit_bridge(0, 1).unwrap().parts.into_iter().filter(|part| !part.1.number.is_zero());
    parts.map(|(id, part)| format!("{id}={}", part.number.normalize())).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_bridge_worked_by_hand() {
    // Output grew from 1,600 to 2,050, and the three costs took 1,050, 420 and 45 of the former.
    assert_eq!(
        parts(&analyse(firm(2))),
        "volume=23.90625 consumption=-54.6875 personnel=88.125 depreciation=7.65625 disposals=10 provisions=-10 \
         other_operating=-20 other_financial=-10 tax=-5"
    );
}

#[test]
fn growth_from_next_to_nothing_is_not_blamed_for_a_loss() {
    let years = [year(2022, "", "", "I.=100 D.1.=400"), year(2023, "", "", "I.=500 D.1.=600")];
    assert_eq!(parts(&analyse(document(years))), "volume=400 personnel=-200");
}

/// By nature or by function, in any extent, and now and then with a result that its lines do not add up to.
fn any_period(rng: &mut Rng, year: i32) -> Period {
    let by_function = rng.u8(..4) == 0;
    let mut period = random::period(rng, year, by_function);
    let extent = [Extent::Full, Extent::Abridged, Extent::Micro][rng.usize(..if year < 2016 { 2 } else { 3 })];
    for (&statement, sheet) in &mut period.sheets {
        // A micro entity's income statement is the abridged one.
        let extent = if statement == Statement::Income && extent == Extent::Micro { Extent::Abridged } else { extent };
        for (position, line) in sheet.form().lines.iter().enumerate() {
            if !line.is_in(extent) {
                sheet.set(Column::Net, position, None);
            } else if rng.u8(..) == 0 {
                sheet.set(Column::Net, position, Some(rng.i32(-9_000..9_000).into()));
            }
        }
    }
    period
}

#[test]
fn the_bridge_adds_up_exactly_on_every_form_and_extent() {
    let (mut seen, mut whole) = (BTreeSet::new(), 0);
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let first = [2011, 2014, 2015, 2016, 2023][rng.usize(..5)];
        let analysis = analyse(document([first, first + 1].map(|year| any_period(&mut rng, year))));
        let bridge = analysis.profit_bridge(0, 1).unwrap_or_else(|| panic!("seed {seed}"));
        let change = |id| Some(analysis.number(id, 1)? - analysis.number(id, 0)?);
        assert_eq!(Some(bridge.parts.iter().map(|part| part.1.number).sum()), change("eat"), "seed {seed}");
        // The part that takes the remainder must not hide a fault in the others.
        if let (Some(_), Some(output), Some(pay), Some(bought), Some(worn)) = (
            bridge.part("volume"),
            change("total_output"),
            change("personnel_costs"),
            change("consumption"),
            change("depreciation"),
        ) {
            let own: Decimal = ProfitBridge::PARTS[..7].iter().filter_map(|id| Some(bridge.part(id)?.number)).sum();
            whole += usize::from(own == output - pay - bought - worn);
            assert!(own == output - pay - bought - worn || !analysis.findings().is_empty(), "seed {seed}");
        }
        seen.extend(bridge.parts.iter().filter(|part| !part.1.number.is_zero()).map(|part| part.0));
    }
    assert!(seen.len() == ProfitBridge::PARTS.len() && whole > 30, "{seen:?} {whole}");
}

#[test]
fn costs_and_break_even_worked_by_hand() {
    expect(
        &analyse(firm(2)),
        "capitalised_work=30 capitalised_share=0.015 provision_charge=10 underlying_operating_result=130 \
         underlying_ebitda=180 personnel_share=0.2195… safety_margin=0.2167… break_even_sales=1566.67… \
         operating_leverage=4.615… net_investment=70 investment_to_depreciation=1.4",
    );
}

#[test]
fn owners_loans_count_as_debt_or_as_equity() {
    let company = document([year(
        2023,
        "B.I.=100 B.II.=500 C.II.2.1.=300 C.IV.2.=100",
        "A.I.=150 A.V.=50 C.I.2.=200 C.I.9.1.=300 C.II.4.=170 C.II.6.=100 C.II.8.4.=30",
        "I.=1000 A.2.=400 A.3.=100 D.1.=280 D.2.1.=90 E.1.1.=50 J.2.=30",
    )]);
    expect(
        &analyse(company.clone()),
        "related_debt=400 financial_debt=600 net_debt=500 net_debt_to_ebitda=3.846… tangible_equity=100 \
         insurance_months_owed=4 material_share=0.4 services_share=0.1 debt_ratio=0.8 current_ratio=1.333… roe=0.25 \
         eva.interest_rate=0.05",
    );
    let as_equity = under(company, "related_debt=equity");
    expect(&as_equity, "related_debt=400 financial_debt=200 equity=600 debt_ratio=0.4 current_ratio=2 roe=0.0833…");
}

/// FinanceToolkit gives −1.8588 for these figures with overheads of 120 and 138, whose index of 0.9583 is 1 here.
#[test]
fn beneish_agrees_with_another_program() {
    let analysis = analyse(document([
        year(
            2022,
            "B.II.=500 B.III.=100 C.I.=100 C.II.2.1.=150 C.IV.=150",
            "A.I.=550 C.I.2.=200 C.II.4.=250",
            "I.=1000 A.=700 D.1.=240 E.1.1.=60",
        ),
        year(
            2023,
            "B.II.=540 B.III.=140 C.I.=208 C.II.2.1.=210 C.IV.=82",
            "A.I.=560 A.V.=70 C.I.2.=230 C.II.4.=320",
            "I.=1200 A.=870 D.1.=202 E.1.1.=58",
        ),
    ]));
    let with_overheads = analysis.number("beneish", 1).unwrap() + dec!(0.172) * (dec!(1) - dec!(0.115) / dec!(0.12));
    assert_eq!(with_overheads.round_dp(4), dec!(-1.8588));
    expect(&analysis, "beneish=~-1.866…");
}
