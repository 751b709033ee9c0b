//! The published documents, and references into them.

use std::fmt;

#[derive(Debug, PartialEq)]
pub(crate) struct Document {
    pub short: &'static str,
    pub title: &'static str,
}

pub(crate) const ADHESIVE: &Document =
    &Document { short: "Adhesive ESD", title: "OECD (2009), Emission Scenario Document No. 20, Adhesive Formulation" };
pub(crate) const RADCURE: &Document = &Document {
    short: "Radiation-curable ESD",
    title: "OECD (2009), Emission Scenario Document on the Formulation of Radiation Curable Coatings, Inks and \
            Adhesives, ENV/JM/MONO(2009)2",
};
pub(crate) const DEGREASING: &Document = &Document {
    short: "Degreasing ESD",
    title: "US EPA (2017), draft Emission Scenario Document on the Use of Vapor Degreasers",
};
pub(crate) const DUST: &Document = &Document {
    short: "Dust model",
    title: "US EPA (2018), draft Generic Model to Estimate Dust Releases from Transfer/Unloading/Loading Operations \
            of Solid Powders",
};
pub(crate) const METHOD: &Document = &Document {
    short: "pmnscreen method",
    title: "pmnscreen's own readings where the documents are silent, ambiguous or wrong (docs/method.md)",
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Citation {
    pub document: &'static Document,
    pub place: &'static str,
}

impl Document {
    pub const fn at(&'static self, place: &'static str) -> Citation {
        Citation { document: self, place }
    }
}

impl fmt::Display for Citation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}, {}", self.document.short, self.place)
    }
}
