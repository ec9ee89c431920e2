//! Runs our own models on a table of ratios, by pinning each model's parts to a firm's columns.

use std::rc::Rc;

use rozbor::{
    analysis::{Analysis, Role, Zone, definition},
    statement::{Document, Period},
};
use rust_decimal::Decimal;

const ALTMAN: &str =
    "working_capital_to_assets retained_earnings_to_assets ebit_to_assets equity_to_debt sales_to_assets";

/// The models whose inputs the data have, with the column of each part. Book equity stands in for market value.
const MODELS: [(&str, &str); 6] = [
    ("altman_private", ALTMAN),
    ("altman_public", ALTMAN),
    ("altman_nonmanufacturing", ALTMAN),
    ("taffler_modified", "ebt_to_short_term_debt current_assets_to_debt short_term_debt_to_assets sales_to_assets"),
    ("springate", "working_capital_to_assets ebit_to_assets ebt_to_short_term_debt sales_to_assets"),
    ("zmijewski", "eat_to_assets debt_to_assets current_ratio"),
];

/// The content of `src/certainty/track-record.tsv`. A firm that lacks one of a model's ratios is left out of it.
pub fn track_records(data: &str) -> Result<String, String> {
    let mut rows = data.lines().map(|row| row.split('\t').collect::<Vec<_>>());
    let header = rows.next().ok_or("the data are empty")?;
    let firms: Vec<_> = rows.collect();
    let column = |name: &str| header.iter().position(|each| *each == name).ok_or(format!("no column `{name}`"));
    let fate = column("failed")?;
    let analysis =
        Analysis::new(Rc::new(Document { periods: vec![Period::calendar_year(2000)], ..Default::default() }));

    let mut table = String::from("model\tfailed\tfailed_flagged\tsound\tsound_flagged\n");
    for (id, names) in MODELS {
        let model = definition(id);
        let columns = names.split(' ').map(column).collect::<Result<Vec<_>, _>>()?;
        let mut counts = [[0; 2]; 2];
        for firm in &firms {
            let scope = analysis.scope(analysis.conventions());
            for (part, &column) in model.members(Role::Part).zip(&columns) {
                if let Some(cell) = firm.get(column).filter(|cell| !cell.is_empty()) {
                    let ratio = cell.parse::<Decimal>().or_else(|_| Decimal::from_scientific(cell));
                    scope.pin(part, 0, Ok(ratio.map_err(|_| format!("`{cell}` is not a number"))?.into()));
                }
            }
            if let Ok(score) = analysis.value_in(&scope, model, 0) {
                let [all, flagged] = &mut counts[usize::from(firm.get(fate) == Some(&"1"))];
                *all += 1;
                *flagged += u32::from(analysis.zone_of(model, score.number) == Some(Zone::Distress));
            }
        }
        let [[sound, sound_flagged], [failed, failed_flagged]] = counts;
        table += &format!("{id}\t{failed}\t{failed_flagged}\t{sound}\t{sound_flagged}\n");
    }
    Ok(table)
}
