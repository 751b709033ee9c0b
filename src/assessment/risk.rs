//! A site group's highest exposures and its release to water, against the user's benchmarks.

use super::ledger::Ledger;
use super::source::{ExposureResult, Gap, NoNumber, Outcome, ReleaseResult, Route, Source};
use super::step::Value;
use super::term::{Name, Term};
use super::totals::Totals;
use crate::case::Column;
use crate::case::choices::{Activity, Choice, Medium};
use crate::case::message::Code;
use crate::case::preset::Bound;
use crate::models::{inhalation, risk};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Benchmark {
    InhalationPod,
    DermalPod,
    ExposureLimit,
    AquaticConcern,
}

impl Benchmark {
    pub const ALL: [Self; 4] = [Self::InhalationPod, Self::DermalPod, Self::ExposureLimit, Self::AquaticConcern];

    pub fn column(self) -> Column {
        match self {
            Self::InhalationPod => Column::InhalationPod,
            Self::DermalPod => Column::DermalPod,
            Self::ExposureLimit => Column::ExposureLimit,
            Self::AquaticConcern => Column::AquaticConcern,
        }
    }

    /// The names of [`Figures::level`] and [`Figures::ratio`].
    pub fn terms(self) -> (Option<Term>, Term) {
        match self {
            Self::InhalationPod => (Some(Term::InhalationMoe), Term::RespiratorFactor),
            Self::DermalPod => (Some(Term::DermalMoe), Term::GloveFactor),
            Self::ExposureLimit => (None, Term::ExposureRatio),
            Self::AquaticConcern => (Some(Term::StreamConcentration), Term::AquaticRatio),
        }
    }
}

#[derive(Debug)]
pub(crate) struct Check {
    pub benchmark: Benchmark,
    pub outcome: Outcome<Figures>,
    /// Why the check can't pass, though it may fail.
    pub doubt: Option<&'static str>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Figures {
    /// The margin of exposure, or the stream concentration.
    pub level: Option<Value>,
    /// Over 1 is of concern. A stream flow with no concern level gives none.
    pub ratio: Option<Value>,
    pub driver: Option<Source>,
}

pub(crate) fn screen(
    ledger: &mut Ledger,
    releases: &[ReleaseResult],
    exposures: &[ExposureResult],
    totals: &Totals,
) -> Vec<Check> {
    let mut checks = Vec::new();
    for (benchmark, route, name) in [
        (Benchmark::InhalationPod, Route::Inhalation, Term::HighestInhalationApdr),
        (Benchmark::DermalPod, Route::Dermal, Term::HighestDermalApdr),
    ] {
        let Some(point_of_departure) = ledger.given(benchmark.column()) else { continue };
        let doses =
            exposures.iter().filter_map(|exposure| Some((exposure.activity, exposure.intake(route).ok()?.apdr)));
        let doubt = doubt(exposures, route);
        let outcome = highest(ledger, name, doses, doubt).map(|(activity, dose)| {
            let (margin_name, factor_name) = benchmark.terms();
            let margin = ledger.apply(margin_name.unwrap_or(name), &risk::MARGIN, [point_of_departure, dose]);
            let wanted = ledger.standard(Column::BenchmarkMoe);
            let factor = ledger.apply(factor_name, &risk::PROTECTION, [wanted, margin]);
            Figures { level: Some(margin), ratio: Some(factor), driver: Some(Source::Exposure(activity)) }
        });
        checks.push(Check { benchmark, outcome, doubt: doubt.map(|doubt| doubt.reason) });
    }
    checks.extend(against_limit(ledger, exposures));
    checks.extend(in_stream(ledger, releases, totals));
    checks
}

/// Why the highest exposure that has a number may not be the highest there is.
fn doubt(exposures: &[ExposureResult], route: Route) -> Option<NoNumber> {
    if exposures.is_empty() {
        return Some(Gap::NotApplicable.because("this scenario estimates no exposures"));
    }
    exposures.iter().find_map(|exposure| match exposure.intake(route).err()?.gap {
        Gap::MissingInput | Gap::NoMethod => Some(Gap::MissingInput.because("an exposure is not quantified")),
        Gap::Corrosive => Some(Gap::NoMethod.because("contact with a corrosive material is not quantified")),
        Gap::Negligible | Gap::NotApplicable => None,
    })
}

/// Each bound takes its own highest activity. The activity returned is that of the high bound.
fn highest(
    ledger: &mut Ledger,
    name: Term,
    values: impl Iterator<Item = (Activity, Value)> + Clone,
    doubt: Option<NoNumber>,
) -> Outcome<(Activity, Value)> {
    let top = |bound: Bound| {
        let positive = values.clone().filter(|(_, value)| value.bounds.at(bound) > 0.0);
        positive.reduce(|best, next| if next.1.bounds.at(bound) > best.1.bounds.at(bound) { next } else { best })
    };
    match (top(Bound::Typical), top(Bound::High)) {
        (Some((_, typical)), Some((activity, high))) => Ok((activity, ledger.pair(name, typical, high))),
        _ => Err(doubt.unwrap_or(Gap::Negligible.because("every exposure by this route is negligible or zero"))),
    }
}

fn against_limit(ledger: &mut Ledger, exposures: &[ExposureResult]) -> Option<Check> {
    let mut limit = ledger.given(Column::ExposureLimit)?;
    let averages =
        exposures.iter().filter_map(|exposure| Some((exposure.activity, exposure.inhalation.ok()?.twa_mg_m3)));
    let mut doubt = doubt(exposures, Route::Inhalation);
    let outcome = highest(ledger, Term::HighestTwa, averages, doubt).and_then(|(activity, average)| {
        if matches!(ledger.name_of(limit), Name::InPpm(_)) {
            let Some(molecular_weight) = ledger.given(Column::MolecularWeight) else {
                let text = "An exposure_limit in ppm needs the molecular_weight. Give it, or give the limit in mg/m3.";
                ledger.say(Code::MissingBenchmarkInput, Column::MolecularWeight, text);
                return Err(*doubt.insert(Gap::MissingInput.because("a limit in ppm needs the molecular weight")));
            };
            limit = ledger.apply(Column::ExposureLimit, &inhalation::VAPOR_CONCENTRATION, [limit, molecular_weight]);
        }
        let ratio = ledger.apply(Term::ExposureRatio, &risk::EXPOSURE_RATIO, [average, limit]);
        Ok(Figures { level: None, ratio: Some(ratio), driver: Some(Source::Exposure(activity)) })
    });
    Some(Check { benchmark: Benchmark::ExposureLimit, outcome, doubt: doubt.map(|doubt| doubt.reason) })
}

fn in_stream(ledger: &mut Ledger, releases: &[ReleaseResult], totals: &Totals) -> Option<Check> {
    let benchmark = Benchmark::AquaticConcern;
    let concern = ledger.given(Column::AquaticConcern);
    let Some(flow) = ledger.given(Column::StreamFlow) else {
        concern?;
        let text = "aquatic_concern can't be checked without a stream_flow, which has no default. Give one.";
        ledger.say(Code::MissingBenchmarkInput, Column::StreamFlow, text);
        let no_flow = Gap::MissingInput.because("the stream flow is not given");
        return Some(Check { benchmark, outcome: Err(no_flow), doubt: Some(no_flow.reason) });
    };
    let to_water = ledger.total(Term::DailyToWater, totals.daily_kg_to[Medium::Water.index()]);
    let removal = ledger.standard(Column::TreatmentRemoval);
    let stream = ledger.apply(Term::StreamConcentration, &risk::STREAM, [to_water, removal, flow]);
    let ratio = concern.map(|concern| ledger.apply(Term::AquaticRatio, &risk::AQUATIC_RATIO, [stream, concern]));

    let to_water = releases.iter().filter(|release| release.media.has(Medium::Water));
    let amounts = to_water.filter_map(|release| Some((release.source, release.outcome.ok()?.daily_kg.high())));
    let driver = amounts.reduce(|best, next| if next.1 > best.1 { next } else { best });
    let doubt = (!totals.is_complete_for(Medium::Water)).then_some("a release to water lacks a property");
    let figures = Figures { level: Some(stream), ratio, driver: driver.map(|(release, _)| Source::Release(release)) };
    Some(Check { benchmark, outcome: Ok(figures), doubt })
}
