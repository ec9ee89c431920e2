//! The sheet of figures from outside the statements.

use rust_decimal::Decimal;

use super::grid::{Cell, Grid, Place, Row};
use crate::{
    analysis::{Analysis, Origin, Quartile, Source, Unit, definition},
    statement::{Input, Period},
    t,
    text::{Format, Lang},
};

pub struct Inputs<'a> {
    pub grid: Grid,
    analysis: &'a Analysis,
    lang: Lang,
}

impl<'a> Inputs<'a> {
    pub fn new(analysis: &'a Analysis, lang: Lang) -> Self {
        let mut inputs = Inputs { grid: Grid::new(t!(lang, "export-sheet-inputs")), analysis, lang };
        for &input in Input::ALL {
            inputs.input(input);
        }
        inputs
    }

    pub fn input(&mut self, input: Input) -> Place {
        let document = self.analysis.document();
        let (format, unit) = match input {
            _ if input.is_rate() => (Format::percent(2), String::new()),
            _ if input.is_scaled() => (Unit::Amount.format(document.scale), document.unit().text(self.lang)),
            Input::SharePrice => (Format::number(2), document.unit_at(1).text(self.lang)),
            _ => (Format::number(0), String::new()),
        };
        let row = Row { unit, ..Row::new(input.label().get(self.lang), format, Vec::new()) };
        self.row(row, |_, period| period.inputs.get(&input).copied())
    }

    pub fn quartile(&mut self, id: &str, quartile: Quartile) -> Place {
        let (analysis, indicator) = (self.analysis, definition(id));
        let document = analysis.document();
        let name = match quartile {
            Quartile::Lower => t!(self.lang, "export-lower-quartile", indicator = indicator.name),
            Quartile::Median => t!(self.lang, "export-median", indicator = indicator.name),
            Quartile::Upper => t!(self.lang, "export-upper-quartile", indicator = indicator.name),
        };
        self.row(Row::new(name, indicator.unit.format(document.scale), Vec::new()), |period, _| {
            let benchmark = analysis.benchmark(indicator, period)?;
            [benchmark.lower_quartile, benchmark.median, benchmark.upper_quartile][quartile as usize]
        })
    }

    /// Known only for the periods in which it is used, since the engine gives it through the trace.
    pub fn bond_yield(&mut self) -> Place {
        let analysis = self.analysis;
        self.row(Row::new(t!(self.lang, "export-bond-yield"), Format::percent(2), Vec::new()), |period, _| {
            let trace = analysis.trace(analysis.global_scope(), definition("risk_free_rate"), period);
            let used =
                *trace.leaves().into_iter().find(|leaf| matches!(leaf.origin, Origin::Other(Source::BondYield)))?;
            Some(used.value.ok()?.number)
        })
    }

    /// Adds the row unless one of its name is there.
    fn row(&mut self, row: Row, value: impl Fn(usize, &Period) -> Option<Decimal>) -> Place {
        if let Some(index) = self.grid.rows.iter().position(|known| known.name == row.name) {
            return self.grid.place(index);
        }
        let periods = self.analysis.document().periods.iter().enumerate();
        let cells = periods.map(|(position, period)| Cell::Input(value(position, period))).collect();
        self.grid.push(Row { cells, ..row })
    }
}
