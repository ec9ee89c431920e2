//! The Excel workbook, recalculated by LibreOffice and held against the engine.

use std::rc::Rc;

use rozbor::{
    analysis::{Analysis, Convention, Role, definition, definitions},
    export::xlsx,
    plan::Driver,
    report::adopt_plan,
    statement::{Benchmark, Column, Date, Document, Input, Layout, Range, Statement},
    text::Lang,
};
use rust_decimal::{Decimal, dec, prelude::ToPrimitive};

use crate::{
    case, keep, programs,
    spreadsheet::{Content, Entry, Workbook, without_values},
    support::{CASES, random},
};

fn export(document: &Document, lang: Lang) -> Vec<u8> {
    xlsx::write(&Analysis::new(Rc::new(document.clone())), lang).unwrap()
}

fn agree(a: &Content, b: &Content) -> bool {
    match (a, b) {
        (Content::Number(a), Content::Number(b)) => (a - b).abs() <= 1e-9 * a.abs().max(1.0),
        (Content::Text(a), Content::Text(b)) => a == b,
        _ => false,
    }
}

/// Every definition has a row, found by its id, that holds the engine's values.
fn assert_results(name: &str, workbook: &Workbook, document: &Document) {
    let analysis = Analysis::new(Rc::new(document.clone()));
    for definition in definitions() {
        let row = workbook.find(definition.id);
        for period in analysis.periods() {
            let expected = match analysis.value(definition, period) {
                Ok(known) => Content::Number(known.number.to_f64().unwrap()),
                Err(_) => Content::Text("–".into()),
            };
            let cell = workbook.at(row, period);
            assert!(agree(&cell.content, &expected), "{name} {} {period}: {cell:?}, not {expected:?}", definition.id);
            assert!(cell.formula.is_some() || definition.role == Role::Constant, "{} is no formula", definition.id);
        }
    }
}

/// Excel takes 8,192 characters and 64 levels of nesting, where LibreOffice takes more.
fn fits_excel(formula: &str) -> bool {
    let mut depths = formula.chars().scan(0, |depth, c| {
        *depth += i32::from(c == '(') - i32::from(c == ')');
        Some(*depth)
    });
    formula.len() < 8192 && depths.all(|depth| depth <= 64)
}

/// `None` without LibreOffice.
fn recalculate(files: &[(&str, Vec<u8>)]) -> Option<Vec<Workbook>> {
    let paths: Vec<_> = files.iter().map(|(name, file)| keep(&format!("bare/{name}.xlsx"), file)).collect();
    Some(programs::convert(&paths, "xlsx")?.iter().map(|path| Workbook::read(&std::fs::read(path).unwrap())).collect())
}

/// The cached values are the engine's, and each formula, calculated afresh, gives its cached value.
fn assert_live(documents: &[(&str, Document)], lang: Lang) {
    let (mut cached, mut bare) = (Vec::new(), Vec::new());
    for (name, document) in documents {
        let file = export(document, lang);
        keep(&format!("{name}.xlsx"), &file);
        let workbook = Workbook::read(&file);
        assert_results(name, &workbook, document);
        cached.push(workbook);
        bare.push((*name, without_values(&file, &[])));
    }
    for ((fresh, cached), (name, _)) in recalculate(&bare).unwrap_or_default().iter().zip(cached).zip(documents) {
        for ((title, sheet), (_, fresh)) in cached.0.iter().zip(&fresh.0) {
            for (address, cell) in sheet {
                assert!(cell.formula.as_deref().is_none_or(fits_excel), "{name} {title} {address:?}");
                let got = &fresh[address].content;
                assert!(agree(&cell.content, got), "{name} {title} {address:?}: {cell:?} gives {got:?}");
            }
        }
    }
}

fn set(document: &mut Document, settings: &[(&str, &str)]) {
    document.settings.conventions.extend(settings.iter().map(|(key, choice)| ((*key).into(), (*choice).into())));
}

fn with_outside_figures(mut document: Document) -> Document {
    for period in document.periods.iter_mut().skip(1) {
        let given = Input::ALL.iter().zip(1..).filter(|(input, _)| **input != Input::CostOfEquity);
        period.inputs.extend(
            given.map(|(input, n)| (*input, if input.is_rate() { dec!(0.03) } else { Decimal::from(300 * n) })),
        );
    }
    let (lower_quartile, median, upper_quartile) = (Some(dec!(0.05)), Some(dec!(4)), Some(dec!(40)));
    let benchmark = Benchmark { lower_quartile, median, upper_quartile, ..Benchmark::default() };
    for indicator in definition("tamari").members(Role::Detail).chain([definition("roe")]) {
        let periods = document.period_names().into_iter().map(|name| (name, benchmark)).collect();
        document.industry.figures.insert(indicator.id.into(), periods);
    }
    document
}

#[test]
fn slovak_forms_and_parts_of_a_year_recalculate_too() {
    let rng = &mut fastrand::Rng::with_seed(3);
    let mut slovak = random::slovak(rng, Layout::SlovakMicro, 2020..=2021);
    slovak.periods.extend(random::slovak(rng, Layout::Slovak, 2022..=2023).periods);
    let periods = [(2023, 9), (2023, 12), (2024, 9)].map(|(year, months)| random::part(rng, year, months));
    assert_live(
        &[("slovak", slovak), ("interim", Document { periods: periods.into(), ..Document::default() })],
        Lang::Cs,
    );
}

#[test]
fn the_four_cases_recalculate_to_the_engines_values() {
    assert_live(&CASES.map(|name| (name, case(name))), Lang::Cs);
}

#[test]
fn so_do_other_conventions_constants_and_ranges() {
    let choosing = |name, choice: usize| {
        let mut document = with_outside_figures(case(name));
        for convention in Convention::ALL {
            let choices = convention.choices();
            set(&mut document, &[(convention.id(), choices[choice.min(choices.len() - 1)].id)]);
        }
        document
    };
    let mut own = case("bakery");
    set(&mut own, &[("in05.ebit", "operating_result"), ("roa.balances", "average"), ("cash_cycle_days.days", "365")]);
    set(
        &mut own,
        &[("current_ratio.short_term_debt", "without_loans"), ("sales.sales", "revenues"), ("in95.in95_sector", "A")],
    );
    own.settings.constants.extend([("in95.v1".into(), dec!(0.5)), ("undertaking_in_difficulty.large".into(), dec!(0))]);
    own.settings.ranges.insert("roe".into(), Range { low: Some(dec!(0.08)), high: None, strict: true });
    let second = ("second-choices", choosing("retail-coop", 1));
    assert_live(&[second, ("third-choices", choosing("bakery", 2)), ("own-choices", own)], Lang::En);
}

#[test]
fn so_do_mixed_forms_gaps_odd_periods_and_missing_statements() {
    let mut odd = random::company(2, 2014, 6);
    odd.periods.remove(2);
    odd.periods[1].sheets.remove(&Statement::Income);
    odd.periods[2] = random::period(&mut fastrand::Rng::with_seed(3), 2017, true);
    (odd.periods[4].end, odd.periods[4].months) = (Date::end_of_month(2020, 3), 15);
    let mut assets = odd.periods[3].sheets[&Statement::Assets].clone();
    for (line, amount) in assets.clone().stated(Column::Net) {
        assets.set(Column::Gross, line, Some(amount * dec!(2)));
    }
    odd.periods[3].put(assets);

    let mut abridged = case("agri-wholesale");
    abridged.periods.extend(random::company(4, 2016, 1).periods);
    let mut micro = random::company(5, 2024, 1);
    micro.currency = "EUR".into();
    micro.periods[0].sheets.remove(&Statement::Income);
    for sheet in micro.periods[0].sheets.values_mut() {
        for (line, _) in sheet.form().lines.iter().enumerate().filter(|(_, line)| line.depth() > 0) {
            sheet.set(Column::Net, line, None);
        }
    }
    let mixed = ("mixed", random::company(1, 2012, 8));
    assert_live(&[mixed, ("odd", odd), ("abridged", abridged), ("micro", micro)], Lang::Cs);
}

#[test]
fn a_changed_input_gives_what_the_engine_gives_for_it() {
    let mut document = case("auto-parts");
    let file = export(&document, Lang::En);
    let before = Workbook::read(&file);
    let mut entries: Vec<Entry> = Vec::new();
    let period = &mut document.periods[2];
    let given = [(Input::Employees, dec!(300)), (Input::CostOfEquity, dec!(0.07)), (Input::Shares, dec!(1000))];
    for (input, value) in
        given.into_iter().chain([(Input::SharePrice, dec!(90000)), (Input::OverduePayables, dec!(5000))])
    {
        period.inputs.insert(input, value);
        entries.push((before.find(input.label().en), 2, value.to_f64().unwrap()));
    }
    // One line is typed over in the workbook; the engine is given its subtotals too.
    let assets = period.sheets.get_mut(&Statement::Assets).unwrap();
    let (form, stock) = (assets.form(), assets.form().find("C.I.1.").unwrap());
    for line in form.ancestry(stock) {
        assets.set(Column::Net, line, assets.get(Column::Net, line).map(|amount| amount + dec!(50000)));
    }
    let raised = assets.get(Column::Net, stock).unwrap().to_f64().unwrap();
    entries.push((before.find(&form.lines[stock].name().text(Lang::En)), 2, raised));

    for after in recalculate(&[("changed", without_values(&file, &entries))]).unwrap_or_default() {
        assert_results("changed", &after, &document);
        for id in ["current_ratio", "roa", "in05", "in95", "eva", "sales_per_employee", "altman_public.x4"] {
            assert_ne!(before.at(before.find(id), 2).content, after.at(after.find(id), 2).content, "{id}");
        }
    }
}

#[test]
fn formulas_are_short_and_use_old_functions_only() {
    let workbook = Workbook::read(&export(&case("bakery"), Lang::En));
    let cell = |id| format!("Quantities!C{}", workbook.find(id).1 + 1);
    let expected =
        format!("IFERROR(({}-{})/{},\"–\")", cell("current_assets"), cell("inventory"), cell("short_term_debt"));
    assert_eq!(workbook.at(workbook.find("quick_ratio"), 1).formula, Some(expected));

    let known = ["", "ABS", "IF", "IFERROR", "ISNUMBER", "MAX", "MIN", "N", "NA", "NORMSDIST", "POWER"];
    for formula in workbook.0.iter().flat_map(|(_, sheet)| sheet.values()).filter_map(|cell| cell.formula.as_ref()) {
        for (opening, _) in formula.match_indices('(') {
            let name = formula[..opening].rsplit(|c: char| !c.is_alphabetic()).next().unwrap();
            assert!(known.contains(&name), "{formula}");
        }
    }
}

#[test]
fn estimates_are_marked_and_charts_are_native() {
    let file = export(&case("agri-wholesale"), Lang::Cs);
    let (sheet, row) = Workbook::read(&file).find("receivables_days");
    let xml = programs::part(&file, &format!("xl/worksheets/sheet{}.xml", sheet + 1));
    let after = |xml: &str, opening: &str| xml.split_once(opening).unwrap().1.split('"').next().unwrap().to_owned();
    let style: usize = after(&xml, &format!("<c r=\"B{}\" s=\"", row + 1)).parse().unwrap();
    let styles = programs::part(&file, "xl/styles.xml");
    let format = after(styles.split_once("<cellXfs").unwrap().1.split("<xf ").nth(style + 1).unwrap(), "numFmtId=\"");
    assert!(after(&styles, &format!("numFmtId=\"{format}\" formatCode=\"")).contains('≈'));
    assert!(programs::part(&file, "xl/charts/chart1.xml").contains("'Data grafů'!$B$5:$D$5"));
}

#[test]
fn every_series_of_a_chart_keeps_its_values_for_previews() {
    let parts = programs::unzip(&export(&case("auto-parts"), Lang::Cs));
    let charts = parts.into_iter().filter(|(path, _)| path.starts_with("xl/charts/chart"));
    let charts: String = charts.map(|(_, content)| String::from_utf8_lossy(content.as_ref()).into_owned()).collect();
    let series: Vec<&str> = charts.split("<c:val>").skip(1).filter_map(|rest| rest.split("</c:val>").next()).collect();
    assert!(series.len() > 5 && series.iter().all(|values| values.contains("<c:v>")));
    // The current ratio of 2008.
    assert!(series.iter().any(|values| values.contains("<c:v>1.58") || values.contains("<c:v>1.57")));
}

#[test]
fn the_plan_follows_a_changed_assumption() {
    let mut document = case("auto-parts");
    let assumed = [("loan_amount", dec!(200000)), ("payout", dec!(0.3)), ("other_financial@2009", dec!(-400000))];
    adopt_plan(&mut document).assumptions.extend(assumed.map(|(key, number)| (key.to_owned(), number)));
    let file = export(&document, Lang::En);
    let before = Workbook::read(&file);
    let mut entries: Vec<Entry> = Vec::new();
    for (driver, year, number) in [
        (Driver::SalesGrowth, Some(2010), dec!(0.3)),
        (Driver::Material, Some(2013), dec!(0.78)),
        (Driver::Repayment, Some(2011), dec!(90000)),
        (Driver::LoanStart, None, dec!(2011)),
        (Driver::SalesFall, None, dec!(0.02)),
        (Driver::Wacc, None, dec!(0.11)),
    ] {
        adopt_plan(&mut document).assumptions.insert(driver.key(year), number);
        let column = year.map_or(0, |year| year as usize - 2008);
        entries.push((before.find(&driver.name().text(Lang::En)), column, number.to_f64().unwrap()));
    }
    let (sheet, value) = before.find("Value of equity by DCF");
    let engine = Workbook::read(&export(&document, Lang::En));
    for after in recalculate(&[("plan", without_values(&file, &entries))]).unwrap_or_default() {
        let formulas: Vec<_> = engine.0[sheet].1.iter().filter(|(_, cell)| cell.formula.is_some()).collect();
        for (place, cell) in &formulas {
            let found = &after.0[sheet].1[place].content;
            let is_dust =
                matches!((found, &cell.content), (Content::Number(a), Content::Number(b)) if (a - b).abs() < 1e-6);
            assert!(is_dust || agree(found, &cell.content), "{place:?}: {found:?}, not {cell:?}");
            assert!(fits_excel(cell.formula.as_ref().unwrap()));
        }
        let [old, new] = [&before, &after].map(|book| &book.at((sheet, value), 0).content);
        assert!(formulas.len() > 400 && matches!(new, Content::Number(_)) && old != new);
    }
}
