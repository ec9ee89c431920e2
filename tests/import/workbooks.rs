//! One small balance sheet, in workbooks that hold more or other than they show.

use rozbor::statement::Statement;
use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet};

use crate::{
    all_right, assemble,
    bad_input::refused,
    gives, keep, programs,
    save::zipped,
    source, try_clear,
    viewer::{ROWS, expected},
};

/// Those of `ROWS` below its header.
const AMOUNTS: [i32; 6] = [12_500, 4000, 8500, 12_500, -1300, 13_800];

#[track_caller]
fn all_read<'a>(files: impl IntoIterator<Item = (&'a str, Vec<u8>)>) {
    let expected = expected();
    all_right(files.into_iter().map(|(name, file)| gives(&format!("workbooks/{name}"), &file, &expected)));
}

/// The labels in column A and the amounts in B, and then the change.
fn workbook(change: impl FnOnce(&mut Worksheet)) -> Workbook {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_column(0, 0, ROWS.map(|(label, _)| label)).unwrap().write(0, 1, 2023).unwrap();
    change(sheet.write_column(1, 1, AMOUNTS).unwrap());
    workbook
}

fn xlsx(change: impl FnOnce(&mut Worksheet)) -> Vec<u8> {
    workbook(change).save_to_buffer().unwrap()
}

fn formatted(sheet: &mut Worksheet, code: &str, stored: impl Fn(f64) -> f64) {
    for (row, amount) in (1..).zip(AMOUNTS) {
        sheet.write_with_format(row, 1, stored(amount.into()), &Format::new().set_num_format(code)).unwrap();
    }
}

/// Everything at once: crowns shown in thousands, a hidden row, column and sheet, and totals saved as 0.
fn deceptive() -> Vec<u8> {
    let mut workbook = workbook(|sheet| {
        formatted(sheet, "#,##0,;[Red]-#,##0,", |amount| amount * 1000.0 + 120.0);
        let thousands = Format::new().set_num_format("#,##0,");
        sheet.write_with_format(1, 1, Formula::new("=SUM(B3:B4)"), &thousands).unwrap();
        sheet.write_with_format(4, 1, Formula::new("=B6+$B$7"), &thousands).unwrap();
        sheet.write_column(0, 2, [2024, 9, 4, 5, 9, 4, 5]).unwrap().set_column_hidden(2).unwrap();
        sheet.write(7, 0, "Časové rozlišení pasiv").unwrap().write(7, 1, 77).unwrap().set_row_hidden(7).unwrap();
        sheet.write_with_format(0, 3, 2022, &Format::new().set_num_format(";;;")).unwrap();
        sheet.write_with_format(1, 3, 55, &Format::new().set_num_format(";;;")).unwrap();
    });
    let stale = workbook.add_worksheet().set_hidden(true);
    stale
        .write_column(0, 0, ROWS.map(|(label, _)| label))
        .unwrap()
        .write_column(0, 1, [2023, 9, 4, 5, 9, 4, 5])
        .unwrap();
    workbook.save_to_buffer().unwrap()
}

#[test]
fn what_is_hidden_is_left_out_in_every_format() {
    let merged = xlsx(|sheet| {
        sheet.merge_range(0, 1, 0, 2, "2023", &Format::new()).unwrap().set_column_hidden(1).unwrap();
        sheet.write_column(1, 1, [7; 6]).unwrap().write_column(1, 2, AMOUNTS).unwrap();
    });
    let files = [("deceptive.xlsx", deceptive()), ("merged.xlsx", merged), ("binary.xlsb", xlsb())];
    let kept = files.each_ref().map(|(name, file)| keep(&format!("workbooks/{name}"), file));
    let converted: Vec<_> =
        ["xls", "ods"].iter().filter_map(|format| programs::convert(&kept, format)).flatten().collect();
    let converted =
        converted.iter().map(|path| (path.file_name().unwrap().to_str().unwrap(), std::fs::read(path).unwrap()));
    all_read(files.into_iter().chain(converted));
    refused(xlsx(|sheet| _ = sheet.set_column_hidden(1).unwrap()), "Hidden sheets, rows and columns are not read");
}

#[test]
fn a_format_that_divides_gives_the_number_that_it_shows() {
    let shown = |code: &str, factor: f64| xlsx(|sheet| formatted(sheet, code, |amount| amount * factor));
    let under_crowns = xlsx(|sheet| {
        formatted(sheet, "#,##0,\" tis.\"", |amount| amount * 1000.0);
        sheet.write(0, 0, "v Kč").unwrap();
    });
    all_read([
        ("grouped.xlsx", shown("#,##0.00 \"Kč\";-#,##0.00 \"Kč\"", 1.0)),
        ("quoted-comma.xlsx", shown("0\",-\"", 1.0)),
        ("accounting.xlsx", shown("_-* #,##0,_-;\\-* #,##0,_-;_-* \"-\"_-;_-@_-", 1e3)),
        ("places.xlsx", shown("0.0,", 1e3)),
        ("millions.xlsx", shown("[$-405]#,##0,,", 1e6)),
        ("named.xlsx", shown("#,##0,\" tis.\"", 1e3)),
        ("named-under-crowns.xlsx", under_crowns),
    ]);
}

#[test]
fn a_formula_without_its_result_is_calculated() {
    let formulas = [
        "=2500+1500",
        "=B2-B4",
        "=ROUND((SUM(B6:B7,B20)-B4)*0.9999,-1)",
        "=IF(B6<0,MAX(B7,1)-ABS(B6)-B4,0)",
        "=-(B4-SUBTOTAL(9,B6:B7))",
        "=+'Data za rok'!A1/1000*50%",
    ];
    for saved in ["", "0"] {
        all_read(formulas.map(|formula| {
            let mut workbook = workbook(|sheet| {
                _ = sheet.set_formula_result_default(saved).write(2, 1, Formula::new(formula)).unwrap()
            });
            workbook.add_worksheet().set_name("Data za rok").unwrap().set_hidden(true).write(0, 0, 8_000_000).unwrap();
            ("formula.xlsx", workbook.save_to_buffer().unwrap())
        }));
    }
}

#[test]
fn a_formula_that_cannot_be_calculated_is_unknown_and_not_zero() {
    for (formula, saved) in
        [("=VLOOKUP(A3,X1:Y9,2)", "0"), ("=VLOOKUP(A3,X1:Y9,2)", ""), ("=B3+1", "0"), ("=1/B20", "0"), ("=A3*2", "")]
    {
        let file =
            xlsx(|sheet| _ = sheet.set_formula_result_default(saved).write(2, 1, Formula::new(formula)).unwrap());
        let sources = [source("a.xlsx", file)];
        assert!(try_clear(&sources).is_err(), "{formula}");
        assert_eq!(
            assemble(&sources).document.unwrap().periods[0].sheets[&Statement::Assets].amount("B."),
            None,
            "{formula}"
        );
    }
    // Where the other formulas were calculated, so was this one.
    let true_zero = xlsx(|sheet| {
        sheet
            .write(1, 1, Formula::new("=B3+B4").set_result("12500"))
            .unwrap()
            .write(7, 0, "Časové rozlišení pasiv")
            .unwrap();
        sheet.write(7, 1, Formula::new("=VLOOKUP(A8,X1:Y9,2)").set_result("0")).unwrap();
    });
    all_read([("true-zero.xlsx", true_zero)]);
}

/// The rows below the header, each from its label and its amount in crowns. The first amount is a formula's to give.
fn rows(row: impl Fn(&str, Option<i32>) -> String) -> String {
    ROWS[1..]
        .iter()
        .zip(AMOUNTS)
        .enumerate()
        .map(|(at, ((label, _), amount))| row(label, (at > 0).then_some(amount * 1000)))
        .collect()
}

#[test]
fn xml_2003_and_ods_are_read_as_they_are_seen() {
    let cell = |kind: &str, value: &str| format!("<Cell><Data ss:Type='{kind}'>{value}</Data></Cell>");
    let table = format!(
        "<Row>{}<Cell ss:StyleID='plain'><Data ss:Type='Number'>2023</Data></Cell>{}</Row>{}",
        cell("String", "v tis. Kč"),
        cell("Number", "2024"),
        rows(|label, amount| {
            let formula = "<Cell ss:Formula='=SUM(R[1]C:R4C2)'/>".to_owned();
            let amount = amount.map_or(formula, |amount| cell("Number", &amount.to_string()));
            format!("<Row>{}{amount}{}</Row>", cell("String", label), cell("Number", "9"))
        })
    );
    let xml_2003 = format!(
        "<Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'><Styles><Style ss:ID='plain'/>\
         <Style ss:ID='a'><NumberFormat ss:Format='#,##0,'/></Style><Style ss:ID='b' ss:Parent='a'/></Styles>\
         <Worksheet ss:Name='Old'><Table>{table}</Table><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>\
         <Worksheet ss:Name='New'><Table><Column ss:Index='2' ss:StyleID='b'/><Column ss:Hidden='1' ss:Span='2'/>{table}\
         <Row ss:Hidden='1'>{}{}</Row></Table></Worksheet></Workbook>",
        cell("String", "Časové rozlišení pasiv"),
        cell("Number", "77000")
    );
    let content = format!(
        "<document><table name='List 1'><table-column/><table-column default-cell-style-name='child'/>\
         <table-row><table-cell><p>v tis. Kč</p></table-cell><table-cell><p>2023</p></table-cell></table-row>{}</table></document>",
        rows(|label, amount| {
            let formula = "formula=\"of:=[$'List 1'.B3]+SUM([.B4:.B4];0)\"".to_owned();
            let value = amount.map_or(formula, |amount| format!("value-type='float' value='{amount}'"));
            format!("<table-row><table-cell><p>{label}</p></table-cell><table-cell {value}/></table-row>")
        })
    );
    let styles = "<styles><number-style name='N1'><number decimal-places='0' display-factor='1000'/></number-style>\
        <style name='parent' data-style-name='N1'/><style name='child' parent-style-name='parent'/></styles>";
    let ods = zipped(&[("content.xml", content.as_bytes()), ("styles.xml", styles.as_bytes())]);
    all_read([("2003.xml", xml_2003.into_bytes()), ("styled.ods", ods)]);
}

/// Crowns shown in thousands, with a hidden column and a hidden row ([MS-XLSB], 2.4).
fn xlsb() -> Vec<u8> {
    let record = |kind: u16, data: &[u8]| {
        let sevens = |number: usize| {
            if number < 128 { vec![number as u8] } else { vec![number as u8 | 128, (number >> 7) as u8] }
        };
        [sevens(kind.into()), sevens(data.len()), data.to_vec()].concat()
    };
    let words = |words: &[u32]| -> Vec<u8> { words.iter().flat_map(|word| word.to_le_bytes()).collect() };
    let wide = |text: &str| {
        [words(&[text.chars().count() as u32]), text.encode_utf16().flat_map(u16::to_le_bytes).collect()].concat()
    };
    let within = |opening: u16, head: &[u8], inner: &[Vec<u8>]| {
        [record(opening, head), inner.concat(), record(opening + 1, &[])].concat()
    };
    let number = |column, style, value: i32| {
        record(5, &[words(&[column, style]), f64::from(value).to_le_bytes().into()].concat())
    };
    let row = |row: u32, label: &str, amount: i32, stale: i32| {
        let head = [words(&[row, 0, 300 + if row == 7 { 0x1000_0000 } else { 0 }, 0]), vec![0]].concat();
        let label = record(6, &[words(&[0, 0]), wide(label)].concat());
        [record(0, &head), label, number(1, u32::from(row > 0), amount), number(2, 0, stale)].concat()
    };
    let mut cells = vec![row(0, ROWS[0].0, 2023, 2024)];
    cells.extend((1..).zip(&ROWS[1..]).zip(AMOUNTS).map(|((at, (label, _)), amount)| row(at, label, amount * 1000, 9)));
    cells.push(row(7, "Časové rozlišení pasiv", 77_000, 9));
    let hidden_column = within(0x186, &[], &[record(0x3c, &[words(&[2, 2, 2560, 0]), vec![1, 0]].concat())]);
    let sheet = within(0x81, &[], &[record(0x94, &words(&[0, 7, 0, 2])), hidden_column, within(0x91, &[], &cells)]);
    let style = |parent: u32, format: u32| record(0x2f, &words(&[parent | format << 16, 0, 0x1010_0000, 1]));
    let lists = [
        within(0x267, &words(&[1]), &[record(0x2c, &[vec![164, 0], wide("#,##0,")].concat())]),
        within(0x272, &words(&[1]), &[style(0xffff, 0)]),
        within(0x269, &words(&[2]), &[style(0, 0), style(0, 164)]),
    ];
    let sheets = within(0x8f, &[], &[record(0x9c, &[words(&[0, 1]), wide("rId1"), wide("List1")].concat())]);
    let relations = |targets: &[(&str, &str)]| {
        let base = "http://schemas.openxmlformats.org";
        let each = (1..).zip(targets).map(|(id, (kind, target))| {
            format!(
                "<Relationship Id='rId{id}' Type='{base}/officeDocument/2006/relationships/{kind}' Target='{target}'/>"
            )
        });
        format!("<Relationships xmlns='{base}/package/2006/relationships'>{}</Relationships>", each.collect::<String>())
    };
    let types = "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>\
        <Default Extension='bin' ContentType='application/vnd.ms-excel.sheet.binary.macroEnabled.main'/></Types>";
    zipped(&[
        ("[Content_Types].xml", types.as_bytes()),
        ("_rels/.rels", relations(&[("officeDocument", "xl/workbook.bin")]).as_bytes()),
        (
            "xl/_rels/workbook.bin.rels",
            relations(&[("worksheet", "worksheets/sheet1.bin"), ("styles", "styles.bin")]).as_bytes(),
        ),
        ("xl/workbook.bin", &within(0x83, &[], &[sheets])),
        ("xl/styles.bin", &within(0x116, &[], &lists)),
        ("xl/worksheets/sheet1.bin", &sheet),
    ])
}
