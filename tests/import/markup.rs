//! One small balance sheet, in HTML and Markdown as OCR services and converters write them, and in Word.

use crate::{
    all_right, gives,
    save::zipped,
    source,
    viewer::{ROWS, expected},
};

type Row = (&'static str, &'static str);

#[track_caller]
fn all_read<'a>(files: impl IntoIterator<Item = (&'a str, String)>) {
    let expected = expected();
    all_right(files.into_iter().map(|(name, text)| gives(&format!("markup/{name}.txt"), text.as_bytes(), &expected)));
}

fn html(rows: &[Row]) -> String {
    let rows: String =
        rows.iter().map(|(label, amount)| format!("<tr><td>{label}</td><td>{amount}</td></tr>\n")).collect();
    format!("<table>\n{rows}</table>\n")
}

fn bars(rows: &[Row]) -> String {
    let rows: String = rows.iter().map(|(label, amount)| format!("| {label} | {amount} |\n")).collect();
    rows.replacen('\n', "\n|:--|--:|\n", 1)
}

#[test]
fn an_amount_is_read_through_its_markup() {
    let spellings = [
        "$-1 300$",
        "$$-1\\,300$$",
        "\\(-1~300\\)",
        "\\[ -1\\ 300 \\]",
        "$-$ 1 300",
        "$\\mathbf{- 1 3 0 0}$",
        "$\\text{-1 300}^{2)}$",
        "$-1300{,}00$",
        "**-1 300**",
        "-**1** __300__",
        "***$-1 300$***",
        "\\-1 300",
        "`-1300`",
        "<math>-1\\,300</math>",
        "<sup>-</sup>1 300<sup><a href='#a>b'>1</a></sup>",
        "-1 300<sup>1",
        "&shy;1<br>300",
        "-1 300<span style=\"display: none\"><span>9</span>9</span><del>7</del>",
    ];
    for table in [html(&ROWS), bars(&ROWS)] {
        let table = table.replace("Vlastní kapitál", "**Vlastní** _kapitál_");
        all_read(spellings.map(|spelling| ("spelling", table.replace("-1 300", spelling))));
    }
}

#[test]
fn tables_are_found_among_prose() {
    let prose = format!(
        "# Výroční zpráva\n\n![logo](a.png)\n\n{}\n---\n",
        "Splatnost < 1 rok, za 30 dní, viz bod 2.\n".repeat(40)
    );
    let (assets, liabilities) = (&ROWS[..4], [&ROWS[..1], &ROWS[4..]].concat());
    let unruled = bars(&ROWS).lines().map(|line| line.trim_matches('|').to_owned() + "\n").collect::<String>();
    let titled = format!("## **Rozvaha** \\(v tis. Kč\\)\n\n{}", bars(&ROWS).replace("v tis. Kč", ""));
    let two_in_one = [&ROWS[..2], &[("Stálá aktiva<br>Oběžná aktiva", "4 000<br>8 500")], &ROWS[4..]].concat();
    let hidden =
        "<tr hidden><td>Časové rozlišení pasiv<td>77<tr style='display:none'><td><table><tr><td>1</table></table>";
    all_read([
        ("bars", format!("{prose}{}\n{prose}", bars(&ROWS))),
        ("html", format!("{prose}{}{prose}", html(&ROWS).to_uppercase())),
        ("mixed", format!("{prose}{}\nStrana 2\n\n{}", bars(assets), html(&liabilities))),
        ("wrapped", format!("<html><body>{}</body></html>\n\n{}", html(assets).replace('\n', ""), bars(&liabilities))),
        ("fenced", format!("```html\n<style>\ntd | th\n</style>\n{}```\n", html(&ROWS))),
        ("no-outer-bars", prose.clone() + &unruled),
        ("unit-in-heading", titled),
        ("across-pages", format!("{}\n---\n\n{}", bars(&ROWS[..5]), bars(&ROWS[5..]))),
        ("unclosed", html(assets).replace("</table>", "") + &html(&liabilities)),
        ("unclosed-quote", html(&ROWS).replacen("<td", "<td class=\"a", 3)),
        ("two-rows-in-one", html(&two_in_one)),
        ("two-rows-in-bars", bars(&two_in_one)),
        ("hidden-rows", format!("<!doctype html>{}", html(&ROWS).replace("</table>", hidden))),
    ]);
}

#[test]
fn rows_are_numbered_by_their_lines_or_as_if_pasted_into_a_sheet() {
    let numbers = |text: String| -> Vec<usize> {
        source("a.txt", text).tables.iter().flat_map(|table| &table.rows).map(|row| row.place.row).collect()
    };
    assert_eq!(numbers(format!("# Rozvaha\n\nText.\n\n{}", bars(&ROWS))), [7, 8, 9, 10, 11, 12]);
    assert_eq!(numbers(html(&ROWS)), [2, 3, 4, 5, 6, 7]);
    assert_eq!(numbers(format!("<meta><p>Rozvaha{}{}", html(&ROWS[..4]), html(&ROWS[4..]))), [4, 5, 6, 8, 9, 10]);
    assert!(source("a.md", bars(&ROWS).trim_end_matches(['\n', '|', ' ', '0'])).cut_short);
}

#[test]
fn a_word_table_is_read_without_its_hidden_and_raised_text() {
    let run = |look: &str, text: &str| format!("<w:r><w:rPr>{look}</w:rPr><w:t>{text}</w:t></w:r>");
    let unseen = run("<w:vanish/>", "7") + &run("<w:vertAlign w:val='superscript'/>", "1");
    let cell =
        |text| format!("<w:tc><w:gridSpan w:val='2'/><w:p>{}{unseen}</w:p></w:tc>", run("<w:vanish w:val='0'/>", text));
    let rows =
        ROWS.map(|(label, amount)| format!("<w:tr><w:gridBefore w:val='1'/>{}{}</w:tr>", cell(label), cell(amount)));
    let document = format!("<w:document><w:tbl>{}</w:tbl></w:document>", rows.concat());
    gives("markup/table.docx", &zipped(&[("word/document.xml", document.as_bytes())]), &expected()).unwrap();
}
