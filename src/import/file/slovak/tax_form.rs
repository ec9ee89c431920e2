//! The XML of the Slovak tax office's forms UZPOD and UZMUJ.

use std::collections::BTreeMap;

use super::{Cover, first_row, forms, span, width};
use crate::{
    import::{
        Source, When,
        cells::clip,
        file::xml::{Node, walk},
        limits,
    },
    msg,
    statement::{Company, Layout, Statement},
    text::Message,
};

/// The elements of the balance sheet and of the income statement.
const ELEMENTS: [(Layout, [&str; 2]); 2] =
    [(Layout::Slovak, ["ucPod1Suvaha", "ucPod2VykazZS"]), (Layout::SlovakMicro, ["ucMuj1Suvaha", "ucMuj2VykazZS"])];

pub fn is_form(head: &str) -> bool {
    head.contains("dokument") && head.contains("hlavicka>")
}

pub fn read(xml: &str) -> Result<Source, Message> {
    let fields = fields(xml)?;
    let field = |path: &str| fields.get(path).map_or("", |text| text.trim());
    let has = |element: &str| fields.keys().any(|path| path.starts_with(&format!("telo/{element}/")));
    let found = ELEMENTS.into_iter().find(|(_, elements)| elements.iter().any(|element| has(element)));
    let (layout, [balance, income]) = found.ok_or_else(|| msg!("import-slovak"))?;

    let month = |path: String| {
        let [year, month] = ["rok", "mesiac"].map(|part| field(&format!("hlavicka/{path}/{part}")));
        Some((year.parse().ok()?, month.parse().ok()?))
    };
    let period = |name: &str| span(month(format!("{name}/od")), month(format!("{name}/do")));
    let [name, ico] =
        ["uctJednotka/obchMeno/riadok", "ico"].map(|path| clip(field(&format!("hlavicka/{path}"))).into());
    let cover = Cover {
        company: Company { name, ico },
        current: period("obdobie").or_else(|| span(None, month("datumK".into()))).unwrap_or(When::Current),
        prior: period("bPredObdobie"),
        is_interim: field("hlavicka/typUzavierky/priebezna") == "1",
    };
    let mut tables = Vec::new();
    for form in forms(layout) {
        let element = if form.statement == Statement::Income { income } else { balance };
        let first = if layout == Layout::Slovak && form.statement == Statement::Liabilities { 5 } else { 1 };
        let row = |row| (first..first + width(form)).map(move |column| format!("telo/{element}/r{row}/s{column}"));
        let cells = (first_row(form)..).take(form.lines.len()).flat_map(row).map(|path| field(&path).to_owned());
        tables.extend(cover.table(form, &cells.collect::<Vec<_>>())?);
    }
    cover.source(tables)
}

/// The texts by their paths beneath the root, with the rows' numbers unpadded. Those of a repeated element are joined.
fn fields(xml: &str) -> Result<BTreeMap<String, String>, Message> {
    let (mut fields, mut path, mut text) = (BTreeMap::<String, String>::new(), Vec::new(), String::new());
    walk(xml.as_bytes(), |node| {
        match node {
            Node::Open(name, _) => {
                let row = name.strip_prefix('r').and_then(|number| number.parse::<u32>().ok());
                path.push(row.map_or_else(|| clip(name).to_owned(), |row| format!("r{row}")));
                text.clear();
            }
            Node::Text(piece) => text.push_str(piece),
            Node::Close(_) => {
                let key = path.get(1..).unwrap_or_default().join("/");
                if key.starts_with("telo/uc") && fields.get(&key).is_some_and(|known| !known.trim().is_empty()) {
                    return Err(msg!("import-xml-row-twice", row = clip(&key)));
                }
                fields.entry(key).or_default().extend([" ", std::mem::take(&mut text).trim()]);
                path.pop();
            }
        }
        limits::check_rows(fields.len())
    })?;
    Ok(fields)
}
