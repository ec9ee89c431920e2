//! Seeded companies whose statements add up.

use std::ops::RangeInclusive;

use fastrand::Rng;
use rozbor::statement::{Allowed, Column, Date, Document, Form, Layout, Period, Sheet, Statement};
use rust_decimal::Decimal;

/// Calendar years from `first_year`, each in the form in force, with every line stated and many of them zero.
pub fn company(seed: u64, first_year: i32, years: i32) -> Document {
    let mut rng = Rng::with_seed(seed);
    let periods = (first_year..first_year + years).map(|year| period(&mut rng, year, false)).collect();
    Document { periods, ..Document::default() }
}

pub fn period(rng: &mut Rng, year: i32, by_function: bool) -> Period {
    period_in(rng, year, |statement| Form::in_force(statement, year, by_function))
}

/// On Úč POD or Úč MÚJ, in whole euros.
pub fn slovak(rng: &mut Rng, layout: Layout, years: RangeInclusive<i32>) -> Document {
    let form = |statement| Form::of(statement).find(|form| form.layout == layout).unwrap();
    let periods = years.map(|year| period_in(rng, year, form)).collect();
    Document { currency: "EUR".into(), scale: 1, periods, ..Document::default() }
}

/// The first months of a year.
pub fn part(rng: &mut Rng, year: i32, months: u8) -> Period {
    Period { end: Date::end_of_month(year, months), months, ..period(rng, year, false) }
}

fn period_in(rng: &mut Rng, year: i32, form: impl Fn(Statement) -> &'static Form) -> Period {
    let [mut assets, mut liabilities, mut income] =
        [Statement::Assets, Statement::Liabilities, Statement::Income].map(|statement| leaves(rng, form(statement)));
    let total = |sheet: &Sheet| sheet.figures(Column::Net).amount(sheet.form().root).unwrap();
    let old = assets.form().layout.is_old();

    put(&mut income, &["I."], Decimal::ZERO);
    let sales = (-total(&income) + Decimal::from(rng.i32(-8_000..20_000))).max(Decimal::from(rng.i32(5_000..20_000)));
    put(&mut income, &["I."], sales);
    put(&mut liabilities, &["A.V.", "A.V.1."], total(&income));
    put(&mut assets, &[if old { "C.III.1." } else { "C.II.2.1." }], Decimal::from(rng.i32(1_000..60_000)));
    put(&mut liabilities, &[if old { "B.III.1." } else { "C.II.4." }], Decimal::from(rng.i32(1_000..30_000)));

    put(&mut liabilities, &["A.IV.1."], Decimal::ZERO);
    let retained = total(&assets) - total(&liabilities);
    put(&mut liabilities, &["A.IV.1."], retained);

    let mut period = Period::calendar_year(year);
    for mut sheet in [assets, liabilities, income] {
        let figures = sheet.figures(Column::Net);
        for line in 0..figures.lines.len() {
            sheet.set(Column::Net, line, figures.amount(line));
        }
        period.put(sheet);
    }
    period
}

/// Sets the first of these lines that the form has.
fn put(sheet: &mut Sheet, ids: &[&str], amount: Decimal) {
    let form = sheet.form();
    let line = ids.iter().find_map(|id| form.terms_for(id)).unwrap()[0].0;
    let line = std::iter::successors(Some(line), |&line| form.lines[line].children.first().copied()).last().unwrap();
    sheet.set(Column::Net, line, Some(amount));
}

fn leaves(rng: &mut Rng, form: &'static Form) -> Sheet {
    // Accruals stand in one of their two legal places.
    let unused = match form.statement {
        _ if form.layout.is_old() => "none",
        Statement::Assets => "C.II.3.",
        Statement::Liabilities => "C.III.",
        _ => "none",
    };
    let mut sheet = Sheet::new(form);
    for (position, line) in form.lines.iter().enumerate() {
        if line.children.is_empty() && line.memo.is_none() {
            let size = if rng.bool() || line.id.starts_with(unused) { 0 } else { rng.i32(1..4_000) };
            let amount = if line.allowed == Allowed::NotPositive { -size / 10 } else { size };
            sheet.set(Column::Net, position, Some(amount.into()));
        }
    }
    sheet
}
