//! Covenants by year, the room that they leave, and the cases side by side.

use rust_decimal::Decimal;

use super::Outlook;
use crate::{
    msg,
    plan::{Breach, Case, Covenant, Driver, Key},
    report::{Block, Cell, Row, Tone},
    t,
    text::{Format, Message, uncapitalise},
};

const FLOWS: [&str; 5] = ["ebitda", "tax", "debt_service", "net_debt", "funding_need"];

impl Outlook<'_> {
    /// Its paragraphs belong to this section of the report.
    pub fn lender(&self, section: &str) -> Vec<Block> {
        vec![self.say(&format!("{section}.limits"), self.limits()), self.covenants(), self.cases()]
    }

    fn limits(&self) -> String {
        let (settled, lang) = (&self.forecast.settled, self.context.lang);
        let name = |breach: Breach| uncapitalise(&breach.covenant.name().text(lang));
        let limits = match settled.limits() {
            Ok(limits) => limits,
            Err(breach) => return t!(lang, "lender-breach", covenant = name(breach), year = breach.year.to_string()),
        };
        let loan = limits.loan.map(|(amount, breach)| {
            let (rate, term) =
                (self.assumed(Driver::LoanRate, 0), u32::try_from(settled.whole(Driver::LoanTerm)).unwrap_or(1));
            t!(
                lang,
                "lender-loan",
                amount = self.money(amount.floor()),
                rate = rate,
                term = term,
                covenant = name(breach)
            )
        });
        let fall = |message: Message, limit: Option<(Decimal, Breach)>| {
            let (size, breach) = limit?;
            let size = self.figure(Some(size.trunc_with_scale(3)), Format::percent(1)).text;
            Some(
                message
                    .with("size", size)
                    .with("covenant", name(breach))
                    .with("year", breach.year.to_string())
                    .text(lang),
            )
        };
        let sales = fall(msg!("lender-sales-fall"), limits.sales_fall);
        let sentences =
            [Some(t!(lang, "lender-kept")), loan, sales, fall(msg!("lender-margin-fall"), limits.margin_fall)];
        sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
    }

    fn covenant_name(&self, covenant: Covenant) -> String {
        let side = if covenant == Covenant::Debt { '≤' } else { '≥' };
        let limit = self.forecast.settled.whole(covenant.limit());
        let limit = measure_format(covenant).apply(limit, self.context.lang);
        format!("{} ({side}\u{a0}{limit})", covenant.name().text(self.context.lang))
    }

    fn covenants(&self) -> Block {
        let (settled, lang) = (&self.forecast.settled, self.context.lang);
        let flow =
            |id: &'static str| self.row(Message::new(format!("step-{id}")).text(lang), Key::Step(id), self.amounts());
        let breaches = settled.case().breaches;
        let measured = |covenant: Covenant| {
            let mut row = self.row(self.covenant_name(covenant), Key::Step(covenant.id()), measure_format(covenant));
            for (ahead, cell) in row.cells.iter_mut().enumerate().skip(1) {
                flag(cell, breaches.contains(&Breach { covenant, year: settled.year(ahead) }));
            }
            row.strong()
        };
        let rows = FLOWS.into_iter().map(flow).chain(Covenant::ALL.map(measured)).collect();
        let mut table = self.by_year(self.context.in_units(t!(lang, "lender-covenants")), rows);
        let is_kept = !settled.is_own(Driver::Repayment);
        table
            .notes
            .splice(0..0, [t!(lang, "lender-note")].into_iter().chain(is_kept.then(|| t!(lang, "lender-loans-kept"))));
        Block::Table(table)
    }

    fn cases(&self) -> Block {
        let (cases, lang) = (self.forecast.settled.cases(), self.context.lang);
        let row = |name: String, cell: &dyn Fn(&Case) -> Cell| Row::new(name, cases.iter().map(|(_, case)| cell(case)));
        let amount = |amount: Option<Decimal>| self.figure(amount, self.amounts());
        let mut rows = vec![
            row(t!(lang, "case-sales"), &|case| amount(Some(case.last_sales))),
            row(t!(lang, "case-result"), &|case| amount(Some(case.total_result))),
            row(t!(lang, "case-funding"), &|case| amount(Some(case.peak_funding))),
        ];
        rows.extend(Covenant::ALL.map(|covenant| {
            row(t!(lang, "case-worst", name = covenant.name()), &|case| {
                let mut cell = self.figure(case.worst[covenant as usize], measure_format(covenant));
                flag(&mut cell, case.breaches.iter().any(|breach| breach.covenant == covenant));
                cell
            })
        }));
        let first = |case: &Case| {
            case.breaches.first().map_or_else(|| t!(lang, "case-no-breach"), |breach| breach.year.to_string())
        };
        rows.push(row(t!(lang, "case-breach"), &|case| {
            Cell::aligned(first(case)).doubted(self.forecast.settled.is_doubtful())
        }));
        rows.push(row(t!(lang, "case-value"), &|case| {
            amount(case.valuation.as_ref().ok().map(|value| value.dcf_equity))
        }));
        let names = cases.iter().map(|(id, _)| Message::new(format!("case-{id}")).text(lang));
        let header = std::iter::once(t!(lang, "report-item")).chain(names).collect();
        let mut table = self.marked(self.context.table(self.context.in_units(t!(lang, "lender-cases")), header, rows));
        table.notes.insert(0, t!(lang, "case-note"));
        Block::Table(table)
    }
}

fn measure_format(covenant: Covenant) -> Format {
    if covenant == Covenant::Equity { Format::percent(1) } else { Format::number(2) }
}

fn flag(cell: &mut Cell, is_broken: bool) {
    if is_broken {
        (cell.tone, cell.mark) = (Some(Tone::Bad), "✕");
    }
}
