//! Releases added up, overall and by medium.

use super::source::{Media, ReleaseResult, lacks_input};
use crate::case::choices::{Choice, Medium};
use crate::case::preset::Bounds;

/// Forgives the float noise of a mass balance that closes at exactly 100%.
const BALANCE_NOISE: f64 = 1e-6;

/// A release that may go to several media counts in full toward each, and once toward the overall total.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Totals {
    pub annual_kg: Bounds,
    pub annual_kg_to: [Bounds; Medium::ALL.len()],
    /// Per site, as if all of a medium's sources fell on one day.
    pub daily_kg_to: [Bounds; Medium::ALL.len()],
    /// The media of the releases that lack an input, a bit for each.
    lacking: u32,
}

impl Totals {
    pub fn of(releases: &[ReleaseResult]) -> Self {
        let mut totals = Self::default();
        for release in releases {
            totals.lacking |= if lacks_input(&release.outcome) { release.media.0 } else { 0 };
            let Ok(released) = &release.outcome else { continue };
            totals.annual_kg += released.annual_kg.bounds;
            for medium in Medium::ALL.iter().filter(|&&medium| release.media.has(medium)) {
                totals.annual_kg_to[medium.index()] += released.annual_kg.bounds;
                totals.daily_kg_to[medium.index()] += released.daily_kg.bounds;
            }
        }
        totals
    }

    pub fn is_complete(&self) -> bool {
        self.lacking == 0
    }

    pub fn is_complete_for(&self, medium: Medium) -> bool {
        !Media(self.lacking).has(medium)
    }
}

pub(crate) fn exceeds(released_kg: Bounds, used_kg: f64) -> bool {
    released_kg.larger() > used_kg * (1.0 + BALANCE_NOISE)
}
