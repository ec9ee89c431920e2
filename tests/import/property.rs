//! Random consistent statements, in random layouts and kinds of file, read back unchanged.

use fastrand::Rng;
use rozbor::statement::{self, Column, Date, Document, Extent, Period};
use rust_decimal::Decimal;

use crate::{
    all_right, gives, keep,
    layout::{Columns, Layout, Printed},
    pdf, programs,
    save::{self, Cells},
    support::random,
};

/// `ROZBOR_SEEDS=200..1200` tries others.
pub fn seeds(usual: u64) -> std::ops::Range<u64> {
    let given = std::env::var("ROZBOR_SEEDS").ok();
    let bounds = given.as_ref().and_then(|seeds| seeds.split_once(".."));
    bounds.map_or(0..usual, |(first, end)| first.parse().unwrap()..end.parse().unwrap())
}

/// All its periods are in the forms of the last, as in one table they must be.
pub fn company(rng: &mut Rng) -> Document {
    let (last, by_function) = (rng.choice([2011, 2015, 2017, 2021, 2024]).unwrap(), rng.u8(..5) == 0);
    let (scale, factor) = rng.choice([(1000, 1), (1000, 1), (1000, 137), (1, 1013), (1_000_000, 1)]).unwrap();
    let period = |year: i32| {
        let mut period = Period { end: Date::end_of_month(year, 12), ..random::period(rng, last, by_function) };
        for sheet in period.sheets.values_mut() {
            for (line, amount) in sheet.clone().stated(Column::Net) {
                sheet.set(Column::Net, line, Some(amount * Decimal::from(factor)));
            }
        }
        period
    };
    let first = last - 1 - last % 3;
    Document { scale, periods: (first..=last).map(period).collect(), ..Document::default() }
}

#[test]
fn any_layout_in_any_kind_of_file() {
    all_right(seeds(96).map(|seed| {
        let rng = &mut Rng::with_seed(seed);
        let (document, layout) = (company(rng), Layout::random(rng));
        read_back(rng, "random", seed, layout, &layout.print(&document), &layout.shown(&document))
    }));
}

fn read_back(
    rng: &mut Rng,
    folder: &str,
    seed: u64,
    layout: Layout,
    tables: &[Printed],
    expected: &Document,
) -> Result<(), String> {
    let style = pdf::Style::random(rng);
    let (ending, bytes) = match seed % 8 {
        0 => ("csv", save::separated(&save::stacked(tables), rng.choice(["\t", ";", ",", "|"]).unwrap()).into()),
        1 => ("txt", save::aligned(tables).into()),
        2 => ("html", save::html(tables, "").into()),
        3 => ("xlsx", save::xlsx(&save::sheet_each(tables), rng.choice([Cells::Text, Cells::Typed]).unwrap())),
        _ => ("pdf", pdf::file(&pdf::pages(tables, style))),
    };
    let outcome = gives(&format!("{folder}/{seed}.{ending}"), &bytes, expected);
    outcome.map_err(|fault| format!("{fault}\n  {layout:?}\n  {style:?}"))
}

#[test]
fn slovak_forms_in_any_layout() {
    all_right(seeds(48).map(|seed| {
        let rng = &mut Rng::with_seed(seed + 2_000_000);
        let form = rng.choice([statement::Layout::Slovak, statement::Layout::SlovakMicro]).unwrap();
        let (document, layout) =
            (random::slovak(rng, form, 2021..=2023), Layout { slovak: true, ..Layout::random(rng) });
        read_back(rng, "slovak", seed, layout, &layout.print(&document), &layout.shown(&document))
    }));
}

/// The balance sheet stands beside the last year's end, and the income statement beside that year or its same months.
#[test]
fn interim_statements_in_any_layout() {
    all_right(seeds(32).map(|seed| {
        let rng = &mut Rng::with_seed(seed + 3_000_000);
        let (months, is_twinned) = (rng.u8(1..12), rng.bool());
        let [mut twin, mut year, part] =
            [(2023, months), (2023, 12), (2024, months)].map(|(at, of)| random::part(rng, at, of));
        let columns = rng.choice([Columns::Filing, Columns::FilingWithGross, Columns::Dates]).unwrap();
        // A micro balance sheet has no result to tell the prior income statement by.
        let layout =
            Layout { columns, extent: rng.choice([Extent::Full, Extent::Abridged]).unwrap(), ..Layout::random(rng) };
        let pair = |prior: &Period| Document { periods: vec![prior.clone(), part.clone()], ..Document::default() };
        let (mut tables, mut expected) = (layout.print(&pair(&year)), layout.shown(&pair(&year)));
        if is_twinned {
            tables[2] = layout.print(&pair(&twin)).remove(2);
            (twin, year) = (layout.shown(&pair(&twin)).periods.remove(0), expected.periods.remove(0));
            twin.sheets.retain(|statement, _| statement.is_flow());
            year.sheets.retain(|statement, _| !statement.is_flow());
            expected.periods.splice(..0, [twin, year]);
        }
        read_back(rng, "interim", seed, layout, &tables, &expected)
    }));
}

#[test]
fn any_layout_printed_by_chromium_and_libreoffice() {
    let styles = [
        "td { vertical-align: top }",
        "body { font: 11pt serif } td { vertical-align: bottom } thead { display: table-row-group }",
        "@page { size: landscape } body { font-family: monospace }",
        "body { font-size: 7pt; letter-spacing: 0.3px }",
    ];
    let (mut pages, mut expected) = (Vec::new(), Vec::new());
    for seed in seeds(4) {
        let rng = &mut Rng::with_seed(seed + 1_000_000);
        let (document, layout) = (company(rng), Layout::random(rng));
        let html = save::html(&layout.print(&document), styles[seed as usize % styles.len()]);
        pages.push(keep(&format!("printed/{seed}.html"), html));
        expected.push(layout.shown(&document));
    }
    let by_chromium = pages.iter().map(|page| programs::print(page)).collect::<Option<Vec<_>>>();
    for files in [by_chromium, programs::convert(&pages, "pdf")].into_iter().flatten() {
        all_right(files.iter().zip(&expected).map(|(file, expected)| {
            let name = format!("printed/{}", file.file_name().unwrap().display());
            gives(&name, &std::fs::read(file).unwrap(), expected)
        }));
    }
}
