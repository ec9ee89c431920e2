//! The questions that the files leave open, each with its field.

use yew::prelude::*;

use super::desk::Desk;
use crate::{
    import::Question,
    msg, t,
    ui::widgets::{Checkbox, Select, TextField},
};

pub(super) fn view(desk: &Desk, asked: &[Question], open: &[Question]) -> Html {
    let card = |question: &Question| {
        html! {
            <div class={classes!("card", "review-question", open.contains(question).then_some("open"))}>
                <p>{ question.message(&desk.read.sources).text(desk.lang) }</p>
                { field(desk, question) }
            </div>
        }
    };
    let is_used =
        |question: &&Question| question.source().is_none_or(|source| !desk.answers.left_out.contains(&source));
    html! { <div class="stack">{ for asked.iter().filter(is_used).map(card) }</div> }
}

fn field(desk: &Desk, question: &Question) -> Html {
    let (answers, lang) = (&*desk.answers, desk.lang);
    match *question {
        Question::Scale { source } => {
            let names =
                [(1, msg!("import-units")), (1000, msg!("import-thousands")), (1_000_000, msg!("import-millions"))];
            let onchange = desk.answer(move |answers, scale| _ = answers.scales.insert(source, scale));
            let options = names.map(|(scale, name)| (scale, name.text(lang))).to_vec();
            let value = answers.scales.get(&source).copied().unwrap_or(0);
            html! { <Select<u32> label={t!(lang, "import-field-unit")} {options} {value} {onchange} /> }
        }
        Question::Years { source, .. } | Question::Future { source, .. } => {
            let count = if let Question::Years { count, .. } = *question { count } else { 1 };
            let oninput = desk.answer(move |answers, text: String| {
                let years = text.split(|c: char| !c.is_ascii_digit()).filter_map(|year| year.parse().ok());
                answers.years.insert(source, years.collect());
            });
            let example: Vec<String> = (2020..).take(count.min(5)).map(|year| year.to_string()).collect();
            let placeholder = t!(lang, "import-for-example", example = example.join(", "));
            html! { <TextField label={t!(lang, "import-field-years", count = count)} {placeholder} {oninput} /> }
        }
        Question::Fractions { source, .. } => {
            let options =
                vec![(Some(false), t!(lang, "import-mark-thousands")), (Some(true), t!(lang, "import-mark-decimal"))];
            let onchange = desk.answer(move |answers, choice: Option<bool>| {
                answers.fractions.extend(choice.map(|choice| (source, choice)))
            });
            let value = answers.fractions.get(&source).copied();
            html! { <Select<Option<bool>> label={t!(lang, "import-field-mark")} {options} {value} {onchange} /> }
        }
        Question::Currency { ref found } => {
            let options: Vec<_> = found.iter().map(|code| (Some(code.clone()), code.clone())).collect();
            let onchange = desk.answer(|answers, currency| answers.currency = currency);
            html! { <Select<Option<String>> label={t!(lang, "import-field-currency")} {options} value={answers.currency.clone()} {onchange} /> }
        }
        Question::Companies { .. } => {
            let onchange = desk.answer(|answers, merge| answers.merge_companies = merge);
            html! { <Checkbox label={t!(lang, "import-field-merge")} checked={answers.merge_companies} {onchange} /> }
        }
        Question::CutShort { .. } | Question::Incomplete { .. } | Question::Untied { .. } => {
            let onchange = desk.answer(|answers, accept| answers.accept_incomplete = accept);
            html! { <Checkbox label={t!(lang, "import-field-incomplete")} checked={answers.accept_incomplete} {onchange} /> }
        }
    }
}
