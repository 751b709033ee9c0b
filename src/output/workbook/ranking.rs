//! The top cases by one figure, as a table with a chart beside it.

use rust_xlsxwriter::{Chart, ChartDataLabel, ChartFont, ChartType, Color, Format, XlsxError};

use super::heading::Style;
use super::summary::{self, Chemical};
use super::{numbers, overview};
use crate::assessment::digest::{Digest, Peak};
use crate::case::choices::Choice;
use crate::case::message::one_line;
use crate::output::style::{self, Page};

const MOST_CASES: usize = 10;
/// The rows that a chart covers.
const CHART_ROWS: u32 = 12;

pub(super) struct Ranking {
    title: &'static str,
    unit: &'static str,
    color: Color,
    /// The figure, and the source that drives it.
    figure: fn(&Digest) -> Option<(f64, String)>,
    flag: fn(&Digest) -> Option<&'static str>,
}

fn exposure(peak: Option<Peak>) -> Option<(f64, String)> {
    peak.map(|peak| (peak.mg_day.high, peak.activity.key().to_owned()))
}

pub(super) const RANKINGS: [Ranking; 4] = [
    Ranking {
        title: "Worst ratio to a benchmark (over 1 is of concern)",
        unit: "Ratio",
        color: style::NAVY,
        figure: |digest| digest.worst().map(|(ratio, benchmark, source)| (ratio, summary::driver(benchmark, source))),
        flag: |digest| summary::flag(digest).or(digest.doubt().map(|_| "incomplete")),
    },
    Ranking {
        title: "Largest releases, high estimate",
        unit: "kg/yr",
        color: style::BLUE,
        figure: |digest| Some((digest.released_kg.high, digest.largest_source()?.key().to_owned())),
        flag: summary::flag,
    },
    Ranking {
        title: "Highest inhalation exposures, high estimate",
        unit: "mg/day",
        color: style::GREEN,
        figure: |digest| exposure(digest.inhalation),
        flag: summary::flag,
    },
    Ranking {
        title: "Highest dermal exposures, high estimate",
        unit: "mg/day",
        color: style::GREEN,
        figure: |digest| exposure(digest.dermal),
        flag: summary::flag,
    },
];

impl Ranking {
    /// Writes nothing where no case has the figure. A flagged case has another color, and the mark "(!)".
    pub fn write(&self, page: &mut Page, chemicals: &[Chemical]) -> Result<(), XlsxError> {
        let ranked = chemicals.iter().filter_map(|chemical| Some(((self.figure)(&chemical.digest)?, chemical)));
        let mut ranked: Vec<_> = ranked.filter(|((figure, _), _)| *figure > 0.0).collect();
        ranked.sort_by(|((one, _), _), ((other, _), _)| other.total_cmp(one));
        ranked.truncate(MOST_CASES);
        if ranked.is_empty() {
            return Ok(());
        }
        page.heading(self.title)?;
        let header_row = page.row;
        page.cells(&["Case", self.unit, "Mostly from", "Flag"], &style::header(style::NAVY))?;
        let mut colors = Vec::new();
        for ((figure, source), chemical) in &ranked {
            let flag = (self.flag)(&chemical.digest);
            let (format, mark, color) = match flag {
                Some(_) => (Format::new().set_background_color(style::PALE_ORANGE), "(!) ", style::ORANGE),
                None => (Format::new(), "", self.color),
            };
            let name: String = mark.chars().chain(one_line(&chemical.case_id)).take(34).collect();
            page.sheet.write_string_with_format(page.row, 0, name, &format)?;
            page.sheet.write_number_with_format(page.row, 1, *figure, &format.merge(&Style::Figure.format()))?;
            page.sheet.write_row_with_format(page.row, 2, [source, flag.unwrap_or_default()], &format.set_indent(1))?;
            colors.push(color);
            page.row += 1;
        }
        let (first, last) = (header_row + 1, page.row - 1);
        numbers::refine(&mut page.sheet, &[1], first, last)?;
        page.sheet.insert_chart_with_offset(header_row, 4, &self.chart(first, last, &colors, ranked[0].0.0), 10, 0)?;
        page.row = header_row + CHART_ROWS;
        Ok(())
    }

    fn chart(&self, first: u32, last: u32, colors: &[Color], largest: f64) -> Chart {
        let mut chart = Chart::new(ChartType::Bar);
        let labels = if largest < 1e6 {
            "[>=100]#,##0;[>=0.1]0.00;0.00E+00"
        } else {
            "[>=1000000]0.00E+00;[>=100]#,##0;0.00E+00"
        };
        let font = ChartFont::new().set_size(9).clone();
        chart
            .add_series()
            .set_name(self.title)
            .set_categories((overview::NAME, first, 0, last, 0))
            .set_values((overview::NAME, first, 1, last, 1))
            .set_point_colors(colors)
            .set_data_label(ChartDataLabel::new().show_value().set_num_format(labels).set_font(&font))
            .set_gap(45);
        chart.title().set_hidden();
        chart.legend().set_hidden();
        chart.y_axis().set_reverse().set_label_interval(1).set_font(&font);
        // The room past the longest bar is for its label.
        chart.x_axis().set_hidden(true).set_major_gridlines(false).set_min(0.0).set_max(largest * 1.25);
        chart.set_width(540).set_height(CHART_ROWS * 20 - 6).set_alt_text(format!("{}, {}", self.title, self.unit));
        chart
    }
}
