//! Whole tables made for other companies under random conventions, in random words and shapes, with planted slips.

use fastrand::Rng;
use rozbor::{
    analysis::{Analysis, Convention, Conventions, Definition, Group, Unit, definition},
    check::{Cause, CheckedRow, Replacement, Status, check},
    text::{Format, Lang},
};
use rust_decimal::{Decimal, dec};

use crate::support::{
    CASES,
    cases::{analyse, case},
    random,
};

fn wordings() -> impl Iterator<Item = (&'static Definition, Vec<&'static str>)> {
    let rows = include_str!("wordings.tsv").lines().skip(1).map(|row| row.split_once('\t').unwrap());
    rows.map(|(id, titles)| (definition(id), titles.split('|').collect()))
}

#[test]
fn every_wording_is_known_whatever_its_figures() {
    let company = case("auto-parts");
    let mut missed = Vec::new();
    for (result, titles) in wordings() {
        let right = Format::number(6).apply(company.number(result.id, 2).unwrap(), Lang::Cs);
        let figure = |title: &str| {
            if title.contains('%') {
                Format::percent(4).apply(company.number(result.id, 2).unwrap(), Lang::Cs)
            } else {
                right.clone()
            }
        };
        let text: String = titles.iter().map(|title| format!("{title}\t{}\t98765,4\n", figure(title))).collect();
        // One cell of two is right, which is too few for a name that only resembles a known one.
        let rows = check(&company, &format!("\t2008\t2007\n{text}")).unwrap().rows;
        assert_eq!(rows.len(), titles.len());
        let is_known = |row: &CheckedRow| {
            row.definition == Some(result) || (row.ambiguous && row.definition.unwrap().group == Group::Models)
        };
        missed.extend(
            rows.iter().filter(|row| !is_known(row)).map(|row| (row.title.clone(), row.definition.map(|each| each.id))),
        );
    }
    assert_eq!(missed, []);
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Slip {
    UpsideDown,
    Sign,
    Hundred,
    Year,
    OtherRow,
    Line,
    LoanTwice,
    /// Figures with no cause to find.
    MadeUp,
}

const SLIPS: [Slip; 8] = [
    Slip::UpsideDown,
    Slip::Sign,
    Slip::Hundred,
    Slip::Year,
    Slip::OtherRow,
    Slip::Line,
    Slip::LoanTwice,
    Slip::MadeUp,
];

/// A quantity, and one that people take for it.
const MIX_UPS: [(&str, &str); 7] = [
    ("current_assets", "inventory"),
    ("equity", "registered_capital"),
    ("total_assets", "fixed_assets"),
    ("short_term_debt", "debt"),
    ("inventory", "short_term_receivables"),
    ("debt", "short_term_debt"),
    ("sales", "value_added"),
];

struct Written {
    title: &'static str,
    result: &'static Definition,
    slip: Option<Slip>,
    cells: Vec<String>,
}

struct Author<'a> {
    company: &'a Analysis,
    conventions: Conventions,
    lang: Lang,
    rng: Rng,
}

impl Author<'_> {
    fn numbers(&self, result: &'static Definition, pin: Option<(&str, Vec<Option<Decimal>>)>) -> Vec<Option<Decimal>> {
        let scope = self.company.scope(self.conventions);
        for (id, amounts) in pin.iter() {
            for (period, amount) in amounts.iter().enumerate() {
                amount.inspect(|&amount| scope.pin(definition(id), period, Ok(amount.into())));
            }
        }
        self.company.periods().map(|period| Some(self.company.value_in(&scope, result, period).ok()?.number)).collect()
    }

    /// `None` where nobody makes this slip in this result.
    fn slipped(&mut self, result: &'static Definition, slip: Slip, per_cent: bool) -> Option<Vec<Option<Decimal>>> {
        let right = self.numbers(result, None);
        let each = |change: &mut dyn FnMut(Decimal) -> Option<Decimal>| {
            Some(right.iter().map(|number| change((*number)?)).collect())
        };
        let quantity = |id| self.numbers(definition(id), None);
        let is_ratio = result.group != Group::Models && result.unit != Unit::Amount;
        match slip {
            Slip::UpsideDown if result.unit == Unit::Days && result.id != "cash_cycle_days" => {
                let days: Decimal = self.conventions.choice(Convention::Days).id.parse().unwrap();
                each(&mut |number| (days * days).checked_div(number))
            }
            Slip::UpsideDown if is_ratio => each(&mut |number| Decimal::ONE.checked_div(number)),
            Slip::Sign => each(&mut |number| Some(-number)),
            Slip::Hundred if per_cent => each(&mut |number| Some(number / dec!(100))),
            Slip::Hundred if result.group == Group::Liquidity => each(&mut |number| Some(number * dec!(100))),
            Slip::Year => Some(std::iter::once(None).chain(right.iter().copied()).take(right.len()).collect()),
            Slip::OtherRow => {
                let is_alike =
                    |other: &&Definition| (other.group, other.unit) == (result.group, result.unit) && *other != result;
                let others: Vec<_> = wordings().map(|(other, _)| other).filter(is_alike).collect();
                let other = self.rng.choice(others)?;
                Some(self.numbers(other, None))
            }
            Slip::Line if result.group != Group::Quantities => {
                let (meant, taken) = MIX_UPS[self.rng.usize(..MIX_UPS.len())];
                Some(self.numbers(result, Some((meant, self.numbers(definition(taken), None)))))
            }
            Slip::LoanTwice if self.conventions.position(Convention::ShortTermDebt) == 0 => {
                let sums = quantity("short_term_debt").into_iter().zip(quantity("short_term_loans"));
                Some(self.numbers(
                    result,
                    Some(("short_term_debt", sums.map(|(debt, loans)| Some(debt? + loans?)).collect())),
                ))
            }
            Slip::MadeUp => each(&mut |number| Some(number * Decimal::new(self.rng.i64(600..1400), 3))),
            _ => None,
        }
    }

    fn row(&mut self, result: &'static Definition, titles: &[&'static str]) -> Option<Written> {
        let title = titles[self.rng.usize(..titles.len())];
        let per_cent = title.contains('%') || (result.unit == Unit::Percent && self.rng.bool());
        let places = match result.unit {
            Unit::Amount => 0,
            Unit::Days => self.rng.u32(0..=2),
            Unit::Percent if !per_cent => self.rng.u32(3..=4),
            _ if per_cent || result.id.starts_with("quicktest") => 2,
            _ => self.rng.u32(2..=3),
        };
        let (format, lang) = (Format { places, percent: per_cent }, self.lang);
        let right = self.numbers(result, None);
        let slip = SLIPS[self.rng.usize(..SLIPS.len())];
        // A slip counts only if it shows in every figure, and in at least two.
        let shows = |wrong: &Vec<Option<Decimal>>| {
            let unit = Decimal::new(4, places + 2 * u32::from(per_cent));
            let gaps: Vec<_> =
                wrong.iter().zip(&right).filter_map(|(wrong, right)| Some(((*wrong)? - (*right)?).abs())).collect();
            gaps.len() > 1 && gaps.iter().all(|gap| *gap > unit)
        };
        let wrong = (self.rng.u8(..3) == 0).then(|| self.slipped(result, slip, per_cent)).flatten().filter(shows);
        let print = |number: &Option<Decimal>| {
            let text = number.map_or("x".into(), |number| format.apply(number, lang));
            if title.contains('%') { text.trim_end_matches(['%', '\u{a0}']).to_owned() } else { text }
        };
        let cells = wrong.as_ref().unwrap_or(&right).iter().map(print).collect();
        right.iter().any(Option::is_some).then_some(Written { title, result, slip: wrong.map(|_| slip), cells })
    }

    fn table(&mut self, rows: &[Written]) -> String {
        let years = self.company.document().period_names();
        let mut grid = vec![[vec!["Ukazatel".to_owned()], years].concat()];
        grid.extend(rows.iter().map(|row| [vec![row.title.to_owned()], row.cells.clone()].concat()));
        if self.rng.u8(..4) == 0 {
            grid.iter_mut().for_each(|row| row[1..].reverse());
        }
        if self.rng.u8(..3) == 0 {
            grid = (0..grid[0].len()).map(|column| grid.iter().map(|row| row[column].clone()).collect()).collect();
        } else if self.rng.bool() {
            for at in (0..rows.len()).rev().filter(|&at| at == 0 || rows[at].result.group != rows[at - 1].result.group)
            {
                grid.insert(at + 1, vec![rows[at].result.group.name().text(self.lang)]);
            }
        }
        let separator = ["\t", ";", " | "][self.rng.usize(..3)];
        grid.iter().map(|row| row.join(separator) + "\n").collect()
    }
}

fn is_named(slip: Slip, cause: Cause) -> bool {
    match cause {
        Cause::UpsideDown => slip == Slip::UpsideDown,
        Cause::OppositeSign => slip == Slip::Sign,
        Cause::HundredTimesLarger | Cause::HundredTimesSmaller => slip == Slip::Hundred,
        Cause::WrongYear(-1) => slip == Slip::Year,
        Cause::LoanCountedTwice => slip == Slip::LoanTwice,
        // One line for another can turn a ratio into another ratio.
        Cause::OtherIndicator(_) | Cause::WrongLine { used: Replacement::Quantity(_), .. } => {
            matches!(slip, Slip::OtherRow | Slip::Line)
        }
        _ => false,
    }
}

/// `ROZBOR_TRIALS` sets the number of tables; the counts are printed.
#[test]
fn right_rows_match_and_planted_slips_are_named() {
    let tables = std::env::var("ROZBOR_TRIALS").map_or(12, |count| count.parse().unwrap());
    let [mut right, mut refused, mut planted, mut named, mut passed, mut misnamed, mut made_up, mut explained] = [0; 8];
    for seed in 0..tables {
        let mut rng = Rng::with_seed(seed);
        let company = match seed % 3 {
            0 => analyse(random::company(seed, rng.i32(2009..2021), rng.i32(3..=5))),
            _ => case(CASES[rng.usize(..4)]),
        };
        let disputed = Convention::ALL.iter().filter(|each| each.is_disputed());
        let conventions = disputed.fold(Conventions::default(), |all, &each| {
            all.with(each, if rng.u8(..3) == 0 { rng.usize(..each.choices().len()) } else { 0 })
        });
        let chosen: Vec<_> = wordings().filter(|_| rng.bool()).collect();
        let mut author = Author { company: &company, conventions, lang: Lang::ALL[rng.usize(..2)], rng };
        let rows: Vec<_> = chosen.iter().filter_map(|(result, titles)| author.row(result, titles)).collect();
        let text = author.table(&rows);
        let checked = check(&company, &text).unwrap_or_else(|_| panic!("{text}")).rows;
        assert_eq!(checked.len(), rows.len(), "{text}");
        for (row, found) in rows.iter().zip(checked) {
            let cause = found.diagnosis.as_ref().filter(|each| !each.tentative).map(|each| each.cause);
            let is_match = found.status == Status::Matches;
            let (total, fault) = match row.slip {
                None => (&mut right, (!is_match).then_some(&mut refused)),
                Some(Slip::MadeUp) => {
                    (&mut made_up, (cause.is_some() || (is_match && !found.inconclusive)).then_some(&mut explained))
                }
                Some(_) if is_match => (&mut planted, Some(&mut passed)),
                Some(slip) if cause.is_some_and(|cause| !is_named(slip, cause)) => (&mut planted, Some(&mut misnamed)),
                Some(_) => (&mut planted, None),
            };
            *total += 1;
            named += u32::from(fault.is_none() && cause.is_some());
            if let Some(count) = fault {
                *count += 1;
                println!("table {seed}: {} {:?} with {:?}: {:?}", row.title, row.cells, row.slip, found.status);
            }
        }
    }
    println!("right rows {right}, refused {refused}; made up {made_up}, explained {explained}");
    println!("slips {planted}: named {named}, named otherwise {misnamed}, passed as a match {passed}");
    assert_eq!((refused, explained), (0, 0));
    assert!(named * 100 >= planted * 80 && (misnamed + passed) * 100 <= planted * 8);
}
