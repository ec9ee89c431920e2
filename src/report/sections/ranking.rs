//! Companies side by side, and their order by each method.

use crate::{
    analysis::{Direction, StandIn},
    comparison::{Criterion, Method, Ranking, Standing, Unranked, criteria_of, is_current, rank},
    report::{Block, Cell, Context, Row, Table},
    statement::{Compared, Comparison},
    t,
    text::Format,
};

/// The comparison that the user put into the report, with a warning if the analysis has changed since.
pub fn companies(context: &Context) -> Vec<Block> {
    let Some(comparison) = &context.document().comparison else { return Vec::new() };
    let stale = (!is_current(comparison, context.analysis)).then(|| t!(context.lang, "ranking-stale"));
    stale.map(Block::Note).into_iter().chain(ranking(context, comparison)).collect()
}

pub fn ranking(context: &Context, comparison: &Comparison) -> Vec<Block> {
    let criteria = criteria_of(comparison);
    vec![
        Block::Table(values(context, &criteria, &comparison.companies)),
        order(context, &criteria, &comparison.companies),
    ]
}

fn name(context: &Context, company: &Compared) -> String {
    let name = if company.name.trim().is_empty() { t!(context.lang, "page-unnamed") } else { company.name.clone() };
    if company.period.is_empty() { name } else { format!("{name} ({})", company.period) }
}

fn values(context: &Context, criteria: &[Criterion], companies: &[Compared]) -> Table {
    let lang = context.lang;
    let row = |(position, company): (usize, &Compared)| {
        let cell = |&Criterion { definition, .. }: &Criterion| {
            let cell = Cell::figure(company.values.get(definition.id).copied(), context.format(definition), lang);
            let is_estimated = company.estimated.iter().any(|id| id == definition.id);
            if is_estimated { cell.marked(StandIn::PartialSum.into()) } else { cell }
        };
        Row { strong: position == 0, ..Row::new(name(context, company), criteria.iter().map(cell)) }
    };
    let weight = |criterion: &Criterion| {
        let arrow = if criterion.better == Direction::Higher { '↑' } else { '↓' };
        Cell::aligned(format!("{}\u{a0}{arrow}", Format::exact(criterion.weight).apply(criterion.weight, lang)))
    };
    let weights = Row::new(t!(lang, "ranking-weights"), criteria.iter().map(weight));
    let rows = companies.iter().enumerate().map(row).chain([weights]).collect();
    let titles = criteria.iter().map(|criterion| context.title(criterion.definition));
    let header = std::iter::once(t!(lang, "ranking-company")).chain(titles).collect();
    let estimate = companies.iter().any(|each| !each.estimated.is_empty()).then(|| t!(lang, "ranking-estimated"));
    let notes = std::iter::once(t!(lang, "ranking-alike")).chain(estimate).collect();
    Table { notes, ..context.table(t!(lang, "ranking-values"), header, rows) }
}

/// The best company first, by its places added up over the methods.
fn order(context: &Context, criteria: &[Criterion], companies: &[Compared]) -> Block {
    let lang = context.lang;
    let numbers =
        |company: &Compared| criteria.iter().map(|each| company.values.get(each.definition.id).copied()).collect();
    let values: Vec<Vec<_>> = companies.iter().map(numbers).collect();
    let (mut rankings, mut notes): (Vec<(Method, Ranking)>, _) = (Vec::new(), vec![t!(lang, "ranking-legend")]);
    for method in Method::ALL {
        match rank(criteria, &values, method) {
            Ok(ranking) => {
                rankings.push((method, ranking));
                notes.push(format!("{}: {}.", method.name().text(lang), method.about().text(lang)));
            }
            Err(Unranked::Unsuited(by)) => {
                notes.push(t!(lang, "ranking-unsuited", method = method.name(), name = by.name))
            }
            Err(Unranked::TooFew) => return Block::Note(t!(lang, "ranking-too-few")),
        }
    }
    let (mut ranked, mut unranked) = (Vec::new(), Vec::new());
    for (position, company) in companies.iter().enumerate() {
        let standings: Option<Vec<_>> =
            rankings.iter().map(|(method, ranking)| Some((*method, ranking[position]?))).collect();
        let Some(standings) = standings else {
            unranked.push(name(context, company));
            continue;
        };
        let cell = |&(method, Standing { score, place }): &(Method, Standing)| {
            let places = if matches!(method, Method::SumOfRanks | Method::Points) { 1 } else { 2 };
            Cell::aligned(format!("{place}. ({})", Format::number(places).apply(score, lang)))
        };
        let row = Row { strong: position == 0, ..Row::new(name(context, company), standings.iter().map(cell)) };
        ranked.push((standings.iter().map(|(_, standing)| standing.place).sum::<usize>(), row));
    }
    ranked.sort_by_key(|(places, _)| *places);
    if !unranked.is_empty() {
        notes.insert(0, t!(lang, "ranking-incomplete", names = lang.list(&unranked)));
    }
    let methods = rankings.iter().map(|(method, _)| method.name().text(lang));
    let header = std::iter::once(t!(lang, "ranking-company")).chain(methods).collect();
    let rows = ranked.into_iter().map(|(_, row)| row).collect();
    Block::Table(Table { notes, ..context.table(t!(lang, "ranking-order"), header, rows) })
}
