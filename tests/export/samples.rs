//! Charts of every kind, with the values that are hard to draw.

use rozbor::{
    report::{
        Band, Block, Cell, Chart, Node, Paragraph, Plot, Report, Row, Section, Series, SeriesRole, Step, Table, Target,
        Tone,
    },
    text::{Format, Lang},
};
use rust_decimal::{Decimal, dec};

pub fn years(count: usize) -> Vec<String> {
    (2025 - count..2025).map(|year| year.to_string()).collect()
}

/// `-` is a gap.
pub fn series(name: &str, values: &str) -> Series {
    let values = values.split(' ').map(|value| value.parse().ok()).collect();
    Series { name: name.into(), values, role: SeriesRole::Company }
}

fn wave(name: &str, count: usize, size: i64) -> Series {
    let values = (0..count as i64).map(|index| Some(Decimal::new(((index * 7) % 11 + index / 2 - 3) * size, 2)));
    Series { values: values.collect(), ..series(name, "") }
}

pub fn chart(caption: &str, format: Format, plot: Plot) -> Chart {
    Chart { number: 0, caption: caption.into(), source: "Zdroj: vlastní zpracování".into(), format, plot }
}

pub fn lines(series: Vec<Series>, bands: Vec<Band>) -> Plot {
    Plot::Lines { categories: years(series[0].values.len()), series, bands }
}

pub fn columns(series: Vec<Series>, stacked: bool) -> Plot {
    Plot::Columns { categories: years(series[0].values.len()), series, stacked }
}

pub fn band(name: &str, low: &str, high: &str, tone: Tone) -> Band {
    Band { name: name.into(), low: low.parse().ok(), high: high.parse().ok(), tone }
}

pub fn waterfall(steps: &[(&str, Decimal)]) -> Plot {
    let step = |(index, (name, value)): (usize, &(&str, Decimal))| Step {
        name: (*name).into(),
        value: *value,
        total: index == 0 || index == steps.len() - 1,
    };
    Plot::Waterfall(steps.iter().enumerate().map(step).collect())
}

pub fn node(operator: &'static str, name: &str, values: &str, children: Vec<Node>) -> Node {
    let values = values.split('|').map(|value| value.replace(' ', "\u{a0}")).collect();
    let target = Some(Target::Value { id: "roe", period: "2024".into() });
    Node { name: name.into(), values, operator, children, target, number: Some(dec!(0.131)) }
}

fn du_pont() -> Node {
    let amount = |operator, name, children| node(operator, name, "1 204 550|987 120", children);
    let sum = |names: &[&'static str]| {
        names.iter().enumerate().map(|(index, name)| amount(if index == 0 { "" } else { "+" }, name, vec![])).collect()
    };
    let costs = amount("−", "Náklady", sum(&["Výkonová spotřeba", "Osobní náklady", "Odpisy", "Nákladové úroky"]));
    let profit = amount("", "Čistý zisk (EAT)", vec![amount("", "Výnosy", vec![]), costs]);
    let margin = node("", "Rentabilita tržeb", "4,1 %|−2,0 %", vec![profit, amount("÷", "Tržby", vec![])]);
    let assets = amount("÷", "Aktiva celkem", sum(&["Dlouhodobý majetek", "Oběžná aktiva", "Ostatní aktiva"]));
    let turnover = node("×", "Obrat aktiv", "1,52|1,40", vec![amount("", "Tržby", vec![]), assets]);
    let capital = vec![amount("", "Aktiva celkem", vec![]), amount("÷", "Vlastní kapitál", vec![])];
    let factors = vec![
        node("", "Rentabilita aktiv", "6,2 %|−2,8 %", vec![margin, turnover]),
        node("×", "Finanční páka", "2,10|2,45", capital),
    ];
    node("", "Rentabilita vlastního kapitálu", "13,1 %|−6,9 %", factors)
}

pub fn charts() -> Vec<Chart> {
    let (ratio, amount, percent) = (Format::number(2), Format::number(0), Format::percent(1));
    let range = || vec![band("Doporučené rozmezí", "1.5", "2.5", Tone::Good)];
    let zones = || {
        let (distress, safe) =
            (band("Pásmo bankrotu", "", "0.9", Tone::Bad), band("Pásmo prosperity", "1.6", "", Tone::Good));
        vec![distress, band("Šedá zóna", "0.9", "1.6", Tone::Neutral), safe]
    };
    let industry = Series { role: SeriesRole::Industry, ..series("Odvětví", "1.4 1.5 1.45 1.6 1.7 - 1.8 1.75") };
    let liquidity = series("Běžná likvidita", "0.44 0.61 1.2 - 1.9 2.8 2.1 1.7");
    let returns = vec![
        series("Rentabilita aktiv (ROA)", "0.05 0.02 -0.04 0.03 0.08"),
        series("Rentabilita vlastního kapitálu (ROE)", "0.11 0.03 -0.19 - 0.15"),
        series("Rentabilita tržeb (ROS)", "0.03 0.01 -0.03 0.02 0.075"),
        series("Rentabilita dlouhodobého kapitálu (ROCE)", "0.08 0.04 -0.07 0.05 0.11"),
    ];
    let capital = vec![
        series("Vlastní kapitál", "0.35 0.2 -0.15 0.05"),
        series("Rezervy", "0.05 0.1 0.1 0.01"),
        series("Dlouhodobé závazky", "0.2 0.2 0.4 0.34"),
        series("Krátkodobé úvěry", "0.1 0.2 0.25 0.2"),
        series("Krátkodobé závazky", "0.22 0.2 0.3 0.3"),
        series("Časové rozlišení", "0.08 0.1 0.1 0.1"),
    ];
    let flows = vec![
        series("Provozní", "12040 8800 -3100"),
        series("Investiční", "-9000 -15200 -"),
        series("Finanční", "0 7000 2500"),
    ];
    let firms =
        ["Severočeské vodohospodářství a kanalizace", "Pekárna", "Zemědělský velkoobchod", "Spotřební družstvo"];
    let ranking = Plot::Columns {
        categories: firms.map(String::from).into(),
        series: vec![series("Body", "81 64 -12 40")],
        stacked: false,
    };
    let steps = [
        ("ROE 2023", dec!(0.131)),
        ("Daňová redukce zisku", dec!(0.012)),
        ("Úroková redukce zisku", dec!(0)),
        ("Provozní rentabilita tržeb", dec!(-0.19)),
        ("Obrat aktiv", dec!(-0.03)),
        ("Finanční páka", dec!(0.008)),
        ("ROE 2024", dec!(-0.069)),
    ];
    let factors = steps[1..6].iter().map(|(name, _)| node("×", name, "0,81", vec![])).collect();
    let huge = series("Aktiva", "900000000000000000 79228162514264337593543950335 -5");
    vec![
        chart("range", ratio, lines(vec![liquidity, industry], range())),
        chart("zones", ratio, lines(vec![series("IN05", "1.1 0.7 -0.2 1.3 1.9")], zones())),
        chart("several", percent, lines(returns, vec![])),
        chart("one year", ratio, lines(vec![series("Běžná likvidita", "1.03")], range())),
        chart("constant", ratio, lines(vec![series("Nula", "0 0 0")], vec![])),
        chart("twenty", ratio, lines(vec![wave("IN05", 20, 14)], zones())),
        chart("sixty", percent, lines(vec![wave("ROA", 60, 1)], vec![])),
        chart(
            "outlier",
            ratio,
            lines(vec![series("Úrokové krytí", "4.2 6.1 5200 -1.5 8")], vec![band("Doporučeno", "5", "", Tone::Good)]),
        ),
        chart("huge", amount, lines(vec![huge], vec![])),
        chart("empty", ratio, lines(vec![series("ROE", "- -")], vec![])),
        chart("stacked", percent, columns(capital, true)),
        chart("grouped", amount, columns(flows, false)),
        chart("one column", amount, columns(vec![series("Tržby", "1204550")], false)),
        chart("sixty columns", amount, columns(vec![wave("Zisk", 60, 90_000), wave("Odpisy", 60, 20_000)], true)),
        chart("outlying column", amount, columns(vec![series("Zisk", "120 -80 95000 140 60")], false)),
        chart("names", amount, ranking),
        chart("waterfall", percent, waterfall(&steps)),
        chart("five factors", ratio, Plot::Tree(node("", "ROE", "13,1 %", factors))),
        chart("du pont", ratio, Plot::Tree(du_pont())),
    ]
}

/// A row of figures for each year, with zones, a gap and indents.
pub fn table(number: usize, rows: usize, periods: usize) -> Table {
    let row = |row: usize| {
        let cell = |(column, period): (usize, String)| Cell {
            tone: (row == 1).then_some([Tone::Good, Tone::Neutral, Tone::Bad][column % 3]),
            mark: if row == 1 { ["✓", "●", "✕"][column % 3] } else { "" },
            target: Some(Target::Value { id: "sales", period }),
            ..Cell::figure(
                (row != 2).then(|| Decimal::new((1_000_000 + row * 1000 + column) as i64, 1)),
                Format::number(1),
                Lang::Cs,
            )
        };
        let name = format!("Řádek {row} {}", "pohledávky z obchodních vztahů ".repeat(row % 3));
        Row {
            indent: row % 3,
            strong: row.is_multiple_of(9),
            ..Row::new(name, years(periods).into_iter().enumerate().map(cell))
        }
    };
    Table {
        number,
        caption: "Rozvaha".into(),
        header: std::iter::once("Položka".into()).chain(years(periods)).collect(),
        rows: (0..rows).map(row).collect(),
        notes: vec!["Částky jsou v tisících.".into()],
        source: "Zdroj: účetní závěrky".into(),
    }
}

/// Every kind of block, and every chart above.
pub fn report() -> Report {
    let paragraph = |lead: &str, text: &str| {
        Block::Paragraph(Paragraph { lead: lead.into(), text: text.into(), ..Paragraph::default() })
    };
    let words = vec![
        paragraph("Likvidita.", "První odstavec.\nDruhý odstavec."),
        paragraph("Nenapsaný.", ""),
        Block::Heading("Tabulky".into()),
        Block::Table(table(1, 5, 3)),
        Block::Table(table(2, 70, 5)),
        Block::Table(table(3, 4, 20)),
        Block::Note("Poznámka.".into()),
    ];
    let charts = charts().into_iter().zip(1..).map(|(chart, number)| Block::Chart(Chart { number, ..chart })).collect();
    Report {
        title: "Finanční analýza".into(),
        company: "Pekárna".into(),
        details: vec!["IČO 12345678".into(), "2015–2022".into()],
        sections: vec![
            Section { id: "summary", title: "Shrnutí".into(), blocks: words },
            Section { id: "charts", title: "Grafy".into(), blocks: charts },
        ],
        ..Report::default()
    }
}
