//! Why a value is undefined, as a public name and in words.

use super::{Conventions, Undefined, print};
use crate::{t, text::Lang};

impl Undefined {
    pub fn is_missing_input(self) -> bool {
        !matches!(self, Undefined::ZeroDenominator(_) | Undefined::NotPositive(_) | Undefined::TooLarge)
    }

    /// The public name of the kind of reason.
    pub fn reason(self) -> &'static str {
        match self {
            _ if self.is_missing_input() => "missing_input",
            Undefined::ZeroDenominator(_) => "zero_denominator",
            _ => "not_meaningful",
        }
    }

    /// The reason as a sentence. The conventions are those under which the value was computed.
    pub fn describe(self, conventions: Conventions, lang: Lang) -> String {
        match self {
            Undefined::NoStatement(statement) => t!(lang, "undefined-statement", statement = statement.name()),
            Undefined::UnknownLine(statement, line) => {
                t!(lang, "undefined-line", statement = statement.name(), line = line.name())
            }
            Undefined::NotInForm(line) => t!(lang, "undefined-not-in-form", line = line.short_label(lang)),
            Undefined::NoGrossColumn => t!(lang, "undefined-gross"),
            Undefined::NoInput(input) => t!(lang, "undefined-input", input = input.label()),
            Undefined::NoPreviousPeriod => t!(lang, "undefined-previous"),
            Undefined::NoIndustry => t!(lang, "undefined-industry"),
            Undefined::NoAnswer(id) => t!(lang, "undefined-answer", question = super::definition(id).name),
            Undefined::ByFunction => t!(lang, "undefined-by-function"),
            Undefined::ZeroDenominator(what) => {
                t!(lang, "undefined-zero", what = print::declared(what, conventions, lang))
            }
            Undefined::NotPositive(what) => {
                t!(lang, "undefined-not-positive", what = print::declared(what, conventions, lang))
            }
            Undefined::TooLarge => t!(lang, "undefined-too-large"),
        }
    }
}
