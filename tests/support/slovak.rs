//! A Slovak company as the register, the tax office's XML and its printed form give it.

use rozbor::statement::{Column, Document, Form, Layout, Statement};
use rust_decimal::Decimal;
use serde_json::{Value, json};

/// The rows of a statement for the last two periods: gross, adjustment, net and prior net, or only the last two.
pub fn rows(document: &Document, statement: Statement) -> (&'static Form, Vec<Vec<String>>) {
    let [.., prior, current] = &document.periods[..] else { panic!("two periods are needed") };
    let form = current.sheets[&statement].form();
    let fixed = form.line_for("B.").unwrap_or_default();
    let net = |line| current.sheets[&statement].get(Column::Net, line).unwrap_or_default();
    let row = |line: usize| {
        let mut amounts = vec![net(line), prior.sheets[&statement].get(Column::Net, line).unwrap_or_default()];
        if statement == Statement::Assets && form.layout == Layout::Slovak {
            // Fixed assets are half written off.
            let is_fixed = form.ancestry(line).any(|above| above == fixed);
            let less = if line == form.root { net(fixed) } else { net(line) * Decimal::from(u8::from(is_fixed)) };
            amounts.splice(..0, [net(line) + less, less]);
        }
        amounts.iter().map(|amount| if amount.is_zero() { String::new() } else { amount.to_string() }).collect()
    };
    (form, (0..form.lines.len()).map(row).collect())
}

pub fn register(document: &Document) -> Value {
    let year = document.periods.last().unwrap().end.year;
    let table = |(statement, name)| json!({"nazov": {"sk": name}, "data": rows(document, statement).1.concat()});
    let tables = Statement::ALL.into_iter().zip(["Strana aktív", "Strana pasív", "Výkaz ziskov a strát"]).map(table);
    json!({
        "idSablony": if rows(document, Statement::Assets).0.layout == Layout::Slovak { 699 } else { 687 },
        "obsah": {
            "titulnaStrana": {
                "nazovUctovnejJednotky": "Vzorová píla s.r.o.", "ico": "00000019",
                "obdobieOd": format!("{year}-01"), "obdobieDo": format!("{year}-12"),
            },
            "tabulky": tables.collect::<Vec<_>>(),
        },
    })
}

pub fn tax_form(document: &Document) -> String {
    let is_full = rows(document, Statement::Assets).0.layout == Layout::Slovak;
    let (kind, year) = (if is_full { "Pod" } else { "Muj" }, document.periods.last().unwrap().end.year);
    let element = |name: &str, statements: &[Statement]| {
        let numbered = statements.iter().flat_map(|&statement| {
            let first = if is_full && statement == Statement::Liabilities { 5 } else { 1 };
            let cell = |(at, amount): (usize, String)| format!("<s{at}>{amount}</s{at}>");
            rows(document, statement).1.into_iter().map(move |row| (first..).zip(row).map(cell).collect::<String>())
        });
        let rows: String = (1..).zip(numbered).map(|(at, cells)| format!("<r{at:02}>{cells}</r{at:02}>\n")).collect();
        format!("<uc{kind}{name}>{rows}</uc{kind}{name}>")
    };
    format!(
        "<?xml version=\"1.0\"?><dokument><hlavicka><ico>00000019</ico><obdobie><od><mesiac>1</mesiac><rok>{year}</rok></od>\
         <do><mesiac>12</mesiac><rok>{year}</rok></do></obdobie><uctJednotka><obchMeno><riadok>Vzorová píla</riadok>\
         <riadok>s.r.o.</riadok></obchMeno></uctJednotka></hlavicka><telo>{}{}</telo></dokument>",
        element("1Suvaha", &[Statement::Assets, Statement::Liabilities]),
        element("2VykazZS", &[Statement::Income]),
    )
}

/// A label with the rows that it adds up or with accounts, in the manner of the printed form.
pub fn official_label(form: &Form, position: usize) -> String {
    let line = &form.lines[position];
    let rows: Vec<String> = line.children.iter().map(|child| format!("r. {:02}", child + 1)).collect();
    let rest = match &rows[..] {
        [] if form.statement == Statement::Assets => {
            format!("({:03}, 31XA, 355A) - /0{}, 391A/", 11 + position, 70 + position % 9)
        }
        [] => format!("({}A, {}, 47XA)", 320 + position, 350 + position),
        [first, _, _, .., last] if !line.is_total() => format!("súčet ({first} až {last})"),
        _ => rows.join(" + "),
    };
    format!("{} {rest}", line.label.cs)
}

/// HTML with a box for each digit, and the assets of Úč POD in two rows to a line.
pub fn printed_form(document: &Document) -> String {
    let year = document.periods.last().unwrap().end.year;
    let boxes =
        |amount: &String| format!("{amount:>11}").chars().map(|c| format!("<i>{c}&#8203;</i>")).collect::<String>();
    let mut html = format!(
        "<!doctype html><meta charset=utf-8><style>body {{ font: 7pt sans-serif }} section {{ break-before: page }} \
         table {{ border-collapse: collapse; width: 100%; table-layout: fixed }} td, th {{ border: 1px solid; padding: 1px }} \
         tbody td {{ height: 46px }} i {{ display: inline-block; width: 13px; font: 10pt monospace; text-align: center; \
         margin: 2px 1px; background: #f4f4f4 }} .n {{ text-align: right; white-space: nowrap }}</style>\
         <h1>ÚČTOVNÁ ZÁVIERKA</h1><p>zostavená k {}<p>Vzorová píla s.r.o.",
        boxes(&format!("31.12.{year}"))
    );
    let mut number = 0;
    for (statement, title) in Statement::ALL.into_iter().zip(["STRANA AKTÍV", "STRANA PASÍV", "Text"]) {
        let (form, rows) = rows(document, statement);
        let periods = "<th>Bežné účtovné obdobie<th>Bezprostredne predchádzajúce účtovné obdobie";
        let kinds = "<tr><th>a<th>b<th>c<th>Brutto - časť 1<br>Korekcia - časť 2<th>Netto 2<br>Netto 3";
        number *= usize::from(statement != Statement::Income);
        for page in rows.iter().enumerate().collect::<Vec<_>>().chunks(17) {
            html += &format!(
                "<section><table><thead><tr><th width=38>Ozna-<br>čenie<th width=190>{title}<th width=36>Číslo<br>riadku\
                 {periods}{}<tbody>",
                if rows[0].len() == 4 { kinds } else { "" }
            );
            for &(line, cells) in page {
                number += 1;
                let cells =
                    cells.chunks(cells.len() / 2).map(|pair| pair.iter().map(boxes).collect::<Vec<_>>().join("<br>"));
                let cells: String = cells.map(|cell| format!("<td class=n>{cell}")).collect();
                html += &format!(
                    "<tr><td>{}<td>{}<td align=center>{number:02}{cells}",
                    form.lines[line].code,
                    official_label(form, line)
                );
            }
            html += "</table></section>";
        }
    }
    html
}
