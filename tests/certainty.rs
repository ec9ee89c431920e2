//! The span of a result over the conventions, and the models' track record.
#![allow(clippy::unwrap_used, clippy::panic, reason = "helpers of tests")]

mod support;

#[path = "../examples/track_record/measure.rs"]
mod measure;

use rozbor::{
    analysis::{Convention, Zone, definition, set_convention},
    certainty::{certainties, track_record},
};
use rust_decimal::dec;

use crate::support::cases::{analyse, case, document};

#[test]
fn the_span_and_the_flip_of_a_ratio_worked_by_hand() {
    let bakery = case("bakery");
    let all = certainties(&bakery, 7);
    let of = |id| all.iter().find(|each| each.definition.id == id).unwrap();
    let n = |id| bakery.number(id, 7).unwrap();
    let ratio = of("current_ratio");
    assert_eq!((ratio.variants, ratio.high), (4, n("current_assets") / n("short_term_payables")));
    assert_eq!(ratio.low, (n("current_assets") - n("long_term_receivables")) / n("short_term_debt"));
    let cash = of("cash_ratio");
    assert_eq!((cash.zone, cash.agreeing, cash.flips[0].zone), (Zone::Below, 1, Zone::Within));
    assert_eq!(
        cash.flips[0].conventions.differences(cash.conventions).collect::<Vec<_>>(),
        [Convention::ShortTermDebt]
    );
    assert_eq!((of("debt_ratio").variants, of("debt_ratio").flips.len()), (1, 0));
}

#[test]
fn every_flip_comes_true_when_its_choices_are_made() {
    let mut flips = 0;
    for name in support::CASES {
        let analysis = case(name);
        let last = analysis.periods().last().unwrap();
        for certainty in certainties(&analysis, last) {
            let value = analysis.value(certainty.definition, last).unwrap().number;
            assert!((certainty.low..=certainty.high).contains(&value));
            assert_eq!(certainty.flips.is_empty(), certainty.agreeing == certainty.variants);
            for flip in certainty.flips {
                let mut document = rozbor::statement::Document::clone(analysis.document());
                for convention in flip.conventions.differences(certainty.conventions) {
                    set_convention(&mut document.settings, None, convention, flip.conventions.position(convention));
                }
                assert_eq!(analyse(document).zone(certainty.definition, last), Some(flip.zone));
                flips += 1;
            }
        }
    }
    assert!(flips > 10);
}

#[test]
fn a_result_without_a_value_has_no_verdict_to_doubt() {
    let mut document = document("bakery");
    document.periods[7].sheets.remove(&rozbor::statement::Statement::Income);
    let ids: Vec<_> = certainties(&analyse(document), 7).iter().map(|each| each.definition.id).collect();
    assert!(ids.contains(&"current_ratio") && !ids.contains(&"in05"));
}

#[test]
fn altmans_record_is_as_expected() {
    let record = track_record(definition("altman_private")).unwrap();
    assert_eq!(
        (record.caught().unwrap().round_dp(2), record.false_alarms().unwrap().round_dp(2)),
        (dec!(0.47), dec!(0.12))
    );
    assert_eq!(track_record(definition("in05")), None);
}

#[test]
fn the_committed_track_record_is_current() {
    let Some(data) = support::shared("validation/polish-firms.tsv") else { return };
    let committed = std::fs::read_to_string(support::project("src/certainty/track-record.tsv")).unwrap();
    assert_eq!(measure::track_records(&String::from_utf8(data).unwrap()).unwrap(), committed);
}
