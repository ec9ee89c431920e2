//! Every saved company, named set of conventions and industry in one file.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::Value;

use crate::{
    msg,
    statement::{Document, Industry, Settings},
    text::Message,
};

const FORMAT: &str = "rozbor-backup";
/// The latest. A backup without industries is written as version 1.
const VERSION: u32 = 2;

#[derive(Serialize, Deserialize)]
struct Saved {
    format: String,
    version: u32,
    #[serde(default)]
    documents: Vec<Value>,
    #[serde(default)]
    presets: BTreeMap<String, Value>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    industries: BTreeMap<String, Value>,
}

#[derive(Debug, PartialEq)]
pub struct Backup {
    /// One that cannot be read does not stop the others.
    pub documents: Vec<Result<Document, Message>>,
    pub presets: BTreeMap<String, Result<Settings, Message>>,
    pub industries: BTreeMap<String, Result<Industry, Message>>,
}

/// Whether a file that starts so is a backup.
pub fn is_backup(start: &str) -> bool {
    start.trim_start_matches('\u{feff}').trim_start().starts_with('{') && start.contains(&format!("\"{FORMAT}\""))
}

/// Takes documents as they are stored, so that a damaged or a newer one is kept too.
pub fn write(
    documents: &[String],
    presets: &BTreeMap<String, Settings>,
    industries: &BTreeMap<String, Industry>,
) -> String {
    let saved = Saved {
        format: FORMAT.into(),
        version: if industries.is_empty() { 1 } else { VERSION },
        documents: documents.iter().map(|json| serde_json::from_str(json).unwrap_or(json.as_str().into())).collect(),
        presets: as_values(presets),
        industries: as_values(industries),
    };
    serde_json::to_string(&saved).unwrap_or_default() + "\n"
}

pub fn read(json: &str) -> Result<Backup, Message> {
    let saved: Saved = serde_json::from_str(json.trim_start_matches('\u{feff}')).map_err(damaged)?;
    if saved.version > VERSION {
        return Err(msg!("page-backup-newer"));
    }
    Ok(Backup {
        documents: saved.documents.iter().map(|document| Document::from_json(&document.to_string())).collect(),
        presets: opened(saved.presets),
        industries: opened(saved.industries),
    })
}

fn damaged(error: serde_json::Error) -> Message {
    msg!("page-backup-damaged", cause = error.to_string())
}

fn as_values(named: &BTreeMap<String, impl Serialize>) -> BTreeMap<String, Value> {
    named.iter().map(|(name, it)| (name.clone(), serde_json::to_value(it).unwrap_or_default())).collect()
}

fn opened<T: DeserializeOwned>(named: BTreeMap<String, Value>) -> BTreeMap<String, Result<T, Message>> {
    named.into_iter().map(|(name, it)| (name, serde_json::from_value(it).map_err(damaged))).collect()
}
