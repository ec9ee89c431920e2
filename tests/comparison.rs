//! Ranking companies, and their quartiles as an industry.
#![allow(clippy::unwrap_used, clippy::panic, reason = "helpers of tests")]

mod support;

use std::rc::Rc;

use rozbor::{
    analysis::definition,
    comparison::{Criterion, Method, Peers, Unranked, Year, rank},
    report::{Block, build},
    statement::Document,
    text::Lang,
};
use rust_decimal::{Decimal, dec};

use crate::support::{
    CASES,
    cases::{analyse, document},
    random,
};

/// ROE, with weight 3, of 10, 20 and 30 %; a debt ratio of 20, 80 and 50 %.
fn ranked(method: Method) -> Vec<(Decimal, usize)> {
    let criteria = [Criterion { weight: dec!(3), ..definition("roe").into() }, definition("debt_ratio").into()];
    let values = [[0.1, 0.2], [0.2, 0.8], [0.3, 0.5]].map(|row| row.map(|x| Decimal::try_from(x).ok()).to_vec());
    rank(&criteria, &values, method)
        .unwrap()
        .iter()
        .flatten()
        .map(|each| (each.score.round_dp(3), each.place))
        .collect()
}

#[test]
fn each_method_worked_by_hand() {
    // 3 × 1 + 3, 3 × 2 + 1, 3 × 3 + 2.
    assert_eq!(ranked(Method::SumOfRanks), [(dec!(6), 3), (dec!(7), 2), (dec!(11), 1)]);
    // (3 × 0.5 + 2.5) / 4, (3 × 1 + 0.625) / 4, (3 × 1.5 + 1) / 4.
    assert_eq!(ranked(Method::ShareOfMean), [(dec!(1), 2), (dec!(0.906), 3), (dec!(1.375), 1)]);
    // (3 × 33.3 + 100) / 4, (3 × 66.7 + 25) / 4, (3 × 100 + 40) / 4.
    assert_eq!(ranked(Method::Points), [(dec!(50), 3), (dec!(56.25), 2), (dec!(85), 1)]);
    // With s = √1.5: (−3s + s) / 4, −s / 4, 3s / 4.
    assert_eq!(ranked(Method::StandardScore), [(dec!(-0.612), 3), (dec!(-0.306), 2), (dec!(0.919), 1)]);
    // √(3 × 6 / 4), √((3 × 1.5 + 6) / 4), √(1.5 / 4).
    assert_eq!(ranked(Method::Distance), [(dec!(2.121), 3), (dec!(1.620), 2), (dec!(0.612), 1)]);
}

#[test]
fn ties_gaps_and_losses() {
    let roe = [Criterion::from(definition("roe"))];
    let column = |numbers: &[Option<Decimal>]| numbers.iter().map(|number| vec![*number]).collect::<Vec<_>>();
    for method in Method::ALL {
        let ranking = rank(&roe, &column(&[Some(dec!(1)), None, Some(dec!(1))]), method).unwrap();
        assert_eq!(
            ranking.iter().map(|each| each.map(|each| each.place)).collect::<Vec<_>>(),
            [Some(1), None, Some(1)]
        );
        assert_eq!(rank(&roe, &column(&[Some(dec!(1)), None]), method), Err(Unranked::TooFew));
        let huge = rank(&roe, &column(&[Some(Decimal::MAX), Some(Decimal::MIN), Some(Decimal::MAX)]), method);
        assert!(huge.is_err() || huge.unwrap()[1].unwrap().place == 3);
    }
    let losses = column(&[Some(dec!(-0.1)), Some(dec!(-0.3))]);
    assert_eq!(rank(&roe, &losses, Method::ShareOfMean), Err(Unranked::Unsuited(definition("roe"))));
    assert_eq!(rank(&roe, &losses, Method::StandardScore).unwrap()[0].unwrap().place, 1);
}

#[test]
fn quartiles_of_companies_complete_tamari() {
    let companies: Vec<_> = (0..12).map(|seed| random::company(seed, 2018, 5)).collect();
    let has_ratios = |company: &&rozbor::statement::Document| {
        ["roe", "tamari.work_in_progress_turnover"].iter().all(|id| analyse((*company).clone()).number(id, 4).is_some())
    };
    let mut subject = companies.iter().find(has_ratios).unwrap().clone();
    assert_eq!(analyse(subject.clone()).number("tamari", 4), None);
    subject.industry.figures = Peers::new(Rc::new(subject.clone()), &companies).benchmarks(&Year::Named("2022".into()));
    assert!(analyse(subject.clone()).number("tamari", 4).is_some());

    let mut ratios: Vec<_> =
        companies.iter().map(|each| analyse(each.clone()).number("debt_ratio", 4).unwrap()).collect();
    ratios.sort();
    let benchmark = subject.industry.figures["debt_ratio"]["2022"];
    assert_eq!(benchmark.median, Some(((ratios[5] + ratios[6]) / dec!(2)).round_dp(8)));
    assert_eq!(benchmark.lower_quartile, Some((ratios[2] * dec!(0.25) + ratios[3] * dec!(0.75)).round_dp(8)));
}

#[test]
fn companies_are_compared_under_one_set_of_conventions_and_one_unit() {
    let mut subject = random::company(1, 2020, 1);
    subject.settings.conventions.insert("days".into(), "365".into());
    let in_millions = rozbor::statement::Document { scale: 1_000_000, ..random::company(1, 2020, 1) };
    let in_euros = rozbor::statement::Document { currency: "EUR".into(), ..random::company(1, 2020, 1) };
    let peers = Peers::new(Rc::new(subject.clone()), [&subject, &in_millions, &in_euros]);
    let number = |company, id| Some(peers.value(company, definition(id), &Year::Latest)?.number);
    assert_eq!(number(0, "asset_days"), number(2, "asset_days"));
    assert_eq!((number(1, "sales"), number(2, "sales")), (number(0, "sales").map(|sales| sales * dec!(1000)), None));
}

#[test]
fn a_ranking_is_saved_with_the_analysis_and_flagged_once_it_is_out_of_date() {
    let companies = CASES.map(|name| {
        let mut company = document(name);
        company.company.name = name.into();
        company
    });
    let mut subject = companies[0].clone();
    let peers = Peers::new(Rc::new(subject.clone()), &companies);
    subject.comparison = Some(peers.compare(&[definition("debt_ratio").into()], &Year::Latest));
    let mut subject = Document::from_json(&subject.to_json()).unwrap();
    let section = |document: &Document| {
        let sections = build(&analyse(document.clone()), Lang::En).sections;
        sections.into_iter().find(|section| section.id == "companies").unwrap().blocks
    };
    let [Block::Paragraph(_), Block::Table(_), Block::Table(order)] = &section(&subject)[..] else {
        panic!("two tables")
    };
    assert_eq!(order.rows[0].cells[0].text, "retail-coop (2012)");

    subject.settings.conventions.insert("days".into(), "365".into());
    assert!(matches!(section(&subject)[..2], [Block::Paragraph(_), Block::Note(_)]));
}
