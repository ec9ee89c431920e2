//! The options that name a company's files and say how to analyse it.

use std::{
    path::{Path, PathBuf},
    rc::Rc,
};

use clap::{
    Args,
    builder::{PossibleValuesParser, TypedValueParser},
};
use rust_decimal::Decimal;

use super::{
    Failure, doubts,
    industry::IndustryOptions,
    read::{self, ReadOptions, Reading},
};
use crate::{
    analysis::{Analysis, check_settings},
    msg,
    statement::{Document, Input, Range, Settings},
    t,
    text::{Lang, Message},
};

#[derive(Args)]
pub struct CompanyOptions {
    /// The statements of one company, in any supported format
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// The company's name, in place of any that the files give
    #[arg(long)]
    name: Option<String>,
    #[command(flatten)]
    pub method: MethodOptions,
    #[command(flatten)]
    industry: IndustryOptions,
    #[command(flatten)]
    pub read: ReadOptions,
}

#[derive(Args)]
#[command(next_help_heading = "Method")]
pub struct MethodOptions {
    /// The language of reports and messages
    #[arg(long, help_heading = None, default_value = "cs", value_parser = lang_parser())]
    pub lang: Lang,
    /// Choose a convention, for everything or for one indicator
    #[arg(long, value_name = "[INDICATOR.]CONVENTION=CHOICE", value_parser = setting)]
    set: Vec<(String, String)>,
    /// Give a figure from outside the statements, for every period or for one; rates as 0.05 or 5%
    #[arg(long, value_name = "NAME[@PERIOD]=NUMBER", value_parser = input)]
    input: Vec<(Input, Option<String>, Decimal)>,
    /// Change a recommended range; either bound may be left out
    #[arg(long, value_name = "INDICATOR=LOW..HIGH", value_parser = range)]
    range: Vec<(String, Range)>,
    /// Change a constant of a model
    #[arg(long, value_name = "ID=NUMBER", value_parser = numbered)]
    constant: Vec<(String, Decimal)>,
}

fn pair(text: &str) -> Result<(String, String), String> {
    let (name, value) = text.split_once('=').ok_or("expected NAME=VALUE")?;
    Ok((name.trim().to_owned(), value.trim().to_owned()))
}

fn setting(text: &str) -> Result<(String, String), String> {
    // Without a choice it is refused later, by a message that lists the choices.
    pair(text).or_else(|_| Ok((text.to_owned(), String::new())))
}

/// With a point or a comma for decimals. A comma before three digits could group thousands, so it is refused.
fn number(text: &str) -> Result<Decimal, String> {
    let digits: String = text.trim_end_matches('%').replace('−', "-").split_whitespace().collect();
    let could_group =
        digits.split_once(',').is_some_and(|(whole, rest)| rest.len() == 3 && whole.trim_start_matches('-') != "0");
    if could_group {
        return Err(format!("`{text}` is ambiguous: write a decimal point, and no mark between thousands"));
    }
    let number: Decimal = digits.replace(',', ".").parse().map_err(|_| format!("`{text}` is not a number"))?;
    Ok(if text.ends_with('%') { number / Decimal::ONE_HUNDRED } else { number }.normalize())
}

pub(super) fn numbered(text: &str) -> Result<(String, Decimal), String> {
    let (name, value) = pair(text)?;
    Ok((name, number(&value)?))
}

fn input(text: &str) -> Result<(Input, Option<String>, Decimal), String> {
    let (name, value) = pair(text)?;
    let (id, period) = name.split_once('@').map_or((name.as_str(), None), |(id, period)| (id, Some(period.to_owned())));
    let known = || Input::ALL.iter().map(|input| input.id()).collect::<Vec<_>>().join(", ");
    let input = Input::from_id(id).ok_or_else(|| format!("there is no input `{id}`; choose from {}", known()))?;
    let number = number(&value)?;
    if input.is_rate() && number.abs() > Decimal::ONE && !text.ends_with('%') {
        return Err(format!("a rate is a fraction: write {number}% or {}", number / Decimal::ONE_HUNDRED));
    }
    if !input.is_rate() && (number < Decimal::ZERO || text.ends_with('%')) {
        return Err(format!("`{id}` is a count or an amount: it is neither negative nor in per cent"));
    }
    Ok((input, period, number))
}

fn range(text: &str) -> Result<(String, Range), String> {
    let (id, bounds) = pair(text)?;
    let (low, high) = bounds.split_once("..").ok_or("expected LOW..HIGH, such as 1.5..2.5 or 5..")?;
    let bound = |text: &str| (!text.is_empty()).then(|| number(text)).transpose();
    Ok((id, Range { low: bound(low)?, high: bound(high)?, strict: false }))
}

pub(super) fn find_period(document: &Document, name: &str) -> Result<usize, Message> {
    document
        .find_period(name)
        .ok_or_else(|| msg!("cli-unknown-period", period = name, known = document.period_names().join(", ")))
}

impl MethodOptions {
    fn settings(&self) -> Settings {
        Settings {
            conventions: self.set.iter().cloned().collect(),
            ranges: self.range.iter().cloned().collect(),
            constants: self.constant.iter().cloned().collect(),
        }
    }

    /// What can be checked before any file is read.
    pub fn check(&self) -> Result<(), Failure> {
        check_settings(&self.settings()).map_err(|message| Failure::Usage(message.text(self.lang)))
    }

    pub fn apply(&self, document: &mut Document) -> Result<(), Message> {
        let Settings { conventions, ranges, constants } = self.settings();
        document.settings.conventions.extend(conventions);
        document.settings.ranges.extend(ranges);
        document.settings.constants.extend(constants);
        // A figure for one period wins over one for all, in whatever order they were given.
        let (single, general): (Vec<_>, Vec<_>) = self.input.iter().partition(|(_, period, _)| period.is_some());
        for (input, period, number) in general.into_iter().chain(single) {
            let only = period.as_deref().map(|name| find_period(document, name)).transpose()?;
            for (_, period) in
                document.periods.iter_mut().enumerate().filter(|(at, _)| only.is_none_or(|only| only == *at))
            {
                period.inputs.insert(*input, *number);
            }
        }
        document.validate()
    }
}

impl CompanyOptions {
    /// Reads the files, printing warnings, and applies the options. Also gives how the call ends once its output is
    /// written.
    pub fn document(&self) -> Result<(Document, Result<(), Failure>), Failure> {
        let lang = self.method.lang;
        self.method.check()?;
        let Reading { mut document, mut warnings, is_open } = read::document(&self.files, &self.read, lang)?;
        let analysis = Analysis::new(Rc::new(document.clone()));
        warnings.extend(doubts::warnings(&analysis, lang));
        warnings.iter().for_each(|warning| eprintln!("warning: {warning}"));
        if let Some(name) = &self.name {
            document.company.name.clone_from(name);
        }
        self.method.apply(&mut document).map_err(|message| Failure::Usage(message.text(lang)))?;
        self.industry.apply(&mut document, lang)?;
        Ok((document, doubts::verdict(self.read.strict && (is_open || doubts::has_any(&analysis)), lang)))
    }

    /// Refuses an output that would replace one of the files that are read.
    pub fn protect(&self, output: Option<&Path>) -> Result<(), Failure> {
        let Some(target) = output.and_then(|path| path.canonicalize().ok()) else { return Ok(()) };
        let is_target = |file: &&PathBuf| file.is_file() && file.canonicalize().is_ok_and(|path| path == target);
        match self.files.iter().chain(&self.industry.industry).find(is_target) {
            Some(file) => Err(Failure::Usage(t!(self.method.lang, "cli-overwrite", file = file.display().to_string()))),
            None => Ok(()),
        }
    }
}

pub fn lang_parser() -> impl TypedValueParser<Value = Lang> {
    PossibleValuesParser::new(["cs", "en"]).map(|code| if code == "en" { Lang::En } else { Lang::Cs })
}
