//! The industry's figure for a result: as it was given, or computed from its summed statements.

use std::rc::Rc;

use super::{Analysis, Definition, Group, Role, Unit, definitions};
use crate::statement::{Benchmark, Industry};

impl Definition {
    /// Amounts depend on a company's size, and Tamari's score on the quartiles themselves.
    pub fn is_benchmarked(&self) -> bool {
        let is_ratio = !matches!(self.unit, Unit::Amount | Unit::PerShare | Unit::YesNo);
        match self.owner().id {
            "tamari" => self.role == Role::Detail && self.id.ends_with("_turnover"),
            _ => self.role == Role::Result && is_ratio && self.group != Group::DuPont,
        }
    }
}

impl Analysis {
    /// Of the industry's summed statements.
    pub fn industry_sums(&self) -> Option<&Analysis> {
        let analyse = || Some(Box::new(Analysis::new(Rc::new(self.document().industry_document()?))));
        self.industry.get_or_init(analyse).as_deref()
    }

    pub fn benchmark(&self, definition: &'static Definition, period: usize) -> Option<Benchmark> {
        let document = self.document();
        let own = document.periods.get(period).filter(|own| document.industry.has_figures() && !own.planned)?;
        let name = own.name();
        let given = document.industry.figures.get(definition.id).and_then(|years| years.get(&name)).copied();
        if given.is_some_and(|given| given.mean.is_some()) {
            return given;
        }
        let Some(summed) = self.summed(definition, &name) else { return given };
        Some(Benchmark { mean: summed.mean, estimated: summed.estimated, ..given.unwrap_or_default() })
    }

    /// A value in doubt stays out, and so does one that rests on the industry's size, as its cost of capital does.
    fn summed(&self, definition: &'static Definition, period: &str) -> Option<Benchmark> {
        let is_sized = definition.id == "cost_of_equity" || definition.unit == Unit::AmountPerHead;
        let sums = self.industry_sums().filter(|_| definition.is_benchmarked() && !is_sized)?;
        let known = sums.value(definition, sums.document().find_period(period)?).ok()?;
        let (mean, estimated) = (Some(known.number.round_dp(8).normalize()), known.marks.is_estimated());
        (!known.marks.is_doubtful()).then(|| Benchmark { mean, estimated, ..Benchmark::default() })
    }

    /// The industry with all that is known of it for this company's periods, and without its statements.
    pub fn industry_in_figures(&self) -> Industry {
        let (document, given) = (self.document(), &self.document().industry);
        let mut industry = Industry { name: given.name.clone(), source: given.source.clone(), ..Industry::default() };
        for definition in definitions().iter().filter(|_| given.has_figures()) {
            for (period, benchmark) in self.periods().filter_map(|at| Some((at, self.benchmark(definition, at)?))) {
                let years = industry.figures.entry(definition.id.to_owned()).or_default();
                years.insert(document.periods[period].name(), benchmark);
            }
        }
        industry
    }
}
