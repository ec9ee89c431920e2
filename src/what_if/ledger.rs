//! Double entry on one period's statements: whatever is posted, the result and cash take the other side.

use rust_decimal::Decimal;

use super::account::Account;
use crate::statement::{Column, Figures, Line, Period, Sheet, Statement};

/// Amounts are booked to this many places, so that their sums stay exact.
const PLACES: u32 = 6;

/// A rise, or if negative a fall, in one line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Posting {
    pub statement: Statement,
    pub line: &'static Line,
    pub amount: Decimal,
}

pub(super) struct Ledger {
    pub period: Period,
    /// The entry that is being written.
    postings: Vec<Posting>,
    /// What it has added to the top line of each statement.
    totals: [Decimal; Statement::ALL.len()],
}

impl Ledger {
    /// `None` unless the balance sheet has lines for cash and the result.
    pub fn open(period: Period) -> Option<Ledger> {
        let ledger = Ledger { period, postings: Vec::new(), totals: Default::default() };
        (ledger.has(Account::Cash) && ledger.has(Account::CurrentResult)).then_some(ledger)
    }

    pub fn figures(&self, statement: Statement) -> Option<Figures> {
        Some(self.period.sheet(statement)?.figures(Column::Net))
    }

    pub fn has(&self, account: Account) -> bool {
        self.figures(account.statement()).is_some_and(|figures| account.line(&figures).is_some())
    }

    pub fn balance(&self, account: Account) -> Option<Decimal> {
        let figures = self.figures(account.statement())?;
        account.parts(&figures).filter(|(_, own)| *own).map(|(lines, _)| sum(&figures, &lines))
    }

    /// Returns what was posted, which is nothing where the statements have no line for the account.
    pub fn post(&mut self, account: Account, amount: Decimal) -> Decimal {
        let (statement, amount) = (account.statement(), amount.round_dp(PLACES));
        if amount.is_zero() {
            return amount;
        }
        let Some(figures) = self.figures(statement) else { return Decimal::ZERO };
        let (Some((lines, own)), Some(sheet)) = (account.parts(&figures), self.period.sheets.get_mut(&statement))
        else {
            return Decimal::ZERO;
        };
        for (line, amount) in shares(&figures, &lines, amount) {
            let changes = changes(&figures, line, amount, own);
            sheet.set(Column::Net, line, figures.amount(line));
            apply(sheet, &changes);
            let total = &mut self.totals[statement as usize];
            *total = total.saturating_add(changes[figures.form.root]);
            if statement != Statement::CashFlow {
                self.postings.push(Posting { statement, line: &figures.form.lines[line], amount });
            }
        }
        for &(flow, outflow) in account.flows() {
            self.post(flow, if outflow { -amount } else { amount });
        }
        amount
    }

    /// Moves an account by a fraction of its balance, and returns the amount.
    pub fn scale(&mut self, account: Account, fraction: Decimal) -> Decimal {
        self.post(account, self.balance(account).unwrap_or_default().saturating_mul(fraction))
    }

    /// Takes up to `amount` from the accounts in turn, leaving none below zero, and returns what it got.
    pub fn draw(&mut self, accounts: &[Account], amount: Decimal) -> Decimal {
        accounts.iter().fold(Decimal::ZERO, |drawn, &account| {
            let available = self.balance(account).unwrap_or_default().max(Decimal::ZERO);
            drawn.saturating_sub(self.post(account, -amount.saturating_sub(drawn).min(available)))
        })
    }

    /// Carries the entry's profit into equity and settles the rest in cash.
    pub fn close_entry(&mut self) -> Vec<Posting> {
        self.post(Account::CurrentResult, self.totals[Statement::Income as usize]);
        let [assets, liabilities, ..] = self.totals;
        self.post(Account::Cash, liabilities.saturating_sub(assets));
        self.totals = Default::default();
        std::mem::take(&mut self.postings)
    }
}

fn sum(figures: &Figures, lines: &[usize]) -> Decimal {
    lines.iter().filter_map(|&line| figures.amount(line)).fold(Decimal::ZERO, Decimal::saturating_add)
}

/// An amount parted among lines in proportion to what they hold. The first takes what rounding leaves.
fn shares(figures: &Figures, lines: &[usize], amount: Decimal) -> Vec<(usize, Decimal)> {
    let fraction = amount.checked_div(sum(figures, lines)).unwrap_or_default();
    let share = |&line: &usize| (line, sum(figures, &[line]).saturating_mul(fraction).round_dp(PLACES));
    let others: Vec<_> = lines.iter().skip(1).map(share).collect();
    let rest = others.iter().fold(amount, |rest, (_, share)| rest.saturating_sub(*share));
    lines.first().map(|&line| (line, rest)).into_iter().chain(others).filter(|(_, share)| !share.is_zero()).collect()
}

/// What an amount on one line does to every line. With `spread`, the lines beneath it share it in proportion.
fn changes(figures: &Figures, line: usize, amount: Decimal, spread: bool) -> Vec<Decimal> {
    let form = figures.form;
    let signed = |amount: Decimal, subtracted| if subtracted { -amount } else { amount };
    let mut changes = vec![Decimal::ZERO; form.lines.len()];
    if let Some(fraction) = figures.amount(line).and_then(|balance| amount.checked_div(balance)).filter(|_| spread) {
        for beneath in (0..changes.len()).filter(|&other| form.ancestry(other).any(|above| above == line)) {
            changes[beneath] = figures.amount(beneath).unwrap_or_default().saturating_mul(fraction).round_dp(PLACES);
        }
    }
    form.ancestry(line).fold(amount, |change, above| {
        changes[above] = change;
        signed(change, form.lines[above].subtracted)
    });
    for memo in (0..changes.len()).filter(|&other| form.lines[other].memo.is_some()) {
        let terms = form.terms(memo).map(|(term, subtracted)| signed(changes[term], subtracted));
        changes[memo] = terms.fold(Decimal::ZERO, Decimal::saturating_add);
    }
    changes
}

/// Blank subtotals stay blank and follow by themselves. Gross amounts move with net ones.
fn apply(sheet: &mut Sheet, changes: &[Decimal]) {
    for (line, &change) in changes.iter().enumerate().filter(|(_, change)| !change.is_zero()) {
        for column in [Column::Net, Column::Gross] {
            if let Some(stated) = sheet.get(column, line) {
                sheet.set(column, line, Some(stated.saturating_add(change)));
            }
        }
    }
}
