//! Economic value added, with the cost of equity typed in or built up from premiums.

use super::vocabulary::*;

const COST_OF_EQUITY: Id = Id("cost_of_equity");
const RISK_FREE: Id = Id("risk_free_rate");
const INTEREST_RATE: Id = Id("eva.interest_rate");
const CAPITAL: Id = Id("eva.capital_in_billions");
const THRESHOLD: Id = Id("eva.required_return");
const SIZE: Id = Id("eva.size_premium");
const BUSINESS: Id = Id("eva.business_premium");
const LIQUIDITY: Id = Id("eva.liquidity_premium");
const WACC: Id = Id("eva.wacc");

const MAX_INTEREST: Id = Id("eva.max_interest_rate");
const MAX_SIZE: Id = Id("eva.max_size_premium");
const SMALL: Id = Id("eva.small_capital");
const LARGE: Id = Id("eva.large_capital");
const SIZE_DIVISOR: Id = Id("eva.size_divisor");
const MAX_BUSINESS: Id = Id("eva.max_business_premium");
const MIN_BUSINESS: Id = Id("eva.min_business_premium");
const MAX_LIQUIDITY: Id = Id("eva.max_liquidity_premium");
const ILLIQUID: Id = Id("eva.low_current_ratio");
const LIQUID: Id = Id("eva.high_current_ratio");
const MAX_STRUCTURE: Id = Id("eva.max_structure_premium");

pub fn declare() -> Vec<Definition> {
    // The owners' loans often bear the interest, even where they count as equity.
    let loans = || LONG_TERM_LOANS + SHORT_TERM_LOANS + RELATED_DEBT.or(0.0);
    let interest_rate = when(loans().equals(0.0), 0.0, (INTEREST_EXPENSE / loans()).held_to(0.0, MAX_INTEREST));
    let size = when(
        CAPITAL.at_most(SMALL),
        MAX_SIZE,
        when(CAPITAL.at_least(LARGE), 0.0, (LARGE - CAPITAL).squared() / SIZE_DIVISOR),
    );
    let earned = || EBIT / TOTAL_ASSETS;
    let business = when(
        EBIT.at_most(0.0),
        MAX_BUSINESS,
        when(earned().above(THRESHOLD), MIN_BUSINESS, ((THRESHOLD - earned()) / THRESHOLD).squared() * MAX_BUSINESS),
    );
    let liquidity = when(
        CURRENT_RATIO.at_most(ILLIQUID),
        MAX_LIQUIDITY,
        when(
            CURRENT_RATIO.at_least(LIQUID),
            0.0,
            ((LIQUID - CURRENT_RATIO) / (LIQUID - ILLIQUID)).squared() * MAX_LIQUIDITY,
        ),
    );
    let after_tax_interest = (EAT / EBT).held_to(0.0, 1.0) * INTEREST_RATE * (PAID_CAPITAL - EQUITY);
    let built_up = ((WACC * PAID_CAPITAL - after_tax_interest) / pos(EQUITY)).held_to(WACC, WACC + MAX_STRUCTURE);
    let category =
        when(EAT.at_most(0.0), 1.0, when(ROE.above(COST_OF_EQUITY), 4.0, when(ROE.above(RISK_FREE), 3.0, 2.0)));
    vec![
        amount("eva", EAT - pos(EQUITY) * COST_OF_EQUITY)
            .detail(percent("eva.spread", ROE - COST_OF_EQUITY).named("Spread (ROE − náklady vlastního kapitálu)", "Spread (ROE − cost of equity)"))
            .detail(percent(COST_OF_EQUITY, Input::CostOfEquity.or(built_up)).lower_is_better().named("Náklady vlastního kapitálu", "Cost of equity"))
            .detail(percent(WACC, RISK_FREE + SIZE + BUSINESS + LIQUIDITY).named("WACC", "WACC"))
            .detail(percent(RISK_FREE, Input::RiskFreeRate.or(Source::BondYield)).named("Bezriziková sazba", "Risk-free rate"))
            .detail(percent(SIZE, size).named("Přirážka za velikost", "Size premium"))
            .detail(percent(BUSINESS, business).named("Přirážka za podnikatelské riziko", "Business premium"))
            .detail(percent(LIQUIDITY, liquidity).named("Přirážka za likviditu", "Liquidity premium"))
            .detail(percent(INTEREST_RATE, interest_rate).named("Úroková míra úvěrů, dluhopisů a zápůjček", "Interest rate on loans and bonds"))
            .detail(percent(THRESHOLD, PAID_CAPITAL / TOTAL_ASSETS * INTEREST_RATE).named("Požadovaná produkční síla", "Required earning power"))
            .detail(fine(CAPITAL, PAID_CAPITAL * Source::CrownScale / 1e9).named("Úplatný kapitál v mld. Kč", "Paid capital in CZK billions"))
            .detail(points("eva.category", category).named("Zařazení firmy", "The firm's category").graded(vec![
                Grade::lowest("loss", "ztrátová", "makes a loss"),
                Grade::from(2.0, "profitable", "zisková", "profitable"),
                Grade::from(3.0, "beats_risk_free", "nad bezrizikovou sazbou", "beats the risk-free rate"),
                Grade::from(4.0, "creates_value", "tvoří hodnotu", "creates value"),
            ]))
            .constants([
                percent(MAX_SIZE, 0.05).named("Nejvyšší přirážka za velikost", "Highest size premium"),
                ratio(SMALL, 0.1).named("Kapitál malé firmy v mld. Kč", "Capital of a small firm in CZK billions"),
                ratio(LARGE, 3.0).named("Kapitál velké firmy v mld. Kč", "Capital of a large firm in CZK billions"),
                ratio(SIZE_DIVISOR, 168.2).named("Dělitel přirážky za velikost", "Divisor of the size premium"),
                percent(MAX_BUSINESS, 0.1).named("Nejvyšší přirážka za podnikatelské riziko", "Highest business premium"),
                percent(MIN_BUSINESS, 0.0).named("Odvětvové minimum přirážky za podnikatelské riziko", "The industry's lowest business premium"),
                percent(MAX_LIQUIDITY, 0.1).named("Nejvyšší přirážka za likviditu", "Highest liquidity premium"),
                ratio(ILLIQUID, 1.0).named("Dolní mez likvidity", "Lower limit of liquidity"),
                ratio(LIQUID, 2.5).named("Horní mez likvidity", "Upper limit of liquidity"),
                percent(MAX_INTEREST, 0.25).named("Nejvyšší úroková míra", "Highest interest rate"),
                percent(MAX_STRUCTURE, 0.1).named("Nejvyšší přirážka za finanční strukturu", "Highest premium for financial structure"),
            ])
            .unverified()
            .named("Ekonomická přidaná hodnota (EVA)", "Economic value added (EVA)")
            .about(
                "Zisk, který zbude po odečtení výnosu, jaký by vlastníci měli při stejném riziku žádat. Kladná hodnota znamená, že firma hodnotu tvoří. Náklady vlastního kapitálu lze zadat; jinak se skládají z bezrizikové sazby a přirážek.",
                "The profit left after the return that owners should demand for the same risk. A positive value means that the firm creates value. The cost of equity can be typed in; otherwise it is built up from the risk-free rate and premiums.",
            ),
    ]
}
