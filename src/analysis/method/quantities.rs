//! The quantities that formulas are made of, and the lines that each form holds them on.

use super::vocabulary::*;

/// Since 2018 accruals may stand among receivables and liabilities. Both placings must give the same results.
fn less_accruals(total: Expr, accruals: Expr) -> Expr {
    total - accruals.or(0.0)
}

fn with_leases(amount: Expr) -> Expr {
    amount + choose!(Leases: 0.0, Input::LeaseLiabilities)
}

/// What the convention moves from debt to equity.
fn subordinated(related: Id) -> Expr {
    choose!(RelatedDebt: 0.0, related.or_estimate(0.0, StandIn::NoRelatedDebt))
}

pub fn balance_sheet() -> Vec<Definition> {
    let assets = |new: Expr, old: Expr| by_form(Assets, new, old);
    let liabilities = |new: Expr, old: Expr| by_form(Liabilities, new, old);
    let advance = |line| liability(line).or_estimate(0.0, StandIn::PartialSum);
    let long_term_bank_loans =
        || liability("B.IV.1.").or_estimate(liability("B.IV.") - SHORT_TERM_LOANS, StandIn::AllBankLoans);
    vec![
        amount(TOTAL_ASSETS, with_leases(asset("total_assets")))
            .named("Aktiva celkem", "Total assets")
            .also(&["celková aktiva", "bilanční suma"]),
        amount(FIXED_ASSETS, asset("B.")).named("Dlouhodobý majetek", "Fixed assets").also(&["stálá aktiva"]),
        amount(TANGIBLE_ASSETS, asset("B.II.")).named("Dlouhodobý hmotný majetek", "Tangible fixed assets"),
        amount("long_term_investments", asset("B.III.")).named("Dlouhodobý finanční majetek", "Long-term investments"),
        amount(ALL_CURRENT_ASSETS, assets(less_accruals(asset("C."), asset("C.II.3.")), asset("C.")))
            .named("Oběžná aktiva celkem", "All current assets"),
        amount(CURRENT_ASSETS, choose!(CurrentAssets: ALL_CURRENT_ASSETS, ALL_CURRENT_ASSETS - LONG_TERM_RECEIVABLES))
            .named("Oběžná aktiva", "Current assets"),
        amount(INVENTORY, asset("C.I.")).named("Zásoby", "Inventory"),
        amount(WORK_IN_PROGRESS, asset("C.I.2.")).named("Nedokončená výroba", "Work in progress"),
        amount(ALL_RECEIVABLES, assets(less_accruals(asset("C.II."), asset("C.II.3.")), asset("C.II.") + asset("C.III.")))
            .named("Pohledávky celkem", "All receivables"),
        amount(
            LONG_TERM_RECEIVABLES,
            assets(
                asset("C.II.1.").or_estimate(0.0, StandIn::NoLongTermReceivables),
                asset("C.II.").or_estimate(0.0, StandIn::NoLongTermReceivables),
            ),
        )
        .named("Dlouhodobé pohledávky", "Long-term receivables"),
        amount(
            SHORT_TERM_RECEIVABLES,
            assets(asset("C.II.2.").or_estimate(ALL_RECEIVABLES, StandIn::AllReceivables), asset("C.III.")),
        )
        .named("Krátkodobé pohledávky", "Short-term receivables"),
        amount(
            TRADE_RECEIVABLES,
            assets(asset("C.II.2.1."), asset("C.III.1.")).or_estimate(SHORT_TERM_RECEIVABLES, StandIn::ShortTermReceivables),
        )
        .named("Pohledávky z obchodních vztahů", "Trade receivables"),
        amount(RECEIVABLES, choose!(Receivables: TRADE_RECEIVABLES, SHORT_TERM_RECEIVABLES, ALL_RECEIVABLES))
            .named("Pohledávky", "Receivables"),
        amount(LIQUID_ASSETS, assets(asset("C.III.") + asset("C.IV."), asset("C.IV.")))
            .named("Pohotové prostředky (peníze a krátkodobý finanční majetek)", "Liquid assets (cash and short-term financial assets)"),
        amount(CASH, assets(asset("C.IV."), asset("C.IV.1.") + asset("C.IV.2.")).or_estimate(LIQUID_ASSETS, StandIn::LiquidAssets))
            .named("Peněžní prostředky", "Cash"),
        amount(EQUITY, liability("A.") + subordinated(RELATED_DEBT)).named("Vlastní kapitál", "Equity"),
        amount(REGISTERED_CAPITAL, liability("A.I.")).named("Základní kapitál", "Registered capital"),
        amount("capital_funds", liability("A.II.")).named("Ážio a kapitálové fondy", "Share premium and capital funds"),
        amount("revaluation_reserve", liabilities(liability("A.II.2.2."), liability("A.II.3.")))
            .named("Oceňovací rozdíly z přecenění", "Revaluation reserve"),
        amount(PROFIT_FUNDS, liability("A.III.")).named("Fondy ze zisku", "Funds from profit"),
        amount(PRIOR_RESULTS, liability("A.IV.")).named("Výsledek hospodaření minulých let", "Results of prior years"),
        amount(
            CURRENT_RESULT,
            liabilities(liability("A.V.") + advance("A.VI."), liability("A.V.") + liability("A.V.1.") + advance("A.V.2.")),
        )
        .named("Výsledek běžného období", "Result of the current period"),
        amount(
            RETAINED_EARNINGS,
            choose!(RetainedEarnings: PROFIT_FUNDS + PRIOR_RESULTS + CURRENT_RESULT, PRIOR_RESULTS + CURRENT_RESULT, PRIOR_RESULTS, CURRENT_RESULT),
        )
        .named("Zadržený zisk", "Retained earnings"),
        amount(DEBT, with_leases(liabilities(less_accruals(liability("B.+C."), liability("C.III.")), liability("B."))) - subordinated(RELATED_DEBT))
            .named("Cizí zdroje", "Debt")
            .lower_is_better(),
        amount(PROVISIONS, liabilities(liability("B."), liability("B.I."))).named("Rezervy", "Provisions"),
        amount(LONG_TERM_DEBT, liabilities(liability("C.I."), liability("B.II.") + long_term_bank_loans()) - subordinated(LONG_TERM_RELATED_DEBT))
            .named("Dlouhodobé dluhy", "Long-term debt"),
        amount(
            LONG_TERM_LOANS,
            liabilities(
                liability("C.I.1.") + liability("C.I.2."),
                liability("B.II.6.").or_estimate(0.0, StandIn::NoBonds) + long_term_bank_loans(),
            ),
        )
        .named("Dlouhodobé úvěry a dluhopisy", "Long-term loans and bonds"),
        amount(
            SHORT_TERM_LOANS,
            liabilities(
                liability("C.II.2.") + liability("C.II.8.2.").or_estimate(0.0, StandIn::NoBorrowings),
                (liability("B.IV.2.") + liability("B.IV.3."))
                    .or_estimate(liability("B.IV.") - liability("B.IV.1.").or(0.0), StandIn::AllBankLoans),
            ),
        )
        .named("Krátkodobé úvěry a výpomoci", "Short-term loans"),
        amount(
            SHORT_TERM_PAYABLES,
            liabilities(
                (liability("C.II.") - SHORT_TERM_LOANS).or_estimate(liability("C.II."), StandIn::AllShortTermLiabilities),
                liability("B.III."),
            ) - subordinated(SHORT_TERM_RELATED_DEBT),
        )
        .named("Krátkodobé závazky bez úvěrů", "Short-term payables"),
        // Since 2016 the loans are inside C.II., which is exact even where its split is not.
        amount(
            SHORT_TERM_DEBT,
            choose!(ShortTermDebt: liabilities(liability("C.II.") - subordinated(SHORT_TERM_RELATED_DEBT), SHORT_TERM_PAYABLES + SHORT_TERM_LOANS), SHORT_TERM_PAYABLES),
        )
        .named("Krátkodobé dluhy", "Short-term debt"),
        amount(
            TRADE_PAYABLES,
            liabilities(liability("C.II.4."), liability("B.III.1.")).or_estimate(SHORT_TERM_PAYABLES, StandIn::ShortTermPayables),
        )
        .named("Závazky z obchodních vztahů", "Trade payables"),
        amount(PAYABLES, choose!(Payables: TRADE_PAYABLES, SHORT_TERM_DEBT, DEBT - PROVISIONS)).named("Závazky", "Payables"),
    ]
}

/// Lines whose absence leaves the sum of the others as an estimate.
fn minor(lines: &'static str) -> Expr {
    sum(lines.split(' ').map(|line| income(line).or_estimate(0.0, StandIn::PartialSum)))
}

pub fn income_statement() -> Vec<Definition> {
    let lines = |new, old| by_form(Income, income(new), income(old));
    let core_sales = || {
        by_form(Income, GOODS_SALES + PRODUCT_SALES, GOODS_SALES + PRODUCT_SALES)
            .by_function(income("I."), income("I."))
    };
    let booked_result = || by_form(Liabilities, liability("A.V."), liability("A.V.") + liability("A.V.1."));
    let two = || income("I.") + income("II.");
    vec![
        amount(GOODS_SALES, lines("II.", "I.")).named("Tržby za zboží", "Sales of goods"),
        amount(
            PRODUCT_SALES,
            by_form(Income, income("I."), income("II.1.").or_estimate(income("II."), StandIn::Output)),
        )
        .named("Tržby za výrobky a služby", "Sales of products and services"),
        amount(ASSET_SALES, by_form(Income, income("III.1.") + income("III.2."), income("III.")))
            .named("Tržby z prodeje majetku a materiálu", "Proceeds from assets and materials sold"),
        amount(SALES, choose!(Sales: core_sales(), core_sales() + ASSET_SALES, REVENUES))
            .base()
            .named("Tržby", "Sales")
            .also(&["tržby celkem"]),
        amount(OUTPUT, by_form(Income, income("I.") - income("B.") - income("C."), income("II.")))
            .named("Výkony", "Output"),
        amount(CONSUMPTION, by_form(Income, income("A."), income("A.") + income("B.")))
            .named("Výkonová spotřeba", "Purchased consumption"),
        amount(
            OPERATING_REVENUES,
            by_form(Income, two() + minor("III."), two() + minor("III. IV. V."))
                .by_function(income("I.") + minor("II."), income("I.") + minor("II.")),
        )
        .base()
        .named("Provozní výnosy", "Operating revenues"),
        // Added up, since the line "čistý obrat" has meant something else since 2024.
        amount(
            REVENUES,
            OPERATING_REVENUES
                + by_form(Income, minor("IV. V. VI. VII."), minor("VI. VII. VIII. IX. X. XI. XII. XIII."))
                    .by_function(minor("III. IV. V. VI."), minor("III. IV. V. VI. VII. VIII. IX. X.")),
        )
        .base()
        .named("Výnosy", "Revenues")
        .also(&["výnosy celkem"]),
        amount(PERSONNEL_COSTS, lines("D.", "C.")).named("Osobní náklady", "Personnel costs"),
        amount(WAGES, lines("D.1.", "C.1.")).named("Mzdové náklady", "Wages"),
        amount(LABOUR_COST, choose!(LabourCost: WAGES, PERSONNEL_COSTS)).named("Náklady práce", "Labour cost"),
        amount(
            DEPRECIATION,
            by_form(
                Income,
                income("E.1.1.")
                    .or_estimate(income("E.1."), StandIn::FixedAssetAdjustments)
                    .or_estimate(income("E."), StandIn::AllAdjustments),
                income("E."),
            ),
        )
        .named("Odpisy", "Depreciation"),
        amount(OPERATING_RESULT, income("operating_result")).named("Provozní výsledek hospodaření", "Operating result"),
        amount(INTEREST_EXPENSE, lines("J.", "N.").by_function(income("H."), income("I.cost")))
            .named("Nákladové úroky", "Interest expense"),
        amount(EBT, income("result_before_tax")).named("Zisk před zdaněním (EBT)", "Profit before tax (EBT)"),
        // Most small firms publish only the balance sheet.
        amount(EAT, income("result").or(booked_result())).named("Čistý zisk (EAT)", "Net profit (EAT)").also(&[
            "zisk po zdanění",
            "výsledek hospodaření za účetní období",
            "net income",
        ]),
    ]
}

pub fn derived() -> Vec<Definition> {
    let gain = || income("III.1.") - income("F.1.");
    vec![
        amount(EBIT, choose!(Ebit: EBT + INTEREST_EXPENSE, OPERATING_RESULT))
            .named("EBIT (zisk před úroky a zdaněním)", "EBIT (earnings before interest and tax)"),
        amount(EBITDA, EBIT + DEPRECIATION).named(
            "EBITDA (zisk před úroky, zdaněním a odpisy)",
            "EBITDA (earnings before interest, tax and depreciation)",
        ),
        amount(COSTS, REVENUES - EAT).named("Náklady", "Costs").also(&["náklady celkem"]).lower_is_better(),
        amount(VALUE_ADDED, GOODS_SALES + OUTPUT - CONSUMPTION).named("Přidaná hodnota", "Value added"),
        amount("other_operating_result", OPERATING_RESULT - VALUE_ADDED + PERSONNEL_COSTS + DEPRECIATION)
            .named("Ostatní provozní výsledek", "Other operating result"),
        amount("financial_result", income("financial_result"))
            .named("Finanční výsledek hospodaření", "Financial result"),
        amount("income_tax", EBT - EAT).named("Daň z příjmů", "Income tax"),
        amount(GAIN_ON_DISPOSALS, by_form(Income, gain(), gain()))
            .named("Zisk z prodeje dlouhodobého majetku", "Gain on fixed assets sold"),
        amount(TOTAL_OUTPUT, GOODS_SALES + OUTPUT).named("Celkové výkony", "Total output"),
        amount(LONG_TERM_CAPITAL, EQUITY + LONG_TERM_DEBT).named("Dlouhodobý kapitál", "Long-term capital"),
        amount(PAID_CAPITAL, EQUITY + LONG_TERM_LOANS + SHORT_TERM_LOANS).named("Úplatný kapitál", "Paid capital"),
        amount(CASH_FLOW, choose!(CashFlow: EAT + DEPRECIATION, EBT + DEPRECIATION, OPERATING_CASH_FLOW))
            .named("Cash flow (pro modely)", "Cash flow (for the models)"),
    ]
}
