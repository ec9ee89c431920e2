//! What kind of company it is, in the figures that matter for that kind.

use super::latest::Latest;
use crate::{
    analysis::Convention,
    msg,
    report::{
        Context, Profile,
        commentary::{Prose, Sentence},
    },
    text::Message,
};

pub fn kind(context: &Context) -> Option<Prose> {
    let latest = Latest::of(context)?;
    let (profile, is_chosen) = (latest.profile?, context.analysis.conventions().position(Convention::Profile) > 0);
    let opening = context.say(msg!("kind-opening", profile = profile.id())).flag("chosen", is_chosen);
    Some(Prose::new("summary.kind", [opening.done()].into_iter().chain(figures(&latest, profile))))
}

fn figures(latest: &Latest, profile: Profile) -> Vec<Option<Sentence>> {
    let (context, last) = (latest.context, latest.period);
    let say = |name: &str| context.say(Message::new(format!("kind-{name}")));
    let costs = |first| {
        say("costs").about(first).share("first", first, "total_output", last).share(
            "pay",
            "personnel_costs",
            "total_output",
            last,
        )
    };
    let drafts = match profile {
        Profile::Trader => vec![
            say("margin").value("margin", "trade_margin_ratio", last).value("amount", "trade_margin", last),
            say("stock").value("days", "inventory_days", last).share("share", "inventory", "total_assets", last),
        ],
        Profile::Property => vec![
            say("property"),
            say("property-debt")
                .only_if(latest.positive("net_debt").is_some())
                .share("share", "financial_debt", "total_assets", last)
                .value("years", "net_debt_to_ebitda", last),
        ],
        Profile::Holding => vec![
            say("shares").value("income", "financial_revenues", last).value("sales", "sales", last),
            say("holding"),
        ],
        Profile::StartUp => {
            let months = latest.at("cash_runway_months");
            let runway = say("runway").only_if(months.is_some()).months("months", months.unwrap_or_default());
            let lent =
                say("owners").only_if(latest.positive("related_debt").is_some()).value("lent", "related_debt", last);
            vec![say("start-up"), runway, lent]
        }
        Profile::Producer | Profile::Services => {
            let first = if profile == Profile::Producer { "material" } else { "services" };
            vec![costs(if latest.at(first).is_some() { first } else { "consumption" })]
        }
    };
    drafts.into_iter().map(|draft| draft.done()).collect()
}
