//! What declarations are written with.

pub(super) use super::ids::*;
pub(super) use crate::{
    analysis::{
        Convention, Definition, Expr, Fallback, Grade, Quartile, Source, StandIn, Undefined, Unit, Zones,
        definition::{amount, days, fine, model, part, parts, percent, points, ratio, test},
        expr::*,
    },
    statement::{
        Input,
        Statement::{Assets, Income, Liabilities},
    },
};
