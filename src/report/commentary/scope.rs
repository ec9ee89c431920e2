//! What the analysis rests on, and what the statements leave it unable to say.

use super::Prose;
use crate::{msg, report::Context, statement::Statement, text::Message};

pub fn scope(context: &Context) -> Vec<Prose> {
    if context.last().is_none() {
        return vec![Prose::new("company.scope", [context.say(msg!("comment-no-statements")).done()])];
    }
    let (context, document) = (&context.annual(), context.document());
    let those =
        |test: &dyn Fn(usize) -> bool| context.periods.iter().copied().filter(|&at| test(at)).collect::<Vec<_>>();
    let note = |message: Message, periods: Vec<usize>| {
        let draft = context.say(message).only_if(!periods.is_empty()).flag("all", periods == context.periods);
        draft.periods("when", msg!("comment-for"), &periods).done()
    };
    let lacks = |statement, period| context.analysis.figures(statement, period).is_none();
    let is_old =
        |period: usize| document.periods[period].sheet(Statement::Income).map(|sheet| sheet.form().layout.is_old());
    let crosses = [true, false].iter().all(|old| context.periods.iter().any(|&period| is_old(period) == Some(*old)));
    let after_gap = |period| Some(&period) != context.periods.first() && document.previous(period).is_none();
    let sentences = [
        context.say(msg!("comment-scope", span = context.span(), count = context.periods.len())).done(),
        note(msg!("comment-no-income"), those(&|period| lacks(Statement::Income, period))),
        note(
            msg!("comment-no-balance"),
            those(&|period| lacks(Statement::Assets, period) || lacks(Statement::Liabilities, period)),
        ),
        note(msg!("comment-gap"), those(&after_gap)),
        note(msg!("comment-odd-length"), those(&|period| document.periods[period].months != 12)),
        context.say(msg!("comment-forms")).only_if(crosses).done(),
    ];
    vec![Prose::new("company.scope", sentences)]
}
