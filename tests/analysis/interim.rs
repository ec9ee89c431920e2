//! Parts of a year beside whole years.

use fastrand::Rng;
use rozbor::{
    analysis::{Analysis, definition},
    plan::Forecast,
    report::{self, Block, Context, commentary, diagnosis},
    statement::{Column, Document, Statement},
    text::Lang,
};
use rust_decimal::Decimal;

use crate::{analyse, support::random, value};

/// 2022, 2023-06, 2023 and 2024-06.
fn company() -> Document {
    let rng = &mut Rng::with_seed(5);
    let periods = [(2022, 12), (2023, 6), (2023, 12), (2024, 6)].map(|(year, months)| random::part(rng, year, months));
    Document { periods: periods.into(), ..Document::default() }
}

fn number(analysis: &Analysis, name: &str) -> Decimal {
    value(analysis, name).unwrap().number
}

#[test]
fn whole_years_are_as_they_would_be_alone() {
    let (with, mut years) = (analyse(company()), company());
    years.periods.retain(|period| period.months == 12);
    let without = analyse(years);
    for each in rozbor::analysis::definitions() {
        assert_eq!(with.value(each, 2), without.value(each, 1), "{}", each.id);
    }
    let leads =
        |analysis| diagnosis::leads(&Context::new(analysis, Lang::Cs)).iter().map(|it| it.text()).collect::<Vec<_>>();
    assert_eq!(leads(&with), leads(&without));
    assert_eq!(
        Forecast::of(&with).unwrap().analysis.number("sales", 3),
        Forecast::of(&without).unwrap().analysis.number("sales", 2)
    );
    assert!(with.findings().iter().all(|finding| finding.message.key != "finding-gap"));
}

#[test]
fn the_report_says_and_draws_the_same_of_them() {
    let told = |document: Document| -> Vec<String> {
        let blocks =
            report::build(&analyse(document), Lang::En).sections.into_iter().flat_map(|section| section.blocks);
        let told = |block| match block {
            Block::Paragraph(paragraph) if !paragraph.text.contains("2024-06") => Some(paragraph.text),
            Block::Chart(chart) => Some(chart.caption),
            _ => None,
        };
        blocks.filter_map(told).collect()
    };
    let mut years = company();
    years.periods.retain(|period| period.months == 12);
    let (with, without) = (told(company()), told(years));
    assert!(without.len() > 40);
    let lost: Vec<_> = without.iter().filter(|each| !with.contains(each)).collect();
    assert!(lost.is_empty(), "{lost:#?}");
}

#[test]
fn a_part_is_compared_with_the_same_part_and_opens_with_the_year() {
    let analysis = analyse(company());
    let at = |name| number(&analysis, name);
    let series = analysis.lines(Statement::Income).unwrap();
    assert_eq!(series.change(series.form.root, 3).unwrap().amount, at("eat@2024-06") - at("eat@2023-06"));
    assert_eq!(series.change(series.form.root, 1), None);
    assert_eq!(at("change_in_liquid_assets@2024-06"), at("liquid_assets@2024-06") - at("liquid_assets@2023"));
    assert!(value(&analysis, "roa@2024-06").unwrap().marks.is_annualised());
}

#[test]
fn the_last_twelve_months_are_a_column() {
    let analysis = analyse(company());
    assert_eq!(analysis.document().period_names(), ["2022", "2023-06", "2023", "2024-06", "LTM 2024-06"]);
    let at = |name: &str| number(&analysis, name);
    for id in ["sales", "ebitda", "eat"] {
        assert_eq!(at(id), at(&format!("{id}@2023")) + at(&format!("{id}@2024-06")) - at(&format!("{id}@2023-06")));
    }
    assert_eq!(at("roa"), at("ebit") / at("total_assets@2024-06"));
    assert!(!value(&analysis, "roa").unwrap().marks.is_annualised());
    assert_eq!(**analysis.stated(), company());
    assert_eq!(Analysis::new(analysis.document().clone()).document(), analysis.document());
    let text = commentary::running_year(&Context::new(&analysis, Lang::En)).unwrap().text();
    assert!(text.starts_with("In the 6 months to 2024-06 sales ") && text.contains("last twelve months"), "{text}");

    let mut lacking = company();
    lacking.periods[1].sheets.remove(&Statement::Income);
    assert_eq!(analyse(lacking).periods().len(), 4);
}

#[test]
fn doubt_in_any_of_their_three_periods_reaches_them() {
    for period in 1..4 {
        let mut document = company();
        let sheet = document.periods[period].sheets.get_mut(&Statement::Income).unwrap();
        sheet.set(Column::Net, 0, sheet.get(Column::Net, 0).map(|sales| sales * Decimal::TEN));
        assert!(analyse(document).is_doubtful(definition("sales"), 4), "{period}");
    }
    assert!(!analyse(company()).is_doubtful(definition("sales"), 4));
}

#[test]
fn a_change_is_in_doubt_with_the_period_from_which_it_is_counted() {
    let is_in_doubt = |period: usize| {
        let mut document = company();
        let sheet = document.periods[period].sheets.get_mut(&Statement::Income).unwrap();
        sheet.set(Column::Net, 0, sheet.get(Column::Net, 0).map(|sales| sales * Decimal::TEN));
        let results: serde_json::Value =
            serde_json::from_str(&rozbor::export::json::results(&analyse(document), Lang::En)).unwrap();
        results["lines"]["income"]["I."]["2023"]["change_doubtful"] == true
    };
    assert_eq!([0, 1].map(is_in_doubt), [true, false]);
}
