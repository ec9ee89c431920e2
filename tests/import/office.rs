//! The template, Word documents and the tax return.

use calamine::{Reader, Xlsx};
use rozbor::{
    import::{Grid, template},
    statement::{Input, Statement},
    text::Lang,
};

use crate::{
    bad_input::refused,
    case, clear, compare,
    layout::Layout,
    save::{self, Cells},
    source,
    support::random,
    try_clear,
};

#[test]
fn the_template_is_filled_in_and_read_back() {
    for lang in [Lang::Cs, Lang::En] {
        let blank = template(lang, 2024).unwrap();
        refused(&blank, "hold no amounts");
        let mut company = random::company(7, 2020, 5);
        company.periods.iter_mut().for_each(|period| period.inputs.extend([(Input::Employees, 25.into())]));
        let mut sheets = Vec::new();
        for (number, (name, cells)) in
            Xlsx::new(std::io::Cursor::new(blank)).unwrap().worksheets().into_iter().enumerate()
        {
            let mut grid: Grid = cells.rows().map(|row| row.iter().map(ToString::to_string).collect()).collect();
            let header = grid.iter().position(|row| row[2] == "2020").unwrap();
            for (line, row) in grid[header + 1..].iter_mut().enumerate() {
                for (cell, period) in row[2..].iter_mut().zip(&company.periods) {
                    let amount = match Statement::ALL.get(number) {
                        Some(&statement) => {
                            period.sheet(statement).and_then(|s| s.get(rozbor::statement::Column::Net, line))
                        }
                        None => period.inputs.get(&Input::ALL[line]).copied(),
                    };
                    *cell = amount.map(|amount| amount.to_string()).unwrap_or_default();
                }
            }
            if number == 0 {
                (grid[0][2], grid[1][2]) = ("Alfa".into(), "01234567".into());
            }
            sheets.push((name, grid));
        }
        let read = clear("filled.xlsx", save::xlsx(&sheets, Cells::Typed));
        compare(&read, &company).unwrap();
        assert_eq!((read.company.name.as_str(), read.company.ico.as_str()), ("Alfa", "01234567"));
    }
}

#[test]
fn a_word_document_gives_its_statements() {
    let bakery = case("bakery");
    let paragraph = |text: &String| {
        let (start, end) = text.split_at(text.char_indices().nth(1).map_or(0, |(at, _)| at));
        let footnote = "<w:r><w:rPr><w:vertAlign w:val='superscript'/></w:rPr><w:t>1</w:t></w:r>";
        format!(
            "<w:p><w:r><w:t>{start}</w:t></w:r><w:del><w:delText>9</w:delText></w:del><w:r><w:t>{end}</w:t></w:r>{footnote}</w:p>"
        )
    };
    let mut body = String::new();
    for table in (Layout { columns: crate::layout::Columns::DatesWithGross, ..Layout::PLAIN }).print(&bakery) {
        body.extend(table.titles.iter().map(paragraph));
        body += "<w:tbl>";
        for row in table.header.iter().chain(&table.rows) {
            let cell = |cells: &[String]| {
                format!("<w:tc><w:tcPr><w:gridSpan w:val='{}'/></w:tcPr>{}</w:tc>", cells.len(), paragraph(&cells[0]))
            };
            body += &format!("<w:tr>{}</w:tr>", row.chunk_by(|_, next| next.is_empty()).map(cell).collect::<String>());
        }
        body += "</w:tbl>";
    }
    let file = save::zipped(&[("word/document.xml", format!("<w:document>{body}</w:document>").as_bytes())]);
    let expected = Layout { columns: crate::layout::Columns::Filing, ..Layout::PLAIN }.shown(&bakery);
    compare(&clear("thesis.docx", file), &expected).unwrap();
}

fn tax_return(fields: &str, rows: &str) -> String {
    format!(
        "<UcetniZaverka><a:VetaD d_uv='31.3.2024' {fields}/><VetaP zkrobchjm='A &amp; B' rod_c='123456'/>{rows}</UcetniZaverka>"
    )
}

#[test]
fn a_tax_return_gives_its_period_unit_and_company() {
    let rows = "<VetaUA c_radku='1' kc_brutto='9' kc_korekce='2' kc_netto='7'/><VetaUA c_radku='3' kc_netto='7'/>\
        <VetaUD c_radku='1' kc_sled='7'/><VetaUD c_radku='2' kc_sled='7'/>";
    let document = clear("a.xml", tax_return("uv_vyhl='500' uz_rad='M' uv_mena='EUR' uv_rozsah='M'", rows));
    assert_eq!((document.scale, &*document.currency, &*document.company.name), (1_000_000, "EUR", "A & B"));
    let [period] = &document.periods[..] else { panic!("{:?}", document.period_names()) };
    assert_eq!(period.end.to_string(), "2024-03-31");
    // An absent row is zero inside the extent, and unknown outside it.
    assert_eq!(
        ["B.", "C.", "C.I."].map(|id| period.sheets[&Statement::Assets].amount(id)),
        [Some(7.into()), Some(0.into()), None]
    );

    refused(tax_return("uv_vyhl='504'", rows), "non-profit");
    refused(tax_return("", ""), "no balance sheet");
    refused(tax_return("", &rows.repeat(2)), "twice");
    refused(tax_return("", &rows.replace("'9'", "'nine'")), "“nine” is not a number");
    refused(tax_return("", rows).replace("2024", "2015"), "before 2016");
}

#[test]
fn a_further_statement_of_a_tax_return_is_read_if_its_sums_prove_it() {
    let rows = |element: &str, amounts: &[(usize, i32)]| -> String {
        amounts.iter().map(|(row, amount)| format!("<{element} c_radku='{row}' kc_sled='{amount}'/>")).collect()
    };
    let income =
        [(1, 900), (2, 500), (3, 400), (5, 100), (8, 300), (27, 300), (28, 60), (29, 60), (31, 240), (33, 240)];
    let flows = [(1, 10), (2, 300), (10, 300), (16, 300), (21, 300), (22, -50), (25, -50), (35, 250), (36, 260)];
    let file = |rows: String| tax_return("uz_rad='T' uv_rozsah='P'", &rows);
    let document = clear("a.xml", file(rows("VetaUF", &flows) + &rows("VetaUE", &income)));
    let sheets = &document.periods[0].sheets;
    assert_eq!(
        ["A.", "C.", "result"].map(|id| sheets[&Statement::Income].amount(id)),
        [500, 100, 240].map(|amount| Some(amount.into()))
    );
    assert_eq!(sheets[&Statement::CashFlow].amount("investing_cash_flow"), Some((-50).into()));

    let numbered_otherwise = flows.map(|(row, amount)| (row + usize::from(row > 20), amount));
    let shown = try_clear(&[source("a.xml", file(rows("VetaUE", &income) + &rows("VetaUG", &numbered_otherwise)))]);
    assert!(shown.as_ref().is_err_and(|shown| shown.contains("(VetaUG) was not read")), "{shown:?}");
}
