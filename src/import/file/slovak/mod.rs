//! Slovak statements as data: the register's JSON and the tax form's XML, which give each row by its place on the form.

pub mod register;
pub mod tax_form;

use rust_decimal::Decimal;

use crate::{
    import::{
        Heading, Place, Row, Source, Table, Target, Unit, When,
        cells::{Marks, Value, clip, value},
    },
    msg,
    statement::{Column, Company, Country, Date, Form, Layout, Statement},
    text::Message,
};

/// What the title page says.
struct Cover {
    company: Company,
    current: When,
    prior: Option<When>,
    is_interim: bool,
}

/// In the order in which they are filed.
fn forms(layout: Layout) -> impl Iterator<Item = &'static Form> {
    Country::Slovak.forms().filter(move |form| form.layout == layout)
}

/// How many cells a row has.
fn width(form: &Form) -> usize {
    if form.layout == Layout::Slovak && form.statement == Statement::Assets { 4 } else { 2 }
}

/// The rows of liabilities are numbered on from those of the assets.
fn first_row(form: &Form) -> usize {
    let assets = form.companion(Statement::Assets).filter(|_| form.statement == Statement::Liabilities);
    1 + assets.map_or(0, |assets| assets.lines.len())
}

/// From the first and the last month, each a year and a month.
fn span(from: Option<(i32, u8)>, to: Option<(i32, u8)>) -> Option<When> {
    let end_of = |(year, month)| Date::new(year, month, 1).map(|_| Date::end_of_month(year, month));
    let end = end_of(to?)?;
    let months = from.and_then(end_of).and_then(|start| u8::try_from(end.month_index() - start.month_index() + 1).ok());
    Some(When::Ending { end, months: months.filter(|months| (1..=24).contains(months)) })
}

impl Cover {
    /// `cells` run row by row. `None` where all are blank.
    fn table(&self, form: &'static Form, cells: &[String]) -> Result<Option<Table>, Message> {
        let (current, prior) = (self.current, self.prior.unwrap_or(self.current.prior()));
        let columns =
            [(current, Column::Gross), (current, Column::Adjustment), (current, Column::Net), (prior, Column::Net)];
        let mut rows = Vec::new();
        for (position, (line, cells)) in form.lines.iter().zip(cells.chunks(width(form))).enumerate() {
            let place = Place { part: form.statement.id().to_owned(), row: first_row(form) + position };
            let amounts = cells.iter().map(|cell| amount(cell)).collect::<Result<Vec<_>, _>>();
            let amounts = amounts.map_err(|cause| msg!("import-in-row", row = place.to_string(), message = cause))?;
            if amounts.iter().any(Option::is_some) {
                let text = format!("{} {}", line.code, line.label.cs).trim().to_owned();
                rows.push(Row {
                    place,
                    text,
                    amounts,
                    offers: Vec::new(),
                    target: Target::Line(position),
                    doubt: None,
                });
            }
        }
        Ok((!rows.is_empty()).then(|| Table {
            form: Some(form.index),
            unit: Unit { scale: Some(1), currency: Some("EUR".into()) },
            borrows_unit: false,
            has_undated_prior: self.prior.is_none(),
            headings: columns[4 - width(form)..].iter().map(|&(when, column)| Heading { when, column }).collect(),
            rows,
        }))
    }

    fn source(self, tables: Vec<Table>) -> Result<Source, Message> {
        if tables.is_empty() {
            return Err(msg!("import-no-amounts"));
        }
        Ok(Source { company: self.company, is_interim: self.is_interim, tables, ..Source::default() })
    }
}

fn amount(text: &str) -> Result<Option<Decimal>, Message> {
    match value(text.trim(), Marks::default()) {
        Value::Blank => Ok(None),
        Value::Amount(amount) => Ok(Some(amount)),
        Value::TooLarge => Err(msg!("import-number-too-large", text = clip(text))),
        Value::Percent(_) | Value::Text => Err(msg!("import-not-a-number", text = clip(text))),
    }
}
