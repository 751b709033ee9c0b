//! Sites and use. Sites x days x daily use is always the volume.

use crate::assessment::ledger::Ledger;
use crate::assessment::step::Value;
use crate::assessment::term::Term;
use crate::assessment::{Batches, Facility};
use crate::case::message::{Code, quoted};
use crate::case::number_text::Short;
use crate::case::preset::Preset;
use crate::case::{Absence, Column};
use crate::models::citation::METHOD;
use crate::models::facility;

pub(in crate::scenarios) const USUAL_DAYS: &Preset =
    preset!(250.0, METHOD "Sites and use", "where no document gives the days");
const ONE_SITE: &Preset = preset!(1.0, METHOD "Sites and use", "where nothing sets the sites");

/// What a scenario knows about the size of its sites.
#[derive(Clone, Copy, Default)]
pub(in crate::scenarios) struct Scale {
    pub days: Option<&'static Preset>,
    pub cap: Option<&'static Preset>,
    /// The site group's share of the volume.
    pub share: Option<&'static Preset>,
    pub rate: Option<UsualRate>,
    pub workers: Option<&'static Preset>,
}

#[derive(Clone, Copy)]
pub(in crate::scenarios) enum UsualRate {
    Use(&'static Preset),
    /// A site's production, and the chemical's fraction in it.
    Production(&'static Preset, Value),
}

#[derive(Clone, Copy)]
pub(in crate::scenarios) struct Sites {
    volume_kg: Value,
    count: Value,
    pub site_use_kg: Value,
    /// The operating days, if a daily use fixed them.
    pub days: Option<Value>,
    workers: Option<Value>,
}

/// Rejects a row that has none of the columns.
pub(in crate::scenarios) fn require_volume(ledger: &mut Ledger, columns: &[Column]) -> Option<()> {
    if columns.iter().any(|&column| ledger.has(column)) {
        return Some(());
    }
    if !columns.iter().any(|&column| ledger.case.is_faulty(column)) {
        let found = match ledger.case.absence(Column::ProductionVolume) {
            Some(Absence::Word(word)) => {
                format!("The production_volume reads {}, so the row has no volume", quoted(word))
            }
            _ => "The row has no volume".to_owned(),
        };
        let text = format!("{found}. Give a production_volume, a site_use or a daily_use.");
        ledger.say(Code::MissingVolume, Column::ProductionVolume, text);
    }
    None
}

impl Scale {
    pub fn sites(self, ledger: &mut Ledger) -> Option<Sites> {
        let takes_production = matches!(self.rate, Some(UsualRate::Production(..)));
        require_volume(ledger, &Column::VOLUMES[..if takes_production { 4 } else { 3 }])?;
        let mut days = None;
        let given_rate = if let Some(rate) = ledger.given(Column::SiteUse) {
            Some((rate, Column::SiteUse))
        } else if let Some(daily_use) = ledger.given(Column::DailyUse) {
            let days = *days.insert(self.days_for_daily_use(ledger)?);
            Some((ledger.apply(Term::Rate, &facility::RATE_FROM_DAILY_USE, [daily_use, days]), Column::DailyUse))
        } else if takes_production && ledger.has(Column::SiteProduction) {
            self.usual_rate(ledger).map(|rate| (rate, Column::SiteProduction))
        } else {
            None
        };

        let given_sites = ledger.given(Column::Sites);
        let (volume_kg, count) = match ledger.given(Column::ProductionVolume) {
            Some(produced) => {
                let volume = self.volume(ledger, produced);
                (
                    volume,
                    given_sites.unwrap_or_else(|| self.sites_for(ledger, volume, given_rate.map(|(rate, _)| rate))),
                )
            }
            None => {
                let count = given_sites.unwrap_or_else(|| ledger.assume(Column::Sites, ONE_SITE));
                (ledger.apply(Term::Volume, &facility::VOLUME_FROM_RATE, [count, given_rate?.0]), count)
            }
        };
        if let Some(cap) = self.cap.filter(|cap| count.high() > cap.bounds.high) {
            let text = format!(
                "The document counts only {} such sites. The given sites stand; check them.",
                Short(cap.bounds.high)
            );
            ledger.say(Code::SitesAboveCap, Column::Sites, text);
        }
        let site_use_kg = ledger.apply(Column::SiteUse, &facility::SITE_USE, [volume_kg, count]);
        if let Some((rate, column)) =
            given_rate.filter(|(rate, _)| (site_use_kg.high() / rate.high() - 1.0).abs() > 0.01)
        {
            let (code, cause) = match given_sites {
                Some(_) => (Code::InputsDisagree, "The volume and the sites win; correct one of the three."),
                None => (Code::RateAdjusted, "That is the volume over a whole number of sites."),
            };
            let text = format!(
                "{} gives {} kg/site-yr, and {} is used. {cause}",
                column.key(),
                Short(rate.high()),
                Short(site_use_kg.high())
            );
            ledger.say(code, column, text);
        }
        let per_site =
            ledger.given(Column::WorkersPerSite).or_else(|| Some(ledger.assume(Column::WorkersPerSite, self.workers?)));
        let workers = per_site.map(|per_site| ledger.apply(Term::Workers, &facility::WORKERS, [count, per_site]));
        Some(Sites { volume_kg, count, site_use_kg, days, workers })
    }

    /// The whole estimate, for a scenario without batches.
    pub fn facility(self, ledger: &mut Ledger) -> Option<Facility> {
        let sites = self.sites(ledger)?;
        let days =
            sites.days.unwrap_or_else(|| ledger.given_or(Column::OperatingDays, self.days.unwrap_or(USUAL_DAYS)));
        Some(sites.facility(ledger, days, None))
    }

    fn days_for_daily_use(self, ledger: &mut Ledger) -> Option<Value> {
        let days =
            ledger.given(Column::OperatingDays).or_else(|| Some(ledger.assume(Column::OperatingDays, self.days?)));
        if days.is_none() && !ledger.case.is_faulty(Column::OperatingDays) {
            let text = "This scenario has no default days, so a daily_use needs operating_days. Give them, or give site_use instead.";
            ledger.say(Code::MissingDays, Column::OperatingDays, text);
        }
        days
    }

    fn volume(self, ledger: &mut Ledger, produced: Value) -> Value {
        let use_fraction = ledger.standard(Column::UseFraction);
        let volume = ledger.apply(Term::Volume, &facility::VOLUME_SHARE, [produced, use_fraction]);
        let Some(share) = self.share else { return volume };
        let share = ledger.assume(Term::GroupShare, share);
        ledger.apply(Term::GroupVolume, &facility::VOLUME_SHARE, [volume, share])
    }

    fn usual_rate(self, ledger: &mut Ledger) -> Option<Value> {
        Some(match self.rate? {
            UsualRate::Use(rate) => ledger.assume(Term::Rate, rate),
            UsualRate::Production(usual, fraction) => {
                let production = ledger.given_or(Column::SiteProduction, usual);
                let share = ledger.standard(Column::ProductShare);
                ledger.apply(Term::Rate, &facility::RATE_FROM_PRODUCTION, [production, share, fraction])
            }
        })
    }

    fn sites_for(self, ledger: &mut Ledger, volume: Value, given_rate: Option<Value>) -> Value {
        let Some(rate) = given_rate.or_else(|| self.usual_rate(ledger)) else {
            return ledger.assume(Column::Sites, ONE_SITE);
        };
        let Some(cap) = self.cap else { return ledger.apply(Column::Sites, &facility::SITES, [volume, rate]) };
        let cap = ledger.assume(Term::SiteCap, cap);
        let needed = (facility::SITES.compute)([volume.high(), rate.high()]);
        if needed > cap.high() {
            let text = format!(
                "The volume{} needs {} sites, and the document counts {}. It is spread over those, so each uses more. \
                 Give sites if you know them.",
                ledger.at_sites(),
                Short(needed),
                Short(cap.high()),
            );
            ledger.say(Code::SitesCapped, Column::Sites, text);
        }
        ledger.apply(Column::Sites, &facility::CAPPED_SITES, [volume, rate, cap])
    }
}

impl Sites {
    pub fn facility(self, ledger: &mut Ledger, operating_days: Value, batches: Option<Batches>) -> Facility {
        Facility {
            volume_kg: self.volume_kg,
            sites: self.count,
            operating_days,
            site_use_kg: self.site_use_kg,
            daily_use_kg: ledger.apply(Column::DailyUse, &facility::DAILY_USE, [self.site_use_kg, operating_days]),
            workers: self.workers,
            batches,
            containers_emptied: None,
            containers_filled: None,
        }
    }
}
