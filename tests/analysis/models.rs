//! Each model worked by hand on the firm in round numbers.
//!
//! Assets 1000, working capital 350, retained earnings 400, equity 500, debt 500, of it short-term 250; sales 2000,
//! revenues 2100, EBIT 120, interest 20, profit 100 before tax and 80 after, depreciation 50.

use rozbor::{
    analysis::{Analysis, Group, Role, Zone, definition, definitions, print},
    statement::{
        Benchmark, Document,
        Statement::{Assets, Income, Liabilities},
    },
    text::Lang,
};
use rust_decimal::{Decimal, dec};

use crate::{
    agree, analyse, expect,
    firm::{Edit, document, firm, year},
    under,
};

fn with_arrears() -> Document {
    firm(1).given("overdue_payables=21")
}

#[test]
fn altman() {
    let analysis = analyse(with_arrears());
    expect(
        &analysis,
        "altman_private.x1=0.35 altman_private.x2=0.4 altman_private.x3=0.12 altman_private.x4=1 altman_private.x5=2",
    );
    // 0.25095 + 0.3388 + 0.37284 + 0.42 + 1.996
    expect(&analysis, "altman_private=3.37859:safe");
    // 0.42 + 0.56 + 0.396 + 0.6 + 2, and that less 21 / 2100
    expect(&analysis, "altman_public=~3.976:safe altman_czech=~3.966:safe");
    // 2.296 + 1.304 + 0.8064 + 1.05
    expect(&analysis, "altman_nonmanufacturing=5.4564:safe");
    // The shares are worth 750 thousand.
    expect(&analyse(firm(1).given("shares=1000 share_price=750")), "altman_public=4.276 altman_czech=missing_input:");
}

#[test]
fn the_in_indices() {
    let analysis = analyse(with_arrears());
    // 0.26 + 0.24 + 0.4764 + 0.441 + 0.216, and the same with 0.4704
    expect(&analysis, "in05=1.6334:safe in01=1.6274:grey");
    // −0.034 + 0.54876 + 1.0101 + 0.036
    expect(&analysis, "in99=1.56086:grey");
    // 0.44 + 0.66 + 0.9996 + 1.092 + 0.24 − 0.168
    expect(&analysis, "in95=3.2636:safe");
    // 0.48 + 0.66 + 2.562 + 1.596 + 0.24 − 0.1457
    expect(&under(with_arrears(), "in95_sector=A"), "in95=5.3923");
    // 0.1 + 0.66 + 1.2912 + 1.89 + 0.24 − 0.8411
    expect(&under(with_arrears(), "in95_sector=B"), "in95=3.3401");
    expect(&analyse(with_arrears().constants("in95.v1=0.32")), "in95=3.4636");
}

#[test]
fn the_in_indices_cap_interest_cover() {
    let cheap = firm(1).stating(Income, "J.=5 K.=35");
    expect(&analyse(cheap.clone()), "interest_cover=21 in05.x2=9");
    expect(&under(cheap, "interest_cover_cap=none"), "in05.x2=21");
}

#[test]
fn a_trace_shows_the_branch_that_was_taken() {
    let working = |document| {
        let analysis = analyse(document);
        print::in_figures(&analysis.trace(analysis.global_scope(), definition("in05.x2"), 0), Lang::En)
    };
    assert_eq!(working(firm(1)), "min(120 / 20; 9)");
    assert_eq!(working(firm(1).stating(Income, "J.= K.=40")), "if 0 = 0 then 9 × [100 > 0]");
}

#[test]
fn taffler() {
    // 0.212 + 0.156 + 0.045, then 0.32 or 0.16 × (100 − 250) / (2090 − 130 − 50)
    expect(&analyse(firm(1)), "taffler_modified=0.733:safe taffler_basic=0.400435…:safe");
}

#[test]
fn springate() {
    // 0.3605 + 0.3684 + 0.264 + 0.8
    expect(&analyse(firm(1)), "springate=1.7929:safe");
}

#[test]
fn zmijewski() {
    // −4.336 − 0.36104 + 2.8395 + 0.0096; tables give Φ(−1.85) = 0.03216 and Φ(−1.84) = 0.03288
    expect(&analyse(firm(1)), "zmijewski=-1.84794:safe zmijewski.probability=0.0323…");
    // With 5.679 × 0.9; Φ(0.42) = 0.6628 and Φ(0.43) = 0.6664
    let indebted = analyse(firm(1).stating(Liabilities, "B.+C.=900"));
    expect(&indebted, "zmijewski=0.42366:distress zmijewski.probability=0.664…");
}

#[test]
fn bonity_index() {
    // 0.39 + 0.16 + 1 + 500 / 2050 + 60 / 2050 + 0.205
    expect(&analyse(firm(1)), "bonity_index=2.028171…:safe:very_good");
}

#[test]
fn quicktest() {
    // Equity 50 %, 400 / 130 = 3.08 years, exactly 12 % on assets, which is not above it, and a margin of 6.5 %.
    expect(
        &analyse(firm(1)),
        "quicktest_points.x1=4 quicktest_points.x2=3 quicktest_points.x3=2 quicktest_points.x4=2
        quicktest_points.stability=3.5 quicktest_points.earnings=2 quicktest_points=2.75:grey quicktest_grade=2.25:grey",
    );
    let losing = firm(1).stating(Income, "result=-90");
    expect(&analyse(losing.clone()), "quicktest_points.x2=0 quicktest_points.r2=not_meaningful quicktest_points=1.5");
    expect(&analyse(losing.stating(Assets, "C.IV.=480")), "quicktest_points.x2=4");
}

fn quartiles(document: &mut Document, id: &str, [lower, median, upper]: [Decimal; 3]) {
    let benchmark = Benchmark {
        lower_quartile: Some(lower),
        median: Some(median),
        upper_quartile: Some(upper),
        ..Benchmark::default()
    };
    document.industry.figures.entry(id.into()).or_default().insert("2023".into(), benchmark);
}

#[test]
fn tamari() {
    let bounds = |analysis: &Analysis| {
        let bounds = analysis.bounds(definition("tamari"), analysis.periods().end - 1).unwrap();
        (bounds.min, bounds.max, bounds.zone)
    };
    // Equity equals debt: 25. A quick ratio of 1.6: 15. Five years and four comparisons are open.
    expect(&analyse(firm(3)), "tamari=missing_input: tamari.x1=25 tamari.x4=15");
    assert_eq!(bounds(&analyse(firm(3))), (dec!(40), dec!(95), None));
    // One loss settles the five years.
    assert_eq!(bounds(&analyse(firm(1).stating(Income, "result=-1"))), (dec!(40), dec!(80), None));

    // Five profitable years: 15. ROE of 16 %, above the median: 5.
    let mut document = firm(5);
    quartiles(&mut document, "roe", [dec!(0.05), dec!(0.1), dec!(0.2)]);
    assert_eq!(bounds(&analyse(document.clone())), (dec!(60), dec!(90), Some(Zone::Safe)));

    // 1400 / 40 = 35: 10. 2000 / 240 = 8.3: 3. 1400 / 350 = 4: 6.
    quartiles(&mut document, "tamari.work_in_progress_turnover", [dec!(10), dec!(20), dec!(30)]);
    quartiles(&mut document, "tamari.receivables_turnover", [dec!(5), dec!(9), dec!(12)]);
    quartiles(&mut document, "tamari.working_capital_turnover", [dec!(2), dec!(3), dec!(5)]);
    expect(&analyse(document), "tamari.x5=10 tamari.x6=3 tamari.x7=6 tamari=79:safe");
}

#[test]
fn piotroski() {
    // The current ratio fell from 2.6 to 2.4, and the margin from 550 / 1600 to 650 / 2000.
    expect(
        &analyse(firm(3)),
        "piotroski.roa=0.088889… piotroski.x1=1 piotroski.x2=~1 piotroski.x3=1 piotroski.x4=~1 piotroski.x5=1
        piotroski.x6=0 piotroski.x7=1 piotroski.x8=~0 piotroski.x9=1 piotroski=~7 piotroski@2022=missing_input",
    );
}

#[test]
fn aspekt_rating() {
    // P = 180: 0.09 + 0.16 + 3.6 held to 2 + 1.184 held to 1 + 0.5 + 0.18 + 2 held to 0.5
    expect(&analyse(firm(1)), "aspekt_rating=4.43:BB");
    expect(&analyse(firm(1).constants("aspekt_rating.x7_max=1")), "aspekt_rating=4.93:BBB");
    expect(&analyse(firm(1).constants("aspekt_rating.from_bbb=4.43")), "aspekt_rating=4.43:BBB");
}

#[test]
fn eva_with_a_typed_cost_of_equity() {
    let at = |inputs| analyse(firm(1).given(inputs));
    expect(&at("cost_of_equity=0.1"), "eva=30 eva.spread=0.06 eva.category=4:creates_value");
    expect(&at("cost_of_equity=0.2 risk_free_rate=0.04"), "eva=-20 eva.category=3:beats_risk_free");
    expect(&at("cost_of_equity=0.2 risk_free_rate=0.17"), "eva.category=2:profitable");
    expect(&analyse(firm(1).stating(Income, "result=-5")), "eva.category=1:loss");
}

#[test]
fn eva_with_a_built_up_cost_of_equity() {
    // A small firm that earns more than 0.67 × 20 / 170, with (0.1 / 1.5)² × 10 % for liquidity.
    // (0.090444 × 670 − 0.8 × 20) / 500 = 0.0892 is held to WACC.
    expect(
        &analyse(firm(1).given("risk_free_rate=0.04")),
        "eva.size_premium=0.05 eva.business_premium=0 eva.liquidity_premium=0.000444… eva.wacc=0.090444…
        cost_of_equity=0.090444… eva=34.7778…",
    );
    // In millions: (3 − 0.67)² / 168.2, and (0.132721 × 670 − 16) / 500.
    let large = Document { scale: 1_000_000, ..firm(1) }.given("risk_free_rate=0.1");
    expect(&analyse(large), "eva.size_premium=0.032276… eva.wacc=0.132721… cost_of_equity=0.145846… eva=7.077…");
    // X = 0.67 × 40 / 170 = 0.157647 against 0.14.
    expect(&analyse(firm(1).stating(Income, "J.=40 K.=")), "eva.business_premium=0.001253…");
    expect(&analyse(firm(1).stating(Income, "result_before_tax=-30")), "eva.business_premium=0.1");
    expect(&analyse(firm(1).constants("eva.min_business_premium=0.02")), "eva.business_premium=0.02");
}

#[test]
fn the_risk_free_rate_is_that_of_the_crown() {
    expect(&analyse(document([year(2001, "B.=1", "A.=1", "")])), "risk_free_rate=0.0631");
    expect(&analyse(document([year(1999, "B.=1", "A.=1", "")])), "risk_free_rate=missing_input");
    expect(&analyse(Document { currency: "EUR".into(), ..firm(1) }), "risk_free_rate=missing_input eva=missing_input");
}

#[test]
fn undertaking_in_difficulty() {
    expect(&analyse(firm(1)), "undertaking_in_difficulty=0");

    // 70 is below half of 100 + 60. A young SME is exempt, so the answer waits for the firm's age.
    let eroded = |years| firm(years).stating(Liabilities, "A.=70 A.II.=60 A.II.1.=60 A.IV.=-190");
    expect(&analyse(eroded(1)), "undertaking_in_difficulty.lost_capital=1 undertaking_in_difficulty=missing_input");
    expect(&analyse(eroded(4)), "undertaking_in_difficulty=1");
    let young = eroded(1).constants("undertaking_in_difficulty.established=0 undertaking_in_difficulty.large=0");
    expect(&analyse(young), "undertaking_in_difficulty=0");

    // Debt is nine times equity, and EBITDA of 30 is below interest of 50.
    let strained = |end| year(end, "B.=1000", "A.I.=100 C.I.=900", "I.=500 A.=470 J.=50");
    let twice = || document([strained(2022), strained(2023)]);
    expect(&analyse(twice()), "undertaking_in_difficulty.over_indebted=1 undertaking_in_difficulty=missing_input");
    // The first year over the limit leaves a firm an SME.
    let mut large = twice().given("employees=250");
    expect(&analyse(large.clone()), "undertaking_in_difficulty=missing_input");
    large.periods[0].inputs = large.periods[1].inputs.clone();
    expect(&analyse(large), "undertaking_in_difficulty=1");
    expect(&analyse(twice().constants("undertaking_in_difficulty.large=0")), "undertaking_in_difficulty=0");
    let once = document([crate::firm::earlier(2022), strained(2023)]).given("employees=250");
    expect(&analyse(once), "undertaking_in_difficulty=0");
}

#[test]
fn contributions_add_up_to_each_score() {
    let analysis = analyse(firm(3).given("overdue_payables=21"));
    let models = definitions().iter().filter(|each| each.group == Group::Models && each.role == Role::Result);
    let mut checked = 0;
    for model in models.filter(|model| model.members(Role::Part).count() > 0 && model.id != "tamari") {
        let parts: Decimal = model.members(Role::Part).map(|part| analysis.contribution(part, 2).1.unwrap()).sum();
        let intercept = match model.id {
            "zmijewski" => dec!(-4.336),
            "beneish" => dec!(-4.84),
            _ => Decimal::ZERO,
        };
        assert!(agree(parts + intercept, analysis.number(model.id, 2).unwrap()), "{}", model.id);
        checked += 1;
    }
    assert_eq!(checked, 17);
}

#[test]
fn zones_meet_where_the_method_says() {
    let analysis = analyse(firm(1));
    let bounds =
        "altman_public=1.81/2.99 altman_private=1.23/2.9 altman_nonmanufacturing=1.1/2.6 altman_czech=1.81/2.99
        in95=1/2 in99=0.684/2.07 in01=0.75/1.77 in05=0.9/1.6 taffler_modified=0.2/0.3 taffler_basic=0/0
        springate=0.862/0.862 bonity_index=0/1 quicktest_points=1/3 tamari=30/60";
    for (id, both) in crate::pairs(bounds) {
        let (low, high) = both.split_once('/').unwrap();
        let (low, high, hair): (Decimal, Decimal, _) = (low.parse().unwrap(), high.parse().unwrap(), dec!(0.000001));
        let zones = [low - hair, low, high, high + hair].map(|at| analysis.zone_of(definition(id), at).unwrap());
        let on_top = if ["quicktest_points", "tamari"].contains(&id) { Zone::Safe } else { Zone::Grey };
        assert_eq!(zones, [Zone::Distress, Zone::Grey, on_top, Zone::Safe], "{id}");
    }
}
