//! The planned years: their course, assumptions, statements and indicators.

use rust_decimal::Decimal;

use super::Outlook;
use crate::{
    analysis::{Group, definition},
    plan::{Driver, Key, Kind},
    report::{
        Block, Cell, Chart, Row, Table,
        sections::{LineView, all, results_in},
    },
    statement::{Extent, Statement},
    t,
};

const KEY_RESULTS: [&str; 12] = [
    "sales",
    "underlying_ebitda",
    "eat",
    "operating_cash_flow",
    "liquid_assets",
    "equity",
    "current_ratio",
    "debt_ratio",
    "roa",
    "roe",
    "altman_private",
    "in05",
];

impl Outlook<'_> {
    /// Where the plan leads, in a paragraph of this section.
    pub(super) fn course(&self, section: &str) -> Block {
        let (settled, lang) = (&self.forecast.settled, self.context.lang);
        let (case, base) = (settled.case(), settled.base_period());
        let at = |id, period| self.money(self.context.analysis.number(id, period).unwrap_or_default());
        let [year, first, last] = [0, 1, settled.years].map(|ahead| settled.year(ahead).to_string());
        let span = if first == last { first } else { format!("{first}–{last}") };
        let end = self.forecast.planned().end - 1;
        let mut text = t!(
            lang,
            "plan-course",
            year = year,
            span = span,
            sales_now = at("sales", base),
            sales = at("sales", end),
            result_now = at("eat", base),
            result = at("eat", end)
        );
        text.push(' ');
        text += &match self.amounts().shown(case.peak_funding) > Decimal::ZERO {
            true => t!(lang, "plan-needs-funding", amount = self.money(case.peak_funding)),
            false => t!(lang, "plan-funds-itself"),
        };
        self.say(&format!("{section}.course"), text)
    }

    pub fn overview(&self) -> Vec<Block> {
        let (context, lang) = (&self.context, self.context.lang);
        let chart = |caption, ids: &[&str]| {
            let chart = context.lines_chart(caption, &all(ids))?;
            Some(Block::Chart(Chart { source: t!(lang, "plan-source"), ..chart }))
        };
        let shown: Vec<_> = all(&KEY_RESULTS).into_iter().filter(|each| context.has(each)).collect();
        let table = self.marked(context.values_table(t!(lang, "plan-key-figures"), &shown));
        let charts = [
            chart(t!(lang, "plan-chart-results"), &["underlying_ebitda", "eat", "liquid_assets"]),
            Some(Block::Table(table)),
            chart(t!(lang, "plan-chart-sales"), &["sales"]),
        ];
        std::iter::once(self.course("plan")).chain(charts.into_iter().flatten()).collect()
    }

    /// With its unit, where the figure does not show it.
    pub fn driver_name(&self, driver: Driver) -> String {
        let name = driver.name().text(self.context.lang);
        if driver.kind() == Kind::Amount { self.context.in_units(name) } else { name }
    }

    /// As it is in force, in a planned year or for the whole plan.
    pub fn assumed(&self, driver: Driver, ahead: usize) -> String {
        let value = self.forecast.book.get(Key::Assumed(driver), if driver.is_yearly() { ahead } else { 0 });
        match driver.kind() {
            Kind::Whole => value.unwrap_or_default().to_string(),
            _ => Cell::figure(value, driver.format(), self.context.lang).text,
        }
    }

    pub(super) fn origin(&self, driver: Driver) -> String {
        let (settled, lang) = (&self.forecast.settled, self.context.lang);
        let origin = settled.origin(driver).filter(|_| !settled.is_own(driver));
        origin.map_or_else(|| t!(lang, "origin-own"), |origin| origin.text(lang))
    }

    pub(super) fn assumptions(&self) -> Vec<Block> {
        let (settled, lang) = (&self.forecast.settled, self.context.lang);
        let is_used = |&driver: &Driver| match driver {
            Driver::LoanRate | Driver::LoanTerm | Driver::LoanStart => !settled.whole(Driver::LoanAmount).is_zero(),
            _ => (0..=settled.years)
                .any(|at| self.forecast.book.get(Key::Assumed(driver), at).is_some_and(|value| !value.is_zero())),
        };
        let used: Vec<_> = settled.drivers().filter(|driver| *driver < Driver::MinCover).filter(is_used).collect();
        let yearly = |&driver: &Driver| {
            Row::new(
                self.driver_name(driver),
                (1..=settled.years).map(|ahead| Cell::aligned(self.assumed(driver, ahead))),
            )
        };
        let mut table = self
            .by_year(t!(lang, "plan-assumptions"), used.iter().filter(|each| each.is_yearly()).map(yearly).collect());
        table.notes.insert(0, t!(lang, "plan-method"));
        let origin = |&driver: &Driver| {
            let value = if driver.is_yearly() { String::new() } else { format!(": {}", self.assumed(driver, 0)) };
            Row::new(self.driver_name(driver) + &value, [Cell::words(self.origin(driver))])
        };
        let header = vec![t!(lang, "plan-assumption"), t!(lang, "plan-origin")];
        let origins = self.context.table(t!(lang, "plan-origins"), header, used.iter().map(origin).collect());
        vec![Block::Table(table), Block::Table(self.marked(origins))]
    }

    pub fn statements(&self) -> Vec<Block> {
        let table = |statement| {
            let table = self.context.lines_table(
                &self.context.analysis.lines(statement)?,
                LineView::Amount,
                Extent::Abridged,
            )?;
            let caption = t!(self.context.lang, "plan-caption", caption = &table.caption);
            Some(Block::Table(self.marked(Table { caption, ..table })))
        };
        Statement::ALL.into_iter().filter_map(table).collect()
    }

    /// Every indicator and model that has a value in the last planned year.
    pub fn indicators(&self) -> Vec<Block> {
        let (context, last) = (&self.context, self.forecast.planned().end - 1);
        let table = |group: Group| {
            let shown: Vec<_> =
                results_in(group).filter(|each| context.analysis.value(definition(each.id), last).is_ok()).collect();
            (!shown.is_empty())
                .then(|| Block::Table(self.marked(context.values_table(group.name().text(context.lang), &shown))))
        };
        Group::INDICATORS.into_iter().chain([Group::CashFlow, Group::Models]).filter_map(table).collect()
    }
}
