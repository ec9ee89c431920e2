//! One small balance sheet, drawn in the many ways that show it alike in a viewer.

use rozbor::{
    import::page_picture,
    statement::{Document, Statement},
    text::Lang,
};

use crate::{
    all_right, assemble,
    bad_input::refused,
    clear, gives, keep,
    pdf::{self, Extras, stream, text, width},
    programs, source,
};

pub const ROWS: [(&str, &str); 7] = [
    ("v tis. Kč", "2023"),
    ("Aktiva celkem", "12 500"),
    ("Stálá aktiva", "4 000"),
    ("Oběžná aktiva", "8 500"),
    ("Pasiva celkem", "12 500"),
    ("Vlastní kapitál", "-1 300"),
    ("Cizí zdroje", "13 800"),
];
const RIGHT: f32 = 300.0;
const SCAN: &str = "q 842 0 0 842 0 0 cm /Picture Do Q\n";

/// Draws a text from its left end.
type Pen<'a> = &'a dyn Fn(&str, f32, f32) -> String;

/// The header's year is drawn as the labels are.
fn table(label: Pen, amount: Pen) -> String {
    let row = |(row, (name, figure)): (usize, &(&str, &str))| {
        let y = 700.0 - 14.0 * row as f32;
        label(name, 50.0, y) + &(if row == 0 { label } else { amount })(figure, RIGHT - width(figure), y)
    };
    ROWS.iter().enumerate().map(row).collect()
}

fn amounts(pen: Pen) -> String {
    table(&text, pen)
}

fn file(content: &str, extras: Extras) -> Vec<u8> {
    pdf::file_with(&[stream("", content)], extras)
}

/// What the rows say.
pub fn expected() -> Document {
    clear("plain.tsv", ROWS.map(|(label, amount)| format!("{label}\t{amount}\n")).concat())
}

#[track_caller]
fn all_read<'a>(files: impl IntoIterator<Item = (&'a str, Vec<u8>)>) {
    let expected = expected();
    all_right(files.into_iter().map(|(name, file)| gives(&format!("viewer/{name}.pdf"), &file, &expected)));
}

#[track_caller]
fn all_pages_read<const N: usize>(pages: [(&str, String); N]) {
    all_read(pages.map(|(name, page)| (name, file(&page, Extras::default()))));
}

/// A picture behind a page that has too much text to be a scan.
fn letterhead() -> String {
    SCAN.to_owned() + &text(&"Sestaveno podle vyhlášky. ".repeat(8), 50.0, 400.0)
}

/// A column of another year, to the right of the true one.
fn stale_column() -> String {
    table(&|label, x, y| if label == "2023" { text("2022", x + 100.0, y) } else { String::new() }, &|_, x, y| {
        text("77 777", x + 100.0, y)
    })
}

#[test]
fn what_a_viewer_does_not_show_is_not_read() {
    let (plain, stale) = (amounts(&text), stale_column());
    let corrected = |cover: &str| {
        amounts(&|amount, x, y| {
            let patch = format!("q 1 0 0 1 260 {} cm {cover} Q\n", y - 3.0);
            text("99 999", 279.0, y) + &patch + &text(amount, x, y)
        })
    };
    all_pages_read([
        ("clipped", format!("0 0 340 842 re W n {plain}{stale}")),
        ("clipped-by-a-path", format!("0 0 m 340 0 l 345 400 l 340 842 l 0 842 l h W n {plain}{stale}")),
        ("off-the-page", format!("{plain} 1 0 0 1 600 0 cm {stale}")),
        ("white", format!("{plain} 1 g {stale}")),
        ("grey-on-grey", format!("{plain} 0.8 g 340 0 200 842 re f {stale}")),
        ("invisible", format!("{plain} 3 Tr {stale}")),
        ("invisible-on-a-background", format!("{}{plain} 3 Tr {stale}", letterhead())),
        ("covered", corrected("1 g 0 0 45 12 re f")),
        ("covered-by-a-path", corrected("1 1 0.8 rg 0 0 m 45 0 l 46 12 l 0 12 l f")),
    ]);
    let both = format!("{plain}{stale}");
    let layer = Extras {
        catalog: "/OCProperties << /OCGs [9 0 R] /D << /OFF [9 0 R] >> >>".into(),
        resources: "/Properties << /Old 9 0 R >>".into(),
        objects: vec!["<< /Type /OCG /Name (Old) >>".into()],
        ..Extras::default()
    };
    let clear_ink = Extras { resources: "/ExtGState << /Clear << /ca 0 >> >>".into(), ..Extras::default() };
    let page = |entries: &str| Extras { page: entries.into(), ..Extras::default() };
    all_read([
        ("cropped", file(&both, page("/CropBox [20 500 340 800]"))),
        ("cropped-and-turned", file(&both, page("/CropBox [340 800 20 500] /Rotate 270"))),
        ("layer-off", file(&format!("{plain} /OC /Old BDC {stale} EMC"), layer)),
        ("transparent", file(&format!("{plain} /Clear gs {stale}"), clear_ink)),
    ]);
}

#[test]
fn what_is_painted_around_the_text_hides_none_of_it() {
    let plain = amounts(&text);
    all_pages_read([
        ("white-on-blue", format!("0 0 0.5 rg 40 600 300 120 re f 1 g {plain}")),
        ("white-on-a-wide-line", format!("120 w 40 660 m 340 660 l S 1 g {plain}")),
        ("white-on-a-picture", format!("{} 1 g {plain}", letterhead())),
        ("outlined", format!("1 g 2 Tr {plain}")),
        ("framed", format!("{plain} 40 600 300 120 re 42 602 296 116 re f*")),
        ("framed-by-a-clip", format!("{plain} 40 600 300 120 re 42 602 296 116 re W* n 0 0 842 842 re f")),
    ]);
    let marker = Extras { resources: "/ExtGState << /Marker << /BM /Multiply >> >>".into(), ..Extras::default() };
    all_read([("highlighted", file(&format!("{plain} /Marker gs 1 1 0 rg 40 600 300 120 re f"), marker))]);
}

#[test]
fn a_label_that_its_cell_cuts_off_stays_out_of_the_amounts() {
    let cut = |label: &str, x: f32, y: f32| match label.starts_with(char::is_uppercase) {
        true => format!("q 0 0 270 842 re W n {} Q\n", text(label, 245.0, y)),
        false => text(label, x.max(245.0), y),
    };
    all_pages_read([("cut-labels", table(&cut, &text))]);
}

#[test]
fn overprint_is_read_once_and_a_raised_mark_not_at_all() {
    let copies = |shifts: &[(f32, f32)]| {
        let pen = |content: &str, x, y| shifts.iter().map(|(dx, dy)| text(content, x + dx, y + dy)).collect();
        table(&pen, &pen)
    };
    let marked = |mark: &str, size: &str, gap: f32, rise: f32| {
        amounts(&|amount, x, y| text(amount, x, y) + &text(mark, RIGHT + gap, y + rise).replace("/F 7", size))
    };
    all_pages_read([
        ("twice", copies(&[(0.0, 0.0), (0.3, 0.0)])),
        ("in-place", copies(&[(0.0, 0.0), (0.0, 0.0)])),
        ("four-times", copies(&[(0.0, 0.0), (0.25, 0.0), (0.0, 0.25), (0.25, 0.25)])),
        ("shadow", copies(&[(0.7, -0.7), (0.0, 0.0)])),
        ("mark", marked("1", "/F 4.5", 0.0, 2.5)),
        ("high-mark", marked("12)", "/F 4", 0.3, 4.0)),
        ("spaced-mark", marked("2", "/F 5.8", 1.9, 2.3)),
        ("full-sized-mark", marked("3", "/F 7", 0.0, 2.5)),
        ("star", marked("*", "/F 5", 0.0, 2.0)),
        ("risen", amounts(&|amount, x, y| text(amount, x, y).replace(" ET", " /F 4 Tf 3 Ts <0031> Tj 0 Ts ET"))),
    ]);
}

#[test]
fn two_numbers_on_top_of_each_other_are_not_read() {
    let page = amounts(&text) + &text("5 111", RIGHT - width("5 111") + 0.5, 672.0);
    let read = assemble(&[source("a.pdf", file(&page, Extras::default()))]);
    assert!(read.needs_review());
    assert_eq!(read.document.unwrap().periods[0].sheets[&Statement::Assets].amount("B."), None);
}

#[test]
fn a_minus_is_read_however_it_is_made() {
    let drawn = |minus: &str| {
        amounts(&|amount, x, y| match amount.strip_prefix('-') {
            Some(rest) => text(rest, x + 3.5, y) + &format!("q 1 0 0 1 {x} {} cm {minus} Q\n", y + 2.1),
            None => text(amount, x, y),
        })
    };
    let leaders = |amount: &str, x: f32, y: f32| {
        let dashes = (1..20).map(|dash| format!("{} {} 2 0.3 re ", x - 4.0 * dash as f32, y + 2.0));
        dashes.collect::<String>() + "f " + &text(amount, x, y)
    };
    all_pages_read([
        ("soft-hyphen", amounts(&|amount, x, y| text(&amount.replace('-', "\u{ad}"), x, y))),
        ("symbol", amounts(&|amount, x, y| text(&amount.replace('-', "\u{f02d}"), x, y))),
        ("stroked", drawn("0.5 w 0.5 0 m 2.8 0 l S")),
        ("filled", drawn("0 -0.2 3 0.5 re f")),
        ("filled-and-outlined", drawn("0.1 w 0 -0.2 3 0.4 re B")),
        ("picture", drawn("3 0 0 0.5 0 -0.2 cm /Picture Do")),
        ("turned", format!("0 1 -1 0 842 0 cm {}", drawn("0.5 w 2.8 0 m 0.5 0 l S"))),
        ("leaders", amounts(&leaders)),
        ("underlined", amounts(&|amount, x, y| format!("{} {} 3 0.4 re f ", x - 4.0, y - 1.0) + &text(amount, x, y))),
    ]);
}

#[test]
fn a_scanners_text_is_read_over_its_picture_or_under_it() {
    // Each word is as wide as its ink, in a size of its own, and the space lies inside it.
    let words = |slope: f32| {
        let pen = |content: &str, mut x: f32, y: f32| {
            let mut page = String::new();
            for (word, size) in content.split(' ').zip(["/F 6", "/F 7", "/F 5"]) {
                page += &text(&format!("{word} "), x, y + slope * x).replace("/F 7", &format!("90 Tz {size}"));
                x += width(word) + 2.5;
            }
            page
        };
        table(&pen, &pen)
    };
    let typed = text("4 000", RIGHT - width("4 000"), 672.0);
    let misread = amounts(&|amount, x, y| text(&amount.replace("4 000", "9 888"), x, y));
    all_pages_read([
        ("over", format!("{SCAN} 3 Tr {}", words(0.0))),
        ("under", words(0.0) + SCAN),
        ("askew", format!("{SCAN} 3 Tr {}", words(-0.02))),
        ("typed-over", format!("{SCAN} 3 Tr {misread} 0 Tr {typed}")),
    ]);
}

/// The amounts as widgets, each with the entries that `field` gives it and an appearance that `shown` gives it.
fn form(catalog: &str, field: &dyn Fn(&str) -> String, shown: &dyn Fn(&str) -> String, content: &str) -> Vec<u8> {
    let look = "/Subtype /Form /BBox [0 0 100 24] /Matrix [1 0 0 1 7 7] /Resources << /Font << /F 3 0 R >> >>";
    let widget = |(row, (_, amount)): (usize, &(&str, &str))| {
        let (y, entries) = (682.5 - 14.0 * row as f32, field(amount).replace('@', &format!("{} 0 R", 9 + row)));
        format!("<< /Subtype /Widget /Rect [252 {y} 302 {}] {entries} >>", y + 12.0)
    };
    let appearance = |(_, amount): &(&str, &str)| {
        stream(look, format!("2 0 0 2 0 0 cm {}", text(&shown(amount), 48.0 - width(&shown(amount)), 3.5)))
    };
    let extras = Extras {
        catalog: format!("/AcroForm << {catalog} >>"),
        page: format!("/Annots [{}]", ROWS[1..].iter().enumerate().map(widget).collect::<String>()),
        objects: ROWS[1..].iter().map(appearance).collect(),
        ..Extras::default()
    };
    file(content, extras)
}

#[test]
fn form_fields_are_read_as_they_are_shown() {
    let (blank, filled) = (amounts(&|_, _, _| String::new()), amounts(&text));
    let (same, stale) = (&|amount: &str| amount.to_owned(), &|_: &str| "999".to_owned());
    let wide = |amount: &str| amount.encode_utf16().map(|unit| format!("{unit:04x}")).collect::<String>();
    all_read([
        ("appearances", form("", &|_| "/V (1) /AP << /N @ >>".into(), same, &blank)),
        ("hidden", form("", &|_| "/F 2 /V (1) /AP << /N @ >>".into(), stale, &filled)),
        ("not-for-viewing", form("", &|_| "/F 36 /V (1)".into(), stale, &filled)),
        ("values", form("/Q 2 /DA (/Helv 7 Tf)", &|amount| format!("/V ({amount})"), stale, &blank)),
        ("inherited", form("", &|amount| format!("/Parent << /Q 2 /V <feff{}> >>", wide(amount)), stale, &blank)),
        ("stale", form("/NeedAppearances true /Q 2", &|amount| format!("/V ({amount}) /AP << /N @ >>"), stale, &blank)),
    ]);
}

#[test]
fn every_kind_of_font_gives_its_characters() {
    let set = |size: f32, font: &str, objects: Vec<Vec<u8>>, code: &dyn Fn(u8) -> String| {
        let pen = |amount: &str, x, y| {
            format!("BT /G {size} Tf {x} {y} Td <{}> Tj ET\n", amount.bytes().map(code).collect::<String>())
        };
        file(&amounts(&pen), Extras { fonts: format!("/G << /Type /Font {font} >>"), objects, ..Extras::default() })
    };
    let (byte, shifted) = (&|code: u8| format!("{code:02x}"), &|code: u8| format!("{:02x}", code + 100));
    let widths = |width: f32| format!("/FirstChar 0 /LastChar 255 /Widths [{}]", format!("{width} ").repeat(256));
    let names = "/Encoding << /Differences [132 /space 145 /minus 148 /zero /one /two /uni0033 /four.tf /five /six /seven /eight] >>";
    let composite = |encoding: &str| {
        format!("/Subtype /Type0 /BaseFont /Plain {encoding} /DescendantFonts [<< /Subtype /CIDFontType2 /DW 480 >>]")
    };
    let own_maps = composite("/Encoding 9 0 R /ToUnicode 10 0 R");
    let mixed = vec![
        stream(
            "",
            "2 begincodespacerange <00> <7f> <8000> <80ff> endcodespacerange 2 begincidrange <00> <7f> 0 <8000> <80ff> 0 endcidrange",
        ),
        stream("", "2 beginbfrange <20> <2f> <0020> <8030> <8039> <0030> endbfrange"),
    ];
    let drawn = |unit: f32, names: &str| {
        format!(
            "/Subtype /Type3 /FontMatrix [{unit} 0 0 -{unit} 0 0] /FontBBox [0 0 0 0] /CharProcs << >> {names} {}",
            widths(29.0)
        )
    };
    let substitute =
        |width| format!("/Subtype /TrueType /BaseFont /Unheard /Encoding /WinAnsiEncoding {}", widths(width));
    all_read([
        ("standard", set(7.0, "/Subtype /Type1 /BaseFont /Times-Bold", vec![], byte)),
        ("named", set(7.0, &format!("/Subtype /Type1 /BaseFont /Courier {names} {}", widths(500.0)), vec![], shifted)),
        ("missing-and-narrow", set(7.0, &substitute(350.0), vec![], byte)),
        ("missing-and-wide", set(7.0, &substitute(700.0), vec![], byte)),
        ("type-3-in-pixels", set(0.12, &drawn(1.0, names), vec![], shifted)),
        ("type-3-in-hundredths", set(1200.0, &drawn(0.0001, names), vec![], shifted)),
        (
            "one-and-two-bytes",
            set(7.0, &own_maps, mixed, &|code| byte(code).replacen('3', "803", usize::from(code >= b'0'))),
        ),
        ("predefined", set(7.0, &composite("/Encoding /UniJIS-UCS2-H"), vec![], &|code| format!("{code:04x}"))),
    ]);
}

#[test]
fn a_page_without_a_usable_mapping_is_read_as_a_picture() {
    for shift in [-29, 0xe000] {
        let moved = |content: &str, x, y| {
            let moved = content.chars().filter_map(|character| char::from_u32((character as i32 + shift) as u32));
            text(&moved.collect::<String>(), x, y)
        };
        refused(pdf::file(&[text("Výroční zpráva", 50.0, 700.0), table(&moved, &moved)]), "found in the picture");
    }
}

#[test]
fn attached_xml_stands_in_for_statements_that_the_pages_lack() {
    let xml = "<Pisemnost><VetaD d_uv='31.12.2023' uz_rad='T'/><VetaUA c_radku='1' kc_netto='12500'/>\
        <VetaUA c_radku='3' kc_netto='4000'/><VetaUA c_radku='37' kc_netto='8500'/><VetaUD c_radku='1' kc_sled='12500'/>\
        <VetaUD c_radku='2' kc_sled='-1300'/><VetaUD c_radku='24' kc_sled='13800'/></Pisemnost>";
    let attach = |content: &str, catalog: &str, page: &str, xml: &str| {
        let objects = vec![stream("", xml), stream("", "<Invoice/>")];
        file(content, Extras { catalog: catalog.into(), page: page.into(), objects, ..Extras::default() })
    };
    let tree = "/Names << /EmbeddedFiles << /Kids [<< /Names [(a) << /EF << /F 10 0 R >> >> (b) << /EF << /F 9 0 R >> >>] >>] >> >>";
    all_read([
        ("named-file", attach("", tree, "", xml)),
        ("beside-a-scan", attach(SCAN, "/AF [<< /EF << /UF 9 0 R >> >>]", "", xml)),
        ("pinned", attach("", "", "/Annots [<< /Subtype /FileAttachment /FS << /EF << /F 9 0 R >> >> >>]", xml)),
        ("pages-first", attach(&amounts(&text), tree, "", &xml.replace("500", "600"))),
    ]);
    refused(attach("", tree, "", &xml.replace("2023", "2015")), "before 2016");
}

#[test]
fn a_page_is_pictured_as_a_viewer_shows_it() {
    let turned = Extras { page: "/CropBox [100 100 300 500] /Rotate 90".into(), ..Extras::default() };
    let page = file("100 100 50 50 re f", turned);
    let mut picture = png::Decoder::new(std::io::Cursor::new(page_picture(&page, 1).unwrap())).read_info().unwrap();
    assert_eq!(picture.info().size(), (1600, 800));
    let mut pixels = vec![0; 1600 * 800];
    picture.next_frame(&mut pixels).unwrap();
    assert_eq!([(100, 100), (300, 100), (100, 700)].map(|(x, y)| pixels[y * 1600 + x]), [0, 255, 255]);

    let cause = |file: &[u8], page| page_picture(file, page).unwrap_err().text(Lang::En);
    assert!(cause(&page, 0).contains("no page 0") && cause(&page, 2).contains("no page 2"));
    let huge = "BI /W 8001 /H 8000 /BPC 1 /IM true /F /CCF ID x EI";
    assert!(cause(&file(huge, Extras::default()), 1).contains("64 million pixels"));
}

#[test]
fn what_chromium_and_libreoffice_print_is_read_as_it_is_shown() {
    let page = |name: &str, amount: &dyn Fn(&str) -> String| {
        let row = |(at, (label, figure)): (usize, &(&str, &str))| {
            let figure = if at == 0 { figure.to_string() } else { amount(&figure.replace(' ', "&nbsp;")) };
            format!("<tr><td>{label}<td align=right>{figure}")
        };
        let rows: String = ROWS.iter().enumerate().map(row).collect();
        keep(
            &format!("viewer/{name}.html"),
            format!("<!doctype html><meta charset=utf-8><table border=1 width=400>{rows}</table>"),
        )
    };
    let marked = page("marked", &|amount| format!("<font color=white>77</font>{amount}<sup>1)</sup>"));
    let styled = page("styled", &|amount| {
        let bar = "<span style='display: inline-block; width: .35em; height: .28em; margin: 0 1px; border-top: 1px solid'></span>";
        let stale = "<span style='position: absolute; right: 0'>99</span>";
        let cut = "<span style='display: inline-block; width: 0; overflow: hidden'>8</span>";
        let cover =
            "position: relative; padding-left: 1em; background: #fed; print-color-adjust: exact; text-shadow: .4px 0";
        format!(
            "<div style='position: relative'>{stale}<span style='{cover}'>{}{cut}</span></div>",
            amount.replace('-', bar)
        )
    });
    let mut printed: Vec<_> = [&marked, &styled].into_iter().filter_map(|page| programs::print(page)).collect();
    printed.extend(programs::convert(&[marked], "pdf").into_iter().flatten());
    if !printed.is_empty() {
        all_read(
            printed.iter().map(|path| (path.file_stem().unwrap().to_str().unwrap(), std::fs::read(path).unwrap())),
        );
    }
}
