//! Adding, moving and removing periods, and the form in which a period's statement is typed.

use std::ops::RangeInclusive;

use crate::statement::{Country, Date, Document, Form, Layout, Period, Sheet, Statement};

/// Empty calendar years. Czech ones get the form in force when they are typed; Slovak ones are in whole euros.
pub fn blank(years: RangeInclusive<i32>, layout: Layout) -> Document {
    let mut document = Document { periods: years.map(Period::calendar_year).collect(), ..Document::default() };
    for form in Country::Slovak.forms().filter(|form| form.layout == layout) {
        document.periods.iter_mut().for_each(|period| period.put(Sheet::new(form)));
        (document.currency, document.scale) = ("EUR".into(), 1);
    }
    document
}

/// Adds the twelve months before the first period or after the last. With no period yet, it adds `default_year`.
pub fn add(document: &mut Document, later: bool, default_year: i32) {
    let end = match (document.periods.first(), document.periods.last()) {
        // After a part of a year comes the end of that year.
        (_, Some(last)) if later && document.is_interim(document.periods.len() - 1) => {
            last.end.months_later(12 - i32::from(last.months))
        }
        (_, Some(last)) if later => last.end.months_later(12),
        (Some(first), _) => first.end.months_later(-i32::from(first.months)),
        _ => Date::end_of_month(default_year, 12),
    };
    if let Some(end) = Date::new(end.year, end.month, end.day) {
        document.periods.push(Period::new(end, 12));
        document.periods.sort_by_key(|period| period.end);
    }
}

pub fn remove(document: &mut Document, end: Date) {
    document.periods.retain(|period| period.end != end);
    document.restatements.retain(|restatement| restatement.period != end);
}

/// Puts a period, with whatever dates it now has, in the place of the one that ends on `end`.
pub fn replace(document: &mut Document, end: Date, period: Period) {
    for restatement in document.restatements.iter_mut().filter(|restatement| restatement.period == end) {
        restatement.period = period.end;
    }
    document.periods.retain(|period| period.end != end);
    document.periods.push(period);
    document.periods.sort_by_key(|period| period.end);
}

/// The sheet's own form, or else the one in force when the period began, of the same kind as in the nearest period.
pub fn form(document: &Document, position: usize, statement: Statement) -> Option<&'static Form> {
    let period = document.periods.get(position)?;
    let others = document.periods.iter().enumerate();
    let sheets = others.filter_map(|(other, period)| Some((other.abs_diff(position), period.sheets.get(&statement)?)));
    let nearest = sheets.min_by_key(|&(distance, _)| distance).map(|(distance, sheet)| (distance, sheet.form()));
    if let Some((0, own)) = nearest {
        return Some(own);
    }
    let mut all = period.sheets.values().chain(document.periods.iter().rev().flat_map(|other| other.sheets.values()));
    let like = nearest
        .map(|(_, form)| form)
        .or_else(|| all.find(|it| it.form().statement != Statement::CashFlow).map(Sheet::form));
    if let Some(form) = like.and_then(|like| like.companion(statement)) {
        return Some(form);
    }
    let began = period.end.months_later(1 - i32::from(period.months)).year;
    Some(Form::in_force(statement, began, nearest.is_some_and(|(_, form)| form.layout.is_by_function())))
}
