//! The undertaking in difficulty of Regulation (EU) 651/2014, article 2(18), as far as statements can answer it.

use super::vocabulary::*;

const LOST_CAPITAL: Id = Id("undertaking_in_difficulty.lost_capital");
const OVER_INDEBTED: Id = Id("undertaking_in_difficulty.over_indebted");
const LARGE: Id = Id("undertaking_in_difficulty.large");
const ESTABLISHED: Id = Id("undertaking_in_difficulty.established");

/// Yes where the figures prove it; otherwise only the user knows.
fn proven(id: Id, proof: Expr) -> Definition {
    test(id, when(proof.or(0.0), 1.0, Undefined::NoAnswer(id.0)))
}

pub fn declare() -> Vec<Definition> {
    let premium = liability("A.II.1.");
    let lost_capital =
        any([EQUITY.below(0.5 * REGISTERED_CAPITAL), EQUITY.below(0.5 * (REGISTERED_CAPITAL + premium))]);
    // As products, so that negative equity counts as over the limit.
    let strained = || all([DEBT.above(7.5 * EQUITY), INTEREST_EXPENSE.above(0.0), EBITDA.below(INTEREST_EXPENSE)]);
    let traded_three_years_ago = previous(previous(previous(TOTAL_ASSETS))).above(0.0);
    // A firm stops being an SME only in its second period over the limit (annex I, article 4(2)).
    let over_limit = || Input::Employees.at_least(250.0);
    let in_difficulty = any([
        all([LOST_CAPITAL.into(), any([LARGE.into(), ESTABLISHED.into()])]),
        all([OVER_INDEBTED.into(), LARGE.into()]),
    ]);
    vec![
        test("undertaking_in_difficulty", in_difficulty)
            .lower_is_better()
            .detail(test(LOST_CAPITAL, lost_capital).named("Ztráta více než poloviny upsaného kapitálu", "More than half of subscribed capital lost"))
            .detail(
                test(OVER_INDEBTED, all([strained(), previous(strained())]))
                    .named("Dva roky dluh nad 7,5násobkem kapitálu a EBITDA pod úroky", "Two years of debt above 7.5 times equity and EBITDA below interest"),
            )
            .constants([
                proven(LARGE, all([over_limit(), previous(over_limit())])).named("Velký podnik, nikoli malý nebo střední", "Large enterprise, not an SME"),
                proven(ESTABLISHED, traded_three_years_ago).named("Existuje alespoň tři roky", "In existence for at least three years"),
            ])
            .named("Podnik v obtížích", "Undertaking in difficulty")
            .about(
                "Test podle čl. 2 bodu 18 nařízení (EU) č. 651/2014, který rozhoduje o nároku na většinu dotací. Výkazy neodpovědí, zda je firma v insolvenčním řízení nebo splňuje jeho podmínky, zda čerpá podporu na záchranu či restrukturalizaci, ani jak je na tom skupina, do níž patří.",
                "The test of article 2(18) of Regulation (EU) 651/2014, which decides eligibility for most state aid. Statements cannot tell whether the firm is in or qualifies for insolvency proceedings, whether it is on rescue or restructuring aid, or how the group that it belongs to stands.",
            ),
    ]
}
