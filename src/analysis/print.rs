//! Formulas as text: a declaration in words, and a trace in words or in figures.

use super::{
    Conventions, Definition, Expr, Fallback, Formula, Function, Operand, Operator, Origin, Quartile, Role, Source,
    Trace, Undefined, definitions, expr::LAYOUTS,
};
use crate::{
    msg,
    statement::{Column, Country, Document, Layout, Line, Statement},
    t,
    text::{Format, Lang, uncapitalise},
};

/// Text with how tightly it holds together.
struct Printed(String, Binding);

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Clause,
    Sum,
    Product,
    Atom,
    /// A zero that a convention puts in the place of a term, and that a sum leaves out.
    Nothing,
}

impl Printed {
    fn within(self, needed: Binding) -> String {
        if self.1 < needed { format!("({})", self.0) } else { self.0 }
    }

    /// A name or a number. One that holds an operator or a sign of its own gets brackets where it needs them.
    fn atom(text: String) -> Self {
        let compound = text.starts_with('−') || text.contains(" / ");
        Printed(text, if compound { Binding::Sum } else { Binding::Atom })
    }
}

fn print<Leaf>(formula: &Formula<Leaf>, leaf: &impl Fn(&Leaf) -> Printed, lang: Lang) -> Printed {
    let inner = |operand| print(operand, leaf, lang);
    match formula {
        Formula::Number(number) => Printed::atom(Format::exact(*number).apply(*number, lang)),
        Formula::Leaf(source) => leaf(source),
        Formula::Positive(operand) => inner(operand),
        Formula::Binary(operator, operands) => {
            let (own, right) = match operator {
                Operator::Add | Operator::Subtract => (Binding::Sum, Binding::Product),
                Operator::Multiply | Operator::Divide => (Binding::Product, Binding::Atom),
                _ => (Binding::Sum, Binding::Sum),
            };
            let [first, second] = operands.each_ref().map(inner);
            if *operator == Operator::Add && second.1 == Binding::Nothing {
                return first;
            }
            let text = format!("{} {} {}", first.within(own), operator.symbol(), second.within(right));
            if operator.is_comparison() { Printed(format!("[{text}]"), Binding::Atom) } else { Printed(text, own) }
        }
        Formula::If(_) | Formula::Given(_) => {
            let operands = formula.operands();
            let bare = matches!(operands[0], Formula::Binary(operator, _) if operator.is_comparison());
            let condition = inner(&operands[0]).within(Binding::Sum);
            let condition = if bare { &condition[1..condition.len() - 1] } else { &condition };
            let message = match operands.get(2) {
                Some(otherwise) => msg!("formula-if", otherwise = inner(otherwise).0),
                None => msg!("formula-given"),
            };
            let message = message.with("condition", condition).with("then", inner(&operands[1]).within(Binding::Sum));
            Printed(message.text(lang), Binding::Clause)
        }
        Formula::Call(Function::Square, operands) => {
            Printed(format!("{}²", inner(&operands[0]).within(Binding::Atom)), Binding::Atom)
        }
        Formula::Call(function, operands) => {
            let name = match function {
                Function::Min => "min",
                Function::Max => "max",
                _ => "Φ",
            };
            let operands: Vec<_> = operands.iter().map(|operand| inner(operand).0).collect();
            Printed(format!("{name}({})", operands.join("; ")), Binding::Atom)
        }
    }
}

/// How a definition is called inside a formula: parts by their symbol, the rest by name without its abbreviation.
pub fn term_name(definition: &Definition, lang: Lang) -> String {
    match definition.id.rsplit_once('.') {
        Some((_, symbol)) if definition.role == Role::Part => symbol.to_uppercase(),
        _ => uncapitalise(definition.short_name(lang)),
    }
}

/// A declaration in words, under some conventions and for no period in particular.
pub fn declared(expr: &Expr, conventions: Conventions, lang: Lang) -> String {
    print(expr, &|source| declared_source(source, conventions, lang), lang).0
}

fn declared_source(source: &Source, conventions: Conventions, lang: Lang) -> Printed {
    let inner = |expr| print(expr, &|source| declared_source(source, conventions, lang), lang);
    let joined = |all: &[Expr], word: String| {
        let each = |each| print(each, &|source| declared_source(source, conventions, lang), lang).within(Binding::Sum);
        let all: Vec<_> = all.iter().map(each).collect();
        Printed(all.join(&format!(" {word} ")), Binding::Clause)
    };
    let text = match source {
        Source::Term { index, .. } => return Printed::atom(term_name(&definitions()[*index], lang)),
        Source::Line { statement, column, id, .. } => {
            let mut forms = Country::Czech.forms().rev().filter(|form| form.statement == *statement);
            let line = forms.find_map(|form| Some(&form.lines[form.find(id)?]));
            line.map(|line| line_reference(*statement, *column, line, lang)).unwrap_or_default()
        }
        Source::Input(input) => uncapitalise(input.label().get(lang)),
        Source::Industry(_, Quartile::Lower) => t!(lang, "formula-lower-quartile"),
        Source::Industry(_, Quartile::Median) => t!(lang, "formula-median"),
        Source::Industry(_, Quartile::Upper) => t!(lang, "formula-upper-quartile"),
        Source::BondYield => t!(lang, "formula-bond-yield"),
        Source::Scale | Source::CrownScale => t!(lang, "formula-scale"),
        Source::Undefined(Undefined::NoAnswer(_)) => t!(lang, "formula-answer"),
        Source::Undefined(_) => "?".into(),
        Source::Choice(convention, alternatives) => match &alternatives[conventions.position(*convention)] {
            Formula::Number(number) if number.is_zero() => return Printed("0".into(), Binding::Nothing),
            chosen => return inner(chosen),
        },
        Source::ByLayout(_, alternatives) => return by_layout(alternatives, conventions, lang),
        Source::Or(both, fallback) => {
            let [first, second] = both.each_ref().map(inner);
            let (first, second) = (first.within(Binding::Sum), second.0);
            let text = match fallback {
                Fallback::StandIn(_) => t!(lang, "formula-or-estimate", first = first, second = second),
                _ => t!(lang, "formula-or", first = first, second = second),
            };
            return Printed(text, Binding::Clause);
        }
        Source::Any(all) => return joined(all, t!(lang, "formula-any")),
        Source::All(all) => return joined(all, t!(lang, "formula-all")),
        Source::Previous(operand) => format!("{}₋₁", inner(operand).within(Binding::Atom)),
        Source::Change(stock) => format!("Δ {}", inner(stock).within(Binding::Atom)),
        Source::Average(stock) => format!("⌀ {}", inner(stock).within(Binding::Atom)),
        Source::Yearly(flow) => return inner(flow),
    };
    Printed(text, Binding::Atom)
}

fn by_layout(alternatives: &[Expr], conventions: Conventions, lang: Lang) -> Printed {
    let mut clauses: Vec<_> = (alternatives.iter().zip(LAYOUTS))
        .filter(|(alternative, _)| !matches!(alternative, Formula::Leaf(Source::Undefined(_))))
        .map(|(alternative, layout)| (layout, declared(alternative, conventions, lang)))
        .collect();
    clauses.sort_by_key(|(layout, _)| (layout.is_by_function(), layout.is_old()));
    let clause = |(layout, formula): (Layout, String)| match layout {
        Layout::New | Layout::Slovak | Layout::SlovakMicro => t!(lang, "formula-new", formula = formula),
        Layout::Old => t!(lang, "formula-old", formula = formula),
        Layout::NewByFunction => t!(lang, "formula-new-by-function", formula = formula),
        Layout::OldByFunction => t!(lang, "formula-old-by-function", formula = formula),
    };
    Printed(clauses.into_iter().map(clause).collect::<Vec<_>>().join("; "), Binding::Clause)
}

/// "aktiva C.I.", or the label of a total.
fn line_reference(statement: Statement, column: Column, line: &Line, lang: Lang) -> String {
    match column {
        _ if line.is_total() => uncapitalise(line.short_label(lang)),
        Column::Gross => t!(lang, "formula-line", statement = "gross", code = line.id),
        _ => t!(lang, "formula-line", statement = statement.id(), code = line.id.trim_end_matches("cost")),
    }
}

impl Operand {
    /// Its name inside the working of a value of `period`.
    pub fn name(&self, document: &Document, period: usize, conventions: Conventions, lang: Lang) -> String {
        let name = match self.origin {
            Origin::Term(definition) => term_name(definition, lang),
            Origin::Line { form, column, line } => line_reference(form.statement, column, &form.lines[line], lang),
            Origin::Input(input) => uncapitalise(input.label().get(lang)),
            Origin::Other(Source::ByLayout(statement, _)) => uncapitalise(&statement.name().text(lang)),
            Origin::Other(source) => declared_source(source, conventions, lang).0,
        };
        if self.period == period { name } else { format!("{name} {}", document.periods[self.period].name()) }
    }

    /// Its value with enough places to check the result by hand.
    pub fn figure(&self, lang: Lang) -> String {
        let shown = |number| Format::exact(crate::text::round(number, 4)).apply(number, lang);
        self.value.map_or_else(|_| "?".into(), |known| shown(known.number))
    }
}

pub fn in_words(trace: &Trace, document: &Document, period: usize, conventions: Conventions, lang: Lang) -> String {
    print(trace, &|operand| Printed::atom(operand.name(document, period, conventions, lang)), lang).0
}

pub fn in_figures(trace: &Trace, lang: Lang) -> String {
    print(trace, &|operand| Printed::atom(operand.figure(lang)), lang).0
}
