//! The models side by side, and each with its parts, zones and constants.

use yew::prelude::*;

use super::{conventions, needs::Needs, settings};
use crate::{
    analysis::{Definition, Group, Role},
    report::{Context, commentary, sections},
    t,
    ui::{Blocks, Deferred, use_analysis, widgets::Fold},
};

#[component]
pub fn Models() -> Html {
    let (analysis, lang) = use_analysis();
    let context = Context::new(&analysis, lang);
    let mut blocks = context.paragraphs(commentary::group(&context, Group::Models));
    blocks.extend(sections::heat_map(&context, sections::results_in(Group::Models)));
    let fold = |model: &'static Definition| {
        let latest = context.last().map(|last| {
            let zone = analysis.verdict(model, last).map(|zone| format!(", {}", zone.name().text(lang)));
            format!("{}: {}{}", context.name(last), context.cell(model, last).text, zone.unwrap_or_default())
        });
        html! {
            <Fold title={model.name.get(lang)} aside={html! { <span class="note">{ latest }</span> }} open={commentary::jury(&context)[..2].contains(&model.id)}>
                <Deferred><Model {model} /></Deferred>
            </Fold>
        }
    };
    html! {
        <>
            <Blocks {blocks} />
            { conventions::in_force(&context) }
            <h2>{ t!(lang, "view-models-in-full") }</h2>
            { for sections::results_in(Group::Models).map(fold) }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct ModelProps {
    model: &'static Definition,
}

#[component]
fn Model(&ModelProps { model }: &ModelProps) -> Html {
    let (analysis, lang) = use_analysis();
    let context = Context::new(&analysis, lang);
    let constants: Vec<_> = model.members(Role::Constant).map(|each| settings::constant(&context, each)).collect();
    html! {
        <>
            <Blocks blocks={sections::model(&context, model)} nested=true />
            <Needs results={vec![model]} />
            if !constants.is_empty() {
                <Fold title={t!(lang, "view-constants")} class="fold quiet" open={!context.has(model)}>
                    <div class="toolbar">{ for constants }</div>
                </Fold>
            }
        </>
    }
}
