//! The kinds of part that a drawing tells apart.

macro_rules! items {
    ($($name:ident $word:literal,)*) => {
        /// A kind of part, as a sheet's legend names it. Its place in the list is its number on every sheet.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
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
    DoorGear "door_gear",
    Apron "apron",
    Balustrade "balustrade",
    RoofEquipment "roof_equipment",
    LandingDoor "landing_door",
    DoorFrame "door_frame",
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
    Beam "beam",
    Pulley "pulley",
    Ropes "ropes",
    Hitch "hitch",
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
    Plinth "plinth",
    Screen "screen",
    PitEquipment "pit_equipment",
    Ladder "ladder",
    Refuge "refuge",
    Controller "controller",
    MainSwitch "main_switch",
    LiftingBeam "lifting_beam",
    Hook "hook",
    RopeHole "rope_hole",
    Pocket "pocket",
    Vent "vent",
    Lamp "lamp",
    RoomDoor "room_door",
    Partition "partition",
    DividingBeam "dividing_beam",
    WorkingArea "working_area",
    MovableStop "movable_stop",
}

impl Item {
    pub fn number(self) -> usize {
        self as usize + 1
    }

    pub fn is_door(self) -> bool {
        let of_car = matches!(self, Self::CarDoor | Self::CarSill | Self::DoorGear | Self::Apron);
        of_car || matches!(self, Self::LandingDoor | Self::DoorFrame | Self::LandingSill)
    }

    pub fn is_in_pit(self) -> bool {
        let is_buffer = matches!(self, Self::CarBuffer | Self::WeightBuffer | Self::Plinth);
        let stands =
            matches!(self, Self::Tensioner | Self::Screen | Self::PitEquipment | Self::MovableStop);
        is_buffer || stands || matches!(self, Self::Anchor | Self::Ladder | Self::Refuge)
    }

    /// Whether it is a space that has to stay free.
    pub fn is_space(self) -> bool {
        matches!(self, Self::Refuge | Self::WorkingArea)
    }

    /// Whether it is an opening in the building, through which solids may pass.
    pub fn is_void(self) -> bool {
        matches!(self, Self::RopeHole | Self::Pocket | Self::Vent)
    }

    /// Whether another part is let into it, where the drawing does not show the slot or the groove.
    pub fn may_hold(self, other: Self) -> bool {
        match self {
            // A pulley runs between the two channels of a beam.
            Self::Sling | Self::Weight => matches!(other, Self::Pulley | Self::Ropes),
            Self::Sheave | Self::Deflector | Self::Pulley => other == Self::Ropes,
            Self::Governor | Self::Tensioner => other == Self::GovernorRope,
            // A rope end passes through its plate, which is fixed across a beam.
            Self::Anchor => matches!(other, Self::Ropes | Self::Beam | Self::Support),
            // What passes a beam is bolted to it.
            Self::Beam => other == Self::Support,
            Self::DividingBeam => other == Self::Partition,
            Self::Cylinder => other == Self::Ram,
            Self::Yoke => matches!(other, Self::Ram | Self::Ropes),
            Self::PowerUnit | Self::Valve => other == Self::Pipe,
            _ => false,
        }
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
