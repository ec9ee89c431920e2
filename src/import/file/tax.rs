//! The statements inside the corporate tax return's XML, and inside the public register's, which has the same elements.

use rust_decimal::Decimal;

use super::xml::{Attributes, Node, walk};
use crate::{
    import::{
        Heading, Place, Row, Source, Table, Target, Unit, When,
        cells::{Marks, Value, clip, period_in, value},
        limits,
    },
    msg,
    statement::{Column, Company, Date, Extent, Form, Input, Sheet, Statement},
    text::Message,
};

const STATEMENTS: [(&str, Statement); 3] =
    [("VetaUA", Statement::Assets), ("VetaUD", Statement::Liabilities), ("VetaUB", Statement::Income)];
/// Further statements of this and the prior period. The schema says neither which they are nor how they number their rows.
const FURTHER: [&str; 5] = ["VetaUE", "VetaUF", "VetaUG", "VetaUH", "VetaUJ"];
/// So many sums must hold, with amounts in them, before a further statement is believed to be a known one.
const PROVING_SUMS: usize = 3;

#[derive(Default)]
struct Filing {
    /// The attributes of VetaD, VetaP and VetaS, whose names do not clash.
    fields: Attributes,
    rows: Vec<(&'static str, Attributes)>,
}

pub fn read(xml: &str) -> Result<Source, Message> {
    let mut filing = Filing::default();
    walk(xml.as_bytes(), |node| filing.visit(node))?;
    filing.check_decree()?;
    if filing.rows.is_empty() {
        return Err(if filing.fields.is_empty() {
            msg!("import-xml-foreign")
        } else {
            msg!("import-xml-no-statements")
        });
    }
    let when = filing.period();
    let start = match when {
        When::Ending { end, months } => end.months_later(1 - i32::from(months.unwrap_or(12))).year,
        _ => i32::MAX,
    };
    if start < 2016 {
        return Err(msg!("import-xml-old"));
    }
    let mut tables = Vec::new();
    for (element, statement) in STATEMENTS {
        tables.extend(filing.table(element, Form::in_force(statement, start, false), when)?);
    }
    let (mut warnings, mut notes) = (Vec::new(), Vec::new());
    for element in FURTHER.into_iter().filter(|element| filing.rows.iter().any(|(name, _)| name == element)) {
        let mut proven = None;
        for form in [Statement::Income, Statement::CashFlow].map(|statement| Form::in_force(statement, start, true)) {
            let is_new = tables.iter().filter_map(Table::form).all(|known| known.statement != form.statement);
            proven = proven.or(filing.table(element, form, when)?.filter(|table| is_new && is_proven(table, form)));
        }
        match proven {
            Some(_) => notes.push(msg!("import-xml-by-sums", element = element)),
            None => warnings.push(msg!("import-xml-unread", element = element)),
        }
        tables.extend(proven);
    }
    if tables.is_empty() {
        return Err(msg!("import-xml-no-statements"));
    }
    if let Some(employees) = amount(&filing.fields, "poc_zam")? {
        let row = row("VetaS", 1, "poc_zam".into(), vec![Some(employees)], Target::Input(Input::Employees));
        let headings = vec![Heading { when, column: Column::Net }];
        tables.push(Table {
            form: None,
            unit: filing.unit(),
            borrows_unit: false,
            has_undated_prior: false,
            headings,
            rows: vec![row],
        });
    }
    let ico = filing.field("rod_c").map(|ico| format!("{ico:0>8}")).unwrap_or_default();
    let company = Company { name: clip(filing.field("zkrobchjm").unwrap_or_default()).to_owned(), ico };
    Ok(Source { company, tables, warnings, notes, ..Source::default() })
}

impl Filing {
    fn visit(&mut self, node: Node) -> Result<(), Message> {
        let Node::Open(name, attributes) = node else { return Ok(()) };
        if let Some(element) =
            STATEMENTS.map(|(element, _)| element).into_iter().chain(FURTHER).find(|element| *element == name)
        {
            self.rows.push((element, attributes));
        } else if ["VetaD", "VetaP", "VetaS"].contains(&name) {
            self.fields.extend(attributes);
        }
        limits::check_rows(self.rows.len())
    }

    fn field(&self, name: &str) -> Option<&str> {
        self.fields.get(name).map(String::as_str).filter(|value| !value.is_empty())
    }

    fn check_decree(&self) -> Result<(), Message> {
        match self.field("uv_vyhl") {
            None | Some("500") => Ok(()),
            Some("410") => Err(msg!("import-public-body")),
            Some("504" | "325") => Err(msg!("import-non-profit")),
            Some("501" | "502" | "503") => Err(msg!("import-financial-institution")),
            Some(other) => Err(msg!("import-xml-decree", decree = clip(other))),
        }
    }

    /// The statements are as at `d_uv`. The tax period gives their length only if it ends on the same day.
    fn period(&self) -> When {
        let day = |name| match period_in(self.field(name)?)? {
            When::Ending { end, .. } => Some::<Date>(end),
            _ => None,
        };
        let Some(end) = day("d_uv").or(day("zdobd_do")) else { return When::Current };
        let span = self
            .field("zdobd_od")
            .zip(self.field("zdobd_do"))
            .and_then(|(from, to)| period_in(&format!("{from} {to}")));
        span.filter(|_| day("zdobd_do") == Some(end)).unwrap_or(When::Ending { end, months: None })
    }

    fn unit(&self) -> Unit {
        let scale = match self.field("uz_rad") {
            Some("T") => Some(1000),
            Some("M") => Some(1_000_000),
            _ => None,
        };
        Unit {
            scale,
            currency: Some(self.field("uv_mena").filter(|code| code.len() == 3).unwrap_or("CZK").to_uppercase()),
        }
    }

    fn extent(&self, statement: Statement) -> Option<Extent> {
        let own = if statement == Statement::Income { "uv_rozsah_vzz" } else { "uv_rozsah_rozv" };
        match self.field(own).or(self.field("uv_rozsah"))? {
            "P" => Some(Extent::Full),
            "M" if statement != Statement::Income => Some(Extent::Micro),
            "Z" | "M" => Some(Extent::Abridged),
            _ => None,
        }
    }

    fn table(&self, element: &str, form: &'static Form, when: When) -> Result<Option<Table>, Message> {
        let net = [(when, Column::Net), (when.prior(), Column::Net)];
        let columns: Vec<_> = match form.statement {
            Statement::Assets => {
                let gross = [("kc_brutto", (when, Column::Gross)), ("kc_korekce", (when, Column::Adjustment))];
                gross.into_iter().chain(["kc_netto", "kc_netto_min"].into_iter().zip(net)).collect()
            }
            _ => ["kc_sled", "kc_min"].into_iter().zip(net).collect(),
        };
        let given: Vec<&Attributes> =
            self.rows.iter().filter(|(name, _)| *name == element).map(|(_, row)| row).collect();
        // Inside a column that is filled in at all, an absent amount is zero.
        let zeros: Vec<_> = columns
            .iter()
            .map(|(name, _)| given.iter().any(|row| row.contains_key(*name)).then_some(Decimal::ZERO))
            .collect();
        let numbers = row_numbers(element, form);
        let mut rows: Vec<Row> = Vec::new();
        for attributes in &given {
            let number = attributes.get("c_radku").and_then(|number| number.parse().ok()).unwrap_or(0);
            if rows.iter().any(|row| row.place.row == number) {
                return Err(msg!("import-xml-row-twice", row = format!("{element}!{number}")));
            }
            let amounts = columns.iter().zip(&zeros).map(|((name, _), zero)| Ok(amount(attributes, name)?.or(*zero)));
            let line = numbers.iter().find(|(known, _)| *known == number).map(|(_, line)| *line);
            rows.push(line_row(element, number, form, line, amounts.collect::<Result<_, Message>>()?));
        }
        let extent = self.extent(form.statement).filter(|_| !given.is_empty());
        for &(number, line) in
            numbers.iter().filter(|(_, line)| extent.is_some_and(|extent| form.lines[*line].is_in(extent)))
        {
            if rows.iter().all(|row| row.target != Target::Line(line)) {
                rows.push(line_row(element, number, form, Some(line), zeros.clone()));
            }
        }
        rows.sort_by_key(|row| if let Target::Line(line) = row.target { line } else { usize::MAX });
        let headings = columns.iter().map(|&(_, (when, column))| Heading { when, column }).collect();
        Ok((!rows.is_empty()).then(|| Table {
            form: Some(form.index),
            unit: self.unit(),
            borrows_unit: false,
            has_undated_prior: true,
            headings,
            rows,
        }))
    }
}

/// Whether every row has a line and the sums hold, which they would not if the rows were numbered otherwise.
fn is_proven(table: &Table, form: &'static Form) -> bool {
    let sheets = (0..table.headings.len()).map(|column| {
        let mut sheet = Sheet::new(form);
        for row in &table.rows {
            if let Target::Line(line) = row.target {
                sheet.set(Column::Net, line, row.amounts[column]);
            }
        }
        sheet
    });
    let sheets: Vec<Sheet> = sheets.collect();
    let sums = |sheet: &Sheet| {
        sheet.stated(Column::Net).filter(|(line, amount)| form.lines[*line].is_total() && !amount.is_zero()).count()
    };
    table.rows.iter().all(|row| row.target != Target::Unplaced)
        && sheets.iter().all(|sheet| sheet.figures(Column::Net).gaps.iter().all(|gap| gap.is_rounding()))
        && sheets.iter().any(|sheet| sums(sheet) >= PROVING_SUMS)
}

/// Each `c_radku` of an element with its line. Those of the balance sheet are not in printed order; those of the income
/// statement are, and a further statement is tried so.
fn row_numbers(element: &str, form: &Form) -> Vec<(usize, usize)> {
    if FURTHER.contains(&element) {
        return (1..).zip(0..form.lines.len()).collect();
    }
    let numbered = |row: &str| {
        let cells: Vec<&str> = row.split('\t').collect();
        let &[name, number, line, line_until_2017] = &cells[..] else { return None };
        let line = form.find(if form.since < 2018 { line_until_2017 } else { line })?;
        Some((number.parse().ok().filter(|_| name == element)?, line))
    };
    include_str!("tax-rows.tsv").lines().filter_map(numbered).collect()
}

fn line_row(element: &str, number: usize, form: &Form, line: Option<usize>, amounts: Vec<Option<Decimal>>) -> Row {
    let named = line.map(|line| format!("{} {}", form.lines[line].code, form.lines[line].label.cs).trim().to_owned());
    let text = named.unwrap_or_else(|| format!("c_radku {number}"));
    row(element, number, text, amounts, line.map_or(Target::Unplaced, Target::Line))
}

fn row(element: &str, number: usize, text: String, amounts: Vec<Option<Decimal>>, target: Target) -> Row {
    Row {
        place: Place { part: element.to_owned(), row: number },
        text,
        amounts,
        offers: Vec::new(),
        target,
        doubt: None,
    }
}

fn amount(attributes: &Attributes, name: &str) -> Result<Option<Decimal>, Message> {
    let text = attributes.get(name).map_or("", String::as_str);
    match value(text, Marks::default()) {
        Value::Blank => Ok(None),
        Value::Amount(amount) => Ok(Some(amount)),
        Value::TooLarge => Err(msg!("import-number-too-large", text = clip(text))),
        Value::Percent(_) | Value::Text => Err(msg!("import-not-a-number", text = clip(text))),
    }
}
