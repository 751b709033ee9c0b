//! `Summary`, with a row for each input row, and `Chemicals`, with one for each case.

use std::collections::HashMap;

use rust_xlsxwriter::{Format, XlsxError};

use super::Sheet;
use super::heading::{Heading, Style};
use super::row::Row;
use super::table::{Book, Highlight, Table};
use crate::assessment::Assessment;
use crate::assessment::digest::{Digest, Verdict};
use crate::assessment::risk::Benchmark;
use crate::assessment::source::Source;
use crate::assessment::term::Name;
use crate::case::choices::{Choice, Medium};
use crate::case::message::Severity;
use crate::output::{ONE_ACTIVITY_ONLY, style};

const INCOMPLETE: &str = "incomplete";
const EXCEEDS_USE: &str = "releases exceed use";
const REJECTED: &str = "rejected";

/// All the operations of one case.
pub(super) struct Chemical {
    pub case_id: String,
    pub name: String,
    cas: String,
    pub digest: Digest,
    is_warned: bool,
}

/// Rows of the input, by what became of them.
#[derive(Default)]
pub(super) struct Counts {
    pub assessed: u32,
    pub warned: u32,
    pub incomplete: u32,
    pub exceeding: u32,
    pub rejected: u32,
}

pub(super) struct SummarySheets {
    summary: Table,
    by_case: Table,
    pub chemicals: Vec<Chemical>,
    places: HashMap<String, usize>,
    pub counts: Counts,
}

impl SummarySheets {
    pub fn new() -> Self {
        let names = || [Heading::text("Chemical", 26.0).optional(), Heading::text("CAS number", 13.0).optional()];
        let mut headings = Heading::identity();
        headings.push(Heading::text("Status", 20.0));
        headings.extend(digest_headings(true));
        headings.extend([Heading::number("Sites", "", Style::Count), Heading::number("Workers", "", Style::Count)]);
        headings.extend(names());
        headings.extend([
            Heading::text("Scenario", 21.0),
            Heading::number("Input row", "", Style::General),
            Heading::text("Errors and warnings", 60.0),
        ]);
        let summary =
            Table::new("Summary", "A row for each input row: releases, highest exposures, risk and status", headings);

        let mut headings = vec![
            Heading::text("Case ID", 26.0),
            Heading::number("Operations", "", Style::Count),
            Heading::text("Status", 20.0),
        ];
        headings.extend(digest_headings(false).into_iter().chain(names()));
        let by_case = Table::new(
            "Chemicals",
            "A row for each case: releases add up across its operations, and exposures take the highest",
            headings,
        );
        let [summary, by_case] = [summary, by_case].map(with_highlights);
        Self { summary, by_case, chemicals: Vec::new(), places: HashMap::new(), counts: Counts::default() }
    }

    fn roll_up(&mut self, assessment: &Assessment, digest: Digest, is_warned: bool) {
        let identity = &assessment.case.identity;
        let place = *self.places.entry(identity.case_id.clone()).or_insert(self.chemicals.len());
        if place == self.chemicals.len() {
            let (case_id, name, cas) = (identity.case_id.clone(), String::new(), String::new());
            self.chemicals.push(Chemical { case_id, name, cas, digest: Digest::default(), is_warned: false });
        }
        let chemical = &mut self.chemicals[place];
        chemical.digest.absorb(&digest);
        chemical.is_warned |= is_warned;
        for (kept, given) in [(&mut chemical.name, &identity.chemical), (&mut chemical.cas, &identity.cas)] {
            if kept.is_empty() {
                kept.clone_from(given);
            }
        }
    }
}

impl Sheet for SummarySheets {
    fn add(&mut self, book: &Book, assessment: &Assessment) -> Result<(), XlsxError> {
        let (identity, digest) = (&assessment.case.identity, Digest::of(assessment));
        let mut codes = Vec::new();
        for message in assessment.messages().filter(|message| message.severity() != Severity::Note) {
            if !codes.contains(&message.code.key()) {
                codes.push(message.code.key());
            }
        }
        let (is_assessed, is_warned) = (digest.has_numbers(), !codes.is_empty());
        self.summary.add(book, |row| {
            row.identity(identity).text(status(&digest, is_warned));
            write_digest(row, &digest, true);
            row.number(is_assessed.then_some(digest.sites)).number(digest.workers);
            row.text(&identity.chemical).text(&identity.cas).text(identity.scenario);
            row.number(assessment.case.row.map(|index| f64::from(index) + 1.0)).text(&codes.join(", "));
        })?;
        self.counts.assessed += u32::from(is_assessed);
        self.counts.warned += u32::from(is_assessed && is_warned);
        self.counts.incomplete += u32::from(is_assessed && digest.is_incomplete());
        self.counts.exceeding += u32::from(digest.exceeds_use);
        self.counts.rejected += u32::from(!is_assessed);
        self.roll_up(assessment, digest, is_warned);
        Ok(())
    }

    fn finish(&mut self, book: &Book) -> Result<Vec<&mut Table>, XlsxError> {
        if (self.chemicals.len() as u64) < self.summary.rows {
            for chemical in &self.chemicals {
                self.by_case.add(book, |row| {
                    row.text(&chemical.case_id)
                        .number(f64::from(chemical.digest.rows))
                        .text(status(&chemical.digest, chemical.is_warned));
                    write_digest(row, &chemical.digest, false);
                    row.text(&chemical.name).text(&chemical.cas);
                })?;
            }
        }
        Ok(vec![&mut self.summary, &mut self.by_case])
    }
}

fn with_highlights(mut table: Table) -> Table {
    let red = Format::new().set_bold().set_font_color(style::RED).set_background_color(style::PALE_RED);
    let orange = Format::new().set_bold().set_background_color(style::PALE_ORANGE);
    let highlight = |header, containing, format: &Format, from_column_a| Highlight {
        header,
        containing,
        format: format.clone(),
        from_column_a,
    };
    table.tab = style::NAVY;
    table.highlights = vec![
        highlight("Status", REJECTED, &red, true),
        highlight("Status", INCOMPLETE, &orange, true),
        highlight("Status", EXCEEDS_USE, &orange, true),
        highlight("Verdict", Verdict::OfConcern.words(), &red, false),
        highlight("Verdict", INCOMPLETE, &orange, false),
    ];
    table
}

/// Why a figure may be an artifact.
pub(super) fn flag(digest: &Digest) -> Option<&'static str> {
    match (digest.is_incomplete(), digest.exceeds_use) {
        (true, true) => Some("incomplete; releases exceed use"),
        (true, false) => Some(INCOMPLETE),
        (false, true) => Some(EXCEEDS_USE),
        (false, false) => None,
    }
}

fn status(digest: &Digest, is_warned: bool) -> &'static str {
    if digest.has_numbers() { flag(digest).unwrap_or(if is_warned { "warnings" } else { "ok" }) } else { REJECTED }
}

/// The benchmark and the source behind the worst ratio.
pub(super) fn driver(benchmark: Benchmark, source: Option<Source>) -> String {
    format!("{}: {}", benchmark.column().key(), source.map_or("no release", Source::key))
}

pub(super) fn risk_remarks(digest: &Digest) -> String {
    match (digest.verdict(), digest.doubt()) {
        (Verdict::NoBenchmark, _) => String::new(),
        (_, Some(doubt)) => format!("Incomplete: {doubt}. {ONE_ACTIVITY_ONLY}"),
        (_, None) if digest.lacks_a_ratio() => {
            format!("A benchmark has no ratio, since every exposure by its route is negligible. {ONE_ACTIVITY_ONLY}")
        }
        (_, None) => ONE_ACTIVITY_ONLY.to_owned(),
    }
}

/// The same kilograms pass through each operation of a case, so only a single row has a use.
fn digest_headings(with_use: bool) -> Vec<Heading> {
    let mut headings =
        vec![Heading::text("Verdict", 21.0), Heading::number("Worst ratio", "", Style::Figure).optional()];
    headings.push(Heading::text("Worst ratio from", 36.0).optional());
    headings.extend(Heading::bounds("Released", "kg/yr"));
    if with_use {
        headings.extend([
            Heading::number("Used", "kg/yr", Style::Figure),
            Heading::number("Share of use released, high", "", Style::Percent),
        ]);
    }
    headings.push(Heading::text("Largest source", 23.0));
    for route in ["inhalation", "dermal"] {
        headings.extend(Heading::bounds(&format!("Highest {route}"), "mg/day"));
        headings.push(Heading::number(&format!("Highest {route} APDR, high"), "mg/kg-day", Style::Figure));
        headings.push(Heading::text(format!("Highest {route} from"), 19.0));
    }
    headings.extend(Medium::ALL.iter().flat_map(|medium| Heading::bounds(&format!("To {}", medium.key()), "kg/yr")));
    for (level, ratio) in Benchmark::ALL.map(Benchmark::terms) {
        let names = level.into_iter().chain([ratio]).map(Name::from);
        headings.extend(names.flat_map(|name| Heading::bounds(name.label(), name.unit()).map(Heading::optional)));
    }
    headings.push(Heading::text("Risk remarks", 78.0).optional());
    headings
}

/// In the order of [`digest_headings`].
fn write_digest(row: &mut Row, digest: &Digest, with_use: bool) {
    let worst = digest.worst();
    row.text(digest.verdict().words()).number(worst.map(|(ratio, ..)| ratio));
    row.text(&worst.map(|(_, benchmark, source)| driver(benchmark, source)).unwrap_or_default());
    let assessed = digest.has_numbers().then_some(digest);
    row.bounds(assessed.map(|digest| digest.released_kg));
    if with_use {
        row.number(assessed.map(|digest| digest.used_kg))
            .number(assessed.map(|digest| digest.released_kg.high / digest.used_kg));
    }
    row.text(digest.largest_source().map_or("", |release| release.key()));
    for peak in [digest.inhalation, digest.dermal] {
        let absent = if assessed.is_some() { "none with a number" } else { "" };
        row.bounds(peak.map(|peak| peak.mg_day))
            .number(peak.map(|peak| peak.high_apdr))
            .text(peak.map_or(absent, |peak| peak.activity.key()));
    }
    for medium in Medium::ALL {
        row.bounds(assessed.map(|digest| digest.released_kg_to[medium.index()]));
    }
    for (risk, benchmark) in digest.risks.iter().zip(Benchmark::ALL) {
        if benchmark.terms().0.is_some() {
            row.bounds(risk.level);
        }
        row.bounds(risk.ratio);
    }
    row.text(&risk_remarks(digest));
}
