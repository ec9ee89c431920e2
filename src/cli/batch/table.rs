//! The batch's table: a row for each company and period, a column for each result.

use std::path::Path;

use crate::{
    analysis::{Analysis, Definition, Group, Marks, Role, definitions},
    export::csv::Field,
    statement::Severity,
};

fn results() -> impl Iterator<Item = &'static Definition> {
    definitions().iter().filter(|each| each.role == Role::Result && each.group != Group::DuPont)
}

/// Those of the first release, which the two columns of marks follow, and then the later ones.
fn columns() -> [Vec<&'static Definition>; 2] {
    let mut first: Vec<_> = results().collect();
    first.sort_by_key(|each| each.release);
    let later = first.split_off(first.partition_point(|each| each.release == 1));
    [first, later]
}

pub fn header() -> impl Iterator<Item = Field> {
    let first = ["file", "company", "ico", "period", "currency", "scale", "statement_errors"];
    let [released, later] = columns().map(|results| results.into_iter().map(|result| result.id));
    first.into_iter().chain(released).chain(["estimated", "doubtful"]).chain(later).map(Field::text)
}

/// A company without a name goes by that of its file or folder.
pub fn rows(path: &Path, analysis: &Analysis) -> Vec<Vec<Field>> {
    let (document, file) = (analysis.document(), path.file_name().unwrap_or_default().to_string_lossy());
    let stem = if path.is_dir() { file.clone() } else { path.file_stem().unwrap_or_default().to_string_lossy() };
    let name = match document.company.name.trim() {
        "" => stem.strip_suffix(".rozbor").unwrap_or(&stem),
        name => name,
    };
    let row = |period: usize| {
        let words = [&*file, name, &document.company.ico, &document.periods[period].name(), &document.currency]
            .map(Field::text);
        let errors =
            analysis.findings().iter().filter(|each| each.period == period && each.severity == Severity::Error);
        let counts = [document.scale.into(), errors.count().into()].map(|count| Field::Number(Some(count)));
        let values = || results().map(|result| (result.id, analysis.value(result, period).ok()));
        let number = |result| Field::Number(analysis.value(result, period).ok().map(|known| known.number));
        let [released, later] = columns().map(|results| results.into_iter().map(number));
        let ids = |has: fn(Marks) -> bool| {
            let marked = values().filter(|(_, known)| known.is_some_and(|known| has(known.marks)));
            Field::text(marked.map(|(id, _)| id).collect::<Vec<_>>().join(" "))
        };
        words
            .into_iter()
            .chain(counts)
            .chain(released)
            .chain([ids(Marks::is_estimated), ids(Marks::is_doubtful)])
            .chain(later)
            .collect()
    };
    analysis.periods().map(row).collect()
}
