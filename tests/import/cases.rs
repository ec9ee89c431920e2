//! The four real companies: as their theses print them, and saved in other ways.

use encoding_rs::{ISO_8859_2, WINDOWS_1250};
use rozbor::{
    import::{Answers, Grid, Question, assemble},
    statement::{Column, Document, Statement},
    text::fold,
};
use rust_decimal::Decimal;

use crate::{
    all_right, amounts, case, compare, gives, keep,
    layout::{Columns, Layout, Printed},
    pdf, programs,
    save::{self, Cells},
    source,
    support::{CASES, case_file},
};

/// A case's file, with the count of its periods, whose amounts are the last cells of each row.
struct Case {
    name: &'static str,
    grid: Grid,
    clean: Document,
}

impl Case {
    fn all() -> impl Iterator<Item = Case> {
        CASES.into_iter().map(|name| {
            let text = case_file(name, "statements.tsv");
            let grid = text.lines().map(|line| line.split('\t').map(str::to_owned).collect()).collect();
            Case { name, grid, clean: case(name) }
        })
    }

    fn is_header(&self, row: &[String]) -> bool {
        row.last().is_some_and(|cell| cell.ends_with(&self.clean.periods.last().unwrap().name()))
    }

    /// With the last cells of each row changed.
    fn with(&self, change: impl Fn(bool, &mut [String])) -> Grid {
        let (mut grid, periods) = (self.grid.clone(), self.clean.periods.len());
        for row in grid.iter_mut().filter(|row| row.len() > periods) {
            let (is_header, first) = (self.is_header(row), row.len() - periods);
            if is_header || row[first..].iter().all(|cell| !cell.contains(char::is_alphabetic)) {
                change(is_header, &mut row[first..]);
            }
        }
        grid
    }

    fn respelt(&self, spell: impl Fn(Decimal) -> String) -> Grid {
        self.with(|is_header, cells| {
            for cell in cells.iter_mut().filter(|cell| !is_header && !cell.is_empty()) {
                *cell = spell(cell.replace(' ', "").parse().unwrap());
            }
        })
    }

    fn gives(&self, way: &str, bytes: impl AsRef<[u8]>) -> Result<(), String> {
        gives(&format!("cases/{}-{way}", self.name), bytes.as_ref(), &self.clean)
    }
}

fn tabbed(grid: &Grid) -> String {
    save::separated(grid, "\t")
}

#[test]
fn they_are_read_as_they_stand() {
    let expected = [
        ("auto-parts", 2006..=2008, "balance-2012", "2007 income trade_margin", 676),
        ("retail-coop", 2008..=2012, "balance-2012", "2008 income I.", 1_403_950),
        ("agri-wholesale", 2013..=2015, "balance-2014", "2015 assets B.", 432_858),
        ("bakery", 2015..=2022, "balance-2016", "2016 income A.", 63_129),
    ];
    for (name, years, form, hard, amount) in expected {
        let document = case(name);
        assert_eq!(document.period_names(), years.map(|year| year.to_string()).collect::<Vec<_>>());
        assert_eq!((document.scale, document.currency.as_str()), (1000, "CZK"));
        assert_eq!(document.periods[0].sheets[&Statement::Assets].form().name, form, "{name}");
        assert_eq!(amounts(&document, Column::Net)[hard], Decimal::from(amount * 1000), "{name}");
    }
}

#[test]
fn no_amount_of_a_balance_sheet_or_an_income_statement_is_lost() {
    for case in Case::all() {
        let read: Vec<Decimal> = amounts(&case.clean, Column::Net).into_values().collect();
        let others = ["Výnosy celkem", "Náklady celkem"];
        let rows = case.grid.iter().take_while(|row| row[0] != "Výkaz peněžních toků");
        for row in rows.filter(|row| !case.is_header(row) && !others.contains(&row[0].as_str())) {
            let printed = row.iter().skip(1).rev().take(case.clean.periods.len());
            for amount in printed.filter_map(|cell| cell.replace(' ', "").parse::<i64>().ok()) {
                assert!(amount == 0 || read.contains(&Decimal::from(amount * 1000)), "{}: {row:?}", case.name);
            }
        }
    }
}

#[test]
fn in_any_encoding_and_letter_case() {
    all_right(Case::all().flat_map(|case| {
        let text = tabbed(&case.grid);
        let utf16 = |bytes: fn(u16) -> [u8; 2], mark: &str| -> Vec<u8> {
            format!("{mark}{text}").encode_utf16().flat_map(bytes).collect()
        };
        [
            case.gives("mark.txt", format!("\u{feff}{text}")),
            case.gives("utf-16le.txt", utf16(u16::to_le_bytes, "\u{feff}")),
            case.gives("utf-16be.txt", utf16(u16::to_be_bytes, "")),
            case.gives("windows.txt", WINDOWS_1250.encode(&text).0),
            case.gives("iso.txt", ISO_8859_2.encode(&text.replace('–', "-")).0),
            case.gives("folded.txt", fold(&text)),
            case.gives("capitals.txt", text.to_uppercase()),
            case.gives("mac.txt", text.replace("\r\n", "\r")),
        ]
    }));
}

#[test]
fn with_any_separator_and_order_of_years() {
    all_right(Case::all().flat_map(|case| {
        let reversed = case.with(|_, cells| cells.reverse());
        let [semicolons, commas, bars] = [";", ",", "|"].map(|separator| save::separated(&case.grid, separator));
        [
            case.gives("semicolons.csv", semicolons),
            case.gives("commas.csv", commas),
            case.gives("bars.csv", bars),
            case.gives("newest-first.txt", tabbed(&reversed)),
        ]
    }));
}

#[test]
fn in_any_spelling_of_numbers() {
    all_right(Case::all().flat_map(|case| {
        let spelt = |thousands, minus, zero, places: &str| {
            let layout = Layout { thousands, minus, zero, ..Layout::PLAIN };
            tabbed(&case.respelt(|amount| layout.spell(amount) + places))
        };
        [
            case.gives("brackets.txt", spelt("\u{a0}", ("(", ")"), "–", "")),
            case.gives("minus.txt", spelt("\u{202f}", ("−", ""), "-", "")),
            case.gives("places.txt", spelt(" ", ("- ", ""), "0", ",00")),
            case.gives("points.txt", spelt(".", ("-", ""), "0", "")),
            case.gives("english.txt", spelt(",", ("-", ""), "0", ".00")),
        ]
    }));
}

#[test]
fn in_millions_with_three_places_the_mark_is_asked_about_or_shown() {
    for case in Case::all().filter(|case| case.name == "bakery") {
        let text = tabbed(&case.respelt(|amount| format!("{:.3}", amount / Decimal::ONE_THOUSAND).replace('.', ",")));
        case.gives("millions.txt", text.replace("tis. Kč", "mil. Kč")).unwrap();
    }
    let sources = [source("a.txt", "mil. Kč;2023\nAktiva celkem;3,250\nStálá aktiva;1,125\nOběžná aktiva;2,125\n")];
    let asked = Question::Fractions { source: 0, example: "3,250".into() };
    assert_eq!(crate::assemble(&sources).questions, [asked]);
    for (is_fraction, total) in [(true, 3_250_000_i64), (false, 3_250_000_000)] {
        let answers = Answers { fractions: [(0, is_fraction)].into(), ..Answers::default() };
        let document = assemble(None, &sources, &answers).document.unwrap();
        assert_eq!(amounts(&document, Column::Net)["2023 assets total_assets"], total.into());
    }
}

#[test]
fn with_costs_as_negatives() {
    for case in Case::all() {
        let mut turned = case.clean.clone();
        for sheet in turned.periods.iter_mut().filter_map(|period| period.sheets.get_mut(&Statement::Income)) {
            for (line, amount) in sheet.clone().stated(Column::Net) {
                let is_cost = !sheet.form().lines[line].is_total() && !sheet.form().lines[line].is_revenue();
                sheet.set(Column::Net, line, Some(if is_cost { -amount } else { amount }));
            }
        }
        let assembly = crate::assemble(&[source("a.txt", tabbed(&save::stacked(&Layout::PLAIN.print(&turned))))]);
        assert!(format!("{:?}", assembly.notes).contains("import-costs-turned"));
        compare(&assembly.document.unwrap(), &Layout::PLAIN.shown(&case.clean)).unwrap();
    }
}

#[test]
fn pasted_from_word_or_a_web_page() {
    all_right(Case::all().map(|case| {
        let cell = |cell: &String| format!("<td><p class=MsoNormal><span>{cell}<o:p>&nbsp;</o:p></span></p></td>\n");
        let rows = case.grid.iter().map(|row| format!("<tr>{}</tr>", row.iter().map(cell).collect::<String>()));
        let html = format!("<html><body><!--StartFragment--><table>{}</table></body></html>", rows.collect::<String>());
        case.gives("word.html", html)
    }));
}

#[test]
fn in_workbooks() {
    let (mut files, mut outcomes) = (Vec::new(), Vec::new());
    let cases: Vec<Case> = Case::all().collect();
    for case in &cases {
        let dated = case.with(|is_header, cells| {
            cells
                .iter_mut()
                .filter(|_| is_header)
                .for_each(|cell| *cell = format!("31.12.{}", &cell[cell.len() - 4..]));
        });
        let [text, typed, formulas] =
            [(&case.grid, Cells::Text), (&dated, Cells::Typed), (&case.grid, Cells::Formulas)]
                .map(|(grid, cells)| save::xlsx(&[("Výkazy".into(), grid.clone())], cells));
        outcomes.extend(
            [("text.xlsx", &text), ("typed.xlsx", &typed), ("formulas.xlsx", &formulas)]
                .map(|(way, file)| case.gives(way, file)),
        );
        files.push(keep(&format!("workbooks/{}.xlsx", case.name), typed));

        let shown = Layout::PLAIN.shown(&case.clean);
        let year = |period: &rozbor::statement::Period| {
            let alone = Document { periods: vec![period.clone()], ..shown.clone() };
            (period.name(), save::stacked(&Layout::PLAIN.print(&alone)))
        };
        let by_year = save::xlsx(&shown.periods.iter().map(year).collect::<Vec<_>>(), Cells::Typed);
        let by_statement = save::xlsx(&save::sheet_each(&Layout::PLAIN.print(&shown)), Cells::Typed);
        outcomes.push(gives(&format!("cases/{}-by-year.xlsx", case.name), &by_year, &shown));
        outcomes.push(gives(&format!("cases/{}-by-statement.xlsx", case.name), &by_statement, &shown));
    }
    for format in ["xls", "ods"] {
        let converted = programs::convert(&files, format).unwrap_or_default();
        outcomes
            .extend(cases.iter().zip(converted).map(|(case, file)| case.gives(format, std::fs::read(file).unwrap())));
    }
    all_right(outcomes);
}

#[test]
fn as_a_pdf_for_each_year() {
    for case in Case::all() {
        let layout = Layout { columns: Columns::FilingWithGross, ..Layout::PLAIN };
        let filing = |end: usize| {
            let until = Document { periods: case.clean.periods[..end].to_vec(), ..case.clean.clone() };
            source(&format!("{}.pdf", end % 3), pdf::file(&pdf::pages(&layout.print(&until), pdf::Style::PLAIN)))
        };
        let filings: Vec<_> = (2..=case.clean.periods.len()).map(filing).collect();
        compare(&crate::try_clear(&filings).unwrap(), &Layout::PLAIN.shown(&case.clean)).unwrap();
    }
}

#[test]
fn printed_by_chromium_as_they_stand() {
    let mut outcomes = Vec::new();
    for case in Case::all() {
        let periods = case.clean.periods.len();
        let row = |row: &Vec<String>| {
            let (front, amounts) = row.split_at(if row.len() > periods { row.len() - periods } else { row.len() });
            [&[front.join(" ")], amounts].concat()
        };
        let table = Printed { rows: case.grid.iter().map(row).collect(), ..Printed::default() };
        let page = keep(&format!("cases/{}.html", case.name), save::html(&[table], ""));
        let Some(file) = programs::print(&page) else { return };
        let mut expected = case.clean.clone();
        // In a report, tables beside the statements are left alone.
        expected.periods.iter_mut().for_each(|period| period.inputs.clear());
        outcomes.push(gives(&format!("cases/{}.pdf", case.name), &std::fs::read(file).unwrap(), &expected));
    }
    all_right(outcomes);
}
