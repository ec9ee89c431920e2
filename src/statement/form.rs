//! The statutory forms, read from the tables in `forms/`.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use crate::{
    msg,
    text::{Arg, Label, Lang, Message},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Statement {
    Assets,
    Liabilities,
    Income,
    CashFlow,
}

impl Statement {
    pub const ALL: [Statement; 4] = [Statement::Assets, Statement::Liabilities, Statement::Income, Statement::CashFlow];

    pub fn id(self) -> &'static str {
        match self {
            Statement::Assets => "assets",
            Statement::Liabilities => "liabilities",
            Statement::Income => "income",
            Statement::CashFlow => "cash_flow",
        }
    }

    pub fn name(self) -> Message {
        Message::new(format!("statement-{}", self.id()))
    }

    /// Whether the statement covers a span of time rather than one day.
    pub fn is_flow(self) -> bool {
        matches!(self, Statement::Income | Statement::CashFlow)
    }
}

/// Forms of one layout hold the method's quantities on the same lines. `Old` ended in 2015.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    Old,
    New,
    OldByFunction,
    NewByFunction,
    /// Úč POD.
    Slovak,
    /// Úč MÚJ.
    SlovakMicro,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Country {
    #[default]
    Czech,
    Slovak,
}

impl Country {
    pub fn forms(self) -> impl DoubleEndedIterator<Item = &'static Form> + Clone {
        FORMS.iter().filter(move |form| form.country == self)
    }
}

impl Layout {
    /// Among the alternatives of a formula. Another country's forms are read through the Czech ones since 2016.
    pub fn position(self) -> usize {
        match self {
            Layout::Slovak | Layout::SlovakMicro => Layout::New as usize,
            own => own as usize,
        }
    }

    pub fn is_old(self) -> bool {
        matches!(self, Layout::Old | Layout::OldByFunction)
    }

    pub fn is_by_function(self) -> bool {
        matches!(self, Layout::OldByFunction | Layout::NewByFunction)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Extent {
    Full,
    Abridged,
    Micro,
}

/// The signs that a line may carry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Allowed {
    Any,
    NotNegative,
    NotPositive,
}

#[derive(Debug, PartialEq)]
pub struct Line {
    /// The public id: the code, or an English name for totals and starred lines.
    pub id: &'static str,
    /// As printed: `C.II.1.`, `*`, or nothing.
    pub code: &'static str,
    /// In the language of the form, and in English.
    pub label: Label,
    pub parent: Option<usize>,
    /// Whether the printed amount is subtracted from the parent.
    pub subtracted: bool,
    pub children: Vec<usize>,
    /// A memo line stands outside the tree of sums. These are its terms, each with whether it is subtracted; one
    /// without terms can only be stated.
    pub memo: Option<Vec<(usize, bool)>>,
    pub allowed: Allowed,
    extents: &'static str,
}

impl Line {
    pub fn is_in(&self, extent: Extent) -> bool {
        self.extents.contains(match extent {
            Extent::Full => 'P',
            Extent::Abridged => 'Z',
            Extent::Micro => 'M',
        })
    }

    /// The code and the label; the label alone for a total.
    pub fn name(&self) -> Message {
        let code = if self.is_total() { "" } else { self.code };
        let name = |label: &str| format!("{code} {}", without_signs(label)).trim_start().to_owned();
        msg!("verbatim", text = Arg::Bilingual { cs: name(self.label.cs), en: name(self.label.en) })
    }

    /// The label without the marks of its allowed signs.
    pub fn short_label(&self, lang: Lang) -> &'static str {
        without_signs(self.label.get(lang))
    }

    /// A total or a starred line.
    pub fn is_total(&self) -> bool {
        self.id.starts_with(char::is_lowercase)
    }

    /// In an income statement: whether the line is numbered as a revenue.
    pub fn is_revenue(&self) -> bool {
        (self.id != "I.cost" && self.id.starts_with(['I', 'V', 'X'])) || self.id.ends_with("_revenues")
    }

    /// How far the line is indented, from 0.
    pub fn depth(&self) -> usize {
        if self.is_total() || self.code.contains('+') { 0 } else { self.code.matches('.').count().saturating_sub(1) }
    }
}

fn without_signs(label: &str) -> &str {
    [" (+/-)", " (-)", " /+ -/", " /-/"].iter().find_map(|signs| label.strip_suffix(signs)).unwrap_or(label)
}

/// One statement in one version of the decree.
#[derive(Debug)]
pub struct Form {
    /// The name of its table, as saved documents give it: `balance-2018`.
    pub name: &'static str,
    pub statement: Statement,
    pub country: Country,
    pub layout: Layout,
    /// The first year of the version. The oldest also serves earlier years.
    pub since: i32,
    /// In printed order.
    pub lines: Vec<Line>,
    /// The line at the top of the sums.
    pub root: usize,
    /// The position in [`Form::all`].
    pub index: usize,
}

impl PartialEq for Form {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index
    }
}

macro_rules! tables {
    ($($name:literal $country:ident $layout:ident $since:literal,)*) => {
        [$(($name, Country::$country, Layout::$layout, $since, include_str!(concat!("../../forms/", $name, ".tsv")))),*]
    };
}

static FORMS: LazyLock<Vec<Form>> = LazyLock::new(|| {
    let tables = tables! {
        "balance-2012" Czech Old 2012,
        "balance-2014" Czech Old 2014,
        "balance-2016" Czech New 2016,
        "balance-2018" Czech New 2018,
        "income-by-nature-2012" Czech Old 2012,
        "income-by-nature-2016" Czech New 2016,
        "income-by-nature-2018" Czech New 2018,
        "income-by-function-2012" Czech OldByFunction 2012,
        "income-by-function-2016" Czech NewByFunction 2016,
        "cash-flow" Czech New 2012,
        "sk-muj-balance-2014" Slovak SlovakMicro 2014,
        "sk-pod-balance-2014" Slovak Slovak 2014,
        "sk-muj-income-2014" Slovak SlovakMicro 2014,
        "sk-pod-income-2014" Slovak Slovak 2014,
    };
    let mut forms = Vec::new();
    for (name, country, layout, since, table) in tables {
        for statement in Statement::ALL {
            let lines = read_lines(table, statement);
            if let Some(root) = lines.iter().position(|line| line.parent.is_none() && line.memo.is_none()) {
                forms.push(Form { name, statement, country, layout, since, lines, root, index: forms.len() });
            }
        }
    }
    forms
});

fn read_lines(table: &'static str, statement: Statement) -> Vec<Line> {
    let rows: Vec<[&str; 10]> = table
        .lines()
        .filter(|row| row.starts_with(statement.id()))
        .filter_map(|row| row.split('\t').collect::<Vec<_>>().try_into().ok())
        .collect();
    let position = |id: &str| rows.iter().position(|row| row[1] == id);
    let term = |term: &str| Some((position(term.trim_start_matches('-'))?, term.starts_with('-')));
    let mut lines: Vec<Line> = rows
        .iter()
        .map(|&[_, id, code, parent, sign, extents, allowed, memo, cs, en]| Line {
            id,
            code,
            label: Label { cs, en },
            parent: position(parent),
            subtracted: sign == "-1",
            children: Vec::new(),
            memo: (!memo.is_empty()).then(|| memo.split(' ').filter_map(term).collect()),
            allowed: match allowed {
                "+" => Allowed::NotNegative,
                "-" => Allowed::NotPositive,
                _ => Allowed::Any,
            },
            extents,
        })
        .collect();
    for child in 0..lines.len() {
        if let Some(parent) = lines[child].parent {
            lines[parent].children.push(child);
        }
    }
    lines
}

impl Form {
    pub fn all() -> &'static [Form] {
        &FORMS
    }

    /// The forms of one statement; those of one kind run from oldest to newest.
    pub fn of(statement: Statement) -> impl DoubleEndedIterator<Item = &'static Form> {
        FORMS.iter().filter(move |form| form.statement == statement)
    }

    pub fn named(statement: Statement, name: &str) -> Option<&'static Form> {
        Form::of(statement).find(|form| form.name == name)
    }

    /// The Czech form in force in a year. Only an income statement can be by function.
    pub fn in_force(statement: Statement, year: i32, by_function: bool) -> &'static Form {
        let by_function = by_function && statement == Statement::Income;
        let kind = || {
            let czech = Country::Czech.forms();
            czech.filter(move |form| form.statement == statement && form.layout.is_by_function() == by_function)
        };
        kind().rfind(|form| form.since <= year).or_else(|| kind().next()).unwrap_or(&FORMS[0])
    }

    /// The form of another statement that is filed with this one, where a country has one set for each kind of entity.
    pub fn companion(&self, statement: Statement) -> Option<&'static Form> {
        Form::of(statement).find(|other| self.country != Country::Czech && other.layout == self.layout)
    }

    /// The position of the line with this id.
    pub fn find(&self, id: &str) -> Option<usize> {
        self.lines.iter().position(|line| line.id == id)
    }

    /// In liabilities: the line of the period's result.
    pub fn current_result(&self) -> Option<usize> {
        self.line_for("A.V.").or_else(|| self.line_for("A.V.1."))
    }

    /// In a balance sheet: current assets or debt, the last part that every company has.
    pub fn essential(&self) -> Option<usize> {
        let parts = ["C.", "B.+C.", "B."].iter().filter_map(|id| self.line_for(id));
        parts.take_while(|_| !self.statement.is_flow()).find(|&line| self.lines[line].parent == Some(self.root))
    }

    /// Whether a column of these amounts is an extract whose lines do not add up to the whole: liabilities without
    /// their total that end before the debt, or an income statement that ends with the operating result.
    pub(super) fn stops_early<T>(&self, stated: &[Option<T>]) -> bool {
        if stated.get(self.root).is_some_and(Option::is_some) {
            return false;
        }
        let last = (0..stated.len()).rfind(|&line| stated[line].is_some() && self.lines[line].memo.is_none());
        last.is_some_and(|last| match self.statement {
            Statement::Liabilities => self.essential().is_some_and(|debt| last < debt),
            Statement::Income => self.lines[last].id == "operating_result",
            Statement::Assets | Statement::CashFlow => false,
        })
    }

    /// The lines that add up to a line, each with whether it is subtracted.
    pub fn terms(&self, line: usize) -> impl Iterator<Item = (usize, bool)> {
        let line = &self.lines[line];
        let children = line.children.iter().map(|&child| (child, self.lines[child].subtracted));
        children.chain(line.memo.iter().flatten().copied())
    }

    /// The line and the subtotals above it.
    pub fn ancestry(&self, line: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(line), |&line| self.lines[line].parent)
    }
}
