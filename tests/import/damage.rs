//! Consistent statements are damaged as scanners and people damage them. None may come out wrong in silence.
//!
//! `ROZBOR_SEEDS=0..2000 cargo test --release --test import damage -- --nocapture` prints the shares.

use std::{collections::BTreeMap, rc::Rc};

use fastrand::Rng;
use rozbor::{
    analysis::Analysis,
    import::{Rival, Source, Target},
    statement::{Column, Document, Place, proof},
};
use rust_decimal::Decimal;

use crate::{
    all_right, assemble, keep,
    layout::{Layout, Printed},
    property::{company, seeds},
    save, source, try_source,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Damage {
    Digit,
    Sign,
    EverySign,
    ShiftedColumn,
    LostRow,
    ForeignTable,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Right,
    /// Every amount that differs is in doubt or unknown, or the file is refused or asked about.
    InDoubt,
    /// It differs by rounding, or by less than a five-thousandth, and is listed as a finding.
    Negligible,
    /// It stands in no equation, even in the sound statements.
    Uncovered,
    WrongInSilence,
}

/// The rows and cells of a table that hold an amount other than zero.
fn amount_cells(table: &Printed, layout: &Layout) -> Vec<(usize, usize)> {
    let first = table.label_column + 1 + usize::from(layout.row_numbers);
    let cells =
        table.rows.iter().enumerate().flat_map(|(row, cells)| (first..cells.len()).map(move |cell| (row, cell)));
    cells.filter(|&(row, cell)| table.rows[row][cell].contains(|c| ('1'..='9').contains(&c))).collect()
}

fn other_digit(text: &str, rng: &mut Rng) -> String {
    let (at, old) = rng.choice(Vec::from_iter(text.char_indices().filter(|(_, c)| c.is_ascii_digit()))).unwrap();
    let new = std::iter::repeat_with(|| rng.digit(10)).find(|new| *new != old).unwrap();
    format!("{}{new}{}", &text[..at], &text[at + 1..])
}

fn damage(kind: Damage, tables: &mut Vec<Printed>, layout: &Layout, stranger: Vec<Printed>, rng: &mut Rng) {
    let unsigned = |text: &str| text.trim_start_matches(layout.minus.0).trim_end_matches(layout.minus.1).to_owned();
    let chosen = rng.usize(..tables.len());
    let (row, cell) = rng.choice(amount_cells(&tables[chosen], layout)).unwrap();
    let first = tables[chosen].label_column + 1 + usize::from(layout.row_numbers);
    let rows = &mut tables[chosen].rows;
    match kind {
        Damage::Digit => rows[row][cell] = other_digit(&rows[row][cell], rng),
        Damage::Sign if unsigned(&rows[row][cell]) != rows[row][cell] => rows[row][cell] = unsigned(&rows[row][cell]),
        Damage::Sign => rows[row][cell] = format!("{}{}{}", layout.minus.0, rows[row][cell], layout.minus.1),
        Damage::EverySign => {
            for table in tables.iter_mut() {
                for (row, cell) in amount_cells(table, layout) {
                    table.rows[row][cell] = unsigned(&table.rows[row][cell]);
                }
            }
        }
        // One row or the rest of a page slips by a column, or its last two columns change places.
        Damage::ShiftedColumn => {
            let (count, way) = (rng.choice([1, 20]).unwrap(), rng.u8(..3));
            for cells in rows.iter_mut().skip(row).take(count) {
                let last = cells.len() - 1;
                match way {
                    0 => cells.swap(last - 1, last),
                    1 => cells.insert(first, String::new()),
                    _ => drop(cells.remove(first)),
                }
                cells.resize(last + 1, String::new());
            }
        }
        Damage::LostRow => drop(rows.remove(row)),
        // Some rows of another firm's statement stand before or after ours, or one of its statements in the place of ours.
        Damage::ForeignTable => {
            let mut foreign = stranger[chosen].clone();
            if rng.u8(..3) == 0 {
                tables[chosen] = foreign;
            } else {
                foreign.rows = foreign.rows.into_iter().skip(row / 2).take(rng.usize(3..8)).collect();
                tables.insert(rng.usize(..=tables.len()), foreign);
            }
        }
    }
}

/// The worst that befell any net amount, with its name.
fn outcome(sources: &[Source], sound: &Document) -> (Outcome, String) {
    let assembly = assemble(sources);
    let Some(read) = assembly.document.ok().filter(|_| assembly.questions.is_empty()) else {
        return (Outcome::InDoubt, String::new());
    };
    let (read, expected) = (Analysis::new(Rc::new(read)), Analysis::new(Rc::new(sound.clone())));
    let mut worst = (if read.doubts().is_empty() { Outcome::Right } else { Outcome::InDoubt }, String::new());
    for (position, period) in sound.periods.iter().enumerate() {
        let covered = proof::vouched(&proof::equations(period));
        let own = read.document().find_period(&period.name());
        for (&statement, sheet) in &period.sheets {
            let truth = expected.figures(statement, position).unwrap();
            for (line, amount) in sheet.stated(Column::Net).filter(|(line, _)| truth.amount(*line).is_some()) {
                let id = sheet.form().lines[line].id;
                let got = own.and_then(|own| {
                    let figures = read.figures(statement, own)?;
                    let line = figures.form.find(id)?;
                    let is_estimate = figures.lines[line]?.basis == rozbor::statement::Basis::Partial;
                    Some((
                        figures.amount(line)?,
                        is_estimate || read.doubted(own).contains(&Place::net(statement, line)),
                    ))
                });
                let scale = Decimal::from(read.document().scale) / Decimal::from(sound.scale);
                let outcome = match got.map(|(got, is_marked)| ((got * scale - amount).abs(), is_marked)) {
                    Some((off, _)) if off.is_zero() => Outcome::Right,
                    None if amount.is_zero() => Outcome::Right,
                    None | Some((_, true)) => Outcome::InDoubt,
                    Some((off, _)) if off <= 8.into() || off * Decimal::from(4900) <= amount.abs() => {
                        Outcome::Negligible
                    }
                    _ if !covered.contains(&Place::net(statement, line)) => Outcome::Uncovered,
                    _ => Outcome::WrongInSilence,
                };
                if outcome > worst.0 {
                    worst = (outcome, format!("{} {} {id}: {got:?}, not {amount}", period.name(), statement.id()));
                }
            }
        }
    }
    worst
}

fn report<Kind: Ord + std::fmt::Debug>(counts: &BTreeMap<Kind, BTreeMap<Outcome, usize>>) {
    counts.iter().for_each(|(kind, outcomes)| println!("{kind:?}: {outcomes:?}"));
}

#[test]
fn damaged_statements_are_right_or_in_doubt() {
    use Damage::*;
    /// Slipped columns whose own sums hold, a form changed for one misprint, and signs that tie by luck.
    const HARD: [u64; 14] = [1101, 1236, 1472, 1599, 1728, 2295, 2391, 2868, 3854, 4047, 4143, 4193, 4520, 4853];
    let mut counts: BTreeMap<Damage, BTreeMap<Outcome, usize>> = BTreeMap::new();
    let trial = |seed: u64| {
        let rng = &mut Rng::with_seed(seed + 2_000_000);
        let kind = [Digit, Sign, EverySign, ShiftedColumn, LostRow, ForeignTable][seed as usize % 6];
        let (document, layout) = (company(rng), Layout::random(rng));
        let last = document.periods.last().unwrap();
        let is_alike = |other: &Document| {
            let forms =
                |period: &rozbor::statement::Period| Vec::from_iter(period.sheets.values().map(|sheet| sheet.form()));
            (other.scale, other.period_names(), forms(&other.periods[0]))
                == (document.scale, document.period_names(), forms(last))
        };
        let stranger = if kind == ForeignTable { std::iter::repeat_with(|| company(rng)).find(is_alike) } else { None };
        let mut tables = layout.print(&document);
        let count = tables.len();
        damage(kind, &mut tables, &layout, stranger.map(|other| layout.print(&other)).unwrap_or_default(), rng);
        let is_replaced = kind == ForeignTable && tables.len() == count;
        let (name, text) = match rng.bool() {
            true => (format!("damage/{seed}.html"), save::html(&tables, "")),
            false => (format!("damage/{seed}.tsv"), save::separated(&save::stacked(&tables), "\t")),
        };
        let read = try_source(&name, &text).map(|source| outcome(&[source], &layout.shown(&document)));
        let (mut outcome, amount) = read.unwrap_or((Outcome::InDoubt, String::new()));
        // A micro balance sheet has no line of the result, so nothing ties an income statement to it.
        let is_tied =
            proof::equations(&layout.shown(&document).periods[0]).iter().any(|each| each.kind == proof::Kind::Result);
        if outcome == Outcome::WrongInSilence && is_replaced && amount.contains("income") && !is_tied {
            outcome = Outcome::Uncovered;
        }
        *counts.entry(kind).or_default().entry(outcome).or_default() += usize::from(seeds(90).contains(&seed));
        (outcome < Outcome::WrongInSilence)
            .then_some(())
            .ok_or_else(|| format!("{kind:?} {}: {amount}", keep(&name, text).display()))
    };
    let outcomes: Vec<_> =
        seeds(90).chain(HARD.into_iter().filter(|seed| !seeds(90).contains(seed))).map(trial).collect();
    report(&counts);
    all_right(outcomes);
}

/// As a reader of pictures: every cell gets three rivals, and some are misread, with the truth among their rivals or not.
fn misread(source: &mut Source, misreadings: usize, offers_truth: bool, rng: &mut Rng) {
    let other = |amount: Decimal, rng: &mut Rng| match rng.u8(..6) {
        0 => -amount,
        _ => other_digit(&amount.to_string(), rng).parse().unwrap(),
    };
    let mut cells = Vec::new();
    for (table, rows) in source.tables.iter_mut().map(|table| &mut table.rows).enumerate() {
        for (position, row) in rows.iter_mut().enumerate().filter(|(_, row)| matches!(row.target, Target::Line(_))) {
            row.offers.resize(row.amounts.len(), Default::default());
            for (column, amount) in
                row.amounts.iter().enumerate().filter_map(|(at, it)| Some((at, it.filter(|it| !it.is_zero())?)))
            {
                let rivals =
                    [1e-2, 1e-3, 1e-4].map(|odds| Rival { reading: other(amount, rng), odds: odds * rng.f32() });
                (row.offers[column].rivals, row.offers[column].needs_proof) = (rivals.into(), true);
                cells.push((table, position, column));
            }
        }
    }
    for (table, row, column) in rng.choose_multiple(cells, misreadings) {
        let row = &mut source.tables[table].rows[row];
        let truth = row.amounts[column].unwrap();
        row.amounts[column] = Some(other(truth, rng));
        if offers_truth {
            row.offers[column].rivals.insert(0, Rival { reading: truth, odds: 0.02 + 0.9 * rng.f32() });
        }
    }
}

#[test]
fn the_sums_choose_among_rivals_and_seldom_make_a_wrong_reading_tie() {
    let mut counts: BTreeMap<(usize, bool), BTreeMap<Outcome, usize>> = BTreeMap::new();
    let trial = |seed: u64| {
        let rng = &mut Rng::with_seed(seed + 3_000_000);
        let (misreadings, offers_truth) = [(1, true), (5, true), (1, false), (5, false)][seed as usize % 4];
        let (document, layout) =
            (company(rng), Layout { columns: crate::layout::Columns::FilingWithGross, ..Layout::PLAIN });
        let mut source = source("scan", save::separated(&save::stacked(&layout.print(&document)), "\t"));
        misread(&mut source, misreadings, offers_truth, rng);
        let (outcome, amount) = outcome(&[source], &layout.shown(&document));
        *counts.entry((misreadings, offers_truth)).or_default().entry(outcome).or_default() += 1;
        (outcome < Outcome::WrongInSilence || !offers_truth)
            .then_some(())
            .ok_or_else(|| format!("seed {seed}: {amount}"))
    };
    let outcomes: Vec<_> = seeds(48).map(trial).collect();
    report(&counts);
    all_right(outcomes);
    // Where the truth is not offered, another cell's rival may happen to be off by just as much.
    let unoffered = || counts.iter().filter(|((_, offers_truth), _)| !offers_truth).flat_map(|(_, outcomes)| outcomes);
    let tied: usize =
        unoffered().filter(|(outcome, _)| **outcome == Outcome::WrongInSilence).map(|(_, count)| count).sum();
    assert!(tied * 10 <= unoffered().map(|(_, count)| count).sum::<usize>(), "{counts:?}");
    let once = &counts[&(1, true)];
    assert!(once[&Outcome::Right] * 10 >= once.values().sum::<usize>() * 8, "{once:?}");
}
