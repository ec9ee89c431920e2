//! What speaks against the company in its latest period, each with a measure and the money at stake.
//!
//! A weakness ranks by its gravity, from 1 (a missed gain) to 5 (a threat to survival), plus the money at stake as a
//! share of assets, counted four times and up to 2.

use rust_decimal::{Decimal, RoundingStrategy, dec};

use super::{Point, Remedy};
use crate::{
    analysis::{Convention, Unit, Zone, definition},
    report::{
        Context,
        commentary::{Prose, sentence::Draft},
    },
    statement::{Measure, Scenario},
    text::Message,
    what_if::Quantity,
};

struct Weakness<'a> {
    id: &'static str,
    gravity: u8,
    at_stake: Decimal,
    /// `None` where no measure of plausible size would do, and the text says what else to try.
    measure: Option<(Measure, Decimal)>,
    /// Adds its own figures to the evidence and to the remedy alike.
    figures: Box<dyn Fn(Draft<'a>) -> Draft<'a> + 'a>,
}

/// No advice asks to move prices, volume or a cost by more than this.
const PLAUSIBLE: Decimal = dec!(0.25);

type Rule = for<'a> fn(&Latest<'a>) -> Option<Weakness<'a>>;

const RULES: [Rule; 13] = [
    negative_equity,
    loss,
    liquidity,
    overdue,
    debt,
    interest,
    cash_drain,
    low_return,
    falling_sales,
    labour,
    collection,
    stock,
    cash,
];

pub fn weaknesses(context: &Context) -> Vec<Point> {
    let Some(period) = context.last() else { return Vec::new() };
    let latest = Latest { context, period };
    let assets = latest.at("total_assets").unwrap_or_default();
    let weight = |weakness: &Weakness| weakness.at_stake.checked_div(assets).unwrap_or_default().abs().min(dec!(0.5));
    let material = |weakness: &Weakness| {
        weakness.at_stake > Decimal::ZERO && (weakness.gravity > 3 || weight(weakness) > dec!(0.005))
    };
    let mut found: Vec<_> = RULES.iter().filter_map(|rule| rule(&latest)).filter(material).collect();
    found.sort_by_key(|weakness| std::cmp::Reverse(Decimal::from(weakness.gravity) + weight(weakness) * dec!(4)));
    found.iter().filter_map(|weakness| weakness.point(context)).collect()
}

impl<'a> Weakness<'a> {
    fn new(
        id: &'static str,
        gravity: u8,
        at_stake: Decimal,
        measure: impl Into<Option<(Measure, Decimal)>>,
        figures: impl Fn(Draft<'a>) -> Draft<'a> + 'a,
    ) -> Self {
        Weakness { id, gravity, at_stake, measure: measure.into(), figures: Box::new(figures) }
    }

    fn point(&self, context: &'a Context<'a>) -> Option<Point> {
        let message = |attribute: &str| Message::new(format!("weakness-{}{attribute}", self.id));
        let prose = |section: &str, title: &str, draft: Draft<'a>| {
            let sentence = (self.figures)(draft).done()?;
            let prose = Prose::new(format!("{section}.{}", self.id), [Some(sentence)]);
            Some(Prose { lead: message(title).text(context.lang), ..prose })
        };
        let draft = |body| context.say(message(body)).derived("stake", Unit::Amount, self.at_stake);
        let mut advice = draft(".remedy").flag("sized", self.measure.is_some());
        let mut scenario = Scenario { name: message(".measure").text(context.lang), ..Scenario::default() };
        if let Some((measure, size)) = self.measure {
            let (unit, places) = match measure.quantity() {
                Quantity::Days => (Unit::Days, 1),
                Quantity::Fraction => (Unit::Percent, 4),
                Quantity::Amount => (Unit::Amount, 1),
            };
            advice = advice.derived("size", unit, size);
            // Rounded up, so that the scenario reaches what the sentence promises.
            scenario.measures.insert(measure, size.round_dp_with_strategy(places, RoundingStrategy::AwayFromZero));
        }
        let remedy = prose("recommendations", ".measure", advice)?;
        let remedy = Some(Remedy { prose: remedy, at_stake: self.at_stake, scenario });
        Some(Point { evidence: prose("assessment", "", draft(".evidence"))?, remedy })
    }
}

struct Latest<'a> {
    context: &'a Context<'a>,
    period: usize,
}

impl Latest<'_> {
    fn at(&self, id: &str) -> Option<Decimal> {
        self.context.at(id, self.period)
    }

    /// A quantity as an indicator's own conventions have it.
    fn within(&self, indicator: &str, id: &str) -> Option<Decimal> {
        let analysis = self.context.analysis;
        analysis
            .value_in(analysis.scope_of(definition(indicator)), definition(id), self.period)
            .ok()
            .filter(|known| !known.marks.is_doubtful())
            .map(|known| known.number)
    }

    fn share(&self, amount: Decimal, of: &str) -> Option<Decimal> {
        amount.checked_div(self.at(of).filter(|whole| *whole > Decimal::ZERO)?)
    }

    /// The bound of its range that an indicator is beyond, on this side.
    fn missed(&self, id: &str, zone: Zone) -> Option<Decimal> {
        let range = self
            .context
            .analysis
            .range(definition(id))
            .filter(|_| self.context.zone_at(id, self.period) == Some(zone))?;
        if zone == Zone::Below { range.low } else { range.high }
    }

    fn daily_sales(&self) -> Option<Decimal> {
        let days: Decimal = self.context.analysis.conventions().choice(Convention::Days).id.parse().ok()?;
        let months = Decimal::from(self.context.document().periods[self.period].months);
        self.at("sales")?.checked_div(days * months / dec!(12)).filter(|sales| *sales > Decimal::ZERO)
    }

    /// A measure that yields the amount by moving a quantity, unless it would have to move it implausibly far.
    fn measure(&self, measure: Measure, amount: Decimal, of: &str) -> Option<(Measure, Decimal)> {
        Some((measure, self.share(amount, of).filter(|size| *size <= PLAUSIBLE)?))
    }

    /// The recent period in which an indicator was lowest, and its value then.
    fn best(&self, id: &str) -> Option<(usize, Decimal)> {
        self.context.recent(id, self.period).filter(|point| point.1 > Decimal::ZERO).min_by_key(|point| point.1)
    }
}

fn negative_equity<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let gap = -latest.at("equity")?;
    Some(Weakness::new("negative_equity", 5, gap, (Measure::AddEquity, gap), |draft| draft))
}

fn loss<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, gap) = (latest.period, -latest.at("ebt")?);
    let measure = latest.measure(Measure::ChangePrices, gap, "sales");
    Some(Weakness::new("loss", 4, gap, measure, move |draft| draft.during("when", period)))
}

fn liquidity<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, bound) = (latest.period, latest.missed("current_ratio", Zone::Below)?);
    let bearable = latest.within("current_ratio", "current_assets")?.checked_div(bound)?;
    let gap = latest.within("current_ratio", "short_term_debt")?.checked_sub(bearable)?;
    let short = latest.at("current_ratio")? < Decimal::ONE;
    let gravity = if short { 4 } else { 2 };
    // No bank lends long to a firm whose equity is gone.
    let bankable = latest.at("equity") > Some(Decimal::ZERO);
    let figures = move |draft: Draft<'a>| {
        draft.flag("short", short).flag("bankable", bankable).value("value", "current_ratio", period).bound(
            "bound",
            "current_ratio",
            bound,
        )
    };
    Some(Weakness::new("liquidity", gravity, gap, (Measure::Refinance, gap), figures))
}

fn overdue<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, id) = (latest.period, "overdue_payables_share");
    let gap = latest.at(id).filter(|share| *share > dec!(0.1))?.checked_mul(latest.within(id, "short_term_debt")?)?;
    Some(Weakness::new("overdue", 3, gap, None, move |draft| draft.value("value", id, period)))
}

fn debt<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, bound) = (
        latest.period,
        latest.missed("debt_ratio", Zone::Above).filter(|_| latest.at("equity") >= Some(Decimal::ZERO))?,
    );
    let gap = latest
        .within("debt_ratio", "debt")?
        .checked_div(bound)?
        .checked_sub(latest.within("debt_ratio", "total_assets")?)?;
    let gravity = if latest.at("debt_ratio")? > dec!(0.8) { 3 } else { 2 };
    let figures =
        move |draft: Draft<'a>| draft.value("value", "debt_ratio", period).bound("bound", "debt_ratio", bound);
    Some(Weakness::new("debt", gravity, gap, (Measure::AddEquity, gap), figures))
}

fn interest<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, bound) = (
        latest.period,
        latest.missed("interest_cover", Zone::Below).filter(|_| latest.at("ebt") >= Some(Decimal::ZERO))?,
    );
    let gap =
        latest.at("interest_expense")?.checked_mul(bound)?.checked_sub(latest.within("interest_cover", "ebit")?)?;
    let figures =
        move |draft: Draft<'a>| draft.value("value", "interest_cover", period).bound("bound", "interest_cover", bound);
    Some(Weakness::new("interest", 3, gap, latest.measure(Measure::CutConsumption, gap, "consumption"), figures))
}

fn cash_drain<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, gap) = (latest.period, -latest.at("operating_cash_flow")?);
    let days = latest.daily_sales().and_then(|sales| gap.checked_div(sales)).map(|days| days.ceil());
    let (id, measure) =
        match days.filter(|days| latest.at("receivables_days") > Some(days.saturating_mul(Decimal::TWO))) {
            Some(days) => ("cash_drain", (Measure::CollectSooner, days)),
            None if latest.at("equity") > Some(Decimal::ZERO) => ("cash_gap", (Measure::TakeLoan, gap)),
            None => ("cash_gap", (Measure::AddEquity, gap)),
        };
    Some(Weakness::new(id, 3, gap, measure, move |draft| draft.size("value", "operating_cash_flow", period)))
}

fn low_return<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, gap) = (latest.period, -latest.at("eva").filter(|_| latest.at("eat") > Some(Decimal::ZERO))?);
    let kept = latest.share(latest.at("eat")?, "ebt")?.clamp(dec!(0.5), Decimal::ONE);
    let measure = latest.measure(Measure::ChangePrices, gap.checked_div(kept)?, "sales");
    let figures = move |draft: Draft<'a>| draft.value("value", "roe", period).value("cost", "cost_of_equity", period);
    Some(Weakness::new("low_return", 2, gap, measure, figures))
}

fn falling_sales<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (context, period) = (latest.context, latest.period);
    let (peak, most) = context.recent("sales", period).max_by_key(|point| point.1)?;
    let gap = most.checked_sub(latest.at("sales")?).filter(|_| context.is_material("sales", peak, period))?;
    let measure = latest.measure(Measure::ChangeVolume, gap, "sales");
    Some(Weakness::new("falling_sales", if measure.is_some() { 1 } else { 2 }, gap, measure, move |draft| {
        draft.between("span", peak, period).during("when", peak).changed("sales", peak, period)
    }))
}

fn labour<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, (best, least)) = (latest.period, latest.best("labour_share")?);
    let excess = latest
        .at("labour_share")
        .filter(|share| *share > dec!(0.8))?
        .checked_sub(least)
        .filter(|excess| *excess > dec!(0.03))?;
    let gap = excess.checked_mul(latest.at("value_added")?)?;
    let figures = move |draft: Draft<'a>| {
        draft.value("value", "labour_share", period).value("best", "labour_share", best).during("when", best)
    };
    Some(Weakness::new("labour", 2, gap, latest.measure(Measure::CutPersonnelCosts, gap, "personnel_costs"), figures))
}

fn collection<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, days) = (latest.period, latest.at("trade_deficit_days").filter(|days| *days >= dec!(3))?);
    // A firm that pays at once cannot ask the same of its customers.
    latest.at("payables_days").filter(|days| *days >= dec!(7))?;
    let figures = move |draft: Draft<'a>| draft.value("value", "trade_deficit_days", period);
    Some(Weakness::new(
        "collection",
        1,
        days.checked_mul(latest.daily_sales()?)?,
        (Measure::CollectSooner, days),
        figures,
    ))
}

fn stock<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, (best, least)) = (latest.period, latest.best("inventory_days")?);
    let days = latest.at("inventory_days")?.checked_sub(least).filter(|days| *days > (least / dec!(5)).max(dec!(5)))?;
    let gap = latest.share(days, "inventory_days")?.checked_mul(latest.at("inventory")?)?;
    let figures = move |draft: Draft<'a>| draft.between("span", best, period).went("inventory_days", best, period);
    Some(Weakness::new("stock", 1, gap, (Measure::HoldLessStock, days), figures))
}

fn cash<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let period = latest.period;
    let (id, zone, measure) = match latest.context.zone_at("cash_ratio", period)? {
        Zone::Below => ("little_cash", Zone::Below, Measure::TakeLoan),
        // Paying cash out is no advice for a firm that is short of equity or of profit.
        _ if latest.at("rule_risk")? > Decimal::ZERO && latest.at("eat")? > Decimal::ZERO => {
            ("idle_cash", Zone::Above, Measure::PayDividend)
        }
        _ => return None,
    };
    let bound = latest.missed("cash_ratio", zone)?;
    let gap = latest
        .at("cash_ratio")?
        .checked_sub(bound)?
        .abs()
        .checked_mul(latest.within("cash_ratio", "short_term_debt")?)?;
    let gap = if zone == Zone::Above { gap.min(latest.at("retained_earnings")?) } else { gap };
    let figures =
        move |draft: Draft<'a>| draft.value("value", "cash_ratio", period).bound("bound", "cash_ratio", bound);
    Some(Weakness::new(id, 1, gap, (measure, gap), figures))
}
