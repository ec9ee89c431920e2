//! Computes declared formulas on a document, each value once.

use std::{
    cell::{Cell, OnceCell},
    collections::BTreeSet,
    rc::Rc,
};

use rust_decimal::Decimal;

use super::{
    Conventions, Definition, Expr, Fallback, Formula, Function, Known, Marks, Operator, Quartile, Source, StandIn,
    Undefined, Value, definition, definitions, equivalent, formula::normal_cdf, settings::Resolved,
};
use crate::{
    statement::{
        Basis, Column, Document, Figures, Finding, Input, Place, Severity, Sheet, Statement, doubted_cells, findings,
    },
    text::Message,
};

/// Yearly means of the OECD's monthly yield on Czech ten-year government bonds (FRED series IRLTLT01CZM156N).
const BOND_YIELDS: &str = include_str!("risk-free-rate.tsv");

/// The values of one document. They are computed when first asked for.
pub struct Analysis {
    stated: Rc<Document>,
    /// The same with the last twelve months, where they can be made.
    document: Rc<Document>,
    periods: Vec<PeriodFigures>,
    constants: Vec<(usize, Decimal)>,
    global: Scope,
    /// For indicators and models with conventions of their own, by their position.
    own: Vec<(usize, Scope)>,
    rejected: Vec<Message>,
    findings: OnceCell<Vec<Finding>>,
    /// Of the industry's summed statements.
    pub(super) industry: OnceCell<Option<Box<Analysis>>>,
}

/// Blanks and absent subtotals are worked out only once one of them is read.
#[derive(Default)]
struct PeriodFigures {
    net: [OnceCell<Figures>; Statement::ALL.len()],
    gross: OnceCell<Figures>,
    doubted: OnceCell<BTreeSet<Place>>,
    previous: Option<usize>,
    opening: Option<usize>,
}

/// The values computed so far under one set of conventions.
pub struct Scope {
    conventions: Conventions,
    values: Vec<Cell<Option<Value>>>,
    periods: usize,
}

impl Scope {
    fn new(conventions: Conventions, periods: usize, constants: &[(usize, Decimal)]) -> Self {
        let scope = Scope { conventions, values: vec![Cell::new(None); definitions().len() * periods], periods };
        for &(index, number) in constants {
            (0..periods).for_each(|period| scope.pin(&definitions()[index], period, Ok(number.into())));
        }
        scope
    }

    pub fn conventions(&self) -> Conventions {
        self.conventions
    }

    fn slot(&self, index: usize, period: usize) -> Option<&Cell<Option<Value>>> {
        self.values.get(index.checked_mul(self.periods)? + period).filter(|_| period < self.periods)
    }

    /// Whether a denominator must not be negative.
    pub fn is_base(&self, expr: &Expr) -> bool {
        match expr {
            Formula::Leaf(Source::Term { index, .. }) => definitions()[*index].is_base,
            Formula::Leaf(Source::Yearly(inner) | Source::Average(inner)) => self.is_base(inner),
            Formula::Leaf(Source::Choice(convention, all)) => {
                self.is_base(&all[self.conventions.position(*convention)])
            }
            _ => false,
        }
    }

    /// Gives a definition a value other than its own, for whatever is computed in this scope afterwards.
    pub fn pin(&self, definition: &Definition, period: usize, value: Value) {
        if let Some(slot) = self.slot(definition.index, period) {
            slot.set(Some(value));
        }
    }
}

impl Analysis {
    pub fn new(mut stated: Rc<Document>) -> Self {
        if stated.periods.last().is_some_and(|last| last.trailing) {
            Rc::make_mut(&mut stated).periods.pop();
        }
        let mut document = stated.clone();
        stated.trailing_year().into_iter().for_each(|year| Rc::make_mut(&mut document).periods.push(year));
        let Resolved { global, own, constants, rejected } = Resolved::from(&document.settings);
        document.periods.iter().flat_map(|period| period.sheets.values()).for_each(Sheet::prefetch);
        let periods: Vec<_> = (0..document.periods.len())
            .map(|position| PeriodFigures {
                previous: document.previous(position),
                opening: document.opening(position),
                ..PeriodFigures::default()
            })
            .collect();
        let scope = |conventions| Scope::new(conventions, periods.len(), &constants);
        let own = own.into_iter().map(|(index, conventions)| (index, scope(conventions))).collect();
        let (findings, industry) = Default::default();
        Analysis { global: scope(global), own, stated, document, periods, constants, rejected, findings, industry }
    }

    /// Without the check of the sums, so that no value is marked as doubtful: for numbers that are not shown.
    pub fn as_stated(document: Rc<Document>) -> Self {
        let analysis = Analysis::new(document);
        analysis.periods.iter().for_each(|period| _ = period.doubted.set(BTreeSet::new()));
        analysis
    }

    /// Of a document made from this one, whose cells are in doubt where these are.
    pub fn derive(&self, document: Rc<Document>) -> Self {
        let derived = Analysis::new(document);
        for (position, period) in self.periods().zip(&derived.periods) {
            _ = period.doubted.set(self.doubted(position).clone());
        }
        derived
    }

    /// Of a document that continues this one with planned periods, which are either wholly in doubt or not at all.
    pub fn continued(&self, document: Rc<Document>, is_doubtful: bool) -> Self {
        let mut continued = self.derive(document);
        for (period, figures) in continued.document.periods.iter().zip(&mut continued.periods) {
            if period.planned {
                let sheets = period.sheets.iter().filter(|_| is_doubtful);
                let places = sheets.flat_map(|(&statement, sheet)| {
                    (0..sheet.form().lines.len()).map(move |line| Place::net(statement, line))
                });
                figures.doubted = OnceCell::from(places.collect::<BTreeSet<_>>());
            }
        }
        continued
    }

    /// The cells of a period that are in doubt.
    pub fn doubted(&self, period: usize) -> &BTreeSet<Place> {
        self.periods[period].doubted.get_or_init(|| doubted_cells(&self.document, self.findings(), period))
    }

    #[inline]
    pub fn doubt_in(&self, period: usize, place: Place) -> Marks {
        if self.doubted(period).contains(&place) { Marks::DOUBTFUL } else { Marks::default() }
    }

    /// What the user has put in the place of a constant's default.
    pub fn changed_constant(&self, constant: &Definition) -> Option<Decimal> {
        self.constants.iter().find(|(index, _)| *index == constant.index).map(|&(_, number)| number)
    }

    /// As the user gave it, for editing and saving.
    pub fn stated(&self) -> &Rc<Document> {
        &self.stated
    }

    /// With every period that is analysed.
    pub fn document(&self) -> &Rc<Document> {
        &self.document
    }

    /// The positions of the periods.
    pub fn periods(&self) -> std::ops::Range<usize> {
        0..self.periods.len()
    }

    /// The findings on the statements, after a warning for each setting that means nothing and is not in force.
    pub fn findings(&self) -> &[Finding] {
        self.findings.get_or_init(|| {
            let warning = |message: &Message| {
                Some(Finding::on_period(Severity::Warning, self.stated.periods.len().checked_sub(1)?, message.clone()))
            };
            self.rejected.iter().filter_map(warning).chain(findings(&self.stated)).collect()
        })
    }

    pub fn figures(&self, statement: Statement, period: usize) -> Option<&Figures> {
        self.periods.get(period)?;
        self.column(statement, Column::Net, period).ok()
    }

    /// Those of the whole analysis.
    pub fn conventions(&self) -> Conventions {
        self.global.conventions
    }

    /// The indicators and models that have conventions of their own.
    pub fn own_conventions(&self) -> impl Iterator<Item = (&'static Definition, Conventions)> {
        self.own.iter().map(|(index, scope)| (&definitions()[*index], scope.conventions))
    }

    pub fn global_scope(&self) -> &Scope {
        &self.global
    }

    /// The scope in which a definition's own value is computed, with everything beneath it.
    pub fn scope_of(&self, definition: &Definition) -> &Scope {
        self.own.iter().find(|(index, _)| *index == definition.governor()).map_or(&self.global, |(_, scope)| scope)
    }

    /// A fresh scope, to try other conventions or pinned values.
    pub fn scope(&self, conventions: Conventions) -> Scope {
        Scope::new(conventions, self.periods.len(), &self.constants)
    }

    pub fn value(&self, definition: &'static Definition, period: usize) -> Value {
        self.value_in(self.scope_of(definition), definition, period)
    }

    pub fn value_in(&self, scope: &Scope, definition: &'static Definition, period: usize) -> Value {
        let slot = scope.slot(definition.index, period).ok_or(Undefined::NoPreviousPeriod)?;
        slot.get().unwrap_or_else(|| {
            let value = self.evaluate(&definition.formula, scope, period);
            slot.set(Some(value));
            value
        })
    }

    /// Most operands are numbers, or terms that are known already, and are not worth a call.
    #[inline]
    pub(super) fn evaluate(&self, expr: &'static Expr, scope: &Scope, period: usize) -> Value {
        match expr {
            Formula::Number(number) => Ok((*number).into()),
            Formula::Leaf(source @ Source::Term { index, .. }) => {
                scope.slot(*index, period).and_then(Cell::get).unwrap_or_else(|| self.read(source, scope, period))
            }
            Formula::Leaf(source) => self.read(source, scope, period),
            _ => self.compute(expr, scope, period),
        }
    }

    fn compute(&self, expr: &'static Expr, scope: &Scope, period: usize) -> Value {
        let evaluate = |operand| self.evaluate(operand, scope, period);
        match expr {
            Formula::Number(_) | Formula::Leaf(_) => evaluate(expr),
            Formula::Given(operands) => evaluate(&operands[1]),
            Formula::Binary(operator, operands) => {
                let (left, right) = (evaluate(&operands[0])?, evaluate(&operands[1])?);
                if *operator == Operator::Divide && right.number.is_zero() {
                    return Err(Undefined::ZeroDenominator(&operands[1]));
                }
                if *operator == Operator::Divide && right.number.is_sign_negative() && scope.is_base(&operands[1]) {
                    return Err(Undefined::NotPositive(&operands[1]));
                }
                combine(*operator, left, right)
            }
            Formula::Positive(operand) => match evaluate(operand)? {
                known if known.number > Decimal::ZERO => Ok(known),
                _ => Err(Undefined::NotPositive(operand)),
            },
            Formula::If(operands) => {
                let condition = evaluate(&operands[0])?;
                Ok(marked(evaluate(&operands[if condition.number.is_zero() { 2 } else { 1 }])?, condition.marks))
            }
            Formula::Call(function, operands) => {
                let first = evaluate(&operands[0])?;
                let pick = match function {
                    Function::Min => Decimal::min,
                    Function::Max => Decimal::max,
                    Function::Square => return combine(Operator::Multiply, first, first),
                    Function::NormalCdf => {
                        return Ok(Known { number: normal_cdf(first.number).ok_or(Undefined::TooLarge)?, ..first });
                    }
                };
                operands[1..].iter().try_fold(first, |best, operand| {
                    let next = evaluate(operand)?;
                    Ok(Known { number: pick(best.number, next.number), marks: best.marks.and(next.marks) })
                })
            }
        }
    }

    pub(super) fn read(&self, source: &'static Source, scope: &Scope, period: usize) -> Value {
        let at = |operand, period| self.evaluate(operand, scope, period);
        let document = &self.document;
        match source {
            Source::Term { index, .. } => self.value_in(scope, &definitions()[*index], period),
            Source::Line { statement, column, positions, id } => {
                let sheet = self.sheet(*statement, *column, period)?;
                if let Some(line) = positions[sheet.form().index] {
                    return self.line(sheet, *column, line, period);
                }
                equivalent(sheet.form(), id)?.iter().try_fold(Decimal::ZERO.into(), |sum, &(line, sign)| {
                    let operator = if sign < 0 { Operator::Subtract } else { Operator::Add };
                    combine(operator, sum, self.line(sheet, *column, line, period)?)
                })
            }
            Source::Input(input) => {
                known(document.periods[period].inputs.get(input).copied(), Undefined::NoInput(*input))
            }
            Source::Industry(id, quartile) => known(self.quartile(id, *quartile, period), Undefined::NoIndustry),
            Source::BondYield => known(self.bond_yield(period), Undefined::NoInput(Input::RiskFreeRate)),
            Source::CrownScale if document.currency != "CZK" => Err(Undefined::NoInput(Input::CostOfEquity)),
            Source::Scale | Source::CrownScale => Ok(Decimal::from(document.scale).into()),
            Source::Undefined(reason) => Err(*reason),
            Source::Choice(convention, alternatives) => {
                at(&alternatives[scope.conventions.position(*convention)], period)
            }
            Source::ByLayout(statement, alternatives) => {
                at(&alternatives[self.sheet(*statement, Column::Net, period)?.form().layout.position()], period)
            }
            Source::Or(both, fallback) => match (at(&both[0], period), fallback) {
                (Err(reason @ Undefined::NoStatement(_)), Fallback::Exact) => at(&both[1], period).or(Err(reason)),
                (Err(reason), Fallback::StandIn(stand_in)) if reason.is_missing_input() => {
                    Ok(marked(at(&both[1], period)?, (*stand_in).into()))
                }
                (Err(reason), _) if reason.is_missing_input() || *fallback == Fallback::Bound => at(&both[1], period),
                (value, _) => value,
            },
            Source::Any(conditions) => decide(conditions.iter().map(|each| at(each, period)), Decimal::ONE),
            Source::All(conditions) => decide(conditions.iter().map(|each| at(each, period)), Decimal::ZERO),
            Source::Previous(operand) => at(operand, self.previous(period)?),
            Source::Change(stock) => combine(Operator::Subtract, at(stock, period)?, at(stock, self.opening(period)?)?),
            Source::Average(stock) => {
                let both = combine(Operator::Add, at(stock, period)?, at(stock, self.opening(period)?)?)?;
                combine(Operator::Divide, both, Decimal::TWO.into())
            }
            Source::Yearly(flow) => match document.periods[period].months {
                12 => at(flow, period),
                months => {
                    let twelvefold = combine(Operator::Multiply, at(flow, period)?, Decimal::from(12).into())?;
                    Ok(marked(combine(Operator::Divide, twelvefold, Decimal::from(months).into())?, Marks::ANNUALISED))
                }
            },
        }
    }

    #[inline]
    pub(super) fn line(&self, sheet: &Sheet, column: Column, line: usize, period: usize) -> Value {
        let statement = sheet.form().statement;
        let doubt = self.doubt_in(period, Place { statement, column, line });
        if let Some(number) = sheet.plain_amount(column, line) {
            return Ok(Known { number, marks: doubt });
        }
        let figure = self.column(statement, column, period)?.lines[line]
            .ok_or(Undefined::UnknownLine(statement, &sheet.form().lines[line]))?;
        let marks = if figure.basis == Basis::Partial { StandIn::PartialSum.into() } else { Marks::default() };
        Ok(Known { number: figure.amount, marks: marks.and(doubt) })
    }

    pub(super) fn previous(&self, period: usize) -> Result<usize, Undefined> {
        self.periods[period].previous.ok_or(Undefined::NoPreviousPeriod)
    }

    pub(super) fn opening(&self, period: usize) -> Result<usize, Undefined> {
        self.periods[period].opening.ok_or(Undefined::NoPreviousPeriod)
    }

    pub(super) fn sheet(&self, statement: Statement, column: Column, period: usize) -> Result<&Sheet, Undefined> {
        let sheet = self.document.periods[period].sheet(statement);
        match column {
            Column::Net => sheet.ok_or(Undefined::NoStatement(statement)),
            _ => sheet.filter(|sheet| sheet.has(column)).ok_or(Undefined::NoGrossColumn),
        }
    }

    pub(super) fn column(&self, statement: Statement, column: Column, period: usize) -> Result<&Figures, Undefined> {
        let (sheet, own) = (self.sheet(statement, column, period)?, &self.periods[period]);
        let figures = if column == Column::Net { &own.net[statement as usize] } else { &own.gross };
        Ok(figures.get_or_init(|| sheet.figures(column)))
    }

    fn quartile(&self, id: &str, quartile: Quartile, period: usize) -> Option<Decimal> {
        let benchmark = self.benchmark(definition(id), period)?;
        match quartile {
            Quartile::Lower => benchmark.lower_quartile,
            Quartile::Median => benchmark.median,
            Quartile::Upper => benchmark.upper_quartile,
        }
    }

    fn bond_yield(&self, period: usize) -> Option<Decimal> {
        let year = self.document.periods[period].end.year;
        let rows = BOND_YIELDS.lines().filter(|_| self.document.currency == "CZK");
        let (_, percent) = rows.filter_map(|row| row.split_once('\t')).find(|(first, _)| first.parse() == Ok(year))?;
        percent.parse::<Decimal>().ok()?.checked_div(Decimal::ONE_HUNDRED)
    }
}

fn known(number: Option<Decimal>, otherwise: Undefined) -> Value {
    number.map(Known::from).ok_or(otherwise)
}

fn marked(known: Known, marks: Marks) -> Known {
    Known { marks: known.marks.and(marks), ..known }
}

fn combine(operator: Operator, left: Known, right: Known) -> Value {
    let number = operator.apply(left.number, right.number).ok_or(Undefined::TooLarge)?;
    Ok(Known { number, marks: left.marks.and(right.marks) })
}

/// One condition with the decisive value settles the answer; otherwise all of them must be known.
fn decide(conditions: impl Iterator<Item = Value>, decisive: Decimal) -> Value {
    let mut outcome = Ok(Known::from(Decimal::ONE - decisive));
    for condition in conditions {
        if condition.is_ok_and(|known| known.number == decisive) {
            return condition;
        }
        outcome = outcome.and_then(|outcome| Ok(marked(outcome, condition?.marks)));
    }
    outcome
}
