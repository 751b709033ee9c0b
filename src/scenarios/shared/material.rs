//! The physical state of what is received, and the chemical's fraction in it and in the product.

use crate::activities::Material;
use crate::assessment::ledger::Ledger;
use crate::assessment::step::Value;
use crate::assessment::term::Term;
use crate::case::choices::{Choice, Function, ProductType, State};
use crate::case::message::Code;
use crate::case::preset::Basis;
use crate::case::{Column, Side, defaults};
use crate::models::citation::{DUST, METHOD};
use crate::models::facility;

/// The state as received, in a scenario that has a usual one.
pub(in crate::scenarios) fn state_or(ledger: &mut Ledger, usual: State, basis: &'static Basis) -> State {
    let state = ledger.choice_or(Column::PhysicalState, usual, basis);
    with_moisture(ledger, state)
}

/// The material received, in a scenario that takes liquids and solids alike.
pub(in crate::scenarios) fn received(ledger: &mut Ledger) -> Material {
    let state = ledger.choice(Column::PhysicalState).unwrap_or_else(|| assume_state(ledger));
    let state = with_moisture(ledger, state);
    Material { state, fraction: ledger.given_or(Column::ChemicalFraction, defaults::NEAT), undiluted: true }
}

fn assume_state(ledger: &mut Ledger) -> State {
    let is_lower_bound = ledger.case.amount(Column::MeltingPoint).is_some_and(|amount| amount.side == Side::Above);
    let (state, basis) = match ledger.given(Column::MeltingPoint).map(Value::high) {
        Some(celsius) if celsius > 25.0 + 1e-9 || (is_lower_bound && celsius >= 25.0) => {
            (State::Powder, basis!(METHOD "Physical state", "it melts above 25 C"))
        }
        Some(_) => (State::Liquid, basis!(METHOD "Physical state", "it melts at 25 C or below")),
        None if matches!(ledger.choice(Column::Function), Some(Function::Polymer | Function::Oligomer)) => {
            (State::Powder, basis!(METHOD "Physical state", "it is a polymer or oligomer with no melting point given"))
        }
        None => (State::Liquid, basis!(METHOD "Physical state", "no melting point is given")),
    };
    let text =
        format!("The physical_state is taken as {}, since {}. Give it if you know it.", state.key(), basis.condition);
    ledger.say(Code::StateAssumed, Column::PhysicalState, text);
    ledger.assume_choice(Column::PhysicalState, state, basis)
}

fn with_moisture(ledger: &mut Ledger, state: State) -> State {
    if !matches!(state, State::Powder | State::Granules)
        || ledger.given(Column::MoistureFraction).is_none_or(|moisture| moisture.high() <= 0.5)
    {
        return state;
    }
    let text = "With a moisture_fraction over 0.5 the solid is taken as wet_cake, which makes no dust.";
    ledger.say(Code::StateAssumed, Column::MoistureFraction, text);
    ledger.assume_choice(Column::PhysicalState, State::WetCake, basis!(DUST "Scope", "a solid with over 50% moisture"))
}

pub(in crate::scenarios) fn product(
    ledger: &mut Ledger,
    received: Material,
    component_fraction: Value,
    state: State,
) -> Material {
    let fraction =
        ledger.apply(Term::FractionInProduct, &facility::PRODUCT_FRACTION, [received.fraction, component_fraction]);
    Material { state, fraction, undiluted: component_fraction.high() == 1.0 }
}

/// The given product type, if it is one of the scenario's own.
pub(in crate::scenarios) fn product_type(ledger: &mut Ledger, own: &[ProductType]) -> Option<ProductType> {
    let given = ledger.choice(Column::ProductType)?;
    if own.contains(&given) {
        return Some(given);
    }
    let keys: Vec<_> = own.iter().map(|kind| kind.key()).collect();
    let scenario = ledger.case.identity.scenario;
    let text =
        format!("{} is no product_type of {scenario}. Use one of {}, or leave it blank.", given.key(), keys.join(", "));
    ledger.say(Code::NotForScenario, Column::ProductType, text);
    None
}

pub(in crate::scenarios) fn warn_fraction_assumed(ledger: &mut Ledger, function: Function, assumed: Value) {
    if function != Function::Other {
        let text = format!(
            "The document's tables have no {} for this product, so it is taken to be {} of it. Give the component_fraction.",
            function.key(),
            assumed.high(),
        );
        ledger.say(Code::FractionAssumed, Column::Function, text);
    }
}
