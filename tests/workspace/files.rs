use std::collections::BTreeMap;

use rozbor::{
    report::{Cell, Row, Table},
    statement::Settings,
    text::{Format, Lang},
    workspace::{backup, clipboard},
};
use rust_decimal::dec;

use crate::{read, sample, text};

#[test]
fn a_backup_keeps_a_damaged_document_and_restores_the_others() {
    let settings = Settings { conventions: [("days".into(), "365".into())].into(), ..Settings::default() };
    let presets = BTreeMap::from([("Škola".to_owned(), settings.clone())]);
    let json = backup::write(&["{\"cut".to_owned(), sample("bakery").to_json()], &presets, &BTreeMap::new());
    assert!(backup::is_backup(&json[..40]) && !backup::is_backup(&sample("bakery").to_json()));
    assert!(json.contains("cut"));

    let restored = backup::read(&json).unwrap();
    assert!(restored.documents[0].is_err());
    assert_eq!((&restored.documents[1], &restored.presets["Škola"]), (&Ok(sample("bakery")), &Ok(settings)));
    assert_eq!(backup::read(&json[..500]).unwrap_err().key, "page-backup-damaged");
    assert_eq!(backup::read(&json.replacen(":1,", ":3,", 1)).unwrap_err().key, "page-backup-newer");
}

#[test]
fn the_backup_of_the_first_release_opens() {
    let restored = backup::read(&text("tests/workspace/fixtures/backup-1.json")).unwrap();
    assert_eq!(restored.documents, [Ok(read("tests/workspace/fixtures/link-1.rozbor.json"))]);
    assert_eq!(restored.presets["Škola"].as_ref().unwrap().conventions["days"], "365");
}

#[test]
fn a_backup_of_version_2_opens_with_its_industry() {
    let restored = backup::read(&text("tests/workspace/fixtures/backup-2.json")).unwrap();
    let [slovak, czech] =
        ["slovak", "industry"].map(|name| read(&format!("tests/cli/fixtures/document-2-{name}.rozbor.json")));
    assert_eq!(restored.industries["Vymyšlené odvětví"].as_ref(), Ok(&czech.industry));
    assert_eq!(restored.documents.len(), 2);
    assert!(restored.documents.contains(&Ok(slovak)) && restored.documents.contains(&Ok(czech)));
}

#[test]
fn a_copied_table_keeps_numbers_as_numbers_and_text_as_text() {
    let figure = Cell::figure(Some(dec!(-1.5)), Format::number(1), Lang::Cs);
    let rows = vec![Row::new("=1+1", [figure]), Row::new("<b>a\t=2", [Cell::words("\"@x")])];
    let table = Table { header: vec!["+Firma".into(), "2023".into()], rows, ..Table::default() };
    assert_eq!(clipboard::text(&table), "'+Firma\t2023\n'=1+1\t-1,5\n<b>a =2\t'\"@x\n");
    let html = clipboard::html(&table);
    assert!(html.contains(">&#39;=1+1</td><td align=\"right\">-1,5</td>") && html.contains("&lt;b&gt;a"), "{html}");
}
