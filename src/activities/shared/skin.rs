//! What stays on a worker's skin in an activity.

use super::plant::{Material, Plant};
use super::pressure::Warmth;
use crate::assessment::source::{Gap, Outcome};
use crate::assessment::step::Value;
use crate::assessment::term::Term;
use crate::case::Column;
use crate::case::choices::DermalModel;
use crate::case::message::Code;
use crate::case::preset::Preset;
use crate::models::citation::ADHESIVE;
use crate::models::{ZERO_CELSIUS_K, dermal};

const SCALDING_K: f64 = ZERO_CELSIUS_K + 60.0 + 1e-9;

#[derive(Clone, Copy)]
pub(in crate::activities) struct Contact {
    pub model: &'static str,
    pub mg_day: Value,
    /// A liquid's area in cm2 and loading in mg/cm2.
    pub film: Option<(Value, Value)>,
}

impl Plant<'_, '_> {
    /// `for_liquid` is the activity's model; a solid takes the model for solids.
    pub(in crate::activities) fn touch(&mut self, material: Material, for_liquid: DermalModel) -> Outcome<Contact> {
        self.exempt_corrosive(material)?;
        let (usual, basis) = if material.is_solid() {
            (DermalModel::Solids, basis!(ADHESIVE "Table B-9", "handling a solid"))
        } else {
            (for_liquid, basis!(ADHESIVE "Table B-9", "the activity, with a liquid"))
        };
        let model = self.ledger.choice_or(Column::DermalModel, usual, basis);
        let is_for_solids = matches!(model, DermalModel::Solids | DermalModel::ContainerSurfaces);
        if is_for_solids != material.is_solid() {
            let state = if is_for_solids { "liquid" } else { "solid" };
            let text = format!(
                "The dermal_model is not meant for a {state}, which this activity handles. It is used as given."
            );
            self.ledger.say(Code::InputsDisagree, Column::DermalModel, text);
        }
        Ok(self.contact(model, material.fraction))
    }

    /// For an activity that its document gives no skin contact.
    pub(in crate::activities) fn touch_if_asked(&mut self, material: Material) -> Outcome<Contact> {
        if !self.ledger.has(Column::DermalModel) {
            return Err(Gap::NotApplicable.because("the documents give this activity no skin contact"));
        }
        self.touch(material, DermalModel::TwoHands)
    }

    /// For sampling and packaging, where nobody touches a hot product.
    pub(in crate::activities) fn touch_unless_hot(&mut self, for_liquid: DermalModel) -> Outcome<Contact> {
        let is_given = self.ledger.has(Column::Temperature) || self.ledger.has(Column::ProcessTemperature);
        if is_given || !self.setting.heat_is_worst_case {
            let temperature_k = self.temperature_k(Warmth::Process);
            if temperature_k.high() > SCALDING_K {
                return Err(Gap::Negligible.shown_by(temperature_k, "the material is above 60 C (Table B-10)"));
            }
        }
        self.touch(self.product, for_liquid)
    }

    fn exempt_corrosive(&mut self, material: Material) -> Outcome<()> {
        let ph = if material.undiluted { self.ledger.given(Column::Ph) } else { None };
        let Some(ph) = ph.filter(|ph| !(2.0..=12.0).contains(&ph.high())) else { return Ok(()) };
        let text = "At a ph under 2 or over 12 the documents take skin contact to be avoided, so dermal exposure counts \
                    as negligible. The hazard is not negligible: assess it apart.";
        self.ledger.say(Code::Corrosive, Column::Ph, text);
        Err(Gap::Corrosive.shown_by(ph, "the material is corrosive (Table B-10)"))
    }

    fn contact(&mut self, model: DermalModel, fraction: Value) -> Contact {
        const ROUTINE: &Preset = preset!(0.7 => 2.1, ADHESIVE "Table B-9", "contact with a liquid");
        let (name, usual) = match model {
            DermalModel::OneHand => ("EPA/OPPT 1-Hand Dermal Contact with Liquid Model", ROUTINE),
            DermalModel::TwoHands => ("EPA/OPPT 2-Hand Dermal Contact with Liquid Model", ROUTINE),
            DermalModel::Immersion => (
                "EPA/OPPT 2-Hand Dermal Immersion in Liquid Model",
                preset!(1.3 => 10.3, ADHESIVE "Table B-9", "immersion"),
            ),
            DermalModel::Solids => (
                "EPA/OPPT 2-Hand Dermal Contact with Solids Model",
                preset!(3100.0, ADHESIVE "Table B-9", "contact with solids"),
            ),
            DermalModel::ContainerSurfaces => (
                "EPA/OPPT 2-Hand Dermal Contact with Container Surfaces Model",
                preset!(1100.0, ADHESIVE "Table B-9", "contact with container surfaces"),
            ),
        };
        let ledger = &mut *self.ledger;
        let contacts = ledger.standard(Column::ContactsPerDay);
        if matches!(model, DermalModel::Solids | DermalModel::ContainerSurfaces) {
            let per_contact = ledger.assume(Term::SolidPerContact, usual);
            let mg_day = ledger.apply(Term::Dermal, &dermal::SOLID, [per_contact, fraction, contacts]);
            return Contact { model: name, mg_day, film: None };
        }
        let mut area = ledger.given_or(Column::HandArea, self.setting.two_hands_cm2);
        if model == DermalModel::OneHand {
            area = ledger.apply(Term::OneHand, &dermal::ONE_HAND, [area]);
        }
        let loading = ledger.given_or(Column::SkinLoading, usual);
        let mg_day = ledger.apply(Term::Dermal, &dermal::LIQUID, [area, loading, fraction, contacts]);
        Contact { model: name, mg_day, film: Some((area, loading)) }
    }
}
