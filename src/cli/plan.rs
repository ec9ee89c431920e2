//! `rozbor plan`: the results of `analyze`, continued into planned years.

use std::rc::Rc;

use rust_decimal::Decimal;

use super::{Failure, analyze, company::numbered};
use crate::{
    analysis::Analysis,
    export::{Kind, csv, export, json},
    plan::Forecast,
    report::adopt_plan,
    statement::Plan,
};

#[derive(clap::Args)]
pub struct Options {
    /// How many years to plan [default: 5, or as saved]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=i64::from(Plan::MAX_YEARS)))]
    years: Option<u8>,
    /// Replace a default, for every year or for one; rates as 0.05 or 5%
    #[arg(long, value_name = "ID[@YEAR]=NUMBER", value_parser = numbered)]
    assume: Vec<(String, Decimal)>,
    /// The report as a memo of two pages for a lender
    #[arg(long)]
    memo: bool,
    #[command(flatten)]
    analyze: analyze::Options,
}

pub fn run(Options { years, assume, memo, analyze }: Options) -> Result<(), Failure> {
    let chooses_sections = !analyze.sections.is_empty();
    analyze::write(analyze, |mut document, format, lang| {
        let sections = document.report.sections.clone();
        let plan = adopt_plan(&mut document);
        plan.years = years.unwrap_or(plan.years);
        plan.assumptions.extend(assume.iter().cloned());
        if chooses_sections {
            document.report.sections = sections;
        }
        document.report.memo |= memo;
        document.report.short |= memo;
        let actual = Analysis::new(Rc::new(document));
        let forecast = Forecast::of(&actual).map_err(|need| Failure::Input(need.text(lang)))?;
        for (key, problem) in &forecast.settled.problems {
            if assume.iter().any(|(given, _)| given == key) {
                return Err(Failure::Usage(problem.text(lang)));
            }
            eprintln!("warning: {}", problem.text(lang));
        }
        let written = match format {
            Kind::Json => Ok(json::plan(&actual, &forecast, lang).into()),
            Kind::Csv => csv::results(&forecast.analysis, lang),
            _ => export(actual.document(), format, lang),
        };
        written.map_err(|message| Failure::Input(message.text(lang)))
    })
}
