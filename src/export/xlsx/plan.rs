//! The plan as one live sheet: its assumptions are inputs, and the statements and the value are formulas over them.

use rust_decimal::Decimal;
use rust_xlsxwriter::{Worksheet, XlsxError};

use super::{
    grid::{Cell, Grid, Row, Weight, guarded},
    render,
};
use crate::{
    analysis::{Analysis, Marks, Unit},
    plan::{Covenant, Forecast, Key},
    statement::{Document, Statement},
    t,
    text::{Format, Lang, Message},
};

/// `None` unless the document has a plan that can be made.
pub fn sheet(actual: &Analysis, lang: Lang) -> Option<Result<Worksheet, XlsxError>> {
    let forecast = actual.document().plan.as_ref().and_then(|_| Forecast::with_formulas(actual).ok())?;
    let mut document = Document::clone(forecast.analysis.document());
    document.periods.drain(..forecast.settled.base_period());
    Some(render::sheet(&grid(&forecast, &document, lang), &document, lang))
}

/// The part of the sheet that a row belongs to, and its place there.
fn order(key: Key) -> (usize, usize) {
    match key {
        Key::Assumed(driver) => (usize::from(!driver.is_yearly()), driver as usize),
        Key::Value(_) => (2, 0),
        Key::Line(statement, line) => (3 + statement as usize, line),
        Key::Step(_) => (3 + Statement::ALL.len(), 0),
    }
}

fn heading(key: Key, lang: Lang) -> String {
    match key {
        Key::Assumed(driver) if driver.is_yearly() => t!(lang, "plan-assumptions"),
        Key::Assumed(_) => t!(lang, "plan-whole-assumptions"),
        Key::Value(_) => t!(lang, "section-value"),
        Key::Line(statement, _) => statement.name().text(lang),
        Key::Step(_) => t!(lang, "plan-steps"),
    }
}

fn grid(forecast: &Forecast, document: &Document, lang: Lang) -> Grid {
    let (rows, amounts) = (&forecast.book.rows, Unit::Amount.format(document.scale));
    let mut sorted: Vec<usize> = (0..rows.len()).collect();
    sorted.sort_by_key(|&row| order(rows[row].0));
    let mut grid = Grid::new(t!(lang, "plan-sheet"));
    let faint = |name: String| Row { name, weight: Weight::Faint, ..Row::default() };
    grid.rows.push(faint(t!(lang, "plan-sheet-note")));
    grid.rows.extend(forecast.settled.problems.iter().map(|(_, problem)| faint(problem.text(lang))));
    let (mut places, mut part) = (vec![0; rows.len()], None);
    for &row in &sorted {
        let key = rows[row].0;
        if part.replace(order(key).0) != Some(order(key).0) {
            grid.rows.push(Row::heading(heading(key, lang)));
        }
        places[row] = grid.rows.len();
        grid.rows.push(named(forecast, key, amounts, lang));
    }
    let marks = if forecast.settled.is_doubtful() { Marks::DOUBTFUL } else { Marks::default() };
    for (row, (key, entries)) in rows.iter().enumerate() {
        let address = |reference: &str| {
            let (row, column) = reference.split_once(':')?;
            Some(grid.place(*places.get(row.parse::<usize>().ok()?)?).cell(column.parse().ok()?, &grid.name))
        };
        let resolve = |formula: &str| -> String {
            formula.split(['{', '}']).map(|piece| address(piece).unwrap_or_else(|| piece.to_owned())).collect()
        };
        let constant = |value: Option<Decimal>| value.unwrap_or_default().to_string();
        let cells = entries.iter().map(|entry| match entry {
            None => Cell::Blank,
            Some(entry) if entry.formula.is_none() && matches!(key, Key::Assumed(_)) => Cell::Input(entry.value),
            Some(entry) => {
                let formula = guarded(&entry.formula.as_deref().map_or_else(|| constant(entry.value), resolve));
                Cell::Number { formula, value: entry.value, marks }
            }
        });
        grid.rows[places[row]].cells = cells.collect();
    }
    grid
}

fn named(forecast: &Forecast, key: Key, amounts: Format, lang: Lang) -> Row {
    let (name, format) = match key {
        Key::Assumed(driver) => (driver.name(), driver.format()),
        Key::Value(id) => (Message::new(format!("worth-{id}")), amounts),
        Key::Step(id) => {
            let covenant = Covenant::ALL.into_iter().find(|covenant| covenant.id() == id);
            (Message::new(format!("step-{id}")), covenant.map_or(amounts, |covenant| covenant.limit().format()))
        }
        Key::Line(statement, line) => {
            let figures = forecast.analysis.figures(statement, forecast.planned().start);
            return figures
                .map(|figures| Row::of_line(&figures.form.lines[line], amounts, Vec::new(), lang))
                .unwrap_or_default();
        }
    };
    let origin = if let Key::Assumed(driver) = key {
        forecast.settled.origin(driver).filter(|_| !forecast.settled.is_own(driver))
    } else {
        None
    };
    Row {
        remarks: origin.map(|origin| origin.text(lang)).unwrap_or_default(),
        ..Row::new(name.text(lang), format, Vec::new())
    }
}
