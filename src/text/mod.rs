//! Languages, messages and the spelling of numbers.

mod catalogue;
mod message;
mod number;

pub use catalogue::{MISSING, has_message};
pub use message::{Arg, Message};
pub use number::{Format, round};

use serde::{Deserialize, Serialize};
use unicode_normalization::char::{decompose_compatible, is_combining_mark};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Lang {
    #[default]
    Cs,
    En,
}

impl Lang {
    pub const ALL: [Lang; 2] = [Lang::Cs, Lang::En];

    pub fn code(self) -> &'static str {
        match self {
            Lang::Cs => "cs",
            Lang::En => "en",
        }
    }

    /// "a, b and c".
    pub fn list(self, items: &[String]) -> String {
        match items {
            [] => String::new(),
            [only] => only.clone(),
            [rest @ .., last] => crate::t!(self, "list-and", rest = rest.join(", "), last = last),
        }
    }
}

/// A name that is declared beside the thing it names: a line of a form, an indicator, a convention.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Label {
    pub cs: &'static str,
    pub en: &'static str,
}

impl Label {
    pub const fn new(cs: &'static str, en: &'static str) -> Self {
        Label { cs, en }
    }

    pub fn get(self, lang: Lang) -> &'static str {
        match lang {
            Lang::Cs => self.cs,
            Lang::En => self.en,
        }
    }
}

/// Lower case, without diacritics or ligatures: the form in which text is compared.
pub fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let mut folded = String::with_capacity(text.len());
    let mut push = |c: char| match c {
        _ if c.is_ascii() => folded.push(c.to_ascii_lowercase()),
        _ if is_combining_mark(c) => {}
        _ => folded.extend(c.to_lowercase()),
    };
    text.chars().for_each(|c| decompose_compatible(c, &mut push));
    folded
}

/// Text made safe for HTML and XML, in content and in attributes. Characters that XML forbids are left out.
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\'' => escaped.push_str("&#39;"),
            '\0'..='\u{8}' | '\u{b}' | '\u{c}' | '\u{e}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => {}
            _ => escaped.push(c),
        }
    }
    escaped
}

/// The text with a capital at its start.
pub fn capitalise(text: &str) -> String {
    let mut chars = text.chars();
    chars.next().map(|first| first.to_uppercase().chain(chars).collect()).unwrap_or_default()
}

/// A name as it stands inside a sentence. Abbreviations keep their capitals.
pub fn uncapitalise(name: &str) -> String {
    let mut chars = name.chars();
    match (chars.next(), chars.clone().next()) {
        (Some(first), Some(second)) if second.is_lowercase() || name.starts_with("A ") => {
            first.to_lowercase().chain(chars).collect()
        }
        _ => name.to_owned(),
    }
}
