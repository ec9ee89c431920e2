//! Horizontal and vertical analysis of the main lines.

use rust_decimal::Decimal;

use super::{LineView, all};
use crate::{
    analysis::definition,
    report::{Block, Context, Plot, Series, SeriesRole, commentary},
    statement::{Extent, Statement},
    t,
    text::Format,
};

pub fn structure(context: &Context) -> Vec<Block> {
    let mut blocks = Vec::new();
    for statement in [Statement::Assets, Statement::Liabilities, Statement::Income] {
        let Some(series) = context.analysis.lines(statement) else { continue };
        blocks.push(Block::Heading(statement.name().text(context.lang)));
        blocks.extend(context.paragraphs(commentary::structure(context, statement)));
        blocks.extend(structure_charts(context, statement));
        let views = [LineView::Change, LineView::ChangeRatio, LineView::Share];
        blocks.extend(
            views.into_iter().filter_map(|view| context.lines_table(&series, view, Extent::Abridged)).map(Block::Table),
        );
    }
    blocks
}

pub fn structure_charts(context: &Context, statement: Statement) -> Vec<Block> {
    let (context, lang) = (&context.annual(), context.lang);
    let charts = match statement {
        Statement::Assets => vec![shares(
            context,
            t!(lang, "report-chart-assets"),
            "total_assets",
            &[
                &["fixed_assets", "inventory", "all_receivables", "liquid_assets"],
                &["fixed_assets", "all_current_assets"],
            ],
        )],
        Statement::Liabilities => vec![shares(
            context,
            t!(lang, "report-chart-capital"),
            "total_assets",
            &[&["equity", "provisions", "long_term_debt", "short_term_debt"], &["equity", "debt"]],
        )],
        Statement::Income => vec![
            context.lines_chart(t!(lang, "report-chart-sales"), &all(&["sales", "value_added"])).map(Block::Chart),
            columns(context, t!(lang, "report-chart-profit"), &["operating_result", "financial_result", "eat"]),
            shares(
                context,
                t!(lang, "report-chart-costs"),
                "all_costs",
                &[
                    &["cost_of_goods", "material", "services", "personnel_costs", "depreciation"],
                    &["consumption", "personnel_costs", "depreciation"],
                ],
            ),
        ],
        Statement::CashFlow => {
            vec![columns(
                context,
                t!(lang, "group-cash_flow"),
                &["operating_cash_flow", "investing_cash_flow", "financing_cash_flow"],
            )]
        }
    };
    charts.into_iter().flatten().collect()
}

/// Amounts side by side.
fn columns(context: &Context, caption: String, ids: &[&str]) -> Option<Block> {
    let series: Vec<_> =
        all(ids).into_iter().filter(|each| context.has(each)).map(|each| context.series(each)).collect();
    series.first()?;
    let plot = Plot::Columns { categories: context.names(), series, stacked: false };
    Some(Block::Chart(context.chart(context.in_units(caption), context.format(definition("sales")), plot)))
}

/// Stacked shares of a total, by the first split that is known in every period that has the total.
fn shares(context: &Context, caption: String, total: &str, splits: &[&[&str]]) -> Option<Block> {
    let totals = context.series(definition(total)).values;
    let in_shares =
        |mut series: Series| {
            series.values.iter_mut().zip(&totals).for_each(|(value, total)| {
                *value = value.zip(*total).and_then(|(part, total)| part.checked_div(total))
            });
            series
        };
    let split = |ids: &&[&str]| all(ids).into_iter().map(|each| in_shares(context.series(each))).collect::<Vec<_>>();
    let known =
        |series: &Series| series.values.iter().zip(&totals).all(|(share, total)| share.is_some() || total.is_none());
    let mut series = splits.iter().map(split).find(|series| series.iter().all(known))?;
    let rest =
        |position: usize| series.iter().try_fold(Decimal::ONE, |rest, each| rest.checked_sub(each.values[position]?));
    series.push(Series {
        name: t!(context.lang, "report-other"),
        values: (0..totals.len()).map(rest).collect(),
        role: SeriesRole::Company,
    });
    let format = Format::percent(0);
    series.retain(|each| each.values.iter().flatten().any(|&share| !format.shown(share).is_zero()));
    series.first()?;
    Some(Block::Chart(context.chart(
        caption,
        format,
        Plot::Columns { categories: context.names(), series, stacked: true },
    )))
}
