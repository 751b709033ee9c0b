//! One definition of an equation gives its number, its line in `explain` and its Excel formula.

use std::sync::OnceLock;

use super::citation::Citation;
use super::expression::Expression;

pub(crate) const MOST_PARAMETERS: usize = 7;
/// Float noise that rounding forgives, so that 3.0000000000000004 sites are 3.
pub(super) const ROUNDING_NOISE: f64 = 1e-9;

pub(crate) struct Equation<const N: usize> {
    pub compute: fn([f64; N]) -> f64,
    pub form: Form,
}

/// The written side of an equation.
#[derive(Debug)]
pub(crate) struct Form {
    pub name: &'static str,
    pub(super) summary: &'static str,
    pub citation: Citation,
    pub parameters: &'static [&'static str],
    pub(super) build: fn() -> Expression,
    pub(super) built: OnceLock<Expression>,
}

impl Form {
    pub fn title(&self) -> &'static str {
        self.summary.trim().trim_end_matches('.')
    }

    pub fn expression(&self) -> Expression {
        *self.built.get_or_init(self.build)
    }
}

/// The two ways that the method turns an amount into a count. Both give at least 1.
pub(super) trait Count {
    fn round_up(self) -> Self;
    fn nearest(self) -> Self;
}

impl Count for f64 {
    fn round_up(self) -> f64 {
        (self - ROUNDING_NOISE).ceil().max(1.0)
    }

    fn nearest(self) -> f64 {
        (self + ROUNDING_NOISE).round().max(1.0)
    }
}

/// Keeps a number from being folded into its neighbor, so that 1/29 is shown as published.
pub(super) const fn shown(number: f64) -> f64 {
    number
}

/// Compiles each body twice: over `f64` as a plain function, and over [`Expression`] as its written form.
/// The first line of the doc comment is the equation's title on the `Methods` sheet.
macro_rules! equations {
    ($(
        #[doc = $summary:literal]
        $(#[doc = $more:literal])*
        $handle:ident: $citation:expr;
        $visibility:vis fn $name:ident($($parameter:ident),+ $(,)?) $body:block
    )+) => {$(
        #[doc = $summary]
        $(#[doc = $more])*
        $visibility fn $name($($parameter: f64),+) -> f64 $body

        pub(crate) static $handle: $crate::models::equation::Equation<{ [$(stringify!($parameter)),+].len() }> =
            $crate::models::equation::Equation {
                compute: |[$($parameter),+]| $name($($parameter),+),
                form: $crate::models::equation::Form {
                    name: stringify!($name),
                    summary: $summary,
                    citation: $citation,
                    parameters: &[$(stringify!($parameter)),+],
                    build: || {
                        #[allow(unused_imports)]
                        use $crate::models::expression::shown;
                        let [$($parameter),+] = std::array::from_fn($crate::models::expression::parameter);
                        $body
                    },
                    built: std::sync::OnceLock::new(),
                },
            };
    )+};
}
