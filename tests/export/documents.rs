//! The report in HTML and in Word.

use std::rc::Rc;

use rozbor::{
    analysis::Analysis,
    export::{docx, html},
    report::{Block, Cell, Paragraph, Report, Row, Section, Table, build},
    statement::Document,
    text::{Format, Lang},
};

use crate::{
    case, keep,
    programs::{self, part, unzip},
    samples,
    support::random,
};

/// The pages of the report as Chromium prints the HTML and as LibreOffice prints the Word document.
pub fn printed(name: &str, report: &Report) -> Vec<Vec<String>> {
    let page = programs::print(&keep(&format!("{name}.html"), html::write(report)));
    let document = programs::convert(&[keep(&format!("{name}.docx"), docx::write(report).unwrap())], "pdf");
    page.iter().chain(document.iter().flatten()).filter_map(|pdf| programs::pages(pdf)).collect()
}

fn holding(blocks: Vec<Block>) -> Report {
    Report { sections: vec![Section { id: "summary", title: "Shrnutí".into(), blocks }], ..Report::default() }
}

#[test]
fn print_repeats_headers_and_loses_no_cell() {
    for pages in printed("sample", &samples::report()) {
        assert!(pages[0].contains("Pekárna") && pages[1].contains("Obsah") && pages[2].contains("Shrnutí"));
        let with_rows: Vec<_> = pages.iter().filter(|page| page.contains("Řádek")).collect();
        assert!(with_rows.len() > 1 && with_rows.iter().all(|page| page.contains("Položka 20")));
        let text = pages.concat();
        for table in [samples::table(2, 70, 5), samples::table(3, 4, 20)] {
            for cell in table.rows.iter().flat_map(|row| &row.cells).filter(|cell| cell.numeric) {
                assert!(text.contains(&cell.text.replace('\u{a0}', " ")), "{} is missing", cell.text);
            }
        }
        assert!(text.contains("Tabulka 3: Rozvaha (část 2/") && text.contains("Graf 19: du pont"));
        assert!(!text.contains("Nenapsaný"));
        assert!(pages[3].ends_with(" 4"), "{}", pages[3]);
    }
}

#[test]
fn a_wide_table_repeats_its_first_column_and_shows_each_period_once() {
    let page = html::write(&holding(vec![Block::Table(samples::table(1, 1, 60))]));
    let parts = page.matches("<table").count();
    assert!(parts > 5 && page.matches("Řádek 0").count() == parts);
    for year in samples::years(60) {
        assert_eq!(page.matches(&format!(r#"data-id="sales" data-period="{year}" data-value="100"#)).count(), 1);
    }
}

#[test]
fn word_has_real_styles_fields_and_charts() {
    let file = docx::write(&Report { lang: Lang::En, ..samples::report() }).unwrap();
    let (document, styles) = (part(&file, "word/document.xml"), part(&file, "word/styles.xml"));
    for used in document.split("Style w:val=\"").skip(1).map(|rest| rest.split('"').next().unwrap()) {
        assert!(styles.contains(&format!("w:styleId=\"{used}\"")), "{used}");
    }
    for expected in
        ["\"Heading1\"", "\"Caption\"", " SEQ Table ", " SEQ Chart ", " TOC ", "<w:tblHeader/>", "<wpg:wgp>"]
    {
        assert!(document.contains(expected), "{expected}");
    }
    assert!(styles.contains(r#"<w:lang w:val="en-GB"/>"#));
    assert_eq!(document.matches("\"begin\"").count(), document.matches("\"end\"").count());

    let parts = unzip(&file);
    let count = |prefix: &str| parts.iter().filter(|(path, _)| path.starts_with(prefix)).count();
    assert_eq!([count("word/charts/chart"), count("word/embeddings/"), document.matches("<c:chart ").count()], [16; 3]);
    let workbook = &parts.iter().find(|(path, _)| path == "word/embeddings/data1.xlsx").unwrap().1;
    assert!(part(workbook, "xl/worksheets/sheet1.xml").contains("<v>0.44</v>"));
    assert!(part(&file, "word/charts/chart1.xml").contains("<c:v>0.44</c:v>"));
}

#[test]
fn a_waterfall_step_that_crosses_the_axis_is_drawn_on_both_sides() {
    let steps = [("a", 10), ("b", -14), ("c", -2), ("d", -6)].map(|(name, value)| (name, value.into()));
    let chart = samples::chart("", Format::number(0), samples::waterfall(&steps));
    let xml = part(&docx::write(&holding(vec![Block::Chart(chart)])).unwrap(), "word/charts/chart1.xml");
    let columns = xml.split("</c:barChart>").next().unwrap();
    let stack = |index: usize| -> Vec<&str> {
        let caches = columns.split("<c:numCache>").skip(1).map(|rest| rest.split("</c:numCache>").next().unwrap());
        caches.filter_map(|cache| cache.split_once(&format!("idx=\"{index}\"><c:v>"))?.1.split('<').next()).collect()
    };
    assert_eq!([stack(1), stack(2)], [vec!["0", "10", "-4"], vec!["-4", "-2"]]);
}

#[test]
fn an_axis_keeps_zero_however_close_the_values() {
    for (values, end) in [("5156 4927", "<c:min val=\"0\"/>"), ("-5156 -4927", "<c:max val=\"0\"/>")] {
        let chart = samples::chart("", Format::number(0), samples::lines(vec![samples::series("EVA", values)], vec![]));
        let xml = part(&docx::write(&holding(vec![Block::Chart(chart)])).unwrap(), "word/charts/chart1.xml");
        assert!(xml.contains(end), "{values}");
    }
}

#[test]
fn text_stays_text_wherever_it_stands() {
    let text = "\"></title><script>=1+1&\u{1}";
    let plot = samples::lines(vec![samples::series(text, "1")], vec![]);
    let cell = Cell { hint: text.into(), ..Cell::words(text) };
    let table = Table {
        caption: text.into(),
        header: vec![text.into(); 2],
        rows: vec![Row::new(text, [cell])],
        notes: vec![text.into()],
        source: text.into(),
        number: 1,
    };
    let blocks = vec![
        Block::Heading(text.into()),
        Block::Note(text.into()),
        Block::Paragraph(Paragraph { lead: text.into(), text: text.into(), ..Paragraph::default() }),
        Block::Table(table),
        Block::Chart(samples::chart(text, Format::number(0), plot)),
    ];
    let report = Report { title: text.into(), company: text.into(), details: vec![text.into()], ..holding(blocks) };
    let page = html::write(&report);
    assert!(!page.contains("<script") && page.contains("default-src 'none'"));
    for (path, content) in unzip(&docx::write(&report).unwrap()) {
        if path.ends_with(".xlsx") {
            assert!(!part(&content, "xl/worksheets/sheet1.xml").contains("<f>"));
        } else {
            assert!(!String::from_utf8(content).unwrap().contains("<script"), "{path}");
        }
    }
    for pages in printed("markup", &report) {
        assert!(pages[2].matches("<script>=1+1&").count() >= 10, "{}", pages[2]);
    }
}

#[test]
fn a_paragraph_whose_figures_changed_says_so() {
    let report =
        |stale| holding(vec![Block::Paragraph(Paragraph { text: "Můj text.".into(), stale, ..Paragraph::default() })]);
    for stale in [false, true] {
        assert_eq!(html::write(&report(stale)).contains("Čísla se"), stale);
        assert_eq!(part(&docx::write(&report(stale)).unwrap(), "word/document.xml").contains("Čísla se"), stale);
    }
}

fn report_of(document: &Document, lang: Lang) -> Report {
    build(&Analysis::new(Rc::new(document.clone())), lang)
}

#[test]
fn a_whole_report_prints_with_every_caption_and_figure_and_eight_years_need_no_parts() {
    for (name, lang) in [("bakery", Lang::Cs), ("auto-parts", Lang::En)] {
        let report = report_of(&case(name), lang);
        let plain = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        for text in printed(name, &report).iter().map(|pages| pages.join(" ")) {
            assert!(!text.contains("(část 1/") && !text.contains("(part 1/"), "{name}");
            for block in report.sections.iter().flat_map(|section| &section.blocks) {
                let (number, caption, rows) = match block {
                    Block::Table(table) => (table.number, &table.caption, &table.rows[..]),
                    Block::Chart(chart) => (chart.number, &chart.caption, &[][..]),
                    _ => continue,
                };
                assert!(text.contains(&plain(&format!("{number}: {caption}"))), "{name}: {caption}");
                for cell in rows.iter().flat_map(|row| &row.cells).filter(|cell| cell.number.is_some()) {
                    assert!(text.contains(&plain(&cell.text)), "{name}: {} of {caption}", cell.text);
                }
            }
        }
    }
}

#[test]
fn the_short_version_takes_at_most_two_pages() {
    for (name, mut document) in [("agri", case("agri-wholesale")), ("twenty", random::company(3, 2005, 20))] {
        document.report.short = true;
        for pages in printed(&format!("short-{name}"), &report_of(&document, Lang::Cs)) {
            assert!(pages.len() <= 2 && pages.concat().contains("Doporučení"), "{name}: {} pages", pages.len());
        }
    }
}

#[test]
fn the_memo_for_a_lender_takes_at_most_two_pages() {
    for (name, mut document) in [("bakery", case("bakery")), ("agri", case("agri-wholesale"))] {
        (document.report.short, document.report.memo) = (true, true);
        let plan = rozbor::report::adopt_plan(&mut document);
        (plan.years, plan.assumptions) = (10, [("payout".into(), 1.into())].into());
        for pages in printed(&format!("memo-{name}"), &report_of(&document, Lang::Cs)) {
            assert!(pages.len() <= 2 && pages.concat().contains("Útlum"), "{name}: {} pages", pages.len());
        }
    }
}

#[test]
fn no_czech_line_ends_with_a_word_of_one_letter() {
    let blocks = vec![Block::Paragraph(Paragraph { text: "V roce a v obci".into(), ..Paragraph::default() })];
    assert!(html::write(&holding(blocks.clone())).contains("V\u{a0}roce a\u{a0}v\u{a0}obci"));
    assert!(html::write(&Report { lang: Lang::En, ..holding(blocks) }).contains("V roce a v obci"));
}
