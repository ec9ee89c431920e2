//! A scenario's measures, its entries, and the results before and after.

use rust_decimal::Decimal;

use crate::{
    analysis::{Definition, Group, Role, Unit, definition, definitions},
    report::{Block, Cell, Context, Row, Table},
    statement::{Assumption, Measure, Scenario},
    t,
    text::{Format, uncapitalise},
    what_if::{Outcome, Quantity, base_period, simulate},
};

const KEY_RESULTS: [&str; 16] = [
    "sales",
    "eat",
    "liquid_assets",
    "net_working_capital",
    "current_ratio",
    "quick_ratio",
    "cash_ratio",
    "roa",
    "roe",
    "ros",
    "debt_ratio",
    "interest_cover",
    "cash_cycle_days",
    "altman_private",
    "in05",
    "quicktest_points",
];

/// Every saved scenario that has a measure.
pub fn scenarios(context: &Context) -> Vec<Block> {
    let lang = context.lang;
    let mut blocks = Vec::new();
    for (position, scenario) in context.document().scenarios.iter().enumerate() {
        let taken: Vec<_> = scenario.measures.iter().filter(|(_, size)| !size.is_zero()).collect();
        let Some(change) = Change::new(context, scenario).filter(|_| !taken.is_empty()) else { continue };
        if blocks.is_empty() {
            let about = t!(lang, "scenario-about", year = context.name(change.period));
            blocks.push(context.paragraph("scenarios.about", String::new(), about, []));
        }
        let measure = |&(&measure, &size): &(&Measure, &Decimal)| {
            Row::new(measure.name().text(lang), [Cell::aligned(context.size(measure, size))])
        };
        let assumption = |each: Assumption| {
            let share = each.in_force(scenario, context.analysis);
            format!("{}: {}", uncapitalise(&each.name().text(lang)), per_cent(share).apply(share, lang))
        };
        let assumed = t!(lang, "scenario-assumed", list = Assumption::ALL.map(assumption).join("; "));
        let header = vec![t!(lang, "scenario-measure"), t!(lang, "scenario-size")];
        let measures = Table {
            notes: change.outcome.warnings.iter().map(|each| each.text(lang)).chain([assumed]).collect(),
            ..context.table(t!(lang, "scenario-measures"), header, taken.iter().map(measure).collect())
        };
        blocks.push(Block::Heading(context.scenario_name(position, scenario)));
        blocks.extend([measures, change.key_table()].into_iter().chain(change.entries_table()).map(Block::Table));
    }
    blocks
}

/// With the places that the fraction has.
fn per_cent(fraction: Decimal) -> Format {
    Format::percent(fraction.normalize().scale().saturating_sub(2).min(2))
}

impl Context<'_> {
    pub fn scenario_name(&self, position: usize, scenario: &Scenario) -> String {
        match scenario.name.trim() {
            "" => t!(self.lang, "scenario-numbered", number = position + 1),
            name => name.to_owned(),
        }
    }

    /// "10 dní", "2,5 %", "1 000 tis. Kč".
    pub fn size(&self, measure: Measure, size: Decimal) -> String {
        let (lang, rounded) = (self.lang, size.round_dp(3));
        let digits = Format::exact(rounded).apply(rounded, lang);
        match (measure.quantity(), u32::try_from(rounded.abs()).ok().filter(|_| rounded.fract().is_zero())) {
            (Quantity::Days, Some(count)) => t!(lang, "scenario-days", digits = digits, count = count),
            (Quantity::Days, None) => t!(lang, "scenario-days-fraction", digits = digits),
            (Quantity::Fraction, _) => per_cent(size).apply(size, lang),
            (Quantity::Amount, _) => format!("{digits}\u{a0}{}", self.unit()),
        }
    }
}

/// One period before and after a scenario.
pub struct Change<'a> {
    before: Context<'a>,
    pub period: usize,
    pub outcome: Outcome,
}

impl<'a> Change<'a> {
    /// `None` without a balance sheet.
    pub fn new(context: &Context<'a>, scenario: &Scenario) -> Option<Self> {
        let period = base_period(context.analysis)?;
        let before = Context { periods: vec![period], ..context.clone() };
        Some(Change { before, period, outcome: simulate(context.analysis, scenario) })
    }

    fn after(&self) -> Context<'_> {
        Context { analysis: &self.outcome.analysis, ..self.before.clone() }
    }

    /// Before, after and the difference. `None` for a result that has a value in neither.
    pub fn cells(&self, result: &'static Definition) -> Option<[Cell; 3]> {
        if !self.before.has(result) && !self.after().has(result) {
            return None;
        }
        let before = self.before.cell(result, self.period);
        // The working is that of the real statements.
        let after = Cell { target: None, ..self.after().cell(result, self.period) };
        let difference =
            after.number.zip(before.number).and_then(|((after, _), (before, _))| after.checked_sub(before));
        let format = self.before.format(result);
        let shown = difference.filter(|each| result.unit != Unit::YesNo && !format.shown(*each).is_zero());
        let marked = |difference| self.difference(difference, format).doubted(before.doubtful || after.doubtful);
        let difference = shown.map_or_else(|| Cell::aligned(""), marked);
        Some([before, after, difference])
    }

    /// With its sign; a difference of percentages is in points.
    fn difference(&self, difference: Decimal, format: Format) -> Cell {
        let (lang, plus) = (self.before.lang, if difference > Decimal::ZERO { "+" } else { "" });
        let cell = Cell::figure(Some(difference), format, lang);
        let digits = format!("{plus}{}", cell.text.trim_end_matches(['%', '\u{a0}']));
        Cell { text: if format.percent { t!(lang, "scenario-points", digits = digits) } else { digits }, ..cell }
    }

    fn table(&self, caption: String, results: impl Iterator<Item = &'static Definition>) -> Table {
        let (context, lang) = (&self.before, self.before.lang);
        let (shown, rows): (Vec<_>, Vec<_>) =
            results.filter_map(|each| Some((each, Row::new(context.title(each), self.cells(each)?)))).unzip();
        let header = vec![
            t!(lang, "report-indicator"),
            t!(lang, "scenario-before"),
            t!(lang, "scenario-after"),
            t!(lang, "scenario-change"),
        ];
        let mut notes = context.notes(&shown);
        let later: Vec<_> = self.after().notes(&shown).into_iter().filter(|note| !notes.contains(note)).collect();
        notes.extend(later);
        Table { notes, ..context.table(caption, header, rows) }
    }

    pub fn key_table(&self) -> Table {
        let caption = t!(self.before.lang, "scenario-results", year = self.before.name(self.period));
        self.table(caption, KEY_RESULTS.into_iter().map(definition))
    }

    /// A table for each group of results.
    pub fn all_tables(&self) -> Vec<Table> {
        let groups = Group::INDICATORS.into_iter().chain([Group::Models, Group::CashFlow, Group::Quantities]);
        let table = |group: Group| {
            let results = definitions().iter().filter(move |each| each.group == group && each.role == Role::Result);
            self.table(group.name().text(self.before.lang), results)
        };
        groups.map(table).filter(|table| !table.rows.is_empty()).collect()
    }

    /// `None` where nothing was booked.
    pub fn entries_table(&self) -> Option<Table> {
        let (context, lang) = (&self.before, self.before.lang);
        let format = Unit::Amount.format(context.document().scale);
        let mut rows = Vec::new();
        for entry in &self.outcome.entries {
            rows.push(Row::new(entry.name.text(lang), [Cell::default(), Cell::default()]).strong());
            for posting in &entry.postings {
                let cells = [Cell::words(posting.statement.name().text(lang)), self.difference(posting.amount, format)];
                rows.push(Row { indent: 1, ..Row::new(posting.line.name().text(lang), cells) });
            }
        }
        let header =
            vec![t!(lang, "scenario-entry-line"), t!(lang, "scenario-entry-statement"), t!(lang, "scenario-change")];
        (!rows.is_empty()).then(|| context.table(context.in_units(t!(lang, "scenario-entries")), header, rows))
    }
}
