//! Units of measure, and their conversion to each column's own unit.

use crate::models::{LITERS_PER_GALLON, PASCALS_PER_TORR, ZERO_CELSIUS_K};

const KG_PER_LB: f64 = 0.453_592_37;
const LITERS_PER_FT3: f64 = 28.316_846_592;
const M_PER_FT: f64 = 0.3048;

#[derive(Debug, PartialEq)]
pub(crate) struct Unit {
    /// The first is the one shown. Spellings are compared without case, spaces or punctuation.
    pub spellings: &'static [&'static str],
    /// base = (value + offset) x factor / divisor. Dividing keeps 7% at exactly 0.07.
    pub factor: f64,
    pub divisor: f64,
    pub offset: f64,
    /// A volume fraction of air, which converts to ppm in place of the base unit.
    pub ppm: bool,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Dimension {
    pub base: &'static str,
    pub units: &'static [Unit],
    /// What may follow a unit without changing it, as "/yr" does in "kg/yr".
    pub suffixes: &'static [&'static str],
}

impl Unit {
    pub fn is_base(&self) -> bool {
        self.factor == self.divisor && self.offset == 0.0 && !self.ppm
    }

    pub fn to_base(&self, value: f64) -> f64 {
        (value + self.offset) * self.factor / self.divisor
    }
}

const fn times(factor: f64, spellings: &'static [&'static str]) -> Unit {
    Unit { spellings, factor, divisor: 1.0, offset: 0.0, ppm: false }
}

const fn over(divisor: f64, spellings: &'static [&'static str]) -> Unit {
    Unit { divisor, ..times(1.0, spellings) }
}

const fn dimension(base: &'static str, units: &'static [Unit], suffixes: &'static [&'static str]) -> Dimension {
    Dimension { base, units, suffixes }
}

pub(crate) const MASSES: &[Unit] = &[
    times(1.0, &["kg", "kgs", "kilogram", "kilograms", "kg product"]),
    over(1e3, &["g", "gram", "grams"]),
    times(KG_PER_LB, &["lb", "lbs", "pound", "pounds"]),
    times(1e3, &["t", "tonne", "tonnes", "metric ton", "metric tons", "metric tonne", "metric tonnes", "MT"]),
    times(2000.0 * KG_PER_LB, &["short ton", "short tons", "US ton", "US tons"]),
];
const YEARLY: &[&str] = &["yr", "y", "year", "a", "annum", "pa"];

pub const YEARLY_MASS: &Dimension = &dimension("kg/yr", MASSES, YEARLY);
pub const SITE_MASS: &Dimension =
    &dimension("kg/site-yr", MASSES, &["yr", "y", "year", "a", "site", "site-yr", "site-year", "yr-site", "year-site"]);
pub const DAILY_MASS: &Dimension = &dimension("kg/site-day", MASSES, &["day", "d", "site-day", "site-d", "day-site"]);
pub const MASS: &Dimension = &dimension("kg", MASSES, &["batch", "container", "drum", "bag"]);
pub const MOLAR_MASS: &Dimension = &dimension(
    "g/mol",
    &[times(1.0, &["g/mol", "g/mole", "Da", "dalton", "daltons", "amu", "kg/kmol"]), times(1e3, &["kDa", "kg/mol"])],
    &[],
);
pub const PRESSURE: &Dimension = &dimension(
    "torr",
    &[
        times(1.0, &["torr", "mmHg"]),
        over(1e3, &["mtorr"]),
        over(PASCALS_PER_TORR, &["Pa", "pascal", "pascals", "N/m2"]),
        over(PASCALS_PER_TORR * 1e6, &["uPa"]),
        over(PASCALS_PER_TORR * 1e3, &["mPa"]),
        over(PASCALS_PER_TORR / 1e2, &["hPa", "mbar", "millibar"]),
        over(PASCALS_PER_TORR / 1e3, &["kPa"]),
        over(PASCALS_PER_TORR / 1e5, &["bar"]),
        over(PASCALS_PER_TORR / 1e6, &["MPa"]),
        over(PASCALS_PER_TORR / 6_894.757_293_168, &["psi", "psia"]),
        times(760.0, &["atm"]),
        times(25.4, &["inHg"]),
    ],
    &[],
);
pub const TEMPERATURE: &Dimension = &dimension(
    "C",
    &[
        times(1.0, &["C", "deg C", "degrees C", "Celsius", "degrees Celsius", "oC"]),
        Unit { offset: -32.0, ..over(1.8, &["F", "deg F", "degrees F", "Fahrenheit", "degrees Fahrenheit", "oF"]) },
        Unit { offset: -ZERO_CELSIUS_K, ..times(1.0, &["K", "kelvin"]) },
    ],
    &[],
);
pub const FRACTION: &Dimension = &dimension(
    "",
    &[
        times(1.0, &["fraction", "kg/kg", "weight fraction", "mass fraction", "w/w"]),
        over(1e2, &["%", "percent", "pct", "wt%", "% wt", "weight %", "mass %", "% w/w", "w/w %", "% by weight"]),
        over(1e3, &["g/kg"]),
        over(1e6, &["ppm", "ppmw", "mg/kg"]),
        over(1e9, &["ppb", "ug/kg"]),
    ],
    &[],
);
pub const VOLUME: &Dimension = &dimension(
    "gal",
    &[
        times(1.0, &["gal", "gals", "gallon", "gallons", "US gal"]),
        over(LITERS_PER_GALLON, &["L", "liter", "liters", "litre", "litres"]),
        over(LITERS_PER_GALLON * 1e3, &["mL"]),
        over(LITERS_PER_GALLON / 1e3, &["m3"]),
    ],
    &["container", "drum"],
);
pub const DENSITY: &Dimension = &dimension(
    "kg/L",
    &[
        times(1.0, &["kg/L", "g/cm3", "g/mL", "g/cc", "kg/dm3"]),
        over(1e3, &["kg/m3", "g/L"]),
        times(KG_PER_LB / LITERS_PER_GALLON, &["lb/gal", "lbs/gal"]),
        times(KG_PER_LB / LITERS_PER_FT3, &["lb/ft3", "lbs/ft3"]),
    ],
    &[],
);
pub const SPEED: &Dimension = &dimension(
    "ft/min",
    &[
        times(1.0, &["ft/min", "fpm", "feet/min", "feet/minute"]),
        times(60.0, &["ft/s"]),
        over(M_PER_FT / 60.0, &["m/s"]),
        over(M_PER_FT, &["m/min"]),
        over(M_PER_FT * 0.06, &["km/h"]),
        times(88.0, &["mph"]),
    ],
    &[],
);
pub const VENTILATION: &Dimension = &dimension(
    "ft3/min",
    &[
        times(1.0, &["ft3/min", "cfm", "cu ft/min"]),
        over(LITERS_PER_FT3 * 0.06, &["m3/h", "m3/hr", "m3/hour"]),
        over(LITERS_PER_FT3 / 1e3, &["m3/min"]),
        over(LITERS_PER_FT3 / 6e4, &["m3/s"]),
        over(LITERS_PER_FT3 / 60.0, &["L/s"]),
    ],
    &[],
);
pub const BREATHING: &Dimension =
    &dimension("m3/h", &[times(1.0, &["m3/h", "m3/hr", "m3/hour"]), times(0.06, &["L/min"])], &[]);
pub const AREA: &Dimension =
    &dimension("cm2", &[times(1.0, &["cm2", "sq cm"]), times(1e4, &["m2"]), times(6.4516, &["in2", "sq in"])], &[]);
pub const SKIN_LOADING: &Dimension =
    &dimension("mg/cm2", &[times(1.0, &["mg/cm2"]), over(1e3, &["ug/cm2"])], &["event", "incident", "contact"]);
pub const LENGTH: &Dimension = &dimension(
    "cm",
    &[
        times(1.0, &["cm"]),
        over(10.0, &["mm"]),
        times(100.0, &["m"]),
        times(2.54, &["in", "inch", "inches"]),
        times(30.48, &["ft", "feet"]),
    ],
    &[],
);
pub const HOURS: &Dimension = &dimension(
    "h/day",
    &[times(1.0, &["h", "hr", "hrs", "hour", "hours"]), over(60.0, &["min", "mins", "minute", "minutes"])],
    &["day", "d", "a day"],
);
pub const AIR_CONCENTRATION: &Dimension = &dimension(
    "mg/m3",
    &[
        times(1.0, &["mg/m3"]),
        over(1e3, &["ug/m3"]),
        times(1e3, &["g/m3", "mg/L"]),
        Unit { ppm: true, ..times(1.0, &["ppm", "ppmv"]) },
        Unit { ppm: true, ..over(1e3, &["ppb", "ppbv"]) },
    ],
    &[],
);
pub const DOSE: &Dimension = &dimension(
    "mg/kg-day",
    &[times(1.0, &["mg/kg", "mg/kg bw"]), over(1e3, &["ug/kg", "ug/kg bw"]), times(1e3, &["g/kg"])],
    &["day", "d"],
);
pub const WATER_CONCENTRATION: &Dimension =
    &dimension("ppb", &[times(1.0, &["ppb", "ug/L"]), times(1e3, &["mg/L", "ppm"]), over(1e3, &["ng/L"])], &[]);
pub const STREAM_FLOW: &Dimension = &dimension(
    "million L/day",
    &[
        times(1.0, &["million L/day", "MLD", "million L/d", "million liters/day"]),
        over(1e6, &["L/day", "L/d"]),
        over(1e3, &["m3/day", "m3/d"]),
        times(86.4, &["m3/s"]),
        times(LITERS_PER_GALLON, &["MGD", "million gal/day"]),
        times(LITERS_PER_FT3 * 0.0864, &["cfs", "ft3/s"]),
    ],
    &[],
);
pub const DAYS: &Dimension = &dimension("days/yr", &[times(1.0, &["days", "day", "d"])], YEARLY);
pub const YEARS: &Dimension = &dimension("yr", &[times(1.0, &["yr", "yrs", "y", "year", "years"])], &[]);
pub const HANDLING: &Dimension =
    &dimension("containers/h", &[times(1.0, &["containers", "drums", "/"])], &["h", "hr", "hour"]);
pub const SITES: &Dimension = &dimension("", &[times(1.0, &["sites", "site", "count", "number"])], &[]);
pub const WORKERS: &Dimension =
    &dimension("", &[times(1.0, &["workers", "people", "count", "number", "/"])], &["site"]);
pub const PER_DAY: &Dimension =
    &dimension("", &[times(1.0, &["batches", "batch", "contacts", "times", "/"])], &["day", "d"]);
pub const PER_YEAR: &Dimension = &dimension("", &[times(1.0, &["times", "cleanings", "changeouts", "/"])], YEARLY);
pub const PLAIN: &Dimension = &dimension("", &[], &[]);
