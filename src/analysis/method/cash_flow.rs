//! The three cash flows, stated or else derived indirectly, and the ratios on them.

use super::vocabulary::*;

const DERIVED_OPERATING: Id = Id("derived_operating_cash_flow");
const DERIVED_INVESTING: Id = Id("derived_investing_cash_flow");
const DERIVED_FINANCING: Id = Id("derived_financing_cash_flow");
const NET_FLOW: Id = Id("change_in_liquid_assets");
const DISPOSALS: Id = Id("derived_operating_cash_flow.disposals");
const PROVIDED: Id = Id("derived_operating_cash_flow.provisions");
const STOCK: Id = Id("derived_operating_cash_flow.inventory");
const OWED_TO_US: Id = Id("derived_operating_cash_flow.receivables");
const OWED_BY_US: Id = Id("derived_operating_cash_flow.payables");
const ACCRUALS: Id = Id("derived_operating_cash_flow.accruals");
const UNEXPLAINED: Id = Id("derived_operating_cash_flow.unexplained");

/// The change in a line that only moves an amount from one flow to another, and so may be unknown.
fn reclassified(new: Expr, old: Expr) -> Expr {
    change(by_form(Liabilities, new, old)).or(0.0)
}

pub fn flows() -> Vec<Definition> {
    let revaluation = || reclassified(liability("A.II.2.2."), liability("A.II.3."));
    let deferred_tax = || reclassified(liability("C.I.8."), liability("B.II.10."));
    let long_term_loans = || by_form(Liabilities, liability("C.I."), liability("B.II.") + liability("B.IV.1.").or(0.0));
    let short_term_debt = by_form(
        Liabilities,
        liability("C.II."),
        liability("B.III.") + liability("B.IV.") - liability("B.IV.1.").or(0.0),
    );
    let short_term_loans = || change(SHORT_TERM_LOANS).or(0.0);
    let prepaid = by_form(Assets, asset("D.") + asset("C.II.3.").or(0.0), asset("D.I."));
    let deferred = by_form(Liabilities, liability("D.") + liability("C.III.").or(0.0), liability("C.I."));
    let itemised = || EAT + DEPRECIATION + DISPOSALS + PROVIDED + STOCK + OWED_TO_US + OWED_BY_US + ACCRUALS;
    let stated = |line, derived| cash_flow(line).or_estimate(derived, StandIn::DerivedCashFlow);
    vec![
        amount(OPERATING_CASH_FLOW, stated("operating_cash_flow", DERIVED_OPERATING))
            .named("Provozní peněžní tok", "Operating cash flow")
            .also(&["provozní cash flow", "cash flow z provozní činnosti"])
            .about(
                "Peníze, které přinesl běžný provoz. Má být kladný a dlouhodobě stačit na investice i splátky.",
                "The cash that ordinary operations brought in. It should be positive and, over time, cover investment and repayments.",
            ),
        amount("investing_cash_flow", stated("investing_cash_flow", DERIVED_INVESTING))
            .named("Investiční peněžní tok", "Investing cash flow")
            .about(
                "Příjmy z prodeje dlouhodobého majetku po odečtení výdajů na jeho pořízení. U rostoucí firmy bývá záporný.",
                "Proceeds from fixed assets sold, less what was spent on new ones. A growing firm usually has it negative.",
            ),
        amount("financing_cash_flow", stated("financing_cash_flow", DERIVED_FINANCING))
            .named("Finanční peněžní tok", "Financing cash flow")
            .about(
                "Peníze od vlastníků a věřitelů po odečtení splátek a podílů na zisku. Záporná hodnota znamená, že firma kapitál vrací.",
                "Cash from owners and lenders, less repayments and dividends. A negative value means that the firm is paying capital back.",
            ),
        amount(NET_FLOW, change(LIQUID_ASSETS)).named("Změna pohotových prostředků", "Change in liquid assets"),
        amount(DERIVED_OPERATING, itemised() + UNEXPLAINED)
            .named("Odvozený provozní tok", "Derived operating flow")
            .detail(
                amount(DISPOSALS, 0.0 - GAIN_ON_DISPOSALS.or(0.0))
                    .named("Zisk (−) nebo ztráta z prodeje majetku", "Gain (−) or loss on assets sold"),
            )
            .detail(
                amount(PROVIDED, change(PROVISIONS) + deferred_tax())
                    .named("Změna rezerv a odložené daně", "Change in provisions and deferred tax"),
            )
            .detail(amount(STOCK, 0.0 - change(INVENTORY)).named("Úbytek zásob", "Decrease in inventory"))
            .detail(amount(OWED_TO_US, 0.0 - change(ALL_RECEIVABLES)).named("Úbytek pohledávek", "Decrease in receivables"))
            .detail(
                amount(OWED_BY_US, change(short_term_debt) - short_term_loans())
                    .named("Přírůstek krátkodobých závazků", "Increase in short-term payables"),
            )
            .detail(
                amount(ACCRUALS, change(deferred.or(0.0)) - change(prepaid.or(0.0)))
                    .named("Změna časového rozlišení", "Change in accruals"),
            )
            // Zero where the balance sheets add up. It keeps the three flows equal to the change in liquid assets.
            .detail(
                amount(UNEXPLAINED, NET_FLOW - DERIVED_INVESTING - DERIVED_FINANCING - itemised())
                    .named("Nesoulad v rozvaze", "Discrepancy in the balance sheets"),
            ),
        amount(DERIVED_INVESTING, revaluation() - change(FIXED_ASSETS) - DEPRECIATION - DISPOSALS)
            .named("Odvozený investiční tok", "Derived investing flow"),
        amount(
            DERIVED_FINANCING,
            change(liability("A.")) - EAT - revaluation() - change(asset("A.")).or(0.0) + change(long_term_loans()) - deferred_tax()
                + short_term_loans(),
        )
        .named("Odvozený finanční tok", "Derived financing flow"),
    ]
}

pub fn ratios() -> Vec<Definition> {
    vec![
        ratio("cash_flow_liquidity", OPERATING_CASH_FLOW / SHORT_TERM_DEBT)
            .named("Cash likvidita", "Cash flow liquidity")
            .also(&["likvidita z cash flow", "operating cash flow ratio"])
            .about(
                "Jakou část krátkodobých dluhů by firma splatila z ročního provozního toku. Na rozdíl od běžné likvidity měří peníze vydělané, ne stav k jednomu dni.",
                "The part of short-term debt that a year's operating flow would repay. Unlike the current ratio it measures cash earned, not a balance on one day.",
            ),
        ratio("cash_flow_solvency", OPERATING_CASH_FLOW / pos(DEBT - PROVISIONS - LIQUID_ASSETS))
            .named("Solventnost (krytí čistých dluhů)", "Cash flow solvency")
            .about(
                "Jakou část čistých dluhů pokryje roční provozní tok. Převrácená hodnota říká, kolik let by trvalo je splatit.",
                "The part of net debt that a year's operating flow covers. Its inverse is the number of years needed to repay that debt.",
            ),
        percent("cash_flow_roe", OPERATING_CASH_FLOW / pos(EQUITY))
            .named("Cash rentabilita vlastního kapitálu", "Cash return on equity")
            .about(
                "Provozní tok připadající na korunu vlastního kapitálu. Je-li trvale nižší než ROE, zisk se nemění v peníze.",
                "Operating cash flow for each unit of equity. If it stays below ROE, profit is not turning into cash.",
            ),
        percent("cash_flow_margin", OPERATING_CASH_FLOW / SALES)
            .named("Cash provozní výkonnost", "Cash flow margin")
            .also(&["rentabilita tržeb z cash flow", "cash rentabilita tržeb"])
            .about(
                "Kolik peněz z provozu zůstane z koruny tržeb. Nezávisí na odpisech, kolísá však s pracovním kapitálem.",
                "The operating cash left from each unit of sales. It does not depend on depreciation, but swings with working capital.",
            ),
        ratio("operating_cover", Expr::from(Input::OperatingReceipts) / Input::OperatingPayments)
            .recommended_above(1.0)
            .named("Krytí provozních výdajů", "Cover of operating payments")
            .about(
                "Zda provozní příjmy stačí na provozní výdaje. Pod jedničkou provoz peníze spotřebovává.",
                "Whether operating receipts meet operating payments. Below one, operations consume cash.",
            ),
    ]
}
