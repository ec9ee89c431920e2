//! The sheets of quantities, indicators and models.

use rust_decimal::Decimal;

use super::{
    formula::{At, Book},
    grid::{Cell, Grid, Place, Row, Shown, UNDEFINED, Weight, quoted},
};
use crate::{
    analysis::{Definition, Direction, Group, Role, Scope, Unit, Zone, definitions, print},
    export::wording,
    t,
    text::{Format, Lang},
};

enum Entry {
    Heading(Group),
    Value(&'static Definition),
    Zone(&'static Definition),
    Grade(&'static Definition),
}

/// Also gives each definition its place in the book.
pub fn sheets(book: &mut Book) -> [Grid; 3] {
    let lang = book.lang;
    let names =
        [t!(lang, "export-sheet-quantities"), t!(lang, "export-sheet-indicators"), t!(lang, "export-sheet-models")];
    let mut grids = names.map(Grid::new);
    // Formulas refer to rows further down, so all rows are laid out before any is written.
    let mut plans: [Vec<Entry>; 3] = Default::default();
    let mut group = None;
    for definition in definitions() {
        let sheet = match definition.group {
            Group::Quantities | Group::CashFlow => 0,
            Group::Models => 2,
            _ => 1,
        };
        let plan = &mut plans[sheet];
        if group.replace(definition.group) != Some(definition.group) {
            plan.push(Entry::Heading(definition.group));
        }
        book.places.push(grids[sheet].place(plan.len()));
        plan.push(Entry::Value(definition));
        plan.extend((bounds(book, definition) != [None; 2]).then_some(Entry::Zone(definition)));
        plan.extend((!definition.grades.is_empty()).then_some(Entry::Grade(definition)));
    }
    for (grid, plan) in grids.iter_mut().zip(plans) {
        for entry in plan {
            let row = match entry {
                Entry::Heading(group) => Row::heading(group.name().text(lang)),
                Entry::Zone(definition) => zone(book, definition),
                Entry::Grade(definition) => grade(book, definition),
                Entry::Value(definition) => {
                    let row = value(book, definition, book.analysis.scope_of(definition), &grid.next_place());
                    let leads = definition.role == Role::Result
                        && (definition.group == Group::Models || has_members(definition));
                    Row {
                        indent: usize::from(definition.role != Role::Result),
                        weight: if leads { Weight::Strong } else { Weight::Plain },
                        bounds: bounds(book, definition),
                        id: definition.id.into(),
                        ..row
                    }
                }
            };
            grid.push(row);
        }
    }
    grids
}

fn has_members(definition: &Definition) -> bool {
    definition.members(Role::Detail).next().is_some()
}

/// The rows that formulas have asked for under other conventions, and those that these ask for in turn.
pub fn variants(book: &mut Book) -> Grid {
    let mut grid = Grid::new(book.variant_grid.name.clone());
    while let Some(&(definition, scope)) = book.variants.get(grid.rows.len()) {
        let (conventions, lang) = (scope.conventions(), book.lang);
        let differing = conventions.differences(book.analysis.scope_of(definition).conventions());
        let choices: Vec<_> = differing
            .filter(|each| definition.reads.contains(each))
            .map(|each| format!("{}: {}", each.name().get(lang), conventions.choice(each).name.get(lang)))
            .collect();
        let row = value(book, definition, scope, &grid.next_place());
        grid.push(Row { name: format!("{} [{}]", row.name, choices.join("; ")), ..row });
    }
    grid
}

fn value<'a>(book: &mut Book<'a>, definition: &'static Definition, scope: &'a Scope, place: &Place) -> Row {
    let (analysis, lang) = (book.analysis, book.lang);
    let document = analysis.document();
    let chosen = document.settings.constants.get(definition.id).filter(|_| definition.role == Role::Constant);
    let mut cells = Vec::new();
    for period in analysis.periods() {
        let known = analysis.value_in(scope, definition, period).ok();
        let value = known.map(|known| known.number);
        let formula = book.formula(&definition.formula, At { scope, period, sheet: &place.sheet });
        let constant = chosen.is_some() || definition.role == Role::Constant && formula.parse::<Decimal>().is_ok();
        cells.push(match (constant, period, &cells.first()) {
            (true, 0, _) => Cell::Input(value),
            (true, _, Some(Cell::Input(_))) => Cell::exact(format!("${}", place.cell(0, &place.sheet)), value),
            _ => Cell::Number { formula, value, marks: known.map(|known| known.marks).unwrap_or_default() },
        });
    }
    let is_input = matches!(cells.first(), Some(Cell::Input(_)));
    Row {
        name: wording::name(definition, lang),
        shown: match definition.unit {
            Unit::YesNo => Shown::YesNo,
            unit => Shown::Number(unit.format(document.scale)),
        },
        cells,
        unit: wording::unit(definition.unit, document, lang),
        in_words: if is_input {
            String::new()
        } else {
            print::declared(&definition.formula, scope.conventions(), lang)
        },
        remarks: wording::remarks(analysis, scope, definition, lang),
        ..Row::default()
    }
}

pub fn bounds(book: &Book, definition: &Definition) -> [Option<Decimal>; 2] {
    match (definition.zones, book.analysis.range(definition)) {
        (Some(zones), _) => [zones.distress.min(zones.safe), zones.distress.max(zones.safe)].map(Some),
        (None, Some(range)) => [range.low, range.high],
        (None, None) => [None; 2],
    }
}

/// Short enough for a period's column.
pub fn zone_name(zone: Zone, lang: Lang) -> String {
    match zone {
        Zone::Below => t!(lang, "export-zone-below"),
        Zone::Within => t!(lang, "export-zone-within"),
        Zone::Above => t!(lang, "export-zone-above"),
        Zone::Distress => t!(lang, "export-zone-distress"),
        Zone::Grey => t!(lang, "export-zone-grey"),
        Zone::Safe => t!(lang, "export-zone-safe"),
    }
}

/// A row of words about the row above: the first of the `tests` that the value passes, or else `last`. Each value
/// comes with whether it is in doubt.
fn verdicts(
    name: String,
    place: &Place,
    values: Vec<(Option<String>, bool)>,
    mut tests: impl FnMut(usize) -> Vec<(String, String)>,
    last: &str,
) -> Row {
    let cell = |(period, (value, doubtful)): (usize, (Option<String>, bool))| {
        let own = place.cell(period, &place.sheet);
        let nest = |rest, (test, words): (String, String)| format!("IF({own}{test},{},{rest})", quoted(&words));
        let choice = tests(period).into_iter().rev().fold(quoted(last), nest);
        let formula = format!("IF(ISNUMBER({own}),{choice},{})", quoted(UNDEFINED));
        Cell::Words { formula, value: value.unwrap_or_else(|| UNDEFINED.into()), doubtful }
    };
    let cells = values.into_iter().enumerate().map(cell).collect();
    Row { indent: 1, weight: Weight::Faint, ..Row::new(name, Format::number(0), cells) }
}

fn zone(book: &Book, definition: &'static Definition) -> Row {
    let (analysis, lang, place) = (book.analysis, book.lang, &book.places[definition.index]);
    let test = |high: bool, inclusive: bool, zone| {
        let bound = place.bound(analysis.periods().len(), high);
        (format!("{}{}{bound}", if high { '>' } else { '<' }, if inclusive { "=" } else { "" }), zone_name(zone, lang))
    };
    let (tests, last) = match (definition.zones, analysis.range(definition).unwrap_or_default()) {
        (Some(zones), _) => {
            let safe_is_high = definition.better == Direction::Higher;
            (
                vec![test(!safe_is_high, false, Zone::Distress), test(safe_is_high, zones.inclusive, Zone::Safe)],
                Zone::Grey,
            )
        }
        (None, range) => {
            let below = range.low.map(|_| test(false, range.strict, Zone::Below));
            (below.into_iter().chain(range.high.map(|_| test(true, range.strict, Zone::Above))).collect(), Zone::Within)
        }
    };
    let name = |period| Some(zone_name(analysis.zone(definition, period)?, lang));
    let values = analysis.periods().map(|period| (name(period), analysis.is_doubtful(definition, period))).collect();
    verdicts(t!(lang, "export-zone"), place, values, |_| tests.clone(), &zone_name(last, lang))
}

fn grade(book: &mut Book, definition: &'static Definition) -> Row {
    let (analysis, lang, place) = (book.analysis, book.lang, book.places[definition.index].clone());
    let tests = |period| {
        let at = At { scope: analysis.scope_of(definition), period, sheet: &place.sheet };
        let starts =
            definition.grades.iter().rev().filter_map(|grade| Some((grade.from.as_ref()?, grade.name.get(lang))));
        starts.map(|(from, name)| (format!(">={}", book.formula(from, at)), name.into())).collect()
    };
    let name = |period| Some(analysis.grade(definition, period)?.name.get(lang).into());
    let values = analysis.periods().map(|period| (name(period), analysis.is_doubtful(definition, period))).collect();
    let lowest = definition.grades.first().map_or("", |grade| grade.name.get(lang));
    verdicts(t!(lang, "export-grade"), &place, values, tests, lowest)
}
