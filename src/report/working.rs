//! The working behind one number, ready to show.

use super::{Cell, Context, Target, sections::LineView};
use crate::{
    analysis::{
        Convention, Definition, Operand, Origin, Scope, ShareBase, Undefined, definition, find_definition,
        print::{in_figures, in_words},
    },
    statement::{Basis, Column, Place, Statement},
    t,
    text::{Format, capitalise},
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Working {
    pub title: String,
    pub period: usize,
    /// `None` for a statement line.
    pub definition: Option<&'static Definition>,
    pub result: Cell,
    pub unit: String,
    /// The result and its terms, each in words and in figures.
    pub steps: Vec<(String, String)>,
    /// The terms of those terms, down to the lines.
    pub further_steps: Vec<(String, String)>,
    /// The statement lines and outside inputs that it rests on.
    pub ingredients: Vec<Ingredient>,
    pub missing: Option<Undefined>,
    /// Each convention that it reads, with the result under every choice.
    pub conventions: Vec<(Convention, Vec<Alternative>)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Ingredient {
    pub name: String,
    /// The statement and the period, and how a blank got its amount.
    pub origin: String,
    pub figure: String,
    /// Its period and its cell, unless it is an outside input.
    pub cell: Option<(usize, Place)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Alternative {
    pub name: &'static str,
    pub figure: String,
    pub chosen: bool,
}

impl Context<'_> {
    /// `None` where the target is no longer in the document.
    pub fn working(&self, target: &Target) -> Option<Working> {
        match target {
            Target::Value { id, period } => {
                Some(self.value_working(find_definition(id)?, self.document().find_period(period)?))
            }
            Target::Line { statement, line, period } => {
                self.line_working(*statement, line, self.document().find_period(period)?)
            }
        }
    }

    fn value_working(&self, definition: &'static Definition, period: usize) -> Working {
        let (analysis, lang) = (self.analysis, self.lang);
        let scope = analysis.scope_of(definition);
        let (mut steps, leading) = self.steps(scope, definition, period);
        let further_steps = steps.split_off(leading);
        let alternatives = |convention: Convention| {
            let alternative = |(position, choice): (usize, &'static crate::analysis::Choice)| {
                let value = analysis.value_in(
                    &analysis.scope(scope.conventions().with(convention, position)),
                    definition,
                    period,
                );
                let figure = value.map_or_else(
                    |_| "–".into(),
                    |known| {
                        let sign = if known.marks.is_doubtful() { known.marks.sign() } else { "" };
                        format!("{sign}{}", self.print(definition, known.number))
                    },
                );
                Alternative {
                    name: choice.name.get(lang),
                    figure,
                    chosen: position == scope.conventions().position(convention),
                }
            };
            (convention, convention.choices().iter().enumerate().map(alternative).collect())
        };
        Working {
            title: definition.name.get(lang).to_owned(),
            period,
            definition: Some(definition),
            result: self.cell(definition, period),
            unit: self.unit_of(definition).unwrap_or_default(),
            steps,
            further_steps,
            ingredients: analysis
                .cells(scope, definition, period)
                .iter()
                .filter_map(|cell| self.ingredient(cell))
                .collect(),
            missing: analysis.value(definition, period).err(),
            conventions: definition.reads.iter().copied().map(alternatives).collect(),
        }
    }

    /// The step of the value, then those of its terms, then of theirs; and how many make up the first two levels.
    fn steps(
        &self,
        scope: &Scope,
        definition: &'static Definition,
        explained: usize,
    ) -> (Vec<(String, String)>, usize) {
        let (document, conventions, lang) = (self.document(), scope.conventions(), self.lang);
        let (mut terms, mut steps, mut leading) = (vec![(definition, explained)], Vec::new(), None);
        while let Some(&(term, period)) = terms.get(steps.len()) {
            let trace = self.analysis.trace(scope, term, period);
            let value = self.analysis.value_in(scope, term, period);
            let own = Operand { origin: Origin::Term(term), period, value };
            let (figures, result) = (in_figures(&trace, lang), own.figure(lang));
            let name = capitalise(&own.name(document, explained, conventions, lang));
            let words = format!("{name} = {}", in_words(&trace, document, explained, conventions, lang));
            steps.push((words, if figures == result { result } else { format!("{figures} = {result}") }));
            for operand in trace.leaves() {
                if let Origin::Term(term) = operand.origin
                    && !terms.contains(&(term, operand.period))
                {
                    terms.push((term, operand.period));
                }
            }
            leading.get_or_insert(terms.len());
        }
        (steps, leading.unwrap_or_default())
    }

    fn ingredient(&self, operand: &Operand) -> Option<Ingredient> {
        let lang = self.lang;
        let (name, origin) = match operand.origin {
            Origin::Line { form, column: Column::Net, line } => {
                let figure = self.analysis.figures(form.statement, operand.period)?.lines[line];
                (
                    form.lines[line].name().text(lang),
                    self.origin(form.statement, operand.period, figure.map(|f| f.basis)),
                )
            }
            Origin::Line { form, line, .. } => (
                t!(lang, "line-gross", line = form.lines[line].name()),
                self.origin(form.statement, operand.period, Some(Basis::Stated)),
            ),
            Origin::Input(input) => {
                (input.label().get(lang).into(), t!(lang, "working-input", period = self.name(operand.period)))
            }
            _ => return None,
        };
        let cell = match operand.origin {
            Origin::Line { form, column, line } => {
                Some((operand.period, Place { statement: form.statement, column, line }))
            }
            _ => None,
        };
        let sign = cell.map_or("", |(period, place)| self.analysis.doubt_in(period, place).sign());
        Some(Ingredient { name, origin, figure: format!("{sign}{}", operand.figure(lang)), cell })
    }

    fn origin(&self, statement: Statement, period: usize, basis: Option<Basis>) -> String {
        let basis = match basis {
            Some(Basis::Stated) => "stated",
            Some(Basis::Summed) => "summed",
            Some(Basis::Partial) => "partial",
            Some(Basis::Zero) => "zero",
            None => "unknown",
        };
        t!(self.lang, "working-origin", statement = statement.name(), period = self.name(period), basis = basis)
    }

    fn line_working(&self, statement: Statement, id: &str, period: usize) -> Option<Working> {
        let lang = self.lang;
        let series = self.analysis.lines(statement)?;
        let line = series.form.find(id)?;
        let exact = |number| Format::exact(number).apply(number, lang);
        let amount = |line, period| series.amount(line, period).map_or_else(|| "?".into(), exact);
        let shown = |view| self.line_cell(&series, view, line, period).text;
        let mut steps = Vec::new();
        let base = series.first_period();
        let earlier = self
            .document()
            .previous_for(statement, period)
            .map(|earlier| (earlier, LineView::Change, LineView::ChangeRatio));
        let since_base =
            (base + 1 < period).then_some((base, LineView::BaseChange(base), LineView::BaseChangeRatio(base)));
        for (earlier, change, ratio) in earlier.into_iter().chain(since_base) {
            let (now, then) = (amount(line, period), amount(line, earlier));
            let then = if then.starts_with('−') { format!("({then})") } else { then };
            let words = t!(lang, "working-change", earlier = self.name(earlier));
            steps.push((words, format!("{now} − {then} = {} ({})", shown(change), shown(ratio))));
        }
        let (whole, base) = match series.share_base(line) {
            ShareBase::Line(base) => (series.form.lines[base].name().text(lang), amount(base, period)),
            ShareBase::Quantity(id) => (definition(id).name.get(lang).into(), self.cell(definition(id), period).text),
        };
        steps.push((
            t!(lang, "working-share", whole = whole),
            format!("{} / {base} = {}", amount(line, period), shown(LineView::Share)),
        ));

        let own = self.analysis.figures(statement, period);
        let ingredient = |(own_line, _)| {
            let value = own?.amount(own_line).map(Into::into).ok_or(Undefined::NoStatement(statement));
            self.ingredient(&Operand {
                origin: Origin::Line { form: own?.form, column: Column::Net, line: own_line },
                period,
                value,
            })
        };
        let sources = own.map(|own| crate::statement::sources(own.form, series.form, line)).unwrap_or_default();
        Some(Working {
            title: series.form.lines[line].name().text(lang),
            period,
            result: self.line_cell(&series, LineView::Amount, line, period),
            unit: self.unit(),
            steps,
            ingredients: sources.iter().copied().filter_map(ingredient).collect(),
            ..Working::default()
        })
    }
}
