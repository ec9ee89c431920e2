//! The first sheet: the company, how to read the workbook, the findings and the conventions in force.

use rust_xlsxwriter::{Format, FormatAlign, Worksheet, XlsxError};

use super::render;
use crate::{
    analysis::Analysis,
    export::{office::cell_text, wording},
    statement::Severity,
    t,
    text::Lang,
};

const WIDTHS: [f64; 2] = [40.0, 70.0];

pub fn sheet(analysis: &Analysis, lang: Lang) -> Result<Worksheet, XlsxError> {
    let document = analysis.document();
    let names = document.period_names();
    let ico = Some(&document.company.ico).filter(|ico| !ico.is_empty()).map(|ico| t!(lang, "export-ico", ico = ico));
    let company = vec![
        [document.company.name.clone(), ico.unwrap_or_default()],
        [t!(lang, "export-periods"), names.join(", ")],
        [t!(lang, "export-unit"), document.unit().text(lang)],
    ];
    let key = vec![
        [t!(lang, "export-key-input"), t!(lang, "export-key-input-meaning")],
        [t!(lang, "export-key-subtotal"), t!(lang, "export-key-subtotal-meaning")],
        [t!(lang, "export-key-undefined"), t!(lang, "export-key-undefined-meaning")],
        [t!(lang, "export-key-estimate"), t!(lang, "export-key-estimate-meaning")],
        [t!(lang, "export-key-doubt"), t!(lang, "export-key-doubt-meaning")],
        [t!(lang, "export-key-fixed"), t!(lang, "export-key-fixed-meaning")],
    ];
    let serious = analysis
        .ranked_findings()
        .into_iter()
        .filter(|each| each.severity != Severity::Note || !each.doubted.is_empty());
    let findings =
        serious.map(|finding| [names.get(finding.period).cloned().unwrap_or_default(), finding.message.text(lang)]);
    let conventions = wording::conventions(analysis, lang).into_iter().map(|[_, name, choice]| [name, choice]);
    let blocks = [
        (t!(lang, "export-company"), company),
        (t!(lang, "export-key"), key),
        (t!(lang, "export-findings"), findings.collect()),
        (t!(lang, "export-conventions"), conventions.collect()),
    ];

    let mut sheet = render::blank(&t!(lang, "export-sheet-overview"))?;
    sheet.write_with_format(0, 0, t!(lang, "export-title"), &render::title())?;
    sheet.set_column_width(0, WIDTHS[0])?.set_column_width(1, WIDTHS[1])?;
    let (words, heading) = (Format::new().set_text_wrap().set_align(FormatAlign::Top), render::heading());
    let mut row = 0;
    for (title, entries) in blocks.into_iter().filter(|(_, entries)| !entries.is_empty()) {
        row += 2;
        sheet.write_with_format(row, 0, title, &heading)?.write_blank(row, 1, &heading)?;
        for [left, right] in entries {
            row += 1;
            sheet.set_row_height(row, render::height(&left, WIDTHS[0]).max(render::height(&right, WIDTHS[1])))?;
            sheet.write_with_format(row, 0, cell_text(&left), &words)?.write_with_format(
                row,
                1,
                cell_text(&right),
                &words,
            )?;
        }
    }
    Ok(sheet)
}
