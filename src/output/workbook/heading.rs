//! A column of a table: its header, its width and how its cells are shown.

use rust_xlsxwriter::{Format, FormatAlign};

use super::numbers;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Style {
    Text,
    /// Text that follows a number, and would touch it.
    Indented,
    Wrapped,
    /// About three significant digits.
    Figure,
    Count,
    Percent,
    /// As Excel shows any number, flush right.
    General,
    /// For single cells among others: a percentage or a date as it was in the input.
    PercentAsGiven,
    Date,
}

impl Style {
    pub const ALL: [Self; 9] = [
        Self::Text,
        Self::Indented,
        Self::Wrapped,
        Self::Figure,
        Self::Count,
        Self::Percent,
        Self::General,
        Self::PercentAsGiven,
        Self::Date,
    ];

    pub fn format(self) -> Format {
        let format = Format::new();
        match self {
            Self::Text => format,
            Self::Indented => format.set_indent(1),
            Self::Wrapped => format.set_text_wrap(),
            Self::Figure => format.set_num_format(numbers::FIGURE),
            Self::Count => format.set_num_format("#,##0"),
            Self::Percent => format.set_num_format("[>=1000]0.00E+00;[>=0.1]0.0%;0.00%"),
            Self::General => format.set_align(FormatAlign::Right),
            Self::PercentAsGiven => format.set_num_format("0.0###%"),
            Self::Date => format.set_num_format("yyyy-mm-dd"),
        }
    }
}

pub(super) struct Heading {
    pub text: String,
    /// For a text, the width at which the header is laid out.
    pub width: f64,
    pub style: Style,
    pub is_input: bool,
    hides_if_empty: bool,
}

impl Heading {
    pub fn text(text: impl Into<String>, width: f64) -> Self {
        Self { text: text.into(), width, style: Style::Text, is_input: false, hides_if_empty: false }
    }

    /// As wide as its longest word, with room for the filter button.
    pub fn number(label: &str, unit: &str, style: Style) -> Self {
        let text = if unit.is_empty() { label.to_owned() } else { format!("{label} ({unit})") };
        let longest = text.split(' ').map(str::len).max().unwrap_or(0);
        Self { style, ..Self::text(text, (longest as f64 + 3.0).max(12.0)) }
    }

    pub fn bounds(label: &str, unit: &str) -> [Self; 2] {
        ["typical", "high"].map(|bound| Self::number(&format!("{label}, {bound}"), unit, Style::Figure))
    }

    pub fn styled(self, style: Style) -> Self {
        Self { style, ..self }
    }

    /// A model's input, which has a header of another color than the results.
    pub fn input(self) -> Self {
        Self { is_input: true, ..self }
    }

    pub fn optional(self) -> Self {
        Self { hides_if_empty: true, ..self }
    }

    /// The width for the column's longest cell, or `None` to hide the column.
    pub fn fitted_width(&self, longest: usize) -> Option<f64> {
        const WIDEST_NAME: f64 = 44.0;
        let header = (self.text.len() as f64 + 3.0).min(self.width);
        match self.style {
            _ if longest == 0 && self.hides_if_empty => None,
            Style::Text | Style::Indented => Some((longest as f64 + 3.0).clamp(header, self.width.max(WIDEST_NAME))),
            _ => Some(self.width),
        }
    }

    pub fn identity() -> Vec<Self> {
        vec![Self::text("Case ID", 26.0), Self::text("Operation", 22.0)]
    }

    pub fn identity_and_group() -> Vec<Self> {
        Self::identity().into_iter().chain([Self::text("Site group", 9.0)]).collect()
    }
}
