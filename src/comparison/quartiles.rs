//! Companies' values gathered into an industry.

use std::collections::BTreeMap;

use rust_decimal::Decimal;

use super::ranking::mean;
use crate::{
    analysis::{Analysis, Known, Unit, definitions},
    statement::Benchmark,
};

/// Quartiles of fewer companies would say nothing.
pub const MIN_PEERS: usize = 3;

/// The values of each indicator, by the name of the period.
#[derive(Default)]
pub struct Sample(BTreeMap<&'static str, BTreeMap<String, Vec<Known>>>);

impl Sample {
    /// One company's ratios and scores in its accounting periods. Those in doubt stay out, and so do those in money.
    pub fn of(analysis: &Analysis) -> Sample {
        let (document, mut sample) = (analysis.document(), Sample::default());
        for definition in definitions().iter().filter(|it| it.is_benchmarked() && it.unit != Unit::AmountPerHead) {
            for period in
                analysis.periods().filter(|&period| document.periods[period].months == 12 && document.is_annual(period))
            {
                let known = analysis.value(definition, period).ok().filter(|known| !known.marks.is_doubtful());
                known.into_iter().for_each(|known| sample.add(definition.id, &document.periods[period].name(), known));
            }
        }
        sample
    }

    pub fn add(&mut self, id: &'static str, period: &str, known: Known) {
        self.0.entry(id).or_default().entry(period.to_owned()).or_default().push(known);
    }

    pub fn merge(&mut self, other: Sample) {
        for (id, periods) in other.0 {
            for (period, values) in periods {
                self.0.entry(id).or_default().entry(period).or_default().extend(values);
            }
        }
    }

    /// Wherever enough companies have a value.
    pub fn benchmarks(&self) -> BTreeMap<String, BTreeMap<String, Benchmark>> {
        let by_period = |periods: &BTreeMap<String, Vec<Known>>| -> BTreeMap<_, _> {
            periods.iter().filter_map(|(period, values)| Some((period.clone(), benchmark(values)?))).collect()
        };
        let all = self.0.iter().map(|(id, periods)| ((*id).to_owned(), by_period(periods)));
        all.filter(|(_, periods)| !periods.is_empty()).collect()
    }
}

/// Eight places keep a shared link short.
pub(super) fn kept(number: Decimal) -> Decimal {
    number.round_dp(8).normalize()
}

/// Quartiles are interpolated as a spreadsheet's QUARTILE.INC does it.
fn benchmark(values: &[Known]) -> Option<Benchmark> {
    let mut numbers: Vec<Decimal> = values.iter().map(|known| known.number).collect();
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
        count: u32::try_from(numbers.len()).ok(),
        estimated: values.iter().filter(|known| known.marks.is_estimated()).count() * 2 > values.len(),
    })
}
