//! What the profit is made of: the kinds of costs, and the items that will not recur.

use super::vocabulary::*;

pub fn quantities() -> Vec<Definition> {
    let lines = |new, old| by_form(Income, income(new), income(old));
    let all = |lines: &'static str| sum(lines.split(' ').map(income));
    let one_off = |item: Id| item.or_estimate(0.0, StandIn::NoOneOffs);
    let extraordinary =
        by_form(Income, 0.0, income("XIII.") - income("R.")).by_function(0.0.into(), income("X.") - income("M."));
    let financial = by_form(Income, all("IV. V. VI. VII."), all("VI. VII. VIII. IX. X. XI."))
        .by_function(all("III. IV. V. VI."), all("III. IV. V. VI. VII. VIII."));
    let from_shares = by_form(Income, income("IV."), income("VII.")).by_function(income("III."), income("IV."));
    vec![
        amount(COST_OF_GOODS, lines("A.1.", "A.")).named("Náklady na prodané zboží", "Cost of goods sold"),
        amount(MATERIAL, lines("A.2.", "B.1.")).named("Spotřeba materiálu a energie", "Material and energy"),
        amount(SERVICES, lines("A.3.", "B.2.")).named("Služby", "Services"),
        // Since 2016 capitalised work is a negative cost, which would make the shares of the others exceed the whole.
        amount("all_costs", COSTS + by_form(Income, OUTPUT - PRODUCT_SALES, 0.0)).lower_is_better().named(
            "Náklady před aktivací a změnou stavu zásob",
            "Costs before capitalised work and the change in inventory",
        ),
        amount("trade_margin", GOODS_SALES - COST_OF_GOODS).named("Obchodní marže", "Trade margin"),
        amount(CAPITALISED_WORK, by_form(Income, 0.0 - income("C."), income("II.3.")))
            .named("Aktivace", "Own work capitalised"),
        amount(PROVISION_CHARGE, by_form(Income, all("E.1.2. E.2. E.3. F.4."), income("G.")))
            .named("Změna rezerv a opravných položek", "Charge for provisions and allowances"),
        amount(UNDERLYING_OPERATING_RESULT, OPERATING_RESULT - one_off(GAIN_ON_DISPOSALS) + one_off(PROVISION_CHARGE))
            .named("Očištěný provozní výsledek", "Underlying operating result"),
        amount(UNDERLYING_EBITDA, UNDERLYING_OPERATING_RESULT + DEPRECIATION)
            .named("Očištěná EBITDA", "Underlying EBITDA"),
        amount("sundry_operating_result", lines("III.3.", "IV.") - lines("F.5.", "H.")).named(
            "Jiné provozní výnosy po odečtení jiných provozních nákladů",
            "Sundry operating income, less sundry costs",
        ),
        amount("financial_revenues", financial).named("Finanční výnosy", "Financial revenues"),
        amount("income_from_shares", from_shares).named("Výnosy z podílů", "Income from shares"),
        amount("extraordinary_items", extraordinary)
            .named("Mimořádný výsledek před zdaněním", "Extraordinary result before tax"),
        amount(INTANGIBLE_ASSETS, asset("B.I.")).named("Dlouhodobý nehmotný majetek", "Intangible fixed assets"),
        amount("land_and_buildings", by_form(Assets, asset("B.II.1."), asset("B.II.1.") + asset("B.II.2.")))
            .named("Pozemky a stavby", "Land and buildings"),
        amount(NET_INVESTMENT, change(INTANGIBLE_ASSETS + TANGIBLE_ASSETS) + DEPRECIATION)
            .named("Investice", "Investment"),
    ]
}
