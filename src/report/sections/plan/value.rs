//! The value of the company: its range, its steps, and how it moves with its two chief assumptions.

use rust_decimal::{Decimal, dec};

use super::Outlook;
use crate::{
    plan::{Driver, Key, Valuation},
    report::{Block, Row},
    t,
    text::{Format, Message},
};

const FLOWS: [&str; 4] = ["profit", "operating_capital", "free_cash_flow", "eva"];
/// How far the table moves the cost of capital and the growth. The range is that of its inner rows.
const WACC_STEPS: [Decimal; 5] = [dec!(-0.02), dec!(-0.01), dec!(0), dec!(0.01), dec!(0.02)];
const GROWTH_STEPS: [Decimal; 3] = [dec!(-0.01), dec!(0), dec!(0.01)];

impl Outlook<'_> {
    pub fn value(&self) -> Vec<Block> {
        let (settled, lang) = (&self.forecast.settled, self.context.lang);
        let valuation = match &self.forecast.valuation {
            Ok(valuation) => valuation,
            Err(reason) => return vec![self.say("value.range", t!(lang, "value-none", reason = reason.clone()))],
        };
        let grid = WACC_STEPS.map(|wacc| GROWTH_STEPS.map(|growth| settled.value_at(wacc, growth)));
        let near = || grid[1..4].iter().flatten().flatten().copied();
        let share =
            valuation.continuing_value.checked_div(valuation.enterprise_value).filter(|share| *share > Decimal::ZERO);
        let mut text = t!(
            lang,
            "value-range",
            year = settled.year(0).to_string(),
            low = self.money(near().min().unwrap_or(valuation.dcf_equity)),
            high = self.money(near().max().unwrap_or(valuation.dcf_equity)),
            value = self.money(valuation.dcf_equity),
            book = self.money(valuation.book_equity)
        );
        let share =
            share.map(|share| t!(lang, "value-share", share = self.figure(Some(share), Format::percent(0)).text));
        let below = (valuation.dcf_equity <= Decimal::ZERO).then(|| t!(lang, "value-below-debt"));
        for sentence in share.into_iter().chain(below).chain([t!(lang, "value-no-appraisal")]) {
            text = format!("{text} {sentence}");
        }
        let flow = |id: &'static str| self.row(name(id).text(lang), Key::Value(id), self.amounts());
        let flows = self.by_year(self.context.in_units(t!(lang, "value-flows")), FLOWS.map(flow).into());
        vec![self.say("value.range", text), self.steps(valuation), self.sensitivity(grid), Block::Table(flows)]
    }

    fn steps(&self, valuation: &Valuation) -> Block {
        let lang = self.context.lang;
        let row = |(id, amount): (&str, Decimal)| Row {
            strong: id.ends_with("_equity") && id != "book_equity",
            ..Row::new(name(id).text(lang), [self.figure(Some(amount), self.amounts())])
        };
        let steps = [
            ("first_phase", valuation.enterprise_value - valuation.continuing_value),
            ("continuing_value", valuation.continuing_value),
            ("enterprise_value", valuation.enterprise_value),
            ("financial_debt", -valuation.financial_debt),
            ("non_operating_assets", valuation.non_operating_assets),
            ("dcf_equity", valuation.dcf_equity),
            ("eva_equity", valuation.eva_equity),
            ("book_equity", valuation.book_equity),
        ];
        let header = vec![t!(lang, "report-item"), self.context.unit()];
        let mut table = self.marked(self.context.table(t!(lang, "value-steps"), header, steps.map(row).into()));
        let assumed =
            |driver| format!("{}: {} ({}).", self.driver_name(driver), self.assumed(driver, 0), self.origin(driver));
        table.notes.splice(0..0, [Driver::Wacc, Driver::TerminalGrowth].map(assumed));
        Block::Table(table)
    }

    fn sensitivity(&self, grid: [[Option<Decimal>; 3]; 5]) -> Block {
        let lang = self.context.lang;
        let rate = |driver: Driver, step: Decimal| {
            let (low, high) = driver.limits();
            Format::percent(1).apply((self.forecast.settled.whole(driver) + step).clamp(low, high), lang)
        };
        let row = |(step, values): (Decimal, [Option<Decimal>; 3])| Row {
            strong: step.is_zero(),
            ..Row::new(rate(Driver::Wacc, step), values.map(|value| self.figure(value, self.amounts())))
        };
        let growth = GROWTH_STEPS.map(|step| t!(lang, "value-growth", rate = rate(Driver::TerminalGrowth, step)));
        let header = std::iter::once(Driver::Wacc.name().text(lang)).chain(growth).collect();
        let rows = WACC_STEPS.into_iter().zip(grid).map(row).collect();
        Block::Table(self.marked(self.context.table(
            self.context.in_units(t!(lang, "value-sensitivity")),
            header,
            rows,
        )))
    }
}

fn name(id: &str) -> Message {
    Message::new(format!("worth-{id}"))
}
