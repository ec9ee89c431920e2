//! The working behind one number: its formula, its cells, its meaning and the conventions that move it.

use yew::prelude::*;

use super::{needs, plan, proof, settings};
use crate::{
    analysis::{Convention, Definition, Role, Undefined, definition, set_convention},
    report::{self, Alternative, Context, Ingredient, Target},
    statement::Place,
    t,
    ui::{
        Store,
        doubts::Excerpt,
        use_analysis,
        widgets::{Checkbox, Fold, set, set_to},
    },
};

#[derive(Properties, PartialEq)]
pub struct WorkingProps {
    pub target: Target,
}

/// What stands in the panel, under its `h2`.
#[component]
pub fn Working(WorkingProps { target }: &WorkingProps) -> Html {
    let (analysis, lang) = use_analysis();
    let (Target::Value { period, .. } | Target::Line { period, .. }) = target;
    let planned = analysis.document().find_period(period).is_none().then(|| plan::forecast(&analysis));
    let planned = planned.as_deref().and_then(|made| made.as_ref().ok()).map(|forecast| &forecast.analysis);
    let (context, only_here) = (Context::new(planned.unwrap_or(&analysis), lang), use_state(|| false));
    let shown = use_state(|| None);
    let Some(working) = context.working(target) else { return html! { <p>{ t!(lang, "view-working-gone") }</p> } };
    let (first, further) = (&working.steps, &working.further_steps);
    let conventions = working.definition.filter(|_| !working.conventions.is_empty()).map(|definition| {
        let field = |(convention, alternatives): &(Convention, Vec<Alternative>)| {
            choice(&context, definition, *convention, alternatives, *only_here)
        };
        html! {
            <>
                <h4>{ t!(lang, "view-conventions") }</h4>
                <Checkbox label={t!(lang, "view-only-here")} checked={*only_here} onchange={set(&only_here)} />
                { for working.conventions.iter().map(field) }
            </>
        }
    });
    html! {
        <div class="working">
            <h3>{ &working.title }{ ", " }{ context.name(working.period) }</h3>
            <p class="outcome">
                <strong>{ &working.result.text }</strong>{ " " }
                if working.result.number.is_some() { <span class="muted">{ &working.unit }</span> }
            </p>
            if !working.result.hint.is_empty() { <p>{ &working.result.hint }</p> }
            if planned.is_none() { { remedy(&context, &working) } }
            <h4>{ t!(lang, "view-calculation") }</h4>
            { steps(first) }
            if !further.is_empty() {
                <Fold title={t!(lang, "view-further-steps", count = further.len())} class="fold quiet">{ steps(further) }</Fold>
            }
            if !working.ingredients.is_empty() {
                <h4>{ t!(lang, "view-ingredients", unit = context.unit()) }</h4>
                <ul class="plain ingredients">{ for working.ingredients.iter().map(|each| ingredient(each, &context, &shown)) }</ul>
            }
            { working.definition.map(|definition| meaning(&context, definition)).unwrap_or_default() }
            { conventions.unwrap_or_default() }
        </div>
    }
}

/// The field or the link that gives what an undefined value lacks.
fn remedy(context: &Context, working: &report::Working) -> Html {
    match working.missing {
        Some(Undefined::NoInput(input)) => {
            settings::input(context, input, working.period, settings::input_name(context, input))
        }
        Some(Undefined::NoAnswer(id)) => settings::constant(context, definition(id)),
        Some(reason) => html! { <p>{ needs::way_to(reason, context) }</p> },
        None => Html::default(),
    }
}

fn steps(steps: &[(String, String)]) -> Html {
    let step = |(words, figures): &(String, String)| html! { <li><span>{ words }</span><span class="formula">{ figures }</span></li> };
    html! { <ol class="plain steps">{ for steps.iter().map(step) }</ol> }
}

/// While its file is at hand, an amount opens its place in it. `shown` is the one that is open.
fn ingredient(ingredient: &Ingredient, context: &Context, shown: &UseStateHandle<Option<(usize, Place)>>) -> Html {
    let (Ingredient { name, origin, figure, cell }, lang) = (ingredient, context.lang);
    let source = cell.and_then(|(period, place)| proof::origin((context.document().periods[period].end, place)));
    let is_open = **shown == *cell;
    let toggle = set_to(shown, cell.filter(|_| !is_open));
    html! {
        <li>
            <span>
                { name }
                <span class="note">
                    { origin }
                    if source.is_some() {
                        { " " }
                        <button type="button" class="quiet small" aria-expanded={is_open.to_string()} onclick={move |_| toggle()}>
                            { t!(lang, "doubt-show-source") }
                        </button>
                    }
                </span>
            </span>
            <span class="figure">{ figure }</span>
            if let Some(origin) = source.filter(|_| is_open) { <Excerpt {origin} {lang} /> }
        </li>
    }
}

fn meaning(context: &Context, definition: &'static Definition) -> Html {
    let lang = context.lang;
    let about =
        [definition, definition.owner()].map(|each| each.about.get(lang)).into_iter().find(|text| !text.is_empty());
    let has_range =
        definition.role == Role::Result && context.analysis.range(definition).or(definition.range).is_some();
    html! {
        <>
            if let Some(about) = about { <h4>{ t!(lang, "view-meaning") }</h4><p>{ about }</p> }
            if has_range {
                <h4>{ t!(lang, "view-range") }</h4>
                <div><div key={definition.id}>{ settings::range(context, definition) }</div></div>
            }
        </>
    }
}

fn choice(
    context: &Context,
    definition: &'static Definition,
    convention: Convention,
    alternatives: &[Alternative],
    only_here: bool,
) -> Html {
    let option = |(choice, alternative): (usize, &Alternative)| {
        let onchange = move |_| {
            Store.edit(|document| {
                if !only_here {
                    set_convention(&mut document.settings, None, convention, choice);
                }
                // After the line above this only clears an exception.
                set_convention(&mut document.settings, Some(definition), convention, choice);
            });
        };
        html! {
            <label class="check">
                <input type="radio" name={convention.id()} checked={alternative.chosen} {onchange} />
                <span>{ alternative.name }</span>
                <span class="figure">{ &alternative.figure }</span>
            </label>
        }
    };
    let analysis = context.analysis;
    let is_exception =
        analysis.scope_of(definition).conventions().position(convention) != analysis.conventions().position(convention);
    html! {
        <fieldset class="alternatives">
            <legend>
                { convention.name().get(context.lang) }
                if is_exception { { " " }<span class="badge">{ t!(context.lang, "view-exception") }</span> }
            </legend>
            { for alternatives.iter().enumerate().map(option) }
        </fieldset>
    }
}
