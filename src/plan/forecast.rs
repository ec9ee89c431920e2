//! A company with its planned years, which the engine analyses like any others.

use std::rc::Rc;

use rust_decimal::Decimal;

use super::{Book, Settled, Valuation, book::Pen, term::Formulas, years::Run};
use crate::{
    analysis::Analysis,
    msg,
    statement::{Document, Input, MAX_AMOUNT},
    text::Message,
};

pub struct Forecast {
    pub settled: Settled,
    /// Of the actual periods up to the base, and then the planned ones.
    pub analysis: Analysis,
    pub book: Book,
    pub valuation: Result<Valuation, Message>,
}

impl Forecast {
    /// On the document's plan, or else on the defaults. The error says what a plan needs.
    pub fn of(actual: &Analysis) -> Result<Forecast, Message> {
        Forecast::run(actual, None)
    }

    /// The same with a formula for each entry of the book.
    pub fn with_formulas(actual: &Analysis) -> Result<Forecast, Message> {
        Forecast::run(actual, Some(&Formulas::default()))
    }

    fn run(actual: &Analysis, formulas: Option<&Formulas>) -> Result<Forecast, Message> {
        let settled = Settled::new(actual, &actual.document().plan.clone().unwrap_or_default())?;
        let mut run = Run::new(&settled, Pen { book: Some(Book::default()), formulas, column: 0 }, Decimal::ZERO);
        let (mut planned, valuation) = (run.periods(&settled.base), run.value());
        let book = run.pen.book.take().unwrap_or_default();
        let mut amounts = book.rows.iter().flat_map(|row| &row.1).filter_map(|entry| entry.as_ref()?.value);
        if amounts.any(|amount| amount.abs() > MAX_AMOUNT) {
            return Err(msg!("plan-too-large"));
        }
        let (mut document, base) = (Document::clone(actual.document()), settled.base_period());
        document.periods.truncate(base + 1);
        let mut inputs = document.periods[base].inputs.clone();
        inputs.retain(|input, _| input.is_rate() || *input == Input::LeaseLiabilities);
        inputs.extend(actual.number("risk_free_rate", base).map(|rate| (Input::RiskFreeRate, rate)));
        planned.iter_mut().for_each(|period| period.inputs.clone_from(&inputs));
        document.periods.append(&mut planned);
        let analysis = actual.continued(Rc::new(document), settled.is_doubtful());
        Ok(Forecast { settled, analysis, book, valuation })
    }

    /// The positions of the planned periods in `analysis`.
    pub fn planned(&self) -> std::ops::Range<usize> {
        self.settled.base_period() + 1..self.analysis.periods().end
    }
}
