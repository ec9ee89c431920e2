//! Native charts of the main results, over a sheet of their own data: Excel would plot the text `–` as zero.

use rust_decimal::Decimal;
use rust_xlsxwriter::{
    Chart, ChartAxisLabelPosition, ChartFont, ChartFormat, ChartLegendPosition, ChartLine, ChartLineDashType,
    ChartMarker, ChartMarkerType, ChartSeries, ChartSolidFill, ChartType, Worksheet, XlsxError,
    utility::quote_sheet_name,
};

use super::{
    formula::Book,
    grid::{Cell, FIRST_ROW, Grid, Place, Row, column},
    render,
    results::bounds,
};
use crate::{
    analysis::{Definition, Unit, definition},
    export::{
        office,
        plot::look::{self, Marker},
    },
    report::{Context, SeriesRole},
    t,
    text::Lang,
};

const SIZE: (u32, u32) = (560, 380);
/// Rows of 20 pixels and columns of 64 that a chart takes, with its margin.
const STEP: (u32, u16) = (20, 9);

fn subjects(lang: Lang) -> Vec<(String, &'static [&'static str])> {
    let single = ["in05", "altman_private", "taffler_modified", "quicktest_points"];
    let groups: [(String, &[&str]); 8] = [
        (t!(lang, "export-chart-sales"), &["sales", "total_assets"]),
        (t!(lang, "export-chart-profit"), &["ebit", "eat"]),
        (t!(lang, "export-chart-capital"), &["equity", "long_term_debt", "short_term_debt"]),
        (t!(lang, "export-chart-cash-flow"), &["operating_cash_flow", "investing_cash_flow", "financing_cash_flow"]),
        (t!(lang, "group-liquidity"), &["current_ratio", "quick_ratio", "cash_ratio"]),
        (t!(lang, "group-profitability"), &["roa", "roe", "ros"]),
        (t!(lang, "export-chart-days"), &["inventory_days", "receivables_days", "payables_days"]),
        (t!(lang, "group-debt"), &["debt_ratio"]),
    ];
    let model = |id| (definition(id).name.get(lang).into(), std::slice::from_ref(&definition(id).id));
    groups.into_iter().chain(single.map(model)).collect()
}

/// The charts and their data.
pub fn sheets(book: &Book) -> Result<(Worksheet, Grid), XlsxError> {
    let (analysis, lang) = (book.analysis, book.lang);
    let mut sheet = render::blank(&t!(lang, "export-sheet-charts"))?;
    let mut data = Grid::new(t!(lang, "export-sheet-chart-data"));
    let mut count = 0;
    for (title, ids) in subjects(lang) {
        let has_values =
            |each: &&'static Definition| analysis.periods().any(|period| analysis.value(each, period).is_ok());
        let shown: Vec<_> = ids.iter().map(|id| definition(id)).filter(has_values).collect();
        if let Some(chart) = chart(book, &mut data, &title, &shown) {
            sheet.insert_chart(count / 2 * STEP.0, (count % 2) as u16 * STEP.1, &chart)?;
            count += 1;
        }
    }
    sheet.set_landscape().set_page_breaks(&[2 * STEP.0, 4 * STEP.0])?;
    Ok((sheet, data))
}

fn chart(book: &Book, data: &mut Grid, title: &str, shown: &[&'static Definition]) -> Option<Chart> {
    let (analysis, lang, first) = (book.analysis, book.lang, *shown.first()?);
    let (document, periods) = (analysis.document(), analysis.periods().len());
    let (format, is_amount) = (first.unit.format(document.scale), first.unit == Unit::Amount);
    let title = if is_amount { format!("{title} ({})", document.unit().text(lang)) } else { title.into() };
    data.push(Row::heading(&title));
    let mut chart = Chart::new(if is_amount { ChartType::Column } else { ChartType::Line });
    for (rank, definition) in shown.iter().enumerate() {
        let cell = |period| {
            // A part of a year beside whole ones would look like a fall.
            if is_amount && document.is_interim(period) && analysis.periods().any(|other| document.is_annual(other)) {
                return None;
            }
            let (source, known) =
                (book.places[definition.index].cell(period, ""), analysis.value(definition, period).ok()?);
            let formula = format!("IF(ISNUMBER({source}),{source},NA())");
            Some(Cell::Number { formula, value: Some(known.number), marks: known.marks })
        };
        let cells = analysis.periods().map(|period| cell(period).unwrap_or_default()).collect();
        let name = Context::new(analysis, lang).series(definition).name;
        let series = add_series(&mut chart, &data.push(Row::new(name, format, cells)), periods);
        if is_amount {
            series
                .set_format(ChartSolidFill::new().set_color(look::fill(SeriesRole::Company, rank).colour.rgb))
                .set_gap(if periods < 3 { 250 } else { 60 });
        } else {
            style_line(series, look::stroke(SeriesRole::Company, rank));
        }
    }
    let place = &book.places[first.index];
    let sides =
        [(t!(lang, "export-low"), ChartLineDashType::Dash), (t!(lang, "export-high"), ChartLineDashType::SquareDot)];
    for (side, (bound, (name, dash))) in bounds(book, first).into_iter().zip(sides).enumerate() {
        if shown.len() == 1 && !is_amount && bound.is_some() {
            let cell =
                Cell::exact(format!("{}!{}", quote_sheet_name(&place.sheet), place.bound(periods, side == 1)), bound);
            let series = add_series(&mut chart, &data.push(Row::new(name, format, vec![cell; periods])), periods);
            series.set_format(ChartLine::new().set_color(look::MUTED.rgb).set_width(1).set_dash_type(dash));
        }
    }
    chart.set_width(SIZE.0).set_height(SIZE.1).set_alt_text(&title);
    chart.title().set_name(&title).set_font(ChartFont::new().set_size(12).set_bold().set_color(look::ACCENT.rgb));
    chart.legend().set_position(ChartLegendPosition::Bottom);
    chart.x_axis().set_label_position(ChartAxisLabelPosition::Low);
    let mut rule = ChartLine::new();
    rule.set_color(look::RULE.rgb);
    chart.y_axis().set_num_format(office::number_format(format, lang)).set_major_gridlines_line(&rule);
    // Excel drops zero where the values are close together. Other axes stay free, to follow a changed input.
    let values = shown.iter().flat_map(|each| analysis.periods().filter_map(|period| analysis.number(each.id, period)));
    let (least, most) = (values.clone().min()?, values.max()?);
    if least > most / Decimal::TWO {
        chart.y_axis().set_min(0);
    } else if most < least / Decimal::TWO {
        chart.y_axis().set_max(0);
    }
    chart.chart_area().set_format(&mut rule);
    Some(chart)
}

fn add_series<'a>(chart: &'a mut Chart, place: &Place, periods: usize) -> &'a mut ChartSeries {
    let (sheet, last) = (place.sheet.as_str(), column(periods) - 1);
    let series = chart.add_series().set_name((sheet, place.row, 0));
    series
        .set_categories((sheet, FIRST_ROW - 1, 1, FIRST_ROW - 1, last))
        .set_values((sheet, place.row, 1, place.row, last))
}

fn style_line(series: &mut ChartSeries, stroke: look::Stroke) {
    let shape = match stroke.marker {
        Marker::Circle => ChartMarkerType::Circle,
        Marker::Square => ChartMarkerType::Square,
        Marker::Triangle => ChartMarkerType::Triangle,
        Marker::Diamond => ChartMarkerType::Diamond,
    };
    let mut paint = ChartFormat::new();
    paint.set_solid_fill(ChartSolidFill::new().set_color(stroke.colour.rgb)).set_no_border();
    series.set_format(ChartLine::new().set_color(stroke.colour.rgb).set_width(1.75));
    series.set_marker(ChartMarker::new().set_type(shape).set_size(6).set_format(&mut paint));
}
