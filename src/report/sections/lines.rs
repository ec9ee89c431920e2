//! Tables of statement lines: amounts, changes and shares.

use crate::{
    analysis::{LineSeries, ShareBase, definition},
    report::{Block, Cell, Context, Row, Table, Target},
    statement::{Extent, Form, Line, Statement},
    t,
    text::Format,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineView {
    Amount,
    Change,
    ChangeRatio,
    /// Against the period at this position.
    BaseChange(usize),
    BaseChangeRatio(usize),
    Share,
}

impl Context<'_> {
    pub(in crate::report) fn line_cell(&self, series: &LineSeries, view: LineView, line: usize, period: usize) -> Cell {
        let (amount, percent) = (self.format(definition("sales")), Format::percent(1));
        let earlier = match view {
            LineView::Change | LineView::ChangeRatio => self.document().previous_for(series.form.statement, period),
            LineView::BaseChange(base) | LineView::BaseChangeRatio(base) => Some(base),
            LineView::Amount | LineView::Share => None,
        };
        let change = earlier.and_then(|earlier| series.change_since(line, earlier, period));
        let (number, format) = match view {
            LineView::Amount => (series.amount(line, period), amount),
            LineView::Share => (series.share(line, period), percent),
            LineView::Change | LineView::BaseChange(_) => (change.map(|change| change.amount), amount),
            LineView::ChangeRatio | LineView::BaseChangeRatio(_) => (change.and_then(|change| change.ratio), percent),
        };
        let mut cell = Cell::figure(number, format, self.lang);
        if number.is_some() {
            let own =
                if view == LineView::Share { series.share_marks(line, period) } else { series.marks(line, period) };
            let marks = earlier.map_or(own, |earlier| own.and(series.marks(line, earlier)));
            let doubt = marks.is_doubtful().then(|| t!(self.lang, "value-doubtful"));
            let estimate = marks.is_estimated().then(|| t!(self.lang, "report-line-estimated"));
            cell = Cell { hint: Vec::from_iter(doubt.into_iter().chain(estimate)).join(" "), ..cell }.marked(marks);
        }
        let target = Target::Line {
            statement: series.form.statement,
            line: series.form.lines[line].id,
            period: self.name(period),
        };
        Cell { target: Some(target), ..cell }
    }

    /// The lines of an extent that are not zero throughout. `None` where there is nothing to show.
    pub fn lines_table(&self, series: &LineSeries, view: LineView, extent: Extent) -> Option<Table> {
        let (lang, statement) = (self.lang, series.form.statement);
        let comparable = |&period: &usize| match view {
            LineView::Change | LineView::ChangeRatio => self.document().previous_for(statement, period).is_some(),
            LineView::BaseChange(base) | LineView::BaseChangeRatio(base) => period != base,
            LineView::Amount | LineView::Share => true,
        };
        let supplied = |&period: &usize| self.analysis.figures(statement, period).is_some();
        let shown = Context {
            periods: self.periods.iter().copied().filter(comparable).filter(supplied).collect(),
            ..self.clone()
        };
        shown.periods.first()?;

        let lines = series.form.lines.iter().enumerate().filter(|(position, line)| {
            (line.is_in(extent) || is_kind_of_cost(series.form, line)) && series.is_used(*position)
        });
        let row = |(position, line): (usize, &Line)| {
            let cells = shown.periods.iter().map(|&period| self.line_cell(series, view, position, period));
            let strong = line.is_total() || (!statement.is_flow() && line.depth() == 0);
            Row { strong, indent: line.depth(), ..Row::new(line.name().text(lang), cells) }
        };
        let name = statement.name();
        let caption = match view {
            LineView::Amount => self.in_units(name.text(lang)),
            LineView::Change => self.in_units(t!(lang, "report-horizontal", statement = name)),
            LineView::ChangeRatio => t!(lang, "report-horizontal-ratio", statement = name),
            LineView::BaseChange(base) => {
                self.in_units(t!(lang, "report-base", statement = name, base = self.name(base)))
            }
            LineView::BaseChangeRatio(base) => t!(lang, "report-base-ratio", statement = name, base = self.name(base)),
            LineView::Share => t!(lang, "report-vertical", statement = name, base = self.share_base(series)),
        };
        let mut table = shown.by_period(caption, t!(lang, "report-item"), lines.map(row).collect());
        let converted: Vec<_> = self
            .periods
            .iter()
            .filter(|&&period| series.is_converted(period))
            .map(|&period| self.name(period))
            .collect();
        table
            .notes
            .extend((!converted.is_empty()).then(|| t!(lang, "report-converted", periods = converted.join(", "))));
        table.notes.extend(shown.interim_notes());
        if matches!(view, LineView::Change | LineView::ChangeRatio) {
            let against = |&period: &usize| {
                let earlier =
                    self.document().previous_for(statement, period).filter(|_| self.document().is_interim(period))?;
                Some(t!(lang, "interim-against", period = self.name(period), earlier = self.name(earlier)))
            };
            table.notes.extend(shown.periods.iter().filter_map(against));
        }
        let cells = || table.rows.iter().flat_map(|row| &row.cells[1..]);
        let estimated =
            cells().any(|cell| cell.text.contains('≈')).then(|| format!("≈ {}", t!(lang, "report-line-estimated")));
        let unknown = cells().any(|cell| cell.number.is_none()).then(|| t!(lang, "report-line-unknown"));
        let doubtful = cells().any(|cell| cell.doubtful).then(|| format!("? {}", t!(lang, "value-doubtful")));
        table.notes.extend(doubtful.into_iter().chain(estimated).chain(unknown));
        Some(table).filter(|table| !table.rows.is_empty())
    }

    fn share_base(&self, series: &LineSeries) -> &'static str {
        use crate::analysis::Convention::{VerticalBalance, VerticalIncome};
        let convention = match series.share_base(series.form.root) {
            ShareBase::Line(_) => VerticalBalance,
            ShareBase::Quantity(_) => VerticalIncome,
        };
        self.analysis.conventions().choice(convention).name.get(self.lang)
    }
}

/// The kinds of consumption and of personnel costs, which an abridged form lacks and every analysis wants.
fn is_kind_of_cost(form: &Form, line: &Line) -> bool {
    let parents = if form.layout.is_old() { ["B.", "C."] } else { ["A.", "D."] };
    form.statement == Statement::Income
        && line.parent.is_some_and(|parent| parents.iter().any(|id| form.line_for(id) == Some(parent)))
}

pub fn statements(context: &Context) -> Vec<Block> {
    let table = |statement| context.lines_table(&context.analysis.lines(statement)?, LineView::Amount, Extent::Full);
    let sourced = |table| Block::Table(Table { source: t!(context.lang, "report-source-statements"), ..table });
    Statement::ALL.into_iter().filter_map(table).map(sourced).collect()
}
