//! The results as JSON. The same figures give the same bytes.

mod number;
mod plan;

use rust_decimal::Decimal;
use serde::{Serialize, Serializer};

use self::number::Number;
use crate::{
    analysis::{
        Analysis, Convention, Definition, Factors, LineSeries, Role, Split, Undefined, definitions, find_definition,
    },
    plan::Forecast,
    report::{
        Context, Profile,
        diagnosis::{self, Point},
    },
    statement::{Column, Company, Doubt, Input, Proof, Range, Severity, Statement},
    text::Lang,
};

/// An object whose members keep their order.
struct Object<Key, Member>(Vec<(Key, Member)>);

impl<Key: Serialize, Member: Serialize> Serialize for Object<Key, Member> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, member)| (key, member)))
    }
}

impl<Key, Member> FromIterator<(Key, Member)> for Object<Key, Member> {
    fn from_iter<I: IntoIterator<Item = (Key, Member)>>(members: I) -> Self {
        Object(members.into_iter().collect())
    }
}

type ByPeriod<'a, Member> = Object<&'a str, Member>;
/// By method, then by factor.
type Splits = Object<&'static str, Option<Object<&'static str, Number>>>;

#[derive(Serialize)]
struct Results<'a> {
    format: &'static str,
    version: u32,
    company: &'a Company,
    currency: &'a str,
    scale: u32,
    periods: &'a [String],
    conventions: Object<String, &'a str>,
    constants: Object<&'static str, Decimal>,
    ranges: Object<&'static str, Range>,
    unverified: Vec<&'static str>,
    values: Object<&'static str, ByPeriod<'a, Value>>,
    lines: Object<Statement, Object<&'static str, ByPeriod<'a, Line>>>,
    deviation: Object<&'static str, ByPeriod<'a, Splits>>,
    /// For the same factors, the periods whose split rests on an amount in doubt.
    deviation_doubtful: Object<&'static str, Vec<&'a str>>,
    industry: crate::statement::Industry,
    findings: Vec<Finding<'a>>,
    proof: Proof,
    decisions: usize,
    profit_bridge: ByPeriod<'a, Object<&'static str, Decimal>>,
    /// For each period, the parts that rest on an amount in doubt, where there are any.
    profit_bridge_doubtful: ByPeriod<'a, Vec<&'static str>>,
    diagnosis: Diagnosis,
    #[serde(flatten)]
    plan: Option<plan::Members>,
}

/// Of the latest period, in the report's order.
#[derive(Serialize)]
struct Diagnosis {
    profile: Option<&'static str>,
    strengths: Vec<&'static str>,
    weaknesses: Vec<&'static str>,
    /// A headline result is in doubt, so that the lists may lack what matters most.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    doubtful: bool,
}

#[derive(Default, Serialize)]
struct Value {
    value: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    zone: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    grade: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    weight: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    contribution: Option<Number>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    estimated: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    annualised: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    doubtful: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    input: Option<Input>,
    #[serde(skip_serializing_if = "String::is_empty")]
    detail: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    bounds: Option<Bounds>,
}

#[derive(Serialize)]
struct Bounds {
    min: Decimal,
    max: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    zone: Option<&'static str>,
}

#[derive(Serialize)]
struct Line {
    amount: Option<Number>,
    change: Option<Number>,
    change_ratio: Option<Number>,
    base_change: Option<Number>,
    base_change_ratio: Option<Number>,
    share: Option<Number>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    estimated: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    share_estimated: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    converted: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    doubtful: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    change_doubtful: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    base_change_doubtful: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    share_doubtful: bool,
}

#[derive(Serialize)]
struct Finding<'a> {
    severity: Severity,
    period: &'a str,
    statement: Option<Statement>,
    line: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    column: Option<Column>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stated: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    expected: Option<Number>,
    message: String,
}

fn plain(number: Option<Decimal>) -> Option<Number> {
    number.map(Number)
}

pub fn results(analysis: &Analysis, lang: Lang) -> String {
    write(analysis, analysis, None, lang)
}

/// The same with the planned years among the periods.
pub fn plan(actual: &Analysis, forecast: &Forecast, lang: Lang) -> String {
    write(&forecast.analysis, actual, Some(plan::Members::of(forecast, lang)), lang)
}

/// The findings and the diagnosis are those of the actual periods.
fn write(analysis: &Analysis, actual: &Analysis, plan: Option<plan::Members>, lang: Lang) -> String {
    let document = analysis.document();
    let names = document.period_names();
    let periods = || names.iter().map(String::as_str).zip(analysis.periods());
    let constant = |each: &Definition| Some((each.id, analysis.changed_constant(each)?.normalize()));
    let range = |each: &Definition| {
        let range = analysis.range(each)?;
        let [low, high] = [range.low, range.high].map(|bound| Some(bound?.normalize()));
        Some((each.id, Range { low, high, ..range }))
    };
    let computed = definitions().iter().filter(|definition| definition.role != Role::Constant);
    let computed =
        computed.map(|each| (each.id, periods().map(|(name, at)| (name, value(analysis, each, at, lang))).collect()));
    let inputs = Input::ALL.iter().filter(|input| find_definition(input.id()).is_none());
    let inputs =
        inputs.map(|&each| (each.id(), periods().map(|(name, at)| (name, input(analysis, each, at, lang))).collect()));
    let statement = |series: LineSeries| {
        let known = |&(position, _): &(usize, _)| analysis.periods().any(|at| series.figure(position, at).is_some());
        let lines = series.form.lines.iter().enumerate().filter(known);
        lines
            .map(|(position, own)| (own.id, periods().map(|(name, at)| (name, line(&series, position, at))).collect()))
            .collect()
    };
    let changes = |factors| {
        periods().filter_map(|(name, at)| Some((name, splits(analysis, factors, document.previous(at)?, at)))).collect()
    };
    let doubtful_changes = |factors| {
        let split = |at| analysis.deviation(factors, Split::Gradual, document.previous(at)?, at);
        periods().filter(|&(_, at)| split(at).is_some_and(|split| split.doubtful)).map(|(name, _)| name).collect()
    };
    let pyramids = [("three_factors", Factors::Three), ("five_factors", Factors::Five)];
    let bridges = periods().filter_map(|(name, at)| {
        Some((name, analysis.profit_bridge(document.previous_for(Statement::Income, at)?, at)?.parts))
    });
    let bridges: Vec<_> = bridges.collect();
    let doubtful_parts = bridges.iter().map(|(name, parts)| {
        (*name, Vec::from_iter(parts.iter().filter(|part| part.1.marks.is_doubtful()).map(|part| part.0)))
    });
    let context = Context::new(actual, lang);
    let ids = |points: Vec<Point>| points.iter().map(|point| point.id).collect();
    let actual_names = actual.document().period_names();
    let results = Results {
        plan,
        format: "rozbor-results",
        version: 1,
        company: &document.company,
        currency: &document.currency,
        scale: document.scale,
        periods: &names,
        conventions: conventions(analysis),
        constants: definitions().iter().filter_map(constant).collect(),
        ranges: definitions().iter().filter_map(range).collect(),
        unverified: (definitions().iter().filter(|each| each.unverified && each.role == Role::Result))
            .map(|each| each.id)
            .collect(),
        values: computed.chain(inputs).collect(),
        lines: Statement::ALL.into_iter().filter_map(|each| Some((each, statement(analysis.lines(each)?)))).collect(),
        deviation: pyramids.into_iter().map(|(id, factors)| (id, changes(factors))).collect(),
        deviation_doubtful: pyramids.into_iter().map(|(id, factors)| (id, doubtful_changes(factors))).collect(),
        industry: analysis.industry_in_figures(),
        findings: actual.findings().iter().map(|each| finding(actual, each, &actual_names, lang)).collect(),
        proof: Proof::of(actual.document(), actual.findings()),
        decisions: Doubt::all(actual.document(), actual.findings()).len(),
        profit_bridge_doubtful: doubtful_parts.filter(|(_, parts)| !parts.is_empty()).collect(),
        profit_bridge: (bridges.iter())
            .map(|(name, parts)| (*name, parts.iter().map(|(id, part)| (*id, part.number.normalize())).collect()))
            .collect(),
        diagnosis: Diagnosis {
            profile: context.profile().map(Profile::id),
            strengths: ids(diagnosis::strengths(&context)),
            weaknesses: ids(diagnosis::weaknesses(&context)),
            doubtful: context.last().is_some_and(|last| actual.is_shaken(last)),
        },
    };
    // Every key is text, so this cannot fail.
    serde_json::to_string_pretty(&results).unwrap_or_default() + "\n"
}

/// Those of the whole analysis, then those in which an indicator departs from them.
fn conventions(analysis: &Analysis) -> Object<String, &'static str> {
    let global = analysis.conventions();
    let own = analysis.own_conventions().flat_map(|(definition, own)| {
        own.differences(global).map(move |each| (format!("{}.{}", definition.id, each.id()), own.choice(each).id))
    });
    Convention::ALL.iter().map(|&each| (each.id().to_owned(), global.choice(each).id)).chain(own).collect()
}

fn value(analysis: &Analysis, definition: &'static Definition, period: usize, lang: Lang) -> Value {
    let (weight, contribution) = analysis.contribution(definition, period);
    match analysis.value(definition, period) {
        Ok(known) => Value {
            value: plain(Some(known.number)),
            weight: plain(weight),
            contribution: plain(contribution),
            zone: analysis.zone(definition, period).map(|zone| zone.id()),
            grade: analysis.grade(definition, period).map(|grade| grade.id),
            estimated: known.marks.is_estimated(),
            annualised: known.marks.is_annualised(),
            doubtful: known.marks.is_doubtful(),
            detail: known.marks.describe(lang).join(" "),
            ..Value::default()
        },
        Err(reason) => Value {
            weight: plain(weight),
            reason: Some(reason.reason()),
            input: if let Undefined::NoInput(input) = reason { Some(input) } else { None },
            detail: reason.describe(analysis.scope_of(definition).conventions(), lang),
            doubtful: analysis.bounds(definition, period).is_some_and(|bounds| bounds.doubtful),
            bounds: (analysis.bounds(definition, period)).map(|bounds| Bounds {
                min: bounds.min.normalize(),
                max: bounds.max.normalize(),
                zone: bounds.zone.map(|zone| zone.id()),
            }),
            ..Value::default()
        },
    }
}

fn input(analysis: &Analysis, input: Input, period: usize, lang: Lang) -> Value {
    let missing = Undefined::NoInput(input);
    match analysis.document().periods[period].inputs.get(&input) {
        Some(&number) => Value { value: plain(Some(number)), ..Value::default() },
        None => Value {
            reason: Some(missing.reason()),
            input: Some(input),
            detail: missing.describe(analysis.conventions(), lang),
            ..Value::default()
        },
    }
}

fn line(series: &LineSeries, line: usize, period: usize) -> Line {
    let change = series.change(line, period);
    let base = series.change_since(line, series.first_period(), period);
    let (share, marks) = (series.share(line, period), series.marks(line, period));
    let share_marks = share.map(|_| series.share_marks(line, period)).unwrap_or_default();
    let is_doubtful_since = |earlier: usize| marks.and(series.marks(line, earlier)).is_doubtful();
    Line {
        amount: plain(series.amount(line, period)),
        change: plain(change.map(|change| change.amount)),
        change_ratio: plain(change.and_then(|change| change.ratio)),
        base_change: plain(base.map(|change| change.amount)),
        base_change_ratio: plain(base.and_then(|change| change.ratio)),
        share: plain(share),
        estimated: marks.is_estimated(),
        share_estimated: share_marks.is_estimated(),
        doubtful: marks.is_doubtful(),
        change_doubtful: change.is_some() && series.previous(period).is_some_and(is_doubtful_since),
        base_change_doubtful: base.is_some() && is_doubtful_since(series.first_period()),
        share_doubtful: share_marks.is_doubtful(),
        converted: series.is_converted(period),
    }
}

fn splits(analysis: &Analysis, factors: Factors, from: usize, to: usize) -> Splits {
    let influences = |split| {
        let deviation = analysis.deviation(factors, split, from, to)?;
        let factors = deviation.influences.iter().map(|(factor, influence)| (factor.id, Number(*influence)));
        Some(factors.chain(plain(deviation.residual).map(|residual| ("residual", residual))).collect())
    };
    Split::ALL.into_iter().map(|split| (split.id(), influences(split))).collect()
}

fn finding<'a>(
    analysis: &Analysis,
    finding: &crate::statement::Finding,
    names: &'a [String],
    lang: Lang,
) -> Finding<'a> {
    let period = &analysis.document().periods[finding.period];
    Finding {
        severity: finding.severity,
        period: &names[finding.period],
        statement: finding.place.map(|place| place.statement),
        line: finding.place.and_then(|place| place.line_in(period)).map(|line| line.id),
        column: finding.place.map(|place| place.column).filter(|&column| column != Column::Net),
        stated: plain(finding.stated),
        expected: plain(finding.expected),
        message: finding.message.text(lang),
    }
}
