//! Weaknesses in who funds the company, and on what terms.

use rust_decimal::{Decimal, dec};

use super::{latest::Latest, weakness::Weakness};
use crate::{
    analysis::{Unit, Zone},
    report::{Profile, commentary::sentence::Draft},
    statement::Measure,
};

/// Months of social insurance that are arrears.
const ARREARS: Decimal = dec!(3);
/// Debt over this share of assets is grave, and so is net debt over this many years of EBITDA.
const HEAVY_DEBT: [Decimal; 2] = [dec!(0.8), dec!(5)];
/// What a property company can bear, likewise. Its assets keep their value and its rents are steady.
const PROPERTY_DEBT: [Decimal; 2] = [dec!(0.7), dec!(8)];
/// Interest cover under this is grave.
const THIN_COVER: Decimal = dec!(3);

pub fn negative_equity<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let gap = -latest.at("equity")?;
    // The owners could close the deficit with a signature.
    let is_covered = latest.at("related_debt") >= Some(gap);
    let figures = move |draft: Draft<'a>| draft.flag("covered", is_covered);
    Some(Weakness::new("negative_equity", if is_covered { 3 } else { 5 }, gap, (Measure::AddEquity, gap), figures))
}

pub fn intangible_equity<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, gap) = (latest.period, -latest.at("tangible_equity").filter(|_| latest.positive("equity").is_some())?);
    let figures = move |draft: Draft<'a>| {
        draft.value("intangibles", "intangible_assets", period).value("equity", "equity", period)
    };
    Some(Weakness::new("intangible_equity", 3, gap, (Measure::AddEquity, gap), figures))
}

pub fn state_arrears<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, months) = (latest.period, latest.at("insurance_months_owed").filter(|months| *months > ARREARS)?);
    let owed = latest.at("insurance_owed")?;
    let figures = move |draft: Draft<'a>| draft.value("owed", "insurance_owed", period).months("months", months);
    Some(Weakness::new("state_arrears", 4, owed - owed / months, None, figures))
}

pub fn liquidity<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, bound) = (latest.period, latest.missed("current_ratio", Zone::Below)?);
    let bearable = latest.within("current_ratio", "current_assets")?.checked_div(bound)?;
    let gap = latest.within("current_ratio", "short_term_debt")?.checked_sub(bearable)?;
    let short = latest.at("current_ratio")? < Decimal::ONE;
    // Rents and dividends come in without passing through current assets.
    let lives_on_assets = latest.is(Profile::Property) || latest.is(Profile::Holding);
    let gravity = match (short, lives_on_assets) {
        // Arrears are the sharper evidence of the same want.
        (true, false) => 4 - u8::from(state_arrears(latest).is_some()),
        (false, true) => 1,
        _ => 2,
    };
    // No bank lends long to a firm whose equity is gone.
    let bankable = latest.at("equity") > Some(Decimal::ZERO);
    let figures = move |draft: Draft<'a>| {
        draft.flag("short", short).flag("bankable", bankable).value("value", "current_ratio", period).bound(
            "bound",
            "current_ratio",
            bound,
        )
    };
    let is_slight = !short && latest.is_slight("current_ratio", bound);
    Some(Weakness::new("liquidity", gravity, gap, (Measure::Refinance, gap), figures).slight_if(is_slight).judged_by(
        latest,
        "current_ratio",
        Zone::Below,
    ))
}

pub fn overdue<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, id) = (latest.period, "overdue_payables_share");
    let gap = latest.at(id).filter(|share| *share > dec!(0.1))?.checked_mul(latest.within(id, "short_term_debt")?)?;
    Some(Weakness::new("overdue", 3, gap, None, move |draft| draft.value("value", id, period)))
}

pub fn debt<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, years) = (latest.period, latest.at("net_debt_to_ebitda"));
    let is_property = latest.is(Profile::Property);
    let [most, longest] = if is_property { PROPERTY_DEBT } else { HEAVY_DEBT };
    let (ratio, is_long) = (latest.at("debt_ratio")?, years > Some(longest) && !latest.is(Profile::Holding));
    let bound = latest.missed("debt_ratio", Zone::Above).filter(|_| latest.at("equity") >= Some(Decimal::ZERO));
    let Some(bound) = bound.filter(|_| !is_property || ratio > most || is_long) else {
        return unearned_debt(latest, longest).filter(|_| is_long);
    };
    let gap = latest
        .within("debt_ratio", "debt")?
        .checked_div(bound)?
        .checked_sub(latest.within("debt_ratio", "total_assets")?)?;
    let gravity = 2 + u8::from(ratio > most) + u8::from(is_long);
    let figures = move |draft: Draft<'a>| {
        let draft =
            draft.value("value", "debt_ratio", period).bound("bound", "debt_ratio", bound).flag("long", is_long);
        if is_long { draft.value("years", "net_debt_to_ebitda", period) } else { draft }
    };
    let weakness = Weakness::new("debt", gravity, gap, (Measure::AddEquity, gap), figures);
    Some(weakness.slight_if(!is_long && latest.is_slight("debt_ratio", bound)).judged_by(
        latest,
        "debt_ratio",
        Zone::Above,
    ))
}

/// Debt that the assets would bear and the earnings do not.
fn unearned_debt<'a>(latest: &Latest<'a>, longest: Decimal) -> Option<Weakness<'a>> {
    let (period, net_debt) = (latest.period, latest.at("net_debt")?);
    let gap = net_debt - net_debt.checked_div(latest.at("net_debt_to_ebitda")?)?.checked_mul(longest)?;
    let figures = move |draft: Draft<'a>| {
        draft.value("debt", "net_debt", period).value("years", "net_debt_to_ebitda", period).derived(
            "longest",
            Unit::Points,
            longest,
        )
    };
    Some(Weakness::new("debt_to_ebitda", 3, gap, None, figures))
}

pub fn interest<'a>(latest: &Latest<'a>) -> Option<Weakness<'a>> {
    let (period, bound) = (
        latest.period,
        latest.missed("interest_cover", Zone::Below).filter(|_| latest.at("ebt") >= Some(Decimal::ZERO))?,
    );
    let gap =
        latest.at("interest_expense")?.checked_mul(bound)?.checked_sub(latest.within("interest_cover", "ebit")?)?;
    let figures =
        move |draft: Draft<'a>| draft.value("value", "interest_cover", period).bound("bound", "interest_cover", bound);
    let gravity = if latest.at("interest_cover")? < THIN_COVER { 3 } else { 2 };
    let weakness =
        Weakness::new("interest", gravity, gap, latest.measure(Measure::CutConsumption, gap, "consumption"), figures);
    Some(weakness.slight_if(latest.is_slight("interest_cover", bound)).judged_by(latest, "interest_cover", Zone::Below))
}
