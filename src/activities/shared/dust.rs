//! Dust from transferring a powder, by the 2018 model.

use super::plant::{Loss, Plant};
use crate::assessment::source::{Gap, Media, NoNumber, Release};
use crate::assessment::step::Value;
use crate::assessment::term::Term;
use crate::case::Column;
use crate::case::choices::{DustCapture, DustControl, State};
use crate::case::message::Code;
use crate::case::preset::Preset;
use crate::models::citation::{DUST, METHOD};
use crate::models::waste;

const MODEL: &str = "EPA Generic Dust Release Model (2018)";

fn capture_efficiency(capture: DustCapture) -> &'static Preset {
    match capture {
        DustCapture::None => preset!(0.0, DUST "Table 3", "no capture"),
        DustCapture::Enclosure => preset!(1.0, DUST "Table 3", "total enclosure"),
        DustCapture::OverheadHood => preset!(0.95, DUST "Table 3", "overhead capture hood"),
        DustCapture::FumeHood => preset!(0.994, DUST "Table 3", "laboratory fume hood"),
        DustCapture::Other => preset!(0.33, DUST "Table 3", "capture of unknown type"),
    }
}

fn control_efficiency(control: DustControl) -> &'static Preset {
    match control {
        DustControl::None => preset!(0.0, DUST "Table 4", "no control"),
        DustControl::Cyclone => preset!(0.56, DUST "Table 4", "cyclone"),
        DustControl::Precipitator | DustControl::WetPrecipitator => {
            preset!(0.87, DUST "Table 4", "electrostatic precipitator")
        }
        DustControl::Filter => preset!(0.99, DUST "Table 4", "filter"),
        DustControl::WetScrubber => preset!(0.55, DUST "Table 4", "wet scrubber"),
        DustControl::Other => preset!(0.26, DUST "Table 4", "control of unknown type"),
    }
}

impl Plant<'_, '_> {
    /// Reports the dust emitted and the dust collected.
    pub(in crate::activities) fn transfer(&mut self, state: State, sources: [Release; 2]) {
        if state != State::Powder {
            return self.no_dust(sources, Gap::NotApplicable.because("only a powder makes dust"));
        }
        let [emitted, collected] = sources;
        let days = self.facility.operating_days;
        let loss_fraction =
            self.ledger.given_or(Column::LossFraction, preset!(0.005, DUST "Eq. 1", "dust from a transfer"));
        let generated =
            self.ledger.apply(Term::DustGenerated, &waste::DUST_GENERATED, [self.facility.daily_use_kg, loss_fraction]);
        let (device, captured, controlled) = self.dust_devices();
        let arguments = [generated, captured, controlled];

        let daily_kg = self.ledger.apply(Term::Daily, &waste::DUST_EMITTED, arguments);
        self.waste(
            emitted,
            Media::ANY,
            basis!(DUST "Table 5", "dust emitted"),
            Ok(Loss { model: MODEL, daily_kg, days }),
        );

        let (media, basis) = match device {
            DustControl::Cyclone | DustControl::Precipitator | DustControl::Filter => {
                (Media::SOLID_WASTE, basis!(DUST "Table 5", "dust collected dry"))
            }
            DustControl::WetScrubber => (Media::WATER, basis!(DUST "Table 5", "dust from a wet scrubber")),
            _ => (Media::ANY_WASTE, basis!(METHOD "Dust", "dust from an unnamed device or a wet precipitator")),
        };
        if captured.high() * controlled.high() == 0.0 {
            return self.release(collected, media, Err(Gap::NotApplicable.because("no dust is collected")), None);
        }
        let daily_kg = self.ledger.apply(Term::Daily, &waste::DUST_COLLECTED, arguments);
        self.waste(collected, media, basis, Ok(Loss { model: MODEL, daily_kg, days }));
    }

    pub(in crate::activities) fn no_dust(&mut self, [emitted, collected]: [Release; 2], reason: NoNumber) {
        self.release(emitted, Media::ANY, Err(reason), None);
        self.release(collected, Media::ANY_WASTE, Err(reason), None);
    }

    /// The control device, the capture efficiency and the control efficiency.
    fn dust_devices(&mut self) -> (DustControl, Value, Value) {
        let ledger = &mut *self.ledger;
        let unnamed = if ledger.has(Column::DustControlEfficiency) { DustControl::Other } else { DustControl::None };
        let device = ledger.choice_or(Column::DustControl, unnamed, basis!(METHOD "Dust", "no device is named"));
        let controlled = ledger.given_or(Column::DustControlEfficiency, control_efficiency(device));
        let has_control = controlled.high() > 0.0;

        let mut capture = ledger.choice(Column::DustCapture);
        let captured = ledger.given(Column::DustCaptureEfficiency).unwrap_or_else(|| {
            let capture = *capture.get_or_insert_with(|| {
                if !has_control {
                    return ledger.assume_choice(Column::DustCapture, DustCapture::None, basis!(METHOD "Dust", "no device is named"));
                }
                let text = "A dust control is given with no dust_capture, so the capture is of unknown type: 33%. Name it if you know it.";
                ledger.say(Code::CaptureAssumed, Column::DustCapture, text);
                ledger.assume_choice(Column::DustCapture, DustCapture::Other, basis!(METHOD "Dust", "a control with no capture named"))
            });
            ledger.assume(Column::DustCaptureEfficiency, capture_efficiency(capture))
        });

        if has_control && captured.high() == 0.0 {
            let text =
                "No dust is captured, so none reaches the dust control. Name the dust_capture, or leave it blank.";
            ledger.say(Code::ControlIgnored, Column::DustCapture, text);
        }
        for (is_none, efficiency, column) in [
            (device == DustControl::None, controlled, Column::DustControl),
            (capture == Some(DustCapture::None), captured, Column::DustCapture),
        ] {
            if is_none && efficiency.high() > 0.0 {
                let text = format!(
                    "{} is none, yet its efficiency is above 0. The efficiency is used; clear one of them.",
                    column.key()
                );
                ledger.say(Code::InputsDisagree, column, text);
            }
        }
        (device, captured, controlled)
    }
}
