//! The formats that can be written.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Json,
    Html,
    Csv,
    Xlsx,
    Docx,
}

impl Kind {
    pub const ALL: [Kind; 5] = [Kind::Json, Kind::Html, Kind::Csv, Kind::Xlsx, Kind::Docx];

    pub fn extension(self) -> &'static str {
        match self {
            Kind::Json => "json",
            Kind::Html => "html",
            Kind::Csv => "csv",
            Kind::Xlsx => "xlsx",
            Kind::Docx => "docx",
        }
    }

    pub fn mime_type(self) -> &'static str {
        match self {
            Kind::Json => "application/json",
            Kind::Html => "text/html;charset=utf-8",
            Kind::Csv => "text/csv;charset=utf-8",
            Kind::Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            Kind::Docx => "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
        }
    }
}
