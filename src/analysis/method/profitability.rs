//! Profit against the capital and the sales that made it.

use super::vocabulary::*;

pub fn declare() -> Vec<Definition> {
    let roce_profit = || choose!(RoceProfit: EBIT, EAT);
    vec![
        percent("roa", choose!(RoaProfit: EBIT, EAT, EBT) / m(TOTAL_ASSETS))
            .named("Rentabilita aktiv (ROA)", "Return on assets (ROA)")
            .also(&["rentabilita celkového kapitálu", "rentabilita celkových aktiv", "rentabilita celkového vloženého kapitálu", "rentabilita vloženého kapitálu", "produkční síla", "ROI"])
            .about(
                "Kolik vydělá koruna majetku bez ohledu na to, kdo ji poskytl. Dluh se vyplácí, dokud je ROA z EBIT vyšší než úroková sazba.",
                "What each unit of assets earns, whoever provided it. Borrowing pays as long as ROA on EBIT exceeds the interest rate.",
            ),
        percent(ROE, choose!(RoeProfit: EAT, EBT) / pos(m(EQUITY)))
            .named("Rentabilita vlastního kapitálu (ROE)", "Return on equity (ROE)")
            .also(&["return on owners' equity"])
            .about(
                "Výnos, který firma přináší vlastníkům. Má převyšovat výnos státních dluhopisů o odměnu za riziko. Při záporném vlastním kapitálu nemá smysl.",
                "The return that the firm earns for its owners. It should beat government bonds by a reward for risk. It has no meaning on negative equity.",
            ),
        percent("ros", choose!(RosProfit: EAT, EBIT, EBT) / SALES)
            .named("Rentabilita tržeb (ROS)", "Return on sales (ROS)")
            .also(&["zisková marže", "ziskové rozpětí", "čisté ziskové rozpětí", "profit margin", "net margin"])
            .about(
                "Kolik zisku zůstane z koruny tržeb. Obvyklá výše silně závisí na oboru: obchod žije z nízké marže a rychlého obratu.",
                "The profit left from each unit of sales. What is usual depends on the industry: trade lives on a thin margin and fast turnover.",
            ),
        percent("roce", roce_profit() / pos(m(LONG_TERM_CAPITAL)))
            .named("Rentabilita dlouhodobého kapitálu (ROCE)", "Return on capital employed (ROCE)")
            .also(&["rentabilita investovaného kapitálu", "rentabilita celkového investovaného kapitálu", "rentabilita dlouhodobých zdrojů", "rentabilita vloženého kapitálu", "ROI"])
            .about(
                "Výnos kapitálu, který vlastníci a věřitelé svěřili firmě dlouhodobě. Srovnává se s cenou tohoto kapitálu.",
                "The return on the capital that owners and lenders have committed for the long term. Compare it with the cost of that capital.",
            ),
        percent("return_on_paid_capital", roce_profit() / pos(m(PAID_CAPITAL)))
            .named("Rentabilita úplatného kapitálu", "Return on paid capital")
            .about(
                "Výnos kapitálu, za který se platí úrokem nebo podílem na zisku. Bezúročné závazky ho nezkreslují.",
                "The return on capital that is paid for by interest or dividends. Payables that bear no interest do not distort it.",
            ),
        percent("cost_ratio", 1.0 - Id("ros"))
            .lower_is_better()
            .named("Nákladovost tržeb (ROC)", "Cost ratio")
            .also(&["rentabilita nákladů", "nákladovost"])
            .about(
                "Doplněk rentability tržeb do sta procent. Nad 100 % firma prodělává.",
                "What return on sales leaves to a hundred per cent. Above 100% the firm makes a loss.",
            ),
        percent("ebitda_margin", EBITDA / SALES).named("Marže EBITDA", "EBITDA margin").also(&["EBITDA marže"]).about(
            "Provozní výkonnost před odpisy, úroky a daní. Hodí se ke srovnání firem s různě starým majetkem a různým zadlužením.",
            "Operating performance before depreciation, interest and tax. It suits comparing firms whose assets differ in age and whose debts differ in size.",
        ),
    ]
}
