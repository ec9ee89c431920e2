//! The four cases, companies unlike them, and seeded random ones.

use fastrand::Rng;
use rozbor::{
    analysis::Convention,
    import::document_from_text,
    statement::{Benchmark, Column, Date, Document, Extent, Form, Input, Period, Range, Sheet, Statement},
};
use rust_decimal::{Decimal, dec};

use crate::support::{CASES, case_file, random};

pub fn case(name: &str) -> Document {
    document_from_text(&case_file(name, "statements.tsv")).unwrap()
}

/// Each statement is given as `line amount line amount`. Other lines are zero, and the results of prior years make
/// the balance sheet balance.
pub fn year(year: i32, assets: &str, liabilities: &str, income: &str) -> Period {
    let sheet = |statement, lines: &str| {
        let mut sheet = Sheet::new(Form::in_force(statement, year, false));
        for (position, line) in sheet.form().lines.iter().enumerate() {
            sheet.set(
                Column::Net,
                position,
                line.children.is_empty().then_some(Decimal::ZERO).filter(|_| line.memo.is_none()),
            );
        }
        for pair in lines.split_whitespace().collect::<Vec<_>>().chunks(2) {
            sheet.set(Column::Net, sheet.form().find(pair[0]).unwrap(), Some(pair[1].parse().unwrap()));
        }
        sheet
    };
    let total = |sheet: &Sheet| sheet.figures(Column::Net).amount(sheet.form().root).unwrap();
    let (assets, income) = (sheet(Statement::Assets, assets), sheet(Statement::Income, income));
    let liabilities = format!("{liabilities} A.V. {}", total(&income));
    let rest = total(&assets) - total(&sheet(Statement::Liabilities, &liabilities));
    let mut period = Period::calendar_year(year);
    for mut sheet in [assets, sheet(Statement::Liabilities, &format!("{liabilities} A.IV.1. {rest}")), income] {
        let figures = sheet.figures(Column::Net);
        (0..figures.lines.len()).for_each(|line| sheet.set(Column::Net, line, figures.amount(line)));
        period.put(sheet);
    }
    period
}

pub fn firm(periods: impl IntoIterator<Item = Period>) -> Document {
    Document { periods: periods.into_iter().collect(), ..Document::default() }
}

/// Its sales shrink, and its losses eat up its equity.
pub fn failing() -> Document {
    firm([
        year(
            2021,
            "B.II.2. 9000 C.I.1. 3000 C.II.2.1. 5000 C.IV.2. 1500",
            "A.I.1. 2000 C.I.2. 6000 C.II.4. 6000",
            "I. 40000 A.2. 26000 D.1. 12000 E.1.1. 1200 J.2. 300 L.1. 100",
        ),
        year(
            2022,
            "B.II.2. 7900 C.I.1. 3600 C.II.2.1. 4800 C.IV.2. 600",
            "A.I.1. 2000 C.I.2. 5500 C.II.4. 9200",
            "I. 33000 A.2. 23700 D.1. 12100 E.1.1. 1100 J.2. 400",
        ),
        year(
            2023,
            "B.II.2. 6900 C.I.1. 3900 C.II.2.1. 3500 C.IV.2. 90",
            "A.I.1. 2000 C.I.2. 5000 C.II.2. 4000 C.II.4. 12790",
            "I. 22000 A.2. 17000 D.1. 10800 E.1.1. 1000 J.2. 800",
        ),
    ])
}

/// It spends its founders' money and has sold nothing yet.
pub fn start_up() -> Document {
    firm([
        year(2023, "B.II.2. 300 C.IV.2. 7900", "A.I.1. 10000 C.II.4. 200", "A.3. 700 D.1. 1300"),
        year(2024, "B.II.2. 500 C.IV.2. 3400", "A.I.1. 10000 C.II.4. 300", "A.3. 1200 D.1. 3100 E.1.1. 100"),
    ])
}

/// One profitable year without loans or stock, in whole crowns.
pub fn consultancy() -> Document {
    let only = year(
        2024,
        "C.II.2.1. 412000 C.IV.2. 1850300",
        "A.I.1. 1000 C.II.4. 96400",
        "I. 3204000 A.3. 610000 D.1. 1400000 L.1. 250740",
    );
    Document { scale: 1, ..firm([only]) }
}

pub fn dormant() -> Document {
    firm((2022..2025).map(|each| year(each, "C.IV.2. 200", "A.I.1. 200", "")))
}

/// The lettered lines of a balance sheet, and no income statement.
pub fn micro() -> Document {
    let mut document = failing();
    document.periods.truncate(2);
    for period in &mut document.periods {
        period.sheets.remove(&Statement::Income);
        cut(period, Extent::Micro);
    }
    document
}

/// A year is missing, and the last period has fifteen months.
pub fn broken() -> Document {
    let mut document = case("bakery");
    document.periods.remove(3);
    let last = document.periods.last_mut().unwrap();
    (last.end, last.months) = (Date::end_of_month(2023, 3), 15);
    document
}

fn cut(period: &mut Period, extent: Extent) {
    for sheet in period.sheets.values_mut() {
        for (position, _) in sheet.form().lines.iter().enumerate().filter(|(_, line)| !line.is_in(extent)) {
            sheet.set(Column::Net, position, None);
        }
    }
}

/// With head counts, overdue payables and an industry.
pub fn with_outside_figures(mut document: Document) -> Document {
    for (period, people) in document.periods.iter_mut().zip(100..) {
        period.inputs.extend([(Input::Employees, people.into()), (Input::OverduePayables, dec!(6000))]);
    }
    let means =
        [("current_ratio", 1.45), ("roa", 0.06), ("roe", 0.09), ("debt_ratio", 0.5), ("receivables_days", 45.0)];
    for (id, mean) in means {
        let benchmark = Benchmark { mean: mean.try_into().ok(), ..Benchmark::default() };
        let figures = document.period_names().into_iter().map(|name| (name, benchmark)).collect();
        document.industry.figures.insert(id.into(), figures);
    }
    document
}

pub fn named() -> Vec<(String, Document)> {
    let odd = [
        ("failing", failing()),
        ("start-up", start_up()),
        ("consultancy", consultancy()),
        ("dormant", dormant()),
        ("micro", micro()),
        ("broken", broken()),
        ("compared", with_outside_figures(case("auto-parts"))),
        ("twenty-years", random::company(3, 2005, 20)),
        ("empty", Document::default()),
    ];
    CASES
        .map(|name| (name, case(name)))
        .into_iter()
        .chain(odd)
        .map(|(name, document)| (name.into(), document))
        .collect()
}

/// In any form, extent, scale and conventions, with gaps, missing statements and ranges of the user's own.
pub fn seeded(seed: u64) -> Document {
    let mut rng = Rng::with_seed(seed);
    let mut document = random::company(seed, rng.i32(2010..2022), rng.i32(1..7));
    document.scale = [1, 1000, 1_000_000][rng.usize(..3)];
    let extent = [Extent::Full, Extent::Full, Extent::Abridged][rng.usize(..3)];
    document.periods.retain(|_| rng.u8(..10) > 0);
    for period in &mut document.periods {
        if rng.u8(..10) == 0 {
            *period = random::period(&mut rng, period.end.year, true);
        }
        period.sheets.retain(|_, _| rng.u8(..20) > 0);
        cut(period, extent);
    }
    for convention in Convention::ALL {
        let choice = convention.choices()[rng.usize(..convention.choices().len())].id;
        if rng.u8(..6) == 0 {
            let owner = ["", "", "in05.", "roa.", "current_ratio."][rng.usize(..5)];
            document.settings.conventions.insert(format!("{owner}{}", convention.id()), choice.into());
        }
    }
    if rng.u8(..4) == 0 {
        let (low, high) = (rng.bool().then_some(dec!(0.1)), rng.bool().then_some(dec!(1.2)));
        let id = ["roa", "current_ratio", "quick_ratio", "debt_ratio", "interest_cover"][rng.usize(..5)];
        document.settings.ranges.insert(id.into(), Range { low, high, strict: rng.bool() });
    }
    if rng.bool() { with_outside_figures(document) } else { document }
}

pub fn all() -> Vec<(String, Document)> {
    named().into_iter().chain((0..80).map(|seed| (format!("seed {seed}"), seeded(seed)))).collect()
}

/// With every amount in doubt confirmed as it is.
pub fn confirmed(mut document: Document) -> Document {
    rozbor::statement::findings(&document).iter().for_each(|finding| finding.confirm(&mut document));
    document
}
