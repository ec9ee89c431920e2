//! The plan, what a lender reads from it, and the company's value.

mod lender;
mod value;
mod years;

use rust_decimal::Decimal;

use crate::{
    analysis::{Marks, Unit},
    plan::{Forecast, Key},
    report::{Block, Cell, Context, Row, Table},
    t,
    text::Format,
};

/// A forecast as it is shown.
pub struct Outlook<'a> {
    /// The latest actual periods, and then the planned ones.
    pub context: Context<'a>,
    pub forecast: &'a Forecast,
}

/// So many actual periods stand before the planned ones.
const ACTUAL: usize = 2;

impl<'a> Outlook<'a> {
    pub fn new(context: &Context, forecast: &'a Forecast) -> Self {
        let planned = forecast.planned();
        let actual = (0..planned.start).filter(|&period| forecast.analysis.document().is_annual(period));
        let actual: Vec<_> = actual.collect();
        let periods = actual[actual.len().saturating_sub(ACTUAL)..].iter().copied().chain(planned).collect();
        Outlook { context: Context { analysis: &forecast.analysis, lang: context.lang, periods }, forecast }
    }

    pub fn amounts(&self) -> Format {
        Unit::Amount.format(self.context.document().scale)
    }

    pub fn figure(&self, value: Option<Decimal>, format: Format) -> Cell {
        Cell::figure(value, format, self.context.lang).doubted(self.forecast.settled.is_doubtful())
    }

    /// With its unit, for a sentence.
    fn money(&self, amount: Decimal) -> String {
        format!(
            "{}\u{a0}{}",
            self.figure(Some(amount), self.amounts()).text,
            self.context.unit().replace(' ', "\u{a0}")
        )
    }

    fn row(&self, name: String, key: Key, format: Format) -> Row {
        Row::new(
            name,
            (1..=self.forecast.settled.years).map(|ahead| self.figure(self.forecast.book.get(key, ahead), format)),
        )
    }

    /// With a column for each planned year.
    fn by_year(&self, caption: String, rows: Vec<Row>) -> Table {
        let planned = Context { periods: self.forecast.planned().collect(), ..self.context.clone() };
        self.marked(planned.by_period(caption, t!(self.context.lang, "report-item"), rows))
    }

    fn marked(&self, mut table: Table) -> Table {
        let lang = self.context.lang;
        let is_doubtful = table.rows.iter().flat_map(|row| &row.cells).any(|cell| cell.doubtful);
        let doubts = Marks::DOUBTFUL
            .legend(lang)
            .filter(|note| is_doubtful && !table.notes.iter().any(|own| own.contains(note)));
        table.notes.extend(doubts.collect::<Vec<_>>());
        Table { source: t!(lang, "plan-source"), ..table }
    }

    /// Its digits are its basis, so that the user's own text is flagged when they change.
    fn say(&self, id: &str, text: String) -> Block {
        let digits: Vec<_> = text.chars().filter_map(|each| each.to_digit(10)).map(Decimal::from).collect();
        self.context.paragraph(id, String::new(), text, digits)
    }

    /// What was assumed and cannot be used, and whether the base is in doubt.
    pub fn warnings(&self) -> Vec<String> {
        let (settled, lang) = (&self.forecast.settled, self.context.lang);
        let doubt = settled.is_doubtful().then(|| t!(lang, "plan-doubtful", year = settled.year(0).to_string()));
        doubt.into_iter().chain(settled.problems.iter().map(|(_, problem)| problem.text(lang))).collect()
    }
}

fn section(context: &Context, blocks: fn(&Outlook) -> Vec<Block>) -> Vec<Block> {
    match Forecast::of(context.analysis) {
        Ok(forecast) => {
            let outlook = Outlook::new(context, &forecast);
            let mut all: Vec<_> = outlook.warnings().into_iter().map(Block::Note).collect();
            all.extend(blocks(&outlook));
            all
        }
        Err(need) => vec![Block::Note(need.text(context.lang))],
    }
}

pub fn plan(context: &Context) -> Vec<Block> {
    section(context, |outlook| {
        let heading = |text| vec![Block::Heading(text)];
        let lang = outlook.context.lang;
        [
            outlook.overview(),
            heading(t!(lang, "plan-assumptions")),
            outlook.assumptions(),
            heading(t!(lang, "plan-statements")),
            outlook.statements(),
            heading(t!(lang, "plan-lender")),
            outlook.lender("plan"),
        ]
        .concat()
    })
}

pub fn value(context: &Context) -> Vec<Block> {
    section(context, |outlook| outlook.value())
}

/// The second page of the memo for a lender.
pub fn lender(context: &Context) -> Vec<Block> {
    section(context, |outlook| [vec![outlook.course("lender")], outlook.lender("lender")].concat())
}
