//! Parts of a year beside whole years: what each is compared with, and the last twelve months that they make.

use super::{Basis, Column, Document, Figures, Input, Period, Sheet, Statement, common_form, convert};

impl Period {
    /// The month before its first one, counted as [`super::Date::month_index`] does.
    fn opening_month(&self) -> i32 {
        self.end.month_index() - i32::from(self.months)
    }

    fn is_year_after(&self, other: &Period) -> bool {
        self.months == other.months && self.end.month_index() == other.end.month_index() + 12
    }
}

impl Document {
    /// Whether it is a part of a year, and not a short accounting period of its own: a longer period covers it, it has
    /// a twin a year apart, or it is of the year that is still running.
    pub fn is_interim(&self, period: usize) -> bool {
        let Some(own) = self.periods.get(period).filter(|own| own.months < 12) else { return false };
        let others = || self.periods.iter().filter(|other| other.end != own.end && !other.trailing);
        let covers = |other: &Period| other.opening_month() <= own.opening_month() && other.end > own.end;
        let last_year = others().rfind(|other| other.months >= 12);
        others().any(|other| covers(other) || own.is_year_after(other) || other.is_year_after(own))
            || last_year.is_some_and(|year| year.end < own.end)
    }

    /// Whether it is one of the accounting periods, on which trends and the diagnosis rest.
    pub fn is_annual(&self, period: usize) -> bool {
        self.periods.get(period).is_some_and(|own| !own.trailing) && !self.is_interim(period)
    }

    /// The period that ends where this one starts. A gap in the years has none.
    pub fn opening(&self, period: usize) -> Option<usize> {
        let own = self.periods.get(period)?;
        self.periods[..period].iter().rposition(|earlier| own.follows(earlier) && !earlier.trailing)
    }

    /// For a part of a year, the same part of the year before.
    pub fn year_earlier(&self, period: usize) -> Option<usize> {
        let own = self.periods.get(period).filter(|own| own.months < 12)?;
        self.periods[..period].iter().rposition(|earlier| own.is_year_after(earlier))
    }

    /// The period that this one is compared with.
    pub fn previous(&self, period: usize) -> Option<usize> {
        self.periods.get(period).filter(|own| !own.trailing)?;
        self.year_earlier(period).or_else(|| self.opening(period))
    }

    /// The same for the lines of one statement. A part of a year is never set against the flows of a whole one, but its
    /// balance sheet may be set against the last year's end.
    pub fn previous_for(&self, statement: Statement, period: usize) -> Option<usize> {
        if !self.is_interim(period) {
            return self.previous(period);
        }
        let twin = self.year_earlier(period).filter(|&twin| self.periods[twin].sheet(statement).is_some());
        let is_alike = |&opening: &usize| self.periods[opening].months == self.periods[period].months;
        twin.or_else(|| self.opening(period).filter(|opening| !statement.is_flow() || is_alike(opening)))
    }

    /// What the last twelve months are made of: the last year, plus the latest part of this one, less the same part of
    /// the last.
    pub fn trailing_terms(&self) -> Option<[usize; 3]> {
        let part = self.periods.iter().rposition(|period| !period.trailing)?;
        let twin = self.year_earlier(part)?;
        let year = self.opening(part).filter(|&year| self.periods[year].months == 12)?;
        Some([year, part, twin])
    }

    /// The last twelve months as a period, where the income statements allow it.
    pub fn trailing_year(&self) -> Option<Period> {
        let terms = self.trailing_terms()?.map(|period| &self.periods[period]);
        let part = terms[1];
        let mut period = Period { months: 12, trailing: true, ..part.clone() };
        period.sheets.retain(|statement, _| !statement.is_flow());
        period.inputs.retain(|input, _| !input.is_flow());
        for input in Input::ALL.iter().filter(|input| input.is_flow()) {
            let [year, now, then] = terms.map(|term| term.inputs.get(input).copied());
            period.inputs.extend((|| Some((*input, year?.checked_add(now?)?.checked_sub(then?)?)))());
        }
        period.put(trailing_sheet(terms, Statement::Income)?);
        trailing_sheet(terms, Statement::CashFlow).into_iter().for_each(|sheet| period.put(sheet));
        Some(period)
    }
}

fn trailing_sheet(terms: [&Period; 3], statement: Statement) -> Option<Sheet> {
    let sheets: Vec<&Sheet> = terms.iter().map(|term| term.sheet(statement)).collect::<Option<_>>()?;
    let form = common_form(&[sheets[2].form(), sheets[0].form(), sheets[1].form()])?;
    let figures: Vec<Figures> = sheets.iter().map(|sheet| convert(&sheet.figures(Column::Net), form)).collect();
    let mut sheet = Sheet::new(form);
    // Opening and closing cash are no flows, and neither is a line that only someone's definition gives.
    let is_flow = |line: usize| statement == Statement::Income || !["P.", "R."].contains(&form.lines[line].id);
    for line in (0..form.lines.len()).filter(|&line| is_flow(line) && form.lines[line].memo.is_none()) {
        let known = |term: usize| figures[term].lines[line].filter(|it| it.basis != Basis::Partial).map(|it| it.amount);
        sheet.set(Column::Net, line, (|| known(0)?.checked_add(known(1)?)?.checked_sub(known(2)?))());
    }
    Some(sheet).filter(|sheet| !sheet.is_empty())
}
