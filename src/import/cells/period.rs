//! Years, dates and spans of time in headings and titles.

use super::{Grid, clip, listed, mentions, words};
use crate::{import::When, statement::Date, text::fold};

const MONTHS: [&str; 12] = [
    "led jan",
    "unor feb",
    "brez mar",
    "dub apr",
    "kvet may maj",
    "cervna cervnu june jun",
    "cervenc july jul",
    "srp aug",
    "zari sep",
    "rij oct okt",
    "listop nov",
    "prosin dec",
];

/// The first row that names periods, and each one's column and public name.
pub fn find_periods(grid: &Grid) -> Option<(usize, Vec<(usize, String)>)> {
    grid.iter().enumerate().find_map(|(position, row)| {
        let name = |cell: &String| Some(period_in(&fold(clip(cell)))?.year()?.to_string());
        let mut periods: Vec<_> = row.iter().enumerate().filter_map(|(at, cell)| Some((at, name(cell)?))).collect();
        // A year inside the first cell belongs to a title.
        periods.retain(|(at, name)| *at > 0 || row.first() == Some(name));
        let figures = row.iter().skip(1).filter(|cell| cell.contains(|c: char| c.is_ascii_digit())).count();
        (!periods.is_empty() && periods.len() * 2 > figures).then_some((position, periods))
    })
}

/// The period that a folded text names: `2024`, `k 31. 12. 2024`, `1.4.2023 - 31.3.2024`, `2023/24`.
pub fn period_in(folded: &str) -> Option<When> {
    if !folded.contains(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let tokens = tokens(folded);
    if let Some(months) = months_spanned(folded) {
        return Some(months);
    }
    let dates: Vec<Date> = tokens.windows(3).filter_map(date).collect();
    match dates[..] {
        [start, end, ..] if start < end => {
            let months = end.month_index() - start.month_index() + i32::from(start.day <= 15);
            Some(When::Ending { end, months: u8::try_from(months).ok().filter(|months| (1..=24).contains(months)) })
        }
        // An opening balance is the closing balance of the day before.
        [day, ..] if day.day == 1 => Some(When::Ending { end: day.months_later(-1), months: None }),
        [end, ..] => Some(When::Ending { end, months: None }),
        [] => match years_spanned(folded) {
            Some((first, second)) => (second == first + 1).then_some(When::Year(second)),
            None => part_of_year(&tokens).or_else(|| month_in(folded, &tokens)).or_else(|| only_year(&tokens)),
        },
    }
}

/// The two years of `2023/2024`, `2024-2023` or `2023/24`.
pub fn years_spanned(folded: &str) -> Option<(i32, i32)> {
    let (before, after) = folded.split_once(['/', '-', '–', '—'])?;
    let (first, second) = (year(words(before).last()?)?, words(after).next()?);
    let next = (first + 1) % 100;
    let short = (second.len() == 2 && second.parse() == Ok(next) && words(after).count() == 1).then_some(first + 1);
    Some((first, year(second).or(short)?))
}

/// Words, with digits parted from the letters beside them: `FY2024`.
fn tokens(folded: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    for mut word in words(folded) {
        while !word.is_empty() {
            let numeric = word.starts_with(|c: char| c.is_ascii_digit());
            let (token, rest) = word.split_at(word.find(|c: char| c.is_ascii_digit() != numeric).unwrap_or(word.len()));
            tokens.push(token);
            word = rest;
        }
    }
    tokens
}

fn year(token: &str) -> Option<i32> {
    token.parse().ok().filter(|year| token.len() == 4 && (1950..2100).contains(year))
}

fn month(token: &str) -> Option<u8> {
    let named = || (1..).zip(MONTHS).find(|(_, stems)| mentions(token, stems)).map(|(number, _)| number);
    let numbered = token.parse().ok().filter(|month| token.len() <= 2 && (1..=12).contains(month));
    numbered.or((token == "cerven").then_some(6)).or_else(|| named().filter(|_| token.len() <= 9))
}

fn date(tokens: &[&str]) -> Option<Date> {
    let &[first, second, third] = tokens else { return None };
    let build = |y: &str, m: &str, d: &str| Date::new(year(y)?, month(m)?, d.parse().ok().filter(|_| d.len() <= 2)?);
    let iso = || build(first, second, third).filter(|_| second.len() == 2 && third.len() == 2 && third != "01");
    let short = || {
        let day = build(&format!("20{third}"), second, first)?;
        (day == Date::end_of_month(day.year, day.month)).then_some(day)
    };
    let opening = || build(first, second, third).filter(|_| second == "01" && third == "01");
    build(third, second, first).or_else(|| build(third, first, second)).or_else(iso).or_else(opening).or_else(short)
}

/// `12/2024`, `červen 2024`, `Dec-24`, or `2024-03` as results name a short period.
fn month_in(folded: &str, tokens: &[&str]) -> Option<When> {
    let &[first, second] = tokens else { return None };
    let is_named = first.starts_with(char::is_alphabetic);
    let short = || year(&format!("20{second}")).filter(|_| is_named && first.len() == 3);
    let (year, month) = year(second).or_else(short).zip(month(first)).or_else(|| year(first).zip(month(second)))?;
    let end = Date::end_of_month(year, month);
    (is_named || folded.contains(['/', '-'])).then_some(When::Ending { end, months: None })
}

/// `1-6/2024` or `04/2023 - 03/2024`.
fn months_spanned(folded: &str) -> Option<When> {
    let packed = Some(folded).filter(|text| text.contains('/'))?.replace(' ', "");
    let is_part = |c: char| c.is_ascii_digit() || "/-–".contains(c);
    let (from, to) = packed.split(|c| !is_part(c)).find_map(|run| run.split_once(['-', '–']))?;
    let (last, last_year) = to.split_once('/')?;
    let (first, first_year) = from.split_once('/').unwrap_or((from, last_year));
    let [start, end] =
        [(first_year, first), (last_year, last)].map(|(y, m)| Some(Date::end_of_month(year(y)?, month(m)?)));
    let months = u8::try_from(end?.month_index() - start?.month_index() + 1).ok();
    Some(When::Ending { end: end?, months: Some(months.filter(|months| (1..=24).contains(months))?) })
}

/// `1. pololetí 2024` or `Q3 2024`.
fn part_of_year(tokens: &[&str]) -> Option<When> {
    let lengths = [("pololeti polrok h", 6), ("ctvrtleti stvrtrok kvartal q", 3)];
    let named = |pair: &[&str]| {
        let (name, number) =
            if pair[0].len() == 1 && pair[1].len() == 1 && "hq".contains(pair[0]) { (0, 1) } else { (1, 0) };
        let (_, months) = lengths.iter().find(|(names, _)| listed(names, pair[name]))?;
        let number = (1..=12 / months)
            .zip(["i", "ii", "iii", "iv"])
            .find(|(n, roman)| [&*n.to_string(), *roman].contains(&pair[number]))?;
        Some((number.0 * months, *months))
    };
    let (last, months) = tokens.windows(2).find_map(named)?;
    Some(When::Ending { end: Date::end_of_month(only_year(tokens)?.year()?, last), months: Some(months) })
}

fn only_year(tokens: &[&str]) -> Option<When> {
    let mut years = tokens.iter().filter_map(|token| year(token));
    let first = years.next()?;
    years.all(|other| other == first).then_some(When::Year(first))
}
