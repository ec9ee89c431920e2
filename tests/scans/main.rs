//! Reading scans and photos. `pictures/make.py` makes the pictures here from `pictures/firm.tsv`.
//!
//! Unoptimised, a page takes minutes, so most of these run only by `cargo test --release --test scans`.
#![allow(clippy::unwrap_used, clippy::panic, reason = "a test fails by panicking")]

#[allow(dead_code, reason = "the tests of exports use the rest")]
#[path = "../export/programs.rs"]
mod programs;
#[path = "../support/mod.rs"]
mod support;

use std::{
    io::Cursor,
    path::{Path, PathBuf},
    process::{Command, Output},
};

use rozbor::{
    import::{self, Answers, Selection, Source, limits::PIXELS},
    statement::Document,
    text::Lang,
};

fn path(name: &str) -> PathBuf {
    support::project("tests/scans/pictures").join(name)
}

fn file(name: &str) -> Vec<u8> {
    std::fs::read(path(name)).unwrap()
}

fn read(bytes: &[u8], selection: &Selection) -> Result<Source, String> {
    import::read_selected("scan", bytes, selection, &mut |_, _| {}).map_err(|failure| failure.cause.text(Lang::En))
}

fn source(name: &str) -> Source {
    read(&file(name), &Selection::default()).unwrap()
}

/// The document, which must leave the user nothing to decide.
#[track_caller]
fn clear(sources: &[Source]) -> Document {
    let assembly = import::assemble(None, sources, &Answers::default());
    let remarks: Vec<_> = assembly.remarks(sources, &Answers::default()).iter().map(|m| m.text(Lang::En)).collect();
    assert!(!assembly.needs_review(), "{:?} {remarks:?}", assembly.questions);
    assembly.document.unwrap()
}

#[track_caller]
fn is_the_firm(document: &Document) {
    let firm = clear(&[source("firm.tsv")]);
    assert_eq!((document.scale, &document.periods), (firm.scale, &firm.periods));
}

/// `rozbor convert`, on Linux in 500 MB of memory.
fn convert(options: &[&str], files: &[PathBuf]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_rozbor"));
    if cfg!(target_os = "linux") {
        command = Command::new("sh");
        command.args(["-c", "ulimit -d 500000; ulimit -t 120; exec \"$@\"", "sh", env!("CARGO_BIN_EXE_rozbor")]);
    }
    command.args(["convert", "--lang", "en"]).args(options).args(files).output().unwrap()
}

#[track_caller]
fn converted(options: &[&str], files: &[PathBuf]) -> Document {
    let output = convert(options, files);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Document::from_json(&String::from_utf8(output.stdout).unwrap()).unwrap()
}

#[track_caller]
fn refused(options: &[&str], file: PathBuf, status: i32, cause: &str) {
    let output = convert(options, &[file]);
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(status) && message.contains(cause), "{}: {message}", output.status);
}

fn keep(name: &str, bytes: &[u8]) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, bytes).unwrap();
    path
}

#[test]
fn a_skewed_scan_is_read_and_its_areas_lie_on_the_straightened_page() {
    let scan = source("skewed.png");
    is_the_firm(&clear(std::slice::from_ref(&scan)));

    let png = import::page_picture(&file("skewed.png"), 1).unwrap();
    let mut reader = png::Decoder::new(Cursor::new(png)).read_info().unwrap();
    let (width, height) = (reader.info().width as usize, reader.info().height as usize);
    let mut pixels = vec![0; width * height];
    reader.next_frame(&mut pixels).unwrap();
    let offers: Vec<_> = scan.tables.iter().flat_map(|table| &table.rows).flat_map(|row| &row.offers).collect();
    assert_eq!(offers.len(), 44);
    for area in offers.iter().map(|offer| offer.area.unwrap()) {
        let [left, right] = [area.left, area.right].map(|x| (x * width as f32).round() as usize);
        let [top, bottom] = [area.top, area.bottom].map(|y| (y * height as f32).round() as usize);
        let has_ink = |y: usize| pixels[y * width..][left..right].iter().any(|&shade| shade < 140);
        assert!((top + 1..bottom - 2).all(has_ink) && !has_ink(top - 3) && !has_ink(bottom + 2), "{area:?}");
    }
}

#[test]
#[cfg_attr(debug_assertions, ignore = "needs --release")]
fn turned_faxes_dotted_greys_and_a_dark_screen_are_read() {
    for name in ["fax-3.tif", "fax-4.tif", "dithered.tif", "dark-screen.png"] {
        println!("{name}");
        is_the_firm(&clear(&[source(name)]));
    }
}

#[test]
#[cfg_attr(debug_assertions, ignore = "needs --release")]
fn typed_rules_and_row_numbers_stay_out_of_the_codes() {
    let texts = |source: &Source| -> Vec<String> {
        let rows = source.tables.iter().flat_map(|table| &table.rows);
        rows.map(|row| row.text.clone()).filter(|text| text.starts_with(['A', 'B', 'C'])).collect()
    };
    let scan = source("typed.png");
    assert_eq!(texts(&scan), texts(&source("firm.tsv")));
    is_the_firm(&clear(&[scan]));
}

#[test]
#[cfg_attr(debug_assertions, ignore = "needs --release")]
fn a_photo_continues_another_whatever_their_order() {
    is_the_firm(&converted(&[], &["photo-3.jpg", "photo-1.jpg", "photo-2.jpg"].map(path)));
}

#[test]
#[cfg_attr(debug_assertions, ignore = "needs --release")]
fn of_a_report_only_the_statements_are_read() {
    let mut steps = Vec::new();
    let report = import::read("report", &file("report.pdf"), &mut |done, total| steps.push((done, total))).unwrap();
    assert_eq!((report.pages.count, &report.pages.scanned[..]), (6, &[3, 4, 5][..]));
    assert!(steps.len() > 6 && steps.iter().all(|&(done, total)| done < total && total == 6), "{steps:?}");
    is_the_firm(&clear(&[report]));
}

#[test]
#[cfg_attr(debug_assertions, ignore = "needs --release")]
fn pages_that_are_scanned_elsewhere_give_the_same() {
    let (bytes, mut scans) = (file("report.pdf"), Vec::new());
    let waiting = read(&bytes, &Selection { chosen: None, scans: Some(Vec::new()) }).unwrap().pages.waiting;
    assert_eq!(waiting.len(), 6);
    for task in waiting.into_iter().rev() {
        scans.extend(import::scan(&bytes, &[task], &mut |_, _| {}).unwrap());
    }
    let scans = serde_json::from_str(&serde_json::to_string(&scans).unwrap()).unwrap();
    assert_eq!(read(&bytes, &Selection { chosen: None, scans }), Ok(source("report.pdf")));
}

#[test]
#[cfg_attr(debug_assertions, ignore = "needs --release")]
fn the_caller_may_choose_the_pages() {
    let statements = |pages| converted(&["--pages", pages], &[path("report.pdf")]).periods[1].sheets.len();
    assert_eq!([statements("3-4"), statements("report.pdf:1,3-5")], [2, 3]);
}

#[test]
fn a_wrong_choice_of_pages_is_named() {
    refused(&["--pages", "7"], path("report.pdf"), 1, "no page 7");
    refused(&["--pages", "3-1"], path("report.pdf"), 2, "such as 1-3,7");
    refused(&["--pages", "other.pdf:1"], path("firm.tsv"), 2, "no file is named other.pdf");
}

#[test]
#[cfg_attr(debug_assertions, ignore = "needs --release")]
fn an_unreadable_picture_gets_the_reason_and_what_would_help() {
    refused(&[], path("coarse.png"), 1, "too small to read. Scan at 200 dpi");
    refused(&[], path("blurred.jpg"), 1, "blurred or faint");
    refused(&[], path("prose.png"), 1, "was found in the picture. Each page");
}

#[test]
fn every_way_of_storing_a_picture_gives_the_same_one() {
    let shades = |bytes: &[u8]| {
        let mut reader = png::Decoder::new(Cursor::new(import::page_thumbnail(bytes, 1).unwrap())).read_info().unwrap();
        let mut shades = vec![0; reader.output_buffer_size().unwrap()];
        reader.next_frame(&mut shades).unwrap();
        Vec::from_iter(shades.into_iter().map(|shade| shade < 128))
    };
    let plain = shades(&file("codecs/l.png"));
    assert!(plain.len() == 96 * 32 && plain.iter().filter(|is_ink| **is_ink).count() > 500);
    let paths = Vec::from_iter(path("codecs").read_dir().unwrap().map(|entry| entry.unwrap().path()));
    assert_eq!(paths.len(), 16);
    for path in paths {
        assert!(shades(&std::fs::read(&path).unwrap()) == plain, "{path:?}");
    }
}

#[test]
fn a_cut_picture_is_refused() {
    for name in ["skewed.png", "photo-2.jpg", "fax-4.tif"] {
        let bytes = file(name);
        let cause = read(&bytes[..bytes.len() * 2 / 3], &Selection::default()).unwrap_err();
        assert!(cause.contains("cut short"), "{name}: {cause}");
    }
}

#[test]
#[cfg_attr(debug_assertions, ignore = "needs --release")]
fn no_damage_to_a_picture_crashes_its_reader() {
    let mut rng = fastrand::Rng::with_seed(1);
    for name in ["coarse.png", "photo-1.jpg", "fax-3.tif", "dithered.tif"].into_iter().cycle().take(32) {
        let mut bytes = file(name);
        let length = bytes.len();
        for at in [rng.usize(4..300), length - rng.usize(1..200), rng.usize(4..length)] {
            bytes[at] = rng.u8(..);
        }
        let outcome = import::read(name, &bytes, &mut |_, _| {});
        assert_ne!(outcome.err(), Some(import::Failure::crashed(name)));
    }
}

/// Of one bit, with eight pixels in each `byte`.
fn png_of(width: usize, height: usize, mut byte: impl FnMut() -> u8) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width as u32, height as u32);
    encoder.set_depth(png::BitDepth::One);
    encoder.set_compression(png::Compression::Fastest);
    let rows: Vec<u8> = (0..width.div_ceil(8) * height).map(|_| byte()).collect();
    encoder.write_header().unwrap().write_image_data(&rows).unwrap();
    file
}

#[test]
fn a_picture_past_the_limit_is_refused_before_it_is_decoded() {
    let png = png_of(8000, PIXELS / 8000 + 1, || 255);
    let mut jpeg = file("blurred.jpg");
    let frame = jpeg.windows(2).position(|marker| marker == [0xff, 0xc0]).unwrap();
    jpeg[frame + 5..][..4].fill(0xf0);
    let mut tiff = file("dithered.tif");
    let directory = u32::from_le_bytes(*tiff[4..].first_chunk().unwrap()) as usize;
    // The first entry is the width.
    tiff[directory + 10..][..2].fill(0xff);
    for (name, bytes) in [("large.png", &png[..100]), ("large.jpg", &jpeg), ("large.tif", &tiff)] {
        refused(&[], keep(name, bytes), 1, "over 64 million pixels");
    }
}

#[test]
#[cfg_attr(debug_assertions, ignore = "needs --release")]
fn pictures_at_the_limit_and_of_any_shape_fit_in_memory() {
    let mut rng = fastrand::Rng::with_seed(2);
    for (width, height) in [(8000, PIXELS / 8000), (3000, 3000), (1_000_000, 16), (3, 1_000_000), (1, 1)] {
        refused(&[], keep("noise.png", &png_of(width, height, || rng.u8(..) | rng.u8(..))), 1, "picture");
    }
}

#[test]
#[cfg_attr(debug_assertions, ignore = "needs --release")]
fn real_scans_give_their_figures() {
    let Some(table) = support::shared("scans/expected.tsv") else { return };
    for row in String::from_utf8(table).unwrap().lines().skip(1) {
        let [files, _, claims, ..] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("{row}") };
        let files: Vec<_> = files.split(' ').map(|name| support::project("../shared/scans").join(name)).collect();
        let output = Command::new(env!("CARGO_BIN_EXE_rozbor")).arg("analyze").args(&files).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        let results: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
        for (id, claim) in claims.split(' ').filter_map(|claim| claim.split_once('@')) {
            let (period, amount) = claim.split_once('=').unwrap();
            let cell = &results["values"][id][period];
            let value = cell["value"].to_string().trim_matches('"').parse::<f64>().ok();
            assert!(value == amount.parse().ok() && cell["doubtful"] != true, "{files:?} {id}@{claim}: {cell}");
        }
    }
}

#[test]
#[cfg_attr(debug_assertions, ignore = "needs --release")]
fn text_without_a_mapping_and_a_scanners_layer_give_what_plain_text_gives() {
    let [text, unmapped, layered] = ["type3-font.pdf", "no-unicode.pdf", "scanner-text-layer.pdf"]
        .map(|name| converted(&[], &[support::project("tests/inputs").join(name)]))
        .map(|document| (document.scale, document.periods));
    assert_eq!([&unmapped, &layered], [&text, &text]);
}

#[test]
#[cfg_attr(debug_assertions, ignore = "needs --release")]
fn a_picture_of_slovak_statements() {
    let table = std::fs::read_to_string(support::project("tests/browser/fixtures/slovak.tsv")).unwrap();
    let rows: String =
        table.lines().map(|row| format!("<tr><td>{}", row.replace('\t', "<td align=right nowrap>"))).collect();
    let style = "<meta charset=utf-8><style>td { font: 10pt sans-serif; padding: 1px 12px }</style>";
    let page = keep("slovak.html", format!("{style}<table>{rows}</table>").as_bytes());
    let Some(printed) = programs::print(&page) else { return };
    let picture = import::page_picture(&std::fs::read(printed).unwrap(), 1).unwrap();
    let [seen, typed] =
        [&picture[..], table.as_bytes()].map(|bytes| clear(&[read(bytes, &Selection::default()).unwrap()]));
    assert_eq!((&seen.currency, seen.scale, &seen.periods), (&typed.currency, 1, &typed.periods));
}
