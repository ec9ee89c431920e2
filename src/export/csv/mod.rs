//! The results as CSV: one table with a column for each period.

mod writer;

use std::io;

use rust_decimal::Decimal;

use super::wording::{self, failed};
use crate::{
    analysis::{Analysis, Unit, definitions},
    statement::Statement,
    t,
    text::{Lang, Message},
};

pub use writer::{Field, Writer};

pub fn results(analysis: &Analysis, lang: Lang) -> Result<Vec<u8>, Message> {
    write(analysis, lang).map_err(failed)
}

fn write(analysis: &Analysis, lang: Lang) -> io::Result<Vec<u8>> {
    let document = analysis.document();
    let names = document.period_labels();
    let mut writer = Writer::new(Vec::new(), lang)?;
    let titles = [t!(lang, "export-group"), t!(lang, "export-id"), t!(lang, "export-item"), t!(lang, "export-unit")];
    writer.row(titles.into_iter().chain(names.clone()).chain([t!(lang, "export-note")]).map(Field::Text))?;
    let mut row = |words: [&str; 4], number: &dyn Fn(usize) -> Option<Decimal>, note: &str| {
        let numbers = analysis.periods().map(|period| Field::Number(number(period)));
        writer.row(words.into_iter().map(Field::text).chain(numbers).chain([Field::text(note)]))
    };

    let company = t!(lang, "export-company");
    let ico = (!document.company.ico.is_empty()).then(|| t!(lang, "export-ico", ico = &document.company.ico));
    row([&company, "company", &document.company.name, ""], &|_| None, &ico.unwrap_or_default())?;
    for definition in definitions() {
        let unit = match definition.unit {
            Unit::Percent => t!(lang, "export-unit-fraction"),
            Unit::YesNo => t!(lang, "export-unit-yes-no"),
            unit => wording::unit(unit, document, lang),
        };
        let mut name = wording::name(definition, lang);
        if definition.owner() != definition {
            name = format!("{} – {name}", definition.owner().name.get(lang));
        }
        let remarks = wording::remarks(analysis, analysis.scope_of(definition), definition, lang);
        let number = |period| analysis.value(definition, period).ok().map(|known| known.number);
        row([&definition.group.name().text(lang), definition.id, &name, &unit], &number, &remarks)?;
    }
    for series in Statement::ALL.into_iter().filter_map(|statement| analysis.lines(statement)) {
        let (statement, unit) = (series.form.statement, document.unit().text(lang));
        let remark = |reason: String, applies: &dyn Fn(usize) -> bool| {
            let periods: Vec<_> =
                analysis.periods().filter(|&each| applies(each)).map(|each| names[each].as_str()).collect();
            (!periods.is_empty()).then(|| format!("{}: {reason}", periods.join(", ")))
        };
        let converted = remark(t!(lang, "export-converted"), &|period| series.is_converted(period));
        for (position, line) in series.form.lines.iter().enumerate().filter(|(line, _)| series.is_used(*line)) {
            let estimated =
                remark(t!(lang, "export-estimated"), &|period| series.marks(position, period).is_estimated());
            let doubtful = remark(t!(lang, "value-doubtful"), &|period| series.marks(position, period).is_doubtful());
            let remarks: Vec<_> = doubtful.into_iter().chain(converted.clone()).chain(estimated).collect();
            let id = format!("{}:{}", statement.id(), line.id);
            let (group, name) = (statement.name().text(lang), line.name().text(lang));
            row([&group, &id, &name, &unit], &|period| series.amount(position, period), &remarks.join(" "))?;
        }
    }
    for [id, name, choice] in wording::conventions(analysis, lang) {
        row([&t!(lang, "export-conventions"), &format!("convention:{id}"), &name, ""], &|_| None, &choice)?;
    }
    writer.finish()
}
