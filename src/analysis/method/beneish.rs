//! Beneish's M-score (1999), which flags statements for a closer look.

use super::vocabulary::*;

/// This period's figure over the last one's. Nothing after nothing is no change.
fn index(later: Expr, earlier: Expr) -> Expr {
    when(later.clone().equals(earlier.clone()), 1.0, later / pos(earlier))
}

pub fn declare() -> Vec<Definition> {
    let rise = |figure: Id| index(figure.into(), previous(figure));
    let fall = |figure: Id| index(previous(figure), figure.into());
    let [receivables, margin, other, rate, overhead, debt] = [
        "beneish.receivables",
        "beneish.margin",
        "beneish.other_assets",
        "beneish.depreciation_rate",
        "beneish.overheads",
        "beneish.leverage",
    ]
    .map(Id);
    let lacking = || Expr::from(Undefined::NoStatement(Income));
    let gross_profit = by_form(Income, lacking(), lacking())
        .by_function(income("gross_profit"), income("gross_profit"))
        .or_estimate(VALUE_ADDED, StandIn::ValueAddedMargin);
    let overheads =
        by_form(Income, lacking(), lacking()).by_function(income("B.") + income("C."), income("B.") + income("C."));
    let other_assets = (TOTAL_ASSETS - ALL_CURRENT_ASSETS - TANGIBLE_ASSETS) / TOTAL_ASSETS;
    let depreciation_rate = when(DEPRECIATION.equals(0.0), 0.0, DEPRECIATION / (DEPRECIATION + TANGIBLE_ASSETS));
    let parts = parts![
        0.92 => part(rise(receivables), "Index pohledávek k tržbám (DSRI)", "Receivables to sales index (DSRI)"),
        0.528 => part(fall(margin), "Index hrubé marže (GMI)", "Gross margin index (GMI)"),
        0.404 => part(rise(other), "Index kvality aktiv (AQI)", "Asset quality index (AQI)"),
        0.892 => part(yearly(SALES) / previous(pos(yearly(SALES))), "Index tržeb (SGI)", "Sales index (SGI)"),
        0.115 => part(fall(rate), "Index odpisů (DEPI)", "Depreciation index (DEPI)"),
        -0.172 => part(rise(overhead).or_estimate(1.0, StandIn::NoOverheads), "Index režie (SGAI)", "Overheads index (SGAI)"),
        4.679 => part((EAT - OPERATING_CASH_FLOW) / TOTAL_ASSETS, "Akruály / aktiva (TATA)", "Accruals / assets (TATA)"),
        -0.327 => part(rise(debt), "Index zadlužení (LVGI)", "Leverage index (LVGI)"),
    ];
    vec![
        model("beneish", -4.84, parts)
            .detail(percent(receivables, TRADE_RECEIVABLES / SALES).named("Pohledávky / tržby", "Receivables / sales"))
            .detail(percent(margin, gross_profit / SALES).named("Hrubá marže", "Gross margin"))
            .detail(percent(other, other_assets).named("Podíl ostatních aktiv", "Share of other assets"))
            .detail(percent(rate, depreciation_rate).named("Míra odpisů", "Rate of depreciation"))
            .detail(percent(overhead, overheads / SALES).named("Režie / tržby", "Overheads / sales"))
            .detail(percent(debt, (SHORT_TERM_DEBT + LONG_TERM_DEBT) / TOTAL_ASSETS).named("Dluhy / aktiva", "Debts / assets"))
            .lower_is_better()
            .recommended_up_to(-1.78)
            .named("Beneishovo M-skóre", "Beneish M-score")
            .also(&["Beneish", "M-score", "M-skóre"])
            .about(
                "Hledá ve výkazech znaky, které provázely upravování zisku u amerických firem. Hodnota nad −1,78 je jen důvodem k bližšímu pohledu; stejně dopadne i poctivý podnik, který rychle roste.",
                "Looks for the traits that went with managed earnings in American firms. A value above −1.78 is only a reason for a closer look; an honest company that grows fast scores the same.",
            ),
    ]
}
