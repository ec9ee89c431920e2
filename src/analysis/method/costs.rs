//! What each kind of cost takes from output, and how far sales could fall before the profit is gone.

use super::vocabulary::*;

const BREAK_EVEN: Id = Id("break_even_sales");
const CONTRIBUTION: Id = Id("break_even_sales.contribution");
const VARIABLE_CONSUMPTION: Id = Id("break_even_sales.variable_consumption");
const VARIABLE_PERSONNEL: Id = Id("break_even_sales.variable_personnel_costs");

pub fn declare() -> Vec<Definition> {
    let share = |id, cost: Id| percent(id, cost / pos(TOTAL_OUTPUT)).lower_is_better();
    let sold = || GOODS_SALES + PRODUCT_SALES;
    vec![
        percent("trade_margin_ratio", Id("trade_margin") / pos(GOODS_SALES))
            .named("Obchodní marže v % z tržeb za zboží", "Trade margin on goods sold")
            .about(
                "Kolik zbude z tržeb za zboží po zaplacení jeho nákupní ceny. Z marže obchodník hradí všechny ostatní náklady.",
                "What is left of the sales of goods once their purchase price is paid. A trader meets all other costs from it.",
            ),
        share("material_share", MATERIAL).named("Materiálová náročnost", "Material intensity").about(
            "Jakou část výkonů spotřebuje materiál a energie. Růst znamená, že ceny vstupů předbíhají prodejní ceny, nebo že se mění sortiment.",
            "The part of output that material and energy take. A rise means that input prices outrun selling prices, or that the product mix is changing.",
        ),
        share("services_share", SERVICES).named("Službová náročnost", "Services intensity").about(
            "Jakou část výkonů spotřebují nakupované služby. Roste i tehdy, když podnik nahrazuje zaměstnance dodavateli.",
            "The part of output that purchased services take. It also rises when contractors replace employees.",
        ),
        share("personnel_share", PERSONNEL_COSTS).named("Osobní náročnost", "Personnel intensity").about(
            "Jakou část výkonů spotřebují mzdy a odvody. Dokud neroste, mzdy zisku neubírají, i když samy rostou.",
            "The part of output that wages and contributions take. As long as it does not rise, pay takes nothing from the margin, even if it grows.",
        ),
        percent("capitalised_share", CAPITALISED_WORK / pos(SALES))
            .lower_is_better()
            .named("Podíl aktivace na tržbách", "Capitalised work to sales")
            .about(
                "Kolik vlastní práce podnik zaúčtoval do majetku namísto do nákladů. Zvyšuje zisk, ale nepřináší peníze.",
                "How much of its own work the company booked as assets rather than as costs. It raises the profit but brings no cash.",
            ),
        amount(BREAK_EVEN, sold() * (1.0 - Id("safety_margin")))
            .lower_is_better()
            .detail(
                amount(CONTRIBUTION, sold() - VARIABLE_CONSUMPTION * CONSUMPTION - VARIABLE_PERSONNEL * PERSONNEL_COSTS)
                    .named("Příspěvek na úhradu", "Contribution margin"),
            )
            .constants([
                percent(VARIABLE_CONSUMPTION, 1.0).named("Variabilní část výkonové spotřeby", "Variable part of purchased consumption"),
                percent(VARIABLE_PERSONNEL, 0.0).named("Variabilní část osobních nákladů", "Variable part of personnel costs"),
            ])
            .named("Bod zvratu", "Break-even sales")
            .about(
                "Tržby, při nichž by byl očištěný provozní výsledek nulový. Výkazy náklady na stálé a variabilní nedělí, takže toto dělení je předpoklad, který lze změnit.",
                "The sales at which the underlying operating result would be nil. Statements do not split costs into fixed and variable, so the split is an assumption that can be changed.",
            ),
        percent("safety_margin", 1.0 - pos(CONTRIBUTION - UNDERLYING_OPERATING_RESULT) / pos(CONTRIBUTION))
            .named("Bezpečnostní marže", "Margin of safety")
            .about(
                "O kolik smí klesnout objem prodeje, než provoz přestane vydělávat. Záporná hodnota říká, o kolik by musel vzrůst.",
                "How far the volume of sales may fall before operations stop earning. A negative value tells how far it would have to rise.",
            ),
        ratio("operating_leverage", 1.0 / pos(Id("safety_margin")))
            .lower_is_better()
            .named("Provozní páka", "Operating leverage")
            .about(
                "O kolik procent se změní očištěný provozní výsledek, změní-li se objem prodeje o jedno procento. Je vysoká tam, kde převažují stálé náklady a zisk je malý.",
                "The per cent by which the underlying operating result moves when volume moves by one per cent. It is high where fixed costs prevail and the profit is small.",
            ),
    ]
}
