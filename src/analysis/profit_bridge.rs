//! The change in net profit between two periods, as parts that add up to it exactly.

use rust_decimal::Decimal;

use super::{Analysis, Known, Marks, definition};
use crate::{statement::MAX_AMOUNT, text::Message};

/// A cost at its earlier share of output is kept to this many places, so that sums of parts are exact.
const PLACES: u32 = 8;

#[derive(Clone, Debug, PartialEq)]
pub struct ProfitBridge {
    pub earlier: Decimal,
    pub later: Decimal,
    /// Each part's public id, and what it added to the profit.
    pub parts: Vec<(&'static str, Known)>,
    /// Whether costs are measured against output. Where it is not positive, or was under half of them, each is its plain change.
    pub is_by_shares: bool,
}

impl ProfitBridge {
    /// Every part that a bridge may have, in order.
    pub const PARTS: [&str; 14] = [
        "volume",
        "cost_of_goods",
        "material",
        "services",
        "consumption",
        "personnel",
        "depreciation",
        "disposals",
        "provisions",
        "other_operating",
        "interest",
        "other_financial",
        "extraordinary",
        "tax",
    ];

    pub fn part(&self, id: &str) -> Option<Known> {
        self.parts.iter().find(|part| part.0 == id).map(|part| part.1)
    }

    /// The sum of all parts.
    pub fn change(&self) -> Known {
        Known { number: self.later - self.earlier, ..total(self.parts.iter().map(|part| part.1)) }
    }

    pub fn name(&self, part: &str) -> Message {
        // An income statement by function shows nothing within the operating result.
        let is_whole = part == "other_operating" && self.part("volume").is_none();
        Message::new(format!("bridge-{}", if is_whole { "operations" } else { part }))
    }
}

pub fn total(parts: impl IntoIterator<Item = Known>) -> Known {
    let add = |sum: Known, part: Known| Known { number: sum.number + part.number, marks: sum.marks.and(part.marks) };
    parts.into_iter().fold(Decimal::ZERO.into(), add)
}

/// An amount in both periods.
#[derive(Clone, Copy)]
struct Pair {
    earlier: Decimal,
    later: Decimal,
    marks: Marks,
}

impl Pair {
    fn rise(self) -> Known {
        Known { number: self.later - self.earlier, marks: self.marks }
    }

    fn fall(self) -> Known {
        Known { number: self.earlier - self.later, marks: self.marks }
    }

    fn less(self, other: Pair) -> Pair {
        let marks = self.marks.and(other.marks);
        Pair { earlier: self.earlier - other.earlier, later: self.later - other.later, marks }
    }
}

type Costs = Vec<(&'static str, Pair)>;

impl Analysis {
    /// `None` unless both periods have an income statement.
    pub fn profit_bridge(&self, from: usize, to: usize) -> Option<ProfitBridge> {
        let read = |id: &str| {
            let [earlier, later] = [from, to].map(|at| self.value_in(self.global_scope(), definition(id), at).ok());
            let [earlier, later] = [earlier, later].map(|known| known.filter(|known| known.number.abs() <= MAX_AMOUNT));
            let (earlier, later) = (earlier?, later?);
            Some(Pair { earlier: earlier.number, later: later.number, marks: earlier.marks.and(later.marks) })
        };
        let (profit, tax, _) = (read("eat")?, read("income_tax")?, read("operating_result")?);
        let (mut parts, is_by_shares) = read("total_output").zip(costs(read)).map(operations).unwrap_or_default();
        parts.extend(read("gain_on_disposals").map(|gain| ("disposals", gain.rise())));
        parts.extend(read("provision_charge").map(|charge| ("provisions", charge.fall())));
        let (rest_at, interest) = (parts.len(), read("interest_expense"));
        parts.extend(interest.map(|interest| ("interest", interest.fall())));
        let other = |result: Pair| total([result.rise()].into_iter().chain(interest.map(Pair::rise)));
        parts.extend(read("financial_result").map(|result| ("other_financial", other(result))));
        parts.extend(read("extraordinary_items").map(|items| ("extraordinary", items.rise())));
        parts.push(("tax", tax.fall()));
        // It also takes whatever the statements' own sums leave over.
        let explained = total(parts.iter().map(|part| part.1));
        let rest = total([profit.rise(), Known { number: -explained.number, ..explained }]);
        parts.insert(rest_at, ("other_operating", rest));
        Some(ProfitBridge { earlier: profit.earlier, later: profit.later, parts, is_by_shares })
    }
}

/// What an abridged form does not split is one part, `consumption`.
fn costs(read: impl Fn(&str) -> Option<Pair>) -> Option<Costs> {
    let consumption = read("consumption")?;
    let kinds = ["cost_of_goods", "material", "services"];
    let mut costs: Costs = kinds.into_iter().filter_map(|id| Some((id, read(id)?))).collect();
    if costs.len() < kinds.len() {
        costs.push(("consumption", costs.iter().fold(consumption, |rest, (_, cost)| rest.less(*cost))));
    }
    costs.extend(read("personnel_costs").map(|cost| ("personnel", cost)));
    costs.extend(read("depreciation").map(|cost| ("depreciation", cost)));
    Some(costs)
}

/// Volume and each cost, and whether the costs are measured against output.
fn operations((output, costs): (Pair, Costs)) -> (Vec<(&'static str, Known)>, bool) {
    let spent: Decimal = costs.iter().map(|(_, cost)| cost.earlier).sum();
    // At the shares of a start-up's first year, growth itself would seem to ruin it.
    let has_shares = output.earlier.min(output.later) > Decimal::ZERO && spent < output.earlier * Decimal::TWO;
    let growth = output.later.checked_div(output.earlier).filter(|_| has_shares);
    let at_earlier_share = |(_, cost): &(&str, Pair)| {
        Some(cost.earlier.checked_mul(growth?).filter(|cost| cost.abs() <= MAX_AMOUNT)?.round_dp(PLACES))
    };
    let by_shares: Option<Vec<Decimal>> = costs.iter().map(at_earlier_share).collect();
    let mut parts = vec![("volume", output.rise())];
    for (position, &(part, cost)) in costs.iter().enumerate() {
        let expected = by_shares.as_ref().map_or(cost.earlier, |expected| expected[position]);
        let marks = cost.marks.and(output.marks);
        parts[0].1 = total([parts[0].1, Known { number: cost.earlier - expected, marks }]);
        parts.push((part, Known { number: expected - cost.later, marks }));
    }
    (parts, by_shares.is_some())
}
