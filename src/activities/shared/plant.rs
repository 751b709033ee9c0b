//! One site group, whose activities add their releases and exposures to it.

use super::containers::Containers;
use super::inhalation::Inhaled;
use super::pressure::AMBIENT;
use super::skin::Contact;
use crate::assessment::ledger::Ledger;
use crate::assessment::source::{ExposureResult, Inhalation, Intake, Media, Outcome, Release, ReleaseResult, Released};
use crate::assessment::step::{SiteGroup, Value};
use crate::assessment::term::Term;
use crate::assessment::totals::{Totals, exceeds};
use crate::assessment::{Facility, GroupResults, risk};
use crate::case::Column;
use crate::case::choices::{Activity, State};
use crate::case::message::Code;
use crate::case::number_text::Short;
use crate::case::preset::{Basis, Bounds, Preset};
use crate::models::citation::{ADHESIVE, DEGREASING};
use crate::models::{dose, inhalation, waste};

/// What is handled: the material received, or the product.
#[derive(Clone, Copy)]
pub(crate) struct Material {
    pub state: State,
    /// The chemical's weight fraction.
    pub fraction: Value,
    /// Whether `ph`, which is that of the material received, holds for it.
    pub undiluted: bool,
}

impl Material {
    pub fn is_solid(self) -> bool {
        self.state != State::Liquid
    }
}

/// The defaults that a scenario sets for all of its activities.
#[derive(Clone, Copy)]
pub(crate) struct Setting {
    pub process_temperature_k: &'static Preset,
    /// Set where the default temperature is only a worst case, which must not erase a dermal exposure.
    pub heat_is_worst_case: bool,
    pub two_hands_cm2: &'static Preset,
}

impl Setting {
    pub const PRESENT: Self = Self {
        process_temperature_k: AMBIENT,
        heat_is_worst_case: false,
        two_hands_cm2: preset!(1070.0, DEGREASING "section 5.5", "EPA's present value for two hands"),
    };
    pub const OF_2009: Self =
        Self { two_hands_cm2: preset!(840.0, ADHESIVE "Table B-9", "two hands"), ..Self::PRESENT };
}

/// A release before it is added up for the year.
pub(in crate::activities) struct Loss {
    pub model: &'static str,
    pub daily_kg: Value,
    pub days: Value,
}

pub(crate) struct Plant<'l, 'c> {
    pub ledger: &'l mut Ledger<'c>,
    pub facility: Facility,
    pub received: Material,
    pub product: Material,
    pub setting: Setting,
    pub(in crate::activities) releases: Vec<ReleaseResult>,
    pub(in crate::activities) exposures: Vec<ExposureResult>,
    pub(super) emptied: Option<Containers>,
    /// A temperature in kelvin with the vapor pressure there, since most activities repeat the last one.
    pub(super) last_estimate: Option<(f64, Value)>,
    pub(super) assumed_pure: bool,
}

impl<'l, 'c> Plant<'l, 'c> {
    pub fn new(ledger: &'l mut Ledger<'c>, facility: Facility, materials: [Material; 2], setting: Setting) -> Self {
        let [received, product] = materials;
        Self {
            ledger,
            facility,
            received,
            product,
            setting,
            releases: Vec::with_capacity(16),
            exposures: Vec::with_capacity(8),
            emptied: None,
            last_estimate: None,
            assumed_pure: false,
        }
    }

    pub(in crate::activities) fn begin(&mut self, activity: Activity) {
        self.ledger.activity = Some(activity);
    }

    /// Reports the activity's waste, whose media the user may replace.
    pub(in crate::activities) fn waste(
        &mut self,
        source: Release,
        usual: Media,
        basis: &'static Basis,
        loss: Outcome<Loss>,
    ) {
        let media = Media(self.ledger.list_or(Column::Media, usual.0, basis));
        self.release(source, media, loss, None);
    }

    pub(in crate::activities) fn release(
        &mut self,
        source: Release,
        media: Media,
        loss: Outcome<Loss>,
        vapor_rate_g_s: Option<Value>,
    ) {
        let outcome = loss.map(|Loss { model, daily_kg, days }| {
            let annual_kg = self.ledger.apply(Term::Annual, &waste::ANNUAL, [daily_kg, days, self.facility.sites]);
            Released { model, daily_kg, days, annual_kg, vapor_rate_g_s }
        });
        self.releases.push(ReleaseResult { source, media, outcome });
    }

    /// Reports the current activity's exposure, with its doses.
    pub(in crate::activities) fn expose(
        &mut self,
        activity_days: Value,
        inhaled: Outcome<Inhaled>,
        contact: Outcome<Contact>,
    ) {
        let Some(activity) = self.ledger.activity else { return };
        let exposed = inhaled.is_ok() || contact.is_ok();
        let days = if exposed {
            self.ledger.apply(Term::ExposureDays, &dose::EXPOSURE_DAYS, [activity_days])
        } else {
            activity_days
        };
        let inhalation = inhaled.map(|Inhaled { model, air, mg_day }| {
            let breathing = self.ledger.standard(Column::BreathingRate);
            let twa_mg_m3 = self.ledger.apply(Term::Twa, &inhalation::SHIFT_AVERAGE, [mg_day, breathing]);
            let names = [Term::InhalationApdr, Term::InhalationAdd, Term::InhalationLadd];
            Inhalation { air, twa_mg_m3, intake: self.intake(model, mg_day, days, names) }
        });
        let dermal = contact.map(|contact| {
            self.intake(contact.model, contact.mg_day, days, [Term::DermalApdr, Term::DermalAdd, Term::DermalLadd])
        });
        let days = exposed.then_some(days);
        self.exposures.push(ExposureResult { activity, days, inhalation, dermal, skin_evaporation_min: None });
    }

    fn intake(&mut self, model: &'static str, mg_day: Value, days: Value, names: [Term; 3]) -> Intake {
        let ledger = &mut *self.ledger;
        let body_weight = ledger.standard(Column::BodyWeight);
        let apdr = ledger.apply(names[0], &dose::ACUTE, [mg_day, body_weight]);
        let add = ledger.apply(names[1], &dose::AVERAGE, [apdr, days]);
        let [working, lifetime] = [Column::WorkingYears, Column::LifetimeYears].map(|column| ledger.standard(column));
        if working.high() > lifetime.high() {
            let text = "working_years is more than lifetime_years. Shorten the one or lengthen the other.";
            ledger.say(Code::InputsConflict, Column::WorkingYears, text);
        }
        let ladd = ledger.apply(names[2], &dose::LIFETIME, [add, working, lifetime]);
        Intake { model, mg_day, apdr, add, ladd }
    }

    pub fn finish(mut self) -> GroupResults {
        self.ledger.activity = None;
        let totals = Totals::of(&self.releases);
        self.check_mass_balance(&totals);
        let checks = risk::screen(self.ledger, &self.releases, &self.exposures, &totals);
        let key = self.ledger.group.unwrap_or(SiteGroup::All);
        GroupResults {
            key,
            facility: self.facility,
            releases: self.releases,
            exposures: self.exposures,
            totals,
            checks,
        }
    }

    fn check_mass_balance(&mut self, totals: &Totals) {
        let used_kg = self.facility.volume_kg.high();
        if !exceeds(totals.annual_kg, used_kg) {
            return;
        }
        let text = format!(
            "The releases{} come to {}% of the chemical used, since the models don't conserve mass. The numbers are \
             the documents'. Site data for the largest source would correct them.",
            self.ledger.at_sites(),
            Short((totals.annual_kg.larger() / used_kg * 1000.0).ceil() / 10.0),
        );
        self.ledger.say(Code::ReleasesExceedUse, Column::ProductionVolume, text);

        let mut to_air_kg = Bounds::default();
        for release in self.releases.iter().filter(|release| release.media == Media::AIR) {
            to_air_kg += release.outcome.map(|released| released.annual_kg.bounds).unwrap_or_default();
        }
        if self.assumed_pure && exceeds(to_air_kg, used_kg) {
            self.warn_assumed_pure();
        }
    }

    pub(super) fn warn_assumed_pure(&mut self) {
        let text = format!(
            "The chemical is taken to evaporate as if pure, which may overstate the releases to air. For a mixture, \
             Eq. B-1's footnote allows the weight fraction as vapor_pressure_correction: {} in the product.",
            Short(self.product.fraction.high())
        );
        self.ledger.say(Code::PureVaporPressureAssumed, Column::VaporPressureCorrection, text);
    }
}
