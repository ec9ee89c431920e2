//! Companies side by side, computed alike, and their quartiles as an industry.

use std::{collections::BTreeMap, rc::Rc};

use rust_decimal::Decimal;

use super::{Criterion, ranking::mean};
use crate::{
    analysis::{Analysis, Definition, Direction, Group, Known, Role, Unit, definitions, find_definition},
    statement::{Benchmark, Compared, Comparison, Document, Period, Statement, Weighted},
    what_if::base_period,
};

/// Quartiles of fewer companies would say nothing.
pub const MIN_PEERS: usize = 3;

/// Which of a company's periods is compared.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Year {
    Named(String),
    /// Each company's own last period with a balance sheet.
    Latest,
}

/// Companies under the conventions, currency and scale of the one being analysed.
pub struct Peers {
    subject: Rc<Document>,
    pub companies: Vec<Analysis>,
}

impl Peers {
    pub fn new<'a>(subject: Rc<Document>, companies: impl IntoIterator<Item = &'a Document>) -> Self {
        let alike = |company: &Document| Document { settings: subject.settings.clone(), ..company.clone() };
        let companies = companies.into_iter().map(|company| Analysis::new(Rc::new(alike(company)))).collect();
        Peers { subject, companies }
    }

    pub fn compare(&self, criteria: &[Criterion], year: &Year) -> Comparison {
        let company = |(company, analysis): (usize, &Analysis)| {
            let document = analysis.document();
            let period = self.period(company, year).and_then(|period| document.periods.get(period));
            let values = || {
                criteria.iter().filter_map(|each| {
                    Some((each.definition.id.to_owned(), self.value(company, each.definition, year)?))
                })
            };
            Compared {
                name: document.company.name.clone(),
                period: period.map(Period::name).unwrap_or_default(),
                values: values().map(|(id, known)| (id, kept(known.number))).collect(),
                estimated: values().filter(|(_, known)| known.marks.is_estimated()).map(|(id, _)| id).collect(),
            }
        };
        let weighted = |criterion: &Criterion| Weighted {
            id: criterion.definition.id.to_owned(),
            weight: criterion.weight,
            higher_is_better: criterion.better == Direction::Higher,
        };
        Comparison {
            criteria: criteria.iter().map(weighted).collect(),
            companies: self.companies.iter().enumerate().map(company).collect(),
            conventions: self.subject.settings.conventions.clone(),
        }
    }

    fn period(&self, company: usize, year: &Year) -> Option<usize> {
        let analysis = self.companies.get(company)?;
        match year {
            Year::Named(name) => analysis.document().find_period(name),
            Year::Latest => base_period(analysis),
        }
    }

    /// An amount in another currency has no value, and neither has one in doubt: no company is ranked by it.
    pub fn value(&self, company: usize, definition: &'static Definition, year: &Year) -> Option<Known> {
        let analysis = self.companies.get(company)?;
        let known =
            analysis.value(definition, self.period(company, year)?).ok().filter(|known| !known.marks.is_doubtful())?;
        let document = analysis.document();
        match definition.unit {
            Unit::Amount | Unit::AmountPerHead | Unit::PerShare if document.currency != self.subject.currency => None,
            Unit::Amount | Unit::AmountPerHead if document.scale != self.subject.scale => {
                let number = known.number.checked_mul(document.scale.into())?.checked_div(self.subject.scale.into())?;
                Some(Known { number, ..known })
            }
            _ => Some(known),
        }
    }

    /// Mean and quartiles of every ratio and score, Tamari's included, by indicator and by the subject's period.
    /// [`Year::Latest`] gives its last period alone; otherwise each period is set against the same year.
    pub fn benchmarks(&self, year: &Year) -> BTreeMap<String, BTreeMap<String, Benchmark>> {
        let names = self.subject.period_names();
        let years: Vec<_> = match year {
            Year::Latest => {
                let last = self.subject.periods.iter().rposition(|period| period.sheet(Statement::Assets).is_some());
                last.map(|last| (&names[last], Year::Latest)).into_iter().collect()
            }
            Year::Named(_) => names.iter().map(|name| (name, Year::Named(name.clone()))).collect(),
        };
        let mut figures: BTreeMap<String, BTreeMap<_, _>> = BTreeMap::new();
        for definition in definitions().iter().filter(|definition| is_benchmarked(definition)) {
            for (name, year) in &years {
                let numbers =
                    (0..self.companies.len()).filter_map(|company| Some(self.value(company, definition, year)?.number));
                if let Some(benchmark) = benchmark(numbers.collect()) {
                    figures.entry(definition.id.to_owned()).or_default().insert((*name).clone(), benchmark);
                }
            }
        }
        figures
    }
}

/// Without those whose id means nothing.
pub fn criteria_of(comparison: &Comparison) -> Vec<Criterion> {
    let criterion = |each: &Weighted| {
        let better = if each.higher_is_better { Direction::Higher } else { Direction::Lower };
        Some(Criterion { definition: find_definition(&each.id)?, weight: each.weight, better })
    };
    comparison.criteria.iter().filter_map(criterion).collect()
}

/// Whether the analysis still has the conventions and the results with which it went into the comparison.
pub fn is_current(comparison: &Comparison, analysis: &Analysis) -> bool {
    let Some(own) = comparison.companies.first() else { return false };
    let period = analysis.document().find_period(&own.period);
    let is_same = |criterion: &Criterion| {
        let id = criterion.definition.id;
        period
            .filter(|&at| !analysis.is_doubtful(criterion.definition, at))
            .and_then(|period| analysis.number(id, period))
            .map(kept)
            == own.values.get(id).copied()
    };
    comparison.conventions == analysis.document().settings.conventions && criteria_of(comparison).iter().all(is_same)
}

/// Eight places keep a shared link short.
fn kept(number: Decimal) -> Decimal {
    number.round_dp(8).normalize()
}

/// Amounts depend on a company's size, and Tamari's score on the quartiles themselves.
fn is_benchmarked(definition: &Definition) -> bool {
    let is_ratio = !matches!(definition.unit, Unit::Amount | Unit::PerShare | Unit::YesNo);
    match definition.owner().id {
        "tamari" => definition.role == Role::Detail && definition.id.ends_with("_turnover"),
        _ => definition.role == Role::Result && is_ratio && definition.group != Group::DuPont,
    }
}

/// Quartiles are interpolated as a spreadsheet's QUARTILE.INC does it.
fn benchmark(mut numbers: Vec<Decimal>) -> Option<Benchmark> {
    numbers.sort();
    let quartile = |quarters: usize| {
        let position = (numbers.len() - 1) * quarters;
        let (lower, upper) = (*numbers.get(position / 4)?, *numbers.get(position.div_ceil(4))?);
        lower.checked_add((upper.checked_sub(lower)? / Decimal::from(4)).checked_mul((position % 4).into())?).map(kept)
    };
    (numbers.len() >= MIN_PEERS).then(|| Benchmark {
        mean: mean(&numbers).map(kept),
        lower_quartile: quartile(1),
        median: quartile(2),
        upper_quartile: quartile(3),
    })
}
