//! What holds for any company.

use fastrand::Rng;
use rozbor::{
    analysis::{Analysis, Convention, Factors, Role, Split, Unit, definitions, print},
    export::json,
    statement::{Basis, Column, Document, Form, Input, MAX_AMOUNT, Period, Sheet, Statement},
    text::{Lang, MISSING},
};
use rust_decimal::{Decimal, dec};

use crate::{agree, analyse, support::random};

/// Four years around 2016, one of them of any length, with every input and any conventions.
fn any_company(seed: u64) -> Document {
    let mut rng = Rng::with_seed(seed);
    let mut document = random::company(seed, rng.i32(2011..2019), 4);
    document.periods[3].months = rng.u8(1..=24);
    document.periods[3].end = document.periods[2].end.months_later(document.periods[3].months.into());
    for period in &mut document.periods {
        let inputs = Input::ALL.iter().filter(|input| !input.is_rate());
        period.inputs.extend(inputs.map(|&input| (input, Decimal::from(rng.i32(1..5000)))));
    }
    for convention in Convention::ALL {
        let choice = rng.choice(convention.choices()).unwrap();
        document.settings.conventions.insert(convention.id().into(), choice.id.into());
    }
    document
}

#[test]
fn results_do_not_depend_on_the_scale() {
    for seed in 0..25 {
        let thousands = any_company(seed);
        let mut units = Document { scale: 1, ..thousands.clone() };
        for period in &mut units.periods {
            for sheet in period.sheets.values_mut() {
                for (line, amount) in sheet.stated(Column::Net).collect::<Vec<_>>() {
                    sheet.set(Column::Net, line, Some(amount * dec!(1000)));
                }
            }
            period.inputs.iter_mut().filter(|(input, _)| input.is_scaled()).for_each(|(_, each)| *each *= dec!(1000));
        }
        let (thousands, units) = (analyse(thousands), analyse(units));
        for (definition, period) in definitions().iter().flat_map(|each| (0..4).map(move |period| (each, period))) {
            let factor =
                if matches!(definition.unit, Unit::Amount | Unit::AmountPerHead) { dec!(1000) } else { dec!(1) };
            let holds = match (thousands.value(definition, period), units.value(definition, period)) {
                (Ok(one), Ok(other)) => agree(one.number * factor, other.number) && one.marks == other.marks,
                (one, other) => one == other,
            };
            assert!(holds, "seed {seed}: {} in period {period}", definition.id);
        }
    }
}

#[test]
fn du_pont_factors_multiply_to_roe() {
    let mut checked = 0;
    for seed in 0..60 {
        let mut document = any_company(seed);
        document.settings.conventions.remove("roe_profit");
        let analysis = analyse(document);
        for (period, roe) in analysis.periods().filter_map(|at| Some((at, analysis.number("roe", at)?))) {
            let product = |ids: &[&str]| ids.iter().map(|id| analysis.number(id, period).unwrap()).product();
            let ids = |factors: Factors| factors.definitions().iter().map(|each| each.id).collect::<Vec<_>>();
            for ids in [ids(Factors::Three), ids(Factors::Five), vec!["du_pont.roa", "du_pont.leverage"]] {
                assert!(agree(product(&ids), roe), "seed {seed}, period {period}: {ids:?}");
            }
            checked += 1;
        }
    }
    assert!(checked > 100, "{checked}");
}

#[test]
fn influences_add_up_to_the_change() {
    let mut checked = [0; 4];
    for seed in 0..60 {
        let analysis = analyse(any_company(seed));
        for (factors, from, to) in [(Factors::Three, 1, 3), (Factors::Five, 1, 2), (Factors::Five, 3, 2)] {
            for (count, split) in checked.iter_mut().zip(Split::ALL) {
                let Some(deviation) = analysis.deviation(factors, split, from, to) else { continue };
                let total: Decimal = deviation.influences.iter().map(|each| each.1).chain(deviation.residual).sum();
                assert!(agree(total, deviation.later - deviation.earlier), "seed {seed}: {split:?}");
                assert_eq!(deviation.residual.is_some(), split == Split::Residual);
                *count += 1;
            }
        }
    }
    assert!(checked.iter().all(|&count| count > 15), "{checked:?}");
}

fn extreme(rng: &mut Rng) -> Decimal {
    let any = Decimal::from_parts(rng.u32(..), rng.u32(..), rng.u32(..), false, rng.u32(..29));
    let size = rng.choice([Decimal::MAX, MAX_AMOUNT, Decimal::new(1, 28), Decimal::ZERO, Decimal::ONE, any, any]);
    if rng.u8(..4) == 0 { -size.unwrap() } else { size.unwrap() }
}

fn explain_everything(analysis: &Analysis, lang: Lang) {
    assert!(!json::results(analysis, lang).contains(MISSING));
    for definition in definitions().iter().filter(|each| each.role == Role::Result) {
        let (scope, last) = (analysis.scope_of(definition), analysis.periods().end - 1);
        assert!(!print::in_figures(&analysis.trace(scope, definition, last), lang).contains(MISSING));
    }
    analysis.drivers(rozbor::analysis::definition("roe"), 0, 1);
    analysis.doubts();
}

#[test]
fn no_amounts_make_the_engine_panic() {
    for seed in 0..30 {
        let mut rng = Rng::with_seed(seed);
        let mut document = Document { periods: (2015..2018).map(Period::calendar_year).collect(), ..any_company(seed) };
        let density = rng.u8(1..);
        for period in &mut document.periods {
            for statement in Statement::ALL {
                let mut sheet = Sheet::new(rng.choice(Form::of(statement).collect::<Vec<_>>()).unwrap());
                let columns = if statement == Statement::Assets { &Column::ALL[..] } else { &[Column::Net] };
                for (&column, line) in columns.iter().flat_map(|column| (0..150).map(move |line| (column, line))) {
                    sheet.set(column, line, (rng.u8(..) < density).then(|| extreme(&mut rng)));
                }
                period.put(sheet);
            }
            period.inputs.extend(Input::ALL.iter().map(|&input| (input, extreme(&mut rng))));
        }
        for constant in definitions().iter().filter(|each| each.role == Role::Constant && seed % 2 == 0) {
            document.settings.constants.insert(constant.id.into(), extreme(&mut rng));
        }
        explain_everything(&analyse(document), Lang::ALL[seed as usize % 2]);
    }
}

#[test]
fn no_factors_make_a_split_panic() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..1500 {
        let factors: Vec<_> = (0..3).map(|_| (extreme(&mut rng), extreme(&mut rng))).collect();
        for split in Split::ALL {
            assert!(split.influences(&factors).is_none_or(|influences| influences.len() == 3));
        }
    }
}

#[test]
fn the_short_way_to_an_amount_agrees_with_the_long_one() {
    let (mut rng, mut blanks) = (Rng::with_seed(5), 0);
    for seed in 0..200 {
        for mut sheet in random::company(seed, rng.i32(2012..2024), 1).periods.remove(0).sheets.into_values() {
            for (line, amount) in sheet.stated(Column::Net).collect::<Vec<_>>() {
                let is_kept = rng.u8(..10) < if amount.is_zero() { 2 } else { 9 };
                sheet.set(Column::Net, line, is_kept.then(|| amount + Decimal::from(u8::from(rng.u8(..10) == 0))));
            }
            for (line, figure) in sheet.figures(Column::Net).lines.into_iter().enumerate() {
                let Some(amount) = sheet.plain_amount(Column::Net, line) else { continue };
                assert!(figure.is_some_and(|it| it.amount == amount && it.basis != Basis::Partial), "seed {seed}");
                blanks += usize::from(sheet.get(Column::Net, line).is_none());
            }
        }
    }
    assert!(blanks > 1000, "{blanks}");
}

#[test]
fn a_saved_document_opens_as_it_was() {
    for seed in 0..10 {
        let document = any_company(seed);
        assert!(Document::from_json(&document.to_json()).unwrap() == document, "seed {seed}");
    }
}
