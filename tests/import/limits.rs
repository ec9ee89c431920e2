//! Every limit, tried just past it on the command line, under a cap on memory and on processor time.

use std::{path::Path, process::Command};

use miniz_oxide::deflate::core::{CompressorOxide, TDEFLFlush, compress_to_output};
use rozbor::import::limits::{CELLS, FILE_BYTES, NESTING, PAGES, ROWS, UNPACKED_BYTES};
use rust_xlsxwriter::Workbook;

use crate::{clear, keep, pdf, save};

const BALANCE: &str = "tis. Kč;2023\nAktiva celkem;500\nPasiva celkem;500\n";

#[track_caller]
fn file_is_refused(path: &Path, cause: &str) {
    // Only Linux enforces the cap on memory.
    let caps = if cfg!(target_os = "linux") { "ulimit -v 400000; ulimit -t 120" } else { "ulimit -t 120" };
    let output = Command::new("sh")
        .args(["-c", &format!("{caps}; exec \"$0\" convert --lang en \"$1\""), env!("CARGO_BIN_EXE_rozbor")])
        .arg(path)
        .output()
        .unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(1) && output.stdout.is_empty(), "{}: {message}", output.status);
    assert!(message.contains(path.to_str().unwrap()) && message.contains(cause), "{message}");
    assert!(!message.contains("panicked"), "{message}");
}

#[track_caller]
fn refused(name: &str, bytes: impl AsRef<[u8]>, cause: &str) {
    file_is_refused(&keep(&format!("limits/{name}"), bytes), cause);
}

#[test]
fn the_size_of_a_file() {
    let path = keep("limits/large.csv", BALANCE);
    std::fs::File::options().write(true).open(&path).unwrap().set_len(FILE_BYTES as u64 + 1).unwrap();
    file_is_refused(&path, "larger than 100 MB");
    std::fs::remove_file(path).unwrap();
}

/// A raw deflate stream of spaces, one megabyte past the limit.
fn inflating() -> Vec<u8> {
    let mut megabyte = Vec::new();
    compress_to_output(&mut CompressorOxide::new(0x80), &[b' '; 1_000_000], TDEFLFlush::Full, |bytes| {
        megabyte.extend(bytes);
        true
    });
    [megabyte.repeat(UNPACKED_BYTES / 1_000_000 + 1), vec![3, 0]].concat()
}

#[test]
fn an_archive_that_inflates() {
    let stored = save::zipped(&[("content.xml", &inflating())]);
    // The method and the unpacked size, in the entry's own header and in the directory.
    let directory = stored.windows(4).rposition(|mark| mark == b"PK\x01\x02").unwrap();
    for (name, size) in [("honest.ods", UNPACKED_BYTES as u32 + 1), ("lying.ods", 1000)] {
        let mut archive = stored.clone();
        for method in [8, directory + 10] {
            archive[method] = 8;
            archive[method + 14..][..4].copy_from_slice(&size.to_le_bytes());
        }
        refused(name, archive, if size > 1000 { "exceed 500 MB" } else { "Save" });
    }
}

#[test]
fn a_pdf_that_inflates() {
    let stream = pdf::stream("/Filter /FlateDecode", [vec![0x78, 0x9c], inflating()].concat());
    refused("inflating.pdf", pdf::file_of_streams(&[stream]), "exceed 500 MB");
}

#[test]
fn a_font_that_inflates_and_a_page_that_multiplies() {
    let program = pdf::stream("/Filter /FlateDecode", [vec![0x78, 0x9c], inflating()].concat());
    let fonts = "/G << /Subtype /TrueType /FontDescriptor << /FontFile2 9 0 R >> >>".into();
    let extras = pdf::Extras { fonts, objects: vec![program], ..Default::default() };
    refused("font.pdf", pdf::file_with(&[pdf::stream("", "BT /G 9 Tf (1) Tj ET")], extras), "exceed 500 MB");
    // Each drawing draws the next one twice.
    let twice = |next: usize| {
        pdf::stream(
            &format!("/Subtype /Form /BBox [0 0 1 1] /Resources << /XObject << /X {next} 0 R >> >>"),
            "/X Do /X Do",
        )
    };
    let page = "/Annots [<< /Rect [0 0 1 1] /AP << /N 9 0 R >> >>]".into();
    let extras = pdf::Extras { page, objects: (10..50).map(twice).collect(), ..Default::default() };
    refused("doubling.pdf", pdf::file_with(&[pdf::stream("", "")], extras), "exceed 500 MB");
    refused("states.pdf", pdf::file(&["q ".repeat(1_000_000)]), "levels deep");
    refused("string.pdf", pdf::file(&[format!("BT ({}) Tj ET", "1".repeat(CELLS + 1))]), "over 2 million cells");
}

#[test]
fn pages() {
    let mut pages = vec![String::new(); PAGES];
    pages[PAGES - 1] = pdf::typed_page(
        "v tis. Kč        2023\nAktiva celkem     500\nStálá aktiva      500\nPasiva celkem     500\nCizí zdroje       500",
    );
    assert_eq!(clear("last.pdf", pdf::file(&pages)).periods.len(), 1);
    pages.push(String::new());
    refused("long.pdf", pdf::file(&pages), "over 1,000 pages");
}

#[test]
fn cells() {
    let cause = "over 2 million cells";
    refused("wide.csv", "1;".repeat(CELLS + 1), cause);
    refused("tall.csv", "1;\n".repeat(CELLS / 2 + 1), cause);
    refused("spans.html", format!("<table>{}</table>", "<tr><td colspan=1000>".repeat(CELLS / 1000 + 1)), cause);
    let repeated = "<table><table-row number-rows-repeated='1000000'><table-cell number-columns-repeated='1000'>\
        1</table-cell></table-row></table>";
    refused("repeated.ods", save::zipped(&[("content.xml", repeated.as_bytes())]), cause);
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    (0..=CELLS as u32 / 16_000).for_each(|row| _ = sheet.write(row, 15_999, 1).unwrap());
    refused("sparse.xlsx", workbook.save_to_buffer().unwrap(), cause);
}

#[test]
fn rows() {
    refused("rows.csv", format!("tis. Kč;2023\n{}", "Zásoby;5\n".repeat(ROWS)), "over 20,000 rows");
}

#[test]
fn periods() {
    let table = |count: usize| {
        let years: String = (1960..).take(count).map(|year| format!(";{year}")).collect();
        format!("tis. Kč{years}\nAktiva celkem{0}\nPasiva celkem{0}\n", ";500".repeat(count))
    };
    assert_eq!(clear("sixty.csv", table(60)).periods.len(), 60);
    refused("periods.csv", table(61), "60");
}

#[test]
fn nesting() {
    let nested = |name: &str| format!("<{name}>").repeat(NESTING + 1) + &format!("</{name}>").repeat(NESTING + 1);
    let cause = "more than 100 levels";
    refused("deep.xml", nested("a"), cause);
    refused("deep.html", nested("table"), cause);
    refused("deep.docx", save::zipped(&[("word/document.xml", nested("a").as_bytes())]), cause);
    refused("deep.pdf", pdf::file(&["/Loop Do".into()]), cause);
    refused("deep.json", "{\"a\":".repeat(100_000), "damaged");
}

#[test]
fn amounts() {
    let largest = "1000000000000000000";
    assert_eq!(clear("largest.csv", BALANCE.replace("500", largest)).periods.len(), 1);
    for amount in ["1000000000000000001", "-79228162514264337593543950336", "1e+40"] {
        refused("amount.csv", BALANCE.replace("500", amount), "too large");
    }
}
