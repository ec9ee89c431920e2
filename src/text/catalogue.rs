//! The Fluent files of `locales/`, compiled in.

use std::sync::LazyLock;

use fluent_bundle::{FluentArgs, FluentResource, concurrent::FluentBundle};

use super::Lang;

/// Opens the text that stands in for a missing or broken message, so that tests can look for it.
pub const MISSING: char = '⟦';

macro_rules! sources {
    ($lang:literal) => {
        sources!(
            $lang: "analysis" "certainty" "check" "cli" "commentary" "comparison" "diagnosis" "editor" "export"
            "import" "industry" "interim" "page" "plan" "report" "sharing" "start" "statement" "storage" "views" "what-if"
        )
    };
    ($lang:literal: $($file:literal)*) => {
        &[$(include_str!(concat!("../../locales/", $lang, "/", $file, ".ftl"))),*]
    };
}

type Bundle = FluentBundle<FluentResource>;

static CZECH: LazyLock<Bundle> = LazyLock::new(|| load(Lang::Cs, sources!("cs")));
static ENGLISH: LazyLock<Bundle> = LazyLock::new(|| load(Lang::En, sources!("en")));

fn load(lang: Lang, sources: &[&str]) -> Bundle {
    let mut bundle = Bundle::new_concurrent(vec![lang.code().parse().unwrap_or_default()]);
    // The isolating marks would end up in spreadsheets and on the clipboard.
    bundle.set_use_isolating(false);
    for source in sources {
        let resource = FluentResource::try_new((*source).to_owned()).unwrap_or_else(|(readable, _)| readable);
        bundle.add_resource_overriding(resource);
    }
    bundle
}

fn bundle(lang: Lang) -> &'static Bundle {
    match lang {
        Lang::Cs => &CZECH,
        Lang::En => &ENGLISH,
    }
}

pub fn has_message(lang: Lang, key: &str) -> bool {
    match key.split_once('.') {
        Some((key, attribute)) => bundle(lang).get_message(key).is_some_and(|m| m.get_attribute(attribute).is_some()),
        None => bundle(lang).has_message(key),
    }
}

/// The key may name an attribute: `noun-sales.gender`.
pub(super) fn format(lang: Lang, key: &str, args: &FluentArgs) -> String {
    let bundle = bundle(lang);
    let mut errors = Vec::new();
    let pattern = match key.split_once('.') {
        Some((key, attribute)) => bundle.get_message(key).and_then(|m| Some(m.get_attribute(attribute)?.value())),
        None => bundle.get_message(key).and_then(|message| message.value()),
    };
    match pattern.map(|pattern| bundle.format_pattern(pattern, Some(args), &mut errors)) {
        Some(text) if errors.is_empty() => text.into_owned(),
        _ => format!("{MISSING}{key}⟧"),
    }
}
