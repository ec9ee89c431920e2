//! A printed row read as one result in one unit: which values each cell admits, and how much a match proves.

use rust_decimal::{Decimal, dec};

use super::variants::{Series, Variants};
use crate::{
    analysis::{Conventions, Definition, Expr, Group, Role, Unit},
    import::results::{
        names::Meaning,
        table::{self, Printed},
    },
    text::{Format, fold},
};

/// A set of a row's targets, by position. A document has at most 60 periods.
pub type Cells = u64;

/// The values that one printed cell admits.
pub struct Target {
    pub period: usize,
    /// In the result's own unit.
    pub value: Decimal,
    pub tolerance: Decimal,
    /// How many decimal digits a match pins down.
    digits: f64,
    /// Printed figure ÷ value, not counting a per cent sign.
    factor: Decimal,
    format: Format,
}

impl Target {
    pub fn admits(&self, number: Decimal) -> bool {
        number.checked_sub(self.value).is_some_and(|difference| difference.abs() <= self.tolerance)
    }

    pub fn as_printed(&self, number: Decimal) -> Option<(Decimal, Format)> {
        Some((number.checked_mul(self.factor)?, self.format))
    }
}

/// The row's cells as values of a result, printed `factor` times larger.
pub fn targets(row: &Printed, definition: &Definition, factor: Decimal) -> Vec<Target> {
    let is_model = definition.group == Group::Models && definition.role == Role::Result;
    let step = match definition.unit {
        Unit::Points | Unit::YesNo => Some(Decimal::ONE),
        _ => definition.id.starts_with("quicktest").then_some(dec!(0.25)).filter(|_| is_model),
    };
    let target = |cell: &table::Cell| {
        let number = cell.number?;
        let unit = Decimal::new(1, number.value.scale());
        let tolerance = match step {
            // A score of points is not a sum of rounded parts, and its neighbour is another score.
            Some(_) if unit > dec!(0.01) => unit / Decimal::TWO,
            _ if is_model => unit * dec!(3),
            _ => unit,
        };
        // A spreadsheet's last digits are noise.
        let tolerance = tolerance.max(number.value.abs() * dec!(0.000000000001));
        let width = (tolerance * Decimal::TWO).max(step.unwrap_or_default());
        let digits = f64::try_from(number.value.abs().checked_div(width)?).ok()?.log10().max(0.0);
        let (factor, divisor) = if number.percent { (Decimal::ONE, Decimal::ONE_HUNDRED) } else { (factor, factor) };
        Some(Target {
            period: cell.period,
            value: number.value.checked_div(divisor)?,
            tolerance: tolerance.checked_div(divisor)?,
            digits,
            factor,
            format: Format { places: number.value.scale().min(12), percent: number.percent },
        })
    };
    row.cells.iter().filter_map(target).collect()
}

/// The factors by which people print a result, the usual one first.
pub fn factors(row: &Printed, definition: &Definition, scale: u32) -> Vec<Decimal> {
    let says_percent = row.title.contains('%') || fold(&row.title).contains("procent");
    let is_share =
        ["debt_to_equity", "equity_to_debt", "cost_to_revenues", "cash_flow_solvency", "cash_flow_liquidity"];
    // A model's part is often printed with its weight multiplied in.
    let weight = match definition.weight {
        Some(Expr::Number(weight)) if weight > Decimal::ZERO && weight != Decimal::ONE => Some(weight),
        _ => None,
    };
    match definition.unit {
        _ if row.cells.iter().all(|cell| cell.number.is_none_or(|number| number.percent)) => vec![Decimal::ONE],
        _ if weight.is_some() && !says_percent => std::iter::once(Decimal::ONE).chain(weight).collect(),
        Unit::Percent | Unit::Ratio | Unit::FineRatio if says_percent => vec![Decimal::ONE_HUNDRED],
        Unit::Percent => vec![Decimal::ONE, Decimal::ONE_HUNDRED],
        Unit::Ratio if is_share.contains(&definition.id) => vec![Decimal::ONE, Decimal::ONE_HUNDRED],
        Unit::Amount | Unit::AmountPerHead => {
            let others = [1, 1000, 1_000_000].into_iter().filter(|other| *other != scale);
            std::iter::once(Decimal::ONE)
                .chain(others.map(|other| Decimal::from(scale) / Decimal::from(other)))
                .collect()
        }
        _ => vec![Decimal::ONE],
    }
}

/// The targets that admit the number given for their period.
pub fn hits(targets: &[Target], number: impl Fn(usize) -> Option<Decimal>) -> Cells {
    let hit = |(position, target): (usize, &Target)| {
        Cells::from(number(target.period).is_some_and(|number| target.admits(number))) << position
    };
    targets.iter().enumerate().map(hit).sum()
}

pub fn chosen(targets: &[Target], cells: Cells) -> impl Iterator<Item = &Target> {
    targets.iter().enumerate().filter(move |(position, _)| cells >> position & 1 == 1).map(|(_, target)| target)
}

/// Whether a match in these cells is unlikely to be luck when so many things were tried.
pub fn proves(targets: &[Target], cells: Cells, tried: usize) -> bool {
    evidence(targets, cells) >= (tried as f64).log10() + 1.0
}

/// In decimal digits. Years resemble each other, so all but the best cell count half, and a repeated figure once.
pub fn evidence(targets: &[Target], cells: Cells) -> f64 {
    let mut digits: Vec<_> = chosen(targets, cells).map(|target| target.digits).collect();
    digits.sort_by(f64::total_cmp);
    digits.dedup();
    (digits.iter().sum::<f64>() + digits.last().unwrap_or(&0.0)) / 2.0
}

pub struct Fit<'a> {
    pub series: &'a Series,
    /// The title means this result, and the unit is the obvious one or a usual alternative.
    pub sure: bool,
    pub targets: Vec<Target>,
    /// For each variant of the series.
    pub hits: Vec<Cells>,
}

impl<'a> Fit<'a> {
    /// Every way to read the row, the likeliest first.
    pub fn all(row: &Printed, meanings: &[Meaning], variants: &'a Variants, scale: u32) -> Vec<Fit<'a>> {
        let mut fits = Vec::new();
        for (meaning, series) in meanings.iter().filter_map(|each| Some((each, variants.get(each.definition)?))) {
            let fit = |factor| {
                let targets = targets(row, meaning.definition, factor);
                let hits =
                    series.numbers.iter().map(|numbers| hits(&targets, |period| *numbers.get(period)?)).collect();
                Fit { series, sure: meaning.sure, targets, hits }
            };
            let mut readings: Vec<_> = factors(row, meaning.definition, scale).into_iter().map(fit).collect();
            readings.sort_by_cached_key(Fit::remoteness);
            if matches!(meaning.definition.unit, Unit::Amount | Unit::AmountPerHead) {
                readings.iter_mut().skip(1).for_each(|reading| reading.sure = false);
            }
            fits.extend(readings);
        }
        // "Inventory" under "Days" is no amount if its figures are nowhere near it.
        fits.sort_by_cached_key(|fit| fit.series.definition.group == Group::Quantities && fit.remoteness() > 1);
        fits
    }

    /// The median number of orders of magnitude between the printed and the computed figures.
    fn remoteness(&self) -> u32 {
        let orders = |target: &Target| {
            let computed = (*self.series.numbers.first()?.get(target.period)?)?;
            let ratio = f64::try_from(target.value.checked_div(computed)?.abs()).ok().filter(|ratio| *ratio > 0.0)?;
            Some(ratio.log10().abs().round() as u32)
        };
        let mut orders: Vec<_> = self.targets.iter().filter_map(orders).collect();
        orders.sort_unstable();
        orders.get(orders.len() / 2).copied().unwrap_or(0)
    }

    pub fn every_cell(&self) -> Cells {
        (1 << self.targets.len()) - 1
    }

    pub fn hits_under(&self, conventions: Conventions) -> Cells {
        self.hits.get(self.series.position(conventions)).copied().unwrap_or(0)
    }

    /// Whether these cells are too many digits to match under one of the variants by luck.
    pub fn proves(&self, cells: Cells) -> bool {
        proves(&self.targets, cells, self.hits.len())
    }

    pub fn is_inconclusive(&self, own: Conventions, common: Conventions) -> bool {
        let cells = self.every_cell();
        if own == common { evidence(&self.targets, cells) < 0.5 } else { !self.proves(cells) }
    }
}
