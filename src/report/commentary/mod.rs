//! Commentary written by rules from the figures.
//!
//! A sentence gets its figures and directions only through [`sentence::Draft`], which records each as a [`Claim`] and
//! drops the whole sentence if a value is undefined or in doubt.

mod activity;
pub(super) mod cash_flow;
mod causes;
mod claim;
mod costs;
mod facts;
mod financing;
mod income;
mod industry;
mod interim;
mod liquidity;
pub(super) mod models;
mod movement;
pub mod profit;
mod profitability;
mod prose;
mod scope;
pub(super) mod sentence;
mod spelling;
pub(super) mod structure;

use super::Context;
use crate::{analysis::Group, statement::Statement};

pub use claim::Claim;
pub use industry::comparison;
pub use interim::{running_period, running_year};
pub use models::{jury, model};
pub use profitability::du_pont;
pub use prose::Prose;
pub use scope::scope;
pub use sentence::Sentence;

pub fn group(context: &Context, group: Group) -> Vec<Prose> {
    let Some(last) = context.last() else { return Vec::new() };
    match group {
        Group::CashFlow => cash_flow::comment(context, last),
        Group::WorkingCapital => financing::working_capital(context, last),
        Group::Liquidity => liquidity::comment(context, last),
        Group::Profitability => profitability::comment(context, last),
        Group::Costs => costs::comment(context, last),
        Group::Debt => financing::debt(context, last),
        Group::Activity => activity::comment(context, last),
        Group::Productivity => activity::productivity(context, last),
        Group::Models => models::comment(context, last),
        _ => Vec::new(),
    }
}

pub fn structure(context: &Context, statement: Statement) -> Vec<Prose> {
    let latest = |id| context.history(id).last().map(|point| point.0);
    let prose = match statement {
        Statement::Assets => latest("total_assets").map(|last| structure::assets(context, last)),
        Statement::Liabilities => latest("equity").map(|last| structure::capital(context, last)),
        Statement::Income => latest("eat").map(|last| income::comment(context, last)),
        Statement::CashFlow => None,
    };
    prose.unwrap_or_default()
}
