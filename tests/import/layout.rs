//! Sets a document out as tables, in the ways in which programs and people do.

use std::cmp::Ordering;

use fastrand::Rng;
use rozbor::{
    statement::{Column, Country, Document, Extent, Form, Period, Statement},
    text::fold,
};
use rust_decimal::Decimal;

const SLOVAK: [(&str, &str); 12] = [
    ("Rozvaha", "Súvaha"),
    ("Výkaz zisku a ztráty", "Výkaz ziskov a strát"),
    ("(v Kč)", "(v celých eurách)"),
    ("ke dni", "ku dňu"),
    ("Označ.", "Označenie"),
    ("AKTIVA", "STRANA AKTÍV"),
    ("PASIVA", "STRANA PASÍV"),
    ("Řádek", "Číslo riadku"),
    ("Běžné účetní období", "Bežné účtovné obdobie"),
    ("Minulé období", "Bezprostredne predchádzajúce účtovné obdobie"),
    ("Korekce", "Korekcia"),
    ("Mezitímní účetní závěrka", "Priebežná účtovná závierka"),
];

/// One statement on paper.
#[derive(Clone, Default)]
pub struct Printed {
    pub titles: Vec<String>,
    /// A blank cell belongs to the one on its left.
    pub header: Vec<Vec<String>>,
    pub rows: Vec<Vec<String>>,
    pub label_column: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Codes {
    None,
    Full,
    /// `2.` after `B.II.1.`.
    Partial,
    WithoutDots,
    ThreeCells,
    InLabel,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Labels {
    Official,
    English,
    Capitals,
    WithoutDiacritics,
    WithRowFormulas,
    WithCodeFormulas,
    CutShort,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Columns {
    Years,
    NewestFirst,
    Dates,
    /// The last two periods as current and prior.
    Filing,
    /// The same, with gross and adjustment before the net assets.
    FilingWithGross,
    DatesWithGross,
}

#[derive(Clone, Copy, Debug)]
pub struct Layout {
    pub codes: Codes,
    pub labels: Labels,
    pub columns: Columns,
    pub extent: Extent,
    /// Whether its titles are in Slovak.
    pub slovak: bool,
    pub row_numbers: bool,
    pub zero_rows: bool,
    pub zero: &'static str,
    pub thousands: &'static str,
    /// What stands before and after a negative amount.
    pub minus: (&'static str, &'static str),
}

impl Layout {
    pub const PLAIN: Layout = Layout {
        codes: Codes::Full,
        labels: Labels::Official,
        columns: Columns::Years,
        extent: Extent::Full,
        slovak: false,
        row_numbers: false,
        zero_rows: false,
        zero: "0",
        thousands: " ",
        minus: ("-", ""),
    };

    pub fn random(rng: &mut Rng) -> Layout {
        use {Codes::*, Columns::*, Labels::*};
        let codes = rng.choice([None, Full, Partial, WithoutDots, ThreeCells, InLabel]).unwrap();
        let labels = [Official, English, Capitals, WithoutDiacritics, WithRowFormulas, WithCodeFormulas, CutShort];
        Layout {
            codes,
            labels: labels[rng.usize(..labels.len() - usize::from(codes == None))],
            columns: rng.choice([Years, NewestFirst, Dates, Filing, FilingWithGross, DatesWithGross]).unwrap(),
            extent: rng.choice([Extent::Full, Extent::Full, Extent::Abridged, Extent::Micro]).unwrap(),
            slovak: false,
            row_numbers: rng.bool(),
            zero_rows: rng.bool(),
            zero: rng.choice(["0", "", "-", "--"]).unwrap(),
            thousands: rng.choice(["", " ", "\u{a0}"]).unwrap(),
            minus: rng.choice([("-", ""), ("−", ""), ("- ", ""), ("(", ")")]).unwrap(),
        }
    }

    /// What the tables will show of the document.
    pub fn shown(&self, document: &Document) -> Document {
        let mut shown = document.clone();
        if matches!(self.columns, Columns::Filing | Columns::FilingWithGross | Columns::DatesWithGross) {
            shown.periods.drain(..shown.periods.len() - 2);
        }
        for period in &mut shown.periods {
            period.inputs.clear();
            for sheet in period.sheets.values_mut() {
                let form = sheet.form();
                let hidden = (0..form.lines.len()).filter(|&line| !self.prints(form, line));
                hidden.for_each(|line| sheet.set(Column::Net, line, None));
            }
        }
        shown
    }

    fn prints(&self, form: &Form, line: usize) -> bool {
        let has_micro = form.country == Country::Czech && !form.layout.is_old() && !form.statement.is_flow();
        form.lines[line].is_in(if self.extent == Extent::Micro && !has_micro { Extent::Abridged } else { self.extent })
    }

    pub fn print(&self, document: &Document) -> Vec<Printed> {
        let document = self.shown(document);
        let mut periods: Vec<&Period> = document.periods.iter().collect();
        if !matches!(self.columns, Columns::Years | Columns::Dates) {
            periods.reverse();
        }
        let forms = document.periods.last().unwrap().sheets.values().map(|sheet| sheet.form());
        forms.map(|form| self.statement(&document, form, &periods)).collect()
    }

    fn statement(&self, document: &Document, form: &'static Form, periods: &[&Period]) -> Printed {
        let gross = form.statement == Statement::Assets
            && matches!(self.columns, Columns::FilingWithGross | Columns::DatesWithGross);
        let amount = |period: &Period, line| period.sheets[&form.statement].get(Column::Net, line).unwrap_or_default();
        let fixed = form.line_for("B.").unwrap_or(form.root);
        let mut rows = Vec::new();
        for line in (0..form.lines.len()).filter(|&line| self.prints(form, line)) {
            let mut amounts: Vec<Decimal> = periods.iter().map(|period| amount(period, line)).collect();
            if !self.zero_rows && amounts.iter().all(Decimal::is_zero) {
                continue;
            }
            if gross {
                // Fixed assets are half written off.
                let own = if form.ancestry(line).any(|above| above == fixed) { amounts[0] } else { Decimal::ZERO };
                let adjustment = if line == form.root { amount(periods[0], fixed) } else { own };
                amounts.splice(..0, [amounts[0] + adjustment, if self.row_numbers { -adjustment } else { adjustment }]);
            }
            let mut cells = self.front(form, line);
            cells.extend(self.row_numbers.then(|| format!("{:03}", line + 1)));
            cells.extend(amounts.into_iter().map(|amount| self.spell(amount)));
            rows.push(cells);
        }
        let label_column = self.front(form, 0).len() - 1;
        let header = self.header(form.statement, label_column, periods, gross);
        Printed { titles: self.titles(document, form.statement), header, rows, label_column }
    }

    fn words(&self, czech: &str, english: &str) -> String {
        let translated = SLOVAK.iter().find(|(own, _)| self.slovak && *own == czech);
        let czech = translated.map_or(czech, |(_, slovak)| slovak);
        match self.labels {
            Labels::English => english.replace("CZK", if self.slovak { "EUR" } else { "CZK" }),
            Labels::Capitals => czech.to_uppercase(),
            Labels::WithoutDiacritics => rozbor::text::capitalise(&fold(czech)),
            _ => czech.into(),
        }
    }

    fn titles(&self, document: &Document, statement: Statement) -> Vec<String> {
        let name = match statement {
            Statement::Assets | Statement::Liabilities => self.words("Rozvaha", "Balance sheet"),
            Statement::Income => self.words("Výkaz zisku a ztráty", "Income statement"),
            Statement::CashFlow => self.words("Přehled o peněžních tocích", "Cash flow statement"),
        };
        let unit = match document.scale {
            1 => self.words("(v Kč)", "(in CZK)"),
            1000 => self.words("(v celých tisících Kč)", "(in thousands of CZK)"),
            _ => self.words("(v mil. Kč)", "(in CZK million)"),
        };
        let day = format!("{} {}", self.words("ke dni", "as at"), date(document.periods.last().unwrap()));
        let is_filing = matches!(self.columns, Columns::Filing | Columns::FilingWithGross);
        let is_part = document.periods.last().unwrap().months < 12;
        let kind = is_part.then(|| self.words("Mezitímní účetní závěrka", "Interim financial statements"));
        kind.into_iter().chain(if is_filing { vec![name, day, unit] } else { vec![format!("{name} {unit}")] }).collect()
    }

    fn header(&self, statement: Statement, label_column: usize, periods: &[&Period], gross: bool) -> Vec<Vec<String>> {
        let mut top = vec![String::new(); label_column + 1];
        top[0] = self.words("Označ.", "Code");
        top[label_column] = match statement {
            Statement::Assets => self.words("AKTIVA", "ASSETS"),
            Statement::Liabilities => self.words("PASIVA", "EQUITY AND LIABILITIES"),
            _ => self.words("Text", "Item"),
        };
        top.extend(self.row_numbers.then(|| self.words("Řádek", "Row")));
        let front = top.len();
        top.extend(match self.columns {
            Columns::Years | Columns::NewestFirst => periods.iter().map(|period| period.name()).collect(),
            Columns::Dates | Columns::DatesWithGross => periods.iter().map(|period| date(period)).collect(),
            _ => vec![self.words("Běžné účetní období", "Current period"), self.words("Minulé období", "Prior period")],
        });
        if !gross {
            return vec![top];
        }
        top.splice(front + 1..front + 1, [String::new(), String::new()]);
        let kinds = [("Brutto", "Gross"), ("Korekce", "Adjustment"), ("Netto", "Net"), ("Netto", "Net")];
        let kinds = kinds.map(|(czech, english)| self.words(czech, english));
        vec![top, [vec![String::new(); front], kinds.to_vec()].concat()]
    }

    /// The cells of the code and the label.
    fn front(&self, form: &Form, position: usize) -> Vec<String> {
        let line = &form.lines[position];
        let mut label = self.words(line.label.cs, line.label.en);
        match (self.labels, &line.children[..]) {
            (Labels::WithRowFormulas | Labels::WithCodeFormulas, _) if self.slovak => {
                label = crate::support::slovak::official_label(form, position);
            }
            (Labels::WithRowFormulas, [first, .., last]) => label += &format!(" (ř. {:02} až {})", first + 1, last + 1),
            (Labels::WithCodeFormulas, &[first, .., last]) if !line.is_total() => {
                label += &format!(" Součet {} až {}", form.lines[first].code, form.lines[last].code);
            }
            (Labels::CutShort, _) => label = label.chars().take(45).collect(),
            _ => {}
        }
        let segments: Vec<&str> = line.code.split_inclusive('.').collect();
        let is_later_number = |last: &&&str| segments.len() > 1 && last.starts_with(['2', '3', '4', '5', '6', '7']);
        match self.codes {
            Codes::None => vec![label],
            Codes::Full => vec![line.code.into(), label],
            Codes::Partial => vec![(*segments.last().filter(is_later_number).unwrap_or(&line.code)).into(), label],
            Codes::WithoutDots => vec![line.code.replace('.', " ").trim().into(), label],
            Codes::InLabel => vec![format!("{} {label}", line.code).trim().into()],
            Codes::ThreeCells => {
                let cell = |at: usize| segments.get(at).copied().unwrap_or_default().to_owned();
                vec![cell(0), cell(1), segments.get(2..).unwrap_or_default().concat(), label]
            }
        }
    }

    pub fn spell(&self, amount: Decimal) -> String {
        let digits = amount.abs().normalize().to_string();
        let (whole, fraction) = digits.split_at(digits.find('.').unwrap_or(digits.len()));
        let groups: Vec<_> = whole.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
        let digits = groups.join(self.thousands) + &fraction.replace('.', ",");
        match amount.cmp(&Decimal::ZERO) {
            Ordering::Less => format!("{}{digits}{}", self.minus.0, self.minus.1),
            Ordering::Equal => self.zero.into(),
            Ordering::Greater => digits,
        }
    }
}

fn date(period: &Period) -> String {
    format!("{}.{}.{}", period.end.day, period.end.month, period.end.year)
}
