//! The method: every formula, declared once. To add an indicator, add one declaration to the file of its group.

mod activity;
mod altman;
mod cash_flow;
mod debt;
mod difficulty;
mod du_pont;
mod eva;
mod failure;
mod ids;
mod indices;
mod liquidity;
mod market;
mod productivity;
mod profitability;
mod quantities;
mod scores;
mod vocabulary;
mod working_capital;

use super::{Definition, Group};

pub(super) fn declarations() -> Vec<(Group, Vec<Definition>)> {
    vec![
        (Group::Quantities, quantities::balance_sheet()),
        (Group::Quantities, quantities::income_statement()),
        (Group::Quantities, quantities::derived()),
        (Group::CashFlow, cash_flow::flows()),
        (Group::WorkingCapital, working_capital::declare()),
        (Group::Liquidity, liquidity::declare()),
        (Group::Profitability, profitability::declare()),
        (Group::Debt, debt::declare()),
        (Group::Activity, activity::declare()),
        (Group::CashFlowRatios, cash_flow::ratios()),
        (Group::Productivity, productivity::declare()),
        (Group::Market, market::declare()),
        (Group::DuPont, du_pont::declare()),
        (Group::Models, altman::declare()),
        (Group::Models, indices::declare()),
        (Group::Models, failure::declare()),
        (Group::Models, scores::declare()),
        (Group::Models, eva::declare()),
        (Group::Models, difficulty::declare()),
    ]
}
