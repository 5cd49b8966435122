//! The kinds of part that a drawing tells apart.

macro_rules! items {
    ($($name:ident $word:literal,)*) => {
        /// A kind of part, as a sheet's legend names it.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Item {
            $($name,)*
        }

        impl Item {
            pub const ALL: &[Self] = &[$(Self::$name),*];

            pub fn word(self) -> &'static str {
                match self {
                    $(Self::$name => $word,)*
                }
            }
        }
    };
}

items! {
    Car "car",
    Sling "sling",
    Shoe "shoe",
    SafetyGear "safety_gear",
    CarDoor "car_door",
    CarSill "car_sill",
    Apron "apron",
    Balustrade "balustrade",
    LandingDoor "landing_door",
    LandingSill "landing_sill",
    DoorShoe "door_shoe",
    SillSupport "sill_support",
    Fascia "fascia",
    CarRail "car_rail",
    Bracket "bracket",
    Weight "counterweight",
    WeightRail "counterweight_rail",
    Machine "machine",
    Sheave "sheave",
    Deflector "deflector",
    Support "support",
    Pulley "pulley",
    Ropes "ropes",
    Anchor "anchor",
    Cylinder "cylinder",
    Ram "ram",
    Yoke "yoke",
    JackSupport "jack_support",
    Valve "valve",
    PowerUnit "power_unit",
    Pipe "pipe",
    Governor "governor",
    GovernorRope "governor_rope",
    Tensioner "tensioner",
    CarBuffer "car_buffer",
    WeightBuffer "counterweight_buffer",
    Screen "screen",
    Refuge "refuge",
    Controller "controller",
    MainSwitch "main_switch",
    LiftingBeam "lifting_beam",
    RopeHole "rope_hole",
    WorkingArea "working_area",
}

impl Item {
    pub fn is_door(self) -> bool {
        matches!(
            self,
            Self::CarDoor | Self::CarSill | Self::Apron | Self::LandingDoor | Self::LandingSill
        )
    }

    /// Whether it is one of a pair, of which the nearer would hide what runs between them.
    pub fn is_paired(self) -> bool {
        matches!(
            self,
            Self::CarRail
                | Self::WeightRail
                | Self::Bracket
                | Self::Shoe
                | Self::SafetyGear
                | Self::Sling
                | Self::Weight
        )
    }
}
