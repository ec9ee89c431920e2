//! Amounts that two filings give differently, and the choice between the filings.

use rust_decimal::Decimal;
use yew::prelude::*;

use super::desk::Desk;
use crate::{
    statement::{Document, Restatement},
    t,
    text::{Format, Lang},
    ui::widgets::{Fold, Select},
};

pub(super) fn view(desk: &Desk, document: &Document) -> Html {
    let groups = document.restatements.chunk_by(|a, b| (a.period, a.statement) == (b.period, b.statement));
    html! {
        <Fold title={t!(desk.lang, "import-restated-title", count = document.restatements.len())} class="fold quiet review-restated">
            <p class="muted">{ t!(desk.lang, "import-restated-text") }</p>
            { for groups.filter_map(|group| statement(desk, document, group)) }
        </Fold>
    }
}

/// The choice is for a whole statement, since lines from two filings would not add up.
fn statement(desk: &Desk, document: &Document, group: &[Restatement]) -> Option<Html> {
    let lang = desk.lang;
    let key = group.first().map(|first| (first.period, first.statement))?;
    let period = document.periods.iter().find(|period| period.end == key.0)?;
    let form = period.sheet(key.1)?.form();
    let row = |restatement: &Restatement| {
        let line = form.find(&restatement.line).map(|line| &form.lines[line]);
        let name = line.map_or(restatement.line.clone(), |line| format!("{} {}", line.code, line.label.get(lang)));
        (name, [restatement.earlier, restatement.later])
    };
    let [earlier, later] = [t!(lang, "import-earlier"), t!(lang, "import-later")];
    let options = vec![(false, later.clone()), (true, earlier.clone())];
    let onchange = desk.answer(move |answers, earlier: bool| {
        if earlier {
            answers.other_filing.insert(key)
        } else {
            answers.other_filing.remove(&key)
        };
    });
    let title = format!("{} {}", key.1.name().text(lang), period.name());
    Some(html! {
        <>
            <h3>{ &title }</h3>
            { table(&title, [earlier, later], group.iter().map(row), lang) }
            <Select<bool> label={t!(lang, "import-field-filing")} {options} value={desk.answers.other_filing.contains(&key)} {onchange} />
        </>
    })
}

/// Lines with two amounts each.
fn table(title: &str, headings: [String; 2], rows: impl Iterator<Item = (String, [Decimal; 2])>, lang: Lang) -> Html {
    let row = |(name, amounts): (String, [Decimal; 2])| {
        html! {
            <tr>
                <th scope="row">{ name }</th>
                { for amounts.map(|amount| html! { <td class="figure">{ Format::exact(amount).apply(amount, lang) }</td> }) }
            </tr>
        }
    };
    html! {
        <div class="scroll review-table" tabindex="0" role="group" aria-label={title.to_owned()}>
            <table class="table">
                <thead><tr>
                    <th scope="col">{ t!(lang, "import-line") }</th>
                    { for headings.map(|heading| html! { <th scope="col" class="figure">{ heading }</th> }) }
                </tr></thead>
                <tbody>{ for rows.map(row) }</tbody>
            </table>
        </div>
    }
}
