//! Rows placed on the lines of one form, mended and confirmed by the sums.

use rust_decimal::Decimal;

use super::{
    align::{align, breaks_down},
    evidence::Clue,
    lexicon::Total,
    sums::Sums,
};
use crate::{
    import::{Heading, Row, Target, table::Agreement},
    msg,
    statement::{Form, rounding_tolerance},
    text::{Message, fold},
};

/// The most rows of one statement whose other possible lines are tried against the sums.
const TRIALS: usize = 40;

pub struct Placing<'a> {
    pub form: &'static Form,
    clues: &'a [Clue],
    headings: &'a [Heading],
    targets: Vec<Target>,
    /// How well codes, labels, order and sums fit the form.
    pub score: f32,
}

impl<'a> Placing<'a> {
    /// By codes, labels and order alone.
    pub fn new(form: &'static Form, clues: &'a [Clue], headings: &'a [Heading]) -> Self {
        let (lines, score) = align(clues, &[form]);
        let mut placing = Placing { form, clues, headings, targets: vec![Target::Unplaced; clues.len()], score };
        let mut placed: Vec<_> = lines.iter().enumerate().filter_map(|(row, line)| Some((row, (*line)?))).collect();
        placed.sort_by(|a, b| b.1.score.total_cmp(&a.1.score));
        for (row, candidate) in placed {
            let entry = &clues[row].entry;
            placing.targets[row] = match placing.holder(candidate.line) {
                _ if entry.percent => Target::Unplaced,
                Some(holder) if clues[holder].entry.amounts == entry.amounts => Target::Repeated,
                Some(holder) if entry.has_amounts() && !placing.alternate(holder, row) => {
                    placing.score -= candidate.score;
                    Target::Unplaced
                }
                _ => Target::Line(candidate.line),
            };
        }
        placing.set_aside();
        placing
    }

    /// The row whose amounts a line has.
    pub fn holder(&self, line: usize) -> Option<usize> {
        (0..self.clues.len())
            .find(|&row| self.targets[row] == Target::Line(line) && self.clues[row].entry.has_amounts())
    }

    /// Whether two rows never have an amount in the same period, as an old and a new name of one line do.
    fn alternate(&self, one: usize, other: usize) -> bool {
        let is_nothing = |amount: &Option<Decimal>| amount.is_none_or(|amount| amount.is_zero());
        let pairs = self.clues[one].entry.amounts.iter().zip(&self.clues[other].entry.amounts);
        pairs.into_iter().all(|(a, b)| is_nothing(a) || is_nothing(b))
    }

    fn set_aside(&mut self) {
        let mut above = None;
        for (row, clue) in self.clues.iter().enumerate() {
            if let Target::Line(line) = self.targets[row] {
                above = Some(line);
            } else if let Some(input) = clue.input(Some(self.form)) {
                self.targets[row] = Target::Input(input);
            } else if clue.total(Some(self.form)).is_some() {
                self.targets[row] = Target::Total;
                self.score += 3.0;
            } else if above.is_some_and(|line| breaks_down(clue, self.form, line)) {
                self.targets[row] = Target::Detail;
            }
        }
    }

    fn sums(&self) -> Sums {
        let rows = self.clues.iter().zip(&self.targets).map(|(clue, target)| (*target, clue.entry.amounts.as_slice()));
        Sums::of(self.form, self.headings, rows)
    }

    /// Moves rows to other likely lines wherever more sums then hold.
    pub fn mend(&mut self) {
        self.place_lone_sales();
        let mut merit = self.sums().merit();
        for _ in 0..2 {
            let before = merit;
            let open = |&row: &usize| !self.clues[row].entry.is_zero() && !self.clues[row].entry.percent;
            let rows: Vec<usize> = (0..self.clues.len()).filter(open).collect();
            let trials: Vec<_> =
                rows.into_iter().map(|row| (row, self.alternatives(row))).filter(|t| !t.1.is_empty()).collect();
            for (row, lines) in trials.into_iter().take(TRIALS) {
                let sums = self.sums();
                let settled = matches!(self.targets[row], Target::Line(line) if sums.confirms(line));
                if settled || (sums.all_hold() && self.targets[row] != Target::Unplaced) {
                    continue;
                }
                let mut best = self.targets[row];
                for line in lines {
                    self.targets[row] = Target::Line(line);
                    let sums = self.sums();
                    if sums.merit() > merit + 0.2 && sums.confirms(line) {
                        (best, merit) = (self.targets[row], sums.merit());
                    }
                }
                self.targets[row] = best;
            }
            if merit == before {
                break;
            }
        }
        self.find_breakdowns();
        self.score += 2.0 * merit;
    }

    /// "Tržby" is a total beside other sales, but without them it is the sales.
    fn place_lone_sales(&mut self) {
        let ids: &[&str] = if self.form.layout.is_old() { &["II.1.", "II.", "I."] } else { &["I.", "II."] };
        let terms = ids.iter().filter_map(|id| self.form.terms_for(id)).flatten();
        let lines: Vec<usize> = terms.map(|(line, _)| line).collect();
        let is_sales = |clue: &Clue| clue.total(Some(self.form)) == Some(Total::Sales) && clue.entry.has_amounts();
        let lacks_sales = self.form.find("result").is_some() && lines.iter().all(|&line| self.holder(line).is_none());
        if let Some((row, &line)) = self.clues.iter().position(is_sales).zip(lines.first()).filter(|_| lacks_sales) {
            self.targets[row] = Target::Line(line);
        }
    }

    /// Other lines that a row may be, the likeliest first.
    fn alternatives(&self, row: usize) -> Vec<usize> {
        let clue = &self.clues[row];
        let mut candidates = clue.candidates(self.form).to_vec();
        candidates.sort_by(|a, b| b.score.total_cmp(&a.score));
        let named = candidates.iter().map(|candidate| candidate.line);
        match self.targets[row] {
            Target::Line(line) => {
                let least = clue.score(self.form, line) - 2.0;
                let rivals = named.filter(|&other| other != line && clue.score(self.form, other) >= least);
                rivals.filter(|&other| self.holder(other).is_none()).take(4).collect()
            }
            Target::Unplaced => {
                let line_of = |target: &Target| if let Target::Line(line) = target { Some(*line) } else { None };
                if let Some(last) = self.targets[..row].iter().rev().find_map(line_of).filter(|_| clue.is_bare_total())
                {
                    return self.form.ancestry(last).filter(|&above| self.holder(above).is_none()).collect();
                }
                let after = self.targets[..row].iter().rev().find_map(line_of).map_or(0, |line| line + 1);
                let before = self.targets[row..].iter().find_map(line_of).unwrap_or(self.form.lines.len());
                // Order alone places a row that has no label, or that leaves no choice.
                let between = (after..before).filter(|_| clue.entry.label.is_empty() || before - after == 1);
                named.take(5).chain(between.filter(|&line| self.holder(line).is_none()).take(12)).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Unknown rows under a line are its breakdown if they say so or add up to it.
    fn find_breakdowns(&mut self) {
        for row in 0..self.clues.len() {
            let Target::Line(_) = self.targets[row] else { continue };
            let count = self.targets[row + 1..].iter().take_while(|target| **target == Target::Unplaced).count();
            let below = &self.clues[row + 1..][..count];
            let adds_up = self.clues[row].entry.amounts.iter().enumerate().all(|(column, stated)| {
                let parts = below.iter().filter_map(|clue| clue.entry.amounts.get(column).copied().flatten());
                let sum = parts.fold(Decimal::ZERO, Decimal::saturating_add);
                stated.unwrap_or_default().saturating_sub(sum).abs()
                    <= if count > 1 { rounding_tolerance(count) } else { Decimal::ZERO }
            });
            let says_so = below.first().is_some_and(|clue| {
                let label = fold(&clue.entry.label);
                ["z toho", "v tom", "of which"].iter().any(|words| label.contains(words))
            });
            let details = if adds_up && !self.clues[row].entry.is_zero() { count } else { usize::from(says_so) };
            self.targets[row + 1..][..details].fill(Target::Detail);
        }
    }

    /// How many rows with amounts have a line that their label or code supports.
    pub fn recognised(&self) -> usize {
        let is_recognised = |(clue, target): &(&Clue, &Target)| match **target {
            Target::Line(line) => clue.entry.has_amounts() && clue.score(self.form, line) >= 2.5,
            _ => false,
        };
        self.clues.iter().zip(&self.targets).filter(is_recognised).count()
    }

    pub fn borrows_unit(&self) -> bool {
        self.clues.iter().find(|clue| clue.entry.has_amounts()).is_some_and(|clue| clue.entry.borrows_unit)
    }

    pub fn has_trouble(&self) -> bool {
        let is_lost = |(clue, target): (&Clue, &Target)| *target == Target::Unplaced && !clue.entry.is_zero();
        !self.sums().all_hold() || self.clues.iter().zip(&self.targets).any(is_lost)
    }

    pub fn rows(&self) -> Vec<Row> {
        let sums = self.sums();
        let rows = self.clues.iter().enumerate().filter(|(_, clue)| clue.entry.has_amounts());
        rows.map(|(row, clue)| super::row::row(&clue.entry, self.targets[row], self.doubt(row, &sums))).collect()
    }

    fn doubt(&self, row: usize, sums: &Sums) -> Option<Message> {
        let clue = &self.clues[row];
        let line = match self.targets[row] {
            Target::Line(line) if !clue.entry.is_zero() => line,
            Target::Total => {
                let total = clue.total(Some(self.form))?;
                return sums.denies(total, &clue.entry.amounts).then(|| msg!("import-doubt-total"));
            }
            _ => return None,
        };
        let likeness = clue.likeness(self.form, line);
        let agreement = clue.agreement(self.form, line);
        let coded = matches!(agreement, Agreement::Exact | Agreement::Partial);
        let confirmed = sums.confirms(line);
        let is_named = likeness >= 0.78 || (likeness >= 0.5 && (coded || confirmed));
        let is_shown = confirmed && (agreement == Agreement::Exact || sums.adds_up(line));
        let is_coded =
            clue.entry.label.is_empty() && agreement == Agreement::Exact && !self.form.lines[line].is_total();
        let shares = self
            .targets
            .iter()
            .enumerate()
            .any(|(other, target)| other != row && *target == Target::Line(line) && !self.alternate(row, other));
        if !(is_named || is_shown || is_coded) {
            Some(if clue.entry.label.is_empty() { msg!("import-doubt-no-label") } else { msg!("import-doubt-label") })
        } else if shares && ((likeness < 0.78 && !confirmed) || self.has_other_code(clue, line)) {
            Some(msg!("import-doubt-shared"))
        } else {
            (agreement != Agreement::Exact && !confirmed && self.has_twin(clue, line))
                .then(|| msg!("import-doubt-twin"))
        }
    }

    /// Whether the row's code is that of a sibling, which the sums cannot tell from this line.
    fn has_other_code(&self, clue: &Clue, line: usize) -> bool {
        let siblings = self.form.lines[line].parent.into_iter().flat_map(|parent| &self.form.lines[parent].children);
        clue.agreement(self.form, line) != Agreement::Exact
            && siblings.copied().any(|sibling| clue.agreement(self.form, sibling) == Agreement::Exact)
    }

    /// Whether another line has the same name, and no subtotal in the table tells the two apart.
    fn has_twin(&self, clue: &Clue, line: usize) -> bool {
        let form = self.form;
        let is_twin = |&other: &usize| other != line && clue.score(form, other) >= clue.score(form, line) - 0.01;
        clue.candidates(form).iter().map(|candidate| candidate.line).filter(is_twin).any(|other| {
            let related =
                form.ancestry(other).any(|above| above == line) || form.ancestry(line).any(|above| above == other);
            let mut own = form.ancestry(line).skip(1).filter(|&above| form.ancestry(other).all(|its| its != above));
            let is_placed = |line: usize| self.targets.contains(&Target::Line(line));
            !related && !is_placed(other) && !own.any(is_placed)
        })
    }
}
