//! The piece of a page or a sheet around one cell or row.

use std::rc::Rc;

use yew::prelude::*;

use super::picture::Strip;
use crate::{
    import::{Answers, CellId, Heading, Row, RowId, Table},
    statement::Column,
    t,
    text::{Format, Lang},
    ui::store::Read,
};

/// So many rows are shown above and below, and so many columns on either side.
const AROUND: usize = 1;
const BESIDE: usize = 3;

/// A cell among the files at hand, or a whole row.
#[derive(Clone)]
pub struct Origin {
    pub read: Rc<Read>,
    pub answers: Rc<Answers>,
    pub row: RowId,
    pub column: Option<usize>,
}

impl Origin {
    pub fn of(read: &Rc<Read>, answers: &Answers, cell: CellId) -> Origin {
        Origin { read: read.clone(), answers: Rc::new(answers.clone()), row: cell.row, column: Some(cell.column) }
    }
}

impl PartialEq for Origin {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.read, &other.read)
            && (&self.answers, self.row, self.column) == (&other.answers, other.row, other.column)
    }
}

#[derive(Properties, PartialEq)]
pub struct ExcerptProps {
    pub origin: Origin,
    pub lang: Lang,
}

#[component]
pub fn Excerpt(&ExcerptProps { ref origin, lang }: &ExcerptProps) -> Html {
    let Origin { read, answers, row: id, column } = origin;
    let Some((table, row)) = answers.row(&read.sources, *id) else { return Html::default() };
    let offers = row.offers.iter().enumerate().filter(|(position, _)| column.is_none_or(|own| own == *position));
    let area = offers.filter_map(|(_, offer)| offer.area).reduce(|one, other| one.with(other));
    let (file, page) = (&read.sources[id.source].name, row.place.part.parse::<usize>().ok());
    let pictured = area.zip(page);
    let caption = match pictured {
        Some((_, page)) => t!(lang, "doubt-on-page", file = file, page = page, text = &row.text),
        None => t!(lang, "doubt-in-row", file = file, row = row.place.to_string()),
    };
    html! {
        <figure class="excerpt">
            if let Some((area, page)) = pictured {
                <Strip read={read.clone()} source={id.source} {page} {area}>{ rows(origin, table, lang) }</Strip>
            } else {
                { rows(origin, table, lang) }
            }
            <figcaption class="note">{ caption }</figcaption>
        </figure>
    }
}

/// The rows as they were read.
fn rows(origin: &Origin, table: &Table, lang: Lang) -> Html {
    let (id, middle) = (origin.row, origin.column.unwrap_or(0));
    let first = middle.saturating_sub(BESIDE);
    let count =
        if origin.column.is_some() && table.headings.len() > BESIDE + 1 { middle - first + 1 } else { BESIDE + 1 };
    let heading = |heading: &Heading| {
        let year = origin.answers.when(id.source, table, heading.when).year().map(|year| year.to_string());
        let name = match heading.column {
            Column::Net => year.unwrap_or_default(),
            Column::Gross => t!(lang, "page-column-gross"),
            Column::Adjustment => t!(lang, "page-column-adjustment"),
        };
        html! { <th scope="col" class="figure">{ name }</th> }
    };
    let line = |(position, row): (usize, &Row)| {
        let cell = |(column, amount): (usize, &Option<rust_decimal::Decimal>)| {
            let text = amount.map(|amount| Format::exact(amount).apply(amount, lang));
            let is_marked = position == id.row && origin.column.is_none_or(|own| own == column) && text.is_some();
            html! { <td class="figure">if is_marked { <mark>{ text }</mark> } else { { text } }</td> }
        };
        html! {
            <tr class={(position == id.row).then_some("own")}>
                <th scope="row">{ &row.text }</th>
                { for row.amounts.iter().enumerate().skip(first).take(count).map(cell) }
            </tr>
        }
    };
    let near = table.rows.iter().enumerate().filter(|(position, _)| position.abs_diff(id.row) <= AROUND);
    html! {
        <div class="scroll series" tabindex="0" role="group" aria-label={t!(lang, "doubt-source")}>
            <table>
                <thead><tr><td />{ for table.headings.iter().skip(first).take(count).map(heading) }</tr></thead>
                <tbody>{ for near.map(line) }</tbody>
            </table>
        </div>
    }
}
