//! What is lacking for some results, with the fields to give it.

use std::collections::BTreeSet;

use yew::prelude::*;

use super::{links::link, settings};
use crate::{
    analysis::{Definition, Undefined},
    report::Context,
    statement::Input,
    t,
    ui::{Section, use_analysis, widgets::Fold},
};

#[derive(Properties, PartialEq)]
pub struct NeedsProps {
    pub results: Vec<&'static Definition>,
}

#[component]
pub fn Needs(NeedsProps { results }: &NeedsProps) -> Html {
    let (analysis, lang) = use_analysis();
    let context = Context::new(&analysis, lang);
    // A field stays once it is offered, so that it does not vanish under the typing.
    let offered = use_mut_ref(BTreeSet::<Input>::new);
    for &result in results {
        offered.borrow_mut().extend(analysis.periods().filter_map(|period| match analysis.value(result, period) {
            Err(Undefined::NoInput(input)) => Some(input),
            _ => None,
        }));
    }
    let is_empty = !results.iter().any(|each| context.has(each));
    let first = context.last().zip(results.first()).and_then(|(last, first)| analysis.value(first, last).err());
    let explanation = first.filter(|_| is_empty).map(|reason| {
        html! { <p class="muted">{ reason.describe(analysis.conventions(), lang) }{ " " }{ way_to(reason, &context) }</p> }
    });
    let inputs = offered.borrow();
    let fields = |&input: &Input| {
        let field = |&period: &usize| settings::input(&context, input, period, context.name(period));
        html! {
            <fieldset key={input.id()}>
                <legend>{ settings::input_name(&context, input) }</legend>
                <div class="toolbar">{ for context.periods.iter().filter(|&&period| !context.document().periods[period].trailing).map(field) }</div>
            </fieldset>
        }
    };
    let names: Vec<_> = inputs.iter().map(|input| crate::text::uncapitalise(input.label().get(lang))).collect();
    html! {
        <>
            { explanation.unwrap_or_default() }
            if !inputs.is_empty() {
                <Fold title={t!(lang, "view-give-inputs", names = names.join(", "))} class="fold quiet">
                    { for inputs.iter().map(fields) }
                </Fold>
            }
        </>
    }
}

/// A link to the section where the missing thing is given.
pub fn way_to(reason: Undefined, context: &Context) -> Html {
    match reason {
        Undefined::NoIndustry => link("", Section::Comparison, t!(context.lang, "view-give-industry")),
        Undefined::NoStatement(_)
        | Undefined::UnknownLine(..)
        | Undefined::NoGrossColumn
        | Undefined::NoPreviousPeriod => link("", Section::Statements, t!(context.lang, "view-give-statements")),
        _ => Html::default(),
    }
}
