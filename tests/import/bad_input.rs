//! Files that cannot be read, and files that are cut short.

use rozbor::{
    import::Question,
    statement::{Column, Finding, findings},
};

use crate::{
    amounts, assemble, case,
    layout::Layout,
    pdf,
    save::{self, Cells},
    source,
    support::case_file,
    try_clear, try_source,
};

#[track_caller]
pub fn refused(bytes: impl AsRef<[u8]>, cause: &str) {
    let message = try_source("given.bin", bytes).map(|_| ()).unwrap_err();
    assert!(message.starts_with("given.bin: ") && message.contains(cause), "{message}");
}

fn bakery_pages() -> Vec<String> {
    pdf::pages(
        &Layout { columns: crate::layout::Columns::Filing, ..Layout::PLAIN }.print(&case("bakery")),
        pdf::Style::PLAIN,
    )
}

#[test]
fn each_kind_is_refused_by_its_cause() {
    refused("", "is empty");
    refused("\u{feff} \r\n", "is empty");
    refused(Vec::from_iter((0..4000_u32).map(|n| (n * n % 251) as u8)), "does not read this kind");
    refused(b"\x89PNG\r\n\x1a\n", "damaged");
    refused("{\\rtf1 Aktiva}", "only .docx");
    refused("{\"name\": 1}", "Rozbor");
    refused("<?xml version=\"1.0\"?><Invoice/>", "neither a corporate tax return");
    refused(save::zipped(&[("2023.pdf", b"%PDF-")]), "is an archive");
    refused(
        save::zipped(&[("mimetype", b"application/vnd.oasis.opendocument.text"), ("content.xml", b"<a/>")]),
        ".docx",
    );
    refused(save::zipped(&[("content.xml", b"\x07\x93\xfe")]), "locked");
    refused(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "damaged");
    refused(pdf::file(&[String::new()]), "no readable text");
}

#[test]
fn a_locked_pdf_is_named() {
    let (key, file) = ("ab".repeat(32), String::from_utf8(pdf::file(&bakery_pages())).unwrap());
    let lock = format!("/ID [<00> <00>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <{key}> /U <{key}> >> /Root");
    refused(file.replace("/Root", &lock), "locked with a password");
}

#[test]
fn pages_that_cannot_be_made_out_are_named() {
    let (scan, cover) = ("842 0 0 842 0 0 cm /Picture Do".to_owned(), pdf::text("Výroční zpráva", 50.0, 700.0));
    refused(pdf::file(&[cover, scan.clone(), scan.clone()]), "pages 2–3: No print was found");
    let mut pages = bakery_pages();
    *pages.last_mut().unwrap() = scan;
    let shown = try_clear(&[source("a.pdf", pdf::file(&pages))]).unwrap_err();
    assert!(shown.contains(&format!("page {}: No print was found", pages.len())), "{shown}");
}

#[test]
fn a_cut_file_of_any_structured_kind_is_refused() {
    let tables = Layout::PLAIN.print(&case("agri-wholesale"));
    let files = [
        pdf::file(&bakery_pages()),
        save::xlsx(&save::sheet_each(&tables), Cells::Typed),
        save::html(&tables, "").into(),
        case("bakery").to_json().into(),
        format!("<DPPDP9>{}</DPPDP9>", "<VetaO/>".repeat(9)).into(),
    ];
    for (file, percent) in files.iter().flat_map(|file| [(file, 40), (file, 95)]) {
        let message = try_source("cut", &file[..file.len() * percent / 100]).map(|_| ()).unwrap_err();
        assert!(message.contains("cut short") || message.contains("damaged"), "{message}");
    }
}

/// Text has no end mark, so a cut shows only in its last row and in the statements themselves.
#[test]
fn text_cut_anywhere_gives_no_wrong_amount_without_a_word() {
    let (text, whole) = (case_file("agri-wholesale", "statements.tsv"), amounts(&case("agri-wholesale"), Column::Net));
    let known: Vec<_> = findings(&case("agri-wholesale")).iter().map(|finding| finding.stated).collect();
    let mut asked = 0;
    for end in (1..text.len()).step_by(13) {
        let Ok(source) = try_source("cut.tsv", &text.as_bytes()[..end]) else { continue };
        let assembly = assemble(&[source]);
        asked += usize::from(assembly.questions.contains(&Question::CutShort { source: 0 }));
        if !assembly.needs_review() {
            let document = assembly.document.unwrap();
            let is_right = amounts(&document, Column::Net).iter().all(|(key, amount)| whole.get(key) == Some(amount));
            let is_new = |finding: &Finding| finding.stated.is_some() && !known.contains(&finding.stated);
            assert!(is_right || findings(&document).iter().any(is_new), "cut at {end}");
        }
    }
    assert!(asked > 100, "{asked}");
}
