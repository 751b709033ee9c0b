//! The headline figures of a row, or of all the operations of a case: releases add up, exposures take the highest.

use super::risk::Benchmark;
use super::source::{Release, Route, Source, lacks_input};
use super::totals::exceeds;
use super::{Assessment, GroupResults};
use crate::case::choices::{Activity, Choice, Medium};
use crate::case::preset::Bounds;

#[derive(Clone, Debug, Default)]
pub(crate) struct Digest {
    pub rows: u32,
    pub rejected_rows: u32,
    pub sites: f64,
    pub workers: Option<f64>,
    pub used_kg: f64,
    pub released_kg: Bounds,
    pub released_kg_to: [Bounds; Medium::ALL.len()],
    high_kg_by_source: [f64; Release::ALL.len()],
    pub inhalation: Option<Peak>,
    pub dermal: Option<Peak>,
    lacks_input: bool,
    pub exceeds_use: bool,
    /// In the order of [`Benchmark::ALL`].
    pub risks: [Risk; 4],
    /// A bit for each benchmark that some site group was checked against, and for each that one was not.
    checked: u8,
    unchecked: u8,
    doubt: Option<&'static str>,
}

/// The highest exposure by one route.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Peak {
    pub mg_day: Bounds,
    pub high_apdr: f64,
    pub activity: Activity,
}

/// The worst figures against one benchmark.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Risk {
    pub level: Option<Bounds>,
    pub ratio: Option<Bounds>,
    pub driver: Option<Source>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Verdict {
    OfConcern,
    Passes,
    Incomplete,
    NoBenchmark,
}

impl Verdict {
    pub fn words(self) -> &'static str {
        match self {
            Self::OfConcern => "of concern",
            Self::Passes => "passes",
            Self::Incomplete => "incomplete: no verdict",
            Self::NoBenchmark => "no benchmark",
        }
    }
}

fn merged<T: Copy>(own: Option<T>, other: Option<T>, with: impl Fn(T, T) -> T) -> Option<T> {
    own.zip(other).map(|(own, other)| with(own, other)).or(own).or(other)
}

impl Peak {
    fn higher(self, other: Self) -> Self {
        let activity = if other.mg_day.high > self.mg_day.high { other.activity } else { self.activity };
        let mg_day = self.mg_day.combine(other.mg_day, f64::max);
        Self { mg_day, high_apdr: self.high_apdr.max(other.high_apdr), activity }
    }
}

impl Digest {
    pub fn of(assessment: &Assessment) -> Self {
        let mut digest = Self { rows: 1, rejected_rows: assessment.is_rejected().into(), ..Self::default() };
        if assessment.is_rejected() {
            let given = |benchmark: &&Benchmark| assessment.case.mentions(benchmark.column());
            digest.checked = Benchmark::ALL.iter().filter(given).fold(0, |bits, &next| bits | 1 << next as u8);
        }
        for group in &assessment.groups {
            digest.absorb(&Self::of_group(group));
        }
        digest
    }

    pub fn of_group(group: &GroupResults) -> Self {
        let peak = |route| {
            let peaks = group.exposures.iter().filter_map(|exposure| {
                let intake = exposure.intake(route).ok()?;
                Some(Peak { mg_day: intake.mg_day.bounds, high_apdr: intake.apdr.high(), activity: exposure.activity })
            });
            peaks.reduce(Peak::higher)
        };
        let used_kg = group.facility.volume_kg.high();
        let mut digest = Self {
            sites: group.facility.sites.high(),
            workers: group.facility.workers.map(|workers| workers.high()),
            used_kg,
            released_kg: group.totals.annual_kg,
            released_kg_to: group.totals.annual_kg_to,
            inhalation: peak(Route::Inhalation),
            dermal: peak(Route::Dermal),
            lacks_input: !group.totals.is_complete() || group.exposures.iter().any(|one| lacks_input(&one.inhalation)),
            exceeds_use: exceeds(group.totals.annual_kg, used_kg),
            ..Self::default()
        };
        for release in &group.releases {
            digest.high_kg_by_source[release.source as usize] = release.outcome.map_or(0.0, |one| one.annual_kg.high());
        }
        for check in &group.checks {
            if let Ok(figures) = check.outcome {
                let [level, ratio] = [figures.level, figures.ratio].map(|value| value.map(|value| value.bounds));
                digest.risks[check.benchmark as usize] = Risk { level, ratio, driver: figures.driver };
                if ratio.is_none() {
                    continue;
                }
            }
            digest.checked |= 1 << check.benchmark as u8;
            digest.doubt = digest.doubt.or(check.doubt);
        }
        digest.unchecked = !digest.checked;
        digest
    }

    pub fn absorb(&mut self, other: &Self) {
        self.rows += other.rows;
        self.rejected_rows += other.rejected_rows;
        self.sites += other.sites;
        self.workers = merged(self.workers, other.workers, |own, other| own + other);
        self.used_kg += other.used_kg;
        self.released_kg += other.released_kg;
        self.released_kg_to.iter_mut().zip(other.released_kg_to).for_each(|(own, other)| *own += other);
        self.high_kg_by_source.iter_mut().zip(other.high_kg_by_source).for_each(|(own, other)| *own += other);
        self.inhalation = merged(self.inhalation, other.inhalation, Peak::higher);
        self.dermal = merged(self.dermal, other.dermal, Peak::higher);
        self.lacks_input |= other.lacks_input;
        self.exceeds_use |= other.exceeds_use;
        self.checked |= other.checked;
        self.unchecked |= other.unchecked;
        self.doubt = self.doubt.or(other.doubt);
        for ((own, other), benchmark) in self.risks.iter_mut().zip(other.risks).zip(Benchmark::ALL) {
            // A margin of exposure is worse when it is smaller.
            let worse = if benchmark == Benchmark::AquaticConcern { f64::max } else { f64::min };
            if other.ratio.map(Bounds::larger) > own.ratio.map(Bounds::larger) {
                own.driver = other.driver;
            }
            own.level = merged(own.level, other.level, |own, other| own.combine(other, worse));
            own.ratio = merged(own.ratio, other.ratio, |own, other| own.combine(other, f64::max));
        }
    }

    pub fn has_numbers(&self) -> bool {
        self.rejected_rows < self.rows
    }

    pub fn is_incomplete(&self) -> bool {
        self.lacks_input || self.rejected_rows > 0
    }

    pub fn largest_source(&self) -> Option<Release> {
        let sources = Release::ALL.iter().zip(self.high_kg_by_source).filter(|&(_, kg)| kg > 0.0);
        sources.reduce(|best, next| if next.1 > best.1 { next } else { best }).map(|(&release, _)| release)
    }

    /// The largest ratio to a benchmark.
    pub fn worst(&self) -> Option<(f64, Benchmark, Option<Source>)> {
        let ratios = self.risks.iter().zip(Benchmark::ALL);
        let ratios = ratios.filter_map(|(risk, benchmark)| Some((risk.ratio?.larger(), benchmark, risk.driver)));
        ratios.reduce(|best, next| if next.0 > best.0 { next } else { best })
    }

    /// Why the figures can't support a pass.
    pub fn doubt(&self) -> Option<&'static str> {
        let reasons = [
            (self.rejected_rows > 0, "a row is rejected"),
            (self.lacks_input, "a property is missing"),
            (self.checked & self.unchecked != 0, "the operations do not all have the same benchmarks"),
        ];
        reasons.into_iter().find_map(|(holds, reason)| holds.then_some(reason)).or(self.doubt)
    }

    /// Whether some benchmark has no ratio.
    pub fn lacks_a_ratio(&self) -> bool {
        self.risks.iter().enumerate().any(|(index, risk)| self.checked >> index & 1 == 1 && risk.ratio.is_none())
    }

    pub fn verdict(&self) -> Verdict {
        if self.checked == 0 {
            Verdict::NoBenchmark
        } else if self.worst().is_some_and(|(ratio, ..)| ratio > 1.0) {
            Verdict::OfConcern
        } else if self.doubt().is_some() {
            Verdict::Incomplete
        } else {
            Verdict::Passes
        }
    }
}
