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
        Store,
        steps::{pause, use_answer},
        use_analysis,
        views::choices::choosable,
        widgets::{NumberField, Select, button, set, set_to, submit},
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
    let (asked, submitted) = ((analysis.document().clone(), lang, position, *question), use_state(|| None));
    let onsubmit = submit(set_to(&submitted, Some(asked.clone())));
    // An answer is shown only while what it answers stays as it was.
    let open = Some(asked).filter(|asked| submitted.as_ref() == Some(asked));
    let answer = use_answer(open.clone(), |asked| Box::pin(async { Some(answers(asked?).await) }));
    let shown = answer.filter(|answer| answer.0 == open).and_then(|answer| answer.1.clone());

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
            <div role="status" aria-busy={(open.is_some() && shown.is_none()).then_some("true")}>{ shown }</div>
        </section>
    }
}

fn apply(position: usize, measure: Measure, size: Decimal) {
    set_size(position, None, measure, size);
    Store.notify(msg!("goal-applied", measure = measure.name()));
}

async fn answers((document, lang, position, question): (Rc<Document>, Lang, usize, Question)) -> Html {
    let (analysis, Question { result, target, measure }) = (&Analysis::new(document), question);
    let Some(target) = target else { return html! { <p class="callout">{ t!(lang, "goal-no-target") }</p> } };
    let context = Context::new(analysis, lang);
    let scenario = analysis.document().scenarios.get(position).cloned().unwrap_or_default();
    let tried =
        Measure::ALL.into_iter().filter(|each| measure.map_or(each.span(analysis).is_some(), |only| only == *each));
    let (mut goals, pause) = (Vec::new(), pause());
    for each in tried {
        goals.push((each, seek(analysis, &scenario, each, result, target)));
        pause().await;
    }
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
