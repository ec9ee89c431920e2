//! The weaknesses: their order, the money at stake, and whether each measure does what its text promises.

use rozbor::{
    analysis::Analysis,
    report::{
        Context,
        diagnosis::{Remedy, strengths, weaknesses},
    },
    statement::Document,
    text::Lang,
    what_if::simulate,
};
use rust_decimal::{Decimal, dec};

use crate::{analyse, companies};

fn remedies(analysis: &Analysis) -> Vec<(String, Remedy)> {
    let remedies = weaknesses(&Context::new(analysis, Lang::En)).into_iter().map(|point| point.remedy.unwrap());
    remedies.map(|remedy| (remedy.prose.id.replace("recommendations.", ""), remedy)).collect()
}

fn order(document: &Document) -> Vec<String> {
    remedies(&analyse(document)).into_iter().map(|(id, _)| id).collect()
}

#[test]
fn threats_to_survival_come_first() {
    assert_eq!(order(&companies::failing())[..3], ["negative_equity", "loss", "liquidity"]);
    assert_eq!(order(&companies::case("bakery")), ["one_off_profit", "loss", "liquidity", "collection", "debt"]);
    assert_eq!(order(&companies::micro()), ["debt"]);
    assert!(order(&companies::dormant()).is_empty());
    assert!(strengths(&Context::new(&analyse(&companies::failing()), Lang::En)).is_empty());
}

#[test]
fn a_loss_that_no_price_would_mend_is_still_a_weakness() {
    for (document, advice) in [(companies::start_up(), "should know"), (companies::failing(), "too large")] {
        let (_, remedy) = remedies(&analyse(&document)).into_iter().find(|(id, _)| id == "loss").unwrap();
        assert!(remedy.scenario.measures.is_empty() && remedy.prose.text().contains(advice));
    }
}

#[test]
fn a_write_down_is_not_answered_with_higher_prices() {
    let story = crate::stories::all().into_iter().find(|story| story.name == "writedown").unwrap();
    let (_, remedy) = remedies(&analyse(&story.document)).into_iter().find(|(id, _)| id == "loss").unwrap();
    assert!(remedy.scenario.measures.is_empty() && remedy.prose.text().contains("not its cure"));
}

#[test]
fn the_money_at_stake_worked_by_hand() {
    let stake = |case, id: &str| {
        let all = remedies(&analyse(&companies::case(case)));
        all.into_iter().find(|(own, _)| own == id).unwrap().1.at_stake.round()
    };
    // Trade receivables of 13 381 less trade payables of 9 163.
    assert_eq!(stake("bakery", "collection"), dec!(4218));
    // 22 682 − 23 397 / 1.5.
    assert_eq!(stake("bakery", "liquidity"), dec!(7084));
    // 31 513 / 0.6 − 49 167.
    assert_eq!(stake("bakery", "debt"), dec!(3355));
    // 5 × 39 839 − 102 360.
    assert_eq!(stake("auto-parts", "interest"), dec!(96835));
}

#[test]
fn booking_a_measure_reaches_what_its_text_promises() {
    let seeded = (0..40).map(|seed| (format!("seed {seed}"), crate::support::random::company(seed, 2018, 3)));
    let mut tried = std::collections::BTreeSet::new();
    let mut earlier = companies::case("bakery");
    earlier.periods.pop();
    for (name, document) in
        companies::named().into_iter().chain(seeded).chain([("bakery 2021".into(), companies::confirmed(earlier))])
    {
        let before = analyse(&document);
        for (id, remedy) in remedies(&before).into_iter().filter(|(_, remedy)| !remedy.scenario.measures.is_empty()) {
            let outcome = simulate(&before, &remedy.scenario);
            let at = |analysis: &Analysis, id| analysis.number(id, analysis.periods().last().unwrap()).unwrap();
            let (after, stake) = (&outcome.analysis, remedy.at_stake);
            let moved = |id| (at(after, id) - at(&before, id)).abs();
            let (reached, promised) = match id.as_str() {
                "negative_equity" => (moved("equity"), -at(&before, "equity")),
                "loss" => (moved("ebt"), -at(&before, "ebt")),
                "liquidity" => (at(after, "current_ratio"), dec!(1.5)),
                "debt" => (at(after, "debt_ratio"), dec!(0.6)),
                "interest" => (at(after, "interest_cover"), dec!(5)),
                "collection" => (moved("trade_receivables"), stake),
                "stock" => (moved("inventory"), stake),
                "falling_sales" => (moved("sales"), stake),
                "labour" => (moved("personnel_costs"), stake),
                "idle_cash" => (at(after, "cash_ratio").min(dec!(0.5)), dec!(0.5)),
                _ => continue,
            };
            // Sizes are rounded up, and a scenario that cannot be booked whole says so.
            let close = (reached / promised - Decimal::ONE).abs() < dec!(0.03);
            assert!(close || !outcome.warnings.is_empty(), "{name} {id}: {reached}, not {promised}");
            tried.extend(close.then_some(id));
        }
    }
    assert_eq!(tried.len(), 10, "{tried:?}");
}
