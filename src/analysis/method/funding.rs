//! Who funds the firm, and how long its cash will last.

use super::vocabulary::*;

const FINANCIAL_DEBT: Id = Id("financial_debt");
const NET_DEBT: Id = Id("net_debt");
const INSURANCE_OWED: Id = Id("insurance_owed");
const FREE_CASH_FLOW: Id = Id("free_cash_flow");

/// What counts as debt of the owners' money under the convention. An abridged balance sheet does not show it.
fn owed_to_owners() -> Expr {
    choose!(RelatedDebt: RELATED_DEBT.or_estimate(0.0, StandIn::NoRelatedDebt), 0.0)
}

pub fn quantities() -> Vec<Definition> {
    let lines = |new: &'static str, old: &'static str| {
        let [new, old] = [new, old].map(|lines| sum(lines.split(' ').map(liability)));
        by_form(Liabilities, new, old)
    };
    let assets = |lines: &'static str| sum(lines.split(' ').map(asset));
    let lent = by_form(
        Assets,
        assets("B.III.2. B.III.4. C.II.1.2. C.II.1.3. C.II.1.5.1. C.II.2.2. C.II.2.3. C.II.2.4.1."),
        assets("B.III.4. C.II.2. C.II.3. C.II.4. C.III.2. C.III.3. C.III.4."),
    );
    let bonds = lines("C.II.1.", "B.III.9.").or_estimate(0.0, StandIn::NoBonds);
    vec![
        amount(LONG_TERM_RELATED_DEBT, lines("C.I.6. C.I.7. C.I.9.1.", "B.II.2. B.II.3. B.II.4."))
            .named("Dlouhodobé závazky ke společníkům a skupině", "Long-term debt to owners and the group"),
        amount(SHORT_TERM_RELATED_DEBT, lines("C.II.6. C.II.7. C.II.8.1.", "B.III.2. B.III.3. B.III.4."))
            .named("Krátkodobé závazky ke společníkům a skupině", "Short-term debt to owners and the group"),
        amount(RELATED_DEBT, LONG_TERM_RELATED_DEBT + SHORT_TERM_RELATED_DEBT)
            .named("Závazky ke společníkům a skupině", "Debt to owners and the group"),
        amount("related_receivables", lent)
            .named("Pohledávky za společníky a skupinou", "Claims on owners and the group"),
        amount(FINANCIAL_DEBT, LONG_TERM_LOANS + SHORT_TERM_LOANS + bonds + owed_to_owners())
            .lower_is_better()
            .named("Finanční dluh", "Financial debt"),
        amount(NET_DEBT, FINANCIAL_DEBT - LIQUID_ASSETS).lower_is_better().named("Čistý dluh", "Net debt"),
        amount("tangible_equity", EQUITY - INTANGIBLE_ASSETS)
            .named("Vlastní kapitál bez nehmotného majetku", "Tangible equity"),
        amount(INSURANCE_OWED, lines("C.II.8.4.", "B.III.6.")).named("Dlužné pojistné", "Social insurance owed"),
    ]
}

pub fn flows() -> Vec<Definition> {
    vec![amount(FREE_CASH_FLOW, OPERATING_CASH_FLOW + Id("investing_cash_flow")).named("Volný peněžní tok", "Free cash flow").about(
        "Peníze, které zbudou z provozu po investicích. Jen z nich lze trvale splácet dluhy a vyplácet vlastníky.",
        "The cash left from operations after investment. Nothing else can repay debt and pay the owners for long.",
    )]
}

pub fn debt_ratios() -> Vec<Definition> {
    let insurance = by_form(Income, income("D.2.1."), income("C.3."));
    vec![
        ratio("net_debt_to_ebitda", NET_DEBT / pos(UNDERLYING_EBITDA))
            .recommended_up_to(3.5)
            .lower_is_better()
            .named("Čistý dluh / EBITDA", "Net debt to EBITDA")
            .about(
                "Kolik ročních očištěných EBITDA dluží podnik po odečtení peněz. Banky jím poměřují, kolik dluhu podnik unese.",
                "How many years of underlying EBITDA the company owes, net of its cash. Banks measure by it how much debt a company can bear.",
            ),
        ratio("insurance_months_owed", 12.0 * INSURANCE_OWED / pos(insurance))
            .lower_is_better()
            .named("Dlužné pojistné v měsících", "Months of social insurance owed")
            .about(
                "Kolika měsíčním odvodům zaměstnavatele se rovná dluh na sociálním a zdravotním pojištění. Obvyklý je zhruba jeden měsíc, o něco více kvůli pojistnému sraženému zaměstnancům.",
                "How many months of the employer's contributions the debt for social and health insurance equals. About one is usual, and a little more for what is withheld from employees.",
            ),
    ]
}

pub fn supplier_credit() -> Vec<Definition> {
    vec![
        days("payables_days_on_purchases", choose!(Days: 360.0, 365.0) * m(PAYABLES) / pos(CONSUMPTION))
            .lower_is_better()
            .named("Doba splatnosti závazků z nákupů", "Payables days on purchases")
            .about(
                "Za kolik dní podnik skutečně platí své nákupy. Na rozdíl od doby počítané z tržeb ji lze srovnat se splatností na fakturách.",
                "The days in which the company really pays for its purchases. Unlike the figure on sales, it can be compared with the terms on invoices.",
            ),
    ]
}

pub fn cash_ratios() -> Vec<Definition> {
    vec![
        ratio("investment_to_depreciation", NET_INVESTMENT / pos(DEPRECIATION))
            .named("Míra obnovy majetku", "Investment to depreciation")
            .about(
                "Kolik korun podnik investuje na korunu odpisů. Zůstává-li dlouho pod jedničkou, majetek stárne a investice se jen odkládají.",
                "What the company invests for each unit of depreciation. If it stays below one for long, assets age and spending is merely put off.",
            ),
        ratio("cash_runway_months", 12.0 * LIQUID_ASSETS / pos(0.0 - FREE_CASH_FLOW))
            .named("Na kolik měsíců stačí peníze", "Cash runway in months")
            .about(
                "Jak dlouho vydrží peníze, bude-li je provoz s investicemi spotřebovávat stejným tempem. Podnik, který peníze vytváří, tento ukazatel nemá.",
                "How long the cash will last if operations and investment keep consuming it at the same pace. A company that generates cash has no such figure.",
            ),
    ]
}
