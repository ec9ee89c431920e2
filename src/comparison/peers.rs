//! Companies side by side, computed alike.

use std::{
    collections::{BTreeMap, BTreeSet},
    rc::Rc,
};

use super::{Criterion, Sample, quartiles::kept};
use crate::{
    analysis::{Analysis, Definition, Direction, Known, Unit, definitions, find_definition},
    statement::{Benchmark, Compared, Comparison, Document, Period, Weighted},
    what_if::base_period,
};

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

    /// Mean and quartiles of every ratio and score, Tamari's included, by indicator and by period.
    /// [`Year::Latest`] gives the subject's last period alone; otherwise each year is set against the same year.
    pub fn benchmarks(&self, year: &Year) -> BTreeMap<String, BTreeMap<String, Benchmark>> {
        let years: Vec<_> = match year {
            Year::Latest => {
                let last = base_period(&Analysis::as_stated(self.subject.clone()));
                last.map(|last| (self.subject.periods[last].name(), Year::Latest)).into_iter().collect()
            }
            Year::Named(_) => {
                let names: BTreeSet<_> = self.companies.iter().flat_map(|each| each.stated().period_names()).collect();
                names.into_iter().map(|name| (name.clone(), Year::Named(name))).collect()
            }
        };
        let mut sample = Sample::default();
        for definition in definitions().iter().filter(|definition| definition.is_benchmarked()) {
            for (name, year) in &years {
                let values = (0..self.companies.len()).filter_map(|company| self.value(company, definition, year));
                values.for_each(|known| sample.add(definition.id, name, known));
            }
        }
        sample.benchmarks()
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
