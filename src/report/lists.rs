//! The lists of a finished report's tables, charts and abbreviations.

use std::collections::BTreeSet;

use super::{Block, Item, Listed, Section};
use crate::{
    t,
    text::{Label, Lang},
};

const ABBREVIATIONS: [(&str, Label); 28] = [
    ("AQI", Label::new("index kvality aktiv", "asset quality index")),
    ("CF", Label::new("cash flow, peněžní tok", "cash flow")),
    ("ČPK", Label::new("čistý pracovní kapitál", "net working capital")),
    ("ČPP", Label::new("čisté pohotové prostředky", "net cash")),
    ("DEPI", Label::new("index odpisů", "depreciation index")),
    ("DHM", Label::new("dlouhodobý hmotný majetek", "tangible fixed assets")),
    ("DSRI", Label::new("index pohledávek k tržbám", "days sales in receivables index")),
    ("EAT", Label::new("zisk po zdanění", "earnings after tax")),
    ("EBIT", Label::new("zisk před úroky a zdaněním", "earnings before interest and tax")),
    (
        "EBITDA",
        Label::new(
            "zisk před úroky, zdaněním a odpisy",
            "earnings before interest, tax, depreciation and amortisation",
        ),
    ),
    ("EBT", Label::new("zisk před zdaněním", "earnings before tax")),
    ("EVA", Label::new("ekonomická přidaná hodnota", "economic value added")),
    ("GMI", Label::new("index hrubé marže", "gross margin index")),
    ("IČO", Label::new("identifikační číslo osoby", "company identification number")),
    (
        "IN05",
        Label::new(
            "index důvěryhodnosti manželů Neumaierových z roku 2005",
            "the Neumaiers' index of creditworthiness of 2005",
        ),
    ),
    ("LVGI", Label::new("index zadlužení", "leverage index")),
    ("NWC", Label::new("čistý pracovní kapitál", "net working capital")),
    ("ROA", Label::new("rentabilita aktiv", "return on assets")),
    ("ROC", Label::new("nákladovost tržeb", "cost ratio")),
    ("ROCE", Label::new("rentabilita dlouhodobého kapitálu", "return on capital employed")),
    ("ROE", Label::new("rentabilita vlastního kapitálu", "return on equity")),
    ("ROS", Label::new("rentabilita tržeb", "return on sales")),
    ("SGAI", Label::new("index režie", "selling and administrative expenses index")),
    ("SGI", Label::new("index tržeb", "sales growth index")),
    (
        "SWOT",
        Label::new("silné a slabé stránky, příležitosti a hrozby", "strengths, weaknesses, opportunities and threats"),
    ),
    ("TATA", Label::new("akruály k aktivům", "total accruals to total assets")),
    ("VZZ", Label::new("výkaz zisku a ztráty", "income statement")),
    ("WACC", Label::new("vážené průměrné náklady kapitálu", "weighted average cost of capital")),
];

pub fn of(sections: &[Section], lang: Lang) -> Vec<Block> {
    let (mut tables, mut charts, mut texts) = (Vec::new(), Vec::new(), Vec::<&str>::new());
    for block in sections.iter().flat_map(|section| &section.blocks) {
        match block {
            Block::Table(table) => {
                tables.push(Listed { item: Item::Table(table.number), text: table.caption.clone() });
                let cells = table.rows.iter().flat_map(|row| &row.cells).filter(|cell| !cell.numeric);
                texts.extend(
                    cells.map(|cell| &cell.text).chain(&table.notes).chain([&table.caption]).map(String::as_str),
                );
            }
            Block::Chart(chart) => {
                charts.push(Listed { item: Item::Chart(chart.number), text: chart.caption.clone() });
                texts.push(&chart.caption);
            }
            Block::Paragraph(paragraph) => texts.push(&paragraph.text),
            Block::Heading(text) | Block::Note(text) => texts.push(text),
            Block::Reference(_) | Block::List(_) => {}
        }
    }
    let words: BTreeSet<&str> = texts.iter().flat_map(|text| text.split(|c: char| !c.is_alphanumeric())).collect();
    let used = ABBREVIATIONS.iter().filter(|(short, _)| words.contains(short));
    let used = used.map(|(short, long)| Listed { item: Item::Abbreviation(short), text: long.get(lang).to_owned() });
    let lists = [
        (t!(lang, "report-list-tables"), tables),
        (t!(lang, "report-list-charts"), charts),
        (t!(lang, "report-list-abbreviations"), used.collect()),
    ];
    let filled = lists.into_iter().filter(|(_, entries)| !entries.is_empty());
    filled.flat_map(|(heading, entries)| [Block::Heading(heading), Block::List(entries)]).collect()
}
