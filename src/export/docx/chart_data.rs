//! A chart restated in the columns and lines that Word can draw, and the workbook behind it.
//!
//! Bands are stacked columns without gaps. A waterfall is stacked columns on an invisible base.

use rust_xlsxwriter::{Format as CellFormat, XlsxError};

use crate::{
    export::{
        office,
        plot::{
            self,
            axis::Axis,
            float,
            look::{self, Colour, Fill, Stroke},
        },
        wording::failed,
    },
    report::{Band, Chart, Plot, Series, SeriesRole, Step},
    t,
    text::{Format, Lang, Message},
};

pub const SHEET: &str = "Data";
/// With more figures than this in a row they would overlap.
const MOST_LABELS: usize = 12;

pub enum Look {
    /// Invisible without a fill.
    Column(Option<Fill>),
    /// Invisible without a stroke.
    Line(Option<Stroke>),
}

pub enum Labels {
    None,
    Values,
    /// In the middle of the parts of a stack that are tall enough, in this colour.
    Shares(Colour),
    /// One for each category.
    Texts(Vec<String>),
}

pub struct Track {
    pub name: String,
    pub values: Vec<Option<f64>>,
    pub look: Look,
    pub labels: Labels,
    pub in_legend: bool,
}

pub struct Data {
    pub categories: Vec<String>,
    /// Columns before lines.
    pub tracks: Vec<Track>,
    pub stacked: bool,
    /// Between categories, in per cent of a column's width.
    pub gap: u32,
    pub format: Format,
    pub axis: Axis,
    /// Bands reach to the ends of the axis, so those may not move.
    pub fixed_axis: bool,
}

impl Track {
    fn new(name: &str, values: Vec<Option<f64>>, look: Look) -> Track {
        Track { name: name.into(), values, look, labels: Labels::None, in_legend: false }
    }

    fn of(series: &Series, count: usize, look: Look, labelled: bool) -> Track {
        let values = (0..count).map(|index| series.values.get(index).copied().flatten().map(float)).collect();
        let labels = if labelled { Labels::Values } else { Labels::None };
        Track { labels, in_legend: true, ..Track::new(&series.name, values, look) }
    }
}

impl Data {
    /// `None` for a tree and where there is nothing to draw.
    pub fn of(chart: &Chart, lang: Lang) -> Option<Data> {
        let format = chart.format;
        let data = match &chart.plot {
            Plot::Tree(_) => return None,
            Plot::Lines { series, .. } | Plot::Columns { series, .. } if plot::values(series).next().is_none() => {
                return None;
            }
            Plot::Lines { categories, series, bands } => Data::lines(categories, series, bands, format, lang),
            Plot::Columns { categories, series, stacked } => Data::columns(categories, series, *stacked, format),
            Plot::Waterfall(steps) => Data::waterfall(steps, format, lang),
        };
        (!data.categories.is_empty()).then_some(data)
    }

    fn lines(categories: &[String], series: &[Series], bands: &[Band], format: Format, lang: Lang) -> Data {
        let axis = Axis::over(plot::values(series).chain(plot::bounds(bands)), format, 0.08, 7);
        let count = categories.len();
        let mut tracks = if bands.is_empty() { Vec::new() } else { band_tracks(bands, &axis, count, format, lang) };
        let alone = series.iter().filter(|series| series.role == SeriesRole::Company).count() == 1;
        for (series, stroke) in series.iter().zip(look::strokes(series)) {
            let labelled = alone && series.role == SeriesRole::Company && count <= MOST_LABELS;
            tracks.push(Track::of(series, count, Look::Line(Some(stroke)), labelled));
        }
        Data {
            categories: categories.into(),
            tracks,
            stacked: true,
            gap: 0,
            format,
            axis,
            fixed_axis: !bands.is_empty(),
        }
    }

    fn columns(categories: &[String], series: &[Series], stacked: bool, format: Format) -> Data {
        let count = categories.len();
        let labelled = !stacked && count * series.len() <= MOST_LABELS;
        let track = |(series, fill): (&Series, Fill)| {
            let track = Track::of(series, count, Look::Column(Some(fill)), labelled);
            let shares = stacked && format.percent && count <= MOST_LABELS;
            if shares { Track { labels: Labels::Shares(fill.text), ..track } } else { track }
        };
        let tracks: Vec<_> = series.iter().zip(look::fills(series)).map(track).collect();
        let reach = |index: usize, sign: f64| {
            let parts = tracks.iter().filter_map(|track| track.values.get(index).copied().flatten());
            parts.filter(|part| part * sign > 0.0).sum::<f64>() * 0.998
        };
        let axis = match stacked {
            true => Axis::over((0..count).flat_map(|index| [reach(index, 1.0), reach(index, -1.0)]), format, 0.0, 7),
            false => Axis::over(plot::values(series), format, 0.05, 7),
        };
        // Left to itself, Word would run an axis of shares to 120 %.
        Data {
            categories: categories.into(),
            tracks,
            stacked,
            gap: if count * if stacked { 1 } else { series.len() } < 4 { 300 } else { 60 },
            format,
            axis,
            fixed_axis: stacked && format.percent,
        }
    }

    fn waterfall(steps: &[Step], format: Format, lang: Lang) -> Data {
        let spans: Vec<_> = plot::waterfall(steps).into_iter().map(|(from, to)| (from.min(to), from.max(to))).collect();
        let base = spans.iter().map(|(low, high)| Some(low.max(0.0) + high.min(0.0))).collect();
        let mut tracks = vec![Track::new(&t!(lang, "export-waterfall-base"), base, Look::Column(None))];
        let kinds = [
            (t!(lang, "export-waterfall-level"), look::TOTAL),
            (t!(lang, "export-waterfall-rise"), look::RISE),
            (t!(lang, "export-waterfall-fall"), look::FALL),
        ];
        for (name, fill) in kinds {
            // A bar that crosses the axis is one column above it and one below.
            for sign in [1.0, -1.0] {
                let part = |(step, (low, high)): (&Step, &(f64, f64))| {
                    let length = ((high * sign).max(0.0) - (low * sign).max(0.0)).abs();
                    (look::step(step).colour == fill.colour && length > 0.0).then_some(length * sign)
                };
                let values: Vec<_> = steps.iter().zip(&spans).map(part).collect();
                if values.iter().any(Option::is_some) {
                    tracks.push(Track::new(&name, values, Look::Column(Some(fill))));
                }
            }
        }
        let tops = spans.iter().map(|(_, high)| Some(*high)).collect();
        let labels = Labels::Texts(steps.iter().map(|step| plot::step_label(step, format, lang)).collect());
        tracks.push(Track { labels, ..Track::new(&t!(lang, "export-waterfall-label"), tops, Look::Line(None)) });
        let axis = Axis::over(spans.iter().flat_map(|(low, high)| [*low, *high]), format, 0.1, 7);
        let categories = steps.iter().map(|step| step.name.clone()).collect();
        Data { categories, tracks, stacked: true, gap: 50, format, axis, fixed_axis: true }
    }

    /// Categories down the first column and a column for each track, as Word lays out its own charts.
    pub fn workbook(&self) -> Result<Vec<u8>, Message> {
        let write = || -> Result<_, XlsxError> {
            let mut workbook = office::workbook("")?;
            let sheet = workbook.add_worksheet().set_name(SHEET)?;
            let number = CellFormat::new().set_num_format(office::number_format(self.format, Lang::En));
            for (row, category) in (1..).zip(&self.categories) {
                sheet.write_string(row, 0, office::cell_text(category))?;
            }
            for (column, track) in (1..).zip(&self.tracks) {
                sheet.write_string(0, column, office::cell_text(&track.name))?.set_column_width(column, 18)?;
                for (row, value) in (1..).zip(&track.values).filter_map(|(row, value)| Some((row, (*value)?))) {
                    sheet.write_number_with_format(row, column, value, &number)?;
                }
            }
            workbook.save_to_buffer()
        };
        write().map_err(failed)
    }
}

/// The axis is cut at zero and at every bound, and the pieces are stacked outwards from zero.
fn band_tracks(bands: &[Band], axis: &Axis, count: usize, format: Format, lang: Lang) -> Vec<Track> {
    let mut cuts: Vec<f64> = plot::bounds(bands).chain([axis.low, 0.0, axis.high]).collect();
    cuts.sort_by(f64::total_cmp);
    cuts.dedup();
    let pieces = cuts.iter().copied().zip(cuts.iter().copied().skip(1));
    let (below, above): (Vec<_>, Vec<_>) = pieces.partition(|(low, _)| *low < 0.0);
    let mut tracks: Vec<Track> = Vec::new();
    for (low, high) in below.into_iter().rev().chain(above) {
        let middle = low.midpoint(high);
        let holds = |band: &&Band| {
            band.low.is_none_or(|bound| float(bound) < middle) && band.high.is_none_or(|bound| middle < float(bound))
        };
        let band = bands.iter().find(holds);
        let name = band.map_or_else(|| t!(lang, "export-band-none"), |band| plot::band_title(band, format, lang));
        let fill = band.map(|band| Fill { colour: look::band(band.tone), pattern: None, text: look::INK });
        let in_legend = band.is_some() && tracks.iter().all(|track| track.name != name);
        let values = vec![Some((high - low).copysign(middle)); count];
        tracks.push(Track { in_legend, ..Track::new(&name, values, Look::Column(fill)) });
    }
    tracks
}
