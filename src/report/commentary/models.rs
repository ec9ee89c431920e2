//! Commentary on the models: whether they agree, and why not.

use rust_decimal::{Decimal, dec};

use super::{Prose, Sentence, causes::After};
use crate::{
    analysis::{Definition, Role, Unit, Zone, definition},
    msg,
    report::{Context, Profile},
    statement::Input,
};

/// One of each family, so that variants of the same model do not outvote the others.
const JURY: [&str; 5] = ["altman_private", "in05", "taffler_modified", "bonity_index", "quicktest_points"];

/// Those that do not rest on sales, for a company whose sales are small against its assets by nature.
const WITHOUT_SALES: [&str; 2] = ["altman_nonmanufacturing", "zmijewski"];

/// The models that give the verdict on this kind of company.
pub fn jury(context: &Context) -> &'static [&'static str] {
    if matches!(context.profile(), Some(Profile::Holding | Profile::Property)) { &WITHOUT_SALES } else { &JURY }
}

pub fn comment(context: &Context, last: usize) -> Vec<Prose> {
    let sentences = [
        verdict(context, last),
        fitness(context),
        disagreement(context, last),
        near_bound(context, last),
        difficulty(context, last),
        flag(context, last),
    ];
    vec![Prose::new("models.verdict", sentences)]
}

/// What one of the main models says of the firm, and since when.
pub fn model(context: &Context, model: &'static Definition) -> Option<Prose> {
    let (id, last) = (model.id, context.last()?);
    let sentences = if id == "eva" {
        vec![value_creation(context, last)]
    } else {
        let opening = context.say(msg!("comment-score")).only_if(jury(context).contains(&id)).about(id);
        let opening = opening.during("when", last).value("value", id, last).zone("zone", id, last).done()?;
        let history = zone_change(context, id, last);
        // A score in points moves in steps, which no one amount explains.
        let cause = context.cause(id, After::History).filter(|_| id != "quicktest_points");
        vec![Some(opening), history, cause]
    };
    Some(Prose::new(format!("models.{id}_result"), sentences))
}

/// The models in each zone that has any, from safe to distress.
fn camps(context: &Context, period: usize) -> Vec<(Zone, Vec<&'static str>)> {
    let camp =
        |zone| (zone, jury(context).iter().copied().filter(|id| context.zone_at(id, period) == Some(zone)).collect());
    let camps = [Zone::Safe, Zone::Grey, Zone::Distress].into_iter().map(camp);
    camps.filter(|camp: &(Zone, Vec<_>)| !camp.1.is_empty()).collect()
}

/// Which models put the firm in which zone.
fn verdict(context: &Context, period: usize) -> Option<Sentence> {
    tell(context, period, true)
}

/// How many do.
pub fn tally(context: &Context, period: usize) -> Option<Sentence> {
    tell(context, period, false)
}

fn tell(context: &Context, period: usize, named: bool) -> Option<Sentence> {
    let camps = camps(context, period);
    let agreement = match &camps[..] {
        [(_, models)] if models.len() == 1 => "alone",
        [_] => "agree",
        [(Zone::Safe, _), .., (Zone::Distress, _)] => "disagree",
        _ => "differ",
    };
    let camp = |(position, (zone, models)): (usize, &(Zone, Vec<&'static str>))| {
        let names = models.iter().map(|id| context.say(msg!("comment-name")).about(id).zone("zone", id, period));
        let draft = context.say(msg!("comment-camp", zone = zone.id(), count = models.len(), agreement = agreement));
        draft
            .flag("named", named || agreement == "alone")
            .flag("first", position == 0)
            .clauses("models", names.collect())
    };
    let draft = context.say(msg!("comment-verdict", agreement = agreement, count = camps.len())).flag("named", named);
    let names = ["first", "second", "third"].into_iter().zip(camps.iter().enumerate().map(camp));
    let draft = names.fold(draft.only_if(!camps.is_empty()), |draft, (name, camp)| draft.clause(name, camp));
    draft.during("when", period).done()
}

/// Where the usual models do not fit the company.
fn fitness(context: &Context) -> Option<Sentence> {
    let profile =
        context.profile().filter(|each| [Profile::Holding, Profile::Property, Profile::StartUp].contains(each))?;
    context.say(msg!("comment-models-unfit", profile = profile.id())).done()
}

/// A company that grows from nothing is flagged whatever its books are like.
fn flag(context: &Context, period: usize) -> Option<Sentence> {
    let is_flagged =
        context.zone_at("beneish", period)? == Zone::Above && jury(context) == JURY && !context.is(Profile::StartUp);
    context.say(msg!("comment-beneish")).only_if(is_flagged).value("value", "beneish", period).done()
}

/// Why Altman is content where IN05 is not.
fn disagreement(context: &Context, period: usize) -> Option<Sentence> {
    let altman = Some(definition("altman_private")).filter(|altman| jury(context).contains(&altman.id))?;
    let kinder =
        context.zone_at("altman_private", period)? == Zone::Safe && context.zone_at("in05", period)? != Zone::Safe;
    let turnover = context.analysis.contribution(altman.members(Role::Part).last()?, period).1?;
    let share = turnover
        .checked_div(context.at("altman_private", period)?)
        .filter(|share| kinder && *share > dec!(0.5) && *share <= Decimal::ONE)?;
    context.say(msg!("comment-altman-turnover")).derived("turnover", Unit::Percent, share).done()
}

fn near_bound(context: &Context, period: usize) -> Option<Sentence> {
    ["in05", "altman_private"].into_iter().filter(|id| jury(context).contains(id)).find_map(|id| {
        let bound = context.near_bound(id, period)?;
        context.say(msg!("comment-near-bound")).about(id).value("value", id, period).bound("bound", id, bound).done()
    })
}

/// How long the firm has been in its present zone.
fn zone_change(context: &Context, id: &'static str, last: usize) -> Option<Sentence> {
    let history = context.history(id);
    let other = history.iter().rposition(|point| context.zone_at(id, point.0) != context.zone_at(id, last));
    let draft = match other {
        Some(position) => {
            let (earlier, entered) = (history[position].0, history.get(position + 1)?.0);
            let draft = context.say(msg!("comment-zone-since")).flag("new", entered == last);
            // In a year that is missing it may have been anywhere.
            let unbroken =
                history[position..].windows(2).all(|pair| context.document().previous(pair[1].0) == Some(pair[0].0));
            let draft = draft.only_if(unbroken || entered == last);
            draft.during("when", entered).during("then", earlier).zone("zone", id, earlier)
        }
        None => context.say(msg!("comment-zone-always")).only_if(history.len() > 1 && !context.has_doubtful(id)),
    };
    draft.about(id).done()
}

fn value_creation(context: &Context, period: usize) -> Option<Sentence> {
    let typed = context.document().periods[period].inputs.contains_key(&Input::CostOfEquity);
    let draft = context.say(msg!("comment-eva")).flag("typed", typed).during("when", period);
    draft.value("cost", "cost_of_equity", period).size("value", "eva", period).done()
}

fn difficulty(context: &Context, period: usize) -> Option<Sentence> {
    let holds = context.exceeds("undertaking_in_difficulty", period, Decimal::ZERO);
    context.say(msg!("comment-difficulty")).only_if(holds).sign("sign", "undertaking_in_difficulty", period).done()
}
