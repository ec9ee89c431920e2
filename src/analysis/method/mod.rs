//! The method: every formula, declared once. To add an indicator, add one declaration to the file of its group.

mod activity;
mod altman;
mod beneish;
mod cash_flow;
mod costs;
mod debt;
mod difficulty;
mod du_pont;
mod eva;
mod failure;
mod funding;
mod ids;
mod indices;
mod liquidity;
mod market;
mod productivity;
mod profitability;
mod quantities;
mod scores;
mod underlying;
mod vocabulary;
mod working_capital;

use super::{Definition, Group};

fn since(release: u8, definitions: Vec<Definition>) -> Vec<Definition> {
    definitions.into_iter().map(|each| Definition { release, ..each }).collect()
}

pub(super) fn declarations() -> Vec<(Group, Vec<Definition>)> {
    vec![
        (Group::Quantities, quantities::balance_sheet()),
        (Group::Quantities, quantities::income_statement()),
        (Group::Quantities, quantities::derived()),
        (Group::Quantities, since(2, underlying::quantities())),
        (Group::Quantities, since(2, funding::quantities())),
        (Group::CashFlow, cash_flow::flows()),
        (Group::CashFlow, since(2, funding::flows())),
        (Group::WorkingCapital, working_capital::declare()),
        (Group::Liquidity, liquidity::declare()),
        (Group::Profitability, profitability::declare()),
        (Group::Costs, since(2, costs::declare())),
        (Group::Debt, debt::declare()),
        (Group::Debt, since(2, funding::debt_ratios())),
        (Group::Activity, activity::declare()),
        (Group::Activity, since(2, funding::supplier_credit())),
        (Group::CashFlowRatios, cash_flow::ratios()),
        (Group::CashFlowRatios, since(2, funding::cash_ratios())),
        (Group::Productivity, productivity::declare()),
        (Group::Market, market::declare()),
        (Group::DuPont, du_pont::declare()),
        (Group::Models, altman::declare()),
        (Group::Models, indices::declare()),
        (Group::Models, failure::declare()),
        (Group::Models, scores::declare()),
        (Group::Models, eva::declare()),
        (Group::Models, difficulty::declare()),
        (Group::Models, since(2, beneish::declare())),
    ]
}
