//! The containers that a site empties and fills, and the defaults that follow from their size.

use super::plant::Plant;
use super::vapor::UsualLocation;
use crate::assessment::ledger::Ledger;
use crate::assessment::step::Value;
use crate::assessment::term::Term;
use crate::case::Column;
use crate::case::choices::{ContainerType, Location};
use crate::case::message::Code;
use crate::case::number_text::Short;
use crate::case::preset::Preset;
use crate::models::citation::ADHESIVE;
use crate::models::containers;

#[derive(Clone, Copy)]
pub(in crate::activities) struct Containers {
    pub volume_gal: Value,
    mass_kg: Value,
    pub per_year: Value,
    pub per_day: Value,
    pub days: Value,
}

/// The columns that describe the containers received, or those of the product.
struct Side {
    kind: Column,
    volume: Column,
    mass: Column,
    density: Column,
    count: Term,
    verb: &'static str,
}

const RECEIVED: Side = Side {
    kind: Column::ContainerType,
    volume: Column::ContainerVolume,
    mass: Column::ContainerMass,
    density: Column::Density,
    count: Term::ContainersEmptied,
    verb: "empties",
};
const PRODUCT: Side = Side {
    kind: Column::ProductContainerType,
    volume: Column::ProductContainerVolume,
    mass: Column::ProductContainerMass,
    density: Column::ProductDensity,
    count: Term::ContainersFilled,
    verb: "fills",
};

fn nominal_gal(kind: ContainerType) -> &'static Preset {
    match kind {
        ContainerType::Bottle => preset!(1.0, ADHESIVE "Table B-1", "bottle"),
        ContainerType::Small => preset!(5.0, ADHESIVE "Table B-1", "small container"),
        ContainerType::Drum => preset!(55.0, ADHESIVE "Table B-1", "drum"),
        ContainerType::Tote => preset!(550.0, ADHESIVE "Table B-1", "tote"),
        ContainerType::TankTruck => preset!(5000.0, ADHESIVE "Table B-1", "tank truck"),
        ContainerType::RailCar => preset!(20_000.0, ADHESIVE "Table B-1", "rail car"),
    }
}

impl Plant<'_, '_> {
    pub(in crate::activities) fn emptied(&mut self) -> Containers {
        let emptied = self.emptied.unwrap_or_else(|| self.containers(&RECEIVED, self.received.fraction));
        self.facility.containers_emptied = Some(emptied.per_year);
        *self.emptied.insert(emptied)
    }

    pub(in crate::activities) fn filled(&mut self) -> Containers {
        let filled = self.containers(&PRODUCT, self.product.fraction);
        self.facility.containers_filled = Some(filled.per_year);
        filled
    }

    fn containers(&mut self, side: &Side, fraction: Value) -> Containers {
        let ledger = &mut *self.ledger;
        // The count belongs to the facility, whichever activity asks for it first.
        let activity = ledger.activity.take();
        let density = ledger.standard(side.density);
        let (volume_gal, mass_kg) = match ledger.given(side.mass) {
            Some(mass) => (ledger.apply(side.volume, &containers::VOLUME, [mass, density]), mass),
            None => {
                let volume = ledger.given(side.volume).unwrap_or_else(|| {
                    let kind =
                        ledger.choice_or(side.kind, ContainerType::Drum, basis!(ADHESIVE "sections 3.9 and 3.10", ""));
                    ledger.assume(side.volume, nominal_gal(kind))
                });
                (volume, ledger.apply(side.mass, &containers::MASS, [volume, density]))
            }
        };
        let per_year = ledger.apply(side.count, &containers::COUNT, [self.facility.site_use_kg, fraction, mass_kg]);
        if per_year.high() < 1.0 - 1e-9 {
            let text = format!(
                "A site {} {} of a container a year{}, so the one container counts as partly filled. A smaller {} may fit better.",
                side.verb,
                Short(per_year.high()),
                ledger.at_sites(),
                side.kind.key(),
            );
            ledger.say(Code::PartialContainer, side.kind, text);
        }
        let year = [per_year, self.facility.operating_days];
        let per_day = ledger.apply(Term::ContainersPerDay, &containers::PER_DAY, year);
        let days = ledger.apply(Term::Days, &containers::DAYS, year);
        ledger.activity = activity;
        Containers { volume_gal, mass_kg, per_year, per_day, days }
    }
}

impl Containers {
    /// Forgives the float noise of a volume that was converted from a mass.
    pub fn is_under(self, gallons: f64) -> bool {
        self.volume_gal.high() < gallons * (1.0 - 1e-9)
    }

    pub fn location(self) -> UsualLocation {
        if self.is_under(1000.0) {
            (Location::Indoors, basis!(ADHESIVE "Table B-1", "containers under 1,000 gal"))
        } else {
            (Location::Outdoors, basis!(ADHESIVE "Table B-1", "containers from 1,000 gal"))
        }
    }

    pub fn saturation_factor(self) -> &'static Preset {
        if self.is_under(5000.0) {
            preset!(0.5 => 1.0, ADHESIVE "Table B-1", "containers under 5,000 gal")
        } else {
            preset!(1.0, ADHESIVE "Table B-1", "containers from 5,000 gal")
        }
    }

    pub fn opening_cm(self) -> &'static Preset {
        if self.is_under(5000.0) {
            preset!(5.08, ADHESIVE "Table B-1", "containers under 5,000 gal")
        } else {
            preset!(7.6, ADHESIVE "Table B-1", "containers from 5,000 gal")
        }
    }

    pub fn contents_kg_day(self, ledger: &mut Ledger) -> Value {
        ledger.apply(Term::Contents, &containers::CONTENTS, [self.mass_kg, self.per_year, self.per_day])
    }

    pub fn hours(self, ledger: &mut Ledger) -> Value {
        ledger.given(Column::Hours).unwrap_or_else(|| self.rate_and_hours(ledger).1)
    }

    pub(super) fn rate_and_hours(self, ledger: &mut Ledger) -> (Value, Value) {
        let usual = match self {
            _ if self.is_under(20.0) => preset!(60.0, ADHESIVE "Table B-1", "containers under 20 gal"),
            _ if self.is_under(1000.0) => preset!(20.0, ADHESIVE "Table B-1", "drums and totes"),
            _ if self.is_under(10_000.0) => preset!(2.0, ADHESIVE "Table B-1", "tank trucks"),
            _ => preset!(1.0, ADHESIVE "Table B-1", "rail cars"),
        };
        let per_hour = ledger.given_or(Column::HandlingRate, usual);
        let hours = ledger.apply(Column::Hours, &containers::HOURS, [self.per_day, per_hour]);
        if hours.high() > 24.0 {
            let text = format!(
                "Handling {} containers a day{} takes {} hours. The release keeps them all, so that no mass is lost. \
                 Give a larger container or a higher handling_rate.",
                Short(self.per_day.high().round()),
                ledger.at_sites(),
                Short(hours.high().round()),
            );
            ledger.say(Code::OverCapacity, Column::HandlingRate, text);
        }
        (per_hour, hours)
    }
}
