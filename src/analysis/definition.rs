//! One quantity, indicator or model: its formula, names, meaning and recommended range, declared together.

use rust_decimal::Decimal;

use super::{
    Convention, Direction, Expr, Grade, Zones,
    expr::{Id, decimal, sum},
};
use crate::{
    statement::Range,
    text::{Format, Label, Lang, Message},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    Quantities,
    CashFlow,
    WorkingCapital,
    Liquidity,
    Profitability,
    Costs,
    Debt,
    Activity,
    CashFlowRatios,
    Productivity,
    Market,
    DuPont,
    Models,
}

impl Group {
    pub const INDICATORS: [Group; 9] = [
        Group::WorkingCapital,
        Group::Liquidity,
        Group::Profitability,
        Group::Costs,
        Group::Debt,
        Group::Activity,
        Group::CashFlowRatios,
        Group::Productivity,
        Group::Market,
    ];

    pub fn id(self) -> &'static str {
        match self {
            Group::Quantities => "quantities",
            Group::CashFlow => "cash_flow",
            Group::WorkingCapital => "working_capital",
            Group::Liquidity => "liquidity",
            Group::Profitability => "profitability",
            Group::Costs => "costs",
            Group::Debt => "debt",
            Group::Activity => "activity",
            Group::CashFlowRatios => "cash_flow_ratios",
            Group::Productivity => "productivity",
            Group::Market => "market",
            Group::DuPont => "du_pont",
            Group::Models => "models",
        }
    }

    pub fn name(self) -> Message {
        Message::new(format!("group-{}", self.id()))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// In the document's currency and scale.
    Amount,
    /// The same, for one employee.
    AmountPerHead,
    /// In whole currency units.
    PerShare,
    Ratio,
    /// A part of a model, where a third place matters.
    FineRatio,
    Percent,
    Days,
    Years,
    Points,
    /// 1 for yes and 0 for no.
    YesNo,
}

impl Unit {
    pub fn format(self, scale: u32) -> Format {
        match self {
            Unit::Amount => Format::number(u32::from(scale == 1_000_000)),
            Unit::AmountPerHead => Format::number(scale.max(1).ilog10() / 3 + 2 * u32::from(scale == 1_000_000)),
            Unit::Ratio | Unit::PerShare => Format::number(2),
            Unit::FineRatio => Format::number(3),
            Unit::Percent => Format::percent(1),
            Unit::Days | Unit::Years => Format::number(1),
            Unit::Points | Unit::YesNo => Format::number(0),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Has a row of its own.
    Result,
    /// A weighted part of a model.
    Part,
    /// Another figure that belongs to a model.
    Detail,
    /// A number that the user may change. Its formula is the default.
    Constant,
}

#[derive(Clone, Debug)]
pub struct Definition {
    pub id: &'static str,
    pub name: Label,
    /// Other names under which people know it, in either language.
    pub aliases: &'static [&'static str],
    /// What it means and how to read it.
    pub about: Label,
    pub formula: Expr,
    pub unit: Unit,
    pub group: Group,
    pub role: Role,
    pub better: Direction,
    /// The default recommended range.
    pub range: Option<Range>,
    pub zones: Option<Zones>,
    /// Named bands, from the lowest up.
    pub grades: Vec<Grade>,
    /// Widely taught, but not checked against the authors' own text.
    pub unverified: bool,
    /// The release that brought it. Where a format has a fixed order, later ones follow earlier ones.
    pub release: u8,
    /// Whether a ratio to it means nothing where it is negative, as a return on negative sales does.
    pub(super) is_base: bool,
    /// For a part: its weight in the model.
    pub weight: Option<Expr>,
    /// The position in [`super::definitions`].
    pub index: usize,
    /// The position of the model that it belongs to, or its own.
    pub(super) owner: usize,
    /// The result that it says in another way, and whose own conventions it therefore shares.
    pub(super) restates: Option<&'static str>,
    /// The conventions that it can depend on.
    pub reads: Vec<Convention>,
    /// Parts, details and constants, until the method is linked.
    pub(super) members: Vec<Definition>,
}

impl PartialEq for Definition {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index
    }
}

/// This and the other builders are not inlined: hundreds of copies would be a tenth of the page's code.
#[inline(never)]
pub(super) fn define(Id(id): Id, unit: Unit, formula: impl Into<Expr>) -> Definition {
    Definition {
        id,
        name: Label::default(),
        aliases: &[],
        about: Label::default(),
        formula: formula.into(),
        unit,
        group: Group::Quantities,
        role: Role::Result,
        better: Direction::Higher,
        range: None,
        zones: None,
        grades: Vec::new(),
        unverified: false,
        release: 1,
        is_base: false,
        weight: None,
        index: 0,
        owner: 0,
        restates: None,
        reads: Vec::new(),
        members: Vec::new(),
    }
}

macro_rules! constructors {
    ($($name:ident $unit:ident),*) => {$(
        pub(super) fn $name(id: impl Into<Id>, formula: impl Into<Expr>) -> Definition {
            define(id.into(), Unit::$unit, formula)
        }
    )*};
}

constructors!(amount Amount, ratio Ratio, fine FineRatio, percent Percent, days Days, points Points, test YesNo);

impl From<&'static str> for Id {
    fn from(id: &'static str) -> Id {
        Id(id)
    }
}

/// A weighted sum, whose parts get the ids `<id>.x1` and so on. An intercept of 0 is left out.
pub(super) fn model(id: &'static str, intercept: f64, parts: Vec<(Expr, Definition)>) -> Definition {
    let mut formula = (intercept != 0.0).then(|| Expr::from(intercept));
    let mut members = Vec::new();
    for (position, (weight, part)) in parts.into_iter().enumerate() {
        let part_id = Id(format!("{id}.x{}", position + 1).leak());
        let weighted =
            |weight: Decimal| if weight == Decimal::ONE { part_id.into() } else { Expr::Number(weight) * part_id };
        formula = Some(match (formula, &weight) {
            (Some(before), Expr::Number(weight)) if weight.is_sign_negative() => before - weighted(weight.abs()),
            (before, Expr::Number(weight)) => sum(before.into_iter().chain([weighted(*weight)])),
            (before, weight) => sum(before.into_iter().chain([weight.clone() * part_id])),
        });
        members.push(Definition { id: part_id.0, role: Role::Part, weight: Some(weight), ..part });
    }
    Definition { members, ..ratio(id, sum(formula)) }
}

/// The parts of a model: `weight => definition`.
macro_rules! parts {
    ($($weight:expr => $part:expr),+ $(,)?) => {
        vec![$((Expr::from($weight), $part)),+]
    };
}
pub(super) use parts;

/// A part of a model, which gives it its id.
pub(super) fn part(formula: impl Into<Expr>, cs: &'static str, en: &'static str) -> Definition {
    fine("", formula).named(cs, en)
}

impl Definition {
    #[inline(never)]
    pub(super) fn named(self, cs: &'static str, en: &'static str) -> Self {
        Definition { name: Label { cs, en }, ..self }
    }

    #[inline(never)]
    pub(super) fn also(self, aliases: &'static [&'static str]) -> Self {
        Definition { aliases, ..self }
    }

    #[inline(never)]
    pub(super) fn about(self, cs: &'static str, en: &'static str) -> Self {
        Definition { about: Label { cs, en }, ..self }
    }

    #[inline(never)]
    pub(super) fn measured_in(self, unit: Unit) -> Self {
        Definition { unit, ..self }
    }

    #[inline(never)]
    pub(super) fn lower_is_better(self) -> Self {
        Definition { better: Direction::Lower, ..self }
    }

    #[inline(never)]
    pub(super) fn restating(self, id: &'static str) -> Self {
        Definition { restates: Some(id), ..self }
    }

    #[inline(never)]
    pub(super) fn unverified(self) -> Self {
        Definition { unverified: true, ..self }
    }

    #[inline(never)]
    pub(super) fn base(self) -> Self {
        Definition { is_base: true, ..self }
    }

    #[inline(never)]
    pub(super) fn zoned(self, zones: Zones) -> Self {
        Definition { zones: Some(zones), ..self }
    }

    #[inline(never)]
    pub(super) fn graded(self, grades: Vec<Grade>) -> Self {
        Definition { grades, ..self }
    }

    #[inline(never)]
    pub(super) fn detail(mut self, detail: Definition) -> Self {
        self.members.push(Definition { role: Role::Detail, ..detail });
        self
    }

    pub(super) fn constants(mut self, constants: impl IntoIterator<Item = Definition>) -> Self {
        self.members.extend(constants.into_iter().map(|constant| Definition { role: Role::Constant, ..constant }));
        self
    }

    #[inline(never)]
    fn ranged(self, low: Option<f64>, high: Option<f64>, strict: bool) -> Self {
        Definition { range: Some(Range { low: low.map(decimal), high: high.map(decimal), strict }), ..self }
    }

    pub(super) fn recommended(self, low: f64, high: f64) -> Self {
        self.ranged(Some(low), Some(high), false)
    }

    pub(super) fn recommended_from(self, low: f64) -> Self {
        self.ranged(Some(low), None, false)
    }

    pub(super) fn recommended_above(self, low: f64) -> Self {
        self.ranged(Some(low), None, true)
    }

    pub(super) fn recommended_up_to(self, high: f64) -> Self {
        self.ranged(None, Some(high), false)
    }

    pub(super) fn recommended_below(self, high: f64) -> Self {
        self.ranged(None, Some(high), true)
    }

    /// The name without the bracket that ends it.
    pub fn short_name(&self, lang: Lang) -> &'static str {
        let name = self.name.get(lang);
        name.rsplit_once(" (").filter(|_| name.ends_with(')')).map_or(name, |(short, _)| short)
    }
}
