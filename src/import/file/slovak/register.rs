//! An answer of the Slovak register of financial statements, registeruz.sk: one report, or an array of them.

use serde_json::Value;

use super::{Cover, forms, span, width};
use crate::{
    import::{Source, When, cells::clip, source::damaged},
    msg,
    statement::{Company, Layout},
    text::{Message, fold},
};

pub fn is_answer(json: &str) -> bool {
    let members =
        ["idSablony", "titulnaStrana", "idUctovnychVykazov", "idUctovnychZavierok", "existujeDalsieId", "ZMAZAN"];
    members.iter().any(|member| json.contains(&format!("\"{member}"))) && !json.contains("\"rozbor-")
}

pub fn read(json: &str) -> Result<Source, Message> {
    let answer: Value = serde_json::from_str(json).map_err(damaged)?;
    let reports = answer.as_array().map_or(std::slice::from_ref(&answer), Vec::as_slice);
    // The notes of a filing are a report of their own, with attachments and no tables.
    let any_tables = reports.iter().any(|each| tables(each).is_some());
    let mut sources = reports.iter().filter(|each| !any_tables || tables(each).is_some()).map(report);
    let mut whole = sources.next().ok_or_else(|| msg!("import-register-not-a-report"))??;
    for source in sources {
        let source = source?;
        if source.company.ico != whole.company.ico {
            return Err(msg!("import-register-several"));
        }
        whole.tables.extend(source.tables);
    }
    Ok(whole)
}

/// A text, a number or nothing, as text.
fn text(value: &Value) -> String {
    match value {
        Value::String(text) => text.trim().to_owned(),
        Value::Null => String::new(),
        other => other.to_string().trim_end_matches(".0").to_owned(),
    }
}

fn tables(report: &Value) -> Option<&Vec<Value>> {
    report["obsah"]["tabulky"].as_array().filter(|tables| !tables.is_empty())
}

fn report(report: &Value) -> Result<Source, Message> {
    let (template, tables) = (text(&report["idSablony"]), tables(report));
    if fold(&text(&report["stav"])).starts_with("zmazan") {
        return Err(msg!("import-register-deleted"));
    }
    let layout = match (template.as_str(), tables) {
        ("", _) => return Err(msg!("import-register-not-a-report")),
        (_, None) if report["prilohy"].as_array().is_some_and(|files| !files.is_empty()) => {
            return Err(msg!("import-register-attachments"));
        }
        ("699", Some(_)) => Layout::Slovak,
        ("687", Some(_)) => Layout::SlovakMicro,
        ("699" | "687", None) => return Err(msg!("import-register-no-tables")),
        (other, _) => return Err(msg!("import-register-template", template = clip(other))),
    };
    let cover = cover(&report["obsah"]["titulnaStrana"]);
    let mut read = Vec::new();
    for (position, table) in tables.into_iter().flatten().enumerate() {
        // By its name, where that tells: an answer may lack one of them.
        let name = fold(&text(&table["nazov"]["sk"]));
        let position = ["aktiv", "pasiv", "zisk"].iter().position(|stem| name.contains(stem)).unwrap_or(position);
        let cells: Vec<String> = table["data"].as_array().into_iter().flatten().map(text).collect();
        let Some(form) = forms(layout).nth(position).filter(|_| !cells.is_empty()) else { continue };
        let expected = form.lines.len() * width(form);
        if cells.len() != expected {
            let statement = form.statement.name();
            return Err(msg!("import-register-cells", statement = statement, found = cells.len(), expected = expected));
        }
        read.extend(cover.table(form, &cells)?);
    }
    if let Some(currency) = Some(text(&report["mena"]).to_uppercase()).filter(|code| code.len() == 3) {
        read.iter_mut().for_each(|table| table.unit.currency = Some(currency.clone()));
    }
    cover.source(read)
}

fn cover(page: &Value) -> Cover {
    let month = |member: &str| {
        let month = text(&page[member]);
        let mut parts = month.split('-');
        Some((parts.next()?.parse().ok()?, parts.next()?.parse().ok()?))
    };
    let [name, ico] = ["nazovUctovnejJednotky", "ico"].map(|member| clip(&text(&page[member])).to_owned());
    Cover {
        company: Company { name, ico },
        current: span(month("obdobieOd"), month("obdobieDo").or(month("datumZostaveniaK"))).unwrap_or(When::Current),
        prior: span(month("predchadzajuceObdobieOd"), month("predchadzajuceObdobieDo")),
        is_interim: fold(&text(&page["typZavierky"])).starts_with("priebezn"),
    }
}
