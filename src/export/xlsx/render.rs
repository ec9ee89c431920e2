//! Writes a grid to a worksheet, with its look and its print set-up.

use rust_xlsxwriter::{
    ConditionalFormatCell, ConditionalFormatCellRule, Format, FormatAlign, FormatBorder, Formula, IgnoreError,
    Worksheet, XlsxError,
};

use super::{
    grid::{Cell, FIRST_ROW, Grid, Row, Shown, UNDEFINED, Weight, column, quoted},
    results::zone_name,
};
use crate::{
    analysis::{Marks, Zone},
    export::{
        measure, office,
        plot::{float, look},
    },
    report::Tone,
    statement::Document,
    t,
    text::Lang,
};

const A4: u8 = 9;
/// In characters, as Excel measures columns.
const NAMES: f64 = 58.0;
/// Blue on pale yellow is what modellers know as an input.
const INPUT_TEXT: u32 = 0x0000c0;
const INPUT_GROUND: u32 = 0xfffbe8;
const DOUBT_GROUND: u32 = 0xffdcb0;

pub fn title() -> Format {
    Format::new().set_bold().set_font_size(15).set_font_color(look::ACCENT.rgb)
}

pub fn heading() -> Format {
    Format::new().set_bold().set_font_color(look::ACCENT.rgb).set_background_color(look::PALE.rgb)
}

fn input(format: Format) -> Format {
    format.set_font_color(INPUT_TEXT).set_background_color(INPUT_GROUND)
}

/// An empty sheet that prints on A4, one page wide.
pub fn blank(name: &str) -> Result<Worksheet, XlsxError> {
    let mut sheet = Worksheet::new();
    sheet.set_name(name)?.set_screen_gridlines(false).set_paper_size(A4).set_print_fit_to_pages(1, 0);
    sheet.set_margins(0.6, 0.6, 0.6, 0.75, 0.3, 0.4).set_footer("&L&A&R&P");
    Ok(sheet)
}

/// The height in points of a row whose text wraps in a column of that many characters.
pub fn height(text: &str, width: f64) -> f64 {
    (measure::wrap(text, 11.0, width * 6.3, 20).len() as f64 * 15.0).min(400.0)
}

pub fn sheet(grid: &Grid, document: &Document, lang: Lang) -> Result<Worksheet, XlsxError> {
    let mut sheet = blank(&grid.name)?;
    let periods = document.periods.len();
    let (header_row, last_row, after) = (FIRST_ROW - 1, FIRST_ROW - 1 + grid.rows.len() as u32, column(periods));
    let subtitle = [document.company.name.clone(), t!(lang, "export-amounts-in", unit = document.unit())];
    sheet.write_with_format(0, 0, &grid.name, &title())?;
    let subtitle = office::cell_text(subtitle.join(" · ").trim_start_matches([' ', '·']));
    sheet.write_with_format(1, 0, subtitle, &Format::new().set_font_color(look::MUTED.rgb))?;

    let mut columns = vec![(t!(lang, "export-item"), NAMES)];
    let figures = figure_width(grid, lang);
    columns.extend(document.period_labels().into_iter().map(|name| (name, figures)));
    let explained = grid.rows.iter().any(|row| !row.in_words.is_empty());
    let bounded = grid.rows.iter().any(|row| row.bounds != [None; 2]);
    columns
        .extend(grid.rows.iter().any(|row| explained || !row.unit.is_empty()).then(|| (t!(lang, "export-unit"), 16.0)));
    columns.extend(
        bounded
            .then(|| [t!(lang, "export-low"), t!(lang, "export-high")].map(|name| (name, 14.0)))
            .into_iter()
            .flatten(),
    );
    let printed = columns.len() as u16;
    if explained {
        columns.extend([
            (t!(lang, "export-id"), 30.0),
            (t!(lang, "export-in-words"), 70.0),
            (t!(lang, "export-note"), 70.0),
        ]);
    }
    let header = Format::new().set_bold().set_font_color(look::PAPER.rgb).set_background_color(look::ACCENT.rgb);
    for (index, (name, width)) in (0..).zip(columns) {
        let format = match index {
            _ if index == after || index == printed => header.clone().set_indent(1),
            _ if index == 0 || index > printed => header.clone(),
            _ => header.clone().set_align(FormatAlign::Right),
        };
        sheet.write_with_format(header_row, index, name, &format)?.set_column_width(index, width)?;
    }

    for (index, row) in (FIRST_ROW..).zip(&grid.rows) {
        if row.weight == Weight::Heading {
            let format = heading();
            for column in 0..printed {
                sheet.write_with_format(index, column, if column == 0 { row.name.as_str() } else { "" }, &format)?;
            }
            continue;
        }
        write_row(&mut sheet, index, row, periods, lang)?;
        let faint = Format::new().set_font_color(look::MUTED.rgb).set_align(FormatAlign::Top);
        for (column, text) in
            [(after, &row.unit), (printed, &row.id), (printed + 1, &row.in_words), (printed + 2, &row.remarks)]
        {
            if !text.is_empty() {
                let format = faint.clone().set_align(FormatAlign::Left).set_indent(u8::from(column <= printed));
                sheet.write_with_format(index, column, office::cell_text(text), &format)?;
            }
        }
    }
    if periods > 0 {
        sheet.ignore_error_range(header_row, 1, header_row, after - 1, IgnoreError::NumberStoredAsText)?;
        // Formulas differ between periods by design: each follows its own form.
        sheet.ignore_error_range(FIRST_ROW, 1, last_row, after - 1, IgnoreError::FormulaDiffers)?;
        for (zone, tone) in [(Zone::Within, Tone::Good), (Zone::Safe, Tone::Good), (Zone::Distress, Tone::Bad)] {
            let rule = ConditionalFormatCell::new()
                .set_rule(ConditionalFormatCellRule::EqualTo(Formula::new(quoted(&zone_name(zone, lang)))))
                .set_format(Format::new().set_background_color(look::band(tone).rgb));
            if bounded {
                sheet.add_conditional_format(FIRST_ROW, 1, last_row, after - 1, &rule)?;
            }
        }
    }
    sheet.set_freeze_panes(FIRST_ROW, 1)?.set_print_area(0, 0, last_row, printed - 1)?;
    sheet.set_repeat_rows(header_row, header_row)?.set_repeat_columns(0, 0)?;
    if periods > 5 {
        sheet.set_landscape().set_print_fit_to_pages(periods.div_ceil(12) as u16, 0);
    }
    Ok(sheet)
}

/// Wide enough for the longest figure, which Excel would otherwise show as `###`.
fn figure_width(grid: &Grid, lang: Lang) -> f64 {
    let length = |(row, cell): (&Row, &Cell)| match (row.shown, cell) {
        (
            Shown::Number(format),
            Cell::Input(Some(value)) | Cell::Doubted(value) | Cell::Number { value: Some(value), .. },
        ) => format.apply(*value, lang).chars().count() + 3,
        _ => 0,
    };
    let cells = grid.rows.iter().flat_map(|row| row.cells.iter().map(move |cell| (row, cell)));
    cells.map(length).fold(12, usize::max) as f64
}

fn write_row(sheet: &mut Worksheet, index: u32, row: &Row, periods: usize, lang: Lang) -> Result<(), XlsxError> {
    let ruled = Format::new().set_border_bottom(FormatBorder::Thin).set_border_bottom_color(look::RULE.rgb);
    let base = match row.weight {
        Weight::Strong => ruled.set_bold(),
        Weight::Faint => ruled.set_font_color(look::MUTED.rgb).set_font_size(9),
        _ => ruled,
    }
    .set_align(FormatAlign::Top);
    let name = base.clone().set_text_wrap().set_align(FormatAlign::Left).set_indent(row.indent as u8);
    sheet.write_with_format(index, 0, office::cell_text(&row.name), &name)?;
    sheet.set_row_height(index, height(&row.name, NAMES - 1.5 * row.indent as f64))?;

    let right = base.set_align(FormatAlign::Right);
    let figure = |sign: &str| {
        right.clone().set_num_format(match row.shown {
            Shown::Number(format) if sign.is_empty() => office::number_format(format, lang),
            Shown::Number(format) => format!("\"{sign}\"{0};\"{sign}\"\\-{0}", office::number_format(format, lang)),
            Shown::YesNo => format!("\"{sign}{}\";;\"{sign}{}\"", t!(lang, "export-yes"), t!(lang, "export-no")),
        })
    };
    let exact = figure("");
    let marked = |marks: Marks| {
        let format = figure(&marks.sign().replace('\u{a0}', " "));
        let format = if marks.is_estimated() { format.set_italic() } else { format };
        if marks.is_doubtful() { format.set_background_color(DOUBT_GROUND) } else { format }
    };
    let typed = input(exact.clone());
    for (side, bound) in row.bounds.iter().enumerate() {
        if let (Some(bound), Shown::Number(mut format)) = (bound, row.shown) {
            format.places =
                format.places.max(bound.normalize().scale().saturating_sub(if format.percent { 2 } else { 0 }));
            let format = typed.clone().set_num_format(office::number_format(format, lang));
            sheet.write_with_format(index, column(periods + 1 + side), float(*bound), &format)?;
        }
    }

    for (period, cell) in row.cells.iter().enumerate() {
        let column = column(period);
        match cell {
            Cell::Blank => sheet.write_blank(index, column, &exact),
            Cell::Input(Some(number)) => sheet.write_with_format(index, column, float(*number), &typed),
            Cell::Input(None) => sheet.write_with_format(index, column, UNDEFINED, &typed),
            Cell::Doubted(number) => sheet.write_with_format(
                index,
                column,
                float(*number),
                &marked(Marks::DOUBTFUL).set_font_color(INPUT_TEXT),
            ),
            Cell::Number { formula, value, marks } => {
                let result = value.map_or(UNDEFINED.into(), |value| (float(value) + 0.0).to_string());
                let format = if marks.sign().is_empty() { &exact } else { &marked(*marks) };
                sheet.write_formula_with_format(index, column, Formula::new(formula).set_result(result), format)
            }
            Cell::Words { formula, value, doubtful } => {
                let format = right.clone().set_shrink();
                let format = if *doubtful { format.set_num_format("0;0;0;\"? \"@") } else { format };
                sheet.write_formula_with_format(index, column, Formula::new(formula).set_result(value), &format)
            }
        }?;
    }
    Ok(())
}
