//! The industry's name, source and figures, as fields.

use rust_decimal::Decimal;
use yew::prelude::*;

use super::industry_table::IndustryTable;
use crate::{
    analysis::{Definition, Group, Role, Unit, definition},
    report::{Context, sections::results_in},
    statement::{Benchmark, Industry, Period},
    t,
    ui::{
        Store, use_analysis,
        widgets::{Fold, NumberField, Select, TextField, button, set},
    },
};

type Figure = fn(&mut Benchmark) -> &mut Option<Decimal>;

#[component]
pub fn IndustryEditor() -> Html {
    let (analysis, lang) = use_analysis();
    let (context, industry) = (Context::new(&analysis, lang), &analysis.document().industry);
    let chosen = use_state(|| definition("current_ratio"));
    let results = Group::INDICATORS.into_iter().chain([Group::Models]).flat_map(results_in);
    // Tamari scores some of its parts against the industry's quartiles.
    let choosable = results
        .filter(|each| each.unit != Unit::YesNo)
        .chain(definition("tamari").members(Role::Detail).filter(|each| each.unit != Unit::Points));
    let option = |each: &'static Definition| {
        let owner = if each.owner() == each { String::new() } else { format!("{}: ", each.owner().short_name(lang)) };
        let given = if industry.figures.contains_key(each.id) { " ✓" } else { "" };
        (each, format!("{owner}{}{given}", context.title(each)))
    };
    let options: Vec<_> = choosable.map(option).collect();
    html! {
        <>
            <div class="toolbar">
                <TextField label={t!(lang, "report-company-industry")} value={industry.name.clone()}
                    placeholder={t!(lang, "view-industry-name-example")}
                    onchange={|name| Store.edit(|document| document.industry.name = name)} />
                <div class="grow">
                    <TextField label={t!(lang, "view-industry-source")} value={industry.source.clone()}
                        placeholder={t!(lang, "view-industry-source-example")}
                        onchange={|source| Store.edit(|document| document.industry.source = source)} />
                </div>
            </div>
            if industry.has_figures() && industry.source.trim().is_empty() {
                <p class="callout warning">{ t!(lang, "view-industry-unsourced") }</p>
            }
            <h3>{ t!(lang, "view-industry-paste") }</h3>
            <IndustryTable />
            if let Some(sums) = &industry.sums {
                <p class="note">{ t!(lang, "industry-sums", periods = sums.periods.iter().map(Period::name).collect::<Vec<_>>().join(", ")) }</p>
            }
            <Fold title={t!(lang, "view-industry-type")}>
                <Select<&'static Definition> label={t!(lang, "report-indicator")} {options} value={*chosen} onchange={set(&chosen)} />
                { grid(&context, *chosen) }
            </Fold>
            if *industry != Industry::default() {
                { button("danger", t!(lang, "view-industry-clear"), || Store.edit(|document| document.industry = Industry::default())) }
            }
        </>
    }
}

fn grid(context: &Context, definition: &'static Definition) -> Html {
    let lang = context.lang;
    let columns: [(String, Figure); 4] = [
        (t!(lang, "report-mean"), |benchmark| &mut benchmark.mean),
        (t!(lang, "report-lower-quartile"), |benchmark| &mut benchmark.lower_quartile),
        (t!(lang, "report-median"), |benchmark| &mut benchmark.median),
        (t!(lang, "report-upper-quartile"), |benchmark| &mut benchmark.upper_quartile),
    ];
    let given = context.document().industry.figures.get(definition.id);
    let row = |&period: &usize| {
        let name = context.name(period);
        let mut benchmark = given.and_then(|given| given.get(&name)).copied().unwrap_or_default();
        let fields = columns.iter().map(|(title, figure)| {
            let (figure, period) = (*figure, name.clone());
            let onchange =
                move |number| Store.edit(|document| put(&mut document.industry, definition, &period, figure, number));
            html! {
                <td class="figure">
                    <NumberField label={format!("{title} {name}")} hide_label=true value={*figure(&mut benchmark)}
                        percent={definition.unit == Unit::Percent} {onchange} />
                </td>
            }
        });
        let fields: Html = fields.collect();
        html! { <tr><th scope="row">{ &name }</th><td class="figure">{ context.cell(definition, period).text }</td>{ fields }</tr> }
    };
    html! {
        <div key={definition.id} class="scroll block industry">
            <table class="table" aria-label={definition.name.get(lang)}>
                <thead>
                    <tr>
                        <th scope="col">{ t!(lang, "report-period") }</th>
                        <th scope="col" class="figure">{ t!(lang, "report-firm") }</th>
                        { for columns.iter().map(|(title, _)| html! { <th scope="col" class="figure">{ title }</th> }) }
                    </tr>
                </thead>
                <tbody>{ for context.periods.iter().map(row) }</tbody>
            </table>
        </div>
    }
}

/// Leaves no empty entry behind.
fn put(industry: &mut Industry, definition: &Definition, period: &str, figure: Figure, number: Option<Decimal>) {
    let by_period = industry.figures.entry(definition.id.to_owned()).or_default();
    *figure(by_period.entry(period.to_owned()).or_default()) = number;
    by_period.retain(|_, it| [it.mean, it.lower_quartile, it.median, it.upper_quartile] != [None; 4]);
    industry.figures.retain(|_, by_period| !by_period.is_empty());
}
