//! The message files against each other and against the source, the page's included.
#![allow(clippy::unwrap_used, reason = "only tests")]

mod files;
mod source;
#[path = "../support/mod.rs"]
mod support;

use rozbor::{
    analysis::{Group, Split, Zone},
    statement::Statement,
    text::{Lang, MISSING, has_message},
};

use self::source::Source;

fn assert_none(faults: Vec<String>) {
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn both_languages_have_the_same_keys_with_the_same_variables() {
    let mut faults = Vec::new();
    for (lang, other) in [(Lang::Cs, Lang::En), (Lang::En, Lang::Cs)] {
        let others = files::messages(other);
        for (key, needs) in files::messages(lang) {
            match others.get(&key) {
                None => faults.push(format!("{key} is missing in {}", other.code())),
                Some(theirs) => faults.extend(
                    needs
                        .shown
                        .difference(&theirs.shown)
                        .map(|name| format!("{key} lacks ${name} in {}", other.code())),
                ),
            }
        }
    }
    assert_none(faults);
}

#[test]
fn every_message_is_compiled_in() {
    for lang in Lang::ALL {
        assert_none(files::messages(lang).into_keys().filter(|key| !has_message(lang, key)).collect());
    }
}

#[test]
fn every_message_that_the_source_asks_for_exists_and_gets_its_variables() {
    let (source, mut faults) = (Source::of_project(), Vec::new());
    assert!(source.calls.len() > 300);
    for lang in Lang::ALL {
        let messages = files::messages(lang);
        for call in &source.calls {
            let place = format!("{}: {} in {}", call.file, call.key, lang.code());
            match messages.get(&call.key) {
                None => faults.push(format!("{place} is missing")),
                // A sentence gets its variables step by step; the report's tests check those.
                Some(_) if call.file.contains("commentary") || call.file.contains("diagnosis") => {}
                Some(needs) => {
                    let lacking = needs.shown.union(&needs.selectors).filter(|name| !call.given.contains(*name));
                    faults.extend(lacking.map(|name| format!("{place} needs ${name}")));
                }
            }
        }
    }
    assert_none(faults);
}

#[test]
fn messages_whose_key_is_made_from_an_id_exist() {
    let groups =
        [Group::Quantities, Group::CashFlow, Group::DuPont, Group::Models].into_iter().chain(Group::INDICATORS);
    let zones = [Zone::Below, Zone::Within, Zone::Above, Zone::Distress, Zone::Grey, Zone::Safe];
    let names = groups.map(Group::name).chain(zones.map(Zone::name));
    let names = names.chain(Split::ALL.map(Split::name)).chain(Statement::ALL.map(Statement::name));
    assert_none(
        names.flat_map(|name| Lang::ALL.map(|lang| name.text(lang))).filter(|text| text.contains(MISSING)).collect(),
    );
}

#[test]
fn no_message_is_unused() {
    let source = Source::of_project();
    let messages = files::messages(Lang::Cs);
    let is_quoted = |key: &String| messages.values().any(|needs| needs.quoted.contains(key));
    let unused = messages.keys().filter(|key| !source.mentions(key) && !is_quoted(key));
    assert_none(unused.map(|key| format!("{key} is unused")).collect());
}

#[test]
fn the_source_is_read_through_other_macros_and_across_lines() {
    let mut source = Source::default();
    source.read(
        "a.rs",
        r#"html! { <p>{ t!(pick(a, b), "one",
            count = f(x, y), cause = msg!("two")) }</p> } // msg!("comment")
        Message::new(format!("zone-{}", id))"#,
    );
    let calls: Vec<_> = source.calls.iter().map(|call| format!("{} {:?}", call.key, call.given)).collect();
    assert_eq!(calls, [r#"one {"cause", "count"}"#, "two {}"]);
    assert!(source.mentions("zone-grey") && !source.mentions("comment"));
}
