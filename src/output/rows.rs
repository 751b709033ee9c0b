//! An assessment as rows of the result table.

use std::borrow::Cow;

use serde::Serialize;

use super::{ONE_ACTIVITY_ONLY, step_text};
use crate::assessment::risk::{Benchmark, Check};
use crate::assessment::source::{ESTIMATED, ExposureResult, Intake, NoNumber, ReleaseResult};
use crate::assessment::step::{SiteGroup, Value};
use crate::assessment::totals::Totals;
use crate::assessment::{Assessment, Facility};
use crate::case::Identity;
use crate::case::choices::{Choice, Medium};
use crate::case::message::Message;
use crate::case::preset::Bounds;

const DAILY: &str = "kg/site-day";
const ANNUAL: &str = "kg/yr";
const DOSE: &str = "mg/kg-day";

/// One figure or one message: a row of the CSV and JSON Lines output. `docs/results.md` lists the keys.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ResultRow<'a> {
    /// The case that the operation belongs to. Empty for a message about the whole file.
    pub case_id: &'a str,
    /// Unique within the case.
    pub operation: &'a str,
    /// The chemical's name, as given.
    pub chemical: &'a str,
    /// The CAS Registry Number.
    pub cas: &'a str,
    /// The scenario's key.
    pub scenario: &'a str,
    /// `all`, `large` or `other`.
    pub site_group: &'a str,
    /// `facility`, a release, an exposure, `total`, `risk` or `message`.
    pub source: &'a str,
    /// What is measured, or a message's code.
    pub metric: &'a str,
    /// The unit of both bounds.
    pub unit: &'a str,
    /// With typical defaults. `None` unless the status is `estimated`.
    pub typical: Option<f64>,
    /// With worst-case defaults. `None` unless the status is `estimated`.
    pub high: Option<f64>,
    /// `estimated`, `negligible`, `not_quantified` or `not_applicable`; for a message, `error`, `warning` or `note`.
    pub status: &'a str,
    /// Where a release may go, with commas between.
    pub media: Cow<'a, str>,
    /// The model, the reason that there is no number, or a message's text.
    pub detail: Cow<'a, str>,
}

impl<'a> ResultRow<'a> {
    pub(super) fn of_message(identity: Option<&'a Identity>, message: &Message) -> Self {
        let row = identity.map(Self::of_case).unwrap_or_default();
        let (metric, status) = (message.code.key(), message.severity().key());
        Self {
            site_group: SiteGroup::All.key(),
            source: "message",
            metric,
            status,
            detail: message.located().into(),
            ..row
        }
    }

    fn of_case(identity: &'a Identity) -> Self {
        let Identity { case_id, operation, chemical, cas, scenario } = identity;
        Self { case_id, operation, chemical, cas, scenario, ..Self::default() }
    }
}

impl Assessment<'_> {
    /// Every result and message, in the order of the result table.
    pub fn rows(&self) -> Vec<ResultRow<'_>> {
        let mut rows = Rows { assessment: self, next: ResultRow::of_case(&self.case.identity), all: Vec::new() };
        for group in &self.groups {
            rows.next.site_group = group.key.key();
            rows.facility(&group.facility);
            group.releases.iter().for_each(|release| rows.release(release));
            group.exposures.iter().for_each(|exposure| rows.exposure(exposure));
            rows.totals(&group.totals);
            group.checks.iter().for_each(|check| rows.check(check));
        }
        rows.all.extend(self.messages().map(|message| ResultRow::of_message(Some(&self.case.identity), message)));
        rows.all
    }
}

/// Each facility estimate's metric, heading and unit.
pub(super) const FACILITY: [(&str, &str, &str); 9] = [
    ("sites", "Sites", "sites"),
    ("operating_days", "Operating days", "days/yr"),
    ("site_use", "Site use", "kg/site-yr"),
    ("daily_use", "Daily use", DAILY),
    ("batches", "Batches", "batches/site-yr"),
    ("batch_size", "Batch size", "kg"),
    ("containers_emptied", "Containers emptied", "containers/site-yr"),
    ("containers_filled", "Containers filled", "containers/site-yr"),
    ("workers", "Workers", "workers"),
];

/// In the order of [`FACILITY`].
pub(super) fn facility_values(facility: &Facility) -> [Option<Value>; 9] {
    [
        Some(facility.sites),
        Some(facility.operating_days),
        Some(facility.site_use_kg),
        Some(facility.daily_use_kg),
        facility.batches.map(|batches| batches.per_year),
        facility.batches.map(|batches| batches.size_kg),
        facility.containers_emptied,
        facility.containers_filled,
        facility.workers,
    ]
}

struct Rows<'a> {
    assessment: &'a Assessment<'a>,
    /// What the rows that follow have in common.
    next: ResultRow<'a>,
    all: Vec<ResultRow<'a>>,
}

impl<'a> Rows<'a> {
    fn begin(&mut self, source: &'a str, media: String, detail: impl Into<Cow<'a, str>>) {
        (self.next.source, self.next.media, self.next.detail) = (source, media.into(), detail.into());
    }

    fn bounds(&mut self, metric: &'a str, unit: &'a str, Bounds { typical, high }: Bounds) {
        self.all.push(ResultRow {
            metric,
            unit,
            typical: Some(typical),
            high: Some(high),
            status: ESTIMATED,
            ..self.next.clone()
        });
    }

    fn value(&mut self, metric: &'a str, unit: &'a str, value: impl Into<Option<Value>>) {
        if let Some(value) = value.into() {
            self.bounds(metric, unit, value.bounds);
        }
    }

    fn no_number(&mut self, metric: &'a str, unit: &'a str, why: &NoNumber) {
        let detail = step_text::reason(self.assessment, why);
        self.all.push(ResultRow { metric, unit, status: why.gap.status(), detail, ..self.next.clone() });
    }

    fn facility(&mut self, facility: &Facility) {
        self.begin("facility", String::new(), "");
        for ((metric, _, unit), value) in FACILITY.into_iter().zip(facility_values(facility)) {
            self.value(metric, unit, value);
        }
    }

    fn release(&mut self, release: &ReleaseResult) {
        self.begin(
            release.source.key(),
            release.media.to_string(),
            release.outcome.map_or("", |released| released.model),
        );
        match &release.outcome {
            Ok(released) => {
                self.value("daily", DAILY, released.daily_kg);
                self.value("days", "days/yr", released.days);
                self.value("annual", ANNUAL, released.annual_kg);
                self.value("vapor_rate", "g/s", released.vapor_rate_g_s);
            }
            Err(why) => self.no_number("daily", DAILY, why),
        }
    }

    fn exposure(&mut self, exposure: &ExposureResult) {
        self.begin(exposure.activity.key(), String::new(), "");
        self.value("days", "days/yr", exposure.days);
        match &exposure.inhalation {
            Ok(inhalation) => {
                self.next.detail = inhalation.intake.model.into();
                self.value("hours", "h/day", inhalation.air.hours);
                self.value("air_ppm", "ppm", inhalation.air.ppm);
                self.value("air_concentration", "mg/m3", inhalation.air.mg_m3);
                self.value("twa_8h", "mg/m3", inhalation.twa_mg_m3);
                self.intake(&inhalation.intake, ["inhalation", "inhalation_apdr", "inhalation_add", "inhalation_ladd"]);
            }
            Err(why) => self.no_number("inhalation", "mg/day", why),
        }
        match &exposure.dermal {
            Ok(dermal) => self.intake(dermal, ["dermal", "dermal_apdr", "dermal_add", "dermal_ladd"]),
            Err(why) => self.no_number("dermal", "mg/day", why),
        }
        self.next.detail = "".into();
        self.value("skin_evaporation", "min", exposure.skin_evaporation_min);
    }

    fn intake(&mut self, intake: &Intake, [amount, apdr, add, ladd]: [&'a str; 4]) {
        self.next.detail = intake.model.into();
        self.value(amount, "mg/day", intake.mg_day);
        for (metric, dose) in [(apdr, intake.apdr), (add, intake.add), (ladd, intake.ladd)] {
            self.value(metric, DOSE, dose);
        }
    }

    fn totals(&mut self, totals: &Totals) {
        let detail =
            |is_complete| if is_complete { "" } else { "incomplete: a release lacks a property, and is left out" };
        self.begin("total", String::new(), detail(totals.is_complete()));
        self.bounds("annual", ANNUAL, totals.annual_kg);
        for &medium in Medium::ALL {
            let [annual, daily] = match medium {
                Medium::Air => ["annual_air", "daily_air"],
                Medium::Water => ["annual_water", "daily_water"],
                Medium::Incineration => ["annual_incineration", "daily_incineration"],
                Medium::Landfill => ["annual_landfill", "daily_landfill"],
            };
            self.begin("total", medium.key().to_owned(), detail(totals.is_complete_for(medium)));
            self.bounds(annual, ANNUAL, totals.annual_kg_to[medium.index()]);
            self.bounds(daily, DAILY, totals.daily_kg_to[medium.index()]);
        }
    }

    fn check(&mut self, check: &Check) {
        let (level, level_unit, ratio) = match check.benchmark {
            Benchmark::InhalationPod => ("inhalation_moe", "", "respirator_factor_needed"),
            Benchmark::DermalPod => ("dermal_moe", "", "glove_factor_needed"),
            Benchmark::ExposureLimit => ("exposure_ratio", "", "exposure_ratio"),
            Benchmark::AquaticConcern => ("stream_concentration", "ppb", "aquatic_ratio"),
        };
        self.begin("risk", String::new(), "");
        let figures = match &check.outcome {
            Ok(figures) => figures,
            Err(why) => return self.no_number(level, level_unit, why),
        };
        let doubt = check.doubt.map(|doubt| format!("incomplete: {doubt}. ")).unwrap_or_default();
        let driver = figures.driver.map(|source| format!("From {}. ", source.key())).unwrap_or_default();
        let basis = if check.benchmark == Benchmark::AquaticConcern {
            "All of a site's quantified releases to water, on one day."
        } else {
            ONE_ACTIVITY_ONLY
        };
        self.next.detail = format!("{doubt}{driver}{basis}").into();
        self.value(level, level_unit, figures.level);
        self.value(ratio, "", figures.ratio);
    }
}
