//! The options of each choice column, with the other names that analysts use for them.

#[derive(Debug)]
pub(crate) struct ChoiceOption {
    pub key: &'static str,
    pub synonyms: &'static [&'static str],
}

impl ChoiceOption {
    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        std::iter::once(self.key).chain(self.synonyms.iter().copied())
    }
}

pub(crate) trait Choice: Copy + 'static {
    const ALL: &[Self];
    /// In the order of `ALL`.
    const OPTIONS: &[ChoiceOption];

    fn index(self) -> usize;

    /// The option's bit in a list.
    fn bit(self) -> u32 {
        1 << self.index()
    }

    fn key(self) -> &'static str {
        Self::OPTIONS[self.index()].key
    }
}

/// The keys of the options whose bits are set.
pub(crate) fn listed(options: &[ChoiceOption], bits: u32) -> String {
    let chosen = options.iter().enumerate().filter(|(index, _)| bits >> index & 1 == 1);
    chosen.map(|(_, option)| option.key).collect::<Vec<_>>().join(", ")
}

macro_rules! choices {
    ($($name:ident { $($variant:ident $key:literal $([$($synonym:literal),+])?,)+ })+) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub(crate) enum $name { $($variant),+ }

        impl Choice for $name {
            const ALL: &[Self] = &[$(Self::$variant),+];
            const OPTIONS: &[ChoiceOption] = &[$(ChoiceOption { key: $key, synonyms: &[$($($synonym),+)?] }),+];

            fn index(self) -> usize {
                self as usize
            }
        }
    )+};
}

choices! {
    Activity {
        Unloading "unloading" ["unload", "container unloading"],
        ContainerCleaning "container_cleaning" ["drum cleaning"],
        Mixing "mixing" ["blending"],
        Sampling "sampling",
        EquipmentCleaning "equipment_cleaning" ["vessel cleaning"],
        FilterChange "filter_change" ["filter changeout"],
        Packaging "packaging" ["loading", "filling", "packing"],
        OffSpec "off_spec",
        Degreasing "degreasing",
        SolventChangeout "solvent_changeout" ["solvent change"],
    }
    Medium {
        Air "air",
        Water "water" ["wastewater", "potw", "sewer", "surface water"],
        Incineration "incineration" ["incinerator", "incinerated"],
        Landfill "landfill" ["land", "landfilled"],
    }
    State {
        Liquid "liquid" ["liq", "solution", "aqueous solution", "oil", "fluid", "dispersion", "emulsion", "slurry"],
        Powder "powder" ["solid", "solids", "powders", "dust", "crystals", "crystalline", "solid powder", "powdered solid"],
        Granules "granules" ["granule", "granular", "granular solid", "pellets", "pellet", "flakes", "beads", "prills", "pastilles"],
        WetCake "wet_cake" ["filter cake", "press cake", "wet solid"],
    }
    ContainerType {
        Bottle "bottle" ["bottles"],
        Small "small" ["small container", "small containers", "pail", "pails"],
        Drum "drum" ["drums", "barrel", "55 gallon drum", "55 gal drum"],
        Tote "tote" ["totes", "ibc", "tote bin"],
        TankTruck "tank_truck" ["tank trucks", "tanker", "tanker truck", "road tanker"],
        RailCar "rail_car" ["rail cars", "rail", "tank car"],
    }
    DrumEmptying {
        Pump "pump" ["pumped", "pumping"],
        Pour "pour" ["poured", "pouring"],
    }
    ProductType {
        WaterBased "water_based" ["waterborne", "aqueous", "water based solution"],
        WaterBasedPsa "water_based_psa" ["psa", "pressure sensitive"],
        SolventBased "solvent_based" ["solventborne", "organic solvent based"],
        HotMelt "hot_melt" ["hot melts", "hot melt adhesive"],
        Reactive "reactive" ["other liquid"],
        Cyanoacrylate "cyanoacrylate",
        Urethane "urethane" ["polyurethane"],
        Silicone "silicone" ["rtv silicone"],
        Coating "coating" ["coatings"],
        Ink "ink" ["inks"],
        InkLetterpress "ink_letterpress" ["letterpress", "letterpress ink"],
        InkLithographic "ink_lithographic" ["lithographic", "lithography", "lithographic ink", "offset ink"],
        InkFlexographic "ink_flexographic" ["flexographic", "flexography", "flexographic ink", "flexo"],
        InkOther "ink_other" ["other ink", "gravure", "gravure ink"],
        Adhesive "adhesive" ["adhesives"],
    }
    Function {
        Polymer "polymer" ["elastomer", "binder"],
        Oligomer "oligomer" ["prepolymer"],
        Monomer "monomer",
        Solvent "solvent" ["primary solvent", "carrier"],
        SecondarySolvent "secondary_solvent" ["cosolvent"],
        Tackifier "tackifier",
        Filler "filler" ["flatting agent"],
        Plasticizer "plasticizer" ["plasticiser"],
        Stabilizer "stabilizer" ["stabiliser"],
        ViscosityControl "viscosity_control" ["viscosity modifier", "viscosity stabilizer", "thickener"],
        Preservative "preservative" ["biocide"],
        Surfactant "surfactant" ["wetting agent"],
        Antioxidant "antioxidant",
        Pigment "pigment",
        AdhesionPromoter "adhesion_promoter",
        Photoinitiator "photoinitiator",
        Additive "additive" ["additives"],
        MonofunctionalMonomer "monofunctional_monomer",
        MultifunctionalMonomer "multifunctional_monomer",
        MixedMonomer "mixed_monomer",
        Resin "resin",
        Photosensitizer "photosensitizer" ["photosensitiser"],
        ChainTransfer "chain_transfer" ["chain transfer agent"],
        Dispersant "dispersant",
        FlowModifier "flow_modifier",
        Emulsifier "emulsifier",
        Defoamer "defoamer" ["antifoam"],
        Dye "dye",
        CouplingAgent "coupling_agent",
        DualCure "dual_cure" ["dual cure additive"],
        Other "other",
    }
    Concern {
        Both "both" ["release and exposure", "option 3"],
        Release "release" ["releases", "release only", "option 1"],
        Exposure "exposure" ["exposures", "exposure only", "option 2"],
    }
    Vessel {
        Closed "closed" ["sealed", "enclosed"],
        Open "open" ["unsealed"],
    }
    Equipment {
        MultipleVessels "multiple_vessels" ["multiple"],
        SingleLargeVessel "single_large_vessel" ["single large"],
        SingleSmallVessel "single_small_vessel" ["single small"],
        GravityDrainedVessel "gravity_drained_vessel" ["gravity drained"],
    }
    YesNo {
        Yes "yes" ["y", "true", "1"],
        No "no" ["n", "false", "0"],
    }
    DegreaserType {
        OpenTop "open_top" ["otvd", "batch", "open top vapor degreaser"],
        ClosedLoop "closed_loop",
        Conveyorized "conveyorized" ["conveyorised", "conveyor", "in line"],
        Web "web" ["web cleaner"],
    }
    UseRateBasis {
        PostMact "post_mact",
        PreMact "pre_mact",
    }
    DegreaserControl {
        None "none" ["no", "no control", "uncontrolled"],
        Cover "cover" ["covers", "lid"],
        ChilledCoils "chilled_coils" ["above freezing coils"],
        FreezingCoils "freezing_coils" ["below freezing coils"],
        CarbonAdsorption "carbon_adsorption" ["carbon adsorber", "activated carbon"],
    }
    Surrogate {
        Trichloroethane "trichloroethane" ["tca", "1,1,1-trichloroethane"],
        Bromopropane "bromopropane" ["1-bp", "1-bromopropane", "npb", "n-propyl bromide"],
        Dioxane "dioxane" ["1,4-dioxane"],
        Perchloroethylene "perchloroethylene" ["perc", "pce", "tetrachloroethylene"],
        Trichloroethylene "trichloroethylene" ["tce"],
    }
    DustCapture {
        None "none" ["no", "no capture"],
        Enclosure "enclosure" ["total enclosure", "permanent total enclosure", "glove box"],
        OverheadHood "overhead_hood" ["overhead capture hood", "canopy hood"],
        FumeHood "fume_hood" ["laboratory fume hood", "lab hood", "fume cupboard"],
        Other "other" ["unknown", "lev", "local exhaust", "local exhaust ventilation"],
    }
    DustControl {
        None "none" ["no", "no control", "uncontrolled"],
        Cyclone "cyclone" ["mechanical collector", "multiclone"],
        Precipitator "precipitator" ["esp", "electrostatic precipitator"],
        WetPrecipitator "wet_precipitator" ["wet esp", "wet electrostatic precipitator"],
        Filter "filter" ["baghouse", "baghouse filter", "bag filter", "fabric filter", "hepa", "hepa filter", "cartridge filter"],
        WetScrubber "wet_scrubber" ["scrubber"],
        Other "other" ["unknown"],
    }
    Location {
        Indoors "indoors" ["indoor", "inside"],
        Outdoors "outdoors" ["outdoor", "outside"],
    }
    DermalModel {
        OneHand "one_hand" ["1 hand"],
        TwoHands "two_hands" ["2 hands", "2 hand", "two hand"],
        Immersion "immersion" ["2 hand immersion"],
        Solids "solids" ["solid"],
        ContainerSurfaces "container_surfaces" ["container surface"],
    }
}
