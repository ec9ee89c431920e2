//! Figures of an older form shown in a newer one, with the totals and the result preserved.

use std::sync::{LazyLock, OnceLock};

use rust_decimal::Decimal;

use super::{Basis, Figure, Figures, Form, Layout, Statement};

const TABLE: &str = include_str!("../../forms/bridge.tsv");

/// Where an old abridged subtotal has no split, all of it goes to one line, as the method's stand-ins have it.
const UNSPLIT: [(Statement, &str); 3] =
    [(Statement::Income, "II.1."), (Statement::Liabilities, "B.IV.2."), (Statement::Assets, "C.IV.2.")];

/// For each new line, the old lines that make it up, each with its sign.
type Plan = Vec<Vec<(usize, i8)>>;

static PLANS: LazyLock<Vec<OnceLock<Plan>>> =
    LazyLock::new(|| (0..Form::all().len().pow(2)).map(|_| OnceLock::new()).collect());

/// The form in which a series is shown, given its forms from oldest to newest.
pub fn common_form(forms: &[&'static Form]) -> Option<&'static Form> {
    let last = *forms.last()?;
    if forms.iter().all(|form| form.layout == last.layout) {
        return forms.iter().copied().max_by_key(|form| form.since);
    }
    Some(Form::in_force(last.statement, i32::MAX, last.layout.is_by_function()))
}

pub fn convert(figures: &Figures, to: &'static Form) -> Figures {
    let from = figures.form;
    if from == to {
        return figures.clone();
    }
    if from.counterpart() == Some(to) {
        let zero = Figure { amount: Decimal::ZERO, basis: Basis::Zero };
        let sum = |terms: &[_]| if terms.is_empty() { Some(zero) } else { add(terms, &figures.lines) };
        let lines = (0..to.lines.len()).map(|line| sum(from.equivalent(line)?)).collect();
        return Figures { form: to, lines, gaps: Vec::new() };
    }
    let mut old = figures.lines.clone();
    if from.layout == Layout::Old && to.layout != Layout::Old {
        fill_unsplit(from, &mut old);
    }
    let plan = plan_between(from, to);
    let mut lines: Vec<_> = plan.iter().map(|terms| add(terms, &old)).collect();
    // A line that the old form lacks is zero where its siblings hold all of their parent.
    for line in (0..lines.len()).filter(|&line| plan[line].is_empty() && same_kind(from, to)) {
        let Some(parent) = to.ancestry(line).find(|&above| !plan[above].is_empty()) else { continue };
        if to.lines[parent].children.iter().all(|&sibling| plan[sibling].is_empty() || lines[sibling].is_some()) {
            lines[line] = Some(Figure { amount: Decimal::ZERO, basis: Basis::Zero });
        }
    }
    Figures { form: to, lines, gaps: Vec::new() }
}

/// The lines of one form that make up a line of another, each with its sign.
pub fn sources(from: &'static Form, to: &'static Form, line: usize) -> Vec<(usize, i8)> {
    match from.counterpart() {
        _ if from == to => vec![(line, 1)],
        Some(czech) if czech == to => from.equivalent(line).unwrap_or_default().to_vec(),
        _ => plan_between(from, to)[line].clone(),
    }
}

fn plan_between(from: &'static Form, to: &'static Form) -> &'static Plan {
    PLANS[from.index * Form::all().len() + to.index].get_or_init(|| plan(from, to))
}

fn same_kind(from: &Form, to: &Form) -> bool {
    from.layout.is_by_function() == to.layout.is_by_function()
}

fn fill_unsplit(form: &Form, figures: &mut [Option<Figure>]) {
    let lines =
        UNSPLIT.iter().filter(|(statement, _)| *statement == form.statement).filter_map(|(_, id)| form.find(id));
    for line in lines {
        let Some(parent) = form.lines[line].parent else { continue };
        let siblings = &form.lines[parent].children;
        if let Some(whole) = figures[parent].filter(|_| siblings.iter().all(|&sibling| figures[sibling].is_none())) {
            for &sibling in siblings {
                let amount = if sibling == line { whole.amount } else { Decimal::ZERO };
                figures[sibling] = Some(Figure { amount, basis: Basis::Partial });
            }
        }
    }
}

fn add(terms: &[(usize, i8)], old: &[Option<Figure>]) -> Option<Figure> {
    let mut sum: Option<Figure> = None;
    for &(line, sign) in terms {
        let figure = old[line]?;
        let amount = if sign < 0 { -figure.amount } else { figure.amount };
        sum = Some(match sum {
            None => Figure { amount, ..figure },
            Some(sum) => Figure {
                amount: sum.amount.checked_add(amount)?,
                basis: match (sum.basis, figure.basis) {
                    (Basis::Partial, _) | (_, Basis::Partial) => Basis::Partial,
                    (Basis::Zero, Basis::Zero) => Basis::Zero,
                    _ => Basis::Summed,
                },
            },
        });
    }
    sum
}

fn plan(from: &'static Form, to: &'static Form) -> Plan {
    let same_id = |line: usize| from.find(to.lines[line].id).map(|old| vec![(old, 1)]).unwrap_or_default();
    let targets: Vec<_> = (0..from.lines.len()).map(|line| target(from, line, to)).collect();
    (0..to.lines.len())
        .map(|line| {
            if !same_kind(from, to) {
                // Costs by nature and by function have only their results in common.
                return if to.lines[line].is_total() { same_id(line) } else { Vec::new() };
            }
            if to.lines[line].memo.is_some() {
                return same_id(line);
            }
            let weight = |leaf: usize| targets[leaf].map_or(0, |(new, factor)| factor * sign_within(to, new, line));
            let mut terms = Vec::new();
            if let Some(sign @ (1 | -1)) = cover(from, from.root, &weight, &mut terms) {
                terms.push((from.root, sign));
            }
            terms
        })
        .collect()
}

/// The new line that an old line goes to, and the factor.
fn target(from: &Form, line: usize, to: &Form) -> Option<(usize, i8)> {
    let id = from.lines[line].id;
    let applies = |name: &str| {
        if from.layout == to.layout {
            name == from.name
        } else {
            Form::named(from.statement, name).is_some_and(|form| form.layout == from.layout)
        }
    };
    let listed = TABLE.lines().find_map(|row| match row.split('\t').collect::<Vec<_>>()[..] {
        [name, statement, old, new, factor] if old == id && statement == from.statement.id() && applies(name) => {
            Some((new, factor.parse().ok()?))
        }
        _ => None,
    });
    let (new, factor) = listed.unwrap_or((id, 1));
    // A.V. became A.V.1. in 2014.
    Some((to.find(new).or_else(|| to.find(&format!("{new}1.")))?, factor))
}

/// How a line counts in a subtotal: 1, −1, or 0 if it is not under it.
pub(super) fn sign_within(form: &Form, line: usize, subtotal: usize) -> i8 {
    let mut sign = 1;
    for above in form.ancestry(line) {
        if above == subtotal {
            return sign;
        }
        sign *= if form.lines[above].subtracted { -1 } else { 1 };
    }
    0
}

/// The weight of a whole subtree if all its leaves agree on one. Otherwise its largest such parts go to `terms`, so
/// that stated subtotals are used wherever they can be.
pub(super) fn cover(
    form: &Form,
    line: usize,
    weight: &impl Fn(usize) -> i8,
    terms: &mut Vec<(usize, i8)>,
) -> Option<i8> {
    let children = &form.lines[line].children;
    if children.is_empty() {
        return Some(weight(line));
    }
    let parts: Vec<_> = children.iter().map(|&child| (child, cover(form, child, weight, terms))).collect();
    let as_parent = |&(child, sign): &(usize, Option<i8>)| sign.map(|sign| sign * sign_within(form, child, line));
    let first = as_parent(&parts[0]);
    if first.is_some() && parts.iter().all(|part| as_parent(part) == first) {
        return first;
    }
    terms.extend(parts.into_iter().filter_map(|(child, sign)| Some((child, sign.filter(|&sign| sign != 0)?))));
    None
}
