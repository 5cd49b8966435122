//! Units as they are typed.

use crate::project::number::lowered;
use crate::units::{self, *};

/// A unit as typed: a multiple of one that the program prints.
#[derive(Clone, Copy)]
pub struct TypedUnit {
    pub factor: f64,
    pub unit: Unit,
}

/// Further spellings, as `simplified` leaves them.
const OTHERS: &[(&[&str], f64, Unit)] = &[
    (&["percent"], 1.0, PERCENT),
    (&["dm"], 0.1, M),
    (&["metre", "metres", "meter", "meters"], 1.0, M),
    (&["sqm", "qm"], 1.0, M2),
    (&["g"], 1e-3, KG),
    (&["kgs"], 1.0, KG),
    (&["tonne", "tonnes"], 1.0, TONNE),
    (&["g/m"], 1e-3, KG_M),
    (&["kg/100m"], 1e-2, KG_M),
    (&["kgm-1"], 1.0, KG_M),
    (&["sec", "sek"], 1.0, S),
    (&["min"], 60.0, S),
    (&["msec"], 1.0, MS),
    (&["1/min", "/min", "min-1", "r/min", "u/min", "obr/min", "ot/min", "ford/min"], 1.0, RPM),
    (&["lpm", "dm3/min", "l/perc"], 1.0, L_MIN),
    (&["l/s"], 60.0, L_MIN),
    (&["m3/h"], 1000.0 / 60.0, L_MIN),
    (&["danm"], 10.0, N_M),
    (&["knm"], 1e3, N_M),
    (&["ms-1", "m/sec", "m/sek"], 1.0, M_S),
    (&["mm/s"], 1e-3, M_S),
    (&["cm/s"], 1e-2, M_S),
    (&["m/min"], 1.0 / 60.0, M_S),
    (&["ms-2", "m/sec2"], 1.0, M_S2),
    (&["ms-3", "m/sec3"], 1.0, M_S3),
    (&["n/m"], 1e-3, N_PER_MM),
    (&["n/cm"], 0.1, N_PER_MM),
    (&["kn/m"], 1.0, N_PER_MM),
    (&["dan/mm"], 10.0, N_PER_MM),
    (&["kn/mm"], 1e3, N_PER_MM),
    (&["n/mm2", "nmm-2"], 1.0, MPA),
    (&["dan/mm2", "kn/cm2"], 10.0, MPA),
    (&["kn/mm2"], 1.0, GPA),
    (&["dan/cm2"], 1.0, BAR),
    (&["n/cm2"], 1e-2, MPA),
    (&["kpa", "kn/m2"], 1e-3, MPA),
    (&["pa", "n/m2"], 1e-6, MPA),
    (&["w"], 1e-3, KW),
    (&["°", "º", "˚", "degree", "degrees"], 1.0, DEG),
];

/// Without letter case, spaces, raised digits and signs of multiplication.
fn simplified(unit: &str) -> impl Iterator<Item = char> {
    let kept = unit.chars().filter(|&c| !c.is_whitespace() && !"^*·⋅×.".contains(c));
    kept.map(|c| if c.is_ascii() { c.to_ascii_lowercase() } else { lowered(c) })
}

pub fn find(typed: &str) -> Option<TypedUnit> {
    let exact = units::ALL.iter().find(|unit| unit.ascii == typed);
    let is_meant = |spelling: &str| simplified(spelling).eq(simplified(typed));
    let printed = exact
        .or_else(|| units::ALL.iter().find(|unit| !unit.ascii.is_empty() && is_meant(unit.ascii)));
    let other = || {
        OTHERS.iter().find(|(spellings, ..)| spellings.iter().any(|spelling| is_meant(spelling)))
    };
    match printed {
        Some(&unit) => Some(TypedUnit { factor: 1.0, unit }),
        None => other().map(|&(_, factor, unit)| TypedUnit { factor, unit }),
    }
}

/// The printed units that measure the same thing, the given one first.
pub fn alike(unit: Unit) -> impl Iterator<Item = Unit> {
    let is_other = move |other: &Unit| {
        other.dimension == unit.dimension
            && other.ascii != unit.ascii
            && ![ONE, PER_HOUR, LITRE].contains(other)
    };
    std::iter::once(unit).chain(units::ALL.iter().copied().filter(is_other))
}

/// What a unit measures, for a message.
pub fn measure(unit: Unit) -> &'static str {
    let names = [
        (ONE, "a plain number"),
        (M, "a length"),
        (M2, "an area"),
        (M3, "a section modulus"),
        (M4, "a second moment of area"),
        (KG, "a mass"),
        (KG_M, "a mass per metre"),
        (KG_M2, "a moment of inertia"),
        (S, "a time"),
        (RPM, "a speed of rotation"),
        (L_MIN, "a flow"),
        (M_S, "a speed"),
        (M_S2, "an acceleration"),
        (M_S3, "a jerk"),
        (N, "a force"),
        (N_M, "a moment"),
        (N_PER_MM, "a spring rate"),
        (MPA, "a stress or pressure"),
        (KW, "a power"),
        (DEG, "an angle"),
    ];
    let name = names.iter().find(|(named, _)| named.dimension == unit.dimension);
    if unit == PERCENT { "a percentage" } else { name.map_or("another quantity", |(_, name)| name) }
}
