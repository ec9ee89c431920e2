//! Ranks companies on weighted indicators by the five methods of Czech textbooks.

use rust_decimal::{Decimal, MathematicalOps};

use crate::{
    analysis::{Definition, Direction},
    msg,
    text::Message,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Criterion {
    pub definition: &'static Definition,
    /// Only the proportions matter. One of zero or less takes no part.
    pub weight: Decimal,
    pub better: Direction,
}

impl From<&'static Definition> for Criterion {
    fn from(definition: &'static Definition) -> Self {
        Criterion { definition, weight: Decimal::ONE, better: definition.better }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    SumOfRanks,
    ShareOfMean,
    Points,
    StandardScore,
    /// The only one in which less is better.
    Distance,
}

impl Method {
    pub const ALL: [Method; 5] =
        [Method::SumOfRanks, Method::ShareOfMean, Method::Points, Method::StandardScore, Method::Distance];

    pub fn name(self) -> Message {
        match self {
            Method::SumOfRanks => msg!("ranking-method-ranks"),
            Method::ShareOfMean => msg!("ranking-method-share"),
            Method::Points => msg!("ranking-method-points"),
            Method::StandardScore => msg!("ranking-method-standard"),
            Method::Distance => msg!("ranking-method-distance"),
        }
    }

    pub fn about(self) -> Message {
        match self {
            Method::SumOfRanks => msg!("ranking-method-ranks-about"),
            Method::ShareOfMean => msg!("ranking-method-share-about"),
            Method::Points => msg!("ranking-method-points-about"),
            Method::StandardScore => msg!("ranking-method-standard-about"),
            Method::Distance => msg!("ranking-method-distance-about"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Standing {
    pub score: Decimal,
    /// From 1. Equal scores share a place.
    pub place: usize,
}

/// One for each company; `None` for a company that lacks a value.
pub type Ranking = Vec<Option<Standing>>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unranked {
    /// Fewer than two companies have every value, or no indicator has a weight.
    TooFew,
    /// The method divides by a value of this indicator that is not positive, or the values are too large.
    Unsuited(&'static Definition),
}

/// `values` holds a row for each company, with a value for each criterion.
pub fn rank(criteria: &[Criterion], values: &[Vec<Option<Decimal>>], method: Method) -> Result<Ranking, Unranked> {
    let weighted = || criteria.iter().enumerate().filter(|(_, criterion)| criterion.weight > Decimal::ZERO);
    let value = |company: usize, column: usize| values[company].get(column).copied().flatten();
    let complete: Vec<_> =
        (0..values.len()).filter(|&company| weighted().all(|(column, _)| value(company, column).is_some())).collect();
    let total_weight = sum(weighted().map(|(_, criterion)| criterion.weight)).filter(|total| !total.is_zero());
    let total_weight = total_weight.filter(|_| complete.len() > 1).ok_or(Unranked::TooFew)?;

    let mut scores = vec![Decimal::ZERO; complete.len()];
    for (column, criterion) in weighted() {
        let numbers: Vec<_> = complete.iter().filter_map(|&company| value(company, column)).collect();
        let add = |(score, mark): (&Decimal, Decimal)| score.checked_add(mark.checked_mul(criterion.weight)?);
        scores = marks(&numbers, criterion.better, method)
            .and_then(|marks| scores.iter().zip(marks).map(add).collect())
            .ok_or(Unranked::Unsuited(criterion.definition))?;
    }
    let finish = |score: Decimal| match method {
        Method::SumOfRanks => Some(score),
        Method::Distance => score.checked_div(total_weight)?.sqrt(),
        _ => score.checked_div(total_weight),
    };
    // Rounded, so that the last digits of a division do not break a tie.
    let scores: Option<Vec<_>> = scores.into_iter().map(|score| Some(finish(score)?.round_dp(12))).collect();
    let scores = scores.ok_or(Unranked::TooFew)?;

    let mut ranking = vec![None; values.len()];
    for (&company, &score) in complete.iter().zip(&scores) {
        let beats = |&&other: &&Decimal| if method == Method::Distance { other < score } else { other > score };
        ranking[company] = Some(Standing { score, place: 1 + scores.iter().filter(beats).count() });
    }
    Ok(ranking)
}

/// What each company earns on one indicator, before weighting.
fn marks(numbers: &[Decimal], better: Direction, method: Method) -> Option<Vec<Decimal>> {
    let higher = better == Direction::Higher;
    let against = |standard: Decimal, full: Decimal| {
        let mark = |&number: &Decimal| {
            let (above, below) = if higher { (number, standard) } else { (standard, number) };
            above.checked_div(below).filter(|_| below > Decimal::ZERO && standard > Decimal::ZERO)?.checked_mul(full)
        };
        numbers.iter().map(mark).collect()
    };
    match method {
        Method::SumOfRanks => {
            let rank = |number: &Decimal| {
                let worse = numbers.iter().filter(|&other| if higher { other < number } else { other > number });
                let equal = numbers.iter().filter(|&other| other == number);
                Decimal::from(2 * worse.count() + equal.count() + 1) / Decimal::TWO
            };
            Some(numbers.iter().map(rank).collect())
        }
        Method::ShareOfMean => against(mean(numbers)?, Decimal::ONE),
        Method::Points => {
            against(*if higher { numbers.iter().max() } else { numbers.iter().min() }?, Decimal::ONE_HUNDRED)
        }
        Method::StandardScore => standardised(numbers, higher),
        Method::Distance => {
            let scores = standardised(numbers, higher)?;
            let best = *scores.iter().max()?;
            scores.iter().map(|score| best.checked_sub(*score)?.checked_powu(2)).collect()
        }
    }
}

/// Standard deviations from the mean towards the better side. The companies are the whole population.
fn standardised(numbers: &[Decimal], higher: bool) -> Option<Vec<Decimal>> {
    let centre = mean(numbers)?;
    let lead = |&number: &Decimal| if higher { number.checked_sub(centre) } else { centre.checked_sub(number) };
    let leads: Vec<_> = numbers.iter().map(lead).collect::<Option<_>>()?;
    if numbers.iter().all(|number| Some(number) == numbers.first()) {
        return Some(vec![Decimal::ZERO; numbers.len()]);
    }
    // In units of the largest, so that the squares neither overflow nor vanish.
    let largest = leads.iter().map(Decimal::abs).max()?;
    let leads: Vec<_> = leads.iter().map(|lead| lead.checked_div(largest)).collect::<Option<_>>()?;
    let deviation = mean(&leads.iter().map(|lead| lead * lead).collect::<Vec<_>>())?.sqrt()?;
    leads.iter().map(|lead| lead.checked_div(deviation)).collect()
}

fn sum(mut numbers: impl Iterator<Item = Decimal>) -> Option<Decimal> {
    numbers.try_fold(Decimal::ZERO, Decimal::checked_add)
}

pub(super) fn mean(numbers: &[Decimal]) -> Option<Decimal> {
    sum(numbers.iter().copied())?.checked_div(numbers.len().into())
}
