//! What a row's code and label say for each line, once rows that were split are joined.

use super::lexicon::{Matcher, Meaning, Meanings, Total, code_of};
use crate::{
    import::{
        cells::listed,
        table::{Agreement, Entry},
    },
    statement::{Form, Input},
    text::fold,
};

#[derive(Clone, Debug)]
pub struct Clue {
    pub entry: Entry,
    meanings: Meanings,
    /// Whether any of them is no line, and likely enough.
    may_be_aside: bool,
    /// For each of [`Form::all`].
    candidates: Vec<Vec<Candidate>>,
}

/// A line that a row may be.
#[derive(Clone, Copy, Debug)]
pub struct Candidate {
    pub form: &'static Form,
    pub line: usize,
    /// About 5 for a right label, and 2.5 more for a right code.
    pub score: f32,
}

impl Clue {
    fn new(entry: Entry, matcher: &mut Matcher) -> Clue {
        let meanings = meanings(&entry.label, matcher);
        let clue = Clue { may_be_aside: meanings.iter().any(is_aside), meanings, entry, candidates: Vec::new() };
        let find =
            |form: &'static Form| if form.country == matcher.country { clue.find_candidates(form) } else { Vec::new() };
        Clue { candidates: Form::all().iter().map(find).collect(), ..clue }
    }

    pub fn likeness(&self, form: &Form, line: usize) -> f32 {
        let found = self.meanings.iter().find(|(meaning, _)| *meaning == Meaning::Line(form.index, line));
        found.map_or(0.0, |(_, likeness)| *likeness)
    }

    /// Whether the label is just `Celkem`.
    pub fn is_bare_total(&self) -> bool {
        listed("celkem soucet suma total", fold(&self.entry.label).trim_end_matches(':'))
    }

    pub fn agreement(&self, form: &Form, line: usize) -> Agreement {
        self.entry.code.agreement(code_of(form, line))
    }

    pub fn score(&self, form: &Form, line: usize) -> f32 {
        let agreement = self.agreement(form, line);
        let code = match agreement {
            Agreement::Exact => 2.5,
            Agreement::Partial => 1.0,
            Agreement::Silent => 0.0,
            Agreement::Different => -1.0,
        };
        let least = if agreement == Agreement::Exact { -1.5 } else { -4.0 };
        let label = if self.entry.label.is_empty() { 0.0 } else { (10.0 * self.likeness(form, line) - 4.5).max(least) };
        // Accruals have two legal places, and this one is rare.
        let is_rare =
            |above: usize| form.lines[above].label.cs.starts_with("Časové") && form.lines[above].id.starts_with("C.II");
        code + label - if form.ancestry(line).any(is_rare) { 0.6 } else { 0.0 }
    }

    pub fn candidates(&self, form: &Form) -> &[Candidate] {
        &self.candidates[form.index]
    }

    fn find_candidates(&self, form: &'static Form) -> Vec<Candidate> {
        let named = self.meanings.iter().filter_map(|(meaning, _)| match meaning {
            Meaning::Line(index, line) if *index == form.index => Some(*line),
            _ => None,
        });
        let mut lines: Vec<usize> = named.collect();
        if !self.entry.code.is_empty() {
            let fits = |agreement| {
                agreement == Agreement::Exact || agreement == Agreement::Partial && self.entry.label.is_empty()
            };
            lines.extend((0..form.lines.len()).filter(|&line| fits(self.agreement(form, line))));
            lines.sort_unstable();
            lines.dedup();
        }
        let rated = lines.into_iter().map(|line| Candidate { form, line, score: self.score(form, line) });
        rated.filter(|candidate| candidate.score > 0.0).collect()
    }

    /// The outside figure or the unofficial total that the row names better than any line of these forms.
    fn aside(&self, form: Option<&Form>) -> Option<(Meaning, f32)> {
        if !self.may_be_aside {
            return None;
        }
        let rivals = self.meanings.iter().filter(|(meaning, _)| match (meaning, form) {
            (Meaning::Line(index, _), Some(form)) => *index == form.index,
            _ => true,
        });
        // The first of equals is a line.
        let best = rivals.copied().reduce(|best, next| if next.1 > best.1 + 0.001 { next } else { best });
        best.filter(is_aside)
    }

    pub fn input(&self, form: Option<&Form>) -> Option<Input> {
        match self.aside(form)? {
            (Meaning::Input(input), _) if !self.entry.code.is_full() => Some(input),
            _ => None,
        }
    }

    pub fn total(&self, form: Option<&Form>) -> Option<Total> {
        match self.aside(form)? {
            (Meaning::Total(total), likeness) if likeness >= 0.9 && !self.entry.code.is_full() => Some(total),
            _ => None,
        }
    }
}

fn is_aside((meaning, likeness): &(Meaning, f32)) -> bool {
    !matches!(meaning, Meaning::Line(..)) && *likeness >= 0.8
}

/// Joins each row with the pieces of its code and label that stand in the rows around it.
pub fn clues(entries: Vec<Entry>, matcher: &mut Matcher) -> Vec<Clue> {
    let mut joined: Vec<Entry> = Vec::new();
    for mut entry in entries {
        while let Some(upper) = joined.pop_if(|upper| belong_together(upper, &entry, matcher)) {
            entry = join(upper, entry);
        }
        joined.push(entry);
    }
    joined.into_iter().map(|entry| Clue::new(entry, matcher)).collect()
}

/// A label may carry its translation: `Zásoby / Inventories`.
fn meanings(label: &str, matcher: &mut Matcher) -> Meanings {
    let is_doubled = |(own, other): &(&str, &str)| {
        matcher.is_line(own) && matcher.best(other) >= 0.5 && matcher.best(own) > matcher.best(label) + 0.2
    };
    let own = label.split_once(" / ").filter(is_doubled).map_or(label, |(own, _)| own);
    matcher.meanings(own)
}

fn belong_together(upper: &Entry, lower: &Entry, matcher: &mut Matcher) -> bool {
    let both_coded = !upper.code.is_empty() && !lower.code.is_empty();
    if (upper.has_amounts() && lower.has_amounts()) || upper.label.len() + lower.label.len() > 300 {
        return false;
    }
    if lower.opens_table {
        // A row may break across pages, with the header repeated between its halves.
        let whole = format!("{} {}", upper.label, lower.label);
        return lower.code.is_empty()
            && matcher.best(&whole) >= matcher.best(&upper.label).max(matcher.best(&lower.label)).max(0.88) + 0.02;
    }
    if both_coded {
        // A long code wraps: `C.II.2.` above `4.1.`.
        let is_rest = lower.label.is_empty()
            || (lower.label.starts_with(char::is_lowercase) && !upper.label.starts_with(char::is_lowercase));
        return is_rest && !lower.has_amounts() && upper.code.can_wrap_onto(&lower.code);
    }
    if upper.code.is_empty() && lower.code.is_full() && !upper.has_amounts() {
        // The code may stand beside the second line of its label.
        let own = matcher.best_at(&lower.label, &lower.code);
        if own < 0.9
            && matcher.best_at(&format!("{} {}", upper.label, lower.label), &lower.code) >= (own + 0.1).max(0.9)
        {
            return true;
        }
    }
    if upper.label.is_empty() || lower.label.is_empty() {
        let lacks_only_label = upper.label.is_empty() && (!upper.has_amounts() || lower.code.is_empty());
        return lacks_only_label || (lower.label.is_empty() && lower.has_amounts());
    }
    let runs_on =
        lower.label.starts_with(|c: char| c.is_lowercase() || c == '(') && !upper.label.starts_with(char::is_lowercase);
    let [above, below] = [upper, lower].map(|entry| matcher.best(&entry.label));
    let whole = format!("{} {}", upper.label, lower.label);
    let together = matcher.best(&whole);
    let completes = |matcher: &mut Matcher| {
        matcher.best_at(&whole, &upper.code) > (matcher.best_at(&upper.label, &upper.code) + 0.02).max(0.9)
    };
    if upper.code.is_full() && completes(matcher) {
        true
    } else if runs_on {
        together >= above.max(below) - 0.05
            || (!lower.has_amounts() && lower.code.is_empty() && below < 0.9 && together >= above)
    } else {
        lower.code.is_empty() && together > above.max(below) + 0.02 && together >= 0.8
    }
}

fn join(upper: Entry, lower: Entry) -> Entry {
    let label = match upper.label.strip_suffix('-').filter(|start| start.ends_with(char::is_alphabetic)) {
        Some(start) => format!("{start}{}", lower.label),
        None => format!("{} {}", upper.label, lower.label).trim().to_owned(),
    };
    let code = upper.code.followed_by(&lower.code);
    let opens_table = upper.opens_table;
    Entry { label, code, opens_table, ..if lower.has_amounts() { lower } else { upper } }
}
