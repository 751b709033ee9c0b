//! One operation's working, from input to dose.

use std::fmt::{self, Write};

use super::{ONE_ACTIVITY_ONLY, step_text};
use crate::assessment::digest::Digest;
use crate::assessment::source::{NoNumber, Outcome, Released, Route, Source};
use crate::assessment::step::{Origin, SiteGroup, Step, StepId};
use crate::assessment::{Assessment, GroupResults};
use crate::case::choices::{Activity, Choice, Medium};
use crate::case::message::one_line;
use crate::case::number_text::Short;
use crate::case::preset::{Bound, Bounds};
use crate::models::equation::Form;
use crate::models::expression::Notation;
use crate::scenarios::Scenario;

/// Shows the working: each step's equation, the same with its numbers, and where each value came from.
impl fmt::Display for Assessment<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let identity = &self.case.identity;
        let plain = |text: &str| one_line(text).collect::<String>();
        let row = self.case.whole_row().map(|row| format!(" ({row})")).unwrap_or_default();
        writeln!(out, "Case {}, operation {}{row}", plain(&identity.case_id), plain(&identity.operation))?;
        for (label, text) in [("Chemical", &identity.chemical), ("CAS number", &identity.cas)]
            .into_iter()
            .filter(|(_, text)| !text.is_empty())
        {
            writeln!(out, "{label}: {}", plain(text))?;
        }
        if let Some(scenario) = Scenario::named(identity.scenario) {
            writeln!(out, "Scenario: {}, from {}", scenario.key, scenario.document.title)?;
        }
        if self.is_rejected() {
            writeln!(out, "\nThe row is rejected, so it has no results.")?;
        }
        let common = self.groups.len() > 1;
        if common {
            self.steps_of(out, "Both site groups", |step| step.group.is_none())?;
        }
        for group in &self.groups {
            let title = if group.key == SiteGroup::All {
                "All sites".to_owned()
            } else {
                format!("The {} sites", group.key.key())
            };
            self.steps_of(out, &title, |step| step.group == Some(group.key) || (step.group.is_none() && !common))?;
            writeln!(out, "\n== {title}: results ==")?;
            self.results(out, group)?;
        }
        for (index, message) in self.messages().enumerate() {
            let heading = if index == 0 { "\n== Messages ==\n" } else { "" };
            writeln!(out, "{heading}  {message}")?;
        }
        Ok(())
    }
}

impl Assessment<'_> {
    /// The facility's steps, each activity's, and then those of the risk screening.
    fn steps_of(&self, out: &mut fmt::Formatter, title: &str, belongs: impl Fn(&Step) -> bool) -> fmt::Result {
        let steps: Vec<_> = self.steps.iter().filter(|step| belongs(step)).collect();
        let risk_start = steps.iter().rposition(|step| step.activity.is_some()).map_or(steps.len(), |last| last + 1);
        let (working, risk) = steps.split_at(risk_start);
        let of = |activity| working.iter().copied().filter(|step| step.activity == activity).collect::<Vec<_>>();
        self.section(out, &format!("{title}: material and facility"), &of(None))?;
        for &activity in Activity::ALL {
            self.section(out, &format!("{title}: {}", activity.title().to_lowercase()), &of(Some(activity)))?;
        }
        self.section(out, &format!("{title}: risk screening"), risk)
    }

    fn section(&self, out: &mut fmt::Formatter, title: &str, steps: &[&Step]) -> fmt::Result {
        for (index, step) in steps.iter().enumerate() {
            if index == 0 {
                writeln!(out, "\n== {title} ==")?;
            }
            if steps[..index].iter().any(|earlier| earlier.repeats(step)) {
                continue;
            }
            let mut source = String::new();
            step_text::write_source(&mut source, self, step);
            let name = format!("{}{}", step.name.label(), self.release_of(step));
            match &step.origin {
                Origin::Derived(form, arguments) => {
                    writeln!(out, "  {name}  [{source}]\n      = {}", step_text::equation(form))?;
                    self.with_numbers(out, step, form, arguments)?;
                }
                _ => writeln!(
                    out,
                    "  {name} = {}  [{}: {source}]",
                    step_text::value(step.name, step.bounds),
                    step_text::origin(step)
                )?,
            }
        }
        Ok(())
    }

    /// " of dust_emitted", for a step that is a release's daily or annual amount.
    fn release_of(&self, step: &Step) -> String {
        let is_own = |released: Released| {
            [released.daily_kg, released.annual_kg].iter().any(|value| std::ptr::eq(self.step(value.id), step))
        };
        let mut releases = self.groups.iter().flat_map(|group| &group.releases);
        releases
            .find(|release| release.outcome.is_ok_and(is_own))
            .map(|release| format!(" of {}", release.source.key()))
            .unwrap_or_default()
    }

    fn with_numbers(&self, out: &mut fmt::Formatter, step: &Step, form: &Form, arguments: &[StepId]) -> fmt::Result {
        let differ = step.origin.operands().any(|id| self.step(id).bounds.differ());
        for bound in Bound::BOTH.into_iter().filter(|&bound| differ || bound == Bound::High) {
            let mut line = String::new();
            form.expression().write(&mut line, Notation::Text, &mut |line, index| {
                _ = write!(line, "{}", Short(self.step(arguments[index]).bounds.at(bound)));
            });
            let result = step_text::amount(Bounds::both(step.bounds.at(bound)), step.name.unit());
            let which = if differ { format!(" ({})", bound.word()) } else { String::new() };
            writeln!(out, "      = {line} = {result}{which}")?;
        }
        Ok(())
    }

    fn results(&self, out: &mut fmt::Formatter, group: &GroupResults) -> fmt::Result {
        let heading = |source: Source| {
            self.listing(source).map_or_else(
                || source.key().to_owned(),
                |listing| format!("{} ({}; {})", source.key(), listing.label, listing.citation),
            )
        };
        let no_number = |why: &NoNumber| format!("{}: {}", why.gap.status(), step_text::reason(self, why));
        for release in &group.releases {
            let told: Outcome<_> = release.outcome.map(|Released { daily_kg, days, model, .. }| {
                format!(
                    "{}, on {} days, to {}; {model}",
                    step_text::amount(daily_kg.bounds, "kg/site-day"),
                    Short(days.high()),
                    release.media
                )
            });
            writeln!(
                out,
                "  {}\n      {}",
                heading(Source::Release(release.source)),
                told.unwrap_or_else(|why| no_number(&why))
            )?;
        }
        for exposure in &group.exposures {
            writeln!(out, "  {}", heading(Source::Exposure(exposure.activity)))?;
            for (name, route) in [("Inhalation", Route::Inhalation), ("Dermal", Route::Dermal)] {
                let told = exposure
                    .intake(route)
                    .map(|intake| format!("{}; {}", step_text::amount(intake.mg_day.bounds, "mg/day"), intake.model));
                writeln!(out, "      {name}: {}", told.unwrap_or_else(|why| no_number(&why)))?;
            }
        }
        self.total(out, group, None)?;
        Medium::ALL.iter().try_for_each(|&medium| self.total(out, group, Some(medium)))?;
        for check in &group.checks {
            let gap = check
                .outcome
                .err()
                .map(|why| no_number(&why))
                .or(check.doubt.map(|doubt| format!("incomplete: {doubt}")));
            gap.map_or(Ok(()), |gap| writeln!(out, "  Against {}: {gap}", check.benchmark.column().key()))?;
        }
        let basis = if group.checks.is_empty() { "" } else { ONE_ACTIVITY_ONLY };
        writeln!(out, "  {}", format!("Verdict: {}. {basis}", Digest::of_group(group).verdict().words()).trim_end())
    }

    fn total(&self, out: &mut fmt::Formatter, group: &GroupResults, medium: Option<Medium>) -> fmt::Result {
        let counted = group
            .releases
            .iter()
            .filter(|release| release.outcome.is_ok() && medium.is_none_or(|medium| release.media.has(medium)));
        let sources = counted.map(|release| release.source.key()).collect::<Vec<_>>().join(" + ");
        let totals = &group.totals;
        let (title, annual, daily, is_complete) = match medium {
            None => ("Total".to_owned(), totals.annual_kg, String::new(), totals.is_complete()),
            Some(medium) => {
                let daily =
                    format!("; on one day {}", step_text::amount(totals.daily_kg_to[medium.index()], "kg/site-day"));
                (
                    format!("Total to {}", medium.key()),
                    totals.annual_kg_to[medium.index()],
                    daily,
                    totals.is_complete_for(medium),
                )
            }
        };
        let (sources, gap) = (
            if sources.is_empty() { "no source with a number" } else { &sources },
            if is_complete { "" } else { " (incomplete)" },
        );
        writeln!(out, "  {title}{gap} = {sources}\n      = {}{daily}", step_text::amount(annual, "kg/yr"))
    }
}
