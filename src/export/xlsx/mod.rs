//! The analysis as an Excel workbook: the statements as inputs, and every result as a live formula over them.
//!
//! An unknown or undefined value is the text `–`. Arithmetic on it fails, and each formula turns a failure into `–`
//! again, so it never counts as zero.

mod caches;
mod charts;
mod formula;
mod grid;
mod inputs;
mod lines;
mod overview;
mod plan;
mod render;
mod results;
mod statements;

use rust_xlsxwriter::XlsxError;

use super::{office, wording::failed};
use crate::{
    analysis::Analysis,
    text::{Lang, Message},
};

pub fn write(analysis: &Analysis, lang: Lang) -> Result<Vec<u8>, Message> {
    let (workbook, twin) = assemble(analysis, lang).map_err(failed)?;
    caches::transplant(&workbook, &twin).map_err(failed)
}

/// The workbook, and its twin for [`caches`].
fn assemble(analysis: &Analysis, lang: Lang) -> Result<(Vec<u8>, Vec<u8>), XlsxError> {
    let statements = statements::Statements::of(analysis, lang);
    let mut book = formula::Book::new(analysis, &statements, lang);
    let results = results::sheets(&mut book);
    let lines = lines::sheets(&mut book);
    let own_conventions = results::variants(&mut book);
    let (chart_sheet, chart_data) = charts::sheets(&book)?;

    let mut workbook = office::workbook(&analysis.document().company.name)?;
    workbook.push_worksheet(overview::sheet(analysis, lang)?);
    let grids =
        statements.grids.iter().chain([&book.inputs.grid]).chain(&results).chain([&own_conventions]).chain(&lines);
    for grid in grids.filter(|grid| !grid.rows.is_empty()) {
        workbook.push_worksheet(render::sheet(grid, analysis.document(), lang)?);
    }
    if let Some(sheet) = plan::sheet(analysis, lang) {
        workbook.push_worksheet(sheet?);
    }
    if !chart_data.rows.is_empty() {
        workbook.push_worksheet(chart_sheet);
        workbook.push_worksheet(render::sheet(&chart_data, analysis.document(), lang)?);
    }
    let mut twin = office::workbook("")?;
    twin.push_worksheet(charts::sheets(&book)?.0);
    twin.push_worksheet(render::sheet(&caches::as_numbers(chart_data), analysis.document(), lang)?);
    Ok((workbook.save_to_buffer()?, twin.save_to_buffer()?))
}
