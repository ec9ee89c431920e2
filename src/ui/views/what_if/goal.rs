//! Goal seek: how much of a measure brings a result to a target.

use std::rc::Rc;

use rust_decimal::Decimal;
use yew::prelude::*;

use super::editing::set_size;
use crate::{
    analysis::{Analysis, Definition, Direction, Unit, definition},
    msg,
    report::Context,
    statement::{Document, Measure, Range, Scenario},
    t,
    text::Lang,
    ui::{
        Store, use_analysis,
        views::choices::choosable,
        widgets::{NumberField, Select, button, set, submit},
    },
    what_if::{Goal, base_period, seek, simulate},
};

#[derive(Clone, Copy, PartialEq)]
struct Question {
    result: &'static Definition,
    target: Option<Decimal>,
    /// `None` tries each in turn.
    measure: Option<Measure>,
}

#[derive(Properties, PartialEq)]
pub struct GoalProps {
    pub position: usize,
}

/// The edge of the safe zone or of the recommended range.
fn usual_target(analysis: &Analysis, result: &Definition) -> Option<Decimal> {
    let edge = |range: Range| match result.better {
        Direction::Higher => range.low.or(range.high),
        Direction::Lower => range.high.or(range.low),
    };
    result.zones.map(|zones| zones.safe).or_else(|| edge(analysis.range(result)?))
}

#[component]
pub fn GoalSeek(&GoalProps { position }: &GoalProps) -> Html {
    let (analysis, lang) = use_analysis();
    let period = base_period(&analysis).unwrap_or(0);
    let question = use_state(|| {
        let result = definition(if analysis.number("in05", period).is_some() { "in05" } else { "equity_ratio" });
        Question { result, target: usual_target(&analysis, result), measure: None }
    });
    // An answer is shown only while what it answers stays as it was.
    let answer = use_state(|| None::<((Rc<Document>, Lang, usize, Question), Html)>);
    let asked = (analysis.document().clone(), lang, position, *question);
    let shown = answer.as_ref().filter(|(about, _)| *about == asked).map(|(_, html)| html.clone());
    let onsubmit = submit({
        let (answer, asked, analysis) = (answer.setter(), asked.clone(), analysis.clone());
        move || answer.set(Some((asked.clone(), answers(&analysis, lang, position, asked.3))))
    });

    let current = *question;
    let results = choosable(lang, |result| result == current.result || analysis.value(result, period).is_ok());
    let measures = Measure::ALL.map(|measure| (Some(measure), measure.name().text(lang)));
    let measures: Vec<_> = std::iter::once((None, t!(lang, "goal-any"))).chain(measures).collect();
    let choose_result = move |result| Question { result, target: usual_target(&analysis, result), ..current };
    html! {
        <section class="goal">
            <h2>{ t!(lang, "goal") }</h2>
            <p>{ t!(lang, "goal-intro") }</p>
            <form class="toolbar" {onsubmit}>
                <Select<&'static Definition> label={t!(lang, "report-indicator")} options={results} value={current.result}
                    onchange={set(&question).reform(choose_result)} />
                <NumberField label={t!(lang, "goal-target")} value={current.target} percent={current.result.unit == Unit::Percent}
                    onchange={set(&question).reform(move |target| Question { target, ..current })} />
                <Select<Option<Measure>> label={t!(lang, "scenario-measure")} options={measures} value={current.measure}
                    onchange={set(&question).reform(move |measure| Question { measure, ..current })} />
                <button type="submit" class="primary">{ t!(lang, "goal-seek") }</button>
            </form>
            <div role="status">{ shown }</div>
        </section>
    }
}

fn apply(position: usize, measure: Measure, size: Decimal) {
    set_size(position, None, measure, size);
    Store.notify(msg!("goal-applied", measure = measure.name()));
}

fn answers(analysis: &Analysis, lang: Lang, position: usize, Question { result, target, measure }: Question) -> Html {
    let Some(target) = target else { return html! { <p class="callout">{ t!(lang, "goal-no-target") }</p> } };
    let context = Context::new(analysis, lang);
    let scenario = analysis.document().scenarios.get(position).cloned().unwrap_or_default();
    let tried =
        Measure::ALL.into_iter().filter(|each| measure.map_or(each.span(analysis).is_some(), |only| only == *each));
    let mut goals: Vec<_> = tried.map(|each| (each, seek(analysis, &scenario, each, result, target))).collect();
    goals.sort_by_key(|(_, goal)| !matches!(goal, Goal::Reached { .. }));
    let item = |(measure, goal): (Measure, Goal)| {
        let value = |number| context.print(result, number);
        let words = match goal {
            Goal::Reached { size, number } => {
                t!(lang, "goal-reached", size = context.size(measure, size), value = value(number))
            }
            Goal::Met { number } => t!(lang, "goal-met", value = value(number)),
            Goal::OutOfReach { size, .. } if size.is_zero() => t!(lang, "goal-wrong-way"),
            Goal::OutOfReach { size, number } => {
                t!(lang, "goal-out-of-reach", size = context.size(measure, size), value = value(number))
            }
            Goal::Unmoved => t!(lang, "goal-unmoved"),
            Goal::Undefined => t!(lang, "goal-undefined"),
        };
        let reached = if let Goal::Reached { size, .. } = goal { Some(size) } else { None };
        let warnings = reached.map(|size| {
            let mut tried = Scenario::clone(&scenario);
            tried.measures.insert(measure, size);
            simulate(analysis, &tried).warnings.iter().map(|each| each.text(lang)).collect::<Vec<_>>().join(" ")
        });
        html! {
            <li class={reached.is_none().then_some("muted")}>
                <span>
                    <strong>{ measure.name().text(lang) }{ ": " }</strong>{ words }
                    if let Some(warnings) = warnings { { " " }<span class="note">{ warnings }</span> }
                </span>
                if let Some(size) = reached {
                    { button("small", t!(lang, "goal-apply"), move || apply(position, measure, size)) }
                }
            </li>
        }
    };
    html! { <ul class="plain answers">{ for goals.into_iter().map(item) }</ul> }
}
