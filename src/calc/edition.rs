//! The editions of EN 81, as far as they differ in data alone.

use crate::project::{Lift, Standard};
use crate::sheet::Clause;

/// Clauses are cited no more finely than they are known for sure.
pub struct Edition {
    /// EN 81-20 with EN 81-50, rather than EN 81-1 or EN 81-2.
    pub is_new: bool,
    pub car_area: Clause,
    pub rail_loads: Clause,
    pub rail_stresses: Clause,
    pub rail_limits: Clause,
    pub traction: Clause,
    pub rope_size: Clause,
    pub rope_safety: Clause,
    pub rope_fatigue: Clause,
    pub rope_ends: Clause,
    pub rope_stretch: Clause,
    pub compensation: Clause,
    pub overload: Clause,
    pub brake: Clause,
    pub unintended_movement: Clause,
    pub overspeed_up: Clause,
    pub below_pit: Clause,
    pub safety_gear: Clause,
    pub governor: Clause,
    pub buffers: Clause,
    pub clearances: Clause,
    pub building: Clause,
    pub hydraulics: Clause,
    pub jack: Clause,
    pub falling: Clause,
    pub rupture_valve: Clause,
    pub restrictor: Clause,
    /// In degrees.
    pub largest_undercut: f64,
    /// The equivalent number of pulleys of a V groove, by its angle in degrees.
    pub v_groove_pulleys: &'static [(f64, f64)],
}

impl Edition {
    /// A clause of the safety rules, by its number in EN 81-20 and by that in the old editions.
    pub fn cite(&self, new: &'static str, old: &'static str) -> Clause {
        Clause { number: if self.is_new { new } else { old }, ..self.clearances }
    }

    pub fn of(standard: Standard, lift: &Lift) -> &'static Self {
        match standard {
            Standard::En81_20 => &NEW,
            Standard::En81_1 | Standard::En81_2 if lift.is_hydraulic() => &OLD_HYDRAULIC,
            Standard::En81_1 | Standard::En81_2 => &OLD_ELECTRIC,
        }
    }
}

const fn clause(standard: &'static str, number: &'static str) -> Clause {
    Clause { standard, number }
}

/// The twins number what they share alike. Only EN 81-1 has traction, and only EN 81-2 jacks.
const fn old(standard: &'static str, governor: &'static str, movement: &'static str) -> Edition {
    Edition {
        is_new: false,
        car_area: clause(standard, "8.2"),
        rail_loads: clause(standard, "G"),
        rail_stresses: clause(standard, "G"),
        rail_limits: clause(standard, "10.1.2"),
        traction: clause("EN 81-1", "M"),
        rope_size: clause(standard, "9.1"),
        rope_safety: clause(standard, "9.2"),
        rope_fatigue: clause("EN 81-1", "N"),
        rope_ends: clause(standard, "9.2.3"),
        rope_stretch: clause(standard, "9"),
        compensation: clause("EN 81-1", "9.6"),
        overload: clause(standard, "14.2.5"),
        brake: clause("EN 81-1", "12.4"),
        unintended_movement: clause(standard, movement),
        overspeed_up: clause("EN 81-1", "9.10"),
        below_pit: clause(standard, "5.5"),
        safety_gear: clause(standard, "9.8"),
        governor: clause(standard, governor),
        buffers: clause(standard, "10.4"),
        clearances: clause(standard, "5.7"),
        building: clause(standard, "5.3"),
        hydraulics: clause("EN 81-2", "12"),
        jack: clause("EN 81-2", "K"),
        falling: clause("EN 81-2", "9.5"),
        rupture_valve: clause("EN 81-2", "12.5.5"),
        restrictor: clause("EN 81-2", "12.5.6"),
        largest_undercut: 106.0,
        v_groove_pulleys: &[
            (35., 18.5),
            (36., 15.2),
            (38., 10.5),
            (40., 7.1),
            (42., 5.6),
            (45., 4.),
        ],
    }
}

static OLD_ELECTRIC: Edition = old("EN 81-1", "9.9", "9.11");
static OLD_HYDRAULIC: Edition = old("EN 81-2", "9.10", "9.13");

static NEW: Edition = Edition {
    is_new: true,
    car_area: clause("EN 81-20", "5.4.2"),
    rail_loads: clause("EN 81-20", "5.7"),
    rail_stresses: clause("EN 81-50", "5.10"),
    rail_limits: clause("EN 81-20", "5.7"),
    traction: clause("EN 81-50", "5.11"),
    rope_size: clause("EN 81-20", "5.5.1"),
    rope_safety: clause("EN 81-20", "5.5.2"),
    rope_fatigue: clause("EN 81-50", "5.12"),
    rope_ends: clause("EN 81-20", "5.5.2"),
    rope_stretch: clause("EN 81-20", "5.5.5"),
    compensation: clause("EN 81-20", "5.5.6"),
    overload: clause("EN 81-20", "5.12.1.2"),
    brake: clause("EN 81-20", "5.9.2"),
    unintended_movement: clause("EN 81-20", "5.6.7"),
    overspeed_up: clause("EN 81-20", "5.6.6"),
    below_pit: clause("EN 81-20", "5.2.5.4"),
    safety_gear: clause("EN 81-20", "5.6"),
    governor: clause("EN 81-20", "5.6"),
    buffers: clause("EN 81-20", "5.8"),
    clearances: clause("EN 81-20", "5.2.5"),
    building: clause("EN 81-20", "5.2.1"),
    hydraulics: clause("EN 81-20", "5.9.3"),
    jack: clause("EN 81-50", "5.13"),
    falling: clause("EN 81-20", "5.6.1.3"),
    rupture_valve: clause("EN 81-20", "5.6.3"),
    restrictor: clause("EN 81-20", "5.6"),
    largest_undercut: 105.0,
    v_groove_pulleys: &[
        (35., 18.5),
        (36., 16.),
        (38., 12.),
        (40., 10.),
        (42., 8.),
        (45., 6.5),
        (50., 5.),
    ],
};
