//! The sheets of horizontal and vertical analysis, and of the statements converted to one form where they differ.

use rust_decimal::Decimal;

use super::{
    formula::Book,
    grid::{Cell, Grid, Place, Row, UNDEFINED, guarded, quoted, signed_sum},
};
use crate::{
    analysis::{Convention, LineSeries, ShareBase, Unit, definition},
    statement::{Column, Figures, Form, Statement, convert},
    t,
    text::Format,
};

const PERCENT: Format = Format::percent(1);

pub fn sheets(book: &mut Book) -> [Grid; 4] {
    let (analysis, lang) = (book.analysis, book.lang);
    let [mut converted, mut yearly, mut since_base, mut vertical] = [
        t!(lang, "export-sheet-converted"),
        t!(lang, "export-sheet-horizontal"),
        t!(lang, "export-sheet-base-year"),
        t!(lang, "export-sheet-vertical"),
    ]
    .map(Grid::new);
    for series in Statement::ALL.into_iter().filter_map(|statement| analysis.lines(statement)) {
        let places = amounts(book, &series, &mut converted);
        let lines = Lines { series, places };
        let first = lines.series.first_period();
        if analysis.periods().len() > 1 {
            lines.changes(book, &mut yearly, &|period| {
                analysis.document().previous_for(lines.series.form.statement, period)
            });
            lines.changes(book, &mut since_base, &|period| {
                (period > first && analysis.document().is_annual(period)).then_some(first)
            });
        }
        lines.shares(book, &mut vertical);
    }
    [converted, yearly, since_base, vertical]
}

/// The row of each line: on the statement's own sheet if all periods have one form, else a new one in `grid`.
fn amounts(book: &Book, series: &LineSeries, grid: &mut Grid) -> Vec<Place> {
    let (analysis, form) = (book.analysis, series.form);
    let own: Vec<_> =
        analysis.periods().map(|period| book.statements.get(form.statement, Column::Net, period)).collect();
    if own.iter().flatten().all(|(figures, _)| figures.form == form) {
        return own.iter().flatten().next().map(|(_, places)| places.clone()).unwrap_or_default();
    }
    let recipes: Vec<_> = own.iter().map(|own| own.map(|(figures, places)| (recipe(figures, form), places))).collect();
    grid.push(Row::heading(form.statement.name().text(book.lang)));
    let format = Unit::Amount.format(analysis.document().scale);
    let row = |(position, line)| {
        let cell = |period: usize| {
            let (Some((recipe, places)), Some(amount)) = (&recipes[period], series.amount(position, period)) else {
                return undefined();
            };
            let terms = recipe[position].iter().map(|&(minus, old)| (minus, places[old].cell(period, &grid.name)));
            let marks = series.marks(position, period);
            Cell::Number { formula: guarded(&signed_sum(terms)), value: Some(amount), marks }
        };
        let cells = analysis.periods().map(cell).collect();
        grid.push(Row::of_line(line, format, cells, book.lang))
    };
    form.lines.iter().enumerate().map(row).collect()
}

/// For each line of `to`, the stated lines that make it up and whether each is subtracted. A conversion is a signed
/// sum, so adding one to each stated line in turn shows where that line goes.
fn recipe(figures: &Figures, to: &'static Form) -> Vec<Vec<(bool, usize)>> {
    if figures.form == to {
        return (0..to.lines.len()).map(|line| vec![(false, line)]).collect();
    }
    let (plain, mut recipe) = (convert(figures, to), vec![Vec::new(); to.lines.len()]);
    for old in 0..figures.lines.len() {
        let mut raised = figures.clone();
        let Some(figure) = &mut raised.lines[old] else { continue };
        figure.amount = figure.amount.saturating_add(Decimal::ONE);
        let raised = convert(&raised, to);
        for (new, terms) in recipe.iter_mut().enumerate().filter(|(new, _)| raised.amount(*new) != plain.amount(*new)) {
            terms.push((raised.amount(new) < plain.amount(new), old));
        }
    }
    recipe
}

fn undefined() -> Cell {
    Cell::exact(quoted(UNDEFINED), None)
}

struct Lines<'a> {
    series: LineSeries<'a>,
    places: Vec<Place>,
}

impl Lines<'_> {
    /// `None` where the period lacks the statement, and its cell is empty.
    fn address(&self, book: &Book, line: usize, period: usize) -> Option<String> {
        book.statements.get(self.series.form.statement, Column::Net, period)?;
        Some(self.places.get(line)?.cell(period, ""))
    }

    /// A heading, and a row for each line that has an amount.
    fn block(
        &self,
        book: &Book,
        grid: &mut Grid,
        title: String,
        format: Format,
        cell: &dyn Fn(usize, usize) -> Option<Cell>,
    ) {
        grid.push(Row::heading(title));
        for (position, line) in self.series.form.lines.iter().enumerate().filter(|(line, _)| self.series.is_used(*line))
        {
            let cells =
                book.analysis.periods().map(|period| cell(position, period).unwrap_or_else(undefined)).collect();
            grid.push(Row::of_line(line, format, cells, book.lang));
        }
    }

    fn changes(&self, book: &Book, grid: &mut Grid, base: &dyn Fn(usize) -> Option<usize>) {
        let (series, document) = (&self.series, book.analysis.document());
        let signed = book.analysis.conventions().choice(Convention::ChangeBase).id == "signed";
        let cell = |line, period, relative: bool| {
            let base = base(period)?;
            let (now, then) = (self.address(book, line, period)?, self.address(book, line, base)?);
            let change = series.change_since(line, base, period);
            let (formula, value) = match (relative, signed) {
                (false, _) => (format!("{now}-{then}"), change.map(|change| change.amount)),
                (true, true) => (format!("({now}-{then})/{then}"), change.and_then(|change| change.ratio)),
                (true, false) => (format!("({now}-{then})/ABS({then})"), change.and_then(|change| change.ratio)),
            };
            let marks = series.marks(line, period).and(series.marks(line, base));
            Some(Cell::Number { formula: guarded(&formula), value, marks })
        };
        let statement = || series.form.statement.name();
        let title = t!(book.lang, "export-change", statement = statement(), unit = document.unit());
        self.block(book, grid, title, Unit::Amount.format(document.scale), &|line, period| cell(line, period, false));
        let title = t!(book.lang, "export-change", statement = statement(), unit = "%");
        self.block(book, grid, title, PERCENT, &|line, period| cell(line, period, true));
    }

    fn shares(&self, book: &mut Book, grid: &mut Grid) {
        let (series, analysis) = (&self.series, book.analysis);
        let scope = analysis.global_scope();
        let base = |line| match series.share_base(line) {
            ShareBase::Line(base) => self.places.get(base).cloned(),
            ShareBase::Quantity(id) => Some(book.place(definition(id), scope)),
        };
        let bases: Vec<_> = (0..series.form.lines.len()).map(base).collect();
        let cell = |line: usize, period| {
            let formula = format!("{}/{}", self.address(book, line, period)?, bases[line].as_ref()?.cell(period, ""));
            let marks = series.share_marks(line, period);
            Some(Cell::Number { formula: guarded(&formula), value: series.share(line, period), marks })
        };
        self.block(book, grid, series.form.statement.name().text(book.lang), PERCENT, &cell);
    }
}
