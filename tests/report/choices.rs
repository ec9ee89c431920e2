//! The user's choice of sections and periods, and their own text.

use rozbor::{
    report::{Block, OUTLINE, Paragraph, Report, build, sections},
    statement::{Column, Document, OwnText, Statement},
    text::Lang,
};
use rust_decimal::Decimal;

use crate::{analyse, companies, paragraphs};

fn report(document: &Document) -> Report {
    build(&analyse(document), Lang::Cs)
}

fn ids(report: &Report) -> Vec<&str> {
    report.sections.iter().map(|section| section.id).collect()
}

fn paragraph(document: &Document, id: &str, lang: Lang) -> Paragraph {
    paragraphs(&build(&analyse(document), lang)).find(|paragraph| paragraph.id == id).unwrap().clone()
}

fn write(document: &mut Document, id: &str) {
    let basis = paragraph(document, id, Lang::Cs).basis;
    document.report.texts.insert(id.into(), OwnText { text: "Můj text.".into(), basis });
}

fn set(document: &mut Document, statement: Statement, line: &str, amount: i32) {
    let sheet = document.periods.last_mut().unwrap().sheets.get_mut(&statement).unwrap();
    sheet.set(Column::Net, sheet.form().find(line).unwrap(), Some(Decimal::from(amount)));
}

#[test]
fn tables_and_charts_are_numbered_captioned_sourced_and_whole() {
    for (name, document) in companies::named() {
        let report = report(&document);
        let (mut tables, mut charts) = (0, 0);
        for block in report.sections.iter().flat_map(|section| &section.blocks) {
            let (count, number, caption, source) = match block {
                Block::Table(table) => {
                    let whole = table.rows.iter().all(|row| row.cells.len() == table.header.len());
                    assert!(whole && !table.rows.is_empty(), "{name}: {}", table.caption);
                    (&mut tables, table.number, &table.caption, &table.source)
                }
                Block::Chart(chart) => (&mut charts, chart.number, &chart.caption, &chart.source),
                _ => continue,
            };
            *count += 1;
            assert!(number == *count && !caption.is_empty() && source.starts_with("Zdroj"), "{name}: {caption}");
        }
        let mut ids: Vec<_> = paragraphs(&report).map(|paragraph| &paragraph.id).filter(|id| !id.is_empty()).collect();
        ids.sort();
        assert!(ids.windows(2).all(|pair| pair[0] != pair[1]), "{name}: {ids:?}");
    }
}

#[test]
fn a_section_with_nothing_to_show_is_left_out() {
    assert_eq!(ids(&report(&Document::default())), ["company"]);
    let micro = report(&companies::micro());
    assert!(ids(&micro).contains(&"debt") && !ids(&micro).contains(&"profitability"));
    assert!(ids(&report(&companies::with_outside_figures(companies::failing()))).contains(&"comparison"));
    assert!(!ids(&report(&companies::failing())).contains(&"comparison"));
}

#[test]
fn only_the_chosen_sections_and_periods_appear() {
    let mut document = companies::case("bakery");
    OUTLINE.iter().for_each(|part| part.choose(&mut document.report, ["summary", "liquidity"].contains(&part.id)));
    document.report.hidden_periods = ["2015", "2016", "2022"].map(String::from).into();
    let report = report(&document);
    assert_eq!(ids(&report), ["summary", "liquidity"]);
    let words = |block: &Block| match block {
        Block::Paragraph(paragraph) => paragraph.text.clone(),
        Block::Table(table) => table.header.concat(),
        _ => String::new(),
    };
    let text: String = report.sections.iter().flat_map(|section| &section.blocks).map(words).collect();
    assert!(text.starts_with("Tržby podniku v roce 2021") && text.contains("2017"));
    assert!(document.report.hidden_periods.iter().all(|hidden| !text.contains(hidden)), "{text}");
}

#[test]
fn own_text_is_kept_and_is_flagged_only_when_its_figures_change() {
    let mut document = companies::failing();
    let ids = ["liquidity.current", "structure.sales", "models.verdict"];
    ids.iter().for_each(|id| write(&mut document, id));
    let stale = |document: &Document, lang| {
        let found = ids.map(|id| paragraph(document, id, lang));
        assert!(found.iter().all(|paragraph| paragraph.edited && paragraph.text == "Můj text."));
        found.map(|paragraph| paragraph.stale)
    };
    assert_eq!([stale(&document, Lang::Cs), stale(&document, Lang::En)], [[false; 3]; 2]);
    set(&mut document, Statement::Assets, "C.", 7500);
    document = companies::confirmed(document);
    assert_eq!(stale(&document, Lang::Cs), [true, false, false]);
    // The verdict cites no figure, only zones.
    set(&mut document, Statement::Income, "I.", 900_000);
    assert_eq!(stale(&document, Lang::Cs), [true; 3]);
}

#[test]
fn own_text_outlives_the_paragraph_that_it_replaced() {
    let mut document = companies::failing();
    write(&mut document, "recommendations.negative_equity");
    set(&mut document, Statement::Liabilities, "A.", 5000);
    let kept = paragraph(&document, "recommendations.negative_equity", Lang::Cs);
    assert!(kept.stale && kept.text == "Můj text.");
}

#[test]
fn the_user_writes_the_outer_half_of_the_swot_table() {
    let mut document = companies::case("bakery");
    document.report.texts.insert(sections::THREATS.into(), OwnText { text: "Ceny mouky".into(), ..OwnText::default() });
    let report = report(&document);
    let section = report.sections.iter().find(|section| section.id == "assessment").unwrap();
    let Some(Block::Table(swot)) = section.blocks.last() else { panic!("no table") };
    assert!(swot.rows[0].cells[1].text.contains("• Ztrátové hospodaření\n"));
    assert_eq!(swot.rows[2].cells[1].text, "Ceny mouky");
}

#[test]
fn the_comparison_has_columns_only_for_the_figures_given() {
    let report = report(&companies::with_outside_figures(companies::failing()));
    let section = report.sections.iter().find(|section| section.id == "comparison").unwrap();
    let header = ["Ukazatel", "Období", "Podnik", "Průměr"];
    assert!(section.blocks.iter().any(|block| matches!(block, Block::Table(table) if table.header == header)));
}

#[test]
fn the_text_cites_every_table_and_chart_and_the_lists_name_them() {
    let report = build(&analyse(&companies::case("bakery")), Lang::En);
    let blocks = || report.sections.iter().flat_map(|section| &section.blocks);
    let (mut cited, mut captions) = (String::new(), Vec::new());
    for block in blocks() {
        let (number, caption) = match block {
            Block::Paragraph(paragraph) => {
                cited.clone_from(&paragraph.citation);
                continue;
            }
            Block::Table(table) => (table.number, &table.caption),
            Block::Chart(chart) => (chart.number, &chart.caption),
            _ => continue,
        };
        let ends: Vec<usize> = cited.split(|c: char| !c.is_ascii_digit()).filter_map(|end| end.parse().ok()).collect();
        assert!(
            ends.contains(&number) || ends.windows(2).any(|run| (run[0]..run[1]).contains(&number)),
            "{caption}: {cited}"
        );
        captions.push(caption);
    }
    let lists = format!("{:?}", blocks().filter(|block| matches!(block, Block::List(_))).collect::<Vec<_>>());
    assert!(captions.len() > 50 && captions.iter().all(|caption| lists.contains(&format!("{caption:?}"))));
    assert!(blocks().any(|block| matches!(block, Block::Reference(work) if work.before.starts_with("ALTMAN"))));
}
