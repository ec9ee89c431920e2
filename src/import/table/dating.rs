//! The period of a filing, picked among all the dates around its tables.

use crate::import::{
    When,
    cells::{listed, mentions, period_in, words},
};

const CUES: [&str; 8] = ["ke dni", "ku dnu", "zostavena k ", "k datu", "rozvahovy den", "as at", "as of", "year ended"];
const TITLES: &str =
    "rozvah suvah zavierk vykaz vzz vysledovk obdobi aktiva pasiva zaverk balance statement year period";
const OTHER_DAYS: &str = "sestaven zostaven predchadz podpis vytisten tisk vyhlas zakon sb zapsan zapis vznik schvalen vytvoren printed minul predchoz";

#[derive(Clone, Debug, Default)]
pub struct Dating {
    pub when: Option<When>,
    /// Whether a title named it. A date that merely stands somewhere never replaces one that did.
    titled: bool,
    /// Whether it was named since the last row of amounts, on this page.
    fresh: bool,
}

impl Dating {
    /// Takes in the folded cells of a row without amounts.
    pub fn read(&mut self, cells: &[String]) {
        let Some((when, titled)) = named(cells) else { return };
        let precision = |when: When| match when {
            When::Ending { months: Some(_), .. } => 3,
            When::Ending { end, .. } if end.day >= 28 => 2,
            When::Ending { .. } => 0,
            _ => 1,
        };
        let same = self.when.is_some_and(|known| known.year() == when.year());
        let keep = self.when.is_some_and(|known| {
            let is_rival = self.fresh || same || precision(when) == 0;
            let as_good = precision(known) >= precision(when) + usize::from(same && precision(known) < 3);
            if self.titled == titled { is_rival && as_good } else { self.titled || (same && as_good) }
        });
        if !keep {
            self.when = Some(when);
        }
        if !keep || same {
            self.titled = titled || (keep && self.titled);
            self.fresh = true;
        }
    }

    /// Amounts or a new page followed, so that the next title may name another period.
    pub fn settle(&mut self) {
        self.fresh = false;
    }

    /// On a new sheet any date may name another period.
    pub fn release(&mut self) {
        (self.fresh, self.titled) = (false, false);
    }
}

/// The period that a row names, and whether it does so as a title.
fn named(cells: &[String]) -> Option<(When, bool)> {
    let has_digits = cells.iter().any(|cell| cell.bytes().any(|byte| byte.is_ascii_digit()));
    if !has_digits || cells.iter().any(|cell| words(cell).nth(16).is_some()) {
        return None;
    }
    let line = unboxed(&cells.join(" "));
    let is_title = mentions(&line, TITLES);
    if let Some((start, cue)) = CUES.iter().find_map(|cue| Some((line.find(cue)?, cue))) {
        let is_short = cells.iter().any(|cell| cell.contains(cue) && words(&unboxed(cell)).count() <= 10);
        let is_signed = words(&line[..start]).last().is_some_and(|word| listed("sestaveno vytisteno vznik", word));
        return period_in(&line[start..]).filter(|_| !is_signed).map(|when| (when, is_title || is_short));
    }
    let digit = u8::is_ascii_digit;
    let has_time = line.as_bytes().windows(4).any(|at| digit(&at[0]) && at[1] == b':' && at[2..].iter().all(digit));
    let is_span = |when: &When| matches!(when, When::Ending { months: Some(_), .. });
    // Nothing but a period is printed as a span, even in a footer beside the day of printing.
    let alone = |cell: &&String| words(cell).count() <= 7 && !mentions(cell, OTHER_DAYS);
    if let Some(span) = cells.iter().filter(alone).filter_map(|cell| period_in(cell)).find(is_span)
        && !mentions(&line, "minul predchoz")
    {
        return Some((span, true));
    }
    let is_led = words(&line).any(|word| listed("k od do za rok roku", word));
    let is_dated = is_title || is_led || words(&line).count() <= 3;
    let when = period_in(&line).filter(|_| is_dated && !has_time && !mentions(&line, OTHER_DAYS))?;
    // A day in the middle of a month that nothing introduces is the day of printing.
    if matches!(when, When::Ending { end, .. } if end.day < 28) && !is_led {
        return None;
    }
    // `Rok 2023` above a table is its title too.
    Some((when, is_title || (matches!(when, When::Year(_)) && words(&line).count() == 2 && line.starts_with("rok"))))
}

/// Joins digits that a form sets in boxes of their own: `3 1 . 1 2 . 2 0 2 3`.
fn unboxed(text: &str) -> String {
    let pieces: Vec<&str> = text.split(' ').collect();
    let is_box = |piece: &&str| piece.len() == 1 && piece.starts_with(|c: char| c.is_ascii_digit() || c == '.');
    let joined = |run: &[&str]| match run.concat() {
        digits if run.len() == 8 && !digits.contains('.') => [&digits[..2], &digits[2..4], &digits[4..]].join("."),
        digits if run.len() >= 4 => digits,
        _ => run.join(" "),
    };
    pieces.chunk_by(|a, b| is_box(a) && is_box(b)).map(joined).collect::<Vec<_>>().join(" ")
}
